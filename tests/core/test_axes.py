"""Instants and their screw axes."""

import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from numpy.testing import assert_allclose

from kinematics_wb import Formula, InputError, Ramp, instant, move, screw_axes
from kinematics_wb.model.joints import Helical
from kinematics_wb.model.mechanism import Mechanism
from tests.core.linkages import Z, five_bar, four_bar, random_six_bar, random_spatial_loop, rssr, seeds, slider_crank


def axis_of(mechanism, speeds, *pair):
    return screw_axes(instant(mechanism, speeds), [pair])[0]


def test_a_rod_turns_about_where_the_crank_meets_the_normal_to_the_slide():
    mechanism = slider_crank(angle=45)
    end = mechanism.joint("C").point[0]
    axis = axis_of(mechanism, {"A": 1}, "frame", "rod")
    assert (axis.kind, axis.pitch) == ("rotation", 0)
    assert_allclose([axis.point, axis.direction], [[end, end, 0], [0, 0, -1]], atol=1e-10)
    assert axis.rate == pytest.approx(30 / (math.sqrt(2) * end - 30))


def test_a_parallelograms_coupler_translates():
    axis = axis_of(four_bar(100, 40, 100, 40), {"A": 2}, "frame", "coupler")
    assert (axis.kind, axis.point, axis.rate) == ("translation", None, pytest.approx(80))
    assert_allclose(axis.direction, [-1, 0, 0], atol=1e-12)


def test_a_piston_at_the_end_of_its_stroke_is_at_rest_and_cannot_drive():
    assert axis_of(slider_crank(angle=0), {"A": 1}, "frame", "piston").kind == "rest"
    with pytest.raises(InputError, match="No motion gives S those speeds"):
        instant(slider_crank(angle=0), {"S": 1})


def test_a_nut_has_the_pitch_of_its_thread():
    thread = Helical(name="H", bodies=("bolt", "nut"), point=(3, 4, 5), axis=Z, lead=-2)
    axis = axis_of(Mechanism(ground="bolt", joints=(thread,)), None, "bolt", "nut")
    assert (axis.kind, axis.pitch, axis.rate) == ("screw", pytest.approx(-1 / math.pi), pytest.approx(math.radians(1)))
    assert_allclose(axis.point, [3, 4, 0], atol=1e-12)


def test_at_a_branch_point_the_axes_belong_to_a_real_branch():
    assert axis_of(four_bar(100, 40, 100, 40, angle=180), {"A": 1}, "frame", "coupler").kind == "translation"


@given(seeds)
def test_the_centres_of_any_three_bodies_are_in_line(seed):
    mechanism = random_six_bar(np.random.default_rng(seed))
    centres = {axis.bodies: np.append(axis.point[:2], 100) for axis in screw_axes(instant(mechanism, {"A": 1}))}
    assert len(centres) == 15
    for bodies in combinations(sorted(mechanism.bodies), 3):
        rows = np.array([centres[pair] / np.linalg.norm(centres[pair]) for pair in combinations(bodies, 2)])
        assert abs(np.linalg.det(rows)) < 1e-9


@pytest.mark.parametrize("mechanism", [rssr(), five_bar(), four_bar()])
def test_an_instant_is_the_same_as_that_frame_of_a_motion(mechanism):
    frame = move(mechanism, [Ramp("A", travel=1, profile="quintic")], frames=5).instant(1)
    again = instant(frame.mechanism, frame.speeds, frame.accelerations)
    assert_allclose([again.twists, again.twist_rates], [frame.twists, frame.twist_rates], atol=1e-7)


@pytest.mark.parametrize(
    ("mechanism", "body"), [(random_spatial_loop(np.random.default_rng(1)), "link3"), (rssr(), "rocker")]
)
def test_jerks_are_the_rates_of_the_twist_rates(mechanism, body):
    motion, index = (
        move(mechanism, [Formula("A", "2*t + 3*t^2")]).at([0.5 - 1e-4, 0.5, 0.5 + 1e-4]),
        mechanism.body_index(body),
    )
    difference = (motion.twist_rates[2, index] - motion.twist_rates[0, index]) / 2e-4
    assert_allclose(motion.instant(1).twist_jerks[index], difference, atol=1e-5 * np.abs(difference).max())
