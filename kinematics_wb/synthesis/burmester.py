"""All exact dyads of five poses, or of fewer with given coordinates, with no starting guess.

With the moving pivot m, the fixed pivot f and p = m conj(f), each pose after the first gives one equation,

    |t|²/2 + Re(conj(t) r m) - Re(conj(t) f) + Re((1 - r) p) = 0,

where r is its turn and t its shift. This is linear and homogeneous in q = w (1, f, m, p), taken as seven real
numbers, and the definition of p adds two quadratic equations. Roots with w = 0 are the sliders.
"""

from __future__ import annotations

import numpy as np

from ..geometry.subspaces import null_space
from ..messages import InputError, tr
from .conics import common_points
from .dyads import FAR, INVERTED_SLIDER, SLIDER, Dyad, Given, joined, scaled_given, slider
from .poses import SAME, Poses


def _form(*terms: tuple[int, int, int]) -> np.ndarray:
    form = np.zeros((7, 7))
    for row, column, sign in terms:
        form[row, column] = form[column, row] = sign
    return form


_DEFINITION_OF_P = np.stack([_form((0, 5, 1), (1, 3, -1), (2, 4, -1)), _form((0, 6, 1), (1, 4, -1), (2, 3, 1))])


def dyad_equations(poses: Poses, given: Given) -> np.ndarray:
    """Return the rows (k, 7) that take q to zero: one for each later pose and each given coordinate."""
    turn, shift = poses.turns[1:], poses.shifts[1:]
    pairs = np.stack([-shift, shift * np.conj(turn), np.conj(1 - turn)], axis=-1)
    values = scaled_given(poses, given)
    pins = np.column_stack([-values, np.eye(4, 6)])[~np.isnan(values)]
    return np.vstack([np.column_stack([np.abs(shift) ** 2 / 2, pairs.view(float)]), pins])


def burmester_dyads(poses: Poses, given: Given) -> tuple[Dyad, bool]:
    """Return the real dyads, sliders included, and whether they are all; if not, they sample an endless family."""
    rows = dyad_equations(poses, given)
    space = null_space(rows / np.linalg.norm(rows, axis=1, keepdims=True), 1e-9)
    dyads, are_all = _dyads_in(space, poses)
    # The rows of given coordinates do not bind a slider's pin, so that is checked here.
    is_spurious = np.zeros(len(dyads), bool)
    for key, value in given.items():
        misses = np.abs((dyads.pin.real if key.endswith("x") else dyads.pin.imag) - value) > 10 * SAME * poses.spread
        is_spurious |= misses & (dyads.kind == (SLIDER if key.startswith("moving") else INVERTED_SLIDER))
    return dyads[~is_spurious], are_all


def quasi_linear_dyads(poses: Poses, given: Given) -> Dyad:
    """Return the dyads by quasi-linearisation (Alarcón 1994): solve linearly for f and m with p as a parameter."""
    rows = dyad_equations(poses, given)
    if np.linalg.cond(rows[:, 1:5]) > 1e10:
        raise InputError(tr("Quasi-linearisation is singular for these poses. Use the method 'burmester'."))
    space = np.eye(7)[[0, 5, 6]]
    space[:, 1:5] = -np.linalg.solve(rows[:, 1:5], rows[:, [0, 5, 6]]).T
    dyads, _ = _dyads_in(np.linalg.qr(space.T)[0].T, poses)
    return dyads[~np.isin(dyads.kind, (SLIDER, INVERTED_SLIDER))]


def _dyads_in(space: np.ndarray, poses: Poses) -> tuple[Dyad, bool]:
    points, are_all = common_points(space @ _DEFINITION_OF_P @ space.T)
    dyads = joined(dyad for root in points @ space if (dyad := _dyad_of(root, poses)) is not None)
    return dyads[dyads.is_exact(poses) & (dyads.length > SAME * poses.spread)], are_all


def _dyad_of(root: np.ndarray, poses: Poses) -> Dyad | None:
    """Return the dyad of a root q, or None if both its pivots are at infinity."""
    weight, (fixed, moving, product) = root[0], root[1:].copy().view(complex)
    if max(abs(fixed), abs(moving), abs(product) / FAR) < 10 * FAR * abs(weight):
        return Dyad(poses.unscaled(fixed / weight), poses.unscaled(moving / weight))
    if max(abs(moving), abs(product) / FAR * 100) < abs(fixed):
        return slider(poses, poses.unscaled(product / np.conj(fixed)), fixed)
    if abs(product) / FAR * 100 < abs(moving):
        return slider(poses, poses.unscaled(np.conj(product / moving)), moving).inverse
    return None
