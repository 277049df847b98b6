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
from kinematics_wb.analysis.solver.planar import PlanarPath
from kinematics_wb.analysis.solver.solver import Solver, Start
from kinematics_wb.analysis.solver.traced import TracedPath
from kinematics_wb.examples import load_example
from kinematics_wb.geometry.transforms import move_point
from kinematics_wb.model.joints import Prismatic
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
