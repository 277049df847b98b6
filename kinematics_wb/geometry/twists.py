"""Twists (..., 6): the angular velocity, then the velocity of the body's point now at the origin."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .subspaces import row_space
from .transforms import move_vector
from .vectors import cross


def twist_about(point: ArrayLike, direction: ArrayLike, pitch: float = 0.0) -> np.ndarray:
    """Return the twist that turns about the unit `direction` through `point`, advancing `pitch` per radian."""
    point, direction = np.broadcast_arrays(np.asarray(point, dtype=float), np.asarray(direction, dtype=float))
    return np.concatenate([direction, cross(point, direction) + pitch * direction], axis=-1)


def twist_along(direction: ArrayLike) -> np.ndarray:
    """Return the twist that slides along `direction`."""
    direction = np.asarray(direction, dtype=float)
    return np.concatenate([np.zeros_like(direction), direction], axis=-1)


def move_twist(transform: np.ndarray, twist: np.ndarray) -> np.ndarray:
    """Return `twist` with its axis carried along by `transform`: the adjoint map."""
    angular = move_vector(transform, twist[..., :3])
    linear = move_vector(transform, twist[..., 3:]) + cross(transform[..., :3, 3], angular)
    return np.concatenate([angular, linear], axis=-1)


def bracket(motion: np.ndarray, twist: np.ndarray) -> np.ndarray:
    """Return the Lie bracket: how fast `twist` changes when its axis is fixed in a body that has `motion`."""
    angular = cross(motion[..., :3], twist[..., :3])
    linear = cross(motion[..., :3], twist[..., 3:]) + cross(motion[..., 3:], twist[..., :3])
    return np.concatenate([angular, linear], axis=-1)


def point_velocity(twist: np.ndarray, point: np.ndarray) -> np.ndarray:
    """Return the velocity (..., 3) of the body's point now at `point` (..., 3)."""
    return twist[..., 3:] + cross(twist[..., :3], point)


def point_acceleration(twist: np.ndarray, twist_rate: np.ndarray, point: np.ndarray) -> np.ndarray:
    """Return the acceleration (..., 3) of the body's point now at `point`; `twist_rate` is d`twist`/dt."""
    return point_velocity(twist_rate, point) + cross(twist[..., :3], point_velocity(twist, point))


def generated_algebra(twists: np.ndarray) -> np.ndarray:
    """Return orthonormal rows that span `twists` (n, 6) and all their brackets: their smallest group of motions."""
    basis = row_space(twists)
    while True:
        wider = row_space(np.vstack([basis, bracket(basis[:, None], basis).reshape(-1, 6)]))
        if len(wider) == len(basis):
            return basis
        basis = wider
