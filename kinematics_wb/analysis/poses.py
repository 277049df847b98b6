"""Named poses, and motion to a pose."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import count

import numpy as np

from ..geometry.subspaces import null_space, rank
from ..messages import InputError, tr
from ..model.mechanism import Mechanism
from .assembling import as_meant, at_state
from .drives import Ramp
from .legs import Leg, driven_leg
from .solver.newton import CLOSED, settle
from .solver.paths import Start
from .solver.solver import Solver
from .solver.traced import TracedPath
from .solver.tree import unturned, wrapping

_SAME = 1e-9
_ARRIVED = 1e-3  # values that were typed to a hundredth of a degree still name their pose

Values = Mapping[str, float]


def set_joints(mechanism: Mechanism, values: Values, holds: Sequence[str] = ()) -> Mechanism:
    """Return `mechanism` moved, on its own branch, until the given coordinates have `values`.

    Raises UnreachableError, an InputError, if a limit or a dead point lies on the way.
    """
    solver = Solver(as_meant(mechanism))
    if not values:
        return solver.mechanism
    leg = driven_leg(solver, Start(), [Ramp(name, end=value) for name, value in values.items()], holds)
    return at_state(solver.equations, solver.state(leg.end()))


def in_pose(mechanism: Mechanism, pose: str) -> Mechanism:
    """Return `mechanism` in its named `pose`. Raises InputError if its joints do not close there."""
    solver = Solver(as_meant(mechanism))
    return at_state(solver.equations, solver.state(start_at(solver, pose)))


def start_at(solver: Solver, pose: str | None) -> Start:
    """Return the start of a motion in the named `pose`, or in the given pose for None."""
    if pose is None:
        return Start()
    values = solver.mechanism.pose(pose)
    columns = solver.columns(list(values))
    target = np.zeros(solver.equations.unknowns)
    target[columns] = _changes(solver, Start(), values)
    tied = solver.equations.tied_to(columns)[1]
    if not np.isin(tied[tied < len(solver.column)], columns).all():  # the pose leaves joints open: move there
        return Start(leg_to(solver, Start(), pose).end().state) if target.any() else Start()
    state, error = settle(solver.equations.linearise, target)
    if len(state) > len(solver.column):  # the swivels had to move, and may have dragged the others along
        state, error = _settle_swivels(solver, target)
    if error > CLOSED or np.abs(state - target)[columns].max(initial=0) > _ARRIVED:
        raise InputError(tr("The joints do not close in pose {pose!r}. Correct its values.", pose=pose))
    return Start(state)


def _settle_swivels(solver: Solver, target: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    def swivels_only(state: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        residual, jacobian = solver.equations.linearise(state)
        return residual, jacobian * (np.arange(len(state)) >= len(solver.column))

    return settle(solver.equations.linearise, settle(swivels_only, target)[0])


def leg_to(
    solver: Solver, start: Start, pose: str, holds: Sequence[str] = (), duration: float = 1.0, profile: str = "linear"
) -> Leg:
    """Return the leg that arrives in the named `pose`. Coordinates that have their values already are held.

    Branches may meet at the start, so the target picks the motion: we try each until one arrives.
    """
    values = solver.mechanism.pose(pose)
    changes = dict(zip(values, _changes(solver, start, values), strict=True))
    moving = sorted((name for name in values if abs(changes[name]) > _SAME), key=lambda name: -abs(changes[name]))
    held = list(dict.fromkeys([*holds, *(name for name in values if name not in moving)]))
    if not moving:
        raise InputError(tr("The mechanism is in pose {pose!r} already. Choose another.", pose=pose))
    stopped = None
    for names in _choices_of_drives(solver, start, moving, changes, held):
        drives = [Ramp(name, end=values[name], profile=profile) for name in names]
        for branch in count():
            try:
                leg = driven_leg(solver, Start(start.state), drives, held, duration, [branch])
            except InputError:
                break
            if not leg.stop and _arrives(leg, values):
                return leg
            stopped = stopped or (leg if leg.stop and names == moving else None)
            if not any(event.choices for event in leg.events):
                break
    if stopped:
        return stopped
    fields = {"pose": pose, "moving": ", ".join(moving), "held": ", ".join(held) or tr("no joint")}
    raise InputError(tr("No motion of {moving} leads to pose {pose!r} with {held} held. Go by another pose.", **fields))


def _changes(solver: Solver, start: Start, values: Values) -> np.ndarray:
    columns = solver.columns(list(values))
    return (np.array(list(values.values())) - solver.values(start.state)[columns]) / solver.units[columns]


def _choices_of_drives(
    solver: Solver, start: Start, moving: list[str], changes: Values, held: Sequence[str]
) -> Iterator[list[str]]:
    """Yield sets of coordinates to drive: all; each set that travels alike, as symmetry has it; independent ones."""
    alike = [[other for other in moving if abs(changes[other] - changes[name]) < _SAME] for name in moving]
    led_by = [independent(solver, start, [name, *moving], held) for name in moving]
    choices = [moving, *(names for names in alike if len(names) > 1), *led_by, *([name] for name in moving)]
    yield from map(list, dict.fromkeys(tuple(names) for names in choices if names))


def independent(solver: Solver, start: Start, names: Sequence[str], held: Sequence[str]) -> list[str]:
    """Return those of the coordinates `names` whose speeds the ones before them, and `held`, leave free."""
    jacobian = solver.equations.at(solver.state(start)).jacobian
    freedoms = null_space(np.vstack([jacobian, np.eye(jacobian.shape[1])[solver.held_columns(held)]]))
    chosen: list[str] = []
    for name in names:
        if rank(freedoms[:, solver.columns([*chosen, name])]) > len(chosen):
            chosen.append(name)
    return chosen


def _arrives(leg: Leg, values: Values) -> bool:
    """Whether `leg` ends at `values`, whole turns aside. If so, it is made to end there exactly."""
    solver, end = leg.solver, leg.end()
    columns, state = solver.columns(list(values)), solver.state(end)
    misses = unturned(_changes(solver, end, values), wrapping(solver.mechanism)[columns])
    state[columns] += misses
    if isinstance(leg.path, TracedPath):
        leg.path.end_at(state)
    return bool(np.abs(misses).max() < _ARRIVED)
