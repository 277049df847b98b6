"""Dead points, branch points and limits: found exactly, never jumped."""

import math
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb import Formula, InputError, Ramp, Step, move, other_assemblies, run_circuit, run_study, set_joints
from kinematics_wb.examples import load_example
from kinematics_wb.model.joints import Prismatic
from kinematics_wb.model.mechanism import Mechanism
from tests.core.linkages import (
    apex,
    five_bar,
    four_bar,
    hinge,
    rssr,
    slider_crank,
    widest_hinge_gap,
    with_joint,
)

TURN = [Ramp("A", travel=math.tau)]
TEXTBOOK = four_bar(3, 2, 6, 3, angle=135)  # coupler and rocker fold where cos A = 1/3
FOLD = math.acos(1 / 3)


def met(motion):
    return [(event.kind, pytest.approx(event.at, abs=1e-7)) for event in motion.events]


def knees(motion):
    return motion.point("knee").position @ [1, 1j, 0]


@pytest.mark.parametrize("frames", [2, 7, 500])
@pytest.mark.parametrize(("travel", "end"), [(4, math.tau - FOLD), (-4, FOLD)])
def test_a_dead_point_stops_the_motion_with_only_closed_frames(frames, travel, end):
    motion = move(TEXTBOOK, [Ramp("A", travel=travel)], frames=frames)
    assert met(motion) == [("dead-point", end)]
    assert not motion.complete
    assert len(motion) == math.ceil((end - math.radians(135)) / travel * (frames - 1))
    assert widest_hinge_gap(motion) < 1e-9


def test_frames_right_up_to_a_dead_point_stay_on_their_side():
    motion = move(TEXTBOOK, [Ramp("A", travel=4)])
    near = motion.at(motion.end_time - np.logspace(-2, -10, 9))
    assert_allclose(knees(near), apex(2 * np.exp(1j * near.joint("A").position), 3, 6, 3), atol=1e-6)


def test_ending_exactly_on_a_dead_point_is_complete_but_has_no_rates_there():
    motion = move(TEXTBOOK, [Ramp("A", end=FOLD)], frames=5)
    assert motion.complete
    assert met(motion) == [("dead-point", FOLD)]
    assert np.isnan(motion.joint("D").velocity).tolist() == [False] * 4 + [True]
    assert widest_hinge_gap(motion) < 1e-9


def test_a_piston_saved_at_top_dead_centre_can_only_be_pushed_in():
    pushed = move(slider_crank(angle=0), [Ramp("S", travel=-30)], frames=4)
    assert pushed.complete
    assert_allclose(np.cos(pushed.joint("A").position[-1]), (30**2 + 100**2 - 100**2) / (2 * 30 * 100))
    pulled = move(slider_crank(angle=0), [Ramp("S", travel=30)])
    assert (met(pulled), len(pulled), pulled.complete) == ([("dead-point", 130)], 1, False)


def test_an_idle_spin_does_not_hide_a_dead_point():
    turn = move(rssr(), TURN)
    lowest = turn.time[turn.joint("D").position.argmin()]
    swing = turn.at(lowest + np.linspace(-2e-3, 2e-3, 101)).joint("D").position
    motion = move(rssr(), [Ramp("D", travel=-3)])
    assert met(motion) == [("dead-point", swing.min())]


def test_a_chain_with_a_spare_freedom_stops_when_it_is_stretched_out():
    short = with_joint(with_joint(five_bar(), "B", point=(0, 150, 0)), "C", point=(60, 110, 0))
    reach = abs(60 - 40j) + abs(-40 + 70j) + 40
    motion = move(short, [Ramp("A", travel=3)])
    assert met(motion) == [("dead-point", math.acos((150**2 + 100**2 - reach**2) / (2 * 150 * 100)) - math.pi / 2)]


def test_a_formula_stops_the_first_time_that_it_reaches_a_dead_point():
    motion = move(TEXTBOOK, [Formula("A", "135 + 100*sin(2*pi*t)")], duration=3)
    expected = 0.5 + math.asin((135 - math.degrees(FOLD)) / 100) / math.tau
    assert motion.end_time == pytest.approx(expected)
    assert met(motion) == [("dead-point", FOLD)]


def test_a_start_beyond_a_dead_point_is_out_of_reach():
    with pytest.raises(InputError, match=r"out of reach\. Dead point at A = 70\.5288°"):
        set_joints(TEXTBOOK, {"A": 0})


@pytest.mark.parametrize("angle", [90, 1, 179.99, 0, 180])
def test_a_parallelogram_stays_one_through_its_flat_poses(angle):
    motion = move(four_bar(100, 40, 100, 40, angle=angle), TURN, frames=721)
    flat = [turn * math.pi for turn in range(4) if angle <= 180 * turn <= angle + 360]
    assert met(motion) == [("branch-point", value) for value in flat]
    assert_allclose(knees(motion), 100 + 40 * np.exp(1j * motion.joint("A").position), atol=1e-6)
    assert_allclose(motion.joint("D").velocity, math.tau, rtol=1e-6)
    assert_allclose(motion.joint("D").acceleration, 0, atol=1e-2 if angle == 179.99 else 1e-5)


@pytest.mark.parametrize("crank", [5, 40, 90])
def test_a_crossed_parallelogram_has_its_exact_rates_at_its_branch_points(crank):
    motion = move(four_bar(100, crank, 100, crank, side=-1), TURN, duration=math.tau)
    angle, ratio = motion.joint("A").position, (100 + crank) / (100 - crank)
    spread = np.cos(angle / 2) ** 2 + (ratio * np.sin(angle / 2)) ** 2  # from tan(D/2) = -ratio tan(A/2)
    assert met(motion) == [("branch-point", math.pi), ("branch-point", math.tau)]
    assert_allclose(motion.joint("D").velocity, -ratio / spread, rtol=1e-6)
    assert_allclose(
        motion.joint("D").acceleration, ratio * (ratio**2 - 1) * np.sin(angle) / 2 / spread**2, atol=1e-5 * ratio**2
    )


def test_switching_branch_makes_a_crossed_parallelogram():
    motion = move(four_bar(100, 40, 100, 40), [Ramp("A", travel=math.pi)], branches=[1])
    assert [event.choices for event in motion.events] == [1]
    assert_allclose(knees(motion), apex(40 * np.exp(1j * motion.joint("A").position), 100, 100, 40), atol=1e-6)
    with pytest.raises(InputError, match="no branch 2 there"):
        move(four_bar(100, 40, 100, 40), TURN, branches=[2])


def test_a_step_that_starts_on_a_branch_point_goes_on_as_the_last_one_came():
    crossed = four_bar(100, 40, 100, 40, side=-1)
    study = run_study(crossed, [Step(drives=[Ramp("A", travel=math.pi / 2)])] * 2, frames=9)
    assert_allclose(knees(study), knees(move(crossed, [Ramp("A", travel=math.pi)], frames=9)), atol=1e-6)


@pytest.mark.parametrize("gap", [1e-1, 1e-2, 1e-3])
def test_a_linkage_that_just_misses_a_change_point_never_jumps_the_gap(gap):
    motion = move(four_bar(100, 40 - gap, 100, 40), TURN, frames=5)
    assert motion.events == ()
    assert_allclose(knees(motion), apex((40 - gap) * np.exp(1j * motion.joint("A").position), 100, 100, 40), atol=1e-8)


@pytest.mark.parametrize("gap", [1e-1, 1e-3])
def test_a_crank_that_is_just_too_long_finds_its_narrow_dead_zone(gap):
    motion = move(four_bar(100, 40 + gap, 100, 40), TURN, frames=3)
    assert met(motion) == [("dead-point", math.acos((100**2 + (40 + gap) ** 2 - 140**2) / (200 * (40 + gap))))]


def test_a_third_parallel_bar_removes_the_branch_point():
    plain = four_bar(100, 40, 100, 40)
    more = (hinge("E", "frame", "bar", 50), hinge("F", "bar", "coupler", 50 + 40j))
    motion = move(replace(plain, joints=plain.joints + more), TURN)
    assert motion.events == ()
    assert_allclose(motion.joint("E").position, motion.time * math.tau, atol=1e-8)


def test_limits_past_half_a_turn_are_not_wrapped():
    motion = move(with_joint(four_bar(), "A", limits=[(0, 1.5 * math.pi)]), TURN, frames=9)
    assert met(motion) == [("limit", 1.5 * math.pi)]
    assert (len(motion), motion.events[0].joint) == (5, "A")


@pytest.mark.parametrize("depth", [10, 1e-2, 1e-4])
def test_a_limit_that_is_passed_briefly_between_frames_is_found(depth):
    motion = move(slider_crank(limits=[(70 + depth, math.inf)]), TURN, frames=2)
    assert met(motion) == [("limit", math.acos(((70 + depth) ** 2 + 30**2 - 100**2) / (60 * (70 + depth))))]
    assert motion.events[0].joint == "S"


def test_touching_starting_or_ending_on_a_limit_does_not_stop():
    assert move(slider_crank(angle=0, limits=[(70, 130)]), TURN).complete


def test_a_joint_saved_past_its_limit_may_only_come_back():
    mechanism = with_joint(four_bar(), "A", limits=[(0, 1)])
    assert move(mechanism, [Ramp("A", end=0)]).complete
    further = move(mechanism, TURN)
    assert met(further) == [("limit", math.pi / 2)]
    assert [problem.subject for problem in further.problems] == ["A"]


def test_the_circuit_of_a_triple_rocker_passes_both_dead_points_and_closes():
    motion = run_circuit(TEXTBOOK, "A", frames=201)
    assert met(motion) == [("dead-point", math.tau - FOLD), ("dead-point", FOLD)]
    assert motion.complete
    assert_allclose(motion.displacements[-1], motion.displacements[0], atol=1e-8)
    assert widest_hinge_gap(motion) < 1e-9
    assert_allclose(
        np.gradient(motion.joint("D").position, motion.time)[1:-1], motion.joint("D").velocity[1:-1], atol=0.03
    )


def test_the_circuit_of_a_limited_linkage_is_the_arc_between_its_limits():
    motion = run_circuit(with_joint(TEXTBOOK, "D", limits=[(-0.3, 0.2)]), "A", frames=21)
    assert_allclose(motion.joint("D").position[[0, -1]], [-0.3, 0.2], atol=1e-7)


def test_a_four_bar_has_its_mirror_assembly():
    (other,) = other_assemblies(four_bar())
    assert_allclose(other.point("knee").point, four_bar(side=-1).point("knee").point, atol=1e-9)


def test_a_jansen_leg_has_every_assembly_that_its_three_dyads_allow():
    leg = load_example("jansen-leg")
    others = other_assemblies(leg)
    assert 3 <= len(others) <= 7
    assert len(others) % 2 == 1  # the last dyad closes in two ways or in none
    assert all(joint.misfit is None for other in others for joint in other.joints)


def test_a_slide_that_runs_off_to_infinity_stops_the_motion():
    """An arm pushes a block along a rail 50 away: the block is at 50 tan(A)."""
    joints = (
        hinge("A", "frame", "arm", 0),
        Prismatic(name="along", bodies=("arm", "sleeve"), point=(50, 0, 0), axis=(1, 0, 0)),
        hinge("pin", "sleeve", "block", 50),
        Prismatic(name="rail", bodies=("frame", "block"), point=(50, 0, 0), axis=(0, 1, 0)),
    )
    motion = move(Mechanism(ground="frame", joints=joints), TURN)
    assert [(event.kind, event.at) for event in motion.events] == [("runaway", pytest.approx(math.pi / 2, abs=0.05))]
    assert_allclose(motion.joint("rail").position, 50 * np.tan(motion.joint("A").position), atol=1e-7)
    assert move(motion.mechanism).complete
