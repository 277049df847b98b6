"""FreeCAD's joint types, and the joints of ours that they become."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...geometry.transforms import placement_from_transform
from ...messages import tr
from ...model import contacts, joints
from ...model.joints import UNLIMITED, Joint, Limits
from .closing import Rule, aligned, at_angle, free, from_axis, from_origin, from_plane, squared
from .native import NativeJoint, Unreadable

LENGTH_NOISE = 1e-5
ANGLE_NOISE = 1e-7
"""Gaps below these, in millimetres and radians, are what FreeCAD's solver and its files leave by rounding."""
_LIMIT_NOISE = 1e-5


class Form(NamedTuple):
    """A class of joint, the rules that close it, and what FreeCAD calls its first coordinates."""

    kind: type[Joint]
    rotation: Rule
    origin: Rule
    coordinates: tuple[str, ...] = ()


_BALL = Form(joints.Spherical, free, from_origin(0))
_CYLINDRICAL = Form(joints.Cylindrical, aligned, from_axis(0), ("angle", "slide"))
_PARALLEL = Form(contacts.Parallel, aligned, free)


def _between_points(distance: float) -> Form:
    return Form(contacts.PointOnSphere, free, from_origin(distance)) if abs(distance) > LENGTH_NOISE else _BALL


def _between_axes(distance: float) -> Form:
    return Form(contacts.LineOnCylinder, aligned, from_axis(distance)) if abs(distance) > LENGTH_NOISE else _CYLINDRICAL


def _axis_to_point(distance: float) -> Form:
    if abs(distance) > LENGTH_NOISE:
        return Form(contacts.PointOnCylinder, free, from_axis(distance))
    return Form(contacts.PointOnLine, free, from_axis(0), ("slide",))


def _plane_to_point(height: float) -> Form:
    return Form(contacts.PointOnPlane, free, from_plane(height), ("x", "y"))


def _plane_to_axis(height: float) -> Form:
    return Form(contacts.LineOnPlane, at_angle(math.pi / 2), from_plane(height), ("x", "y"))


def _between_planes(height: float) -> Form:
    return Form(joints.Planar, aligned, from_plane(height), ("x", "y", "angle"))


# The pairs of elements that FreeCAD tells apart. It takes any other pair for two planes.
_DISTANCES: dict[tuple[str, str], Callable[[float], Form]] = {
    ("point", "point"): _between_points,
    ("sphere", "point"): _between_points,
    ("sphere", "sphere"): _between_points,
    ("line", "line"): _between_axes,
    ("line", "circle"): _between_axes,
    ("circle", "circle"): _between_axes,
    ("cylinder", "cylinder"): _between_axes,
    ("cylinder", "torus"): _between_axes,
    ("line", "point"): _axis_to_point,
    ("cylinder", "point"): _axis_to_point,
    ("cylinder", "sphere"): _axis_to_point,
    ("torus", "sphere"): _axis_to_point,
    ("plane", "point"): _plane_to_point,
    ("plane", "sphere"): _plane_to_point,
    ("circle", "point"): _plane_to_point,
    ("curve", "point"): _plane_to_point,
    ("plane", "line"): _plane_to_axis,
    ("plane", "cylinder"): _plane_to_axis,
}
# FreeCAD measures from whichever element comes earlier here, whatever the order of the references.
_PRECEDENCE = ("plane", "cylinder", "cone", "torus", "sphere", "surface", "line", "circle", "curve", "point")


def _distance(native: NativeJoint) -> Form:
    first, second = native.first.element, native.second.element
    pair = (first.kind, second.kind)
    if pair not in _DISTANCES:
        return _between_planes(native.distance)
    radii = 0 if pair == ("circle", "point") else first.radius + second.radius
    distance = native.distance + radii
    return _DISTANCES[pair](max(distance, 0) if pair == ("point", "point") else distance)


def _angle(angle: float) -> Form:
    between = abs(math.remainder(angle, math.tau))
    if between < ANGLE_NOISE:
        return _PARALLEL
    if math.pi - between < ANGLE_NOISE:
        return _PARALLEL._replace(rotation=at_angle(math.pi))
    return Form(contacts.Angle, at_angle(between), free)


FORMS: dict[str, Callable[[NativeJoint], Form]] = {
    "Fixed": lambda _: Form(joints.Fixed, squared, from_origin(0)),
    "Revolute": lambda _: Form(joints.Revolute, aligned, from_origin(0), ("angle",)),
    "Slider": lambda _: Form(joints.Prismatic, squared, from_axis(0), ("slide",)),
    "Cylindrical": lambda _: _CYLINDRICAL,
    "Ball": lambda _: _BALL,
    "Distance": _distance,
    "Parallel": lambda _: _PARALLEL,
    "Perpendicular": lambda _: _angle(math.pi / 2),
    "Angle": lambda native: _angle(native.angle),
}


def joint_from(native: NativeJoint) -> Joint:
    """Return our joint, in the saved pose, for one that is no coupling."""
    if native.type not in FORMS:
        raise Unreadable(tr("Its type, {type}, is unknown to this workbench. Update the add-on.", type=native.type))
    native = _in_order(native)
    form = FORMS[native.type](native)
    first, second, first_from_second = native.first.frame, native.second.frame, native.first_from_second
    first_from_closed = first_from_second.copy()
    first_from_closed[:3, :3] = form.rotation(first_from_second[:3, :3])
    first_from_closed[:3, 3] = form.origin(first_from_second[:3, 3])
    closed = first @ first_from_closed
    gap = np.abs(first_from_closed - first_from_second)
    is_open = gap[:3, 3].max() > LENGTH_NOISE or gap[:3, :3].max() > ANGLE_NOISE
    geometry: dict[str, Any] = {"point": closed[:3, 3], "axis2": closed[:3, 2]}
    geometry |= {"anchor": first[:3, 3], "axis": first[:3, 2], "x_axis": first[:3, 0]}
    return form.kind(
        name=native.name,
        bodies=(native.first.body, native.second.body),
        values=tuple(_value(native, name, first_from_closed) for name in form.coordinates),
        limits=tuple(native.limits.get(name, UNLIMITED) for name in form.coordinates),
        misfit=tuple(placement_from_transform(closed @ np.linalg.inv(second))) if is_open else None,
        **{key: geometry[key] for key in (*form.kind.points, *form.kind.directions)},
    )


def _in_order(native: NativeJoint) -> NativeJoint:
    kinds = native.first.element.kind, native.second.element.kind
    if set(kinds) <= set(_PRECEDENCE) and _PRECEDENCE.index(kinds[0]) > _PRECEDENCE.index(kinds[1]):
        return replace(native, first=native.second, second=native.first)
    return native


def _value(native: NativeJoint, coordinate: str, first_from_second: np.ndarray) -> float:
    """Return a coordinate as FreeCAD measures it, and on its limit if only rounding puts it beyond."""
    low, high = limits = native.limits.get(coordinate, UNLIMITED)
    if coordinate == "angle":
        value = _unwrapped(math.atan2(first_from_second[1, 0], first_from_second[0, 0]), limits)
    else:
        value = float(first_from_second[("x", "y", "slide").index(coordinate), 3])
    within = min(max(value, low), high)
    return within if abs(within - value) < _LIMIT_NOISE else value


def _unwrapped(angle: float, limits: Limits) -> float:
    """Return `angle` in (-π, π], unless another turn agrees better with the limits."""
    low, high = limits
    angle += math.tau * (angle < ANGLE_NOISE - math.pi)
    if math.isfinite(high - low):
        other = angle + math.tau * round(((low + high) / 2 - angle) / math.tau)
    else:
        other = angle + math.tau * (angle < -math.pi / 2)  # FreeCAD's solver counts from -90° to 270°
    return min(angle, other, key=lambda value: max(low - value, value - high, _LIMIT_NOISE))
