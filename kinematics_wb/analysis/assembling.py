"""Putting a mechanism into another pose, and closing the joints that its given pose leaves open."""

from __future__ import annotations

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
from ..model.joints import UNMOVED, Joint, Revolute, as_tuple
from ..model.mechanism import Mechanism, Point
from .diagnosis.findings import degrees, millimetres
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
    nearest = _nearest_fit(equations)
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

    It is assembled, and a joint that then still has a gap is taken as if it were made with that offset. If that
    leaves axes slightly out of line, so that a loop would lock, they are put in line.
    """
    if not any(joint.misfit for joint in mechanism.joints):
        return mechanism
    assembled, opened = assemble(mechanism), open_joints(mechanism)
    message = tr("{joint} is open by {length} and {angle} in the saved pose; the motion starts from the nearest fit.")
    problems = [_gap_problem(message, joint) for joint in opened]
    meant = _without_gaps(assembled)
    if looped := _looped_with(mechanism, opened):
        meant, faults = _put_in_line(mechanism, assembled, looped)
        problems += faults
    return replace(meant, problems=(*mechanism.problems, *problems))


def _put_in_line(saved: Mechanism, assembled: Mechanism, looped: set[str]) -> tuple[Mechanism, list[Problem]]:
    """Return the `assembled` mechanism with no gaps and no slight misalignment in its `looped` joints, and those."""
    from .diagnosis.misalignment import realigned, skew_parts

    meant, findings = realigned(_without_gaps(assembled), looped)
    if findings:  # a loop that is out of line may close in one locked pose, far from the saved one
        equations = LoopEquations(_with_tree_closed(saved))
        nearest = at_state(equations, _nearest_fit(equations))
        if (there := realigned(_without_gaps(nearest), looped))[1]:
            assembled, (meant, findings) = nearest, there
    unclosed = open_joints(assembled)
    problems = [_unclosed_problem(joint) for joint in unclosed]
    problems += skew_parts(saved, _looped_with(saved, [*unclosed, *(saved.joint(each.joints[0]) for each in findings)]))
    message = tr("{fault} The motion takes it as in line.")
    return meant, problems + [Problem(each.joints[0], message.format(fault=each.message)) for each in findings]


def _nearest_fit(equations: LoopEquations) -> np.ndarray:
    """Return the state that comes nearest to closing without a long way along a motion that is nearly free."""
    return settle(equations.linearise, np.zeros(equations.unknowns), tolerance=_MISALIGNED)[0]


def _without_gaps(mechanism: Mechanism) -> Mechanism:
    joints = tuple(replace(joint, misfit=None) if joint.misfit else joint for joint in mechanism.joints)
    return replace(mechanism, joints=joints)


def _looped_with(mechanism: Mechanism, joints: list[Joint]) -> set[str]:
    """Return the joints of the loops that pass through any of `joints`."""
    loops = ({edge.joint.name for edge in loop} for loop in mechanism.graph.loops if joints)
    return {name for loop in loops if any(joint.name in loop for joint in joints) for name in loop}


def _unclosed_problem(joint: Joint) -> Problem:
    message = tr("The loop through {joint} cannot close: {length} and {angle} are left, which the motion keeps.")
    gap = move_point(_closing(joint), joint.point) - joint.point
    is_axial = isinstance(joint, Revolute) and abs(gap @ joint.axis) > 0.999 * joint.gap[0]
    if is_axial and joint.gap[1] < CLOSED:
        message = tr(
            "The loop through {joint} cannot close: its parts are {length} out of step along that joint's axis. "
            "The motion keeps this offset; to be rid of it, offset one joint by as much, or make it cylindrical."
        )
    return _gap_problem(message, joint)


def _gap_problem(sentence: str, joint: Joint) -> Problem:
    length, angle = joint.gap
    return Problem(joint.name, sentence.format(joint=joint.name, length=millimetres(length), angle=degrees(angle)))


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
