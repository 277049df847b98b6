"""Loop equations whose driven coordinates follow a course, and the local shape of their solution curve."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry.subspaces import times
from .equations import Configuration, LoopEquations
from .newton import CLOSED

Derivatives = tuple[np.ndarray, np.ndarray, np.ndarray]
"""A value with its first and second derivatives."""

_STALLED = 1e-7


class Course(NamedTuple):
    """How the driven `columns` of a state depend on one number, the progress.

    `changes` takes progress (...) to their changes (..., k) from the start, with derivatives. One step of a
    trace covers at most `stride`. The `held` columns keep their values.
    """

    columns: np.ndarray
    held: np.ndarray
    changes: Callable[[np.ndarray], Derivatives]
    stride: float = np.inf


def straight_course(columns: np.ndarray, held: np.ndarray, direction: np.ndarray) -> Course:
    """Return the course on which `columns` change by progress × `direction`."""

    def changes(progress: np.ndarray) -> Derivatives:
        change = progress[..., None] * direction
        return change, 0 * change + direction, 0 * change

    return Course(columns, held, changes)


def continued(known: Sequence[np.ndarray] | np.ndarray, beyond: np.ndarray) -> Derivatives:
    """Return values (..., k) and their derivatives, `known` at one progress, at `beyond` (...) further on."""
    (value, slope, bend), beyond = known, beyond[..., None]
    return value + beyond * (slope + beyond / 2 * bend), slope + beyond * bend, bend + 0 * beyond


class Knot(NamedTuple):
    """A regular point of the solution curve, with its unit tangent and that tangent's rate of change."""

    point: np.ndarray
    tangent: np.ndarray
    curvature: np.ndarray
    jacobian: np.ndarray
    left: np.ndarray  # left @ jacobian @ right.T is the identity of the Jacobian's rank
    right: np.ndarray
    error: float

    @property
    def rank(self) -> int:
        return len(self.right)

    @property
    def spare_freedoms(self) -> int:
        """How many freedoms no drive sets."""
        return len(self.point) - self.rank - 1

    def ahead(self, distance: float) -> np.ndarray:
        """Return the curve's point at `distance`, to second order."""
        return self.point + distance * self.tangent + distance**2 / 2 * self.curvature

    def reversed(self) -> Knot:
        return self._replace(tangent=-self.tangent)


class DrivenLoops:
    """The equations that a course disturbs. A *point* is the free unknowns among them, then the progress."""

    def __init__(self, equations: LoopEquations, start: np.ndarray, course: Course) -> None:
        self.equations, self.start, self.course = equations, start, course
        self.rows, reached = equations.tied_to(course.columns, course.held)
        self.free = np.setdiff1d(reached, course.columns, assume_unique=True)
        self.origin = np.append(start[self.free], 0.0)

    @cached_property
    def in_loops(self) -> np.ndarray:
        """Which columns of a state the equations depend on nonlinearly."""
        return self.equations.loop_signs.any(axis=0)

    @cached_property
    def is_slide(self) -> np.ndarray:
        """Which columns of a state are lengths."""
        named = [not coordinate.is_angle for coordinate in self.equations.mechanism.coordinates.values()]
        return np.array(named + [False] * (len(self.start) - len(named)), dtype=bool)

    def _spread(self, free: np.ndarray, driven: np.ndarray) -> np.ndarray:
        state = np.zeros((*free.shape[:-1], len(self.start)))
        state[..., self.free], state[..., self.course.columns] = free, driven
        return state

    def state(self, point: np.ndarray) -> np.ndarray:
        """Return the state (..., n) at `point`."""
        return self.start + self._spread((point - self.origin)[..., :-1], self.course.changes(point[..., -1])[0])

    def state_rates(self, point: np.ndarray, first: np.ndarray, second: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the state's two derivatives along a curve whose `point` has the derivatives `first` and `second`."""
        _, slope, bend = self.course.changes(point[..., -1])
        driven_second = slope * second[..., -1:] + bend * first[..., -1:] ** 2
        return self._spread(first[..., :-1], slope * first[..., -1:]), self._spread(second[..., :-1], driven_second)

    def _reduced(self, jacobian: np.ndarray, slope: np.ndarray) -> np.ndarray:
        if len(self.rows) < jacobian.shape[-2]:
            jacobian = jacobian[..., self.rows, :]
        along = jacobian[..., self.course.columns] @ slope[..., None]
        return np.concatenate([jacobian[..., self.free], along], axis=-1)

    def at(self, point: np.ndarray) -> tuple[Configuration, np.ndarray, np.ndarray]:
        """Return the whole mechanism's configuration at `point`, and our equations' residual and Jacobian."""
        change, slope, _ = self.course.changes(point[..., -1])
        at = self.equations.at(self.start + self._spread((point - self.origin)[..., :-1], change))
        return at, at.residual[..., self.rows], self._reduced(at.jacobian, slope)

    def linearise(self, point: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return self.at(point)[1:]

    def jacobian_rate(self, at: Configuration, point: np.ndarray, rate: np.ndarray) -> np.ndarray:
        """Return how fast our Jacobian changes when `point`, with configuration `at`, moves at `rate`."""
        _, slope, bend = self.course.changes(point[..., -1])
        state_rate = self._spread(rate[..., :-1], slope * rate[..., -1:])
        whole = self.equations.jacobian_rate(self.equations.twist_rates(at, state_rate), state_rate)
        reduced = self._reduced(whole, slope)
        if bend.any():
            reduced[..., -1] += times(at.jacobian[..., self.course.columns], bend * rate[..., -1:])[..., self.rows]
        return reduced

    def rates(
        self, at: Configuration, point: np.ndarray, jacobian: np.ndarray, inverse: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Return the derivatives of `point` by the progress: the least motion, and the exact rate of that.

        `inverse` is the pseudo-inverse of the `jacobian`'s columns for the free unknowns.
        """
        first, second = np.ones_like(point), np.zeros_like(point)
        first[..., :-1] = -times(inverse, jacobian[..., -1])
        change = self.jacobian_rate(at, point, first)
        turn = times(change[..., :-1].swapaxes(-1, -2), times(inverse.swapaxes(-1, -2), first[..., :-1]))
        second[..., :-1] = turn - times(inverse, times(change, first) + times(jacobian[..., :-1], turn))
        return first, second

    def knot_near(self, point: np.ndarray, rank: int, heading: np.ndarray, tolerance: float = 1e-11) -> Knot | None:
        """Return the knot nearest to `point`, facing along `heading`; None unless Newton's steps go straight to it."""
        previous = np.inf
        while True:
            at, residual, jacobian = self.at(point)
            columns, values, rows = np.linalg.svd(jacobian, full_matrices=False)
            left, right = (columns[:, :rank] / np.maximum(values[:rank], 1e-14)).T, rows[:rank]
            step = left @ residual @ right
            length = float(np.linalg.norm(step))
            if length < tolerance or (length > previous / 2 and length < 1e-9):
                break
            if not length <= previous / 2:
                return None
            point, previous = point - step, length
        error = float(np.abs(residual - jacobian @ step).max(initial=0))
        if error > CLOSED:
            return None
        tangent, curvature = self._shape(at, point, left, right, heading)
        return Knot(point - step, tangent, curvature, jacobian, left, right, error)

    def _shape(
        self, at: Configuration, point: np.ndarray, left: np.ndarray, right: np.ndarray, heading: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Return the tangent and the curvature. Of several tangents, we take the most progress for the least motion."""
        ascent = -right[:, -1] @ right
        ascent[-1] += 1
        steepness = np.linalg.norm(ascent)
        has_choice = len(point) - len(right) > 1 and steepness > _STALLED
        tangent = ascent if has_choice else heading - right @ heading @ right
        tangent = tangent / np.copysign(np.linalg.norm(tangent) or 1, tangent @ heading)
        change = self.jacobian_rate(at, point, tangent)
        curvature = -left @ (change @ tangent) @ right
        if has_choice:  # the derivative of the projector onto the null space also turns the tangent within it
            turn = -right[:, -1] @ left @ change
            turn -= right @ turn @ right + (turn @ tangent) * tangent
            curvature += turn / tangent[-1]
        return tangent, curvature
