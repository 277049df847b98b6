"""Profiles, formulas and tables."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb import Formula, InputError, Ramp, Table, move
from kinematics_wb.analysis.formula import evaluate
from kinematics_wb.analysis.profiles import PROFILES
from tests.core.linkages import four_bar

PEAK_SPEEDS = {
    "linear": 1,
    "harmonic": math.pi / 2,
    "cycloidal": 2,
    "triangular": 2,
    "trapezoid": 3 / 2,
    "smooth-trapezoid": 7 / 4,
    "quintic-dwell": 45 / 31,
    "quintic": 15 / 8,
    "octic": 35 / 16,
}


def assert_derivatives(function, at):
    before, now, after = (function(at + shift) for shift in (-1e-6, 0, 1e-6))
    assert_allclose(now[1:], (np.array(after[:2]) - before[:2]) / 2e-6, atol=1e-6, rtol=1e-6)


@pytest.mark.parametrize("name", PROFILES)
def test_a_profile_runs_from_0_to_1_with_its_published_peak_speed(name):
    share, speed, _ = PROFILES[name](np.linspace(0, 1, 421))
    assert_allclose(share[[0, -1]], [0, 1], atol=1e-14)
    assert_allclose(share + share[::-1], 1)
    assert speed.max() == pytest.approx(PEAK_SPEEDS[name])
    assert np.diff(share).max() < 1.001 * speed.max() / 420
    assert_derivatives(PROFILES[name], np.linspace(0.011, 0.981, 40))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("90 + 30*sin(2*pi*t)", lambda t: 90 + 30 * np.sin(math.tau * t)),
        ("-time^2 / (1 + t) - 2^t", lambda t: -(t**2) / (1 + t) - 2**t),
        ("sqrt(t) * exp(-t) + ln(t) + sqrt(0)", lambda t: np.sqrt(t) * np.exp(-t) + np.log(t)),
        (
            "asin(t) * acos(t) + atan(t) * tan(t) * cos(t)",
            lambda t: np.arcsin(t) * np.arccos(t) + np.arctan(t) * np.sin(t),
        ),
        ("tanh(t) * cosh(t) + sinh(t)", lambda t: 2 * np.sinh(t)),
        ("max(abs(t - 0.5), min(t**2, 0.3))", lambda t: np.maximum(abs(t - 0.5), np.minimum(t**2, 0.3))),
    ],
)
def test_a_formula_has_exact_derivatives(text, expected):
    times = np.linspace(0.11, 0.87, 9)
    assert_allclose(evaluate(text, times)[0], expected(times))
    assert_derivatives(lambda time: evaluate(text, time), times)


@pytest.mark.parametrize(
    "text",
    ["open('x')", "t.real", "[t]", "x + 1", "t +", "", "'a'", "lambda: t", "sin(t, t)", "(" * 400, "9" * 400, "1j"],
)
def test_a_formula_is_only_arithmetic(text):
    with pytest.raises(InputError, match="formula"):
        Formula("A", text)


def test_a_formula_without_a_value_names_the_time():
    with pytest.raises(InputError, match=r"at t = 0\.5 s"):
        move(four_bar(), [Formula("A", "sqrt(0.5 - t)")])


def test_a_table_is_met_without_overshoot_and_waits_after_its_end():
    motion = move(four_bar(), [Table("A", (0, 1, 2, 3), (2, 2, 3, 3))], duration=4, frames=41)
    position, velocity, _ = motion.joint("A")
    assert_allclose(position[::10], [2, 2, 3, 3, 3])
    assert_allclose([position.min(), position.max()], [2, 3])
    assert_allclose(velocity[30:], 0, atol=1e-12)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Ramp("A", 0, 1, travel=1), "either an end or a travel"),
        (lambda: Ramp("A", end=math.nan), "finite"),
        (lambda: Ramp("A", end=1, profile="smooth"), "no profile 'smooth'. Choose one of: linear"),
        (lambda: Table("A", (0,), (1,)), "two or more rows"),
        (lambda: Table("A", (0, 1, 1), (1, 2, 3)), "must rise"),
    ],
)
def test_bad_drives_are_refused(make, message):
    with pytest.raises(InputError, match=message):
        make()
