"""Drawings as FreeCAD's own geometry and annotations."""

from __future__ import annotations

from typing import Any

import FreeCAD
import numpy as np
import Part

from ..messages import tr
from ..reporting.drawing import Arrow, Circle, Drawing, Item, Label, Marker, Mesh, Polyline, Ruled
from .result_view import is_shared

LABEL_SIZE, LABEL_FONT = 14.0, "Arial"
_SAME_POINT = 1e-6
"""In millimetres: OpenCASCADE refuses shorter edges."""
_MARKER_RADIUS, _LABEL_REACH = 0.008, 0.04
"""As parts of a drawing's size. Labels within that reach of each other become lines of one annotation."""


def shape_of(drawing: Drawing) -> tuple[Any, list[tuple[float, ...]]]:
    """Return a drawing as one compound, and the colours of its vertices, then its edges, then its faces."""
    radius = _MARKER_RADIUS * _size(drawing)
    shapes = [(shape, item.role.rgb) for item in drawing.items for shape in _shapes(item, radius)]
    kinds = ("Vertex", "Edge", "Face")
    colours = [colour for kind in kinds for shape, colour in shapes for _ in range(shape.countElement(kind))]
    return Part.makeCompound([shape for shape, _ in shapes]) if shapes else Part.Shape(), colours


def keep_labels(obj: Any, drawing: Drawing) -> None:
    """Make the annotations in `obj.Labels` those of `drawing`."""
    stacks: list[list[Marker | Label | Arrow]] = []
    reach = _LABEL_REACH * _size(drawing)
    for item in drawing.labels():
        near = next(
            (stack for stack in stacks if np.linalg.norm(np.subtract(stack[0].point, item.point)) < reach), None
        )
        near.append(item) if near else stacks.append([item])
    # A copy of a result starts with the labels of the original, and must leave them alone.
    own = [label for label in obj.Labels if not is_shared(label, obj)]
    labels = own[: len(stacks)] + [_new_label(obj) for _ in stacks[len(own) :]]
    obj.Labels = labels
    for surplus in own[len(stacks) :]:
        obj.Document.removeObject(surplus.Name)
    for label, stack in zip(labels, stacks, strict=True):
        label.LabelText = [f"  {item.label}" for item in stack]
        label.Position, label.Colour = _vector(stack[0].point), stack[0].role.rgb
        if FreeCAD.GuiUp and label.ViewObject:
            view = label.ViewObject
            view.TextColor, view.FontSize, view.FontName = stack[0].role.rgb, LABEL_SIZE, LABEL_FONT
        label.purgeTouched()


def _new_label(obj: Any) -> Any:
    label = obj.Document.addObject("App::Annotation", f"{obj.Name}Label")
    label.addProperty("App::PropertyColor", "Colour", "Base", tr("The colour of the text."), hidden=True)
    label.Visibility = obj.Visibility
    return label


def _size(drawing: Drawing) -> float:
    """Return the typical spread of the marked points, which a few far ones do not change."""
    points = np.reshape([item.point for item in drawing.items if isinstance(item, Marker | Label | Arrow)], (-1, 3))
    if len(points) < 2:
        return 100.0
    spread = 4 * float(np.median(np.linalg.norm(points - np.median(points, axis=0), axis=1)))
    return spread if spread > 1e3 * _SAME_POINT else 100.0


def _shapes(item: Item, radius: float) -> list[Any]:
    match item:
        case Marker():
            return [Part.Vertex(_vector(item.point)), Part.makeSphere(radius, _vector(item.point))]
        case Polyline():
            pieces = [_distinct(piece) for piece in item.pieces()]
            return [_spline(piece) if item.smooth else Part.makePolygon(piece) for piece in pieces if len(piece) > 1]
        case Circle() if item.radius > _SAME_POINT:
            return [Part.makeCircle(float(item.radius), _vector(item.centre), _vector(item.normal))]
        case Arrow() if np.linalg.norm(item.vector) > 100 * _SAME_POINT:
            return _arrow(_vector(item.start), _vector(item.vector), radius)
        case Ruled():
            gaps = 0 * (item.first + item.second)
            rails = [Polyline(rail + gaps, role=item.role).pieces() for rail in (item.first, item.second)]
            return [_ruled_face(first, second) for first, second in zip(*rails, strict=True)]
        case Mesh() if len(item.triangles):
            shape = Part.Shape()
            facets = [tuple(triangle) for triangle in np.asarray(item.triangles).tolist()]
            shape.makeShapeFromMesh(([_vector(vertex) for vertex in item.vertices], facets), _SAME_POINT, False)
            return [shape]
    return []


def _arrow(start: Any, vector: Any, radius: float) -> list[Any]:
    head = min(5 * radius, vector.Length / 3)
    neck = start + vector * (1 - head / vector.Length)
    return [Part.makeLine(start, neck), Part.makeCone(head / 4, 0, head, neck, vector)]


def _spline(points: list[Any]) -> Any:
    """Return the edge through `points`. Its parameter counts them, which keeps the cusps of a timed trace sharp."""
    is_closed = len(points) > 3 and points[0].distanceToPoint(points[-1]) < 10 * _SAME_POINT
    curve = Part.BSplineCurve()
    parameters = [float(index) for index in range(len(points))]
    curve.interpolate(Points=points[: len(points) - is_closed], PeriodicFlag=is_closed, Parameters=parameters)
    return curve.toShape()


def _ruled_face(first: np.ndarray, second: np.ndarray) -> Any:
    """Return the face through the rulings, which may all meet in one point."""
    from scipy.interpolate import make_interp_spline

    rails = make_interp_spline(np.arange(len(first)), np.stack([first, second], axis=1), k=min(3, len(first) - 1))
    knots, repeats = np.unique(rails.t, return_counts=True)
    poles = [[_vector(end) for end in ruling] for ruling in rails.c]
    surface = Part.BSplineSurface()
    surface.buildFromPolesMultsKnots(poles, repeats.tolist(), [2, 2], knots.tolist(), [0, 1], False, False, rails.k, 1)
    return surface.toShape()


def _distinct(points: np.ndarray) -> list[Any]:
    kept = [_vector(points[0])]
    for point in map(_vector, points[1:]):
        if point.distanceToPoint(kept[-1]) > 10 * _SAME_POINT:
            kept.append(point)
    return kept


def _vector(point: Any) -> Any:
    return FreeCAD.Vector(*map(float, point))
