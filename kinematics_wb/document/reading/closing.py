"""What joints hold, as rules that take the second connector to the nearest place where it is held.

A rule sees that connector from the first, whose axis is Z. Rules for rotations work on (3, 3) arrays,
and rules for origins on (3,) arrays.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...geometry.vectors import cross_matrix

Rule = Callable[[np.ndarray], np.ndarray]


def free(value: np.ndarray) -> np.ndarray:
    return value


def at_angle(angle: float) -> Rule:
    """Return the rule that keeps the Z axes `angle`, in [0, π], apart."""

    def tilt(rotation: np.ndarray) -> np.ndarray:
        x, y, z = rotation[:, 2]
        bearing, missing = math.atan2(y, x), angle - math.atan2(math.hypot(x, y), z)
        turn = cross_matrix(np.array([-math.sin(bearing), math.cos(bearing), 0]))
        return rotation + (math.sin(missing) * turn + (1 - math.cos(missing)) * turn @ turn) @ rotation

    return tilt


def aligned(rotation: np.ndarray) -> np.ndarray:
    """Keep the Z axes parallel. They may be opposed, for that is how FreeCAD reverses a joint."""
    return at_angle(0 if rotation[2, 2] >= 0 else math.pi)(rotation)


def squared(rotation: np.ndarray) -> np.ndarray:
    """Keep all three axes parallel, in whichever senses are nearest."""
    if is_quarter_turned(rotation):
        return rotation.round()
    signs = np.array([[1.0, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]])
    return np.diag(signs[(signs @ rotation.diagonal()).argmax()])


def is_quarter_turned(rotation: np.ndarray) -> bool:
    """Say whether the Z axes are in line but the X axes are square, where FreeCAD's solver finds no way to turn."""
    return min(abs(rotation[1, 0]), abs(rotation[2, 2])) > math.cos(math.radians(2))


def from_origin(distance: float) -> Rule:
    return lambda origin: _stretched(origin, distance)


def from_axis(distance: float) -> Rule:
    return lambda origin: np.append(_stretched(origin[:2], distance), origin[2])


def from_plane(height: float) -> Rule:
    return lambda origin: np.append(origin[:2], height)


def _stretched(vector: np.ndarray, length: float) -> np.ndarray:
    present = math.hypot(*vector)
    return abs(length) * (vector / present if present else np.eye(len(vector))[0])
