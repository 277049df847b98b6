"""Pieces that the drawings of the theory share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...analysis.assembling import body_frames
from ...analysis.plane import Plane, plane_of_joints
from ...analysis.polygons import link_spots
from ...geometry.transforms import move_point
from ...geometry.vectors import cross, unit
from ...messages import InputError, tr
from ...model.mechanism import Mechanism
from ..drawing import Arrow, Circle, Item, Marker, Polyline, Role, Symbol

FAR = 6.0
"""In sizes of the mechanism. A point that is further away is shown as a direction."""
_ISOMETRIC = unit([1, -1, 1])


def brief(value: float) -> str:
    """Return a number for a label."""
    if not np.isfinite(value):
        return "∞"
    return (f"{value:.0f}" if 1e4 <= abs(value) < 1e8 else f"{round(value, 9) + 0.0:.4g}").replace("-", "−")


def sheet_of(mechanism: Mechanism) -> Plane:
    """Return the plane for diagrams: the linkage's own, or the one that faces an isometric view."""
    return plane_of_joints(mechanism) or Plane(mechanism.centre, _ISOMETRIC)


def beside(mechanism: Mechanism, sheet: Plane, offset: complex | np.ndarray) -> np.ndarray:
    """Return the point of a `sheet` at an `offset` from the mechanism's centre, in sizes, to the right and up."""
    right = complex(sheet.flat_vector([1, 1, 0])) if sheet.normal is _ISOMETRIC else 1
    return sheet.point(mechanism.size * offset * right / abs(right))


def link_corners(mechanism: Mechanism, displacements: np.ndarray, with_named: bool = True) -> list[np.ndarray]:
    """Return the points (k, 3) of each link's joints and named points, with the bodies displaced."""
    return [
        move_point(
            displacements[[mechanism.body_index(spot.body) for spot in spots]],
            np.reshape([spot.point for spot in spots], (-1, 3)),
        )
        for spots in link_spots(mechanism, with_named)
    ]


def closed(corners: np.ndarray) -> np.ndarray:
    """Return the way round `corners`, which for two is just the line."""
    return np.vstack([corners, corners[:1]]) if len(corners) > 2 else corners


def line_through(points: Sequence[np.ndarray] | np.ndarray, spare: float, role: Role, **style: Any) -> list[Item]:
    """Return the straight line that takes in `points`, and is `spare` longer at each end; none if they coincide."""
    offsets = np.subtract(points, points[0])
    longest = offsets[np.linalg.norm(offsets, axis=1).argmax()]
    if not np.linalg.norm(longest) > 1e-6 * spare:
        return []
    along = offsets @ unit(longest)
    ends = points[0] + np.outer([along.min() - spare, along.max() + spare], unit(longest))
    return [Polyline(ends, role=role, **style)]


def mark(mechanism: Mechanism, point: np.ndarray, symbol: Symbol, label: str, role: Role, caption: str = "") -> Item:
    """Return a marker, or for a point that is far away, an arrow towards it."""
    offset = point - mechanism.centre
    if np.linalg.norm(offset) <= FAR * mechanism.size:
        return Marker(point, symbol, label, role=role, caption=caption)
    step = 0.3 * mechanism.size * unit(offset)
    return Arrow(mechanism.centre + 2 * step, step, tr("{name} (far)", name=label or caption), dashed=True, role=role)


def circle_through(
    mechanism: Mechanism, centre: np.ndarray, normal: np.ndarray, point: np.ndarray, role: Role, **style: Any
) -> Item:
    """Return the circle about `centre` through `point`; of a huge one, the arc beside the mechanism."""
    radius, reach = float(np.linalg.norm(point - centre)), FAR * mechanism.size
    if radius <= reach:
        return Circle(centre, normal, radius, role=role, **style)
    spoke = radius * unit(mechanism.centre - centre)
    angles = np.linspace(-1, 1, 65)[:, None] * reach / radius
    return Polyline(centre + np.cos(angles) * spoke + np.sin(angles) * cross(normal, spoke), True, role=role, **style)


def checked_layers(layers: Sequence[str], known: Sequence[str]) -> Sequence[str]:
    """Return `layers`, or refuse one that is not `known`."""
    for layer in layers:
        if layer not in known:
            raise InputError(tr("Cannot show {name!r}. Choose from: {choices}.", name=layer, choices=", ".join(known)))
    return layers


def default_body(mechanism: Mechanism) -> str:
    """Return the body whose motion is likeliest to be of interest: one with a named point, or one off the ground."""
    link_of, groups = mechanism.graph.link_of, mechanism.graph.rigid_groups
    grounded = {link_of[edge.end] for body in groups[0] for edge in mechanism.graph.edges[body]}
    moving = [*(point.body for point in mechanism.points if link_of[point.body]), *(group[0] for group in groups[1:])]
    if not moving:
        raise InputError(tr("Every part is fixed to the ground. Add a joint that moves."))
    return min(moving, key=lambda body: link_of[body] in grounded)


def frame_of(mechanism: Mechanism, body: str) -> np.ndarray:
    """Return a body's own frame (4, 4) in the given pose."""
    return body_frames(mechanism)[mechanism.body_index(body)]
