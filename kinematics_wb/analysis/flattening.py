"""The planar linkage that an assembly amounts to, when it is built with cylindrical or ball joints."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry.subspaces import null_space, row_space
from ..geometry.twists import twist_about, twist_along
from ..model.joints import Joint, Prismatic, Revolute, Screw, as_tuple
from ..model.mechanism import Mechanism
from .centrodes import axis_lines
from .instant import Instant
from .kennedy.systems import klein_equations, scaled, unscaled
from .plane import plane_of, plane_of_joints


def flattened(instant: Instant) -> Mechanism:
    """Return the instant's mechanism; if that moves in a plane, with each joint cut down to what it does there.

    A hinge or a slider that is left of a joint takes the name of its coordinate, so that speeds still apply.
    """
    mechanism = instant.mechanism
    pace = np.abs(scaled(mechanism, instant.twists)).max() or 1
    plane = plane_of(mechanism, np.vstack([instant.twists / pace, instant.twist_rates / pace**2]))
    if plane is None or plane_of_joints(mechanism) or mechanism.couplings:
        return mechanism
    planar = np.vstack([twist_about(plane.origin, plane.normal), twist_along(plane.vector([1, 1j]))])
    in_plane = klein_equations(row_space(scaled(mechanism, planar) * [[1], [mechanism.size], [mechanism.size]]))
    joints = tuple(_cut_down(mechanism, joint, in_plane) if joint.freedoms else joint for joint in mechanism.joints)
    return replace(mechanism, joints=joints, poses={})


def _cut_down(mechanism: Mechanism, joint: Joint, in_plane: np.ndarray) -> Joint:
    own = scaled(mechanism, joint.twists)
    own /= np.linalg.norm(own, axis=1, keepdims=True)
    left = null_space(np.vstack([in_plane, klein_equations(row_space(own))]))
    if len(left) != 1 or len(own) == 1:
        return joint
    name, twist = joint.name, unscaled(mechanism, left[0])
    turns = np.linalg.norm(left[0, :3]) > 1e-5
    for coordinate, step in zip(
        joint.coordinates, (step for step in joint.steps if isinstance(step, Screw)), strict=True
    ):
        direction = scaled(mechanism, step.twist)
        if abs(direction @ left[0]) > (1 - 1e-8) * np.linalg.norm(direction):
            name, twist = coordinate.name, step.twist
    if not turns:
        return Prismatic(name=name, bodies=joint.bodies, point=joint.point, axis=as_tuple(twist[3:]))
    point, axis = map(as_tuple, axis_lines(twist, np.array(joint.point)))
    return Revolute(name=name, bodies=joint.bodies, point=point, axis=axis)
