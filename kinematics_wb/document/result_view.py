"""How our objects look and behave in the tree. Files store this module's and class's names."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCAD

ICONS = next(folder / "icons" for folder in Path(__file__).parents[1:3] if (folder / "icons").is_dir())
"""Beside the package in an add-on, and inside it in a wheel."""


def icon_path(name: str) -> str:
    """Return the file of one of our icons."""
    return str(ICONS / f"{name}.svg")


def children_of(obj: Any) -> list[Any]:
    """Return what one of our objects owns: its `Members` and its `Labels`."""
    return [*getattr(obj, "Members", ()), *getattr(obj, "Labels", ())]


def is_shared(child: Any, owner: Any) -> bool:
    """Say whether another object owns `child` too, as after copying an object without what it owns."""
    return any(other != owner and child in children_of(other) for other in child.InList)


def remove_children(obj: Any) -> None:
    for child in children_of(obj):
        if not is_shared(child, obj):
            remove_children(child)
            child.Document.removeObject(child.Name)


class ResultView:
    """The view provider of every `Stored` object."""

    def attach(self, view: Any) -> None:
        self.view = view
        if not hasattr(view.Object, "Shape"):
            from pivy import coin

            view.addDisplayMode(coin.SoGroup(), "Default")  # or the tree would grey it out

    def getDisplayModes(self, view: Any) -> list[str]:
        return [] if hasattr(view.Object, "Shape") else ["Default"]

    def getIcon(self) -> str:
        obj = self.view.Object
        return icon_path("Stale" if getattr(obj, "Status", "") else getattr(obj.Proxy, "icon", "Kinematics"))

    def claimChildren(self) -> list[Any]:
        return children_of(self.view.Object)

    def updateData(self, obj: Any, name: str) -> None:
        if name == "Status":
            obj.ViewObject.signalChangeIcon()

    def onChanged(self, view: Any, name: str) -> None:
        if name == "Visibility" and "Restore" not in view.Object.State:
            for child in children_of(view.Object):
                child.Visibility = view.Visibility

    def onDelete(self, view: Any, elements: Any) -> bool:
        remove_children(view.Object)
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
