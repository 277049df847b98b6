"""Which axes are slightly off, and by how much."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import combinations

import numpy as np
from numpy.typing import ArrayLike

from ...geometry.transforms import move_vector, transform_from_placement
from ...geometry.vectors import angle_between, cross
from ...messages import Problem, tr
from ...model.joints import UNMOVED, AxialJoint, Joint, Prismatic
from ...model.mechanism import Mechanism
from ..groups import motion_group
from ..solver.newton import CLOSED
from .aligning import Turning, aligned, loop_sets, with_aligned
from .axis_fit import SLIGHT
from .findings import PROBLEM, Finding, degrees, listed, millimetres


def realigned(mechanism: Mechanism, through: Collection[str]) -> tuple[Mechanism, list[Finding]]:
    """Return `mechanism` with the slight misalignments in the loops `through` some joints put right, and those."""
    findings: list[Finding] = []
    right: dict[str, Joint] = {}
    for loops in loop_sets(mechanism):
        if any(joint.name in through for joint in loops.joints) and (joints := aligned(loops)):
            right |= joints
            in_line = with_aligned(loops, joints)
            findings += [_fault(mechanism.joint(name), in_line, joints) for name in joints]
    return with_aligned(mechanism, right), findings


def _fault(wrong: Joint, loops: Mechanism, moved: Collection[str]) -> Finding:
    """Return how the joint `wrong` differs from that of the aligned `loops`."""
    right = loops.joint(wrong.name)
    length, angle = math.dist(right.point, wrong.point), 0.0
    others: Sequence[Joint] = []
    message = tr("{joint} is {amount} from where its loop needs it.")
    if isinstance(wrong, AxialJoint) and isinstance(right, AxialJoint):
        sound = [joint for joint in loops.joints if isinstance(joint, AxialJoint) and joint.name not in moved]
        message, length, angle, others = _relation(wrong, right, sound, loops)
    names = listed(joint.name for joint in others) if others else ""
    amounts = [millimetres(length)] * (length > CLOSED * loops.size / 10) + [degrees(angle)] * (angle > CLOSED / 10)
    message = message.format(joint=wrong.name, amount=listed(amounts or [millimetres(length)]), others=names)
    return Finding("misaligned", PROBLEM, message, wrong.bodies, (wrong.name,), length, angle)


def _relation(
    wrong: AxialJoint, right: AxialJoint, sound: list[AxialJoint], loops: Mechanism
) -> tuple[str, float, float, Sequence[Joint]]:
    """Return the plainest relation that an axis misses: its sentence, a length and an angle, and the other joints."""
    length, angle = _miss(right, wrong.point), float(angle_between(wrong.axis, right.axis))
    hinges = [joint for joint in sound if isinstance(joint, Turning)]
    parallel = [joint for joint in sound if _sine(joint.axis, right.axis) < CLOSED]
    in_line = [joint for joint in hinges if joint in parallel and _miss(right, joint.point) < CLOSED * loops.size]
    if in_line and isinstance(right, Turning):
        return tr("The axis of {joint} is {amount} out of line with {others}."), length, angle, in_line
    if (centre := motion_group(loops).centre) is not None:
        message = tr("The axis of {joint} passes {amount} from the point where all axes should meet.")
        return message, _miss(wrong, centre), 0.0, []
    is_tilt = length < angle * loops.size / 20
    if is_tilt and parallel:
        return tr("The axis of {joint} is {amount} out of parallel with {others}."), 0.0, angle, parallel
    across = hinges if isinstance(right, Prismatic) else [joint for joint in sound if isinstance(joint, Prismatic)]
    if is_tilt and (square := [joint for joint in across if abs(np.dot(joint.axis, right.axis)) < CLOSED]):
        return tr("The axis of {joint} is {amount} out of square with {others}."), 0.0, angle, square
    return tr("The axis of {joint} is {amount} from where its loop needs it."), length, angle, []


def skew_parts(saved: Mechanism, joints: Collection[str]) -> Iterator[Problem]:
    """Yield the parts on which the axes of two of the `joints` are nearly parallel, but not quite."""
    for body, edges in saved.graph.edges.items():
        hinges = [edge.joint for edge in edges if edge.joint.name in joints and isinstance(edge.joint, Turning)]
        for first, second in combinations(hinges, 2):
            if CLOSED < (sine := _sine(_axis_on(body, first), _axis_on(body, second))) < SLIGHT:
                message = tr("On {part}, the axes of {first} and {second} are {angle} out of parallel.")
                fields = {"part": body, "first": first.name, "second": second.name, "angle": degrees(math.asin(sine))}
                yield Problem(first.name, message.format(**fields))


def _axis_on(body: str, joint: AxialJoint) -> np.ndarray:
    """Return the axis of `joint` as one of its bodies has it, which differs from the other's if it is open."""
    closing = transform_from_placement(joint.misfit if joint.misfit and body == joint.bodies[1] else UNMOVED)
    return move_vector(closing.T, joint.axis)


def _sine(first: ArrayLike, second: ArrayLike) -> float:
    return float(np.linalg.norm(cross(np.array(first), np.array(second))))


def _miss(joint: AxialJoint, point: ArrayLike) -> float:
    return _sine(np.array(point) - joint.point, joint.axis)
