"""Mechanisms as native assemblies: FreeCAD's own solver accepts them, and they read back with the same motion."""

import math
from dataclasses import replace

import FreeCAD
import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb import InputError, Mechanism, Ramp, load_example, mechanism_from_data, mobility, move
from kinematics_wb.document import build_assembly, read_assembly
from kinematics_wb.document.building.assembly import extend_assembly
from kinematics_wb.document.building.native import add_joint
from kinematics_wb.document.placements import transform_of
from kinematics_wb.geometry.subspaces import rank
from kinematics_wb.geometry.transforms import transform_from_twist
from kinematics_wb.model import contacts, joints
from kinematics_wb.synthesis.generators import four_bar_at
from tests.document.workshop import second_from_first

X, Y, Z = [1, 0, 0], [0, 1, 0], [0, 0, 1]
POINT, AXIS, SQUARE, SKEW = (10, 20, 30), (0, 0.6, 0.8), (1, 0, 0), (0.6, 0.8, 0)
BOXES = {"a": [[0, 0, 0, 5, 5, 5]], "b": [[9, 0, 0, 14, 5, 5]]}


def joint(name, kind, bodies, point, axis, **more):
    return {"name": name, "type": kind, "bodies": bodies.split(), "point": point, "axis": axis, **more}


def coupled(first, second, ratio):
    couplings = [{"joints": [first["name"], second["name"]], "ratio": ratio}]
    return mechanism_from_data({"ground": "frame", "joints": [first, second], "couplings": couplings})


def plain(mechanism, document=None):
    """Build with boxes for shapes, which is quicker."""
    return build_assembly(mechanism, document, solids=dict.fromkeys(mechanism.bodies, BOXES["a"]))


def host_shift(built):
    """Run FreeCAD's solver, and return how far it moved any part."""
    before = [transform_of(part.Placement) for part in built.parts.values()]
    assert built.assembly.solve() == 0
    return np.abs(np.subtract([transform_of(part.Placement) for part in built.parts.values()], before)).max()


GEOMETRY = {
    joints.Fixed: {},
    joints.Spherical: {},
    joints.Revolute: {"axis": AXIS},
    joints.Prismatic: {"axis": AXIS},
    joints.Helical: {"axis": AXIS, "lead": -8},
    joints.Cylindrical: {"axis": AXIS},
    joints.Universal: {"axis": AXIS, "axis2": SQUARE},
    joints.Slot: {"axis": AXIS, "axis2": SQUARE},
    joints.Planar: {"axis": AXIS},
    contacts.PointOnPlane: {"axis": AXIS},
    contacts.LineOnPlane: {"axis": AXIS, "axis2": SQUARE},
    contacts.Parallel: {"axis": AXIS},
    contacts.Angle: {"axis": AXIS, "axis2": SKEW},
    contacts.PointOnLine: {"axis": AXIS},
    contacts.PointOnCylinder: {"axis": AXIS, "anchor": (40, 0, 0)},
    contacts.LineOnCylinder: {"axis": AXIS, "anchor": (40, 0, 0)},
    contacts.PointOnSphere: {"anchor": (40, 0, 0)},
}


@pytest.mark.parametrize("kind", GEOMETRY, ids=lambda kind: kind.type)
def test_every_type_of_joint_reads_back_with_the_same_freedoms(kind):
    given = kind(name="J", bodies=("a", "b"), point=POINT, **GEOMETRY[kind])
    built = build_assembly(Mechanism(ground="a", joints=(given,)))
    assert built.problems == ()
    assert all(part.Shape.isValid() and part.Shape.Volume > 0 for part in built.parts.values())
    assert host_shift(built) < 1e-9
    read = read_assembly(built.assembly).mechanism
    assert read.problems == ()
    assert mobility(read).finite == kind.freedoms
    if kind is joints.Helical:
        assert_allclose(
            move(read, [Ramp("J", travel=math.tau)], frames=2).point("b", POINT).position[-1],
            np.add(POINT, -8 * np.array(AXIS)),
        )
    else:
        twists = np.vstack([each.twists for each in read.joints])
        assert rank(twists) == rank(np.vstack([twists, given.twists])) == kind.freedoms


@pytest.mark.parametrize(
    ("kind", "value", "limits"),
    [
        ("revolute", 30, [-10, None]),
        ("revolute", 180, [0, 180]),
        ("revolute", 300, [180, 360]),
        ("revolute", 200, [-266, 266]),
        ("revolute", 400, [None, None]),
        ("prismatic", -12, [-20, 5]),
        ("prismatic", -12, [None, -3]),
    ],
)
def test_values_and_limits_survive_and_the_host_keeps_them(kind, value, limits):
    given = mechanism_from_data(
        {"ground": "a", "joints": [joint("J", kind, "a b", POINT, AXIS, value=value, limits=limits)]}
    )
    built = plain(given)
    assert host_shift(built) < 1e-6
    assert min(built.joints["J"].LengthMin, built.joints["J"].LengthMax) >= 0  # or 1.1 would lose it from a file of 1.0
    wanted, read = given.coordinate("J"), read_assembly(built.assembly).mechanism.coordinate("J")
    assert_allclose([read.value, *read.limits], [wanted.value, *wanted.limits], atol=1e-9)


def test_limits_of_several_turns_are_named_and_still_read():
    given = mechanism_from_data({"ground": "a", "joints": [joint("J", "revolute", "a b", POINT, Z, limits=[0, 3600])]})
    built = plain(given)
    assert [problem.subject for problem in built.problems] == ["J"]
    assert read_assembly(built.assembly).mechanism.coordinate("J").limits == pytest.approx((0, 10 * math.tau))


def test_points_and_poses_survive_even_with_the_names_of_parts():
    data = {
        "ground": "a",
        "joints": [joint("b", "universal", "a b", POINT, AXIS, axis2=SQUARE)],
        "points": [{"name": "a", "body": "b", "point": [1, 2, 3]}],
        "poses": {"bent": {"b.angle1": 20, "b.angle2": -30}},
    }
    read = read_assembly(build_assembly(mechanism_from_data(data)).assembly).mechanism
    assert read.point("a").body == "b"
    assert_allclose(read.point("a").point, [1, 2, 3])
    assert dict(read.pose("bent")) == pytest.approx({"b.angle1": math.radians(20), "b.angle2": math.radians(-30)})


WHEEL = joint("A", "revolute", "frame wheel", [0, 0, 0], Z)
COUPLED = {
    "gears": (joint("B", "revolute", "frame other", [70, 0, 0], Z), -0.4, "Gears"),
    "reversed": (joint("B", "revolute", "other frame", [70, 0, 9], [0, 0, -1]), -2.5, "Gears"),
    "belt": (joint("B", "revolute", "frame other", [70, 0, 0], Z), 0.5, "Belt"),
    "bevel": (joint("B", "revolute", "frame other", [0, 0, 0], X), 2, "Gears"),
    "rack": (joint("B", "prismatic", "frame other", [0, -25, 0], X), 0.4, "RackPinion"),
    "backward rack": (joint("B", "prismatic", "other frame", [0, 25, 0], [0.6, 0.8, 0]), 0.4, "RackPinion"),
    "screw": (joint("B", "prismatic", "frame other", [20, 0, 0], Z), 0.05, "Screw"),
    "left-hand screw": (joint("B", "prismatic", "frame other", [20, 0, 0], Z), -0.05, "Screw"),
}


@pytest.mark.parametrize("name", COUPLED)
def test_the_host_turns_a_coupling_as_we_do(name):
    other, ratio, kind = COUPLED[name]
    given = coupled(WHEEL, other, ratio)
    built = plain(given)
    assert (built.problems, built.joints["A:B"].JointType) == ((), kind)
    turned = move(given, [Ramp("A", end=math.radians(20))], frames=2).displacements[-1, given.body_index("other")]
    read = read_assembly(built.assembly).mechanism
    assert_allclose(
        move(read, [Ramp("A", end=math.radians(20))], frames=2).displacements[-1, read.body_index("other")],
        turned,
        atol=1e-9,
    )
    start = transform_of(built.parts["other"].Placement)
    frames = (transform_from_twist([0, 0, math.radians(20), 0, 0, 0]), np.eye(4))
    add_joint(built.assembly, "Fixed", (built.parts["frame"], built.parts["wheel"]), frames, "turns the wheel")
    assert built.assembly.solve() == 0
    assert_allclose(transform_of(built.parts["other"].Placement), turned @ start, atol=1e-5)


def test_a_coupling_that_the_host_lacks_is_named_and_still_read():
    built = plain(coupled(WHEEL, joint("B", "revolute", "frame other", [0, 0, 40], Z), 3))
    assert [problem.subject for problem in built.problems] == ["A:B"]
    built.joints["B"].Label = "renamed"
    motion = move(read_assembly(built.assembly).mechanism, [Ramp("A", end=0.5)], frames=2)
    assert motion.joint("renamed").position[-1] == pytest.approx(1.5)


def test_the_host_accepts_a_spherical_linkage_whose_hinges_all_lie_at_its_centre():
    example = load_example("spherical-four-bar")
    built = build_assembly(replace(example, joints=[replace(each, point=(0, 0, 0)) for each in example.joints]))
    assert built.problems == ()


def test_a_drag_links_follower_goes_behind_the_ground_to_clear_the_pins():
    built = build_assembly(four_bar_at(np.array([70, 80, 75, 25]), 1, 1).mechanism())
    heights = {body: part.Shape.Solids[0].CenterOfMass.z for body, part in built.parts.items()}
    assert built.notes == ()
    assert (heights["input link"] - heights["ground"]) * (heights["output link"] - heights["ground"]) < 0


def test_an_open_joint_stays_as_open_as_it_was():
    closed = load_example("crank-rocker")
    given = replace(closed, joints=(*closed.joints[:3], replace(closed.joints[3], misfit=(0.5, 0, 0, 0, 0, 0, 1))))
    assert second_from_first(plain(given).joints["output"]).Base.Length == pytest.approx(0.5)


def test_given_solids_are_the_union_of_their_pieces_where_the_file_puts_them():
    given = mechanism_from_data({"ground": "a", "joints": [joint("J", "revolute", "a b", POINT, Z)]})
    corner = {"hull": [[0, 0, 0], [6, 0, 0], [0, 6, 0], [0, 0, 6], [1, 1, 1]]}
    built = build_assembly(given, solids={"a": [corner], "b": [[10, 0, 0, 20, 2, 2], [15, 0, 0, 30, 2, 2]]})
    box = built.parts["b"].Shape.BoundBox
    assert [part.Shape.Volume for part in built.parts.values()] == pytest.approx([36, 80])
    assert (box.XMin, box.XMax) == pytest.approx((10, 30))


@pytest.mark.parametrize(
    ("solids", "message"),
    [
        ({"c": BOXES["a"]}, "no body 'c'"),
        ({"a": []}, "list of boxes"),
        ({"a": [[0, 0, 0, 1, 1, 0]]}, "xmin, ymin"),
        ({"a": [{"hull": [[0, 0, 0], X, Y, [1, 1, 0]]}]}, "no volume"),
        ([], "must map"),
    ],
)
def test_bad_solids_are_refused_before_anything_is_added(document, solids, message):
    given = mechanism_from_data({"ground": "a", "joints": [joint("J", "revolute", "a b", POINT, Z)]})
    with pytest.raises(InputError, match=message):
        build_assembly(given, document, solids=solids)
    assert document.Objects == []


def test_joints_follow_a_link_whose_length_is_edited():
    built = build_assembly(load_example("crank-rocker"))
    built.parts["crank"].Length = 25
    built.parts["coupler"].Length = 105
    built.assembly.Document.recompute()
    built.assembly.solve()
    read = read_assembly(built.assembly).mechanism
    ends = [read.joint(name).point for name in ("input", "crank pin", "rocker pin")]
    assert (math.dist(*ends[:2]), math.dist(*ends[1:])) == pytest.approx((25, 105))
    assert max(each.gap[0] for each in read.joints) < 1e-6


def test_new_links_lie_clear_of_the_parts_of_a_moved_assembly(document):
    start = mechanism_from_data(
        {"ground": "frame", "joints": [joint("input", "revolute", "frame crank", [0, 0, 0], Z)]}
    )
    built = build_assembly(
        start, document, solids={"frame": [[-9, -9, -9, 110, 9, 0]], "crank": [[-5, -5, 1, 5, 35, 12]]}
    )
    built.assembly.Placement = FreeCAD.Placement(FreeCAD.Vector(0, 0, 7), FreeCAD.Rotation(90, 0, 0))
    turned = transform_of(built.assembly.Placement)
    rest = tuple(each.moved(turned, turned) for each in load_example("crank-rocker").joints[1:])
    added = extend_assembly(built.assembly, Mechanism(ground="frame", joints=rest), built.parts)
    assert host_shift(added) < 1e-9
    assert mobility(read_assembly(built.assembly).mechanism).finite == 1
    assert min(added.parts[body].Placement.Base.z for body in ("coupler", "rocker")) > 12
