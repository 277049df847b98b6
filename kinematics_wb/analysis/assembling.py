"""Putting a mechanism into another pose, and closing the joints that its given pose leaves open."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..geometry.subspaces import null_space
from ..geometry.transforms import (
    IDENTITY,
    inverse,
    move_point,
    placement_from_transform,
    quaternion_from_rotation,
    rotation_from_quaternion,
    transform_from_placement,
)
from ..messages import Problem, tr
from ..model.joints import UNMOVED, Joint, as_tuple
from ..model.mechanism import Mechanism, Point
from .solver.equations import LoopEquations
from .solver.newton import CLOSED, settle

_MISALIGNED = 0.03  # a singular value that a degree or two of misalignment explains


def body_frames(mechanism: Mechanism) -> np.ndarray:
    """Return the frames (bodies, 4, 4) of the bodies in the given pose."""
    return transform_from_placement([mechanism.placements.get(body, UNMOVED) for body in mechanism.bodies])


def displaced(
    mechanism: Mechanism,
    displacements: np.ndarray,
    values: np.ndarray,
    open_ends: Mapping[str, np.ndarray] | None = None,
) -> Mechanism:
    """Return `mechanism` with its bodies displaced (bodies, 4, 4), and its coordinates at `values`.

    A joint is taken as closed, unless `open_ends` has the displacement at the end of its chain.
    """
    of_body = dict(zip(mechanism.bodies, displacements, strict=True))
    value_of = dict(zip(mechanism.coordinates, values, strict=True))

    def moved_joint(joint: Joint) -> Joint:
        first, second = (of_body[body] for body in joint.bodies)
        own = [value_of[coordinate.name] for coordinate in joint.coordinates]
        end = (open_ends or {}).get(joint.name)
        if end is None:
            return joint.moved(first, second, values=own, misfit=None)
        misfit = placement_from_transform(end @ _closing(joint) @ inverse(second))
        moved = joint.moved(first, end, values=own, misfit=misfit)
        return moved if relative_gap(mechanism, moved) > 1e-12 else replace(moved, misfit=None)

    def moved_point(point: Point) -> Point:
        turned = of_body[point.body][:3, :3] @ rotation_from_quaternion(point.orientation)
        position = as_tuple(move_point(of_body[point.body], point.point))
        return replace(point, point=position, orientation=as_tuple(quaternion_from_rotation(turned)))

    placements = placement_from_transform(displacements @ body_frames(mechanism))
    return replace(
        mechanism,
        joints=tuple(map(moved_joint, mechanism.joints)),
        points=tuple(map(moved_point, mechanism.points)),
        placements=dict(zip(mechanism.bodies, placements, strict=True)),
    )


def at_state(equations: LoopEquations, state: np.ndarray) -> Mechanism:
    """Return the equations' mechanism at `state`. A cut joint that is open there has that as its misfit."""
    mechanism, frames = equations.mechanism, equations.world_transforms(equations.at(state).frames)
    displacements = frames[equations.body_nodes]
    ends = {cut.name: displacements[mechanism.body_index(cut.bodies[0])] for cut in mechanism.graph.cuts}
    ends |= {cut.name: frames[node] for cut, node in zip(equations.cuts, equations.cut_ends, strict=True)}
    return displaced(
        mechanism, displacements, _values(mechanism) + state[: len(equations.units)] * equations.units, ends
    )


def relative_gap(mechanism: Mechanism, joint: Joint) -> float:
    """Return how far `joint` is open: in radians, or as a share of the mechanism's size."""
    length, angle = joint.gap
    return max(length / mechanism.size, angle)


def open_joints(mechanism: Mechanism) -> list[Joint]:
    """Return the joints that are open in the given pose by more than rounding explains."""
    return [joint for joint in mechanism.joints if joint.misfit and relative_gap(mechanism, joint) > CLOSED]


def assemble(mechanism: Mechanism) -> Mechanism:
    """Return `mechanism` with its joints closed by the least motion of its joints.

    A loop that cannot close comes as near as it can, and one of its joints keeps the rest as its misfit.
    """
    if not any(joint.misfit for joint in mechanism.joints):
        return mechanism
    equations = LoopEquations(_with_tree_closed(mechanism))
    nearest, _ = settle(equations.linearise, np.zeros(equations.unknowns), tolerance=_MISALIGNED)
    state, error = settle(equations.linearise, nearest)
    if error > CLOSED:
        return at_state(equations, nearest)
    for _ in range(8):  # take back what the freedoms added on the way
        freedoms = null_space(equations.at(state).jacobian)
        shorter, error = settle(equations.linearise, state - freedoms @ state @ freedoms)
        if error > CLOSED or np.linalg.norm(shorter) > np.linalg.norm(state) - 1e-9:
            break
        state = shorter
    return at_state(equations, state)


def as_meant(mechanism: Mechanism) -> Mechanism:
    """Return the mechanism that its maker meant, with every joint closed; its `problems` say what that took.

    It is assembled, and a joint that then still has a gap is taken as if it were made with that offset.
    """
    if not any(joint.misfit for joint in mechanism.joints):
        return mechanism
    assembled = assemble(mechanism)
    saved = tr("{joint} is open by {length} mm and {angle}° in the saved pose; the motion starts from the nearest fit.")
    left = tr("The loop through {joint} cannot close: {length} mm and {angle}° are left, which the motion keeps.")
    problems = [_gap_problem(saved, joint) for joint in open_joints(mechanism)]
    problems += [_gap_problem(left, joint) for joint in open_joints(assembled)]
    joints = tuple(replace(joint, misfit=None) if joint.misfit else joint for joint in assembled.joints)
    return replace(assembled, joints=joints, problems=(*mechanism.problems, *problems))


def _gap_problem(sentence: str, joint: Joint) -> Problem:
    length, angle = (f"{round(gap, 6):.3g}" for gap in (joint.gap[0], math.degrees(joint.gap[1])))
    return Problem(joint.name, sentence.format(joint=joint.name, length=length, angle=angle))


def _closing(joint: Joint) -> np.ndarray:
    return transform_from_placement(joint.misfit) if joint.misfit else IDENTITY


def _values(mechanism: Mechanism) -> np.ndarray:
    return np.array([coordinate.value for coordinate in mechanism.coordinates.values()])


def _with_tree_closed(mechanism: Mechanism) -> Mechanism:
    """Return `mechanism` with bodies moved so that only cut joints are open."""
    of_body = dict.fromkeys(mechanism.graph.roots, IDENTITY)
    for body, edge in mechanism.graph.tree.items():
        of_body[body] = of_body[edge.start] @ (_closing(edge.joint) if edge.sign > 0 else inverse(_closing(edge.joint)))
    ends = {joint.name: of_body[joint.bodies[0]] for joint in mechanism.joints}
    return displaced(mechanism, np.array([of_body[body] for body in mechanism.bodies]), _values(mechanism), ends)
