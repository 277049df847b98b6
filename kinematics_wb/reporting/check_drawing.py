"""Findings in the 3D view, and the layout of the joint graph."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..analysis.diagnosis.findings import NOTE, PROBLEM, WARNING, Finding
from ..analysis.groups import real_joints
from ..model.joints import AxialJoint
from ..model.mechanism import Mechanism
from .drawing import Drawing, Item, Marker, Polyline, Role

ROLES = {NOTE: Role.TRACE, WARNING: Role.WARNING, PROBLEM: Role.BAD}


def findings_drawing(mechanism: Mechanism, findings: Iterable[Finding]) -> Drawing:
    """Return a labelled mark on each joint of `findings`, with its axis if it has a problem. The first finding wins."""
    levels: dict[str, str] = {}
    for finding in findings:
        levels = dict.fromkeys(finding.joints, finding.level) | levels
    items: list[Item] = []
    for name, level in levels.items():
        joint = mechanism.joint(name)
        items.append(Marker(np.array(joint.point), "ring", name, role=ROLES[level]))
        if level == PROBLEM and isinstance(joint, AxialJoint):
            ends = joint.point + np.outer([-1, 1], joint.axis) * mechanism.size / 4
            items.append(Polyline(ends, dashed=True, role=ROLES[level]))
    return Drawing(*items)


def graph_layout(mechanism: Mechanism) -> np.ndarray:
    """Return a place (links, 2) in the unit square for each rigid group: wide rather than high, the ground low left.

    Distances in the picture follow those in the graph, by classical scaling and then stress majorisation.
    """
    distances = _link_distances(mechanism)
    count, squares = len(distances), distances**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    values, vectors = np.linalg.eigh(np.pad(-centred / 2, (0, 1)))
    places = (vectors[:count, -2:] * np.sqrt(np.abs(values[-2:]))) + np.random.default_rng(0).normal(
        0, 0.05, (count, 2)
    )
    weights = np.divide(1, squares, out=np.zeros_like(squares), where=squares > 0)
    spread = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights, hermitian=True)
    for _ in range(300 if count < 100 else 30):
        pulls = weights * distances / (np.linalg.norm(places[:, None] - places, axis=-1) + 1e-9)
        places = spread @ (pulls.sum(axis=1)[:, None] * places - pulls @ places)
    places = places @ np.linalg.eigh(places.T @ places)[1][:, ::-1]
    places *= np.where(places[0] > 0, -1, 1)
    extents = np.ptp(places, axis=0)
    return 0.5 + (places - places.min(axis=0) - extents / 2) / np.maximum(extents, 1e-9 + extents.max() / 3)


def _link_distances(mechanism: Mechanism) -> np.ndarray:
    """Return how many joints lie between any two links. Links that nothing connects are a little further apart."""
    link_of, count = mechanism.graph.link_of, len(mechanism.graph.rigid_groups)
    distances = np.full((count, count), np.inf)
    for joint in real_joints(mechanism):
        first, second = (link_of[body] for body in joint.bodies)
        distances[first, second] = distances[second, first] = 1
    np.fill_diagonal(distances, 0)
    for between in range(count):
        distances = np.minimum(distances, distances[:, between, None] + distances[between])
    is_apart = np.isinf(distances)
    return np.where(is_apart, 1 + distances[~is_apart].max() / 2, distances)
