"""Can it move, and how: counts, groups, and where the freedoms are."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

from kinematics_wb import Ramp, check, mobility, move, set_joints
from kinematics_wb.analysis.diagnosis.relieving import changed
from kinematics_wb.analysis.groups import motion_group
from kinematics_wb.analysis.ranges import default_input
from kinematics_wb.examples import load_example
from kinematics_wb.messages import InputError, Problem
from kinematics_wb.model.gauges import GearGauge
from kinematics_wb.model.joints import Cylindrical, Fixed, Helical, Planar, Prismatic, Revolute, Spherical
from kinematics_wb.model.mechanism import Coupling, Mechanism, Point
from kinematics_wb.model.mechanism_file import data_from_mechanism
from tests.core.faults import case
from tests.core.linkages import (
    Z,
    five_bar,
    four_bar,
    hinge,
    random_six_bar,
    random_transform,
    rssr,
    seeds,
    slider_crank,
    transformed,
)


def found(mechanism, kind):
    return [finding for finding in check(mechanism).findings if finding.kind == kind]


def with_more(mechanism, *joints, **keys):
    return replace(mechanism, joints=mechanism.joints + joints, **keys)


def fixed(name, first, second):
    return Fixed(name=name, bodies=(first, second), point=(0, 0, 0))


def chain(*kinds):
    joints = [
        kind(name=f"J{n}", bodies=(str(n), str(n + 1)), point=point, **keys)
        for n, (kind, point, keys) in enumerate(kinds)
    ]
    return Mechanism(ground="0", joints=joints)


@pytest.mark.parametrize("angle", [0, 37, 180])
def test_parts_bundled_by_fixed_joints_count_as_one(angle):
    bundle = [fixed(f"F{n}", f"part{n}", f"part{n + 1}") for n in range(4)]
    door = Mechanism(ground="frame", joints=(hinge("J", "frame", "part0", 5), *bundle))
    turned = set_joints(door, {"J": math.radians(angle)})
    assert check(turned).mobility.finite == 1
    assert [len(finding.bodies) for finding in found(turned, "freedom")] == [5]


def test_a_pin_that_is_free_to_spin_is_named():
    result = check(with_more(four_bar(), hinge("E", "crank", "pin", 30j)))
    assert (result.mobility.finite, result.idle_freedoms, result.problems) == (2, 1, ())
    assert "pin" in result.summary
    assert [(f.bodies, f.joints) for f in result.findings if f.kind == "idle"] == [(("pin",), ("E",))]


def test_a_correct_planar_loop_is_worded_as_normal(kinematics, json_file):
    path = json_file(data_from_mechanism(four_bar()))
    run, text = kinematics("check", path, "--json"), kinematics("check", path).stdout
    counts = [run.data[key] for key in ("mobility", "gruebler", "planar_gruebler", "redundant_constraints")]
    assert (run.status, counts, run.data["problems"]) == (0, [1, -2, 1, 3], [])
    assert {finding["level"] for finding in run.data["findings"]} == {"note"}
    assert "That is normal for a planar loop" in text


def test_a_forgotten_joint_still_moves_and_a_loose_part_is_named(kinematics, json_file):
    whole = slider_crank()
    path = json_file(data_from_mechanism(replace(whole, joints=whole.joints[:-1], bodies=("washer",))))
    checked, moved = kinematics("check", path, "--json"), kinematics("move", path, "--json")
    assert (checked.status, checked.data["mobility"]) == (1, 3)
    assert [f["joints"] for f in checked.data["findings"] if f["kind"] == "freedom"] == [["A"], ["B"], ["C"]]
    assert moved.data["frames"] == 361
    assert [problem["subject"] for problem in checked.data["problems"] + moved.data["problems"]] == ["washer"] * 2


def test_parts_without_joints_share_a_finding_and_each_has_its_problem():
    screws = tuple(f"screw {number}" for number in range(20))
    unfinished = Mechanism(ground="frame", bodies=screws, joints=(hinge("H", "lid", "flap", 0),))
    checked = check(unfinished)
    assert [set(finding.bodies) for finding in found(unfinished, "loose")] == [set(screws), {"lid", "flap"}]
    assert {problem.subject for problem in checked.problems} > set(screws)
    assert check(replace(unfinished, joints=())).summary.endswith("the others are loose.")


@pytest.mark.parametrize("ask", [move, default_input])
def test_what_could_not_be_read_is_named_when_nothing_can_move(ask):
    unread = Mechanism(ground="frame", bodies=("lid",), joints=(), problems=(Problem("H", "H is left out."),))
    with pytest.raises(InputError, match=r"No joint of this mechanism can be driven.*H is left out"):
        ask(unread)


def test_a_rod_between_two_balls_is_idle_unless_it_swings_a_named_point():
    assert [finding.joints for finding in found(replace(rssr(), points=()), "idle")] == [("B", "C")]
    assert check(replace(rssr(), points=(Point("middle", "rod", (55, 10, 35)),))).idle_freedoms == 1
    assert check(rssr()).idle_freedoms == 0


@pytest.mark.parametrize(("kind", "idle"), [(Prismatic, 1), (Cylindrical, 2)])
def test_a_ram_between_two_balls_spins_idly(kind, idle):
    ram = (
        hinge("A", "frame", "boom", 0),
        Spherical(name="foot", bodies=("frame", "tube"), point=(40, 0, 0)),
        kind(name="stroke", bodies=("tube", "rod"), point=(20, 15, 0), axis=(-4, 3, 0)),
        Spherical(name="eye", bodies=("rod", "boom"), point=(0, 30, 0)),
    )
    result = check(Mechanism(ground="frame", joints=ram))
    assert (result.mobility.finite, result.idle_freedoms) == (1 + idle, idle)


def test_the_links_of_an_arm_and_a_door_on_two_hinges_are_not_idle():
    upper = Revolute(name="upper", bodies=("frame", "door"), point=(0, 0, 900), axis=Z)
    door = Mechanism(ground="frame", joints=(hinge("lower", "frame", "door", 0), upper))
    assert check(door).idle_freedoms == check(load_example("six-axis-arm")).idle_freedoms == 0


def test_a_triangle_on_a_moving_link_is_locked_to_it():
    braced = with_more(
        four_bar(),
        hinge("E", "rocker", "a", 120),
        hinge("F", "a", "b", 150 + 30j),
        hinge("G", "b", "rocker", 110 + 40j),
    )
    (locked,) = found(braced, "locked")
    assert (locked.joints, locked.bodies, locked.level) == (("E", "F", "G"), ("a", "b"), "warning")
    assert [finding.joints for finding in found(braced, "freedom")] == [("A", "B", "C", "D")]


def test_a_shaky_structure_is_told_from_a_singular_pose():
    shaky, flat = case("check-shaky-three-hinges"), four_bar(100, 30, 100, 30, angle=0)
    assert [len(found(each, kind)) for each in (shaky, flat) for kind in ("shaky", "singular")] == [1, 0, 0, 1]
    assert check(shaky).problems == ()


@pytest.mark.parametrize(
    ("mechanism", "changes"),
    [
        (four_bar(), 2),
        (five_bar(), 2),
        (slider_crank(), 2),
        (load_example("jansen-leg"), 5),
        (case("check-bennett"), 2),
        (case("check-bricard"), 1),
        (case("check-double-parallelogram"), 2),
        (with_more(four_bar(), fixed("F", "crank", "pin"), fixed("G", "pin", "crank")), 3),
    ],
)
def test_the_suggested_changes_leave_no_redundancy_and_add_no_freedom(mechanism, changes):
    result = check(mechanism)
    after = mobility(changed(mechanism, result.changes))
    assert (after.finite, after.redundant_constraints, len(result.changes)) == (result.mobility.finite, 0, changes)


@settings(max_examples=8)
@given(seeds)
def test_a_relieved_linkage_moves_as_before_wherever_it_stands(seed):
    random = np.random.default_rng(seed)
    mechanism = transformed(random_six_bar(random), random_transform(random), 10 ** random.uniform(-1, 3))
    result, drive = check(mechanism), [Ramp("A", travel=0.01)]
    relieved = changed(mechanism, result.changes)
    assert (result.motion_group, result.planar_gruebler, mobility(relieved).gruebler) == ("planar", 1, 1)
    before, after = (move(each, drive, frames=2).point("P").position for each in (mechanism, relieved))
    np.testing.assert_allclose(after, before, atol=1e-7 * mechanism.size)


def test_only_the_overconstrained_loop_carries_redundant_constraints():
    tie = (
        Spherical(name="E", bodies=("rocker", "tie"), point=(100, 40, 10)),
        Spherical(name="F", bodies=("tie", "flap"), point=(170, 50, 30)),
        Revolute(name="G", bodies=("frame", "flap"), point=(170, 0, 0), axis=(0, 1, 0.2)),
    )
    assert [finding.joints for finding in found(with_more(four_bar(), *tie), "redundant")] == [("A", "B", "C", "D")]


def test_a_gauge_is_no_joint_and_makes_no_loop(kinematics, json_file):
    gauge = GearGauge(name="mesh", bodies=("a", "b"), anchor=(0, 0, 0), point=(30, 0, 0), axis=Z, axis2=Z)
    joints = (hinge("A", "frame", "a", 0), hinge("B", "frame", "b", 30), gauge)
    gears = Mechanism(
        ground="frame", joints=joints, couplings=(Coupling("mesh", (("mesh.angle1", 1), ("mesh.angle2", 2))),)
    )
    data = kinematics("check", json_file(data_from_mechanism(gears)), "--json").data
    assert [data["loops"], len(data["joints"]), data["mobility"], data["motion_group"]] == [0, 2, 1, "planar"]
    assert [finding.bodies for finding in found(replace(gears, joints=(joints[0], gauge)), "loose")] == [("b",)]


X, Y, ORIGIN = {"axis": (1, 0, 0)}, {"axis": (0, 1, 0)}, (0, 0, 0)


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("rigid", [(Fixed, ORIGIN, {})]),
        ("revolute", [(Revolute, ORIGIN, X), (Revolute, (9, 0, 0), X)]),
        ("prismatic", [(Prismatic, ORIGIN, X)]),
        ("helical", [(Helical, ORIGIN, X | {"lead": 2})]),
        ("cylindrical", [(Helical, ORIGIN, X | {"lead": 2}), (Revolute, ORIGIN, X)]),
        ("planar-translation", [(Prismatic, ORIGIN, X), (Prismatic, ORIGIN, Y)]),
        ("translation", [(Prismatic, ORIGIN, X), (Prismatic, ORIGIN, Y), (Prismatic, ORIGIN, {"axis": Z})]),
        ("planar", [(Planar, ORIGIN, X)]),
        ("schoenflies", [(Cylindrical, ORIGIN, X), (Revolute, (0, 9, 0), X)]),
        ("spherical", [(Revolute, (9, 0, 0), X), (Revolute, (0, 5, 0), Y)]),
        ("spatial", [(Revolute, ORIGIN, X), (Revolute, (0, 0, 5), Y)]),
    ],
)
def test_every_group_of_motions_is_recognised_anywhere(name, kinds):
    transform = random_transform(np.random.default_rng(3))
    group = motion_group(transformed(chain(*kinds), transform))
    assert group.name == name
    if name == "spherical":
        np.testing.assert_allclose(group.centre, transform[:3, 3], atol=1e-8)


def test_grashof_class_is_taken_from_the_ground_and_survives_a_relief():
    linkage = four_bar()
    inversions = [check(replace(linkage, ground=body)).grashof for body in ("frame", "crank", "rocker")]
    assert inversions == ["crank-rocker", "double-crank", "double-rocker"]
    assert check(changed(linkage, check(linkage).changes)).grashof == "crank-rocker"
    assert [check(each).grashof for each in (five_bar(), slider_crank(), case("check-bennett"))] == [None] * 3


def test_a_named_pose_that_does_not_close_is_a_problem():
    result = check(replace(four_bar(), poses={"torn": dict.fromkeys("ABCD", 1.0), "up": {"A": 2.0}}))
    assert [tuple(pose) for pose in result.poses] == [("torn", False, None), ("up", True, 1)]
    assert [problem.subject for problem in result.problems] == ["torn"]
