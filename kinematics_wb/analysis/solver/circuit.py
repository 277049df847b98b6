"""A whole circuit by arc length: on through the dead points of any one joint, until the mechanism is back."""

from __future__ import annotations

import numpy as np

from ...geometry.roots import root
from ...messages import InputError, tr
from .branches import branches_at, other_branches, regular_start, ways_through
from .continuation import Stretch
from .driven import DrivenLoops, Knot
from .paths import BRANCH_POINT, DEAD_POINT, JAM, Landmark, Samples
from .stops import Limits, dead_point, exact_at, runaway
from .traced import StuckError, stretches_from
from .tree import unturned, wrapping

_PLACES = np.linspace(0, 1, 65)
_MOST_STEPS = 5000


class Circuit:
    """The closed curve through the origin of `loops`, or its arc between two limits. Progress is its length."""

    def __init__(self, loops: DrivenLoops) -> None:
        self.loops, self._limits = loops, Limits(loops)
        self.batch = loops.equations.batch
        self._stretches: list[Stretch] = []
        self._marks: list[tuple[float, Landmark]] = []  # each with its stretch's number plus its place
        forwards, backwards = self._starts()
        if end := self._trace(backwards, record=False):  # an arc: start again from its end
            stretch, place = end
            turned = loops.knot_near(stretch.segment.at(0)[0], stretch.knot.rank, -stretch.segment.at(0)[1])
            forwards = Stretch(stretch.segment.part(place, 0), turned or stretch.knot)
        self._trace(forwards, record=True)
        if not self._stretches:
            raise StuckError
        speeds = np.array([np.linalg.norm(stretch.segment.at(_PLACES)[1], axis=1) for stretch in self._stretches])
        self._lengths = np.append(0, np.cumsum((speeds[:, 1:] + speeds[:, :-1]) / 2 * _PLACES[1]))
        self._numbers = np.arange(len(self._lengths)) * _PLACES[1]
        self.low, self.high = 0.0, float(self._lengths[-1])
        self.landmarks = [
            landmark._replace(progress=float(np.interp(number, self._numbers, self._lengths)))
            for number, landmark in self._marks
        ]

    def _starts(self) -> tuple[Knot | Stretch | None, Knot | Stretch | None]:
        if knot := regular_start(self.loops):
            return knot, knot.reversed()
        if not (ways := branches_at(self.loops, self.loops.origin)):
            raise StuckError
        return ways_through(self.loops, self.loops.origin, ways[0])

    def _trace(self, start: Knot | Stretch | None, record: bool) -> tuple[Stretch, float] | None:
        """Follow the curve; return the stretch and the place where a limit ends it, if one does."""
        if not (record or len(self._limits.columns)):
            return None
        first = None
        for number, stretch in enumerate(stretches_from(self.loops, start)):
            first = first or stretch
            limit, back = self._limits.first_passed(stretch, 1.0), self._return_place(first, stretch)
            end = min(limit[0] if limit else 1.0, 1.0 if back is None else back)
            if record and end > 1e-9:
                self._record(stretch, end)
            if limit or back is not None:
                return (stretch, end) if limit and limit[0] == end else None
            if number > _MOST_STEPS or runaway(self.loops, stretch) is not None:
                raise InputError(
                    tr("The motion does not come back to its start. Hold the other freedoms, or drive it.")
                )
        self._marks += [(len(self._stretches), Landmark(JAM, 0))] * record
        return None

    def _record(self, stretch: Stretch, end: float) -> None:
        number = len(self._stretches)
        self._stretches.append(stretch._replace(segment=stretch.segment.part(0, end)))
        dead = dead_point(self.loops, stretch, 1 if stretch.segment.at(1e-3)[1][-1] > 0 else -1)
        if dead is not None and dead <= end:
            self._marks.append((number + dead / end, Landmark(DEAD_POINT, 0)))
        place = stretch.singular_at
        if place is not None and place <= end and other_branches(self.loops, *stretch.segment.at(place)[:2]):
            self._marks.append((number + place / end, Landmark(BRANCH_POINT, 0)))

    def _return_place(self, first: Stretch, stretch: Stretch) -> float | None:
        """Return where `stretch` passes the start of `first` again, in the same direction, whole turns aside."""
        wraps = wrapping(self.loops.equations.mechanism)
        start = first.segment.at(0)
        origin, heading = self.loops.state(start[0]), self.loops.state_rates(*start)[0][: len(wraps)]

        def offset(points: np.ndarray) -> np.ndarray:
            return unturned((self.loops.state(points) - origin)[..., : len(wraps)], wraps)

        offsets = offset(stretch.segment.at(_PLACES)[0])
        along, is_near = offsets @ heading, np.abs(offsets).max(axis=1) < 0.1
        for index in np.flatnonzero((along[:-1] < 0) & (along[1:] >= 0) & is_near[1:]).tolist():
            low, high = _PLACES[max(index - 1, 0)], _PLACES[min(index + 2, len(_PLACES) - 1)]
            place = root(lambda place: offset(exact_at(self.loops, stretch, place)[0]) @ heading, low, high)
            if stretch is not first and np.abs(offset(exact_at(self.loops, stretch, place)[0])).max() < 1e-5:
                return place
        return None

    def sample(self, progress: np.ndarray) -> Samples:
        numbers = np.interp(progress, self._lengths, self._numbers)
        indices = np.minimum(numbers.astype(int), len(self._stretches) - 1)
        exact = [
            exact_at(self.loops, self._stretches[i], number - i) for i, number in zip(indices, numbers, strict=True)
        ]
        points, tangents, curvatures = np.reshape(exact, (len(exact), 3, len(self.loops.origin))).swapaxes(0, 1)
        return self.loops.equations.samples(
            self.loops.at(points)[0], *self.loops.state_rates(points, tangents, curvatures)
        )
