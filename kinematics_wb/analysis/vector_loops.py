"""A planar linkage as a textbook writes it: loops of vectors, whose angles and lengths are the variables.

Links are numbered from 1, the ground. Links that slide on each other share an angle.
"""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..messages import InputError, tr
from ..model.graph import Edge
from ..model.joints import Joint, Prismatic, Revolute, Slot
from ..model.mechanism import Mechanism
from .curvature import dot
from .links import links_of
from .plane import plane_of_joints

_SAME = 1e-7  # as a share of the mechanism's size


class Variable(NamedTuple):
    """The angle of the link `name`, or the coordinate `name`. `symbol` has its subscript after an underscore."""

    symbol: str
    name: str
    is_angle: bool
    value: float


class LoopVector(NamedTuple):
    """A `vector` from `start`, as they are now. It turns with the variable `angle`, at `offset` from it, and its
    length is `length`, or the variable `slide`. Without an angle, `offset` is its direction.
    """

    symbol: str
    start: complex
    vector: complex
    length: float
    angle: int | None
    offset: float
    slide: int | None = None


Loop = list[tuple[int, LoopVector]]
"""Vectors with their signs, which add up to nothing."""


class Tie(NamedTuple):
    """A linear equation, for the coupling or the joint `name`: `factors` times the variables is constant."""

    name: str
    factors: dict[int, float]


@dataclass(frozen=True, eq=False)
class _Slide:
    """The line of a sliding joint: from its `foot` in the guide, along `direction`, to the `runner`'s point."""

    foot: complex
    direction: complex
    runner: complex


class VectorLoops:
    """The `loops` and `ties` of a planar linkage in its given pose. `inputs` has the variable of each driven joint."""

    def __init__(self, mechanism: Mechanism, driven: Sequence[str]) -> None:
        joints = [joint for joint in mechanism.joints if joint.freedoms]
        plane = plane_of_joints(mechanism)
        if plane is None or not all(isinstance(joint, Revolute | Prismatic | Slot) for joint in joints):
            raise InputError(tr("Vector loops need a planar linkage of hinges, sliders and slots. This is none."))
        self.mechanism, self.plane, self._link_of = mechanism, plane, links_of(mechanism.graph).link_of
        self.variables: list[Variable] = []
        self.vectors: list[LoopVector] = []
        self._joints, self._angles, self._slides = joints, dict[int, int](), dict[str, int]()
        self._turns_with = list(range(len(mechanism.graph.rigid_groups)))
        for joint in joints:
            if isinstance(joint, Prismatic):
                low, high = sorted(self._turns_with[self._link_of[body]] for body in joint.bodies)
                self._turns_with = [low if link == high else link for link in self._turns_with]
        moving = [[edge for edge in loop if edge.joint.freedoms] for loop in mechanism.graph.loops]
        self.loops = [self._loop(edges) for edges in moving if edges]
        self.ties = [Tie(each.name, self._sum(each.terms)) for each in mechanism.couplings]
        self.inputs = {name: self.variable_of(name) for name in driven}

    def variable_of(self, name: str) -> int:
        """Return the variable that changes as the coordinate `name` does, or against it. One is added if need be."""
        factors, coordinate = self.factors(name), self.mechanism.coordinate(name)
        if len(factors) == 1:
            return next(iter(factors))
        self.variables.append(Variable(f"q_{len(self.ties) + 1}", name, coordinate.is_angle, coordinate.value))
        self.ties.append(Tie(name, factors | {len(self.variables) - 1: -1.0}))
        return len(self.variables) - 1

    def factors(self, name: str) -> dict[int, float]:
        """Return the change of the coordinate `name` in those of the variables."""
        coordinate = self.mechanism.coordinate(name)
        joint = self.mechanism.joint(coordinate.joint)
        if not coordinate.is_angle:
            return {self._slide_variable(joint): 1.0}
        sense, factors = float(np.sign(joint.twists[:, :3].sum(axis=0) @ self.plane.normal)), dict[int, float]()
        for sign, body in zip((-sense, sense), joint.bodies, strict=True):
            if (angle := self._angle_variable(self._link_of[body], 0.0)) is not None:
                factors[angle] = factors.get(angle, 0) + sign
        return {variable: factor for variable, factor in factors.items() if factor}

    def jacobian(self) -> np.ndarray:
        """Return the derivatives (equations, variables): x and y of each loop, then the ties."""
        loops, ties = np.zeros((len(self.loops), len(self.variables)), dtype=complex), []
        for row, loop in zip(loops, self.loops, strict=True):
            for sign, each in loop:
                if each.angle is not None:
                    row[each.angle] += sign * 1j * each.vector
                if each.slide is not None:
                    row[each.slide] += sign * self.direction(each)
        ties = [[tie.factors.get(variable, 0.0) for variable in range(len(self.variables))] for tie in self.ties]
        return np.vstack([_rows(loops), np.reshape(ties, (-1, len(self.variables)))])

    def velocity_terms(self, rates: np.ndarray) -> np.ndarray:
        """Return the centripetal and Coriolis terms (equations,) of the equations' second derivatives."""
        terms = np.zeros((len(self.loops), 1), dtype=complex)
        for term, loop in zip(terms, self.loops, strict=True):
            for sign, each in loop:
                turn, run = (0 if index is None else rates[index] for index in (each.angle, each.slide))
                term += sign * (2j * turn * run * self.direction(each) - turn**2 * each.vector)
        return np.append(_rows(terms), np.zeros(len(self.ties)))

    def direction(self, vector: LoopVector) -> complex:
        return cmath.rect(1, vector.offset + (0 if vector.angle is None else self.variables[vector.angle].value))

    def _sum(self, terms: Sequence[tuple[str, float]]) -> dict[int, float]:
        total: dict[int, float] = {}
        for name, weight in terms:
            for variable, factor in self.factors(name).items():
                total[variable] = total.get(variable, 0) + weight * factor
        return total

    def _loop(self, edges: list[Edge]) -> Loop:
        """Go round from the ground, or from the first link, and leave it by the first joint."""
        edges = min((edges, [edge.reversed() for edge in edges[::-1]]), key=lambda way: min(map(self._rank, way)))
        first = edges.index(min(edges, key=self._rank))
        edges, loop = edges[first:] + edges[:first], []
        for edge, following in zip(edges, [*edges[1:], edges[0]], strict=True):
            if not isinstance(edge.joint, Revolute):
                loop.append((edge.sign, self._slide_vector(edge.joint)))
            start, end = self._place(edge.joint, edge.end), self._place(following.joint, following.start)
            if abs(end - start) > _SAME * self.mechanism.size:
                loop.append(self._link_vector(self._link_of[edge.end], start, end))
        return loop

    def _rank(self, edge: Edge) -> tuple[int, int]:
        return self._link_of[edge.start], self._joints.index(edge.joint)

    def _place(self, joint: Joint, body: str) -> complex:
        if isinstance(joint, Revolute):
            return complex(self.plane.flat(joint.point))
        slide = self._slide(joint)
        return slide.foot if body == joint.bodies[0] else slide.runner

    def _slide(self, joint: Joint) -> _Slide:
        """A slider has no point of its own, so its line is taken through a hinge of the runner."""
        own = complex(self.plane.flat(joint.point))
        guide, runner = (self._first_hinge(self._link_of[body], own) for body in joint.bodies)
        runner = own if isinstance(joint, Slot) else runner
        direction = complex(self.plane.flat_vector(joint.twists[0, 3:]))
        return _Slide(runner - direction * dot(direction, runner - guide), direction, runner)

    def _first_hinge(self, link: int, otherwise: complex) -> complex:
        hinges = (joint for joint in self._joints if isinstance(joint, Revolute))
        own = (joint for joint in hinges if link in (self._link_of[body] for body in joint.bodies))
        return next((complex(self.plane.flat(joint.point)) for joint in own), otherwise)

    def _slide_variable(self, joint: Joint) -> int:
        if joint.name not in self._slides:
            slide, self._slides[joint.name] = self._slide(joint), len(self.variables)
            length = dot(slide.direction, slide.runner - slide.foot)
            self.variables.append(Variable(f"s_{len(self._slides)}", joint.coordinates[0].name, False, length))
        return self._slides[joint.name]

    def _angle_variable(self, link: int, value: float) -> int | None:
        """Return the variable of a link's angle. If it has none yet, that is now `value`."""
        link = self._turns_with[link]
        if link and link not in self._angles:
            self._angles[link] = len(self.variables)
            self.variables.append(
                Variable(f"θ_{link + 1}", links_of(self.mechanism.graph).groups[link][0], True, value)
            )
        return self._angles.get(link)

    def _turning(self, link: int, direction: complex) -> tuple[int | None, float]:
        angle = self._angle_variable(link, cmath.phase(direction))
        return angle, cmath.phase(direction * cmath.rect(1, 0 if angle is None else -self.variables[angle].value))

    def _slide_vector(self, joint: Joint) -> LoopVector:
        slide, variable = self._slide(joint), self._slide_variable(joint)
        symbol, _, _, length = self.variables[variable]
        turning = self._turning(self._link_of[joint.bodies[0]], slide.direction)
        vector = LoopVector(symbol, slide.foot, slide.runner - slide.foot, length, *turning, variable)
        self.vectors += [vector] * (vector not in self.vectors)
        return vector

    def _link_vector(self, link: int, start: complex, end: complex) -> tuple[int, LoopVector]:
        """Return a link's vector with its sign. One that touches the ground points away from the first pivot."""
        near, stem = _SAME * self.mechanism.size, f"r_{link + 1}"
        own = [each for each in self.vectors if each.symbol.rstrip("abcdefghijklmnopqrstuvwxyz") == stem]
        for each in own:
            for sign, tail in ((1, start), (-1, end)):
                if abs(each.start - tail) < near and abs(each.vector - sign * (end - start)) < near:
                    return sign, each
        pivots = [joint for joint in self._joints if 0 in (self._link_of[body] for body in joint.bodies)]
        on_pivot = any(isinstance(j, Revolute) and abs(self.plane.flat(j.point) - end) < near for j in pivots)
        sign, start, end = (-1, end, start) if on_pivot else (1, start, end)
        symbol = stem + chr(ord("a") + len(own)) * bool(own)
        self.vectors.append(LoopVector(symbol, start, end - start, abs(end - start), *self._turning(link, end - start)))
        return sign, self.vectors[-1]


def _rows(loops: np.ndarray) -> np.ndarray:
    return np.stack([loops.real, loops.imag], axis=1).reshape(-1, loops.shape[1])
