"""Instantaneous screw axes of pairs of bodies; in the plane, instant centres."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..geometry.twists import point_velocity
from ..geometry.vectors import cross
from .instant import Instant

_NEGLIGIBLE = 1e-6  # of the fastest motion


@dataclass(frozen=True, eq=False)
class ScrewAxis:
    """How the second of `bodies` moves relative to the first: a `rotation`, a `screw`, a `translation`, or `rest`.

    `point` is the axis's nearest to the origin, `direction` is right-handed, `pitch` is in mm per radian, and
    `rate` in radians per second. A translation has only a direction and a rate, in mm/s.
    """

    bodies: tuple[str, str]
    kind: str
    twist: np.ndarray
    point: np.ndarray | None = None
    direction: np.ndarray | None = None
    pitch: float | None = None
    rate: float | None = None


def screw_axes(instant: Instant, pairs: Iterable[tuple[str, str]] | None = None) -> list[ScrewAxis]:
    """Return the axes of `pairs` of bodies; by default, of each pair once, with its names in sorted order."""
    mechanism = instant.given
    chosen = list(combinations(sorted(mechanism.bodies), 2) if pairs is None else pairs)
    indices = np.array([[mechanism.body_index(body) for body in pair] for pair in chosen], dtype=int).reshape(-1, 2)
    scaled = np.hstack([instant.twists[:, :3], point_velocity(instant.twists, mechanism.centre) / mechanism.size])
    negligible = _NEGLIGIBLE * np.linalg.norm(scaled, axis=1).max()

    twists = instant.twists[indices[:, 1]] - instant.twists[indices[:, 0]]
    angular, velocity = twists[:, :3], point_velocity(twists, mechanism.centre)
    turn, speed = np.linalg.norm(angular, axis=1), np.linalg.norm(velocity, axis=1)
    turns, slides = turn > negligible, speed > negligible * mechanism.size
    rates = np.where(turns, turn, np.where(slides, speed, 1))
    directions = np.where(turns[:, None], angular, velocity) / rates[:, None]
    points, advances = cross(directions, twists[:, 3:]) / rates[:, None], (directions * velocity).sum(axis=1)

    def axis(index: int, pair: tuple[str, str]) -> ScrewAxis:
        twist, direction, rate = twists[index], directions[index], float(rates[index])
        if not turns[index]:
            return (
                ScrewAxis(pair, "translation", twist, None, direction, None, rate)
                if slides[index]
                else ScrewAxis(pair, "rest", twist)
            )
        pitch = float(advances[index]) / rate if abs(advances[index]) > negligible * mechanism.size else 0.0
        return ScrewAxis(pair, "screw" if pitch else "rotation", twist, points[index], direction, pitch, rate)

    return [axis(index, pair) for index, pair in enumerate(chosen)]
