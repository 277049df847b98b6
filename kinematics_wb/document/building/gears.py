"""Toothed wheels and racks with a pressure angle of 20°. Points of the XY plane are complex numbers."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from typing import Any

import Part

from .native import vector
from .solids import arc, extruded, prism

_PRESSURE_ANGLE = math.radians(20)
_BACKLASH = 0.06
"""In modules, on each flank. It also covers the difference between an involute and the arc that stands for it."""
_MOST_TEETH = 160


def common_module(radii: Sequence[float]) -> float:
    """Return a module that gives each pitch radius a whole number of teeth, or comes nearest to that."""
    smallest, largest = min(radii), max(radii)
    counts = [count for count in range(18, 41) if count * largest / smallest <= _MOST_TEETH]
    modules = [2 * smallest / count for count in counts] or [2 * largest / _MOST_TEETH]
    return min(modules, key=lambda module: round(max(abs(math.remainder(2 * r / module, 1)) for r in radii), 3))


def tooth_count(radius: float, module: float) -> int:
    return max(round(2 * radius / module), 6)


def gear(
    centre: complex, radius: float, module: float, phase: float, low: float, high: float, *, is_gap: bool = False
) -> Any:
    """Return a spur gear with a tooth at the angle `phase`; or, if `is_gap`, the space inside an internal gear."""
    count = tooth_count(radius, module)
    module = 2 * radius / count
    base = radius * math.cos(_PRESSURE_ANGLE)
    root, tip = (
        (radius - 0.7 * module, radius + 1.25 * module) if is_gap else (radius - 1.25 * module, radius + 0.9 * module)
    )
    thickness = math.pi / 2 / count + (1 if is_gap else -1) * _BACKLASH * module / radius

    def flank(at: float) -> complex:
        lean = math.acos(min(base / at, 1))
        return cmath.rect(at, -(thickness + _involute(_PRESSURE_ANGLE) - _involute(lean)))

    foot = max(root, base)
    rising = [flank(foot), flank(radius), flank(tip)]
    edges = []
    for tooth in range(count):
        turn, following = (cmath.exp(1j * (phase + math.tau * index / count)) for index in (tooth, tooth + 1))
        up = [centre + turn * point for point in rising]
        down = [centre + turn * point.conjugate() for point in rising[::-1]]
        floor = [centre + turn * flank(root).conjugate(), centre + following * flank(root)] * (
            foot - root > 1e-3 * module
        )
        corners = [down[-1], *floor, centre + following * rising[0]]
        edges += [arc(*up), Part.makeLine(vector(up[-1]), vector(down[0])), arc(*down)]
        edges += Part.makePolygon([vector(corner) for corner in corners]).Edges
    return extruded(edges, low, high)


def rack(tooth: complex, towards: complex, span: tuple[float, float], module: float, low: float, high: float) -> Any:
    """Return a rack with a tooth at `tooth` on its pitch line, pointing along the unit `towards`.

    It covers `span`, which is measured from that tooth, a quarter turn clockwise from `towards`.
    """
    pitch, slope = math.pi * module, math.tan(_PRESSURE_ANGLE)
    profile = [(height * module, pitch / 4 - (_BACKLASH + slope * height) * module) for height in (-1.25, 0.9)]
    one = [complex(-half, height) for height, half in profile] + [
        complex(half, height) for height, half in profile[::-1]
    ]
    teeth = [
        index * pitch + point
        for index in range(math.floor(span[0] / pitch), math.ceil(span[1] / pitch) + 1)
        for point in one
    ]
    outline = [*teeth, *(complex(end.real, -4 * module) for end in (teeth[-1], teeth[0]))]
    return prism([tooth - 1j * towards * point for point in outline[::-1]], low, high)


def _involute(angle: float) -> float:
    return math.tan(angle) - angle
