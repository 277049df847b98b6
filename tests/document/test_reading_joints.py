"""Each type of joint means to us what it means to the host's solver."""

import itertools
import math

import numpy as np
import Part
import pytest
from FreeCAD import Vector
from numpy.testing import assert_allclose

from kinematics_wb.document.placements import transform_of
from kinematics_wb.geometry.transforms import transform_from_placement, transform_from_twist
from tests.document.workshop import FLIP, IS_1_0, Workshop, X, at, problems_of, transforms_of

ELEMENTS = {
    "point": (Part.makeBox(2, 3, 4), "Vertex3"),
    "line": (Part.makeBox(2, 3, 4), "Edge2"),
    "plane": (Part.makeBox(2, 3, 4), "Face4"),
    "circle": (Part.makeCylinder(2, 5), "Edge1"),
    "cylinder": (Part.makeCylinder(3, 5), "Face1"),
    "sphere": (Part.makeSphere(4), "Face1"),
    "cone": (Part.makeCone(3, 1, 4), "Face1"),
    "torus": (Part.makeTorus(6, 1), "Face1"),
    "curve": (Part.Ellipse(Vector(), 5, 3).toShape(), "Edge1"),
    "part": (Part.makeBox(2, 3, 4), ""),
}


def assert_host_agrees(shop):
    """The host leaves the joint alone once we close it and move it, and we find it closed once the host has solved."""
    reading = shop.read()
    (joint,) = reading.mechanism.joints
    assert not reading.mechanism.problems
    assert max(joint.gap) > 1e-3
    moves = [transform_from_twist(twist * shop.random.uniform(-1, 1)) for twist in joint.twists]
    displacement = np.linalg.multi_dot([np.eye(4), *moves, transform_from_placement(joint.misfit)])
    placements = transforms_of(reading)
    placements[1] = (displacement if joint.bodies[0] == "Base" else np.linalg.inv(displacement)) @ placements[1]
    reading.place(placements)
    assert shop.read().mechanism.joints[0].misfit is None
    assert shop.assembly.solve() == 0
    assert_allclose(transforms_of(reading), placements, atol=1e-6)

    shop.document.Arm.Placement *= shop.anywhere(reach=0.05, angle=0.02)  # from further off, the host may give up
    assert shop.read().mechanism.joints[0].misfit is not None
    assert shop.assembly.solve() == 0
    assert max(shop.read().mechanism.joints[0].gap) < 1e-5
    return joint


@pytest.mark.parametrize(
    ("kind", "properties", "expected"),
    [
        ("Fixed", {}, "fixed"),
        ("Revolute", {}, "revolute"),
        ("Slider", {}, "prismatic"),
        ("Cylindrical", {}, "cylindrical"),
        ("Ball", {}, "spherical"),
        ("Parallel", {}, "parallel"),
        ("Perpendicular", {}, "angle"),
        ("Angle", {"Angle": 35}, "angle"),
        ("Angle", {"Angle": -130}, "angle"),
        ("Angle", {"Angle": 0}, "parallel"),
    ],
)
@pytest.mark.parametrize("seed", range(3))
def test_the_host_holds_what_our_joint_holds(document, kind, properties, expected, seed):
    shop = Workshop(document, seed)
    shop.parts("Base", "Arm")
    shop.join(kind, "Joint", "Base", "Arm", shop.anywhere(), shop.anywhere(), **properties)
    assert assert_host_agrees(shop).type == expected


def distance_joint(document, first, second, distance):
    shop = Workshop(document, f"{first} {second}")
    shop.ground(shop.part("Base", shape=ELEMENTS[first][0], Placement=shop.anywhere(reach=3)))
    shop.part("Arm", shape=ELEMENTS[second][0], Placement=shop.anywhere(reach=3))
    joint = shop.join(
        "Distance", "Joint", f"Base.{ELEMENTS[first][1]}", f"Arm.{ELEMENTS[second][1]}", Distance=distance
    )
    joint.Detach1 = joint.Detach2 = True  # or 1.1 spoils them as it swaps the references of some pairs
    return shop


@pytest.mark.parametrize(("first", "second"), list(itertools.product(ELEMENTS, repeat=2)))
def test_the_host_holds_what_our_distance_joint_holds(document, first, second):
    assert_host_agrees(distance_joint(document, first, second, 7))


@pytest.mark.parametrize(
    ("first", "second", "distance", "expected"),
    [
        ("point", "point", 0, "spherical"),
        ("point", "point", -3, "spherical"),
        ("plane", "plane", -3, "planar"),
        ("plane", "cylinder", -9, "line-plane"),
        ("cylinder", "cylinder", -9, "line-cylinder"),
        ("sphere", "point", -1, "point-sphere"),
    ],
)
def test_distances_may_be_zero_or_negative(document, first, second, distance, expected):
    assert assert_host_agrees(distance_joint(document, first, second, distance)).type == expected


@pytest.mark.parametrize(
    ("first", "second", "distance", "expected"),
    [
        ("line", "line", 0, "cylindrical"),
        ("cylinder", "cylinder", -6, "cylindrical"),
        ("point", "line", 0, "point-line"),
    ],
)
def test_no_distance_from_an_axis_takes_a_freedom_more(document, first, second, distance, expected):
    assert distance_joint(document, first, second, distance).read().mechanism.joints[0].type == expected


def one_joint(document, kind, second, **properties):
    shop = Workshop(document)
    shop.parts("Base", "Arm")
    frame = shop.anywhere()
    shop.join(kind, "Joint", "Base", "Arm", frame, frame * second, **properties)
    return shop


@pytest.mark.parametrize("reversal", [at(), FLIP])
def test_values_run_from_the_first_connector_to_the_second(document, reversal):
    (joint,) = one_joint(document, "Cylindrical", at(z=-12, angle=37) * reversal).read().mechanism.joints
    assert joint.values == pytest.approx((math.radians(37), -12))
    assert joint.misfit is None


def test_a_hinge_without_offsets_reads_its_angle(document):
    shop = Workshop(document)
    base, arm = shop.parts("Base", "Arm")
    arm.Placement = base.Placement * at(angle=37)
    shop.join("Revolute", "Joint", "Base", "Arm")
    (joint,) = shop.read().mechanism.joints
    assert joint.values == pytest.approx([math.radians(37)])
    assert_allclose(joint.axis, transform_of(base.Placement)[:3, 2], atol=1e-12)


@pytest.mark.parametrize(
    ("kind", "limit", "words"),
    [("Revolute", {"AngleMin": 50}, "0°, beyond its limit of 50°"), ("Slider", {"LengthMax": -8}, "limit of -8 mm")],
)
def test_a_joint_saved_beyond_its_limit_is_a_problem(document, kind, limit, words):
    assert words in problems_of(one_joint(document, kind, at(), **limit).read().mechanism)["Joint"]


def test_a_joint_that_rounding_put_beyond_its_limit_is_on_it(document):
    mechanism = one_joint(document, "Slider", at(z=8 + 1e-6), LengthMax=8).read().mechanism
    assert (mechanism.coordinate("Joint").value, mechanism.problems) == (8, ())


@pytest.mark.parametrize(
    ("angle", "limits", "expected"),
    [
        (200, {}, -160),
        (180, {}, 180),
        (200, {"AngleMin": 0, "AngleMax": 270}, 200),
        (270, {"AngleMin": 0, "AngleMax": 270}, 270),
        (280, {"AngleMin": 0, "AngleMax": 270}, 280),
        (-10, {"AngleMin": 0, "AngleMax": 270}, -10),
        (180, {"AngleMin": -180, "AngleMax": 0}, -180),
        (0, {"AngleMin": 180, "AngleMax": 360}, 360),
        (20, {"AngleMin": -360, "AngleMax": 360}, 20),
        (200, {"AngleMin": 0}, 200),
        (-10, {"AngleMin": 0}, -10),
        (100, {"AngleMax": 90}, 100),
        (0, {"AngleMin": 100}, 0),
    ],
)
def test_an_angle_is_read_in_the_turn_that_its_limits_mean(document, angle, limits, expected):
    coordinate = one_joint(document, "Revolute", at(angle=angle), **limits).read().mechanism.coordinate("Joint")
    assert math.degrees(coordinate.value) == pytest.approx(expected)
    assert np.degrees(coordinate.limits) == pytest.approx(
        [limits.get("AngleMin", -np.inf), limits.get("AngleMax", np.inf)]
    )


def test_a_minimum_above_the_maximum_is_a_problem(document):
    mechanism = one_joint(document, "Revolute", at(angle=5), AngleMin=10, AngleMax=0).read().mechanism
    assert "minimum of joint 'Joint' is above its maximum" in problems_of(mechanism)["Joint"]
    assert mechanism.coordinate("Joint").limits == pytest.approx((0, math.radians(10)))


def test_limits_left_over_from_another_type_do_not_count(document):
    mechanism = one_joint(document, "Distance", at(angle=5), AngleMin=10, AngleMax=0).read().mechanism
    assert not mechanism.problems
    assert mechanism.coordinate("Joint.angle").limits == (-math.inf, math.inf)


def test_an_open_joint_knows_its_gap(document):
    askew = at(3, 0, 4, axis=X * math.sin(0.02) + Vector(0, 0, math.cos(0.02)), angle=70)
    assert one_joint(document, "Revolute", askew).read().mechanism.joints[0].gap == pytest.approx((5, 0.02))


@pytest.mark.parametrize("kind", ["Fixed", "Slider"])
@pytest.mark.parametrize("reversal", [at(), FLIP])
def test_a_quarter_turn_that_the_host_overlooks_is_kept_and_named(document, kind, reversal):
    mechanism = one_joint(document, kind, at(angle=-90.5) * reversal).read().mechanism
    assert "twisted by 90°" in problems_of(mechanism)["Joint"]
    assert mechanism.joints[0].gap == pytest.approx((0, math.radians(0.5)), abs=1e-9)


def test_a_suppressed_joint_does_not_count_and_its_part_is_loose(document):
    off = {"Activated": False} if IS_1_0 else {"Suppressed": True}
    mechanism = one_joint(document, "Revolute", at(), **off).read().mechanism
    assert (mechanism.bodies, mechanism.joints) == (("Base", "Arm"), ())
    assert "Every joint of 'Assembly' is suppressed" in problems_of(mechanism)["Assembly"]


def test_a_type_from_a_later_host_is_named(document):
    shop = one_joint(document, "Revolute", at())
    document.Joint.Proxy = None
    document.Joint.JointType = ["Cam"]
    assert "Its type, Cam, is unknown" in problems_of(shop.read().mechanism)["Joint"]
