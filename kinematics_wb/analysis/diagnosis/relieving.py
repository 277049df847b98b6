"""Which changes of joint types take away redundant constraints, and add no freedom.

A freedom that is added to a joint relieves one self-stress if that stress does work on it, and else becomes a
freedom of the mechanism. So we look for few joints whose added twists pair with the stresses in a regular matrix.
"""

from __future__ import annotations

import random
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...geometry.subspaces import null_space, row_space
from ...geometry.vectors import cross, perpendicular
from ...model.joints import Cylindrical, Joint, Planar, Prismatic, Revolute, Slot, Spherical, Universal, as_tuple
from ...model.mechanism import Mechanism
from ..groups import scaled_twists
from ..solver.equations import LoopEquations
from .blocks import Block, coupled_joints

_FIRM = 1e-3  # a change that relieves a stress less firmly than this would leave the mechanism nearly shaky
_ORDERS = 12
_EVERYDAY, _CONTACT, _REMOVAL = range(3)


class Change(NamedTuple):
    """Make `joint` into `into`. Without that, remove it, together with the `part` that it holds, if one is named."""

    joint: str
    into: Joint | None = None
    part: str | None = None


class _Option(NamedTuple):
    change: Change
    uses: frozenset[str]
    work: np.ndarray  # (added twists, stresses)


def changed(mechanism: Mechanism, changes: Sequence[Change]) -> Mechanism:
    """Return `mechanism` after `changes`, without its named poses, since these may use coordinates that are gone."""
    into = {change.joint: change.into for change in changes}
    links = {mechanism.graph.link_of[change.part] for change in changes if change.part}
    gone = {body for link in links for body in mechanism.graph.rigid_groups[link]}
    joints = (into.get(joint.name, joint) for joint in mechanism.joints if gone.isdisjoint(joint.bodies))
    bodies = tuple(body for body in mechanism.bodies if body not in gone)
    return replace(mechanism, joints=tuple(filter(None, joints)), bodies=bodies, poses={})


def wrenches(equations: LoopEquations, block: Block, joint: Joint) -> np.ndarray:
    """Return the load (stresses, 6) that each self-stress puts on `joint`; times a twist, it is the work done."""
    signs = equations.loop_signs[:, equations.joint_columns[joint.name][0]]
    loops = np.flatnonzero(signs)
    return signs[loops] @ block.stresses[:, 6 * loops[:, None] + np.arange(6)]


def relief(equations: LoopEquations, block: Block) -> tuple[list[Change], int]:
    """Return the fewest changes that we find for `block`, and how many redundant constraints they remove.

    Cylindrical and ball joints come first. Only if they do not suffice do we use contacts, and then removals.
    """
    options: list[_Option] = []
    best: list[_Option] = []
    for means in (_EVERYDAY, _CONTACT, _REMOVAL):
        options += _options(equations, block, means)
        found = _best_choice(options, len(block.stresses))
        best = found if _relieved(found) > _relieved(best) else best
        if _relieved(best) == len(block.stresses):
            break
    order = [joint.name for joint in block.joints]
    return sorted((option.change for option in best), key=lambda change: order.index(change.joint)), _relieved(best)


def _relieved(options: list[_Option]) -> int:
    return sum(len(option.work) for option in options)


def _options(equations: LoopEquations, block: Block, means: int) -> Iterator[_Option]:
    """Yield the changes by one kind of `means`. Joints at the ground or with limits, the likely inputs, come last."""
    mechanism, coupled = equations.mechanism, coupled_joints(equations.mechanism)

    def is_likely_input(joint: Joint) -> tuple[bool, bool]:
        is_limited = any(np.isfinite(coordinate.limits).any() for coordinate in joint.coordinates)
        return is_limited, any(mechanism.graph.link_of[body] == 0 for body in joint.bodies)

    for joint in sorted((joint for joint in block.joints[::-1] if joint.name not in coupled), key=is_likely_input):
        loads, barred = wrenches(equations, block, joint), null_space(scaled_twists(mechanism, joint))
        for looser in _looser_joints(joint, means):
            added = row_space(scaled_twists(mechanism, looser) @ barred.T) @ barred
            yield _Option(Change(joint.name, looser), frozenset([joint.name]), added @ loads.T)
        if means == _REMOVAL and not any(is_likely_input(joint)):
            yield _Option(Change(joint.name), frozenset([joint.name]), barred @ loads.T)
        if means == _REMOVAL and len(block.stresses) > 6:  # in a single loop, every part is needed
            for part, other in _bars(mechanism, joint):
                held = null_space(np.vstack([scaled_twists(mechanism, each) for each in (joint, other)]))
                if other.name not in coupled and len(held) == 6 - joint.freedoms - other.freedoms > 0:
                    yield _Option(Change(joint.name, part=part), frozenset([joint.name, other.name]), held @ loads.T)


def _looser_joints(joint: Joint, means: int) -> Iterator[Joint]:
    """Yield joints in the same place that allow all that `joint` does, and more."""
    place: dict[str, Any] = {"name": joint.name, "bodies": joint.bodies, "point": joint.point}
    if means == _EVERYDAY:
        if isinstance(joint, Revolute | Universal):
            yield Spherical(**place)
        if isinstance(joint, Revolute | Prismatic):
            yield Cylindrical(**place, axis=joint.axis)
    elif means == _CONTACT:
        from ...model.contacts import PointOnLine, PointOnPlane

        if isinstance(joint, Revolute | Prismatic | Cylindrical):
            yield PointOnLine(**place, axis=joint.axis)
        if isinstance(joint, Prismatic):
            yield Planar(**place, axis=as_tuple(perpendicular(joint.axis)))
        if isinstance(joint, Planar):
            yield PointOnPlane(**place, axis=joint.axis)
        if isinstance(joint, Slot):
            yield PointOnLine(**place, axis=joint.axis2)
            wall = as_tuple(cross(np.array(joint.axis), np.array(joint.axis2)))
            yield from [PointOnPlane(**place, axis=wall)] if any(wall) else []


def _bars(mechanism: Mechanism, joint: Joint) -> Iterator[tuple[str, Joint]]:
    """Yield each part of `joint` whose link has just one other joint and no named point, with that joint."""
    graph = mechanism.graph
    for part in joint.bodies:
        link = graph.rigid_groups[graph.link_of[part]]
        others = [edge.joint for body in link for edge in graph.edges[body] if edge.joint.freedoms]
        others.remove(joint)
        is_needed = any(body in link for body in (*graph.roots, *(point.body for point in mechanism.points)))
        if len(others) == 1 and not is_needed:
            yield part, others[0]


def _best_choice(options: list[_Option], stresses: int) -> list[_Option]:
    """Return the best of several greedy choices: the most relief, by the fewest changes."""
    options = sorted(options, key=lambda option: -len(option.work))
    fewest = -(-stresses // len(options[0].work)) if options else 0
    best: list[_Option] = []
    shuffler = random.Random(0)
    for attempt in range(_ORDERS if len(options) < 200 else 3):
        chosen = _greedy_choice(options, stresses)
        best = max(best, chosen, key=lambda each: (_relieved(each), -len(each)))
        if _relieved(best) == stresses and len(best) == fewest:
            break
        shuffler.shuffle(options)
        if attempt % 3 < 2:
            options.sort(key=lambda option: len(option.work) * (1 if attempt % 3 else -1))
    return best


def _greedy_choice(options: list[_Option], stresses: int) -> list[_Option]:
    chosen: list[_Option] = []
    used: set[str] = set()
    relieved = np.empty((0, stresses))
    for option in options:
        if len(relieved) + len(option.work) <= stresses and used.isdisjoint(option.uses):
            new = row_space(option.work - option.work @ relieved.T @ relieved, _FIRM)
            if len(new) == len(option.work):
                chosen.append(option)
                used |= option.uses
                relieved = np.vstack([relieved, new])
    return chosen
