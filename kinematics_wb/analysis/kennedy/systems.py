"""Screw systems: the subspaces, as orthonormal rows, to which joints confine the twists between links.

Links are numbered as `links_of` has them. Twists are taken about the mechanism's
centre, with lengths divided by its size.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from ...geometry.subspaces import null_space, row_space
from ...geometry.twists import point_velocity
from ...model.joints import Joint, Screw
from ...model.mechanism import Coupling, Mechanism
from ..links import links_of

Pair = tuple[int, int]
Route = tuple[int, ...]
"""Links from one of a pair to the other, each with a known system to the next."""

_KLEIN = np.array([3, 4, 5, 0, 1, 2])


class Systems:
    """The system that is known for each pair of links. A pair is *found* when that is one screw, or none: rest."""

    def __init__(self, links: int) -> None:
        self.links = links
        self.of: dict[Pair, np.ndarray] = {}
        self.neighbours: list[set[int]] = [set() for _ in range(links)]

    def __getitem__(self, pair: Sequence[int]) -> np.ndarray:
        return self.of[min(pair), max(pair)]

    def __setitem__(self, pair: Pair, system: np.ndarray) -> None:
        first, second = sorted(pair)
        self.of[first, second] = system
        self.neighbours[first].add(second)
        self.neighbours[second].add(first)

    def is_found(self, pair: Pair) -> bool:
        return pair in self.of and len(self.of[pair]) <= 1

    def unfound(self) -> list[Pair]:
        pairs = ((first, second) for first in range(self.links) for second in range(first + 1, self.links))
        return [pair for pair in pairs if not self.is_found(pair)]

    def routes(self, pair: Pair) -> list[Route]:
        """Return the pair's own joint, if it has one, and its routes through one third link."""
        first, second = pair
        thirds = sorted(self.neighbours[first] & self.neighbours[second])
        return [pair] * (pair in self.of) + [(first, third, second) for third in thirds]

    def equations(self, route: Route) -> np.ndarray:
        """Return the linear equations that `route` gives for the twist between its ends."""
        return klein_equations(np.concatenate([self[pair] for pair in pairwise(route)]))


def klein_equations(twists: np.ndarray) -> np.ndarray:
    """Return rows that give Kl(A, T), for a basis of the screws A that annihilate `twists` under the Klein form."""
    annihilator = null_space(twists[:, _KLEIN]) if len(twists) else np.eye(6)
    return annihilator[:, _KLEIN]


def scaled(mechanism: Mechanism, twists: np.ndarray) -> np.ndarray:
    return np.concatenate([twists[..., :3], point_velocity(twists, mechanism.centre) / mechanism.size], axis=-1)


def unscaled(mechanism: Mechanism, twists: np.ndarray) -> np.ndarray:
    at_origin = mechanism.size * point_velocity(twists, -mechanism.centre / mechanism.size)
    return np.concatenate([twists[..., :3], at_origin], axis=-1)


def primary_systems(mechanism: Mechanism) -> Systems:
    """Return what the joints say at once, and the couplings: a pair of gears turns about its pitch point."""
    systems = Systems(len(mechanism.graph.rigid_groups))
    for pair, twists in _primary_twists(mechanism):
        if pair[0] != pair[1]:
            system = row_space(twists) if len(twists) else twists
            if pair[1] in systems.neighbours[pair[0]]:
                system = null_space(np.vstack([np.zeros(6), klein_equations(system), systems.equations(pair)]))
            if len(system) < 6:
                systems[pair] = system
    return systems


def link_twists(mechanism: Mechanism) -> np.ndarray:
    """Return a basis (freedoms, links, 6) of the links' twists, from the equations of all joints at once."""
    groups, link_of = links_of(mechanism.graph)
    joints, links = [joint for joint in mechanism.joints if joint.freedoms], np.eye(len(groups))
    twists, _ = _joint_twists(mechanism, joints)
    owners = np.repeat(np.eye(len(joints)), [len(joint.twists) for joint in joints], axis=1)
    ends = np.reshape([_links(mechanism, joint) for joint in joints], (-1, 2)).astype(int)
    by_rates = (owners[:, None] * twists.T).reshape(6 * len(joints), len(twists))
    joined = np.hstack([np.kron(links[ends[:, 0]] - links[ends[:, 1]], np.eye(6)), by_rates])
    held = np.kron(links[[link_of[root] for root in mechanism.graph.roots]], np.eye(6))
    coupled = np.reshape([_coupling_row(mechanism, joints, each) for each in mechanism.couplings], (-1, len(twists)))
    rows = [joined, np.pad(held, ((0, 0), (0, len(twists)))), np.pad(coupled, ((0, 0), (6 * len(links), 0)))]
    return null_space(np.vstack(rows))[:, : 6 * len(links)].reshape(-1, len(links), 6)


def _primary_twists(mechanism: Mechanism) -> Iterator[tuple[Pair, np.ndarray]]:
    for joint in mechanism.joints:
        if joint.freedoms:
            yield _links(mechanism, joint), _joint_twists(mechanism, [joint])[0]
    for coupling in mechanism.couplings:
        names = dict.fromkeys(mechanism.coordinate(name).joint for name, _ in coupling.terms)
        joints = [mechanism.joint(name) for name in names]
        ends = [_links(mechanism, joint) for joint in joints]
        shared = set(ends[0]) & set(ends[-1])
        if len(joints) == 1:
            pair, signs = ends[0], [1]
        elif len(joints) == 2 and len(shared) == 1:
            (carrier,) = shared
            pair = sum(ends[0]) - carrier, sum(ends[1]) - carrier
            signs = [1 if ends[0][1] == carrier else -1, 1 if ends[1][0] == carrier else -1]
        else:
            continue
        twists = _joint_twists(mechanism, joints)[0] * np.repeat(signs, [len(each.twists) for each in joints])[:, None]
        yield pair, null_space(_coupling_row(mechanism, joints, coupling)[None]) @ twists


def _links(mechanism: Mechanism, joint: Joint) -> Pair:
    first, second = (links_of(mechanism.graph).link_of[body] for body in joint.bodies)
    return first, second


def _joint_twists(mechanism: Mechanism, joints: Sequence[Joint]) -> tuple[np.ndarray, np.ndarray]:
    """Return the joints' twists (n, 6) at unit length, and the radians or millimetres (n,) in each."""
    twists = scaled(mechanism, np.vstack([np.empty((0, 6)), *(joint.twists for joint in joints)]))
    units = 1 / np.linalg.norm(twists, axis=1)
    return twists * units[:, None], units


def _coupling_row(mechanism: Mechanism, joints: Sequence[Joint], coupling: Coupling) -> np.ndarray:
    """Return a coupling's equation in the rates of the joints' unit twists."""
    names: list[str] = []
    for joint in joints:
        named = iter(joint.coordinates)
        for step in joint.steps:
            names += [next(named).name] if isinstance(step, Screw) else [""] * 3
    row = (
        sum(factor * (np.array(names) == name) for name, factor in coupling.terms) * _joint_twists(mechanism, joints)[1]
    )
    return row / (np.linalg.norm(row) or 1)
