"""The simulated user's clicks and keys reach FreeCAD as a person's do."""

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtWidgets


class Panel:
    def __init__(self):
        self.form = QtWidgets.QWidget()
        self.field, self.box, self.tick = QtWidgets.QLineEdit(), QtWidgets.QComboBox(), QtWidgets.QCheckBox("Tick")
        self.box.addItems(["one", "two", "three"])
        layout = QtWidgets.QVBoxLayout(self.form)
        for widget in (self.field, self.box, self.tick):
            layout.addWidget(widget)


def test_toolbar_buttons_and_menus_run_their_commands(user):
    user.click_tool("Std_New")
    user.click_menu("File", "Std_New")
    assert len(FreeCAD.listDocuments()) == 2


def test_widgets_of_a_panel_take_clicks_and_keys(user, document):
    panel = Panel()
    FreeCADGui.Control.showDialog(panel)
    user.click("Tick")
    user.type(panel.field, "-12,5 mm")
    user.choose(panel.box, "three")
    assert (panel.tick.isChecked(), panel.field.text(), panel.box.currentText()) == (True, "-12,5 mm", "three")


def test_a_modal_dialog_can_be_answered(user):
    user.when_dialog_opens(lambda dialog: user.click("No"))
    assert QtWidgets.QMessageBox.question(user.window, "Test", "Really?") == QtWidgets.QMessageBox.No


def test_a_click_on_a_point_of_the_world_picks_that_point(user, document):
    document.addObject("Part::Box", "Box")
    document.recompute()
    view = FreeCADGui.ActiveDocument.ActiveView
    view.viewIsometric()
    view.fitAll()
    user.click_point((3, 6, 10))
    (selection,) = FreeCADGui.Selection.getSelectionEx()
    assert selection.SubElementNames == ("Face6",)
    assert tuple(selection.PickedPoints[0]) == pytest.approx((3, 6, 10), abs=0.1)
