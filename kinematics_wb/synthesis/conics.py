"""The real points that two quadratic forms have in common, in homogeneous coordinates."""

from __future__ import annotations

import numpy as np
from numpy.polynomial import polynomial

from ..geometry.subspaces import times
from ..geometry.vectors import unit
from .poses import distinct

_RANDOM = np.random.default_rng(1994)
_BASES = np.linalg.qr(_RANDOM.normal(size=(2, 3, 3)))[0]
_STARTS = _RANDOM.normal(size=(24, 7))


def common_points(forms: np.ndarray) -> tuple[np.ndarray, bool]:
    """Return unit vectors (m, k) on which both symmetric `forms` (2, k, k) vanish, and whether these are all.

    Two conics (k = 3) meet in at most four points, unless they share a part. Then, and in more dimensions, the
    points are a sample.
    """
    size = forms.shape[-1]
    columns, weights, _ = np.linalg.svd(forms.reshape(2, -1), full_matrices=False)
    forms = np.einsum("ij,ikl->jkl", columns / np.where(weights > 1e-13, weights, np.inf), forms)
    guesses = [_quartic_points(basis.T @ forms @ basis) @ basis.T for basis in _BASES] if size == 3 else []
    are_all = size == 3 and all(len(points) for points in guesses)
    points = _polished(forms, np.vstack(guesses) if are_all else _STARTS[:, :size])
    signless = (points[:, :, None] * points[:, None]).reshape(len(points), size**2)
    apart = points[distinct(signless, 1e-3)]
    return points[distinct(signless)], are_all and len(apart) <= 4 and not _share_a_line(forms, apart)


def _share_a_line(forms: np.ndarray, points: np.ndarray) -> bool:
    """Whether both forms vanish all along the line through some two of their common `points`."""
    between = np.abs(points @ forms @ points.T).max(axis=0)
    return bool((np.triu(between < 1e-7 * (1 - (points @ points.T) ** 2), 1)).any())


def _quartic_points(conics: np.ndarray) -> np.ndarray:
    """Return points (x, y, 1) that include a close guess at each real common point; none if the conics share a part.

    The resultant that eliminates y is a quartic in x, whose roots are the eigenvalues of its companion matrix.
    """
    a = conics[:, 1, 1]
    b = 2 * conics[:, 1, [2, 0]]
    c = conics[:, [2, 0, 0], [2, 2, 0]] * [1, 2, 1]
    linear, constant = a[0] * b[1] - a[1] * b[0], a[0] * c[1] - a[1] * c[0]
    quartic = np.convolve(constant, constant) - np.convolve(linear, np.convolve(b[0], c[1]) - np.convolve(b[1], c[0]))
    if np.abs(quartic).max() < 1e-15:
        return np.empty((0, 3))
    x = polynomial.polyroots(quartic).real
    best = np.abs(a).argmax()
    half, product = polynomial.polyval(x, b[best]) / (2 * a[best]), polynomial.polyval(x, c[best]) / a[best]
    y = -half + np.sqrt(np.abs(half**2 - product)) * [[1], [-1]]
    return np.stack(np.broadcast_arrays(x, y, 1.0), axis=-1).reshape(-1, 3)


def _polished(forms: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Return those `points` that Newton's method on the unit sphere brings onto both forms, the most exact first."""
    points = unit(points)
    for _ in range(40):
        slopes = np.einsum("fij,pj->pfi", forms, points)
        residuals = np.einsum("pfi,pi->pf", slopes, points)
        tangent = 2 * (slopes - residuals[:, :, None] * points[:, None])
        steps = times(np.linalg.pinv(tangent, rcond=1e-12), residuals)
        points = unit(points - steps)
        if np.abs(steps).max() < 1e-11:
            break
    misses = np.abs(np.einsum("fij,pi,pj->pf", forms, points, points)).max(axis=1)
    order = misses.argsort()
    return points[order[misses[order] < 1e-14]]
