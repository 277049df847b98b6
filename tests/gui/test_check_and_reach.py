"""The Check panel, and the tools for arms, with real clicks."""

import math
from dataclasses import replace

import FreeCADGui
import numpy as np
import pytest
from PySide import QtCore

from kinematics_wb.document.reach_results import DhFrames, Findings, ReachTarget
from kinematics_wb.document.reading import read_assembly
from kinematics_wb.gui.dh_section import DhSection
from kinematics_wb.gui.panel import Panel
from kinematics_wb.gui.reach_sections import ReachSection, WorkspaceSection
from tests.core.arms import planar_arm
from tests.core.faults import misaligned
from tests.core.linkages import four_bar, with_joint
from tests.gui.playing import markers, placements, run, show


def selected():
    return {obj.Label for obj in FreeCADGui.Selection.getSelection()}


def test_a_click_on_a_finding_or_on_the_graph_selects_its_parts(user):
    reading = show(user, misaligned(four_bar(), "C", 0.5))
    user.click_tool("Kinematics_Check")
    panel = user.wait_until(lambda: Panel.current)
    assert "locked by a slight misalignment of C" in panel.summary.text()
    user.click_item(panel.findings, "The axis of C is 0.5° out of parallel with A, B and D.")
    assert (selected(), list(markers(panel))) == ({"coupler", "rocker"}, ["C"])
    crank = panel.graph.link_points()[reading.mechanism.graph.link_of["crank"]]
    user.click(panel.graph, QtCore.QPoint(*map(round, crank)))
    assert selected() == {"crank"}
    user.click(panel.save_button)
    assert len(Findings.of(reading.assembly)) == 1
    panel.document.removeObject(reading.assembly.Name)
    assert Panel.current is None


def test_a_target_is_typed_a_solution_chosen_and_its_pose_kept(user):
    reading = show(user, with_joint(planar_arm(300, 200), "q2", limits=[(0, 2.5)]))
    before, panel = placements(reading), run(user, "Reach")
    section = panel.sections[ReachSection]
    user.type(section.position[0], "250")
    user.type(section.position[1], "250")
    np.testing.assert_allclose(panel.player.pose().point("tool").point, (250, 250, 0), atol=1e-3)
    user.click_item(section.solutions, "79.4°")
    assert math.degrees(panel.player.pose().coordinate("q2").value) == pytest.approx(-92.388, abs=1e-2)
    assert section.form.message.text() == "beyond the limits of q2"
    user.type(section.position[1], "900")
    assert "out of reach" in section.form.message.text()
    panel.close()
    np.testing.assert_array_equal(placements(reading), before)

    panel = run(user, "Reach")
    user.drag(user.on_screen((500, 0, 0)), user.on_screen((400, 100, 0)))
    user.click(panel.keep_button)
    user.click(panel.save_button)
    (target,) = ReachTarget.of(reading.assembly)
    np.testing.assert_allclose(tuple(target.Target.Base), (400, 100, 0), atol=3)
    np.testing.assert_allclose(
        read_assembly(reading.assembly).mechanism.point("tool").point, target.Target.Base, atol=1e-3
    )


def test_a_point_and_its_target_are_picked_in_the_view(user):
    show(user, replace(planar_arm(300, 200, 100), points=()))
    panel = run(user, "Reach")
    section = panel.sections[ReachSection]
    assert "no named point" in section.form.message.text()
    user.click(section.new_button)
    user.click_point((500, 0, 0))
    user.wait_until(lambda: section.result)
    user.click(section.pick_button)
    user.click_point((200, 0, 0))
    user.wait_until(
        lambda: section.position[0].value() == pytest.approx(200, abs=3) and section.result.poses[0].joints["q2"]
    )


def test_the_dh_table_follows_the_motion_and_the_workspace_its_holds(user):
    reading = show(user, planar_arm(300, 200))
    panel = run(user, "DhTable")
    section = panel.sections[DhSection]
    panel.player.pause()
    panel.player.seek(panel.player.motion.end_time / 4)
    assert [section.table.item(0, column).text() for column in (0, 1, 3)] == ["q1", "90*", "300"]
    assert section.matrix.text().splitlines()[1].split()[3] == "500.000"
    user.choose(section.convention, "Modified (Craig)")
    assert section.table.item(1, 3).text() == "300"
    user.click(panel.save_button)
    assert [frames.Convention for frames in DhFrames.of(reading.assembly)] == ["modified"]
    region = run(user, "Workspace").sections[WorkspaceSection]
    assert "covers an area" in panel.layer.drawing.note
    region.hold_menu.actions()[0].trigger()
    assert "on a curve, 1260 mm long" in panel.layer.drawing.note
