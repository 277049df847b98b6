"""A document that was written without a screen, opened with one."""

import FreeCAD
import pytest

from kinematics_wb import Ramp, Step
from kinematics_wb.document import add_axes, add_envelope, add_study, build_example, save_document
from kinematics_wb.reporting.drawing import Role


def test_parts_results_and_joints_look_as_meant(user, document, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(FreeCAD, "GuiUp", False)
        built = build_example("crank-rocker", document)
        names = [built.parts["crank"].Name, built.joints["input"].Name, add_axes(built.assembly).Name]
        nudge = add_study(built.assembly, [Step(drives=[Ramp("input", travel=0.05)])], 3)
        names.append(add_envelope(built.assembly, "crank", nudge).Name)
        save_document(document, tmp_path / "look.FCStd")
    FreeCAD.closeDocument(document.Name)
    opened = FreeCAD.openDocument(str(tmp_path / "look.FCStd"))
    crank, joint, axes, envelope = (opened.getObject(name) for name in names)
    assert crank.ViewObject.isVisible()
    assert crank.ViewObject.ShapeColor[:3] == pytest.approx(crank.Paint[:3], abs=0.01)
    assert (crank.ViewObject.Transparency, crank.ViewObject.LineWidth) == (0, 1)
    assert (type(joint.ViewObject.Proxy).__name__, joint.ViewObject.isVisible()) == ("ViewProviderJoint", False)
    assert axes.Labels[0].ViewObject.BackgroundColor[:3] == pytest.approx(Role.AXIS.rgb, abs=0.01)
    assert (envelope.ViewObject.DisplayMode, envelope.ViewObject.Transparency) == ("Shaded", 70)
    assert user.on_screen((0, 0, 0)).x() + 200 < user.on_screen((100, 0, 0)).x()
