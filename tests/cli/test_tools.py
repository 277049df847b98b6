"""The checks themselves can fail."""

import os
import subprocess
import sys

import pytest

from tools.__main__ import MODULES
from tools.clean_host import CHECKOUT
from tools.layers import layering_faults
from tools.testing.runner import TESTS, plan
from tools.testing.tally import Tally

FAULTY_TESTS = """
import time, traceback, pytest

def test_sound(): pass
def test_skipped(): pytest.skip()
@pytest.mark.xfail
def test_excused(): assert False
def test_swallowed():
    try: 1 / 0
    except ZeroDivisionError: traceback.print_exc()
def test_hanging():
    __import__("faulthandler").dump_traceback_later(0.01, exit=True, file=1)
    time.sleep(100)
"""


def test_a_skip_a_swallowed_exception_and_a_hang_are_failures(tmp_path):
    (tmp_path / "test_faulty.py").write_text(FAULTY_TESTS)
    command = [sys.executable, "-m", "pytest", "-p", "tools.testing.plugin", "--tally=log", "test_faulty.py"]
    subprocess.run(
        command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(CHECKOUT)}, capture_output=True, check=False
    )
    tally = Tally.read(tmp_path / "log", "here", is_sound=False)
    names = [failure.split()[0].rpartition("::test_")[2] for failure in tally.failures]
    assert (tally.passed, names) == (1, ["skipped", "excused", "swallowed", "hanging"])
    assert "crashed or hung" in tally.failures[-1]


@pytest.mark.parametrize("name", MODULES)
def test_asking_a_tool_for_help_runs_nothing(name):
    run = subprocess.run([CHECKOUT / "kinematics", name, "--help"], capture_output=True, text=True, check=True)
    assert run.stdout.startswith(f"usage: kinematics {name} ")


def test_a_full_run_covers_both_freecads(monkeypatch):
    monkeypatch.delenv("KINEMATICS_FREECAD", raising=False)
    jobs = {(job.suite, job.host) for job in plan([str(TESTS)])}
    assert jobs == {("core", None), ("cli", None)} | {
        (suite, v) for suite in ("document", "gui") for v in ("1.0", "1.1")
    }


@pytest.mark.parametrize(
    ("code", "faults"),
    [
        ("from ..geometry.twists import twist_about\nfrom . import joints\nimport numpy", 0),
        ("from ..analysis.motion import move", 1),
        ("from .. import cli", 1),
        ("import kinematics_wb.gui.panel", 1),
        ("def late():\n    import FreeCAD", 1),
        ("from PySide6 import QtCore", 1),
    ],
)
def test_an_import_from_a_later_layer_is_found(code, faults, tmp_path):
    (tmp_path / "kinematics_wb/model").mkdir(parents=True)
    (tmp_path / "kinematics_wb/model/sample.py").write_text(code)
    assert len(list(layering_faults(tmp_path / "kinematics_wb"))) == faults
