"""A trial motion, which shows how long rails must be and which links sweep over each other."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...analysis.motion import move
from ...geometry.transforms import IDENTITY, inverse, move_point
from ...messages import InputError
from ...model.mechanism import Mechanism

_FRAMES = 181


class Rehearsal:
    """A mechanism in its given pose and over the whole range of its default input, if it has one."""

    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism

    @cached_property
    def _displacements(self) -> np.ndarray:
        still = np.broadcast_to(IDENTITY, (1, len(self.mechanism.bodies), 4, 4))
        try:
            return np.concatenate([still, move(self.mechanism, frames=_FRAMES).displacements])
        except InputError:  # A structure, or a loop that does not close, is still built.
            return still

    def displacements(self, body: str) -> np.ndarray:
        """Return the displacements (F, 4, 4) of a body from the given pose."""
        return self._displacements[:, self.mechanism.body_index(body)]

    def travel(self, fixed: str, moving: str, point: ArrayLike, axis: ArrayLike) -> tuple[float, float]:
        """Return the least and the greatest travel along `axis` of a `point` of one body, as the other sees it."""
        path = move_point(inverse(self.displacements(fixed)) @ self.displacements(moving), point)
        along = (path - point) @ np.asarray(axis)
        return float(along.min()), float(along.max())

    def guide(self, joint: Any) -> tuple[str, str, tuple[float, float]]:
        """Return the body of a sliding joint that has the rail, the one that has the block, and the block's travel."""
        rail, block = joint.bodies[::-1] if joint.bodies[1] == self.mechanism.ground else joint.bodies
        low, high = self.travel(rail, block, joint.point, joint.axis)
        if high - low > 1e-6 * self.mechanism.size:
            return rail, block, (low, high)
        return rail, block, (-self.mechanism.size / 6, self.mechanism.size / 6)
