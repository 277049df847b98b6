"""Gears, belts, racks and screws move parts as the host's solver does.

The host stores no phase, so it leaves any pose alone. These tests make it turn a part within one solve.
"""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb.analysis.drives import Ramp
from kinematics_wb.analysis.motion import move
from tests.document.workshop import FLIP, Workshop, X, Y, at, problems_of, transforms_of

REVERSALS = [(at(), at()), (FLIP, at()), (at(), FLIP)]


def assert_host_agrees(shop, base, part, frame, angle=25):
    """Turning `part` on `base`, by the hinge `Input` at `frame`, puts all parts in the same places in both solvers."""
    reading = shop.read()
    assert not reading.mechanism.problems
    motion = move(reading.mechanism, [Ramp("Input", travel=math.radians(angle))], frames=2)
    shop.turn(base, part, frame, angle)
    assert_allclose(motion.placements[-1], transforms_of(reading), atol=1e-5)
    return reading.mechanism


def pair_of_wheels(document, kind, radii, reversals=REVERSALS[0], second=None):
    shop = Workshop(document)
    shop.parts("Frame", "Small", "Large")
    origin = shop.anywhere()
    first, second = origin * at(), origin * (second or at(40, 5, 3, angle=20))
    shop.join("Revolute", "Input", "Frame", "Small", first)
    shop.join("Revolute", "Output", "Large", "Frame", second)
    frames = first * reversals[0], second * reversals[1]
    shop.join(kind, "Mesh", "Small", "Large", *frames, Distance=radii[0], Distance2=radii[1])
    return shop, first


@pytest.mark.parametrize("reversals", REVERSALS)
@pytest.mark.parametrize("radii", [(10, 30), (-10, 30)])
@pytest.mark.parametrize("kind", ["Gears", "Belt"])
def test_wheels_turn_as_in_the_host(document, kind, radii, reversals):
    shop, frame = pair_of_wheels(document, kind, radii, reversals)
    mechanism = assert_host_agrees(shop, "Frame", "Small", frame)
    assert {name: abs(factor) for name, factor in mechanism.couplings[0].terms} == {"Input": 10, "Output": 30}


def test_bevel_gears_turn_as_in_the_host(document):
    shop, frame = pair_of_wheels(document, "Gears", (10, 30), second=at(10, 0, 30, axis=X))
    assert len(assert_host_agrees(shop, "Frame", "Small", frame).joints) == 2


def test_gears_reach_their_hinges_through_fixed_joints(document):
    shop = Workshop(document)
    shop.parts("Frame", "Bearing", "Shaft", "Small", "Large")
    shop.join("Fixed", "Bolt", "Bearing", "Frame", shop.anywhere())
    shop.join("Revolute", "Input", "Bearing", "Shaft", at(z=-20))
    shop.join("Fixed", "Key", "Small", "Shaft", shop.anywhere())
    shop.join("Revolute", "Output", "Frame", "Large", at(40))
    shop.join("Gears", "Mesh", "Small", "Large", at(), at(40), Distance=10, Distance2=30)
    assert dict(assert_host_agrees(shop, "Bearing", "Shaft", at()).couplings[0].terms) == {"Input": 10, "Output": 30}


def test_a_planetary_train_has_willis_ratio(document):
    shop = Workshop(document)
    shop.parts("Ring", "Sun", "Carrier", "Planet")
    shop.join("Revolute", "Input", "Ring", "Sun", at())
    shop.join("Revolute", "Output", "Ring", "Carrier", at(z=5))
    shop.join("Revolute", "Pin", "Carrier", "Planet", at(35))
    shop.join("Gears", "Inner", "Sun", "Planet", at(), at(35), Distance=20, Distance2=15)
    shop.join("Belt", "Outer", "Ring", "Planet", at(), at(35), Distance=50, Distance2=15)
    mechanism = assert_host_agrees(shop, "Ring", "Sun", at())
    assert dict(mechanism.couplings[0].terms) == {"Input": 20, "Output": -20, "Pin": 15}
    assert math.degrees(shop.read().mechanism.coordinate("Output").value) == pytest.approx(25 * 20 / (20 + 50))


def test_wheels_whose_distance_varies_get_a_gauge(document):
    shop = Workshop(document)
    shop.parts("Frame", "Arm", "Wheel")
    shop.join("Revolute", "Input", "Frame", "Arm", at(10, 20))
    shop.join("Revolute", "Axle", "Arm", "Wheel", at(60, 0, 4))
    shop.join("Belt", "Mesh", "Frame", "Wheel", at(), at(60, 0, 4), Distance=10, Distance2=25)
    assert assert_host_agrees(shop, "Frame", "Arm", at(10, 20)).joint("Mesh").freedoms == 6


def test_a_geared_five_bar_needs_no_gauge(document):
    shop = Workshop(document)
    shop.parts("Frame", "Left", "Rod", "Rod2", "Right")
    for name, first, second, frame in [
        ("Input", "Frame", "Left", at()),
        ("B", "Left", "Rod", at(-5, 20)),
        ("C", "Rod", "Rod2", at(25, 80)),
        ("D", "Rod2", "Right", at(55, 20)),
        ("E", "Frame", "Right", at(50)),
    ]:
        shop.join("Revolute", name, first, second, frame)
    shop.join("Gears", "Mesh", "Left", "Right", at(), at(50), Distance=20, Distance2=30)
    assert dict(assert_host_agrees(shop, "Frame", "Left", at()).couplings[0].terms) == {"Input": 20, "E": 30}


def rack_and_pinion(document, radius, pinion=None, slider=True, rack_first=True):
    """The host is right only if the pinion's X lies along the rack when it solves, as here."""
    shop = Workshop(document)
    shop.parts("Frame", "Pinion", "Rack")
    rack = at(0, -radius, axis=X)
    shop.join("Revolute", "Input", "Frame", "Pinion", at())
    if slider:
        shop.join("Slider", "Guide", "Frame", "Rack", rack)
    sides = [("Rack", rack), ("Pinion", pinion or at())][:: 1 if rack_first else -1]
    shop.join("RackPinion", "Mesh", *(path for path, _ in sides), *(frame for _, frame in sides), Distance=radius)
    document.Mesh.Detach1 = document.Mesh.Detach2 = True
    return shop


@pytest.mark.parametrize("rack_first", [True, False])
@pytest.mark.parametrize("pinion", [at(), FLIP])
@pytest.mark.parametrize("radius", [12, -12])
def test_a_rack_moves_as_in_the_host(document, radius, pinion, rack_first):
    assert_host_agrees(rack_and_pinion(document, radius, pinion, rack_first=rack_first), "Frame", "Pinion", at())


@pytest.mark.parametrize("radius", [1.3, 1.4, -1.4])
@pytest.mark.parametrize("phase", [0, 90, 155])
def test_a_rack_travels_radius_times_angle(document, radius, phase):
    mechanism = rack_and_pinion(document, radius, at(angle=phase)).read().mechanism
    motion = move(mechanism, [Ramp("Input", travel=3 * math.tau)], frames=2)
    assert np.diff(motion.joint("Guide").position) == pytest.approx(radius * 3 * math.tau)


def test_a_pinion_on_a_swinging_arm_gets_a_gauge(document):
    shop = Workshop(document)
    shop.parts("Frame", "Arm", "Rack")
    shop.join("Revolute", "Input", "Frame", "Arm", at(5, 30))
    shop.join("Slider", "Guide", "Frame", "Rack", at(0, -10, axis=X))
    shop.join("RackPinion", "Mesh", "Rack", "Arm", at(0, -10, axis=X), at(), Distance=10)
    assert assert_host_agrees(shop, "Frame", "Arm", at(5, 30)).joint("Mesh").freedoms == 6


def vice(document, lead=2, slider=True, reversals=REVERSALS[0]):
    shop = Workshop(document)
    shop.parts("Frame", "Spindle", "Jaw")
    jaw, spindle = at(0, 30, axis=Y) * reversals[0], at(axis=Y) * reversals[1]
    shop.join("Revolute", "Input", "Frame", "Spindle", at(axis=Y))
    if slider:
        shop.join("Slider", "Guide", "Frame", "Jaw", at(0, 30, axis=Y), jaw)
    shop.join("Screw", "Mesh", "Jaw", "Spindle", jaw, spindle, Distance=lead)
    return shop


@pytest.mark.parametrize("reversals", REVERSALS)
@pytest.mark.parametrize("lead", [8, -8])
def test_a_screw_moves_as_in_the_host(document, lead, reversals):
    assert_host_agrees(vice(document, lead, reversals=reversals), "Frame", "Spindle", at(axis=Y))


def test_five_turns_of_a_right_handed_screw_draw_the_jaw_in_by_five_leads(document):
    motion = move(vice(document).read().mechanism, [Ramp("Input", travel=5 * math.tau)], frames=2)
    assert np.diff(motion.joint("Guide").position) == pytest.approx(-10)


def wheel_without_bearing(document):
    shop, _ = pair_of_wheels(document, "Gears", (10, 30))
    document.removeObject("Output")
    return shop


def fixed_pair(document):
    shop, _ = pair_of_wheels(document, "Gears", (10, 30))
    shop.join("Fixed", "Weld", "Small", "Large", at())
    return shop


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda document: pair_of_wheels(document, "Gears", (0, 0))[0], "radius of zero"),
        (lambda document: pair_of_wheels(document, "Belt", (5, 0))[0], "radius of zero"),
        (lambda document: pair_of_wheels(document, "Gears", (5, 5), second=at(z=9))[0], "lies on the axis"),
        (lambda document: rack_and_pinion(document, 0), "pitch radius is zero"),
        (lambda document: rack_and_pinion(document, 5, slider=False), "Add a Slider"),
        (lambda document: vice(document, lead=0), "pitch is zero"),
        (lambda document: vice(document, slider=False), "Add a Slider"),
        (wheel_without_bearing, "No other joint ties 'Large' to the rest"),
        (fixed_pair, "fixed to each other"),
    ],
)
def test_a_coupling_that_cannot_act_is_named_with_what_is_missing(document, make, words):
    mechanism = make(document).read().mechanism
    assert words in problems_of(mechanism)["Mesh"]
    assert not mechanism.couplings


def test_a_pose_that_is_not_solved_yet_gives_the_same_terms(document):
    shop, _ = pair_of_wheels(document, "Gears", (10, 30))
    terms = shop.read().mechanism.couplings[0].terms
    for part in (document.Small, document.Large):
        part.Placement = shop.anywhere(reach=3, angle=10) * part.Placement
    assert shop.read().mechanism.couplings[0].terms == terms
