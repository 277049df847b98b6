"""Quintic Hermite segments between the knots of a curve."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .driven import Derivatives, Knot, continued

# From (value, first, second derivative) at 0 and the same at 1, to the coefficients of the powers.
_HERMITE = np.array(
    [
        [1, 0, 0, 0, 0, 0],
        [0, 1, 0, 0, 0, 0],
        [0, 0, 0.5, 0, 0, 0],
        [-10, -6, -1.5, 10, -4, 0.5],
        [15, 8, 1.5, -15, 7, -1],
        [-6, -3, -0.5, 6, -3, 0.5],
    ]
)
_DIFFERENTIATE = np.diag(np.arange(1.0, 6), k=1)
_ORDERS = np.hstack([np.eye(6), _DIFFERENTIATE, _DIFFERENTIATE @ _DIFFERENTIATE])


def polynomial_at(coefficients: np.ndarray, place: ArrayLike) -> Derivatives:
    """Return the values and derivatives (..., n) of quintics (..., 6, n) at `place` (...)."""
    powers = np.vander(np.ravel(place), 6, increasing=True).reshape(*np.shape(place), 6)
    values = (powers @ _ORDERS).reshape(*powers.shape[:-1], 3, 6) @ coefficients
    return values[..., 0, :], values[..., 1, :], values[..., 2, :]


class Segment(NamedTuple):
    """A stretch of the curve, for places from 0 to 1.

    A *bridge* is a short one across a singular point. The Jacobian says nothing of the rates there, so the
    polynomial, made of the exact derivatives on both sides, gives them.
    """

    coefficients: np.ndarray
    is_bridge: bool = False

    def at(self, place: ArrayLike) -> Derivatives:
        return polynomial_at(self.coefficients, place)

    def part(self, begin: float, end: float) -> Segment:
        """Return the stretch from the place `begin` to `end`, which may lie before it."""
        values, first, second = self.at([begin, end])
        ends = np.stack([values, first * (end - begin), second * (end - begin) ** 2], axis=1)
        return self._replace(coefficients=_HERMITE @ ends.reshape(6, -1))


def segment_between(first: Knot, second: Knot, is_bridge: bool = False) -> Segment:
    """Return the segment that joins two knots, with places spaced evenly along its chord."""
    chord = second.point - first.point
    ends = []
    for knot in (first, second):
        speed = chord @ chord / (chord @ knot.tangent)
        bend = knot.curvature - knot.tangent * (chord @ knot.curvature) / (chord @ knot.tangent)
        ends += [knot.point, speed * knot.tangent, speed**2 * bend]
    return Segment(_HERMITE @ ends, is_bridge)


def interpolant(marks: np.ndarray, table: np.ndarray) -> Callable[[np.ndarray], Derivatives]:
    """Return the function that has the values and derivatives `table` (3, marks, k) at the rising `marks`."""

    def function(progress: np.ndarray) -> Derivatives:
        index = np.maximum(np.searchsorted(marks, progress, side="right") - 1, 0)
        if (marks[index] == progress).all():
            return table[0, index], table[1, index], table[2, index]
        inside, index = np.clip(progress, marks[0], marks[-1]), np.minimum(index, len(marks) - 2)
        width = (marks[index + 1] - marks[index])[..., None]
        ends = np.stack([table[order, index + end] * width**order for end in (0, 1) for order in range(3)], axis=-2)
        value, first, second = polynomial_at(_HERMITE @ ends, (inside - marks[index]) / width[..., 0])
        return continued((value, first / width, second / width**2), progress - inside)

    return function
