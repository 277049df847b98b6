"""Dyads by iteration: Newton's method from one start, and least squares from many."""

from __future__ import annotations

from collections.abc import Callable
from itertools import combinations

import numpy as np

from ..geometry.subspaces import times
from .burmester import burmester_dyads, dyad_equations
from .dyads import FAR, LINK, Dyad, Given, joined, scaled_given
from .poses import Poses, distinct

Residuals = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]
"""From unknowns (s, k) to their residuals (s, n) and the Jacobian (s, n, k)."""

_MOST_APPROXIMATE = 6
_MOST_SUBSETS = 12


def newton_dyad(poses: Poses, given: Given, start: Dyad) -> Dyad | None:
    """Return the dyad that damped Newton-Raphson (Alarcón 1994) reaches from `start`, or None if it reaches none."""
    rows = dyad_equations(poses, given)

    def residual(unknowns: np.ndarray) -> np.ndarray:
        fx, fy, mx, my = unknowns
        return rows @ [1, fx, fy, mx, my, mx * fx + my * fy, my * fx - mx * fy]

    unknowns = _unknowns(poses, start)
    for _ in range(200):
        fx, fy, mx, my = unknowns
        jacobian = rows[:, 1:5] + rows[:, 5:] @ [[mx, my, fx, fy], [my, -mx, -fy, fx]]
        if np.linalg.cond(jacobian) > 1e14:
            return None
        step = -np.linalg.solve(jacobian, residual(unknowns))
        before, after = np.linalg.norm(residual(unknowns)), np.linalg.norm(residual(unknowns + step))
        unknowns = unknowns + step * (before / after if after > before else 1)
        if np.linalg.norm(step) < 1e-9 * (1 + np.linalg.norm(unknowns)) and _dyad(poses, unknowns).is_exact(poses):
            return _dyad(poses, unknowns)
    return None


def least_squares(residuals: Residuals, starts: np.ndarray, free: np.ndarray, rounds: int = 60) -> np.ndarray:
    """Minimise from all `starts` (s, k) at once by Levenberg-Marquardt, changing the `free` (k,) unknowns only.

    Where there are fewer equations than unknowns, each start goes to a solution near it.
    """
    unknowns, damping = starts.copy(), np.full(len(starts), 1e-3)
    misses, slopes = residuals(unknowns)
    for _ in range(rounds):
        across = (slopes * free).swapaxes(1, 2)
        normal = across @ across.swapaxes(1, 2) + damping[:, None, None] * np.eye(len(free))
        steps = np.linalg.solve(normal, times(across, misses)[..., None])[..., 0]
        new_misses, new_slopes = residuals(unknowns - steps)
        better = (new_misses**2).sum(axis=1) < (misses**2).sum(axis=1)
        unknowns[better] -= steps[better]
        misses[better], slopes[better] = new_misses[better], new_slopes[better]
        damping = np.clip(damping * np.where(better, 0.2, 8), 1e-12, 1e6)
        if np.abs(steps).max(initial=0) < 1e-11:
            break
    return unknowns


def fitted_dyads(poses: Poses, given: Given, starts: Dyad, rounds: int = 60) -> Dyad:
    """Return, for each of the `starts`, the nearby link with the least sum of squared misfits."""

    def residuals(unknowns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        fixed, moving = unknowns.view(complex).T
        links = poses.turns * moving[:, None] + poses.shifts - fixed[:, None]
        along = np.exp(1j * np.angle(links))
        lengths, slopes = np.abs(links), np.stack([-along, along * np.conj(poses.turns)], axis=-1).view(float)
        return lengths[:, 1:] - lengths[:, :1], slopes[:, 1:] - slopes[:, :1]

    values = scaled_given(poses, given)
    free = np.isnan(values)
    return _dyad(poses, least_squares(residuals, np.where(free, _unknowns(poses, starts), values), free, rounds))


def approximate_dyads(poses: Poses, given: Given) -> Dyad:
    """Return the best links that differ, for more conditions than a dyad can meet; the least error comes first."""
    random = np.random.default_rng(0)
    scattered = Dyad(*poses.unscaled(random.normal(size=(2, 60, 2)) @ [1, 1j] * np.geomspace(0.5, 8, 60)))
    chosen = np.unique(np.linspace(0, len(poses) - 1, 9).round().astype(int))
    subsets = random.permutation(list(combinations(chosen, 5)))[:_MOST_SUBSETS]
    exact = joined(burmester_dyads(poses[subset], {})[0] for subset in subsets)
    dyads = fitted_dyads(poses, given, joined([exact[exact.kind == LINK], scattered]), rounds=200)
    unknowns = _unknowns(poses, dyads)
    order = dyads.error(poses).argsort()
    order = order[(np.abs(unknowns[order]).max(axis=1) < FAR / 1000) & (dyads.length[order] > 1e-3 * poses.spread)]
    return dyads[order[distinct(np.arcsinh(unknowns[order]), 0.02)][:_MOST_APPROXIMATE]]


def _unknowns(poses: Poses, dyad: Dyad) -> np.ndarray:
    return poses.scaled(np.stack([dyad.fixed, dyad.moving], axis=-1)).view(float)


def _dyad(poses: Poses, unknowns: np.ndarray) -> Dyad:
    return Dyad(*poses.unscaled(unknowns.view(complex).T))
