"""Forward kinematics: from a state to the pose and the motion of every body, by products of exponentials.

A *state* holds the changes of the named coordinates from the given pose, in the mechanism's order, followed by
four numbers for each swivel: twice its quaternion, less the identity's. A quaternion has no gimbal lock, and at
length 2 it changes as fast as the body turns. Lengths are measured from the mechanism's centre and divided by
its size, so that one tolerance serves everywhere.
"""

from __future__ import annotations

from dataclasses import dataclass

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
from .paths import Samples

UNTURNED = np.array([0, 0, 0, 2.0])


def state_units(mechanism: Mechanism) -> np.ndarray:
    """Return the radians or millimetres (coordinates,) in one unit of each named coordinate of a state."""
    return np.array([1.0 if coordinate.is_angle else mechanism.size for coordinate in mechanism.coordinates.values()])


def wrapping(mechanism: Mechanism) -> np.ndarray:
    """Return which named coordinates (coordinates,) give the same pose again after a whole turn."""
    threads = {joint.name for joint in mechanism.joints if isinstance(joint, Helical)}
    return np.array([each.is_angle and each.joint not in threads for each in mechanism.coordinates.values()], bool)


def unturned(changes: np.ndarray, wraps: np.ndarray) -> np.ndarray:
    """Return `changes` (..., k) less their whole turns, where `wraps` (k,) is set."""
    return np.where(wraps, (changes + np.pi) % (2 * np.pi) - np.pi, changes)


@dataclass
class TreePose:
    """The tree at a `state` (..., n), which need not close the loops."""

    state: np.ndarray
    frames: np.ndarray  # (..., nodes, 4, 4): the displacement after each step of each joint
    twists: np.ndarray  # (..., n, 6): the motion that each unknown makes
    openings: np.ndarray  # (..., loops, 6): the small displacement by which each cut joint is open


class JointTree:
    """The spanning tree, with each cut joint hung on its first body. Only cut joints may have a misfit.

    Node 0 is the ground, and each step of a joint adds a node.
    """

    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism
        self.column = {name: index for index, name in enumerate(mechanism.coordinates)}
        self.units = state_units(mechanism)
        self.joint_columns: dict[str, list[int]] = {joint.name: [] for joint in mechanism.joints}
        self._parents = [0]
        self._screws: dict[int, tuple[int, np.ndarray]] = {}
        self._swivels: list[tuple[int, np.ndarray, int]] = []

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
        self._tabulate_screws()
        self._tabulate_swivels()
        self._tabulate_levels()

    def _add_steps(self, joint: Joint, node: int, sign: int) -> int:
        """Hang the steps of `joint` on `node`, backwards if `sign` is -1, and return the last node."""
        columns = [self.column[coordinate.name] for coordinate in joint.coordinates]
        named, firsts = iter(columns[::sign]), []
        for step in joint.steps[::sign]:
            self._parents.append(node)
            node = len(self._parents) - 1
            if isinstance(step, Screw):
                self._screws[next(named)] = (node, sign * step.twist)
            else:
                firsts.append(len(self.column) + 4 * len(self._swivels))
                self._swivels.append((node, self.scaled_points(np.array(step.point)), sign))
        self.joint_columns[joint.name] = columns + [first + part for first in firsts[::sign] for part in range(4)]
        return node

    def _tabulate_screws(self) -> None:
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

    def _tabulate_swivels(self) -> None:
        self._swivel_nodes = np.array([node for node, _, _ in self._swivels], dtype=int)
        self._swivel_points = np.reshape([point for _, point, _ in self._swivels], (-1, 3))
        # A swivel that the tree crosses backwards turns by its quaternion's conjugate.
        self._swivel_signs = np.reshape([(sign, sign, sign, 1) for _, _, sign in self._swivels], (-1, 4))

    def _tabulate_levels(self) -> None:
        parents, depths = np.array(self._parents), [0]
        for parent in self._parents[1:]:
            depths.append(depths[parent] + 1)
        levels = [np.flatnonzero(np.equal(depths, depth)) for depth in range(2, max(depths) + 1)]
        self._levels = [(nodes, parents[nodes]) for nodes in levels]
        self._column_parents = parents[np.concatenate([self._screw_nodes, self._swivel_nodes.repeat(4)])]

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

    def pose(self, state: np.ndarray) -> TreePose:
        """Return the tree at `state` (..., n)."""
        frames = self._frames(state)
        twists = move_twist(frames[..., self._column_parents, :, :], self._step_twists(state))
        errors = frames[..., self.cut_ends, :, :] @ self._misfits @ inverse(frames[..., self._cut_targets, :, :])
        return TreePose(state, frames, twists, np.concatenate([_small_rotation(errors), errors[..., :3, 3]], axis=-1))

    def node_sums(self, values: np.ndarray) -> np.ndarray:
        """Return each node's (..., nodes, k) sum of `values` (..., n, k) over the unknowns that carry it."""
        batch, named, width = values.shape[:-2], len(self.column), values.shape[-1]
        sums = np.zeros((*batch, len(self._parents), width))
        sums[..., self._screw_nodes, :] = values[..., :named, :]
        if self._swivels:
            sums[..., self._swivel_nodes, :] = values[..., named:, :].reshape(*batch, -1, 4, width).sum(axis=-2)
        for nodes, parents in self._levels:
            sums[..., nodes, :] += sums[..., parents, :]
        return sums

    def body_sums(self, twists: np.ndarray) -> np.ndarray:
        """Return, in world units, each body's (..., bodies, 6) sum of the `twists` of the unknowns that carry it."""
        return self.world_twists(self.node_sums(twists)[..., self.body_nodes, :])

    def _carriers(self, twists: np.ndarray, rates: np.ndarray) -> np.ndarray:
        """Return the sum (..., n, 6) of `twists` × `rates` over the unknowns before each one."""
        return self.node_sums(twists * rates[..., None])[..., self._column_parents, :]

    def twist_rates(self, at: TreePose, rates: np.ndarray) -> np.ndarray:
        """Return how fast (..., n, 6) each unknown's twist changes when the state changes at `rates`."""
        carried = bracket(self._carriers(at.twists, rates), at.twists)
        if self._swivels:
            named = len(self.column)
            frames = at.frames[..., self._column_parents[named:], :, :]
            carried[..., named:, :] += move_twist(frames, self._swivel_twists(self._quaternions(rates)))
        return carried

    def second_twist_rates(self, at: TreePose, rates: np.ndarray, second_rates: np.ndarray) -> np.ndarray:
        """Return the rate of `twist_rates`."""
        first = self.twist_rates(at, rates)
        motion, drift = self._carriers(at.twists, rates), self._carriers(first, rates)
        turning = bracket(drift, at.twists) + bracket(motion, 2 * first - bracket(motion, at.twists))
        return self.twist_rates(at, second_rates) + turning

    def gaps(self, at: TreePose) -> np.ndarray:
        """Return how far (..., loops) each cut joint is open, in millimetres; an angle counts at half the size."""
        points = move_point(at.frames[..., self.cut_ends, :, :], self._cut_points)
        lengths = np.linalg.norm(point_velocity(at.openings, points), axis=-1)
        return np.maximum(lengths, np.linalg.norm(at.openings[..., :3], axis=-1) / 2) * self.mechanism.size

    def samples(self, at: TreePose, rates: np.ndarray, second_rates: np.ndarray) -> Samples:
        """Return the motion of every body in the frames `at`, given their states' derivatives."""
        changes = at.twists * second_rates[..., None] + self.twist_rates(at, rates) * rates[..., None]
        displacements = self.world_transforms(at.frames[:, self.body_nodes])
        twists, twist_rates = self.body_sums(at.twists * rates[..., None]), self.body_sums(changes)
        gaps = self.gaps(at).max(axis=-1, initial=0)
        return Samples(at.state, rates, second_rates, displacements, twists, twist_rates, gaps)

    def _frames(self, state: np.ndarray) -> np.ndarray:
        batch, amounts = state.shape[:-1], state[..., : len(self.column)]
        weights = np.ones((*amounts.shape, 1, 4))
        weights[..., 0, 1], weights[..., 0, 2], weights[..., 0, 3] = np.sin(amounts), 1 - np.cos(amounts), amounts
        frames = np.empty((*batch, len(self._parents), 4, 4))
        frames[..., 0, :, :] = IDENTITY
        frames[..., self._screw_nodes, :, :] = (weights @ self._screw_terms).reshape(*amounts.shape, 4, 4)
        if self._swivels:
            turns = rotation_from_quaternion((self._quaternions(state) + UNTURNED) * self._swivel_signs)
            shifts = self._swivel_points - move_vector(turns, self._swivel_points)
            frames[..., self._swivel_nodes, :, :] = transform_from_parts(turns, shifts)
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
        return np.concatenate([screws, self._swivel_twists(self._quaternions(state) + UNTURNED)], axis=-2)

    def _swivel_twists(self, doubled: np.ndarray) -> np.ndarray:
        """Return the twists (..., 4 swivels, 6) of the swivels' unknowns, from ω = 2 q̇ q*. Linear in `doubled`."""
        doubled = doubled * self._swivel_signs
        vector, scalar = doubled[..., :3], doubled[..., 3, None, None]
        axes = np.concatenate([scalar * np.eye(3) - cross_matrix(vector), -vector[..., None, :]], axis=-2)
        twists = twist_about(self._swivel_points[:, None], axes * self._swivel_signs[..., None] / 2)
        return twists.reshape(*doubled.shape[:-2], 4 * len(self._swivels), 6)


def _small_rotation(errors: np.ndarray) -> np.ndarray:
    """Return the rotation vector of `errors`: from its sine alone while that is as good, and so tells a half turn."""
    if errors[..., [0, 1, 2], [0, 1, 2]].min(initial=1) < 0.9:
        return rotation_vector(errors)
    return (errors[..., [2, 0, 1], [1, 2, 0]] - errors[..., [1, 2, 0], [2, 0, 1]]) / 2
