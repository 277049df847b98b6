"""Inverse kinematics, against closed forms and the poses that made the targets."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

from kinematics_wb import InputError, Ramp, move, reach
from kinematics_wb.analysis.reaching import search
from kinematics_wb.analysis.reaching.chain import Chain, Target
from kinematics_wb.geometry.transforms import quaternion_from_rotation, rotation_from_quaternion
from kinematics_wb.model.dh import DhRow, mechanism_from_dh
from kinematics_wb.model.joints import Helical, Prismatic, Revolute
from kinematics_wb.model.mechanism import Coupling, Mechanism, Point
from tests.core.arms import planar_arm, puma, random_rows, tool_at
from tests.core.linkages import five_bar, four_bar, rssr, seeds, with_joint


def has_pose(result, values):
    found = np.array([list(solution.joints.values()) for solution in result.solutions])
    return np.abs(np.exp(1j * found) - np.exp(1j * np.array(values))).max(axis=1).min() < 1e-5


def assert_on_target(result, at):
    for solution in result.solutions:
        np.testing.assert_allclose(solution.mechanism.point(result.point).point, at, atol=1e-6)
        assert all(joint.gap[0] < 1e-6 for joint in solution.mechanism.joints)


@pytest.mark.parametrize("kinds", ["RRRRRR", "RRRRR", "RRPRRR"])
@settings(max_examples=3)
@given(seed=seeds)
def test_the_pose_that_made_a_target_is_among_the_solutions(kinds, seed):
    random = np.random.default_rng(seed)
    rows, values = random_rows(random, kinds), random.uniform(-np.pi, np.pi, len(kinds))
    tool = tool_at(rows, values)
    result = reach(mechanism_from_dh(rows, "standard"), "tool", tool.point, tool.orientation)
    assert has_pose(result, values)
    assert len(kinds) < 6 or len(result.solutions) in range(2, 17, 2)
    assert_on_target(result, tool.point)


@pytest.mark.parametrize("is_square", [False, True])
@settings(max_examples=8)
@given(seed=seeds)
def test_the_elimination_alone_finds_the_pose(is_square, seed):
    random = np.random.default_rng(seed)
    rows, values = random_rows(random, "RRRRRR"), random.uniform(-np.pi, np.pi, 6)
    if is_square:
        rows = [
            replace(row, alpha=math.radians(alpha), a=row.a * (alpha == 0))
            for row, alpha in zip(rows, (90, 0, 0, 90, -90, 0), strict=True)
        ]
    tool, chain = tool_at(rows, values), Chain(mechanism_from_dh(rows, "standard"), "tool")
    turn = rotation_from_quaternion(tool.orientation) @ rotation_from_quaternion(chain.point.orientation).T
    target = Target(chain.equations.scaled_points(np.array(tool.point)), turn)
    ends = search.descended(chain, search.algebraic_starts(chain, target), target) + [row.theta for row in rows]
    assert np.abs(np.exp(1j * ends) - np.exp(1j * values)).max(axis=1).min() < 1e-5


def test_an_arm_with_sixteen_real_solutions():
    """The arm and the pose of Manseur and Doty (1989). No arm has more, so 16 distinct ones on target are all."""
    table = zip((0.3, 1, 0, 1.5, 0, 0), (90, 0, 90, 0, 90, 0), (0, 0, 0.2, 0, 0, 0), strict=True)
    arm = mechanism_from_dh([DhRow("revolute", 0, d, a, math.radians(alpha)) for a, alpha, d in table], "standard")
    turn = [[-0.760117, -0.641689, 0.102262], [0.133333, 0, 0.991071], [-0.635959, 0.766965, 0.085558]]
    result = reach(arm, "tool", (-1.140175, 0, 0), quaternion_from_rotation(np.array(turn)))
    assert len(result.solutions) == 16
    assert_on_target(result, (-1.140175, 0, 0))


def test_a_stretched_arm_has_one_solution():
    (solution,) = reach(planar_arm(300, 200), at=(0, 500, 0)).solutions
    assert (list(solution.joints.values()), solution.spare_freedoms) == (pytest.approx([math.pi / 2, 0], abs=1e-4), 0)


def test_a_target_out_of_reach_gets_the_nearest_miss_and_the_joints():
    result = reach(planar_arm(300, 200), at=(400, 400, 0))
    assert (result.solutions, result.nearest.distance) == ((), pytest.approx(400 * math.sqrt(2) - 500))
    assert list(result.nearest.joints.values()) == pytest.approx([math.pi / 4, 0], abs=1e-5)
    assert "with q1 and q2, tool comes no nearer than 65.7 mm" in result.problems[0].message
    assert reach(planar_arm(300, 200), at=(250, 250, 7)).nearest.distance == pytest.approx(7)


def test_a_wrist_centre_has_four_families_of_poses():
    tool = tool_at(puma(), np.radians([20, 30, -50, 0, 0, 0]))
    result = reach(mechanism_from_dh(puma(), "standard"), at=tool.point)
    assert [solution.spare_freedoms for solution in result.solutions] == [3] * 4
    assert has_pose(result, np.radians([20, 30, -50, 0, 0, 0]))


def test_a_straight_wrist_is_one_family_beside_six_isolated_solutions():
    tool = tool_at(puma(), np.radians([20, 30, -50, 10, 0, 50]))
    result = reach(mechanism_from_dh(puma(), "standard"), "tool", tool.point, tool.orientation)
    assert has_pose(result, np.radians([20, 30, -50, 30, 0, 30]))
    assert sum(not solution.spare_freedoms for solution in result.solutions) == 6


def test_a_redundant_arm_uses_its_spare_freedom_to_keep_its_limits():
    arm = planar_arm(100, 100, 100)
    assert abs(reach(arm, at=(0, 200, 0)).solutions[0].joints["q1"]) > 0.4
    best = reach(with_joint(arm, "q1", limits=[(-0.3, 0.3)]), at=(0, 190, 0)).solutions[0]
    assert (best.within_limits, best.spare_freedoms, best.joints["q1"]) == (True, 1, pytest.approx(0.3, abs=1e-3))


def test_limits_beyond_half_a_turn_are_met_by_the_right_turn():
    arm = with_joint(planar_arm(100), "q1", limits=[(0, math.radians(270))])
    (inside,), outside = reach(arm, at=(-60, -80, 0)).solutions, reach(arm, at=(60, -80, 0))
    assert (inside.within_limits, inside.joints["q1"]) == (True, pytest.approx(math.pi + math.atan2(80, 60)))
    assert "only beyond the limits of q1" in outside.problems[0].message


def test_held_and_geared_joints():
    arm = planar_arm(100, 100, 100)
    assert [each.joints["q3"] for each in reach(arm, at=(150, 100, 0), holds=["q3"]).solutions] == [0, 0]
    geared = replace(arm, couplings=(Coupling("belt", (("q2", 1), ("q3", -1))),))
    result = reach(geared, at=(150, 100, 0))
    assert [math.cos(each.joints["q2"]) for each in result.solutions] == pytest.approx([(math.sqrt(3.25) - 1) / 2] * 2)


@pytest.mark.parametrize("has_loop", [False, True])
def test_a_screw_takes_as_many_turns_as_it_needs(has_loop):
    along = {"point": (0, 0, 0), "axis": (1, 0, 0)}
    joints = [Helical(name="thread", bodies=("screw", "nut"), lead=2, **along)]
    if has_loop:
        joints += [
            Revolute(name="A", bodies=("frame", "screw"), **along),
            Prismatic(name="S", bodies=("frame", "nut"), **along),
        ]
    jack = Mechanism(ground="frame" if has_loop else "screw", joints=joints, points=(Point("P", "nut", (10, 0, 0)),))
    (solution,) = reach(jack, at=(30, 0, 0)).solutions
    assert solution.joints["thread"] == pytest.approx(10 * math.tau)


def test_far_targets():
    slide = mechanism_from_dh([DhRow("prismatic", d=10)], "standard")
    assert reach(slide, at=(0, 0, 9e4)).solutions[0].joints["q1"] == pytest.approx(9e4)
    assert reach(planar_arm(3, 2), at=(1e12, 0, 0)).nearest.distance == pytest.approx(1e12)


def test_a_five_bar_has_two_ways_for_each_arm():
    result = reach(five_bar(), at=(50, 80, 0))
    assert [solution.is_connected for solution in result.solutions] == [True] * 4
    assert_on_target(result, (50, 80, 0))


def test_a_point_of_the_other_circuit_is_not_passed_off_as_reachable():
    own, mirrored = (
        move(four_bar(side=side), [Ramp("A", end=3.0)], frames=2).point("knee").position[-1] for side in (1, -1)
    )
    assert [each.is_connected for each in reach(four_bar(), "knee", own).solutions] == [True] * 2
    result = reach(four_bar(), "knee", mirrored)
    assert [each.is_connected for each in result.solutions] == [False] * 2
    assert "another way" in result.problems[0].message


def test_a_spatial_loop_with_balls_reaches_a_place_that_it_passes():
    at = move(rssr(), [Ramp("A", travel=1.0)], frames=2).point("P").position[-1]
    result = reach(rssr(), at=at)
    assert result.solutions[0].joints["A"] == pytest.approx(1.0)
    assert_on_target(result, at)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({}, "no target"),
        ({"at": (1, 2)}, "three finite"),
        ({"at": (1, 2, math.nan)}, "three finite"),
        ({"orientation": (0, 0, 0, 0)}, "quaternion"),
        ({"at": (1, 2, 3), "point": "tip"}, "no point 'tip'"),
        ({"at": (1, 2, 3), "holds": ["q1"]}, "No free joint moves tool"),
    ],
)
def test_bad_targets_are_refused(arguments, words):
    with pytest.raises(InputError, match=words):
        reach(planar_arm(100), **arguments)
