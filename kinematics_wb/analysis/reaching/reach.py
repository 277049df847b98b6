"""Inverse kinematics: the poses that put a point, or its frame, on a target."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ...geometry.transforms import rotation_from_quaternion
from ...messages import InputError, Problem, tr
from ...model.mechanism import Mechanism
from ..assembling import at_state
from ..diagnosis.findings import degrees, listed, millimetres
from ..solver.newton import CLOSED
from . import search
from .chain import Chain, Target

_WALKS, _WALK_STEPS = 16, 48


@dataclass(frozen=True)
class Solution:
    """The `mechanism` in one pose. It misses the target by `distance` (mm) and `angle` (radians).

    `beyond_limits` names the coordinates that are outside their limits. With `spare_freedoms`, it is one of a family
    of poses that all meet the target. Unless it `is_connected`, we found no way there with the loops kept closed.
    """

    mechanism: Mechanism
    beyond_limits: tuple[str, ...]
    spare_freedoms: int
    is_connected: bool
    distance: float
    angle: float

    @property
    def within_limits(self) -> bool:
        return not self.beyond_limits

    @property
    def joints(self) -> Mapping[str, float]:
        """The value of each coordinate, at the turn that lies within its limits if one does."""
        named = self.mechanism.coordinates.values()
        return {each.name: each.value for each in named if self.mechanism.joint(each.joint).freedoms < 6}


@dataclass(frozen=True)
class Reach:
    """The `solutions` for a `point`, the best first; if there are none, the `nearest` miss. `joints` move the point."""

    point: str
    joints: tuple[str, ...]
    solutions: tuple[Solution, ...]
    nearest: Solution | None = None

    @property
    def poses(self) -> tuple[Solution, ...]:
        """The solutions, or else the nearest miss."""
        return (self.nearest,) if self.nearest else self.solutions

    @property
    def problems(self) -> tuple[Problem, ...]:
        """Those of the mechanism, and why the target cannot be reached if it cannot."""
        best, message = self.poses[0], ""
        if self.nearest:
            amounts = [millimetres(best.distance)] * (best.distance > 1e-6) + [degrees(best.angle)] * (
                best.angle > 1e-8
            )
            message = tr("The target is out of reach: with {joints}, {point} comes no nearer than {miss}.")
            message = message.format(point=self.point, joints=listed(self.joints), miss=listed(amounts))
        elif not best.within_limits:
            message = tr("{point} reaches the target only beyond the limits of {joints}. Widen them, or move it.")
            message = message.format(point=self.point, joints=listed(best.beyond_limits))
        elif not best.is_connected:
            message = tr(
                "{point} seems to reach the target only if a loop is put together another way.", point=self.point
            )
        return (*best.mechanism.problems, *[Problem(self.point, message)] * bool(message))


def reach(
    mechanism: Mechanism,
    point: str | None = None,
    at: ArrayLike | None = None,
    orientation: ArrayLike | None = None,
    *,
    holds: Sequence[str] = (),
) -> Reach:
    """Return the poses that put the named `point` at `at`, with its frame at `orientation` (x, y, z, w), if given.

    Solutions within the limits come first, and among those the nearest to the given pose.
    """
    chain = Chain(mechanism, point, holds)
    target = _target(chain, at, orientation)
    starts = np.zeros((1, len(chain.columns)))
    if chain.has_loops:
        walks = chain.wandered(np.random.default_rng(0), _WALKS, _WALK_STEPS)
        starts = np.vstack([starts, *walks[2::3]])
    elif (roots := search.algebraic_starts(chain, target)) is not None:
        starts = np.vstack([starts, roots])
    ends = search.searched(chain, target, starts)
    is_connected = (np.arange(len(ends)) < len(starts)) | (not chain.has_loops)
    if search.misses(chain, ends[is_connected], target).min() > CLOSED:  # go on for longer; it may yet arrive
        ends[0] = search.nearest_miss(chain, ends[is_connected], target)
    is_hit = search.misses(chain, ends, target) < CLOSED
    if not is_hit.any():
        return Reach(chain.point.name, chain.joints, (), _solution(chain, ends[0], target, 0, True))
    near, far = (search.representatives(chain, ends[is_hit & which], target) for which in (is_connected, ~is_connected))
    return Reach(chain.point.name, chain.joints, _ranked(chain, target, near, far))


def _ranked(chain: Chain, target: Target, connected: np.ndarray, others: np.ndarray) -> tuple[Solution, ...]:
    states = np.vstack([connected, others])
    solutions = []
    for index in sorted(search.distinct(chain, states), key=lambda index: float(np.linalg.norm(states[index]))):
        spare = search.spare_freedoms(chain, states[index], target)
        solutions.append(_solution(chain, states[index], target, spare, bool(index < len(connected))))
    return tuple(sorted(solutions, key=lambda each: (len(each.beyond_limits), not each.is_connected)))


def _target(chain: Chain, at: ArrayLike | None, orientation: ArrayLike | None) -> Target:
    if at is None and orientation is None:
        raise InputError(tr("There is no target. Give a position, an orientation, or both."))
    position = turn = None
    if at is not None:
        if np.shape(at) != (3,) or not (np.abs(at) < 1e15).all():
            raise InputError(tr("The target's position must be three finite numbers: x, y and z."))
        position = chain.equations.scaled_points(np.asarray(at, dtype=float))
    if orientation is not None:
        if np.shape(orientation) != (4,) or not 1e-100 < np.abs(orientation).max() < 1e100:
            raise InputError(tr("The target's orientation must be a quaternion: x, y, z and w, not all zero."))
        turn = rotation_from_quaternion(orientation) @ rotation_from_quaternion(chain.point.orientation).T
    return Target(position, turn)


def _solution(chain: Chain, state: np.ndarray, target: Target, spare: int, is_connected: bool) -> Solution:
    miss = chain.linearise(state[None], target)[0][0]
    distance = 0 if target.position is None else np.linalg.norm(miss[:3]) * chain.length * chain.mechanism.size
    angle = 0 if target.turn is None else np.linalg.norm(miss[-3:])
    beyond = tuple(each.name for each, excess in zip(chain.coordinates, chain.excess(state), strict=False) if excess)
    posed = at_state(chain.equations, chain.whole(state))
    return Solution(posed, beyond, spare, is_connected, float(distance), float(angle))
