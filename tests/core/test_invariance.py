"""The motion depends on the mechanism alone: not on the frames, its place, its size, or the solver's strategy."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from kinematics_wb import Ramp, move
from kinematics_wb.analysis.solver.driven import straight_course
from kinematics_wb.analysis.solver.paths import Start
from kinematics_wb.analysis.solver.planar import PlanarPath
from kinematics_wb.analysis.solver.solver import Solver
from kinematics_wb.analysis.solver.staged import StagedPath
from kinematics_wb.analysis.solver.traced import TracedPath
from kinematics_wb.analysis.solver.tree import JointTree
from kinematics_wb.examples import load_example
from kinematics_wb.geometry.transforms import move_point
from kinematics_wb.model.joints import Cylindrical, Prismatic, Spherical
from kinematics_wb.model.mechanism import Coupling, Mechanism
from tests.core.linkages import (
    four_bar,
    hinge,
    random_four_bar,
    random_six_bar,
    random_spatial_loop,
    random_transform,
    seeds,
    slider_crank,
    transformed,
    with_joint,
)

TURN = [Ramp("A", travel=math.tau)]
linkages = st.sampled_from([random_four_bar, random_six_bar, random_spatial_loop])


def assert_same_events(motion, expected):
    assert [event.kind for event in motion.events] == [event.kind for event in expected.events]
    assert_allclose([event.at for event in motion.events], [event.at for event in expected.events], atol=1e-7)


@settings(max_examples=8)
@given(linkages, seeds)
def test_5_and_5001_frames_give_the_same_motion(make, seed):
    mechanism = make(np.random.default_rng(seed))
    few, many = (move(mechanism, TURN, frames=frames) for frames in (5, 5001))
    assert_allclose(few.displacements, many.displacements[::1250], atol=1e-8)
    assert_same_events(few, many)


@given(linkages, seeds, st.floats(-3, 4))
def test_place_size_and_the_order_of_joints_do_not_change_the_motion(make, seed, exponent):
    random, scale = np.random.default_rng(seed), 10**exponent
    mechanism = make(random)
    transform = random_transform(random, reach=500 * scale)
    other = transformed(mechanism, transform, scale)
    other = replace(other, joints=[other.joints[index] for index in random.permutation(len(other.joints))])
    expected, motion = move(mechanism, TURN, frames=13), move(other, TURN, frames=13)
    assert_same_events(motion, expected)
    for name in mechanism.coordinates:
        assert_allclose(motion.joint(name), expected.joint(name), rtol=1e-6, atol=1e-7)
    carried = move_point(transform, scale * expected.point("P").position)
    assert_allclose(motion.point("P").position, carried, atol=1e-7 * scale)


def with_cylinder():
    a, b, c, d = four_bar().joints
    return replace(four_bar(), joints=(a, b, Cylindrical(name="C", bodies=c.bodies, point=c.point, axis=c.axis), d))


def with_slider_on_rocker():
    """The coupler pushes a block along the rocker: a slide on a turning base, with its Coriolis term."""
    slide = Prismatic(name="S", bodies=("block", "rocker"), point=(0, 0, 0), axis=(1, 2, 0))
    more = (hinge("E", "rod", "coupler", 30 + 60j), hinge("F", "rod", "block", 150 + 250j), slide)
    return replace(four_bar(), joints=four_bar().joints + more)


@pytest.mark.parametrize(
    ("mechanism", "column", "reach"),
    [
        (four_bar(), 0, 7.0),
        (four_bar(30, 80, 90, 100, side=-1), 3, 7.0),
        (slider_crank(offset=20), 0, 7.0),
        (slider_crank(angle=90), 3, 0.1),
        (with_cylinder(), 0, 7.0),
        (with_slider_on_rocker(), 0, 7.0),
        (load_example("jansen-leg"), 0, 7.0),
    ],
)
def test_closed_forms_agree_with_the_general_solver(mechanism, column, reach):
    mechanism = transformed(mechanism, random_transform(np.random.default_rng(column)))
    course, progress = (
        straight_course(np.array([column]), np.array([], dtype=int), np.ones(1)),
        np.linspace(-reach, reach, 23),
    )
    quick = PlanarPath(mechanism, None, course, -reach, reach).sample(progress)
    general = TracedPath(Solver(mechanism).loops(Start(), course), -reach, reach).sample(progress)
    for ours, theirs in zip(quick, general, strict=True):
        assert_allclose(ours, theirs, atol=1e-6)


def row_of_rockers(heights, sphere=False):
    """A crank A that swings a row of rockers; on a sphere, if asked, by central projection."""
    joints = [hinge("A", "frame", "lever0", 0)]
    for n, (before, after) in enumerate(heights, start=1):
        joints += [
            hinge(f"B{n}", f"lever{n - 1}", f"rod{n}", 150 * (n - 1) + before * 1j),
            hinge(f"C{n}", f"lever{n}", f"rod{n}", 150 * n + after * 1j),
            hinge(f"D{n}", "frame", f"lever{n}", 150 * n),
        ]
    if sphere:
        joints = [replace(joint, axis=np.add(joint.point, (0, 0, 2000))) for joint in joints]
    return Mechanism(ground="frame", joints=joints)


ROCKERS = [(20, 100), (100, 103), (102, 100)]
GEARED = Coupling("gears", (("D3", 2.0), ("G", 1.0)))


def with_ball(mechanism):
    """Joint C2 as a ball and D2 as a cylinder, as people do to remove redundant constraints."""
    ball, bush = mechanism.joint("C2"), mechanism.joint("D2")
    swaps = {
        "C2": Spherical(name="C2", bodies=ball.bodies, point=ball.point),
        "D2": Cylindrical(name="D2", bodies=bush.bodies, point=bush.point, axis=bush.axis),
    }
    return replace(mechanism, joints=[swaps.get(joint.name, joint) for joint in mechanism.joints])


@pytest.mark.parametrize(
    "mechanism",
    [
        row_of_rockers(ROCKERS, sphere=True),
        row_of_rockers([(40, 40)] * 3),
        with_ball(row_of_rockers(ROCKERS)),
        with_joint(row_of_rockers(ROCKERS), "D2", limits=[(-1, 0.1)]),
        replace(
            row_of_rockers(ROCKERS),
            joints=(*row_of_rockers(ROCKERS).joints, hinge("G", "frame", "gear", 9)),
            couplings=[GEARED],
        ),
    ],
    ids=["spherical", "parallelograms", "ball", "limit", "gears"],
)
def test_solving_group_by_group_agrees_with_the_general_solver(mechanism):
    course = straight_course(np.array([0]), np.array([], dtype=int), np.ones(1))
    staged = StagedPath(JointTree(mechanism), Start(), course, -1, 4)
    general = TracedPath(Solver(mechanism).loops(Start(), course), -1, 4)
    progress = np.linspace(general.low, general.high, 31)
    assert_allclose([staged.low, staged.high], [general.low, general.high], atol=1e-8)
    assert [each.kind for each in staged.landmarks] == [each.kind for each in general.landmarks]
    for ours, theirs in zip(staged.sample(progress), general.sample(progress), strict=True):
        assert_allclose(ours, theirs, atol=1e-5)
    assert staged.sample(progress).gaps.max() < 1e-9 * mechanism.size


def test_many_loops_with_a_dead_point_still_find_it():
    few, many = (
        move(row_of_rockers(ROCKERS + [(100, 100.5)] * more), [Ramp("D1", travel=1)], frames=3) for more in (0, 11)
    )
    assert [event.kind for event in many.events] == ["dead-point"]
    assert_same_events(many, few)
