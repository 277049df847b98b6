"""Mechanisms for tests, and closed forms to hold the solver against."""

import cmath
import math
from dataclasses import replace

import numpy as np
from hypothesis import strategies as st

from kinematics_wb.geometry.transforms import move_point, transform_from_placement
from kinematics_wb.model.joints import Prismatic, Revolute, Spherical
from kinematics_wb.model.mechanism import Mechanism, Point

Z = (0, 0, 1)
seeds = st.integers(0, 2**32 - 1)


def in_space(point):
    return (point.real, point.imag, 0)


def hinge(name, first, second, point, **keys):
    """A revolute joint along Z at a complex `point`."""
    return Revolute(name=name, bodies=(first, second), point=in_space(complex(point)), axis=Z, **keys)


def apex(left, right, to_left, to_right, side=1):
    """The point at two distances from two complex points, to the left of the line between them for `side` 1."""
    span = np.abs(right - left)
    along = (to_left**2 - to_right**2 + span**2) / (2 * span)
    return left + (along + side * 1j * np.sqrt(np.maximum(to_left**2 - along**2, 0))) * (right - left) / span


def four_bar(ground=100, crank=30, coupler=100, rocker=70, angle=90, side=1):
    """Joints A (at the origin, reading the crank's `angle`, in degrees), B, C and D, with a coupler point P."""
    pin = cmath.rect(crank, math.radians(angle))
    knee = apex(pin, ground, coupler, rocker, side)
    joints = (
        hinge("A", "frame", "crank", 0, values=[math.radians(angle)]),
        hinge("B", "crank", "coupler", pin),
        hinge("C", "coupler", "rocker", knee),
        hinge("D", "frame", "rocker", ground),
    )
    tracer = Point("P", "coupler", in_space(pin + (knee - pin) * (0.5 + 0.4j)))
    return Mechanism(ground="frame", joints=joints, points=(tracer, Point("knee", "rocker", in_space(knee))))


def slider_crank(crank=30, rod=100, angle=60, offset=0, limits=()):
    """Joints A, B, C and the slider S, which reads its pin's x."""
    pin = cmath.rect(crank, math.radians(angle))
    end = pin.real + math.sqrt(rod**2 - (pin.imag - offset) ** 2) + offset * 1j
    slide = {"point": in_space(end), "axis": (1, 0, 0), "values": [end.real], "limits": limits}
    joints = (
        hinge("A", "frame", "crank", 0, values=[math.radians(angle)]),
        hinge("B", "crank", "rod", pin),
        hinge("C", "rod", "piston", end),
        Prismatic(name="S", bodies=("frame", "piston"), **slide),
    )
    return Mechanism(ground="frame", joints=joints)


def five_bar():
    joints = (
        hinge("A", "frame", "left", 0),
        hinge("B", "left", "left arm", 40j),
        hinge("C", "left arm", "right arm", 45 + 110j),
        hinge("D", "right arm", "right", 100 + 40j),
        hinge("E", "frame", "right", 100),
    )
    return Mechanism(ground="frame", joints=joints, points=(Point("P", "left arm", (45, 110, 0)),))


def rssr():
    joints = (
        Revolute(name="A", bodies=("frame", "crank"), point=(0, 0, 0), axis=Z),
        Spherical(name="B", bodies=("crank", "rod"), point=(20, 0, 0)),
        Spherical(name="C", bodies=("rod", "rocker"), point=(90, 20, 70)),
        Revolute(name="D", bodies=("frame", "rocker"), point=(90, 20, 10), axis=(0, 1, 0)),
    )
    return Mechanism(ground="frame", joints=joints, points=(Point("P", "rod", (50, 30, 20)),))


def random_lengths(random):
    """Ground, crank, coupler and rocker of a crank-rocker that stays clear of its change points."""
    while True:
        crank, others = random.uniform(10, 40), random.uniform(45, 120, 3)
        if crank + 2 * others.max() < others.sum() - 2:
            return others[0], crank, others[1], others[2]


def random_four_bar(random):
    return four_bar(*random_lengths(random), angle=random.uniform(-180, 180), side=random.choice([-1, 1]))


def random_six_bar(random):
    """A random crank-rocker whose coupler point swings a second rocker. It may meet dead points."""
    first = random_four_bar(random)
    tracer, pivot = complex(*first.point("P").point[:2]), complex(*random.uniform(-150, 150, 2))
    knee = apex(tracer, pivot, *(abs(pivot - tracer) * random.uniform(0.6, 1.2, 2)))
    more = (hinge("E", "coupler", "link", tracer), hinge("F", "link", "arm", knee), hinge("G", "frame", "arm", pivot))
    return replace(first, joints=first.joints + more)


def random_spatial_loop(random, count=7):
    """A loop of revolute joints A, B, C… on random axes: one freedom for seven of them."""
    bodies = ["frame", *(f"link{number}" for number in range(1, count)), "frame"]
    joints = [
        Revolute(
            name=chr(65 + n), bodies=bodies[n : n + 2], point=random.uniform(-50, 50, 3), axis=random.normal(size=3)
        )
        for n in range(count)
    ]
    return Mechanism(ground="frame", joints=joints, points=(Point("P", "link3", random.uniform(-50, 50, 3)),))


def random_transform(random, reach=500):
    return transform_from_placement([*random.uniform(-reach, reach, 3), *random.normal(size=4)])


def transformed(mechanism, transform, scale=1.0):
    """The same mechanism, scaled about the origin and then displaced."""

    def scaled(joint):
        factors = [1 if coordinate.is_angle else scale for coordinate in joint.coordinates]
        changes = {key: np.multiply(getattr(joint, key), scale) for key in joint.points}
        changes["values"] = [each.value * factor for each, factor in zip(joint.coordinates, factors, strict=True)]
        changes["limits"] = [
            np.multiply(c.limits, factor) for c, factor in zip(joint.coordinates, factors, strict=True)
        ]
        return replace(joint, **changes)

    joints = [scaled(joint).moved(transform, transform) for joint in mechanism.joints]
    points = [replace(each, point=move_point(transform, np.multiply(each.point, scale))) for each in mechanism.points]
    return replace(mechanism, joints=joints, points=points)


def with_joint(mechanism, name, **changes):
    """The same mechanism, with other fields in one joint."""
    return replace(mechanism, joints=[replace(j, **changes) if j.name == name else j for j in mechanism.joints])


def widest_hinge_gap(motion):
    """How far any revolute or spherical joint opens, measured from the bodies' displacements alone."""
    mechanism, gaps = motion.mechanism, [0.0]
    for joint in mechanism.joints:
        first, second = (motion.displacements[:, mechanism.body_index(body)] for body in joint.bodies)
        if joint.type in ("revolute", "spherical"):
            for point in (joint.point, np.add(joint.point, mechanism.size * np.array(getattr(joint, "axis", 0)))):
                gaps.append(np.linalg.norm(move_point(first, point) - move_point(second, point), axis=1).max())
    return max(gaps)
