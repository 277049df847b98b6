"""Regions of the plane in which pivots or links must stay."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..messages import InputError, tr
from .four_bar import Complex


@dataclass(frozen=True, eq=False)
class Zone:
    """What closed `outlines` of corners enclose. An outline within another is a hole."""

    outlines: tuple[np.ndarray, ...]

    def __post_init__(self) -> None:
        self.__dict__["outlines"] = tuple(np.asarray(outline, complex) for outline in self.outlines)
        if not any(len(outline) > 2 and _has_area(outline) for outline in self.outlines):
            raise InputError(tr("A zone is empty. Give it a closed outline with an area, in the plane of motion."))

    @classmethod
    def box(cls, low: complex, high: complex) -> Zone:
        """Return the rectangle between its lowest and its highest corner."""
        if low.real >= high.real or low.imag >= high.imag:
            raise InputError(tr("A zone is empty. Give each of its ranges from low to high."))
        return cls((np.array([low, complex(high.real, low.imag), high, complex(low.real, high.imag)]),))

    @cached_property
    def corners(self) -> np.ndarray:
        return np.concatenate(self.outlines)

    def overshoot(self, points: Complex) -> np.ndarray:
        """Return how far `points` (...) lie outside: 0 inside and on the outline."""
        points = np.asarray(points)
        is_inside, distance = np.zeros(points.shape, bool), np.full(points.shape, np.inf)
        ends = np.concatenate([np.roll(outline, -1) for outline in self.outlines])
        for start, end in zip(self.corners, ends, strict=True):
            if start != end:
                along = (points - start) / (end - start)
                is_crossed = (start.imag > points.imag) != (end.imag > points.imag)
                is_inside ^= is_crossed & ((along.imag > 0) == (end.imag > start.imag))
                distance = np.minimum(distance, np.abs(along - along.real.clip(0, 1)) * abs(end - start))
        return np.where(is_inside | (distance < 1e-9 * np.abs(self.corners - self.corners[0]).max()), 0, distance)

    def scatter(self, count: int, random: np.random.Generator) -> np.ndarray:
        """Return `count` random points of the zone's bounding box, those inside the zone first."""
        x, y = (random.uniform(part.min(), part.max(), 4 * count) for part in (self.corners.real, self.corners.imag))
        points = x + 1j * y
        return points[self.overshoot(points).argsort(kind="stable")[:count]]


def _has_area(outline: np.ndarray) -> bool:
    extents = np.linalg.svd((outline - outline[0]).view(float).reshape(-1, 2), compute_uv=False)
    return bool(extents[1] > 1e-6 * extents[0])
