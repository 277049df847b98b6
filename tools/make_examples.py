"""Writes the mechanism files in kinematics_wb/examples from their dimensions: python -m tools.make_examples"""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

import kinematics_wb.examples
from kinematics_wb.geometry.transforms import move_point, transform_from_twist
from kinematics_wb.geometry.vectors import unit
from kinematics_wb.synthesis.dyad_answer import find_dyads
from kinematics_wb.synthesis.four_bar import apex

Data = dict[str, Any]
X, Y, Z = np.eye(3)


def numbers(point: Any) -> list[float]:
    """Return a point, which is a complex number if it lies in the XY plane, without noise in its last digits."""
    values = (point.real, point.imag, 0) if np.ndim(point) == 0 else point
    return [int(value) if value == int(value) else value for value in np.round(values, 12).tolist()]


def hinge(name: str, first: str, second: str, point: Any, axis: Any = Z, **more: Any) -> Data:
    return {
        "name": name,
        "type": "revolute",
        "bodies": [first, second],
        "point": numbers(point),
        "axis": numbers(axis),
        **more,
    }


def named(name: str, body: str, point: Any) -> list[Data]:
    return [{"name": name, "body": body, "point": numbers(point)}]


def loop(names: Sequence[str], bodies: Sequence[str], points: Any, axes: Any) -> list[Data]:
    """Return the hinges of one loop; the last leads back to the first body."""
    return [hinge(*row) for row in zip(names, bodies, [*bodies[1:], bodies[0]], points, axes, strict=True)]


def screw(axis: np.ndarray, degrees: float, advance: float = 0.0) -> np.ndarray:
    return transform_from_twist([*axis * math.radians(degrees), *axis * advance])


def crank_rocker() -> Data:
    joints = [
        hinge("input", "frame", "crank", 0, value=90),
        hinge("crank pin", "crank", "coupler", 30j),
        hinge("rocker pin", "coupler", "rocker", 90 + 70j),
        hinge("output", "frame", "rocker", 100),
    ]
    return {
        "about": "A four-bar whose shortest link turns fully.",
        "joints": joints,
        "points": named("tracer", "coupler", 40 + 90j),
    }


def slider_crank() -> Data:
    pin = 40 * np.exp(1j * math.radians(60))
    wrist = complex(pin.real + math.sqrt(120**2 - (pin.imag + 15) ** 2), -15)
    joints = [
        hinge("input", "frame", "crank", 0, value=60),
        hinge("crank pin", "crank", "rod", pin),
        hinge("wrist pin", "rod", "slider", wrist),
        hinge("stroke", "frame", "slider", wrist, X, type="prismatic", value=round(wrist.real, 12)),
    ]
    about = "A crank of 40 mm and a rod of 120 mm; the slider runs 15 mm off centre."
    return {"about": about, "joints": joints, "points": named("tracer", "rod", (pin + wrist) / 2)}


def jansen_leg() -> Data:
    pivot, pin = -38 - 7.8j, 15j
    top, knee = apex(pin, pivot, 50, 41.5, 1), apex(pin, pivot, 61.9, 39.3, -1)
    rear = apex(top, pivot, 55.8, 40.1, 1)
    heel = apex(rear, knee, 39.4, 36.7, 1)
    joints = [
        hinge("input", "frame", "crank", 0, value=90),
        hinge("hip pivot", "frame", "hip", pivot),
        hinge("rocker pivot", "frame", "rocker", pivot),
        hinge("upper pin", "crank", "upper rod", pin),
        hinge("lower pin", "crank", "lower rod", pin),
        hinge("top", "upper rod", "hip", top),
        hinge("rocker knee", "lower rod", "rocker", knee),
        hinge("shin knee", "lower rod", "shin", knee),
        hinge("rear", "hip", "thigh", rear),
        hinge("heel", "thigh", "shin", heel),
    ]
    about = "One leg of Theo Jansen's Strandbeest, with his published lengths in millimetres."
    return {"about": about, "joints": joints, "points": named("foot", "shin", apex(heel, knee, 65.7, 49, 1))}


def spherical_four_bar() -> Data:
    axes = unit([(-0.6, -0.25, 0.75), (-0.6, 0.2, 0.75), (0.25, 0.5, 0.8), (0.55, -0.45, 0.7)])
    joints = loop(
        ["input", "crank pin", "rocker pin", "output"], ["frame", "crank", "coupler", "rocker"], 80 * axes, axes
    )
    tracer = 80 * unit((-0.3, 0.7, 0.65))
    return {
        "about": "A crank-rocker whose four axes meet at the origin.",
        "joints": joints,
        "points": named("tracer", "coupler", tracer),
    }


def bennett() -> Data:
    """Opposite links are alike, with length / sin(twist) the same for all (Bennett 1903)."""
    twists, first = (25, 130), math.radians(105)
    half_sum, half_difference = math.radians(sum(twists) / 2), math.radians((twists[1] - twists[0]) / 2)
    second = 2 * math.atan(math.sin(half_sum) / math.sin(half_difference) / math.tan(first / 2))
    frames = [np.eye(4)]
    for angle, twist in zip((first, second, -first), (*twists, twists[0]), strict=True):
        frames.append(frames[-1] @ screw(Z, math.degrees(angle)) @ screw(X, twist, 130 * math.sin(math.radians(twist))))
    points, axes = np.array(frames)[:, :3, 3], np.array(frames)[:, :3, 2]
    # It is seen best with both diagonals level.
    across, up = unit(points[2] - points[0]), unit(np.cross(points[2] - points[0], points[3] - points[1]))
    points, axes = np.array([points, axes]) @ np.transpose([across, np.cross(up, across), up])
    joints = loop(
        ["input", "crank pin", "follower pin", "output"], ["frame", "crank", "coupler", "follower"], points, axes
    )
    about = "Four skew hinges that move although Grübler's count is -2 (Bennett 1903)."
    return {"about": about, "joints": joints, "points": named("tracer", "coupler", (points[1] + points[2]) / 2)}


def prism_ring() -> Data:
    bodies = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII"]
    frame, joints, solids = np.eye(4), [], {}
    for index, body in enumerate(bodies):
        is_odd = index % 2 == 0
        frame = frame @ screw(Z, -45 if is_odd else 45, 1100)
        limits = [0, 180] if is_odd else [180, 360]
        joints.append(
            hinge(f"J{index + 1}", body, bodies[(index + 1) % 8], frame[:3, 3], frame[:3, 0], value=180, limits=limits)
        )
        frame = frame @ screw(X, 180)
    for index, body in enumerate(bodies):
        # In the cube, each prism lies between the hinges at its two ends: one on a leg, one on the hypotenuse.
        edges = [
            550 * np.array(joint["axis"]) / np.abs(joint["axis"]).max() for joint in (joints[index - 1], joints[index])
        ]
        solids[body] = [{"hull": [numbers(corner + height * Z) for height in (0, 1100) for corner in (0 * Z, *edges)]}]
    shapes = {
        "C": (180, 180, 180, 180),
        "MTRA": (180, 360, 180, 180),
        "MTRB": (180, 180, 180, 360),
        "MTTA": (0, 180, 180, 180),
        "MTTB": (180, 180, 0, 180),
        "TCA": (0, 360, 180, 360),
        "TCB": (180, 360, 0, 360),
        "TTA": (0, 360, 0, 180),
        "TTB": (0, 180, 0, 360),
        "VA": (0, 270, 0, 270),
        "VB": (90, 360, 90, 360),
    }
    routes = {"C": list(shapes)[1:], "VA": ["MTTA", "MTTB", "TTA", "TTB"], "VB": ["MTRA", "MTRB", "TCA", "TCB"]}
    return {
        "about": "Sebastián's sculpture Brancusi, after A. Hernández Delgadillo (UNAM, 2009).",
        "joints": joints,
        "poses": {name: {f"J{k + 1}": angle for k, angle in enumerate(angles * 2)} for name, angles in shapes.items()},
        "motions": [{"from": start, "to": end} for start, ends in routes.items() for end in ends],
        "solids": solids,
    }


def bricard_ring() -> Data:
    """Six equal links with a twist of 90°, closed with threefold symmetry: cos a + cos b + cos a cos b = 0."""
    first = 60.0
    second = math.degrees(math.acos(-math.cos(math.radians(first)) / (1 + math.cos(math.radians(first)))))
    frames = [np.eye(4)]
    for index in range(5):
        frames.append(frames[-1] @ screw(Z, (first, second)[index % 2]) @ screw(X, (90, -90)[index % 2], 80))
    points, axes = np.array(frames)[:, :3, 3], np.array(frames)[:, :3, 2]
    bodies = ["frame", *(f"link {number}" for number in range(1, 6))]
    joints = loop(["input", *(f"J{number}" for number in range(2, 7))], bodies, points, axes)
    about = "Six hinges that move although Grübler's count is 0 (Bricard 1927): the skeleton of a kaleidocycle."
    return {"about": about, "joints": joints, "points": named("tracer", "link 3", (points[2] + points[3]) / 2)}


def planetary_train() -> Data:
    sun, planet, ring = 24, 18, 60
    joints = [
        hinge("input", "ring", "sun", 0),
        hinge("output", "ring", "carrier", 0),
        hinge("sun bearing", "carrier", "sun", 0),
    ]
    couplings = []
    for number in (1, 2, 3):
        axle = f"axle {number}"
        joints.append(
            hinge(axle, "carrier", f"planet {number}", (sun + planet) * np.exp(1j * math.tau * (number - 1) / 3))
        )
        couplings.append({"joints": ["sun bearing", axle], "ratio": -sun / planet})
    couplings.append({"joints": ["output", "axle 1"], "ratio": -ring / planet})
    about = "A sun of 24 teeth, planets of 18 and a fixed ring of 60: the carrier turns once for 3.5 turns of the sun."
    return {
        "about": about,
        "joints": joints,
        "couplings": couplings,
        "points": named("tooth", "planet 1", sun + 2 * planet),
    }


def six_axis_arm() -> Data:
    rows = [
        ("waist", "column", (0, 0, 120), Z, 0, 170),
        ("shoulder", "upper arm", (0, 0, 400), Y, 20, 120),
        ("elbow", "forearm", (0, 0, 830), Y, 75, 150),
        ("twist", "wrist", (0, 0, 1060), Z, 0, 170),
        ("bend", "hand", (0, 0, 1260), Y, 45, 120),
        ("roll", "flange", (0, 0, 1400), Z, 0, 175),
    ]
    moved, parent, joints = np.eye(4), "base", []
    for name, body, point, axis, value, limit in rows:
        joints.append(
            hinge(
                name, parent, body, move_point(moved, point), moved[:3, :3] @ axis, value=value, limits=[-limit, limit]
            )
        )
        moved, parent = moved @ transform_from_twist(math.radians(value) * np.r_[axis, np.cross(point, axis)]), body
    poses = {"ready": [row[4] for row in rows], "upright": [0] * 6, "pick": [60, 55, 80, 0, 45, 60]}
    return {
        "about": "An industrial arm whose last three axes meet in one point.",
        "joints": joints,
        "points": named("tool", "flange", move_point(moved, (0, 0, 1520))),
        "poses": {name: {row[0]: value for row, value in zip(rows, pose, strict=True)} for name, pose in poses.items()},
        "motions": [{"from": "ready", "to": "pick"}, {"from": "ready", "to": "upright"}],
    }


def spare_wheel_carrier() -> Data:
    rows = [(0, 0, 0), (-155, -110, -9.8), (-490, -220, -11.2), (-695, -275, 3.6)]
    poses = [{"x": x, "y": y, "angle": angle} for x, y, angle in rows]
    dyads = [find_dyads({"poses": poses, "given": {"fixed_x": x}}).dyads[0] for x in (200, -200)]
    linkage = find_dyads({"poses": poses}).design.combined(dyads).linkages[0]
    inputs = np.degrees(linkage.inputs).round(9).tolist()
    bodies, names = ["van", "input link", "wheel", "output link"], ["input", "input pin", "output pin", "output"]
    joints = loop(names, bodies, linkage.bar.pivots.round(8), [Z] * 4)
    joints[0]["limits"] = sorted(inputs[::3])
    return {
        "about": "It swings a wheel down and out from under a van. The poses and the design are Alarcón's (1994).",
        "joints": joints,
        "points": named("hub", "wheel", 0),
        "poses": {
            name: {"input": value} for name, value in zip(("stowed", "dropped", "clear", "out"), inputs, strict=True)
        },
        "motions": [{"from": "stowed", "to": "out"}],
    }


def file_text(name: str) -> str:
    """Return an example's file, with one joint, point or pose on each line."""
    data = globals()[name.replace("-", "_")]()
    data = {"name": name, "about": data["about"], "ground": data["joints"][0]["bodies"][0]} | data

    def lines(value: Any) -> str:
        if isinstance(value, str):
            return json.dumps(value, ensure_ascii=False)
        if isinstance(value, list):
            return "[\n  " + ",\n  ".join(map(json.dumps, value)) + "]"
        return "{\n  " + ",\n  ".join(f'"{key}": {json.dumps(item)}' for key, item in value.items()) + "}"

    return "{" + ",\n ".join(f'"{key}": {lines(value)}' for key, value in data.items()) + "}\n"


if __name__ == "__main__":
    for example in kinematics_wb.examples.example_names():
        Path(kinematics_wb.examples.example_path(example)).write_text(file_text(example), encoding="utf-8")
