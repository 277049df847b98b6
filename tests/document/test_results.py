"""Results in the document: they follow edits, go stale without harm, and outlive the add-on."""

import math

import FreeCAD
import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb.analysis.drives import Formula, Ramp, Table
from kinematics_wb.analysis.poses import set_joints
from kinematics_wb.analysis.study import Step, run_study
from kinematics_wb.document.building.assembly import build_assembly
from kinematics_wb.document.motion_results import add_axes, add_trace
from kinematics_wb.document.posing import place_parts, store_pose
from kinematics_wb.document.reading import read_assembly
from kinematics_wb.document.results import remove
from kinematics_wb.document.saving import save_document
from kinematics_wb.document.shapes import shape_of
from kinematics_wb.document.study import add_study, edit_study, study_motion
from kinematics_wb.document.undo import undo_step
from kinematics_wb.messages import InputError
from kinematics_wb.reporting.drawing import Circle, Drawing, Polyline, Role, Ruled
from tests.core.linkages import four_bar, slider_crank


@pytest.fixture
def reading(document):
    return read_assembly(build_assembly(four_bar(angle=50), document).assembly)


def labels(result):
    return {label.LabelText[0]: np.array(label.BasePosition) for label in result.Labels}


def curve_length(result):
    return max(edge.Length for edge in result.Shape.Edges)


def test_drawings_become_exact_geometry():
    angles = np.linspace(0, math.tau, 90)
    rim = 30 * np.stack([np.cos(angles), np.sin(angles), 0 * angles], axis=1)
    items = (
        Polyline(rim, smooth=True, role=Role.TRACE),
        Circle(np.zeros(3), np.array([1, 0, 0]), 5, role=Role.FIXED),
        Ruled(rim, 0 * rim + [0, 0, 40], role=Role.MOVING),
    )
    shape, colours = shape_of(Drawing(*items))
    assert [edge.Length for edge in shape.Edges[:2]] == pytest.approx([math.tau * 30, math.tau * 5], rel=1e-5)
    assert shape.Area == pytest.approx(math.pi * 30 * 50, rel=1e-3)
    assert len(colours) == len(shape.Vertexes) + len(shape.Edges) + len(shape.Faces)


def test_axes_follow_a_new_pose_and_undo_with_it(document):
    assembly = build_assembly(slider_crank(angle=60), document).assembly
    axes = add_axes(assembly, {"A": 1.0})
    before = labels(axes)["rod"]
    with undo_step(document, "Turn"):
        place_parts(assembly, set_joints(read_assembly(assembly).mechanism, {"A": math.pi / 4}).placements)
    stroke = 30 / math.sqrt(2) + math.sqrt(100**2 - 450)
    assert_allclose(labels(axes)["rod"][:2], [stroke, stroke], atol=1e-6)
    assert axes.Status == ""
    document.undo()
    assert_allclose(labels(axes)["rod"], before)


def test_a_dragged_part_marks_results_stale_until_they_are_recomputed(document, reading):
    axes = add_axes(reading.assembly)
    with undo_step(document, "Drag"):
        reading.parts["crank"].Placement = FreeCAD.Placement(reading.parts["crank"].Placement) * FreeCAD.Placement(
            FreeCAD.Vector(0, 0, 1e-3), FreeCAD.Rotation()
        )
        reading.parts["crank"].purgeTouched()
    assert axes.Status.startswith("Out of date")
    document.recompute()
    assert axes.Status == ""


def test_a_study_keeps_every_kind_of_step_through_saving_and_renaming(document, reading, tmp_path):
    store_pose(reading.assembly, "up", {"A": 2.0})
    steps = [
        Step(drives=[Ramp("A", end=1, profile="cycloidal")], duration=2),
        Step(drives=[Formula("A", "1 + t/2", in_radians=True)]),
        Step(drives=[Table("A", (0, 1), (1.5, 0.5))]),
        Step(to_pose="up", profile="harmonic"),
        Step(circuit="D"),
    ]
    expected = run_study(read_assembly(reading.assembly).mechanism, steps, frames=13).placements
    name = add_study(reading.assembly, steps, 13).Name
    reading.joints["A"].Label, document.getObjectsByLabel("up")[0].Label = "motor", "high"
    save_document(document, tmp_path / "study.FCStd")
    study = FreeCAD.openDocument(str(tmp_path / "study.FCStd")).getObject(name)
    assert_allclose(study_motion(study).placements, expected, atol=1e-8)
    assert study.Duration == pytest.approx(6)


def test_a_trace_follows_its_study_and_keeps_its_shape_when_the_joint_is_deleted(document, reading):
    study = add_study(reading.assembly, [Step(drives=[Ramp("D", travel=0.1)])])
    trace = add_trace(reading.assembly, "knee", study)
    assert curve_length(trace) == pytest.approx(7)
    edit_study(study, [Step(drives=[Ramp("D", travel=0.2)])])
    assert curve_length(trace) == pytest.approx(14)
    document.removeObject(reading.joints["D"].Name)
    document.recompute()
    assert "was deleted" in trace.Status and "was deleted" in study.Status
    assert curve_length(trace) == pytest.approx(14)


def test_a_trace_whose_part_is_deleted_says_so(document, reading):
    trace = add_trace(reading.assembly, "P")
    document.removeObject(reading.parts["coupler"].Name)
    document.recompute()
    assert trace.Status.startswith("Out of date") and trace.Shape.Edges


@pytest.mark.parametrize(
    "refused",
    [
        lambda assembly: add_axes(assembly, {"Z": 1}),
        lambda assembly: add_axes(assembly, {"A": 1, "D": 50}),
        lambda assembly: add_axes(assembly, pairs="some"),
        lambda assembly: add_trace(assembly, "Q"),
        lambda assembly: add_study(assembly, [Step(drives=[Ramp("A")], holds=["D"])]),
        lambda assembly: store_pose(assembly, " ", {}),
    ],
)
def test_a_refusal_leaves_the_document_as_it_was(document, reading, refused):
    before = document.Objects
    with pytest.raises(InputError):
        refused(reading.assembly)
    assert document.Objects == before


def test_a_copy_gets_labels_of_its_own(document, reading):
    axes = add_axes(reading.assembly)
    copy = document.copyObject(axes)
    copy.Pairs = "all"
    copy.recompute()
    assert len(copy.Labels) > 3 and not set(copy.Labels) & set(axes.Labels)
    remove(copy)
    assert set(labels(axes)) == {"crank", "coupler", "rocker"}


def test_labels_of_two_results_keep_apart_and_one_that_was_dragged_stays(reading):
    first, second = add_axes(reading.assembly), add_axes(reading.assembly)
    for one, other in zip(first.Labels, second.Labels, strict=True):
        assert one.BasePosition == other.BasePosition and one.TextPosition != other.TextPosition
    first.Labels[0].TextPosition = dragged = FreeCAD.Vector(40, 50, 0)
    first.recompute()
    assert first.Labels[0].TextPosition == dragged


def test_a_result_of_a_newer_version_is_left_alone(reading):
    axes = add_axes(reading.assembly)
    axes.Version, axes.Pairs = 99, "all"
    axes.recompute()
    assert "newer" in axes.Status and len(axes.Labels) == 3
