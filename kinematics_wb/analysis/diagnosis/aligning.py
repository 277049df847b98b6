"""Putting the axes of slightly misaligned loops in line."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...geometry.subspaces import rank
from ...geometry.vectors import cross
from ...model.joints import Cylindrical, Helical, Joint, Prismatic, Revolute, as_tuple
from ...model.mechanism import Mechanism
from ..solver.equations import LoopEquations
from ..solver.newton import CLOSED
from .axis_fit import FITTED, SLIGHT, fitted_loops

Turning = Revolute | Cylindrical | Helical


def loop_sets(mechanism: Mechanism) -> list[Mechanism]:
    """Return each set of loops that share moving joints as a mechanism of its own, with one body to a link."""
    graph = mechanism.graph
    sets: list[set[str]] = []
    for loop in graph.loops:
        first, second = (graph.link_of[body] for body in loop[0].joint.bodies)
        if first != second and loop[0].joint.freedoms < 6:
            names = {edge.joint.name for edge in loop if edge.joint.freedoms}
            sets = [*(each for each in sets if not each & names), names.union(*(each for each in sets if each & names))]

    def alone(names: set[str]) -> Mechanism:
        joints = [joint for joint in mechanism.joints if joint.name in names]
        links = [(graph.link_of[joint.bodies[0]], graph.link_of[joint.bodies[1]]) for joint in joints]
        joints = [replace(joint, bodies=(str(a), str(b))) for joint, (a, b) in zip(joints, links, strict=True)]
        return Mechanism(ground=str(min(map(min, links))), joints=tuple(joints))

    return [alone(names) for names in sets]


def aligned(loops: Mechanism) -> dict[str, Joint]:
    """Return the joints of one of the `loop_sets` that are slightly off, as they should be; none if there are none."""
    in_line = _made_parallel(loops)
    if not _moved_joints(loops, in_line) or _rank(in_line) >= _rank(loops):
        in_line = fitted_loops(loops)
    return _moved_joints(loops, in_line)


def _rank(loops: Mechanism) -> int:
    equations = LoopEquations(loops)
    return int(rank(equations.at(np.zeros(equations.unknowns)).jacobian))


def _moved_joints(before: Mechanism, after: Mechanism) -> dict[str, Joint]:
    def change(old: Joint, new: Joint) -> float:
        turns = (math.dist(getattr(old, key), getattr(new, key)) for key in old.directions)
        return max([math.dist(old.point, new.point) / before.size, *turns])

    return {new.name: new for old, new in zip(before.joints, after.joints, strict=True) if change(old, new) > FITTED}


def with_aligned(mechanism: Mechanism, joints: dict[str, Joint]) -> Mechanism:
    """Return `mechanism` with the geometry of the `aligned` joints."""
    changed = (replace(joints[old.name], bodies=old.bodies) if old.name in joints else old for old in mechanism.joints)
    return replace(mechanism, joints=tuple(changed))


def _made_parallel(loops: Mechanism) -> Mechanism:
    """Return `loops` with nearly parallel axes made parallel, and with slides square to them if they nearly are.

    This is the commonest fault by far. A general fit would also accept axes that meet very far away.
    """
    is_grounded = {joint.name: loops.ground in joint.bodies for joint in loops.joints}
    hinges = sorted((j for j in loops.joints if isinstance(j, Turning)), key=lambda joint: not is_grounded[joint.name])
    if not hinges:
        return loops
    axes = np.array([hinge.axis for hinge in hinges])
    sines = np.linalg.norm(cross(axes[:, None], axes), axis=-1)
    leaders = axes[np.argsort(-(sines < CLOSED).sum(axis=1), kind="stable")]

    def straightened(joint: Joint) -> Joint:
        if not isinstance(joint, Turning | Prismatic):
            return joint
        cosines = leaders @ joint.axis
        for leader, cosine in zip(leaders, cosines, strict=True):
            if 1 - cosine**2 < SLIGHT**2:
                return replace(joint, axis=as_tuple(cosine * leader))
            if isinstance(joint, Prismatic) and abs(cosine) < SLIGHT:
                return replace(joint, axis=as_tuple(joint.axis - cosine * leader))
        return joint

    return replace(loops, joints=tuple(map(straightened, loops.joints)))
