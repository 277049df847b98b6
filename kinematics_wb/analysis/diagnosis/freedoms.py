"""Where the freedoms are, and which parts are loose, locked or shaky."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ...messages import tr
from ...model.joints import Joint
from ...model.mechanism import Mechanism
from ..groups import real_joints
from ..mobility import Mobility
from ..solver.equations import LoopEquations
from .blocks import Block
from .findings import NOTE, PROBLEM, WARNING, Finding, listed
from .idle import Idle

_MOVES = 1e-4


def loose_findings(mechanism: Mechanism) -> Iterator[Finding]:
    """Yield the parts that no joint ties to the ground."""
    for island in mechanism.graph.islands:
        message = (
            tr("{parts} is loose: no joint ties it to the ground. Add a joint, or ground it.")
            if len(island) == 1
            else tr("{parts} are loose: no joint ties them to the ground. Add a joint, or ground one of them.")
        )
        yield Finding("loose", PROBLEM, message.format(parts=listed(island)), tuple(island))
    for body, edge in mechanism.graph.tree.items():
        if edge.joint.freedoms == 6:
            message = tr("{part} is loose: {joint} only couples its motion. Add a joint that carries it.")
            yield Finding("loose", PROBLEM, message.format(part=body, joint=edge.joint.name), (body,))


def gathered(loose: Iterable[Finding], mechanism: Mechanism) -> list[Finding]:
    """Return the findings on `loose` parts, with just one for all those that have no joint, if they are several."""
    bare = tuple(island[0] for island in mechanism.graph.islands if len(island) == 1)
    if len(bare) < 2:
        return list(loose)
    message = tr("{parts} are loose: they have no joint. Join or ground each.", parts=listed(bare))
    return [Finding("loose", PROBLEM, message, bare), *(each for each in loose if each.bodies[0] not in bare)]


def freedom_findings(
    mechanism: Mechanism, counts: Mobility, blocks: Sequence[Block], idle: Sequence[Idle]
) -> Iterator[Finding]:
    """Yield the freedoms of each block, then those of the joints in open chains, then the idle ones."""
    for block in blocks:
        names = {joint.name for joint in block.joints}
        spare = sum(each.freedoms for each in idle if names.issuperset(each.joints))
        count = len(block.velocities) - spare - sum(len(joint.twists) - joint.freedoms for joint in block.joints)
        moving = [joint for joint in block.joints if joint.name not in counts.locked_joints]
        if count > 0 and moving:
            yield _shared_freedoms(mechanism, moving, count if counts.finite == counts.instantaneous else None)
    told = {joint.name for block in blocks for joint in block.joints}
    told |= {each.joints[0] for each in idle if each.freedoms == mechanism.joint(each.joints[0]).freedoms}
    for body, edge in mechanism.graph.tree.items():
        if 0 < edge.joint.freedoms < 6 and edge.joint.name not in told:
            fields = {"joint": edge.joint.name, "count": edge.joint.freedoms, "part": body, "other": edge.start}
            link = mechanism.graph.rigid_groups[mechanism.graph.link_of[body]]
            yield Finding("freedom", NOTE, _own_freedoms(edge.joint).format(**fields), tuple(link), (edge.joint.name,))
    yield from map(_idle_finding, idle)


def _shared_freedoms(mechanism: Mechanism, joints: list[Joint], count: int | None) -> Finding:
    if count is None:
        message = tr("{parts} move together, through {joints}.")
    elif count == 1:
        message = tr("One freedom moves {parts}, through {joints}.")
    else:
        message = tr("{count} freedoms move {parts}, through {joints}.")
    return _about(mechanism, "freedom", NOTE, message, joints, count=count)


def _own_freedoms(joint: Joint) -> str:
    if joint.freedoms > 1:
        return tr("{joint} gives {part} {count} freedoms on {other}.")
    if joint.coordinates[0].is_angle:
        return tr("{joint} lets {part} turn on {other}: one freedom.")
    return tr("{joint} lets {part} slide on {other}: one freedom.")


def _idle_finding(idle: Idle) -> Finding:
    if len(idle.joints) == 1:
        message = tr("{part} is free to spin in {joints}, and moves no other part. If it should not, fix that joint.")
    elif idle.turns:
        message = tr("{part} can spin between {joints} while all else stands still. This idle freedom does no harm.")
    else:
        message = tr("{part} can slide between {joints} while all else stands still: an idle freedom.")
    return Finding("idle", NOTE, message.format(part=idle.bodies[0], joints=listed(idle.joints)), *idle[:2])


def locked_findings(equations: LoopEquations, counts: Mobility, blocks: Sequence[Block]) -> Iterator[Finding]:
    """Yield the joints that cannot move, those among them that shake, and a pose in which branches meet."""
    mechanism, shakes = equations.mechanism, False
    locked = {joint.name for joint in real_joints(mechanism)}.intersection(counts.locked_joints)
    for block in blocks:
        joints = [joint for joint in block.joints if joint.name in locked]
        if joints:
            message = tr("The other joints leave {joints} no room to move, which locks {parts} to {base}.")
            yield _about(mechanism, "locked", WARNING, message, joints)
        speeds = np.abs(block.velocities).max(axis=0, initial=0)
        if shaky := [joint for joint in joints if speeds[equations.joint_columns[joint.name]].max() > _MOVES]:
            message = tr(
                "It is shaky: {joints} can start to move, but not go on. The slightest play lets {parts} wobble, "
                "and a small load makes very large forces."
            )
            shakes = True
            yield _about(mechanism, "shaky", WARNING, message, shaky)
    if counts.instantaneous > counts.finite and not shakes:
        message = tr(
            "This pose is singular: {first} freedoms to first order, against {count} in truth. It can go on in more "
            "than one way from here, so a solver may flip it."
        )
        yield Finding("singular", WARNING, message.format(first=counts.instantaneous, count=counts.finite))


def _about(mechanism: Mechanism, kind: str, level: str, message: str, joints: list[Joint], **more: object) -> Finding:
    """Return the finding about `joints` and their parts, less the link that carries them."""
    link_of = mechanism.graph.link_of
    bodies = dict.fromkeys(body for joint in joints for body in joint.bodies)
    base = min(link_of[body] for body in bodies)
    parts = [body for body in bodies if link_of[body] != base] or list(bodies)[1:]
    names = tuple(joint.name for joint in joints)
    message = message.format(
        parts=listed(parts), joints=listed(names), base=mechanism.graph.rigid_groups[base][0], **more
    )
    return Finding(kind, level, message, tuple(parts), names)
