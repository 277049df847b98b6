"""Influence coefficients, transmission angles, singularities and statics, against closed forms and invariants."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose

from kinematics_wb import InputError, Mechanism, Ramp, move, run_circuit
from kinematics_wb.analysis.influence import default_output, influence, mechanical_advantage
from kinematics_wb.analysis.singularities import singularities, time_ratio
from kinematics_wb.analysis.statics import Load, holding_efforts
from kinematics_wb.analysis.transmission import transmission_angle
from kinematics_wb.examples import load_example
from kinematics_wb.geometry.vectors import angle_between
from kinematics_wb.model.mechanism import Point
from kinematics_wb.model.mechanism_file import data_from_mechanism
from tests.core.linkages import (
    five_bar,
    four_bar,
    hinge,
    random_lengths,
    random_six_bar,
    random_transform,
    rssr,
    seeds,
    slider_crank,
    transformed,
)

few = settings(max_examples=8, deadline=None, derandomize=True)


def turn(mechanism, frames=25, profile="linear"):
    return move(mechanism, [Ramp("A", travel=math.tau, profile=profile)], frames=frames)


def corner(first, second, opposite):
    """The law of cosines."""
    return np.arccos((first**2 + second**2 - opposite**2) / (2 * first * second))


def arm():
    joints = hinge("A", "frame", "upper", 0), hinge("B", "upper", "fore", 100)
    return Mechanism(ground="frame", joints=joints, points=(Point("tip", "fore", (100, 60, 0)),))


@pytest.mark.parametrize("profile", ["linear", "quintic"])
def test_a_pistons_influence_coefficients_are_the_closed_forms_whatever_the_timing(profile):
    motion = turn(slider_crank(30, 100), profile=profile)
    angle = motion.joint("A").position
    sine, cosine, root = np.sin(angle), np.cos(angle), np.sqrt(100**2 - (30 * np.sin(angle)) ** 2)
    _, first, second = influence(motion, "S")
    assert_allclose(first, -30 * sine - 900 * sine * cosine / root, atol=1e-8)
    assert_allclose(second, -30 * cosine - 900 * np.cos(2 * angle) / root - (900 * sine * cosine) ** 2 / root**3)


def test_a_points_influence_coefficients_are_its_rates_at_a_steady_input():
    motion = turn(rssr())
    _, first, second = influence(motion, "P")
    assert_allclose(first * math.tau, motion.point("P").velocity, atol=1e-6)
    assert_allclose(influence(motion, "D").second * math.tau**2, motion.joint("D").acceleration, atol=1e-6)
    assert second.shape == (25, 3)


def test_the_advantage_is_infinite_at_a_toggle_and_nothing_at_a_dead_point():
    motion = turn(slider_crank(angle=0), frames=5)
    assert_allclose(mechanical_advantage(motion), [np.inf, -1 / 30, np.inf, 1 / 30, np.inf])
    assert_allclose(mechanical_advantage(motion, "A", driver="S"), [0, -30, 0, 30, 0])


@few
@given(seeds)
def test_a_crank_rocker_in_any_plane_has_the_textbook_angle_toggles_and_time_ratio(seed):
    random = np.random.default_rng(seed)
    ground, crank, coupler, rocker = lengths = random_lengths(random)
    motion = turn(transformed(four_bar(*lengths, angle=1), random_transform(random)))
    diagonal = np.abs(ground - crank * np.exp(1j * motion.joint("A").position))
    angle = corner(coupler, rocker, diagonal)
    assert_allclose(transmission_angle(motion), np.minimum(angle, np.pi - angle), atol=1e-7)
    stretched, folded = corner(ground, coupler + crank, rocker), np.pi + corner(ground, coupler - crank, rocker)
    found = singularities(motion)
    assert [each.kind for each in found] == ["output", "output"]
    assert_allclose([each.at for each in found], [stretched, folded], atol=1e-7)
    strokes = folded - stretched, math.tau - folded + stretched
    assert time_ratio(motion) == pytest.approx(max(strokes) / min(strokes))


def test_a_sliders_transmission_angle_is_the_complement_of_the_rods_slope():
    motion = turn(slider_crank(30, 100, offset=15))
    assert_allclose(transmission_angle(motion), np.arccos(abs(30 * np.sin(motion.joint("A").position) - 15) / 100))


def test_a_spatial_rod_pushes_along_itself():
    motion = turn(rssr())
    start, end = motion.point("crank", (20, 0, 0)).position, motion.point("rocker", (90, 20, 70)).position
    pressure = angle_between(end - start, np.cross([0, 1, 0], end - [90, 20, 10]))
    assert_allclose(transmission_angle(motion), abs(np.pi / 2 - pressure), atol=1e-8)


def test_a_change_point_is_increased_mobility_and_nothing_else():
    found = singularities(turn(four_bar(100, 30, 100, 30)))
    assert [each.kind for each in found] == ["increased-mobility"] * 2
    assert_allclose([each.at for each in found], [math.pi, math.tau], atol=1e-6)


def test_the_dead_points_of_a_circuit_are_input_singularities():
    found = singularities(run_circuit(four_bar(100, 70, 60, 50, angle=30), "A"))
    reach = corner(100, 70, 110)
    assert_allclose(sorted(each.at for each in found if each.kind == "input"), [-reach, reach], atol=1e-7)


def test_a_motion_that_stops_at_a_dead_point_ends_in_an_input_singularity():
    last = singularities(turn(four_bar(100, 70, 60, 50, angle=30)))[-1]
    assert (last.kind, last.at) == ("input", pytest.approx(corner(100, 70, 110)))


def test_a_drive_that_pauses_is_no_singularity():
    assert singularities(move(four_bar(), [Ramp("A", travel=0.5, profile="quintic")], frames=5)) == []


def test_an_arm_is_singular_when_it_is_stretched_out():
    motion = move(arm(), [Ramp("B", travel=-2.0), Ramp("A", travel=1.0)], frames=3)
    (found,) = singularities(motion, "tip")
    assert (found.kind, found.at) == ("output", pytest.approx(-math.pi / 2))


@few
@given(seeds)
def test_power_in_equals_power_out(seed):
    random = np.random.default_rng(seed)
    motion = move(transformed(random_six_bar(random), random_transform(random)), [Ramp("A", travel=0.2)], frames=9)
    loads = [Load(body, *random.normal(size=(3, 3)) * 50) for body in ("coupler", "link")]
    power = 700 * motion.joint("G").velocity
    for load in loads:
        power += motion.point(load.body, load.point).velocity @ load.force
        power += motion.twists[:, motion.mechanism.body_index(load.body), :3] @ load.torque
    effort = holding_efforts(motion, loads, {"G": 700})["A"]
    assert_allclose(effort * motion.joint("A").velocity, -power, rtol=1e-6, atol=1e-6)


def test_each_motor_of_an_arm_holds_the_moment_of_the_weight_beyond_it():
    motion = move(arm(), [Ramp("A", travel=1.0), Ramp("B", travel=-1.0)], frames=5)
    efforts = holding_efforts(motion, [Load("fore", (100, 60, 0), (0, -10, 0))])
    tip, elbow = motion.point("tip").position[:, 0], motion.point("upper", (100, 0, 0)).position[:, 0]
    assert_allclose([efforts["A"], efforts["B"]], [10 * tip, 10 * (tip - elbow)], atol=1e-9)


def test_a_freedom_that_nothing_drives_is_held_by_a_joint_that_is_named():
    load = [Load("left arm", (45, 110, 0), (0, -10, 0))]
    left, held = (move(five_bar(), [Ramp("A", travel=0.2)], holds=holds, frames=5) for holds in ([], ["E"]))
    chosen, asked = holding_efforts(left, load), holding_efforts(held, load)
    assert list(chosen) == list(asked) == ["A", "E"]
    assert_allclose([chosen["A"][0], chosen["E"][0]], [asked["A"][0], asked["E"][0]])


def test_a_load_that_spins_a_rod_is_refused():
    with pytest.raises(InputError, match="no joint can hold"):
        holding_efforts(turn(rssr(), frames=5), [Load("rod", (50, 30, 20), (0, 0, -10))])


def test_the_usual_output_is_one_that_the_input_moves():
    bar = four_bar()
    with_lid = replace(bar, joints=(*bar.joints, hinge("lid", "frame", "cover", 150)))
    assert_allclose(mechanical_advantage(turn(with_lid)), mechanical_advantage(turn(bar), "D"))


def test_a_lid_on_one_hinge_needs_no_output_to_be_held(kinematics, json_file):
    lid = Mechanism(ground="box", joints=(hinge("H", "box", "lid", 0), hinge("latch", "lid", "hook", 100)))
    path = json_file(data_from_mechanism(lid))
    assert "H is its own output" in kinematics("transmission", path).stdout
    held = kinematics("transmission", path, "--torque", "lid=0,0,-500", "--json").data
    assert held["output"] == "H"
    assert_allclose(held["holding_efforts"]["H"], 500)


def test_what_does_not_apply_says_why():
    with pytest.raises(InputError, match="no transmission angle"):
        transmission_angle(move(load_example("planetary-train"), frames=5))
    with pytest.raises(InputError, match="to and fro"):
        time_ratio(turn(four_bar(30, 80, 100, 90)))
    with pytest.raises(InputError, match="whole turns"):
        time_ratio(move(four_bar(), [Ramp("A", travel=1.0)], frames=3))
    assert default_output(arm(), "A") == "tip"
