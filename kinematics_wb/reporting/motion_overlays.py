"""The overlays that every motion has: instant centres or screw axes, and the traces of points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Literal

import numpy as np

from ..analysis.axes import ScrewAxis, screw_axes
from ..analysis.instant import Instant
from ..analysis.motion import Motion
from ..geometry.transforms import move_point
from ..geometry.twists import point_velocity
from ..geometry.vectors import cross, unit
from ..messages import tr
from ..model.joints import Revolute
from ..model.mechanism import Mechanism
from .drawing import Arrow, Drawing, Item, Marker, Polyline, Role

Pairs = Literal["ground", "selection", "all"]

_WOBBLE, _ALIKE = 1e-4, 1e-6
"""As shares of the fastest motion: how much may leave a plane, and how much two that count as one may differ."""
_ASKEW = 0.05
"""A hinge that leans further than this, in radians, makes a mechanism spatial even while it stands still."""
_FAR, _ARROW, _HALF_AXIS = 5.0, 0.35, 0.55
"""Lengths, in sizes of the mechanism. An axis that is further away than `_FAR` is shown as a direction."""
_MOST_PAIRS = 300


def axes_overlay(motion: Motion, frame: int, pairs: Pairs = "ground", bodies: Sequence[str] = ()) -> Drawing:
    """Draw the axes at a frame."""
    return axes_drawing(motion.instant(frame), pairs, bodies)


def axes_drawing(instant: Instant, pairs: Pairs, bodies: Sequence[str]) -> Drawing:
    """Draw the centres or axes of an instant.

    `pairs` says which. The `selection` is one of `bodies` against every other link, or several among themselves;
    `ground` adds every link against the ground.
    """
    chosen = _chosen_pairs(instant.given, pairs, bodies)
    note = tr("Showing {shown} of {count} pairs. Select parts to see others.", shown=_MOST_PAIRS, count=len(chosen))
    axes = [axis for axis in screw_axes(instant, chosen[:_MOST_PAIRS]) if axis.kind != "rest"]
    return Drawing(
        *(_axis_items(instant, _merged(axes, instant.given.size)) if axes else ()),
        note=note * (len(chosen) > _MOST_PAIRS),
    )


def trace_overlay(motion: Motion, frame: int, points: Sequence[str]) -> Drawing:
    """Draw the whole path of each of the named `points`, and where it is at the frame."""
    items: list[Item] = []
    for point in map(motion.mechanism.point, points):
        path = move_point(motion.displacements[:, motion.mechanism.body_index(point.body)], point.point)
        items.append(Polyline(path, smooth=True, width=2.5, role=Role.TRACE, caption=tr("Trace of a point")))
        items.append(Marker(path[frame], label=point.name, role=Role.TRACE))
    return Drawing(*items)


def _chosen_pairs(mechanism: Mechanism, pairs: Pairs, bodies: Sequence[str]) -> list[tuple[str, str]]:
    """Return pairs of bodies that stand for their links, the ground's first and the ground first in them."""
    link_of = mechanism.graph.link_of
    selected = {link_of[body]: body for body in bodies if body in link_of}
    names = {link_of[body]: body for body in reversed(mechanism.bodies)} | selected
    links = range(len(names))
    chosen = [] if pairs == "selection" else [(0, link) for link in links[1:]]
    if len(selected) == 1:
        (own,) = selected
        chosen += [(min(own, link), max(own, link)) for link in links if link != own]
    chosen += combinations(sorted(selected), 2)
    if pairs == "all":
        chosen += combinations(links, 2)
    return [(names[first], names[second]) for first, second in dict.fromkeys(chosen)]


def _merged(axes: list[ScrewAxis], size: float) -> list[list[ScrewAxis]]:
    """Gather the axes of links that move as one, as the parts beyond a still joint do."""
    twists = np.array([axis.twist for axis in axes]) * np.repeat([size, 1], 3)
    keys = np.round(twists / (_ALIKE * np.abs(twists).max())).astype(int).tolist()
    groups: dict[tuple[str | int, ...], list[ScrewAxis]] = {}
    for axis, key in zip(axes, keys, strict=True):
        groups.setdefault((axis.bodies[0], *key), []).append(axis)
    return list(groups.values())


def _axis_items(instant: Instant, groups: list[list[ScrewAxis]]) -> Iterator[Item]:
    axes = [group[0] for group in groups]
    mechanism, normal = instant.given, _common_normal(instant)
    size, link_of = mechanism.size, mechanism.graph.link_of
    movers = [axis.bodies[1] for axis in axes]
    displacements = instant.displacements[list(map(mechanism.bodies.index, movers))]
    middles = move_point(displacements, _link_middles(mechanism)[[link_of[body] for body in movers]])
    directions = np.array([axis.direction for axis in axes])
    points = np.array([mechanism.centre if axis.point is None else axis.point for axis in axes])
    # Of each axis, the point beside the part in a plane, and the one beside the whole mechanism in space.
    beside = mechanism.centre if normal is None else middles
    points += directions * np.sum((beside - points) * directions, axis=1, keepdims=True)
    distances = (np.linalg.norm(points - middles, axis=1) / size).tolist()

    noun = tr("Screw axis") if normal is None else tr("Instant centre")
    grounded = Role.AXIS, tr("{axis}, relative to {ground}", axis=noun, ground=mechanism.ground)
    between = Role.RELATIVE, tr("{axis} between two moving parts", axis=noun)
    hinged = {link for links in _hinges(mechanism) if 0 in links for link in links}
    rows = zip(groups, middles, points, directions, distances, strict=True)
    for (axis, *alike), middle, point, direction, distance in rows:
        first, second = axis.bodies
        (role, caption), name = (between, f"{first} / {second}") if link_of[first] else (grounded, second)
        name += f" +{len(alike)}" * bool(alike)
        if axis.kind == "translation":
            towards = direction if normal is None else cross(normal, direction)
            label = tr("{name} slides", name=name) if normal is None else f"{name} ∞"
            yield Arrow(middle, _ARROW * size * towards, label, dashed=True, role=role)
        elif distance > _FAR:
            label = tr("{name} (far)", name=name)
            yield Arrow(middle, _ARROW / distance * (point - middle), label, dashed=True, role=role)
        elif normal is None:
            half = _HALF_AXIS * size * direction
            yield Arrow(point - half, 2 * half, name, role=role, caption=caption)
        else:
            anchor = None if link_of[first] or link_of[second] in hinged else middle
            yield Marker(point, "centre", name, anchor, role=role, caption=caption)


def _hinges(mechanism: Mechanism) -> list[list[int]]:
    """Return the two links of each revolute joint."""
    link_of = mechanism.graph.link_of
    return [[link_of[body] for body in joint.bodies] for joint in mechanism.joints if joint.type == "revolute"]


def _link_middles(mechanism: Mechanism) -> np.ndarray:
    """Return the middle (L, 3) of each link's joints, in the given pose."""
    joints, link_of = [joint for joint in mechanism.joints if joint.freedoms], mechanism.graph.link_of
    links = np.array([[link_of[body] for body in joint.bodies] for joint in joints], dtype=int).reshape(-1, 2)
    totals = np.zeros((len(mechanism.graph.rigid_groups), 4))
    np.add.at(totals, links, np.reshape([(*joint.point, 1) for joint in joints], (-1, 1, 4)))
    return np.where(totals[:, 3:] > 0, totals[:, :3] / np.maximum(totals[:, 3:], 1), mechanism.centre)


def _common_normal(instant: Instant) -> np.ndarray | None:
    """Return the normal of the plane that all bodies move in, if they do and any of them turns."""
    turns = instant.given.size * instant.twists[:, :3]
    velocities = point_velocity(instant.twists, instant.given.centre)
    fastest = turns[np.abs(turns).sum(axis=1).argmax()]
    least = _WOBBLE * max(np.abs(turns).max(), np.abs(velocities).max())
    if np.linalg.norm(fastest) <= least:
        return None
    normal = unit(fastest * np.sign(fastest[np.abs(fastest).argmax()]))
    hinges = np.reshape([joint.axis for joint in instant.given.joints if isinstance(joint, Revolute)], (-1, 3))
    if np.abs(cross(hinges, normal)).max(initial=0) > _ASKEW:
        return None
    return normal if max(np.abs(cross(turns, normal)).max(), np.abs(velocities @ normal).max()) < least else None
