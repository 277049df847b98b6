"""The order in which a linkage's links can be placed: one by a joint that is set, or two as a dyad."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection
from typing import NamedTuple

from ...model.joints import Joint
from ...model.mechanism import Mechanism


class Attachment(NamedTuple):
    """A `joint` that leads from the link `base` to `link`; `sign` is -1 if that is from its second body."""

    joint: Joint
    base: int
    link: int
    sign: int


class Dyad(NamedTuple):
    """Two links that are attached to placed ones, and to each other by `knee`, which leads from the first."""

    first: Attachment
    knee: Attachment
    second: Attachment


def attachments(mechanism: Mechanism) -> list[list[Attachment]]:
    """Return, for each link, the joints that lead from it."""
    link_of = mechanism.graph.link_of
    of_link: list[list[Attachment]] = [[] for _ in mechanism.graph.rigid_groups]
    for joint in mechanism.joints:
        if joint.freedoms:
            first, second = (link_of[body] for body in joint.bodies)
            of_link[first].append(Attachment(joint, first, second, 1))
            of_link[second].append(Attachment(joint, second, first, -1))
    return of_link


def dangling(of_link: list[list[Attachment]]) -> set[str]:
    """Return the joints of the open chains that hang on the loops or on the ground."""
    names: set[str] = set()
    counts = [len(own) for own in of_link]
    ends = [link for link, count in enumerate(counts) if link and count == 1]
    for end in ends:
        for each in (each for each in of_link[end] if each.joint.name not in names):
            names.add(each.joint.name)
            counts[each.link] -= 1
            ends += [each.link] * (each.link != 0 and counts[each.link] == 1)
    return names


def sequence(of_link: list[list[Attachment]], set_joints: Collection[str]) -> list[Attachment | Dyad] | None:
    """Return the steps that place every link from the ground, link 0; None unless they use each joint once."""
    steps: list[Attachment | Dyad] = []
    placed, waiting = {0}, deque([0])
    anchors: dict[int, Attachment] = {}
    while waiting:
        for each in sorted(of_link[waiting.popleft()], key=lambda each: each.joint.name not in set_joints):
            if each.link in placed:
                continue
            if each.joint.name in set_joints:
                steps.append(each)
                links = [each.link]
            else:
                anchors[each.link] = each
                knees = (knee for knee in of_link[each.link] if knee.link in anchors and knee.link not in placed)
                knee = next(
                    (knee for knee in knees if knee.joint.name not in set_joints and knee.link != each.link), None
                )
                links = [each.link, knee.link] if knee else []
                steps += [Dyad(each, knee, anchors[knee.link])] if knee else []
            placed.update(links)
            waiting += links
    used = sum(3 if isinstance(step, Dyad) else 1 for step in steps)
    return steps if len(placed) == len(of_link) and 2 * used == sum(map(len, of_link)) else None
