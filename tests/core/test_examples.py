"""The examples' mechanisms, and the commands for examples, paths and functions that need no FreeCAD."""

import json

import pytest

from kinematics_wb import example_names, load_example, mobility, read_mechanism
from kinematics_wb.examples import example_data
from tools.make_examples import file_text


@pytest.mark.parametrize("name", example_names())
def test_an_example_has_its_freedoms_and_is_what_its_script_makes(name):
    assert mobility(load_example(name)).finite == {"prism-ring": 2, "six-axis-arm": 6}.get(name, 1)
    made, kept = json.loads(file_text(name))["joints"], example_data(name)["joints"]
    assert [joint["point"] for joint in kept] == [pytest.approx(joint["point"], abs=1e-9) for joint in made]


def test_examples_are_listed_and_written(kinematics, tmp_path):
    assert [each["name"] for each in kinematics("examples", "--json").data["examples"]] == example_names()
    assert kinematics("examples", "bennett", "--to", tmp_path / "b.json").status == 0
    assert read_mechanism(tmp_path / "b.json") == load_example("bennett")
    refused = kinematics("examples", "benet")
    assert (refused.status, "bennett" in refused.stderr) == (2, True)


def test_a_path_comes_from_a_table_with_its_cognates(kinematics, tmp_path):
    (tmp_path / "points.csv").write_text("x,y\n0,0\n10,4\n20,5\n30,3\n")
    run = kinematics("path", tmp_path / "points.csv", "--crank", "--count", 2, "--effort", 0.1, "--json")
    assert [(each["crank"], len(each["cognates"])) for each in run.data["linkages"]] == [(True, 2)] * 2


def test_no_linkage_is_status_1_with_the_reason(kinematics, json_file):
    given = {"input_pivot": [0, 0], "output_pivot": [9, 0], "crank_length": 1}
    run = kinematics("path", json_file({"points": [[5, 5], [20, 5], [40, 9]], "given": given}))
    assert (run.status, "Move a pivot" in run.stdout) == (1, True)


def test_a_functions_error_is_written_and_a_slider_has_its_own_key(kinematics, json_file, tmp_path):
    task = json_file({"pairs": [[30, 150], [70, 120], [120, 85]], "slider": True})
    run = kinematics("function", task, "--plot", tmp_path / "error.csv", "--json")
    assert (run.data["linkages"], run.data["sliders"][0]["error"]) == ([], pytest.approx(0))
    header, *rows = (line.split(",") for line in (tmp_path / "error.csv").read_text(encoding="utf-8-sig").splitlines())
    assert header == ["Input (°)", "Error of the output (mm)"]
    assert [float(cell) for row in rows for cell in row] == pytest.approx([30, 0, 70, 0, 120, 0], abs=1e-9)
