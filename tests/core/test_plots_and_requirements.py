"""Quantities along a motion, their files, and requirements on them."""

import csv
import math
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

from kinematics_wb import (
    Chart,
    InputError,
    Quantity,
    Ramp,
    Requirement,
    abscissa,
    judge,
    load_example,
    measure,
    move,
    save_chart,
)
from kinematics_wb.analysis.quantities import default_plots
from kinematics_wb.model.mechanism import Point

CRANK_ROCKER = "kinematics_wb/examples/crank-rocker.json"
COUPLER, ROCKER = math.hypot(90, 40), math.hypot(10, 70)
LEAST_TRANSMISSION = math.acos((COUPLER**2 + ROCKER**2 - 70**2) / (2 * COUPLER * ROCKER))


def turn(frames=4, turns=1):
    return move(load_example("crank-rocker"), [Ramp("input", travel=turns * math.tau)], frames=frames)


def test_quantities_of_a_crank_have_their_closed_forms():
    motion = turn(frames=6, turns=7)
    angle, speed = motion.joint("input").position, 7 * math.tau
    diagonal = np.abs(100 - 30 * np.exp(1j * angle))
    expected = {
        ("x", "crank pin"): ("mm", 30 * np.cos(angle)),
        ("y-velocity", "crank pin"): ("mm/s", 30 * speed * np.cos(angle)),
        ("x-acceleration", "crank pin"): ("mm/s²", -30 * speed**2 * np.cos(angle)),
        ("speed", "input"): ("rad/s", speed),
        ("rotation", "crank"): ("rad", angle - angle[0]),
        ("angular-velocity", "crank"): ("rad/s", speed),
        ("angle", "crank", "frame"): ("rad", angle[0] - angle),
        ("distance", "crank pin", "output"): ("mm", diagonal),
        ("angle", "crank pin", "rocker pin", "output"): (
            "rad",
            np.arccos((COUPLER**2 + ROCKER**2 - diagonal**2) / (2 * COUPLER * ROCKER)),
        ),
        ("advantage",): ("", speed / motion.joint("output").velocity),
    }
    for (kind, *names), (unit, values) in expected.items():
        curve = measure(motion, Quantity(kind, names))
        assert curve.unit == unit and curve.values == approx(values, abs=1e-6), kind


@pytest.mark.parametrize(
    ("kind", "names", "message"),
    [
        ("jerk", "input", "Cannot measure"),
        ("distance", "tracer", "must be 2"),
        ("x", "nib", "no point, joint or body"),
        ("clearance", ("crank", "frame"), "solids"),
    ],
)
def test_what_cannot_be_measured_is_refused(kind, names, message):
    with pytest.raises(InputError, match=message):
        measure(turn(), Quantity(kind, names))


def test_the_default_plot_is_of_a_joint_that_moves():
    arm = load_example("six-axis-arm")
    second = list(arm.coordinates)[1]
    assert default_plots(move(replace(arm, points=()), [Ramp(second, travel=0.1)]))[0] == Quantity("position", second)


def test_odd_names_stay_text_in_every_file(tmp_path):
    name = '=1+1,"\n<b>$\\frac$'
    motion = move(replace(load_example("crank-rocker"), points=(Point(name, "crank", (0, 30, 0)),)), frames=5)
    curve = measure(motion, Quantity("speed", name))
    chart = Chart(abscissa(motion), [curve, curve._replace(title=name), curve._replace(title="_hidden")])
    for suffix in ("csv", "svg", "png"):
        save_chart(chart, tmp_path / f"plot.{suffix}")
    with (tmp_path / "plot.csv").open(encoding="utf-8-sig", newline="") as file:
        header, *rows = csv.reader(file)
    assert header[1:3] == [f"Speed of {name} (mm/s)", f"'{name} (mm/s)"]
    assert np.array(rows, dtype=float)[:, :2] == approx(np.transpose([[90, 180, 270, 360, 450], [30 * math.tau] * 5]))
    assert not [each for each in ElementTree.parse(tmp_path / "plot.svg").iter() if each.tag.endswith("}b")]
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_the_plot_command_gives_curves_against_time_or_a_joint(kinematics, tmp_path):
    data = kinematics("plot", CRANK_ROCKER, "--of", "transmission-angle", "--against", "time", "--json").data
    assert data["against"]["unit"] == "s" and min(data["curves"][0]["values"]) == approx(
        math.degrees(LEAST_TRANSMISSION)
    )
    assert "Velocity of output" in kinematics("plot", CRANK_ROCKER).stdout
    assert kinematics("plot", CRANK_ROCKER, "--drive", "output=+90").status == 1
    assert kinematics("plot", CRANK_ROCKER, "--save", tmp_path / "plot.doc").status == 2


@pytest.mark.parametrize(("excess", "outcome"), [(-1e-5, "passed"), (1e-5, "failed")])
def test_requirements_hold_up_to_the_exact_extreme_whatever_the_frames(excess, outcome):
    motion = move(load_example("crank-rocker"), [Ramp("input", 0.123, 7)], frames=2)
    ends = [math.acos((100**2 + ROCKER**2 - span**2) / (200 * ROCKER)) for span in (COUPLER + 30, COUPLER - 30)]
    low, high = (math.atan2(70, 10) - end for end in ends)
    for requirement in (
        Requirement("transmission-angle", least=LEAST_TRANSMISSION + excess),
        Requirement("range", "output", low - excess, high),
        Requirement("range", "output", low, high + excess),
        Requirement("speed", "input", greatest=7 - 0.123 - excess),
    ):
        assert judge(motion, requirement).outcome == outcome, requirement


def test_a_full_turn_reaches_any_range_and_half_a_turn_does_not():
    assert judge(turn(), Requirement("range", "input", 0, math.tau)).outcome == "passed"
    assert judge(turn(turns=0.5), Requirement("range", "input", -4.5, -2)).outcome == "passed"
    assert judge(turn(turns=0.5), Requirement("range", "input", 0, 2)).outcome == "failed"


def test_a_stalling_output_is_a_singularity_only_if_it_is_named():
    assert [judge(turn(), Requirement("no-singularity", names)).outcome for names in ((), "output")] == [
        "passed",
        "failed",
    ]


def test_a_motion_that_stops_early_passes_nothing():
    motion = move(load_example("crank-rocker"), [Ramp("output", travel=2)])
    outcomes = [
        judge(motion, each).outcome for each in (Requirement("no-singularity"), Requirement("range", "output", 0, 0.1))
    ]
    assert outcomes == ["failed", "unchecked"]
    assert judge(motion, Requirement("speed", "input", greatest=1e3)).outcome == "failed"


@pytest.mark.parametrize(
    ("words", "status"),
    [
        (["--transmission", "45", "--no-singularity", "--top-speed", "input=360", "--reaches", "output=-10:30"], 0),
        (["--transmission", "output=46"], 1),
        (["--top-speed", "tracer=100"], 1),
        ([], 2),
        (["--transmission", "91"], 2),
        (["--reaches", "output=30:10"], 2),
        (["--top-speed", "5"], 2),
    ],
)
def test_verify_has_the_exit_statuses_for_ci(kinematics, words, status):
    assert kinematics("verify", CRANK_ROCKER, *words).status == status
