"""Tolerances along the player's motion: the bands of an output, and the dimensions ranked."""

from __future__ import annotations

import html
from typing import TYPE_CHECKING, Any

from PySide import QtCore, QtWidgets

from ..analysis.quantities import default_plots
from ..analysis.tolerances import KINDS, Tolerances, ToleranceTable, tolerances
from ..document.tolerance_set import store_tolerances, stored_tolerances
from ..messages import tr
from ..reporting.tolerance_report import tolerance_chart, tolerance_rows, tolerance_summary, tolerance_table
from .chart_view import ChartView, export_button
from .check_widgets import QuantityChooser
from .feedback import recorded
from .fields import QuantityField, paragraph, row
from .section import Section

if TYPE_CHECKING:
    from .player_panel import PlayerPanel

_MOST_ROWS, _COLUMNS = 5, (0, 2, 3, 4)


class ToleranceSection(Section):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Tolerances"), "Tolerances")
        self.found: Tolerances | None = None
        self.given, length, angle = stored_tolerances(self.player.reading.assembly)
        again = self.form.slot(self._work_out)
        self.chooser = QuantityChooser(KINDS, again)
        self.chooser.follow(self.player.motion.mechanism)
        self.chooser.show_quantity(default_plots(self.player.motion)[0])
        self.length = QuantityField(
            "mm", length, 0.0, tip=tr("The ± tolerance of each length that has none of its own.")
        )
        self.angle = QuantityField("deg", angle, 0.0, tip=tr("The ± tolerance of each angle that has none of its own."))
        self.view, self.summary = ChartView(self.player), paragraph()
        self.table = QtWidgets.QTreeWidget(
            rootIsDecorated=False, toolTip=tr("Choose a dimension to give it a tolerance of its own.")
        )
        self.table.setHeaderLabels([tr("Dimension"), "±", tr("Effect"), tr("Share")])
        self.table.header().setStretchLastSection(False)
        self.table.header().setMinimumSectionSize(20)
        self.table.header().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        self.table.header().setSectionResizeMode(0, QtWidgets.QHeaderView.Stretch)
        self.table.itemSelectionChanged.connect(self._chosen)
        self._own_label, self.own = (
            paragraph(),
            QuantityField("mm", minimum=0.0, tip=tr("The ± tolerance of the chosen dimension.")),
        )
        self.own.changed.connect(self.form.slot(self._set_own))
        self._own_row = row(self._own_label, self.own)
        self.export_button = export_button(self, self.view, lambda: tolerance_table(self.found) if self.found else None)
        for field in (self.length, self.angle):
            field.changed.connect(again)
        self.form.rows.addRow(tr("Output"), self.chooser)
        self.form.rows.addRow(tr("All ±"), row(self.length, self.angle))
        for widget in (self.summary, self.view, self.table, self._own_row, self.export_button):
            self.form.rows.addRow(widget)

    def motion_changed(self) -> None:
        self.chooser.follow(self.player.motion.mechanism)
        self._work_out()

    def save(self) -> list[Any]:
        given, length, angle = self._typed()
        return [recorded(store_tolerances, self.player.reading.assembly, given, length=length, angle=angle)]

    def _typed(self) -> ToleranceTable:
        return ToleranceTable(self.given, self.length.value(), self.angle.value())

    def _work_out(self) -> None:
        self.found = None
        self.view.show_chart(None)
        self.summary.clear()
        self.table.clear()
        self._chosen()
        motion = self.player.motion
        (given, length, angle), unused = self._typed().fitted(motion)
        self.found = found = tolerances(motion, self.chooser.quantity(), given, length=length, angle=angle)
        self.view.show_chart(tolerance_chart(found))
        self.summary.setText("\n".join([tolerance_summary(found), *(problem.message for problem in unused)]))
        for cells in tolerance_rows(found)[1:]:
            self.table.addTopLevelItem(
                QtWidgets.QTreeWidgetItem([cells[column].lstrip("±") if column else cells[0] for column in _COLUMNS])
            )
            self.table.topLevelItem(self.table.topLevelItemCount() - 1).setToolTip(
                0, html.escape(f"{cells[0]} = {cells[1]}")
            )
        rows = min(len(found.dimensions), _MOST_ROWS)
        self.table.setFixedHeight(rows * self.table.sizeHintForRow(0) + self.table.header().sizeHint().height() + 8)

    def _chosen(self) -> None:
        numbers = [self.table.indexOfTopLevelItem(item) for item in self.table.selectedItems()]
        self._own_row.setVisible(bool(numbers and self.found))
        if numbers and self.found:
            dimension = self.found.dimensions[numbers[0]]
            self._own_label.setText(dimension.name)
            self.own.unit = "deg" if dimension.is_angle else "mm"
            self.own.set_value(self.found.tolerances[numbers[0]])

    def _set_own(self) -> None:
        name = self._own_label.text()
        self.given[name] = self.own.value()
        self._work_out()
        for item in self.table.findItems(name, QtCore.Qt.MatchExactly | QtCore.Qt.MatchCaseSensitive):
            self.table.setCurrentItem(item)
