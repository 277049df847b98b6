"""Legs of a motion: a path, and the time at which each part of it is passed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..geometry.roots import root
from ..messages import InputError, tr
from .drives import Drive, Law, Ramp
from .events import Event, LockedError, UnreachableError
from .solver.circuit import Circuit
from .solver.driven import Course, Derivatives, continued, straight_course
from .solver.paths import BRANCH_POINT, DEAD_POINT, PROGRESS, Landmark, Path, Samples, Start
from .solver.solver import Solver
from .solver.traced import StuckError

_LOOKS = 4097  # how finely a formula or a table is searched for its turning points
_MOST_TURNS = 2000


@dataclass(frozen=True)
class Leg:
    """A `path` that is run by `timing`, which is monotonic between its `checkpoints`: times from 0 to the duration."""

    solver: Solver
    path: Path
    timing: Law
    checkpoints: np.ndarray
    driven: tuple[str, ...]
    held: tuple[str, ...]
    earlier: tuple[Event, ...] = ()
    """What was met on the way to the start."""

    @property
    def duration(self) -> float:
        return float(self.checkpoints[-1])

    @cached_property
    def stop(self) -> Event | None:
        """The event that ends the leg early, if one does."""
        progress = self.timing(self.checkpoints)[0]
        outside = np.flatnonzero((progress > self.path.high + PROGRESS) | (progress < self.path.low - PROGRESS))
        if not len(outside):
            return None
        index = outside[0]
        end = self.path.high if progress[index] > self.path.high else self.path.low
        there = [landmark for landmark in self.path.landmarks if landmark.progress == end]
        return self._event(there[-1], self._time_of(end, index - 1))

    @property
    def reached(self) -> float:
        """The last time that is solved."""
        return self.stop.time if self.stop else self.duration

    @cached_property
    def events(self) -> tuple[Event, ...]:
        progress = self.timing(self.checkpoints)[0]
        met = []
        for landmark in self.path.landmarks:
            offsets = progress - landmark.progress
            sides = np.sign(offsets) * (np.abs(offsets) > 1e-7)
            times = [float(time) for time in self.checkpoints[(sides == 0) & (np.append(1, sides[:-1]) != 0)]]
            crossings = np.flatnonzero(sides[1:] * sides[:-1] < 0).tolist()
            times += [self._time_of(landmark.progress, index) for index in crossings]
            is_stop = landmark.kind not in (BRANCH_POINT, DEAD_POINT)
            met += [self._event(landmark, time) for time in times if time <= self.reached and not is_stop]
        if self.stop:
            met = [event for event in met if event.kind == BRANCH_POINT or event.time < self.stop.time] + [self.stop]
        return (*self.earlier, *sorted(met, key=lambda event: event.time))

    def _time_of(self, progress: float, checkpoint: int) -> float:
        """Return when `progress` is passed, between one checkpoint and the next."""
        early, late = self.checkpoints[checkpoint : checkpoint + 2] / self.duration
        share = root(lambda share: float(self.timing(np.array(share * self.duration))[0]) - progress, early, late)
        return share * self.duration

    def _event(self, landmark: Landmark, time: float) -> Event:
        mechanism, first = self.solver.mechanism, self.driven[0]
        values = self.solver.values(self.path.sample(np.array([landmark.progress])).states[0])
        joint = first if landmark.column is None else list(mechanism.coordinates)[landmark.column]
        at = float(values[self.solver.column[first]])
        return Event(landmark.kind, time, mechanism.coordinates[first], at, joint, landmark.choices)

    def sample(self, time: np.ndarray) -> Samples:
        """Return the poses at `time` (frames,), with derivatives by time."""
        progress, speed, acceleration = self.timing(time)
        return self.path.sample(np.clip(progress, self.path.low, self.path.high)).timed(speed, acceleration)

    def end(self) -> Start:
        """Return where the next leg starts. Raises UnreachableError if this one stops early."""
        if self.stop:
            raise UnreachableError(self.stop)
        last = float(np.clip(self.timing(self.checkpoints[-1:])[0][0], self.path.low, self.path.high))
        room_before, room_after = last - self.path.low, self.path.high - last
        nearby = last - min(room_before, 1e-4) if room_before >= room_after else last + min(room_after, 1e-4)
        before, state = self.path.sample(np.array([nearby, last])).states
        return Start(state, state - before if nearby != last else None)


def driven_leg(
    solver: Solver,
    start: Start,
    drives: Sequence[Drive],
    holds: Sequence[str] = (),
    duration: float = 1.0,
    branches: Sequence[int] = (),
) -> Leg:
    """Return the leg that `drives` make. Where they begin elsewhere than at `start`, it first moves there."""
    names = [drive.joint for drive in drives]
    columns, held = solver.columns(names), solver.held_columns(holds)
    for name, column in zip(names, columns, strict=True):
        if names.count(name) > 1 or column in held:
            raise InputError(tr("Joint {joint!r} is driven or held more than once. Keep one of them.", joint=name))
    now = solver.values(start.state)[columns]
    laws = [
        drive.law(solver.mechanism.coordinates[drive.joint], value, duration)
        for drive, value in zip(drives, now, strict=True)
    ]
    first = np.array([law(np.zeros(1))[0][0] for law in laws])
    earlier: tuple[Event, ...] = ()
    if np.abs((first - now) / solver.units[columns]).max() > 1e-13:
        approach = driven_leg(
            solver, start, [Ramp(name, end=end) for name, end in zip(names, first, strict=True)], holds
        )
        start, earlier = approach.end(), tuple(replace(event, time=0.0) for event in approach.events)

    def changes(time: np.ndarray) -> Derivatives:
        value, speed, acceleration = np.stack([law(time) for law in laws], axis=-1) / solver.units[columns]
        return value - first / solver.units[columns], speed, acceleration

    course, timing, checkpoints = _course(drives, columns, held, changes, duration)
    progress = timing(checkpoints)[0]
    if np.abs(progress).max() > _MOST_TURNS * math.tau:
        raise InputError(tr("The drives travel more than {most} turns. Shorten the motion.", most=_MOST_TURNS))
    try:
        path = solver.path(start, course, min(progress.min(), 0), max(progress.max(), 0), branches)
    except StuckError:
        raise no_motion(names, holds) from None
    return Leg(solver, path, timing, checkpoints, tuple(names), tuple(holds), earlier)


def circuit_leg(solver: Solver, start: Start, joint: str, holds: Sequence[str], duration: float) -> Leg:
    """Return the leg that runs the whole circuit, and sets out in the positive sense of `joint`."""
    course = straight_course(solver.columns([joint]), solver.held_columns(holds), np.ones(1))
    try:
        path = Circuit(solver.loops(start, course))
    except StuckError:
        raise no_motion([joint], holds) from None
    return Leg(solver, path, _steady(path.high / duration), np.array([0, duration]), (joint,), tuple(holds))


def no_motion(driven: Sequence[str], held: Sequence[str]) -> InputError:
    """Return the refusal of drives and holds which no motion satisfies."""
    fields = {"driven": ", ".join(driven), "held": ", ".join(held)}
    if held:
        return InputError(
            tr("No motion drives {driven} as asked while it holds {held}. Release one of them.", **fields)
        )
    if len(driven) > 1:
        return InputError(
            tr("No motion drives {driven} as asked, since they depend on each other. Drive fewer.", **fields)
        )
    return LockedError(
        tr("Joint {driven} is locked. Drive another joint, or check the mechanism to see why.", **fields)
    )


def _course(
    drives: Sequence[Drive], columns: np.ndarray, held: np.ndarray, changes: Law, duration: float
) -> tuple[Course, Law, np.ndarray]:
    """Return the course of the drives' `changes` over time, its timing, and that timing's checkpoints.

    Drives that keep in step run along a straight course, whatever their speed. Others make time the progress.
    """
    profiles = {drive.profile if isinstance(drive, Ramp) else None for drive in drives}
    ends = np.array([0, duration])
    if len(profiles) == 1 and (None not in profiles or len(drives) == 1):
        checkpoints = _turning_points(changes, duration) if None in profiles else ends
        reached = changes(checkpoints)[0]
        furthest = reached[np.abs(reached).sum(axis=1).argmax()]
        direction = furthest / np.linalg.norm(furthest) if furthest.any() else np.eye(len(drives))[0]

        def along(time: np.ndarray) -> Derivatives:
            value, speed, acceleration = changes(time)
            return value @ direction, speed @ direction, acceleration @ direction

        return straight_course(columns, held, direction), along, checkpoints

    steps = np.diff(changes(np.linspace(0, duration, _LOOKS))[0], axis=0)
    length = max(float(np.linalg.norm(steps, axis=1).sum()), 1.0)
    pace = length / duration

    def by_progress(progress: np.ndarray) -> Derivatives:
        time = np.clip(progress / pace, 0, duration)
        value, speed, acceleration = continued(changes(time), progress / pace - time)  # a trace overshoots the ends
        return value, speed / pace, acceleration / pace**2

    return Course(columns, held, by_progress, stride=length / 100), _steady(pace), ends


def _steady(pace: float) -> Law:
    """Return the timing that makes `pace` progress each second."""
    return lambda time: (pace * time, pace + 0 * time, 0 * time)


def _turning_points(changes: Law, duration: float) -> np.ndarray:
    """Return times from 0 to `duration` that include those at which a single drive turns back."""
    times = np.linspace(0, duration, _LOOKS)
    speeds = changes(times)[1][:, 0]
    turns = np.flatnonzero(speeds[:-1] * speeds[1:] < 0)
    early, late = times[turns], times[turns + 1]
    for _ in range(30 if len(turns) else 0):
        middle = (early + late) / 2
        is_before = changes(middle)[1][:, 0] * speeds[turns] > 0
        early, late = np.where(is_before, middle, early), np.where(is_before, late, middle)
    return np.union1d(times, early)
