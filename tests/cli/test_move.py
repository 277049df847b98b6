"""The options of `move`, `axes` and `pose`."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb.model.mechanism_file import data_from_mechanism
from tests.core.linkages import four_bar


@pytest.fixture
def crank_rocker(json_file):
    return json_file(data_from_mechanism(four_bar()))


@pytest.fixture
def triple_rocker(json_file):
    return json_file(data_from_mechanism(four_bar(3, 2, 6, 3, angle=135)))


@pytest.mark.parametrize(
    ("drive", "expected"),
    [
        ("A=0:20", [0, 10, 20]),
        ("A=+10", [90, 95, 100]),
        ("A=-10", [90, 85, 80]),
        ("A=8*t^2", [0, 2, 8]),
        ("A", [90, 270, 450]),
    ],
)
def test_each_form_of_drive(kinematics, crank_rocker, drive, expected):
    run = kinematics("move", crank_rocker, "--drive", drive, "--frames", 3, "--json")
    assert run.status == 0
    assert_allclose(run.data["joints"]["A"]["position"], expected, atol=1e-9)


def test_a_table_drives_for_as_long_as_it_lasts(kinematics, crank_rocker, tmp_path):
    (tmp_path / "drive.csv").write_text("Time (ms);Angle (rad)\n0;1,5\n4000;2,5\n", encoding="utf-16")
    data = kinematics("move", crank_rocker, f"--drive=A=@{tmp_path / 'drive.csv'}", "--frames", 3, "--json").data
    assert_allclose([data["time"], np.radians(data["joints"]["A"]["position"])], [[0, 2, 4], [1.5, 2, 2.5]])


def test_bodies_have_their_angular_velocity_and_acceleration(kinematics, crank_rocker):
    data = kinematics("move", crank_rocker, "--frames", 5, "--json").data
    for key in ("velocity", "acceleration"):
        expected = np.outer(data["joints"]["D"][key], [0, 0, 1])
        assert_allclose(data["bodies"]["rocker"][f"angular_{key}"], expected, atol=1e-9)


def test_a_start_out_of_reach_gives_no_frames_and_the_reason(kinematics, triple_rocker):
    run = kinematics("move", triple_rocker, "--drive", "A=0:90", "--json")
    assert (run.status, run.data["frames"]) == (1, 0)
    assert run.data.keys() == kinematics("move", triple_rocker, "--json").data.keys()
    assert run.data["events"][0]["at"] == pytest.approx(math.degrees(math.acos(1 / 3)))


def test_the_report_says_where_and_why_the_motion_stops(kinematics, triple_rocker):
    run = kinematics("move", triple_rocker, "--drive", "A=+360")
    assert run.status == 1
    assert "stopped early" in run.stdout
    assert "Dead point at A = 289.471°" in run.stdout


def test_the_circuit_goes_on_through_dead_points(kinematics, triple_rocker):
    run = kinematics("move", triple_rocker, "--circuit", "A", "--frames", 9, "--json")
    assert (run.status, [event["kind"] for event in run.data["events"]]) == (0, ["dead-point"] * 2)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["move", "--drive", "Q=0:1"], "no joint 'Q'"),
        (["move", "--drive", "A=90"], "Cannot read the drive"),
        (["move", "--drive", "A=0:nan"], "Cannot read the drive"),
        (["move", "--drive", "A=@missing.csv"], "missing.csv"),
        (["move", "--drive", "A", "--to", "open"], "--to, --drive each say how to move"),
        (["move", "--hold", "Q"], "no joint 'Q'"),
        (["move", "--profile", "jerky"], "no profile 'jerky'"),
        (["move", "--study"], "Only a FreeCAD document"),
        (["axes", "--speed", "A"], "Cannot read 'A'"),
        (["axes", "--speed", "A=1", "--speed", "D=1"], "No motion gives A, D those speeds"),
        (["pose", "--other", "2"], "no other assembly 2"),
    ],
)
def test_bad_options_are_refused(kinematics, crank_rocker, words, message):
    run = kinematics(words[0], crank_rocker, *words[1:], "--json")
    assert (run.status, run.stdout) == (2, "")
    assert message in run.stderr


def test_pose_sets_a_joint_and_lists_the_mirror_assembly(kinematics, crank_rocker):
    data = kinematics("pose", crank_rocker, "--set", "A=10", "--others", "--json").data
    knees = [pose["points"]["knee"] for pose in (data, *data["others"])]
    assert_allclose(knees, [four_bar(angle=10, side=side).point("knee").point for side in (1, -1)], atol=1e-9)
