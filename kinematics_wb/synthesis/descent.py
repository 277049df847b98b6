"""Least squares under inequalities, for hundreds of starts at once (Levenberg-Marquardt)."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np

from ..geometry.subspaces import times

Progress = Callable[[float], None]
"""Is told the fraction that is done. It may raise to cancel."""

ALLOWANCE = 1e-7
"""How far a constraint may be overstepped. Models keep that much margin."""
_STIFFNESS = 1e7
_SOLVED = 1e-26
_MARGINS = (1e-6, 3e-5, 1e-3)


class Model(Protocol):
    """Residuals (K, R) and constraints (K, C), which must not be positive, of unknowns (K, U) of the order of 1.

    `kinds` (K, ...) are constants of each start, such as the side on which a loop closes.
    """

    low: np.ndarray
    high: np.ndarray

    def values(self, unknowns: np.ndarray, kinds: np.ndarray) -> tuple[np.ndarray, np.ndarray]: ...

    def slopes(self, unknowns: np.ndarray, kinds: np.ndarray) -> tuple[np.ndarray, np.ndarray]: ...


class Trials(NamedTuple):
    """Starts on their way down. `cost` is the sum of squares, and `excess` the worst of the constraints."""

    unknowns: np.ndarray
    kinds: np.ndarray
    cost: np.ndarray
    excess: np.ndarray

    @property
    def merit(self) -> np.ndarray:
        """The cost, with a fine for overstepping."""
        return self.cost + np.maximum(self.excess, 0)

    def take(self, index: np.ndarray) -> Trials:
        return Trials(*(field[index] for field in self))

    def ranked(self) -> Trials:
        """Return the trials that keep their constraints, best first."""
        order = np.argsort(self.cost)
        return self.take(order[(self.excess[order] < ALLOWANCE) & np.isfinite(self.cost[order])])


def descend(model: Model, starts: np.ndarray, kinds: np.ndarray, steps: int, report: Progress | None = None) -> Trials:
    """Return where each of `starts` (K, U) is after `steps`, or when it stops gaining."""
    unknowns = np.clip(starts, model.low, model.high)
    with np.errstate(all="ignore"):
        residuals, constraints = model.values(unknowns, kinds)
        merit, damping = _merit(residuals, constraints), np.full(len(unknowns), 1e-2)
        for step in range(steps):
            if not len(live := np.flatnonzero((damping < 1e8) & (merit > _SOLVED) & np.isfinite(merit))):
                break
            trial = _step(model, unknowns[live], kinds[live], residuals[live], constraints[live], damping[live])
            values = model.values(trial, kinds[live])
            gain = merit[live] - _merit(*values)
            is_better, is_settled = gain > 0, np.abs(gain) < 1e-11 * merit[live]
            better = live[is_better]
            unknowns[better], residuals[better], constraints[better] = (each[is_better] for each in (trial, *values))
            merit[better] = _merit(residuals[better], constraints[better])
            damping[live] = np.maximum(damping[live] * np.select([is_settled, is_better], [1e3, 0.25], 3), 1e-14)
            if report:
                report((step + 1) / steps)
    return Trials(unknowns, kinds, (residuals**2).sum(axis=-1), constraints.max(axis=-1))


def restrained(model: Model, trials: Trials) -> Trials:
    """Return `trials`, with those that overstep a constraint pushed back if they can be.

    Near a dead point the error falls so steeply that it overcomes the springs. A wider margin makes up for that.
    """
    trials = Trials(*(field.copy() for field in trials))
    for margin in _MARGINS:
        if len(over := np.flatnonzero(trials.excess >= ALLOWANCE)):
            pushed = descend(_Narrowed(model, margin), trials.unknowns[over], trials.kinds[over], 30)
            trials.unknowns[over], trials.cost[over] = pushed.unknowns, pushed.cost
            trials.excess[over] = pushed.excess - margin
    return trials


class _Narrowed:
    """A model whose constraints are tighter by a `margin`."""

    def __init__(self, model: Model, margin: float) -> None:
        self.model, self.margin, self.low, self.high = model, margin, model.low, model.high

    def values(self, unknowns: np.ndarray, kinds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        residuals, constraints = self.model.values(unknowns, kinds)
        return residuals, constraints + self.margin

    def slopes(self, unknowns: np.ndarray, kinds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return self.model.slopes(unknowns, kinds)


def differences(model: Model, unknowns: np.ndarray, kinds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the slopes of a model's residuals and constraints by central differences."""
    shifts = 1e-6 * np.eye(unknowns.shape[-1])
    ahead, behind = (model.values(unknowns[:, None] + sign * shifts, kinds[:, None]) for sign in (1, -1))
    return (ahead[0] - behind[0]).swapaxes(1, 2) / 2e-6, (ahead[1] - behind[1]).swapaxes(1, 2) / 2e-6


def _merit(residuals: np.ndarray, constraints: np.ndarray) -> np.ndarray:
    return (residuals**2).sum(axis=-1) + _STIFFNESS * (np.maximum(constraints, 0) ** 2).sum(axis=-1)


def _step(
    model: Model,
    unknowns: np.ndarray,
    kinds: np.ndarray,
    residuals: np.ndarray,
    constraints: np.ndarray,
    damping: np.ndarray,
) -> np.ndarray:
    """Return the next trial. Bounds and constraints that the step meets act as stiff springs."""
    is_free = model.low < model.high
    jacobian, normals = (np.nan_to_num(slope, posinf=0, neginf=0) * is_free for slope in model.slopes(unknowns, kinds))
    across, identity = jacobian.swapaxes(1, 2), np.eye(len(is_free))
    normal = across @ jacobian
    normal = normal + (damping + 1e-15 * np.trace(normal, axis1=1, axis2=2))[:, None, None] * identity
    gradient, step = times(across, residuals), np.zeros_like(unknowns)
    met, bound = np.zeros(constraints.shape, bool), np.full(unknowns.shape, np.nan)
    for attempt in range(4):
        # The first guess is that all that touches holds; after that, springs that pull let go.
        reach, touch = unknowns + step, 1e-9 * (attempt == 0)
        now_met = constraints + times(normals, step) > -touch
        now_bound = np.where(
            reach < model.low + touch, model.low, np.where(reach > model.high - touch, model.high, np.nan)
        )
        if attempt and (now_met == met).all() and np.array_equal(now_bound, bound, equal_nan=True):
            break
        met, bound = now_met, now_bound
        springs = _STIFFNESS * (normals * met[..., None]).swapaxes(1, 2)
        matrix = normal + springs @ normals + _STIFFNESS * np.isfinite(bound)[..., None] * identity
        matrix += 1e-15 * matrix * identity
        step = -_solve(matrix, gradient + times(springs, constraints) + _STIFFNESS * np.nan_to_num(unknowns - bound))
    # A second solve takes out what the linear model missed, so that steps can follow a curved valley.
    reached = model.values(unknowns + step, kinds)
    missed = reached[0] - residuals - times(jacobian, step), reached[1] - constraints - times(normals, step)
    step -= np.nan_to_num(_solve(matrix, times(across, missed[0]) + times(springs, missed[1])))
    return np.clip(unknowns + step, model.low, model.high)


def _solve(matrix: np.ndarray, vector: np.ndarray) -> np.ndarray:
    try:
        return np.linalg.solve(matrix, vector[..., None])[..., 0]
    except np.linalg.LinAlgError:
        return times(np.linalg.pinv(matrix, hermitian=True), vector)
