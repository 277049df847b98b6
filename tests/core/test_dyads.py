import numpy as np
import pytest
from hypothesis import given, strategies
from numpy.testing import assert_allclose

from kinematics_wb.messages import InputError
from kinematics_wb.synthesis.burmester import burmester_dyads
from kinematics_wb.synthesis.burmester_curves import BurmesterCurves
from kinematics_wb.synthesis.dyad_answer import find_dyads
from kinematics_wb.synthesis.dyad_task import DyadTask
from kinematics_wb.synthesis.dyads import Dyad, dyad_from_fixed, dyad_from_moving, joined
from kinematics_wb.synthesis.planar_design import PlanarDesign
from kinematics_wb.synthesis.poses import Poses
from tests.core.designs import CRANK_ROCKER, FOUR_WHEEL, WHEEL, coupler_poses, random_poses, task


def distance_to_both(dyads, bar):
    """Return by how much `dyads` miss the worse of a four-bar's two dyads."""
    pairs = (bar.input_pivot, bar.input_pin), (bar.output_pivot, bar.output_pin)
    return max((np.abs(dyads.fixed - fixed) + np.abs(dyads.moving - moving)).min() for fixed, moving in pairs)


def slider_crank_poses(count):
    """A crank of 100 and a rod of 300, whose end runs on the line through 25i at 30°."""
    pins = 100 * np.exp(1j * np.linspace(0.3, 4.5, count))
    ends = pins.real + np.sqrt(300**2 - (pins.imag - 25) ** 2) + 25j
    slope = np.exp(1j * np.radians(30))
    return Poses((pins + (ends - pins) * (0.4 + 0.3j)) * slope, np.angle(ends - pins)), ends[0] * slope


def test_five_poses_of_a_thousand_four_bars_give_back_both_dyads():
    random = np.random.default_rng(5)
    for _ in range(1000):
        poses, bar = random_poses(random, 5)
        dyads, are_all = burmester_dyads(poses, {})
        assert are_all and len(dyads) in (2, 4)
        assert distance_to_both(dyads, bar) < 1e-5 * bar.lengths.max()


@given(strategies.integers(-4, 5), strategies.floats(-7, 7), strategies.complex_numbers(max_magnitude=1e5))
def test_dyads_move_and_scale_with_their_poses(exponent, angle, shift):
    poses, bar = coupler_poses(CRANK_ROCKER, [0.2, 1.3, 2.1, 3.6, 5])
    scale = 10.0**exponent * np.exp(1j * angle)
    dyads, _ = burmester_dyads(Poses((poses.origins + shift) * scale, poses.angles + angle), {})
    assert distance_to_both(Dyad(dyads.fixed / scale - shift, dyads.moving / scale - shift), bar) < 1e-6


def test_three_poses_give_either_pivot_from_the_other():
    poses, bar = coupler_poses(CRANK_ROCKER, [0.5, 1.5, 3])
    assert_allclose(dyad_from_fixed(poses, bar.output_pivot).moving, bar.output_pin)
    assert_allclose(dyad_from_moving(poses, bar.output_pin).fixed, bar.output_pivot)


def test_with_two_poses_the_other_pivot_moves_as_little_as_it_can():
    assert_allclose(dyad_from_moving(Poses([0, 100], [0, 0]), 0j, near=20 + 70j).fixed, 50 + 70j)


def test_a_pivot_whose_places_lie_on_a_line_gives_a_slider():
    poses, end = slider_crank_poses(3)
    dyad = dyad_from_moving(poses, end)
    assert dyad.kind == "slider"
    assert_allclose(np.degrees(np.angle(dyad.direction)) % 180, 30)


@pytest.mark.parametrize("count", [3, 4, 5, 8])
@pytest.mark.parametrize("kind", ["slider", "inverted-slider"])
def test_the_slider_of_a_slider_crank_comes_back(count, kind):
    poses, end = slider_crank_poses(count)
    if count == 3:
        poses, kind = poses, "slider"
    design = PlanarDesign(poses if kind == "slider" else poses.inverse, slider_angle=np.pi / 6 if count == 3 else None)
    assert_allclose(design.dyads[design.dyads.kind == kind].pin, [end], atol=1e-6)


@pytest.mark.parametrize(("kind", "key"), [("slider", "moving_x"), ("inverted-slider", "fixed_x")])
def test_a_slider_is_listed_only_if_its_pin_has_the_given_coordinate(kind, key):
    poses, end = slider_crank_poses(4)
    poses = poses if kind == "slider" else poses.inverse
    on, off = (PlanarDesign(poses, {key: end.real + shift}).dyads for shift in (0, 5))
    assert_allclose(on[on.kind == kind].pin, [end], atol=1e-4)
    assert kind not in off.kind


@pytest.mark.parametrize(
    "rows",
    [
        FOUR_WHEEL,
        [(0, 0, 0), (100, 0, 0), (150, 80, 0), (60, 150, 40)],  # three share an angle
        [(0, 0, 0), (100, 10, 0), (150, 80, 30), (60, 150, 30)],  # two angles only
        [(-100, 0, 30), (-40, 40, 10), (40, 40, -10), (100, 0, -30)],  # symmetric: the curves fall apart
        [(100, 0, 0), (0, 100, 90), (-100, 0, 180), (20, -30, 200)],  # three share a pole
        [(100, 0, 0), (0, -100, 90), (-100, 0, 180), (0, 100, 270)],  # the compatibility linkage is a rhombus
    ],
)
def test_the_curves_are_exact_and_hold_every_dyad_with_a_given_coordinate(rows):
    design = find_dyads(task(rows)).design
    poses, curves = design.poses, BurmesterCurves(design.poses)
    drawn = joined(curves.branches)
    assert (drawn[np.isfinite(drawn.length)].error(poses) < 1e-5 * poses.spread).all()
    found = 0
    for key in ("fixed_x", "fixed_y", "moving_x", "moving_y"):
        for value in (-170, 33, 210):
            dyads, are_all = burmester_dyads(poses, {key: value})
            for index in np.flatnonzero((dyads.kind == "link") & (dyads.length < 20 * poses.spread) & are_all):
                end, found = key[:-2], found + 1
                wanted = getattr(dyads[index], end)
                assert abs(getattr(curves.nearest(end, wanted), end) - wanted) < 1e-3 * poses.spread
    assert found >= 8


def test_the_curves_of_random_four_bars_pass_through_their_pivots_and_all_poles():
    random = np.random.default_rng(4)
    for _ in range(15):
        poses, bar = random_poses(random, 4)
        curves = BurmesterCurves(poses)
        for point in [bar.input_pivot, bar.output_pivot, *poses.poles.values()]:
            assert abs(curves.nearest("fixed", point).fixed - point) < 1e-3 * max(poses.spread, abs(point))


def test_the_three_methods_agree():
    pin = {"fixed_x": 200}
    exact = find_dyads(task(FOUR_WHEEL, given=pin)).dyads
    assert_allclose(find_dyads(task(FOUR_WHEEL, given=pin, method="quasi-linear")).dyads.fixed, exact.fixed)
    newton = find_dyads(task(FOUR_WHEEL, given=pin, start={"fixed": [200, 200], "moving": [500, 100]})).dyads
    assert_allclose(newton.moving, [624.1326806 + 270.9949692j])  # Alarcón 1994, table 5.25


def test_many_poses_give_the_exact_dyads_if_there_are_any_and_close_ones_after_noise():
    poses, bar = coupler_poses(CRANK_ROCKER, np.linspace(0.2, 5.5, 12))
    assert distance_to_both(PlanarDesign(poses).dyads, bar) < 1e-6
    assert "meets them all" in find_dyads(DyadTask(poses)).notes[0]
    noisy = Poses(poses.origins + np.random.default_rng(1).normal(size=(12, 2)) @ [0.05, 0.05j], poses.angles)
    answer = find_dyads(DyadTask(noisy))
    assert answer.design.solutions == "approximate"
    assert distance_to_both(answer.dyads[:2], bar) < 3
    assert 0.01 < answer.dyads[0].error(noisy) < 0.3
    assert answer.linkages[0].error < 1


def test_a_repeated_pose_is_named_and_left_out():
    answer = find_dyads(task([*WHEEL, (-155, -110, 350.2)]))
    assert answer.notes[0] == "Pose 6 repeats pose 2 and is left out."
    assert_allclose(answer.dyads.fixed, find_dyads(task(WHEEL)).dyads.fixed)


@pytest.mark.parametrize("count", [3, 4, 5, 7])
def test_translation_on_a_circle_gives_parallel_links_of_its_radius(count):
    answer = find_dyads(DyadTask(Poses(80 * np.exp(1j * np.linspace(0, 2, count)), np.zeros(count))))
    assert_allclose(answer.dyads.moving - answer.dyads.fixed, 80, atol=1e-3)
    assert "circle" in answer.notes[0]
    assert answer.linkages[0].grashof == "change-point"


@pytest.mark.parametrize("count", [3, 4, 5, 7])
def test_translation_on_a_line_gives_only_slides(count):
    answer = find_dyads(DyadTask(Poses(np.arange(count) * (30 + 40j), np.zeros(count))))
    assert len(answer.dyads) and "link" not in answer.dyads.kind
    assert "only a slide" in answer.notes[0]


@pytest.mark.parametrize("count", [3, 4, 5, 7])
@pytest.mark.parametrize("arm", [0, 50])
def test_poses_about_one_pole_get_one_hinge(count, arm):
    angles = np.linspace(0, 2, count)
    answer = find_dyads(DyadTask(Poses(10 + 20j + arm * np.exp(1j * angles), angles)))
    assert_allclose(answer.dyads.fixed, [10 + 20j])
    assert answer.notes[0].startswith("All the poses turn about (10, 20).")


@pytest.mark.parametrize("pivot", ["fixed", "moving"])
def test_a_pivot_on_the_common_pole_gets_a_link_of_some_length(pivot):
    angles = np.array([0, 0.4, 0.9])
    poses = Poses(10 + 30 * np.exp(1j * angles), angles)
    dyads = PlanarDesign(poses, {f"{pivot}_x": 10, f"{pivot}_y": 0}).dyads
    assert len(dyads) == 1 and dyads.length[0] > 1 and dyads.is_exact(poses).all()


def test_translation_just_off_a_circle_is_told_by_how_much():
    (note, *_) = find_dyads(task([(80, 0, 5), (0, 80.02, 5), (-80, 0, 5), (0, -80, 5)])).notes
    assert 0.005 <= float(note.split("miss a circle by ")[1].split()[0]) <= 0.02


@pytest.mark.parametrize("seed", range(4))
def test_a_trammel_keeps_its_one_link_among_its_endless_sliders(seed):
    random = np.random.default_rng(seed)
    angles = np.sort(random.uniform(0, 1.5, 5))
    origins = 100 * np.cos(angles) + complex(*random.normal(0, 30, 2)) * np.exp(-1j * angles)
    design = PlanarDesign(Poses(origins, np.pi - angles))
    links = design.dyads[design.dyads.kind == "link"]
    assert design.solutions == "sample"
    assert_allclose([links[0].fixed, links[0].length], [0, 50], atol=1e-3)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({}, "'poses' is missing"),
        (task(WHEEL[:1]), "two poses or more"),
        (task(WHEEL[:1] * 3), "All the poses are the same"),
        ({"poses": [{"x": 0, "y": 0}] * 2}, "'angle' is missing"),
        (task(WHEEL, given={"fixed": [1]}), "must be a point"),
        (task(WHEEL, given={"fixed": [1, 2], "fixed_x": 1}), "both whole and by a coordinate"),
        (task(FOUR_WHEEL, given={"fixed_z": 1}), "fixes nothing"),
        (task(FOUR_WHEEL, method="quasi-linear"), "needs five poses"),
        (task(WHEEL, method="newton"), "needs a start"),
        (task(WHEEL, demands={"zone": {"x": [0, 0], "y": [0, 9]}}), "zone is empty"),
        (task(WHEEL, demands={"zone": {"x": [9, 0], "y": [0, 9]}}), "zone is empty"),
        (task(WHEEL, demands={"zone": []}), "zone is empty"),
        (task(WHEEL, demands={"link_length": [9, 1]}), "shorter than the longest"),
        (task(WHEEL, demands={"grashof": "crank"}), "is unknown"),
        (task(WHEEL, nudge={}), "tolerance above zero"),
        (task(WHEEL, nudge={"angle": 1, "poses": [6]}), "from 1 to 5"),
    ],
)
def test_bad_tasks_are_refused_with_the_cause(data, message):
    with pytest.raises(InputError, match=message):
        find_dyads(data)
