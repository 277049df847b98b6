"""Plots along the player's motion."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..analysis.quantities import Curve, Quantity, default_plots, kinds, measure
from ..document.clashes import clearance_gauge
from ..messages import InputError, tr
from ..reporting.charts import Chart, abscissa, curve_roles
from ..reporting.motion_report import listed_coordinates
from ..reporting.tolerance_report import rough
from .chart_view import ChartView, export_button
from .check_widgets import QuantityChooser, SentenceList, SolidSection
from .feedback import with_progress
from .fields import button, choice, refill, row
from .selection import selected_bodies, selected_coordinate

if TYPE_CHECKING:
    from .player_panel import PlayerPanel

_DIGITS = 5


class PlotSection(SolidSection):
    """It starts with the selected joint, the selected part, or the clearance of two, or else with the output."""

    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Plots"), "Plot")
        self.curves: dict[Quantity, Curve] = {}
        self._wanted = self._first_quantities()
        self.view = ChartView(self.player)
        self.readings = SentenceList(tr("The values at this moment. Choose one to remove it."), lambda _: None)
        self.chooser = QuantityChooser(kinds(), lambda: None)
        self.add_button = button(tr("Add"), tr("Plots this quantity too."), self.form.slot(self._add), "Add")
        self.remove_button = button(
            "", tr("Remove the chosen curve, or the last"), self.form.slot(self._remove), "Remove"
        )
        self.against = choice([], tr("What runs along the plot."), self.form.slot(self._show))
        self.export_button = export_button(self, self.view, lambda: self.view.chart)
        for widget in (self.summary, self.view, self.readings):
            self.form.rows.addRow(widget)
        self.form.rows.addRow(tr("Against"), self.against)
        self.form.rows.addRow(tr("Quantity"), self.chooser)
        self.form.rows.addRow(row(self.add_button, self.export_button, self.remove_button))
        self.player.time_changed.connect(self._read)

    def catch_up(self) -> None:
        motion = self.player.motion
        self.chooser.follow(motion.mechanism)
        joints = [(each.name, each.name) for each in listed_coordinates(motion.mechanism)]
        refill(self.against, [(tr("Drive, or else time"), ""), (tr("Time"), "time"), *joints])
        self.curves = {}
        self._show()
        for quantity in self._wanted:
            try:
                self.curves[quantity] = self._measured(quantity)
            except InputError as error:
                self.summary.setText(str(error))
        self.summary.setVisible(len(self.curves) < len(self._wanted))
        self._show()

    def closed(self) -> None:
        super().closed()
        self.player.time_changed.disconnect(self._read)

    def _first_quantities(self) -> list[Quantity]:
        joint, bodies = selected_coordinate(self.player.reading), tuple(selected_bodies(self.player.reading))
        if joint:
            return [Quantity(kind, (joint,)) for kind in ("position", "velocity")]
        if len(bodies) == 1:
            return [Quantity(kind, bodies) for kind in ("rotation", "angular-velocity")]
        return [Quantity("clearance", bodies[:2])] if bodies else default_plots(self.player.motion)[:2]

    def _measured(self, quantity: Quantity) -> Curve:
        player = self.player
        return with_progress(
            tr("Measuring…"), lambda report: measure(player.motion, quantity, clearance_gauge(player.reading, report))
        )

    def _add(self) -> None:
        quantity = self.chooser.quantity()
        self.curves[quantity] = self._measured(quantity)
        self._wanted = list(self.curves)
        self._show()

    def _remove(self) -> None:
        self.curves.pop(self.readings.chosen() or next(reversed(self.curves)))
        self._wanted = list(self.curves)
        self._show()

    def _show(self) -> None:
        chart = Chart(abscissa(self.player.motion, self.against.currentData() or None), list(self.curves.values()))
        self.view.show_chart(chart if self.curves else None)
        self.remove_button.setEnabled(bool(self.curves))
        self.readings.show_lines(list(zip(self._lines(), curve_roles(chart), self.curves, strict=True)))

    def _lines(self) -> list[str]:
        return [f"{each.title}: {rough(self.view.now(each), each.unit, _DIGITS)}" for each in self.curves.values()]

    def _read(self, _time: float) -> None:
        for number, line in zip(range(self.readings.count()), self._lines(), strict=False):
            self.readings.item(number).setText(line)
