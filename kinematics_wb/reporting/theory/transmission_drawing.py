"""The transmission angle, the mechanical advantage from the poles, lock positions and loads, on the model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...analysis.axes import screw_axes
from ...analysis.influence import is_point
from ...analysis.links import links_of
from ...analysis.motion import Motion
from ...analysis.plane import plane_of, plane_of_joints
from ...analysis.singularities import INPUT, MOBILITY, OUTPUT, Singularity
from ...analysis.transmission import Transmission
from ...geometry.transforms import move_point, move_vector
from ...geometry.vectors import cross, perpendicular, unit
from ...messages import tr
from ...model.units import inner_unit
from ..drawing import Arrow, Drawing, Item, Label, Marker, Polyline, Role
from .sketch import brief, checked_layers, closed, line_through, link_corners, mark
from .transmission_report import Duty, Figures, effort_text

LAYERS = ("angle", "poles", "locks")
SINGULAR_ROLES = {INPUT: Role.BAD, OUTPUT: Role.WARNING, MOBILITY: Role.RELATIVE}
_ARC, _ARROW = 0.16, 0.35  # in sizes of the mechanism


def lock_drawing(motion: Motion, found: Sequence[Singularity]) -> Drawing:
    """Draw the linkage's outline in each singular pose."""
    mechanism, items = motion.mechanism, list[Item]()
    captions = {INPUT: tr("Input locks"), OUTPUT: tr("Output stalls"), MOBILITY: tr("Increased mobility")}
    for each in found:
        still, role = motion.at(each.time), SINGULAR_ROLES[each.kind]
        links = link_corners(mechanism, still.displacements[0], with_named=False)
        style: dict[str, Any] = {"dashed": True, "width": 2.0, "role": role, "caption": captions[each.kind]}
        items += [Polyline(closed(own), **style) for own in links[1:]]
        joint = mechanism.joint(each.drive.joint)
        driven = links[max(links_of(mechanism.graph).link_of[body] for body in joint.bodies)]
        pin = driven[np.linalg.norm(driven - still.point(joint.bodies[1], joint.point).position, axis=1).argmax()]
        value = brief(each.at / inner_unit(each.drive)) + ("°" if each.drive.is_angle else " mm")
        items.append(Marker(pin, label=value, role=role))
    return Drawing(*items)


def transmission_overlay(motion: Motion, frame: int, duty: Duty, layers: Sequence[str], locks: Drawing) -> Drawing:
    """Draw some `LAYERS` and the loads, and give the frame's figures in the note. `locks` is from `lock_drawing`."""
    figures = Figures(motion.at(motion.time[frame]), duty)
    mechanism, items = figures.mechanism, list[Item]()
    advantage = brief(abs(figures.advantage[0])) + figures.advantage_units
    notes = [tr("Advantage at {output}: {value}", output=figures.output, value=advantage)]
    if "angle" in checked_layers(layers, LAYERS):
        items += _angle(figures.transmission, mechanism.centre, mechanism.size) if figures.transmission else []
        notes += figures.remarks
    if "poles" in layers:
        items += _poles(figures, notes)
    items += _loads(figures, duty)
    for joint, (effort,) in figures.efforts.items():
        notes.append(
            tr("{joint} holds the loads with {effort}.", joint=joint, effort=effort_text(mechanism, joint, effort))
        )
    return Drawing(*items, note="\n".join(notes)) + (locks if "locks" in layers else Drawing())


def _angle(found: Transmission, centre: np.ndarray, size: float) -> Iterator[Item]:
    """Draw the angle between the line of force and the nearest line square to the travel, on the inner side."""
    (point,), (force,), (travel,), (angle,) = found[1:]
    force, travel = unit(force), unit(travel)
    travel = travel * np.sign(force @ travel or 1)
    square = force - travel * (force @ travel)
    square = unit(square) if np.linalg.norm(square) > 1e-9 else perpendicular(travel)
    angles = np.linspace(0, angle, 25)[:, None]
    spokes = np.cos(angles) * square + np.sin(angles) * travel
    arc = point + _ARC * size * spokes * np.sign(spokes[12] @ (centre - point) or 1)
    yield Label(arc[12], f"μ = {np.degrees(angle):.1f}°", role=Role.GOOD)
    wedge = np.vstack([point, arc, point])
    yield Polyline(wedge, width=3.0, role=Role.GOOD, caption=tr("Transmission angle"))
    yield Arrow(point, _ARROW * size * force, role=Role.FORCE, caption=tr("Line of the driving force"))
    yield Arrow(point, _ARROW * size * travel, role=Role.VELOCITY, caption=tr("Line of travel"))


def _poles(figures: Figures, notes: list[str]) -> Iterator[Item]:
    """Draw the three centres of the input, the output and their base. Both links move alike at their common one."""
    mechanism, link_of, now = figures.mechanism, figures.mechanism.graph.link_of, figures.motion.instant(0)
    plane = plane_of_joints(mechanism) or plane_of(mechanism, now.twists)
    names = [] if is_point(mechanism, figures.output) else [figures.drive.name, figures.output]
    joints = [mechanism.joint(mechanism.coordinate(name).joint) for name in names]
    bodies = [{link_of[body]: body for body in joint.bodies} for joint in joints]
    if plane is None or len(bodies) < 2 or len(shared := bodies[0].keys() & bodies[1].keys()) != 1:
        notes.append(tr("The construction from the poles needs a planar linkage, and two joints on one link."))
        return
    (link,) = shared
    base, (driving, driven) = bodies[0][link], (own[sum(own) - link] for own in bodies)
    pairs = [(base, driving), (base, driven), (driving, driven)]
    axes = screw_axes(now, pairs)
    poles = [None if axis.point is None else plane.point(plane.flat(axis.point)) for axis in axes]
    for index, joint in enumerate(joints):  # a hinge that pauses is still the centre
        if joint.type == "revolute":
            poles[index] = plane.point(plane.flat(figures.motion.point(base, joint.point).position[0]))
    *pivots, common = poles
    if common is None:
        notes.append(tr("The common pole is at infinity."))
        return
    caption = tr("Common pole of {first} and {second}", first=driving, second=driven)
    yield mark(mechanism, common, "centre", "", Role.RELATIVE, caption)
    yield from line_through(
        [pole for pole in poles if pole is not None], 0.1 * mechanism.size, Role.RELATIVE, dashed=True
    )
    for row, (pivot, name, role) in enumerate(zip(pivots, "ab", (Role.MOVING, Role.FIXED), strict=True), start=1):
        if pivot is not None and (length := float(np.linalg.norm(common - pivot))) > 1e-6 * mechanism.size:
            aside = cross(plane.normal, (pivot - common) / length) * mechanism.size * 0.13 * row
            aside *= np.sign(aside @ (pivot - mechanism.centre) or 1)
            yield Polyline(np.array([common, common + aside, pivot + aside, pivot]), width=1.5, role=role)
            yield Label((common + pivot) / 2 + aside, f"{name} = {brief(length)} mm", role=role)
    formula = {(True, True): "b / a", (True, False): "1 / a", (False, True): "b"}
    if key := formula.get((pivots[0] is not None, pivots[1] is not None)):
        notes.append(tr("From the poles, it is {formula}.", formula=key))


def _loads(figures: Figures, duty: Duty) -> Iterator[Item]:
    """Draw forces to one scale, and the torques and efforts as they act."""
    mechanism, displacements = figures.mechanism, figures.motion.displacements[0]
    length, strongest = _ARROW * mechanism.size, max((np.linalg.norm(load.force) for load in duty.loads), default=0)
    for load in duty.loads:
        point = move_point(displacements[mechanism.body_index(load.body)], load.point)
        if force := float(np.linalg.norm(load.force)):
            arrow = np.multiply(load.force, length / strongest)
            yield Arrow(point, arrow, f"{brief(force)} N", role=Role.ACCELERATION, caption=tr("Load"))
        if torque := float(np.linalg.norm(load.torque)):
            yield from _twirl(point, unit(load.torque), length, f"{brief(torque)} N·mm", Role.ACCELERATION, tr("Load"))
    efforts = [(joint, effort, Role.AXIS, tr("Holding effort")) for joint, (effort,) in figures.efforts.items()]
    efforts += [(joint, effort, Role.ACCELERATION, tr("Load")) for joint, effort in duty.joint_loads.items()]
    for name, effort, role, caption in efforts:
        coordinate = mechanism.coordinate(name)
        joint = mechanism.joint(coordinate.joint)
        if joint.freedoms == 1 and np.isfinite(effort) and effort:
            carried, twist = displacements[mechanism.body_index(joint.bodies[1])], np.sign(effort) * joint.twists[0]
            point, label = move_point(carried, joint.point), effort_text(mechanism, name, abs(effort))
            if coordinate.is_angle:
                yield from _twirl(point, move_vector(carried, twist[:3]), length, label, role, caption)
            else:
                yield Arrow(point, length * move_vector(carried, twist[3:]), label, role=role, caption=caption)


def _twirl(point: np.ndarray, axis: np.ndarray, length: float, label: str, role: Role, caption: str) -> Iterator[Item]:
    """Draw a torque as an arrow that curls about its axis."""
    angles, across = np.linspace(0, 1.5 * np.pi, 28)[:, None], perpendicular(axis)
    arc = point + length / 3 * (np.cos(angles) * across + np.sin(angles) * cross(axis, across))
    yield Polyline(arc, smooth=True, role=role)
    yield Arrow(arc[-1], 5 * (arc[-1] - arc[-2]), label, role=role, caption=caption)
