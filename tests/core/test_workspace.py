"""Workspaces, against closed forms."""

import math

import numpy as np
import pytest

from kinematics_wb import InputError, workspace
from kinematics_wb.model.dh import DhRow, mechanism_from_dh
from tests.core.arms import planar_arm
from tests.core.linkages import five_bar, four_bar, random_transform, transformed, with_joint


def test_two_links_sweep_a_ring_in_any_plane():
    transform = random_transform(np.random.default_rng(0))
    ring = workspace(transformed(planar_arm(300, 200), transform))
    assert (ring.dimension, ring.measure) == (2, pytest.approx(math.pi * (500**2 - 100**2), rel=0.005))
    radii = np.linalg.norm(ring.vertices[ring.edges] - transform[:3, 3], axis=-1)
    assert np.minimum(abs(radii - 500), abs(radii - 100)).max() < 1


def test_limits_cut_the_ring():
    arm = with_joint(with_joint(planar_arm(300, 200), "q1", limits=[(-1, 1)]), "q2", limits=[(0, 2)])
    assert workspace(arm).measure == pytest.approx(300 * 200 * 2 * (1 - math.cos(2)), rel=0.01)


def test_an_elbow_arm_fills_a_hollow_ball():
    arm = mechanism_from_dh(
        [DhRow("revolute", alpha=math.pi / 2), DhRow("revolute", a=300), DhRow("revolute", a=120)], "standard"
    )
    ball = workspace(arm, cells=16)
    assert (ball.dimension, ball.measure) == (3, pytest.approx(4 / 3 * math.pi * (420**3 - 180**3), rel=0.02))


def test_pan_and_tilt_sweep_a_sphere():
    sphere = workspace(
        mechanism_from_dh([DhRow("revolute", alpha=math.pi / 2), DhRow("revolute", a=50)], "standard"), cells=12
    )
    np.testing.assert_allclose(np.linalg.norm(sphere.vertices, axis=1), 50)
    assert (sphere.dimension, sphere.measure) == (2, pytest.approx(4 * math.pi * 50**2, rel=0.05))


def test_a_five_bar_reaches_where_the_rings_of_its_two_arms_overlap():
    x, y = np.meshgrid(np.arange(-30, 130, 0.25), np.arange(-130, 130, 0.25))
    is_reached = (abs(np.hypot(x, y) - math.hypot(45, 70)) < 40) & (abs(np.hypot(x - 100, y) - math.hypot(55, 70)) < 40)
    assert workspace(five_bar(), cells=32).measure == pytest.approx(is_reached.sum() / 16, rel=0.03)


def test_one_freedom_gives_a_curve():
    assert workspace(planar_arm(300, 200), holds=["q1"]).measure == pytest.approx(math.tau * 200, rel=1e-4)
    arc = workspace(four_bar(), "knee")
    assert arc.dimension == 1
    np.testing.assert_allclose(np.linalg.norm(arc.vertices - (100, 0, 0), axis=1), 70)


def test_a_slide_without_limits_is_named_and_bad_sizes_are_refused():
    arm = mechanism_from_dh([DhRow("revolute", alpha=math.pi / 2), DhRow("prismatic", d=50)], "standard")
    assert [problem.subject for problem in workspace(arm, cells=8).problems] == ["q2"]
    with pytest.raises(InputError, match="between 4 and 512 cells"):
        workspace(arm, cells=0)
