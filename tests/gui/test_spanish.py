"""The workbench in Spanish, and back."""

import FreeCAD
import FreeCADGui
import pytest
from PySide import QtWidgets

from kinematics_wb.examples import load_example
from kinematics_wb.gui.panel import Panel
from kinematics_wb.messages import tr
from tests.gui.playing import show
from tools.translate import TRANSLATIONS, read_translations


@pytest.fixture
def spanish(user):
    FreeCADGui.activateWorkbench("KinematicsWorkbench")
    FreeCADGui.setLocale("Spanish")
    user.wait()
    yield
    FreeCADGui.setLocale("English")
    user.wait()


def test_the_compiled_file_gives_every_translation_of_the_ts_file(spanish):
    translations = read_translations(TRANSLATIONS / "Kinematics_es-ES.ts")
    assert translations["Play"] == "Reproducir"
    assert {text: tr(text) for text in translations} == translations, "Run ./kinematics translate."


def test_the_menu_a_tooltip_the_player_and_a_refusal_are_in_spanish(user, spanish):
    show(user, load_example("crank-rocker"))
    assert "Mueve el ensamblaje" in user.find("Kinematics_Play", QtWidgets.QToolButton).toolTip()
    user.click_menu("Cinemática", "Ajustar articulaciones")
    user.find("Un grado de libertad: un solo accionamiento determina su postura.")
    user.click(user.find("Guardar", QtWidgets.QPushButton))
    user.find("Una postura necesita un nombre. Escriba uno.")
    user.click("Conservar postura")
    assert Panel.current.form.message.text() == "El ensamblaje tiene ahora esta postura."


def test_menus_and_commands_follow_the_language_without_a_restart(user, spanish):
    def titles():
        play, design = (FreeCADGui.Command.get(f"Kinematics_{name}").getAction()[0] for name in ("Play", "Path"))
        bar = user.window.menuBar()  # it keeps the menus of earlier workbench switches, out of sight
        shown = [menu for menu in bar.findChildren(QtWidgets.QMenu) if menu.menuAction() in bar.actions()]
        menus = {action.text() for menu in shown for action in menu.actions()}
        toolbar = user.window.findChild(QtWidgets.QToolBar, "Kinematics")
        return play.text(), design.text(), toolbar.windowTitle(), menus & {"Examples", "Ejemplos"}

    assert titles() == ("Reproducir", "Mecanismo para una trayectoria", "Cinemática", {"Ejemplos"})
    assert FreeCAD.Qt.translate("QObject", "Kinematics") == "Cinemática"  # the group of preferences
    FreeCADGui.setLocale("English")
    user.wait()
    assert titles() == ("Play", "Linkage for a path", "Kinematics", {"Examples"})
