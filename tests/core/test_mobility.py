"""Finite and instantaneous freedoms."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given

from kinematics_wb import Ramp, mobility, move
from kinematics_wb.examples import load_example
from kinematics_wb.model.contacts import PointOnSphere
from kinematics_wb.model.joints import Fixed, Prismatic
from kinematics_wb.model.mechanism import Mechanism
from tests.core.linkages import Z, four_bar, hinge, random_spatial_loop, random_transform, rssr, seeds, transformed


def with_more(mechanism, *joints):
    return replace(mechanism, joints=mechanism.joints + joints)


def truss(base, apex):
    return hinge("X", base, "left", 0), hinge("Y", "left", "right", apex), hinge("Z", "right", base, 100)


def sarrus():
    sides = [
        replace(hinge(f"{side}{number}", *bodies, 0), point=point, axis=axis)
        for side, axis, out in (("x", (1, 0, 0), np.array([0, 1, 0])), ("y", (0, 1, 0), np.array([1, 0, 0])))
        for number, (bodies, point) in enumerate(
            [
                (("frame", f"{side} low"), 40 * out),
                ((f"{side} low", f"{side} high"), 70 * out + (0, 0, 30)),
                ((f"{side} high", "deck"), 40 * out + (0, 0, 60)),
            ]
        )
    ]
    return Mechanism(ground="frame", joints=sides)


def bundle():
    welds = [Fixed(name=f"weld{n}", bodies=(f"part{n}", f"part{n + 1}"), point=(n, 0, 0)) for n in range(4)]
    return Mechanism(ground="frame", joints=[hinge("A", "frame", "part2", 0), *welds])


def wedge():
    axes, bodies = [(1, 0, 0), (1, 1, 0), (0, 1, 0)], ["frame", "wedge", "follower", "frame"]
    slides = [Prismatic(name=f"S{n}", bodies=bodies[n : n + 2], point=Z, axis=axes[n]) for n in range(3)]
    return Mechanism(ground="frame", joints=slides)


TETHER = PointOnSphere(name="T", bodies=("frame", "ball"), anchor=(0, 0, 0), point=(9, 0, 0))
CASES = {
    "four-bar": (four_bar(), 1, 1, -2),
    "flat parallelogram": (four_bar(100, 40, 100, 40, angle=180), 1, 2, -2),
    "triangle": (Mechanism(ground="frame", joints=truss("frame", 60 + 10j)), 0, 0, -3),
    "shaky triangle": (Mechanism(ground="frame", joints=truss("frame", 60)), 0, 1, -3),
    "shaky triangle on a coupler": (with_more(four_bar(), *truss("coupler", 60)), 1, 2, -5),
    "idle rod": (rssr(), 2, 2, 2),
    "Sarrus": (sarrus(), 1, 1, 0),
    "Bennett": (load_example("bennett"), 1, 1, -2),
    "five parts on one hinge": (bundle(), 1, 1, 1),
    "wedge": (wedge(), 1, 1, -3),
    "tether": (Mechanism(ground="frame", joints=[TETHER]), 5, 5, 5),
    "loose part": (replace(four_bar(), bodies=("washer",)), 1, 1, -2),
    "no joints": (Mechanism(ground="frame", joints=[]), 0, 0, 0),
}


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("scale", [1e-3, 1, 1e4])
def test_freedoms_are_those_that_theory_gives(name, scale):
    mechanism, *expected = CASES[name]
    found = mobility(transformed(mechanism, random_transform(np.random.default_rng(0), 500 * scale), scale))
    assert [found.finite, found.instantaneous, found.gruebler] == expected


@given(seeds)
def test_a_general_loop_of_hinges_has_six_fewer_freedoms_than_joints(seed):
    count = 5 + seed % 5
    assert mobility(random_spatial_loop(np.random.default_rng(seed), count)).finite == max(count - 6, 0)


def test_the_joints_of_a_shaky_triangle_are_locked_but_a_rocker_that_pauses_is_not():
    assert mobility(CASES["shaky triangle on a coupler"][0]).locked_joints == ("X", "Y", "Z")
    assert mobility(four_bar(80, 30, 70, 60, angle=np.degrees(np.arccos(0.8)))).locked_joints == ()


@pytest.mark.parametrize("name", ["bennett", "jansen-leg", "spherical-four-bar"])
def test_geometry_rounded_to_six_digits_still_moves(name):
    exact = transformed(load_example(name), random_transform(np.random.default_rng(2), 50))
    joints = [replace(joint, point=np.round(joint.point, 4), axis=np.round(joint.axis, 6)) for joint in exact.joints]
    rounded = replace(exact, joints=joints)
    assert mobility(rounded).finite == 1
    assert move(rounded, [Ramp(joints[0].name, travel=6.3)]).complete
