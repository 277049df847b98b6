"""What users of the Assembly workbench ask of their documents, from the command line."""

import math

import numpy as np
import Part
import pytest
from FreeCAD import Vector

from tests.document.workshop import Workshop, X, Z, at


@pytest.fixture
def run(document, kinematics, tmp_path):
    def run(command, *options):
        document.saveAs(str(tmp_path / "assembly.FCStd"))
        return kinematics(command, tmp_path / "assembly.FCStd", *options, "--json")

    return run


def four_bar(document):
    shop = Workshop(document)
    shop.parts("Frame", "Crank", "Coupler", "Rocker")
    shop.join("Revolute", "Input", "Frame", "Crank", at())
    shop.join("Revolute", "Pin", "Crank", "Coupler", at(0, 30))
    shop.join("Revolute", "Knee", "Coupler", "Rocker", at(90, 70, axis=-Z))
    shop.join("Revolute", "Output", "Frame", "Rocker", at(100))
    return shop


def slider_crank(document):
    shop = Workshop(document)
    shop.parts("Frame", "Crank", "Rod", "Piston")
    shop.join("Revolute", "Input", "Frame", "Crank", at())
    shop.join("Revolute", "Pin", "Crank", "Rod", at(30))
    shop.join("Revolute", "Wrist", "Rod", "Piston", at(130))
    shop.join("Slider", "Guide", "Frame", "Piston", at(axis=X), at(130, axis=X))
    return shop


@pytest.mark.parametrize("angle", [0, 90, 217])
def test_parts_bundled_by_fixed_joints_have_the_one_freedom_of_their_hinge(document, run, angle):
    shop = Workshop(document)
    parts = shop.parts("Frame", *(f"Leaf{number}" for number in range(5)))
    shop.join("Revolute", "Hinge", "Frame", "Leaf0", at(), at(angle=angle))
    for number in range(5):
        shop.join("Fixed", "Bolt", parts[1 + number].Name, parts[1 + (number + 1) % 5].Name, shop.anywhere())
    assert run("check").data["mobility"] == 1


def test_a_planar_loop_of_hinges_is_normal(document, run):
    four_bar(document)
    result = run("check")
    assert [result.data[key] for key in ("mobility", "gruebler", "redundant_constraints")] == [1, -2, 3]
    assert result.status == 0


def test_a_pin_that_is_free_to_spin_is_a_freedom(document, run):
    shop = four_bar(document)
    shop.part("Dowel")
    shop.join("Revolute", "Spin", "Crank", "Dowel", at(0, 30))
    assert run("check").data["mobility"] == 2


def test_an_unfinished_assembly_moves_and_its_loose_part_is_named(document, run):
    slider_crank(document).part("Washer")
    document.removeObject("Wrist")
    assert run("move").data["frames"] > 1
    assert "Washer" in run("check").data["bodies"]


def test_a_slider_crank_follows_its_closed_form(document, run):
    slider_crank(document)
    guide = run("move", "--drive", "Input=0:360", "--frames", 13).data["joints"]["Guide"]
    angle = np.linspace(0, math.tau, 13)
    reach = np.sqrt(100**2 - (30 * np.sin(angle)) ** 2)
    assert guide["position"] == pytest.approx(30 * np.cos(angle) + reach)
    speed = -30 * np.sin(angle) * (1 + 30 * np.cos(angle) / reach) * math.tau
    assert guide["velocity"] == pytest.approx(speed, abs=1e-6)


def test_a_hinge_limited_to_three_quarters_of_a_turn_stops_there(document, run):
    shop = Workshop(document)
    shop.parts("Frame", "Lid")
    shop.join("Revolute", "Hinge", "Frame", "Lid", at(), at(angle=37), AngleMin=0, AngleMax=270)
    (event,) = run("move", "--drive", "Hinge=+300").data["events"]
    assert (event["kind"], event["at"]) == ("limit", pytest.approx(270))


def test_a_latch_stops_at_the_end_of_its_slot_and_nothing_turns(document, run):
    shop = Workshop(document)
    shop.parts("Frame", "Lid", "Latch")
    shop.join("Revolute", "Hinge", "Frame", "Lid", at())
    shop.join("Slider", "Slot", "Lid", "Latch", at(50, 5, axis=X), LengthMax=8)
    result = run("move", "--drive", "Slot=+20", "--hold", "Hinge")
    assert (result.status, result.data["events"][0]["at"]) == (1, pytest.approx(8))
    assert np.ptp(np.array(result.data["placements"]["Latch"])[:, 3:], axis=0).max() < 1e-12


def test_gears_without_radii_are_a_problem(document, run):
    four_bar(document).join("Gears", "Mesh", "Crank", "Rocker", at(), at(100))
    result = run("check")
    assert (result.status, [problem["subject"] for problem in result.data["problems"]]) == (1, ["Mesh"])


def test_a_pin_in_a_slot_drives_a_scotch_yoke(document, run):
    shop = Workshop(document)
    shop.parts("Frame")
    shop.part("Crank", shape=Part.makeCylinder(3, 10, Vector(30, 0, 0)), Placement=at())
    shop.part("Yoke", shape=Part.makeBox(5, 100, 10, Vector(33, -50, 0)), Placement=at())
    shop.join("Revolute", "Input", "Frame", "Crank", at())
    shop.join("Slider", "Guide", "Frame", "Yoke", at(axis=X))
    shop.join("Distance", "Pin", "Crank.Face1", "Yoke.Face1", Distance=-6)
    result = run("move", "--drive", "Input=0:360", "--frames", 9)
    assert result.status == 0
    assert result.data["joints"]["Guide"]["position"] == pytest.approx(
        30 * np.cos(np.linspace(0, math.tau, 9)) - 30, abs=1e-6
    )


def test_a_document_without_an_assembly_is_refused(document, run):
    result = run("check")
    assert (result.status, result.stdout) == (2, "")
    assert "has no assembly" in result.stderr
