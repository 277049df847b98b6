"""Centrodes and axodes, rolling on each other; and their report."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...analysis.axes import screw_axes
from ...analysis.centrodes import Axode, Centrodes
from ...analysis.motion import Motion
from ...geometry.transforms import move_point, move_vector
from ...messages import tr
from ..drawing import Drawing, Item, Marker, Polyline, Role, Ruled
from ..text import number
from .sketch import mark

TRACKS = ("both", "fixed", "moving")
_HALF_RULING = 0.6  # of the mechanism's size
_RULINGS = 30


def centrode_overlay(motion: Motion, frame: int, tracks: Centrodes, show: str = "both") -> Drawing:
    """Draw each track where its body is at the frame. `both` adds the axis on which they touch."""
    mechanism, items = motion.mechanism, list[Item]()
    own, other = tracks.body, tracks.seen_from
    if tracks.plane:
        captions = tr("Fixed centrode, in {body}", body=other), tr("Moving centrode, in {body}", body=own)
    else:
        captions = tr("Fixed axode, in {body}", body=other), tr("Moving axode, in {body}", body=own)
    rows = zip(TRACKS[1:], (tracks.fixed, tracks.moving), (other, own), captions, strict=True)
    for name, axode, body, caption in rows:
        if show in (name, "both"):
            carried = motion.displacements[frame, mechanism.body_index(body)]
            moved = Axode(move_point(carried, axode.points), move_vector(carried, axode.directions))
            role = Role.FIXED if name == "fixed" else Role.MOVING
            items += _track(moved, tracks, mechanism.size, role, caption, show == "both")
    if show == "both":
        items += _contact(motion, frame, tracks)
    is_still = np.nanmax(np.abs(np.nanmax(tracks.fixed, axis=1) - np.nanmin(tracks.fixed, axis=1))) < 1e-6
    return Drawing(*items, note=tr("The axis stays where it is, as that of a hinge does.") * bool(is_still))


def centrode_data(tracks: Centrodes) -> dict[str, Any]:
    """Return each branch with its times, and both tracks in the given poses of their bodies."""
    keys = ("points",) if tracks.plane else ("points", "directions")
    branches = [
        {
            "time": tracks.times[rows],
            "fixed": {key: getattr(tracks.fixed, key)[rows] for key in keys},
            "moving": {key: getattr(tracks.moving, key)[rows] for key in keys},
        }
        for rows in _branches(tracks)
    ]
    kind = "centrodes" if tracks.plane else "axodes"
    return {"body": tracks.body, "seen_from": tracks.seen_from, "kind": kind, "branches": branches}


def centrode_text(tracks: Centrodes) -> str:
    if tracks.plane:
        lines = [tr("Centrodes of {body} relative to {other}:", body=tracks.body, other=tracks.seen_from)]
    else:
        lines = [tr("Axodes of {body} relative to {other}:", body=tracks.body, other=tracks.seen_from)]
    for rows in _branches(tracks):
        start, end = map(number, tracks.times[rows][[0, -1]])
        length = np.linalg.norm(np.diff(tracks.fixed.points[rows], axis=0), axis=1).sum()
        branch = tr("  a branch from {start} s to {end} s", start=start, end=end)
        lines.append(branch + tr(", about {length:.4g} mm long", length=length) * bool(tracks.plane))
    return "\n".join([*lines, tr("--json gives their points, and --output their edges or faces.")])


def _branches(tracks: Centrodes) -> list[slice]:
    ends = np.flatnonzero(np.diff(np.isfinite(tracks.times), prepend=False, append=False)).reshape(-1, 2)
    return [slice(start, end) for start, end in ends]


def _track(axode: Axode, tracks: Centrodes, size: float, role: Role, caption: str, is_ruled: bool) -> Iterator[Item]:
    if tracks.plane:
        yield Polyline(axode.points, smooth=True, width=3.0, role=role, caption=caption)
        return
    first, second = (axode.points + side * _HALF_RULING * size * axode.directions for side in (-1, 1))
    yield Ruled(first, second, opacity=0.35, role=role, caption=caption)
    if is_ruled:
        rulings = np.stack([first, second, np.nan * first], axis=1)[:: max(len(first) // _RULINGS, 1)]
        yield Polyline(rulings.reshape(-1, 3), width=1.0, role=role)
        yield from (Polyline(rail, smooth=True, width=1.5, role=role) for rail in (first, second))


def _contact(motion: Motion, frame: int, tracks: Centrodes) -> Iterator[Item]:
    mechanism = motion.mechanism
    (axis,) = screw_axes(motion.instant(frame), [(tracks.seen_from, tracks.body)])
    if axis.point is None or axis.direction is None:
        return
    middle = move_point(motion.displacements[frame, mechanism.body_index(tracks.seen_from)], tracks.middle)
    point = axis.point + axis.direction * ((middle - axis.point) @ axis.direction)
    if tracks.plane:
        yield mark(mechanism, point, "centre", "", Role.AXIS, tr("Instant centre, where they roll"))
    else:
        ends = point + np.outer([-1.15, 1.15], _HALF_RULING * mechanism.size * axis.direction)
        yield Polyline(ends, width=4.0, role=Role.AXIS, caption=tr("Screw axis, where they touch"))
        yield Marker(point, role=Role.AXIS)
