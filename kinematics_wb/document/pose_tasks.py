"""The task that a set of poses and its demands in a document stand for."""

from __future__ import annotations

import math
from typing import Any

import FreeCAD
import numpy as np
import Part

from ..geometry.transforms import IDENTITY, inverse, move_point, transform_from_parts
from ..messages import InputError, tr
from ..synthesis.demands import Demands
from ..synthesis.dyad_task import DyadTask, check_count, poses_from_table
from ..synthesis.pose_fit import SpatialPoses
from ..synthesis.poses import Plane, Poses
from ..synthesis.zones import Zone
from .placements import transform_of

AUTOMATIC, ANY = "automatic", "any"
_ZONE_DEFLECTION = 1e-3
"""How closely a zone's corners follow a curved outline, as a share of its length."""


def world_placement(obj: Any) -> Any:
    """Return where an object, be it a link or a datum, is in the world."""
    parent = obj.getParentGeoFeatureGroup()
    return obj.Placement if parent is None else world_placement(parent) * obj.Placement


def own_shape(part: Any) -> Any:
    """Return a part's shape in its own frame; an empty one for None."""
    shape = Part.Shape() if part is None else Part.getShape(part, transform=False)
    return Part.makeCompound([] if shape.isNull() else [shape])


def spatial_poses(poses: Any) -> SpatialPoses:
    """Return the poses of a set, with their origins at its reference point."""
    frames = np.reshape([transform_of(pose.Placement) for pose in poses.Members], (-1, 4, 4))
    return SpatialPoses(frames @ transform_from_parts(np.eye(3), tuple(poses.Reference)))


def task_of(poses: Any) -> DyadTask:
    """Return what a set of poses asks for."""
    check_count(len(poses.Members))
    spatial = spatial_poses(poses)
    shortest, longest = poses.ShortestLink.Value, poses.LongestLink.Value
    demands = Demands(
        fixed_zone=_zone(poses, "FixedZone", spatial.plane),
        moving_zone=_zone(poses, "MovingZone", spatial.plane),
        sweep_zone=_zone(poses, "SweepZone", spatial.plane),
        link_length=(shortest, longest or math.inf) if shortest or longest else None,
        lever_arm=poses.LeverArm.Value or None,
        transmission_index=poses.TransmissionIndex or None,
        transmission_angle=math.radians(poses.TransmissionAngle.Value) or None,
        grashof=() if poses.Grashof == ANY else (poses.Grashof,),
        crank=poses.Crank,
    )
    return DyadTask(spatial, None if poses.Space == AUTOMATIC else poses.Space, demands=demands, ranking=poses.RankBy)


def store_demands(poses: Any, demands: Demands, plane: Plane) -> None:
    """Give a set of poses `demands`, with an outline in the document for each zone in `plane`."""
    zones = {"FixedZone": demands.fixed_zone, "MovingZone": demands.moving_zone, "SweepZone": demands.sweep_zone}
    outlines: dict[Zone, Any] = {}
    for name, zone in zones.items():
        if zone is not None and zone not in outlines:
            loops = (plane.world(np.append(loop, loop[0])).tolist() for loop in zone.outlines)
            outlines[zone] = poses.Document.addObject("Part::Feature", "Zone")
            outlines[zone].Shape = Part.makeCompound([Part.makePolygon(list(map(tuple, loop))) for loop in loops])
        setattr(poses, name, None if zone is None else (outlines[zone], []))
    poses.ShortestLink, poses.LongestLink = demands.link_length or (0, 0)
    poses.LeverArm, poses.TransmissionIndex = demands.lever_arm or 0, demands.transmission_index or 0
    poses.TransmissionAngle, poses.Crank = math.degrees(demands.transmission_angle or 0), demands.crank
    poses.Grashof = demands.grashof[0] if len(demands.grashof) == 1 else ANY


def poses_from_sheet(sheet: Any) -> Poses | SpatialPoses:
    """Return the poses in a spreadsheet that is laid out like a table of poses."""
    rows: dict[int, dict[str, str]] = {}
    for cell in sheet.getNonEmptyCells():
        column = cell.rstrip("0123456789")
        rows.setdefault(int(cell[len(column) :]), {})[column] = _cell_text(sheet, cell)
    columns = sorted({column for row in rows.values() for column in row}, key=lambda column: (len(column), column))
    lines = (
        "\t".join(rows.get(n, {}).get(column, "") for column in columns) for n in range(1, max(rows, default=0) + 1)
    )
    return poses_from_table("\n".join(lines), sheet.Label)


def _cell_text(sheet: Any, cell: str) -> str:
    value = getattr(sheet, cell, sheet.getContents(cell))
    if not isinstance(value, FreeCAD.Units.Quantity):
        return str(value)
    unit = {"Length": "mm", "Angle": "deg"}.get(value.Unit.Type)
    return f"{value.Value!r} {unit}" if unit else value.UserString


def _zone(poses: Any, name: str, plane: Plane) -> Zone | None:
    """Return the outline of a sketch or a face, seen along the plane's normal. One on the part is in the first pose."""
    if not (link := getattr(poses, name)):
        return None
    obj, subname = link[0], next(iter(link[1]), "")
    shape = Part.getShape(obj, subname, needSubElement=True)
    if shape.isNull():
        raise InputError(tr("The zone on {label!r} is gone. Choose another sketch or face.", label=obj.Label))
    world_from_shape = transform_of(world_placement(obj) * obj.Placement.inverse())
    if poses.Part in obj.getSubObjectList(subname):
        to_first = transform_of(poses.Members[0].Placement) @ inverse(transform_of(world_placement(poses.Part)))
    else:
        to_first = IDENTITY

    def outlines(piece: Any) -> tuple[np.ndarray, ...]:
        wires = (wire for wire in piece.Wires if wire.isClosed())
        corners = (np.array(wire.discretize(Deflection=_ZONE_DEFLECTION * wire.Length)) for wire in wires)
        return tuple(plane.flat(move_point(to_first @ world_from_shape, points)) for points in corners)

    def seen_area(loops: tuple[np.ndarray, ...]) -> float:
        return max((abs((np.conj(loop) * np.roll(loop, 1)).imag.sum()) for loop in loops), default=0)

    return Zone(max(map(outlines, shape.Faces), key=seen_area) if shape.Solids else outlines(shape))
