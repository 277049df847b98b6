"""Loops that are locked by a slight misalignment, and loops that were saved out of line."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

from kinematics_wb import InputError, Ramp, check, mobility, move
from kinematics_wb.analysis.diagnosis.relieving import changed
from kinematics_wb.examples import load_example
from kinematics_wb.model.joints import Revolute
from kinematics_wb.model.mechanism import Mechanism
from kinematics_wb.model.mechanism_file import data_from_mechanism
from tests.core.faults import case, misaligned, with_tilted_connector
from tests.core.linkages import (
    Z,
    five_bar,
    four_bar,
    hinge,
    random_four_bar,
    random_transform,
    seeds,
    slider_crank,
    transformed,
    with_joint,
)


def faults(mechanism):
    return [finding for finding in check(mechanism).findings if finding.kind == "misaligned"]


@settings(max_examples=6)
@given(seeds)
def test_one_tilted_hinge_of_a_planar_loop_is_named_with_its_tilt(seed):
    random = np.random.default_rng(seed)
    name, degrees = str(random.choice(list("ABCD"))), random.uniform(0.05, 2)
    linkage = transformed(random_four_bar(random), random_transform(random), 10 ** random.uniform(-1, 3))
    (fault,) = faults(misaligned(linkage, name, degrees, towards=random.uniform(0, 6)))
    assert (fault.joints, math.degrees(fault.angle)) == ((name,), pytest.approx(degrees))
    assert "out of parallel" in fault.message


def door():
    upper = Revolute(name="upper", bodies=("frame", "door"), point=(0, 0, 900), axis=Z)
    return Mechanism(ground="frame", joints=(hinge("lower", "frame", "door", 0), upper))


@pytest.mark.parametrize(
    ("mechanism", "name", "degrees", "shift", "words"),
    [
        (load_example("spherical-four-bar"), "crank pin", 0, 0.3, "passes 0.3 mm from the point"),
        (case("check-bennett"), "B", 0.5, 0, "0.5° from where"),
        (case("check-bennett"), "D", 0, 0.3, "0.3 mm from where"),
        (case("check-bricard"), "J6", 0, 0.3, "0.3 mm from where"),
        (five_bar(), "B", 0.5, 0, "0.5° out of parallel with A, C, D and E"),
        (door(), "upper", 0, 0.4, "0.4 mm out of line with lower"),
    ],
)
def test_the_axis_that_locks_is_named_with_its_error(mechanism, name, degrees, shift, words):
    (fault,) = faults(misaligned(mechanism, name, degrees, shift))
    assert (fault.joints, math.degrees(fault.angle), fault.length) == (
        (name,),
        pytest.approx(degrees, abs=1e-4),
        pytest.approx(shift, abs=1e-4),
    )
    assert words in fault.message


def test_a_slide_out_of_the_plane_is_out_of_square():
    (fault,) = faults(with_joint(slider_crank(), "S", axis=(1, 0, math.tan(math.radians(1)))))
    assert fault.message == "The axis of S is 1° out of square with A, B and C."


def test_a_misalignment_is_a_problem_and_the_suggested_joints_tolerate_it(kinematics, json_file):
    locked = misaligned(four_bar(), "C", 0.5)
    run = kinematics("check", json_file(data_from_mechanism(locked)), "--json")
    assert (run.status, run.data["mobility"], [each["subject"] for each in run.data["problems"]]) == (1, 0, ["C"])
    assert run.data["findings"][0]["angle"] == pytest.approx(0.5)
    assert move(changed(locked, check(locked).changes), [Ramp("A", travel=math.tau)], frames=5).complete


@pytest.mark.parametrize("drives", [[], [Ramp("A", travel=1)]])
def test_the_refusal_to_move_points_to_the_axis(drives):
    with pytest.raises(InputError, match=r"axis of C is 0\.5° out of parallel"):
        move(misaligned(four_bar(), "C", 0.5), drives)


@pytest.mark.parametrize("name", ["crank-rocker", "spherical-four-bar", "bennett", "jansen-leg"])
def test_rounding_to_six_digits_does_not_lock(name):
    exact = transformed(load_example(name), random_transform(np.random.default_rng(1), reach=20))
    joints = [replace(j, point=np.round(j.point, 4), axis=np.round(j.axis, 6)) for j in exact.joints]
    result = check(replace(exact, joints=joints))
    assert (result.mobility.finite, result.problems, result.motion_group) == (1, (), check(exact).motion_group)


def test_what_is_far_from_moving_is_not_called_misaligned():
    triangle = (hinge("A", "frame", "a", 0), hinge("B", "a", "b", 50 + 2j), hinge("C", "b", "frame", 100))
    for structure in (Mechanism(ground="frame", joints=triangle), misaligned(four_bar(), "C", 20)):
        assert (mobility(structure).finite, faults(structure)) == (0, [])


@pytest.mark.parametrize(("name", "side"), [("A", 0), ("A", 1), ("B", 0), ("C", 1), ("S", 0)])
def test_a_tilted_connector_is_named_and_the_loop_moves_as_meant(name, side):
    saved = with_tilted_connector(slider_crank(), name, side, degrees=1.5)
    motion = move(saved, [Ramp("A", travel=math.tau)], frames=73)
    assert motion.complete
    assert np.ptp(motion.joint("S").position) == pytest.approx(60, abs=0.1)
    assert f"{name} is open by 0 mm and 1.5°" in motion.problems[0].message
    assert check(saved).motion_group == "planar"


def test_the_part_with_a_tilted_connector_is_named():
    problems = check(with_tilted_connector(four_bar(), "B", 0, degrees=1)).problems
    assert "On crank, the axes of A and B are 1° out of parallel." in [problem.message for problem in problems]


def test_an_axial_offset_is_named_with_its_gap(kinematics, json_file):
    saved = with_joint(slider_crank(), "B", misfit=(0, 0, 2, 0, 0, 0, 1))
    run = kinematics("check", json_file(data_from_mechanism(saved)), "--json")
    assert (run.status, run.data["mobility"], run.data["residual"]) == (1, 1, pytest.approx(2))
    assert run.data["gaps"] == [{"joint": "B", "length": pytest.approx(2), "angle": 0}]
    assert "2 mm out of step along" in run.data["problems"][-1]["message"]
