"""What the parts of a planar mechanism consist of, and on which layer each lies. Points are complex numbers."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from ...geometry.transforms import inverse, move_point, move_vector
from ...geometry.vectors import cross
from ...model.joints import Fixed, Prismatic, Revolute
from ...model.mechanism import Mechanism
from .layers import Pin, stack_layers, sweep_of
from .native import frame_at
from .rehearsal import Rehearsal
from .transmissions import Transmission

_ALIGNED = 1e-4
BLOCK_LENGTH, BLOCK_WIDTH, SLOT_WIDTH = 2.0, 1.4, 0.6
"""In widths of a link."""


@dataclass
class Pivot:
    """One pin, and the bodies around it."""

    point: complex
    bodies: list[str]


@dataclass(frozen=True)
class Guide:
    """A `block` at `point`, with a tongue in a slot of the `rail` that runs along `direction` between two `ends`."""

    rail: str
    block: str
    point: complex
    direction: complex
    ends: tuple[complex, complex]


@dataclass(frozen=True)
class Wheel:
    """A gear or a pulley of a body."""

    body: str
    centre: complex
    radius: float


def plane_of(mechanism: Mechanism) -> np.ndarray | None:
    """Return a frame whose XY plane the mechanism moves in, if it has only hinges and slides that keep it there."""
    hinges = [joint for joint in mechanism.joints if isinstance(joint, Revolute)]
    if not hinges or not all(isinstance(joint, Revolute | Prismatic | Fixed) for joint in mechanism.joints):
        return None
    normal = np.array(hinges[0].axis)
    normal *= np.sign(normal[np.abs(normal).argmax()])
    leans = [np.linalg.norm(cross(normal, np.array(hinge.axis))) for hinge in hinges]
    leans += [abs(normal @ joint.axis) for joint in mechanism.joints if isinstance(joint, Prismatic)]
    return frame_at(hinges[0].point, normal) if max(leans) < _ALIGNED else None


class PlanarPlan:
    """The pivots, guides and wheels of a mechanism in the frame `plane`. Parts of the `existing` bodies are there."""

    def __init__(
        self, rehearsal: Rehearsal, plane: np.ndarray, transmissions: Sequence[Transmission], existing: Collection[str]
    ) -> None:
        self.rehearsal, self.mechanism, self.plane = rehearsal, rehearsal.mechanism, plane
        self.transmissions, self.existing = transmissions, existing
        self._plane_from_world = inverse(plane)
        self._tolerance = 1e-6 * self.mechanism.size

    def point(self, point: Sequence[float] | np.ndarray) -> complex:
        return complex(*move_point(self._plane_from_world, point)[:2])

    def direction(self, direction: Sequence[float] | np.ndarray) -> complex:
        return complex(*move_vector(self._plane_from_world, direction)[:2])

    @cached_property
    def pivots(self) -> list[Pivot]:
        """Hinges at one point that have a body in common share a pin."""
        pivots: list[Pivot] = []
        for joint in self.mechanism.joints:
            if not isinstance(joint, Prismatic):
                point = self.point(joint.point)
                same = [p for p in pivots if abs(p.point - point) < self._tolerance and {*p.bodies} & {*joint.bodies}]
                bodies = dict.fromkeys([*(body for pivot in same for body in pivot.bodies), *joint.bodies])
                pivots = [pivot for pivot in pivots if pivot not in same] + [Pivot(point, list(bodies))]
        return pivots

    @cached_property
    def width(self) -> float:
        """The width of a link: a round number that leaves room between the closest pivots of a body."""
        spans = [abs(a.point - b.point) for a, b in combinations(self.pivots, 2) if {*a.bodies} & {*b.bodies}]
        spans += [1.2 * wheel.radius for wheel in self.wheels]
        typical = float(np.median(spans)) if spans else self.mechanism.size
        return float(f"{max(min([typical / 5.5, *(0.5 * span for span in spans)]), typical / 25):.2g}")

    @cached_property
    def guides(self) -> list[Guide]:
        guides = []
        for joint in self.mechanism.joints:
            if isinstance(joint, Prismatic):
                rail, block, (low, high) = self.rehearsal.guide(joint)
                point, direction, spare = self.point(joint.point), self.direction(joint.axis), self.width
                ends = (point + direction * (low - spare), point + direction * (high + spare))
                guides.append(Guide(rail, block, point, direction, ends))
        return guides

    @cached_property
    def meshes(self) -> list[tuple[Transmission, Wheel, Wheel]]:
        """The wheels of each transmission; a rack counts as a wheel of no size at its pitch point."""
        known: dict[tuple[str, float], Wheel] = {}
        meshes = []
        for mesh in self.transmissions:
            pair = []
            for member in (mesh.first, mesh.second):
                wheel = Wheel(member.body, self.point(member.point), member.radius)
                if not member.radius:
                    towards = self.direction(cross(mesh.second.axis, member.axis))
                    wheel = Wheel(member.body, self.point(mesh.second.point) + mesh.second.radius * towards, 0.0)
                pair.append(
                    known.setdefault((wheel.body, round(wheel.radius / self._tolerance)), wheel)
                    if wheel.radius
                    else wheel
                )
            meshes.append((mesh, pair[0], pair[1]))
        return meshes

    @cached_property
    def wheels(self) -> list[Wheel]:
        return list(dict.fromkeys(wheel for _, *pair in self.meshes for wheel in pair if wheel.radius))

    @cached_property
    def trains(self) -> dict[Wheel, str]:
        """The name of the layer of each wheel and rack: those that mesh share one."""
        trains: dict[Wheel, str] = {}
        for number, (_, first, second) in enumerate(self.meshes):
            merged = {trains.get(first), trains.get(second)}
            trains |= dict.fromkeys([first, second, *(w for w in trains if trains[w] in merged)], f"\n{number}")
        return trains

    @cached_property
    def rings(self) -> list[Wheel]:
        return [first for mesh, first, _ in self.meshes if mesh.kind == "ring"]

    def rack_span(self, mesh: Transmission) -> tuple[complex, complex]:
        """Return the ends of the stretch of a rack's pitch line that meets the pinion."""
        pitch_point = next(rack.centre for each, rack, _ in self.meshes if each is mesh)
        low, high = self.rehearsal.travel(mesh.first.body, mesh.carrier, mesh.first.point, mesh.first.axis)
        direction = self.direction(mesh.first.axis)
        return pitch_point + direction * (low - self.width), pitch_point + direction * (high + self.width)

    def holes(self, body: str) -> list[complex]:
        """Return a body's pivots, then those of its named points that are clear of them and of its wheels."""
        holes = [pivot.point for pivot in self.pivots if body in pivot.bodies]
        for point in [self.point(point.point) for point in self.mechanism.points if point.body == body]:
            is_on_wheel = any(abs(point - w.centre) < 1.1 * w.radius for w in self.wheels if w.body == body)
            if not is_on_wheel and all(abs(point - hole) > self.width / 2 for hole in holes):
                holes.append(point)
        return holes

    def corners(self, body: str) -> list[complex]:
        """Return the points that a body's plate covers."""
        corners = self.holes(body)
        corners += [end for guide in self.guides if guide.rail == body for end in guide.ends]
        corners += [guide.point for guide in self.guides if guide.block == body]
        corners += [wheel.centre for wheel in self.trains if wheel.body == body and not wheel.radius]
        return corners or [self.point(self.mechanism.centre)]

    def layer_names(self, body: str) -> list[str]:
        """Return the names under which a body has layers: its plate, unless it is only wheels, then its trains."""
        wheels = [wheel for wheel in self.trains if wheel.body == body]
        is_bare = (
            wheels and len(self.corners(body)) == 1 and body != self.mechanism.ground and not {*wheels} & {*self.rings}
        )
        return [body] * (not is_bare) + [self.trains[wheel] for wheel in wheels]

    @cached_property
    def stack(self) -> tuple[dict[str, int], bool]:
        """The layer of every plate and train, and whether the pins are clear of them."""
        plates = {body: self._plate_sweep(body) for body in self.mechanism.bodies if body in self.layer_names(body)}
        for wheel, train in self.trains.items():
            sweep = self._wheel_sweep(wheel)
            plates[train] = np.maximum(plates.get(train, sweep), sweep)
        pins = [
            Pin(self.pin_layers(pivot), self._sweep(pivot.bodies[0], [pivot.point], 0.3 * self.width))
            for pivot in self.pivots
        ]
        pins += [
            Pin(frozenset((guide.rail, guide.block)), self._sweep(guide.block, [guide.point], self.width))
            for guide in self.guides
        ]
        pins += [
            Pin(frozenset((wheel.body, train)), self._wheel_sweep(wheel))
            for wheel, train in self.trains.items()
            if wheel in self.rings or not wheel.radius
        ]
        return stack_layers(plates, pins, self.existing or [self.mechanism.ground], base_may_rise=not self.existing)

    def pin_layers(self, pivot: Pivot) -> frozenset[str]:
        """Return the names of the layers that a pivot's pin joins."""
        wheels = [w for w in self.wheels if w.body in pivot.bodies and abs(w.centre - pivot.point) < self._tolerance]
        plates = [body for body in pivot.bodies if body in self.layer_names(body)]
        return frozenset([*plates, *(self.trains[wheel] for wheel in wheels if wheel not in self.rings)])

    def _plate_sweep(self, body: str) -> np.ndarray:
        is_guided = any(body in (guide.rail, guide.block) for guide in self.guides)
        radius = 1.25 if is_guided else 0.8 if body == self.mechanism.ground else 0.52
        rings = [self._wheel_sweep(ring) for ring in self.rings if ring.body == body]
        return np.max([self._sweep(body, self.corners(body), radius * self.width), *rings], axis=0)

    def _wheel_sweep(self, wheel: Wheel) -> np.ndarray:
        if wheel.radius:
            return self._sweep(wheel.body, [wheel.centre], 1.15 * wheel.radius + self.width * (wheel in self.rings))
        mesh = next(mesh for mesh, rack, _ in self.meshes if rack is wheel)
        return self._sweep(wheel.body, self.rack_span(mesh), 0.45 * mesh.second.radius)

    def _sweep(self, body: str, points: Sequence[complex], radius: float) -> np.ndarray:
        moves = self._plane_from_world @ self.rehearsal.displacements(body) @ self.plane
        turns, shifts = (moves[:, 0, column] + 1j * moves[:, 1, column] for column in (0, 3))
        return sweep_of(np.outer(turns, points) + shifts[:, None], radius)
