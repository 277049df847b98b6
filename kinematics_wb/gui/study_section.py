"""Planning a motion study step by step. Every edit is played at once."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from PySide import QtWidgets

from ..analysis.study import Step
from ..document.study import MotionStudy, add_study, edit_study, studies_with
from ..messages import tr
from ..reporting.drawing import Role
from .drive_editor import first_drive
from .feedback import recorded
from .fields import button, choice, fit_height, refill, row
from .section import Section
from .selection import selected_object
from .step_editor import StepEditor, summary

if TYPE_CHECKING:
    from .player_panel import PlayerPanel


class StudySection(Section):
    """`steps` are what the user has entered. The player has them too, unless they were refused."""

    saves_first = True

    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Motion study"), "Study")
        self.steps: list[Step] = []
        self._study_name = ""
        self._is_running_own = False
        slot = self.form.slot
        self.start_pose = choice([], tr("The pose that the first step starts in."), slot(self._run))
        self.frames = QtWidgets.QSpinBox(minimum=2, maximum=1_000_000, keyboardTracking=False)
        self.frames.setToolTip(tr("How many frames are solved. It never changes the path."))
        self.frames.valueChanged.connect(slot(self._run))
        self.list = QtWidgets.QListWidget()
        self.list.currentRowChanged.connect(lambda *_: self._show_editor())
        self.add_button = button("", tr("Add a step"), slot(self._add), "Add")
        self.remove_button = button("", tr("Remove this step"), slot(self._remove), "Remove")
        self.up_button = button("", tr("Make this step earlier"), slot(self._raise), "Up")
        self.save_button = button(tr("Save study"), tr("Keeps these steps in the document."), slot(self._save), "Study")
        self.editor: Any = QtWidgets.QWidget()
        self._editor_row = row(self.editor)
        self.form.rows.addRow(tr("Start in"), self.start_pose)
        self.form.rows.addRow(tr("Frames"), self.frames)
        self.form.rows.addRow(self.list)
        self.form.rows.addRow(row(self.add_button, self.remove_button, self.up_button, self.save_button))
        self.form.rows.addRow(self._editor_row)

    @classmethod
    def launch(cls) -> Any:
        """Show the tool, with the selected study if there is one."""
        section = super().launch()
        if study := selected_object(MotionStudy, section.player.reading.assembly):
            section._study_name = study.Name
            section.panel.controls.run_study(study)
        return section

    def motion_changed(self) -> None:
        player = self.player
        if self._is_running_own:
            return
        same = [study.Name for study in studies_with(player.reading, player.steps, player.start_pose)]
        if self._study_name not in same and (same or list(player.steps) != self.steps):
            self._study_name = next(iter(same), "")
        poses = [(name, name) for name in player.motion.mechanism.poses]
        refill(self.start_pose, [(tr("The document's pose"), ""), *poses], player.start_pose or "")
        self.frames.blockSignals(True)
        self.frames.setValue(player.frames)
        self.frames.blockSignals(False)
        self.steps = list(player.steps)
        self._list_steps(self.list.currentRow())
        self._show_editor()

    def save(self) -> list[Any]:
        """Add the study, or change the one that was opened."""
        assembly, plan = self.player.reading.assembly, (self.steps, self.frames.value(), self._start_pose())
        study = self._study()
        if study is None:
            study = recorded(add_study, assembly, *plan)
        else:
            recorded(edit_study, study, *plan)
        self._study_name = study.Name
        return [study]

    def _study(self) -> Any:
        study = self.panel.document.getObject(self._study_name)
        return study if MotionStudy.owns(study) else None

    def _start_pose(self) -> str | None:
        return self.start_pose.currentData() or None

    def _list_steps(self, current: int) -> None:
        self.list.blockSignals(True)
        self.list.clear()
        self.list.addItems([f"{number}. {summary(step)}" for number, step in enumerate(self.steps, start=1)])
        self.list.setCurrentRow(min(max(current, 0), len(self.steps) - 1))
        self.list.blockSignals(False)
        fit_height(self.list, 5)
        study = self._study()
        self.save_button.setText(tr("Save study") if study is None else tr("Update {study}", study=study.Label))

    def _show_editor(self) -> None:
        mechanism, step = self.player.motion.mechanism, self.steps[self.list.currentRow()]
        older, self.editor = (
            self.editor,
            StepEditor(mechanism, self.panel.controls.joints, step, self.form.slot(self._edited)),
        )
        self._editor_row.layout().replaceWidget(older, self.editor)
        older.hide()
        older.deleteLater()
        self.remove_button.setEnabled(len(self.steps) > 1)
        self.up_button.setEnabled(self.list.currentRow() > 0)

    def _edited(self) -> None:
        self.steps[self.list.currentRow()] = self.editor.value()
        self._list_steps(self.list.currentRow())
        self._run()

    def _rearranged(self, current: int) -> None:
        self._list_steps(current)
        self._show_editor()
        self._run()

    def _add(self) -> None:
        drive: Any = first_drive(self.player.motion.mechanism, self.player.motion.drives[-1], "by")
        self.steps.insert(self.list.currentRow() + 1, Step(drives=(drive,)))
        self._rearranged(self.list.currentRow() + 1)

    def _remove(self) -> None:
        del self.steps[self.list.currentRow()]
        self._rearranged(self.list.currentRow())

    def _raise(self) -> None:
        current = self.list.currentRow()
        self.steps.insert(current - 1, self.steps.pop(current))
        self._rearranged(current - 1)

    def _run(self) -> None:
        self._is_running_own = True
        try:
            self.player.run(self.steps, None, self.frames.value(), self._start_pose())
        finally:
            self._is_running_own = False

    def _save(self) -> None:
        with self.panel.edit(tr("Save motion study")):
            (study,) = self.save()
        self._list_steps(self.list.currentRow())
        self.form.say(tr("{study} is in the document.", study=study.Label), Role.GOOD)
