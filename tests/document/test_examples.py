"""The examples as documents, measured in the document and by FreeCAD's own solver."""

import math
from itertools import combinations

import FreeCAD
import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb import Ramp, example_names, load_example, move
from kinematics_wb.document import build_assembly, build_example, open_document, read_assembly, study_motion
from kinematics_wb.document.study import MotionStudy
from tests.document.test_building import host_shift
from tests.document.workshop import second_from_first

TURN = [Ramp("input", travel=math.tau)]


def gap_of(joint):
    """Return how far a hinge or a slide is open, in mm, and the tilt of its axes."""
    pose = second_from_first(joint)
    axis = pose.Rotation.multVec(FreeCAD.Vector(0, 0, 1))
    is_slide = joint.JointType == "Slider"
    return math.hypot(pose.Base.x, pose.Base.y, pose.Base.z * (not is_slide)), math.hypot(axis.x, axis.y)


def shared_volume(reading):
    shapes = [part.Shape for part in reading.parts.values()]
    return sum(a.common(b).Volume for a, b in combinations(shapes, 2) if a.BoundBox.intersect(b.BoundBox))


@pytest.mark.parametrize("name", example_names()[:5])
def test_a_full_turn_keeps_every_joint_closed_and_the_host_agrees(name):
    given = load_example(name)
    built = build_assembly(given)
    assert (built.problems, built.notes) == ((), ())
    assert all(part.Shape.isValid() and len(part.Shape.Solids) == 1 for part in built.parts.values())
    reading = read_assembly(built.assembly)
    motion, meant = (move(each, TURN, frames=25) for each in (reading.mechanism, given))
    order = [reading.mechanism.body_index(body) for body in given.bodies]
    assert motion.complete
    assert_allclose(motion.displacements[:, order], meant.displacements, atol=1e-8)
    for frame, placements in enumerate(motion.placements):
        reading.place(placements)
        gaps = np.array([gap_of(joint) for joint in built.joints.values()])
        assert (gaps / [given.size, 1]).max() < 1e-9
        if frame % 8 == 3:
            assert host_shift(built) < 1e-9 * given.size
        if frame in (7, 16) and name in ("crank-rocker", "slider-crank"):
            assert shared_volume(reading) == 0


def test_the_ring_is_a_cube_of_prisms_with_its_poses_and_motions():
    built = build_example("prism-ring")
    assert built.problems == ()
    assert [part.Shape.Volume for part in built.parts.values()] == pytest.approx([1100**3 / 8] * 8)
    assert len(read_assembly(built.assembly).mechanism.poses) == 11
    studies = MotionStudy.find_all(built.assembly.Document)
    assert len(studies) == 18
    reading = read_assembly(built.assembly)
    reading.place(study_motion(studies[9]).placements[60])
    assert shared_volume(reading) < 1e-9 * 1100**3


def test_the_teeth_of_the_planetary_train_mesh():
    built = build_assembly(load_example("planetary-train"))
    assert sorted(joint.JointType for joint in built.joints.values()) == ["Gears"] * 4 + ["Revolute"] * 6
    reading = read_assembly(built.assembly)
    motion = move(reading.mechanism, [Ramp("input", end=0.7)], frames=2)
    assert motion.joint("output").position[-1] == pytest.approx(0.7 / 3.5)
    reading.place(motion.placements[-1])
    planet = built.parts["planet 2"].Shape
    assert [planet.common(built.parts[body].Shape).Volume for body in ("sun", "ring")] == [0, 0]


def test_the_demo_reports_and_saves_its_results(kinematics, tmp_path):
    run = kinematics("demo", "--output", tmp_path / "demo.FCStd", "--json")
    assert run.status == 0
    assert (run.data["check"]["grashof"], len(run.data["axes"]), run.data["move"]["frames"]) == ("crank-rocker", 6, 361)
    dyad = run.data["dyad"]
    motion = move(load_example("crank-rocker"), TURN)
    pins = motion.point("coupler", dyad["moving"]).position[[0, 50, 100]]
    assert_allclose(np.linalg.norm(pins - dyad["fixed"], axis=1), dyad["length"])
    kinds = {type(getattr(obj, "Proxy", None)).__name__ for obj in open_document(tmp_path / "demo.FCStd").Objects}
    assert kinds >= {"Link", "Joint", "Axes", "Trace", "DrawnDyad"}
