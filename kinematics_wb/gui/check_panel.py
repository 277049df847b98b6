"""The panel that explains an assembly's freedoms. A click on a finding selects its parts."""

from __future__ import annotations

import html
from collections.abc import Sequence
from typing import Any

from PySide import QtCore, QtGui, QtWidgets

from ..analysis.checking import Check, check
from ..analysis.diagnosis.findings import NOTE, PROBLEM, Finding
from ..document.reach_results import Findings, add_findings
from ..document.reading import read_assembly
from ..document.results import remove
from ..document.undo import undo_step
from ..messages import tr
from ..reporting.check_drawing import ROLES, findings_drawing
from ..reporting.check_report import count_rows
from ..reporting.drawing import Role
from .feedback import recorded, with_progress
from .fields import button, paragraph, row
from .joint_graph import JointGraph
from .panel import Panel
from .selection import current_assembly, select


class CheckPanel(Panel):
    has_ok = False

    def __init__(self) -> None:
        self.assembly = current_assembly()
        super().__init__(tr("Check"), "Check")
        self.summary, self.graph, self.counts = paragraph(), JointGraph(), QtWidgets.QLabel()
        self.summary.setStyleSheet("font-weight: bold")
        self.graph.chosen.connect(self._graph_clicked)
        self.findings = QtWidgets.QListWidget()
        self.findings.setToolTip(tr("Click a finding to select its parts."))
        self.findings.setWordWrap(True)
        self.findings.setSpacing(2)
        self.findings.setTextElideMode(QtCore.Qt.ElideNone)
        self.findings.setResizeMode(QtWidgets.QListView.Adjust)
        self.findings.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.findings.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.findings.setFixedHeight(14 * self.form.fontMetrics().height())
        self.findings.currentRowChanged.connect(self.form.slot(self._finding_clicked))
        again = button(tr("Check again"), tr("Reads the assembly as it is now."), self.form.slot(self._check), "Check")
        tip = tr("Adds the findings to the document.")
        self.save_button = button(tr("Save results"), tip, self.form.slot(self._save), "Save")
        for widget in (self.summary, self.graph, self.findings, self.counts, row(again, self.save_button)):
            self.form.rows.addRow(widget)
        self._check()

    def opened(self) -> None:
        self._mark(None)

    def slotDeletedObject(self, view: Any) -> None:
        if view.TypeId == "AssemblyGui::ViewProviderAssembly":  # it has no Object by now
            self.close()

    def _check(self) -> None:
        self.reading = read_assembly(self.assembly)
        self.result = with_progress(tr("Checking the assembly…"), lambda _: self._worked_out(), threaded=True)
        self.summary.setText(self.result.summary)
        self.graph.show_mechanism(self.result.saved)
        self.counts.setText(_counts_table(count_rows(self.result)))
        self.findings.clear()
        for finding in self.result.findings:
            QtWidgets.QListWidgetItem(_dot(ROLES[finding.level]), finding.message, self.findings)
        self.findings.setVisible(bool(self.result.findings))
        if Panel.current is self:
            self._mark(None)

    def _worked_out(self) -> Check:
        result = check(self.reading.mechanism)
        result.findings  # noqa: B018 (this is the long part, which must not wait for the window's thread)
        return result

    def _mark(self, finding: Finding | None) -> None:
        """Mark one finding in the graph and the 3D view; for None, the problems."""
        shown = [finding] if finding else [each for each in self.result.findings if each.level == PROBLEM]
        self.graph.highlight(finding or next(iter(shown), None))
        self.layer.show(findings_drawing(self.result.saved, shown))

    def _choose(self, finding: Finding) -> None:
        if read_assembly(self.assembly).mechanism != self.result.saved:
            self.form.say(tr("The assembly has changed. Check it again."))
            return
        select([self.reading.parts[body] for body in finding.bodies])
        self._mark(finding)

    def _finding_clicked(self) -> None:
        if self.findings.currentRow() >= 0:
            self._choose(self.result.findings[self.findings.currentRow()])

    def _graph_clicked(self, bodies: Sequence[str], joints: Sequence[str]) -> None:
        self.findings.setCurrentRow(-1)
        self.form.slot(lambda: self._choose(Finding("choice", NOTE, "", tuple(bodies), tuple(joints))))()

    def _save(self) -> None:
        with undo_step(self.document, tr("Save results")):
            for older in Findings.of(self.assembly):
                remove(older)
            saved = recorded(add_findings, self.assembly)
        self.form.say(tr("Added to the document: {results}.", results=saved.Label), Role.GOOD)


def _dot(role: Role) -> Any:
    picture = QtGui.QPixmap(32, 32)
    picture.fill(QtCore.Qt.transparent)
    painter = QtGui.QPainter(picture)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setPen(QtCore.Qt.NoPen)
    painter.setBrush(QtGui.QColor(role.value))
    painter.drawEllipse(6, 6, 20, 20)
    painter.end()
    return QtGui.QIcon(picture)


def _counts_table(rows: list[tuple[str, str]]) -> str:
    """Return the rows as rich text, in two columns."""
    cells = [f"<td>{html.escape(title)}&nbsp;</td><td><b>{html.escape(value)}</b></td>" for title, value in rows] + [""]
    half = len(cells) // 2
    lines = (f"<tr>{cells[index]}<td width=8></td>{cells[index + half]}</tr>" for index in range(half))
    return f"<table cellspacing=3>{''.join(lines)}</table>"
