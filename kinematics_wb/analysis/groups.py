"""The smallest group of motions that holds all that some joints allow: planar, spherical, Schoenflies, and so on."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..geometry.subspaces import RANK_TOLERANCE, row_space
from ..geometry.twists import generated_algebra, point_velocity
from ..geometry.vectors import cross_matrix
from ..model.joints import Joint
from ..model.mechanism import Mechanism

# By the number of independent turns and slides; the second name is for a turn that advances along its axis.
_NAMES = {
    (0, 0): ("rigid",),
    (0, 1): ("prismatic",),
    (0, 2): ("planar-translation",),
    (0, 3): ("translation",),
    (1, 0): ("revolute", "helical"),
    (1, 1): ("cylindrical",),
    (1, 2): ("planar", "helical-planar"),
    (1, 3): ("schoenflies",),
    (3, 0): ("spherical",),
}


class Group(NamedTuple):
    """A group of motions. `axis` is the direction of all its turns, and `centre` the point of a spherical one."""

    name: str
    dimension: int
    axis: np.ndarray | None = None
    centre: np.ndarray | None = None


def real_joints(mechanism: Mechanism) -> list[Joint]:
    """Return the joints that hold something. The others are gauges, which only measure for a coupling."""
    return [joint for joint in mechanism.joints if joint.freedoms < 6]


def scaled_twists(mechanism: Mechanism, joint: Joint) -> np.ndarray:
    """Return the joint's twists (n, 6) at unit length, taken at the mechanism's centre and in units of its size."""
    twists = np.hstack([joint.twists[:, :3], point_velocity(joint.twists, mechanism.centre) / mechanism.size])
    return twists / np.linalg.norm(twists, axis=1, keepdims=True)


def motion_group(mechanism: Mechanism, joints: Iterable[Joint] | None = None) -> Group:
    """Return the group that the twists of `joints`, or of all joints, generate."""
    rows = [scaled_twists(mechanism, joint) for joint in (real_joints(mechanism) if joints is None else joints)]
    twists = np.vstack([np.zeros((1, 6)), *rows])
    algebra = generated_algebra(twists / np.sqrt(len(twists)))  # so that many rounding errors do not add up
    turns = row_space(algebra[:, :3], 100 * RANK_TOLERANCE)
    names = _NAMES.get((len(turns), len(algebra) - len(turns)), ("spatial",))
    if len(turns) == 1:
        advances = np.linalg.norm(algebra[:, 3:] @ turns[0]) > RANK_TOLERANCE
        return Group(names[-1] if advances else names[0], len(algebra), axis=turns[0])
    if names == ("spherical",):
        at_rest = np.linalg.lstsq(cross_matrix(algebra[:, :3]).reshape(9, 3), -algebra[:, 3:].ravel(), rcond=None)[0]
        return Group("spherical", 3, centre=mechanism.centre + mechanism.size * at_rest)
    return Group(names[0], len(algebra))
