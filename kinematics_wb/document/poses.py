"""The poses that a part must take, as ghosts in the document, and dyads drawn on them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from os import PathLike
from typing import Any

import FreeCAD
import numpy as np
import Part

from ..analysis.grashof import GRASHOF_CLASSES
from ..geometry.transforms import inverse
from ..messages import InputError, tr
from ..reporting.design_drawing import aids_drawing, dyad_drawing, pivots_of, poses_drawing
from ..reporting.drawing import Drawing, Role
from ..reporting.dyad_report import dyad_summary
from ..synthesis.choosing import RANKINGS
from ..synthesis.demands import Demands
from ..synthesis.dyad_answer import find_dyads, frames_of
from ..synthesis.dyad_task import read_task
from ..synthesis.nudging import Tolerances
from ..synthesis.pose_fit import SPACES
from ..synthesis.poses import first_occurrences
from ..synthesis.spatial_dyads import ENDS
from .building.colours import SPECULAR
from .building.native import placement, vector
from .pose_tasks import ANY, AUTOMATIC, own_shape, poses_from_sheet, spatial_poses, task_of, world_placement
from .results import Property, Result, Stored, linked, refresh, remove, results_group


class Pose(Stored):
    """A ghost of the part. Its placement is the pose, and may follow a copy of the part or a datum."""

    type_id = "Part::FeaturePython"
    icon = "Poses"
    command = "Kinematics_Poses"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Part": Property("LinkGlobal", tr("The part whose shape the ghost has."), mode="Hidden"),
            "Source": Property("LinkGlobal", tr("The copy or datum that this pose follows, if any.")),
            "Offset": Property("Placement", tr("The part's placement relative to the source.")),
            "Loose": Property("Bool", tr("Whether nudging may change this pose."), True),
        }

    def refresh(self, obj: Any) -> None:
        shape = own_shape(obj.Part)
        if not shape.Vertexes:
            shape.add(Part.Vertex(0, 0, 0))
        shape.Placement = world_placement(obj.Source) * obj.Offset if obj.Source else obj.Placement
        obj.Placement, obj.Shape = shape.Placement, shape
        if FreeCAD.GuiUp and obj.ViewObject and obj.ViewObject.Transparency == 0:
            obj.ViewObject.ShapeAppearance = (FreeCAD.Material(SpecularColor=(SPECULAR,) * 3),)
            for name, value in (self.view_data(obj) | {"Selectable": False}).items():
                setattr(obj.ViewObject, name, value)

    def view_data(self, obj: Any) -> dict[str, Any]:
        colours = dict.fromkeys(("ShapeColor", "LineColor", "PointColor"), Role.CONSTRUCTION.rgb)
        return colours | {"Transparency": 88, "LineWidth": 1.0}


class PoseSet(Result):
    """The poses of one part, in their order, and what is demanded of a linkage that guides it through them."""

    icon = "Poses"
    command = "Kinematics_Design"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Members": Property("LinkList", tr("The poses, in the order in which the part takes them.")),
            "Part": Property("LinkGlobal", tr("The part to guide.")),
            "Reference": Property("VectorDistance", tr("The point that stands for the part, in its own frame.")),
            "Space": Property("Enumeration", tr("The kind of motion to design for."), [AUTOMATIC, *SPACES]),
            "ShowCurves": Property("Bool", tr("Whether to draw the zones, the poles and where pivots can lie.")),
            "FixedZone": Property("LinkSubGlobal", tr("The sketch or face in which the fixed pivots must lie.")),
            "MovingZone": Property("LinkSubGlobal", tr("The same for the moving pivots, in the first pose.")),
            "SweepZone": Property("LinkSubGlobal", tr("The sketch or face that the links must never leave.")),
            "ShortestLink": Property("Length", tr("The shortest link allowed; 0 for no demand.")),
            "LongestLink": Property("Length", tr("The longest link allowed; 0 for no demand.")),
            "LeverArm": Property("Length", tr("The longest lever arm allowed; 0 for no demand.")),
            "TransmissionIndex": Property("Float", tr("The highest transmission index allowed; 0 for no demand.")),
            "TransmissionAngle": Property("Angle", tr("The least transmission angle allowed; 0 for no demand.")),
            "Grashof": Property("Enumeration", tr("The Grashof class demanded."), [ANY, *GRASHOF_CLASSES]),
            "Crank": Property("Bool", tr("Whether the input must turn fully.")),
            "RankBy": Property("Enumeration", tr("What makes one linkage better than another."), list(RANKINGS)),
        }

    def onChanged(self, obj: Any, name: str) -> None:
        """Only ghosts can be members: the set deletes those that it drops."""
        is_settled = not (obj.Document.Restoring or obj.Document.Transacting or "Restore" in obj.State)
        if name == "Members" and is_settled and not all("Loose" in pose.PropertiesList for pose in obj.Members):
            obj.Members = [pose for pose in obj.Members if "Loose" in pose.PropertiesList]

    def draw(self, obj: Any) -> Drawing:
        for pose in obj.Members:
            if pose.Part != obj.Part:
                pose.Part = obj.Part
                refresh([pose])
        poses = spatial_poses(obj)
        if len(poses) < 2:
            return poses_drawing(poses, obj.Part is None) + Drawing(note=tr("Add poses: a linkage needs two or more."))
        drawing = poses_drawing(poses, obj.Part is None) + Drawing(note=poses.describe())
        return drawing + aids_drawing(find_dyads(task_of(obj)).design) if obj.ShowCurves else drawing


class DrawnDyad(Result):
    """The dyad of a set of poses that has one pivot as near to a picked point as it can be."""

    icon = "Dyad"
    command = "Kinematics_Design"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Poses": Property("Link", tr("The set of poses.")),
            "Picked": Property("Enumeration", tr("Which pivot was picked."), list(ENDS)),
            "Pivot": Property("VectorDistance", tr("The picked point; for a moving pivot, in the first pose.")),
            "OtherPivot": Property("VectorDistance", tr("The pivot that follows."), mode="ReadOnly"),
            "Near": Property("VectorList", tr("Where the other pivot should go if it has a choice."), mode="Hidden"),
            "Length": Property("Length", tr("The link's length; 0 for a slider."), mode="ReadOnly"),
        }

    def draw(self, obj: Any) -> Drawing:
        design = find_dyads(replace(task_of(linked(obj, "Poses")), demands=Demands())).design
        dyad = design.dragged(obj.Picked, np.array(obj.Pivot), np.array(obj.Near[0]) if obj.Near else None)
        if dyad is None:
            raise InputError(tr("These poses have no dyad with its pivot there. Pick another point, or change a pose."))
        pivots = pivots_of(design, dyad)
        other = vector(next((point for end, point in pivots.items() if end != obj.Picked), obj.Pivot))
        if design.space == "plane":  # level with the picked one, so that they are the link's length apart
            other.projectToPlane(obj.Pivot, vector(design.poses.plane.normal))
        obj.OtherPivot = other
        obj.Length = float(dyad.length) if len(pivots) == 2 else 0.0
        return dyad_drawing(design, dyad) + Drawing(note=dyad_summary(design, dyad))


def add_poses(document: Any, poses: Any, part: Any = None) -> Any:
    """Add a set of poses for `part`, shown as its ghosts.

    `poses` lists the part's global placements, or copies of it, or datum frames, the first of which belongs to the
    part as it stands. It may also be a spreadsheet, or the path of a table of poses or of a task file.
    """
    entries = _entries(poses)
    label = tr("Poses") if part is None else tr("Poses of {part}", part=part.Label)
    pose_set = PoseSet.create(document, label)
    set_part(pose_set, part)
    append_poses(pose_set, entries)
    return pose_set


def set_part(pose_set: Any, part: Any) -> None:
    """Make `part` the one that a set of poses guides, with its middle as the reference point."""
    shape = own_shape(part)
    pose_set.Part, pose_set.Reference = part, shape.BoundBox.Center if shape.Vertexes else FreeCAD.Vector()
    set_members(pose_set, pose_set.Members)


def append_poses(pose_set: Any, poses: Any, afresh: bool = False) -> None:
    """Add `poses`, given as for `add_poses`, after those of a set, or `afresh` in their place."""
    entries = _entries(poses)
    if afresh:
        set_members(pose_set, [])
    document, part, members = pose_set.Document, pose_set.Part, pose_set.Members
    datum_offset = next((pose.Offset for pose in members if pose.Source and not _is_copy(pose.Source)), None)
    for entry in entries:
        values = {"Part": part, "Loose": bool(members)}
        if isinstance(entry, FreeCAD.Placement) or entry == part:
            values["Placement"] = entry if isinstance(entry, FreeCAD.Placement) else world_placement(part)
        elif part is None or _is_copy(entry):
            values["Source"] = entry
        else:
            if datum_offset is None:
                datum_offset = world_placement(entry).inverse() * world_placement(part)
            values |= {"Source": entry, "Offset": datum_offset}
        members.append(Pose.create(document, tr("Pose {number}", number=len(members) + 1), **values))
        results_group(document).removeObject(members[-1])
    set_members(pose_set, members)


def set_members(pose_set: Any, members: Sequence[Any]) -> None:
    """Make `members` the set's poses, in this order, and delete any others. Whatever hangs on the set follows."""
    dropped, pose_set.Members = [pose for pose in pose_set.Members if pose not in members], members
    for pose in dropped:
        remove(pose)
    results_group(pose_set.Document).purgeTouched()
    refresh([*members, pose_set, *pose_set.InList])


def place_poses(pose_set: Any, placements: Iterable[Any]) -> None:
    """Give the set's poses new `placements`. One that changes no longer follows its source."""
    for pose, new in zip(pose_set.Members, placements, strict=True):
        if not pose.Placement.isSame(new, 1e-9):
            pose.Source, pose.Placement = None, new
    set_members(pose_set, pose_set.Members)


def nudge_poses(
    poses: Any, position: float, angle: float, progress: Callable[[float], None] = lambda share: None
) -> str:
    """Change the loose poses of a set by up to `position` and `angle` until a linkage passes, and say by how much."""
    loose = tuple(index for index, pose in enumerate(poses.Members) if pose.Loose)
    answer = find_dyads(replace(task_of(poses), tolerances=Tolerances(position, angle, loose)), progress)
    if answer.before is None:
        raise InputError(tr("A linkage passes already.") if answer.linkages else " ".join(answer.advice))
    changes = dict(zip(answer.numbers, frames_of(answer.design.poses) @ inverse(frames_of(answer.before)), strict=True))
    firsts = first_occurrences(answer.task.poses.features)
    place_poses(poses, [placement(changes[n]) * pose.Placement for n, pose in zip(firsts, poses.Members, strict=True)])
    return answer.on_nudging()


def draw_dyad(poses: Any, *, fixed: Any = None, moving: Any = None) -> Any:
    """Add the dyad of a set of `poses` that has the given `fixed` pivot, or `moving` pivot in the first pose.

    Points are the world's. Given both, the moving pivot goes as near to its point as the poses allow.
    """
    points = {end: vector(tuple(point)) for end, point in zip(ENDS, (fixed, moving), strict=True) if point is not None}
    if not points:
        raise InputError(tr("Give the dyad a fixed or a moving pivot."))
    (picked, pivot), *others = points.items()
    near = [point for _, point in others]
    return DrawnDyad.create(poses.Document, tr("Dyad"), Poses=poses, Picked=picked, Pivot=pivot, Near=near)


def find_poses(document: Any, name: str | None = None) -> Any:
    """Return the set of poses with this Label or Name, or else the only one."""
    everything = PoseSet.find_all(document)
    if not everything:
        raise InputError(tr("{label!r} has no poses. Add some with the command Poses.", label=document.Label))
    found = [obj for obj in everything if name in (None, obj.Label, obj.Name)]
    if len(found) != 1:
        raise InputError(tr("Choose one set of poses: {choices}.", choices=", ".join(obj.Label for obj in everything)))
    return found[0]


def _entries(poses: Any) -> list[Any]:
    """Return placements, and objects to follow."""
    if isinstance(poses, str | PathLike):
        poses = frames_of(read_task(poses).poses)
    elif getattr(poses, "TypeId", "") == "Spreadsheet::Sheet":
        poses = frames_of(poses_from_sheet(poses))
    entries = [placement(entry) if np.shape(entry) == (4, 4) else entry for entry in poses]
    if not all(isinstance(entry, FreeCAD.Placement) or hasattr(entry, "Placement") for entry in entries):
        raise InputError(tr("A pose must be a placement, a 4 × 4 transform, a copy of the part or a datum frame."))
    return entries


def _is_copy(obj: Any) -> bool:
    return bool(own_shape(obj).Solids)
