"""Four-bars exactly through three points, from both fixed pivots and the crank's length."""

from __future__ import annotations

from itertools import product

import numpy as np

from .four_bar import FourBar, apex
from .generators import Generator
from .path_model import PathModel
from .path_task import PathTask

_DISTANCES = 60


def through_three_points(task: PathTask) -> list[Generator]:
    """Return the four-bars without a defect that meet the task's demands.

    The tracer's distance from the crank's pin places that pin at each point, on either of two sides, and so gives
    three poses of the coupler. Seen from the coupler, the output's pivot then has three places, and the output's
    pin is the centre of the circle through them. Unless the distance is given, its whole range is tried.
    """
    pivot, far, crank, points = task.input_pivot, task.output_pivot, task.crank_length, task.points
    assert pivot is not None and far is not None and crank is not None
    reach = np.abs(points - pivot)
    distances = np.linspace(np.abs(reach - crank).max(), reach.min() + crank, _DISTANCES + 2)[1:-1]
    if task.tracer_distance is not None:
        distances = np.array([task.tracer_distance])
    sides = np.array(list(product((1, -1), repeat=3)))
    with np.errstate(all="ignore"):
        pins = apex(pivot, points, crank, distances[:, None, None], sides).reshape(-1, 3)
        turns = (points - pins) / (points - pins)[:, :1]
        output_pins = pins + turns * (_circle_centre(pins[:, :1] + (far - pins) / turns) - pins[:, 0])[:, None]
    is_real = np.isfinite(output_pins).all(axis=1)
    bars = FourBar(pivot, pins[is_real], output_pins[is_real], far)
    travel, model = bars.travel(), PathModel(task)
    found = []
    for index in np.flatnonzero(travel.defect == "none"):
        bar, angles = bars[index, 0], travel.angles[index]
        misses = np.abs(bar.carry(points[0], bar.at(angles)) - points)
        sense = 1 if angles[-1] > angles[0] else -1
        if misses.max() < 1e-9 * task.size and _meets_demands(model, bar, angles, sense):
            found.append(Generator(bar, angles, misses, complex(points[0]), sense, keeps_turning=task.crank))
    return found


def _circle_centre(points: np.ndarray) -> np.ndarray:
    second, third = (points[:, 1:] - points[:, :1]).T
    return points[:, 0] + (abs(second) ** 2 * third - abs(third) ** 2 * second) / (2j * (second.conj() * third).imag)


def _meets_demands(model: PathModel, bar: FourBar, angles: np.ndarray, sense: int) -> bool:
    tracer = (model.task.points[0] - bar.input_pin) * bar.lengths[1] / (bar.output_pin - bar.input_pin)
    sizes = np.array([*bar.lengths, tracer.real, tracer.imag]) / model.size
    unknowns = np.concatenate([model.low[:3], sizes, angles])
    constraints = model.values(unknowns[None], np.array([[np.sign(bar.side), sense]]))[1]
    return bool((constraints <= 0).all() and np.allclose(unknowns, np.clip(unknowns, model.low, model.high)))
