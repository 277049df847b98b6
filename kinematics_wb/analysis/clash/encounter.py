"""All that happens between two parts over a motion."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from ...geometry.transforms import inverse, move_point
from ...geometry.triangles import length
from .bearings import Bearings, with_joint_region
from .search import TOUCHING, Bits, Pair, Search
from .settling import contact_share
from .track import SAVED

Stretch = tuple[float, float]
"""From one share of the motion to another."""
WHOLE: Stretch = (0.0, 1.0)
ROUNDING = 1e-3
"""In millimetres: a gap that falls short of the clearance by less still meets it."""
_LOOKS_IN_A_CELL, _LOOKS_AT_ONCE = 16, 64
_SPOT_CHECKS = np.linspace(0, 1, 17)[[0, 1, 3, 6, 8, 11, 13, 16]]


class Encounter:
    """A `pair` of solids. `joints` are the points (N, 3), in the first's frame, of the joints between their links."""

    def __init__(self, pair: Pair, joints: np.ndarray) -> None:
        self.pair, self._joints = pair, joints
        first, second = pair.solids
        self.slack = 2 * ROUNDING + (first.deflection + second.deflection) / 2
        knots = pair.track.knots
        self._shares = np.union1d(knots, (knots[1:] + knots[:-1]) / 2)
        self.is_still = bool(np.ptp(self._corners(self._shares), axis=0).max() < 1e-6)
        self.knots = np.zeros(2) if self.is_still else knots

    @cached_property
    def overlaps_as_saved(self) -> bool:
        return self._overlap_at(self._saved_cores, np.array([SAVED]))

    @cached_property
    def overlaps_at_joint(self) -> bool:
        """Whether the two are jointed and overlap all the time, as a pin does that has no hole."""
        return bool(len(self._joints) and self._overlap_at(self._cores, _SPOT_CHECKS) and self.overlaps_as_saved)

    @cached_property
    def overlaps(self) -> list[Stretch]:
        """When the solids share volume, other than in an overlap at their joint."""
        if self.overlaps_at_joint:
            return self._stretches(self._cores_away_from_joint, 0.0)
        crossings = self._stretches(self._cores, 0.0)
        ends = [0.0, *(end for stretch in crossings for end in stretch), 1.0]
        between = [(begin, end) for begin, end in zip(ends[::2], ends[1::2], strict=True) if end > begin]
        return merged([*crossings, *(stretch for stretch in between if self._is_inside(sum(stretch) / 2))])

    @cached_property
    def always_touches(self) -> bool:
        """Whether the two stay in touch elsewhere than on the bearings of a joint, so that no gap can be measured."""
        return self.overlaps_at_joint or all(
            self._skins.is_within(shares, self._roughness).all() for shares in np.split(_SPOT_CHECKS, [1])
        )

    def nearer_than(self, clearance: float) -> list[Stretch]:
        """Return when the surfaces are nearer than `clearance`."""
        if clearance <= ROUNDING or (len(self._joints) and self.always_touches):
            return []
        return self._stretches(self._skins, clearance)

    def glance(self) -> float:
        """Return a quick upper bound on the closest approach; infinity if that is not measured."""
        distance = self._skins.glance(self.knots)
        return np.inf if distance == np.inf or self.always_touches else distance

    def nearest(self, within: float) -> np.ndarray:
        """Return sightings of the meshes' closest approach, the nearest first; none unless it is under `within`."""
        sightings = self._skins.least(self.knots, within, self.slack)
        return sightings[:0] if len(sightings) and self.always_touches else sightings

    def distances(self, shares: np.ndarray) -> np.ndarray:
        """Return the distance of the meshes at each share: zero in an overlap, and NaN if all is bearing."""
        distances = self._skins.nearest_at(shares, slack=self.slack / 4)["distance"]
        for begin, end in self.overlaps:
            distances[(shares >= begin) & (shares <= end)] = 0
        return np.where(np.isfinite(distances), distances, np.nan)

    def contact_point(self, stretch: Stretch) -> np.ndarray:
        """Return where, in the first solid's frame, one of the `overlaps` begins, or a point of the inner part."""
        search = self._cores_away_from_joint if self.overlaps_at_joint else self._cores
        begin, end = stretch
        seen = search.nearest_at(np.array([begin]), TOUCHING)[0]
        if seen["distance"] >= TOUCHING and end > begin and not self._is_inside(begin):
            later = search.first_within(
                np.array([begin, *self.knots[(self.knots > begin) & (self.knots < end)], end]), TOUCHING
            )
            seen = seen if later is None else later
        if seen["distance"] < TOUCHING:
            return seen["points"][0]
        first, second = self.pair.solids
        pose = self.pair.poses(np.array([begin]))[0]
        return first.inner_points[0] if first.size < second.size else move_point(pose, second.inner_points[0])

    def is_as_saved(self, stretch: Stretch) -> bool:
        """Say whether `stretch` is that of an overlap which the saved pose has already."""
        if self.overlaps_at_joint or not self.overlaps_as_saved:
            return False
        corners = self._corners(np.linspace(*stretch, 65))
        misses = length(corners - self._corners(np.array([SAVED]))).max(axis=1)
        return stretch == WHOLE or bool(misses.min() <= length(np.diff(corners, axis=0)).max() + ROUNDING)

    @property
    def _roughness(self) -> float:
        return sum(solid.depth for solid in self.pair.solids)

    @cached_property
    def _bearings(self) -> Bearings:
        return Bearings(self.pair, self._shares[:1] if self.is_still else self._shares)

    @cached_property
    def _cores(self) -> Search:
        return self._search(self._bearings, self._bearings.bits, of_cores=True)

    @cached_property
    def _saved_cores(self) -> Search:
        bearings = Bearings(self.pair, np.append(self._shares, SAVED))
        return self._search(bearings, bearings.bits, of_cores=True)

    @cached_property
    def _skins(self) -> Search:
        """The surfaces, less the bearings of a joint: its running fit is no clearance."""
        no_bits = Bits(*(np.zeros(len(solid.faces), np.int64) for solid in self.pair.solids))
        return self._search(self._bearings, self._bearings.bits if len(self._joints) else no_bits, of_cores=False)

    @cached_property
    def _cores_away_from_joint(self) -> Search:
        """The cores, less the faces around the overlap at their joint."""
        crossings = self._saved_cores.sightings(SAVED, TOUCHING)["points"][:, 0]
        distances = length(crossings[:, None] - self._joints)
        reach = 1.5 * distances.min(axis=1).max() if len(crossings) else min(solid.size for solid in self.pair.solids)
        bits = with_joint_region(self._bearings.bits, self.pair, SAVED, self._joints, reach)
        return self._search(self._bearings, bits, of_cores=True)

    def _search(self, bearings: Bearings, bits: Bits, of_cores: bool) -> Search:
        levels = bearings.levels(*(solid.core if of_cores else solid.skin for solid in self.pair.solids))
        return Search(self.pair, bits, levels, of_cores=of_cores)

    def _corners(self, shares: np.ndarray) -> np.ndarray:
        return move_point(self.pair.poses(shares)[:, None], self.pair.solids[1].corners)

    def _overlap_at(self, search: Search, shares: np.ndarray) -> bool:
        """Say whether the solids overlap at all `shares`. The first is tried alone, since most pairs fail there."""
        batches = (batch for batch in (shares[:1], shares[1:]) if len(batch))
        return all(self._is_inside(share) for batch in batches for share in batch[~search.is_within(batch, TOUCHING)])

    def _is_inside(self, share: float) -> bool:
        """Say whether a piece of one solid is inside the other, at a moment when their surfaces do not cross."""
        (first, second), pose = self.pair.solids, self.pair.poses(np.array([share]))[0]
        inside_first = any(map(first.holds, move_point(pose, second.inner_points)))
        return inside_first or any(map(second.holds, move_point(inverse(pose), first.inner_points)))

    def _stretches(self, search: Search, margin: float) -> list[Stretch]:
        """Return when `search` finds the two within `margin`. All time outside of these is proved to be clear."""
        limit, knots = max(margin - ROUNDING, TOUCHING), self.knots
        starts_within = search.is_within(np.zeros(1), limit)[0]
        if self.is_still:
            return [WHOLE] * bool(starts_within)
        looks = np.interp(
            np.arange((len(knots) - 1) * _LOOKS_IN_A_CELL + 1) / _LOOKS_IN_A_CELL, range(len(knots)), knots
        )
        stretches: list[Stretch] = []
        free = 0.0
        while free < 1:
            entry = None if starts_within else search.first_within(np.append(free, knots[knots > free]), limit)
            if entry is None and not starts_within:
                break
            entered, starts_within = 0.0 if entry is None else float(entry["share"]), False
            within, clear = _last_and_next(search, entered, looks[looks > entered], limit)
            begin = 0.0 if entry is None else contact_share(self.pair, entry, margin, free, within)
            leaving = None if clear is None else search.first_within(np.array([clear, within]), limit)
            free = 1.0 if clear is None else clear
            end = within if leaving is None else contact_share(self.pair, leaving, margin, 1.0, entered)
            stretches.append((begin, max(begin, end)))
        return merged(stretches)


def merged(stretches: Iterable[Stretch]) -> list[Stretch]:
    """Return `stretches` in order, with those that meet joined."""
    joined: list[Stretch] = []
    for begin, end in sorted(stretches):
        if joined and begin <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(joined[-1][1], end)
        else:
            joined.append((begin, end))
    return joined


def _last_and_next(search: Search, within: float, looks: np.ndarray, limit: float) -> tuple[float, float | None]:
    """Return the last of `looks` that is still within `limit`, as the share `within` is, and the next one."""
    for start in range(0, len(looks), _LOOKS_AT_ONCE):
        ahead = looks[start : start + _LOOKS_AT_ONCE]
        for share, is_within in zip(ahead.tolist(), search.is_within(ahead, limit), strict=True):
            if not is_within:
                return within, share
            within = share
    return within, None
