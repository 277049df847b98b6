"""Drawings for designing linkages: poses, zones, Burmester curves, dyads, and any mechanism as a skeleton."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..geometry.transforms import move_point, transform_from_twist
from ..geometry.twists import twist_about
from ..geometry.vectors import unit
from ..messages import tr
from ..model.joints import Prismatic
from ..model.mechanism import Mechanism
from ..synthesis.dyads import INVERTED_SLIDER, LINK, SLIDER, Dyad
from ..synthesis.planar_design import PlanarDesign
from ..synthesis.pose_fit import SpatialPoses
from ..synthesis.spatial_dyads import turn_about
from .drawing import Drawing, Item, Marker, Polyline, Role

_REACH = 4.0
"""Curves and poles are drawn this many spreads around the poses, and as far as the zones go."""
_GAP = np.full(3, np.nan)


def poses_drawing(poses: SpatialPoses, with_axes: bool) -> Drawing:
    """Draw the poses' origins, numbered and joined in their order, and perhaps their X and shorter Y axes."""
    items: list[Item] = [Marker(point, "cross", str(n), role=Role.RELATIVE) for n, point in enumerate(poses.origins, 1)]
    items.append(Polyline(poses.origins, dashed=True, width=1.0, role=Role.CONSTRUCTION))
    if with_axes and len(poses):
        corner = poses.spread * np.array([[0.2, 0, 0], [0, 0, 0], [0, 0.1, 0], _GAP])
        items.append(Polyline(move_point(poses.frames[:, None], corner), role=Role.RELATIVE))
    return Drawing(*items)


def pivots_of(design: Any, dyad: Any) -> dict[str, np.ndarray]:
    """Return the world's points (..., 3) of a dyad's "fixed" and "moving" pivot; a slider has only one."""
    if design.space != "plane":
        return {"fixed": dyad.fixed, "moving": dyad.moving}
    absent = {"fixed": SLIDER, "moving": INVERTED_SLIDER}
    return {end: design.poses.plane.world(getattr(dyad, end)) for end in absent if np.any(dyad.kind != absent[end])}


def dyad_drawing(design: Any, dyad: Any, label: str = "") -> Drawing:
    """Draw a dyad boldly in the first pose and faintly in the others, with the arc or line that guides it."""
    pivots = pivots_of(design, dyad)
    items: list[Item] = []
    if "fixed" in pivots:
        items.append(Marker(pivots["fixed"], "square", label, role=Role.FIXED, caption=tr("Fixed pivot")))
    if "moving" in pivots:
        places = move_point(design.poses.displacements, pivots["moving"])
        items.append(Marker(places[0], "centre", role=Role.MOVING, caption=tr("Moving pivot")))
        items += [Marker(place, "dot", role=Role.MOVING) for place in places[1:]]
    if len(pivots) == 1:
        return Drawing(*items, _slide_line(design, dyad))
    fixed = pivots["fixed"]
    spokes = np.stack(np.broadcast_arrays(fixed, places[1:], _GAP), axis=1)
    items += [
        Polyline(np.array([fixed, places[0]]), width=4.0, role=Role.MOVING),
        Polyline(spokes, width=1.0, role=Role.MOVING),
    ]
    if design.space == "plane":
        items.append(_arc(fixed, design.poses.plane.normal, places))
    elif design.space == "sphere":
        centre = design.poses.centre
        items.append(_arc(centre, unit(fixed - centre), places))
        items.append(Polyline(np.array([fixed, centre, places[0]]), dashed=True, width=1.0, role=Role.CONSTRUCTION))
    return Drawing(*items)


def aids_drawing(design: Any, is_good: list[np.ndarray] | None = None) -> Drawing:
    """Draw what helps to choose: zones, poles, and where the pivots can lie.

    On the curves of four poses, the stretches that `is_good` marks stand out: by default those that pass.
    """
    if design.space == "sphere" and len(design.poses) == 4:
        return _cones_drawing(design)
    if design.space != "plane":
        return _pivots_drawing(design)
    drawing = _zones_drawing(design) + _poles_drawing(design)
    if design.curves is None:
        return drawing + (Drawing() if design.solutions == "sample" else _pivots_drawing(design))
    curves = (
        ("fixed", Role.FIXED, tr("Centre-point curve"), Role.VELOCITY, tr("Fixed pivots that pass")),
        ("moving", Role.MOVING, tr("Circle-point curve"), Role.GOOD, tr("Moving pivots that pass")),
    )
    items = []
    for dyads, marked in zip(design.curves.branches, is_good or design.good_stretches(), strict=True):
        is_covered = marked & np.roll(marked, 1) & np.roll(marked, -1)
        for end, role, caption, good_role, good_caption in curves:
            points = _within_reach(design, getattr(dyads, end))
            good, rest = np.where(marked[:, None], points, np.nan), np.where(is_covered[:, None], np.nan, points)
            items.append(Polyline(rest, width=1.0, role=role, caption=caption))
            items += [Polyline(good, width=4.0, role=good_role, caption=good_caption)] * bool(marked.any())
    return drawing + Drawing(*items)


def skeleton(mechanism: Mechanism, displacements: np.ndarray) -> Drawing:
    """Draw each moving body, displaced by `displacements` (B, 4, 4), as lines through its joints and points."""
    items: list[Item] = []
    for body, displacement in zip(mechanism.bodies[1:], displacements[1:], strict=True):
        joints = [joint for joint in mechanism.joints if body in joint.bodies and not isinstance(joint, Prismatic)]
        own = [*(joint.point for joint in joints), *(point.point for point in mechanism.points if point.body == body)]
        points = move_point(displacement, np.reshape(own, (-1, 3)))
        items.append(Polyline(np.vstack([points, points[:1]]), width=3.0, role=Role.TRACE))
        items += [Marker(point, "ring", role=Role.TRACE) for point in points[: len(joints)]]
    return Drawing(*items)


def _arc(point: np.ndarray, axis: np.ndarray, places: np.ndarray) -> Polyline:
    """Return the shortest arc about the `axis` through `point` that holds all `places` (n, 3)."""
    angles = np.sort(turn_about(axis, places[0] - point, places - point))
    gaps = np.diff(angles, prepend=angles[-1] - 2 * np.pi)
    turns = angles[gaps.argmax()] + np.linspace(0, 2 * np.pi - gaps.max(), 49)
    points = move_point(transform_from_twist(np.outer(turns, twist_about(point, axis))), places[0])
    return Polyline(points, smooth=True, dashed=True, width=1.0, role=Role.MOVING)


def _slide_line(design: PlanarDesign, dyad: Dyad) -> Polyline:
    poses = design.poses if dyad.kind == SLIDER else design.poses.inverse
    along = ((poses.carry(dyad.pin) - dyad.pin) / dyad.direction).real
    ends = np.array([along.min(), along.max()]) + 0.15 * design.poses.spread * np.array([-1, 1])
    role = Role.FIXED if dyad.kind == SLIDER else Role.MOVING
    return Polyline(
        design.poses.plane.world(dyad.pin + dyad.direction * ends), width=4.0, role=role, caption=tr("Slide")
    )


def _pivots_drawing(design: Any) -> Drawing:
    """Draw the pivots of all the dyads; those of a family in space only where they form a curve."""
    if design.solutions == "sample" and design.freedoms > 1:
        return Drawing()
    items: list[Item] = []
    for index in range(len(design.dyads)):
        pivots = pivots_of(design, design.dyads[index])
        roles = {"fixed": Role.FIXED, "moving": Role.MOVING}
        symbol = "dot" if design.solutions == "sample" else "ring"
        items += [Marker(point, symbol, role=roles[end]) for end, point in pivots.items()]  # type: ignore[arg-type]
        if design.solutions != "sample" and getattr(design.dyads[index], "kind", LINK) == LINK:
            items.append(Polyline(np.array([*pivots.values()]), dashed=True, width=1.0, role=Role.CONSTRUCTION))
    return Drawing(*items)


def _cones_drawing(design: Any) -> Drawing:
    """Draw where the cones of the fixed and of the moving axes of four orientations meet the sphere."""
    from contourpy import contour_generator  # it comes with matplotlib

    def direction(longitude: np.ndarray, latitude: np.ndarray) -> np.ndarray:
        return np.stack(
            [np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)], -1
        )

    grid = np.meshgrid(np.linspace(-np.pi, np.pi, 181), np.linspace(-np.pi / 2, np.pi / 2, 91))
    turns, items = design.poses.rotations[1:] - np.eye(3), []
    cones = (turns.swapaxes(1, 2), Role.FIXED, tr("Centre-point curve")), (turns, Role.MOVING, tr("Circle-point curve"))
    for matrices, role, caption in cones:
        volumes = np.linalg.det(np.einsum("nij,...j->...ni", matrices, direction(*grid)))
        for line in contour_generator(*grid, volumes).lines(0):
            points = design.poses.centre + design.equations.scale * direction(*np.asarray(line).T)
            items.append(Polyline(points, width=1.5, role=role, caption=caption))
    return Drawing(*items)


def _zones_drawing(design: PlanarDesign) -> Drawing:
    demands, world = design.demands, design.poses.plane.world
    zones = (
        (demands.fixed_zone, Role.FIXED, tr("Zone of the fixed pivots")),
        (demands.moving_zone, Role.MOVING, tr("Zone of the moving pivots")),
        (demands.sweep_zone, Role.WARNING, tr("Zone of the links")),
    )
    return Drawing(
        *(
            Polyline(world(np.append(outline, outline[0])), dashed=True, role=role, caption=caption)
            for zone, role, caption in zones
            if zone is not None
            for outline in zone.outlines
        )
    )


def _poles_drawing(design: PlanarDesign) -> Drawing:
    poles = {f"P{i + 1}{j + 1}": pole for (i, j), pole in design.poses.poles.items()} if len(design.poses) <= 4 else {}
    poles = poles if design.hinge is None else {"P": design.hinge}
    points = _within_reach(design, np.array([*poles.values()], complex))
    return Drawing(
        *(
            Marker(point, "diamond", label, role=Role.RELATIVE, caption=tr("Pole"))
            for label, point in zip(poles, points, strict=True)
            if np.isfinite(point).all()
        )
    )


def _within_reach(design: PlanarDesign, points: np.ndarray) -> np.ndarray:
    """Return `points` (N,) in the world, NaN where they are too far off to matter."""
    poses, zones = design.poses, (design.demands.fixed_zone, design.demands.moving_zone)
    middle = poses.origins.mean()
    reach = max([_REACH * poses.spread, *(1.2 * np.abs(zone.corners - middle).max() for zone in zones if zone)])
    return poses.plane.world(np.where(np.abs(points - middle) < reach, points, np.nan))
