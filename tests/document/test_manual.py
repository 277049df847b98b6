"""The manual's examples that need FreeCAD."""

import pytest

from tests.core.manual import PAGES, needs_freecad, run_examples


@pytest.mark.parametrize("page", [page for page in PAGES if needs_freecad(page)])
def test_the_examples_run(page, kinematics, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run_examples(page, kinematics)
