"""From poses that leave the plane to spherical four-bars, or to linkages of five sphere-sphere links."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations
from typing import Any

import numpy as np

from ..messages import InputError, tr
from .choosing import Survey, ordered_pairs, scores
from .demands import Demands, demand_name
from .dyads import Given
from .five_links import FiveLinks
from .pose_fit import SpatialPoses
from .poses import SAME, distinct
from .spatial_dyads import ENDS, LinkEquations, SpatialDyad
from .spherical_linkage import SphericalLinkage

_STARTS, _SAMPLES, _MOST_APPROXIMATE, _MOST_FIVES = 500, 80, 8, 60
_PLANAR_DEMANDS = ("fixed_zone", "moving_zone", "sweep_zone", "driver")
_FOUR_BAR_DEMANDS = ("lever_arm", "transmission_index", "transmission_angle", "grashof", "crank")


@dataclass(frozen=True, eq=False)
class SpatialDesign:
    """The answer to different `poses` in the `space` "sphere" or "space". It is used like a `PlanarDesign`."""

    poses: SpatialPoses
    space: str
    given: Given = field(default_factory=dict)
    demands: Demands = field(default_factory=Demands)
    ranking: str = "balanced"

    def __post_init__(self) -> None:
        for demand in _PLANAR_DEMANDS + _FOUR_BAR_DEMANDS * (self.space == "space"):
            if getattr(self.demands, demand):
                raise InputError(tr("These poses leave the plane, so do without {demand}.", demand=demand_name(demand)))

    @cached_property
    def equations(self) -> LinkEquations:
        return LinkEquations(self.poses, self.given, self.space == "sphere")

    @property
    def freedoms(self) -> int:
        return self.equations.freedoms

    @property
    def dyads(self) -> SpatialDyad:
        return self._found[0]

    @property
    def solutions(self) -> str:
        return self._found[1] if len(self.dyads) else "none"

    @cached_property
    def survey(self) -> Survey:
        """Every pair of spherical dyads; or sets of five links, the shortest first."""
        if self.space == "sphere":
            pairs = ordered_pairs(np.ones(len(self.dyads), bool))
            linkages = SphericalLinkage(self.poses, self.dyads[pairs[:, 0]], self.dyads[pairs[:, 1]])
            is_loop = np.sin(linkages.arcs).min(axis=-1) > (0.1 if self.solutions == "sample" else SAME)
            return self.judged(linkages[is_loop], pairs[is_loop])
        shortest = (self.dyads.length + 1e9 * self.demands.length_overshoot(self.dyads.length)).argsort()
        if self.solutions == "sample" and len(shortest) > 10:
            fives = np.random.default_rng(0).permuted(np.tile(shortest[:30], (_MOST_FIVES, 1)), axis=1)[:, :5]
        else:
            fives = np.array(sorted(combinations(range(min(len(shortest), 12)), 5), key=sum)[:_MOST_FIVES], int)
            fives = shortest[fives.reshape(-1, 5)]
        return self.judged(FiveLinks(self.poses, self.dyads[fives]), fives)

    def judged(self, linkages: Any, pairs: np.ndarray) -> Survey:
        if not len(pairs):
            return Survey(linkages, pairs, {}, np.zeros(0))
        scale, shortfalls = self.equations.scale, {}
        if self.demands.link_length is not None:
            shortfalls["link_length"] = self.demands.length_overshoot(linkages.lengths).sum(axis=-1) / scale
        shortfalls |= self.demands.of_motion(linkages)
        if self.demands.lever_arm is not None:
            shortfalls["lever_arm"] = np.maximum(linkages.lever_arm - self.demands.lever_arm, 0) / scale
        if self.space == "sphere":
            score = scores(linkages, scale, self.ranking)
        else:
            score = linkages.lengths.mean(axis=-1) / scale + (self.ranking == "balanced") / (linkages.firmness + 1e-9)
        return Survey(linkages, pairs, shortfalls, score)

    def combined(self, dyads: list[SpatialDyad]) -> Survey:
        """Judge the linkage that any two spherical dyads, or any five links, make."""
        row = SpatialDyad(np.array([[dyad.fixed for dyad in dyads]]), np.array([[dyad.moving for dyad in dyads]]))
        if self.space == "sphere":
            return self.judged(SphericalLinkage(self.poses, row[:, 0], row[:, 1]), np.array([[0, 1]]))
        return self.judged(FiveLinks(self.poses, row), np.arange(5)[None])

    def shortlist(self, count: int) -> list[int]:
        """Return the indices into the survey that are worth showing, best first."""
        if self.space == "sphere" and self.solutions != "sample":
            return self.survey.ranking.tolist()
        return self.survey.shortlist(count, self.equations.unknowns(self.dyads), 0.2)

    def dragged(self, end: str, point: np.ndarray, other: np.ndarray | None = None) -> SpatialDyad | None:
        """Return a dyad whose `end`, "fixed" or "moving", is near `point`, and its other end near `other`."""
        if not len(self.dyads) or (np.array_equal(point, self.equations.origin) and self.space == "sphere"):
            return None
        nearest = self.dyads[np.linalg.norm(getattr(self.dyads, end) - point, axis=-1).argmin()]
        if self.solutions == "all":
            return nearest
        ends = (vars(nearest) if other is None else dict.fromkeys(ENDS, other)) | {end: point}
        unknowns = self.equations.unknowns(SpatialDyad(**ends))[None]
        is_free = self.freedoms >= (2 if self.space == "sphere" else 3) or self.solutions == "approximate"
        found = self.equations.dyads(self.equations.fitted(unknowns, end if is_free else None, rounds=25))[0]
        fits = self.solutions == "approximate" or found.error(self.poses) < self._tolerance
        return found if fits and found.length > 1e-3 * self.equations.scale else None

    @cached_property
    def _tolerance(self) -> float:
        return SAME * self.equations.scale + (2 * self.poses.sphere_deviation if self.space == "sphere" else 0)

    @cached_property
    def _found(self) -> tuple[SpatialDyad, str]:
        equations = self.equations
        unknowns = equations.roots() if self.freedoms == 0 else None
        solutions = "all" if unknowns is not None else "sample" if self.freedoms >= 0 else "approximate"
        if unknowns is None:
            starts = np.random.default_rng(0).normal(size=(_STARTS, 2, 3)) * equations.scale + equations.origin
            unknowns = equations.fitted(equations.unknowns(SpatialDyad(starts[:, 0], starts[:, 1])), rounds=80)
        unknowns = equations.tidy(unknowns)
        dyads = equations.dyads(unknowns)
        errors = dyads.error(self.poses)
        is_link = dyads.length > 1e-3 * equations.scale
        if solutions == "approximate":
            order = errors.argsort()
            order = order[(is_link & (np.abs(unknowns).max(axis=1) < 100))[order]]
            return dyads[order[distinct(np.arcsinh(unknowns[order]), 0.02)][:_MOST_APPROXIMATE]], solutions
        kept = np.flatnonzero(is_link & (errors < self._tolerance))
        kept = kept[distinct(np.arcsinh(unknowns[kept]), SAME if solutions == "all" else 0.02)][:_SAMPLES]
        return dyads[kept[dyads.length[kept].argsort()]], solutions
