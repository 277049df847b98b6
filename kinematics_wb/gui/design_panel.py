"""The task panel in which a linkage is chosen for a set of poses, and inserted."""

from __future__ import annotations

import math
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from PySide import QtWidgets

from ..document.inserting import insert_linkage
from ..document.pose_tasks import task_of
from ..document.poses import draw_dyad, nudge_poses, set_members
from ..document.spare_wheel import carrier_task
from ..document.study import MotionStudy
from ..document.undo import undo_step
from ..messages import InputError, tr
from ..reporting.design_drawing import pivots_of
from ..reporting.drawing import Role
from ..reporting.dyad_report import dyad_summary, linkage_summary
from ..synthesis.dyad_answer import find_dyads
from .design_session import DesignSession
from .design_tabs import DemandsTab, LinkageTab, PivotsTab
from .feedback import recorded, with_progress
from .fields import QuantityField, button, check_box, paragraph, row
from .handles import Handles
from .player_panel import PlayerPanel
from .pose_selection import current_poses, selected_zone
from .pose_set_panel import PoseSetPanel
from .poses_panel import PosesPanel, edit_poses
from .selection import SelectionWatcher, select


def design() -> None:
    """Design for the poses that the user means; while there are too few, let them add some."""
    poses = current_poses()
    if poses is None or len(poses.Members) < 2:
        edit_poses()
    else:
        DesignPanel.launch(poses)


def open_tutorial() -> None:
    """Open the spare-wheel carrier as it is before its linkage is designed."""
    document = FreeCAD.newDocument("spare_wheel_carrier")
    recorded(carrier_task, document)
    document.recompute()
    FreeCADGui.activeView().viewTop()
    FreeCADGui.activeView().fitAll()


class DesignPanel(PoseSetPanel):
    def __init__(self, poses: Any) -> None:
        super().__init__(tr("Linkage for poses"), "Design", poses)
        self.session = session = DesignSession(poses, self.layer)
        slot = self.form.slot
        self.linkages = LinkageTab(session)
        self.pivots = PivotsTab(session, slot, self._start_picking, self.draw)
        self.demands = DemandsTab(poses, slot, self.store, selected_zone)
        self.turn = QuantityField("deg", math.radians(1), minimum=0, tip=tr("How far a loose pose may turn."))
        self.shift = QuantityField("mm", minimum=0, tip=tr("How far a loose pose may shift."))
        self.nudge_button = button(tr("Nudge"), tr("Changes the loose poses until a linkage passes."), slot(self.nudge))
        self._nudging = row(QtWidgets.QLabel(tr("Within")), self.turn, self.shift, self.nudge_button)
        self.tabs = QtWidgets.QTabWidget()
        for page, title in (
            (self.linkages, tr("Linkages")),
            (self.pivots, tr("Pivots")),
            (self.demands, tr("Demands")),
        ):
            self.tabs.addTab(page, title)
        self.summary, self.advice = paragraph(), paragraph()
        self.summary.setMinimumHeight(3 * self.summary.fontMetrics().lineSpacing())
        self.moving = check_box(tr("Move"), tr("Shows the linkage in motion."), slot(self._take_options), True)
        self.driver = check_box(
            tr("Driving dyad"), tr("Adds a crank and a rod, so that a motor rocks the input."), slot(self._take_options)
        )
        self.stops = check_box(
            tr("Stops"), tr("Limits the input at the first and the last pose."), lambda: None, not poses.Crank
        )
        self.insert_button = button(
            tr("Insert linkage"), tr("Adds the links and their joints to the assembly."), slot(self.insert), "Design"
        )
        back = button(tr("Edit poses"), tr("Goes back to the poses."), slot(lambda: PosesPanel.launch(poses)), "Poses")
        for widget in (self.advice, self._nudging, self.tabs, self.summary, row(self.moving, self.driver, self.stops)):
            self.form.rows.addRow(widget)
        self.form.rows.addRow(row(back, self.insert_button))
        session.answered.connect(self._answered)
        session.changed.connect(self._describe)
        self._end, self._picked = "", (0, "fixed")

    def opened(self) -> None:
        super().opened()
        self.handles = Handles(self.document, self.session.handles)
        self.handles.grabbed.connect(self._grabbed)
        self.handles.dragged.connect(self.session.drag)
        self.handles.released.connect(lambda _handle: self.session.settle())
        self.handles.clicked.connect(lambda ray: self._pick(self.session.point_on(ray, self._end)))
        self._watcher = SelectionWatcher(
            picked=lambda pick: self._pick(pick.point) if self.handles.is_picking else None
        )
        try:
            self.reload()
        except InputError as error:
            self.tabs.setCurrentWidget(self.demands)
            self.form.say(str(error), Role.BAD)

    def closed(self) -> None:
        super().closed()
        self.session.preview.stop()
        self.handles.stop()
        self._watcher.stop()

    def reload(self) -> None:
        """Solve again. If the poses or the demands are refused, only the demands can be edited."""
        self.demands.follow()
        is_solved = False
        try:
            self.session.solve()
            is_solved = True
        finally:
            for widget in (self.linkages, self.pivots, self.insert_button, self.moving, self.driver):
                widget.setEnabled(is_solved)
            if not is_solved:
                self.session.clear()
                self._nudging.hide()

    def store(self, name: str, value: Any) -> None:
        """Change a demand, unless it is refused."""
        try:
            with self.edit(tr("Change a demand")):
                setattr(self.poses, name, value)
                if value:
                    find_dyads(task_of(self.poses))
                set_members(self.poses, self.poses.Members)
        finally:
            self.demands.follow()

    def nudge(self) -> None:
        with self.edit(tr("Nudge the poses")):
            done = with_progress(
                tr("Nudging the poses…"),
                lambda report: nudge_poses(self.poses, self.shift.value(), self.turn.value(), report),
            )
        self.form.say(done, Role.GOOD)

    def draw(self) -> None:
        session = self.session
        pivots = pivots_of(session.design, session.dyads[session.active])
        end = self._picked[1] if self._picked[0] == session.active else "fixed"
        is_decided = end in pivots and session.design.space == "plane" and len(session.design.poses) > 2
        with undo_step(self.document, tr("Draw dyad")):
            dyad = recorded(draw_dyad, self.poses, **({end: pivots[end]} if is_decided else pivots))
        self.form.say(tr("Added to the document: {results}.", results=dyad.Label), Role.GOOD)

    def insert(self) -> None:
        linkage = self.session.linkage
        with undo_step(self.document, tr("Insert linkage")):
            built = recorded(insert_linkage, self.poses, linkage, stops=self.stops.isChecked())
        self.close()
        select(MotionStudy.of(built.assembly)[-1:])
        player = PlayerPanel.launch(built.assembly)
        select([])
        player.form.say(" ".join(built.notes))
        player.player.play()

    def _answered(self) -> None:
        answer = self.session.answer
        self.advice.setText(" ".join(answer.notes if not answer.linkages else [*answer.notes[:1], *answer.advice]))
        self._nudging.setVisible(not answer.linkages and answer.design.space == "plane")

    def _describe(self) -> None:
        session = self.session
        if session.judgement is not None:
            text, role = linkage_summary(session.judgement, 0), Role.GOOD if session.judgement.passes[0] else Role.BAD
        else:
            text, role = "; ".join(dyad_summary(session.design, dyad) for dyad in session.dyads[:2]), Role.CONSTRUCTION
        self.summary.setText(text[:1].upper() + text[1:])
        style = f"QLabel {{ border-left: 3px solid {role.value}; padding-left: 5px }}"
        if style != self.summary.styleSheet():
            self.summary.setStyleSheet(style)

    def _take_options(self) -> None:
        self.session.is_moving, self.session.has_driver = self.moving.isChecked(), self.driver.isChecked()
        self.stops.setEnabled(not self.driver.isChecked())
        self.session.settle()
        if self.driver.isChecked():
            _ = self.session.linkage  # says at once if it cannot have one

    def _grabbed(self, handle: tuple[int, str]) -> None:
        self._picked = handle
        self.session.grab(handle)

    def _start_picking(self, end: str) -> None:
        FreeCADGui.Selection.clearSelection()
        self._end, self.handles.is_picking = end, True
        self.form.say(tr("Click the pivot in the 3D view."), Role.CONSTRUCTION)

    def _pick(self, point: np.ndarray) -> None:
        self.handles.is_picking, self._picked = False, (self.session.active, self._end)
        self.form.slot(lambda: self.session.place(self._end, point))()
