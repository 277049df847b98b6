"""How a 3D view maps the world to its pixels."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

_TO_EDGES = np.array([[1, -1, 0, 0], [0, 0, 1, -1], [0.96] * 4])
"""Takes (x, y, w) to the room that is left before each edge of the screen, less a margin."""


@dataclass(frozen=True)
class Camera:
    """The `rows` (4, 3) that take (x, y, z, 1) to the view's homogeneous (x, y, w), and its `size` in pixels."""

    rows: tuple[tuple[float, ...], ...]
    size: tuple[int, int]

    @classmethod
    def of(cls, view: Any) -> Camera:
        width, height = (max(side, 1) for side in view.getSize())
        volume = view.getCameraNode().getViewVolume(width / height)
        if width < height:
            volume.scale(height / width)
        return cls(tuple((x, y, w) for x, y, _, w in volume.getMatrix().getValue()), (width, height))

    @cached_property
    def _matrix(self) -> np.ndarray:
        return np.array(self.rows)

    def pixels(self, points: np.ndarray) -> np.ndarray:
        """Return where `points` (N, 3) appear (N, 2), from the lower left; NaN behind the eye."""
        seen = self._seen(points)
        return (seen[:, :2] / np.where(seen[:, 2:] > 0, seen[:, 2:], np.nan) + 1) / 2 * self.size

    def pixel_length(self, point: np.ndarray) -> float:
        """Return the length that one pixel covers at `point`."""
        return float(2 * abs(self._seen(point)[2]) / np.linalg.norm(self._matrix[:3, 1]) / self.size[1])

    def shares_on_screen(self, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
        """Return what share (N,) of each line comes before it leaves the screen; 0 if it starts outside."""
        first, last = (self._seen(points) @ _TO_EDGES for points in (starts, ends))
        shares = np.divide(first, first - last, out=np.ones_like(first), where=(last < 0) & (first > 0))
        return shares.min(axis=1) * (first > 0).all(axis=1)

    def _seen(self, points: np.ndarray) -> np.ndarray:
        return points @ self._matrix[:3] + self._matrix[3]
