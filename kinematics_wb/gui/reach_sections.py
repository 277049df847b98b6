"""The player's tools for where a point can go: reaching a target, and the workspace."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import FreeCAD
import numpy as np
from PySide import QtCore, QtGui, QtWidgets

from ..analysis.groups import real_joints
from ..analysis.reaching.reach import Reach, reach
from ..analysis.reaching.workspace import workspace
from ..document.reach_results import add_target, add_workspace
from ..messages import InputError, tr
from ..model.joints import Coordinate
from ..model.mechanism import Mechanism
from ..reporting.drawing import Drawing, Marker, Overlay, Role
from ..reporting.moments import time_of_given_pose
from ..reporting.reach_drawing import reach_drawing, workspace_drawing
from ..reporting.reach_report import moved_coordinates, solution_remarks
from .feedback import recorded, with_progress
from .fields import QuantityField, button, check_box, choice, quantity_text, refill, row
from .handles import Handles, Ray
from .section import Section
from .selection import Pick
from .tables import fill_table, plain_table
from .view_sections import TraceSection

if TYPE_CHECKING:
    from .player_panel import PlayerPanel


class PointSection(Section):
    """Where a named point can go from the document's pose. `work_out` runs whenever that pose or a choice is new."""

    def __init__(self, panel: PlayerPanel, title: str, icon_name: str) -> None:
        super().__init__(panel, title, icon_name)
        self.drawing = Drawing()
        self._mechanism: Mechanism | None = None
        self.point = choice([], tr("The named point that moves."), self.form.slot(self.point_chosen))
        tip = tr("Pick a new point on a part")
        self.new_button = button("", tip, lambda: panel.section(TraceSection).start_picking(), "Add")
        self.hold_button, self.hold_menu = QtWidgets.QPushButton(tr("Hold")), QtWidgets.QMenu(self)
        self.hold_button.setToolTip(tr("The joints that keep their values."))
        self.hold_button.setMenu(self.hold_menu)
        self.hold_menu.triggered.connect(self.form.slot(self.renew))
        self.form.rows.addRow(tr("Point"), row(self.point, self.new_button, self.hold_button))
        self.player.pause()

    def holds(self) -> list[str]:
        return [action.data() for action in self.hold_menu.actions() if action.isChecked()]

    def motion_changed(self) -> None:
        mechanism = self.player.reading.mechanism
        if mechanism == self._mechanism:
            return
        self._mechanism, before, held = mechanism, self.point.currentData(), self.holds()
        names = [point.name for point in mechanism.points]
        is_added = len(names) > self.point.count() > 0
        refill(self.point, [(name, name) for name in names], names[-1] if is_added else None)
        self.hold_menu.clear()
        for joint in (joint for joint in real_joints(mechanism) if joint.freedoms):
            action = self.hold_menu.addAction(joint.name.replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(joint.name in held)
            action.setData(joint.name)
        self.renew() if self.point.currentData() in (before, None) else self.point_chosen()

    def point_chosen(self) -> None:
        self.renew()

    def renew(self) -> None:
        self.drawing = Drawing()
        try:
            if not self.point.count():
                raise InputError(tr("There is no named point yet. Press + and click the part that is to move."))
            self.drawing = self.work_out(self.player.reading.mechanism, self.point.currentData(), self.holds())
        finally:
            self.player.set_overlay(self.key, self.overlay())

    def work_out(self, mechanism: Mechanism, point: str, holds: list[str]) -> Drawing:
        raise NotImplementedError

    def overlay(self) -> Overlay:
        return lambda _motion, _frame: self.drawing


class WorkspaceSection(PointSection):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Workspace"), "Workspace")

    def work_out(self, mechanism: Mechanism, point: str, holds: list[str]) -> Drawing:
        title = tr("Finding the workspace…")
        return workspace_drawing(with_progress(title, lambda _: workspace(mechanism, point, holds=holds), True))

    def save(self) -> list[Any]:
        if not self.drawing.items:
            return []
        return [recorded(add_workspace, self.player.reading.assembly, self.point.currentData(), self.holds())]


class ReachSection(PointSection):
    """A target that is typed, picked or dragged. A click on a solution shows it; the player's Keep pose keeps it."""

    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Reach"), "Reach")
        self.result: Reach | None = None
        solve = self.form.slot(self._solve_and_show)
        self.position = [QuantityField("mm", tip=name) for name in "XYZ"]
        self.angles = [QuantityField("deg", tip=name) for name in (tr("Yaw, about Z"), tr("Pitch"), tr("Roll"))]
        for field in (*self.position, *self.angles):
            field.changed.connect(solve)
        self.is_oriented = check_box(tr("Turn the point's frame to"), tr("Yaw, pitch and roll in the world."), solve)
        tip = tr("Click a corner, an edge or a face in the 3D view. You can also drag the target there.")
        self.pick_button = button(tr("Pick the target"), tip, lambda: None, "Point")
        self.pick_button.setCheckable(True)
        self.solutions = plain_table(tr("Click a solution to see it. Keep pose gives it to the document."))
        self.solutions.cellClicked.connect(lambda index, _: self.form.slot(lambda: self._show(index))())
        for widget in (row(*self.position), self.pick_button, self.is_oriented, row(*self.angles), self.solutions):
            self.form.rows.addRow(widget)
        self._handles = Handles(panel.document, lambda: {"target": np.array(self.target()[0])} if self.result else {})
        self._handles.dragged.connect(lambda _, ray: self._drag(ray))
        self._handles.released.connect(solve)

    def closed(self) -> None:
        self._handles.stop()

    def target(self) -> tuple[list[float], tuple[float, ...] | None]:
        rotation = FreeCAD.Rotation(*(math.degrees(field.value()) for field in self.angles))
        return [field.value() for field in self.position], rotation.Q if self.is_oriented.isChecked() else None

    def point_chosen(self) -> None:
        point = self.player.reading.mechanism.point(self.point.currentData())
        angles = np.radians(FreeCAD.Rotation(*point.orientation).getYawPitchRoll())
        _set(self.position + self.angles, [*point.point, *angles])
        self.renew()

    def picked(self, pick: Pick) -> None:
        if self.pick_button.isChecked():
            self.pick_button.setChecked(False)
            _set(self.position, pick.point)
            QtCore.QTimer.singleShot(0, self.form.slot(self._solve_and_show))  # once FreeCAD is done with the click

    def renew(self) -> None:
        self.result = None
        fill_table(self.solutions, [], [])
        for field in self.angles:
            field.setEnabled(self.is_oriented.isChecked())
        super().renew()

    def work_out(self, mechanism: Mechanism, point: str, holds: list[str]) -> Drawing:
        at, orientation = self.target()
        self.result = result = with_progress(
            tr("Looking for poses…"), lambda _: reach(mechanism, point, at, orientation, holds=holds), threaded=True
        )
        self._list(result)
        return reach_drawing(result, at, orientation)

    def _list(self, result: Reach) -> None:
        names = moved_coordinates(result)
        coordinates = [[pose.mechanism.coordinate(name) for name in names] for pose in result.poses]
        fill_table(self.solutions, names, [[_short(each) for each in own] for own in coordinates])
        for index, pose in enumerate(result.poses):
            for column, name in enumerate(names):
                item = self.solutions.item(index, column)
                item.setToolTip(solution_remarks(pose))
                if name in pose.beyond_limits or not pose.is_connected or result.nearest:
                    item.setForeground(QtGui.QColor(Role.BAD.value))

    def _solve_and_show(self) -> None:
        self.renew()
        self._show(0)

    def _show(self, index: int) -> None:
        assert self.result is not None
        pose = self.result.poses[index]
        beyond = {pose.mechanism.coordinate(name).joint for name in pose.beyond_limits}
        joints = tuple(replace(joint, limits=()) if joint.name in beyond else joint for joint in pose.mechanism.joints)
        self.player.pause()
        self.panel.controls.sweep(self.player.motion.drives[0], replace(pose.mechanism, joints=joints))
        self.player.seek(time_of_given_pose(self.player.motion))
        self.solutions.selectRow(index)
        own = [problem.message for problem in self.result.problems if problem.subject == self.result.point]
        self.form.say(" ".join(own) or solution_remarks(pose), Role.BAD if own else Role.WARNING)

    def _drag(self, ray: Ray) -> None:
        at = ray.nearest(np.array(self.target()[0]))
        _set(self.position, at)
        self.drawing = Drawing(Marker(at, "centre", tr("Target"), role=Role.MOVING))
        self.player.redraw()

    def save(self) -> list[Any]:
        if self.result is None:
            return []
        return [recorded(add_target, self.player.reading.assembly, self.result.point, *self.target(), self.holds())]


def _set(fields: list[QuantityField], values: Any) -> None:
    for field, value in zip(fields, values, strict=True):
        field.set_value(value)


def _short(coordinate: Coordinate) -> str:
    if coordinate.is_angle:
        return f"{round(math.degrees(coordinate.value), 1) + 0.0:.1f}°"
    return quantity_text(coordinate.value, "mm")
