"""What a person needs to steer a motion: its freedoms, its ends, its branches, and a joint's way to a value."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..analysis.assembling import as_meant, body_frames, displaced
from ..analysis.drives import Ramp
from ..analysis.events import Event
from ..analysis.motion import Motion, move
from ..analysis.poses import independent
from ..analysis.ranges import drivable, joint_range
from ..analysis.solver.solver import Solver, Start
from ..analysis.study import Step
from ..geometry.transforms import inverse
from ..messages import InputError, tr
from ..model.joints import Coordinate
from ..model.mechanism import Mechanism
from .moments import is_cycle


def every_freedom(mechanism: Mechanism) -> list[Step]:
    """Return steps that rock one freedom after another while the rest are held, to show what each of them moves."""
    names, steps = independent(Solver(as_meant(mechanism)), Start(), drivable(mechanism), ()), []
    for name in names:
        coordinate, holds = as_meant(mechanism).coordinate(name), tuple(other for other in names if other != name)
        try:
            low, high, is_endless = joint_range(mechanism, name, holds)
        except InputError:  # a freedom to first order only
            continue
        here, reach = coordinate.value, math.pi / 6 if coordinate.is_angle else mechanism.size / 10
        ends = here + min(reach, 0.9 * (high - here)), here - (reach if is_endless else min(reach, 0.9 * (here - low)))
        for end in (*(end for end in ends if abs(end - here) > 1e-6 * reach), here):
            steps.append(Step(drives=(Ramp(name, end=float(end), profile="harmonic"),), holds=holds, duration=0.6))
    return steps


def ends_of_sweep(motion: Motion, steps: Sequence[Step]) -> list[Event]:
    """Return the limits and dead points that bound `motion`, if `steps` sweep one joint through its whole range."""
    name = swept_joint(steps)
    if name is None or is_cycle(motion) or len(motion) < 2:
        return []
    values, events = motion.joint(name).position, []
    for frame, other in ((0, -1), (-1, 0)):
        beyond = Ramp(name, end=values[frame] + 0.01 * (values[frame] - values[other]))
        with suppress(InputError):  # the given pose is that end already, and too singular to go on from
            probe = move(motion.mechanism, [beyond], holds=steps[0].holds, frames=2)
            events += [] if probe.complete else [replace(probe.events[-1], time=float(motion.time[frame]))]
    return events


def swept_joint(steps: Sequence[Step]) -> str | None:
    """Return the joint that `steps` sweep through its whole range, if that is all they do."""
    drives = steps[0].drives if len(steps) == 1 else ()
    return drives[0].joint if len(drives) == 1 and isinstance(drives[0], Ramp) and drives[0].is_sweep else None


def step_numbers(steps: Sequence[Step], times: ArrayLike) -> np.ndarray:
    """Return which of the `steps` is running at each of `times`."""
    return np.searchsorted(np.cumsum([step.duration for step in steps[:-1]]), np.asarray(times), "right")


def with_next_branch(motion: Motion, steps: Sequence[Step], time: float) -> tuple[list[Step], Event]:
    """Return `steps` changed to take the next branch at the branch point nearest to `time`, and that point."""
    forks = [event for event in motion.events if event.choices]
    fork = min(forks, key=lambda event: abs(event.time - time))
    *numbers, number = step_numbers(steps, [event.time for event in forks[: forks.index(fork) + 1]])
    step, earlier = steps[number], numbers.count(number)
    if step.circuit or step.to_pose:
        raise InputError(tr("Only a step that drives joints can switch branch. Drive a joint instead."))
    *before, taken = [*step.branches, *[0] * (earlier + 1)][: earlier + 1]
    switched = replace(step, branches=(*before, (taken + 1) % (fork.choices + 1)))
    return [*steps[:number], switched, *steps[number + 1 :]], fork


def time_of_value(motion: Motion, name: str, value: float) -> float | None:
    """Return when a steady rise of the coordinate `name` has `value`, or None if that is outside the motion."""
    values = motion.joint(name).position
    slack = 1e-9 * (values[-1] - values[0])
    return float(np.interp(value, values, motion.time)) if values[0] - slack <= value <= values[-1] + slack else None


def ramp_to_include(motion: Motion, name: str, value: float) -> Ramp:
    """Return the steady rise of `name` in `motion`, lengthened to `value` and, if it turns fully, half a turn more."""
    coordinate, values = motion.mechanism.coordinate(name), motion.joint(name).position
    spare = math.pi * (coordinate.is_angle and values[-1] - values[0] > math.tau - 1e-9)
    low, high = np.clip([value - spare, value + spare], *coordinate.limits)
    return Ramp(name, float(min(values[0], low)), float(max(values[-1], high)))


def slider_range(mechanism: Mechanism, coordinate: Coordinate) -> tuple[float, float]:
    """Return the coordinate's limits, or where it has none, half a turn or half the mechanism's size either way."""
    reach = math.pi if coordinate.is_angle else mechanism.size / 2
    low, high = coordinate.limits
    return (
        low if math.isfinite(low) else coordinate.value - reach,
        high if math.isfinite(high) else coordinate.value + reach,
    )


def with_named_of(posed: Mechanism, saved: Mechanism) -> Mechanism:
    """Return `posed`, which is `saved` in another pose, with the named points and poses that `saved` has now."""
    values = np.array([coordinate.value for coordinate in posed.coordinates.values()])
    moved = displaced(saved, body_frames(posed) @ inverse(body_frames(saved)), values)
    return replace(posed, points=moved.points, poses=saved.poses)
