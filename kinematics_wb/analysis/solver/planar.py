"""The quick strategy: planar linkages that come apart into dyads, solved in closed form one after another.

It takes only paths that stay clear of every singular pose and limit, and leaves the others to the general solver.
"""

from __future__ import annotations

import math

import numpy as np

from ...geometry.twists import twist_about, twist_along
from ...geometry.vectors import cross, cross_matrix, perpendicular
from ...model.joints import Cylindrical, Prismatic, Revolute, Swivel
from ...model.mechanism import Mechanism
from .driven import Course, Derivatives
from .groups import Link, Solved, hinge_dyad, hinged, slid, slider_dyad
from .paths import Landmark, NotApplicableError, Samples
from .sequence import Attachment, Dyad, attachments, dangling, sequence
from .tree import state_units

_SPACING = math.radians(1)  # of the survey that looks for trouble, and that counts each link's turns
_LEAST_SINE = 0.02
_FLAT = 1e-10


class PlanarPath:
    """The path of a `course` from the state `start` (None for the given pose), for progress from `low` to `high`."""

    def __init__(self, mechanism: Mechanism, start: np.ndarray | None, course: Course, low: float, high: float) -> None:
        self.mechanism, self.course, self.low, self.high = mechanism, course, low, high
        self.landmarks: list[Landmark] = []
        self.batch = max(20_000 // len(mechanism.bodies), 400)
        self._units = state_units(mechanism)
        swivels = sum(isinstance(step, Swivel) for joint in mechanism.joints for step in joint.steps)
        self._start = np.zeros(len(self._units) + 4 * swivels) if start is None else start
        self._plan()
        self._lay_flat()
        self._survey()

    def _plan(self) -> None:
        mechanism, of_link = self.mechanism, attachments(self.mechanism)
        joint_of = [coordinate.joint for coordinate in mechanism.coordinates.values()]
        if mechanism.couplings or self.course.stride < math.inf or self.course.held.max(initial=0) >= len(joint_of):
            raise NotApplicableError
        self._driven = {joint_of[column]: index for index, column in enumerate(self.course.columns)}
        self._resting = dangling(of_link).union(joint_of[column] for column in self.course.held) - set(self._driven)
        self._columns = {name: column for column, name in reversed(list(enumerate(joint_of)))}
        if any(self._columns[joint_of[column]] != column for column in self.course.columns):
            raise NotApplicableError
        for island in mechanism.graph.islands:  # loose parts stay put
            if len({mechanism.graph.link_of[body] for body in island}) > 1:
                raise NotApplicableError
        self._link_count = len(of_link) - len(mechanism.graph.islands)
        steps = sequence(of_link[: self._link_count], self._resting | set(self._driven))
        partly_held = (mechanism.joint(joint_of[column]).freedoms > 1 for column in self.course.held)
        if steps is None or any(partly_held):
            raise NotApplicableError
        self._steps = steps

    def _lay_flat(self) -> None:
        """Find the plane, and each moving joint's place in it: a hinge's point and sense, a slider's direction."""
        moving = [joint for joint in self.mechanism.joints if joint.freedoms and joint.name not in self._resting]
        hinges = [joint for joint in moving if isinstance(joint, Revolute | Cylindrical)]  # nothing moves the slide
        sliders = [joint for joint in moving if isinstance(joint, Prismatic)]
        if not hinges or len(hinges) + len(sliders) < len(moving):
            raise NotApplicableError
        self._normal = np.array(hinges[0].axis)
        self._x_axis = perpendicular(self._normal)
        self._y_axis = cross(self._normal, self._x_axis)
        flatten = self._x_axis + 1j * self._y_axis
        axes, slides = (
            np.array([joint.axis for joint in hinges]),
            np.reshape([joint.axis for joint in sliders], (-1, 3)),
        )
        self._tilt = max(np.abs(axes @ flatten).max(), np.abs(slides @ self._normal).max(initial=0))
        if self._tilt > _FLAT:
            raise NotApplicableError
        points = (np.array([joint.point for joint in hinges]) - self.mechanism.centre) @ flatten
        self._places = dict(
            zip([joint.name for joint in hinges + sliders], [*points, *(slides @ flatten)], strict=True)
        )
        self._senses = dict(zip([joint.name for joint in hinges], np.sign(axes @ self._normal), strict=True))

    def _survey(self) -> None:
        """Walk the path in small steps: each must be short beside its distance from a singular pose or a limit."""
        first, last = math.floor(self.low / _SPACING), math.ceil(self.high / _SPACING)
        self._marks = np.clip(np.arange(first, last + 1) * _SPACING, self.low, self.high)
        with np.errstate(all="ignore"):
            _, (states, rates, _), sines = self._solve(self._marks)
            reach = 1.5 * _SPACING * np.abs(rates)
            is_clear = all(
                (sine > np.maximum(reach[:, columns].max(axis=1), _LEAST_SINE)).all() for columns, sine in sines
            )
        if not (is_clear and reach.max() < 0.5):
            raise NotApplicableError
        self._wraps = np.array([self._columns[name] for name in self._senses if name not in self._driven], dtype=int)
        turns = np.round(np.diff(states[:, self._wraps], axis=0) / math.tau).cumsum(axis=0)
        states[1:, self._wraps] -= math.tau * turns
        states[:, self._wraps] += math.tau * np.round((self._start - states[-first])[self._wraps] / math.tau)
        self._angles = states[:, self._wraps]
        named = self.mechanism.coordinates.values()
        bounds = (
            np.array([(each.limits[0] - each.value, each.limits[1] - each.value) for each in named]).T / self._units
        )
        lowest, highest = ((states + sign * reach)[:, : len(self._units)] for sign in (-1, 1))
        is_inside = ((lowest >= bounds[0]) & (highest <= bounds[1])).all()
        if not (is_inside and np.abs(states[-first] - self._start).max() < 1e-9):
            raise NotApplicableError

    def _solve(self, progress: np.ndarray) -> tuple[list[Link], Derivatives, list[tuple[list[int], np.ndarray]]]:
        """Return the links; the states, whole turns aside, with derivatives; and each dyad's columns and sine."""
        zero, changes = np.zeros(len(progress)), np.array(self.course.changes(progress))
        changes[0] += self._start[self.course.columns]
        links = dict.fromkeys([0], Link(zero + (1 + 0j), zero + 0j, zero, zero + 0j, zero, zero + 0j))
        states, sines = np.zeros((3, len(self._start), len(progress))), []
        states[:, self.course.columns] = changes.swapaxes(1, 2)
        for step in self._steps:
            if isinstance(step, Dyad):
                sines.append(([self._columns[each.joint.name] for each in step], self._solve_dyad(step, links, states)))
            elif step.joint.name in self._resting:
                links[step.link] = links[step.base]
            else:
                name, column = step.joint.name, self._columns[step.joint.name]
                value, rate, second_rate = states[:, column] * (step.sign * self._senses.get(name, self._units[column]))
                place = hinged if name in self._senses else slid
                links[step.link] = place(links[step.base], self._places[name], (value, rate, second_rate))
        value, rate, second_rate = states.swapaxes(1, 2)
        of_body = [links.get(self.mechanism.graph.link_of[body], links[0]) for body in self.mechanism.bodies]
        return of_body, (value, rate, second_rate), sines

    def _solve_dyad(self, dyad: Dyad, links: dict[int, Link], states: np.ndarray) -> np.ndarray:
        """Add the dyad's `links`, and fill in its joints' `states`; return its sine."""
        first, knee, second = dyad if dyad.first.joint.name in self._senses else dyad[::-1]
        if first.joint.name not in self._senses or knee.joint.name not in self._senses:
            raise NotApplicableError
        solve = hinge_dyad if second.joint.name in self._senses else slider_dyad
        places = [self._places[each.joint.name] for each in (first, knee, second)]
        solved: Solved = solve(links[first.base], places[0], places[1], places[2], links[second.base])
        links[first.link], links[second.link] = solved.first, solved.second
        for each in dyad:
            states[:, self._columns[each.joint.name]] = self._coordinate(each, links, solved)
        return solved.sine

    def _coordinate(self, attachment: Attachment, links: dict[int, Link], solved: Solved) -> np.ndarray:
        name, base, link = attachment.joint.name, links[attachment.base], links[attachment.link]
        if name not in self._senses:
            return np.array(solved.slide) * (attachment.sign / self.mechanism.size)
        turning = np.angle(link.turn * base.turn.conj()), link.spin - base.spin, link.spin_rate - base.spin_rate
        return np.array(turning) * (attachment.sign * self._senses[name])

    def sample(self, progress: np.ndarray) -> Samples:
        links, (states, rates, second_rates), _ = self._solve(progress)
        nearby = self._angles[np.minimum(np.searchsorted(self._marks, progress), len(self._marks) - 1)]
        states[:, self._wraps] += math.tau * np.round((nearby - states[:, self._wraps]) / math.tau)
        turn, shift, spin, velocity, spin_rate, velocity_rate = map(np.array, zip(*links, strict=True))
        del links  # as large as the result
        displacements = _mixed(
            [turn.real, turn.imag, shift.real, shift.imag, np.ones_like(spin)], self._transform_terms()
        )
        terms = np.vstack([twist_about(self.mechanism.centre, self._normal), twist_along([self._x_axis, self._y_axis])])
        twists = _mixed([spin, velocity.real, velocity.imag], terms)
        twist_rates = _mixed([spin_rate, velocity_rate.real, velocity_rate.imag], terms)
        # The joints are closed by construction: any error shows as a link that is not rigid.
        gaps = (np.abs(np.abs(turn) - 1).max(axis=0) + self._tilt) * self.mechanism.size
        return Samples(states, rates, second_rates, displacements, twists, twist_rates, gaps)

    def _transform_terms(self) -> np.ndarray:
        """Return the terms (5, 4, 4) of a transform: for a turn's cosine and sine, a shift's x and y, and 1."""
        centre, along_normal = self.mechanism.centre, np.outer(self._normal, self._normal)
        terms = np.zeros((5, 4, 4))
        terms[[0, 1, 4], :3, :3] = np.eye(3) - along_normal, cross_matrix(self._normal), along_normal
        terms[:, :3, 3] = (
            np.array([0 * centre, 0 * centre, self._x_axis, self._y_axis, centre]) - terms[:, :3, :3] @ centre
        )
        terms[4, 3, 3] = 1
        return terms


def _mixed(weights: list[np.ndarray], terms: np.ndarray) -> np.ndarray:
    """Return the sum (frames, bodies, ...) of `terms` (k, ...), each times its `weights` (bodies, frames)."""
    return np.tensordot(np.array(weights), terms, axes=(0, 0)).swapaxes(0, 1)
