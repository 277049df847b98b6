"""What the panels for poses and for designing on them share."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore

from ..document.undo import undo_step
from .panel import Panel


@contextmanager
def silently(widget: Any) -> Iterator[None]:
    """Change `widget` without its signals. Qt's own blocker is no context manager in PySide 2."""
    was_blocked = widget.blockSignals(True)
    try:
        yield
    finally:
        widget.blockSignals(was_blocked)


class _Watcher(QtCore.QTimer):
    """Times out soon after a set of poses was redrawn or an object deleted, and after an undo or a redo."""

    def __init__(self, poses: Any) -> None:
        super().__init__(singleShot=True, interval=50)
        self._poses = poses

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in ("Shape", "Status") and obj == self._poses:
            self.start()

    def slotUndoDocument(self, document: Any) -> None:
        self.start()

    slotRedoDocument = slotDeletedObject = slotUndoDocument


class PoseSetPanel(Panel):
    """A panel that keeps up with a set of `poses`. Each of its edits is an undo step of its own."""

    has_ok = False

    def __init__(self, title: str, icon_name: str, poses: Any) -> None:
        super().__init__(title, icon_name)
        if not hasattr(FreeCADGui.activeView(), "getCameraNode"):  # a spreadsheet may be in front
            FreeCADGui.activateView("Gui::View3DInventor", True)
        self.poses, self._name = poses, poses.Name
        self._changes = _Watcher(poses)
        self._changes.timeout.connect(self._catch_up)

    def reload(self) -> None:
        """Show the poses as they are now."""

    def opened(self) -> None:
        FreeCAD.addDocumentObserver(self._changes)

    def closed(self) -> None:
        FreeCAD.removeDocumentObserver(self._changes)
        self._changes.stop()

    @contextmanager
    def edit(self, title: str) -> Iterator[None]:
        try:
            with undo_step(self.document, title):
                yield
        finally:
            self._changes.stop()
        self.reload()

    def _catch_up(self) -> None:
        if self.document.getObject(self._name) is None:
            self.close()
        else:
            self.form.slot(self.reload)()
