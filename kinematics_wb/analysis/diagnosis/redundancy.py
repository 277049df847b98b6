"""Which joints carry redundant constraints, whether that is normal, and what would remove them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...messages import tr
from ...model.joints import Joint
from ...model.mechanism import Mechanism
from ..groups import motion_group
from ..mobility import Mobility, mobility
from ..solver.equations import LoopEquations
from .blocks import Block, blocks, coupled_joints
from .findings import NOTE, Finding, listed
from .relieving import Change, changed, relief, wrenches

_LOADED = 1e-4


def redundancy(equations: LoopEquations, counts: Mobility, tied: Sequence[Block]) -> tuple[list[Finding], list[Change]]:
    """Return the findings on redundant constraints, and the changes that they suggest, which are tried out first."""
    mechanism = equations.mechanism
    needless = list(_needless_joints(mechanism))
    stressed = [block for block in tied if len(block.stresses) and not set(block.joints) & set(needless)]
    reliefs = [relief(equations, block) for block in stressed]
    changes = [change for own, _ in reliefs for change in own]
    if changes and not _is_sound(mechanism, counts, changes, sum(count for _, count in reliefs)):
        reliefs, changes = [([], 0)] * len(stressed), []
    findings = []
    for block, (own, count) in zip(stressed, reliefs, strict=True):
        findings.append(_redundancy_finding(equations, counts, block))
        if own:
            left = len(block.stresses) - count
            findings.append(_relief_finding(mechanism, own, _relief_sentence(left), left=left))
    message = tr("{joint} joins {parts}, which are fixed to each other already. It adds nothing, and can be deleted.")
    for joint in needless:
        sentence = message.format(joint=joint.name, parts=listed(joint.bodies))
        findings.append(Finding("redundant", NOTE, sentence, joint.bodies, (joint.name,)))
    return findings, changes + [Change(joint.name) for joint in needless]


def unlocking(locked: Mechanism, in_line: Mechanism) -> tuple[list[Finding], list[Change]]:
    """Return the changes of joints that let the misaligned mechanism `locked` move as it would if it were `in_line`."""
    equations, moved = LoopEquations(in_line), set(in_line.joints) - set(locked.joints)
    changes = [each for block in blocks(equations) if moved & set(block.joints) for each in relief(equations, block)[0]]
    if not changes or mobility(changed(locked, changes)).finite != mobility(in_line).finite:
        return [], []
    sentence = tr("To let it move with its axes as they are: {changes}.")
    return [_relief_finding(locked, changes, sentence)], changes


def _needless_joints(mechanism: Mechanism) -> Iterator[Joint]:
    link_of, coupled = mechanism.graph.link_of, coupled_joints(mechanism)
    for joint in mechanism.graph.cuts:
        if link_of[joint.bodies[0]] == link_of[joint.bodies[1]] and joint.name not in coupled:
            yield joint


def _is_sound(mechanism: Mechanism, before: Mobility, changes: list[Change], relieved: int) -> bool:
    after = mobility(changed(mechanism, changes))
    return after.finite == before.finite and after.redundant_constraints == before.redundant_constraints - relieved


def _redundancy_finding(equations: LoopEquations, counts: Mobility, block: Block) -> Finding:
    mechanism, count = equations.mechanism, len(block.stresses)
    loaded = [joint for joint in block.joints if np.abs(wrenches(equations, block, joint)).max() > _LOADED]
    of_couplings = np.abs(block.stresses[:, 6 * len(equations.cuts) :]).max(axis=0)
    names = [joint.name for joint in loaded]
    names += [each.name for each, load in zip(mechanism.couplings, of_couplings, strict=False) if load > _LOADED]
    fact = (
        tr("One constraint repeats others, in {joints}.", joints=listed(names))
        if count == 1
        else tr("{count} constraints repeat others, in {joints}.", count=count, joints=listed(names))
    )
    joints = loaded or block.joints
    bodies = tuple(dict.fromkeys(body for joint in joints for body in joint.bodies))
    message = f"{fact} {_verdict(equations, counts, joints, count)}"
    return Finding("redundant", NOTE, message, bodies, tuple(joint.name for joint in joints))


def _verdict(equations: LoopEquations, counts: Mobility, joints: list[Joint], count: int) -> str:
    """Return why `count` constraints of `joints` repeat others."""
    if sum(joint.name in counts.locked_joints for joint in joints) > len(joints) / 2:
        return tr("Parts that are not made exactly will not fit, or will be under stress.")
    group = motion_group(equations.mechanism, joints)
    loops = sum(cut in joints for cut in equations.cuts)
    special = count - (6 - group.dimension) * loops
    if special > 0 and counts.instantaneous > counts.finite:
        return tr("Some do so only in this singular pose.")
    if special > 0 and loops:
        return tr("It moves only because of its special dimensions, and binds if they are not kept.")
    if group.name == "spherical":
        return tr("That is normal where all axes meet in one point, and does no harm as long as they do.")
    if group.name in ("revolute", "cylindrical", "helical"):
        return tr("That is normal for bearings on one axis, and does no harm as long as they are in line.")
    if group.axis is not None and loops:
        return tr("That is normal for a planar loop, and does no harm as long as its axes are parallel.")
    return tr("That does no harm as long as they agree.")


def _relief_sentence(left: int) -> str:
    if left:
        return tr("To have only {left} of them, with the same freedoms: {changes}.")
    return tr("To have none, with the same freedoms: {changes}.")


def _relief_finding(mechanism: Mechanism, changes: list[Change], sentence: str, **more: object) -> Finding:
    steps: dict[str, list[str]] = {}
    for change in changes:
        steps.setdefault(_step(change), []).append(change.part or change.joint)
    what = "; ".join(step.format(names=listed(names, most=len(names))) for step, names in steps.items())
    message = sentence.format(changes=what, **more)
    joints = [mechanism.joint(change.joint) for change in changes]
    bodies = tuple(dict.fromkeys(body for joint in joints for body in joint.bodies))
    return Finding("relief", NOTE, message, bodies, tuple(joint.name for joint in joints))


def _step(change: Change) -> str:
    if change.into is None:
        return tr("remove the part {names}") if change.part else tr("remove {names}")
    return {
        "spherical": tr("use a ball joint for {names}"),
        "cylindrical": tr("use a cylindrical joint for {names}"),
        "planar": tr("use a plane on a plane for {names}"),
        "point-line": tr("use a point on a line for {names}"),
        "point-plane": tr("use a point on a plane for {names}"),
    }[change.into.type]
