"""Following FreeCAD's language while it runs."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import FreeCADGui
from PySide import QtCore


class LanguageWatcher(QtCore.QObject):
    """Calls `changed` just before the main window rewords its menus."""

    def __init__(self, changed: Callable[[], None]) -> None:
        window = FreeCADGui.getMainWindow()
        super().__init__(window)
        self._changed = changed
        window.installEventFilter(self)

    def eventFilter(self, _window: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.LanguageChange:
            self._changed()
        return False

    def catch_up(self) -> None:
        """Go through a change of language that came before this watcher did."""
        QtCore.QCoreApplication.postEvent(self.parent(), QtCore.QEvent(QtCore.QEvent.LanguageChange))
