"""Telling the user what happens: refusals, progress, and the echo in the Python console."""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Callable, Mapping
from dataclasses import fields, is_dataclass
from typing import Any, TypeVar

import FreeCAD
import FreeCADGui
import numpy as np
from PySide import QtCore, QtWidgets

from ..messages import InputError, tr
from ..packages import refusing_without_packages

Value = TypeVar("Value")
_STEPS = 1000
_PATIENCE, _BREATH = 0.8, 0.03
"""Seconds before progress is shown, and between its updates."""


class Cancelled(BaseException):
    """The user pressed Cancel. Like an interrupt, it passes every `except Exception` on its way out."""


def tell(message: str, is_good: bool = False) -> None:
    """Show one sentence in a box that does not block the program."""
    sign = QtWidgets.QMessageBox.Information if is_good else QtWidgets.QMessageBox.Warning
    box = QtWidgets.QMessageBox(sign, tr("Kinematics"), message, QtWidgets.QMessageBox.Ok, FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.open()


def guarded(action: Callable[[], Any], show: Callable[[str], None] = tell) -> Callable[..., bool]:
    """Return a slot that runs `action`, shows a refusal as its sentence, and says whether it got through."""

    def slot(*_signal_arguments: Any) -> bool:
        try:
            with refusing_without_packages():
                action()
        except InputError as error:
            show(str(error))
            return False
        except Cancelled:
            return False
        return True

    return slot


def with_progress(title: str, work: Callable[[Callable[[float], None]], Value], threaded: bool = False) -> Value:
    """Return `work(report)`, with a progress bar if it takes long. Cancel raises `Cancelled`, also from `report`.

    `work` calls `report(fraction)` often, which keeps the window alive. Work that touches no FreeCAD object may
    be `threaded` instead, and then need not report at all.
    """
    dialog = QtWidgets.QProgressDialog(title, tr("Cancel"), 0, 0, FreeCADGui.getMainWindow())
    dialog.setWindowTitle(tr("Kinematics"))
    dialog.setWindowModality(QtCore.Qt.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.setAttribute(QtCore.Qt.WA_ShowWithoutActivating)
    was_active = QtWidgets.QApplication.activeWindow()
    next_update = time.monotonic() + _PATIENCE

    def show(fraction: float | None) -> None:
        nonlocal next_update
        if time.monotonic() < next_update:
            return
        dialog.show()
        if fraction is not None:
            dialog.setMaximum(_STEPS)
            dialog.setValue(round(_STEPS * fraction))
        QtWidgets.QApplication.processEvents()
        next_update = time.monotonic() + _BREATH
        if dialog.wasCanceled():
            raise Cancelled

    try:
        return _in_thread(work, show) if threaded else work(show)
    finally:
        if dialog.isVisible() and was_active and QtWidgets.QApplication.activeWindow():
            was_active.activateWindow()
        dialog.reset()
        dialog.hide()
        dialog.deleteLater()


def _in_thread(work: Callable[[Callable[[float], None]], Value], show: Callable[[float | None], None]) -> Value:
    state: dict[str, Any] = {}

    def report(fraction: float) -> None:
        state["fraction"] = fraction
        if "abandoned" in state:
            raise Cancelled

    def run() -> None:
        try:
            state["value"] = work(report)
        except BaseException as error:
            state["error"] = error

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    try:
        while thread.is_alive():
            show(state.get("fraction"))
            thread.join(_BREATH)
    finally:
        state["abandoned"] = True
    if "error" in state:
        raise state["error"]
    return state["value"]


def recorded(function: Callable[..., Value], *arguments: Any, **options: Any) -> Value:
    """Call `function` through the Python console, so that macros record it.

    Arguments are plain data, arrays, dataclasses of these, placements, documents or their objects.
    """
    imports: dict[str, None] = {"import FreeCAD as App": None}
    call = _call(function, arguments, options, imports)
    for line in imports:
        FreeCADGui.doCommand(line)
    FreeCADGui.doCommand(f"result = {call}")
    return vars(sys.modules["__main__"])["result"]


def _call(function: Any, arguments: Any, options: Mapping[str, Any], imports: dict[str, None]) -> str:
    owner = getattr(function, "__self__", function)
    imports[f"from {owner.__module__} import {owner.__name__}"] = None
    name = owner.__name__ if owner is function else f"{owner.__name__}.{function.__name__}"
    texts = [_source(value, imports) for value in arguments]
    texts += [f"{key}={_source(value, imports)}" for key, value in options.items()]
    return f"{name}({', '.join(texts)})"


def _source(value: Any, imports: dict[str, None]) -> str:
    """Return the Python text that makes `value` again."""
    if isinstance(value, np.ndarray | np.generic):
        return _source(value.tolist(), imports)
    if isinstance(value, FreeCAD.Document):
        return f"App.getDocument({value.Name!r})"
    if isinstance(value, FreeCAD.DocumentObject):
        return f"{_source(value.Document, imports)}.getObject({value.Name!r})"
    if isinstance(value, FreeCAD.Vector):
        return f"App.Vector{tuple(value)}"
    if isinstance(value, FreeCAD.Placement):
        return f"App.Placement({_source(value.Base, imports)}, App.Rotation{value.Rotation.Q})"
    if is_dataclass(value):
        given = [field for field in fields(value) if field.init and getattr(value, field.name) is not field.default]
        return _call(type(value), (), {field.name: getattr(value, field.name) for field in given}, imports)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_source(key, imports)}: {_source(value[key], imports)}" for key in value) + "}"
    if isinstance(value, list | tuple):
        texts = ", ".join(_source(item, imports) for item in value)
        return f"[{texts}]" if isinstance(value, list) else f"({texts}{',' * (len(value) == 1)})"
    return f"float('{value}')" if isinstance(value, float) and not np.isfinite(value) else repr(value)
