"""Opens an example in a new document."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from ..document.camera import camera_for
from ..document.examples import build_example
from .feedback import recorded


def open_example(name: str) -> None:
    document = FreeCAD.newDocument(name.replace("-", "_"))
    recorded(build_example, name, document)
    document.recompute()
    for view in FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"):
        view.setCamera(camera_for(document))
