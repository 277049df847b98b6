"""Keeps a document sound while the player has its parts out of place."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any

import FreeCAD
from PySide import QtCore

from ..document.motion_results import AssemblyResult
from ..document.named import NamedPoint, NamedPose
from ..document.study import MotionStudy
from .player import Player

_HARMLESS = {"Visibility", "Label2", "Status"}
_SETTLE_MILLISECONDS = 50


class DocumentGuard:
    """Puts the parts back before the document is saved or its assembly edited, and calls `reload` after an edit.

    Results that were saved for the document's own pose are kept out of sight until `stop`.
    """

    def __init__(self, player: Player, reload: Callable[[], bool]) -> None:
        self.player, self._reload, self._document = player, reload, player.reading.assembly.Document
        self.is_waiting = False
        """True from an edit until the reload: the player's reading is out of date."""
        self._hidden: dict[str, int] = {}
        self._timer = QtCore.QTimer(singleShot=True, interval=_SETTLE_MILLISECONDS)
        self._timer.timeout.connect(self._catch_up)
        self._survey()
        FreeCAD.addDocumentObserver(self)

    def stop(self) -> None:
        FreeCAD.removeDocumentObserver(self)
        self._timer.stop()
        for name, child in self._hidden.items():
            if (obj := self._document.getObject(name)) and obj.Visibility:
                obj.ViewObject.SwitchNode.whichChild = child

    @contextmanager
    def editing(self, step: AbstractContextManager[None]) -> Iterator[None]:
        """Run an undo `step` on the document's own pose, and reload at once."""
        self._step_aside()
        try:
            with step:
                yield
        finally:
            self._catch_up()

    def slotStartSaveDocument(self, document: Any, path: str) -> None:
        if not self.is_waiting:
            self.player.stage.restore()

    def slotFinishSaveDocument(self, document: Any, path: str) -> None:
        if not self.is_waiting:
            self.player.show()

    def slotBeforeChangeObject(self, obj: Any, name: str) -> None:
        if not self.player.stage.is_placing and name not in _HARMLESS:
            self.slotDeletedObject(obj)

    def slotDeletedObject(self, obj: Any) -> None:
        if obj.FullName in self._watched or any(kind.owns(obj) for kind in (NamedPoint, NamedPose, MotionStudy)):
            self._step_aside()
            self._timer.start()

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        if document == self._document:
            self._step_aside()
            self._timer.start()

    def _step_aside(self) -> None:
        if not self.is_waiting:
            self.is_waiting, self._was_playing = True, self.player.is_playing
            self.player.leave()

    def _catch_up(self) -> None:
        if self._document.Recomputing or QtCore.QCoreApplication.instance().mouseButtons() != QtCore.Qt.NoButton:
            self._timer.start()  # a part is still being dragged
            return
        self._timer.stop()
        self.is_waiting = False
        if self._reload():
            self._survey()
            if self._was_playing:
                self.player.play()

    def _survey(self) -> None:
        assembly = self.player.reading.assembly
        self._watched = {obj.FullName for obj in (assembly, *assembly.OutListRecursive)}
        for obj in [part for result in AssemblyResult.of(assembly) for part in (result, *result.Labels)]:
            switch = obj.ViewObject.SwitchNode.whichChild
            if switch.getValue() >= 0:
                self._hidden[obj.Name] = switch.getValue()
                switch.setValue(-1)
