"""Where on a stretch the drives stall or a joint passes a limit, located on the exact curve."""

from __future__ import annotations

import numpy as np

from ...geometry.roots import root
from .continuation import Stretch
from .driven import DrivenLoops
from .segment import Segment, segment_between

_PLACES = np.linspace(0, 1, 33)
PAST_LIMIT = 1e-8
"""By how much, in a state's units, a coordinate must pass a limit to stop a motion."""
_FAR, _CREEPING = 20, 1e-3  # a slide this far out, in sizes, that moves this much faster than the drives
_NEAR_LIMIT = 1e-3  # more than a segment's error


def exact_at(loops: DrivenLoops, stretch: Stretch, place: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the curve's point at `place`, with its unit tangent and its curvature."""
    point, first, second = stretch.segment.at(place)
    knot = None if stretch.segment.is_bridge else loops.knot_near(point, stretch.knot.rank, first)
    if knot:
        return knot.point, knot.tangent, knot.curvature
    speed = np.linalg.norm(first)
    tangent = first / speed
    return point, tangent, (second - tangent * (second @ tangent)) / speed**2


def exact_part(loops: DrivenLoops, stretch: Stretch, end: float) -> Segment:
    """Return the segment of `stretch` up to the place `end`, with that end exactly on the curve."""
    if stretch.segment.is_bridge or end < 1e-3:
        return stretch.segment.part(0, end)
    ends = (exact_at(loops, stretch, place) for place in (0, end))
    first, last = (stretch.knot._replace(point=at[0], tangent=at[1], curvature=at[2]) for at in ends)
    return segment_between(first, last)


def dead_point(loops: DrivenLoops, stretch: Stretch, sense: int) -> float | None:
    """Return the first place where progress, which ran in `sense` (1 or -1), turns back."""
    slopes = sense * stretch.segment.at(_PLACES)[1][:, -1]
    for index in (np.flatnonzero(slopes[1:] < 0) + 1).tolist():
        if sense * exact_at(loops, stretch, _PLACES[index])[1][-1] < 0:
            return root(
                lambda place: exact_at(loops, stretch, place)[1][-1], _PLACES[max(index - 2, 0)], _PLACES[index]
            )
    # With spare freedoms the path creeps up to the top of its range, and never turns back.
    return 1.0 if stretch.knot.spare_freedoms and abs(stretch.knot.tangent[-1]) < 1e-5 else None


def runaway(loops: DrivenLoops, stretch: Stretch) -> int | None:
    """Return the column of a slide that runs off to infinity while the drives all but stall, as an RCCC's can."""
    if abs(stretch.knot.tangent[-1]) > _CREEPING:
        return None
    travels = np.abs(loops.state(stretch.knot.point) - loops.start) * (loops.is_slide & loops.in_loops)
    return int(travels.argmax()) if travels.max() > _FAR else None


class Limits:
    """The limits of the coordinates that a course moves, as signed distances: positive past the limit.

    A coordinate that starts past a limit may come back, but not go further.
    """

    def __init__(self, loops: DrivenLoops) -> None:
        self.loops = loops
        moving = {*loops.free, *loops.course.columns}
        ends = [
            (column, sign, sign * (limit - coordinate.value) / loops.equations.units[column])
            for column, coordinate in enumerate(loops.equations.mechanism.coordinates.values())
            for sign, limit in zip((-1, 1), coordinate.limits, strict=True)
            if column in moving and np.isfinite(limit)
        ]
        self.columns = np.array([column for column, _, _ in ends], dtype=int)
        self._signs = np.array([sign for _, sign, _ in ends])
        self._bounds = np.maximum([bound for _, _, bound in ends], self._signs * loops.start[self.columns])

    def _excess(self, point: np.ndarray) -> np.ndarray:
        return self._signs * self.loops.state(point)[..., self.columns] - self._bounds

    def allow(self, point: np.ndarray) -> bool:
        """Whether `point` is within all limits."""
        return bool((self._excess(point) < 1e-6).all())

    def first_passed(self, stretch: Stretch, end: float) -> tuple[float, int] | None:
        """Return the first place before `end` where a limit is passed, and that coordinate's column."""
        if not len(self.columns):
            return None
        places = end * _PLACES
        excess = self._excess(stretch.segment.at(places)[0])
        is_resting = np.abs(excess).max(axis=0) < PAST_LIMIT
        near = np.flatnonzero((excess.max(axis=0) > -_NEAR_LIMIT) & ~is_resting).tolist()
        passed = [(self._passing(stretch, which, places, excess[:, which]), self.columns[which]) for which in near]
        return min(((place, int(column)) for place, column in passed if place is not None), default=None)

    def _passing(self, stretch: Stretch, which: int, places: np.ndarray, rough: np.ndarray) -> float | None:
        """Return where one limit is first passed. `rough` is the polynomial's excess at `places`."""

        def excess(place: float) -> float:
            return self._excess(exact_at(self.loops, stretch, place)[0])[which]

        def slope(place: float) -> float:
            return self.loops.state_rates(*exact_at(self.loops, stretch, place))[0][self.columns[which]]

        padded = np.concatenate([[-np.inf], rough, [-np.inf]])
        peaks = np.flatnonzero((rough > padded[:-2] + 1e-12) & (rough >= padded[2:] - 1e-12) & (rough > -_NEAR_LIMIT))
        for index in peaks.tolist():
            low, high = places[max(index - 1, 0)], places[min(index + 1, len(places) - 1)]
            peak = places[index] if excess(places[index]) > PAST_LIMIT else root(slope, low, high)
            if excess(peak) > PAST_LIMIT:
                return root(excess, places[rough[: index + 1].argmin()], peak)
        return None
