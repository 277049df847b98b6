"""What the panels for poses and for designing on them share."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from PySide import QtCore

from ..document.undo import undo_step
from .panel import Panel


class PoseSetPanel(Panel):
    """A panel that keeps up with a set of `poses`. Each of its edits is an undo step of its own."""

    has_ok = False

    def __init__(self, title: str, icon_name: str, poses: Any) -> None:
        super().__init__(title, icon_name)
        self.poses, self._name = poses, poses.Name
        self._timer = QtCore.QTimer(singleShot=True, interval=50)
        self._timer.timeout.connect(self._catch_up)

    def reload(self) -> None:
        """Show the poses as they are now."""

    def closed(self) -> None:
        self._timer.stop()

    @contextmanager
    def edit(self, title: str) -> Iterator[None]:
        try:
            with undo_step(self.document, title):
                yield
        finally:
            self._timer.stop()
        self.reload()

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name == "Shape" and obj == self.poses:
            self._timer.start()

    def slotUndoDocument(self, document: Any) -> None:
        self._timer.start()

    slotRedoDocument = slotDeletedObject = slotUndoDocument

    def _catch_up(self) -> None:
        if self.document.getObject(self._name) is None:
            self.close()
        else:
            self.form.slot(self.reload)()
