"""Closing the loops from a guess, also where the equations are singular."""

from __future__ import annotations

import random
from collections.abc import Callable

import numpy as np

from ...geometry.subspaces import RANK_TOLERANCE, pseudo_inverse, times

Linearise = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]
"""From points (..., n) to residuals (..., m) and Jacobians (..., m, n)."""

CLOSED = RANK_TOLERANCE
"""The largest residual that rounded geometry can explain. Exact geometry closes to about 1e-14."""
EXACT = 1e-12


def settle(
    linearise: Linearise, points: np.ndarray, *, reach: float = 0.5, tolerance: float = RANK_TOLERANCE
) -> tuple[np.ndarray, np.ndarray]:
    """Move `points` (..., n) onto the solutions by shortest steps; return them and their largest residuals (...).

    No step is longer than `reach`, and directions with a singular value below `tolerance` are left alone.
    """
    for _ in range(50):
        residual, jacobian = linearise(points)
        steps = times(pseudo_inverse(jacobian, tolerance), residual)
        lengths = np.linalg.norm(steps, axis=-1, keepdims=True)
        if lengths.max(initial=0) < EXACT:
            break
        points = points - steps * (reach / np.maximum(lengths, reach))
    else:
        residual, _ = linearise(points)
    return points, np.abs(residual).max(axis=-1, initial=0)


def solutions_around(linearise: Linearise, centre: np.ndarray, directions: np.ndarray, radius: float) -> np.ndarray:
    """Return the solutions (k, n) at `radius` from `centre` that searches along the unit `directions` find."""

    def on_sphere(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        residual, jacobian = linearise(points)
        offsets = points - centre
        distances = np.linalg.norm(offsets, axis=-1, keepdims=True)
        outward = (offsets / distances)[..., None, :]
        return np.concatenate([residual, distances - radius], axis=-1), np.concatenate([jacobian, outward], axis=-2)

    points, errors = settle(on_sphere, centre + radius * directions, reach=radius / 3)
    return points[errors < CLOSED]


def spread_directions(basis: np.ndarray, count: int) -> np.ndarray:
    """Return seeded unit vectors all over the span of the orthonormal rows `basis`, each with its opposite."""
    if len(basis) > 1:
        draw = random.Random(0).gauss
        weights = np.array([[draw(0, 1) for _ in basis] for _ in range(count)])
        basis = (weights / np.linalg.norm(weights, axis=1, keepdims=True)) @ basis
    return np.vstack([basis, -basis])
