"""Between the radians inside and the degrees at the edges."""

from __future__ import annotations

import math

from .joints import Coordinate


def inner_unit(coordinate: Coordinate) -> float:
    """Return the size of the user's unit of `coordinate`: a degree in radians, or a millimetre."""
    return math.radians(1) if coordinate.is_angle else 1.0


def shown(coordinate: Coordinate, value: float) -> str:
    """Return a `value` of `coordinate` as people read it: `90°` or `12.5 mm`."""
    return with_unit(value, "rad" if coordinate.is_angle else "mm")


def edge_unit(unit: str) -> tuple[float, str]:
    """Return the size and the name of the user's unit for one of ours, such as `rad/s` or `mm`."""
    return (math.radians(1), unit.replace("rad", "°")) if unit.startswith("rad") else (1.0, unit)


def with_unit(value: float, unit: str) -> str:
    """Return a `value` in one of our units as people read it: `90°/s` or `12.5 mm`."""
    size, name = edge_unit(unit)
    return f"{round(value / size, 9) + 0.0:.6g}{' ' * name[:1].isalnum()}{name}"
