"""Between the radians inside and the degrees at the edges."""

from __future__ import annotations

import math

from .joints import Coordinate


def inner_unit(coordinate: Coordinate) -> float:
    """Return the size of the user's unit of `coordinate`: a degree in radians, or a millimetre."""
    return math.radians(1) if coordinate.is_angle else 1.0


def shown(coordinate: Coordinate, value: float) -> str:
    """Return a `value` of `coordinate` as people read it: `90°` or `12.5 mm`."""
    number = round(value / inner_unit(coordinate), 9) + 0.0
    return f"{number:.6g}°" if coordinate.is_angle else f"{number:.6g} mm"
