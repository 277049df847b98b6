"""The widgets for one drive, or one hold, of a step."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from PySide import QtWidgets

from ..analysis.drives import Drive, Formula, Ramp, Table
from ..analysis.profiles import PROFILES
from ..messages import tr
from ..model.files.header import Column
from ..model.files.table import parse_table
from ..model.files.text import read_text
from ..model.joints import Coordinate
from ..model.mechanism import Mechanism
from ..model.units import inner_unit
from .feedback import guarded
from .fields import QuantityField, button, choice, refill, row, unit_of


def profile_choice(current: str, slot: Callable[..., Any]) -> Any:
    """Return a combo box of the drive profiles."""
    box = choice([], tr("How the motion speeds up and slows down."), slot)
    titles = {
        "linear": tr("linear"),
        "harmonic": tr("harmonic"),
        "cycloidal": tr("cycloidal"),
        "triangular": tr("triangular"),
        "trapezoid": tr("trapezoid"),
        "smooth-trapezoid": tr("smooth trapezoid"),
        "quintic-dwell": tr("quintic dwell"),
        "quintic": tr("quintic"),
        "octic": tr("octic"),
    }
    refill(box, [(titles.get(name, name), name) for name in PROFILES], current)
    return box


class DriveEditor(QtWidgets.QWidget):
    """Edits `drive`; a joint's bare name stands for holding it."""

    def __init__(
        self, mechanism: Mechanism, joints: Sequence[str], drive: Drive | str, changed: Callable[..., Any]
    ) -> None:
        super().__init__()
        self._mechanism, self._changed = mechanism, changed
        name = drive if isinstance(drive, str) else drive.joint
        self.joint = choice([], tr("The joint to drive or hold."), self._start_afresh)
        refill(self.joint, [(each, each) for each in dict.fromkeys([*joints, name])], name)
        self.kind = choice([], tr("What the joint does."), self._start_afresh)
        refill(self.kind, [(text, kind) for kind, text in _kinds().items()], _kind_of(drive))
        self.remove_button = button("", tr("Remove this drive"), lambda: None, "Remove")
        self._details = QtWidgets.QWidget()
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 4)
        layout.setSpacing(3)
        layout.addWidget(row(self.joint, self.kind, self.remove_button))
        layout.addWidget(self._details)
        self._show(drive)

    def value(self) -> Drive | str:
        """Return the drive, or the name of the joint to hold."""
        name, kind = self.joint.currentData(), self.kind.currentData()
        if kind == "hold":
            return name
        if kind == "formula":
            return Formula(name, self.formula.text(), in_radians=self._in_radians)
        if kind == "table":
            columns = [
                Column("time", "time", ("t",)),
                Column("value", self._measure, (name, "angle", "length", "position")),
            ]
            table = parse_table(self.table.toPlainText(), columns)
            return Table(name, tuple(table["time"]), tuple(self._unit * table["value"]))
        numbers = {key: field.value() for key, field in self.fields.items()}
        return Ramp(name, **numbers, profile=self.profile.currentData())

    def _show(self, drive: Drive | str) -> None:
        self.fields: dict[str, QuantityField] = {}
        widgets = []
        if not isinstance(drive, str):
            coordinate = self._mechanism.coordinate(drive.joint)
            self._unit, self._measure = inner_unit(coordinate), "angle" if coordinate.is_angle else "length"
            makers: dict[type, Any] = {Ramp: self._ramp, Formula: self._formula, Table: self._table}
            widgets = makers[type(drive)](drive, coordinate)
        details = row(*widgets)
        self.layout().replaceWidget(self._details, details)
        self._details.hide()
        self._details.deleteLater()
        self._details = details
        details.setVisible(bool(widgets))

    def _ramp(self, ramp: Ramp, coordinate: Coordinate) -> list[Any]:
        for key, tip in (("start", tr("From")), ("end", tr("To")), ("travel", tr("By"))):
            if getattr(ramp, key) is not None:
                self.fields[key] = QuantityField(unit_of(coordinate), getattr(ramp, key), tip=tip)
                self.fields[key].changed.connect(self._changed)
        self.profile = profile_choice(ramp.profile, self._changed)
        return [*self.fields.values(), self.profile]

    def _formula(self, formula: Formula, _coordinate: Coordinate) -> list[Any]:
        self.formula, self._in_radians = QtWidgets.QLineEdit(formula.text), formula.in_radians
        in_radians = tr("A formula of the time t in seconds, which gives radians or millimetres.")
        in_degrees = tr("A formula of the time t in seconds, which gives degrees or millimetres: 30*sin(2*pi*t).")
        self.formula.setToolTip(in_radians if formula.in_radians else in_degrees)
        self.formula.editingFinished.connect(self._changed)
        return [self.formula]

    def _table(self, table: Table, _coordinate: Coordinate) -> list[Any]:
        lines = [
            f"{time:.12g}; {value / self._unit:.12g}" for time, value in zip(table.times, table.values, strict=True)
        ]
        self.table = QtWidgets.QPlainTextEdit("\n".join(["time; value", *lines]))
        self.table.setToolTip(tr("Times in seconds, and values in degrees or millimetres. Paste from a spreadsheet."))
        self.table.setFixedHeight(6 * self.fontMetrics().lineSpacing())
        self.table.setTabChangesFocus(True)
        self.apply_button = button(tr("Apply"), tr("Runs the table as it is now."), self._changed)
        self.open_button = button(tr("Open…"), tr("Reads the table from a CSV file."), self._open_table)
        buttons = row(self.open_button, self.apply_button)
        buttons.layout().setDirection(QtWidgets.QBoxLayout.TopToBottom)
        return [self.table, buttons]

    def _open_table(self) -> None:
        path, _ = QtWidgets.QFileDialog.getOpenFileName(self, tr("Open a table"), "", tr("Tables (*.csv *.tsv *.txt)"))
        if path and guarded(lambda: self.table.setPlainText(read_text(path)))():
            self._changed()

    def _start_afresh(self) -> None:
        self._show(first_drive(self._mechanism, self.joint.currentData(), self.kind.currentData()))
        self._changed()


def first_drive(mechanism: Mechanism, name: str, kind: str) -> Drive | str:
    """Return a small drive of some `kind`, for the user to change."""
    if kind == "hold":
        return name
    coordinate = mechanism.coordinate(name)
    here, unit = coordinate.value, inner_unit(coordinate)
    travel = 30 * unit if coordinate.is_angle else float(f"{mechanism.size / 10:.1g}")
    drives: dict[str, Drive] = {
        "sweep": Ramp(name),
        "by": Ramp(name, travel=travel),
        "to": Ramp(name, end=here + travel),
        "between": Ramp(name, here, here + travel),
        "formula": Formula(name, f"{round(here / unit, 9) + 0.0:.12g} + {travel / unit:.6g}*sin(2*pi*t)"),
        "table": Table(name, (0, 0.5, 1), (here, here + travel, here)),
    }
    return drives[kind]


def _kinds() -> dict[str, str]:
    return {
        "sweep": tr("whole range"),
        "by": tr("by"),
        "to": tr("to"),
        "between": tr("from, to"),
        "formula": tr("formula"),
        "table": tr("table"),
        "hold": tr("hold"),
    }


def _kind_of(drive: Drive | str) -> str:
    if not isinstance(drive, Ramp):
        return {str: "hold", Formula: "formula", Table: "table"}[type(drive)]
    if drive.is_sweep:
        return "sweep"
    return "between" if drive.start is not None else "to" if drive.travel is None else "by"
