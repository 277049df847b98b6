"""The bars that join the fittings of a spatial part. Their size goes by the `radius` of an eye."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import Part

from ...geometry.transforms import move_point
from ...geometry.vectors import angle_between, cross
from .native import frame_at, vector


@dataclass
class Fitting:
    """What a body has at one joint. Bars end at `point`. An eye has an `axis`, and perhaps a sphere's `centre`."""

    point: np.ndarray
    solids: list[Any]
    holes: list[Any] = field(default_factory=list)
    axis: np.ndarray | None = None
    centre: np.ndarray | None = None


def shortest_tree(fittings: list[Fitting]) -> list[tuple[Fitting, Fitting]]:
    """Return the pairs that join all `fittings` with the least length of bar."""
    joined, waiting, pairs = fittings[:1], fittings[1:], []
    while waiting:
        _, near, far = min(
            (math.dist(a.point, b.point), i, j) for i, a in enumerate(joined) for j, b in enumerate(waiting)
        )
        joined.append(waiting.pop(far))
        pairs.append((joined[near], joined[-1]))
    return pairs


def _section(frame: np.ndarray, radius: float) -> Any:
    """Return the outline of a bar in the XY plane of `frame`, thin along X."""
    corners = np.array([[-1, -1, 0], [1, -1, 0], [1, 1, 0], [-1, 1, 0], [-1, -1, 0]]) * [0.36 * radius, 0.7 * radius, 0]
    return Part.makePolygon([vector(corner) for corner in move_point(frame, corners)])


def curved_arm(first: Any, second: Any, radius: float) -> Any:
    """Return the arm between two eyes that lie on one sphere."""
    normal = cross(first.axis, second.axis)
    section = Part.Face(_section(frame_at(first.point, cross(normal, first.axis), first.axis), radius))
    return section.revolve(vector(first.centre), vector(normal), math.degrees(angle_between(first.axis, second.axis)))


def twisted_bar(first: Any, second: Any, radius: float) -> Any:
    """Return a flat bar that turns from square to one eye's axis to square to the other's."""
    way = second.point - first.point
    start = frame_at(first.point, way, first.axis)
    twist = math.remainder(math.atan2(second.axis @ start[:3, 1], second.axis @ start[:3, 0]), math.pi)
    shares = np.linspace(0, 1, 9)
    turns = twist * shares**3 * (10 - 15 * shares + 6 * shares**2)
    frames = [
        frame_at(first.point + share * way, way, start[:3, :2] @ (math.cos(turn), math.sin(turn)))
        for share, turn in zip(shares, turns, strict=True)
    ]
    return Part.makeLoft([_section(frame, radius) for frame in frames[:: 1 if abs(twist) > 0.01 else 8]], True)
