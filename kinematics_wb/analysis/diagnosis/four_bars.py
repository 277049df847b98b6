"""Recognising a planar four-bar, for its Grashof class."""

from __future__ import annotations

import numpy as np

from ...model.joints import Cylindrical, Revolute, Spherical
from ...model.mechanism import Mechanism
from ..grashof import grashof_class
from ..groups import motion_group


def four_bar_class(mechanism: Mechanism) -> str | None:
    """Return the Grashof class, if the only loop is a planar four-bar. Its coupler may have balls or sliding pins."""
    graph = mechanism.graph
    loops = [loop for loop in graph.loops if 0 < loop[0].joint.freedoms < 6]
    edges = [edge for edge in loops[0] if edge.joint.freedoms] if len(loops) == 1 else []
    if len(edges) != 4:
        return None
    first = min(range(4), key=lambda index: graph.link_of[edges[index].start])
    joints = [edge.joint for edge in edges[first:] + edges[:first]]
    has_pivots = isinstance(joints[0], Revolute) and isinstance(joints[3], Revolute)
    if not has_pivots or not all(isinstance(joint, Revolute | Cylindrical | Spherical) for joint in joints):
        return None
    axis = motion_group(mechanism, [joint for joint in joints if not isinstance(joint, Spherical)]).axis
    if axis is None:
        return None
    points = np.array([joint.point for joint in joints])
    lengths = np.linalg.norm(np.cross(np.roll(points, -1, axis=0) - points, axis), axis=1)
    return str(grashof_class(lengths)) if lengths.min() > 1e-6 * lengths.max() else None
