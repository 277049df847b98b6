"""What picture scripts share: FreeCAD's window in its light theme, framing, and small image files."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCAD
import FreeCADGui
import numpy as np
from PIL import Image
from pivy import coin
from PySide import QtGui, QtWidgets

from kinematics_wb.analysis.motion import Motion
from kinematics_wb.document.examples import build_example
from tools.testing.screen import User

IMAGES = Path(__file__).parents[2] / "docs" / "images"
_SETTERS = {
    "FCText": ("SetString", str),
    "FCBool": ("SetBool", int),
    "FCInt": ("SetInt", int),
    "FCUInt": ("SetUnsigned", int),
}


class Studio:
    def __init__(self, theme: str = "FreeCAD Light") -> None:
        self.user = User()
        pack = Path(FreeCAD.getResourceDir(), "Gui", "PreferencePacks", theme, f"{theme}.cfg")
        _apply(ElementTree.parse(pack).find(".//*[@Name='BaseApp']"), FreeCAD.ParamGet("User parameter:BaseApp"))
        FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View").SetInt("AntiAliasing", 3)
        FreeCADGui.activateWorkbench("KinematicsWorkbench")
        for toolbar in self.user.window.findChildren(QtWidgets.QToolBar):
            if toolbar.objectName() in ("Structure", "Help"):
                toolbar.hide()
            self.user.window.removeToolBarBreak(toolbar)
        self.user.wait(0.5)

    def open_example(self, name: str) -> Any:
        """Close all documents, and return a new one with an example, seen from the top."""
        for open_name in FreeCAD.listDocuments():
            FreeCAD.closeDocument(open_name)
        document = FreeCAD.newDocument(name)
        build_example(name, document)
        document.recompute()
        FreeCADGui.activeView().viewTop()
        FreeCADGui.activeView().fitAll()
        self.user.wait(0.2)
        return document

    def frame_motion(self, motion: Motion, margin: float = 1.3) -> None:
        """Aim the camera so that the joints and named points stay in sight through `motion`."""
        self.user.wait(0.2)
        mechanism, view = motion.mechanism, FreeCADGui.activeView()
        spots = [(joint.bodies[1], joint.point) for joint in mechanism.joints]
        spots += [(point.body, point.point) for point in mechanism.points]
        points = np.concatenate([motion.point(*spot).position for spot in spots])
        axes = np.reshape(view.getCameraOrientation().toMatrix().A, (4, 4))[:3, :3]
        low, high = (points @ axes).min(axis=0), (points @ axes).max(axis=0)
        (width, height), camera = view.getSize(), view.getCameraNode()
        camera.position.setValue(coin.SbVec3f(*(axes @ ((low + high) / 2 + [0, 0, 2 * mechanism.size])).tolist()))
        camera.height.setValue(float(margin * max(high[1] - low[1], (high[0] - low[0]) * height / width)))

    def unfold_tree(self) -> None:
        """Show the parts in the tree, and our results."""
        for obj in FreeCAD.ActiveDocument.findObjects():
            if obj.TypeId in ("Assembly::AssemblyObject", "App::DocumentObjectGroup"):
                FreeCADGui.getDocument(obj.Document.Name).toggleTreeItem(obj, 2)

    def view_widget(self) -> Any:
        return self.user.window.findChild(QtWidgets.QMdiArea).activeSubWindow().widget()

    def grab(self, widget: Any = None) -> Image.Image:
        """Return a picture of the window, or of one of its widgets."""
        image = self.user.screenshot(widget=widget).convertToFormat(QtGui.QImage.Format_RGBA8888)
        return Image.frombytes("RGBA", (image.width(), image.height()), bytes(image.constBits())).convert("RGB")

    def save(self, name: str, widget: Any = None) -> None:
        """Write `docs/images/<name>`, with a palette to keep it small."""
        self.user.window.statusBar().clearMessage()
        self.user.wait(0.3)
        self.grab(widget).quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE).save(
            IMAGES / name, optimize=True
        )

    def save_animation(self, name: str, frames: Iterable[Image.Image], seconds: float, width: int = 720) -> None:
        """Write a GIF that lasts `seconds` and repeats."""
        scaled = [
            frame.resize((width, frame.height * width // frame.width), Image.Resampling.LANCZOS) for frame in frames
        ]
        palette = scaled[0].quantize(96, Image.Quantize.MAXCOVERAGE, kmeans=3)
        first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in scaled)
        first.save(IMAGES / name, save_all=True, append_images=rest, duration=1000 * seconds / len(scaled), loop=0)


def _apply(group: Any, parameters: Any) -> None:
    """Set the preferences that a group of a preference pack holds."""
    for entry in group:
        if entry.tag == "FCParamGroup":
            _apply(entry, parameters.GetGroup(entry.get("Name")))
        elif entry.tag in _SETTERS:
            setter, kind = _SETTERS[entry.tag]
            getattr(parameters, setter)(entry.get("Name"), kind(entry.get("Value", entry.text or "")))
