"""Rewrites a mechanism in the joints that the host has, with small parts between them where it lacks one."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...geometry.vectors import cross
from ...messages import tr
from ...model.contacts import PointOnCylinder, PointOnLine
from ...model.joints import (
    UNLIMITED,
    Cylindrical,
    Helical,
    Joint,
    Prismatic,
    Revolute,
    Screw,
    Slot,
    Spherical,
    Step,
    Universal,
    as_tuple,
)
from ...model.mechanism import Coupling, Mechanism


def lowered(mechanism: Mechanism) -> Mechanism:
    """Return a mechanism with the same motion and the same names of coordinates, all of whose joints are native."""
    coupled = {name for coupling in mechanism.couplings for name, _ in coupling.terms}
    joints: list[Joint] = []
    couplings = list(mechanism.couplings)
    for joint in mechanism.joints:
        if isinstance(joint, Helical):
            joints += _thread(joint)
            if joint.lead:
                terms = ((joint.name, joint.lead / math.tau), (f"{joint.name}.slide", -1.0))
                couplings.append(Coupling(f"{joint.name}.thread", terms))
        else:
            joints += [joint] if _is_native(joint, coupled) else _chain(joint)
    return replace(mechanism, joints=tuple(joints), couplings=tuple(couplings))


def _is_native(joint: Joint, coupled: set[str]) -> bool:
    if isinstance(joint, Revolute | Prismatic | Cylindrical):
        return True
    if isinstance(joint, Universal | Slot) or (
        isinstance(joint, PointOnLine) and not isinstance(joint, PointOnCylinder)
    ):
        return False
    # The host's other joints have no coordinates to limit or to couple.
    return all(each.limits == UNLIMITED and each.name not in coupled for each in joint.coordinates)


def _thread(joint: Helical) -> list[Joint]:
    """The host's Screw only couples: it needs a slide and a hinge beside it."""
    first, second = joint.bodies
    nut = tr("{joint} nut", joint=joint.name) if joint.lead else first
    turn = Revolute(
        name=joint.name,
        bodies=(nut, second),
        point=joint.point,
        axis=joint.axis,
        values=joint.values,
        limits=joint.limits,
        misfit=joint.misfit,
    )
    if not joint.lead:
        return [turn]
    return [Prismatic(name=f"{joint.name}.slide", bodies=(first, nut), point=joint.point, axis=joint.axis), turn]


def _chain(joint: Joint) -> list[Joint]:
    count = len(joint.steps)
    between = [tr("{joint} piece {number}", joint=joint.name, number=number) for number in range(1, count)]
    if count == 2:
        is_cross = isinstance(joint, Universal)
        between = [tr("{joint} cross", joint=joint.name) if is_cross else tr("{joint} block", joint=joint.name)]
    pairs = pairwise([joint.bodies[0], *between, joint.bodies[1]])
    chain = [_elementary(joint, step, pair) for step, pair in zip(joint.steps, pairs, strict=True)]
    return [*chain[:-1], replace(chain[-1], misfit=joint.misfit)]


def _elementary(joint: Joint, step: Step, bodies: tuple[str, str]) -> Joint:
    if not isinstance(step, Screw):
        return Spherical(name=f"{joint.name}.ball", bodies=bodies, point=step.point)
    coordinate = next(each for each in joint.coordinates if each.name == f"{joint.name}.{step.suffix}")
    angular, linear = step.twist[:3], step.twist[3:]
    point = np.array(joint.point)
    if coordinate.is_angle:
        point = cross(angular, linear) + angular * (angular @ point)
    kind, axis = (Revolute, angular) if coordinate.is_angle else (Prismatic, linear)
    return kind(
        name=coordinate.name,
        bodies=bodies,
        point=as_tuple(point),
        axis=as_tuple(axis),
        values=(coordinate.value,),
        limits=(coordinate.limits,),
    )
