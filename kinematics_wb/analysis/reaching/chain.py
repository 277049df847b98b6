"""The joints that move a point, and steps of them towards a target that keep every loop closed.

A *state* here holds only those joints' unknowns. Positions are scaled as in the loop equations.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...geometry.subspaces import pseudo_inverse, times
from ...geometry.transforms import move_point, rotation_vector
from ...geometry.twists import point_velocity
from ...messages import InputError, tr
from ...model.mechanism import Mechanism, Point
from ..assembling import as_meant
from ..diagnosis.blocks import coupled_joints
from ..solver.newton import CLOSED, EXACT
from ..solver.solver import Solver
from ..solver.tree import wrapping

_SAFE_STEP = 0.3  # a longer step could carry a loop over into another assembly
_SLACK = 1e-7


class Target(NamedTuple):
    """A scaled `position` (..., 3) for the point, and a `turn` (3, 3) of its body from the given pose; or only one."""

    position: np.ndarray | None = None
    turn: np.ndarray | None = None


def point_named(mechanism: Mechanism, name: str | None) -> Point:
    """Return the point `name`; for None, the mechanism's only point."""
    if name is not None:
        return mechanism.point(name)
    if not mechanism.points:
        raise InputError(tr("The mechanism has no named point. Add one to the part that is to move."))
    if len(mechanism.points) > 1:
        names = ", ".join(point.name for point in mechanism.points)
        raise InputError(tr("Say which point is meant. Choose one of: {choices}.", choices=names))
    return mechanism.points[0]


class Chain:
    """The unknowns that carry `point`, with those that loops and couplings tie to them, less the `holds`."""

    def __init__(self, mechanism: Mechanism, point: str | None, holds: Sequence[str] = ()) -> None:
        solver = Solver(as_meant(mechanism))
        self.mechanism, self.equations = solver.mechanism, solver.equations
        self.point = point_named(self.mechanism, point)
        self.start = self.equations.scaled_points(np.array(self.point.point))
        self.length = max(1.0, float(np.linalg.norm(self.start)))
        """The scaled length at which a turn counts as much as a shift."""
        self._node = self.equations.body_nodes[self.mechanism.body_index(self.point.body)]
        carriers, held = self.equations.moved_by[self._node], solver.held_columns(holds)
        self._rows, self.columns = self.equations.tied_to(np.setdiff1d(np.flatnonzero(carriers), held), held)
        if not len(self.columns):
            message = tr("No free joint moves {point}, which is on {part}. Choose a point on a part that can move.")
            raise InputError(message.format(point=self.point.name, part=self.point.body))
        self._carries = carriers[self.columns]
        self.is_tied = bool(len(self._rows))
        self.has_loops = bool(self.equations.loop_signs[:, self.columns].any())
        self._tabulate_coordinates()

    def _tabulate_coordinates(self) -> None:
        mechanism, coupled = self.mechanism, coupled_joints(self.mechanism)
        named = self.columns[self.columns < len(mechanism.coordinates)]
        every = list(mechanism.coordinates.values())
        self.coordinates = [every[column] for column in named]
        """The named coordinates, which come first in a state."""
        swivels, units = (0, len(self.columns) - len(named)), self.equations.units[named]
        changes = np.reshape([np.subtract(each.limits, each.value) for each in self.coordinates], (-1, 2)).T / units
        self.low = np.pad(changes[0], swivels, constant_values=-math.inf)
        self.high = np.pad(changes[1], swivels, constant_values=math.inf)
        is_coupled = np.array([each.joint in coupled for each in self.coordinates], dtype=bool)
        self.wraps = np.pad(wrapping(mechanism)[named] & ~is_coupled, swivels)
        self.is_slide = np.pad(np.array([not each.is_angle for each in self.coordinates], dtype=bool), swivels)

    @property
    def joints(self) -> tuple[str, ...]:
        own = set(self.columns.tolist())
        return tuple(name for name, columns in self.equations.joint_columns.items() if own.intersection(columns))

    def whole(self, states: np.ndarray) -> np.ndarray:
        """Return the states (..., unknowns) of the whole mechanism."""
        whole = np.zeros((*states.shape[:-1], self.equations.unknowns))
        whole[..., self.columns] = states
        return whole

    def positions(self, states: np.ndarray) -> np.ndarray:
        return move_point(self.equations.at(self.whole(states)).frames[..., self._node, :, :], self.start)

    def linearise(self, states: np.ndarray, target: Target) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return the misses (k, m) of `target`, their Jacobian (k, m, n), and that of the loops."""
        at = self.equations.at(self.whole(states))
        frames, twists = at.frames[:, self._node], at.twists[:, self.columns] * self._carries[:, None]
        misses, slopes = [], []
        if target.position is not None:
            positions = move_point(frames, self.start)
            misses.append((positions - target.position) / self.length)
            slopes.append(point_velocity(twists, positions[:, None]) / self.length)
        if target.turn is not None:
            misses.append(rotation_vector(frames[:, :3, :3] @ target.turn.T))
            slopes.append(twists[..., :3])
        loops = at.jacobian[:, self._rows][..., self.columns]
        return np.concatenate(misses, axis=-1), np.concatenate(slopes, axis=-1).swapaxes(1, 2), loops

    def closed(self, states: np.ndarray, steps: int = 6) -> tuple[np.ndarray, np.ndarray]:
        """Return `states` (k, n) with their loops closed by the least change, and whether (k,) they did close."""
        states, gaps, waiting = states.copy(), np.zeros(len(states)), np.arange(len(states) * self.is_tied)
        for _ in range(steps):
            if not len(waiting):
                break
            residual, jacobian = self.equations.linearise(self.whole(states[waiting]))
            residual, jacobian = residual[:, self._rows], jacobian[:, self._rows][..., self.columns]
            changes = times(pseudo_inverse(jacobian), residual)
            gaps[waiting] = np.abs(residual).max(axis=1)
            states[waiting] -= _shortened(changes, 1.0)
            waiting = waiting[np.abs(changes).max(axis=1) > math.sqrt(EXACT)]
        return states, gaps < CLOSED

    def stepped(self, states: np.ndarray, steps: np.ndarray, limited: bool = False) -> np.ndarray:
        """Return `states` after `steps` that keep the loops closed to first order; where that fails, as they were."""
        steps = _shortened(steps, _SAFE_STEP) if self.has_loops else steps
        if limited and self.is_tied:  # all joints stop when one of them meets its limit
            room = np.where(steps > 0, self.high - states, states - self.low) + _SLACK
            steps = steps * np.clip(room / (np.abs(steps) + EXACT), 0, 1).min(axis=1, keepdims=True)
        moved, is_sound = self.closed(np.clip(states + steps, self.low, self.high) if limited else states + steps)
        if limited:
            is_sound &= np.abs(self.excess(moved)).max(axis=1) < 1e-3
        return np.where(is_sound[:, None], moved, states)

    def towards(self, states: np.ndarray, target: Target, caution: ArrayLike, limited: bool = False) -> np.ndarray:
        """Return Levenberg-Marquardt steps (k, n) towards `target`, damped by `caution` times the miss."""
        misses, slopes, loops = self.linearise(states, target)
        damping = (np.linalg.norm(misses, axis=1) * caution + 1e-14)[:, None, None] * np.eye(misses.shape[1])

        def steps(is_free: np.ndarray) -> np.ndarray:
            free = along_loops(slopes * is_free[:, None], loops * is_free[:, None])
            normal = free @ free.swapaxes(1, 2)
            weights = np.linalg.solve(normal * (1 + 1e-13 * np.eye(misses.shape[1])) + damping, misses[..., None])
            return -(weights * free).sum(axis=1)

        first = steps(np.ones_like(states))
        if not limited:
            return first
        return steps(~np.where(first > 0, states > self.high - 1e-3, states < self.low + 1e-3))

    def excess(self, states: np.ndarray) -> np.ndarray:
        """Return how far (k, n) each unknown is beyond its limits."""
        return states - np.clip(states, self.low - _SLACK, self.high + _SLACK)

    def unwound(self, states: np.ndarray) -> np.ndarray:
        """Return the same poses, each angle at the turn that is nearest to its limits, and then to its value."""
        nearest = np.clip(0.0, self.low, self.high) - states
        turns = np.round(nearest / math.tau) + np.array([0, -1, 1])[:, None, None]
        choices = states + math.tau * turns * self.wraps
        return np.take_along_axis(choices, np.abs(self.excess(choices)).argmin(axis=0)[None], axis=0)[0]

    def bounds(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the limits, with finite ones in place of those that are open."""
        span = np.where(self.is_slide, 1.0, np.pi)
        low = np.where(np.isfinite(self.low), self.low, np.minimum(-span, self.high - 2 * span))
        return low, np.where(np.isfinite(self.high), self.high, np.maximum(span, low + 2 * span))

    def wandered(self, random: np.random.Generator, count: int, steps: int, limited: bool = False) -> np.ndarray:
        """Return the states (steps, count, n) of random walks that leave the given pose and keep the loops closed."""
        states = np.zeros((count, len(self.columns)))
        headings, found = random.normal(size=states.shape), []
        for _ in range(steps):
            loops = self.linearise(states, Target(self.start))[2]
            headings = along_loops((headings + random.normal(size=states.shape) / 8)[:, None], loops)[:, 0]
            headings /= np.linalg.norm(headings, axis=1, keepdims=True) + CLOSED
            moved = self.stepped(states, headings * random.uniform(0.5, 1, (count, 1)) * _SAFE_STEP, limited)
            is_stuck = np.linalg.norm(moved - states, axis=1) < _SAFE_STEP / 20
            headings[is_stuck] = random.normal(size=states.shape)[is_stuck]
            found.append(states := moved)
        return np.array(found)


def along_loops(rows: np.ndarray, loops: np.ndarray) -> np.ndarray:
    """Return the part of `rows` (k, m, n) that lies along the motions which the Jacobians `loops` allow."""
    return rows - rows @ pseudo_inverse(loops) @ loops if loops.shape[1] else rows


def _shortened(steps: np.ndarray, longest: float) -> np.ndarray:
    return steps * (longest / np.maximum(np.linalg.norm(steps, axis=-1, keepdims=True), longest))
