"""The Denavit-Hartenberg table of a serial arm, read off its axes."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ...geometry.transforms import (
    IDENTITY,
    inverse,
    move_point,
    move_vector,
    transform_from_parts,
    transform_from_placement,
)
from ...geometry.vectors import cross, perpendicular
from ...messages import InputError, tr
from ...model.dh import CONVENTIONS, DhRow
from ...model.joints import Coordinate, Helical, Joint, Screw
from ...model.mechanism import Mechanism, Point
from ..assembling import as_meant
from .chain import point_named

_PARALLEL = 1e-6  # a smaller angle would put the common normal kilometres away


@dataclass(frozen=True, eq=False)
class DhTable:
    """A row for each of the `joints`, in the given pose. Its `theta` or `d` is the joint's value plus its offset.

    `base` (4, 4) is frame 0 in the world, and `tool` is the frame of the `point` as seen from the last frame.
    """

    convention: str
    point: str
    joints: tuple[str, ...]
    rows: tuple[DhRow, ...]
    offsets: tuple[float, ...]
    base: np.ndarray
    tool: np.ndarray

    @property
    def matrices(self) -> np.ndarray:
        """Each joint's frame (n, 4, 4) as seen from the one before."""
        return np.array([row.transform(self.convention) for row in self.rows])

    @property
    def frames(self) -> np.ndarray:
        """Frames 0 to n (n + 1, 4, 4) in the world."""
        return np.array(list(accumulate(self.matrices, np.matmul, initial=self.base)))

    @property
    def tool_frame(self) -> np.ndarray:
        """The tool's frame (4, 4) in the world."""
        return self.frames[-1] @ self.tool


class _Axis(NamedTuple):
    coordinate: Coordinate
    point: np.ndarray
    direction: np.ndarray


def check_convention(convention: str) -> None:
    if convention not in CONVENTIONS:
        raise InputError(tr("There is no convention {name!r}. Choose standard or modified.", name=convention))


def dh_table(mechanism: Mechanism, point: str | None = None, convention: str = "standard") -> DhTable:
    """Return the table of the chain from the ground to the named `point`; with none, to the end of the longest chain.

    Where there is a choice, frames go to the joints' points, and an offset is 0 if it can be; if not, `a` is positive.
    """
    check_convention(convention)
    mechanism = as_meant(mechanism)
    end = point_named(mechanism, point) if point or len(mechanism.points) == 1 else _end_of_arm(mechanism)
    axes, tiny = _axes(mechanism, end), 1e-9 * mechanism.size
    world_from_tool = transform_from_placement([*end.point, *end.orientation])
    frame = base = _first_frame(axes[0])
    rows = []
    for axis, following in zip(axes, [*axes[1:], None], strict=True):
        if following is None:
            row = _last_row(axis, inverse(frame) @ world_from_tool, convention, tiny)
        else:
            row = _row(axis, following, inverse(frame), convention, tiny)
        rows.append(row)
        frame = frame @ row.transform("standard")
    if convention == "modified":
        base, rows = _modified(base, rows, tiny)
    offsets = [_variable(row) - axis.coordinate.value for row, axis in zip(rows, axes, strict=True)]
    for index, (axis, offset) in enumerate(zip(axes, offsets, strict=True)):
        low, high = axis.coordinate.limits
        rows[index] = replace(rows[index], limits=(low + offset, high + offset))
    names = tuple(axis.coordinate.name for axis in axes)
    return DhTable(convention, end.name, names, tuple(rows), tuple(offsets), base, inverse(frame) @ world_from_tool)


def _variable(row: DhRow) -> float:
    return row.theta if row.type == "revolute" else row.d


def _end_of_arm(mechanism: Mechanism) -> Point:
    """Return a named point on the link that most joints carry, or else the point of its own joint."""
    graph = mechanism.graph

    def joints_to(body: str) -> list[Joint]:
        return [edge.joint for edge in graph.path(mechanism.ground, body) if edge.joint.freedoms]

    body = max(mechanism.bodies, key=lambda body: len(joints_to(body)))
    if not joints_to(body):
        raise InputError(tr("No joint of this mechanism moves, so it has no DH table. Add the arm's joints."))
    named = (point for point in mechanism.points if graph.link_of[point.body] == graph.link_of[body])
    return next(named, Point(body, body, joints_to(body)[-1].point))


def _axes(mechanism: Mechanism, end: Point) -> list[_Axis]:
    axes = []
    for edge in mechanism.graph.path(mechanism.ground, end.body):
        joint = edge.joint
        screws = [step for step in joint.steps if isinstance(step, Screw)]
        if len(screws) < len(joint.steps) or isinstance(joint, Helical) or joint.freedoms == 6:
            message = tr("A DH table has only hinges and slides, and {joint} is a {type} joint. Make it of those.")
            raise InputError(message.format(joint=joint.name, type=joint.type))
        for coordinate, (_, twist) in list(zip(joint.coordinates, screws, strict=True))[:: edge.sign]:
            direction, point = twist[:3] if coordinate.is_angle else twist[3:], np.array(joint.point)
            point += cross(twist[:3], twist[3:] + cross(twist[:3], point))  # onto the axis, if it is not there
            axes.append(_Axis(coordinate, point, edge.sign * direction))
    if not axes:
        raise InputError(tr("No joint moves {point}. Choose a point at the end of the arm.", point=end.name))
    return axes


def _first_frame(axis: _Axis) -> np.ndarray:
    """Return the frame on the first axis that is most like the world's."""
    z = axis.direction
    x = np.eye(3)[0] if abs(z[0]) < 1e-12 else perpendicular(z)
    return transform_from_parts(np.column_stack([x, cross(z, x), z]), axis.point - axis.point @ z * z)


def _row(axis: _Axis, following: _Axis, frame_from_world: np.ndarray, convention: str, tiny: float) -> DhRow:
    """Return the standard row that leads along the common normal, from a frame on `axis` to one on the next."""
    point, direction = move_point(frame_from_world, following.point), move_vector(frame_from_world, following.direction)
    sine = math.hypot(*direction[:2])
    if sine > _PARALLEL:
        height = point[2] - direction[2] * (point[:2] @ direction[:2]) / sine**2
        theta = _theta(axis, math.atan2(direction[0], -direction[1]), point, tiny)
    else:
        height = (point if convention == "standard" else move_point(frame_from_world, axis.point))[2]
        theta = _theta(axis, _bearing(point, tiny), point, tiny)
    return _row_along(axis, theta, height, point, direction)


def _last_row(axis: _Axis, tool: np.ndarray, convention: str, tiny: float) -> DhRow:
    """Return the row that ends in the `tool` frame, as seen from a frame on `axis`; if none can, at its origin."""
    origin, theta = tool[:3, 3], math.atan2(tool[1, 0], tool[0, 0])
    theta += math.tau * round((_value(axis) - theta) / math.tau)
    exact = _row_along(axis, theta, origin[2], origin, tool[:3, 2])
    exact = exact if convention == "standard" else replace(exact, a=0.0, alpha=0.0)
    if _are_same(exact.transform("standard"), tool, tiny):
        return exact
    theta = _theta(axis, _bearing(origin, tiny), origin, tiny)
    row = _row_along(axis, theta, origin[2], origin, IDENTITY[2, :3])
    return row if convention == "standard" else replace(row, a=0.0)


def _row_along(axis: _Axis, theta: float, height: float, point: np.ndarray, direction: np.ndarray) -> DhRow:
    x, y = np.array([[math.cos(theta), math.sin(theta), 0], [-math.sin(theta), math.cos(theta), 0]])
    alpha = math.atan2(round(-direction @ y, 14) + 0.0, direction[2])
    return DhRow("revolute" if axis.coordinate.is_angle else "prismatic", theta, float(height), float(point @ x), alpha)


def _value(axis: _Axis) -> float:
    return axis.coordinate.value if axis.coordinate.is_angle else 0.0


def _bearing(point: np.ndarray, tiny: float) -> float | None:
    return math.atan2(point[1], point[0]) if math.hypot(*point[:2]) > tiny else None


def _theta(axis: _Axis, line: float | None, point: np.ndarray, tiny: float) -> float:
    """Return the angle of the normal along `line`: the joint's own value if that will do, else towards `point`."""
    value = _value(axis)
    if line is None:
        return value
    theta = line + math.pi * math.floor((value - line) / math.pi + 0.5 + 1e-9)
    faces_away = point[0] * math.cos(theta) + point[1] * math.sin(theta) < -tiny
    if faces_away and axis.coordinate.is_angle and abs(theta - value) > 1e-6:
        return theta - math.copysign(math.pi, theta - value)
    return theta


def _modified(first: np.ndarray, rows: list[DhRow], tiny: float) -> tuple[np.ndarray, list[DhRow]]:
    """Return the base and the rows with each `a` and `alpha` moved one row on. The base is the world if it can be."""
    lead = DhRow("revolute", a=float(first[0, 3]), alpha=math.atan2(first[2, 1], first[1, 1]))
    base, lead = (IDENTITY, lead) if _are_same(lead.transform("standard"), first, tiny) else (first, DhRow("revolute"))
    return base, [
        replace(row, a=before.a, alpha=before.alpha) for before, row in zip([lead, *rows], rows, strict=False)
    ]


def _are_same(first: np.ndarray, second: np.ndarray, tiny: float) -> bool:
    difference = np.abs(first - second)
    return bool(difference[:3, :3].max() < 1e-9 and difference[:3, 3].max() < tiny)
