"""The branches that leave a point of the solution curve, which may be singular."""

from __future__ import annotations

import numpy as np

from ...geometry.roots import root
from ...geometry.subspaces import null_space, pseudo_inverse, rank, times
from ...geometry.vectors import unit
from .continuation import BRIDGE, Stretch
from .driven import DrivenLoops, Knot
from .newton import solutions_around, spread_directions
from .segment import segment_between

_SEARCHES = 12
_SAME_DIRECTION = 0.995
LEAST_GAIN = 1e-6
"""A way out that makes less progress than this leaves the drives stalled."""


def regular_start(loops: DrivenLoops) -> Knot | None:
    """Return the knot at the origin, facing forwards, unless the origin is singular or the drives are stalled there."""
    forwards = np.eye(len(loops.origin))[-1]
    its_rank = int(rank(loops.linearise(loops.origin)[1]))
    knot = loops.knot_near(loops.origin, its_rank, forwards) if its_rank < len(forwards) else None
    if knot is None or knot.tangent[-1] < 1e-5:
        return None
    distance = min(BRIDGE, 0.3 / max(float(np.linalg.norm(knot.curvature)), 1))
    probe = loops.knot_near(knot.ahead(distance), its_rank, knot.tangent, 1e-7)
    return knot if probe and rank(probe.jacobian) <= its_rank else None


def branches_at(loops: DrivenLoops, point: np.ndarray) -> list[Knot]:
    """Return a knot a short way along each way out of `point`, facing away from it.

    Those that make progress come first: a branch on which all joints keep steady ratios, as a parallelogram's
    do, then the others by least motion.
    """
    basis = null_space(loops.linearise(point)[1], tolerance=1e-4)
    directions = spread_directions(basis, _SEARCHES)
    if np.linalg.norm(basis[:, -1]) > 1e-6:
        ascent = unit(basis[:, -1] @ basis)
        directions = np.vstack([ascent, -ascent, directions])
    found = solutions_around(loops.linearise, point, directions, BRIDGE)
    for _ in range(2):
        found = solutions_around(loops.linearise, point, _least_motion_directions(loops, point, found), BRIDGE)
    knots: list[Knot] = []
    for end in found:
        outward = unit(end - point)
        if all(outward @ unit(knot.point - point) < _SAME_DIRECTION for knot in knots):
            knot = loops.knot_near(end, int(rank(loops.linearise(end)[1])), outward)
            knots += [knot] if knot and knot.tangent @ outward > 0.5 else []

    def preference(knot: Knot) -> tuple[bool, bool, float]:
        gain = round(float(knot.point[-1] - point[-1]), 9)
        return gain < LEAST_GAIN, bool(np.linalg.norm(knot.curvature) > 1e-4), -abs(gain)

    return sorted(knots, key=preference)


def _least_motion_directions(loops: DrivenLoops, point: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """Return the directions from `point` to `ends`, less what spare freedoms add to them."""
    jacobians = loops.linearise(ends)[1]
    inverses = pseudo_inverse(jacobians)
    ascents = np.eye(len(point))[-1] - times(inverses, jacobians[..., -1])
    outward = unit(ends - point)
    has_choice = (rank(jacobians) < len(point) - 1) & (ascents[:, -1] > 1e-10)
    outward[has_choice] = unit(ascents[has_choice] * np.sign((ascents * outward).sum(axis=1))[has_choice, None])
    return outward


def other_branches(loops: DrivenLoops, point: np.ndarray, tangent: np.ndarray) -> list[Knot]:
    """Return the ways out of the singular `point` that do not run along `tangent`, either way."""
    return [knot for knot in branches_at(loops, point) if abs(unit(knot.point - point) @ unit(tangent)) < 0.99]


def ways_through(loops: DrivenLoops, point: np.ndarray, knot: Knot) -> tuple[Stretch, Stretch | None]:
    """Return the bridge from the singular `point` to `knot`, and the same branch the other way if it goes on there."""
    distance = float(np.linalg.norm(knot.point - point))
    behind = loops.knot_near(knot.ahead(-2 * distance), knot.rank, knot.tangent - 2 * distance * knot.curvature)
    if behind and behind.tangent @ knot.tangent > 0.5 and (point - behind.point) @ knot.tangent > distance / 2:
        bridge = segment_between(behind, knot, is_bridge=True)
        place = root(lambda place: (bridge.at(place)[0] - point) @ (knot.point - behind.point), 0, 1)
        miss = point - bridge.at(place)[0]
        if np.abs(miss).max() < 1e-4:
            ahead, back = bridge.part(place, 1), bridge.part(place, 0)
            for half in (ahead, back):  # start exactly at the point, and still end at the knots
                half.coefficients[0] += miss
                half.coefficients[5] -= miss
            return Stretch(ahead, knot), Stretch(back, behind.reversed())
    # The branch ends here, as at a cusp: continue the knot's parabola to the point.
    start = knot._replace(point=point, tangent=unit(2 * unit(knot.point - point) - knot.tangent))
    return Stretch(segment_between(start, knot, is_bridge=True), knot), None
