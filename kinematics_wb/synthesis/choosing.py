"""All pairs of some dyads, judged against the demands and ranked."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..messages import tr
from .demands import Shortfalls, demand_name

RANKINGS = ("balanced", "links", "lever_arm", "transmission")


@dataclass(frozen=True, eq=False)
class Survey:
    """A row of `linkages` (P,), each made of the two dyads that `pairs` (P, 2) index; a lower `score` is better."""

    linkages: Any
    pairs: np.ndarray
    shortfalls: Shortfalls
    scores: np.ndarray

    @cached_property
    def shortfall(self) -> np.ndarray:
        return sum(self.shortfalls.values(), np.zeros(len(self.pairs)))

    @property
    def passes(self) -> np.ndarray:
        return self.shortfall == 0

    @cached_property
    def ranking(self) -> np.ndarray:
        """All the linkages' indices: those that pass, best first, then the nearest misses."""
        return np.lexsort([self.scores, self.shortfall])

    def failed(self, index: int) -> list[str]:
        """Return the demands that one linkage fails."""
        return [demand for demand, shortfalls in self.shortfalls.items() if shortfalls[index] > 0]

    def shortlist(self, count: int, features: np.ndarray, tolerance: float) -> list[int]:
        """Return up to `count` of the best linkages whose dyads' `features` (N, k) differ by `tolerance`."""
        left = self.ranking[self.passes[self.ranking]] if self.passes.any() else self.ranking
        chosen: list[int] = []
        while len(left) and len(chosen) < count:
            chosen.append(int(left[0]))
            left = left[np.abs(features[self.pairs[left]] - features[self.pairs[left[0]]]).max(axis=(1, 2)) > tolerance]
        return chosen

    def blame(self) -> str:
        """Return which demand keeps every linkage from passing, or nothing if one passes or there is none."""
        if self.passes.any() or not len(self.pairs):
            return ""
        fails = np.array([shortfalls > 0 for shortfalls in self.shortfalls.values()])
        left = (~np.logical_or.accumulate(fails)).sum(axis=1)
        last = int((left == 0).argmax())
        demands = [demand_name(demand) for demand in self.shortfalls]
        if last == 0 or fails[last].all():
            return tr("No linkage passes: all {count} fail on {demand}.", count=len(self.pairs), demand=demands[last])
        return tr(
            "No linkage passes: {left} of {count} meet {met}, and these all fail on {demand}.",
            left=left[last - 1],
            count=len(self.pairs),
            met=", ".join(demands[:last]),
            demand=demands[last],
        )


def ordered_pairs(can_drive: np.ndarray) -> np.ndarray:
    """Return all pairs (P, 2) of different dyads whose first `can_drive` (N,)."""
    return np.argwhere(can_drive[:, None] & ~np.eye(len(can_drive), dtype=bool))


def scores(linkages: Any, spread: float, ranking: str) -> np.ndarray:
    """Return a score for each linkage by one of the `RANKINGS`.

    The balanced one adds short links, a short lever arm, hinges near the part and a low index, and shuns extreme
    proportions, small transmission angles and sliders.
    """
    lengths, travel = linkages.lengths, linkages.travel
    links, lever_arm = np.nanmean(lengths, axis=-1) / spread, linkages.lever_arm / spread
    with np.errstate(divide="ignore", invalid="ignore"):
        extremes = np.nanmax(lengths, axis=-1) / np.nanmin(lengths, axis=-1) / 10 + 0.5 / np.sin(
            travel.transmission_angle
        )
    compact = links + lever_arm / 4 + linkages.overhang / spread / 2
    balanced = compact + travel.transmission_index + extremes + np.isnan(lengths).sum(axis=-1)
    by_ranking = dict(zip(RANKINGS, (balanced, links, lever_arm, travel.transmission_index), strict=True))
    return np.nan_to_num(by_ranking[ranking], nan=np.inf)
