"""Marks results stale when a part is moved or deleted.

A recompute alone would miss both: dragging leaves nothing to recompute, and a broken joint stops it short of us.
"""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD

from ..messages import tr
from .shapes import LABEL_TYPE


class _PoseObserver:
    """Only moves within an undo step count, which leaves out the player's. Undo takes the mark back too."""

    def __init__(self) -> None:
        self._seen: set[str] = set()

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name == "Placement" and obj.Document.HasPendingTransaction and obj.FullName not in self._seen:
            self._seen.add(obj.FullName)
            _mark_users(obj, tr("Out of date: a part was moved. Recompute the document."))

    def slotDeletedObject(self, obj: Any) -> None:
        if obj.TypeId != LABEL_TYPE:
            _mark_users(obj, tr("Out of date: {label!r} was deleted. Recompute the document.", label=obj.Label))

    def slotOpenTransaction(self, document: Any, title: str) -> None:
        self._seen.clear()


def _mark_users(obj: Any, status: str) -> None:
    if obj.Document.Transacting or obj.Document.Recomputing:
        return
    for user in obj.InListRecursive:
        if getattr(getattr(user, "Proxy", None), "follows_pose", False):
            user.Status = status
            user.touch()


@cache
def watch_poses() -> None:
    """Start watching, once."""
    FreeCAD.addDocumentObserver(_PoseObserver())
