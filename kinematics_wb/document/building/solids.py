"""Solids that all kinds of part are made of. Points of the XY plane are complex numbers."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import Part

from ...messages import InputError, tr
from .native import placement, vector


def disc(centre: complex, radius: float, low: float, high: float) -> Any:
    """Return the upright cylinder between two heights."""
    return Part.makeCylinder(radius, high - low, vector((centre.real, centre.imag, low)))


def rod(start: np.ndarray, end: np.ndarray, radius: float) -> Any:
    """Return the cylinder between two points in space."""
    return Part.makeCylinder(radius, float(np.linalg.norm(end - start)), vector(start), vector(end - start))


def extruded(edges: Sequence[Any], low: float, high: float) -> Any:
    """Return the solid between two heights over the closed outline of `edges`."""
    face = Part.Face(Part.Wire(list(edges)))
    face.translate(vector((0, 0, low)))
    return face.extrude(vector((0, 0, high - low)))


def prism(corners: Sequence[complex], low: float, high: float) -> Any:
    """Return the solid between two heights over a polygon."""
    return extruded(Part.makePolygon([vector(corner) for corner in [*corners, corners[0]]]).Edges, low, high)


def bar(start: complex, end: complex, width: float, low: float, high: float) -> Any:
    """Return the box that runs from `start` to `end`."""
    aside = 0.5j * width * (end - start) / abs(end - start)
    return prism([start - aside, end - aside, end + aside, start + aside], low, high)


def arc(start: complex, middle: complex, end: complex) -> Any:
    """Return the edge of a circle through three points."""
    return Part.Arc(vector(start), vector(middle), vector(end)).toShape()


def plate(points: Sequence[complex], radius: float, low: float, high: float) -> Any:
    """Return the plate with round corners that covers `points`, and `radius` around them."""
    corners = hull(points, 1e-4 * radius)
    if len(corners) == 1:
        return disc(corners[0], radius, low, high)
    ahead = [*corners[1:], corners[0]]
    outwards = [-1j * radius * (end - start) / abs(end - start) for start, end in zip(corners, ahead, strict=True)]
    edges = []
    for start, end, before, after in zip(corners, ahead, [outwards[-1], *outwards], outwards, strict=False):
        half_turn = cmath.exp(0.5j * abs(cmath.phase(after / before)))
        edges.append(arc(start + before, start + before * half_turn, start + after))
        edges.append(Part.makeLine(vector(start + after), vector(end + after)))
    return extruded(edges, low, high)


def belt(circles: Sequence[tuple[complex, float]], thickness: float, low: float, high: float) -> Any:
    """Return the band around two pulleys, each a centre and a radius, just clear of them."""

    def wrap(spare: float) -> Any:
        (first, large), (second, small) = ((centre, radius + spare) for centre, radius in circles)
        along = (second - first) / abs(second - first)
        lean = cmath.exp(1j * math.acos((large - small) / abs(second - first)))
        back = [first + large * along * turn for turn in (lean, -1, 1 / lean)]
        front = [second + small * along * turn for turn in (1 / lean, 1, lean)]
        sides = [Part.makeLine(vector(start[-1]), vector(end[0])) for start, end in ((back, front), (front, back))]
        return extruded([arc(*back), sides[0], arc(*front), sides[1]], low, high)

    return wrap(1.1 * thickness).cut(wrap(0.1 * thickness))


def hull(points: Sequence[complex], tolerance: float) -> list[complex]:
    """Return the corners of the convex hull anticlockwise, less those within `tolerance` of a side."""
    ordered = sorted(points, key=lambda point: (point.real, point.imag))
    corners: list[complex] = []
    for sweep in (ordered, ordered[::-1]):
        side: list[complex] = []
        for point in sweep:
            while len(side) > 1 and ((side[-1] - side[-2]).conjugate() * (point - side[-2])).imag <= 0:
                side.pop()
            side.append(point)
        corners += side[:-1]
    for corner in list(corners):
        index = corners.index(corner)
        if (
            len(corners) > 1
            and _off_segment(corner, corners[index - 1], corners[(index + 1) % len(corners)]) < tolerance
        ):
            del corners[index]
    return corners or ordered[:1]


def _off_segment(point: complex, start: complex, end: complex) -> float:
    along = 0.0 if start == end else min(max(((point - start) / (end - start)).real, 0.0), 1.0)
    return abs(point - start - along * (end - start))


def united(solids: Sequence[Any], holes: Sequence[Any] = ()) -> Any:
    """Return `solids` as one, less `holes`; or side by side, where OpenCASCADE cannot unite them."""
    try:
        whole = solids[0].fuse(list(solids[1:])) if len(solids) > 1 else solids[0]
        whole = whole.cut(list(holes)) if holes else whole
        if whole.Solids and whole.isValid():
            return Part.makeCompound(whole.Solids)
    except (Part.OCCError, ValueError):
        pass
    return Part.makeCompound(list(solids))


def moved(shape: Any, frame: np.ndarray) -> Any:
    """Return `shape`, which is given in `frame`, in the world. A compound keeps that apart from a Placement."""
    copy = shape.copy()
    copy.Placement = placement(frame) * copy.Placement
    return Part.makeCompound([copy])


def given_solid(body: str, pieces: Any) -> Any:
    """Return the union of the `pieces` that a mechanism file's `solids` lists for `body`."""
    if not isinstance(pieces, list) or not pieces:
        raise InputError(tr("The solids of {body!r} must be a list of boxes or hulls.", body=body))
    solids = [_hull_solid(body, piece) if isinstance(piece, dict) else _box(body, piece) for piece in pieces]
    return Part.makeCompound(united(solids).removeSplitter().Solids if len(solids) > 1 else solids)


def _box(body: str, box: Any) -> Any:
    if not _are_numbers(box, 6) or any(high - low < 1e-6 for low, high in zip(box[:3], box[3:], strict=True)):
        raise InputError(
            tr("A box of {body!r} is {box}. Give [xmin, ymin, zmin, xmax, ymax, zmax].", body=body, box=box)
        )
    return Part.makeBox(*(vector(box[3:]) - vector(box[:3])), vector(box[:3]))


def _hull_solid(body: str, piece: dict[str, Any]) -> Any:
    from scipy.spatial import ConvexHull

    points: Any = piece.get("hull")
    are_points = isinstance(points, list) and len(points) > 3 and all(_are_numbers(point, 3) for point in points)
    if not are_points or np.linalg.matrix_rank(np.subtract(points, points[0]), tol=1e-6) < 3:
        raise InputError(
            tr("A hull of {body!r} has no volume. Give four or more [x, y, z], not in one plane.", body=body)
        )
    rims = [[vector(points[index]) for index in (*corners, corners[0])] for corners in ConvexHull(points).simplices]
    shell = Part.makeShell([Part.Face(Part.makePolygon(rim)) for rim in rims])
    shell.sewShape()
    solid = Part.makeSolid(shell)
    if solid.Volume < 0:
        solid.reverse()
    return solid.removeSplitter()


def _are_numbers(values: Any, length: int) -> bool:
    is_list = isinstance(values, list) and len(values) == length
    return is_list and all(type(value) in (int, float) and math.isfinite(value) for value in values)
