"""Branch and bound over two trees of boxes and over time at once.

A *lead* is a node of each tree and a stretch of time. It is dropped once a plane is found that keeps the two apart for
all that time. The bound is taken along the plane's normal only, so sliding along a surface costs little.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...geometry.triangles import closest_points, direction, dot, length
from .boxes import box_gaps
from .solids import Solid
from .track import Track

TOUCHING = 1e-7
_BATCH, _BEAM = 2048, 6
_PATIENCE, _MOST_SLACK = 20_000, 10
_LEAST_TRAVEL, _LEAST_WIDTH = 1e-4, 2.0**-42
_LEAD = np.dtype(
    [("first", int), ("second", int), ("begin", float), ("end", float), ("group", int), ("gap", float)], align=True
)
SIGHTING = np.dtype(
    [("distance", float), ("share", float), ("group", int), ("faces", int, 2), ("points", float, (2, 3))], align=True
)
"""The distance of two triangles at one moment, with their faces and nearest points in the first solid's frame."""


class Bits(NamedTuple):
    """Flags for the triangles of two solids. Two triangles that share a flag are never compared."""

    first: np.ndarray
    second: np.ndarray

    def kinds(self) -> tuple[np.ndarray, np.ndarray]:
        """Return other flags, which two triangles share if they are to be compared. Unlike these, they add up.

        The second solid's triangles are sorted into kinds by their flags, and each kind gets one bit.
        """
        patterns, kinds = np.unique(self.second, return_inverse=True)
        bits = 1 << np.minimum(np.arange(len(patterns)), 62)
        return np.bitwise_or.reduce(bits * (self.first[:, None] & patterns == 0), axis=1), bits[kinds]


@dataclass
class Pair:
    """Two solids on a track. `pulse` is called often, and may raise to give up."""

    track: Track
    bodies: tuple[int, int]
    solids: tuple[Solid, Solid]
    pulse: Callable[[], None]

    def poses(self, shares: np.ndarray) -> np.ndarray:
        """Return the transforms (N, 4, 4) from the second solid's frame to the first's."""
        return self.track.poses(shares, self.bodies[1], self.bodies[0])


class Search:
    """Questions about the cores of a pair, or about its skins."""

    def __init__(self, pair: Pair, bits: Bits, levels: Sequence[np.ndarray], *, of_cores: bool) -> None:
        """`levels` (2, T, n) are each solid's ranges of heights or radii that the motion does not change."""
        self.pair, self._trees = pair, [solid.tree for solid in pair.solids]
        self._boxes = [solid.core_boxes if of_cores else solid.skin_boxes for solid in pair.solids]
        self._kinds = [tree.gathered(own, np.bitwise_or) for tree, own in zip(self._trees, bits.kinds(), strict=True)]
        (low, high), (other_low, other_high) = levels
        self._tops = self._trees[0].gathered(np.hstack([high, -low]), np.maximum)
        self._bottoms = self._trees[1].gathered(np.hstack([other_low, -other_high]), np.minimum)

    def nearest_at(self, shares: np.ndarray, within: float = np.inf, enough: float = 0, slack: float = 0) -> np.ndarray:
        """Return a sighting for each share: the nearest to within `slack`, or any that is near `enough`.

        Where nothing is nearer than `within`, the distance is `within`.
        """
        best = np.zeros(len(shares), SIGHTING)
        best["distance"] = within

        def limit(leads: np.ndarray) -> np.ndarray:
            known = best["distance"][leads["group"]]
            return np.where((known <= max(enough, TOUCHING)) & (known < within), -np.inf, known - slack)

        def note(seen: np.ndarray) -> None:
            seen = seen[seen["distance"] < best["distance"][seen["group"]]]
            seen = seen[np.argsort(seen["distance"])]
            groups, firsts = np.unique(seen["group"], return_index=True)
            best[groups] = seen[firsts]

        self._run(_leads(shares, shares, np.arange(len(shares))), limit, note)
        return best

    def is_within(self, shares: np.ndarray, margin: float) -> np.ndarray:
        """Say for each share whether the two are nearer than `margin`."""
        return self.nearest_at(shares, margin, margin)["distance"] < margin

    def sightings(self, share: float, margin: float) -> np.ndarray:
        """Return every pair of triangles that is nearer than `margin` at one moment."""
        found = [np.zeros(0, SIGHTING)]
        leads = _leads(np.array([share]), np.array([share]))
        self._descend(leads, lambda _: margin, lambda seen: found.append(seen[seen["distance"] < margin]))
        return np.concatenate(found)

    def glance(self, knots: np.ndarray) -> float:
        """Return a distance that the two do come to between the `knots`, found quickly."""
        distances = [np.inf]
        leads = _leads(knots[:-1], knots[1:])
        self._descend(leads, lambda _: np.inf, lambda seen: distances.append(seen["distance"].min()), beam=4 * _BEAM)
        return float(min(distances))

    def least(self, knots: np.ndarray, within: float, slack: float) -> np.ndarray:
        """Return sightings, the nearest first, which is within `slack` of the least distance between the `knots`.

        Where curved surfaces keep one distance for long, as a wheel does, there is no end of ties, and the slack grows.
        """
        found, best, compared = [np.zeros(0, SIGHTING)], within, 0

        def limit(_leads: np.ndarray) -> float:
            return best - slack * min(1 + compared // _PATIENCE, _MOST_SLACK) if best > slack else -np.inf

        def note(seen: np.ndarray) -> None:
            nonlocal best, compared
            best, compared = min(best, seen["distance"].min()), compared + len(seen) * (best < within)
            found.append(seen[seen["distance"] <= best + 2 * slack])

        self._run(_leads(knots[:-1], knots[1:]), limit, note)
        seen = np.concatenate(found)
        seen = seen[seen["distance"] <= best + 2 * slack]
        return seen[np.lexsort((seen["share"], seen["distance"].round(4)))]

    def first_within(self, knots: np.ndarray, margin: float) -> np.ndarray | None:
        """Return the first sighting nearer than `margin` on the way along `knots`, which may rise or fall."""
        sense, first = np.sign(knots[-1] - knots[0]), None

        def limit(leads: np.ndarray) -> np.ndarray | float:
            if first is None:
                return margin
            return np.where(
                np.minimum(sense * leads["begin"], sense * leads["end"]) < sense * first["share"], margin, -np.inf
            )

        def note(seen: np.ndarray) -> None:
            nonlocal first
            for hit in np.sort(seen[seen["distance"] < margin], order="share")[:: -1 if sense < 0 else 1][:1]:
                first = hit if first is None or sense * hit["share"] < sense * first["share"] else first

        start, count = 0, 8
        while first is None and start < len(knots) - 1:
            ahead = knots[start : start + count + 1]
            self._descend(
                _leads(np.minimum(ahead[:-1], ahead[1:]), np.maximum(ahead[:-1], ahead[1:])), limit, note, sense
            )
            start, count = start + count, 4 * count
        return first

    def _run(self, leads: np.ndarray, limit: Callable, note: Callable) -> None:
        """Follow the few best leads first: what they find lets the full search drop most others."""
        self._descend(leads, limit, note, beam=_BEAM)
        self._descend(leads, limit, note)

    def _descend(self, leads: np.ndarray, limit: Callable, note: Callable, sense: float = 0, beam: int = 0) -> None:
        """Pass to `note` what the leads come to whose gap is under their `limit`; in the `sense` of time, if any."""
        stack = [leads]
        while stack:
            self.pair.pulse()
            leads = stack.pop()
            if len(leads) > _BATCH and not beam:
                leads = leads[np.argsort(sense * leads["begin"] if sense else leads["gap"], kind="stable")]
                stack.append(leads[_BATCH:])
                leads = leads[:_BATCH]
            first, second = leads["first"], leads["second"]
            gaps = (self._bottoms[second] - self._tops[first]).max(axis=1, initial=-np.inf)
            is_open = (np.maximum(gaps, leads["gap"]) < limit(leads)) & (
                self._kinds[0][first] & self._kinds[1][second] != 0
            )
            leads = leads[is_open & self._trees[0].is_live[first] & self._trees[1].is_live[second]]
            if len(leads):
                stack.append(self._step(leads, limit, note, beam))

    def _step(self, leads: np.ndarray, limit: Callable, note: Callable, beam: int) -> np.ndarray:
        """Bound the leads, and return the halves of those that stay open."""
        limits = np.broadcast_to(limit(leads), len(leads))
        leads["gap"], at_middle = self._box_gaps(leads, 0)
        if (is_doubtful := (leads["gap"] < limits) & (at_middle >= limits)).any():
            leads["gap"][is_doubtful] = np.maximum(leads["gap"][is_doubtful], self._box_gaps(leads[is_doubtful], 1)[0])
        kept = np.flatnonzero(leads["gap"] < limits)
        if beam:
            kept = kept[np.lexsort((at_middle[kept], leads["group"][kept]))]
            kept = kept[np.arange(len(kept)) - np.searchsorted(leads["group"][kept], leads["group"][kept]) < beam]
        leads, loss = leads[kept], (at_middle - leads["gap"])[kept]
        halves = self._boxes[0].halves[leads["first"]], self._boxes[1].halves[leads["second"]]
        is_leaf = leads["first"] >= self._trees[0].leaves, leads["second"] >= self._trees[1].leaves
        bulk = [np.where(leaf, -1, own[:, 1] + own[:, 0] / 8) for own, leaf in zip(halves, is_leaf, strict=True)]
        are_leaves, has_time = is_leaf[0] & is_leaf[1], leads["end"] - leads["begin"] > _LEAST_WIDTH
        by_time = ~are_leaves & has_time & (loss > np.maximum(*bulk))
        by_first, by_second = (~are_leaves & ~by_time & side for side in (bulk[0] >= bulk[1], bulk[0] < bulk[1]))
        if are_leaves.any():
            leads["gap"][are_leaves], travel, seen = self._compare(leads[are_leaves])
            note(seen)
            by_time[are_leaves] = has_time[are_leaves] & (travel > _LEAST_TRAVEL) & (not beam)
        return np.concatenate(
            [_children(leads[by_first], "first"), _children(leads[by_second], "second"), _halves(leads[by_time])]
        )

    def _hulls(self, leads: np.ndarray, side: int) -> np.ndarray:
        """Return the hulls (N, 6 or 1, 3, 4) of one solid's motion as the other, the one on this `side`, sees it."""
        _, firsts, which = np.unique(leads["begin"] + 1j * leads["end"], return_index=True, return_inverse=True)
        begins, ends, (viewer, body) = leads["begin"][firsts], leads["end"][firsts], self.pair.bodies[:: 1 - 2 * side]
        if (begins == ends).all():
            return self.pair.track.poses(begins, body, viewer)[which, None, :3]
        return self.pair.track.hull(begins, ends, body, viewer)[which, :, :3]

    def _box_gaps(self, leads: np.ndarray, side: int) -> tuple[np.ndarray, np.ndarray]:
        """Return bounds on the distance of two boxes, by planes of one `side`: over the time, and in its middle."""
        ours, theirs = self._boxes[:: 1 - 2 * side]
        own, other = (leads["first"], leads["second"])[:: 1 - 2 * side]
        return box_gaps(ours, own, theirs, other, self._hulls(leads, side))

    def _compare(self, leads: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return a bound on the distance of two triangles over the time, how far they move, and their sighting."""
        leaves = leads["first"] - self._trees[0].leaves, leads["second"] - self._trees[1].leaves
        first, second = (boxes.triangles[leaf] for boxes, leaf in zip(self._boxes, leaves, strict=True))
        hulls = self._hulls(leads, 0)
        swept = _swept(second, hulls)
        near, far = closest_points(first, swept[:, 0])
        seen = np.empty(len(leads), SIGHTING)
        seen["distance"], seen["points"] = length(far - near), np.stack([near, far], axis=1)
        seen["share"], seen["group"] = (leads["begin"] + leads["end"]) / 2, leads["group"]
        for side, solid in enumerate(self.pair.solids):
            seen["faces"][:, side] = solid.faces[solid.tree.order[leaves[side]]]
        normal, travel = direction(far - near)[:, None], np.abs(swept - swept[:, :1]).max(axis=(1, 2, 3))
        gaps = np.maximum(_gap_along(normal, first, swept), seen["distance"] - 2 * travel)
        if travel.any():
            gaps = np.maximum(
                gaps, _gap_along(-normal @ hulls[:, 0, :, :3], second, _swept(first, self._hulls(leads, 1)))
            )
        return gaps, travel, seen


def _swept(triangles: np.ndarray, hulls: np.ndarray) -> np.ndarray:
    return triangles[:, None] @ hulls[..., :3].swapaxes(2, 3) + hulls[:, :, None, :, 3]


def _gap_along(normal: np.ndarray, still: np.ndarray, swept: np.ndarray) -> np.ndarray:
    return dot(swept.reshape(len(swept), -1, 3), normal).min(axis=1) - dot(still, normal).max(axis=1)


def _leads(begins: np.ndarray, ends: np.ndarray, groups: np.ndarray | int = 0) -> np.ndarray:
    leads = np.ones(len(begins), _LEAD)
    leads["begin"], leads["end"], leads["group"], leads["gap"] = begins, ends, groups, -np.inf
    return leads


def _children(leads: np.ndarray, side: str) -> np.ndarray:
    both = np.repeat(leads, 2)
    both[side] *= 2
    both[side][1::2] += 1
    return both


def _halves(leads: np.ndarray) -> np.ndarray:
    both = np.repeat(leads, 2)
    both["end"][::2] = both["begin"][1::2] = (leads["begin"] + leads["end"]) / 2
    return both
