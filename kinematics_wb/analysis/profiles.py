"""Drive profiles: the share s(x) of the travel that is done at the share x of the time."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ..messages import InputError, tr
from .solver.driven import Derivatives

Profile = Callable[[np.ndarray], Derivatives]


def _polynomial(*coefficients: float) -> Profile:
    """Return the profile with `coefficients` of 1, x, x²…"""
    value = np.array(coefficients[::-1], dtype=float)
    slope = np.polyder(value)
    bend = np.polyder(slope)
    return lambda x: (np.polyval(value, x), np.polyval(slope, x), np.polyval(bend, x))


def _mirrored(first_half: Profile, x: np.ndarray) -> Derivatives:
    """Continue a profile given up to x = 1/2 by s(1 - x) = 1 - s(x)."""
    is_late = x > 0.5
    value, slope, bend = first_half(np.where(is_late, 1 - x, x))
    return np.where(is_late, 1 - value, value), slope, np.where(is_late, -bend, bend)


def _then_steady(start: Profile, speed: float, x: np.ndarray) -> Derivatives:
    """Follow `start` for a third of the time, then run through the middle at `speed`."""
    value, slope, bend = start(x)
    is_early = x < 1 / 3
    return np.where(is_early, value, 0.5 + speed * (x - 0.5)), np.where(is_early, slope, speed), bend * is_early


def _smooth_trapezoid(x: np.ndarray, parts: int = 7) -> Derivatives:
    """The acceleration rises, stays and falls for one of the time's `parts` each (Hernández Delgadillo, 2009)."""
    ramps = np.maximum(parts * x[..., None] - np.arange(4), 0)
    weights = np.array([1, -1, -1, 1]) / (12 * (parts - 3))
    return ramps**3 @ weights, 3 * parts * ramps**2 @ weights, 6 * parts**2 * ramps @ weights


def _harmonic(x: np.ndarray) -> Derivatives:
    return (1 - np.cos(np.pi * x)) / 2, np.pi / 2 * np.sin(np.pi * x), np.pi**2 / 2 * np.cos(np.pi * x)


def _cycloidal(x: np.ndarray) -> Derivatives:
    angle = 2 * np.pi * x
    return x - np.sin(angle) / (2 * np.pi), 1 - np.cos(angle), 2 * np.pi * np.sin(angle)


_QUINTIC = np.array([0, 0, 0, 10, -15, 6])
_DWELL_START = _polynomial(*(16 / 31 * _QUINTIC * 1.5 ** np.arange(6)))

PROFILES: dict[str, Profile] = {
    "linear": lambda x: (x, np.ones_like(x), np.zeros_like(x)),
    "harmonic": _harmonic,
    "cycloidal": _cycloidal,
    "triangular": partial(_mirrored, _polynomial(0, 0, 2)),
    "trapezoid": partial(_mirrored, partial(_then_steady, _polynomial(0, 0, 9 / 4), 3 / 2)),
    "smooth-trapezoid": partial(_mirrored, _smooth_trapezoid),
    "quintic-dwell": partial(_mirrored, partial(_then_steady, _DWELL_START, 45 / 31)),
    "quintic": _polynomial(*_QUINTIC),
    "octic": _polynomial(0, 0, 0, 0, 35, -84, 70, -20),
}


def profile_named(name: str) -> Profile:
    """Return the profile that the user calls `name`."""
    if name not in PROFILES:
        message = tr("There is no profile {name!r}. Choose one of: {names}.", name=name, names=", ".join(PROFILES))
        raise InputError(message)
    return PROFILES[name]
