"""A linkage that generates a path or a function, and how well it does so."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..analysis.drives import Ramp
from ..analysis.study import Step
from ..model.mechanism import Mechanism
from .four_bar import FourBar
from .slider_crank import SliderCrank
from .travel import cosine_range

LEAST_TRANSMISSION = 1e-3
"""In radians. Linkages keep this clear of dead points and change points, so that each has one way to move."""
OUTSIZE = 10.0
"""A link that is this many times as long as its task is out of proportion."""
_ALIKE = 0.08
_SECONDS = 3.0


@dataclass(frozen=True, eq=False)
class Generator:
    """A `linkage` at its first target, and the `angles` (n,) of its input from the ground line at each target.

    `misses` (n,) is how far it is off at each: in millimetres, or in radians for an output that turns. `sense` is -1
    if the input counts clockwise. `zeros` are what was added to the task's inputs and outputs. `defect` is `branch`
    for a cognate that neither of its links can drive along the whole path.
    """

    linkage: Any
    angles: np.ndarray
    misses: np.ndarray
    tracer: complex | None = None
    sense: int = 1
    zeros: tuple[float, float] = (0.0, 0.0)
    defect: str = "none"
    keeps_turning: bool = False
    """Whether the input is meant to turn fully, so that the whole turn counts."""

    def __post_init__(self) -> None:
        self.__dict__.update(angles=np.asarray(self.angles, dtype=float), misses=np.asarray(self.misses, dtype=float))

    @property
    def has_slider(self) -> bool:
        return isinstance(self.linkage, SliderCrank)

    @property
    def error(self) -> float:
        """The sum of the squares of the misses."""
        return float(self.misses @ self.misses)

    @property
    def longest(self) -> float:
        """The length of the longest link that moves."""
        return float(np.abs(np.diff(self.linkage.pivots)).max())

    @property
    def inputs(self) -> np.ndarray:
        """The value of the joint `input` of `mechanism` at each target."""
        return self.sense * self.angles

    @cached_property
    def transmission_angle(self) -> float:
        """The least acute angle between coupler and output: from the first target to the last, or in a whole turn."""
        k, h = self.linkage.transmission
        angles = np.array([0, math.tau]) if self.keeps_turning else self.angles - np.pi / 2 * self.has_slider
        return float(np.arccos(min(np.abs(k + h * cosine_range(angles.min(), angles.max())).max(), 1)))

    @property
    def mechanism(self) -> Mechanism:
        """The linkage in the XY plane, with the joints `input` and `output`, and for a path the point `tracer`."""
        mechanism = self.linkage.mechanism() if self.has_slider else self.linkage.mechanism(self.tracer)
        drive = replace(mechanism.joints[0], axis=(0, 0, self.sense), values=(float(self.inputs[0]),))
        return replace(mechanism, joints=(drive, *mechanism.joints[1:]))

    def step(self, joint: str = "input", shift: float = 0.0) -> Step:
        """Return the motion to show: a crank's turn, or else the way through the targets; with only one, the range.

        `shift` is added to the values of the input, which is called `joint`.
        """
        first, ahead = float(self.inputs[0]) + shift, (self.inputs - self.inputs[0]).tolist()
        if self.linkage.is_crank:
            ramp = Ramp(joint, first, first + math.copysign(math.tau, ahead[-1]))
        else:
            start, end = sorted((min(ahead), max(ahead)), key=abs)
            ramp = Ramp(joint, first + start, first + end) if end else Ramp(joint)
        return Step(drives=(ramp,), duration=_SECONDS)

    def traced(self, angles: np.ndarray) -> np.ndarray:
        """Return where the tracer is at the input's `angles`."""
        return self.linkage.carry(self.tracer, self.linkage.at(angles))

    def outputs(self, angles: np.ndarray) -> np.ndarray:
        """Return the output's angle from the ground line, or the slider's position, at the input's `angles`."""
        moved = self.linkage.at(angles)
        return moved.position if self.has_slider else moved.output_angle

    def cycle(self, frames: int) -> np.ndarray:
        """Return the input's angles for a preview that repeats: a crank's turn, or to the last target and back."""
        shares = np.linspace(0, 1, frames)
        if self.linkage.is_crank:
            return self.angles[0] + np.copysign(2 * np.pi, self.angles[-1] - self.angles[0]) * shares
        low, high = (self.angles.min(), self.angles.max()) if len(self.angles) > 1 else self.linkage.swing
        return low + (high - low) * (1e-9 + (1 - 2e-9) * np.sin(np.pi * shares) ** 2)


def four_bar_at(lengths: np.ndarray, angle: float, side: float, pivot: complex = 0j, ground: float = 0.0) -> FourBar:
    """Return the four-bar of these `lengths` whose ground line leaves `pivot` at the angle `ground`."""
    a, b, c, d = lengths
    pin, direction, _ = closed_loop(a, b, c, d, angle, side)
    return FourBar(*(pivot + np.exp(1j * ground) * point for point in (0, pin, pin + b * direction, d)))


def closed_loop(a: Any, b: Any, c: Any, d: Any, angle: Any, side: Any) -> tuple[Any, Any, Any]:
    """Return the input's pin and the directions of coupler and output, for a ground along X from the origin.

    A loop that cannot close is left stretched towards closing, so that a search can find its way back.
    """
    pin = a * np.exp(1j * angle)
    span = np.abs(d - pin)
    cosine = np.clip((b**2 - c**2 + span**2) / (2 * b * span), -1, 1)
    coupler = (cosine - 1j * side * np.sqrt(1 - cosine**2)) * (d - pin) / span
    return pin, coupler, (pin + b * coupler - d) / c


def tightness(a: Any, b: Any, c: Any, d: Any, cosines: np.ndarray, transmission: float) -> np.ndarray:
    """Return by how much (..., 2) a loop is nearer to stretching and to folding than a `transmission` angle allows.

    `cosines` (..., 2) are the least and the greatest cosine of the input's angle. Both results must not be positive.
    """
    a, b, c, d = (np.asarray(length)[..., None] for length in (a, b, c, d))
    signs = np.array([1, -1])
    spans = np.sqrt((a - d) ** 2 + 2 * a * d * (1 - cosines))
    limits = np.sqrt((b - c) ** 2 + 2 * b * c * (1 + signs * np.cos(max(transmission, LEAST_TRANSMISSION))))
    return signs * (spans - limits) + 2e-7


def different(generators: Iterable[Generator], count: int, exact: float | None) -> list[Generator]:
    """Return up to `count` of `generators`, best first, no two alike.

    Of those below the error `exact`, the sturdier come first. With None, they are in order already.
    """
    if exact is not None:
        generators = sorted(generators, key=lambda each: (max(each.error, exact), -_sturdiness(each)))
    chosen: list[Generator] = []
    for generator in generators:
        if len(chosen) < count and not any(_are_alike(generator, other) for other in chosen):
            chosen.append(generator)
    return chosen


def _outline(generator: Generator) -> np.ndarray:
    return np.append(generator.linkage.pivots, [] if generator.tracer is None else generator.tracer)


def _sturdiness(generator: Generator) -> float:
    """A good transmission angle counts up to 45°, and so do links of like lengths."""
    lengths = np.abs(np.diff(generator.linkage.pivots))
    reach = np.abs(_outline(generator) - generator.linkage.pivots[0]).max()
    return min(generator.transmission_angle, np.pi / 4) * float(lengths.min() / reach) ** 0.5


def _are_alike(first: Generator, second: Generator) -> bool:
    outline = _outline(first)
    return bool(np.abs(outline - _outline(second)).max() < _ALIKE * np.abs(outline[:, None] - outline).max())
