"""Playing, as a user does it."""

import cmath
import math
from functools import partial

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from PySide import QtCore, QtWidgets

from kinematics_wb.document.motion_results import Axes, Trace
from kinematics_wb.document.reading import find_assembly, read_assembly
from kinematics_wb.gui.panel import Panel
from kinematics_wb.gui.view_sections import TraceSection
from kinematics_wb.model.joints import Fixed
from kinematics_wb.model.mechanism import Mechanism
from tests.core.linkages import apex, four_bar
from tests.document.test_reading_structure import in_an_array, saved_shop
from tests.document.test_reading_sub_assemblies import nested_sliders
from tests.document.workshop import excavator_path
from tests.gui.playing import degrees, markers, paused, placements, run, show


def coupler_centre(angle):
    """Where the lines of `four_bar`'s crank and rocker meet."""
    pin = cmath.rect(30, angle)
    rocker = apex(pin, 100, 100, 70) - 100
    centre = pin * (100 * rocker.conjugate()).imag / (pin * rocker.conjugate()).imag
    return centre.real, centre.imag


def pixels(image):
    return np.frombuffer(bytes(image.constBits()), dtype=np.uint32)


def test_one_button_plays_with_centres_and_closing_restores_every_placement(user):
    reading = show(user, four_bar())
    saved, undo_count = placements(reading), reading.assembly.Document.UndoCount
    FreeCADGui.ActiveDocument.Modified = False

    user.click_tool("Kinematics_Play")
    panel = Panel.current
    controls, player = panel.controls, panel.player
    user.wait_until(lambda: np.abs(placements(reading) - saved).max() > 1)
    assert controls.freedoms.text().startswith("One degree of freedom")
    user.click(controls.play_button)
    assert not player.is_playing

    user.click(controls.scrubber, QtCore.QPoint(round(controls.scrubber.x_of(player.motion.end_time / 2)), 20))
    user.press("Right")
    angle = math.radians(degrees(reading.assembly, "A"))
    assert math.degrees(angle) % 360 == pytest.approx(271, abs=1.01)
    assert_allclose(markers(panel)["coupler"][:2], coupler_centre(angle), atol=1e-6)
    assert {"crank", "coupler", "rocker"} <= set(panel.layer.shown_labels)

    FreeCADGui.Selection.addSelection(reading.parts["crank"])
    assert markers(panel)["crank / rocker"][1] == pytest.approx(0, abs=1e-6)

    user.click("Close")
    assert Panel.current is None
    assert_array_equal(placements(reading), saved)
    assert reading.assembly.Document.UndoCount == undo_count
    assert not FreeCADGui.ActiveDocument.Modified


def test_playing_keeps_time_repeats_and_stops_exactly_where_asked(user):
    show(user, four_bar())
    panel = paused(user)
    player, stops = panel.player, []
    user.choose(panel.controls.speed, "4×")
    player.stopped.connect(stops.append)
    player.seek(3.5)
    player.stop_at("test", [0.1234])
    player.play()
    user.wait_until(lambda: stops)
    assert (player.time, player.is_playing) == (0.1234, False)
    assert degrees(player.reading.assembly, "A") == pytest.approx(90 + 90 * 0.1234)

    user.click(panel.controls.repeat_button)
    player.seek(3.5)
    player.play()
    user.wait_until(lambda: not player.is_playing)
    assert player.time == 4


def test_a_picked_point_leaves_a_trace_that_survives_saving(user, tmp_path):
    reading = show(user, four_bar())
    document, saved = reading.assembly.Document, placements(reading)
    panel = paused(user)
    panel.player.seek(2)
    user.click(panel.sections[TraceSection].pick_button)
    middle_of_rocker = (markers(panel)["knee"] + [100, 0, 0]) / 2
    user.click_point(middle_of_rocker)
    user.wait_until(lambda: "P1" in markers(panel))
    assert_allclose(markers(panel)["P1"][:2], middle_of_rocker[:2], atol=0.7)
    assert panel.player.time == 2

    user.click("Save results")
    console = user.window.findChild(QtWidgets.QPlainTextEdit, "Python console")
    user.wait_until(lambda: "add_trace(" in console.toPlainText())
    assert document.UndoNames[:2] == ["Save results", "Add point"]
    panel.player.play()
    user.wait(0.1)
    document.saveAs(str(tmp_path / "played.FCStd"))
    assert panel.player.is_playing
    FreeCAD.closeDocument(document.Name)
    assert Panel.current is None
    assert not FreeCADGui.Control.activeDialog()

    document = FreeCAD.openDocument(str(tmp_path / "played.FCStd"))
    assert_allclose(placements(read_assembly(find_assembly(document))), saved, atol=1e-12)
    _, knee, trace = Trace.find_all(document)
    assert trace.Shape.Edges[0].Length == pytest.approx(knee.Shape.Edges[0].Length / 2, rel=0.03)
    (axes,) = Axes.find_all(document)
    assert {label.LabelText[0] for label in axes.Labels} == {"crank", "coupler (far)", "rocker"}
    assert all(obj.ViewObject.isVisible() for obj in (trace, axes, *axes.Labels))


def test_a_kept_pose_is_one_undo_step_even_with_the_player_open(user):
    reading = show(user, four_bar())
    assembly, saved = reading.assembly, placements(reading)
    panel = paused(user)
    panel.player.seek(0.5)
    user.click("Keep pose")
    panel.player.seek(2)
    FreeCADGui.runCommand("Std_Undo")
    user.wait_until(lambda: not panel.guard.is_waiting)
    assert_allclose(placements(reading), saved, atol=1e-9)

    panel.player.seek(1)
    user.click("Keep pose")
    panel.player.seek(3)
    user.click("Close")
    assert degrees(assembly, "A") % 360 == pytest.approx(180)
    assembly.Document.undo()
    assert_allclose(placements(reading), saved, atol=1e-9)
    assembly.Document.redo()
    assert degrees(assembly, "A") % 360 == pytest.approx(180)


def test_the_player_follows_renaming_and_deleting(user):
    reading = show(user, four_bar(angle=50))
    document, saved = reading.assembly.Document, placements(reading)
    panel = paused(user)
    panel.player.seek(1)
    reading.joints["A"].Label, reading.parts["coupler"].Label = "motor", "rod"
    user.wait_until(lambda: "rod" in markers(panel))
    assert panel.controls.drive.currentText() == "motor"

    document.removeObject(reading.joints["A"].Name)
    user.wait_until(lambda: "was deleted" in panel.controls.message.text())
    assert panel.controls.freedoms.text().startswith("3 degrees of freedom")
    panel.player.seek(1)
    FreeCADGui.Control.closeDialog()  # as other workbenches do
    assert_array_equal(placements(reading), saved)


def test_a_structure_gets_one_sentence_and_no_panel(user):
    show(user, Mechanism(ground="frame", joints=(Fixed(name="weld", bodies=("frame", "post"), point=(0, 0, 0)),)))
    assert run(user, "Play") is None
    box = QtWidgets.QApplication.activeModalWidget()
    assert box.text().startswith("No joint of this mechanism can be driven.")
    box.accept()


def test_freecads_excavator_plays_from_the_assembly_workbench(user):
    reading = read_assembly(find_assembly(FreeCAD.openDocument(str(excavator_path()))))
    saved = placements(reading)
    FreeCADGui.activateWorkbench("AssemblyWorkbench")
    user.click_tool("Kinematics_Play")
    user.wait_until(lambda: np.abs(placements(reading) - saved).max() > 10)
    player, view = Panel.current.player, user.window.findChild(QtWidgets.QMdiArea)
    player.pause()
    player.seek(3.5)
    elsewhere = pixels(user.screenshot(widget=view))
    player.hurry(True)
    player.stage._cost = 1.0
    player.seek(1.5)
    hurried = pixels(user.screenshot(widget=view))
    player.hurry(False)
    placed = pixels(user.screenshot(widget=view))
    assert np.mean(hurried != placed) < np.mean(elsewhere != placed) / 4
    assert max(joint.gap[0] for joint in read_assembly(reading.assembly).mechanism.joints) < 1e-6
    assert Panel.current.layer.shown_labels
    Panel.current.reject()
    assert_array_equal(placements(reading), saved)


def in_an_array_shop(folder):
    shop = saved_shop(folder, "array")
    shop.parts("Base")
    path = in_an_array(shop, folder)
    shop.document.recompute()
    shop.join("Revolute", "Hinge", "Base", path, shop.anywhere())
    return shop


def seen_box(assembly, part):
    """Return the corners of the box around a part, as the 3D view has it."""
    (path,) = (path for top, path in part.Parents if top == assembly)
    box = assembly.ViewObject.getBoundingBox(path)
    return np.array([box.getPoint(0), box.getPoint(6)])


@pytest.mark.parametrize(
    ("make", "body"),
    [(in_an_array_shop, "Arm"), (partial(nested_sliders, depth=1, rigid=False), "Cart")],
    ids=["link array", "flexible sub-assembly"],
)
def test_parts_that_are_slow_to_place_are_seen_where_they_would_be_and_come_back(user, tmp_path, make, body):
    shop = make(tmp_path)
    shop.document.recompute()
    user.wait()
    user.window.findChild(QtWidgets.QTextEdit, "Report view").clear()  # 1.0 complains as it copies joints
    reading = shop.read()
    saved, seen = placements(reading), partial(seen_box, shop.assembly, reading.parts[body])
    at_first, player = seen(), paused(user).player
    player.seek(0.7)
    placed = seen()
    player.stage.restore()
    player.hurry(True)
    player.stage._cost = 1.0
    player.seek(0.7)
    assert_array_equal(placements(reading), saved)
    assert np.abs(placed - at_first).max() > 0.1
    assert_allclose(seen(), placed, atol=1e-3)
    Panel.current.reject()
    assert_allclose(seen(), at_first, atol=1e-3)


def test_a_recorded_macro_repeats_what_was_done(user, tmp_path):
    console = user.window.findChild(QtWidgets.QPlainTextEdit, "Python console")
    reading = show(user, four_bar())
    document = reading.assembly.Document
    document.saveCopy(str(tmp_path / "Played.FCStd"))
    start = len(console.toPlainText())
    panel = paused(user)
    panel.player.seek(0.5)
    panel.keep_pose()
    panel.save_results()
    panel.reject()
    user.wait_until(lambda: all(call in console.toPlainText()[start:] for call in ("add_trace(", "add_axes(")))
    echo = console.toPlainText()[start:].splitlines()
    lines = [line.removeprefix(">>> ") for line in echo if "runCommand" not in line]
    labels, kept = sorted(obj.Label for obj in document.Objects), placements(reading)
    FreeCAD.closeDocument(document.Name)

    document = FreeCAD.openDocument(str(tmp_path / "Played.FCStd"))
    exec("\n".join(lines), {"App": FreeCAD, "Gui": FreeCADGui})
    assert sorted(obj.Label for obj in document.Objects) == labels
    assert_allclose(placements(read_assembly(find_assembly(document))), kept, atol=1e-9)
