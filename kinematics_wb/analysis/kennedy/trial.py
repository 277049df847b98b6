"""Indeterminate planar and spherical linkages: try one axis at P + t Q, and find t from three concurrent lines.

Their twists span three dimensions, so axes and Kennedy lines are homogeneous 3-vectors, and both joining and
meeting are cross products. Here each is a polynomial in t: an array (degree + 1, 3), the highest power first.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...geometry.subspaces import RANK_TOLERANCE, null_space, row_space
from ...geometry.vectors import cross, unit
from .systems import Pair, Route, Systems

_MOST_CARRIED, _HIGHEST_DEGREE = 6, 4
_MIX = np.array([[0.8, 0.6], [-0.6, 0.8]])
"""Makes P and Q two general points of their line, so that no axis of the linkage lies at t = ∞."""


class Trial(NamedTuple):
    """The axis of `pair` on its one `route`, fixed by `carried` pairs and the three `closing` routes of the last."""

    pair: Pair
    route: Route
    screw: np.ndarray
    carried: tuple[Pair, ...]
    closing: tuple[Route, ...]
    degree: int


def best_trial(systems: Systems, moves: Callable[[Pair, np.ndarray], bool]) -> Trial | None:
    """Return the first trial that ends in a quadratic, or else any. `moves` says if the loops allow a pair a screw."""
    basis = row_space(np.vstack([np.zeros(6), *systems.of.values()]))
    if len(basis) != 3:
        return None
    starts = [(pair, route) for pair in systems.unfound() for route in systems.routes(pair)]
    trials = []
    for trial in filter(None, (_trial(systems, basis, pair, route, moves) for pair, route in starts)):
        if trial.degree <= 2:
            return trial
        trials.append(trial)
    return min(trials, key=lambda trial: trial.degree, default=None)


def _trial(
    systems: Systems, basis: np.ndarray, pair: Pair, route: Route, moves: Callable[[Pair, np.ndarray], bool]
) -> Trial | None:
    pencil = null_space(systems.equations(route) @ basis.T)
    if len(pencil) != 2:
        return None
    tried = _MIX @ pencil
    axes = {known: system @ basis.T for known, system in systems.of.items() if len(system) == 1} | {pair: tried}
    own_lines = {known: null_space(system @ basis.T) for known, system in systems.of.items() if len(system) == 2}
    carried: dict[Pair, tuple[Route, ...]] = {}
    while len(carried) < _MOST_CARRIED:
        meetings = {}
        for other in systems.unfound():
            lines = dict(_lines(axes, other, systems.links)) | ({other: own_lines[other]} if other in own_lines else {})
            if other not in axes and len(lines) > 1:
                meetings[other] = lines
        for other, lines in meetings.items():
            equation = _concurrency(*list(lines.values())[:3]) if len(lines) > 2 else np.zeros(0)
            screws = (unit(np.polyval(tried, root.real)) @ basis for root in np.roots(equation))
            if (screw := next((screw for screw in screws if moves(pair, screw)), None)) is not None:
                closing = tuple(lines)[:3]
                return Trial(pair, route, screw, _needed(carried | {other: closing}), closing, len(equation) - 1)
        points = {other: _cross(*list(lines.values())[:2]) for other, lines in meetings.items()}
        points = {other: point for other, point in points.items() if 0 < len(point) <= _HIGHEST_DEGREE + 1}
        if not points:
            return None
        simplest = min(points, key=lambda other: len(points[other]))
        axes[simplest], carried[simplest] = points[simplest], tuple(meetings[simplest])[:2]
    return None


def _needed(carried: dict[Pair, tuple[Route, ...]]) -> tuple[Pair, ...]:
    """Return the last of the `carried` pairs, after those that its routes are built on."""
    needed = {list(carried)[-1]}
    for pair, routes in reversed(carried.items()):
        if pair in needed:
            needed |= {(min(leg), max(leg)) for route in routes for leg in pairwise(route)}
    return tuple(pair for pair in carried if pair in needed)


def _lines(axes: dict[Pair, np.ndarray], pair: Pair, links: int) -> Iterator[tuple[Route, np.ndarray]]:
    for third in range(links):
        first, second = ((min(end, third), max(end, third)) for end in pair)
        if first in axes and second in axes and len(line := _cross(axes[first], axes[second])):
            yield (pair[0], third, pair[1]), line


def _cross(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return _product(cross(first[:, None], second))


def _concurrency(first: np.ndarray, second: np.ndarray, third: np.ndarray) -> np.ndarray:
    """Return the determinant of three lines, which is empty if they meet whatever t is."""
    return _product((_cross(first, second) @ third.T)[..., None])[:, 0]


def _product(terms: np.ndarray) -> np.ndarray:
    """Add up the `terms` (m, n, k) of a product of polynomials by power. Leading zeros and the scale are dropped."""
    powers = np.zeros((len(terms) + terms.shape[1], terms.shape[2]))
    for power, row in enumerate(terms):
        powers[power : power + len(row)] += row
    sizes = np.abs(powers[:-1]).max(axis=1, initial=0)
    if not sizes.max(initial=0) > RANK_TOLERANCE / 10:
        return powers[:0]
    return powers[np.argmax(sizes > 1e-9 * sizes.max()) : -1] / sizes.max()
