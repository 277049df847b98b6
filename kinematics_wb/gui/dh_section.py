"""The player's tool that shows an arm's DH table, its frames and its matrices as it moves."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from PySide import QtCore, QtGui, QtWidgets

from ..analysis.motion import Motion
from ..analysis.reaching.dh_table import DhTable, dh_table
from ..document.reach_results import DhFrames, add_dh_frames
from ..document.results import remove
from ..messages import tr
from ..reporting.drawing import Drawing, Overlay
from ..reporting.reach_drawing import dh_drawing
from ..reporting.reach_report import dh_rows, dh_text, matrix_text, titled_matrices
from .feedback import recorded
from .fields import button, choice, refill, row
from .section import Section
from .tables import fill_table, plain_table

if TYPE_CHECKING:
    from .player_panel import PlayerPanel


class DhSection(Section):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("DH table"), "DhTable")
        self.point = choice([], tr("The tool's point, at the end of the arm."), self.changed)
        conventions = [(tr("Standard"), "standard"), (tr("Modified (Craig)"), "modified")]
        self.convention = choice(conventions, tr("Where each link's frame lies."), self.changed)
        copy = button(tr("Copy"), tr("Copies the table and all matrices as text."), self.form.slot(self._copy))
        self.table = plain_table(
            tr("In millimetres and degrees. A starred value is the joint's value plus the offset.")
        )
        self.shown_matrix = choice([], tr("Which 4×4 matrix to show."), self.changed)
        self.matrix = QtWidgets.QLabel()
        self.matrix.setFont(QtGui.QFontDatabase.systemFont(QtGui.QFontDatabase.FixedFont))
        self.matrix.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
        for widget in (row(self.point, self.convention, copy), self.table, self.shown_matrix, self.matrix):
            self.form.rows.addRow(widget)

    def motion_changed(self) -> None:
        names = [(point.name, point.name) for point in self.player.motion.mechanism.points]
        refill(self.point, names or [(tr("End of the arm"), "")])

    def overlay(self) -> Overlay:
        index = self.shown_matrix.currentIndex()
        titles = titled_matrices(self._table(*self.player.moment))
        refill(self.shown_matrix, [(title, number) for number, title in enumerate(titles)], index)
        return self._draw

    def _table(self, motion: Motion, frame: int) -> DhTable:
        return dh_table(motion.mechanism_at(frame), self.point.currentData() or None, self.convention.currentData())

    def _draw(self, motion: Motion, frame: int) -> Drawing:
        table = self._table(motion, frame)
        header, *rows = dh_rows(table, decimals=2)
        fill_table(self.table, header, rows)
        self.matrix.setText(matrix_text(list(titled_matrices(table).values())[self.shown_matrix.currentIndex()]))
        return dh_drawing(table, motion.mechanism.size)

    def _copy(self) -> None:
        QtWidgets.QApplication.clipboard().setText(dh_text(self._table(*self.player.moment)))

    def save(self) -> list[Any]:
        assembly = self.player.reading.assembly
        for older in DhFrames.of(assembly):
            remove(older)
        return [recorded(add_dh_frames, assembly, self.point.currentData() or None, self.convention.currentData())]
