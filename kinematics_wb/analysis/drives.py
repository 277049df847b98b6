"""Drives: what a coordinate does over time, in radians or millimetres."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass

import numpy as np

from ..messages import InputError, tr
from ..model.joints import Coordinate, as_tuple
from ..model.units import inner_unit
from .formula import evaluate
from .profiles import profile_named
from .solver.driven import Derivatives

Law = Callable[[np.ndarray], Derivatives]
"""From times to values, velocities and accelerations."""


@dataclass(frozen=True)
class Ramp:
    """Take `joint` from `start` (by default, where it is) to `end`, or on by `travel`, on a named `profile`.

    With none of the three, it sweeps its whole range: a full turn, or from one limit or dead point to the other.
    """

    joint: str
    start: float | None = None
    end: float | None = None
    _: KW_ONLY
    travel: float | None = None
    profile: str = "linear"

    def __post_init__(self) -> None:
        profile_named(self.profile)
        if not all(math.isfinite(value) for value in (self.start, self.end, self.travel) if value is not None):
            raise InputError(tr("The drive of {joint!r} needs finite numbers.", joint=self.joint))
        if not self.is_sweep and (self.end is None) == (self.travel is None):
            raise InputError(tr("Give the drive of {joint!r} either an end or a travel.", joint=self.joint))

    @property
    def is_sweep(self) -> bool:
        return self.start is None and self.end is None and self.travel is None

    def ends(self, value: float) -> tuple[float, float]:
        """Return the start and the end, for a joint that is at `value` now."""
        start = value if self.start is None else self.start
        return start, start + (self.travel or 0) if self.end is None else self.end

    def law(self, coordinate: Coordinate, value: float, duration: float) -> Law:
        (start, end), profile = self.ends(value), profile_named(self.profile)

        def law(time: np.ndarray) -> Derivatives:
            share, slope, bend = profile(time / duration)
            travel = end - start
            return start + travel * share, travel / duration * slope, travel / duration**2 * bend

        return law


@dataclass(frozen=True)
class Formula:
    """Set `joint` to a formula of the time `t`, such as `90 + 30*sin(2*pi*t)`.

    The text is what a user types, so its value is in degrees or millimetres, unless `in_radians` is set.
    """

    joint: str
    text: str
    _: KW_ONLY
    in_radians: bool = False

    def __post_init__(self) -> None:
        evaluate(self.text, np.empty(0))

    def law(self, coordinate: Coordinate, value: float, duration: float) -> Law:
        unit = 1.0 if self.in_radians else inner_unit(coordinate)

        def law(time: np.ndarray) -> Derivatives:
            position, velocity, acceleration = evaluate(self.text, time)
            return unit * position, unit * velocity, unit * acceleration

        return law


@dataclass(frozen=True)
class Table:
    """Take `joint` through `values` at `times`, on a smooth curve that never overshoots them; it waits outside them."""

    joint: str
    times: tuple[float, ...]
    values: tuple[float, ...]

    def __post_init__(self) -> None:
        self.__dict__.update(times=as_tuple(self.times), values=as_tuple(self.values))
        if (
            len(self.times) < 2
            or len(self.times) != len(self.values)
            or not np.isfinite(self.times + self.values).all()
        ):
            raise InputError(
                tr("The table of {joint!r} needs two or more rows of a time and a value.", joint=self.joint)
            )
        if self.times[0] < 0 or (np.diff(self.times) <= 0).any():
            raise InputError(tr("The times in the table of {joint!r} must rise from 0 or later.", joint=self.joint))

    def law(self, coordinate: Coordinate, value: float, duration: float) -> Law:
        from scipy.interpolate import PchipInterpolator

        curve = PchipInterpolator(self.times, self.values)

        def law(time: np.ndarray) -> Derivatives:
            inside = np.clip(time, self.times[0], self.times[-1])
            is_running = np.abs(inside - time) < 1e-12 * duration
            return curve(inside), curve(inside, 1) * is_running, curve(inside, 2) * is_running

        return law


Drive = Ramp | Formula | Table
