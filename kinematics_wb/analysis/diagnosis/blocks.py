"""The joints that loops and couplings tie together, with the velocities and the self-stresses that they allow."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...geometry.subspaces import RANK_TOLERANCE
from ...model.joints import Joint
from ...model.mechanism import Mechanism
from ..groups import real_joints
from ..solver.equations import LoopEquations


class Block(NamedTuple):
    """Joints that have nothing to do with the others. Both arrays have orthonormal rows.

    `velocities` (k, unknowns) keep the loops closed to first order. `stresses` (r, equations) are the loads that the
    joints can exert on each other with no load from outside: one for each redundant constraint.
    """

    joints: list[Joint]
    velocities: np.ndarray
    stresses: np.ndarray


def coupled_joints(mechanism: Mechanism) -> set[str]:
    """Return the joints that take part in a coupling."""
    return {mechanism.coordinate(name).joint for coupling in mechanism.couplings for name, _ in coupling.terms}


def blocks(equations: LoopEquations) -> Iterator[Block]:
    """Yield the blocks of a mechanism in its given pose. The joints of open chains are in none."""
    jacobian = equations.at(np.zeros(equations.unknowns)).jacobian
    for rows, columns in equations.blocks():
        if columns[0] >= len(equations.column) and not equations.loop_signs[:, columns].any():
            continue  # a swivel of an open chain, whose only equation is its length
        left, values, right = np.linalg.svd(jacobian[np.ix_(rows, columns)])
        rank, own = np.count_nonzero(values > RANK_TOLERANCE), set(columns.tolist())
        velocities, stresses = (
            np.zeros((len(columns) - rank, equations.unknowns)),
            np.zeros((len(rows) - rank, len(jacobian))),
        )
        velocities[:, columns], stresses[:, rows] = right[rank:], left.T[rank:]
        joints = real_joints(equations.mechanism)
        yield Block([joint for joint in joints if own & set(equations.joint_columns[joint.name])], velocities, stresses)
