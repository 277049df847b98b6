"""Function generation, lock positions and quick returns."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from kinematics_wb import InputError, Ramp, function_task_from_data, generate_function, move
from kinematics_wb.synthesis.function_fit import structural_error
from kinematics_wb.synthesis.function_task import FunctionTask
from kinematics_wb.synthesis.generators import four_bar_at

LOG = {"formula": "log(x)", "x": [1, 2], "input": [150, 240], "output": [120, 180]}


def linkages(**data):
    return generate_function(function_task_from_data(data))


@settings(max_examples=6)
@given(st.floats(15, 40), st.floats(90, 120), st.floats(70, 100), st.sampled_from([1, -1]))
def test_three_pairs_give_back_their_four_bar(crank, coupler, rocker, side):
    angles = np.radians([20, 100, 210])
    outputs = four_bar_at(np.array([crank, coupler, rocker, 100]), angles[0], side).at(angles).output_angle
    (found,) = generate_function(FunctionTask(np.transpose([angles, outputs])))
    assert_allclose(found.linkage.lengths, [crank, coupler, rocker, 100], rtol=1e-8)


@pytest.mark.parametrize(
    ("free", "zeros"), [(("input",), (2.5, 0)), (("output",), (0, -2)), (("input", "output"), (1, 3))]
)
def test_each_free_zero_lets_one_more_pair_be_met_exactly(free, zeros):
    angles = np.radians([20, 60, 110, 170, 240])[: 3 + len(free)]
    outputs = four_bar_at(np.array([30, 105, 80, 100]), angles[0], 1).at(angles).output_angle
    found = generate_function(FunctionTask(np.transpose([angles, outputs]) - zeros, free_zeros=free))
    assert max(each.error for each in found) < 1e-16
    assert any(np.allclose([*each.linkage.lengths, *each.zeros], [30, 105, 80, 100, *zeros]) for each in found)


@pytest.mark.parametrize(
    ("given_inputs", "swept"),
    [([330, 350, 10], [330, 350, 370]), ([10, 350, 330], [10, -10, -30]), ([10, -10, 30], [10, -10, 30])],
)
def test_inputs_that_go_round_one_way_pass_a_full_turn_and_others_stay_as_written(given_inputs, swept):
    task = function_task_from_data({"pairs": np.transpose([given_inputs, [80, 90, 100]]).tolist()})
    assert_allclose(np.degrees(task.pairs[:, 0]), swept)


def test_chebyshev_spacing_has_the_textbook_points_and_beats_even_spacing():
    chebyshev, even = (function_task_from_data({"function": LOG | {"spacing": each}}) for each in ("chebyshev", "even"))
    assert_allclose(np.degrees(chebyshev.pairs[:, 0]), 195 + 45 * np.array([-1, 0, 1]) * math.sqrt(3) / 2)
    errors = [structural_error(task, generate_function(task)[0])[:, 1] for task in (chebyshev, even)]
    assert_allclose([errors[0][90], *errors[1][[0, 90, 180]]], 0, atol=1e-9)
    assert np.abs(errors[0]).max() < np.abs(errors[1]).max()


@pytest.mark.parametrize(("free", "zeros"), [((), (0, 0)), (("input", "output"), (0.7, 60))])
def test_a_slider_crank_is_found_again(free, zeros):
    angles = np.radians([10, 50, 95, 140, 200])[: 3 + len(free)]
    places = 40 * np.cos(angles) + np.sqrt(130**2 - (-15 - 40 * np.sin(angles)) ** 2)
    found = generate_function(FunctionTask(np.transpose([angles, places]) - zeros, slider=True, free_zeros=free))
    (match,) = (
        each
        for each in found
        if np.allclose([each.linkage.crank, each.linkage.rod, each.linkage.offset], [40, 130, -15])
    )
    motion = move(match.mechanism, [Ramp("input", end=match.inputs[-1])], frames=2)
    assert motion.joint("output").position[-1] == pytest.approx(places[-1])


def test_demands_hold_in_a_best_fit():
    (best, *_) = linkages(function=LOG | {"points": 9}, crank=True, transmission_angle=35, bounds={"link": [20, 180]})
    assert np.abs(best.linkage.at(np.linspace(0, math.tau, 361)).side).min() >= math.sin(math.radians(35))
    assert 20 <= best.linkage.lengths.min() <= best.linkage.lengths.max() <= 180 + 1e-9


def test_two_lock_positions_have_the_exams_lengths():
    (found,) = linkages(locks={"output_angles": [90, 150], "output_length": 200}, ground_length=200)
    half = 200 * math.sin(math.radians(15))
    assert_allclose(found.linkage.lengths, [100 * math.sqrt(2) - half, 100 * math.sqrt(2) + half, 200, 200])
    assert_allclose(np.degrees(found.outputs(found.angles)), [90, 150])


def test_one_lock_position_is_stretched_or_folded():
    found = linkages(locks={"output_angles": [90], "output_length": 30, "input_length": 20}, ground_length=40)
    assert [each.linkage.lengths[1] for each in found] == pytest.approx([30, 70])


@pytest.mark.parametrize("ratio", [1, 1.25, 1.6])
@pytest.mark.parametrize("sizes", [{"swing": 40}, {"stroke": 80}])
def test_a_quick_return_has_its_ratio_when_the_solver_turns_it(ratio, sizes):
    best = linkages(quick_return={"time_ratio": ratio, **sizes})[0]
    output = move(best.mechanism, best.step().drives, frames=3601).joint("output").position
    turning_point = np.abs(output - output[0]).argmax()
    assert turning_point / (3600 - turning_point) == pytest.approx(ratio, abs=2e-3)
    assert np.ptp(output) == pytest.approx(sizes.get("stroke", math.radians(40)), rel=1e-5)


def test_a_quick_return_keeps_both_given_lengths():
    (found,) = linkages(quick_return={"time_ratio": 1.25, "swing": 45, "output_length": 80}, ground_length=100)
    assert_allclose(found.linkage.lengths[2:], [80, 100])
    assert math.degrees(np.ptp(found.angles)) == pytest.approx(200)
    assert linkages(quick_return={"time_ratio": 3.5, "stroke": 10}) == []


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({}, "exactly one of"),
        ({"pairs": [[0, 1]]}, "from 2 to"),
        ({"pairs": [[0, 1], [360, 2]]}, "same in all pairs"),
        ({"pairs": [[0, 1], [5, 2]], "ground_length": 0}, "no length"),
        ({"pairs": [[0, 1], [5, 2]], "free_zeros": ["crank"]}, "Only the zeros"),
        ({"function": LOG | {"x": [-1, 1]}}, "no value for some x"),
        ({"function": LOG | {"formula": "x^2", "x": [-1, 1]}}, "same value at both ends"),
        ({"locks": {"output_angles": [90, -90], "output_length": 5}}, "one side"),
        ({"locks": {"output_angles": [90], "output_length": 5}}, "two lock angles"),
        ({"quick_return": {"time_ratio": 0.5, "swing": 30}}, "1 or more"),
        ({"quick_return": {"time_ratio": 1.2}}, "swing"),
    ],
)
def test_bad_tasks_are_refused(data, message):
    with pytest.raises(InputError, match=message):
        linkages(**data)
