"""How our objects look and behave in the tree. Files store this module's and class's names."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCAD

ICONS = Path(__file__).parents[2] / "icons"


def icon_path(name: str) -> str:
    """Return the file of one of our icons."""
    return str(ICONS / f"{name}.svg")


class ResultView:
    """The view provider of every `Stored` object."""

    def attach(self, view: Any) -> None:
        self.view = view

    def getIcon(self) -> str:
        obj = self.view.Object
        return icon_path("Stale" if getattr(obj, "Status", "") else getattr(obj.Proxy, "icon", "Kinematics"))

    def claimChildren(self) -> list[Any]:
        return list(getattr(self.view.Object, "Labels", ()))

    def updateData(self, obj: Any, name: str) -> None:
        if name == "Status":
            obj.ViewObject.signalChangeIcon()

    def onChanged(self, view: Any, name: str) -> None:
        if name == "Visibility" and "Restore" not in view.Object.State:
            for label in getattr(view.Object, "Labels", ()):
                label.Visibility = view.Visibility

    def onDelete(self, view: Any, elements: Any) -> bool:
        for label in self.claimChildren():
            label.Document.removeObject(label.Name)
        return True

    def doubleClicked(self, view: Any) -> bool:
        command = view.Object.Proxy.command
        if command:
            FreeCAD.Gui.runCommand(command)
        return bool(command)

    def dumps(self) -> None:
        """Proxies keep no state."""

    def loads(self, state: None) -> None:
        """Proxies keep no state."""
