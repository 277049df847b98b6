"""The panel that designs a linkage for a function, for lock positions or for a quick return."""

from __future__ import annotations

import math
from typing import Any

from PySide import QtGui, QtWidgets

from ..messages import tr
from ..reporting.charts import drawn
from ..reporting.drawing import Role
from ..reporting.generator_drawing import error_chart
from ..synthesis.descent import Progress
from ..synthesis.function_fit import generate_function
from ..synthesis.function_task import (
    ZEROS,
    AnyFunctionTask,
    FunctionTask,
    pair_units,
    pairs_from_table,
    sampled_function,
)
from ..synthesis.generators import Generator
from ..synthesis.path_task import MOST_POINTS
from ..synthesis.sizing import LockTask, QuickReturnTask
from .fields import QuantityField, check_box, choice, row
from .generator_panel import GeneratorPanel, count_box, table_box

_FITS = {"formula", "pairs"}
_KINDS = {*_FITS, "locks", "return"}
_ROCKER, _SLIDER = {"rocker"}, {"slider"}
_EITHER = _ROCKER | _SLIDER


class FunctionPanel(GeneratorPanel):
    def __init__(self) -> None:
        super().__init__(tr("Linkage for a function"), "Function")
        self._rows: list[tuple[list[Any], set[str], set[str]]] = []
        self.form.rows.setVerticalSpacing(2)  # Qt 5 keeps the spacing of hidden rows
        kinds = [
            (tr("A formula"), "formula"),
            (tr("Pairs of values"), "pairs"),
            (tr("Lock positions"), "locks"),
            (tr("A quick return"), "return"),
        ]
        self.kind = choice(kinds, tr("What the linkage is to do."), self.changed)
        outputs = [(tr("A link that turns"), "rocker"), (tr("A slider"), "slider")]
        self.output = choice(outputs, tr("A four-bar, or a slider-crank."), self.changed)
        self._add(tr("Design for"), self.kind, _KINDS)
        self._add(tr("Output"), self.output, _KINDS - {"locks"})
        self._add_function()
        self._add_sizing()
        self._add_demands()
        self.plot = QtWidgets.QLabel()
        self.plot.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.plot.setToolTip(tr("The structural error: what the output does, less what it should. Dots are the pairs."))
        self.add_results(self.plot)

    def _add(self, label: Any, widget: Any, kinds: set[str], outputs: set[str] = _EITHER) -> None:
        """Add a row that shows only for some kinds of task and of output."""
        label = QtWidgets.QLabel(label) if isinstance(label, str) else label
        self.form.rows.addRow(*(widgets := [label, widget] if label else [widget]))
        self._rows.append((widgets, kinds, outputs))

    def _fields(
        self, label: str, tip: str, unit: str, values: list[float], kinds: set[str], outputs: set[str] = _EITHER
    ) -> list[QuantityField]:
        fields = [QuantityField(unit, math.radians(value) if unit == "deg" else value, tip=tip) for value in values]
        for field in fields:
            field.changed.connect(self.changed)
        self._add(label, row(*fields), kinds, outputs)
        return fields

    def _add_function(self) -> None:
        only = {"formula"}
        self.formula = QtWidgets.QLineEdit("log(x)", toolTip=tr("A function of x, such as x^2 or sin(x)."))
        self.formula.textChanged.connect(self.changed)
        self._add(tr("Formula"), self.formula, only)
        self.x = self._fields(tr("x"), tr("The first and the last x."), "", [1, 2], only)
        self.inputs = self._fields(
            tr("Input"), tr("Its first and last angle from the ground line."), "deg", [150, 240], only
        )
        self.turns = self._fields(
            tr("Output"), tr("Its first and last angle from the ground line."), "deg", [120, 180], only, _ROCKER
        )
        self.places = self._fields(
            tr("Slider"), tr("Its first and last x, from the input's pivot."), "mm", [80, 130], only, _SLIDER
        )
        self.count = count_box(
            3, MOST_POINTS, tr("Three are met exactly, and one more for each free zero."), self.changed
        )
        spacings = [(tr("Chebyshev"), "chebyshev"), (tr("Even"), "even")]
        self.spacing = choice(spacings, tr("Chebyshev's spacing evens out the error between the points."), self.changed)
        self._add(tr("Points"), row(self.count, self.spacing), only)
        tip = tr("One pair on each line: the input in degrees, and the output in degrees or mm.")
        self.table = table_box("45\t90\n150\t127.5\n255\t150", tip, self.changed)
        self._add(None, self.table, {"pairs"})

    def _add_sizing(self) -> None:
        tip = tr("The output's two angles from the ground line, at which input and coupler are in line.")
        self.locks = self._fields(tr("Locked at"), tip, "deg", [90, 150], {"locks"})
        self.rocker = self._fields(tr("Output link"), tr("The length of the output link."), "mm", [100], {"locks"})[0]
        self.ratio = self._fields(
            tr("Time ratio"), tr("The slow stroke's time over the quick one's."), "", [1.25], {"return"}
        )[0]
        self.swing = self._fields(tr("Swing"), tr("How far the output turns."), "deg", [45], {"return"}, _ROCKER)[0]
        self.stroke = self._fields(tr("Stroke"), tr("How far the slider travels."), "mm", [100], {"return"}, _SLIDER)[0]
        self.ground = self._fields(
            tr("Ground"), tr("The distance between the fixed pivots."), "mm", [100], _KINDS, _ROCKER
        )[0]

    def _add_demands(self) -> None:
        tip = tr("A constant may be added to all its values, as by mounting its dial at another angle.")
        self.zeros = [check_box(text, tip, self.changed) for text in (tr("Input"), tr("Output"))]
        self._add(tr("Free zeros"), row(*self.zeros), _FITS)
        self._add(None, self.crank, _FITS)
        self._add(tr("Transmission"), self.transmission, _FITS)
        self._add(self.link.tick, self.link, _FITS)

    @property
    def _output(self) -> str:
        return "rocker" if self.kind.currentData() == "locks" else self.output.currentData()

    def forget(self) -> None:
        for widgets, kinds, outputs in self._rows:
            for widget in widgets:
                widget.setVisible(self.kind.currentData() in kinds and self._output in outputs)
        super().forget()

    def task(self) -> AnyFunctionTask:
        kind, slider, ground = self.kind.currentData(), self._output == "slider", self.ground.value()
        if kind == "locks":
            return LockTask(_ends(self.locks), self.rocker.value(), ground)
        if kind == "return" and slider:
            return QuickReturnTask(self.ratio.value(), stroke=self.stroke.value())
        if kind == "return":
            return QuickReturnTask(self.ratio.value(), self.swing.value(), ground_length=ground)
        if kind == "pairs":
            pairs, curve = pairs_from_table(self.table.toPlainText(), slider=slider), None
        else:
            ranges = _ends(self.x), _ends(self.inputs), _ends(self.places if slider else self.turns)
            pairs, curve = sampled_function(
                self.formula.text(), *ranges, self.count.value(), self.spacing.currentData()
            )
        free = tuple(zero for zero, tick in zip(ZEROS, self.zeros, strict=True) if tick.isChecked())
        link: Any = self.link.values()
        return FunctionTask(pairs, ground, slider, free, link, self.crank.isChecked(), self.transmission.value(), curve)

    def search(self, task: AnyFunctionTask, seed: int, progress: Progress) -> list[Generator]:
        return generate_function(task, seed=seed, progress=progress)

    def preview(self) -> None:
        super().preview()
        self.plot.hide()
        if (generator := self.chosen) and isinstance(task := self.found_for, FunctionTask):
            self.plot.setPixmap(self._picture(task, generator))
            self.plot.show()

    def _picture(self, task: FunctionTask, generator: Generator) -> Any:
        scroll_bar = self.form.style().pixelMetric(QtWidgets.QStyle.PM_ScrollBarExtent)
        ratio, width = self.form.devicePixelRatioF(), self.form.rows.geometry().width() - scroll_bar
        ink, units = self.form.palette().windowText().color().name(), pair_units(task.slider)
        with drawn(error_chart(task, generator), (width / 96, 1.9), 96 * ratio, ink, 8) as figure:
            dots = task.pairs[:, 0] / units[0], (generator.misses / units[1]).round(8)
            figure.axes[0].plot(*dots, "o", color=Role.MOVING.value, markersize=4, clip_on=False)
            pixels, size = figure.canvas.print_to_buffer()
        picture = QtGui.QPixmap.fromImage(QtGui.QImage(pixels, *size, QtGui.QImage.Format_RGBA8888).copy())
        picture.setDevicePixelRatio(ratio)
        return picture


def _ends(fields: list[QuantityField]) -> tuple[float, float]:
    return fields[0].value(), fields[1].value()
