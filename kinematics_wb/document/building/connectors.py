"""Each joint of a lowered mechanism as a joint of the host."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...geometry.transforms import inverse, transform_from_placement, transform_from_twist
from ...geometry.vectors import angle_between, cross
from ...model import contacts, joints
from ...model.joints import Coordinate, Joint, Screw
from .kept import keep_limits, keep_zero
from .native import add_joint, frame_at

_PAIRS = {
    joints.Fixed: "Fixed",
    joints.Spherical: "Ball",
    joints.Revolute: "Revolute",
    joints.Prismatic: "Slider",
    joints.Cylindrical: "Cylindrical",
    joints.Planar: "Distance",
    contacts.Parallel: "Parallel",
}
_HALF_TURN = math.pi - 1e-6


@dataclass
class Connection:
    """A host joint: its `kind`, its connectors, its properties, and the kinds of element of a Distance joint."""

    kind: str
    first: np.ndarray
    second: np.ndarray
    properties: dict[str, Any] = field(default_factory=dict)
    elements: tuple[str, str] = ("", "")


def connect(assembly: Any, joint: Joint, parts: Mapping[str, Any], blank: Any) -> Any:
    """Make `joint` of a `blank`, between its bodies' `parts`."""
    connection = _pair(joint) if type(joint) in _PAIRS else _contact(joint)
    if joint.misfit is not None:
        connection.second = inverse(transform_from_placement(joint.misfit)) @ connection.second
    ends = [parts[body] for body in joint.bodies]
    elements = [_element(part, kind) for part, kind in zip(ends, connection.elements, strict=True)]
    frames = (connection.first, connection.second)
    native = add_joint(assembly, connection.kind, ends, frames, joint.name, elements, blank, **connection.properties)
    for coordinate in filter(_zero, joint.coordinates):
        keep_zero(native, coordinate, _zero(coordinate))
    for angle in filter(has_far_limits, joint.coordinates):
        keep_limits(native, angle.limits)
    return native


def connector(joint: Joint) -> np.ndarray:
    """Return the frame of a joint's second connector."""
    return frame_at(joint.point, getattr(joint, "axis", (0, 0, 1)), getattr(joint, "x_axis", (0, 0, 0)))


def _pair(joint: Joint) -> Connection:
    """The first connector is the second one, moved back by the joint's values."""
    connection = Connection(_PAIRS[type(joint)], connector(joint), connector(joint))
    screws = [step for step in joint.steps if isinstance(step, Screw)]
    for screw, coordinate in reversed(list(zip(screws, joint.coordinates, strict=True))):
        zero = _zero(coordinate)
        connection.first = transform_from_twist(screw.twist * (zero - coordinate.value)) @ connection.first
        quantity, unit = ("Angle", math.radians(1)) if coordinate.is_angle else ("Length", 1.0)
        for end, limit in zip(("Min", "Max"), coordinate.limits, strict=True):
            if math.isfinite(limit) and not has_far_limits(coordinate):
                connection.properties |= {quantity + end: (limit - zero) / unit, f"Enable{quantity}{end}": True}
    return connection


def _zero(coordinate: Coordinate) -> float:
    """Return our value where the host's is to be 0.

    It measures angles within ±180°, and would break a range beyond. And 1.1 drops the negative lengths in 1.0's files.
    """
    low, high = coordinate.limits
    if not coordinate.is_angle:
        return min(filter(math.isfinite, (low, high, 0.0)))
    if high - low < 2 * _HALF_TURN:
        return 0.0 if max(-low, high) < _HALF_TURN else (low + high) / 2
    return 0.0 if abs(coordinate.value) < _HALF_TURN else coordinate.value - math.copysign(3.0, coordinate.value)


def has_far_limits(coordinate: Coordinate) -> bool:
    """Whether an angle has a limit more than a turn away, which the host cannot hold: it does not count turns."""
    return coordinate.is_angle and any(
        math.tau < abs(limit - _zero(coordinate)) < math.inf for limit in coordinate.limits
    )


def _contact(joint: Any) -> Connection:
    here = connector(joint)
    if isinstance(joint, contacts.LineOnPlane):
        line = frame_at(joint.point, joint.axis2)
        if not isinstance(joint, contacts.Angle):
            return Connection("Distance", here, line, elements=("Face", "Edge"))
        degrees = math.degrees(angle_between(joint.axis, joint.axis2))
        is_square = abs(degrees - 90) < 1e-9
        return (
            Connection("Perpendicular", here, line)
            if is_square
            else Connection("Angle", here, line, {"Angle": degrees})
        )
    if isinstance(joint, contacts.PointOnPlane):
        return Connection("Distance", here, here, elements=("Face", "Vertex"))
    arm = np.subtract(joint.point, joint.anchor)
    if isinstance(joint, contacts.PointOnSphere):
        length = float(np.linalg.norm(arm))
        return Connection("Distance", frame_at(joint.anchor), here, {"Distance": length}, ("Vertex", "Vertex"))
    radius = float(np.linalg.norm(cross(arm, np.array(joint.axis))))
    elements = ("Edge", "Edge" if isinstance(joint, contacts.LineOnCylinder) else "Vertex")
    return Connection("Distance", frame_at(joint.anchor, joint.axis), here, {"Distance": radius}, elements)


def _element(part: Any, kind: str) -> str:
    """Return the name of a vertex, a straight edge or a flat face of `part`; every part that we shape has each."""
    if kind in ("", "Vertex"):
        return kind and "Vertex1"
    geometry = (
        [face.Surface for face in part.Shape.Faces]
        if kind == "Face"
        else [edge.Curve if edge.Length > 1e-7 else None for edge in part.Shape.Edges]
    )
    types = [getattr(each, "TypeId", "") for each in geometry]
    return f"{kind}{types.index('Part::GeomPlane' if kind == 'Face' else 'Part::GeomLine') + 1}"
