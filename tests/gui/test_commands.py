"""What holds for every command in the table."""

from pkgutil import resolve_name

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtCore, QtWidgets

from kinematics_wb.document.result_view import ICONS
from kinematics_wb.gui.commands import always, command_table, has_assembly
from kinematics_wb.gui.fields import icon
from kinematics_wb.gui.panel import Panel
from tests.core.linkages import four_bar
from tests.gui.playing import placements, show

COMMANDS = [command for group in command_table() for command in group.commands]
TOOLS = [command.name for group in command_table() if not group.is_submenu for command in group.commands]
SECTIONS = ["Play", *(each.name for each in COMMANDS if "Section." in each.target and each.name != "Report")]
ALONE = [name for name in TOOLS if name not in (*SECTIONS, "Report")]  # which opens Requirements, and asks for a file


def enabled():
    return {command.name for command in COMMANDS if FreeCADGui.Command.get(f"Kinematics_{command.name}").isActive()}


def state_of(reading):
    return {obj.Name for obj in reading.assembly.Document.Objects}, placements(reading).round(9).tolist()


def test_every_command_has_a_target_an_icon_and_a_tooltip():
    FreeCADGui.activateWorkbench("KinematicsWorkbench")
    for command in COMMANDS:
        assert callable(resolve_name(f"kinematics_wb.gui.{command.target}"))
        assert (ICONS / f"{command.icon or command.name}.svg").is_file()
        assert not icon(command.icon or command.name).pixmap(24).isNull(), command.name
        assert FreeCADGui.Command.get(f"Kinematics_{command.name}").getInfo()["toolTip"] == command.tip != ""


def test_commands_are_enabled_only_when_they_apply():
    assert enabled() == {command.name for command in COMMANDS if command.applies is always}
    assert enabled() & set(TOOLS) == {"Path", "Function"}  # which make a document of their own
    FreeCAD.newDocument()
    assert enabled() == {command.name for command in COMMANDS if command.applies is not has_assembly}
    FreeCAD.ActiveDocument.addObject("Assembly::AssemblyObject")
    assert len(enabled()) == len(COMMANDS)


@pytest.mark.parametrize("names", [SECTIONS, *([name] for name in ALONE)], ids=["the player's tools", *ALONE])
def test_a_tool_edits_in_one_undo_step_and_its_document_can_be_closed_under_it(user, names):
    reading = show(user, four_bar(angle=50))
    document = reading.assembly.Document
    document.clearUndos()
    before = state_of(reading)
    FreeCADGui.Selection.addSelection(reading.parts["coupler"])
    user.window.resizeDocks([user.window.findChild(QtWidgets.QDockWidget, "Tasks")], [200], QtCore.Qt.Horizontal)
    for name in names:
        FreeCADGui.runCommand(f"Kinematics_{name}")
    user.wait()
    if names == SECTIONS:
        assert len(Panel.current.sections) > len(names) / 2
        assert Panel.current.form.visibleRegion().boundingRect().width() == Panel.current.form.width()
        Panel.current.player.pause()
        Panel.current.player.seek(0)
        Panel.current.save_results()
    elif box := QtWidgets.QApplication.activeModalWidget():
        box.accept()
    after = state_of(reading)
    assert document.UndoCount == (after != before)
    document.undo()
    assert state_of(reading) == before
    document.redo()
    assert state_of(reading) == after

    FreeCAD.closeDocument(document.Name)
    user.wait(0.06)
    assert (Panel.current, bool(FreeCADGui.Control.activeDialog())) == (None, False)
