"""Which kind of motion some poses in space belong to: in a plane, about a point, or neither."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.transforms import inverse, move_point, transform_from_parts
from ..geometry.vectors import angle_between, cross, perpendicular
from ..messages import tr
from .poses import SAME, Plane, Poses

SPACES = ("plane", "sphere", "space")
_TOLERANCE = 1e-4
"""Poses fit if they deviate by less than this, in radians or as a share of their spread."""


@dataclass(frozen=True, eq=False)
class SpatialPoses:
    """The part's `frames` (n, 4, 4) in the world."""

    frames: np.ndarray

    def __post_init__(self) -> None:
        self.__dict__["frames"] = np.asarray(self.frames, float)

    def __len__(self) -> int:
        return len(self.frames)

    @property
    def origins(self) -> np.ndarray:
        return self.frames[:, :3, 3]

    @cached_property
    def displacements(self) -> np.ndarray:
        """The transforms (n, 4, 4) that take the part from the first pose to each."""
        return self.frames @ inverse(self.frames[0])

    @property
    def rotations(self) -> np.ndarray:
        return self.displacements[:, :3, :3]

    @cached_property
    def spread(self) -> float:
        """How far the origin gets from its first place, or 100 mm if it stays there."""
        spread = float(np.linalg.norm(self.origins - self.origins[0], axis=1).max())
        return spread if spread > 1e-12 * np.abs(self.origins).max() + 1e-12 else 100.0

    @property
    def features(self) -> np.ndarray:
        """Numbers (n, 12) that are all close only for poses that are."""
        return np.hstack([self.rotations.reshape(-1, 9), (self.origins - self.origins[0]) / self.spread])

    def carry(self, point: np.ndarray) -> np.ndarray:
        """Return where the part's `point` (..., 3) lies in each pose (..., n, 3)."""
        return move_point(self.displacements, point[..., None, :])

    @cached_property
    def plane(self) -> Plane:
        """The plane through the first origin that fits best. Its axes are FreeCAD's for the XY, XZ and YZ planes."""
        rows = np.vstack([(self.rotations - np.eye(3)).reshape(-1, 3), (self.origins - self.origins[0]) / self.spread])
        _, misfits, normals = np.linalg.svd(rows, full_matrices=False)
        allowed = normals[misfits <= misfits[-1] + SAME]
        nearest = (allowed.T @ allowed)[::-1]
        normal = nearest[np.linalg.norm(nearest, axis=1).round(9).argmax()]
        normal = normal / np.linalg.norm(normal) * (-1 if np.abs(normal).argmax() == 1 else 1)
        x_axis = perpendicular(normal)
        rotation = np.column_stack([x_axis, cross(normal, x_axis), normal])
        return Plane(transform_from_parts(rotation, normal * (normal @ self.origins[0])))

    @property
    def flat(self) -> Poses:
        """The poses in that plane, with angles from the first."""
        x_axes = self.rotations @ self.plane.frame[:3, 0] @ self.plane.frame[:3, :2]
        return Poses(self.plane.flat(self.origins), np.arctan2(x_axes[:, 1], x_axes[:, 0]), self.plane)

    @property
    def plane_deviation(self) -> tuple[float, float]:
        """How far the origin leaves that plane, in millimetres, and how far the part tilts out of it, in radians."""
        normal = self.plane.normal
        heights = (self.origins - self.origins[0]) @ normal
        return float(np.abs(heights).max()), float(angle_between(self.rotations @ normal, normal).max())

    @cached_property
    def centre(self) -> np.ndarray:
        """The point (3,) of the part that moves least."""
        rows, shifts = (np.eye(3) - self.rotations).reshape(-1, 3), (self.origins - self.origins[0]).ravel()
        return self.origins[0] + np.linalg.lstsq(rows, shifts, rcond=SAME)[0]

    @property
    def sphere_deviation(self) -> float:
        """How far that point moves, in millimetres."""
        return float(np.linalg.norm(self.carry(self.centre) - self.centre, axis=-1).max())

    @property
    def space(self) -> str:
        """The first of the `SPACES` that the poses fit."""
        height, tilt = self.plane_deviation
        if max(height / self.spread, tilt) < _TOLERANCE:
            return "plane"
        return "sphere" if self.sphere_deviation < _TOLERANCE * self.spread else "space"

    def describe(self) -> str:
        """Return in a sentence what the poses fit, or by how much they fit nothing."""
        height, tilt = self.plane_deviation
        if self.space == "plane":
            return tr("The poses lie in a plane with the normal {normal}.", normal=_numbers(self.plane.normal))
        if self.space == "sphere":
            return tr("The poses turn about the point {centre}.", centre=_numbers(self.centre))
        return tr(
            "The poses fit no plane (they leave the best by {height:.3g} mm and {tilt:.3g}°) "
            "and no sphere (the best centre moves by {drift:.3g} mm).",
            height=round(height, 9),
            tilt=round(float(np.degrees(tilt)), 9),
            drift=self.sphere_deviation,
        )


def _numbers(vector: np.ndarray) -> str:
    return "(" + ", ".join(f"{number:.6g}" for number in vector.round(4) + 0.0) + ")"
