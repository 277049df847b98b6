"""Small widgets that behave like FreeCAD's own."""

from __future__ import annotations

import html
import math
import re
from collections.abc import Callable, Iterable
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtWidgets

from ..document.result_view import icon_path
from ..messages import tr
from ..model.joints import Coordinate


class QuantityField(QtWidgets.QAbstractSpinBox):
    """A number in the user's unit system. It takes `10,5`, `1 in + 2 mm` and `Spreadsheet.width / 2`.

    `unit` is any that FreeCAD knows. Values are in that unit, but in radians for `deg`, as they are inside.
    FreeCAD's own box reads 10,5 as 105 in English, and destroying one made from Python can crash PySide 6.
    """

    changed = QtCore.Signal(float)

    def __init__(
        self, unit: str, value: float = 0.0, minimum: float = -1e12, maximum: float = 1e12, tip: str = ""
    ) -> None:
        super().__init__()
        self.unit, self._bounds = unit, (minimum, maximum)
        self.setToolTip(tip)
        self.setSizePolicy(QtWidgets.QSizePolicy.Expanding, QtWidgets.QSizePolicy.Fixed)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("-000.00 mm") + 2 * self.fontMetrics().height())
        self.set_value(value)
        self.editingFinished.connect(self._read_text)

    def value(self) -> float:
        self._read_text()
        return self._value

    def set_value(self, value: float) -> None:
        """Show `value` without emitting `changed`."""
        self._value, self._text = float(value), quantity_text(value, self.unit)
        if self.text() != self._text:
            self.findChild(QtWidgets.QLineEdit).setText(self._text)

    def is_being_typed_in(self) -> bool:
        return self.text() != self._text

    def stepEnabled(self) -> Any:
        return self.StepEnabledFlag.StepUpEnabled | self.StepEnabledFlag.StepDownEnabled

    def stepBy(self, steps: int) -> None:
        self._change_to(self.value() + steps * self._shown_unit())

    def keyPressEvent(self, event: Any) -> None:
        super().keyPressEvent(event)
        if event.key() in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter):
            event.accept()  # or the task panel would take it for OK

    def _shown_unit(self) -> float:
        """Return the value of the unit on show, which is also that of a number typed without one."""
        return _quantity(self._value or 1, self.unit).getUserPreferred()[1] / _quantity(1, self.unit).Value

    def _read_text(self) -> None:
        if not self.is_being_typed_in():
            return
        typed, one = _parsed(self.text()), _quantity(1, self.unit)
        if typed is not None and typed.Unit == one.Unit:
            self._change_to(typed.Value / one.Value)
        elif typed is not None and typed.Unit == FreeCAD.Units.Unit():
            self._change_to(typed.Value * self._shown_unit())
        else:
            hint = tr("{text!r} is not a value like {example}.", text=self.text(), example=self._text)
            QtWidgets.QToolTip.showText(self.mapToGlobal(self.rect().bottomLeft()), html.escape(hint), self)
            self.set_value(self._value)

    def _change_to(self, value: float) -> None:
        self.set_value(min(max(value, self._bounds[0]), self._bounds[1]))
        self.changed.emit(self._value)


def _parsed(text: str) -> Any:
    """Return the finite quantity that FreeCAD makes of `text`, or None."""
    text = re.sub(r",(?=\d)", ".", text.strip().removeprefix("="))
    context = next(iter(getattr(FreeCAD.ActiveDocument, "Objects", ())), FreeCAD.DocumentObject)
    for parse in (FreeCAD.Units.parseQuantity, context.evalExpression):
        try:
            quantity = FreeCAD.Units.Quantity(parse(text))
        except Exception:  # FreeCAD's two parsers raise errors of many kinds
            continue
        return quantity if text and math.isfinite(quantity.Value) else None
    return None


def _quantity(value: float, unit: str) -> Any:
    number = math.degrees(value) if unit == "deg" else float(value)
    return FreeCAD.Units.Quantity(f"1 {unit}") * (round(number, 9) + 0.0)


def unit_of(coordinate: Coordinate) -> str:
    """Return the unit of a field for `coordinate`."""
    return "deg" if coordinate.is_angle else "mm"


def quantity_text(value: float, unit: str) -> str:
    """Return `value`, as a `QuantityField` of `unit` has it, in the user's unit system."""
    return _quantity(value, unit).UserString


def icon(name: str) -> Any:
    """Return one of our icons. FreeCAD draws it, for Qt may lack its plug-in for SVG."""
    return FreeCADGui.getIcon(icon_path(name))


def button(text: str, tip: str, slot: Callable[..., Any], icon_name: str = "") -> Any:
    """Return a push button, or a flat one with only an icon if there is no `text`."""
    widget = QtWidgets.QPushButton(text) if text else QtWidgets.QToolButton()
    widget.setAutoDefault(False) if text else widget.setAutoRaise(True)
    widget.setToolTip(tip)
    widget.setAccessibleName(text or tip)
    if icon_name:
        widget.setIcon(icon(icon_name))
    widget.clicked.connect(lambda *_: slot())
    return widget


def check_box(text: str, tip: str, slot: Callable[..., Any], checked: bool = False) -> Any:
    widget = QtWidgets.QCheckBox(text)
    widget.setToolTip(tip)
    widget.setChecked(checked)
    widget.toggled.connect(lambda *_: slot())
    return widget


def choice(options: Iterable[tuple[str, Any]], tip: str, slot: Callable[..., Any]) -> Any:
    """Return a combo box of (text, data) `options`. `slot` runs when the user, not the program, picks one."""
    widget = QtWidgets.QComboBox()
    widget.setToolTip(tip)
    widget.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    widget.setMinimumContentsLength(6)
    refill(widget, options)
    widget.activated.connect(lambda *_: slot())
    return widget


def refill(combo: Any, options: Iterable[tuple[str, Any]], current: Any = None) -> None:
    """Replace a combo box's options, and show the one whose data is `current`, or else the one that it showed."""
    wanted = combo.currentData() if current is None else current
    combo.clear()
    for text, data in options:
        combo.addItem(text, data)
    combo.setCurrentIndex(max(combo.findData(wanted), 0))


def paragraph(text: str = "") -> Any:
    """Return a label that wraps, and never takes a part's name for markup."""
    label = QtWidgets.QLabel(text)
    label.setWordWrap(True)
    label.setTextFormat(QtCore.Qt.PlainText)
    return label


def row(*widgets: Any) -> Any:
    """Return `widgets` side by side, as one widget."""
    holder = QtWidgets.QWidget()
    layout = QtWidgets.QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget)
    return holder


def fit_height(view: Any, most_rows: int) -> None:
    """Make a list as high as its rows, up to `most_rows` of them, and hide it while it is empty."""
    view.setVisible(view.count() > 0)
    view.setFixedHeight(min(view.count(), most_rows) * view.sizeHintForRow(0) + 2 * view.frameWidth() + 4)


def pointer_of(event: Any) -> QtCore.QPointF:
    """Return where the pointer of a mouse `event` is in its widget, in Qt 5 and 6."""
    return event.position() if hasattr(event, "position") else event.localPos()
