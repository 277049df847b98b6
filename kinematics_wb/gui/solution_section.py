"""The player's tool for the worked solution: the loops on the model, and a page that follows the pose."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import FreeCADGui
from PySide import QtCore, QtWidgets

from ..document.theory_results import WorkedSolution, add_worked_solution
from ..messages import tr
from ..model.files.writing import write_text
from ..reporting.drawing import Overlay
from ..reporting.theory.typeset import as_html
from ..reporting.theory.worked_solution import loops_overlay, worked_solution
from .feedback import recorded
from .fields import button, row
from .theory_sections import TheorySection

if TYPE_CHECKING:
    from .player_panel import PlayerPanel

_MILLISECONDS_BETWEEN_PAGES = 250


class SolutionSection(TheorySection):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Worked solution"), "Solution")
        self.page = QtWidgets.QTextBrowser(FreeCADGui.getMainWindow())
        self.page.setWindowFlags(QtCore.Qt.Tool)
        self.page.setWindowTitle(tr("Worked solution"))
        self.page.resize(760, 720)
        self.read_button = button(
            tr("Read"), tr("Opens the equations and their results, for the pose shown."), self._open
        )
        self.write_button = button(tr("Save as a web page…"), tr("Writes them as HTML."), self.form.slot(self._write))
        self.form.rows.addRow(row(self.read_button, self.write_button))
        self._timer = QtCore.QTimer(self, singleShot=True, interval=_MILLISECONDS_BETWEEN_PAGES)
        self._timer.timeout.connect(self.form.slot(self._fill))
        self.player.time_changed.connect(self._moved)
        self.player.pause()
        self._open()

    def overlay(self) -> Overlay:
        return loops_overlay

    def save(self) -> list[Any]:
        self.remove_older(WorkedSolution)
        return [recorded(add_worked_solution, self.player.reading.assembly, *self.saved_rates())]

    def closed(self) -> None:
        self.player.time_changed.disconnect(self._moved)
        self._timer.stop()
        self.page.hide()
        self.page.deleteLater()

    def _html(self) -> str:
        motion, frame = self.player.moment
        return as_html(motion.mechanism.name, worked_solution(motion.instant(frame)))

    def _open(self) -> None:
        self.page.show()
        self.page.raise_()
        self.form.slot(self._fill)()

    def _moved(self, _time: float) -> None:
        if self.page.isVisible() and not self._timer.isActive():
            self._timer.start()

    def _fill(self) -> None:
        scrolled = self.page.verticalScrollBar().value()
        self.page.setHtml(self._html())
        self.page.verticalScrollBar().setValue(scrolled)

    def _write(self) -> None:
        title, suggestion = tr("Save the worked solution"), f"{self.panel.document.Label}.html"
        path, _ = QtWidgets.QFileDialog.getSaveFileName(self, title, suggestion, tr("Web pages (*.html)"))
        if path:
            write_text(Path(path), self._html())
