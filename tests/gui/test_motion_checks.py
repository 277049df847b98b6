"""Clashes, plots, tolerances, requirements and exports in the workbench, with real clicks."""

import math

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from PIL import Image
from PySide import QtCore, QtGui, QtWidgets
from pytest import approx

from kinematics_wb import load_example
from kinematics_wb.document import read_assembly
from kinematics_wb.document.check_results import ClashCheck, SweptEnvelope
from kinematics_wb.document.requirements import StoredRequirement
from kinematics_wb.gui import feedback
from kinematics_wb.gui.animation_section import AnimationSection
from kinematics_wb.gui.clash_section import ClashSection
from kinematics_wb.gui.envelope_section import EnvelopeSection
from kinematics_wb.gui.plot_section import PlotSection
from kinematics_wb.gui.pose_section import PoseSection
from kinematics_wb.gui.requirements_section import RequirementsSection
from kinematics_wb.gui.tolerance_section import ToleranceSection
from kinematics_wb.reporting.drawing import Mesh
from tests.document.films import frames_and_width
from tests.document.obstacles import arm_and_post, box, meets
from tests.gui.playing import paused, run, show

POST = (40, 40, 0, 60, 60, 10)
FIRST, LAST = meets(60, 40)[0], meets(40, 60)[1]


@pytest.fixture
def reading(user):
    reading = arm_and_post(FreeCAD.newDocument("Checked"), box(*POST))
    FreeCADGui.activateWorkbench("KinematicsWorkbench")
    FreeCADGui.activeView().viewTop()
    FreeCADGui.activeView().fitAll()
    return reading


def opened(user, command, kind):
    panel = paused(user)
    for section in list(panel.sections.values()):
        panel.remove_section(section)
    return run(user, command).sections[kind]


def angle(player):
    motion, frame = player.moment
    return math.degrees(motion.joint(motion.drives[0]).position[frame])


def click_line(user, lines, number):
    user.click(lines.viewport(), lines.visualItemRect(lines.item(number)).center())


def saving_as(user, path):
    def answer(dialog):
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    user.when_dialog_opens(answer)


def red_pixels(user):
    area = user.window.findChild(QtWidgets.QMdiArea)
    image = user.screenshot(widget=area).convertToFormat(QtGui.QImage.Format_RGBA8888)
    pixels = np.frombuffer(bytes(image.constBits()), np.uint8).reshape(-1, 4)
    return int(((pixels[:, 0] > 120) & (pixels[:, 0] / 1.3 > pixels[:, 1])).sum())


def test_a_clash_is_marked_shown_saved_and_ignored(user, reading):
    section = opened(user, "Clash", ClashSection)
    player, scrubber, before = section.player, section.panel.controls.scrubber, red_pixels(user)
    (mark,) = player.marks[section.key]
    user.click(scrubber, QtCore.QPoint(round(scrubber.x_of(mark.time)), 6))
    assert angle(player) == approx(FIRST, abs=1e-3)
    click_line(user, section.findings, 0)
    user.wait_until(
        lambda: any(isinstance(item, Mesh) for item in section.panel.layer.drawing.items), "the shared volume"
    )
    assert angle(player) == approx(45, abs=1e-3) and red_pixels(user) > before + 1000
    found = section.found
    user.click(section.panel.save_button)
    assert section.found is found and ClashCheck.of(reading.assembly)[0].Shape.Solids
    user.click(section.ignore_button)
    assert section.found.is_clear and not player.marks[section.key]
    reading.assembly.Document.undo()
    section.panel.close()
    ClashCheck.of(reading.assembly)[0].Visibility = False
    assert red_pixels(user) < before + 300


def test_playing_and_setting_a_joint_stop_at_first_contact(user, reading):
    section = opened(user, "Clash", ClashSection)
    player = section.player
    user.click(section.stops)
    user.click(section.panel.controls.play_button)
    user.wait_until(lambda: not player.is_playing, "the stop")
    assert angle(player) == approx(FIRST, abs=1e-3) and "collide" in section.form.message.text()
    player.seek(0)
    joints = run(user, "Pose").sections[PoseSection]
    for wanted, reached in ((90, FIRST), (50, FIRST), (10, 10)):
        user.type(joints.joints["swing"].field, str(wanted))
        assert angle(player) == approx(reached, abs=1e-3)


def test_the_clear_range_becomes_the_limits_only_on_request(user, reading):
    section = opened(user, "Clash", ClashSection)
    user.click(section.range_button)
    assert not reading.joints["swing"].EnableAngleMax
    user.click(section.limits_button)
    assert np.degrees(read_assembly(reading.assembly).mechanism.coordinate("swing").limits) == approx(
        [LAST - 360, FIRST], abs=1e-3
    )
    assert section.found.is_clear
    reading.assembly.Document.undo()
    assert not reading.joints["swing"].EnableAngleMax


def test_an_edited_shape_is_checked_again_and_a_cancelled_check_passes_nothing(user, reading, monkeypatch):
    section = opened(user, "Clash", ClashSection)
    reading.parts["post"].Shape = box(500, 500, 500, 510, 510, 510)
    user.wait_until(lambda: section.found and section.found.is_clear, "the new check")
    monkeypatch.setattr(feedback, "_PATIENCE", 0)
    QtCore.QTimer.singleShot(0, lambda: QtWidgets.QApplication.activeModalWidget().cancel())
    section.check_button.click()
    assert section.found is None and "not been checked" in section.summary.text()


def test_a_plot_moves_the_player_and_exports(user, tmp_path):
    reading = show(user, load_example("crank-rocker"))
    section = opened(user, "Plot", PlotSection)
    user.choose(section.chooser.kind, "Transmission angle")
    user.choose(section.chooser.names[0], "output")
    user.click(section.add_button)
    user.click(section.view, QtCore.QPoint(round(section.view.x_of(270)), 60))
    assert angle(section.player) == approx(360, abs=3) and "45." in section.readings.item(2).text()
    spreadsheet, to_csv, *_ = section.export_button.menu().actions()
    saving_as(user, tmp_path / "values")
    to_csv.trigger()
    assert np.loadtxt(tmp_path / "values.csv", delimiter=",", skiprows=1, encoding="utf-8")[270, 3] == approx(
        45.2835, abs=1e-3
    )
    spreadsheet.trigger()
    assert reading.assembly.Document.findObjects("Spreadsheet::Sheet")[0].get("D272") == approx(45.2835, abs=1e-3)

    section.panel.remove_section(section)
    section = run(user, "Tolerances").sections[ToleranceSection]
    user.click_item(section.table, "rocker:rocker pin-output")
    user.type(section.own, "2")
    assert section.table.topLevelItem(0).text(0) == "rocker:rocker pin-output" and section.found.tolerances[0] == 2

    user.click("Save results")
    section.panel.close()
    assert run(user, "Tolerances").sections[ToleranceSection].found.tolerances[0] == 2


def test_requirements_are_added_verified_reported_and_deleted(user, reading, tmp_path):
    section = opened(user, "Requirements", RequirementsSection)
    user.click(section.add_button)
    user.choose(section.kind, "Greatest speed")
    user.type(section.greatest, "500")
    user.click(section.add_button)
    assert [each.outcome for each in section.verdicts] == ["failed", "passed"]
    assert section.verdicts[1].requirement.greatest == approx(math.radians(500))
    click_line(user, section.lines, 0)
    assert angle(section.player) == approx(FIRST, abs=1e-3)
    user.click(section.remove_button)
    assert len(StoredRequirement.of(reading.assembly)) == 1
    saving_as(user, tmp_path / "report.html")
    user.click(section.report_button)
    user.wait_until((tmp_path / "report.html").exists, "the report")
    assert "Requirements met: 1 of 1." in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_an_envelope_is_added_and_the_view_is_recorded(user, reading, tmp_path):
    section = opened(user, "Envelope", EnvelopeSection)
    user.click(section.add_button)
    (envelope,) = SweptEnvelope.of(reading.assembly)
    assert envelope.Shape.Volume == approx(math.pi * 101**2 * 6, rel=0.05) and envelope.ViewObject.isVisible()
    section = run(user, "Animation").sections[AnimationSection]
    user.type(section.seconds, "0.2")
    saving_as(user, tmp_path / "arm.gif")
    user.click(section.gif_button)
    user.wait_until((tmp_path / "arm.gif").exists, "the animation")
    with Image.open(tmp_path / "arm.gif") as animation:
        assert (animation.n_frames, animation.width) == (5, 720)
    saving_as(user, tmp_path / "arm.mp4")
    user.click(section.mp4_button)
    user.wait_until((tmp_path / "arm.mp4").exists, "the film")
    assert frames_and_width(tmp_path / "arm.mp4") == (5, 720)
