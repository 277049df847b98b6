"""Other ways to put the parts together, and closing joints that are open."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide import QtWidgets

from ..analysis.assemblies import other_assemblies
from ..analysis.assembling import assemble, open_joints
from ..document.posing import place_parts
from ..document.reading import read_assembly
from ..document.undo import undo_step
from ..messages import tr
from ..reporting.drawing import Role
from .feedback import recorded, tell, with_progress
from .fields import fit_height
from .panel import Panel
from .section import Section
from .selection import current_assembly

if TYPE_CHECKING:
    from .player_panel import PlayerPanel


class AssembliesSection(Section):
    """The poses that have the same value of the driven joint, and that no motion of it reaches."""

    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Other assemblies"), "Branch")
        self.list = QtWidgets.QListWidget()
        self.list.setToolTip(tr("Click one to play it. Keep pose gives it to the document."))
        self.form.rows.addRow(self.list)
        self.player.pause()
        self._search()
        self.list.currentRowChanged.connect(self.form.slot(self._chosen))

    def motion_changed(self) -> None:
        if self.player.reading.mechanism.joints != self._joints:
            self._search()

    def _search(self) -> None:
        pose, self._driven = self.player.pose(), self.player.motion.drives[0]
        others = with_progress(
            tr("Looking for other assemblies…"), lambda _: other_assemblies(pose, [self._driven]), threaded=True
        )
        self._joints, self._assemblies = self.player.reading.mechanism.joints, [pose, *others]
        self.list.blockSignals(True)
        self.list.clear()
        self.list.addItems([tr("As it was"), *(tr("Assembly {number}", number=n + 2) for n in range(len(others)))])
        self.list.setCurrentRow(0)
        self.list.blockSignals(False)
        fit_height(self.list, 6)
        if not others:
            self.form.say(tr("At this value of its input, the parts fit together in no other way."), Role.TRACE)

    def _chosen(self) -> None:
        self.player.pause()
        self.panel.controls.sweep(self._driven, self._assemblies[self.list.currentRow()])


def close_joints() -> None:
    """Assemble the document's pose by the least motion, as one undo step, and say what came of it."""
    assembly = current_assembly()
    if Panel.current:
        Panel.current.close()
    mechanism = read_assembly(assembly).mechanism
    were_open = open_joints(mechanism)
    if not were_open:
        tell(tr("Every joint is closed already."), is_good=True)
        return
    assembled = with_progress(tr("Closing the joints…"), lambda _: assemble(mechanism), threaded=True)
    with undo_step(assembly.Document, tr("Close the joints")):
        recorded(place_parts, assembly, assembled.placements)
    if still_open := ", ".join(joint.name for joint in open_joints(assembled)):
        tell(
            tr("The parts are as near as they come, but {joints} cannot close. Check the assembly.", joints=still_open)
        )
    else:
        tell(tr("Closed: {joints}.", joints=", ".join(joint.name for joint in were_open)), is_good=True)
