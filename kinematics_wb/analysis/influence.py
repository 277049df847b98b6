"""Influence coefficients: the derivatives of an output by an input, which depend on the pose alone."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..geometry.subspaces import RANK_TOLERANCE, pseudo_inverse, rank, times
from ..geometry.twists import point_acceleration, point_velocity
from ..messages import InputError, tr
from ..model.mechanism import Mechanism
from .motion import Motion
from .solver.equations import Configuration

_PROBES = np.array([0.137, 0.419, 0.763])
"""Shares of a motion's time, at one of which at least it is taken to be regular."""
_SINGULAR = 1e-9
_STILL = 1e-12


class Influence(NamedTuple):
    """An output in each frame, and its first and second derivatives by the input. NaN where the input stalls."""

    value: np.ndarray
    first: np.ndarray
    second: np.ndarray


class Linearised:
    """The loop equations in every frame of a motion, split into inputs and free unknowns.

    `inputs` are the `driver`, then those of the motion's other drives that are independent of it. `fixed` has
    their columns, and those of the holds and of as many `spare` coordinates as it takes to hold other freedoms.
    """

    def __init__(self, motion: Motion, driver: str | None = None, spare: Sequence[str] = ()) -> None:
        self.motion, self.mechanism, solver = motion, motion.mechanism, motion.solver
        self.equations = solver.equations
        self.driver = self.mechanism.coordinate(driver or motion.drives[0]).name
        holds = motion.holds
        wanted = [
            *solver.columns([self.driver]),
            *solver.held_columns(holds),
            *solver.columns([*motion.drives, *spare]),
        ]
        self.fixed = self._independent(wanted)
        if self.fixed[:1] != wanted[:1]:
            raise InputError(tr("Joint {joint!r} cannot move. Choose another input.", joint=self.driver))
        names = dict.fromkeys([self.driver, *motion.drives])
        self.inputs = {name: solver.column[name] for name in names if solver.column[name] in self.fixed}
        self.free = np.setdiff1d(np.arange(self.equations.unknowns), self.fixed)

    def _independent(self, wanted: list[int]) -> list[int]:
        jacobians = self.configuration(self.motion.at(_PROBES * self.motion.end_time)).jacobian
        chosen: list[int] = []
        ranks = rank(jacobians)
        for column in wanted:
            wider = rank(with_rows(jacobians, np.eye(self.equations.unknowns)[[*chosen, column]]))
            if wider.max() > ranks.max():
                chosen, ranks = [*chosen, column], wider
        return chosen

    def configuration(self, motion: Motion) -> Configuration:
        """Return the equations in the frames of `motion`, which is this one at any times."""
        return self.equations.at(motion.states)

    @cached_property
    def at(self) -> Configuration:
        return self.configuration(self.motion)

    @cached_property
    def inverse(self) -> np.ndarray:
        """The map (frames, free, equations) to the least motion of the free unknowns."""
        return pseudo_inverse(self.at.jacobian[..., self.free], self._tolerance)

    @cached_property
    def _tolerance(self) -> float:
        """A freedom that is idle throughout counts as one despite rounding; otherwise nothing is cut off early."""
        least = np.linalg.svd(self.at.jacobian[..., self.free], compute_uv=False).min(axis=-1, initial=1)
        return RANK_TOLERANCE if least.max() < RANK_TOLERANCE else _SINGULAR

    def unit_rates(self, name: str) -> np.ndarray:
        """Return the state's derivatives (frames, unknowns) by the fixed coordinate `name`, with the others held."""
        column, jacobian = self.equations.column[name], self.at.jacobian
        rates = np.zeros(self.at.state.shape)
        rates[:, column] = 1
        rates[:, self.free] = -times(self.inverse, jacobian[..., column])
        unmet = np.abs(times(jacobian, rates)).max(axis=-1, initial=0)
        rates[unmet > 10 * RANK_TOLERANCE * np.linalg.norm(rates, axis=-1)] = np.nan
        return rates / self.equations.units[column]

    @cached_property
    def usual_output(self) -> str:
        """The default output among the joints that the driver moves."""
        rates = np.nan_to_num(np.abs(self.unit_rates(self.driver))).max(axis=0) * self.equations.units[self.fixed[0]]
        still = [name for name, column in self.equations.column.items() if rates[column] < RANK_TOLERANCE]
        return default_output(self.mechanism, self.driver, still)

    def body_twists(self, rates: np.ndarray) -> np.ndarray:
        """Return the twists (frames, bodies, 6) that the state's `rates` make."""
        return self.equations.body_sums(self.at.twists * rates[..., None])

    def influence(self, output: str) -> Influence:
        """Return the coefficients of a coordinate (frames,) or of a named point (frames, 3)."""
        equations, first = self.equations, self.unit_rates(self.driver)
        drift = equations.twist_rates(self.at, first)
        second = 0 * first
        second[:, self.free] = -times(self.inverse, times(equations.jacobian_rate(drift, first), first))
        if not is_point(self.mechanism, output):
            column = equations.column[self.mechanism.coordinate(output).name]
            unit = equations.units[column]
            return Influence(self.motion.joint(output).position, unit * first[:, column], unit * second[:, column])
        body = self.mechanism.body_index(self.mechanism.point(output).body)
        place, twist = self.motion.point(output).position, self.body_twists(first)[:, body]
        twist_rate = (self.body_twists(second) + equations.body_sums(drift * first[..., None]))[:, body]
        return Influence(place, point_velocity(twist, place), point_acceleration(twist, twist_rate, place))


def influence(motion: Motion, output: str, driver: str | None = None) -> Influence:
    """Return the influence coefficients of a joint or a named point, per radian or millimetre of `driver`.

    The driver is the motion's first drive unless another joint is named. Other drives and holds stay put.
    """
    return Linearised(motion, driver).influence(output)


def mechanical_advantage(motion: Motion, output: str | None = None, driver: str | None = None) -> np.ndarray:
    """Return the effort that comes out at a joint or a named point (frames,), per effort put in at `driver`.

    It is the input's rate over the output's, with its sign for a joint: infinite at a toggle, and 0 at a dead point.
    """
    linearised = Linearised(motion, driver)
    return advantage_of(linearised.influence(output or linearised.usual_output))


def advantage_of(coefficients: Influence) -> np.ndarray:
    """Return the mechanical advantage (frames,) that goes with an output's `coefficients`."""
    ratio = coefficients.first if coefficients.first.ndim == 1 else np.linalg.norm(coefficients.first, axis=-1)
    is_still = np.abs(ratio) < _STILL
    return np.where(is_still, np.inf, np.nan_to_num(1 / np.where(is_still, 1, ratio)))


def default_output(mechanism: Mechanism, driver: str, still: Sequence[str] = ()) -> str:
    """Return a joint named as the output, else the last other joint on the ground, else a named point or any joint.

    A lid on one hinge has none of these, and its `driver` is its own output.
    """
    others = [each for each in mechanism.coordinates.values() if each.name not in (driver, *still)]
    others = [each for each in others if mechanism.joint(each.joint).freedoms < 6]
    link_of = mechanism.graph.link_of
    grounded = [each for each in others if any(link_of[body] == 0 for body in mechanism.joint(each.joint).bodies)]
    choices = [
        *(each.name for each in others if each.name.lower() == "output"),
        *(each.name for each in reversed(grounded)),
        *(point.name for point in reversed(mechanism.points) if link_of[point.body]),
        *(each.name for each in reversed(others)),
    ]
    return choices[0] if choices else driver


def is_point(mechanism: Mechanism, output: str) -> bool:
    """Say whether `output` is a named point. A coordinate of the same name comes first."""
    return output not in mechanism.coordinates and any(point.name == output for point in mechanism.points)


def with_rows(jacobians: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Return `jacobians` (frames, m, n) with further `rows`, (k, n) or (frames, k, n), below."""
    return np.concatenate([jacobians, np.broadcast_to(rows, (len(jacobians), *rows.shape[-2:]))], axis=-2)
