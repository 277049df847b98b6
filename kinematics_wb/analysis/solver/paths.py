"""What every strategy of the solver returns: a path of poses over a range of progress."""

from __future__ import annotations

from typing import NamedTuple, Protocol

import numpy as np

BRANCH_POINT, DEAD_POINT, LIMIT, JAM, RUNAWAY = "branch-point", "dead-point", "limit", "jam", "runaway"
PROGRESS = 1e-9
"""Less progress than this is none."""


class NotApplicableError(Exception):
    """A strategy declines: the mechanism, or this path of it, needs the general solver."""


class Start(NamedTuple):
    """Where a motion starts: a state, or None for the given pose; and the direction in which it came there."""

    state: np.ndarray | None = None
    heading: np.ndarray | None = None


class Landmark(NamedTuple):
    """An event on a path. `column` is the coordinate at its limit; `choices` counts other branches to take."""

    kind: str
    progress: float
    column: int | None = None
    choices: int = 0


class Samples(NamedTuple):
    """Poses along a path, in world units, with derivatives by the progress. Axis 0 is the frame."""

    states: np.ndarray  # (frames, unknowns), in a state's units
    rates: np.ndarray  # (frames, unknowns)
    second_rates: np.ndarray
    displacements: np.ndarray  # (frames, bodies, 4, 4)
    twists: np.ndarray  # (frames, bodies, 6)
    twist_rates: np.ndarray
    gaps: np.ndarray  # (frames,): the widest open joint, in millimetres

    def timed(self, speed: np.ndarray, acceleration: np.ndarray) -> Samples:
        """Turn the derivatives, in place, into those by time, given the progress's own (frames,)."""
        for first, second in ((self.rates.T, self.second_rates.T), (self.twists.T, self.twist_rates.T)):
            second *= speed**2
            if acceleration.any():
                second += first * acceleration
            first *= speed
        return self


class Path(Protocol):
    """One branch, from progress `low` to `high`. Where it ends short of what was asked, a landmark says why."""

    low: float
    high: float
    landmarks: list[Landmark]
    batch: int
    """How many frames to sample at once, so that the working memory stays small."""

    def sample(self, progress: np.ndarray) -> Samples: ...
