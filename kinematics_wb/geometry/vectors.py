"""Vectors of three components, as (..., 3) arrays."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])
_CROSS_WITH_AXES = np.cross(np.eye(3)[:, None], np.eye(3)).transpose(0, 2, 1).reshape(3, 9)


def cross(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return the cross product; `np.cross` takes several times as long on the small arrays that we have."""
    return first[..., _NEXT] * second[..., _LAST] - first[..., _LAST] * second[..., _NEXT]


def cross_matrix(vector: np.ndarray) -> np.ndarray:
    """Return the matrix (..., 3, 3) that takes x to `vector` × x."""
    return (vector @ _CROSS_WITH_AXES).reshape(*vector.shape[:-1], 3, 3)


def unit(vector: ArrayLike) -> np.ndarray:
    """Return `vector`, which must not be zero, at unit length."""
    vector = np.asarray(vector, dtype=float)
    return vector / np.linalg.norm(vector, axis=-1, keepdims=True)


def perpendicular(vector: ArrayLike) -> np.ndarray:
    """Return a unit vector square to `vector`: the nearest to the world axis that it leans on least (X for Z)."""
    direction = unit(vector)
    axis = np.eye(3)[np.abs(direction).round(9).argmin(axis=-1)]
    return unit(axis - direction * (axis * direction).sum(axis=-1, keepdims=True))


def angle_between(first: ArrayLike, second: ArrayLike) -> np.ndarray:
    """Return the angle (...), in [0, π], between two vectors."""
    first, second = np.asarray(first, dtype=float), np.asarray(second, dtype=float)
    return np.arctan2(np.linalg.norm(cross(first, second), axis=-1), (first * second).sum(axis=-1))
