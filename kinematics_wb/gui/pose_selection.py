"""From what is selected to poses and zones."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ..document.pose_tasks import world_placement
from ..document.poses import DrawnDyad, Pose, PoseSet, add_poses, append_poses
from ..document.undo import undo_step
from ..messages import InputError, tr
from .feedback import recorded
from .panel import Panel


def _selected() -> list[Any]:
    """Return the selected datums and spreadsheets, and the whole parts that anything else selected belongs to."""
    found = []
    for selection in FreeCADGui.Selection.getSelectionEx("", 0):
        for subname in selection.SubElementNames or ("",):
            path = selection.Object.getSubObjectList(subname)
            parts = [obj for obj in path if hasattr(obj, "Placement") and obj.TypeId != "Assembly::AssemblyObject"]
            is_whole = not parts or "CoordinateSystem" in path[-1].TypeId
            found.append(path[-1] if is_whole else parts[0])
    return [obj for obj in dict.fromkeys(found) if hasattr(obj, "Placement") or obj.TypeId == "Spreadsheet::Sheet"]


def selected_parts() -> list[Any]:
    """Return what is selected, as `_selected` does, but for poses and what is drawn on them."""
    return [obj for obj in _selected() if not any(kind.owns(obj) for kind in (Pose, PoseSet, DrawnDyad))]


def current_poses() -> Any:
    """Return the set of poses that the selection belongs to; with nothing selected, the newest. Else None."""
    sets, selected = PoseSet.find_all(FreeCAD.ActiveDocument)[::-1], _selected()
    related = (each for each in sets if {each, each.Part, *each.Members, *each.InList} & set(selected))
    is_open = getattr(Panel.current, "poses", None) in sets
    return next(related, Panel.current.poses if is_open else sets[0] if sets and not selected else None)  # type: ignore[union-attr]


def capture_pose() -> None:
    """Add the selected part's placement as a pose; or, if more is selected, those copies and datums."""
    selected, poses = selected_parts(), current_poses()
    if not selected and (poses is None or poses.Part is None):
        raise InputError(tr("Select the part whose pose is to be captured."))
    with undo_step(FreeCAD.ActiveDocument, tr("Capture pose")):
        if poses is None:
            poses = new_poses(selected)
        else:
            append_selection(poses, selected)
    FreeCADGui.getMainWindow().statusBar().showMessage(tr("Poses so far: {count}.", count=len(poses.Members)), 5000)


def new_poses(selected: list[Any]) -> Any:
    """Start a set: the first thing selected is the part, and any others give its poses."""
    sheet = next((obj for obj in selected if not hasattr(obj, "Placement")), None)
    part, *others = [obj for obj in selected if hasattr(obj, "Placement")] or [None]
    has_datums = any("CoordinateSystem" in obj.TypeId for obj in others)
    entries = sheet or ([] if part is None else others if has_datums else [part, *others])
    return recorded(add_poses, FreeCAD.ActiveDocument, entries, part)


def append_selection(poses: Any, selected: list[Any]) -> None:
    """Add the part where it stands, or else the other things selected. A spreadsheet replaces all poses."""
    others = [obj for obj in selected if obj != poses.Part]
    if sheet := next((obj for obj in others if not hasattr(obj, "Placement")), None):
        recorded(append_poses, poses, sheet, afresh=True)
        return
    if not others and poses.Part is None:
        raise InputError(tr("Choose the part first, or select copies of it, datum frames or a spreadsheet."))
    if not others and any(pose.Placement.isSame(world_placement(poses.Part), 1e-9) for pose in poses.Members):
        raise InputError(
            tr("The part is in one of its poses already. Move it first, for instance with Edit > Transform.")
        )
    recorded(append_poses, poses, others or [poses.Part])


def selected_zone() -> tuple[Any, list[str]]:
    """Return the selected face, or else the whole of what is selected."""
    selection = FreeCADGui.Selection.getSelectionEx("", 0)
    if not selection:
        raise InputError(tr("Select a sketch with a closed outline, or a face, and press the button again."))
    subname = next(iter(selection[0].SubElementNames), "")
    path, dot, element = subname.rpartition(".")
    path = ".".join(name for name in path.split(".") if not name.startswith(";"))
    return selection[0].Object, [path + dot * bool(path) + element * element.startswith("Face")]
