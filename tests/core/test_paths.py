"""Path generation. The published benchmarks are in tests/cases/synthesis."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from kinematics_wb import InputError, Ramp, cognates, generate_path, move, path_task_from_data
from kinematics_wb.reporting.generator_report import notes_on
from kinematics_wb.synthesis.four_bar import FourBar
from kinematics_wb.synthesis.generators import Generator
from kinematics_wb.synthesis.path_model import PathModel
from kinematics_wb.synthesis.path_task import PathTask

BAR, TRACER = FourBar(0j, 30j, 90 + 70j, 100 + 0j), 40 + 90j
SQUARE = [0, 25, 50, 50 + 25j, 50 + 50j, 25 + 50j, 50j, 25j]
QUICK = 0.25


def curve(degrees):
    return BAR.carry(TRACER, BAR.at(np.radians(degrees)))


def traced_by_the_solver(generator):
    """Return where the general solver takes the tracer of the generator's mechanism, at each of its inputs."""
    mechanism = generator.mechanism
    tracer = mechanism.point("tracer")
    motions = [move(mechanism, [Ramp("input", end=value)], frames=2) for value in generator.inputs]
    return np.array([motion.point(tracer.body, tracer.point).position[-1] for motion in motions]) @ [1, 1j, 0]


@pytest.mark.parametrize(("count", "scale", "shift"), [(12, 1e-3, 0), (40, 1e3, 1e6 - 2e6j)])
def test_points_of_a_coupler_curve_give_that_curve_at_any_scale(count, scale, shift):
    points = shift + scale * curve(np.linspace(0, 330, count))
    best = generate_path(PathTask(points, crank=True), effort=QUICK)[0]
    assert best.misses.max() < 1e-7 * scale
    assert (np.diff(best.inputs) > 0).all()
    assert_allclose(best.traced(best.angles), points, atol=1e-6 * scale)


def test_clockwise_timing_keeps_the_inputs_and_reverses_the_axis():
    timing = np.array([10, 70, 140, 200, 260, 300])
    best = generate_path(PathTask(curve(-timing), np.radians(timing)), effort=QUICK)[0]
    assert best.mechanism.joint("input").axis == (0, 0, -1)
    assert np.ptp(best.inputs - np.radians(timing)) < 1e-12
    assert_allclose(traced_by_the_solver(best), curve(-timing), atol=1e-6)


def test_answers_differ_keep_all_demands_and_repeat_with_their_seed():
    task = PathTask(
        np.arange(6) * 10j, link=(15, 80), pivot=(-60, -20), tracer=(0, 70), crank=True, transmission_angle=0.6
    )
    found = generate_path(task, seed=3, effort=QUICK)
    assert len(found) > 1
    assert [each.error for each in found] == [each.error for each in generate_path(task, seed=3, effort=QUICK)]
    for generator in found:
        bar = generator.linkage
        arm = (generator.tracer - bar.input_pin) * bar.lengths[1] / (bar.output_pin - bar.input_pin)
        sizes = [*bar.lengths, bar.input_pivot.real, bar.input_pivot.imag, arm.real, arm.imag]
        assert_allclose(np.clip(sizes, [15] * 4 + [-60, -60, 0, 0], [80] * 4 + [-20, -20, 70, 70]), sizes, atol=1e-9)
        assert np.abs(bar.at(np.linspace(0, math.tau, 361)).side).min() >= math.sin(0.6)
    assert np.abs(found[0].linkage.pivots - found[1].linkage.pivots).max() > 1


def test_without_bounds_links_do_not_grow_for_a_trifling_gain():
    assert generate_path(PathTask(SQUARE), count=1, effort=0.05)[0].longest <= 10 * PathTask(SQUARE).size


def test_a_fit_that_is_best_at_a_dead_point_stops_just_short_of_it():
    best = generate_path(PathTask(SQUARE, np.arange(8) * math.pi / 4), effort=QUICK)[0]
    assert 0 < best.transmission_angle < 0.05
    assert np.isfinite(best.traced(np.linspace(*best.angles[[0, -1]], 1441))).all()
    assert best.error < 8 * (25 * (2**0.5 - 1) / 2) ** 2  # that of the best circle


def test_long_links_stay_where_they_are_needed_and_are_named():
    task = PathTask([0, 20 + 9j, 45 + 12j], input_pivot=-1500j)
    found = generate_path(task, effort=0.05)
    assert found[0].error < 1e-12
    far = Generator(FourBar(*100 * BAR.pivots), [1.5], [0], TRACER)
    assert "One link is 9849 mm long" in notes_on(task, [far])[0]


def test_demands_that_nothing_meets_give_no_linkage():
    assert generate_path(PathTask([0, 10, 20 + 5j], link=(30, 31), crank=True, transmission_angle=1), effort=0.05) == []


def test_progress_rises_and_can_cancel():
    seen = []

    def impatient(fraction):
        seen.append(fraction)
        if fraction > 0.3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        generate_path(PathTask(curve(np.arange(12) * 30)), effort=0.05, progress=impatient)
    assert seen == sorted(seen)


def test_three_points_give_back_the_linkage_that_they_came_from():
    task = PathTask(curve([90, 150, 230]), input_pivot=0j, output_pivot=100 + 0j, crank_length=30)
    for generator in generate_path(task):
        assert_allclose(generator.linkage.lengths[[0, 3]], [30, 100])
        assert_allclose(generator.traced(generator.angles), task.points)
    exact = generate_path(replace(task, tracer_distance=abs(TRACER - 30j)))
    assert any(np.allclose(each.linkage.pivots, BAR.pivots) for each in exact)
    assert generate_path(replace(task, crank_length=1)) == []


def test_given_pivots_hold_in_a_search_too():
    task = PathTask(curve([0, 60, 130, 190, 270]), input_pivot=0j, output_pivot=100 + 0j, crank_length=30)
    assert_allclose(generate_path(task, effort=QUICK)[0].linkage.pivots[[0, 3]], [0, 100], atol=1e-9)


@given(st.complex_numbers(min_magnitude=0.1, max_magnitude=3).filter(lambda ratio: abs(ratio - 1) > 0.1))
def test_cognates_trace_the_same_points(ratio):
    angles = np.radians([90, 100, 115])
    original = Generator(BAR, angles, np.zeros(3), 30j + ratio * (90 + 40j))
    timed, other = cognates(original)
    assert_allclose(np.diff(timed.inputs), np.diff(angles))
    for cognate in (timed, other):
        assert np.abs(cognate.linkage.pivots[[0, 3]] - 100 * ratio).min() < 1e-9
        assert_allclose(cognate.traced(cognate.angles), original.traced(angles), atol=1e-7)


def test_a_crank_rockers_other_cognate_cannot_drive_the_whole_curve():
    whole = Generator(BAR, np.radians([90, 270, 440]), np.zeros(3), TRACER)
    assert [(each.defect, str(each.linkage.grashof)) for each in cognates(whole)] == [
        ("none", "crank-rocker"),
        ("branch", "double-rocker"),
    ]
    assert cognates(replace(whole, tracer=30j)) == []


@pytest.mark.parametrize("inputs", [None, np.array([0, 0.5, 0.9, 1.2])])
def test_the_models_slopes_are_those_of_its_values(inputs):
    model, kinds = PathModel(PathTask(curve([0, 40, 90, 120]), inputs)), np.array([[-1.0, 1.0]])
    unknowns = np.array([[0.1, 0.2, 0.3, 0.5, 1.5, 1.2, 1.4, 0.7, 0.4, 0.3, 0.8, 1.1, 1.6][: model.count]])
    for column, shift in enumerate(1e-6 * np.eye(model.count)):
        changes = zip(model.values(unknowns + shift, kinds), model.values(unknowns - shift, kinds), strict=True)
        for slopes, (ahead, behind) in zip(model.slopes(unknowns, kinds), changes, strict=True):
            assert_allclose(slopes[..., column], (ahead - behind) / 2e-6, atol=1e-6)


LINE = [[0, 0], [1, 0], [2, 1]]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({}, "'points' is missing"),
        ({"points": []}, "from 2 to"),
        ({"points": [[3, 4]] * 3}, "the same"),
        ({"points": LINE, "inputs": [0, 10]}, "one for each"),
        ({"points": LINE, "inputs": [0, 50, 20]}, "steadily"),
        ({"points": LINE, "inputs": [0, 200, 400]}, "one turn"),
        ({"points": LINE, "bounds": {"link": [9, 1]}}, "wrong way round"),
        ({"points": LINE, "bounds": {"link": [0, 0]}}, "no length"),
        ({"points": LINE, "given": {"output_pivot": [1, 1]}}, "input's pivot too"),
        ({"points": LINE, "given": {"crank_length": 20}, "bounds": {"link": [0, 9]}}, "outside the bounds"),
        ({"points": LINE, "transmission_angle": 90}, "below 90"),
    ],
)
def test_bad_tasks_are_refused(data, message):
    with pytest.raises(InputError, match=message):
        generate_path(path_task_from_data(data))


def test_timing_may_wrap_past_a_full_turn():
    task = path_task_from_data({"points": LINE, "inputs": [340, 10, 40]})
    assert_allclose(np.degrees(task.inputs), [340, 370, 400])
