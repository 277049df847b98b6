"""The plane of a planar motion, wherever it lies in space. Points in it are complex numbers."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..geometry.twists import point_velocity
from ..geometry.vectors import cross, cross_matrix, perpendicular
from ..model.mechanism import Mechanism

_WOBBLE = 1e-4
"""How much of the fastest motion may leave a plane."""
_TOWARDS_VIEWER = np.array([1, -1, 1])
"""The signs of the directions from which FreeCAD's right, front and top views look."""


@dataclass(frozen=True, eq=False)
class Plane:
    """The plane through `origin` that is square to the unit `normal`. Angles are right-handed about that."""

    origin: np.ndarray
    normal: np.ndarray

    @cached_property
    def _axes(self) -> np.ndarray:
        x_axis = perpendicular(self.normal)
        return x_axis + 1j * cross(self.normal, x_axis)

    def flat_vector(self, vector: ArrayLike) -> np.ndarray:
        """Return the part (...) of `vector` (..., 3) that lies in the plane."""
        return np.asarray(vector) @ self._axes

    def flat(self, point: ArrayLike) -> np.ndarray:
        return self.flat_vector(np.subtract(point, self.origin))

    def vector(self, flat: ArrayLike) -> np.ndarray:
        """Return the vector (..., 3) in space of `flat` (...)."""
        return (np.asarray(flat)[..., None] * self._axes.conj()).real

    def point(self, flat: ArrayLike) -> np.ndarray:
        return self.origin + self.vector(flat)


def plane_of(mechanism: Mechanism, twists: np.ndarray) -> Plane | None:
    """Return a plane through the mechanism's centre in which all `twists` (n, 6) move, if there is one."""
    slides = point_velocity(twists, mechanism.centre) / mechanism.size
    leaving = np.vstack([np.zeros((3, 3)), cross_matrix(twists[:, :3]).reshape(-1, 3), slides])
    _, values, rows = np.linalg.svd(leaving, full_matrices=False)
    if values[2] > _WOBBLE * values[0]:
        return None
    normal = rows[2]
    largest = np.abs(normal).argmax()
    return Plane(mechanism.centre, normal * np.sign(normal[largest]) * _TOWARDS_VIEWER[largest] + 0.0)


def plane_of_joints(mechanism: Mechanism) -> Plane | None:
    """Return the plane of a linkage whose joints allow only planar motion."""
    twists = [joint.twists for joint in mechanism.joints if joint.freedoms < 6]
    return plane_of(mechanism, np.vstack([np.empty((0, 6)), *twists]))
