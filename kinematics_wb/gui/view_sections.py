"""The player's two standing tools: centres and axes, and traces."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import FreeCAD
from PySide import QtCore, QtWidgets

from ..document.motion_results import Axes, Trace, add_axes, add_trace, point_object
from ..document.named import add_named_point, placement_of
from ..document.results import remove
from ..messages import InputError, tr
from ..reporting.drawing import Overlay, Role
from ..reporting.moments import moment_at, time_of_given_pose
from ..reporting.motion_overlays import axes_overlay, trace_overlay
from .feedback import recorded
from .fields import button, choice, fit_height, row
from .section import Section
from .selection import Pick, select, selected_bodies, selected_picks

if TYPE_CHECKING:
    from .player_panel import PlayerPanel


class AxesSection(Section):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Centres and axes"), "Axes")
        options = [
            (tr("Ground and selection"), "ground"),
            (tr("Selection only"), "selection"),
            (tr("All pairs"), "all"),
        ]
        tip = tr("Select one part to see its axes against all others, or several to see those among them.")
        self.pairs = choice(options, tip, self.changed)
        self.form.rows.addRow(tr("Relative to"), self.pairs)

    def overlay(self) -> Overlay:
        return partial(axes_overlay, pairs=self.pairs.currentData(), bodies=selected_bodies(self.player.reading))

    def selection_changed(self) -> None:
        self.changed()

    def save(self) -> list[Any]:
        reading, motion = self.player.reading, self.player.motion
        for older in Axes.of(reading.assembly):
            remove(older)
        motion, frame = moment_at(motion, time_of_given_pose(motion))
        speeds = dict(motion.instant(frame).speeds)
        return [recorded(add_axes, reading.assembly, speeds, self.pairs.currentData(), selected_bodies(reading))]


class TraceSection(Section):
    """The assembly's named points. Those that are ticked leave a trace."""

    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Traces"), "Trace")
        self._unticked: set[str] = set()
        self.points = QtWidgets.QListWidget()
        self.points.setToolTip(tr("Ticked points leave a trace. Rename a point in the tree."))
        self.points.itemChanged.connect(self._ticked)
        tip = tr("Click a part in the 3D view. A corner gives the corner, and a round edge its centre.")
        self.pick_button = button(tr("Pick a point"), tip, self._prompt, "Point")
        self.pick_button.setCheckable(True)
        self.remove_button = button("", tr("Delete the chosen point"), self.form.slot(self._remove), "Remove")
        self.form.rows.addRow(self.points)
        self.form.rows.addRow(row(self.pick_button, self.remove_button))

    @classmethod
    def trace_selection(cls) -> None:
        """Trace the points at which the selection was clicked, or else ask for one."""
        from .player_panel import PlayerPanel

        picks = selected_picks()
        section = PlayerPanel.running().section(cls)
        section.add_points(picks) if picks else section.start_picking()

    def start_picking(self) -> None:
        """Make the next click on a part a named point."""
        self.pick_button.setChecked(True)
        self._prompt()

    def picked(self, pick: Pick) -> None:
        if self.pick_button.isChecked():
            self.pick_button.setChecked(False)
            # Not from within FreeCAD's handling of the click, which still holds the part.
            QtCore.QTimer.singleShot(0, self.form.slot(partial(self.add_points, [pick])))

    def add_points(self, picks: list[Pick]) -> None:
        reading, pose = self.player.reading, self.player.pose()
        bodies = [reading.body_at(pick.obj, pick.subname) for pick in picks]
        if None in bodies:
            raise InputError(tr("That point is not on a part of the assembly. Pick another."))
        with self.panel.edit(tr("Add point")):
            for pick, body in zip(picks, filter(None, bodies), strict=True):
                local = placement_of(pose, body).inverse().multVec(FreeCAD.Vector(*pick.point))
                offset = FreeCAD.Placement(local, FreeCAD.Rotation())
                recorded(add_named_point, reading.assembly, self._free_name(), reading.parts[body], offset)
        select([])

    def motion_changed(self) -> None:
        self.points.clear()
        for point in self.player.motion.mechanism.points:
            item = QtWidgets.QListWidgetItem(tr("{point} on {part}", point=point.name, part=point.body))
            item.setData(QtCore.Qt.UserRole, point.name)
            item.setCheckState(QtCore.Qt.Unchecked if point.name in self._unticked else QtCore.Qt.Checked)
            self.points.addItem(item)
        self.points.setCurrentRow(self.points.count() - 1)
        self.points.clearSelection()
        self.remove_button.setEnabled(self.points.count() > 0)
        fit_height(self.points, 4)

    def overlay(self) -> Overlay:
        return partial(trace_overlay, points=self._traced())

    def save(self) -> list[Any]:
        assembly, names = self.player.reading.assembly, self._traced()
        study = self.panel.study() if names else None
        saved = {trace.Point: trace for trace in Trace.of(assembly) if trace.Study == study}
        return [saved.get(point_object(assembly, name)) or recorded(add_trace, assembly, name, study) for name in names]

    def _traced(self) -> list[str]:
        return [point.name for point in self.player.motion.mechanism.points if point.name not in self._unticked]

    def _ticked(self, item: Any) -> None:
        is_ticked = item.checkState() == QtCore.Qt.Checked
        (self._unticked.discard if is_ticked else self._unticked.add)(item.data(QtCore.Qt.UserRole))
        self.changed()

    def _prompt(self) -> None:
        if self.pick_button.isChecked():
            self.player.pause()
            select([])
        self.form.say(tr("Click a part in the 3D view.") * self.pick_button.isChecked(), Role.TRACE)

    def _remove(self) -> None:
        point = point_object(self.player.reading.assembly, self.points.currentItem().data(QtCore.Qt.UserRole))
        with self.panel.edit(tr("Delete point")):
            for obj in [*filter(Trace.owns, point.InList), point]:
                recorded(remove, obj)

    def _free_name(self) -> str:
        labels = {obj.Label for obj in self.panel.document.Objects}
        return next(name for number in range(1, len(labels) + 2) if (name := f"P{number}") not in labels)
