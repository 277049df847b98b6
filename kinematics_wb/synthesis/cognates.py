"""Roberts's theorem: two more four-bars trace the same coupler curve (Roberts 1875)."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .four_bar import FourBar
from .generators import Generator

_STEPS = 720


def cognates(generator: Generator) -> list[Generator]:
    """Return the two cognates of a path's four-bar; none if its tracer lies on a pin.

    The input of the first turns as the original's does, so it keeps the timing. The second is driven from
    whichever of its links goes through the points without turning back, if one does.
    """
    bar, tracer, angles = generator.linkage, generator.tracer, generator.angles
    ratio = (tracer - bar.input_pin) / (bar.output_pin - bar.input_pin)
    if min(abs(ratio), abs(1 - ratio)) < 1e-6:
        return []
    way = np.concatenate([angles, np.linspace(angles[0], angles[-1], _STEPS)])
    order = np.argsort(np.abs(way - angles[0]), kind="stable")
    a, b, c, d = bar.at(way[order]).pivots.T
    point, third = b + ratio * (c - b), a + ratio * (d - a)
    timed = FourBar(third, third + (1 - ratio) * (b - a), d + point - c, d)
    other = FourBar(a, a + point - b, third + ratio * (c - d), third)
    targets = np.argsort(order)[: len(angles)]
    drives = [_driven(each, generator, targets) for each in (other, FourBar(*other.pivots.T[::-1]))]
    return [
        _driven(timed, generator, targets),
        min(drives, key=lambda each: (each.defect != "none", -each.transmission_angle)),
    ]


def _driven(way: FourBar, original: Generator, targets: np.ndarray) -> Generator:
    """Return the cognate whose poses along the path are `way`, and which meets the points at the indices `targets`."""
    angles, side = np.unwrap(way.input_angle), way.side
    defect = "branch" if side.min() < 0 < side.max() else "none"
    sense = original.sense if np.allclose(angles[targets] - angles[0], original.angles - original.angles[0]) else 1
    turns = original.keeps_turning and bool(way[0].is_crank)
    return replace(original, linkage=way[0], angles=angles[targets], sense=sense, defect=defect, keeps_turning=turns)
