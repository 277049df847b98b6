"""How a 3D view maps the world to its pixels."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

_EDGE = 0.96
"""How far out, of -1…1, something still counts as on the screen."""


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

    def share_on_screen(self, start: np.ndarray, end: np.ndarray) -> float:
        """Return what share of the line from `start` to `end` comes before it leaves the screen."""
        (x0, y0, w0), (x1, y1, w1) = self._seen(start).tolist(), self._seen(end).tolist()
        rooms = [
            (_EDGE * w0 - first, _EDGE * w1 - last) for first, last in ((x0, x1), (-x0, -x1), (y0, y1), (-y0, -y1))
        ]
        if any(first <= 0 for first, _ in rooms):
            return 0.0
        return min((first / (first - last) for first, last in rooms if last < 0), default=1.0)

    def _seen(self, points: np.ndarray) -> np.ndarray:
        return points @ self._matrix[:3] + self._matrix[3]
