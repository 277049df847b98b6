"""The three-axis construction against the solver's null space, which it never consults."""

import json
from collections import Counter
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose

from kinematics_wb import InputError, Mechanism, construct_axes, instant, load_example, mechanism_from_data
from kinematics_wb.analysis.centrodes import axis_lines
from kinematics_wb.analysis.kennedy.construction import kennedy_determinate
from kinematics_wb.geometry.twists import twist_about
from kinematics_wb.model.joints import Fixed, Revolute
from kinematics_wb.reporting.drawing import Marker, Polyline, Role, Ruled
from kinematics_wb.reporting.theory.construction_drawing import construction_drawing
from tests.core.linkages import (
    five_bar,
    four_bar,
    hinge,
    random_six_bar,
    random_spatial_loop,
    random_transform,
    rssr,
    seeds,
    slider_crank,
    transformed,
)

CASES = {path.stem: json.loads(path.read_text()) for path in (Path(__file__).parents[1] / "cases/axes").glob("*.json")}
few = settings(max_examples=6, deadline=None, derandomize=True)


def case(name):
    return mechanism_from_data(CASES[name]["input"])


def moving(mechanism):
    return instant(mechanism, {next(iter(mechanism.coordinates)): 1.0})


def methods(mechanism):
    """How many axes each method finds, once every pair has been held against the null space."""
    construction, now = construct_axes(mechanism), moving(mechanism)
    names = construction.links
    assert sorted(step.links for step in construction.steps) == list(combinations(range(len(names)), 2))
    for step in construction.steps:
        twist = now.twist(names[step.links[1]], names[step.links[0]])
        rates = np.linalg.lstsq(step.screws.T, twist, rcond=None)[0]
        assert_allclose(rates @ step.screws, twist, atol=1e-6 * np.abs(now.twists).max())
    assert construction.disagreements(now) == []
    assert construction.is_determinate == kennedy_determinate(mechanism)
    return Counter(step.method for step in construction.steps)


@pytest.mark.parametrize("name", sorted(name for name in CASES if CASES[name]["command"] == "axes"))
def test_the_published_linkages_get_every_axis(name):
    used = methods(case(name))
    assert (used.keys() <= {"joint", "three-bodies"}) == CASES[name]["expected"]["kennedy_determinate"]
    assert used.keys().isdisjoint({"locus", "all-loops"})


@pytest.mark.parametrize(("name", "stall"), [("planar-single-flyer", 12), ("planar-double-butterfly", 10)])
@settings(max_examples=3, deadline=None, derandomize=True)
@given(seed=seeds)
def test_indeterminate_linkages_of_any_dimensions_stall_and_need_one_quadratic(name, stall, seed):
    random, mechanism = np.random.default_rng(seed), case(name)
    joints = [replace(joint, point=(*random.uniform(-100, 100, 2), 0)) for joint in mechanism.joints]
    mechanism = transformed(replace(mechanism, joints=joints), random_transform(random))
    assert methods(mechanism)["trial"] == 1
    assert construct_axes(mechanism).steps[stall].trial.degree == 2


@few
@given(seeds)
def test_any_three_constructed_centres_are_in_line(seed):
    random = np.random.default_rng(seed)
    mechanism = transformed(random_six_bar(random), random_transform(random), scale=10 ** random.uniform(-2, 2))
    assert methods(mechanism) == {"joint": 7, "three-bodies": 8}
    centres = {step.links: axis_lines(step.screws[0], mechanism.centre)[0] for step in construct_axes(mechanism).steps}
    for triple in combinations(range(6), 3):
        first, second, third = (centres[pair] for pair in combinations(triple, 2))
        spread = np.linalg.svd([second - first, third - first], compute_uv=False)
        assert spread[1] < 1e-7 * spread[0]


@few
@given(seeds)
def test_any_three_axes_of_a_spatial_loop_have_a_common_normal(seed):
    mechanism = random_spatial_loop(np.random.default_rng(seed))
    assert methods(mechanism)["long-route"] >= 1
    lines = {step.links: axis_lines(step.screws[0], np.zeros(3)) for step in construct_axes(mechanism).steps}
    for triple in combinations(range(7), 3):
        (p, u), (q, v), (r, w) = (lines[pair] for pair in combinations(triple, 2))
        normal = np.cross(u, v) / np.linalg.norm(np.cross(u, v))
        foot = p + u * np.linalg.solve(np.transpose([u, -v, normal]), q - p)[0]
        assert_allclose([normal @ w, (r - foot) @ np.cross(normal, w) / 100], 0, atol=1e-5)


def test_a_spatial_linkage_that_no_route_solves_still_gets_every_axis():
    random, joints = np.random.default_rng(1), []
    for leg, (first, last) in enumerate(combinations(["frame", "left", "right", "top"], 2)):
        count = 3 if leg else 4
        bodies = [first, *(f"leg {leg} {letter}" for letter in "abc"[: count - 1]), last]
        for n in range(count):
            geometry = {"point": random.uniform(-50, 50, 3), "axis": random.normal(size=3)}
            joints.append(Revolute(name=f"J{leg}{n}", bodies=bodies[n : n + 2], **geometry))
    used = methods(Mechanism(ground="frame", joints=joints))
    assert "locus" not in used
    assert used["all-loops"] >= 1


def test_with_two_freedoms_a_centre_lies_on_a_line():
    assert methods(five_bar()) == {"joint": 5, "locus": 5}
    (line,) = [item for item in construction_drawing(moving(five_bar()), 1).items if item.caption == "Locus of 1-3"]
    assert_allclose(line.points[:, 0], 0, atol=1e-6)


def test_the_locus_of_two_skew_hinges_is_a_cylindroid():
    second = Revolute(name="B", bodies=("arm", "hand"), point=(0, 40, 0), axis=(1, 0, 0))
    drawing = construction_drawing(moving(Mechanism(ground="frame", joints=(hinge("A", "frame", "arm", 0), second))), 1)
    (surface,) = [item for item in drawing.items if isinstance(item, Ruled)]
    x, y, z = surface.first[np.isfinite(surface.first[:, 0])].T
    assert_allclose(y * (x**2 + z**2), 40 * x**2, atol=1e-6)


def test_an_idle_rod_leaves_a_locus_but_not_between_crank_and_rocker():
    assert methods(rssr()) == {"joint": 2, "three-bodies": 1, "locus": 3}


def test_gears_give_their_pitch_points_as_primary_axes():
    assert methods(load_example("planetary-train")).keys() == {"joint", "three-bodies"}


@pytest.mark.parametrize("mechanism", [four_bar(100, 30, 100, 30), slider_crank(angle=90), slider_crank(angle=0)])
def test_centres_at_infinity_and_links_at_rest_need_no_special_case(mechanism):
    assert methods(mechanism) == {"joint": 4, "three-bodies": 2}
    assert construction_drawing(moving(mechanism), 1).note.startswith("Step 1")


def test_parts_that_are_fixed_together_are_one_link():
    bar = four_bar()
    bolt = Fixed(name="bolt", bodies=("coupler", "plate"), point=(0, 0, 0))
    assert methods(replace(bar, joints=(*bar.joints, bolt))) == {"joint": 4, "three-bodies": 2}


def test_a_wrong_axis_is_noticed():
    construction = construct_axes(four_bar())
    wrong = replace(construction.steps[-1], screws=twist_about([1, 2, 0], [0, 0, 1])[None] / 3)
    assert replace(construction, steps=(wrong,)).disagreements(moving(four_bar())) == [wrong]


def test_a_step_shows_two_kennedy_lines_through_the_new_centre_and_its_chord():
    items = construction_drawing(moving(four_bar(angle=40)), 1).items
    (centre,) = [item.point for item in items if isinstance(item, Marker) and item.label == "1-3"]
    lines = [item.points for item in items if item.caption.startswith("Kennedy line")]
    assert len(lines) == 2
    assert_allclose([np.cross(start - centre, end - centre) for start, end in lines], 0, atol=1e-6)
    chords = [item.role for item in items if isinstance(item, Polyline) and item.width == 3.5]
    assert Counter(chords) == {Role.FIXED: 2, Role.MOVING: 2, Role.AXIS: 1}


def test_too_many_links_are_refused():
    joints = [hinge(f"J{n}", f"link{n}", f"link{n + 1}", n * 10) for n in range(45)]
    assert not kennedy_determinate(Mechanism(ground="link0", joints=joints))
    with pytest.raises(InputError, match="up to 40 links"):
        construct_axes(Mechanism(ground="link0", joints=joints))
