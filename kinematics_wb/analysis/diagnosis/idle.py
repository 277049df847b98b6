"""Idle freedoms: a rod that spins between two balls, or a pin that turns in its holes, and moves nothing else."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...geometry.subspaces import RANK_TOLERANCE, null_space
from ...geometry.twists import point_velocity
from ...model.graph import Edge
from ...model.joints import Cylindrical, Helical, Prismatic, Revolute, Spherical
from ...model.mechanism import Mechanism
from ..groups import scaled_twists
from .blocks import coupled_joints


class Idle(NamedTuple):
    """`bodies` that have `freedoms` of their own in `joints`, and leave all other parts where they are."""

    bodies: tuple[str, ...]
    joints: tuple[str, ...]
    freedoms: int
    turns: bool


def idle_freedoms(mechanism: Mechanism) -> list[Idle]:
    """Return the idle links, and the rams that are idle as a whole. What moves a named point is not idle."""
    graph = mechanism.graph
    held = {graph.link_of[root] for root in graph.roots}
    single = {link: _idle(mechanism, [link]) for link in range(len(graph.rigid_groups)) if link not in held}
    rams = (_idle(mechanism, links) for links in _rams(mechanism) if all(single.get(link, 0) is None for link in links))
    return [idle for idle in (*single.values(), *rams) if idle]


def _rams(mechanism: Mechanism) -> Iterator[list[int]]:
    for joint in mechanism.joints:
        links = [mechanism.graph.link_of[body] for body in joint.bodies]
        if isinstance(joint, Prismatic | Cylindrical | Helical) and links[0] != links[1]:
            yield links


def _idle(mechanism: Mechanism, links: list[int]) -> Idle | None:
    graph = mechanism.graph
    bodies = [body for link in links for body in graph.rigid_groups[link]]
    edges = [edge for body in bodies for edge in graph.edges[body] if graph.link_of[edge.end] not in links]
    if not _may_idle(mechanism, edges, len(links)):
        return None
    barred = [null_space(scaled_twists(mechanism, edge.joint)) for edge in edges]
    for point in (point for point in mechanism.points if point.body in bodies):
        barred.append(point_velocity(np.eye(6), (np.array(point.point) - mechanism.centre) / mechanism.size).T)
    twists = null_space(np.vstack(barred))
    if not len(twists):
        return None
    joints = tuple(edge.joint.name for edge in edges)
    return Idle(tuple(bodies), joints, len(twists), bool(np.abs(twists[:, :3]).max() > RANK_TOLERANCE))


def _may_idle(mechanism: Mechanism, edges: list[Edge], links: int) -> bool:
    """A link that hangs on only one other is a door or an arm, unless it is a pin in a mechanism that has loops."""
    coupled = coupled_joints(mechanism)
    if any(edge.joint.name in coupled for edge in edges):
        return False
    if len({mechanism.graph.link_of[edge.end] for edge in edges}) > 1:
        return True
    is_pin = links == len(edges) == 1 and isinstance(edges[0].joint, Revolute | Cylindrical | Spherical)
    return is_pin and any(0 < cut.freedoms < 6 for cut in mechanism.graph.cuts)
