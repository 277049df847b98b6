"""The host applies limits only while a part is dragged, so only a real drag shows that we share their signs."""

import math

import FreeCADGui
import Part
import pytest
from FreeCAD import Vector

from tests.document.workshop import FLIP, Workshop, Y, at


@pytest.mark.parametrize(
    ("kind", "frame", "limits", "expected"),
    [
        ("Revolute", at(), {"AngleMin": -10, "AngleMax": 25}, math.radians(25)),
        ("Slider", at(axis=Y), {"LengthMin": -5, "LengthMax": 12}, 12),
    ],
)
def test_a_dragged_part_stops_where_we_read_its_maximum(user, document, kind, frame, limits, expected):
    shop = Workshop(document)
    shop.ground(shop.part("Base", shape=Part.makeBox(200, 200, 1, Vector(-100, -100, -20)), Placement=at()))
    shop.part("Arm", shape=Part.makeBox(80, 20, 5, Vector(0, -10, 0)), Placement=at())
    shop.join(kind, "Joint", "Base", "Arm", frame, frame * FLIP, **limits)
    shown = FreeCADGui.getDocument(document.Name)
    shown.ActiveView.setAnimationEnabled(False)
    shown.ActiveView.viewTop()
    shown.ActiveView.fitAll()
    FreeCADGui.activateWorkbench("AssemblyWorkbench")
    shown.setEdit(shop.assembly)
    user.drag(user.on_screen((60, 0, 5)), user.on_screen((60, 50, 5)), steps=10)
    shown.resetEdit()
    assert shop.read().mechanism.coordinate("Joint").value == pytest.approx(expected)
