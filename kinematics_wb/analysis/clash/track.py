"""Where the bodies are at any moment, and bounds on where they can be between two moments.

A moment is a *share* of the motion's time, from 0 to 1. Nothing here depends on the motion's frames.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...geometry.transforms import IDENTITY, inverse
from ...geometry.vectors import cross_matrix
from ..assembling import body_frames
from ..motion import Motion

SAVED = -1.0
"""The share that stands for the given pose, whether or not the motion passes through it."""
_FIRST_CELLS, _PROBES, _NARROWEST = 16, 1024, 2.0**-22
_MOST_TURN, _MOST_MISS = 0.25, 1e-4  # in one cell: radians, and a part of the mechanism's size
_CAUTION = 1.5


class Track:
    """The exact poses of a motion's links, solved as they are asked for and then kept."""

    def __init__(self, motion: Motion) -> None:
        self.motion, mechanism = motion, motion.mechanism
        self._frames = body_frames(mechanism)
        self._links = np.array([mechanism.graph.link_of[body] for body in mechanism.bodies])
        self._leaders = np.unique(self._links, return_index=True)[1]
        self._rows = {SAVED: 0}
        self._table = np.zeros((1, len(self._leaders), 2, 4, 4))  # displacements, and their rates by the share
        self._table[0, :, 0] = IDENTITY

    def poses(self, shares: np.ndarray, body: int, seen_from: int) -> np.ndarray:
        """Return the transforms (N, 4, 4) from the frame of `body` to that of the body `seen_from`."""
        return self._relative(shares, body, seen_from)[0]

    def hull(self, begins: np.ndarray, ends: np.ndarray, body: int, seen_from: int) -> np.ndarray:
        """Return matrices (N, 6, 4, 4) whose images of any point hold its path from each begin to its end.

        The first is the pose in the middle. The others are the control points of the Bézier curve that the poses
        and twists at both ends define, and one from the middle, with their distances from the chord enlarged.
        """
        poses, rates = self._relative(np.concatenate([begins, (begins + ends) / 2, ends]), body, seen_from)
        (first, middle, last), (first_rate, _, last_rate) = np.split(poses, 3), np.split(rates, 3)
        widths, chord = (ends - begins)[:, None, None], last - first
        early = first + (chord + _CAUTION * np.nan_to_num(widths * first_rate - chord)) / 3
        late = last - (chord + _CAUTION * np.nan_to_num(widths * last_rate - chord)) / 3
        return np.stack([middle, first, last, early, late, middle + 2 * (middle - first - chord / 2)], axis=1)

    @cached_property
    def knots(self) -> np.ndarray:
        """Shares that cut the motion into cells, in each of which a cubic follows every link closely."""
        width, begins, kept = 1 / _FIRST_CELLS, np.arange(_FIRST_CELLS) / _FIRST_CELLS, [np.ones(1)]
        while len(begins) and width > _NARROWEST:
            is_smooth = self._is_smooth(begins, width)
            kept.append(begins[is_smooth])
            width /= 2
            begins = np.concatenate([begins[~is_smooth], begins[~is_smooth] + width])
        return np.sort(np.concatenate([*kept, begins]))

    def _is_smooth(self, begins: np.ndarray, width: float) -> np.ndarray:
        mechanism, u = self.motion.mechanism, np.linspace(0, 1, max(round(_PROBES * width), 4) + 1)
        rows = self._solve((begins[:, None] + width * u).ravel()).reshape(len(begins), -1)
        scaled_from_world = np.diag([mechanism.size] * 3 + [1.0])
        scaled_from_world[:3, 3] = mechanism.centre
        poses = self._table[rows, :, 0] @ scaled_from_world
        rates = width * self._table[rows[:, [0, -1]], :, 1] @ scaled_from_world
        weights = np.array([1 - u**2 * (3 - 2 * u), u**2 * (3 - 2 * u), u * (1 - u) ** 2, u**2 * (u - 1)])
        cubic = np.einsum("kp,ck...->cp...", weights, np.concatenate([poses[:, [0, -1]], rates], axis=1))
        is_close = np.abs(cubic - poses).max(axis=(1, 2, 3, 4)) <= _MOST_MISS * mechanism.size
        return is_close & (np.abs(rates[..., :3]).max(axis=(1, 2, 3, 4)) <= _MOST_TURN * mechanism.size)

    def _relative(self, shares: np.ndarray, body: int, seen_from: int) -> tuple[np.ndarray, np.ndarray]:
        rows = self._solve(shares)
        moving, viewer = (self._table[rows, self._links[each]] @ self._frames[each] for each in (body, seen_from))
        viewer_from_world = inverse(viewer[:, 0])
        poses = viewer_from_world @ moving[:, 0]
        return poses, viewer_from_world @ (moving[:, 1] - viewer[:, 1] @ poses)

    def _solve(self, shares: np.ndarray) -> np.ndarray:
        """Return the table's row for each share."""
        wanted = shares.tolist()
        if new := sorted(set(wanted).difference(self._rows)):
            start, stop = len(self._rows), len(self._rows) + len(new)
            frames = self.motion.at(np.array(new) * self.motion.end_time)
            if stop > len(self._table):
                self._table = np.resize(self._table, (2 * stop, *self._table.shape[1:]))
            displacements, twists = frames.displacements[:, self._leaders], frames.twists[:, self._leaders]
            generators = np.zeros_like(displacements)
            generators[..., :3, :3], generators[..., :3, 3] = cross_matrix(twists[..., :3]), twists[..., 3:]
            self._table[start:stop] = np.stack([displacements, self.motion.end_time * generators @ displacements], 2)
            self._rows.update(zip(new, range(start, stop), strict=True))
        return np.array([self._rows[share] for share in wanted], dtype=int)
