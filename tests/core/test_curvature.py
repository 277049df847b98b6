"""Curvature theory and centrodes, held against traces, defining properties and closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose

from kinematics_wb import InputError, Mechanism, Ramp, centrodes, curvature, instant, load_example, move
from kinematics_wb.analysis.envelopes import envelope_contacts
from kinematics_wb.geometry.transforms import inverse, move_point, move_vector
from kinematics_wb.model.joints import Prismatic
from kinematics_wb.reporting.theory.curvature_drawing import LAYERS, curvature_drawing
from tests.core.linkages import (
    four_bar,
    hinge,
    random_four_bar,
    random_six_bar,
    random_transform,
    rssr,
    seeds,
    slider_crank,
    transformed,
)

few = settings(max_examples=8, deadline=None, derandomize=True)


def trammel():
    joints = (
        Prismatic(name="X", bodies=("frame", "first"), point=(60, 0, 0), axis=(1, 0, 0)),
        hinge("A", "first", "bar", 60),
        hinge("B", "bar", "second", 80j),
        Prismatic(name="Y", bodies=("frame", "second"), point=(0, 80, 0), axis=(0, 1, 0)),
    )
    return Mechanism(ground="frame", joints=joints)


def relative_displacements(mechanism, body, other, step=1e-3):
    """Five poses of `body` as `other` sees it, with the given one in the middle. They use no rates."""
    value = mechanism.coordinate("A").value
    motion = move(mechanism, [Ramp("A", value - 2 * step, value + 2 * step)], frames=5)
    own, seen_from = (motion.displacements[:, mechanism.body_index(name)] for name in (body, other))
    return inverse(seen_from) @ own


def bends(trace):
    """The signed curvature of the circle through each three successive points."""
    first, second, third = trace[:-2], trace[1:-1], trace[2:]
    area = ((second - first).conjugate() * (third - first)).imag
    return 2 * area / abs((second - first) * (third - second) * (third - first))


def trace_of(theory, displacements, point):
    return theory.plane.flat(move_point(displacements, theory.plane.point(point)))


@few
@given(seeds)
def test_the_curvature_is_the_traces_own_for_any_pair_in_any_plane(seed):
    random = np.random.default_rng(seed)
    mechanism = transformed(random_six_bar(random), random_transform(random))
    theory = curvature(instant(mechanism, {"A": 2.0}, {"A": 3.0}), "link", "crank")
    point = complex(*random.uniform(-100, 100, 2))
    trace = trace_of(theory, relative_displacements(mechanism, "link", "crank", 2e-4), point)
    _, centre, radius = theory.bend(point)
    assert 1 / radius == pytest.approx(abs(bends(trace)[1]), rel=1e-3)
    assert_allclose(abs(trace - centre), radius, rtol=1e-7)


@few
@given(seeds)
def test_the_cubics_and_balls_point_have_their_defining_properties(seed):
    random = np.random.default_rng(seed)
    mechanism = transformed(random_four_bar(random), random_transform(random))
    theory = curvature(instant(mechanism, {"A": -2.0}, {"A": 5.0}), "rocker", "crank")
    displacements = relative_displacements(mechanism, "rocker", "crank")
    circling, centring = theory.circling_points(1e9), theory.centring_points(1e9)
    for point in circling[[350, 390, 420, 460]]:
        change, beside = (
            np.ptp(bends(trace_of(theory, displacements, at))[::2])
            for at in (point, theory.pole + 1.3 * (point - theory.pole))
        )
        assert change < 0.05 * beside
    for name, curve in zip("ABCD", (centring, centring, circling, circling), strict=True):
        rays = (curve - theory.pole) / (theory.plane.flat(mechanism.joint(name).point) - theory.pole)
        crossings = np.flatnonzero(rays.imag[:-1] * rays.imag[1:] < 0)
        assert any(min(rays.real[[at, at + 1]]) - 0.01 < 1 < max(rays.real[[at, at + 1]]) + 0.01 for at in crossings)
    assert_allclose(bends(trace_of(theory, displacements, theory.ball_point)) * mechanism.size, 0, atol=1e-4)


@few
@given(seeds)
def test_the_circles_and_poles_have_their_defining_properties(seed):
    mechanism = random_four_bar(np.random.default_rng(seed))
    motion = move(mechanism, [Ramp("A", travel=1.0, profile="quintic")], frames=4)
    theory, start = curvature(motion.instant(1), "coupler"), inverse(motion.displacements[1, 2])

    def rates(point):
        _, velocity, acceleration = motion.point("coupler", move_point(start, theory.plane.point(point)))
        return theory.plane.flat_vector([velocity[1], acceleration[1]])

    for circle, part in ((theory.inflection_circle, np.imag), (theory.bresse_circle, np.real)):
        velocity, acceleration = rates(circle.centre + circle.radius * np.exp(0.7j))
        assert part(acceleration / velocity) == pytest.approx(0, abs=1e-7)
    assert_allclose([rates(theory.pole)[0], rates(theory.acceleration_pole)[1]], 0, atol=1e-6)
    before, after = (curvature(motion.at(motion.time[1] + step).instant(0), "coupler").pole for step in (-1e-6, 1e-6))
    assert (after - before) / 2e-6 == pytest.approx(theory.pole_velocity, rel=1e-5)


@pytest.mark.parametrize("frame", [0, -1])
def test_balls_point_is_the_same_where_the_drive_pauses(frame):
    now = move(four_bar(angle=40), [Ramp("A", travel=1.0, profile="quintic")], frames=3).instant(frame)
    paused, steady = curvature(now, "coupler"), curvature(instant(now.mechanism), "coupler")
    assert_allclose(paused.plane.point(paused.ball_point), steady.plane.point(steady.ball_point), atol=0.01)


def test_a_trammel_is_cardans_motion_and_its_bar_envelops_an_astroid():
    theory = curvature(instant(trammel(), {"A": 1.0}), "bar")
    assert_allclose(theory.plane.point(theory.inflection_circle.centre), [30, 40, 0], atol=1e-9)
    assert (theory.ball_point, theory.bresse_circle) == (None, None)
    assert theory.bend(theory.plane.flat([60, 0, 0])).kind == "straight"
    (contact,) = envelope_contacts(theory, theory.plane.flat(np.linspace([60, 0, 0], [0, 80, 0], 7)))
    assert_allclose(theory.plane.point(contact.point), [100 * 0.6**3, 100 * 0.8**3, 0], atol=1e-9)
    assert abs(contact.centre - contact.point) == pytest.approx(3 * 100 * 0.6 * 0.8)


def test_an_ellipses_envelope_stays_as_far_from_its_centre_of_curvature_to_second_order():
    mechanism = four_bar(angle=20)
    theory, angles = curvature(instant(mechanism), "coupler"), np.linspace(0, math.tau, 2001)
    ellipse = 30 * np.cos(angles) + 18j * np.sin(angles)
    contacts = envelope_contacts(theory, ellipse[::5])
    assert len(contacts) == 2
    for point, _, centre in contacts:
        near = np.linspace(-0.3, 0.3, 20001) + angles[abs(ellipse - point).argmin()]
        arc = theory.plane.point(30 * np.cos(near) + 18j * np.sin(near))
        for displacement in relative_displacements(mechanism, "coupler", "frame", 5e-3):
            distances = abs(theory.plane.flat(move_point(displacement, arc)) - centre)
            (turning,) = np.flatnonzero(np.diff(np.sign(np.diff(distances))))
            assert distances[turning] == pytest.approx(abs(point - centre), abs=1e-4)


@pytest.mark.parametrize(
    ("mechanism", "body", "kind"),
    [
        (four_bar(100, 30, 100, 30), "coupler", "translation"),
        (slider_crank(angle=90), "rod", "translation"),
        (slider_crank(angle=0), "piston", "rest"),
        (slider_crank(angle=0), "rod", "general"),
        (four_bar(), "rocker", "stationary-pole"),
        (load_example("bennett"), "crank", "stationary-pole"),
        (trammel(), "bar", "general"),
    ],
)
def test_degenerate_instants_are_named_and_draw_nothing_undefined(mechanism, body, kind):
    now = instant(mechanism)
    assert curvature(now, body).kind == kind
    drawing = curvature_drawing(now, body, layers=LAYERS)
    assert drawing.note
    assert all(np.isfinite(item.point).all() for item in drawing.labels())


def test_every_point_of_a_parallelograms_coupler_has_the_cranks_radius():
    assert curvature(instant(four_bar(100, 30, 100, 30)), "coupler").bend(12 + 5j).radius == pytest.approx(30)


def test_a_spatial_motion_is_refused_with_the_reason():
    with pytest.raises(InputError, match="does not move in a plane"):
        curvature(instant(rssr()), "rod")


def test_hartmanns_line_and_bobilliers_tangent_are_the_true_ones():
    now = instant(four_bar(angle=40))
    theory, items = curvature(now, "coupler"), curvature_drawing(now, "coupler", layers=["hartmann", "bobillier"]).items
    lines = {item.caption[:8]: theory.plane.flat(item.points) for item in items if getattr(item, "width", 0) == 2}
    tips = [theory.plane.flat(item.point) for item in items if getattr(item, "label", "") in ("v(P)", "u′")]
    centre = theory.bend(theory.plane.flat(now.given.point("P").point)).centre
    assert ((tips[0] - centre) / (tips[1] - centre)).imag == pytest.approx(0, abs=1e-9)
    assert (np.diff(lines["Pole tan"])[0] / theory.diameter).real == pytest.approx(0, abs=1e-9)


def lengths(points):
    return np.linalg.norm(np.diff(points, axis=0), axis=1)


@few
@given(seeds)
def test_centrodes_touch_at_the_pole_roll_equal_lengths_and_end_at_the_reach(seed):
    random = np.random.default_rng(seed)
    mechanism = transformed(random_four_bar(random), random_transform(random))
    motion = move(mechanism, frames=2)
    tracks = centrodes(motion, "coupler", reach=300)
    assert np.nansum(lengths(tracks.fixed.points)) == pytest.approx(np.nansum(lengths(tracks.moving.points)), rel=1e-3)
    now = motion.at(tracks.times[100]).instant(0)
    theory = curvature(now, "coupler")
    assert_allclose(move_point(now.displacements[2], tracks.moving.points[100]), theory.plane.point(theory.pole))
    gaps = np.flatnonzero(np.isnan(tracks.times))
    assert len(gaps) >= 1
    ends = tracks.fixed.points[np.concatenate([gaps - 1, gaps + 1])]
    assert_allclose(np.linalg.norm(ends - mechanism.centre, axis=1), 300, rtol=1e-5)


def test_a_trammels_centrodes_are_a_circle_rolling_in_one_of_twice_its_size():
    tracks = centrodes(move(trammel(), [Ramp("A", travel=math.tau, profile="quintic")], frames=2), "bar")
    assert_allclose(np.linalg.norm(tracks.fixed.points, axis=1), 100, rtol=1e-6)
    assert_allclose(np.linalg.norm(tracks.moving.points - [30, 40, 0], axis=1), 50, rtol=1e-6)


@pytest.mark.parametrize("name", ["bennett", "spherical-four-bar"])
def test_axodes_share_the_axis_and_their_spherical_images_roll_equal_lengths(name):
    motion = move(load_example(name), frames=2)
    tracks = centrodes(motion, "coupler")
    assert tracks.plane is None
    fixed, moving = (np.nansum(lengths(axode.directions)) for axode in (tracks.fixed, tracks.moving))
    assert fixed == pytest.approx(moving, rel=1e-3)
    now = motion.at(tracks.times[50]).instant(0)
    carried = now.displacements[now.given.body_index("coupler")]
    assert_allclose(
        np.cross(move_vector(carried, tracks.moving.directions[50]), now.twist("coupler")[:3]), 0, atol=1e-8
    )


def test_a_slide_has_no_centrodes():
    with pytest.raises(InputError, match="only slides"):
        centrodes(move(slider_crank()), "piston")
    with pytest.raises(InputError, match="does not move"):
        centrodes(move(replace(slider_crank(), bodies=("bystander",))), "bystander")
