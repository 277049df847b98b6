"""What the player draws, and how it finds its way in a motion."""

import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from numpy.testing import assert_allclose

from kinematics_wb.analysis.drives import Ramp
from kinematics_wb.analysis.instant import instant
from kinematics_wb.analysis.motion import move
from kinematics_wb.analysis.study import Step, run_study
from kinematics_wb.examples import load_example
from kinematics_wb.reporting.crowding import SIDES, place_labels
from kinematics_wb.reporting.drawing import Arrow, Drawing, Marker, Polyline, Role, Ruled
from kinematics_wb.reporting.moments import is_cycle, moment_at, time_of_given_pose
from kinematics_wb.reporting.motion_overlays import axes_drawing, axes_overlay
from kinematics_wb.reporting.steering import ends_of_sweep, every_freedom
from tests.core.linkages import five_bar, four_bar, seeds, slider_crank


def by_label(drawing):
    return {item.label: item for item in drawing.labels()}


@pytest.mark.parametrize("role", Role)
def test_every_colour_has_a_contrast_of_nearly_three_on_white_and_on_black(role):
    linear = [(channel / 12.92 if channel < 0.04045 else ((channel + 0.055) / 1.055) ** 2.4) for channel in role.rgb]
    luminance = np.dot(linear, [0.2126, 0.7152, 0.0722])  # as WCAG 2 has it
    assert min(1.05 / (luminance + 0.05), (luminance + 0.05) / 0.05) > 2.8


def test_lines_and_surfaces_break_at_gaps_and_drawings_add_up():
    points = np.arange(21.0).reshape(7, 3)
    points[[2, 4]] = np.nan
    line = Polyline(points, role=Role.TRACE, caption="path")
    assert [piece[:, 0].tolist() for piece in line.pieces()] == [[0, 3], [15, 18]]
    assert len(Ruled(points, points + 1, role=Role.FIXED).triangles) == 4
    both = Drawing(line, note="same") + Drawing(line, note="same")
    assert (len(both.items), both.legend(), both.note) == (2, [line], "same")
    assert len(Drawing(*(Marker(point, label="P", role=Role.TRACE) for point in points[[0, 1, 0]])).labels()) == 2


@given(seeds)
def test_labels_never_overlap_or_leave_the_screen(seed):
    random = np.random.default_rng(seed)
    points, sizes = random.uniform(-20, 320, (60, 2)), random.uniform((30, 22), (90, 30), (60, 2))
    points[0] = 150
    sides = place_labels(points, sizes, 5, (300, 300), [None] * 60)
    shown = [index for index, side in enumerate(sides) if side is not None]
    lows = points[shown] + np.minimum([SIDES[sides[index]] for index in shown], 0) * sizes[shown] + 5
    highs = lows + sizes[shown] - 10
    assert shown[0] == 0 and len(shown) > 10
    assert lows.min() >= 0 and highs.max() <= 304
    for first, second in combinations(range(len(shown)), 2):
        assert (highs[first] <= lows[second]).any() or (highs[second] <= lows[first]).any()


def test_a_slider_cranks_centres_are_where_the_textbook_has_them():
    mechanism = slider_crank(angle=60)
    drawn = by_label(axes_drawing(instant(mechanism), "ground", ["crank"]))
    stroke = mechanism.coordinate("S").value
    assert_allclose(drawn["rod"].point, [stroke, stroke * math.sqrt(3), 0], atol=1e-9)
    assert drawn["crank / piston"].point[0] == pytest.approx(0, abs=1e-9)
    assert drawn["piston ∞"].vector[0] == pytest.approx(0, abs=1e-9)
    assert isinstance(drawn["piston ∞"], Arrow)


def test_a_far_centre_becomes_a_direction():
    arrow = by_label(axes_drawing(instant(slider_crank(angle=89)), "ground", []))["rod (far)"]
    assert 0 < arrow.vector[1] < 100


def test_the_choice_of_pairs():
    now = instant(four_bar(angle=50))
    assert len(axes_drawing(now, "all", []).items) == 6
    assert list(by_label(axes_drawing(now, "selection", ["rocker", "crank"]))) == ["crank / rocker"]
    assert not axes_drawing(now, "selection", []).items


def test_parts_that_move_as_one_share_an_axis():
    assert len(by_label(axes_drawing(instant(load_example("six-axis-arm"), {"waist": 1}), "ground", []))) == 1


def test_the_axes_of_a_spherical_linkage_meet_in_its_centre():
    mechanism = load_example("spherical-four-bar")
    arrows = axes_overlay(move(mechanism, frames=5), 1).items
    assert len(arrows) == 3
    assert_allclose([np.cross(arrow.start, arrow.vector) for arrow in arrows], 0, atol=1e-6)


def test_centres_are_drawn_where_a_smooth_drive_starts_from_rest():
    motion = move(four_bar(angle=50), [Ramp("A", travel=1, profile="cycloidal")], frames=3)
    assert [type(item) for item in axes_overlay(motion, 0).items] == [Marker] * 3


def test_a_moment_between_frames_is_as_exact_as_a_frame():
    motion = move(load_example("crank-rocker"), frames=5)
    longer, frame = moment_at(motion, 0.3)
    solved = motion.at([0, 0.25, 0.3, 0.5, 0.75, 1])
    assert frame == 2
    for key in ("time", "placements", "twists", "twist_rates"):
        assert_allclose(getattr(longer, key), getattr(solved, key), atol=1e-9)
    assert_allclose(longer.placements_at(frame), solved.placements[frame])


def test_a_rockers_sweep_passes_the_given_pose_and_ends_at_two_dead_points():
    steps = [Step(drives=(Ramp("D"),))]
    motion = run_study(four_bar(), steps, frames=20)
    exact, frame = moment_at(motion, time_of_given_pose(motion))
    assert_allclose(exact.displacements[frame], [np.eye(4)] * 4, atol=1e-8)
    assert not is_cycle(motion)
    folded, stretched = (math.acos((100**2 + 70**2 - reach**2) / (2 * 100 * 70)) for reach in (70, 130))
    first, last = ends_of_sweep(motion, steps)
    assert last.at - first.at == pytest.approx(stretched - folded)


def test_every_freedom_is_rocked_and_the_pose_comes_back():
    motion = run_study(five_bar(), every_freedom(five_bar()), frames=61)
    assert motion.complete and is_cycle(motion)
    assert [np.ptp(motion.joint(name).position) > 0.3 for name in motion.drives] == [True, True]
