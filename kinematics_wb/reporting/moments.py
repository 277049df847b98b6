"""Finding single moments in a motion."""

from __future__ import annotations

import numpy as np

from ..analysis.motion import Motion
from ..analysis.solver.paths import LIMIT
from ..geometry.transforms import move_point
from ..geometry.twists import point_velocity

_SAME_POSE = 1e-6
"""As a part of the mechanism's size."""
_CORNERS = np.array([[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]])[:, None] / 4


def moment_at(motion: Motion, time: float) -> tuple[Motion, int]:
    """Return `motion` and its frame at `time`. If it has no such frame, the motion returned has one more."""
    frame = int(np.abs(motion.time - time).argmin())
    if abs(motion.time[frame] - time) <= 1e-12 * max(abs(motion.time[-1]), 1):
        return motion, frame
    frame = int(np.searchsorted(motion.time, time))
    return motion.with_frame(frame, time), frame


def last_time(motion: Motion) -> float:
    """Return the last moment that can be shown: a hair before a dead point, where rates are unbounded."""
    is_stalled = not motion.complete and motion.events[-1].kind != LIMIT
    return max(motion.end_time * (1 - 1e-7 * is_stalled), float(motion.time[-1]))


def is_cycle(motion: Motion) -> bool:
    """Say whether `motion` ends in the pose in which it began."""
    first, last = _landmarks(motion, 0), _landmarks(motion, -1)
    return bool(np.abs(last - first).max() < _SAME_POSE * motion.mechanism.size)


def time_of_given_pose(motion: Motion) -> float:
    """Return when `motion` passes through its mechanism's given pose, or else when it comes nearest to it."""
    mechanism = motion.mechanism
    given = mechanism.centre + mechanism.size * _CORNERS
    misses = np.abs(move_point(motion.displacements[:, None], given) - given).max(axis=(1, 2, 3))
    frame = int(np.argmax(misses <= misses.min() + _SAME_POSE * mechanism.size))
    time = float(motion.time[frame])
    if misses[frame] < _SAME_POSE * mechanism.size:
        return time
    low, high = motion.time[max(frame - 1, 0)], motion.time[min(frame + 1, len(motion.time) - 1)]
    for _ in range(5):  # Gauss-Newton on the time
        still = motion.at(np.array([time]))
        points = _landmarks(still, 0)
        velocities = point_velocity(still.twists[0], points)
        step = np.sum(velocities * (given - points)) / max(np.sum(velocities**2), 1e-300)
        time = float(np.clip(time + np.nan_to_num(step), low, high))
    return time


def _landmarks(motion: Motion, frame: int) -> np.ndarray:
    """Return four points (4, B, 3) of every body, which together fix its pose."""
    return move_point(motion.displacements[frame], motion.mechanism.centre + motion.mechanism.size * _CORNERS)
