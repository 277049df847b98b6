"""All real roots of a square system of bilinear equations xᵀ B y = 0, by one eigenvalue problem."""

from __future__ import annotations

from itertools import combinations_with_replacement
from math import comb

import numpy as np


def bilinear_roots(forms: np.ndarray) -> tuple[np.ndarray, np.ndarray] | None:
    """Return unit vectors x (r, a + 1) and y (r, b + 1) on which `forms` (a + b, a + 1, b + 1) all vanish.

    There are (a + b)! / (a! b!) complex roots, of which the nearly real ones are returned; None if there are
    infinitely many. The equations times all monomials of degree b in x make a Macaulay matrix. Its null space is
    spanned by the roots' monomials, on which multiplying by a coordinate of x is a matrix with the roots as
    eigenvectors.
    """
    count, x_size, y_size = forms.shape
    roots = comb(count, x_size - 1)
    lower = list(combinations_with_replacement(range(x_size), y_size - 1))
    higher: dict[tuple[int, ...], int] = {
        monomial: n for n, monomial in enumerate(combinations_with_replacement(range(x_size), y_size))
    }
    product = np.array([[higher[tuple(sorted((*monomial, x)))] for x in range(x_size)] for monomial in lower])
    _, weights, equations = np.linalg.svd(forms.reshape(count, -1), full_matrices=False)
    macaulay = np.zeros((len(lower), count, len(higher), y_size))
    for rows, columns in zip(macaulay, product, strict=True):
        rows[:, columns] = equations.reshape(forms.shape)
    _, values, vectors = np.linalg.svd(macaulay.reshape(len(lower) * count, -1))
    if weights[-1] < 1e-10 * weights[0] or values[len(vectors) - roots - 1] < 1e-11:
        return None
    shifted = vectors[-roots:].reshape(roots, len(higher), y_size)[:, product]
    first, second = np.einsum("ci,rmiy->cmyr", np.random.default_rng(0).normal(size=(2, x_size)), shifted)
    shift = np.linalg.lstsq(first.reshape(-1, roots), second.reshape(-1, roots), rcond=None)[0]
    ratios, mixes = np.linalg.eig(shift)
    monomials = np.einsum("rs,rmiy->smiy", mixes[:, np.abs(ratios.imag) < 1e-4 * (1 + np.abs(ratios))], shifted)
    # Each root's block is (monomial of x) × x × y, so its largest slice is the outer product of x and y.
    largest = np.linalg.norm(monomials, axis=(2, 3)).argmax(axis=1)
    outer = monomials[np.arange(len(monomials)), largest]
    phases = np.sqrt((outer**2).sum(axis=(1, 2), keepdims=True) + 0j)
    x, _, y = np.linalg.svd((outer / phases).real)
    return x[:, :, 0], y[:, 0]
