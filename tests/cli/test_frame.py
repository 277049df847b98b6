"""What all commands share: statuses, refusals, the choice of a FreeCAD and --output."""

import json
import math
import os
import subprocess
import sys
import zipfile
from importlib import import_module

import numpy as np
import pytest

from kinematics_wb.cli.commands import summaries
from kinematics_wb.cli.report import INCOMPLETE, Report
from kinematics_wb.examples import example_data, example_path
from kinematics_wb.messages import Problem
from tools.clean_host import CHECKOUT, host_names

CRANK_ROCKER = example_path("crank-rocker")
LAUNCHER = CHECKOUT / "kinematics"


def launch(*command, **settings):
    environment = os.environ | {key: str(value) for key, value in settings.items()}
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=200, check=False)


@pytest.mark.parametrize("name", summaries())
def test_every_command_is_listed_and_has_its_own_help(name, kinematics):
    assert f"  {name} " in kinematics("--help").stdout
    run = kinematics(name, "--help")
    assert (run.status, run.stderr) == (0, "")
    assert run.stdout.startswith(f"usage: kinematics {name}")


@pytest.mark.parametrize("name", summaries())
@pytest.mark.parametrize("content", [b"", b"{", b"[]", b"{}", b'{"colour": 1}', b"\x89PNG\r\n\x1a\n\0\0"], ids=range(6))
def test_every_command_refuses_a_file_that_is_none_of_ours_in_one_line(name, content, kinematics, tmp_path):
    (tmp_path / "input.json").write_bytes(content)
    run = kinematics(name, tmp_path / "input.json", "--json")
    assert (run.status, run.stdout, run.stderr.count("\n")) == (2, "", 1)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["chek", CRANK_ROCKER], "There is no command 'chek'"),
        (["check"], "FILE. See kinematics check --help"),
        (["check", CRANK_ROCKER, "--jsn"], "--jsn"),
        (["check", "nowhere.FCStd"], "There is no file nowhere.FCStd"),
        (["check", CRANK_ROCKER, "--output", "out.json"], "end out.json with .FCStd"),
        (["check", CRANK_ROCKER, "--output", "nowhere/out.FCStd"], "There is no folder nowhere"),
        (["check", CRANK_ROCKER, "--assembly", "A"], "Leave out --assembly"),
        (["export", CRANK_ROCKER, "--to", CRANK_ROCKER], "is the input"),
    ],
    ids=range(8),
)
def test_bad_arguments_are_refused_with_the_cause(words, message, kinematics):
    run = kinematics(*words)
    assert (run.status, run.stdout) == (2, "")
    assert message in run.stderr


def test_the_output_is_never_the_input_under_another_name(kinematics, tmp_path):
    (tmp_path / "a.FCStd").write_text("mine")
    (tmp_path / "b.FCStd").symlink_to("a.FCStd")
    assert kinematics("check", tmp_path / "a.FCStd", "--output", tmp_path / "b.FCStd").status == 2
    assert (tmp_path / "a.FCStd").read_text() == "mine"


def test_json_is_strict_whatever_numbers_it_holds():
    data = {"array": np.array([1.5, math.nan]), "count": np.int64(3), "flag": np.True_, "far": math.inf, "name": "NaN"}
    expected = {"array": [1.5, None], "count": 3, "flag": True, "far": None, "name": "NaN"}
    assert json.loads(Report(data, "").as_json()) == expected


def test_a_problem_in_building_makes_a_report_incomplete():
    report = Report({"problems": []}, "Done.").with_problems([Problem("A", "Not built.")])
    assert report[:3] == ({"problems": [{"subject": "A", "message": "Not built."}]}, "Done.\nA: Not built.", INCOMPLETE)


def test_a_fault_of_ours_has_a_status_of_its_own(monkeypatch, capsys):
    monkeypatch.setattr("kinematics_wb.cli.commands.export.run", lambda arguments: 1 / 0)
    assert import_module("kinematics_wb.cli.main").main(["export", str(CRANK_ROCKER)]) == 3
    assert "ZeroDivisionError" in capsys.readouterr().err


def test_export_keeps_the_solids_and_reports_problems(kinematics, json_file, tmp_path):
    data = example_data("crank-rocker") | {"solids": {"crank": [[0, 0, 0, 1, 1, 1]]}}
    data["joints"][0]["limits"] = [10, 0]
    run = kinematics("export", json_file(data), "--to", tmp_path / "out.json")
    written = json.loads((tmp_path / "out.json").read_text())
    assert (run.status, written["solids"], written["problems"][0]["subject"]) == (1, data["solids"], "input")


def test_the_launcher_works_through_a_link_from_any_folder_and_remembers_its_python(tmp_path, monkeypatch):
    (tmp_path / "a link").symlink_to(LAUNCHER)
    (tmp_path / "json.py").write_text("raise SystemExit('the working folder is on the module path')")
    (tmp_path / "python3").write_text(f'#!/bin/sh\necho >>"{tmp_path}/searches"\nexec "{sys.executable}" "$@"')
    (tmp_path / "python3").chmod(0o755)
    monkeypatch.chdir(tmp_path)
    settings = {"KINEMATICS_PYTHON": "", "XDG_CACHE_HOME": tmp_path, "PATH": f"{tmp_path}:{os.defpath}"}
    for _ in range(2):
        assert json.loads(launch("./a link", "check", CRANK_ROCKER, "--json", **settings).stdout)["mobility"] == 1
    assert (tmp_path / "searches").read_text() == "\n"


def test_checking_a_mechanism_file_imports_nothing_heavy():
    run = launch(sys.executable, "-X", "importtime", "-m", "kinematics_wb", "check", CRANK_ROCKER, PYTHONPATH=CHECKOUT)
    imported = {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}
    assert (run.returncode, "numpy" in imported) == (0, True)
    assert not imported & {"scipy", "matplotlib", "kinematics_wb.cli.hosts", "kinematics_wb.document"}


@pytest.mark.parametrize("host", host_names())
def test_a_mechanism_goes_through_a_document_and_back(host, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    saving = launch(LAUNCHER, "axes", CRANK_ROCKER, "--output", "año 1.FCStd", "--json", KINEMATICS_FREECAD=host)
    assert (saving.returncode, saving.stderr, len(json.loads(saving.stdout)["axes"])) == (0, "", 6)
    saved = (tmp_path / "año 1.FCStd").read_bytes()

    export = launch(LAUNCHER, "export", "año 1.FCStd", "--json", "--output", "again.FCStd", KINEMATICS_FREECAD=host)
    assert (export.returncode, export.stderr) == (0, "")
    points = {joint["name"]: joint["point"][:2] for joint in json.loads(export.stdout)["joints"]}
    assert points == {
        joint["name"]: pytest.approx(joint["point"][:2]) for joint in example_data("crank-rocker")["joints"]
    }
    assert (tmp_path / "año 1.FCStd").read_bytes() == saved
    assert sorted(path.name for path in tmp_path.iterdir()) == ["again.FCStd", "año 1.FCStd"]
    first, second = (zipfile.Path(name, "Document.xml").read_text("utf-8") for name in ("año 1.FCStd", "again.FCStd"))
    assert second.count('module="kinematics_wb.') == first.count('module="kinematics_wb.') > 0


def test_a_damaged_document_is_refused_in_one_line(kinematics, tmp_path):
    (tmp_path / "broken.FCStd").write_bytes(b"PK\x03\x04 and no more")
    run = kinematics("check", tmp_path / "broken.FCStd", "--json")
    assert (run.status, run.stdout, run.stderr.count("\n")) == (2, "", 1)
