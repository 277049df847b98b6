"""The input of a command, inside FreeCAD."""

import FreeCAD
import pytest

from kinematics_wb.document import build_assembly, save_document
from kinematics_wb.examples import load_example


def test_one_of_several_assemblies_is_chosen_by_name(kinematics, document, tmp_path):
    for name in ("crank-rocker", "slider-crank"):
        build_assembly(load_example(name), document)
    save_document(document, tmp_path / "two.FCStd")
    FreeCAD.closeDocument(document.Name)
    run = kinematics("export", tmp_path / "two.FCStd", "--assembly", "slider-crank", "--json")
    assert sorted(joint["type"] for joint in run.data["joints"]) == ["prismatic", "revolute", "revolute", "revolute"]
    refused = kinematics("export", tmp_path / "two.FCStd", "--assembly", "winch")
    assert (refused.status, "crank-rocker, slider-crank" in refused.stderr) == (2, True)


def test_an_exported_document_moves_as_the_document_does(kinematics, document, tmp_path):
    save_document(build_assembly(load_example("slider-crank"), document).assembly.Document, tmp_path / "built.FCStd")
    assert kinematics("export", tmp_path / "built.FCStd", "--to", tmp_path / "exported.json").status == 0
    built, exported = (
        kinematics("move", tmp_path / file, "--frames=4", "--json").data for file in ("built.FCStd", "exported.json")
    )
    assert exported["frames"] == built["frames"] > 1
    for body, placements in built["placements"].items():
        assert exported["placements"][body][1] == pytest.approx(placements[1], abs=1e-6)
