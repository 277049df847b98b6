"""The motion of a mechanism: frames with exact velocities and accelerations, and the events between them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from time import perf_counter
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..geometry.transforms import move_point
from ..geometry.twists import point_acceleration, point_velocity
from ..messages import InputError, Problem, tr
from ..model.mechanism import Mechanism
from ..model.units import shown
from .assembling import as_meant, body_frames, displaced
from .drives import Drive
from .events import Event, LockedError
from .instant import Instant
from .legs import Leg, circuit_leg, driven_leg
from .poses import leg_to, start_at
from .ranges import input_for, with_ranges
from .solver.paths import DEAD_POINT, Samples, Start
from .solver.solver import Solver

MOST_BODY_FRAMES = 20_000_000


class Series(NamedTuple):
    """A quantity in each frame, with its first and second derivatives by time."""

    position: np.ndarray
    velocity: np.ndarray
    acceleration: np.ndarray


class Motion:
    """Frames of a motion, in millimetres, radians and seconds. Arrays have the frame first, then the body.

    Bodies follow `mechanism.bodies`. `displacements` lead from the given pose of `mechanism`, which is the one
    that was asked for unless that had to be assembled first. A motion that is not `complete` stopped at its last
    event. In a frame exactly at a dead point, rates are unbounded and hold NaN.
    """

    def __init__(self, legs: Sequence[Leg], time: np.ndarray, samples: Samples | None = None) -> None:
        self._legs, self.solver = legs, legs[0].solver
        self._starts = np.cumsum([0, *(leg.duration for leg in legs[:-1])])
        self.mechanism = self.solver.mechanism
        self.time = time
        self.complete = legs[-1].stop is None
        self.end_time = float(self._starts[-1] + legs[-1].reached)
        """The last time that is solved: that of the last frame, or of the event that stops the motion."""
        self.drives = tuple(dict.fromkeys(name for leg in legs for name in leg.driven))
        self.holds = tuple(dict.fromkeys(name for leg in legs for name in leg.held))
        self.solve_seconds = 0.0
        self._samples = samples or self._sample(time)
        self.states, self.displacements = self._samples.states, self._samples.displacements
        self.twists, self.twist_rates = self._samples.twists, self._samples.twist_rates
        self.residual = float(self._samples.gaps.max(initial=0))

    def _leg_numbers(self, time: np.ndarray) -> np.ndarray:
        return np.maximum(np.searchsorted(self._starts, time) - 1, 0)

    def _sample(self, time: np.ndarray) -> Samples:
        numbers, chunk = self._leg_numbers(time), min(leg.path.batch for leg in self._legs)
        if len(self._legs) == 1 and len(time) <= chunk:
            return self._legs[0].sample(time)
        first = self._legs[0].sample(np.zeros(1))
        whole = Samples(*(np.empty((len(time), *part.shape[1:])) for part in first))
        for number, leg in enumerate(self._legs):
            own = np.flatnonzero(numbers == number)
            for frames in (own[index : index + chunk] for index in range(0, len(own), chunk)):
                for array, part in zip(whole, leg.sample(time[frames] - self._starts[number]), strict=True):
                    array[frames] = part
        return whole

    def __len__(self) -> int:
        return len(self.time)

    @cached_property
    def events(self) -> tuple[Event, ...]:
        timed = [
            replace(event, time=float(start + event.time))
            for start, leg in zip(self._starts, self._legs, strict=True)
            for event in leg.events
        ]
        return tuple({(event.kind, round(event.time, 9), round(event.at, 6)): event for event in timed}.values())

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        """The mechanism's problems, the parts that stay put because nothing holds them, and limits already passed."""
        found = list(self.mechanism.problems)
        for first, *_ in self.mechanism.graph.islands:
            if all(problem.subject != first for problem in found):
                found.append(
                    Problem(first, tr("{part} is loose: no joint ties it to the ground, so it stays put.", part=first))
                )
        for each in self.mechanism.coordinates.values():
            if not each.limits[0] - 1e-6 <= each.value <= each.limits[1] + 1e-6:
                message = tr(
                    "{joint} starts outside its limits, at {value}; it may only come back.",
                    joint=each.name,
                    value=shown(each, each.value),
                )
                found.append(Problem(each.joint, message))
        return tuple(found)

    @cached_property
    def placements(self) -> np.ndarray:
        """Each body's own frame (frames, bodies, 4, 4): in a document, the part's global placement."""
        return self.displacements @ body_frames(self.mechanism) if self.mechanism.placements else self.displacements

    def joint(self, name: str) -> Series:
        """Return the values (frames,) of the coordinate `name`. They do not wrap."""
        coordinate, (column,) = self.mechanism.coordinate(name), self.solver.columns([name])
        change, rate, second_rate = (part[:, column] * self.solver.units[column] for part in self._samples[:3])
        return Series(coordinate.value + change, rate, second_rate)

    def point(self, body: str, point: ArrayLike | None = None) -> Series:
        """Return the path (frames, 3) of the point of `body` that is at `point` in the given pose.

        With a name alone, that is the mechanism's own point of that name.
        """
        if point is None:
            body, point = self.mechanism.point(body).body, self.mechanism.point(body).point
        index = self.mechanism.body_index(body)
        position, twists = move_point(self.displacements[:, index], point), self.twists[:, index]
        return Series(
            position, point_velocity(twists, position), point_acceleration(twists, self.twist_rates[:, index], position)
        )

    def at(self, times: ArrayLike) -> Motion:
        """Return the same motion with frames at other `times`, from 0 to `end_time`."""
        times = np.atleast_1d(np.asarray(times, dtype=float))
        slack = 1e-9 * self._legs[-1].duration
        if not ((times >= -slack) & (times <= self.end_time + slack)).all():
            raise InputError(tr("The motion runs from 0 to {end:.6g} s. Ask for a time in between.", end=self.end_time))
        return Motion(self._legs, np.clip(times, 0, self.end_time))

    def with_frame(self, frame: int, time: float) -> Motion:
        """Return the same motion with one more frame, at `time`, as number `frame`. Only that one is solved."""
        added = self.at(time)
        samples = (np.insert(old, [frame], new, axis=0) for old, new in zip(self._samples, added._samples, strict=True))
        return Motion(self._legs, np.insert(self.time, frame, added.time), Samples(*samples))

    def placements_at(self, frame: int) -> np.ndarray:
        """Return the `placements` of one frame, without working out those of the others."""
        return self.displacements[frame] @ body_frames(self.mechanism)

    def mechanism_at(self, frame: int) -> Mechanism:
        """Return the mechanism with the pose of `frame` as its given pose."""
        return displaced(self.mechanism, self.displacements[frame], self.solver.values(self.states[frame]))

    def instant(self, frame: int) -> Instant:
        """Return the motion in `frame`. Where it pauses, or is at a dead point, that of a moment a hair away."""
        time, samples = self.time[frame], Samples(*(part[frame] for part in self._samples))
        leg = self._legs[int(self._leg_numbers(time))]
        if not np.abs(samples.rates).max(initial=0) * leg.duration > 1e-12:
            hair = min(1e-4 * leg.duration, self.end_time)
            samples = Samples(*(part[0] for part in self._sample(np.array([abs(time - hair)]))))
        rates, second_rates = self.solver.rates(samples.rates), self.solver.rates(samples.second_rates)
        held = [name for name, each in self.mechanism.coordinates.items() if {name, each.joint} & set(leg.held)]
        columns = {name: self.solver.column[name] for name in (*leg.driven, *held)}
        speeds, accelerations = (
            {name: float(of[column]) for name, column in columns.items()} for of in (rates, second_rates)
        )
        values = self.solver.values(samples.states)
        return Instant(
            self.mechanism,
            samples.displacements,
            samples.twists,
            samples.twist_rates,
            values,
            rates,
            speeds,
            accelerations,
        )


def solve(mechanism: Mechanism, frames: int, durations: Sequence[float], plan: Callable[[Solver], list[Leg]]) -> Motion:
    """Return the motion along the legs that `plan` makes, which last for `durations` if none stops early."""
    began = perf_counter()
    most = MOST_BODY_FRAMES // len(mechanism.bodies)
    if not 2 <= frames <= most:
        raise InputError(tr("Ask for between 2 and {most} frames, not {frames}.", most=most, frames=frames))
    if not all(1e-9 <= duration < math.inf for duration in durations):
        raise InputError(tr("A duration must be a positive number of seconds."))
    try:
        legs = plan(Solver(as_meant(mechanism)))
    except LockedError as locked:
        from .checking import why_locked

        raise InputError(f"{locked} {why_locked(mechanism)}".rstrip()) from None
    time = np.linspace(0, sum(durations), frames)
    if stop := legs[-1].stop:
        end = sum(leg.reached for leg in legs) + (-1e-9 if stop.kind == DEAD_POINT else 1e-9) * legs[-1].duration
        time = time[time <= max(end, 0)]
    motion = Motion(legs, time)
    motion.solve_seconds = perf_counter() - began
    return motion


def move(
    mechanism: Mechanism,
    drives: Sequence[Drive] = (),
    *,
    holds: Sequence[str] = (),
    frames: int = 361,
    duration: float = 1.0,
    start_pose: str | None = None,
    branches: Sequence[int] = (),
) -> Motion:
    """Return the motion that `drives` make, on the branch of the given pose, while `holds` keep their values.

    With no drives, the default input sweeps its whole range. Other freedoms move as little as they can.
    `branches` numbers the way to take at each branch point in turn; 0 goes straight on.
    """

    def plan(solver: Solver) -> list[Leg]:
        start = start_at(solver, start_pose)
        return [driven_leg(solver, start, with_ranges(solver, start, drives, holds), holds, duration, branches)]

    return solve(mechanism, frames, [duration], plan)


def move_between(
    mechanism: Mechanism,
    start_pose: str | None,
    end_pose: str,
    *,
    holds: Sequence[str] = (),
    frames: int = 361,
    duration: float = 1.0,
    profile: str = "linear",
) -> Motion:
    """Return the motion from one named pose (None for the given one) to another. Joints equal in both are held."""

    def plan(solver: Solver) -> list[Leg]:
        return [leg_to(solver, start_at(solver, start_pose), end_pose, holds, duration, profile)]

    return solve(mechanism, frames, [duration], plan)


def run_circuit(
    mechanism: Mechanism,
    joint: str | None = None,
    *,
    holds: Sequence[str] = (),
    frames: int = 361,
    duration: float = 1.0,
) -> Motion:
    """Return the whole circuit at a steady pace of all joints together, on through the dead points of `joint`."""

    def plan(solver: Solver) -> list[Leg]:
        return [circuit_leg(solver, Start(), joint or input_for(solver, Start(), holds), holds, duration)]

    return solve(mechanism, frames, [duration], plan)
