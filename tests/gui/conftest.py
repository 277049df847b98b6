"""These tests run inside FreeCAD's main window, on a virtual screen."""

import sys

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtWidgets

from tools.testing.screen import User


@pytest.fixture(scope="session")
def user():
    """The cube and smooth edges are slow to draw without a graphics card."""
    view = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    view.SetBool("ShowNaviCube", False)
    view.SetInt("AntiAliasing", 0)
    return User()


@pytest.fixture(autouse=True)
def tidy_window(user):
    """Leave no panel, selection or document behind, and print the Report view, so that a traceback there counts."""
    yield
    user.wait()
    if FreeCADGui.Control.activeDialog():
        FreeCADGui.Control.activeTaskDialog().reject()
        user.wait()
        FreeCADGui.Control.closeDialog()
    FreeCADGui.Selection.clearSelection()
    for name in FreeCAD.listDocuments():
        if name in FreeCAD.listDocuments():
            FreeCAD.closeDocument(name)
    user.wait()
    report_view = user.window.findChild(QtWidgets.QTextEdit, "Report view")
    print(report_view.toPlainText(), file=sys.stderr, end="")
    report_view.clear()
