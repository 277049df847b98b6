"""The points of a path, from a sketch or any other flat drawing."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import Part

from ..geometry.transforms import inverse, move_point
from ..messages import InputError, tr
from ..synthesis.path_task import MOST_POINTS
from .building.native import frame_at
from .generators import PathPoints
from .placements import transform_of, world_placement

SAMPLES = 16
_DRAWINGS = ("Sketcher::SketchObject", "Part::Part2DObject")


class DrawnPath(NamedTuple):
    """Complex `points` in the XY plane of `frame`. A closed path does not repeat its first point."""

    points: np.ndarray
    frame: np.ndarray
    is_closed: bool


def is_drawn_path(obj: Any) -> bool:
    return PathPoints.owns(obj) or any(map(obj.isDerivedFrom, _DRAWINGS))


def find_drawn_path(document: Any, label: str | None = None) -> Any:
    """Return the sketch with this label or name, or the document's only one."""
    drawings = [obj for obj in document.Objects if is_drawn_path(obj)]
    matches = [obj for obj in drawings if label in (None, obj.Label, obj.Name)]
    if not drawings:
        raise InputError(tr("The document has no sketch. Draw the path in one, as points or as one curve."))
    if len(matches) != 1:
        raise InputError(
            tr("Name the sketch that has the path, one of: {labels}.", labels=", ".join(obj.Label for obj in drawings))
        )
    return matches[0]


def drawn_path(obj: Any, samples: int = SAMPLES) -> DrawnPath:
    """Return a sketch's points in the order of drawing, or else `samples` points evenly along its curve."""
    if not 2 <= samples <= MOST_POINTS:
        raise InputError(tr("Take from 2 to {most} points along a curve.", most=MOST_POINTS))
    if PathPoints.owns(obj):
        return _in_own_plane(np.reshape([tuple(point) for point in obj.Points], (-1, 3)), obj.Label)
    frame = transform_of(world_placement(obj))
    geometry = getattr(obj, "Geometry", [])
    points = [complex(each.X, each.Y) for each in geometry if each.TypeId == "Part::GeomPoint"]
    if len(points) > 1:
        return DrawnPath(np.array(points), frame, False)
    chains = Part.sortEdges(obj.Shape.Edges) if obj.Shape.Edges else []
    if len(chains) != 1:
        raise InputError(
            tr(
                "{label!r} has {count} separate curves. Draw the path as one curve, or as two or more points.",
                label=obj.Label,
                count=len(chains),
            )
        )
    wire = Part.Wire(chains[0])
    along = [tuple(point) for point in wire.discretize(Number=samples + wire.isClosed())[:samples]]
    return DrawnPath(move_point(inverse(transform_of(obj.Placement)), along) @ [1, 1j, 0], frame, wire.isClosed())


def _in_own_plane(points: np.ndarray, label: str) -> DrawnPath:
    """Points that lie level with a plane of the world's axes keep its coordinates."""
    offsets = points - points[:1]
    normals = [*np.eye(3)[::-1], np.linalg.svd(np.vstack([offsets, np.zeros((3, 3))]))[2][2]]
    for normal in normals:
        if len(points) and np.abs(offsets @ normal).max() <= 1e-6 * np.abs(offsets).max():
            frame = frame_at(normal * (points[0] @ normal), normal)
            return DrawnPath(move_point(inverse(frame), points) @ [1, 1j, 0], frame, False)
    raise InputError(tr("The points of {label!r} do not lie in one plane. Move them into one.", label=label))
