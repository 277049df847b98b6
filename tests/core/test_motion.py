"""Positions, velocities and accelerations against closed forms and against each other."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from numpy.testing import assert_allclose

from kinematics_wb import Formula, InputError, Ramp, Step, Table, move, run_study, set_joints
from kinematics_wb.analysis.ranges import default_input, joint_range
from kinematics_wb.examples import load_example
from kinematics_wb.geometry.transforms import move_point
from kinematics_wb.model.contacts import PointOnSphere
from kinematics_wb.model.joints import Fixed, Planar, Revolute
from kinematics_wb.model.mechanism import Coupling, Mechanism
from tests.core.linkages import (
    Z,
    apex,
    five_bar,
    four_bar,
    hinge,
    random_lengths,
    random_spatial_loop,
    rssr,
    seeds,
    slider_crank,
    widest_hinge_gap,
    with_joint,
)

TURN = [Ramp("A", travel=math.tau)]


def assert_rates_are_derivatives(motion, body, point, tolerance=1e-5):
    times, step = np.array([0.23, 0.52, 0.81]) * motion.end_time, 1e-5 * motion.end_time
    before, now, after = (motion.at(times + shift).point(body, point) for shift in (-step, 0, step))
    for order in (1, 2):
        difference = (after[order - 1] - before[order - 1]) / (2 * step)
        assert_allclose(now[order], difference, atol=tolerance * np.abs(difference).max())


@given(seeds)
def test_a_crank_rocker_follows_the_intersection_of_two_circles(seed):
    random = np.random.default_rng(seed)
    (ground, crank, coupler, rocker), side = random_lengths(random), random.choice([-1, 1])
    motion = move(four_bar(ground, crank, coupler, rocker, side=side), TURN, frames=37)
    knee = apex(crank * np.exp(1j * motion.joint("A").position), ground, coupler, rocker, side)
    assert_allclose(motion.point("knee").position, np.c_[knee.real, knee.imag, 0 * knee.real], atol=1e-9)
    assert motion.complete
    assert motion.events == ()


def test_a_slider_crank_has_the_textbook_velocity_and_acceleration():
    motion = move(slider_crank(30, 100, angle=0), TURN, duration=math.tau)
    sine, cosine = np.sin(motion.time), np.cos(motion.time)
    reach = np.sqrt(100**2 - 900 * sine**2)
    position, velocity, acceleration = motion.joint("S")
    assert_allclose(position, 30 * cosine + reach, atol=1e-10)
    assert_allclose(velocity, -30 * sine - 900 * sine * cosine / reach, atol=1e-10)
    expected = -30 * cosine - 900 * (cosine**2 - sine**2) / reach - (900 * sine * cosine) ** 2 / reach**3
    assert_allclose(acceleration, expected, atol=1e-10)


@pytest.mark.parametrize("name", ["crank-rocker", "jansen-leg", "spherical-four-bar", "bennett", "bricard-ring"])
def test_examples_keep_their_hinges_closed(name):
    motion = move(load_example(name))
    assert motion.complete
    assert max(widest_hinge_gap(motion), motion.residual) < 1e-9 * motion.mechanism.size


@given(seeds)
def test_rates_of_a_spatial_loop_are_the_derivatives_of_its_positions(seed):
    mechanism = random_spatial_loop(np.random.default_rng(seed))
    motion = move(mechanism, [Ramp("A", travel=0.5, profile="cycloidal")], frames=9)
    assert widest_hinge_gap(motion) < 1e-8
    assert_rates_are_derivatives(motion, "link3", (10, 20, 30))


@pytest.mark.parametrize(("mechanism", "body"), [(rssr(), "rod"), (five_bar(), "right arm")])
def test_rates_of_freedoms_that_nobody_drives_match_their_positions(mechanism, body):
    assert_rates_are_derivatives(move(mechanism, [Ramp("A", travel=2)]), body, (50, 30, 20), tolerance=1e-3)


def test_a_ball_joint_turns_on_without_a_gimbal_lock():
    motion = move(rssr(), [Ramp("A", travel=3 * math.tau)], frames=4)
    assert_allclose(motion.joint("D").position, 0, atol=1e-9)
    assert widest_hinge_gap(motion) < 1e-9


def test_a_distance_between_points_acts_as_a_rod_between_balls():
    crank, first, second, rocker = rssr().joints
    rod = PointOnSphere(name="rod", bodies=("crank", "rocker"), anchor=first.point, point=second.point)
    without_rod = Mechanism(ground="frame", joints=(crank, rod, rocker))
    assert_allclose(move(without_rod, TURN).joint("D"), move(rssr(), TURN).joint("D"), atol=1e-7)


def test_freedoms_that_nobody_drives_stay_put():
    spinning = replace(four_bar(), joints=(*four_bar().joints, hinge("spin", "coupler", "pin", 50j)))
    assert_allclose(move(spinning, TURN).joint("spin").position, 0)


def test_holding_a_joint_holds_all_its_freedoms():
    joints = (
        Planar(name="plate", bodies=("frame", "sled"), point=(0, 0, 0), axis=Z),
        *(
            replace(joint, bodies=[body.replace("frame", "sled") for body in joint.bodies])
            for joint in four_bar().joints
        ),
    )
    motion = move(Mechanism(ground="frame", joints=joints), TURN, holds=["plate"])
    assert_allclose(motion.joint("D").position, move(four_bar(), TURN).joint("D").position, atol=1e-10)


def test_parts_fixed_together_move_as_one():
    weld = Fixed(name="weld", bodies=("cap", "coupler"), point=(0, 0, 0))
    motion = move(replace(four_bar(), joints=(weld, *four_bar().joints)), TURN)
    assert_allclose(motion.point("cap", (1, 2, 3)), motion.point("coupler", (1, 2, 3)))


def test_a_geared_five_bar_keeps_its_ratio():
    geared = replace(five_bar(), couplings=(Coupling("gears", (("A", -2.0), ("E", -1.0))),))
    motion = move(geared, [Ramp("A", travel=0.4)])
    assert_allclose(motion.joint("E"), -2 * np.array(motion.joint("A")), atol=1e-10)
    assert widest_hinge_gap(motion) < 1e-9


def test_drives_of_different_kinds_run_together():
    drives = [Formula("A", "20*sin(2*pi*t)"), Table("E", (0, 0.5, 1), (0, 0.4, 0.1))]
    motion = move(five_bar(), drives, frames=41)
    left = 40j * np.exp(1j * np.radians(20) * np.sin(math.tau * motion.time))
    right = 100 + 40j * np.exp(1j * motion.joint("E").position)
    tip = apex(left, right, abs(45 + 70j), abs(-55 + 70j))
    assert_allclose(motion.point("P").position[:, :2], np.c_[tip.real, tip.imag], atol=1e-9)
    assert_allclose(motion.joint("E").position[[0, 20, 40]], [0, 0.4, 0.1], atol=1e-12)
    assert_rates_are_derivatives(motion, "left arm", (45, 110, 0))


def test_surplus_drives_are_accepted_if_they_agree_and_named_if_not():
    parallelogram = four_bar(100, 40, 100, 40)
    motion = move(parallelogram, [Ramp("A", travel=1), Ramp("D", travel=1)])
    assert_allclose(motion.joint("B").position[-1], -1)
    with pytest.raises(InputError, match="No motion drives A, D as asked"):
        move(parallelogram, [Ramp("A", travel=1), Ramp("D", travel=0.5)])
    with pytest.raises(InputError, match="drives A as asked while it holds D"):
        move(parallelogram, [Ramp("A", travel=1)], holds=["D"])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"drives": [Ramp("Q", travel=1)]}, "no joint 'Q'. Choose one of: A, B, C, D"),
        ({"drives": TURN * 2}, "more than once"),
        ({"drives": TURN, "holds": ["A"]}, "more than once"),
        ({"drives": [Ramp("A", travel=1e9)]}, "more than 2000 turns"),
        ({"frames": 1}, "between 2 and"),
        ({"frames": 10**9}, "between 2 and"),
        ({"duration": 0}, "positive number"),
        ({"duration": math.nan}, "positive number"),
        ({"start_pose": "open"}, "no pose 'open'"),
    ],
)
def test_bad_requests_are_refused_with_their_cause(options, message):
    with pytest.raises(InputError, match=message):
        move(four_bar(), **options)


def test_the_default_input_is_the_crank_wherever_it_is_listed():
    mechanism = replace(four_bar(), joints=four_bar().joints[::-1])
    assert default_input(mechanism) == "A"
    assert_allclose(np.ptp(move(mechanism).joint("A").position), math.tau)


def test_a_rocker_ranges_between_the_poses_where_crank_and_coupler_are_in_line():
    low, high, is_endless = joint_range(four_bar(100, 30, 100, 70), "D")
    folded, stretched = (math.acos((100**2 + 70**2 - reach**2) / (2 * 100 * 70)) for reach in (70, 130))
    assert_allclose(high - low, stretched - folded, rtol=3e-4)
    assert not is_endless


def test_the_default_sweep_runs_from_limit_to_limit():
    motion = move(with_joint(four_bar(), "A", limits=[(0, 3)]), [Ramp("A")])
    assert_allclose(motion.joint("A").position[[0, -1]], [0, 3], atol=1e-9)
    assert motion.complete


def test_a_loose_part_stays_put_and_is_named():
    motion = move(replace(slider_crank(), bodies=("washer",)))
    assert [problem.subject for problem in motion.problems] == ["washer"]
    assert_allclose(motion.point("washer", (1, 2, 3)).position - (1, 2, 3), 0, atol=1e-12)


def test_set_joints_gives_a_mechanism_that_moves_on_from_there():
    later = set_joints(rssr(), {"A": 2.0})
    assert later.coordinate("A").value == pytest.approx(2)
    on, whole = move(later, [Ramp("A", end=3)]), move(rssr(), [Ramp("A", end=3)])
    assert_allclose(on.joint("D").position[-1], whole.joint("D").position[-1])
    rocker = later.body_index("rocker")
    assert_allclose(move_point(on.placements[-1, rocker], (1, 2, 3)), whole.point("rocker", (1, 2, 3)).position[-1])


def test_the_steps_of_a_study_follow_on_from_each_other():
    steps = [
        Step(drives=[Ramp("A", travel=0.5)], holds=["E"]),
        Step(drives=[Ramp("E", end=-0.5)], holds=["A"], duration=2),
    ]
    motion = run_study(five_bar(), steps, frames=7)
    assert_allclose(motion.joint("A").position, [0, 0.25, 0.5, 0.5, 0.5, 0.5, 0.5], atol=1e-12)
    assert_allclose(motion.joint("E").position, [0, 0, 0, -0.125, -0.25, -0.375, -0.5], atol=1e-12)
    with pytest.raises(InputError, match="Step 2 would make A jump"):
        run_study(five_bar(), [steps[0], Step(drives=[Ramp("A", 0, 0.1)])])


def test_an_instant_where_the_motion_pauses_still_has_its_direction():
    mechanism = Mechanism(
        ground="frame", joints=(Revolute(name="A", bodies=("frame", "door"), point=(0, 0, 0), axis=Z),)
    )
    motion = move(mechanism, [Ramp("A", travel=-1, profile="quintic")])
    assert_allclose(motion.twists[[0, -1]], 0, atol=1e-12)
    assert motion.instant(0).twist("door")[2] < 0
    assert motion.instant(-1).twist("door")[2] < 0


def test_a_part_on_a_ball_alone_is_not_called_locked():
    with pytest.raises(InputError, match="Only ball joints can move"):
        move(Mechanism(ground="crank", joints=[rssr().joint("B")]))
