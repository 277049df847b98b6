"""Findings, targets, DH frames and workspaces as objects of a document."""

import math

import FreeCAD
import numpy as np
import pytest

from kinematics_wb.document import (
    add_target,
    add_workspace,
    build_assembly,
    find_assembly,
    open_document,
    read_assembly,
)
from kinematics_wb.document.reach_results import DhFrames, Findings, ReachTarget, Workspace
from kinematics_wb.document.results import refresh
from kinematics_wb.model.mechanism_file import data_from_mechanism
from tests.core.arms import planar_arm
from tests.core.faults import misaligned
from tests.core.linkages import four_bar


@pytest.fixture
def saved(kinematics, json_file, tmp_path):
    """Run a command on a mechanism with --output, and return the run and the document that it saved."""

    def run(command, mechanism, *options):
        output = tmp_path / f"{command}.FCStd"
        result = kinematics(command, json_file(data_from_mechanism(mechanism)), *options, "--json", "--output", output)
        for name in FreeCAD.listDocuments():
            FreeCAD.closeDocument(name)
        return result, open_document(output)

    return run


def tool_of(document):
    return read_assembly(find_assembly(document)).mechanism.point("tool").point


def test_check_saves_its_findings(saved):
    run, document = saved("check", misaligned(four_bar(), "C", 0.5))
    (findings,) = Findings.find_all(document)
    assert run.status == 1
    assert "! The axis of C is 0.5° out of parallel with A, B and D." in findings.Report


def test_reach_saves_the_chosen_solution_from_a_file_and_from_a_document(saved, kinematics, tmp_path):
    run, document = saved("reach", planar_arm(300, 200), "--at=250,250,0", "--solution", "2")
    elbow = read_assembly(find_assembly(document)).mechanism.coordinate("q2").value
    assert math.degrees(elbow) == pytest.approx(run.data["solutions"][1]["joints"]["q2"])
    assert [tuple(target.Target.Base) for target in ReachTarget.find_all(document)] == [(250, 250, 0)]
    np.testing.assert_allclose(tool_of(document), (250, 250, 0), atol=1e-6)
    assert kinematics("reach", document.FileName, "--at=0,400,0", "--output", tmp_path / "again.FCStd").status == 0
    np.testing.assert_allclose(tool_of(open_document(tmp_path / "again.FCStd")), (0, 400, 0), atol=1e-6)


def test_dh_frames_follow_their_convention(saved):
    run, document = saved("dh", planar_arm(300, 200))
    (frames,) = DhFrames.find_all(document)
    assert [row["a"] for row in run.data["dh"]["rows"]] == pytest.approx([300, 200])
    frames.Convention = "modified"
    refresh([frames])
    assert frames.Report[0].startswith("Modified")
    assert frames.Report[4].split()[:4] == ["q2", "0*", "0", "300"]


def test_a_saved_workspace_has_the_area_of_its_ring(saved):
    _, document = saved("workspace", planar_arm(300, 200), "--cells", "24")
    (ring,) = Workspace.find_all(document)
    assert ring.Shape.Area == pytest.approx(math.pi * (500**2 - 100**2), rel=0.02)


def test_results_follow_an_edit_and_a_renamed_joint(document):
    built = build_assembly(planar_arm(300, 200), document)
    target, circle = add_target(built.assembly, "tool", (250, 250, 0)), add_workspace(built.assembly, holds=["q1"])
    target.Target, built.joints["q1"].Label = FreeCAD.Placement(FreeCAD.Vector(600, 0, 0), FreeCAD.Rotation()), "hip"
    refresh([target, circle])
    assert "with hip and q2, tool comes no nearer than 100 mm" in target.Report[-1]
    assert (circle.Status, circle.Shape.Length) == ("", pytest.approx(math.tau * 200, rel=1e-4))
