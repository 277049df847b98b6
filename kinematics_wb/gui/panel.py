"""The base of our task panels."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, ClassVar, Self

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui, QtWidgets

from ..document.undo import undo_step
from ..messages import InputError, tr
from ..reporting.drawing import Role
from .feedback import guarded
from .fields import icon, paragraph
from .layer import Layer

_WIDTH, _MARGINS = 24, 4
"""In heights of a line of text: the least width of the dock, and what its frame and scroll bar take."""


class Form(QtWidgets.QWidget):
    """`rows` of labelled widgets, and below them a place for one message."""

    def __init__(self) -> None:
        super().__init__()
        self.rows = QtWidgets.QFormLayout()
        self.rows.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
        self.message = paragraph()
        self.message.hide()
        layout = QtWidgets.QVBoxLayout(self)
        layout.addLayout(self.rows)
        layout.addWidget(self.message)

    def say(self, message: str, role: Role = Role.WARNING) -> None:
        """Show a message, or none if it is empty."""
        colour = QtGui.QColor(role.value)
        tint = f"rgba({colour.red()}, {colour.green()}, {colour.blue()}, 36)"
        self.message.setStyleSheet(
            f"QLabel {{ border-left: 3px solid {role.value}; background: {tint}; padding: 5px }}"
        )
        self.message.setText(message)
        self.message.setVisible(bool(message))

    def slot(self, action: Callable[[], Any]) -> Callable[..., bool]:
        """Return a slot that clears the message, runs `action`, and shows a refusal here."""

        def afresh() -> None:
            self.say("")
            action()

        return guarded(afresh, lambda message: self.say(message, Role.BAD))


class Panel:
    """A task panel: fill `form.rows`, and preview with `layer.show(drawing)`. OK runs `apply` as one undo step.

    A constructor may refuse with `InputError`. Start whatever needs stopping in `opened`, and stop it in `closed`,
    which runs exactly once: on OK, on Cancel, when another of our panels opens, and before the document closes.
    """

    current: ClassVar[Panel | None] = None
    has_ok: ClassVar[bool] = True
    """Without it, the panel has only a Close button."""

    def __init__(self, title: str, icon_name: str) -> None:
        self.title, self.document = title, FreeCAD.ActiveDocument
        self._form = Form()
        self.form.setWindowTitle(title)
        self.form.setWindowIcon(icon(icon_name))
        self.layer = Layer(self.document)

    @property
    def form(self) -> Form:
        return self._form

    @form.setter
    def form(self, _nothing: None) -> None:
        """FreeCAD clears this whoever closes the task. We keep the widgets, which Qt still uses for a moment."""
        self._finish()

    @classmethod
    def launch(cls, *arguments: Any, **options: Any) -> Self:
        """Make the panel and show it, in place of any other of ours. This is a command's target."""
        if Panel.current:
            Panel.current.close()
        if FreeCADGui.Control.activeDialog():
            raise InputError(tr("Another task is open in the Tasks panel. Finish it first."))
        panel = cls(*arguments, **options)
        Panel.current = panel
        FreeCADGui.addDocumentObserver(panel)
        FreeCADGui.Control.showDialog(panel)
        panel.widen_dock()
        try:
            panel.opened()
        except BaseException:
            panel.close()
            raise
        return panel

    def opened(self) -> None:
        """Start watching and previewing."""

    def apply(self) -> None:
        """Edit the document. An `InputError` undoes the edits and keeps the panel open, showing its sentence."""

    def closed(self) -> None:
        """Stop watching, and put back whatever a preview moved."""

    def widen_dock(self) -> None:
        """Give the Tasks panel room for the form; FreeCAD starts with it narrower than a row of fields."""
        window = FreeCADGui.getMainWindow()
        dock, line = window.findChild(QtWidgets.QDockWidget, "Tasks"), window.fontMetrics().height()
        width = min(max(_WIDTH * line, self.form.minimumSizeHint().width() + _MARGINS * line), window.width() // 3)
        if dock is not None and dock.parent() == window and dock.width() < width:
            window.resizeDocks([dock], [width], QtCore.Qt.Horizontal)

    def close(self) -> None:
        if Panel.current is self:
            try:
                self._finish()
            finally:
                FreeCADGui.Control.closeDialog()

    def _finish(self) -> None:
        if Panel.current is self:
            Panel.current = None
            FreeCADGui.removeDocumentObserver(self)
            try:
                self.closed()
            finally:
                self.layer.remove()

    def getStandardButtons(self) -> Any:
        box = QtWidgets.QDialogButtonBox
        buttons = box.Ok | box.Cancel if self.has_ok else box.Close
        return buttons if QtCore.qVersion() >= "6" else int(buttons)

    def accept(self) -> bool:
        if self.form.slot(self._apply_as_one_step)():
            self.close()
        return False

    def reject(self) -> bool:
        self.close()
        return False

    def slotDeletedDocument(self, window: Any) -> None:
        if window.Document == self.document:
            self.close()

    def _apply_as_one_step(self) -> None:
        with undo_step(self.document, self.title):
            self.apply()
