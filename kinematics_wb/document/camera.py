"""A first view of a document: a flat mechanism nearly face on, any other from a corner."""

from __future__ import annotations

from itertools import product
from typing import Any

import numpy as np

from ..geometry.transforms import quaternion_from_rotation
from ..geometry.vectors import unit
from .building.native import frame_at
from .placements import parent_placement
from .results import Result

_FLAT = 0.6
_MARGIN = 1.25
# Towards the viewer, and to the right: for a mechanism that is flat along X, Y or Z, and for any other.
_VIEWS = (
    ((1, -0.3, 0.3), (0.3, 1, 0)),
    ((0.3, -1, 0.3), (1, 0.3, 0)),
    ((0.25, -0.4, 1), (1, 0, -0.25)),
    ((1, -1.3, 0.9), (1.3, 1, 0)),
)


def camera_for(document: Any) -> str:
    """Return a camera, as the 3D view's `setCamera` takes it, that shows the parts and the results near them."""
    shown = [obj for obj in document.Objects if obj.Visibility and obj.isDerivedFrom("Part::Feature")]
    parts = _corners([obj for obj in shown if not Result.owns(obj)])
    points = np.concatenate([parts, _corners([obj for obj in shown if Result.owns(obj)])])
    if not len(points):
        return ""
    low, high = (parts if len(parts) else points).min(axis=0), (parts if len(parts) else points).max(axis=0)
    extent = high - low
    view = frame_at((0, 0, 0), *_VIEWS[extent.argmin() if extent.min() < _FLAT * extent.max() else 3])[:3, :3]
    return camera_facing(np.clip(points, low - 0.4 * extent.max(), high + 0.4 * extent.max()), view)


def camera_facing(points: np.ndarray, view: np.ndarray) -> str:
    """Return a camera that shows `points` (N, 3). The columns of `view` point right, up and at the viewer."""
    seen = points @ view
    size = float(np.linalg.norm(np.ptp(seen, axis=0))) or 1.0
    position = view @ ((seen.min(axis=0) + seen.max(axis=0)) / 2 + (0, 0, 2 * size))
    width, height, _ = np.ptp(seen, axis=0)
    turn = quaternion_from_rotation(view)
    fields = {
        "position": position,
        "orientation": (*unit(turn[:3]), 2 * np.arccos(turn[3])) if turn[3] < 1 else (0, 0, 1, 0),
        "nearDistance": [0.01 * size],
        "farDistance": [5 * size],
        "focalDistance": [2 * size],
        "height": [_MARGIN * max(height, width / 1.2) or size],
    }
    lines = [f"  {name} {' '.join(f'{number:.7g}' for number in numbers)}" for name, numbers in fields.items()]
    return "\n".join(["OrthographicCamera {", "  viewportMapping ADJUST_CAMERA", *lines, "}", ""])


def _corners(objects: list[Any]) -> np.ndarray:
    """Return the corners (N, 3) of the boxes around `objects`, in the world."""
    corners: list[tuple[float, ...]] = []
    for obj in objects:
        box = obj.Shape.BoundBox
        if box.isValid() and box.DiagonalLength < 1e12:
            box = box.transformed(parent_placement(obj).toMatrix())
            corners += product((box.XMin, box.XMax), (box.YMin, box.YMax), (box.ZMin, box.ZMax))
    return np.reshape(corners, (-1, 3))
