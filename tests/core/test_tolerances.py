"""Sensitivities against closed forms, and against mechanisms that are really made a little off."""

import copy
import math

import numpy as np
import pytest
from pytest import approx

from kinematics_wb import InputError, Quantity, Ramp, load_example, measure, mechanism_from_data, move, tolerances
from kinematics_wb.analysis.tolerances import dimensions_of


def hinge(name, first, second, point, axis=(0, 0, 1), **more):
    return {
        "name": name,
        "type": "revolute",
        "bodies": [first, second],
        "point": [*point, 0][:3],
        "axis": list(axis),
        **more,
    }


def slider_crank(flipped=False):
    guide = {
        "name": "S",
        "type": "prismatic",
        "bodies": ["frame", "slider"],
        "point": [30 + math.sqrt(9900), 10, 0],
        "axis": [1, 0, 0],
    }
    joints = [
        hinge("O", "frame", "crank", (0, 0)),
        hinge("A", "crank", "rod", (30, 0)),
        hinge("B", "rod", "slider", guide["point"]),
    ]
    for joint in joints[1:] * flipped:
        joint["bodies"].reverse()
    return mechanism_from_data({"ground": "frame", "joints": [*joints, guide]})


def by_name(found):
    return {each.name: rates for each, rates in zip(found.dimensions, found.sensitivities, strict=True)}


@pytest.mark.parametrize("flipped", [False, True])
def test_a_slider_crank_has_the_derivatives_of_its_closed_form(flipped):
    motion = move(slider_crank(flipped), [Ramp("O", 0, math.tau)], frames=37)
    angle = motion.joint("O").position
    height = 30 * np.sin(angle) - 10
    run = np.sqrt(100**2 - height**2)
    found = tolerances(motion, Quantity("position", "S"), {"rod": 0.3, "slider:S:offset": 0})
    rates = by_name(found)
    assert rates["rod:A-B"] == approx(100 / run)
    assert rates["crank:O-A"] == approx(np.cos(angle) - height * np.sin(angle) / run)
    assert rates["frame:S:offset"] == approx(height / run)
    effects = np.array([0.3 * rates["rod:A-B"], 0.1 * rates["crank:O-A"], 0.1 * rates["frame:S:offset"]])
    assert found.worst_case == approx(np.abs(effects).sum(axis=0))
    assert found.statistical == approx(np.linalg.norm(effects, axis=0))
    assert [each.name for each in found.dimensions[:2]] == ["rod:A-B", "crank:O-A"] and found.shares.sum() == approx(1)


def four_bar_point(lengths, angles):
    """The coupler point, as a complex number, and the rocker's angle."""
    ground, crank, coupler, rocker, reach, across = lengths
    pin = crank * np.exp(1j * angles)
    span = np.abs(ground - pin)
    along = (ground - pin) / span * np.exp(1j * np.arccos((coupler**2 + span**2 - rocker**2) / (2 * coupler * span)))
    aside = np.exp(1j * (math.atan2(60, 40) - math.atan2(40, 90)))
    return pin + along * aside * (reach + 1j * across), np.angle(pin + coupler * along - ground)


def test_a_four_bar_agrees_with_differences_of_its_closed_form():
    motion = move(load_example("crank-rocker"), frames=25)
    names = "frame:input-output", "crank:input-crank pin", "coupler:crank pin-rocker pin", "rocker:rocker pin-output"
    names += "coupler:crank pin-tracer", "coupler:tracer:across"
    lengths = np.array([100, 30, math.hypot(90, 40), math.hypot(10, 70), math.hypot(40, 60), 0])
    outputs = Quantity("y", "tracer"), Quantity("distance", ("tracer", "input")), Quantity("rotation", "rocker")
    for number, output in enumerate(outputs):
        rates = by_name(tolerances(motion, output))
        for name, step in zip(names, 1e-5 * np.eye(6), strict=True):
            ends = (four_bar_point(lengths + sign * step, motion.joint("input").position) for sign in (1, -1))
            more, less = ((point.imag, abs(point), rocker)[number] for point, rocker in ends)
            assert rates[name] == approx((more - less) / 2e-5, abs=1e-6), (output, name)


def test_an_error_in_a_robots_table_moves_its_tool_as_predicted():
    rows = [
        {"type": "revolute", "theta": 20 * n, "d": 15 * n, "a": 100 - 20 * n, "alpha": 70 - 25 * n} for n in (1, 2, 3)
    ]

    def tool(row=0, key="a", change=0.0):
        changed = copy.deepcopy(rows)
        changed[row][key] += change
        return move(
            mechanism_from_data({"dh": {"convention": "standard", "rows": changed}}), [Ramp("q1", 0, 2)], frames=5
        )

    rates = by_name(tolerances(tool(), Quantity("x", "tool")))
    for name, row, key, unit in (
        ("link1:q1-q2", 0, "a", 1),
        ("link2:q2-q3:twist", 1, "alpha", math.degrees(1)),
        ("q2:axial", 1, "d", 1),
    ):
        more, less = (measure(tool(row, key, step * unit), Quantity("x", "tool")).values for step in (1e-6, -1e-6))
        assert rates[name] == approx((more - less) / 2e-6, abs=1e-5), name


def test_every_dimension_of_a_bennett_linkage_binds():
    motion = move(load_example("bennett"), frames=20)
    binding = {each.name for each in tolerances(motion).binding}
    assert len(binding) == 12 and binding == {each.name for each in dimensions_of(motion) if not each.is_point}


def test_the_twists_of_a_spherical_four_bar_are_its_dimensions():
    found = tolerances(move(load_example("spherical-four-bar"), frames=20))
    assert not found.binding and [each.is_angle for each in found.dimensions[:4]] == [True] * 4
    assert (found.shares[:4] > 1e-3).all()


def test_bad_tolerances_are_refused():
    motion = move(slider_crank(), frames=5)
    with pytest.raises(InputError, match="Did you mean 'rod:A-B'"):
        tolerances(motion, given={"rod:A-C": 1})
    with pytest.raises(InputError, match="zero or a positive"):
        tolerances(motion, length=-1)
    with pytest.raises(InputError, match="Tolerances are for"):
        tolerances(motion, Quantity("speed", "S"))


def test_the_command_reports_in_degrees_and_millimetres(kinematics, tmp_path):
    path = "kinematics_wb/examples/crank-rocker.json"
    data = kinematics(
        "tolerance", path, "--tolerance", 0, "--tolerance", "crank=0.5", "--json", "--save", tmp_path / "t.csv"
    ).data
    first = data["dimensions"][0]
    assert (first["name"], first["value"], first["share"]) == ("crank:input-crank pin", approx(30), approx(1))
    assert data["worst_case"] == approx(0.5 * np.abs(first["sensitivity"]))
    assert np.loadtxt(tmp_path / "t.csv", delimiter=",", skiprows=1, encoding="utf-8")[:, 2] == approx(
        data["worst_case"]
    )
    assert kinematics("tolerance", path, "--tolerance", "crank=much").status == 2
