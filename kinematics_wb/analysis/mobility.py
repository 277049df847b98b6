"""How many freedoms a mechanism has: by counting, to first order, and in truth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.subspaces import null_space, rank
from ..geometry.twists import generated_algebra
from ..model.mechanism import Mechanism
from .assembling import as_meant
from .solver.equations import LoopEquations
from .solver.newton import settle, solutions_around, spread_directions

_NEARBY = 0.1
_NUDGE = 0.01
_SEARCHES = 4


@dataclass(frozen=True)
class Mobility:
    """The freedoms of a mechanism in its given pose. Parts that no joint ties to the ground count as held.

    `finite` is the dimension of the set of poses that it can really reach, and `instantaneous` that of the
    velocities that its joints allow. `gruebler` is the spatial count, with a coupling as one constraint.
    `locked_joints` have freedoms, but no motion uses them.
    """

    finite: int
    instantaneous: int
    gruebler: int
    locked_joints: tuple[str, ...]

    @property
    def redundant_constraints(self) -> int:
        return self.instantaneous - self.gruebler


def mobility(mechanism: Mechanism) -> Mobility:
    """Return the freedoms of `mechanism`; if its given pose is open, those of the mechanism that was meant."""
    equations = LoopEquations(as_meant(mechanism))
    moves = ~equations.is_tied
    unseen = sum(len(joint.twists) - joint.freedoms for joint in mechanism.joints if joint.freedoms)
    finite = instantaneous = int(moves.sum()) - unseen
    for rows, columns in equations.blocks():
        block = _Block(equations, rows, columns)
        velocities = null_space(block.linearise(np.zeros(len(columns)))[1])
        dimension, motions = _finite_motions(block, velocities)
        finite, instantaneous = finite + dimension, instantaneous + len(velocities)
        moves[columns] = np.abs(motions).max(axis=0, initial=0) > 1e-4
    constraints = sum(6 - joint.freedoms for joint in mechanism.joints) + len(mechanism.couplings)
    locked = tuple(name for name, columns in equations.joint_columns.items() if columns and not moves[columns].any())
    return Mobility(finite, instantaneous, 6 * len(mechanism.graph.tree) - constraints, locked)


@dataclass(frozen=True)
class _Block:
    """Equations and unknowns that have nothing to do with the others."""

    equations: LoopEquations
    rows: np.ndarray
    columns: np.ndarray

    def linearise(self, point: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        state = np.zeros((*point.shape[:-1], self.equations.unknowns))
        state[..., self.columns] = point
        residual, jacobian = self.equations.linearise(state)
        return residual[..., self.rows], jacobian[..., self.rows, :][..., self.columns]

    def greatest_rank(self) -> int:
        """No pose has a higher rank than this, since each loop stays in the group of motions of its joints."""
        equations = self.equations
        twists = equations.at(np.zeros(equations.unknowns)).twists
        loops = [signs for signs in equations.loop_signs if signs[self.columns].any()]
        return sum(len(generated_algebra(twists[signs != 0])) for signs in loops) + len(self.rows) - 6 * len(loops)


def _finite_motions(block: _Block, velocities: np.ndarray) -> tuple[int, np.ndarray]:
    """Return the dimension of the block's poses near the given one, and changes of the unknowns that stay on them."""
    origin = np.zeros(len(block.columns))
    if not len(velocities):
        return 0, velocities
    if len(origin) - len(velocities) == block.greatest_rank():  # a regular pose: all velocities lead somewhere
        nearby, _ = settle(block.linearise, _NEARBY * spread_directions(velocities, 1)[:1])
        return len(velocities), np.vstack([velocities, nearby])
    directions = spread_directions(velocities, _SEARCHES * min(len(velocities), 4))
    nearby = solutions_around(block.linearise, origin, directions, _NEARBY)
    dimension = 0
    for point in nearby:
        tangents = null_space(block.linearise(point)[1])
        if len(tangents) > dimension:  # a nudge in a direction that is only shaky falls back
            nudged, _ = settle(block.linearise, point + _NUDGE * tangents)
            dimension = max(dimension, int(rank((nudged - point) / _NUDGE, tolerance=0.5)))
    return dimension, nearby
