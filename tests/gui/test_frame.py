"""The workbench and the parts that its tools are made of."""

import importlib
import math
import sys
import time

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from PySide import QtCore, QtWidgets

from kinematics_wb.document.result_view import ICONS
from kinematics_wb.gui.feedback import Cancelled, with_progress
from kinematics_wb.gui.fields import QuantityField
from kinematics_wb.gui.layer import Layer
from kinematics_wb.gui.panel import Panel
from kinematics_wb.gui.preferences import preference, set_preference
from kinematics_wb.gui.preferences_page import PreferencesPage
from kinematics_wb.messages import InputError, tr
from kinematics_wb.reporting.drawing import Arrow, Drawing, Marker, Role


class BoxPanel(Panel):
    def __init__(self):
        super().__init__("Add a box", "Add")
        self.length = QuantityField("mm", 10)
        self.form.rows.addRow("Length", self.length)

    def apply(self):
        box = self.document.addObject("Part::Box", "Box")
        if self.length.value() <= 0:
            raise InputError("A box needs a length.")
        box.Length = self.length.value()


def test_freecad_reads_our_package_file():
    package = FreeCAD.Metadata(str(ICONS.with_name("package.xml")))
    assert package.Content["workbench"][0].Classname in FreeCADGui.listWorkbenches()
    assert (ICONS.parent / package.Icon).is_file()


def test_text_goes_through_qts_translator():
    class Shouting(QtCore.QTranslator):
        def translate(self, context, text, *_):
            return text.upper() if context == "Kinematics" else None

    translator = Shouting()
    QtWidgets.QApplication.installTranslator(translator)
    try:
        assert tr("Play") == "PLAY"
    finally:
        QtWidgets.QApplication.removeTranslator(translator)


def test_a_panel_is_one_undo_step_or_none(user, document):
    panel = BoxPanel.launch()
    user.type(panel.length, "-1")
    user.click("OK")
    assert (panel.form.message.text(), document.Objects) == ("A box needs a length.", [])
    user.type(panel.length, "1 in + 0,6 mm")
    user.click("OK")
    assert (Panel.current, document.UndoNames) == (None, ["Add a box"])
    assert document.Box.Length.Value == pytest.approx(26)


@pytest.mark.parametrize(
    ("unit", "text", "value"),
    [
        ("mm", "2", 50.8),
        ("mm", "=Box.Length / 4", 2.5),
        ("mm", "3 deg", 7),
        ("mm", "1/0", 7),
        ("mm", "", 7),
        ("deg", "pi rad", math.pi),
        ("deg/s", "2,5", 2.5),
    ],
)
def test_quantities_follow_the_unit_system_and_refuse_nonsense(document, unit, text, value):
    document.addObject("Part::Box", "Box")
    schema = FreeCAD.Units.getSchema()
    FreeCAD.Units.setSchema(FreeCAD.Units.Scheme.ImperialDecimal)
    try:
        field = QuantityField(unit, 7)
        field.findChild(QtWidgets.QLineEdit).setText(text)
        assert field.value() == pytest.approx(value)
    finally:
        FreeCAD.Units.setSchema(schema)


@pytest.mark.parametrize("threaded", [False, True])
def test_long_work_shows_progress_and_can_be_cancelled(user, threaded):
    def endless(report):
        while True:
            time.sleep(0.005)
            report(0.5)

    user.when_dialog_opens(lambda dialog: dialog.findChild(QtWidgets.QPushButton).click())
    with pytest.raises(Cancelled):
        with_progress("Working", endless, threaded)
    assert QtWidgets.QApplication.activeModalWidget() is None


def test_a_marker_is_drawn_on_its_point_and_crowded_labels_return_on_zooming_in(user, document):
    view, layer = FreeCADGui.activeView(), Layer(document)
    view.viewTop()
    camera = view.getCameraNode()
    camera.position.setValue(0, 0, 50)
    camera.height.setValue(1000)
    crowd = [Marker(np.array([0.0, y, 0]), label=f"point {y}", role=Role.GOOD) for y in range(-6, 6)]
    layer.show(Drawing(*crowd))
    assert 2 <= len(layer.shown_labels) <= 4
    camera.height.setValue(15)
    user.wait_until(lambda: len(layer.shown_labels) == len(crowd))
    place = user.on_screen((0, 3, 0))
    assert user.screenshot().pixelColor(place).name() == Role.GOOD.value
    layer.remove()
    assert user.screenshot().pixelColor(place).name() != Role.GOOD.value


def test_the_preferences_page_stores_what_it_shows():
    page = PreferencesPage()
    page.loadSettings()
    page.fields["Frames"].setValue(91)
    page.saveSettings()
    frames = preference("Frames")
    set_preference("Frames", 361)
    assert (frames, preference("ShowAxes")) == (91, True)


def test_start_up_needs_neither_numpy_nor_qt(monkeypatch):
    for name in [name for name in sys.modules if name.startswith("kinematics_wb")]:
        monkeypatch.delitem(sys.modules, name)
    for name in ("numpy", "scipy", "matplotlib", "PySide", "pivy", "Part"):
        monkeypatch.setitem(sys.modules, name, None)
    assert importlib.import_module("kinematics_wb.gui.workbench").command_table()


def test_what_leaves_the_screen_keeps_its_label(user, document):
    FreeCADGui.activeView().viewTop()
    FreeCADGui.activeView().getCameraNode().position.setValue(0, 0, 50)
    FreeCADGui.activeView().getCameraNode().height.setValue(100)
    layer, far = Layer(document), np.array([0.0, -400, 0])
    centre = Marker(far, label="centre", anchor=np.zeros(3), role=Role.AXIS)
    layer.show(Drawing(centre, Arrow(far, -2 * far, "axis", role=Role.AXIS), Marker(far, label="lost", role=Role.AXIS)))
    assert layer.shown_labels == ["centre", "axis"]
    layer.remove()
