"""The mechanism files and task files of every release still give the results that were recorded with them."""

import json

import pytest

from kinematics_wb.model.joint_data import JOINT_TYPES
from kinematics_wb.model.mechanism_file import _KEYS, data_from_mechanism, read_mechanism
from tests.core.test_cases import mismatches
from tests.releases.kept import RELEASES, title_of


def data_in(path):
    return json.loads(path.read_text(encoding="utf-8"))


MECHANISMS = sorted(RELEASES.glob("*/mechanism.json"))
RECORDS = [
    pytest.param(path.with_name(record["file"]), record, id=title_of(path.with_name(record["file"])))
    for path in sorted(RELEASES.glob("*/results.json"))
    for record in data_in(path)
]


@pytest.mark.parametrize(("path", "record"), RECORDS)
def test_a_released_file_gives_its_recorded_result(path, record, kinematics):
    run = kinematics(record["command"], path, *record.get("options", []), "--json")
    assert list(mismatches(record["expected"], run.data, 1e-6)) == []


@pytest.mark.parametrize("path", MECHANISMS, ids=title_of)
def test_nothing_in_a_released_mechanism_is_lost(path):
    said = {key: value for key, value in data_in(path).items() if key not in ("version", "solids", "motions")}
    assert list(mismatches(said, data_from_mechanism(read_mechanism(path)), 1e-12)) == []


def test_every_key_and_every_type_of_joint_is_in_a_released_file():
    files = [data_in(path) for path in (*MECHANISMS, *RELEASES.glob("*/arm.json"))]
    assert {key for data in files for key in data} >= set(_KEYS)
    assert {joint["type"] for data in files for joint in data.get("joints", ())} >= set(JOINT_TYPES)
