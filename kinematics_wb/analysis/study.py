"""Motion studies: several steps, each of which starts where the one before ended."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..messages import InputError, tr
from ..model.mechanism import Mechanism
from .drives import Drive
from .legs import Leg, circuit_leg, driven_leg
from .motion import Motion, solve
from .poses import leg_to, start_at
from .ranges import with_ranges
from .solver.paths import Start
from .solver.solver import Solver


@dataclass(frozen=True, kw_only=True)
class Step:
    """One of three: `drives`, with `branches`, as in `move`; a motion `to_pose`, on `profile`, as in `move_between`;
    or the whole circuit, on through the dead points of the joint `circuit`, as in `run_circuit`.
    """

    drives: Sequence[Drive] = ()
    to_pose: str | None = None
    circuit: str | None = None
    holds: Sequence[str] = ()
    duration: float = 1.0
    profile: str = "linear"
    branches: Sequence[int] = ()

    def __post_init__(self) -> None:
        if bool(self.drives) + (self.to_pose is not None) + (self.circuit is not None) > 1:
            raise InputError(tr("A step has drives, a pose to go to, or a circuit. Keep one of them."))


def run_study(
    mechanism: Mechanism, steps: Sequence[Step], *, frames: int = 361, start_pose: str | None = None
) -> Motion:
    """Return the motion through all `steps`, with `frames` spread evenly over their whole time."""
    if not steps:
        raise InputError(tr("The study has no steps. Add one."))

    def plan(solver: Solver) -> list[Leg]:
        legs = [_leg(solver, start_at(solver, start_pose), steps[0])]
        for number, step in enumerate(steps[1:], start=2):
            if legs[-1].stop:
                break
            start = legs[-1].end()
            legs.append(_leg(solver, start, step))
            _refuse_jump(solver, start, legs[-1], number)
        return legs

    return solve(mechanism, frames, [step.duration for step in steps], plan)


def _leg(solver: Solver, start: Start, step: Step) -> Leg:
    if step.to_pose is not None:
        return leg_to(solver, start, step.to_pose, step.holds, step.duration, step.profile)
    if step.circuit is not None:
        return circuit_leg(solver, start, step.circuit, step.holds, step.duration)
    drives = with_ranges(solver, start, step.drives, step.holds, step.profile)
    return driven_leg(solver, start, drives, step.holds, step.duration, step.branches)


def _refuse_jump(solver: Solver, start: Start, leg: Leg, number: int) -> None:
    jumps = abs(leg.sample(leg.checkpoints[:1]).states[0] - solver.state(start))
    for name in leg.driven:
        if jumps[solver.column[name]] > 1e-6:
            message = tr(
                "Step {number} would make {joint} jump. Start it where the step before ends.", number=number, joint=name
            )
            raise InputError(message)
