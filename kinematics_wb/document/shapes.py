"""Drawings as FreeCAD's own geometry and annotations."""

from __future__ import annotations

from typing import Any

import FreeCAD
import numpy as np
import Part

from ..messages import tr
from ..reporting.drawing import Arrow, Circle, Drawing, Item, Label, Marker, Mesh, Polyline, Ruled
from ..reporting.label_layout import Tag, label_offsets, spread_of
from .result_view import is_shared

LABEL_TYPE = "App::AnnotationLabel"
"""Qt draws these. A plain annotation may get a typewriter font, without Greek letters or ∞."""
_SAME_POINT = 1e-6
"""In millimetres: OpenCASCADE refuses shorter edges."""
_MARKER_RADIUS = 0.008
"""As a part of a drawing's size."""


def shape_of(drawing: Drawing) -> tuple[Any, list[tuple[float, ...]]]:
    """Return a drawing as one compound, and the colours of its vertices, then its edges, then its faces."""
    radius = _MARKER_RADIUS * _size(drawing)
    shapes = [(shape, item.role.rgb) for item in drawing.items for shape in _shapes(item, radius)]
    kinds = ("Vertex", "Edge", "Face")
    colours = [colour for kind in kinds for shape, colour in shapes for _ in range(shape.countElement(kind))]
    return Part.makeCompound([shape for shape, _ in shapes]) if shapes else Part.Shape(), colours


def keep_labels(obj: Any, drawing: Drawing) -> None:
    """Make the annotations in `obj.Labels` those of `drawing`. One whose point stays is left where the user put it."""
    items = drawing.labels()
    # A copy of a result starts with the labels of the original, and must leave them alone.
    own = [label for label in obj.Labels if not is_shared(label, obj)]
    labels = own[: len(items)] + [_new_label(obj) for _ in items[len(own) :]]
    obj.Labels = labels
    for surplus in own[len(items) :]:
        obj.Document.removeObject(surplus.Name)
    others = [label for label in obj.Document.findObjects(LABEL_TYPE) if label.Visibility and label not in labels]
    tags = [_tag(label, item) for label, item in zip(labels, items, strict=True)] + list(map(_placed_tag, others))
    for label, item, offset in zip(labels, items, label_offsets(tags), strict=False):
        label.LabelText, label.Colour = [item.label], item.role.rgb
        label.BasePosition, label.TextPosition = _vector(item.point), _vector(offset)
        if FreeCAD.GuiUp and label.ViewObject:
            for name, value in label_view(label).items():
                setattr(label.ViewObject, name, value)
        label.purgeTouched()


def label_view(label: Any) -> dict[str, Any]:
    """Return the values of the view's properties of one of our labels."""
    return {"BackgroundColor": label.Colour[:3], "TextColor": (1.0, 1.0, 1.0)}


def _new_label(obj: Any) -> Any:
    label = obj.Document.addObject(LABEL_TYPE, f"{obj.Name}Label")
    label.addProperty("App::PropertyColor", "Colour", "Base", tr("The colour of the label."), hidden=True)
    label.Visibility = obj.Visibility
    return label


def _tag(label: Any, item: Marker | Label | Arrow) -> Tag:
    has_stayed = label.TextPosition.Length and label.BasePosition.isEqual(_vector(item.point), _SAME_POINT)
    return Tag(item.label, item.point, np.array(label.TextPosition) if has_stayed else None)


def _placed_tag(label: Any) -> Tag:
    return Tag(max(label.LabelText, key=len, default=""), np.array(label.BasePosition), np.array(label.TextPosition))


def _size(drawing: Drawing) -> float:
    points = [item.point for item in drawing.items if isinstance(item, Marker | Label | Arrow)]
    return spread_of(np.reshape(points, (-1, 3)))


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
