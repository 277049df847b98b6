"""Fixtures of every suite. The rules of a run are in tools/testing/plugin.py."""

import json
from typing import NamedTuple

import pytest

from kinematics_wb.cli.main import main


class Run(NamedTuple):
    status: int
    stdout: str
    stderr: str

    @property
    def data(self):
        return json.loads(self.stdout)


@pytest.fixture
def kinematics(capsys):
    """Run a command line in this process: `kinematics("check", path, "--json").data`.

    In plain Python, a command that needs FreeCAD starts one; in tests/document it uses the one that is running.
    """

    def run(*words):
        capsys.readouterr()
        status = main([str(word) for word in words])
        stdout, stderr = capsys.readouterr()
        assert "Traceback" not in stderr, stderr
        return Run(status, stdout, stderr)

    return run


@pytest.fixture
def json_file(tmp_path):
    """Write data as a JSON file, and return its path."""

    def write(data, name="input.json"):
        (tmp_path / name).write_text(json.dumps(data), encoding="utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def document():
    """A new, active FreeCAD document that records undo steps."""
    import FreeCAD

    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    return document
