"""Curvature theory drawn on the model, in layers that are shown one by one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

import numpy as np

from ...analysis.curvature import GENERAL, Round, curvature, dot
from ...analysis.envelopes import envelope_contacts
from ...analysis.instant import Instant
from ...analysis.motion import Motion
from ...geometry.transforms import move_point
from ...messages import tr
from ..drawing import Arrow, Drawing, Item, Label, Polyline, Role, Symbol
from .curvature_report import CUBIC_REACH, body_points, kind_sentence
from .sketch import brief, checked_layers, circle_through, line_through, mark

LAYERS = ("tangent", "inflection", "return", "bresse", "centres", "hartmann", "bobillier", "cubic", "ball")
USUAL_LAYERS = ("tangent", "inflection", "centres")
_ARROW, _SPARE = 0.45, 0.1  # in sizes of the mechanism


def curvature_overlay(motion: Motion, frame: int, **options: Any) -> Drawing:
    return curvature_drawing(motion.instant(frame), **options)


def curvature_drawing(
    instant: Instant,
    body: str,
    seen_from: str | None = None,
    layers: Sequence[str] = USUAL_LAYERS,
    profiles: Sequence[np.ndarray] = (),
) -> Drawing:
    """Draw the pole and some `LAYERS`. `profiles` are rows of points (N, 3) of the body, in the given pose."""
    board = _Board(instant, body, seen_from)
    theory, items = board.theory, list[Item]()
    if theory.pole is not None:
        items.append(board.mark(theory.pole, "centre", "P", Role.AXIS, tr("Pole")))
    for layer in checked_layers(layers, LAYERS):
        if theory.kind == GENERAL or layer in ("centres", "bresse"):
            items += getattr(board, f"draw_{layer}")()
    carried = instant.displacements[instant.given.body_index(body)]
    for profile in profiles:
        items += board.draw_envelope(move_point(carried, profile))
    return Drawing(*items, note="\n".join(filter(None, [kind_sentence(theory), *board.notes])))


class _Board:
    def __init__(self, instant: Instant, body: str, seen_from: str | None) -> None:
        self.mechanism, self.size = instant.given, instant.given.size
        self.theory = curvature(instant, body, seen_from)
        self.plane, self.pole = self.theory.plane, self.theory.pole or 0j
        self.named, self.hinges = (
            {name: complex(self.plane.flat(place)) for name, place in points.items()}
            for points in body_points(instant, self.theory)
        )
        self.notes: list[str] = []

    def mark(self, point: complex, symbol: Symbol, label: str, role: Role, caption: str = "") -> Item:
        return mark(self.mechanism, self.plane.point(point), symbol, label, role, caption)

    def _line(self, *points: complex, role: Role = Role.CONSTRUCTION, **style: Any) -> list[Item]:
        return line_through(self.plane.point(points), _SPARE * self.size, role, **{"width": 1.2} | style)

    def _arrow(self, start: complex, vector: complex, label: str, role: Role, caption: str = "") -> Item:
        return Arrow(self.plane.point(start), self.plane.vector(vector), label, role=role, caption=caption)

    def _circle(self, centre: complex, through: complex, role: Role, caption: str, dashed: bool = False) -> Item:
        middle, point = self.plane.point([centre, through])
        return circle_through(self.mechanism, middle, self.plane.normal, point, role, caption=caption, dashed=dashed)

    def _pole_circle(self, circle: Round | None, role: Role, caption: str) -> list[Item]:
        return [self._circle(circle.centre, self.pole, role, caption)] if circle and circle.radius else []

    def _curved(self, points: dict[str, complex]) -> list[tuple[str, complex, complex]]:
        """Return the name, the place and the centre of curvature of those `points` whose paths have one."""
        bends = {name: self.theory.bend(point) for name, point in points.items()}
        return [(name, points[name], bend.centre or 0j) for name, bend in bends.items() if bend.radius]

    def draw_tangent(self) -> Iterator[Item]:
        normal = _ARROW * self.size * self.theory.diameter / abs(self.theory.diameter)
        tangent = 1j * normal * np.sign(self.theory.turns[0])
        speed = tr("u = {speed} mm/s", speed=brief(abs(self.theory.pole_velocity or 0)))
        yield self._arrow(self.pole, tangent * 0.6, speed, Role.VELOCITY, tr("Pole velocity"))
        for direction, name in ((tangent, "t"), (normal, "n")):
            ends = self.pole - direction, self.pole + direction
            yield from self._line(*ends, dashed=True, caption=tr("Pole tangent t and normal n"))
            yield Label(self.plane.point(self.pole + direction * (1 + _SPARE / _ARROW)), name, role=Role.CONSTRUCTION)

    def draw_inflection(self) -> Iterator[Item]:
        yield from self._pole_circle(self.theory.inflection_circle, Role.MOVING, tr("Inflection circle"))
        yield self.mark(self.pole + self.theory.diameter, "dot", "W", Role.MOVING)

    def draw_return(self) -> Iterator[Item]:
        yield from self._pole_circle(self.theory.return_circle, Role.FIXED, tr("Return circle"))

    def draw_bresse(self) -> Iterator[Item]:
        role, caption, diameter = Role.ACCELERATION, tr("Bresse circle"), self.theory.diameter
        yield from self._pole_circle(self.theory.bresse_circle, role, caption)
        if diameter and not self.theory.bresse_circle:
            yield from self._line(self.pole - diameter, self.pole + diameter, role=role, width=2.0, caption=caption)
        if self.theory.acceleration_pole is not None:
            yield self.mark(self.theory.acceleration_pole, "diamond", "G", role, tr("Acceleration pole"))

    def draw_centres(self) -> Iterator[Item]:
        for name, point in self.named.items():
            kind, centre, radius = self.theory.bend(point)
            yield self.mark(point, "dot", name, Role.TRACE)
            if centre is not None and radius:
                label = tr("{point}₀, ρ = {radius} mm", point=name, radius=brief(radius))
                yield self.mark(centre, "ring", label, Role.FIXED, tr("Centre of curvature"))
                yield self._circle(centre, point, Role.TRACE, tr("Osculating circle"), dashed=True)
                yield from self._line(point, centre, point if self.theory.pole is None else self.pole)
            elif kind == "straight":
                self.notes.append(tr("The path of {point} is straight just now.", point=name))
        if not self.named:
            self.notes.append(tr("Pick a point on {body} to see its centre of curvature.", body=self.theory.body))

    def draw_hartmann(self) -> Iterator[Item]:
        """The tips of a point's velocity, and of the pole velocity's part parallel to it, line up with the centre."""
        curved = self._curved(self.named)[::-1] or self._curved(self.hinges)
        if not curved:
            self.notes.append(tr("Hartmann's construction needs a point whose path is curved."))
            return
        (name, point, centre), diameter = curved[0], self.theory.diameter
        ray = point - self.pole
        scale = 1j * np.sign(self.theory.turns[0]) * 2 * _ARROW * self.size / max(abs(ray), abs(diameter))
        part = scale * ray * dot(ray, diameter) / abs(ray) ** 2
        yield from self._pair(name, point, centre)
        yield self._arrow(point, scale * ray, f"v({name})", Role.VELOCITY, tr("Velocities, to one scale"))
        yield self._arrow(self.pole, scale * diameter, "u", Role.VELOCITY)
        yield self._arrow(self.pole, part, "u′", Role.VELOCITY)
        tips = self.plane.point([self.pole + scale * diameter, self.pole + part])
        yield Polyline(tips, dashed=True, width=1.2, role=Role.CONSTRUCTION)
        through = point + scale * ray, self.pole + part, centre
        yield from self._line(*through, role=Role.RELATIVE, width=2.0, caption=tr("Hartmann's line through the tips"))

    def draw_bobillier(self) -> Iterator[Item]:
        """The angle from the tangent to one ray is that from the other ray to the collineation axis."""
        for first, second in combinations(self._curved(self.hinges | self.named), 2):
            if abs(np.sin(np.angle((first[1] - self.pole) / (second[1] - self.pole)))) > 1e-3:
                break
        else:
            self.notes.append(tr("Bobillier's construction needs two points with curved paths, on different rays."))
            return
        yield from (item for pair in (first, second) for item in self._pair(*pair))
        (_, one, one_centre), (_, other, other_centre) = first, second
        chord, base, role = other - one, other_centre - one_centre, Role.RELATIVE
        lean = dot(1j * base, chord)
        is_parallel = abs(lean) < 1e-6 * abs(base * chord)
        crossing = self.pole + chord if is_parallel else one + chord * dot(1j * base, one_centre - one) / lean
        if not is_parallel:
            yield self.mark(crossing, "square", "Q", role)
            yield from self._line(one, other, crossing, dashed=True)
            yield from self._line(one_centre, other_centre, crossing, dashed=True)
        beyond = self.pole + _ARROW * self.size * (self.pole - crossing) / (abs(self.pole - crossing) or 1)
        yield from self._line(beyond, crossing, role=role, width=2.0, caption=tr("Collineation axis"))
        angle = float(np.angle(((crossing - self.pole) / (other - self.pole)) ** 2)) / 2
        tangent = (one - self.pole) * np.exp(-1j * angle)
        reach = _ARROW * self.size * tangent / abs(tangent)
        caption = tr("Pole tangent, at the same angle β")
        yield from self._line(self.pole - reach, self.pole + reach, role=Role.VELOCITY, width=2.0, caption=caption)
        for start, radius in ((tangent, 0.2), (other - self.pole, 0.28)):
            turned = start / abs(start) * np.exp(1j * np.linspace(0, angle, 25))
            arc = self.plane.point(self.pole + radius * self.size * turned)
            yield Polyline(arc, smooth=True, width=2.5, role=Role.WARNING)
            yield Label(arc[12], "β", role=Role.WARNING)

    def _pair(self, name: str, point: complex, centre: complex) -> Iterator[Item]:
        yield self.mark(point, "dot", name, Role.TRACE)
        yield self.mark(centre, "ring", f"{name}₀", Role.FIXED, tr("Centre of curvature"))
        yield from self._line(point, centre, self.pole)

    def draw_cubic(self) -> Iterator[Item]:
        reach = CUBIC_REACH * self.size
        circling, centring = map(
            self.plane.point, (self.theory.circling_points(reach), self.theory.centring_points(reach))
        )
        yield Polyline(
            circling, smooth=True, width=2.5, role=Role.RELATIVE, caption=tr("Cubic of stationary curvature")
        )
        yield Polyline(centring, smooth=True, role=Role.GOOD, caption=tr("Centring-point curve"))

    def draw_ball(self) -> Iterator[Item]:
        if self.theory.ball_point is not None:
            yield self.mark(self.theory.ball_point, "diamond", "U", Role.WARNING, tr("Ball's point"))

    def draw_envelope(self, profile: np.ndarray) -> Iterator[Item]:
        yield Polyline(profile, smooth=True, width=3.0, role=Role.MOVING, caption=tr("Profile"))
        contacts = envelope_contacts(self.theory, self.plane.flat(profile))
        for point, own_centre, centre in contacts:
            yield self.mark(point, "dot", "", Role.FORCE, tr("Contact with its envelope"))
            ray = [each for each in (point, own_centre, centre, self.theory.pole) if each is not None]
            yield from self._line(*ray)
            if centre is not None:
                label = tr("ρ = {radius} mm", radius=brief(abs(centre - point)))
                yield self.mark(centre, "ring", label, Role.FORCE, tr("Centre of curvature of the envelope"))
                yield self._circle(centre, point, Role.FORCE, "", dashed=True)
        if not contacts:
            self.notes.append(tr("No normal of the profile passes through the pole, so it touches no envelope now."))
