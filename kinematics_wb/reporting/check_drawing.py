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
    squares, random = distances**2, np.random.default_rng(0)
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    values, vectors = np.linalg.eigh(np.pad(-centred / 2, (0, 1)))
    start = vectors[:-1, -2:] * np.sqrt(np.abs(values[-2:]))
    shakes = [0.05] + [2.0] * (15 if 4 < len(start) < 30 else 0)
    layouts = [_relaxed(start + random.normal(0, shake, start.shape), distances) for shake in shakes]
    places = min(layouts, key=lambda places: _clutter(places, np.argwhere(np.triu(distances == 1))))
    places = places @ np.linalg.eigh(places.T @ places)[1][:, ::-1]
    places *= np.where(places[0] > 0, -1, 1)
    extents = np.ptp(places, axis=0)
    return 0.5 + (places - places.min(axis=0) - extents / 2) / np.maximum(extents, 1e-9 + extents.max() / 3)


def _relaxed(places: np.ndarray, distances: np.ndarray) -> np.ndarray:
    weights = np.divide(1, distances**2, out=np.zeros_like(distances), where=distances > 0)
    spread = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1)
    for _ in range(80 if len(places) < 100 else 20):
        pulls = weights * distances / (np.linalg.norm(places[:, None] - places, axis=-1) + 1e-9)
        places = spread @ (pulls.sum(axis=1)[:, None] * places - pulls @ places)
    return places


def _clutter(places: np.ndarray, lines: np.ndarray) -> float:
    """Return how many `lines` cross, plus how much the links and the lines' middles crowd each other."""
    start, end = (places @ [1, 1j])[lines.T]
    sides = [((spots - start[:, None]) * (end - start).conj()[:, None]).imag for spots in (start, end)]
    straddles = sides[0] * sides[1] < -1e-9
    spots = np.concatenate([places @ [1, 1j], (start + end) / 2])
    crowding = np.maximum(1 - np.abs(spots[:, None] - spots) / 0.4, 0)
    return round(float((straddles & straddles.T).sum() + 4 * crowding.sum()), 1)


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
