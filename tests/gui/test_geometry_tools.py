"""The tools of kinematic geometry, used with the pointer."""

import math

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb import curvature, holding_efforts, load_example
from kinematics_wb.document.results import Result
from kinematics_wb.gui.solution_section import SolutionSection
from kinematics_wb.gui.theory_sections import CentrodeSection, ConstructionSection, CurvatureSection, VectorSection
from kinematics_wb.gui.transmission_section import TransmissionSection
from tests.core.linkages import four_bar
from tests.gui.playing import markers, run, show


def opened(user, command, kind, mechanism=None):
    reading = show(user, mechanism or four_bar(angle=40))
    panel = run(user, command)
    return reading, panel, panel.sections[kind]


def captions(panel):
    return {item.caption for item in panel.layer.drawing.legend()}


def saved(user, panel):
    user.click(panel.save_button)
    return [obj.Label for obj in Result.find_all(FreeCAD.ActiveDocument) if not obj.Label.startswith("Trace")]


def test_stepping_through_the_construction_which_follows_the_player(user):
    _, panel, tool = opened(user, "Construction", ConstructionSection)
    assert ("1-3" in markers(panel), "2-4" in markers(panel)) == (True, False)
    user.click(tool.next_button)
    assert "Kennedy line of 2, 1, 4" in captions(panel)
    panel.player.step(10)
    theory = curvature(panel.player.motion.instant(panel.player.frame), "rocker", "crank")
    assert_allclose(markers(panel)["2-4"], theory.plane.point(theory.pole), atol=1e-6)
    assert saved(user, panel) == ["Three-axis construction"]


def test_curvature_takes_the_selected_part_and_edge_and_saves_once(user):
    reading, panel, tool = opened(user, "Curvature", CurvatureSection)
    user.click(tool.boxes["return"])
    assert {"Inflection circle", "Return circle", "Centre of curvature"} <= captions(panel)
    user.click(tool.envelope_button)
    assert "Select an edge of coupler" in tool.form.message.text()
    part = reading.parts["coupler"]
    index = next(n for n, edge in enumerate(part.Shape.Edges, 1) if edge.Closed)
    FreeCADGui.Selection.addSelection(panel.document.Name, reading.assembly.Name, f"{part.Name}.Edge{index}", 1, 1, 1)
    user.click(tool.envelope_button)
    assert "Centre of curvature of the envelope" in captions(panel)
    assert saved(user, panel) == saved(user, panel) == ["Curvature of coupler"]
    FreeCADGui.Selection.clearSelection()
    user.click_point(np.add(reading.mechanism.joint("C").point, reading.mechanism.joint("D").point) / 2)
    assert "The pole of rocker stands still" in panel.layer.drawing.note


def test_a_spatial_motion_has_axodes_but_says_why_it_has_no_curvature(user):
    _, panel, _ = opened(user, "Curvature", CurvatureSection, load_example("spherical-four-bar"))
    assert "does not move in a plane" in panel.layer.drawing.note
    panel.remove_section(panel.sections[CurvatureSection])
    tool = run(user, "Centrodes").sections[CentrodeSection]
    user.choose(tool.body, "rocker")
    user.choose(tool.seen_from, "crank")
    assert {"Fixed axode, in crank", "Moving axode, in rocker"} <= captions(panel)


def test_centrodes_are_saved_as_two_objects(user):
    _, panel, _ = opened(user, "Centrodes", CentrodeSection)
    assert saved(user, panel) == ["Fixed centrode of coupler", "Moving centrode of coupler"]


def test_singularities_are_marked_and_a_load_is_held(user):
    _, panel, tool = opened(user, "Transmission", TransmissionSection)
    marks = panel.player.marks[tool.key]
    panel.player.seek(marks[1].time)
    assert math.degrees(panel.player.pose().coordinate("A").value) % 360 == pytest.approx(
        math.degrees(math.acos(22 / 26))
    )
    panel.player.seek(0)
    user.type(tool.load, "500")
    effort = holding_efforts(panel.player.motion, joint_loads={"D": 500})["A"][0]
    assert f"{abs(effort):.4g} N·mm" in panel.layer.drawing.note
    user.choose(tool.down, "Down is −Y")
    note = panel.layer.drawing.note
    assert f"{abs(effort):.4g} N·mm" not in note
    assert saved(user, panel) == ["Transmission"]
    assert panel.document.getObjectsByLabel("Transmission")[0].Note == note


def test_polygons_and_the_worked_solution_follow_the_player(user):
    _, panel, tool = opened(user, "Vectors", VectorSection)
    user.click(tool.boxes["acceleration-polygon"])
    assert {"Velocity", "Normal part, ω² r"} <= captions(panel)
    page = run(user, "Solution").sections[SolutionSection].page
    assert "Freudenstein" in page.toPlainText()
    panel.player.seek_frame(15)
    user.wait_until(lambda: "55°" in page.toPlainText(), "the page to follow", seconds=10)
    page.close()
    user.window.activateWindow()
    assert saved(user, panel) == ["Velocities and accelerations", "Worked solution"]
