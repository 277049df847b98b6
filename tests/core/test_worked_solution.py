"""Vector loops, input-output equations and polygons, against the solver and the textbook."""

import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose

from kinematics_wb import Mechanism, Ramp, instant, load_example, move
from kinematics_wb.analysis.loop_solution import solve_loops
from kinematics_wb.model.joints import Cylindrical, Prismatic, Slot, Spherical
from kinematics_wb.reporting.theory.typeset import Equation, as_html, as_text
from kinematics_wb.reporting.theory.vector_drawing import polygons_of
from kinematics_wb.reporting.theory.worked_solution import worked_solution
from tests.core.linkages import (
    five_bar,
    four_bar,
    hinge,
    random_six_bar,
    random_transform,
    rssr,
    seeds,
    slider_crank,
    transformed,
)

CRANK = hinge("A", "frame", "crank", 70j)
LEVER = hinge("D", "frame", "lever", 8)
SLOTTED_LEVER = Mechanism(
    ground="frame",
    joints=(
        CRANK,
        hinge("B", "crank", "block", 30 + 90j),
        Prismatic(name="S", bodies=("lever", "block"), point=(30, 90, 0), axis=(1, 3, 0)),
        LEVER,
    ),
)
PIN = Slot(name="S", bodies=("lever", "crank"), point=(30, 90, 0), axis=(0, 0, 1), axis2=(1, 3, 0))
PIN_IN_SLOT = Mechanism(ground="frame", joints=(CRANK, PIN, LEVER))
YOKE = Mechanism(
    ground="frame",
    joints=(
        CRANK,
        hinge("B", "crank", "block", 30 + 90j),
        Prismatic(name="S", bodies=("block", "yoke"), point=(30, 90, 0), axis=(0.2, 1, 0)),
        Prismatic(name="D", bodies=("frame", "yoke"), point=(90, 70, 0), axis=(1, 0, 0)),
    ),
)
SINGLE_LOOPS = [four_bar(), slider_crank(offset=12), SLOTTED_LEVER, PIN_IN_SLOT, YOKE]


def assert_rates_are_the_solvers(mechanism, drives):
    motion = move(mechanism, [Ramp(joint, travel=0.1, profile="quintic") for joint in drives], frames=4)
    solution = solve_loops(motion.instant(1))
    for name in mechanism.coordinates:
        factors = solution.loops.factors(name)
        for rates, expected in zip((solution.rates, solution.second_rates), motion.joint(name)[1:], strict=True):
            assert sum(f * rates[index] for index, f in factors.items()) == pytest.approx(expected[1], abs=1e-7)


@settings(max_examples=5, deadline=None, derandomize=True)
@given(seeds)
def test_the_loops_give_the_solvers_rates_in_any_plane(seed):
    random = np.random.default_rng(seed)
    for mechanism in (random_six_bar(random), SINGLE_LOOPS[random.integers(5)]):
        assert_rates_are_the_solvers(transformed(mechanism, random_transform(random)), ["A"])


@pytest.mark.parametrize(
    ("mechanism", "drives"),
    [(five_bar(), "AE"), (four_bar(), "B"), (slider_crank(), "S"), (load_example("jansen-leg"), ["input"])],
)
def test_any_joints_can_be_the_inputs(mechanism, drives):
    assert_rates_are_the_solvers(mechanism, drives)


def test_gears_are_linear_ties():
    train = load_example("planetary-train")
    assert_rates_are_the_solvers(train, list(instant(train).speeds))


def value_of(printed, symbols):
    """Work out the left side of a printed equation, as a reader with a calculator would."""
    text = printed.partition(" =")[0].replace("−", "-").replace("²", "**2").replace("°", "*degree")
    text = re.sub(r"(cos|sin) (\S+)", r"\1(\2)", text)
    text = re.sub(r"(?<=[\w)]) (?=[\w(])", "*", text)
    return eval(text, {"cos": math.cos, "sin": math.sin, "degree": math.pi / 180}, symbols)


@pytest.mark.parametrize("mechanism", SINGLE_LOOPS)
def test_the_printed_equations_hold_in_another_pose(mechanism):
    blocks = worked_solution(instant(mechanism, {"A": 1.0}))
    printed = [block.pieces[0] for block in blocks if isinstance(block, Equation) and len(block.pieces) == 1]
    loops = solve_loops(move(mechanism, [Ramp("A", travel=0.7)], frames=2).instant(1)).loops
    symbols = {each.symbol: each.length for each in loops.vectors} | {v.symbol: v.value for v in loops.variables}
    assert len(printed) == 3
    for equation in printed:
        largest = max([100, *map(float, re.findall(r"\d+\.?\d*", equation))])
        assert value_of(equation, symbols) == pytest.approx(0, abs=2e-4 * largest), equation


def test_a_four_bar_has_freudensteins_coefficients():
    constant = (30**2 - 100**2 + 70**2 + 100**2) / (2 * 30 * 70)
    expected = f"cos(θ2 − θ4) + {100 / 70:.6g} cos θ2 − {100 / 30:.6g} cos θ4 − {constant:.6g} = 0"
    assert expected in as_text(worked_solution(instant(four_bar(100, 30, 100, 70))))


def test_cylindrical_and_ball_joints_that_move_in_a_plane_count_as_hinges_and_sliders():
    first, pin, wrist, slide = slider_crank(offset=12).joints
    joints = (
        Cylindrical(name="A", bodies=first.bodies, point=first.point, axis=first.axis),
        pin,
        Spherical(name="C", bodies=wrist.bodies, point=wrist.point),
        slide,
    )
    plain = worked_solution(instant(slider_crank(offset=12), {"A": 1.0}))
    assert worked_solution(instant(Mechanism(ground="frame", joints=joints), {"A.angle": 1.0})) == plain


def test_a_spatial_linkage_is_worked_by_twists():
    text = as_text(worked_solution(instant(rssr())))
    assert "need a planar linkage" in text
    assert "The columns are" in text


def test_the_page_sets_subscripts_and_takes_no_name_for_markup():
    joints = (hinge("A", "frame", "<b>", 0), *four_bar().joints[2:], hinge("B", "<b>", "coupler", 30j))
    page = as_html("a & b", worked_solution(instant(Mechanism(ground="frame", joints=joints))))
    assert "<i>r</i><sub>2</sub> cos <i>θ</i><sub>2</sub>" in page
    assert "<b>" not in page


@pytest.mark.parametrize("mechanism", [SLOTTED_LEVER, PIN_IN_SLOT])
def test_without_the_coriolis_term_what_is_left_is_the_sliding_acceleration(mechanism):
    motion = move(mechanism, [Ramp("A", travel=2.0)], frames=5)
    (side,) = [side for side in polygons_of(motion).sides if "coriolis" in side.parts]
    slide = motion.joint(mechanism.joint("S").coordinates[0].name)
    along = motion.displacements[:, mechanism.body_index("lever"), :3, :3] @ np.array([1, 3, 0]) / math.sqrt(10)
    assert_allclose(side.velocity, slide.velocity[:, None] * along, atol=1e-8)
    assert_allclose(side.parts["sliding"], slide.acceleration[:, None] * along, atol=1e-7)
    assert_allclose(
        np.linalg.norm(side.parts["coriolis"], axis=1), abs(2 * motion.joint("D").velocity * slide.velocity)
    )


def test_across_a_link_the_normal_part_points_back_and_the_tangential_part_is_square():
    now = instant(four_bar(), {"A": 3.0}, {"A": 2.0})
    found = polygons_of(now)
    for side in found.sides:
        span, turn = found.places[side.end] - found.places[side.start], now.twist(found.spots[side.end].body)[2]
        assert_allclose(side.parts["normal"], -(turn**2) * span, atol=1e-9)
        assert side.parts["tangential"] @ span == pytest.approx(0, abs=1e-7)
