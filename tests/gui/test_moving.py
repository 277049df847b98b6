"""Setting joints, named poses, studies, events, branches and assemblies, as a user does it."""

import math
from dataclasses import replace

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from numpy.testing import assert_allclose
from PySide import QtCore, QtWidgets

from kinematics_wb.analysis.assembling import open_joints
from kinematics_wb.document.motion_results import Trace
from kinematics_wb.document.reading import read_assembly
from kinematics_wb.document.study import MotionStudy, study_motion
from kinematics_wb.gui.assemblies_section import AssembliesSection
from kinematics_wb.gui.panel import Panel
from kinematics_wb.gui.pose_section import PoseSection
from kinematics_wb.gui.study_section import StudySection
from kinematics_wb.model.mechanism import Mechanism
from tests.core.linkages import five_bar, four_bar, hinge, slider_crank
from tests.document.workshop import Workshop
from tests.gui.playing import degrees, markers, paused, placements, run, show


def test_a_joint_is_set_by_number_or_slider_and_the_pose_is_stored_by_name(user):
    assembly = show(user, slider_crank(limits=[(80, math.inf)])).assembly
    user.click_menu("Kinematics", "Kinematics_Pose")
    panel = Panel.current
    section = panel.sections[PoseSection]

    user.type(section.joints["A"].field, "20,5 + 9,5", then="Return")
    assert degrees(assembly, "A") == pytest.approx(30)
    assert section.joints["S"].field.value() == pytest.approx(30 * math.cos(math.pi / 6) + math.sqrt(100**2 - 15**2))
    user.type(section.name, "thirty")
    user.click(section.store_button)
    assert read_assembly(assembly).mechanism.poses["thirty"]["A"] == pytest.approx(math.pi / 6)

    slider = section.joints["A"].slider
    user.click(slider, QtCore.QPoint(slider.width() - 2, slider.height() // 2))
    assert degrees(assembly, "A") > 40
    user.type(section.joints["A"].field, "170")
    assert "S reaches its limit" in section.form.message.text()
    assert section.joints["S"].field.value() == pytest.approx(80)

    panel.player.speed = 20
    user.click(section.move_button)
    user.wait_until(lambda: not panel.player.is_playing)
    assert degrees(assembly, "A") == pytest.approx(30)


def test_the_document_has_the_pose_once_a_dragged_slider_is_let_go(user, monkeypatch):
    monkeypatch.setattr("kinematics_wb.gui.stage._QUICK", 0)  # as in a large assembly
    assembly = show(user, slider_crank()).assembly
    _, slider, field, _ = run(user, "Pose").sections[PoseSection].joints["A"]
    before, handle = degrees(assembly, "A"), slider.mapToGlobal(slider.rect().center())
    user.drag(handle, handle + QtCore.QPoint(slider.width() // 4, 0))
    user.wait(0.1)
    assert degrees(assembly, "A") == pytest.approx(math.degrees(field.value()))
    assert degrees(assembly, "A") > before + 60


def test_a_held_joint_stays_while_another_is_set_beyond_a_whole_turn_of_the_first(user):
    assembly = show(user, five_bar()).assembly
    section = run(user, "Pose").sections[PoseSection]
    user.click(section.joints["E"].hold)
    for angle in (-20, 400):
        section.set_joint("A", math.radians(angle))
        assert math.degrees(section.joints["A"].field.value()) == pytest.approx(angle)
        assert degrees(assembly, "E") == pytest.approx(0, abs=1e-9)


def test_a_study_of_several_steps_is_edited_saved_and_played_again(user):
    joints = hinge("A", "frame", "arm", 0), hinge("E", "arm", "hand", 100)
    assembly = show(user, Mechanism(ground="frame", joints=joints)).assembly
    panel = run(user, "Study")
    section = panel.sections[StudySection]
    user.choose(section.editor.drives[0].kind, "to")
    user.type(section.editor.drives[0].fields["end"], "20")
    user.click(section.editor.add_button)
    user.choose(section.editor.drives[1].kind, "formula")
    user.type(section.editor.drives[1].formula, "2*t +")
    assert section.form.message.isVisible()
    user.type(section.editor.drives[1].formula, "-2*t")
    user.click(section.add_button)
    user.choose(section.editor.drives[0].kind, "table")
    section.editor.drives[0].table.setPlainText("t;E\n0;-8\n1;2,5")
    user.click(section.editor.drives[0].apply_button)
    user.click(section.save_button)
    panel.reject()

    (study,) = MotionStudy.of(assembly)
    motion = study_motion(study).at([4, 5])
    assert_allclose(np.degrees(motion.joint("E").position), [-8, 2.5])
    assert np.degrees(motion.joint("A").position[0]) == pytest.approx(20)

    FreeCADGui.Selection.addSelection(study)
    study.ViewObject.doubleClicked()
    panel = run(user, "Study")
    section = panel.sections[StudySection]
    assert (section.list.count(), panel.controls.drive.currentText()) == (2, study.Label)
    user.click_item(section.list, section.list.item(1).text())
    user.click(section.remove_button)
    user.click(section.save_button)
    assert [each.Duration for each in MotionStudy.of(assembly)] == [4]


def test_saving_results_with_the_study_tool_open_adds_its_study_once(user):
    assembly = show(user, four_bar()).assembly
    run(user, "Study").save_results()
    (study,) = MotionStudy.of(assembly)
    assert {trace.Study for trace in Trace.of(assembly)} == {study}


def test_a_drive_table_is_opened_as_a_spreadsheet_saves_it(user, tmp_path):
    show(user, Mechanism(ground="frame", joints=(hinge("A", "frame", "arm", 0),)))
    panel = run(user, "Study")
    editor = panel.sections[StudySection].editor
    user.choose(editor.drives[0].kind, "table")
    (tmp_path / "drive.csv").write_text("Time [ms];Value [rad]\n0;0\n1500;0,5\n", encoding="utf-16")

    def choose_file(dialog):
        user.type(dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit"), str(tmp_path / "drive.csv"), then="Return")

    user.when_dialog_opens(choose_file)
    user.click(editor.drives[0].open_button)
    user.wait_until(lambda: "1500" in editor.drives[0].table.toPlainText(), seconds=10)
    assert (panel.sections[StudySection].form.message.text(), panel.player.motion.end_time) == ("", 1.5)
    assert panel.player.motion.joint("A").position[-1] == pytest.approx(0.5)


def test_dead_points_are_marked_and_the_whole_circuit_runs_through_them(user):
    assembly = show(user, four_bar()).assembly
    panel = paused(user)
    controls, player = panel.controls, panel.player
    user.choose(controls.drive, "D")
    assert [event.kind for event in player.events] == ["dead-point", "dead-point"]
    user.click(controls.scrubber, QtCore.QPoint(round(controls.scrubber.x_of(0)), 5))
    assert controls.message.text().startswith("Dead point at D")
    assert np.linalg.norm(markers(panel)["knee"][:2]) == pytest.approx(130, abs=0.02)

    user.click(controls.circuit)
    assert abs(np.ptp(player.motion.joint("A").position)) == pytest.approx(math.tau)
    assert degrees(assembly, "A") == pytest.approx(90)


def test_a_parallelogram_switches_to_its_crossed_branch(user):
    show(user, four_bar(rocker=30))
    panel = paused(user)
    assert "coupler ∞" in panel.layer.shown_labels
    user.click(panel.controls.branch_button)
    panel.player.seek(2)
    knee = markers(panel)["knee"]
    assert knee[1] > 0  # a parallelogram would have it below, like its crank
    assert np.linalg.norm(knee[:2] - [0, -30]) == pytest.approx(100)


def test_the_other_assembly_of_a_four_bar_is_listed_and_can_be_kept(user):
    assembly = show(user, four_bar()).assembly
    section = run(user, "Branch").sections[AssembliesSection]
    assert section.list.count() == 2
    user.click_item(section.list, "Assembly 2")
    user.click("Keep pose")
    section.panel.reject()
    knee = read_assembly(assembly).mechanism.point("knee").point
    assert_allclose(knee[:2], four_bar(side=-1).point("knee").point[:2], atol=1e-6)


def test_an_open_pose_is_named_and_closed_on_request(user):
    reading = show(user, replace(four_bar(), points=()))
    reading.parts["rocker"].Placement.rotate(FreeCAD.Vector(100, 0, 0), FreeCAD.Vector(0, 0, 1), 3, comp=True)
    opened = placements(reading)
    assert "is open by" in paused(user).controls.message.text()
    run(user, "Assemble")
    QtWidgets.QApplication.activeModalWidget().accept()
    assert not open_joints(read_assembly(reading.assembly).mechanism)
    reading.assembly.Document.undo()
    assert_allclose(placements(reading), opened)


def test_a_simulation_is_taken_over_as_a_study(user, document):
    shop = Workshop(document)
    shop.parts("Base", "Arm")
    shop.join("Revolute", "Hinge", "Base", "Arm")
    shop.simulate({("Hinge", "Angular"): "time^2/4"}, end=2).Label = "Wave"
    panel = run(user, "Study")
    user.choose(panel.controls.drive, "Wave")
    user.click(panel.sections[StudySection].save_button)
    (study,) = MotionStudy.find_all(document)
    assert_allclose(study_motion(study).at([1, 2]).joint("Hinge").position, [0.25, 1])


def test_a_refusal_from_a_recorded_call_is_one_sentence_and_no_undo_step(user):
    document = show(user, four_bar()).assembly.Document
    section, before = run(user, "Pose").sections[PoseSection], document.UndoCount
    user.click(section.store_button)
    assert (section.form.message.text(), document.UndoCount) == ("A pose needs a name. Type one.", before)
