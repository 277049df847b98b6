"""Where saved labels go, so that they keep apart in a view of the whole drawing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

_VIEW, _LETTER, _PADDING, _HEIGHT, _GAP = 600, 7, 12, 26, 6
"""In pixels: the side of the view, the parts of a label's width, its height, and its distance from its point."""
_ROWS = (0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5, -6, 6)
_FLAT = 0.1
_ISOMETRIC = np.array([[1, 1, 0] / np.sqrt(2), [-1, 1, 2] / np.sqrt(6)])


class Tag(NamedTuple):
    """A label of a `point`. Its lower left corner lies at `offset` from there, or None if that is still open."""

    text: str
    point: np.ndarray
    offset: np.ndarray | None = None


def spread_of(points: np.ndarray) -> float:
    """Return the typical size of a cloud of points (n, 3), which a few far ones do not change; 100 if it has none."""
    if len(points) < 2:
        return 100.0
    spread = 4 * float(np.median(np.linalg.norm(points - np.median(points, axis=0), axis=1)))
    return spread if spread > 1e-3 else 100.0


def label_offsets(tags: Sequence[Tag]) -> list[np.ndarray]:
    """Return every tag's offset (3,). An open one gets the nearest place that is free, or else the least crowded."""
    points = np.reshape([tag.point for tag in tags], (-1, 3))
    pixel, screen = spread_of(points) / _VIEW, _screen_axes(points)
    anchors = points @ screen.T / pixel
    sizes = np.array([(_LETTER * len(tag.text) + _PADDING, _HEIGHT) for tag in tags])
    offsets = {index: tag.offset for index, tag in enumerate(tags) if tag.offset is not None}
    corners = {index: anchors[index] + screen @ offset / pixel for index, offset in offsets.items()}
    for index in sorted(set(range(len(tags))) - set(offsets)):
        places = np.array([(x, _GAP + row * _HEIGHT) for row in _ROWS for x in (_GAP, -_GAP - sizes[index, 0])])
        low, taken = anchors[index] + places[:, None], np.reshape(list(corners.values()), (-1, 2))
        shared = np.minimum(low + sizes[index], taken + sizes[list(corners)]) - np.maximum(low, taken)
        best = places[np.argmin(shared.clip(0).prod(axis=-1).sum(axis=-1).round())]
        corners[index], offsets[index] = anchors[index] + best, pixel * best @ screen
    return [offsets[index] for index in range(len(tags))]


def _screen_axes(points: np.ndarray) -> np.ndarray:
    """Return right and up (2, 3) in the standard view that shows the points best: top, front, right or isometric."""
    extents = np.ptp(points, axis=0) if len(points) else np.zeros(3)
    normals = [axis for axis in (2, 1, 0) if extents[axis] <= _FLAT * extents.max()]
    return np.delete(np.eye(3), normals[0], axis=0) if normals else _ISOMETRIC
