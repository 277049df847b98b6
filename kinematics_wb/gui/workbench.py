"""The workbench itself. FreeCAD imports this module at start-up, so it imports nothing heavy."""

from __future__ import annotations

from functools import partial
from pkgutil import resolve_name

import FreeCAD
import FreeCADGui

from ..document.result_view import ICONS, icon_path
from ..messages import tr, use_translator
from .commands import Command, Group, command_table
from .preferences import preference

_IN_ASSEMBLY_WORKBENCH = ("Kinematics_Play", "Kinematics_Check", "Kinematics_Pose", "Kinematics_Clash")

_RESOURCES: dict[str, dict[str, str]] = {}
"""By the commands' names. FreeCAD keeps these very dictionaries, and reads them again when the language changes."""


class _Action:
    """A command as FreeCAD wants it."""

    def __init__(self, command: Command) -> None:
        self.command = command

    def GetResources(self) -> dict[str, str]:
        return _RESOURCES[self.command.name]

    def IsActive(self) -> bool:
        return self.command.applies()

    def Activated(self) -> None:
        from .feedback import guarded

        guarded(lambda: resolve_name(f"{__package__}.{self.command.target}")(*self.command.arguments))()


class _DropDown:
    """One toolbar button for several commands."""

    def __init__(self, group: Group) -> None:
        self.group = group

    def GetCommands(self) -> tuple[str, ...]:
        return tuple(_names(self.group))

    def GetResources(self) -> dict[str, str]:
        return _RESOURCES[self.group.name]

    def IsActive(self) -> bool:
        return any(command.applies() for command in self.group.commands)


class _AssemblyToolbar:
    """Puts our main commands at the end of the Assembly workbench's toolbar."""

    def modifyToolBars(self) -> list[dict[str, str]]:
        names = [name for group in command_table() for name in _names(group) if name in _IN_ASSEMBLY_WORKBENCH]
        return [{"append": name, "toolBar": "Assembly"} for name in ["Separator", *names] if preference("InAssembly")]


class KinematicsWorkbench(FreeCADGui.Workbench):
    Icon = icon_path("Kinematics")

    def __init__(self) -> None:
        self.MenuText = tr("Kinematics")
        self.ToolTip = tr("Play, explain, check and design mechanisms")

    def Initialize(self) -> None:
        from .language import LanguageWatcher
        from .preferences_page import PreferencesPage

        self._watcher = LanguageWatcher(_describe_commands)
        if self.MenuText != tr("Kinematics"):  # the language has changed since start-up
            self._watcher.catch_up()
        # FreeCAD translates the titles of menus and toolbars itself: see HOST_TEXTS in tools/translate.py.
        buttons, menu = [], ["Kinematics"]
        for group in command_table():
            if group.is_submenu:
                self.appendMenu([*menu, group.name], _names(group))
                continue
            if len(group.commands) > 1:
                FreeCADGui.addCommand(f"Kinematics_{group.name}", _DropDown(group))
            buttons += _names(group) if len(group.commands) == 1 else [f"Kinematics_{group.name}"]
            self.appendMenu(menu, [*_names(group), "Separator"])
        self.appendToolbar("Kinematics", buttons)
        FreeCADGui.addPreferencePage(PreferencesPage, "Kinematics")

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def install() -> None:
    """Register the workbench and its commands."""
    FreeCADGui.addIconPath(str(ICONS))
    FreeCADGui.addLanguagePath(str(ICONS.with_name("translations")))
    FreeCADGui.updateLocale()
    use_translator(partial(FreeCAD.Qt.translate, "Kinematics"))
    _describe_commands()
    for group in command_table():
        for command in group.commands:
            FreeCADGui.addCommand(f"Kinematics_{command.name}", _Action(command))
    FreeCADGui.addWorkbench(KinematicsWorkbench())
    FreeCADGui.addWorkbenchManipulator(_AssemblyToolbar())


def _describe_commands() -> None:
    def describe(name: str, **resources: str) -> None:
        # ForEdit keeps a command enabled while one of our panels is open.
        _RESOURCES.setdefault(name, {"CmdType": "ForEdit NoTransaction"}).update(resources)

    for group in command_table():
        describe(group.name, MenuText=group.text, ToolTip=group.text)
        for each in group.commands:
            describe(each.name, MenuText=each.text, ToolTip=each.tip, Pixmap=icon_path(each.icon or each.name))


def _names(group: Group) -> list[str]:
    return [f"Kinematics_{command.name}" for command in group.commands]
