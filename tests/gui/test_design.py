"""Designing a linkage for poses, as a user does it."""

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from numpy.testing import assert_allclose
from PySide import QtWidgets

from kinematics_wb.document import add_poses
from kinematics_wb.document.poses import DrawnDyad, find_poses
from kinematics_wb.document.reading import find_assembly
from kinematics_wb.gui import preview
from kinematics_wb.gui.design_panel import DesignPanel, open_tutorial
from kinematics_wb.gui.panel import Panel
from kinematics_wb.gui.player_panel import PlayerPanel
from kinematics_wb.gui.selection import select
from kinematics_wb.synthesis.dyad_answer import frames_of
from tests.core.test_spatial_dyads import spherical_poses
from tests.document.lids import assert_guides, box_with_lid, lid_placements, names, posed_lid, rectangle
from tests.gui.playing import run


@pytest.fixture(autouse=True)
def slow_preview(monkeypatch):
    """Rendering in software, 30 times a second, would be most of these tests' time."""
    monkeypatch.setattr(preview, "_TICK_MILLISECONDS", 500)


@pytest.fixture
def scene(user):
    """A new document in our workbench, seen from the top with room around the lid."""
    document = FreeCAD.newDocument("Lid")
    FreeCADGui.activateWorkbench("KinematicsWorkbench")
    view = FreeCADGui.activeView()
    view.setAnimationEnabled(False)
    view.viewTop()
    view.getCameraNode().position.setValue(40, 120, 600)
    view.getCameraNode().height.setValue(600)
    return document


def click_once_settled(user, widget):
    """A message that comes or goes moves the widgets, over several rounds of layout."""
    places = []
    while len(places) < 4 or len(set(places[-4:])) > 1:
        user.wait()
        places.append(widget.mapToGlobal(widget.rect().center()).y())
    user.click(widget)


def open_tab(user, panel, page):
    bar = panel.tabs.tabBar()
    user.wait(0.1)
    user.click(bar, bar.tabRect(panel.tabs.indexOf(page)).center())


def test_three_poses_and_a_picked_pivot_give_a_drawn_dyad(user, scene):
    _, lid = box_with_lid(scene)
    user.click_point((150, 115, 20))
    for placement in lid_placements(3):
        lid.Placement = placement
        run(user, "CapturePose")
    user.click_tool("Kinematics_DesignGroup")
    panel = Panel.current
    open_tab(user, panel, panel.pivots)
    user.click(panel.pivots.pick_fixed)
    user.click_point((40, 60, 10))
    click_once_settled(user, panel.pivots.draw_button)

    (dyad,) = DrawnDyad.find_all(scene)
    assert_allclose(tuple(dyad.Pivot), (40, 60, 10), atol=1.5)
    places = [(each * lid_placements()[0].inverse()).multVec(dyad.OtherPivot) for each in lid_placements(3)]
    assert_allclose([place.distanceToPoint(dyad.Pivot) for place in places], dyad.Length.Value)
    assert dyad.Shape.Edges and dyad.Visibility

    click_once_settled(user, panel.pivots.pick_fixed)
    user.click_point((200, 0, 20))
    assert_allclose(panel.session.dyads[0].fixed, 200, atol=1e-9)  # the box's corner, exactly


def test_four_poses_become_an_inserted_linkage_that_plays(user, scene):
    assembly, lid, poses = posed_lid(scene)
    zone, before = rectangle(scene, (-150, -50), (220, 95)), names(scene)
    user.click_tool("Kinematics_DesignGroup")
    panel = Panel.current
    session = panel.session
    user.wait_until(lambda: session.preview.frame > 0, "the preview to move")

    open_tab(user, panel, panel.demands)
    select([zone])
    user.click(panel.demands.widgets["FixedZone"])
    assert session.design.demands.allows(session.dyads[0]) and poses.FixedZone[0] == zone

    open_tab(user, panel, panel.linkages)
    pair = session.design.survey.pairs[session.answer.shortlist[2]]
    user.click(panel.linkages.map, panel.linkages.map.place_of(pair))
    assert [dyad.fixed for dyad in session.dyads] == list(session.design.dyads[pair].fixed)

    start, undo_count = session.handles()[0, "fixed"], scene.UndoCount
    target = session.design.curves.nearest("fixed", complex(*start[:2]) + 20 + 20j)
    user.drag(user.on_screen(start), user.on_screen(session.design.poses.plane.world(target.fixed)), steps=2)
    assert abs(session.dyads[0].fixed - target.fixed) < 1.5 < abs(target.fixed - complex(*start[:2]))
    assert session.dyads[0].is_exact(session.design.poses)

    table = panel.linkages.list
    user.click(table.viewport(), table.visualItemRect(table.topLevelItem(0)).center())
    user.click(panel.insert_button)
    user.wait_until(
        lambda: isinstance(Panel.current, PlayerPanel) and Panel.current.player.is_playing, "the player", 20
    )
    user.wait_until(lambda: not lid.Placement.isSame(lid_placements()[0], 1e-3), "the lid to move")
    Panel.current.close()
    assert scene.UndoCount == undo_count + 1
    assert_guides(assembly, poses)
    scene.undo()
    assert names(scene) == before


def test_undoing_the_insert_for_a_part_in_no_assembly_leaves_the_part_as_it_was(user, scene):
    lid = scene.addObject("Part::Box", "Lid")
    lid.Length = 200
    scene.recompute()
    poses, before = add_poses(scene, lid_placements(3), lid), names(scene)
    click_once_settled(user, run(user, "Design").insert_button)
    user.wait_until(lambda: isinstance(Panel.current, PlayerPanel), "the player")
    Panel.current.close()
    scene.undo()
    user.wait()
    assert (names(scene), poses.Part, lid.Visibility) == (before, lid, True)
    scene.redo()
    user.wait()
    assert_guides(find_assembly(scene), poses)


def test_the_tutorial_is_nudged_into_its_zone_and_gets_a_motor(user):
    FreeCADGui.activateWorkbench("KinematicsWorkbench")
    open_tutorial()
    panel = run(user, "Design")
    assert "No linkage passes" in panel.advice.text()
    user.type(panel.turn, "0.5")
    user.click(panel.nudge_button)
    user.wait_until(lambda: "were nudged" in panel.form.message.text(), "the nudging")
    assert panel.summary.text().startswith("Passes") and len(panel.session.answer.linkages) == 2
    click_once_settled(user, panel.driver)
    click_once_settled(user, panel.insert_button)
    user.wait_until(lambda: isinstance(Panel.current, PlayerPanel), "the player", 20)
    assert Panel.current.player.steps[0].drives[0].joint == "Motor"
    Panel.current.close()
    assert_guides(find_assembly(FreeCAD.ActiveDocument), find_poses(FreeCAD.ActiveDocument))


def test_poses_are_added_typed_dragged_and_undone(user, scene):
    _, lid = box_with_lid(scene)
    select([lid])
    panel = run(user, "Poses")
    user.click(panel.add_button)
    user.type(panel.fields["x"], "-5 cm")
    second = panel.poses.Members[1]
    assert second.Placement.Base.x == -50
    user.drag(user.on_screen((50, 115, 10)), user.on_screen((50, 215, 10)), steps=2)
    assert_allclose(tuple(second.Placement.Base), (-50, 200, 0), atol=1.5)
    user.drag(user.on_screen(panel.grips(second.Placement)[1]), user.on_screen((130, 295, 10)), steps=2)
    assert_allclose(second.Placement.Rotation.getYawPitchRoll(), (45, 0, 0), atol=1.5)
    scene.undo()
    user.wait_until(lambda: panel.fields["yaw"].value() == 0, "the panel to follow the undo", 5)
    user.click(panel.design_button)
    assert isinstance(Panel.current, DesignPanel) and Panel.current.session.judgement.passes[0]


def test_poses_come_from_selected_copies_a_spreadsheet_and_a_file(user, scene, tmp_path):
    _, lid = box_with_lid(scene)
    copies = [scene.addObject("App::Link", "Copy") for _ in range(2)]
    for copy, placement in zip(copies, lid_placements()[1:], strict=False):
        copy.LinkedObject, copy.Placement = lid, placement
    select([lid, *copies])
    run(user, "CapturePose")
    panel = run(user, "Poses")
    assert [pose.Source for pose in panel.poses.Members] == [None, *copies]

    sheet = scene.addObject("Spreadsheet::Sheet", "Sheet")
    for cell, text in zip(["A1", "B1", "C1", "A2", "B2", "C2"], "012345", strict=True):
        sheet.set(cell, text)
    sheet.recompute()
    select([sheet])
    user.click(panel.capture_button)
    assert [pose.Placement.Base.x for pose in panel.poses.Members] == [0, 3]

    (tmp_path / "poses.csv").write_text("x,y,angle\n1,2,3\n4,five,6\n")
    user.when_dialog_opens(
        lambda dialog: user.type(dialog.findChild(QtWidgets.QLineEdit), str(tmp_path / "poses.csv"), "Return")
    )
    user.click(panel.import_button)
    user.wait_until(lambda: "five" in panel.form.message.text(), "the refusal", 20)
    assert [pose.Placement.Base.x for pose in panel.poses.Members] == [0, 3]


def test_bad_demands_are_refused_and_a_slider_can_be_chosen(user, scene):
    assembly, _, poses = posed_lid(scene)
    panel = run(user, "Design")
    FreeCADGui.Selection.addSelection(assembly, "Box.Face1")
    panel.demands.widgets["FixedZone"].click()
    assert "zone is empty" in panel.form.message.text() and not poses.FixedZone
    open_tab(user, panel, panel.pivots)
    user.choose(panel.pivots.which, "Output")
    user.choose(panel.pivots.kind, "Slider")
    assert "slider-crank" in panel.summary.text()
    scene.removeObject(poses.Name)
    user.wait_until(lambda: Panel.current is None, "the panel to close")
    assert not user.window.findChildren(QtWidgets.QMessageBox)


def test_a_spherical_axis_is_dragged_over_its_sphere(user, scene):
    _, lid = box_with_lid(scene)
    add_poses(scene, frames_of(spherical_poses(3)), lid)
    FreeCADGui.activeView().getCameraNode().height.setValue(1500)
    session = run(user, "Design").session
    start, centre = session.handles()[0, "fixed"], session.design.poses.centre
    target = start + 0.2 * (centre - start)
    user.drag(user.on_screen(start), user.on_screen(target), steps=2)
    end = session.dyads[0].fixed
    assert_allclose(end[:2], target[:2], atol=4)
    assert_allclose(np.linalg.norm(end - centre), np.linalg.norm(start - centre))
    assert session.dyads[0].error(session.design.poses) < 1e-4
