"""Gears, belts, racks and screws as linear couplings.

FreeCAD holds a sum of angles and travels between the two connectors constant. Along a path of joints from one
part to the other, that sum usually changes by a fixed multiple of each coordinate, and these multiples are the
coupling's terms. Where they are not fixed, a gauge measures the angles and travels themselves.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...geometry.transforms import (
    IDENTITY,
    inverse,
    move_point,
    move_vector,
    transform_from_placement,
    transform_from_twist,
)
from ...geometry.twists import move_twist, point_velocity
from ...geometry.vectors import cross
from ...messages import tr
from ...model.gauges import GearGauge, TravelGauge
from ...model.graph import Edge, JointGraph
from ...model.joints import Joint, Prismatic, Screw, as_tuple
from ...model.mechanism import Coupling
from .joint_table import LENGTH_NOISE
from .native import Connector, NativeJoint, Unreadable

COUPLING_TYPES = ("Gears", "Belt", "RackPinion", "Screw")
_TRIAL_POSES = 6
_MOST_PATHS = 8
_LINEAR = 1e-6
_PARALLEL = 1e-4


class Law(NamedTuple):
    """The changes of two coordinates of a `gauge`, each times its factor, add up to zero."""

    gauge: GearGauge | TravelGauge
    factors: dict[str, float]


def coupling_from(native: NativeJoint, graph: JointGraph) -> tuple[Coupling, Joint | None]:
    """Return the coupling of a native joint among the joints of `graph`, and the gauge that it needs, if any."""
    law = _wheels(native) if native.type in ("Gears", "Belt") else _travel(native, graph)
    if graph.link_of[native.first.body] == graph.link_of[native.second.body]:
        raise Unreadable(tr("Its two parts are fixed to each other. Give one of them a joint that lets it move."))
    islands = [island for island in graph.islands if (native.first.body in island) != (native.second.body in island)]
    if islands:
        body = native.first.body if native.first.body in islands[0] else native.second.body
        raise Unreadable(tr("No other joint ties {body!r} to the rest. Give it a bearing or a guide.", body=body))
    for path in _paths(graph, *law.gauge.bodies):
        if terms := _linear_terms(law, path):
            return Coupling(native.name, terms), None
    terms = tuple((f"{native.name}.{suffix}", factor) for suffix, factor in law.factors.items())
    return Coupling(native.name, terms), law.gauge


def _wheels(native: NativeJoint) -> Law:
    if min(abs(native.distance), abs(native.distance2)) < LENGTH_NOISE:
        raise Unreadable(tr("It has a radius of zero. Enter the radii of both wheels."))
    (axis, anchor), (axis2, point) = native.first.frame[:3, 2:].T, native.second.frame[:3, 2:].T
    if np.linalg.norm(cross(np.array([axis, axis2]), point - anchor), axis=1).min() < 100 * LENGTH_NOISE:
        raise Unreadable(
            tr("The centre of one wheel lies on the axis of the other. Put each connector in the middle of its wheel.")
        )
    bodies = (native.first.body, native.second.body)
    gauge = GearGauge(name=native.name, bodies=bodies, anchor=anchor, axis=axis, point=point, axis2=axis2)
    sense = 1 if native.type == "Gears" else -1
    return Law(gauge, {"angle1": native.distance, "angle2": sense * native.distance2})


def _travel(native: NativeJoint, graph: JointGraph) -> Law:
    is_rack = native.type == "RackPinion"
    if abs(native.distance) < LENGTH_NOISE:
        raise Unreadable(
            tr("Its pitch radius is zero. Enter the pinion's.")
            if is_rack
            else tr("Its pitch is zero. Enter the advance per turn.")
        )
    if not _slides(native.first, graph):
        native = replace(native, first=native.second, second=native.first)
    if not _slides(native.first, graph):
        raise Unreadable(
            tr("Neither of its parts has a Slider joint along its connector's Z axis. Add a Slider to the sliding one.")
        )
    sliding, turning = native.first.frame[:3], native.second.frame[:3]
    axis2 = as_tuple((turning if is_rack else sliding)[:, 2])
    if np.linalg.norm(cross(np.array(axis2), turning[:, 0])) < _PARALLEL:
        raise Unreadable(tr("Its two connectors lie across each other. Turn both Z axes along the screw."))
    gauge = TravelGauge(
        name=native.name,
        bodies=(native.first.body, native.second.body),
        point=as_tuple(turning[:, 3]),
        axis=as_tuple(sliding[:, 2]),
        axis2=axis2,
        x_axis=as_tuple(turning[:, 0]),
    )
    return Law(gauge, {"slide": 1.0, "angle": native.distance if is_rack else -native.distance / math.tau})


def _slides(connector: Connector, graph: JointGraph) -> bool:
    """Say whether the connector's part, or one fixed to it, has a Slider along the connector's axis."""
    joints = (edge.joint for body in graph.rigid_groups[graph.link_of[connector.body]] for edge in graph.edges[body])
    axes = (np.array(joint.axis) for joint in joints if isinstance(joint, Prismatic))
    return any(abs(axis @ connector.frame[:3, 2]) > math.cos(math.radians(5)) for axis in axes)


def _paths(graph: JointGraph, start: str, end: str) -> Iterator[list[Edge]]:
    """Yield a few short paths of moving joints from the link of `start` to that of `end`, the shortest first."""
    waiting: deque[tuple[int, list[Edge]]] = deque([(graph.link_of[start], [])])
    visits = [0] * len(graph.rigid_groups)
    while waiting:
        link, path = waiting.popleft()
        visits[link] += 1
        if visits[link] > _MOST_PATHS:
            continue
        if link == graph.link_of[end]:
            yield path
            continue
        passed = {link, *(graph.link_of[edge.start] for edge in path)}
        edges = (edge for body in graph.rigid_groups[link] for edge in graph.edges[body])
        waiting += ((graph.link_of[e.end], [*path, e]) for e in edges if graph.link_of[e.end] not in passed)


def _linear_terms(law: Law, path: list[Edge]) -> tuple[tuple[str, float], ...]:
    """Return the law as multiples of the path's coordinates, or nothing if these vary from pose to pose."""
    if not all(isinstance(step, Screw) for edge in path for step in edge.joint.steps):
        return ()
    names, twists, carried = _trial_poses(path)
    gauge = law.gauge
    rates = (
        _gear_rates(gauge, twists, carried) if isinstance(gauge, GearGauge) else _travel_rates(gauge, twists, carried)
    )
    shares = np.array(list(law.factors.values()))[:, None, None] * rates
    factors, noise = shares.sum(axis=0), _LINEAR * np.abs(shares[:, 0]).max()
    if not np.ptp(factors, axis=0).max() <= noise:
        return ()
    return tuple((name, float(f"{f:.12g}")) for name, f in zip(names, factors[0], strict=True) if abs(f) > noise)


def _trial_poses(path: list[Edge]) -> tuple[list[str], np.ndarray, np.ndarray]:
    """Pose the path as an open chain with its joints closed: first as given, then at random.

    Return the names of its n coordinates, their twists (poses, n, 6), and its end's displacement (poses, 4, 4).
    """
    random = np.random.default_rng(0)
    carried = np.broadcast_to(IDENTITY, (_TRIAL_POSES, 4, 4))
    names, twists = [], []
    for edge in path:
        joint = edge.joint
        closing = IDENTITY if joint.misfit is None else transform_from_placement(joint.misfit)
        carried = carried if edge.sign > 0 else carried @ inverse(closing)
        for coordinate, twist in list(zip(joint.coordinates, edge.sign * joint.twists, strict=True))[:: edge.sign]:
            names.append(coordinate.name)
            twists.append(move_twist(carried, twist))
            changes = np.append(0, random.uniform(-1, 1, _TRIAL_POSES - 1)) * (math.pi if coordinate.is_angle else 100)
            carried = carried @ transform_from_twist(changes[:, None] * twist)
        carried = carried @ closing if edge.sign > 0 else carried
    return names, np.stack(twists, axis=1), carried


def _gear_rates(gauge: GearGauge, twists: np.ndarray, carried: np.ndarray) -> np.ndarray:
    """Return the rates (2, poses, n) of `angle1` and `angle2` under each twist of the second wheel."""
    anchor, axis = np.array(gauge.anchor), np.array(gauge.axis)
    point, axis2 = move_point(carried, gauge.point)[:, None], move_vector(carried, gauge.axis2)[:, None]
    first = -_bearing_rate(axis, point - anchor, point_velocity(twists, point))
    return np.array([first, _bearing_rate(axis2, anchor - point, point_velocity(twists, anchor))])


def _travel_rates(gauge: TravelGauge, twists: np.ndarray, carried: np.ndarray) -> np.ndarray:
    """Return the rates (2, poses, n) of `slide` and `angle` under each twist of the turning part."""
    point, x_axis = move_point(carried, gauge.point)[:, None], move_vector(carried, gauge.x_axis)[:, None]
    slide = point_velocity(twists, point) @ np.array(gauge.axis)
    return np.array([slide, _bearing_rate(np.array(gauge.axis2), x_axis, cross(twists[..., :3], x_axis))])


def _bearing_rate(axis: np.ndarray, arm: np.ndarray, velocity: np.ndarray) -> np.ndarray:
    """Return how fast `arm`, whose tip has `velocity`, swings about the unit `axis`."""
    tangent = cross(axis, arm)
    return (tangent * velocity).sum(axis=-1) / (tangent * tangent).sum(axis=-1)
