"""A chart with a cursor that is tied to the player, and its export."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from PySide import QtCore, QtGui, QtWidgets

from ..analysis.quantities import Curve
from ..document.spreadsheets import add_spreadsheet
from ..messages import InputError, tr
from ..reporting.charts import Chart, curve_roles, drawn, save_chart, shown_values
from ..reporting.drawing import Role
from .check_widgets import file_to_save, menu_button
from .fields import pointer_of
from .player import Player
from .section import Section

_AXIS_LINES, _PLOT_LINES = 3, 6.5
"""Heights, in lines of text."""


class ChartView(QtWidgets.QWidget):
    """The chart is rendered once for each size; only the cursor is drawn at every frame. Drag it to move the parts."""

    def __init__(self, player: Player) -> None:
        super().__init__(toolTip=tr("Click or drag to move the assembly there."))
        self.player = player
        self.chart: Chart | None = None
        self._picture: Any = None
        self._plots: list[Any] = []
        self.setCursor(QtCore.Qt.SplitHCursor)
        player.time_changed.connect(self._repaint)
        self.hide()

    def show_chart(self, chart: Chart | None) -> None:
        """Show a chart over the frames of the player's motion, or none."""
        self.chart, self._picture = chart, None
        self.setVisible(chart is not None)
        if chart:
            lines = _AXIS_LINES + _PLOT_LINES * len(chart.units) + 0.8 * len(chart.curves) + 2 * len(chart.bands)
            self.setFixedHeight(round(lines * self.fontMetrics().height()))
        self.update()

    def now(self, curve: Curve) -> float:
        """Return a curve's value at the player's time."""
        return float(np.interp(self.player.time, self.player.motion.time, curve.values))

    def x_of(self, frame: int) -> float:
        """Return where a frame lies across the widget."""
        assert self.chart is not None
        self._render()
        return self._point(self._plots[0], shown_values(self.chart.along)[frame], 0).x()

    def paintEvent(self, event: Any) -> None:
        if self.chart is None or len(self.chart.along.values) != len(self.player.motion):
            return
        self._render()
        painter = QtGui.QPainter(self)
        painter.drawPixmap(0, 0, self._picture)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        along = self._shown_now(self.chart.along)
        for axes, unit in zip(self._plots, self.chart.units, strict=True):
            low, high = axes.get_ylim()
            painter.setPen(QtGui.QPen(self.palette().windowText().color(), 1))
            painter.drawLine(self._point(axes, along, low), self._point(axes, along, high))
            for curve, role in zip(self.chart.curves, curve_roles(self.chart), strict=True):
                if curve.unit == unit and low <= (value := self._shown_now(curve)) <= high:
                    painter.setPen(QtGui.QPen(QtGui.QColor("white"), 1.2))
                    painter.setBrush(QtGui.QColor(role.value))
                    painter.drawEllipse(self._point(axes, along, value), 4, 4)
        painter.end()

    def mousePressEvent(self, event: Any) -> None:
        self.player.pause()
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: Any) -> None:
        """Go to the frame under the pointer; of several, the nearest in time."""
        assert self.chart is not None
        along = shown_values(self.chart.along)
        pixel = pointer_of(event).x() * self.devicePixelRatioF()
        wanted = self._plots[0].transData.inverted().transform((pixel, 0))[0]
        detour = np.abs(np.arange(len(along)) - self.player.frame) / len(along)
        self.player.seek_frame(int((np.abs(along - wanted) + 0.02 * np.ptp(along) * detour).argmin()))

    def resizeEvent(self, event: Any) -> None:
        self._picture = None

    def _repaint(self, _time: float) -> None:
        self.update()

    def _shown_now(self, curve: Curve) -> float:
        return self.now(curve._replace(values=shown_values(curve)))

    def _point(self, axes: Any, x: float, y: float) -> Any:
        across, up = axes.transData.transform((x, y)) / self.devicePixelRatioF()
        return QtCore.QPointF(across, self.height() - up)

    def _render(self) -> None:
        if self._picture is not None or self.chart is None:
            return
        ratio, ink = self.devicePixelRatioF(), self.palette().windowText().color().name()
        with drawn(self.chart, (self.width() / 96, self.height() / 96), 96 * ratio, ink, 8) as figure:
            figure.canvas.draw()
            pixels, size = bytes(figure.canvas.buffer_rgba()), figure.canvas.get_width_height(physical=True)
            self._plots = figure.axes
        self._picture = QtGui.QPixmap.fromImage(QtGui.QImage(pixels, *size, QtGui.QImage.Format_RGBA8888).copy())
        self._picture.setDevicePixelRatio(ratio)


def export_button(section: Section, view: ChartView, table: Callable[[], Chart | None]) -> Any:
    """Return the button that saves the chart of `view` as a picture, and a `table` as CSV or as a spreadsheet."""

    def chosen(chart: Chart | None) -> Chart:
        if chart is None:
            raise InputError(tr("Nothing is plotted. Add a quantity first."))
        return chart

    def to_file(suffix: str) -> None:
        chart = chosen(table() if suffix == "csv" else view.chart)
        if path := file_to_save(tr("Export the plot"), suffix):
            save_chart(chart, path)
            section.form.say(tr("Saved {path}.", path=path), Role.GOOD)

    def to_spreadsheet() -> None:
        chart = chosen(table())
        with section.panel.edit(tr("Export to a spreadsheet")):
            sheet = add_spreadsheet(section.panel.document, [chart.along, *chart.curves])
        section.form.say(tr("Added to the document: {results}.", results=sheet.Label), Role.GOOD)

    actions: dict[str, Callable[[], None]] = {tr("Spreadsheet"): to_spreadsheet}
    actions |= {f"{suffix.upper()}…": partial(to_file, suffix) for suffix in ("csv", "png", "svg")}
    slots = {title: section.form.slot(action) for title, action in actions.items()}
    return menu_button(tr("Export"), tr("Saves the values or the picture."), slots)
