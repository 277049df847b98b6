"""Couplings as the host's Gears, Belt, RackPinion and Screw joints."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...geometry.vectors import cross
from ...model.joints import Prismatic, Revolute
from ...model.mechanism import Coupling, Mechanism
from .connectors import connector
from .native import add_joint, frame_at

_ALIGNED = 1e-6
_PULLEY_SHARE = 0.55
"""The radii of two pulleys add up to this much of the distance between them."""


@dataclass(frozen=True, eq=False)
class Member:
    """A wheel or a rack: a `body` that turns about or slides along `axis` through `point`, on the carrier."""

    body: str
    joint: Any
    point: np.ndarray
    axis: np.ndarray
    radius: float = 0.0


@dataclass(frozen=True, eq=False)
class Transmission:
    """Two members on one `carrier`. `kind` is gears, ring (the first is internal), belt, rack or screw.

    Wheels keep the sum of radius × turn at zero, each about its own axis. A rack or a nut comes first, and
    travels backwards by the second member's radius for each radian.
    """

    name: str
    kind: str
    carrier: str
    first: Member
    second: Member


def transmission_of(mechanism: Mechanism, coupling: Coupling) -> Transmission | None:
    """Return the host's form of `coupling`, or None if it has none."""
    if len(coupling.terms) != 2 or not all(factor for _, factor in coupling.terms):
        return None
    terms = sorted(coupling.terms, key=lambda term: mechanism.coordinate(term[0]).is_angle)
    coordinates = [mechanism.coordinate(name) for name, _ in terms]
    pair: list[Any] = [mechanism.joint(coordinate.joint) for coordinate in coordinates]
    shared = set(pair[0].bodies) & set(pair[1].bodies)
    if len(shared) != 1 or not coordinates[1].is_angle:
        return None
    (carrier,) = shared
    # Each axis is turned so that both factors are positive, for the member's motion on the carrier.
    members, factors = [], []
    for joint, (_, factor) in zip(pair, terms, strict=True):
        side = joint.bodies.index(carrier)
        axis = np.array(joint.axis) * math.copysign(1, factor) * (-1) ** side
        members.append(Member(joint.bodies[1 - side], joint, np.array(joint.point), axis))
        factors.append(abs(factor))
    if coordinates[0].is_angle:
        return _wheels(mechanism, coupling.name, carrier, members, factors)
    return _feed(coupling.name, carrier, members, factors[1] / factors[0])


def add_transmission(assembly: Any, transmission: Transmission, parts: Mapping[str, Any], blank: Any) -> Any:
    """Make the host's joint for `transmission` of a `blank`."""
    first, second = transmission.first, transmission.second
    add = partial(
        add_joint, assembly, parts=(parts[first.body], parts[second.body]), label=transmission.name, blank=blank
    )
    # For a rack or a screw, the host looks for a Slider whose connector leans exactly as the first one here does.
    if transmission.kind == "rack":
        return add("RackPinion", frames=(connector(first.joint), pinion_frame(transmission)), Distance=second.radius)
    if transmission.kind == "screw":
        frame = frame_at(second.point, first.joint.axis)
        return add("Screw", frames=(frame, frame), Distance=math.tau * second.radius * float(first.axis @ second.axis))
    kind, sense = ("Belt", -1) if transmission.kind == "belt" else ("Gears", 1)
    frames = (frame_at(first.point, first.axis), frame_at(second.point, sense * second.axis))
    return add(kind, frames=frames, Distance=first.radius, Distance2=second.radius)


def pinion_frame(rack: Transmission) -> np.ndarray:
    """Return the connector of a pinion. The host couples it wrongly unless the rack's own Z axis is this one."""
    slide = rack.first.joint.axis
    return frame_at(rack.second.point, -float(rack.first.axis @ slide) * rack.second.axis, slide)


def _feed(name: str, carrier: str, members: list[Member], travel: float) -> Transmission | None:
    slider, wheel = members
    lean = abs(slider.axis @ wheel.axis)
    if not isinstance(slider.joint, Prismatic) or _ALIGNED < lean < 1 - _ALIGNED**2:
        return None
    sized = Member(wheel.body, wheel.joint, wheel.point, wheel.axis, travel)
    return Transmission(name, "rack" if lean < 0.5 else "screw", carrier, slider, sized)


def _wheels(
    mechanism: Mechanism, name: str, carrier: str, members: list[Member], factors: list[float]
) -> Transmission | None:
    if factors[1] > factors[0]:
        members, factors = members[::-1], factors[::-1]
    large, small = members
    points = _centres(large, small, mechanism.size)
    if points is None:
        return None
    distance = float(np.linalg.norm(points[1] - points[0]))
    kind, scale = "gears", distance / sum(factors)
    if large.axis @ small.axis < _ALIGNED - 1:
        is_ring = (
            factors[0] > 1.2 * factors[1] and carrier != mechanism.ground and _turns_about(mechanism, carrier, large)
        )
        kind, scale = ("ring", distance / (factors[0] - factors[1])) if is_ring else ("belt", _PULLEY_SHARE * scale)
    first, second = (
        Member(member.body, member.joint, point, member.axis, scale * factor)
        for member, point, factor in zip(members, points, factors, strict=True)
    )
    return Transmission(name, kind, carrier, first, second)


def _centres(first: Member, second: Member, size: float) -> tuple[np.ndarray, np.ndarray] | None:
    """Return a point of each axis that is off the other one: the host measures turns from the line between them."""
    if np.linalg.norm(cross(first.axis, second.axis)) < _ALIGNED:
        level = second.point - second.axis * ((second.point - first.point) @ second.axis)
        return (first.point, level) if np.linalg.norm(level - first.point) > _ALIGNED * size else None
    points = []
    for own, other in ((first, second), (second, first)):
        choices = own.point + size / 4 * np.outer([0, 1, -1], own.joint.axis)
        distances = np.linalg.norm(cross(choices - other.point, other.axis), axis=-1)
        points.append(choices[np.argmax(distances > distances.max() / 10)])
    return points[0], points[1]


def _turns_about(mechanism: Mechanism, carrier: str, wheel: Member) -> bool:
    """Whether the carrier goes round the wheel, as in a planetary train, with another wheel on the same axis."""
    hinges = [edge.joint for edge in mechanism.graph.edges[carrier] if isinstance(edge.joint, Revolute)]
    offsets = [np.linalg.norm(cross(np.array(hinge.point) - wheel.point, wheel.axis)) for hinge in hinges]
    return sum(1 for offset in offsets if offset < _ALIGNED * mechanism.size) > 1
