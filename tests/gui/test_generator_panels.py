"""From a sketch or a formula to a linkage in the document, by clicks."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Vector
from PySide import QtWidgets

from kinematics_wb import mobility
from kinematics_wb.document import build_example, find_assembly, read_assembly
from kinematics_wb.gui import feedback, generator_panel
from kinematics_wb.gui.panel import Panel
from kinematics_wb.reporting.drawing import Marker, Role


@pytest.fixture(autouse=True)
def slow_preview(monkeypatch):
    monkeypatch.setattr(generator_panel, "_FRAME_MILLISECONDS", 500)


def open_panel(user, command):
    FreeCADGui.activateWorkbench("KinematicsWorkbench")
    user.click_menu("Kinematics", command)
    return user.wait_until(lambda: Panel.current, "the panel")


def find_linkages(user, panel):
    user.click("Find linkages")
    user.wait_until(lambda: panel.generators, "the search")


def pin_of(panel):
    return next(
        tuple(item.point) for item in panel.layer.drawing.items if isinstance(item, Marker) and item.role is Role.MOVING
    )


def test_a_sketched_path_is_previewed_and_inserted_as_one_undo_step(user, document):
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    sketch.addGeometry([Part.Point(Vector(*point)) for point in [(0, 0), (20, 9), (45, 12), (70, 6)]])
    document.recompute()
    FreeCADGui.Selection.addSelection(sketch)
    panel = open_panel(user, "Kinematics_Path")
    user.click("The input turns fully")
    find_linkages(user, panel)
    assert panel.results.item(0).text().startswith("1. crank, exact")
    first = pin_of(panel)
    user.wait_until(lambda: pin_of(panel) != first, "the preview to move")
    user.click_item(panel.results, panel.results.item(1).text())
    pivot = panel.generators[1].linkage.input_pivot
    user.click("Insert")
    user.wait_until(lambda: Panel.current is None, "the panel to close")
    mechanism = read_assembly(find_assembly(document)).mechanism
    assert mechanism.joint("input").point == pytest.approx((pivot.real, pivot.imag, 0))
    document.undo()
    assert document.Objects == [sketch]
    document.redo()
    user.wait()
    assert mobility(read_assembly(find_assembly(document)).mechanism).finite == 1


def test_a_search_is_cancelled_by_a_click_and_the_next_one_works(user, document, monkeypatch):
    monkeypatch.setattr(feedback, "_PATIENCE", 0)
    panel = open_panel(user, "Kinematics_Path")
    panel.table.setPlainText("\n".join(f"{x} {x * x / 50}" for x in range(0, 120, 10)))
    cancelled = []

    def cancel(dialog):
        user.click(dialog.findChild(QtWidgets.QPushButton))
        cancelled.append(dialog.wasCanceled())

    user.when_dialog_opens(cancel)
    user.click("Find linkages")
    user.wait_until(lambda: cancelled and not QtWidgets.QApplication.activeModalWidget(), "the search to stop")
    assert (cancelled, panel.generators, panel.insert.isEnabled(), document.Objects) == ([True], [], False, [])
    panel.table.setPlainText("0 0\n20 9")
    find_linkages(user, panel)


def test_points_are_picked_on_the_model_and_bad_ones_refused(user, document):
    document.addObject("Part::Box", "Box")
    document.recompute()
    FreeCADGui.activeView().viewTop()
    FreeCADGui.activeView().fitAll()
    panel = open_panel(user, "Kinematics_Path")
    user.click("Find linkages")
    assert "no points yet" in panel.form.message.text()
    user.click(panel.source.parent().findChild(QtWidgets.QToolButton))
    for point in ((3, 3, 10), (7, 6, 10)):
        FreeCADGui.Selection.clearSelection()
        user.click_point(point)
    assert panel.plane.world(panel.task().points).ravel() == pytest.approx([3, 3, 10, 7, 6, 10], abs=0.2)


def test_a_formula_shows_its_error_and_a_quick_return_mounts_on_the_users_frame(user, document):
    built = build_example("crank-rocker", document)
    panel = open_panel(user, "Kinematics_Function")
    find_linkages(user, panel)
    assert panel.plot.isVisible()
    assert "off by 0.236°" in panel.results.item(0).text()
    user.choose(panel.kind, "A quick return")
    assert (panel.generators, panel.insert.isEnabled(), panel.plot.isVisible()) == ([], False, False)
    user.choose(panel.output, "A slider")
    find_linkages(user, panel)
    user.choose(panel.mount, "On frame")
    user.click("Insert")
    user.wait_until(lambda: Panel.current is None, "the panel to close")
    assert mobility(read_assembly(built.assembly).mechanism).finite == 2


def test_an_example_opens_from_the_menu(user):
    FreeCADGui.activateWorkbench("KinematicsWorkbench")
    user.click_menu("Kinematics", "Examples", "Offset slider-crank")
    document = user.wait_until(lambda: FreeCAD.ActiveDocument, "the example")
    reading = read_assembly(find_assembly(document))
    assert all(part.ViewObject.isVisible() for part in reading.parts.values())
    assert [obj.Label for obj in document.Objects if "Up-to-date" not in obj.State] == []
