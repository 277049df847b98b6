"""The player's task panel: the controls, the open tools below them, and the care of the document meanwhile."""

from __future__ import annotations

from functools import partial
from typing import Any, TypeVar

import FreeCAD
from PySide import QtWidgets

from ..document.posing import place_parts
from ..document.study import add_study, studies_with
from ..document.undo import undo_step
from ..messages import InputError, tr
from ..reporting.drawing import Role
from .controls import Controls
from .feedback import guarded, recorded, tell
from .fields import button, row
from .guard import DocumentGuard
from .panel import Panel
from .player import Player
from .preferences import preference
from .section import Section
from .selection import Pick, SelectionWatcher, current_assembly
from .view_sections import AxesSection, TraceSection

Tool = TypeVar("Tool", bound=Section)


def play() -> None:
    """Open the player and start it; if it is open, start or pause it."""
    was_open = isinstance(Panel.current, PlayerPanel)
    panel = PlayerPanel.running()
    if was_open or preference("PlayAtOnce"):
        panel.player.toggle()


class PlayerPanel(Panel):
    has_ok = False

    def __init__(self, assembly: Any = None) -> None:
        assembly = assembly or current_assembly()
        super().__init__(tr("Motion"), "Play")
        self.player = Player(assembly, self.layer)
        self.sections: dict[type[Section], Any] = {}
        self.controls = Controls(self.player)
        self._shelf = QtWidgets.QVBoxLayout()
        keep_tip = tr("Leaves the parts where they are now, as one step that can be undone.")
        save_tip = tr("Adds what is drawn to the document, for the document's own pose.")
        self.keep_button = button(tr("Keep pose"), keep_tip, self.form.slot(self.keep_pose), "Pose")
        self.save_button = button(tr("Save results"), save_tip, self.form.slot(self.save_results), "Save")
        self.form.layout().insertWidget(0, self.controls)
        self.form.layout().addLayout(self._shelf)
        self.form.layout().addWidget(row(self.keep_button, self.save_button))
        self.controls.start()
        self.form.layout().removeWidget(self.form.message)
        self.form.layout().addWidget(self.form.message)

    @classmethod
    def running(cls) -> PlayerPanel:
        """Return the player of the active document, opened if need be."""
        current = Panel.current
        return current if isinstance(current, cls) and current.document == FreeCAD.ActiveDocument else cls.launch()

    def opened(self) -> None:
        self.guard = DocumentGuard(self.player, self._reload)
        self._watcher = SelectionWatcher(self._selection_changed, self._picked)
        self.player.motion_changed.connect(self._motion_changed)
        self.section(TraceSection)
        if preference("ShowAxes"):
            self.section(AxesSection)

    def closed(self) -> None:
        self.player.leave()
        self._watcher.stop()
        self.guard.stop()
        for section in self.sections.values():
            section.closed()

    def isAllowedAlterDocument(self) -> bool:
        """Leave FreeCAD's own commands enabled: the guard keeps the document sound."""
        return True

    def section(self, kind: type[Tool]) -> Tool:
        """Return the tool of this class, shown if it was not."""
        if kind not in self.sections:
            self.sections[kind] = section = kind(self)  # type: ignore[call-arg]
            self._shelf.insertWidget(0, section)
            self._catch_up(section)
            section.show()  # or its width would count only later
            self.widen_dock()
        return self.sections[kind]

    def remove_section(self, section: Section) -> None:
        del self.sections[type(section)]
        section.closed()
        section.hide()
        section.deleteLater()
        self.player.set_overlay(section.key, None)
        self.player.set_marks(section.key, [])
        self.player.stop_at(section.key, [])

    def edit(self, title: str) -> Any:
        """Return a context for one undo step, in which the document has its own pose. The player then catches up."""
        return self.guard.editing(undo_step(self.document, title))

    def study(self) -> Any:
        """Return the motion study that is being played, which is added to the document if it is not there yet."""
        player = self.player
        same = studies_with(player.reading, player.steps, player.start_pose)
        plan = list(player.steps), player.frames, player.start_pose
        return same[0] if same else recorded(add_study, player.reading.assembly, *plan)

    def keep_pose(self) -> None:
        self.player.pause()
        placements = self.player.pose().placements
        with self.edit(tr("Keep pose")):
            recorded(place_parts, self.player.reading.assembly, placements)
            self.player.start = None
        self.form.say(tr("The assembly now has this pose."), Role.GOOD)

    def save_results(self) -> None:
        with self.edit(tr("Save results")):
            sections = sorted(self.sections.values(), key=lambda section: not section.saves_first)
            saved = [obj.Label for section in sections for obj in section.save()]
            if not saved:
                raise InputError(tr("Nothing is drawn. Show the centres and axes, or pick a point to trace."))
        self.form.say(tr("Added to the document: {results}.", results=", ".join(saved)), Role.GOOD)

    def _reload(self) -> bool:
        """Read the assembly again, and say whether there is still something to play."""
        try:
            self.controls.reload()
        except InputError as error:
            self.close()
            tell(str(error))
        return Panel.current is self

    def _catch_up(self, section: Section) -> None:
        if section.form.slot(section.motion_changed)():
            section.changed()
        else:
            self.player.set_overlay(section.key, None)

    def _motion_changed(self) -> None:
        self.form.say("")
        self.player.overlays.clear()
        for section in list(self.sections.values()):
            self._catch_up(section)

    def _selection_changed(self) -> None:
        if not self.guard.is_waiting:
            for section in list(self.sections.values()):
                section.selection_changed()

    def _picked(self, pick: Pick) -> None:
        for section in list(self.sections.values()):
            guarded(partial(section.picked, pick), section.form.say)()
