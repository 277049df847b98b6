"""The general strategy: trace a branch on few knots, then interpolate and polish all frames at once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np

from ...geometry.subspaces import times
from ...geometry.vectors import unit
from ...messages import InputError, tr
from .branches import LEAST_GAIN, branches_at, other_branches, regular_start, ways_through
from .continuation import NEARLY_SINGULAR, Stretch, follow
from .driven import Derivatives, DrivenLoops, Knot
from .equations import Configuration
from .newton import EXACT, settle
from .paths import BRANCH_POINT, DEAD_POINT, JAM, LIMIT, PROGRESS, RUNAWAY, Landmark, Samples
from .segment import Segment, polynomial_at
from .stops import Limits, dead_point, exact_at, exact_part, runaway

_TABLE = np.linspace(0, 1, 9)
_ON_LIMIT = 1e-6  # a motion that ends this near a limit ends on it
_STALLED = 1e-6  # progress per length of the curve


class StuckError(Exception):
    """No motion at all follows the course."""


def stretches_from(loops: DrivenLoops, start: Knot | Stretch | None) -> Iterator[Stretch]:
    """Yield the curve from a regular knot, or from a bridge out of a singular point."""
    if isinstance(start, Stretch):
        return chain([start], follow(loops, start.knot))
    return follow(loops, start) if start else iter(())


def pick(ways: list[Knot], number: int) -> Knot:
    """Return the way that the user asked for by `number`, where 0 is the default."""
    if not 0 <= number < len(ways):
        message = tr(
            "There is no branch {number} there. Choose one from 0 to {last}.", number=number, last=len(ways) - 1
        )
        raise InputError(message)
    return ways[number]


class TracedPath:
    """The branch through the origin of `loops`, from progress `low` <= 0 to `high` >= 0, as far as it goes.

    `branches` numbers the way to take at each branch point met going forwards; 0 goes straight on. `heading` is
    the direction in which the state came to the origin, and tells which way is straight on if that is singular.
    """

    def __init__(
        self,
        loops: DrivenLoops,
        low: float,
        high: float,
        branches: Sequence[int] = (),
        heading: np.ndarray | None = None,
    ) -> None:
        self.loops, self._limits, self._branches = loops, Limits(loops), list(branches)
        self.landmarks: list[Landmark] = []
        self.batch = loops.equations.batch
        self._segments: list[Segment] = []
        goes_forwards = high > PROGRESS or low == 0
        forwards, backwards = self._start(1 if goes_forwards else -1, heading)
        self.high = self._trace(forwards, high, 1) if goes_forwards else 0.0
        self.low = self._trace(backwards, low, -1) if low < 0 else 0.0
        if not self._segments:
            raise StuckError
        self._segments.sort(key=lambda segment: segment.coefficients[0, -1])

    def _start(self, sense: int, heading: np.ndarray | None) -> tuple[Knot | Stretch | None, Knot | Stretch | None]:
        """Return the starts of the traces forwards and backwards; a singular origin is left in `sense`."""
        if knot := regular_start(self.loops):
            self.rank = knot.rank
            return knot, knot.reversed()
        origin = self.loops.origin
        every_way = branches_at(self.loops, origin)
        ways = [way for way in every_way if abs(way.point[-1]) > LEAST_GAIN]
        if not ways:
            raise StuckError
        ways.sort(key=lambda way: not self._limits.allow(way.point))
        if heading is not None:
            ways.sort(key=lambda way: self._departure(way, heading))
        onward = [way for way in ways if sense * way.point[-1] > 0]
        choices = onward or ways
        has_choice = len(choices) > 1 or len(every_way) > 2
        way = pick(choices, self._branches.pop(0) if has_choice and self._branches else 0)
        self.rank = way.rank
        ahead, behind = ways_through(self.loops, origin, way)
        is_dead = abs(unit(ahead.segment.at(0)[1])[-1]) < _STALLED
        if has_choice or is_dead:
            self.landmarks.append(Landmark(DEAD_POINT if is_dead else BRANCH_POINT, 0.0, choices=len(choices) - 1))
        if not onward:  # only the start itself can be sampled
            self._keep(ahead.segment, -sense)
        if behind and behind.knot.point[-1] * way.point[-1] > 0:
            behind = None
        return (ahead, behind) if way.point[-1] > 0 else (behind, ahead)

    def _departure(self, way: Knot, heading: np.ndarray) -> int:
        """Return 0 for the way back against `heading`, 1 for the way on along it, and 2 for any other."""
        alignment = unit(self.loops.state(way.point) - self.loops.start) @ unit(heading)
        return 0 if alignment < -0.98 else 1 if alignment > 0.98 else 2

    def _keep(self, segment: Segment, sense: int) -> None:
        self._segments.append(segment if sense > 0 else segment.part(1, 0))

    def _trace(self, start: Knot | Stretch | None, goal: float, sense: int) -> float:
        """Follow the curve until progress reaches `goal` or the motion stops; return the progress reached."""
        stretches, stop = stretches_from(self.loops, start), Landmark(JAM if start else DEAD_POINT, 0.0)
        while stretch := next(stretches, None):
            end, ending = self._first_stop(stretch, sense)
            place = stretch.singular_at
            if place is not None and place < end + 1e-6 and (turn := self._branch_point(stretch, goal, sense)):
                self._keep(stretch.segment.part(0, place), sense)
                stretches = stretches_from(self.loops, turn)
                continue
            is_dead = ending and ending.kind == DEAD_POINT
            self._keep(exact_part(self.loops, stretch, end) if is_dead else stretch.segment, sense)
            stop = ending or Landmark(JAM, float(stretch.knot.point[-1]))
            if sense * (stop.progress - goal) > -(_ON_LIMIT if stop.kind == LIMIT else PROGRESS):
                if is_dead and sense * (stop.progress - goal) < PROGRESS:
                    self.landmarks.append(Landmark(DEAD_POINT, goal))
                return goal
            if ending:
                break
        self.landmarks += [] if stop in self.landmarks else [stop]
        return stop.progress

    def _first_stop(self, stretch: Stretch, sense: int) -> tuple[float, Landmark | None]:
        """Return the place where the motion must stop on `stretch`, and why; or its end."""
        dead = dead_point(self.loops, stretch, sense)
        limit = self._limits.first_passed(stretch, 1.0 if dead is None else dead)
        place, column = limit or (dead, None)
        if place is None:
            column = runaway(self.loops, stretch)
            return 1.0, None if column is None else Landmark(RUNAWAY, float(stretch.knot.point[-1]), column)
        progress = float(exact_at(self.loops, stretch, place)[0][-1])
        return place, Landmark(LIMIT if limit else DEAD_POINT, progress, column)

    def _branch_point(self, stretch: Stretch, goal: float, sense: int) -> Stretch | None:
        """Record the stretch's singular point if other branches meet there; return the turn onto one if asked to."""
        point, tangent, _ = stretch.segment.at(stretch.singular_at or 0.0)
        if sense * (point[-1] - goal) > 1e-7 or not (others := other_branches(self.loops, point, tangent)):
            return None
        onward = [stretch.knot] + [way for way in others if sense * (way.point[-1] - point[-1]) > LEAST_GAIN]
        self.landmarks.append(Landmark(BRANCH_POINT, float(point[-1]), choices=len(onward) - 1))
        way = pick(onward, self._branches.pop(0) if sense > 0 and self._branches else 0)
        if way is not stretch.knot and way.rank != self.rank:
            raise InputError(tr("That branch has other freedoms than this one. Keep this pose and start from it."))
        return None if way is stretch.knot else ways_through(self.loops, point, way)[0]

    def end_at(self, state: np.ndarray) -> None:
        """Make the path end in `state`, if it all but does: a singular pose is known better than it can be found."""
        miss = np.append(state[self.loops.free], self.high) - self._interpolate(np.array([self.high]))[1][0][0]
        if np.abs(miss).max() < 1e-5:
            self._segments[-1].coefficients[0] += miss

    def sample(self, progress: np.ndarray) -> Samples:
        return self.loops.equations.samples(*self.states(progress))

    def states(self, progress: np.ndarray) -> tuple[Configuration, np.ndarray, np.ndarray]:
        """Return the exact poses at `progress` (frames,), between `low` and `high`, and their states' derivatives."""
        on_bridge, (points, first, second) = self._interpolate(progress)
        slope = first[:, -1:] / np.linalg.norm(first, axis=1, keepdims=True)
        is_stalled = np.abs(slope[:, 0]) < _STALLED
        speed = np.where(is_stalled[:, None], np.nan, first[:, -1:])
        first, second = first / speed, (second - first * second[:, -1:] / speed) / speed**2
        points[:, -1] = progress
        is_singular = on_bridge | is_stalled
        if is_singular.any():
            points[is_singular] = self._settled(points[is_singular])
        at, inverses, jacobians = self._polish(points, ~is_singular)
        exact_first, exact_second = self.loops.rates(at, points, jacobians, inverses)
        first, second = (
            np.where(is_singular[:, None], *pair) for pair in ((first, exact_first), (second, exact_second))
        )
        return at, *self.loops.state_rates(points, first, second)

    def _interpolate(self, progress: np.ndarray) -> tuple[np.ndarray, Derivatives]:
        """Return which frames lie on bridges, and the polynomials' points at `progress` with their derivatives."""
        coefficients = np.array([segment.coefficients for segment in self._segments])
        table = np.maximum.accumulate(polynomial_at(coefficients[:, None, :, -1:], _TABLE)[0].ravel())
        marks = (np.arange(len(coefficients))[:, None] + _TABLE).ravel()
        mark = np.interp(progress, table, marks)
        index = np.minimum(mark.astype(int), len(coefficients) - 1)
        place, own = mark - index, coefficients[index]
        for _ in range(60):  # Newton's method only halves the error at a dead point
            value, slope, _ = (part[:, 0] for part in polynomial_at(own[..., -1:], place))
            better = np.clip(place - np.clip((value - progress) / np.maximum(slope, 1e-12), -0.05, 0.05), 0, 1)
            if np.abs((better - place) * slope).max(initial=0) < 1e-14 * (1 + np.abs(progress).max(initial=0)):
                break
            place = better
        return np.array([segment.is_bridge for segment in self._segments])[index], polynomial_at(own, place)

    def _settled(self, points: np.ndarray) -> np.ndarray:
        def at_fixed_progress(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            residual, jacobian = self.loops.linearise(points)
            jacobian[..., -1] = 0
            return residual, jacobian

        return settle(at_fixed_progress, points, tolerance=NEARLY_SINGULAR)[0]

    def _polish(self, points: np.ndarray, is_regular: np.ndarray) -> tuple[Configuration, np.ndarray, np.ndarray]:
        """Close the loops at the regular `points`, in place; return the configurations, inverses and Jacobians."""
        for _ in range(20):
            at, residual, jacobians = self.loops.at(points)
            inverses = _inverses(jacobians[..., :-1], self.rank, is_regular)
            steps = times(inverses, residual)
            if np.abs(times(jacobians[..., :-1], steps)).max(initial=0) < EXACT * (1 + np.abs(points).max(initial=0)):
                break
            points[:, :-1] -= steps
        return at, inverses, jacobians


def _inverses(matrices: np.ndarray, rank: int, is_regular: np.ndarray) -> np.ndarray:
    """Return the pseudo-inverses of `matrices` (frames, m, n) of a known `rank`, and zero for the singular frames."""
    transposed = matrices.swapaxes(1, 2)
    inverses, needs_svd = np.zeros(transposed.shape), is_regular
    if rank == matrices.shape[2]:  # the normal equations are quicker, and as good while well conditioned
        inverses = np.linalg.solve(transposed @ matrices + 1e-15 * np.eye(rank), transposed)
        inverses[~is_regular] = 0
        needs_svd = np.abs(inverses).max(axis=(1, 2), initial=0) > 100
    if needs_svd.any():
        columns, values, rows = np.linalg.svd(matrices[needs_svd], full_matrices=False)
        inverses[needs_svd] = ((columns[..., :rank] / values[:, None, :rank]) @ rows[:, :rank]).swapaxes(1, 2)
    return inverses
