"""The worked cases in tests/cases: published or closed-form answers, asked for through the command line.

A case's `expected` is a part of the result. `"#key": n` asks for a list of length n, null matches anything, a list
of objects matches in any order, and numbers match within `tolerance` times the larger of 1 and their size.
"""

import json
import math
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

from kinematics_wb.analysis.drives import Ramp
from kinematics_wb.analysis.motion import move
from kinematics_wb.model.mechanism_file import mechanism_from_data

CASES = sorted((Path(__file__).parents[1] / "cases").glob("*/*.json"))


def mismatches(expected, actual, tolerance, where="result"):
    """Yield each way in which `actual` falls short of `expected`."""
    match expected, actual:
        case None, _:
            pass
        case dict(), dict():
            for key, wanted in expected.items():
                found = len(actual[key[1:]]) if key.startswith("#") and key[1:] in actual else actual.get(key)
                yield from mismatches(wanted, found, tolerance, f"{where}.{key}")
        case [dict(), *_], list():
            yield from (f"{where} lacks {item}" for item in without_partner(expected, actual, tolerance))
        case list(), list() if len(expected) == len(actual):
            for index, pair in enumerate(zip(expected, actual, strict=True)):
                yield from mismatches(*pair, tolerance, f"{where}[{index}]")
        case _ if not is_same(expected, actual, tolerance):
            yield f"{where} is {actual!r:.200}, not {expected!r:.200}"


def is_same(expected, actual, tolerance):
    if {type(expected), type(actual)} <= {int, float}:
        return abs(actual - expected) <= tolerance * max(1, abs(expected))
    return type(actual) is type(expected) and actual == expected


def without_partner(expected, actual, tolerance):
    fits = np.array([[not any(mismatches(item, found, tolerance)) for found in actual] for item in expected])
    paired = {row for row, column in zip(*linear_sum_assignment(fits, maximize=True), strict=True) if fits[row, column]}
    return [item for row, item in enumerate(expected) if row not in paired]


def error_of(linkage, task):
    """Return the sum of squares of a synthesised four-bar, moved to its targets by the general solver."""
    mechanism = mechanism_from_data(linkage["mechanism"])
    motions = [move(mechanism, [Ramp("input", end=math.radians(value))], frames=2) for value in linkage["inputs"]]
    assert all(motion.complete for motion in motions)
    if "points" in task:
        tracer = mechanism.point("tracer")
        reached = [motion.point(tracer.body, tracer.point).position[-1, :2] for motion in motions]
        return np.square(np.subtract(reached, task["points"])).sum()
    reached = [link_angles(motion.mechanism_at(-1)) for motion in motions]
    return np.square((np.subtract(reached, task["pairs"]) + 180) % 360 - 180).sum()


def link_angles(four_bar):
    """Return the angles of the input and the output link from the ground line, in degrees."""
    pivots = [four_bar.joint("input"), four_bar.joint("output")]
    links = [next(body for body in pivot.bodies if body != four_bar.ground) for pivot in pivots]
    pins = [next(joint for joint in four_bar.joints if link in joint.bodies and joint not in pivots) for link in links]
    fixed, moving = (np.array([complex(*joint.point[:2]) for joint in joints]) for joints in (pivots, pins))
    return np.angle((moving - fixed) / (fixed[1] - fixed[0]), deg=True)


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_case(path, kinematics, json_file):
    case = json.loads(path.read_text(encoding="utf-8"))
    run = kinematics(case["command"], json_file(case["input"]), *case.get("options", []), "--json")
    assert run.status in case.get("status", (0, 1)), run.stderr
    assert list(mismatches(case["expected"], run.data, case.get("tolerance", 1e-6))) == []
    if "error_limit" in case:
        best = run.data["linkages"][0]
        error = error_of(best, case["input"])
        assert error == pytest.approx(best["error"], rel=1e-3, abs=1e-9)
        assert error <= case["error_limit"]["error"]


@pytest.mark.parametrize(
    ("expected", "actual"),
    [
        ({"a": 1.0}, {"a": 1.00001}),
        ({"a": 1}, {"a": True}),
        ({"a": 0}, {}),
        ({"#a": 2}, {"a": [1]}),
        ([1, 2], [2, 1]),
        ([1], [1, 2]),
        ([{"a": 1}, {"a": 1}], [{"a": 1}, {"a": 2}]),
        ([{"a": 1}], []),
    ],
)
def test_the_comparison_can_fail(expected, actual):
    assert any(mismatches(expected, actual, 1e-6))
