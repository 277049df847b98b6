"""The poses that a part must take in its plane. Points are complex numbers; angles are radians."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..geometry.transforms import IDENTITY, transform_from_parts, transform_from_twist
from .four_bar import Complex

SAME = 1e-6
"""Poses and points are the same if they differ by less than this, in radians or as a share of the poses' spread."""


@dataclass(frozen=True, eq=False)
class Plane:
    """A plane of motion: the XY plane of `frame` (4, 4)."""

    frame: np.ndarray = field(default_factory=lambda: IDENTITY)

    def __post_init__(self) -> None:
        self.__dict__["frame"] = np.asarray(self.frame, float)

    @property
    def normal(self) -> np.ndarray:
        return self.frame[:3, 2]

    def direction(self, vector: Complex) -> np.ndarray:
        """Return the plane's `vector` (...) in the world (..., 3)."""
        vector = np.asarray(vector)[..., None]
        return vector.real * self.frame[:3, 0] + vector.imag * self.frame[:3, 1]

    def world(self, point: Complex) -> np.ndarray:
        """Return the plane's `point` (...) in the world (..., 3)."""
        return self.frame[:3, 3] + self.direction(point)

    def flat(self, point: ArrayLike) -> Complex:
        """Return the point (...) of the plane under the world's `point` (..., 3)."""
        return (point - self.frame[:3, 3]) @ (self.frame[:3, 0] + 1j * self.frame[:3, 1])


@dataclass(frozen=True, eq=False)
class Poses:
    """The part's `origins` (n,) and `angles` (n,). A point of the part is always given as it lies in the first pose."""

    origins: np.ndarray
    angles: np.ndarray
    plane: Plane = field(default_factory=Plane)

    def __post_init__(self) -> None:
        self.__dict__.update(origins=np.asarray(self.origins, complex), angles=np.asarray(self.angles, float))

    def __len__(self) -> int:
        return len(self.origins)

    def __getitem__(self, index: Any) -> Poses:
        return Poses(self.origins[index], self.angles[index], self.plane)

    @cached_property
    def turns(self) -> np.ndarray:
        """The turn (n,) from the first pose to each, as unit numbers."""
        return np.exp(1j * (self.angles - self.angles[0]))

    @cached_property
    def spread(self) -> float:
        """The task's own length: how far the origin gets from its first place, or 100 mm if it stays there."""
        spread = float(np.abs(self.origins - self.origins[0]).max())
        return spread if spread > 1e-12 * abs(self.origins[0]) + 1e-12 else 100.0

    @cached_property
    def shifts(self) -> np.ndarray:
        """The origins (n,) in the scaled frame."""
        return self.scaled(self.origins)

    def scaled(self, point: Complex) -> Complex:
        """Return `point` in the frame that keeps arithmetic exact: from the first origin, in units of the spread."""
        return (point - self.origins[0]) / self.spread

    def unscaled(self, point: Complex) -> Complex:
        return point * self.spread + self.origins[0]

    def carry(self, point: Complex) -> np.ndarray:
        """Return where the part's `point` (...) lies in each pose (..., n)."""
        return self.origins + self.turns * (np.asarray(point)[..., None] - self.origins[0])

    @property
    def displacements(self) -> np.ndarray:
        """The world's transforms (n, 4, 4) that take the part from the first pose to each."""
        turns = np.outer(self.angles - self.angles[0], [*self.plane.normal, 0, 0, 0])
        rotations, origins = transform_from_twist(turns)[:, :3, :3], self.plane.world(self.origins)
        return transform_from_parts(rotations, origins - rotations @ origins[0])

    @cached_property
    def inverse(self) -> Poses:
        """The poses of the ground as the part sees them."""
        return Poses(self.origins[0] + (self.origins[0] - self.origins) / self.turns, self.angles[0] - self.angles)

    @cached_property
    def poles(self) -> dict[tuple[int, int], complex]:
        """The point about which the part turns from one pose to a later one, for all pairs that differ in angle."""
        turns, origins = self.turns, self.origins
        return {
            (i, j): complex(origins[i] + turns[i] * (origins[j] - origins[i]) / (turns[i] - turns[j]))
            for i, j in combinations(range(len(self)), 2)
            if abs(turns[i] - turns[j]) > SAME
        }

    @property
    def is_translation(self) -> bool:
        return bool(np.abs(self.turns - 1).max() < SAME)

    @property
    def common_pole(self) -> complex | None:
        """The point that stays put in all poses, if there is one."""
        if self.is_translation:
            return None
        swing = 1 - self.turns
        pole = np.vdot(swing, self.shifts) / np.vdot(swing, swing)
        return complex(self.unscaled(pole)) if np.abs(swing * pole - self.shifts).max() < 10 * SAME else None

    @property
    def features(self) -> np.ndarray:
        """Numbers (n, 2) that are all close only for poses that are."""
        return np.stack([self.shifts, self.turns], axis=-1)


def first_occurrences(features: np.ndarray, tolerance: float = SAME) -> np.ndarray:
    """Return, for each row of `features` (n, k), the index of the first row that is the same to `tolerance`."""
    if len(features) == 0:
        return np.zeros(0, int)
    return (np.abs(features[:, None] - features).max(axis=-1) < tolerance).argmax(axis=1)


def distinct(features: np.ndarray, tolerance: float = SAME) -> np.ndarray:
    """Return which rows of `features` (n, k) repeat no earlier one."""
    return first_occurrences(features, tolerance) == np.arange(len(features))
