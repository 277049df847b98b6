import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb.analysis.grashof import grashof_class
from kinematics_wb.synthesis.four_bar import FourBar, apex


def four_bar(a, b, c, d, degrees, side=-1):
    pin = a * np.exp(1j * np.radians(degrees))
    return FourBar(0j, pin, apex(pin, d + 0j, b, c, side), d + 0j)


@pytest.mark.parametrize(
    ("lengths", "expected"),
    [
        ((30, 100, 80, 100), "crank-rocker"),
        ((80, 100, 30, 100), "crank-rocker"),
        ((80, 90, 100, 30), "double-crank"),
        ((90, 30, 80, 100), "double-rocker"),
        ((50, 100, 50, 100), "change-point"),
        ((60, 70, 80, 150), "non-grashof"),
    ],
)
def test_grashof_class_at_any_scale(lengths, expected):
    assert list(grashof_class(np.outer([1e-6, 1, 1e6], lengths))) == [expected] * 3


def test_moving_keeps_lengths_and_side_and_stops_at_the_ends_of_the_swing():
    bars = FourBar(*np.random.default_rng(1).normal(size=(4, 300, 2)) @ [1, 1j])
    low, high = bars.swing
    assert ((low <= bars.input_angle) & (bars.input_angle <= high)).all()
    moved = bars[:, None].at(np.linspace(low + 1e-6, high - 1e-6, 9, axis=-1))
    assert_allclose(moved.lengths, np.broadcast_to(bars.lengths[:, None], moved.lengths.shape))
    assert (moved.side * bars.side[:, None] > 0).all()
    for beyond in (low - 1e-4, high + 1e-4):
        assert (np.isfinite(bars.at(beyond).output_pin) == bars.is_crank).all()


@pytest.mark.parametrize(
    ("lengths", "degrees", "sides", "defect"),
    [
        ((30, 100, 80, 100), [170, 250, 340, 60], -1, "none"),
        ((30, 100, 80, 100), [60, 340, 250, 170], -1, "none"),
        ((30, 100, 80, 100), [0, 200, 100, 300], -1, "order"),
        ((30, 100, 80, 100), [0, 100, 200], [1, 1, -1], "circuit"),
        ((90, 30, 80, 100), [40, 50, -50], 1, "circuit"),
        ((90, 30, 80, 100), [40, 50, 60], [1, 1, -1], "branch"),
        ((60, 70, 80, 150), [-40, 0, 40], 1, "none"),
        ((60, 70, 80, 150), [0, 40, -40], 1, "order"),
        ((60, 150, 70, 80), [120, 180, 240], 1, "none"),
        ((50, 100, 50, 100), [30, 60, 90], [1, 1, -1], "branch"),
    ],
)
def test_defects(lengths, degrees, sides, defect):
    travel = four_bar(*lengths, degrees, sides).travel()
    assert travel.defect == defect
    assert np.isnan(travel.transmission_index) == (defect != "none")


def test_transmission_figures_match_the_angles_measured_along_the_way():
    travel = four_bar(30, 100, 80, 100, [250, 340, 100]).travel()
    cosine_squared = 1 - four_bar(30, 100, 80, 100, np.linspace(250, 460, 21001)).side ** 2
    assert_allclose(travel.transmission_index, cosine_squared.mean() * np.radians(210), rtol=1e-4)
    assert_allclose(np.cos(travel.transmission_angle) ** 2, cosine_squared.max(), rtol=1e-6)


def test_mechanism_reads_its_input_from_the_ground_line():
    mechanism = four_bar(30, 100, 80, 100, 40).mechanism(tracer=5 + 6j)
    assert_allclose(mechanism.coordinate("input").value, np.radians(40))
    assert mechanism.point("tracer").point == (5, 6, 0)
