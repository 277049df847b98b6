"""Following one branch of the solution curve by adaptive predictor-corrector steps.

A step that passes a singular point flips the sign of an eigenvalue of one Jacobian relative to the other. So
does a step that jumps the narrow gap to another branch. We close in on the flip and look: where the loops close
at the singular point itself, two branches truly cross and we bridge them; else we follow ours round its corner.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...geometry.roots import root
from .driven import DrivenLoops, Knot
from .newton import settle
from .segment import Segment, segment_between

BRIDGE = 0.05
"""Half the length of a bridge."""
NEARLY_SINGULAR = 1e-3
"""On a bridge, directions with a smaller singular value are taken from the polynomial."""
_BRANCH_GAP = 1e-7  # branches cross if the loops close this well between them
_LONGEST_TURN = 0.8  # of any joint of a loop in one step, in radians
_MISS = 0.02  # the predictor's error that we aim at, as a share of the step
_MISS_WITH_CHOICE = 0.002  # the same where least motion picks the path, which is then an integral
_SHORTEST_STEP = 1e-9


class Stretch(NamedTuple):
    """One step: its segment, the knot that ends it, and the place of a singular point on it."""

    segment: Segment
    knot: Knot
    singular_at: float | None = None


def follow(loops: DrivenLoops, knot: Knot) -> Iterator[Stretch]:
    """Yield the curve beyond `knot`, step by step. It ends only where the loops cannot be closed any further."""
    length = 0.3
    while length > _SHORTEST_STEP:
        length = min(length, _longest_step(loops, knot))
        stretch, length = _step(loops, knot, length)
        if stretch:
            yield stretch
            knot = stretch.knot


def _longest_step(loops: DrivenLoops, knot: Knot) -> float:
    rates, _ = loops.state_rates(knot.point, knot.tangent, knot.curvature)
    far_out = np.where(loops.is_slide, np.maximum(np.abs(loops.state(knot.point)), 1), 1)
    fastest = max(np.abs(rates / far_out)[loops.in_loops].max(initial=0), 1e-6)
    return min(_LONGEST_TURN / fastest, loops.course.stride / max(abs(knot.tangent[-1]), 1e-6))


def _step(loops: DrivenLoops, knot: Knot, length: float) -> tuple[Stretch | None, float]:
    """Try one step; return it if it is sound, and the length to try next."""
    guess, heading = knot.ahead(length), knot.tangent + length * knot.curvature
    tolerance = 1e-4 * length if length > 4 * BRIDGE else 1e-11
    following = loops.knot_near(guess, knot.rank, heading, tolerance)
    if following is None or following.tangent @ knot.tangent < 0.8:
        return None, length / 2
    aim = _MISS_WITH_CHOICE if knot.spare_freedoms else _MISS
    swerve = np.linalg.norm(following.tangent - heading / np.linalg.norm(heading)) / 3
    miss = max(float(np.linalg.norm(following.point - guess)) / length, float(swerve), 1e-12)
    better_length = length * float(np.clip(0.9 * np.sqrt(aim / miss), 0.3, 2.5))
    if miss > 2 * aim:
        return None, better_length
    shrinkage = _least_eigenvalue(knot, following.jacobian)
    if abs(shrinkage) < 0.1:  # too near a singular point for a good tangent
        return None, 0.6 * length
    if shrinkage < 0:
        return _cross(loops, knot, following, length)
    if knot.spare_freedoms:
        following = _integrated(loops, knot, following, length)
    return Stretch(segment_between(knot, following), following), better_length


def _integrated(loops: DrivenLoops, knot: Knot, following: Knot, length: float) -> Knot:
    """Return `following` corrected within the spare freedoms, by the two-point rule of fourth order."""
    average = (knot.tangent + following.tangent) / 2 + length / 12 * (knot.curvature - following.curvature)
    return loops.knot_near(knot.point + length * average, knot.rank, following.tangent) or following


def _least_eigenvalue(knot: Knot, jacobian: np.ndarray) -> float:
    """Return the least real eigenvalue, up to 1, of `jacobian` relative to the knot's own."""
    relative = knot.left @ jacobian @ knot.right.T
    values = np.linalg.eigvals(relative) if relative.size else relative.ravel()
    return float(values.real[np.abs(values.imag) <= np.abs(values.real)].min(initial=1))


def _cross(loops: DrivenLoops, knot: Knot, following: Knot, length: float) -> tuple[Stretch | None, float]:
    """Bridge the singular point between two knots, or return a step that brings us nearer to doing so."""
    knot = loops.knot_near(knot.point, knot.rank, knot.tangent) or knot  # long steps settle for less
    bridge = segment_between(knot, following, is_bridge=True)
    place = root(lambda place: _least_eigenvalue(knot, loops.linearise(bridge.at(place)[0])[1]), 0, 1)
    before, beyond = place * length, (1 - place) * length
    if before > 2 * BRIDGE:
        return None, before - BRIDGE
    if beyond > 2 * min(before, BRIDGE):
        return None, before + min(before, BRIDGE)
    if not closes_along(loops, bridge, [place / 2, place, (1 + place) / 2], max(knot.error, following.error)):
        return None, before / 2
    return Stretch(bridge, following, place), length


def closes_along(loops: DrivenLoops, bridge: Segment, places: list[float], rounding: float) -> bool:
    """Whether the loops close at `places` of a bridge, as well as they do, to within `rounding`, at its ends."""
    points = bridge.at(places)[0]
    settled, errors = settle(loops.linearise, points, tolerance=NEARLY_SINGULAR)
    return bool(errors.max() < _BRANCH_GAP + 3 * rounding and np.abs(settled - points).max() < NEARLY_SINGULAR)
