"""Curvature theory of one body's planar motion relative to another. Points are complex numbers in its `plane`.

With derivatives by the body's angle, a point at r from the pole has z' = i r, z'' = d - r and z''' = e - i r.
All that does not depend on the speed follows from d and e, which belong to the point at the pole.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..geometry.twists import bracket, point_velocity
from ..messages import InputError, tr
from .instant import Instant
from .instant import instant as instant_of
from .plane import Plane, plane_of, plane_of_joints

GENERAL, STATIONARY_POLE, TRANSLATION, REST = "general", "stationary-pole", "translation", "rest"
_NEGLIGIBLE = 1e-6
_CUBIC_ANGLES = np.pi / (1 + np.exp(-np.linspace(-12, 12, 801)))
"""Directions of rays from the asymptote's. They crowd beside it, where a nearly degenerate cubic has a whole branch."""


class Round(NamedTuple):
    """A circle in the plane."""

    centre: complex
    radius: float


class Bend(NamedTuple):
    """The curvature of a point's path: `curved` about a `centre`, `straight`, a `cusp` at the pole, or at `rest`."""

    kind: str
    centre: complex | None = None
    radius: float | None = None


@dataclass(frozen=True, eq=False)
class Curvature:
    """How `body` moves, seen from `seen_from`. What does not exist at this `kind` of instant is None.

    The kind is `general`; `stationary-pole`, as about a fixed pivot; `translation`; or `rest`. `turns` are the
    angular velocity and its first two rates, and `slides` the same for the twist's velocity at the plane's origin.
    """

    body: str
    seen_from: str
    plane: Plane
    size: float
    turns: tuple[float, ...]
    slides: tuple[complex, ...]
    steady: Curvature | None = None
    """The same motion at a steady pace, where the drives all but pause and rounding would swamp d and e."""

    @property
    def kind(self) -> str:
        if not self.turns[0]:
            return TRANSLATION if self.slides[0] else REST
        return GENERAL if self.diameter else STATIONARY_POLE

    def velocity(self, point: complex) -> complex:
        return self.slides[0] + 1j * self.turns[0] * point

    def acceleration(self, point: complex) -> complex:
        return self.slides[1] + 1j * self.turns[1] * point + 1j * self.turns[0] * self.velocity(point)

    @property
    def pole(self) -> complex | None:
        return 1j * self.slides[0] / self.turns[0] if self.turns[0] else None

    @property
    def diameter(self) -> complex:
        """d: from the pole, along its normal, to the inflection pole. 0 if the pole is still or at infinity."""
        if self.steady:
            return self.steady.diameter
        if self.pole is None:
            return 0j
        diameter = self.acceleration(self.pole) / self.turns[0] ** 2
        return diameter if abs(diameter) > _NEGLIGIBLE * self.size else 0j

    @property
    def pole_velocity(self) -> complex | None:
        """How fast the pole runs along both centrodes. Its direction is the pole tangent."""
        return None if self.pole is None else 1j * self.turns[0] * self.diameter

    @property
    def inflection_circle(self) -> Round | None:
        """The points whose paths are straight just now."""
        return self._circle_on(self.diameter)

    @property
    def return_circle(self) -> Round | None:
        """The centres of curvature of the envelopes of the body's lines."""
        return self._circle_on(-self.diameter)

    @property
    def bresse_circle(self) -> Round | None:
        """The points whose speed is steady just now. Without angular acceleration, they are the pole normal."""
        turn, spurt = self.turns[:2]
        return self._circle_on(1j * self.diameter * turn**2 / spurt) if spurt else None

    @property
    def acceleration_pole(self) -> complex | None:
        turn, spurt = self.turns[:2]
        return self.acceleration(0) / (turn**2 - 1j * spurt) if turn or spurt else None

    @property
    def ball_point(self) -> complex | None:
        """The point whose path is straight to the third order. None also if the whole inflection circle is so."""
        if self.pole is None or not self.diameter or not self._third:
            return None
        ray = 1j * self._third / abs(self._third)
        return self.pole + ray * dot(ray, self.diameter)

    def bend(self, point: complex) -> Bend:
        """Return the curvature of the path of the body's `point`: the Euler-Savary equation, in Cartesian form."""
        if self.kind == REST:
            return Bend(REST)
        if self.pole is not None and abs(point - self.pole) < _NEGLIGIBLE * self.size:
            return Bend("cusp", point, 0.0) if self.diameter else Bend(REST)
        velocity = self.velocity(point)
        curvature = dot(1j * velocity, self.acceleration(point)) / abs(velocity) ** 3
        if abs(curvature) * self.size < _NEGLIGIBLE:
            return Bend("straight")
        return Bend("curved", point + 1j * velocity / abs(velocity) / curvature, 1 / abs(curvature))

    def circling_points(self, reach: float) -> np.ndarray:
        """Return the cubic of stationary curvature within `reach` of the plane's origin, broken by NaN."""
        return self._cubic(self._third - 3j * self.diameter, reach)

    def centring_points(self, reach: float) -> np.ndarray:
        """Return the centres of curvature of the circling points, likewise."""
        return self._cubic(self._third, reach)

    @property
    def _third(self) -> complex:
        """e, or 0."""
        if self.steady:
            return self.steady._third
        if self.pole is None:
            return 0j
        turn, spurt, jolt = self.turns
        jerk = self.slides[2] + 1j * jolt * self.pole + 1j * turn * self.acceleration(self.pole)
        third = (jerk - 3 * turn * spurt * self.diameter) / turn**3
        return third if abs(third) > _NEGLIGIBLE * max(self.size, abs(self.diameter)) else 0j

    def _circle_on(self, diameter: complex) -> Round | None:
        return None if self.pole is None else Round(self.pole + diameter / 2, abs(diameter) / 2)

    def _cubic(self, focal: complex, reach: float) -> np.ndarray:
        """Return the curve r (u·`focal`) = 3 (u·d) (i u·d), for rays u, with the lines into which it may fall apart."""
        if self.pole is None or not self.diameter:
            return np.empty(0, dtype=complex)
        normal, pieces = self.diameter / abs(self.diameter), []
        if abs(focal) > _NEGLIGIBLE * abs(self.diameter):
            rays = 1j * focal / abs(focal) * np.exp(1j * _CUBIC_ANGLES)
            pieces.append(3 * rays * dot(rays, self.diameter) * dot(1j * rays, self.diameter) / dot(rays, focal))
        for line in (normal, 1j * normal):
            if abs(dot(line, focal)) < 100 * _NEGLIGIBLE * abs(self.diameter):
                pieces.append(line * (dot(line, -self.pole) + np.linspace(-reach, reach, 101)))
        points = self.pole + np.concatenate([np.append(piece, np.nan) for piece in pieces])
        return np.where(np.abs(points) <= reach, points, np.nan)


def dot(first: complex | np.ndarray, second: complex | np.ndarray) -> float:
    """Return the scalar product of two vectors of the plane."""
    return (first.conjugate() * second).real


def curvature(instant: Instant, body: str, seen_from: str | None = None) -> Curvature:
    """Return the curvature theory of `body` relative to `seen_from`, or to the ground, if that motion is planar."""
    mechanism, seen_from = instant.given, seen_from or instant.given.ground
    rates = np.array([instant.twists, instant.twist_rates, instant.twist_jerks])
    own, other = rates[:, mechanism.body_index(body)], rates[:, mechanism.body_index(seen_from)]
    if body == seen_from:
        raise InputError(tr("{body} does not move relative to itself. Choose two different parts.", body=body))
    twist, drift, jolt = own - other
    rate = drift - bracket(other[0], twist)
    second_rate = jolt - bracket(other[1], twist) - bracket(other[0], drift + rate)
    relative = np.array([twist, rate, second_rate])

    pace = max(np.abs(instant.twists[:, :3]).max(), _fastest_slide(instant)) or 1.0
    scales = pace ** np.arange(1, 4)
    plane = plane_of_joints(mechanism) or _plane(instant, rates / scales[:, None, None], relative / scales[:, None])
    if plane is None:
        message = tr(
            "{body} does not move in a plane relative to {other}, so it has no curvature circles. See its axodes.",
            body=body,
            other=seen_from,
        )
        raise InputError(message)
    turns, slides = relative[:, :3] @ plane.normal, plane.flat_vector(point_velocity(relative, plane.origin))
    turns[np.abs(turns) < _NEGLIGIBLE * scales] = 0
    slides[(np.abs(slides) < _NEGLIGIBLE * scales * mechanism.size) & (turns[0] == 0)] = 0
    steady = None
    if _is_setting_off(instant, pace):
        steady = curvature(instant_of(instant.mechanism, instant.speeds), body, seen_from)
    return Curvature(body, seen_from, plane, mechanism.size, tuple(turns.tolist()), tuple(slides.tolist()), steady)


def _is_setting_off(instant: Instant, pace: float) -> bool:
    """Say whether all drives change their speeds in proportion, and far faster than they move."""
    speeds, changes = (np.array(list(of.values())) for of in (instant.speeds, instant.accelerations))
    growth = changes @ speeds / (speeds @ speeds or 1)
    return abs(growth) > 1e3 * pace and np.allclose(changes, growth * speeds, rtol=_NEGLIGIBLE, atol=0)


def _fastest_slide(instant: Instant) -> float:
    return float(np.abs(point_velocity(instant.twists, instant.given.centre)).max()) / instant.given.size


def _plane(instant: Instant, everything: np.ndarray, relative: np.ndarray) -> Plane | None:
    """Return the plane of all bodies, which a straight slide needs to choose one, or else that of the two."""
    relative = np.where(np.abs(relative) < 1e-9, 0, relative)
    return plane_of(instant.given, everything.reshape(-1, 6)) or plane_of(instant.given, relative)
