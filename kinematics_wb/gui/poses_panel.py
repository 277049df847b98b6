"""Capturing, typing, importing and dragging the poses that a part must take."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from PySide import QtCore, QtWidgets

from ..document.building.native import vector
from ..document.placements import transform_of
from ..document.poses import append_poses, place_poses, set_members, set_part
from ..document.undo import undo_step
from ..geometry.transforms import move_point
from ..messages import InputError, tr
from ..reporting.drawing import Drawing, Marker, Polyline, Role
from ..synthesis.spatial_dyads import turn_about
from .feedback import recorded
from .fields import QuantityField, button, paragraph, row
from .handles import Handles, Ray
from .pose_selection import append_selection, current_poses, new_poses, selected_parts
from .pose_set_panel import PoseSetPanel, silently
from .preview import outline_of


def edit_poses() -> None:
    """Open the poses that the user means, or start a set with what is selected."""
    if (poses := current_poses()) is None:
        with undo_step(FreeCAD.ActiveDocument, tr("Add poses")):
            poses = new_poses(selected_parts())
    PosesPanel.launch(poses)


class PosesPanel(PoseSetPanel):
    def __init__(self, poses: Any) -> None:
        super().__init__(tr("Poses"), "Poses", poses)
        slot = self.form.slot
        self.list, self.note = QtWidgets.QListWidget(), paragraph()
        self.list.setFixedHeight(130)
        self.list.setToolTip(tr("Nudging may change the poses that are ticked."))
        self.list.currentRowChanged.connect(lambda _row: self._show())
        self.list.itemChanged.connect(slot(self._loosen))
        self.fields = {
            key: QuantityField("mm" if key in "xyz" else "deg", tip=tip) for key, tip in _field_tips().items()
        }
        for key, field in self.fields.items():
            field.changed.connect(slot(partial(self._type, key)))
        self.add_button = button("", tr("Adds a pose after the last, to drag or type."), slot(self.add), "Add")
        self.remove_button = button("", tr("Deletes this pose."), slot(self.remove), "Remove")
        self.up_button = button("", tr("Takes this pose one earlier."), slot(self.move_up), "Up")
        tip = tr("Adds the part where it is now, or else the selected copies, datum frames or spreadsheet.")
        self.capture_button = button(tr("Capture"), tip, slot(self.capture), "CapturePose")
        self.import_button = button(
            tr("Import…"), tr("Replaces the poses by those of a table."), slot(self.import_file)
        )
        self.part_button = button("…", tr("Makes the selected part the one to guide."), slot(self.take_part))
        self.design_button = button(
            tr("Design a linkage"), tr("Goes on to the linkages for these poses."), slot(self.design), "Design"
        )
        fields, rows = list(self.fields.values()), self.form.rows
        rows.addRow(tr("Part"), self.part_button)
        rows.addRow(self.list)
        rows.addRow(row(self.add_button, self.remove_button, self.up_button, self.capture_button, self.import_button))
        for text, pair in zip(
            (tr("X, yaw"), tr("Y, pitch"), tr("Z, roll")), zip(fields[:3], fields[3:], strict=True), strict=True
        ):
            rows.addRow(text, row(*pair))
        rows.addRow(self.note)
        rows.addRow(self.design_button)
        self._dragged: Any = None

    @property
    def pose(self) -> Any:
        if not 0 <= self.list.currentRow() < len(self.poses.Members):
            raise InputError(tr("Choose a pose in the list first."))
        return self.poses.Members[self.list.currentRow()]

    def opened(self) -> None:
        super().opened()
        self.handles = Handles(self.document, self._handle_points)
        self.handles.grabbed.connect(lambda handle: self.list.setCurrentRow(handle[0]))
        self.handles.dragged.connect(self._drag)
        self.handles.released.connect(self.form.slot(self._drop))
        self.reload()

    def closed(self) -> None:
        super().closed()
        self.handles.stop()

    def reload(self) -> None:
        members, before, count = self.poses.Members, self.list.currentRow(), self.list.count()
        with silently(self.list):
            while self.list.count() > len(members):
                self.list.takeItem(0)
            self.list.addItems([""] * (len(members) - self.list.count()))
            for index, pose in enumerate(members):
                self.list.item(index).setText(_pose_text(index + 1, pose))
                self.list.item(index).setCheckState(QtCore.Qt.Checked if pose.Loose else QtCore.Qt.Unchecked)
            self.list.setCurrentRow(before if len(members) == count else len(members) - 1)
        self.part_button.setText(self.poses.Part.Label if self.poses.Part else tr("Use selection"))
        self.note.setText(self.poses.Status or self.poses.Note)
        self.design_button.setEnabled(len(members) > 1)
        self._show()

    def add(self) -> None:
        """Add a pose that goes on as the last two did, or else stands beside the only one."""
        placements = [pose.Placement for pose in self.poses.Members[-2:]] or [FreeCAD.Placement()]
        beside = FreeCAD.Placement(vector(self._arm() * np.array([1, 0, 0])), FreeCAD.Rotation())
        step = placements[1] * placements[0].inverse() if len(placements) == 2 else beside
        with self.edit(tr("Add a pose")):
            recorded(append_poses, self.poses, [step * placements[-1] if self.poses.Members else placements[0]])

    def remove(self) -> None:
        kept = [pose for pose in self.poses.Members if pose != self.pose]
        with self.edit(tr("Delete a pose")):
            recorded(set_members, self.poses, kept)

    def move_up(self) -> None:
        members, pose, index = self.poses.Members, self.pose, max(self.list.currentRow() - 1, 0)
        members.remove(pose)
        with self.edit(tr("Reorder the poses")):
            recorded(set_members, self.poses, [*members[:index], pose, *members[index:]])
        self.list.setCurrentRow(index)

    def capture(self) -> None:
        with self.edit(tr("Capture pose")):
            append_selection(self.poses, selected_parts())

    def take_part(self) -> None:
        parts = [obj for obj in selected_parts() if hasattr(obj, "Placement")]
        if not parts:
            raise InputError(tr("Select the part to guide, and press the button again."))
        with self.edit(tr("Choose the part")):
            recorded(set_part, self.poses, parts[0])

    def import_file(self) -> None:
        kinds = tr("Poses (*.csv *.tsv *.txt *.json)")
        path, _ = QtWidgets.QFileDialog.getOpenFileName(FreeCADGui.getMainWindow(), tr("Import poses"), "", kinds)
        if path:
            with self.edit(tr("Import poses")):
                recorded(append_poses, self.poses, path, afresh=True)

    def design(self) -> None:
        from .design_panel import DesignPanel

        DesignPanel.launch(self.poses)

    def _place(self, placement: Any) -> None:
        placements = [placement if pose == self.pose else pose.Placement for pose in self.poses.Members]
        with self.edit(tr("Change a pose")):
            recorded(place_poses, self.poses, placements)

    def _type(self, key: str) -> None:
        x, y, z, *angles = (_numbers(self.pose.Placement) | {key: self.fields[key].value()}).values()
        self._place(FreeCAD.Placement(FreeCAD.Vector(x, y, z), FreeCAD.Rotation(*map(math.degrees, angles))))

    def _loosen(self) -> None:
        with self.edit(tr("Change a pose")):
            for index, pose in enumerate(self.poses.Members):
                pose.Loose = self.list.item(index).checkState() == QtCore.Qt.Checked
                pose.purgeTouched()

    def _arm(self) -> float:
        box = self.poses.Members[0].Shape.BoundBox if self.poses.Members else FreeCAD.BoundBox()
        return 0.4 * box.DiagonalLength if box.isValid() else 50.0

    def grips(self, placement: Any) -> np.ndarray:
        """Return the point (3,) that shifts a pose and the two that turn it: one is free whatever the view."""
        return move_point(transform_of(placement), np.array(self.poses.Reference) + self._arm() * np.eye(3, k=-1))

    def _handle_points(self) -> dict[tuple[int, int], np.ndarray]:
        grips = {
            (n, k): point
            for n, pose in enumerate(self.poses.Members)
            for k, point in enumerate(self.grips(pose.Placement))
        }
        return {key: point for key, point in grips.items() if key[1] == 0 or key[0] == self.list.currentRow()}

    def _drag(self, handle: tuple[int, int], ray: Ray) -> None:
        """Shift or turn the pose about whichever of its own axes points most nearly at the user."""
        start, grips = self.pose.Placement, self.grips(self.pose.Placement)
        axes = transform_of(start)[:3, :3].T
        axis = axes[np.abs(axes @ ray.direction).argmax()]
        pull = ray.on_plane(grips[0], axis) - grips[0]
        if handle[1] == 0:
            step = FreeCAD.Placement(vector(pull), FreeCAD.Rotation())
        else:
            turn = FreeCAD.Rotation(vector(axis), math.degrees(turn_about(axis, grips[handle[1]] - grips[0], pull)))
            step = FreeCAD.Placement(FreeCAD.Vector(), turn, vector(grips[0]))
        self._dragged = step * start
        self._draw(self._dragged)

    def _drop(self) -> None:
        dragged, self._dragged = self._dragged, None
        if dragged is not None:
            self._place(dragged)

    def _show(self) -> None:
        has_pose = self.list.currentRow() >= 0
        for widget in (*self.fields.values(), self.remove_button, self.up_button):
            widget.setEnabled(has_pose)
        if not has_pose:
            self.layer.show(Drawing())
            return
        self._outline = move_point(transform_of(self.pose.Placement.inverse()), outline_of(self.pose.Shape))
        self._draw(self.pose.Placement)

    def _draw(self, placement: Any) -> None:
        for key, value in _numbers(placement).items():
            self.fields[key].set_value(value)
        middle, *turners = self.grips(placement)
        others = [self.grips(pose.Placement)[0] for pose in self.poses.Members if pose != self.pose]
        self.layer.show(
            Drawing(
                *(Marker(point, "square", role=Role.CONSTRUCTION) for point in others),
                Marker(middle, "square", role=Role.MOVING, caption=tr("Drag to shift")),
                *(Marker(point, "ring", role=Role.TRACE, caption=tr("Drag to turn")) for point in turners),
                Polyline(np.array([turners[0], middle, turners[1]]), dashed=True, width=1.0, role=Role.MOVING),
                Polyline(move_point(transform_of(placement), self._outline), role=Role.MOVING),
            )
        )


def _pose_text(number: int, pose: Any) -> str:
    if pose.Source:
        return tr("{number}: follows {source}", number=number, source=pose.Source.Label)
    place = ", ".join(f"{round(coordinate, 6) + 0.0:.5g}" for coordinate in pose.Placement.Base)
    turn = abs(math.remainder(math.degrees(pose.Placement.Rotation.Angle), 360))
    return tr("{number}: at ({place}) mm, turned {turn:.4g}°", number=number, place=place, turn=turn)


def _field_tips() -> dict[str, str]:
    shift = tr("Where the part's origin is in this pose.")
    turns = {"yaw": tr("The turn about Z."), "pitch": tr("The turn about Y."), "roll": tr("The turn about X.")}
    return dict.fromkeys("xyz", shift) | turns


def _numbers(placement: Any) -> dict[str, float]:
    return dict(
        zip(_field_tips(), [*placement.Base, *map(math.radians, placement.Rotation.getYawPitchRoll())], strict=True)
    )
