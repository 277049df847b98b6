"""Links sized by the poses in which crank and coupler are in line: lock positions, and the ends of a quick return."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

import numpy as np

from ..messages import InputError, tr
from .four_bar import FourBar, apex
from .generators import LEAST_TRANSMISSION, Generator
from .slider_crank import SliderCrank

_SAMPLES = 240


@dataclass(frozen=True)
class LockTask:
    """An output link that is locked at one or two `output_angles` from the ground line.

    Two angles decide both other links. With one, give the `input_length` or the `coupler_length`.
    """

    output_angles: tuple[float, ...]
    output_length: float
    ground_length: float = 100.0
    input_length: float | None = None
    coupler_length: float | None = None

    def __post_init__(self) -> None:
        check_lengths(self.output_length, self.ground_length, self.input_length, self.coupler_length)
        known = sum(length is not None for length in (self.input_length, self.coupler_length))
        if (len(self.output_angles), known) not in ((2, 0), (1, 1)):
            raise InputError(tr("Give two lock angles, or one with the length of either the input or the coupler."))
        sines = [math.sin(angle) for angle in self.output_angles]
        if not (min(sines) > LEAST_TRANSMISSION or max(sines) < -LEAST_TRANSMISSION):
            raise InputError(
                tr("The output cannot swing onto or across the ground line. Keep the lock angles on one side.")
            )
        if not known and abs(math.remainder(self.output_angles[1] - self.output_angles[0], math.tau)) < 1e-6:
            raise InputError(tr("Both lock angles are the same. Give two that differ."))


@dataclass(frozen=True)
class QuickReturnTask:
    """A rocker's `swing` or a slider's `stroke`, of which one way takes `time_ratio` times as long as the other.

    Either length sets a rocker's scale; both together also fix where the crank's pivot lies.
    """

    time_ratio: float
    swing: float | None = None
    stroke: float | None = None
    output_length: float | None = None
    ground_length: float | None = None

    def __post_init__(self) -> None:
        check_lengths(self.stroke, self.output_length, self.ground_length)
        if not self.time_ratio >= 1:
            raise InputError(tr("The time ratio is the slow stroke's time over the quick one's. Give 1 or more."))
        if (self.swing is None) == (self.stroke is None) or (
            self.stroke and (self.output_length or self.ground_length)
        ):
            raise InputError(tr("Give a rocker's swing, with its lengths if you like, or only a slider's stroke."))
        if self.swing is not None and not 0 < self.swing < math.pi:
            raise InputError(tr("A rocker swings by more than 0° and less than 180°. Give such a swing."))


def check_lengths(*lengths: float | None) -> None:
    if any(length is not None and not 0 < length < math.inf for length in lengths):
        raise InputError(tr("A link of no length cannot move. Give lengths above zero."))


def size_for_locks(task: LockTask) -> list[Generator]:
    """Return the four-bars whose input and coupler are in line at each of the task's angles."""
    pins = [task.ground_length + cmath.rect(task.output_length, angle) for angle in task.output_angles]
    if len(pins) == 2:
        return [_between_locks(pins[0], pins[1], task.ground_length)]
    span = abs(pins[0])
    # The input's pin lies on the line to the output's, at one of these signed distances.
    reaches = [task.input_length, -task.input_length] if task.input_length else []
    reaches += [span - task.coupler_length, span + task.coupler_length] if task.coupler_length else []
    usable = (reach for reach in reaches if min(abs(reach), abs(span - reach)) > 1e-9 * span)
    bars = (FourBar(0j, reach * pins[0] / span, pins[0], complex(task.ground_length)) for reach in usable)
    return [Generator(bar, np.array([bar.input_angle]), np.zeros(1)) for bar in bars]


def size_for_quick_return(task: QuickReturnTask) -> list[Generator]:
    """Return linkages with the task's time ratio, which start at the far end of their slow stroke.

    The crank's pivot sees the chord between the output's ends under the angle 180° (Q - 1) / (Q + 1). That leaves
    one length to choose: the distance to the near end, which is the coupler less the crank.
    """
    lead = math.pi * (task.time_ratio - 1) / (task.time_ratio + 1)
    chord = task.stroke or 2 * math.sin((task.swing or 0) / 2)
    longest = min(chord / (2 * math.sin(lead / 2) + 1e-12), 3 * chord if task.stroke else 2 + chord)
    nears = np.linspace(0, longest, _SAMPLES)[1:-1]
    if task.stroke:
        found = [_slider_return(task.stroke, lead, near) for near in nears]
    elif task.output_length and task.ground_length:
        found = _of_ground_length(task, lead, np.geomspace(1e-4, 1e3, 20 * _SAMPLES))
    else:
        found = [_rocker_return(task, lead, near, side) for near in nears for side in (1, -1)]
    return [each for each in found if each and each.transmission_angle > LEAST_TRANSMISSION]


def time_ratio(generator: Generator) -> float:
    """Return how many times as long one stroke between a crank's two lock positions takes as the other."""
    turn = abs(generator.angles[1] - generator.angles[0])
    return float(max(turn, math.tau - turn) / min(turn, math.tau - turn))


def _between_locks(first: complex, second: complex, ground: float) -> Generator:
    """Stretched in one pose and folded in the other, the links are half the spans' sum and difference."""
    crank = (abs(first) - abs(second)) / 2
    start, end = (cmath.phase(crank * pin) for pin in (first, -second))
    bar = FourBar(0j, crank * first / abs(first), first, complex(ground))
    return _stroke(bar, start, end)


def _stroke(linkage: FourBar | SliderCrank, start: float, end: float) -> Generator:
    """Return the generator that turns from one lock to the other the longer way."""
    turn = (end - start) % math.tau
    sense = 1 if turn >= math.pi - 1e-12 else -1
    return Generator(
        linkage, np.array([start, start + turn - math.tau * (sense < 0)]), np.zeros(2), sense=sense, keeps_turning=True
    )


def _far(chord: float, lead: float, near: np.ndarray | float) -> np.ndarray:
    with np.errstate(invalid="ignore"):
        return near * math.cos(lead) + np.sqrt(chord**2 - (near * math.sin(lead)) ** 2)


def _crank_pivot(swing: float, lead: float, near: np.ndarray | float, side: int) -> np.ndarray:
    """Return the crank's pivot for a rocker of length 1 about the origin, which swings from the X axis."""
    end = cmath.exp(1j * swing)
    far = _far(abs(end - 1), lead, near)
    return apex(1 + 0j, end, np.where(far > near, far, np.nan), near, side)


def _rocker_return(task: QuickReturnTask, lead: float, near: float, side: int) -> Generator | None:
    pivot = complex(_crank_pivot(task.swing or 0, lead, near, side))
    ends = [(end - pivot) * abs(pivot) / -pivot for end in (1, cmath.exp(1j * (task.swing or 0)))]
    if not ends[0].imag * ends[1].imag > 0:
        return None
    scale = task.output_length or (task.ground_length or 100) / abs(pivot)
    far_end, near_end = (scale * complex(end.real, abs(end.imag)) for end in ends)
    return _between_locks(far_end, near_end, scale * abs(pivot))


def _of_ground_length(task: QuickReturnTask, lead: float, nears: np.ndarray) -> list[Generator | None]:
    from scipy.optimize import brentq

    def surplus(near: np.ndarray | float, side: int) -> np.ndarray:
        return np.abs(_crank_pivot(task.swing or 0, lead, near, side)) * (task.output_length or 0) - (
            task.ground_length or 0
        )

    return [
        _rocker_return(task, lead, brentq(surplus, *nears[index : index + 2], args=(side,), xtol=1e-15), side)
        for side in (1, -1)
        for index in np.flatnonzero(surplus(nears[:-1], side) * surplus(nears[1:], side) <= 0)
    ]


def _slider_return(stroke: float, lead: float, near: float) -> Generator | None:
    far = float(_far(stroke, lead, near))
    along = (far**2 - near**2 + stroke**2) / (2 * stroke)
    if not along > stroke:
        return None
    end = complex(along, -far * near * math.sin(lead) / stroke)
    linkage = SliderCrank((far - near) / 2, (far + near) / 2, end.imag, 1, cmath.phase(end))
    return _stroke(linkage, cmath.phase(end), cmath.phase(stroke - end))
