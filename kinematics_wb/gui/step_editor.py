"""The widgets for one step of a motion study."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from PySide import QtWidgets

from ..analysis.drives import Drive, Ramp, Table
from ..analysis.study import Step
from ..messages import tr
from ..model.mechanism import Mechanism
from .drive_editor import DriveEditor, first_drive, profile_choice
from .fields import QuantityField, button, choice, refill, row


def summary(step: Step) -> str:
    """Return a step in a few words."""
    if step.to_pose:
        return tr("To {pose}, {seconds:g} s", pose=step.to_pose, seconds=step.duration)
    if step.circuit:
        return tr("Circuit of {joint}, {seconds:g} s", joint=step.circuit, seconds=step.duration)
    joints = ", ".join(drive.joint for drive in step.drives) or tr("the default input")
    return tr("Drive {joints}, {seconds:g} s", joints=joints, seconds=step.duration)


def _table_end(drives: Sequence[Drive]) -> float:
    return max((drive.times[-1] for drive in drives if isinstance(drive, Table)), default=0)


class StepEditor(QtWidgets.QWidget):
    """Edits `step`, and calls `changed` after every edit."""

    def __init__(self, mechanism: Mechanism, joints: Sequence[str], step: Step, changed: Callable[..., Any]) -> None:
        super().__init__()
        self._mechanism, self._joints, self._step, self._changed = mechanism, joints, step, changed
        self.drives: list[DriveEditor] = []
        self._table_end = _table_end(step.drives)
        kinds = [(tr("Drive joints"), "drives"), (tr("Whole circuit"), "circuit")]
        kinds += [(tr("Go to a pose"), "pose")] * bool(mechanism.poses)
        self.kind = choice([], tr("What this step does."), self._kind_chosen)
        refill(self.kind, kinds, "pose" if step.to_pose else "circuit" if step.circuit else "drives")
        self.duration = QuantityField("s", step.duration, minimum=1e-6, tip=tr("How long this step lasts."))
        self.duration.changed.connect(changed)
        self.pose = choice([], tr("The named pose that this step ends in."), changed)
        refill(self.pose, [(name, name) for name in mechanism.poses], step.to_pose)
        self.profile = profile_choice(step.profile, changed)
        self.circuit = choice([], tr("The joint whose circuit is run."), changed)
        refill(self.circuit, [(name, name) for name in joints], step.circuit)
        self.add_button = button(tr("Add a drive or hold"), tr("Drives or holds one more joint."), self._add, "Add")
        self._pose_row = row(self.pose, self.profile)
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (row(self.kind, self.duration), self._pose_row, self.circuit, self.add_button):
            layout.addWidget(widget)
        for drive in (*step.drives, *step.holds):
            self._add_editor(drive)
        self._show_kind()

    def value(self) -> Step:
        """Return the step. When its tables have got another length, its duration follows."""
        kind, values = self.kind.currentData(), [editor.value() for editor in self.drives]
        drives = tuple(value for value in values if not isinstance(value, str))
        older_end, self._table_end = self._table_end, _table_end(drives)
        if self._table_end not in (0, older_end):
            self.duration.set_value(self._table_end)
        return Step(
            drives=drives,
            holds=tuple(value for value in values if isinstance(value, str)),
            duration=self.duration.value(),
            to_pose=self.pose.currentData() if kind == "pose" else None,
            profile=self.profile.currentData(),
            circuit=self.circuit.currentData() if kind == "circuit" else None,
            branches=self._step.branches if drives else (),
        )

    def _add_editor(self, drive: Drive | str) -> None:
        editor = DriveEditor(self._mechanism, self._joints, drive, self._changed)
        editor.remove_button.clicked.connect(lambda *_: self._remove(editor))
        editor.remove_button.clicked.connect(self._changed)
        self.drives.append(editor)
        self.layout().insertWidget(self.layout().indexOf(self.add_button), editor)

    def _add(self) -> None:
        used = [editor.joint.currentData() for editor in self.drives]
        name = next((name for name in self._joints if name not in used), self._joints[0])
        self._add_editor(first_drive(self._mechanism, name, "by" if self.kind.currentData() == "drives" else "hold"))
        self._changed()

    def _remove(self, editor: DriveEditor) -> None:
        self.drives.remove(editor)
        editor.hide()
        editor.deleteLater()

    def _show_kind(self) -> None:
        self._pose_row.setVisible(self.kind.currentData() == "pose")
        self.circuit.setVisible(self.kind.currentData() == "circuit")

    def _kind_chosen(self) -> None:
        driving = [editor for editor in self.drives if editor.kind.currentData() != "hold"]
        if self.kind.currentData() != "drives":
            for editor in driving:
                self._remove(editor)
        elif not driving:
            self._add_editor(Ramp(self.circuit.currentData()))
        self._show_kind()
        self._changed()
