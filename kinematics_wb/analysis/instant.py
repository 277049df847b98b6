"""How every body moves at one instant."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ..geometry.subspaces import RANK_TOLERANCE, pseudo_inverse
from ..messages import InputError, tr
from ..model.mechanism import Mechanism
from ..model.units import inner_unit
from .assembling import as_meant, displaced
from .ranges import drivable, input_for
from .solver.driven import Course, DrivenLoops, continued
from .solver.paths import Samples, Start
from .solver.solver import Solver
from .solver.traced import StuckError, TracedPath


@dataclass(frozen=True, eq=False)
class Instant:
    """The bodies of `given`, displaced from its given pose, and their motion. Arrays follow `given.bodies`.

    `speeds` and `accelerations` are those of the driven and the held coordinates.
    """

    given: Mechanism
    displacements: np.ndarray  # (bodies, 4, 4)
    twists: np.ndarray  # (bodies, 6)
    twist_rates: np.ndarray
    values: np.ndarray  # (coordinates,)
    rates: np.ndarray
    speeds: Mapping[str, float]
    accelerations: Mapping[str, float]

    @cached_property
    def mechanism(self) -> Mechanism:
        """The mechanism with this instant's pose as its given pose."""
        is_given = np.abs(self.displacements - np.eye(4)).max() < 1e-13
        return self.given if is_given else displaced(self.given, self.displacements, self.values)

    def twist(self, body: str, seen_from: str | None = None) -> np.ndarray:
        """Return the twist (6,) of `body` relative to `seen_from`, or to the ground."""
        return (
            self.twists[self.given.body_index(body)]
            - self.twists[self.given.body_index(seen_from or self.given.ground)]
        )

    @cached_property
    def twist_jerks(self) -> np.ndarray:
        """The rates (bodies, 6) of `twist_rates`, if the drives' accelerations are steady."""
        loops, samples = _solve(Solver(self.mechanism), self.speeds, self.accelerations)
        equations, rates, second_rates = loops.equations, samples.rates[0], samples.second_rates[0]
        at = equations.at(samples.states[0])
        first, second = equations.twist_rates(at, rates), equations.second_twist_rates(at, rates, second_rates)
        known = (
            2 * equations.jacobian_rate(first, rates) @ second_rates
            + equations.jacobian_rate(second, second_rates) @ rates
        )
        third_rates = np.zeros_like(rates)
        third_rates[loops.free] = -pseudo_inverse(at.jacobian[:, loops.free]) @ known
        return equations.body_sums(
            at.twists * third_rates[:, None] + 2 * first * second_rates[:, None] + second * rates[:, None]
        )


def instant(
    mechanism: Mechanism, speeds: Mapping[str, float] | None = None, accelerations: Mapping[str, float] | None = None
) -> Instant:
    """Return the motion of `mechanism` in its given pose, when coordinates have `speeds` and `accelerations`.

    Other freedoms move as little as they can. With no speeds, the default input runs at 1°/s or 1 mm/s.
    """
    solver = Solver(as_meant(mechanism))
    given = dict(speeds or _default_speed(solver))
    names = [*given, *(name for name in accelerations or {} if name not in given)]
    speeds = {name: given.get(name, 0.0) for name in names}
    accelerations = {name: (accelerations or {}).get(name, 0.0) for name in names}
    if not np.isfinite([*speeds.values(), *accelerations.values()]).all():
        raise InputError(tr("Speeds and accelerations must be finite numbers."))
    state, rates, _, *bodies, _ = (part[0] for part in _solve(solver, speeds, accelerations)[1])
    displacements, twists, twist_rates = bodies
    values = solver.values(state)
    return Instant(
        solver.mechanism, displacements, twists, twist_rates, values, solver.rates(rates), speeds, accelerations
    )


def _default_speed(solver: Solver) -> dict[str, float]:
    """Return a unit speed of the default input, or, for a structure that is only shaky, of a joint that gives."""
    try:
        name = input_for(solver, Start(), ())
    except InputError:
        if not (shaky := drivable(solver.mechanism)):
            raise
        name = shaky[0]
    return {name: inner_unit(solver.mechanism.coordinates[name])}


def _solve(
    solver: Solver, speeds: Mapping[str, float], accelerations: Mapping[str, float]
) -> tuple[DrivenLoops, Samples]:
    """Return one frame of the motion, with derivatives by time."""
    columns = solver.columns(list(speeds))
    speed = np.array(list(speeds.values())) / solver.units[columns]
    acceleration = np.array([accelerations[name] for name in speeds]) / solver.units[columns]
    pace = float(np.linalg.norm(speed)) or 1.0
    changes = partial(continued, [0 * speed, speed / pace, acceleration / pace**2])
    loops = solver.loops(Start(), Course(columns, columns[:0], changes))
    point = loops.origin[None]
    at, _, jacobian = loops.at(point)
    first, second = loops.rates(at, point, jacobian, pseudo_inverse(jacobian[..., :-1]))
    if np.abs(jacobian[0] @ first[0]).max(initial=0) > RANK_TOLERANCE * np.linalg.norm(first):
        message = tr(
            "No motion gives {joints} those speeds: they are locked, dependent, or at a dead point. Drive others.",
            joints=", ".join(speeds),
        )
        raise InputError(message)
    samples = solver.equations.samples(at, *loops.state_rates(point, first, second))
    unmet = jacobian[0] @ second[0] + loops.jacobian_rate(at, point, first)[0] @ first[0]
    if np.abs(unmet).max(initial=0) > 10 * RANK_TOLERANCE * (first[0] @ first[0]):
        samples = _on_a_branch(loops) or samples
    return loops, samples.timed(np.array([pace]), np.zeros(1))


def _on_a_branch(loops: DrivenLoops) -> Samples | None:
    """At a singular pose the least motion may belong to no branch: take a real one, unless the pose is only shaky."""
    try:
        samples = TracedPath(loops, 0, 0).sample(np.zeros(1))
    except StuckError:
        return None
    return samples if np.isfinite(samples.rates).all() else None
