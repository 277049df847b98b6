"""The terms of the velocity and acceleration polygons, Coriolis term included."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..geometry.transforms import move_point
from ..geometry.twists import point_acceleration, point_velocity
from ..geometry.vectors import cross
from ..model.mechanism import Mechanism
from .links import links_of

_PINNED = ("revolute", "spherical", "universal")


class Spot(NamedTuple):
    """A joint's point or a named point, as part of one `body`, in the given pose."""

    name: str
    body: str
    point: tuple[float, ...]


class Relative(NamedTuple):
    """How the spot `end` moves relative to `start`: across one link, or sliding past it where both coincide.

    `velocity` is the difference of their velocities. That of their accelerations is the sum of `parts`, by name:
    `normal` and `tangential` across a link, or `coriolis` and `sliding` at a joint.
    """

    start: int
    end: int
    velocity: np.ndarray
    parts: dict[str, np.ndarray]


class Polygons(NamedTuple):
    """The `places`, `velocities` and `accelerations` (spots, 3) of the `spots`, and the `sides` between them."""

    spots: list[Spot]
    places: np.ndarray
    velocities: np.ndarray
    accelerations: np.ndarray
    sides: list[Relative]


def link_spots(mechanism: Mechanism, with_named: bool = True) -> list[list[Spot]]:
    """Return, for each link, the points of its joints and then its named points."""
    link_of = links_of(mechanism.graph).link_of
    spots: list[list[Spot]] = [[] for _ in links_of(mechanism.graph).groups]
    for joint in mechanism.joints:
        for body in joint.bodies * (0 < joint.freedoms < 6):
            spots[link_of[body]].append(Spot(joint.name, body, joint.point))
    for point in mechanism.points * with_named:
        spots[link_of[point.body]].append(Spot(point.name, point.body, point.point))
    return spots


def polygons(mechanism: Mechanism, displacements: np.ndarray, twists: np.ndarray, twist_rates: np.ndarray) -> Polygons:
    """Return the polygons in one frame, from its arrays (bodies, ...), or in many, from (frames, bodies, ...).

    Where a joint slides, its first body's spot is the point that the second's passes just now.
    """
    by_link = link_spots(mechanism)
    spots = [spot for own in by_link for spot in own]
    slides = list(_slides(mechanism, spots))
    bodies = np.array([mechanism.body_index(spot.body) for spot in spots], dtype=int)
    carriers = bodies.copy()
    for guide, runner in slides:
        carriers[guide] = bodies[runner]
    places = move_point(displacements[..., carriers, :, :], np.reshape([spot.point for spot in spots], (-1, 3)))
    twists, twist_rates = twists[..., bodies, :], twist_rates[..., bodies, :]
    velocities, accelerations = point_velocity(twists, places), point_acceleration(twists, twist_rates, places)

    def side(start: int, end: int, first: str, factor: int, second: str) -> Relative:
        velocity, whole = (of[..., end, :] - of[..., start, :] for of in (velocities, accelerations))
        turning = factor * cross(twists[..., start, :3], velocity)
        return Relative(start, end, velocity, {first: turning, second: whole - turning})

    firsts = np.cumsum([0, *map(len, by_link)]).tolist()
    across = [(first, end) for first, last in pairwise(firsts[1:]) for end in range(first + 1, last)]
    sides = [side(*pair, "normal", 1, "tangential") for pair in across]
    sides += [side(*pair, "coriolis", 2, "sliding") for pair in slides]
    return Polygons(spots, places, velocities, accelerations, sides)


def _slides(mechanism: Mechanism, spots: list[Spot]) -> Iterator[tuple[int, int]]:
    for joint in mechanism.joints:
        if 0 < joint.freedoms < 6 and joint.type not in _PINNED:
            guide, runner = (spots.index(Spot(joint.name, body, joint.point)) for body in joint.bodies)
            yield guide, runner
