"""Which joint to drive, and how far it can go."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..geometry.subspaces import null_space
from ..messages import InputError, tr
from ..model.joints import Coordinate
from ..model.mechanism import Mechanism
from .assembling import as_meant
from .drives import Drive, Ramp
from .legs import no_motion
from .mobility import mobility
from .solver.driven import straight_course
from .solver.paths import DEAD_POINT, JAM, RUNAWAY, Start
from .solver.solver import Solver
from .solver.traced import StuckError

_INPUT_NAMES = ("input", "drive", "driver", "motor", "crank")
_MOST_TRIED = 4
# The share of its range by which a sweep stays short of events at which rates or slides are unbounded.
_MARGINS = {DEAD_POINT: 1e-4, JAM: 1e-4, RUNAWAY: 0.1}


class Range(NamedTuple):
    """The values that a coordinate can be driven between; a full turn if `is_endless` and it is an angle."""

    low: float
    high: float
    is_endless: bool


def joint_range(mechanism: Mechanism, joint: str, holds: Sequence[str] = ()) -> Range:
    """Return the range of `joint` from the given pose: between limits or dead points, or one turn."""
    return _range(Solver(as_meant(mechanism)), Start(), joint, holds)


def default_input(mechanism: Mechanism) -> str:
    """Return the coordinate that a person would drive: one named as the input, else a crank, a ram or a base joint."""
    return _input(Solver(as_meant(mechanism)), Start(), ())[0]


def drivable(mechanism: Mechanism) -> list[str]:
    """Return the coordinates that can change in the given pose, to first order, the likeliest input first."""
    return [coordinate.name for coordinate in _candidates(Solver(as_meant(mechanism)), Start(), ())]


def with_ranges(
    solver: Solver, start: Start, drives: Sequence[Drive], holds: Sequence[str], profile: str = "linear"
) -> list[Drive]:
    """Return `drives` with ends for each ramp that sweeps its whole range; for none, the default input's sweep."""
    if not drives:
        name, its_range = _input(solver, start, holds)
        return [Ramp(name, its_range.low, its_range.high, profile=profile)]

    def bounded(drive: Drive) -> Drive:
        if not (isinstance(drive, Ramp) and drive.is_sweep):
            return drive
        low, high, _ = _range(solver, start, drive.joint, holds)
        return replace(drive, start=low, end=high)

    return [bounded(drive) for drive in drives]


def input_for(solver: Solver, start: Start, holds: Sequence[str]) -> str:
    """Return the default input of a mechanism that is at `start` and holds `holds`."""
    return _input(solver, start, holds)[0]


def _range(solver: Solver, start: Start, joint: str, holds: Sequence[str]) -> Range:
    coordinate, columns = solver.mechanism.coordinate(joint), solver.columns([joint])
    course = straight_course(columns, solver.held_columns(holds), np.ones(1))
    value, unit = solver.values(start.state)[columns[0]], solver.units[columns[0]]
    is_looped = solver.equations.loop_signs[:, columns].any()
    span = math.tau if coordinate.is_angle else 4.0 if is_looped else 0.5
    low, high = ((limit - value) / unit for limit in coordinate.limits)
    is_limited = high - low < 100 * math.tau
    try:
        if coordinate.is_angle and not is_limited:
            turn = solver.path(start, course, 0, span)
            if turn.high == span:
                return Range(value, value + span, not math.isfinite(low))
            low, high = turn.high - span, span
        elif not is_limited:
            low, high = -span, span
        path = solver.path(start, course, min(low, 0), max(high, 0))
    except StuckError:
        raise no_motion([joint], holds) from None
    margins = {each.progress: _MARGINS.get(each.kind, 0) * (path.high - path.low) for each in path.landmarks}
    low, high = path.low + margins.get(path.low, 0), path.high - margins.get(path.high, 0)
    if not coordinate.is_angle and (low, high) == (-span, span):
        low, high = -0.5, 0.5
    return Range(float(value + low * unit), float(value + high * unit), False)


def _candidates(solver: Solver, start: Start, holds: Sequence[str]) -> list[Coordinate]:
    mechanism, equations = solver.mechanism, solver.equations
    free = np.setdiff1d(np.arange(equations.unknowns), solver.held_columns(holds))
    movable = free[
        np.abs(null_space(equations.at(solver.state(start)).jacobian[:, free])).max(axis=0, initial=0) > 1e-6
    ]
    is_tied, carried = equations.is_tied, equations.moved_by[equations.body_nodes].sum(axis=0)

    def preference(coordinate: Coordinate) -> tuple[bool, bool, bool, bool, float]:
        joint, column = mechanism.joint(coordinate.joint), solver.column[coordinate.name]
        is_grounded = any(mechanism.graph.link_of[body] == 0 for body in joint.bodies)
        reach = 0 if is_tied[column] else carried[column]
        return joint.name.lower() not in _INPUT_NAMES, not is_tied[column], joint.freedoms > 1, not is_grounded, -reach

    named = [each for each in mechanism.coordinates.values() if solver.column[each.name] in movable]
    return sorted((each for each in named if mechanism.joint(each.joint).freedoms < 6), key=preference)


def _input(solver: Solver, start: Start, holds: Sequence[str]) -> tuple[str, Range]:
    """Return the first likely input that runs its whole course: a full turn, or the stroke between its limits."""
    is_tied = solver.equations.is_tied
    found: list[tuple[str, Range]] = []
    for coordinate in _candidates(solver, start, holds):
        if len(found) == _MOST_TRIED or (found and not is_tied[solver.column[coordinate.name]]):
            break
        try:
            its_range = _range(solver, start, coordinate.name, holds)
        except InputError:
            continue
        is_ram = not coordinate.is_angle and np.isfinite(coordinate.limits).any()
        if its_range.is_endless or coordinate.joint.lower() in _INPUT_NAMES or is_ram:
            return coordinate.name, its_range
        found += [(coordinate.name, its_range)] * (its_range.high > its_range.low)
    has_balls = solver.equations.unknowns > len(solver.column)
    if not found and has_balls and not holds and mobility(solver.mechanism).finite:
        raise InputError(tr("Only ball joints can move here, and they have no angle to drive. Make one a hinge."))
    if not found:
        from .checking import why_locked

        fault = tr("No joint of this mechanism can be driven. Check it to see what locks it.")
        raise InputError(f"{fault} {why_locked(solver.mechanism)}".rstrip())
    return found[0]
