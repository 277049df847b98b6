"""Centrodes and axodes: the tracks that the axis between two bodies leaves in each of them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..geometry.transforms import inverse, move_point, move_vector
from ..geometry.twists import move_twist, point_velocity
from ..geometry.vectors import cross
from ..messages import InputError, tr
from .motion import Motion
from .plane import Plane, plane_of

REACH = 2.0
"""How far from the mechanism's centre the tracks are followed by default, in its sizes."""
_SEARCHED, _SAMPLES, _HALVINGS = 721, 241, 24
_NEGLIGIBLE = 1e-7
_JUMP = 0.25  # of the reach


class Axode(NamedTuple):
    """Axes (N, 3) in the given pose of the body that carries them. Rows of NaN part the branches."""

    points: np.ndarray
    directions: np.ndarray


@dataclass(frozen=True, eq=False)
class Centrodes:
    """The `fixed` track, in `seen_from`, and the `moving` one, in `body`. Their rows meet at the `times` (N,).

    If the motion has a `plane`, their points are the centrodes. Otherwise they are on the rulings of the axodes.
    """

    body: str
    seen_from: str
    times: np.ndarray
    fixed: Axode
    moving: Axode
    plane: Plane | None
    middle: np.ndarray
    """The point of `seen_from` that the points are nearest to: in a spherical motion, its centre."""


def centrodes(motion: Motion, body: str, seen_from: str | None = None, reach: float | None = None) -> Centrodes:
    """Return the centrodes or axodes of `body` relative to `seen_from`, or to the ground, whatever the frames.

    Each branch is cut where it gets further than `reach` from the mechanism's centre.
    """
    mechanism = motion.mechanism
    pair = _Pair(motion, body, seen_from or mechanism.ground, REACH * mechanism.size if reach is None else reach)
    times = np.concatenate([np.append(pair.spread(*ends), np.nan) for ends in pair.stretches()])[:-1]
    points, directions = np.full((2, len(times), 3), np.nan)
    frames = np.full((len(times), 4, 4), np.nan)
    known = np.isfinite(times)
    twists, frames[known] = pair.relative(times[known])
    middle = _middle(pair, twists)
    points[known], directions[known] = axis_lines(twists, middle)
    flips = np.nan_to_num((directions[1:] * directions[:-1]).sum(axis=1)) < 0
    directions[1:] *= np.where(flips.cumsum() % 2, -1, 1)[:, None]
    # Between the steps of a study, the axis may jump.
    jumps = 1 + np.flatnonzero(np.linalg.norm(np.diff(points, axis=0), axis=1) > _JUMP * pair.reach)
    times, points, directions, frames = (np.insert(of, jumps, np.nan, 0) for of in (times, points, directions, frames))
    moving = Axode(move_point(inverse(frames), points), move_vector(inverse(frames), directions))
    return Centrodes(
        body, pair.seen_from, times, Axode(points, directions), moving, plane_of(mechanism, twists), middle
    )


def axis_lines(twists: np.ndarray, near: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the points (..., 3) nearest to `near` and the directions of the axes of `twists`; NaN for a slide."""
    turns = np.linalg.norm(twists[..., :3], axis=-1, keepdims=True)
    turns = np.where(turns > 0, turns, np.nan)
    directions = twists[..., :3] / turns
    return near + cross(directions, point_velocity(twists, near)) / turns, directions


class _Pair:
    def __init__(self, motion: Motion, body: str, seen_from: str, reach: float) -> None:
        self.motion, self.mechanism, self.body, self.seen_from, self.reach = (
            motion,
            motion.mechanism,
            body,
            seen_from,
            reach,
        )
        self._own, self._other = map(self.mechanism.body_index, (body, seen_from))
        if not 0 < reach < np.inf:
            raise InputError(tr("The reach must be a positive length."))
        self._times = np.linspace(0, motion.end_time * (1 - 1e-7 * (not motion.complete)), _SEARCHED)
        self._pace = float(np.nanmedian(self._speeds(motion.at(self._times).twists).max(axis=1)))

    def _speeds(self, twists: np.ndarray) -> np.ndarray:
        slides = point_velocity(twists, self.mechanism.centre) / self.mechanism.size
        return np.linalg.norm(twists[..., :3], axis=-1) + np.linalg.norm(slides, axis=-1)

    def relative(self, times: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the body's unit twists and its displacements, as the other sees them. Rest gives NaN."""
        motion = self.motion.at(times)
        twists, rates = (of[:, self._own] - of[:, self._other] for of in (motion.twists, motion.twist_rates))
        # Where the pair pauses, its axis is that of the acceleration.
        pauses = self._speeds(twists) <= _NEGLIGIBLE * self._pace
        twists = np.where(pauses[:, None], rates * self.motion.end_time, twists)
        speeds = self._speeds(twists)
        other_from_world = inverse(motion.displacements[:, self._other])
        twists = twists / np.where(speeds > _NEGLIGIBLE * self._pace, speeds, np.nan)[:, None]
        return move_twist(other_from_world, twists), other_from_world @ motion.displacements[:, self._own]

    def _is_near(self, times: np.ndarray) -> np.ndarray:
        centre = self.mechanism.centre
        return np.linalg.norm(axis_lines(self.relative(times)[0], centre)[0] - centre, axis=1) <= self.reach

    def stretches(self) -> np.ndarray:
        """Return the first and last times (k, 2) of each stretch within reach."""
        times, twists = self._times, self.relative(self._times)[0]
        before, after = np.linalg.norm(twists[:-1, :3], axis=1), np.linalg.norm(twists[1:, :3], axis=1)
        # The axis can pass through infinity between two samples only where the turning reverses.
        turned = np.flatnonzero((twists[:-1, :3] * twists[1:, :3]).sum(axis=1) < 0)
        times = np.union1d(times, times[turned] + times[1] * before[turned] / (before + after)[turned])
        is_near = self._is_near(times)
        edges: np.ndarray = np.flatnonzero(np.diff(is_near, prepend=False, append=False)).reshape(-1, 2)
        if not edges.size:
            raise self._nothing(twists)
        inside, outside = times[(edges - [0, 1]).ravel()], times[(edges - [1, 0]).ravel().clip(0, len(times) - 1)]
        for _ in range(_HALVINGS * (not is_near.all())):
            middle = (inside + outside) / 2
            is_in = self._is_near(middle)
            inside, outside = np.where(is_in, middle, inside), np.where(is_in, outside, middle)
        return inside.reshape(-1, 2)

    def spread(self, start: float, end: float) -> np.ndarray:
        """Return times that are spaced by both time and length, so that a quick run to infinity has its share."""
        times, even = np.linspace(start, end, _SAMPLES), np.linspace(0, 1, _SAMPLES)
        for _ in range(2):
            points = axis_lines(self.relative(times)[0], self.mechanism.centre)[0]
            lengths = np.nancumsum(np.linalg.norm(np.diff(points, axis=0, prepend=points[:1]), axis=1))
            measure = lengths / (lengths[-1] + 1e-3 * self.reach) + (times - start) / ((end - start) or 1)
            times = np.interp(even * measure[-1], measure, times)
        return times

    def _nothing(self, twists: np.ndarray) -> InputError:
        names = {"body": self.body, "other": self.seen_from}
        if np.isnan(twists).all():
            return InputError(tr("{body} does not move relative to {other}. Choose another part.", **names))
        if np.nanmax(np.abs(twists[:, :3])) < 1e-5:
            return InputError(tr("{body} only slides relative to {other}, so its axis is always at infinity.", **names))
        return InputError(tr("The axis of {body} relative to {other} is never within reach. Reach further.", **names))


def _middle(pair: _Pair, twists: np.ndarray) -> np.ndarray:
    """Return the point that all axes pass through, if there is just one, or else the mechanism's centre."""
    centre = pair.mechanism.centre
    points, directions = axis_lines(twists[np.isfinite(twists).all(axis=1)], centre)
    across = np.eye(3) - directions[:, :, None] * directions[:, None]
    shift, _, rank, _ = np.linalg.lstsq(across.reshape(-1, 3), (points - centre).ravel(), rcond=1e-4)
    is_common = rank == 3 and np.abs(across @ shift - (points - centre)).max() < 1e-4 * pair.mechanism.size
    return centre + shift if is_common else centre
