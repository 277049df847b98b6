"""The loop-closure equations of a mechanism, with their exact derivatives.

The unknowns, a *state*, are the changes of the named coordinates from the given pose, in the mechanism's order,
followed by four numbers for each swivel: twice its quaternion, less the identity's. A quaternion has no gimbal
lock, and at length 2 it changes as fast as the body turns. Lengths are measured from the mechanism's centre and
divided by its size, so that one tolerance serves everywhere.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry.transforms import (
    IDENTITY,
    inverse,
    move_point,
    move_vector,
    rotation_from_quaternion,
    rotation_vector,
    transform_from_parts,
    transform_from_placement,
)
from ...geometry.twists import bracket, move_twist, point_velocity, twist_about
from ...geometry.vectors import cross_matrix
from ...model.joints import Helical, Joint, Screw
from ...model.mechanism import Mechanism

_UNTURNED = np.array([0, 0, 0, 2.0])


def state_units(mechanism: Mechanism) -> np.ndarray:
    """Return the radians or millimetres (coordinates,) in one unit of each named coordinate of a state."""
    return np.array([1.0 if coordinate.is_angle else mechanism.size for coordinate in mechanism.coordinates.values()])


def wrapping(mechanism: Mechanism) -> np.ndarray:
    """Return which named coordinates (coordinates,) give the same pose again after a whole turn."""
    named = mechanism.coordinates.values()
    return np.array(
        [each.is_angle and not isinstance(mechanism.joint(each.joint), Helical) for each in named], dtype=bool
    )


def unturned(changes: np.ndarray, wraps: np.ndarray) -> np.ndarray:
    """Return `changes` (..., k) less their whole turns, where `wraps` (k,) is set."""
    return np.where(wraps, (changes + np.pi) % (2 * np.pi) - np.pi, changes)


class Configuration(NamedTuple):
    """The equations at a `state` (..., n), which need not close the loops."""

    state: np.ndarray
    frames: np.ndarray  # (..., nodes, 4, 4): the displacement after each step of each joint
    twists: np.ndarray  # (..., n, 6): the motion that each unknown makes
    openings: np.ndarray  # (..., loops, 6): the small displacement by which each cut joint is open
    residual: np.ndarray  # (..., equations)
    jacobian: np.ndarray  # (..., equations, n)


class LoopEquations:
    """Six equations for each cut joint, one for each coupling, and one for each swivel's length.

    Node 0 is the ground, and each step of a joint adds a node. Only the cut joints may have a misfit.
    """

    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism
        self.column = {name: index for index, name in enumerate(mechanism.coordinates)}
        self.units = state_units(mechanism)
        self.joint_columns: dict[str, list[int]] = {joint.name: [] for joint in mechanism.joints}
        self._parents = [0]
        self._screws: dict[int, tuple[int, np.ndarray]] = {}
        self._swivels: list[tuple[int, np.ndarray]] = []

        graph = mechanism.graph
        node_of = dict.fromkeys(graph.roots, 0)
        for body, edge in graph.tree.items():
            node_of[body] = self._add_steps(edge.joint, node_of[edge.start], edge.sign)
        self.body_nodes = np.array([node_of[body] for body in mechanism.bodies])
        self.cuts = [joint for joint in graph.cuts if joint.freedoms]
        self.cut_ends = np.array([self._add_steps(cut, node_of[cut.bodies[0]], 1) for cut in self.cuts], dtype=int)
        self._cut_targets = np.array([node_of[cut.bodies[1]] for cut in self.cuts], dtype=int)
        self._cut_points = self.scaled_points(np.reshape([cut.point for cut in self.cuts], (-1, 3)))
        self._misfits = np.array([self._scaled_misfit(cut) for cut in self.cuts]).reshape(-1, 4, 4)
        self.unknowns = len(self._screws) + 4 * len(self._swivels)
        self._tabulate_steps()
        self._tabulate_tree()
        self._couplings = self._coupling_rows()

    def _add_steps(self, joint: Joint, node: int, sign: int) -> int:
        """Hang the steps of `joint` on `node`, backwards if `sign` is -1, and return the last node."""
        columns = [self.column[coordinate.name] for coordinate in joint.coordinates]
        self.joint_columns[joint.name] += columns
        named = iter(columns[::sign])
        for step in joint.steps[::sign]:
            self._parents.append(node)
            node = len(self._parents) - 1
            if isinstance(step, Screw):
                self._screws[next(named)] = (node, sign * step.twist)
            else:
                first = len(self.column) + 4 * len(self._swivels)
                self.joint_columns[joint.name] += range(first, first + 4)
                self._swivels.append((node, self.scaled_points(np.array(step.point))))
        return node

    def _tabulate_steps(self) -> None:
        screws = [self._screws[column] for column in range(len(self._screws))]
        self._screw_nodes = np.array([node for node, _ in screws], dtype=int)
        twists = self.scaled_twists(np.reshape([twist for _, twist in screws], (-1, 6))) * self.units[:, None]
        self._screw_twists = twists
        # A screw's displacement is I + sin(q) A + (1 - cos(q)) A² + q C: a turn, and a slide along its axis.
        angular, linear = twists[:, :3], twists[:, 3:]
        advance = np.where(angular.any(axis=1)[:, None], angular * (angular * linear).sum(axis=1)[:, None], linear)
        terms = np.zeros((len(screws), 4, 4, 4))
        terms[:, 0] = IDENTITY
        terms[:, 1, :3, :3], terms[:, 1, :3, 3] = cross_matrix(angular), linear - advance
        terms[:, 2] = terms[:, 1] @ terms[:, 1]
        terms[:, 3, :3, 3] = advance
        self._screw_terms = terms.reshape(-1, 4, 16)
        self._swivel_nodes = np.array([node for node, _ in self._swivels], dtype=int)
        self._swivel_points = np.reshape([point for _, point in self._swivels], (-1, 3))
        self._swivel_columns = np.repeat(np.eye(len(self._swivels)), 4, axis=1)

    def _tabulate_tree(self) -> None:
        parents = np.array(self._parents)
        column_nodes = np.concatenate([self._screw_nodes, self._swivel_nodes.repeat(4)])
        self._column_parents = parents[column_nodes]
        self.moved_by = np.zeros((len(parents), self.unknowns))
        """1 where a node (row) lies beyond an unknown (column)."""
        self.moved_by[column_nodes, np.arange(self.unknowns)] = 1
        depths = np.zeros(len(parents), dtype=int)
        for node in range(1, len(parents)):
            self.moved_by[node] += self.moved_by[parents[node]]
            depths[node] = depths[parents[node]] + 1
        levels = [np.flatnonzero(depths == depth) for depth in range(2, depths.max() + 1)]
        self._levels = [(nodes, parents[nodes]) for nodes in levels]
        self.loop_signs = self.moved_by[self.cut_ends] - self.moved_by[self._cut_targets]
        """The sense (loops, n) in which each loop passes each unknown, or 0."""

    def _coupling_rows(self) -> np.ndarray:
        rows = np.zeros((len(self.mechanism.couplings), self.unknowns))
        for row, coupling in zip(rows, self.mechanism.couplings, strict=True):
            for name, factor in coupling.terms:
                row[self.column[name]] += factor * self.units[self.column[name]]
            row /= np.linalg.norm(row) or 1
        return rows

    def _scaled_misfit(self, joint: Joint) -> np.ndarray:
        if joint.misfit is None:
            return IDENTITY
        misfit = transform_from_placement(joint.misfit)
        return transform_from_parts(misfit[:3, :3], self.scaled_points(move_point(misfit, self.mechanism.centre)))

    def scaled_points(self, points: np.ndarray) -> np.ndarray:
        return (points - self.mechanism.centre) / self.mechanism.size

    def scaled_twists(self, twists: np.ndarray) -> np.ndarray:
        at_centre = point_velocity(twists, self.mechanism.centre)
        return np.concatenate([twists[..., :3], at_centre / self.mechanism.size], axis=-1)

    def world_twists(self, twists: np.ndarray) -> np.ndarray:
        at_origin = point_velocity(twists, -self.mechanism.centre / self.mechanism.size)
        return np.concatenate([twists[..., :3], at_origin * self.mechanism.size], axis=-1)

    def world_transforms(self, frames: np.ndarray) -> np.ndarray:
        centre, rotation = self.mechanism.centre, frames[..., :3, :3]
        return transform_from_parts(rotation, frames[..., :3, 3] * self.mechanism.size + centre - rotation @ centre)

    @cached_property
    def pattern(self) -> np.ndarray:
        """Which unknowns (columns) occur in which equations (rows)."""
        swivels = np.hstack([np.zeros((len(self._swivels), len(self.column))), self._swivel_columns])
        return np.vstack([self.loop_signs.repeat(6, axis=0), self._couplings, swivels]) != 0

    @cached_property
    def is_tied(self) -> np.ndarray:
        """Which unknowns occur in any equation. The others belong to open chains."""
        return np.count_nonzero(self.pattern, axis=0) > 0

    @property
    def batch(self) -> int:
        """How many states to evaluate at once, for arrays of a few megabytes."""
        return 1 + 1_000_000 // (self.pattern.size + 16 * len(self._parents))

    def tied_to(self, columns: np.ndarray, blocked: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray]:
        """Return the equations, and the unknowns, that a change of `columns` can reach without passing `blocked`."""
        reached = np.zeros(self.unknowns, dtype=bool)
        reached[columns] = True
        while True:
            rows = self.pattern[:, reached].any(axis=1)
            wider = reached | self.pattern[rows].any(axis=0)
            if blocked is not None:
                wider[blocked] = False
            if (wider == reached).all():
                return np.flatnonzero(rows), np.flatnonzero(reached)
            reached = wider

    def at(self, state: np.ndarray) -> Configuration:
        """Return the equations' values and first derivatives at `state` (..., n)."""
        frames = self._frames(state)
        twists = move_twist(frames[..., self._column_parents, :, :], self._step_twists(state))
        errors = frames[..., self.cut_ends, :, :] @ self._misfits @ inverse(frames[..., self._cut_targets, :, :])
        openings = np.concatenate([_small_rotation(errors), errors[..., :3, 3]], axis=-1)
        residual = openings.reshape(*state.shape[:-1], 6 * len(self.cuts))
        if len(self.pattern) > residual.shape[-1]:
            lengths = (self._quaternions(state) + _UNTURNED) ** 2
            residual = np.concatenate([residual, state @ self._couplings.T, lengths.sum(axis=-1) / 4 - 1], axis=-1)
        jacobian = self._rows(twists, self._couplings, self._quaternions(state) + _UNTURNED)
        return Configuration(state, frames, twists, openings, residual, jacobian)

    def linearise(self, state: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        at = self.at(state)
        return at.residual, at.jacobian

    def twist_rates(self, at: Configuration, rates: np.ndarray) -> np.ndarray:
        """Return how fast (..., n, 6) each unknown's twist changes when the state changes at `rates`."""
        carried = bracket(self.moved_by[self._column_parents] @ (at.twists * rates[..., None]), at.twists)
        if self._swivels:
            named = len(self.column)
            frames = at.frames[..., self._column_parents[named:], :, :]
            carried[..., named:, :] += move_twist(frames, self._swivel_twists(self._quaternions(rates)))
        return carried

    def second_twist_rates(self, at: Configuration, rates: np.ndarray, second_rates: np.ndarray) -> np.ndarray:
        """Return the rate of `twist_rates`."""
        before, first = self.moved_by[self._column_parents], self.twist_rates(at, rates)
        motion, drift = before @ (at.twists * rates[..., None]), before @ (first * rates[..., None])
        turning = bracket(drift, at.twists) + bracket(motion, 2 * first - bracket(motion, at.twists))
        return self.twist_rates(at, second_rates) + turning

    def jacobian_rate(self, twist_rates: np.ndarray, rates: np.ndarray) -> np.ndarray:
        """Return how fast the Jacobian changes, given the `twist_rates` that go with `rates`."""
        return self._rows(twist_rates, 0 * self._couplings, self._quaternions(rates))

    def body_sums(self, twists: np.ndarray) -> np.ndarray:
        """Return, in world units, each body's (..., bodies, 6) sum of the `twists` of the unknowns that carry it."""
        return self.world_twists(self.moved_by[self.body_nodes] @ twists)

    def gaps(self, at: Configuration) -> np.ndarray:
        """Return how far (..., loops) each cut joint is open, in millimetres; an angle counts at half the size."""
        points = move_point(at.frames[..., self.cut_ends, :, :], self._cut_points)
        lengths = np.linalg.norm(point_velocity(at.openings, points), axis=-1)
        return np.maximum(lengths, np.linalg.norm(at.openings[..., :3], axis=-1) / 2) * self.mechanism.size

    def _frames(self, state: np.ndarray) -> np.ndarray:
        batch, amounts = state.shape[:-1], state[..., : len(self.column)]
        weights = np.ones((*amounts.shape, 1, 4))
        weights[..., 0, 1], weights[..., 0, 2], weights[..., 0, 3] = np.sin(amounts), 1 - np.cos(amounts), amounts
        frames = np.empty((*batch, len(self._parents), 4, 4))
        frames[..., 0, :, :] = IDENTITY
        frames[..., self._screw_nodes, :, :] = (weights @ self._screw_terms).reshape(*amounts.shape, 4, 4)
        if self._swivels:
            turns, points = rotation_from_quaternion(self._quaternions(state) + _UNTURNED), self._swivel_points
            frames[..., self._swivel_nodes, :, :] = transform_from_parts(turns, points - move_vector(turns, points))
        for nodes, parents in self._levels:
            frames[..., nodes, :, :] = frames[..., parents, :, :] @ frames[..., nodes, :, :]
        return frames

    def _quaternions(self, state: np.ndarray) -> np.ndarray:
        return state[..., len(self.column) :].reshape(*state.shape[:-1], len(self._swivels), 4)

    def _step_twists(self, state: np.ndarray) -> np.ndarray:
        """Return each unknown's twist as the node before it sees it."""
        if not self._swivels:
            return self._screw_twists
        screws = np.broadcast_to(self._screw_twists, (*state.shape[:-1], *self._screw_twists.shape))
        return np.concatenate([screws, self._swivel_twists(self._quaternions(state) + _UNTURNED)], axis=-2)

    def _swivel_twists(self, doubled: np.ndarray) -> np.ndarray:
        """Return the twists (..., 4 swivels, 6) of the swivels' unknowns, from ω = 2 q̇ q*. Linear in `doubled`."""
        vector, scalar = doubled[..., :3], doubled[..., 3, None, None]
        axes = np.concatenate([scalar * np.eye(3) - cross_matrix(vector), -vector[..., None, :]], axis=-2) / 2
        return twist_about(self._swivel_points[:, None], axes).reshape(*doubled.shape[:-2], 4 * len(self._swivels), 6)

    def _rows(self, twists: np.ndarray, couplings: np.ndarray, doubled: np.ndarray) -> np.ndarray:
        batch, loop_rows = twists.shape[:-2], 6 * len(self.cuts)
        loops = self.loop_signs[:, None, :] * twists.swapaxes(-1, -2)[..., None, :, :]
        loops = loops.reshape(*batch, loop_rows, self.unknowns)
        if len(self.pattern) == loop_rows:
            return loops
        rows = np.zeros((*batch, *self.pattern.shape))
        rows[..., :loop_rows, :] = loops
        rows[..., loop_rows : loop_rows + len(couplings), :] = couplings
        lengths = self._swivel_columns * doubled.reshape(*batch, 1, 4 * len(self._swivels)) / 2
        rows[..., loop_rows + len(couplings) :, len(self.column) :] = lengths
        return rows


def _small_rotation(errors: np.ndarray) -> np.ndarray:
    """Return the rotation vector of `errors`: from its sine alone while that is as good, and so tells a half turn."""
    if errors[..., [0, 1, 2], [0, 1, 2]].min(initial=1) < 0.9:
        return rotation_vector(errors)
    return (errors[..., [2, 0, 1], [1, 2, 0]] - errors[..., [1, 2, 0], [2, 0, 1]]) / 2
