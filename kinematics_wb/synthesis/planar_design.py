"""From poses in a plane and demands to dyads, and to the linkages that they make."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..messages import InputError, tr
from .burmester import burmester_dyads, quasi_linear_dyads
from .burmester_curves import BurmesterCurves
from .choosing import Survey, ordered_pairs, scores
from .demands import Demands
from .dyads import LINK, Dyad, Given, best_slider, best_sliders, dyad_from_fixed, dyad_from_moving, joined
from .fitting import approximate_dyads, fitted_dyads, newton_dyad
from .linkage import Linkage
from .poses import SAME, Poses, distinct

METHODS = ("burmester", "quasi-linear", "newton")
_SHORTEST_LINK = 0.1
_SCATTERED = 12


@dataclass(frozen=True, eq=False)
class PlanarDesign:
    """The answer to different `poses`, worked out as it is asked for. An endless family is cut down to `samples`.

    `given` pins coordinates of the pivots, and `slider_angle` the direction of a slider's line. The method `newton`
    needs a `start`.
    """

    poses: Poses
    given: Given = field(default_factory=dict)
    demands: Demands = field(default_factory=Demands)
    ranking: str = "balanced"
    slider_angle: float | None = None
    method: str = "burmester"
    start: Dyad | None = None
    samples: int = 120

    space = "plane"

    def __post_init__(self) -> None:
        if self.method != "burmester" and self.freedoms != 0:
            raise InputError(
                tr(
                    "The method {method!r} needs five poses, or one given coordinate for each pose fewer.",
                    method=self.method,
                )
            )
        if self.method == "newton" and self.start is None:
            raise InputError(tr("The method 'newton' needs a start: a guess at the fixed and the moving pivot."))

    @property
    def freedoms(self) -> int:
        """How many coordinates of a dyad are left to choose, for poses in general position."""
        return 5 - len(self.poses) - len(self.given)

    @property
    def dyads(self) -> Dyad:
        """The links, then the sliders."""
        return self._found[0]

    @property
    def solutions(self) -> str:
        """What `dyads` holds: `all` there are, a `sample` of infinitely many, `approximate` ones, `one`, or `none`."""
        return self._found[1] if len(self.dyads) else "none"

    @cached_property
    def hinge(self) -> complex | None:
        """The pole that three or more poses share, if they do. No linkage can then do more than a hinge there."""
        return self.poses.common_pole if len(self.poses) > 2 else None

    @cached_property
    def curves(self) -> BurmesterCurves | None:
        is_general = not self.poses.is_translation and self.hinge is None
        return BurmesterCurves(self.poses) if len(self.poses) == 4 and is_general else None

    @cached_property
    def survey(self) -> Survey:
        """Every pair of the dyads. A single hinge makes no linkage."""
        pairs = ordered_pairs((self.dyads.kind == LINK) & (self.hinge is None))
        linkages = Linkage(self.poses, self.dyads[pairs[:, 0]], self.dyads[pairs[:, 1]])
        is_loop = linkages.bar.lengths.min(axis=-1) > SAME * self.poses.spread
        return self.judged(linkages[is_loop], pairs[is_loop])

    def judged(self, linkages: Linkage, pairs: np.ndarray) -> Survey:
        shortfalls = self._demands.of_linkages(linkages)
        if self.solutions == "approximate":
            shortfalls["defect"] = 1.0 * np.isnan(linkages.error)
        return Survey(linkages, pairs, shortfalls, scores(linkages, self.poses.spread, self.ranking))

    def combined(self, dyads: list[Dyad]) -> Survey:
        """Judge the linkage that any two dyads make."""
        return self.judged(Linkage(self.poses, joined(dyads[:1]), joined(dyads[1:])), np.array([[0, 1]]))

    def shortlist(self, count: int) -> list[int]:
        """Return the indices into the survey that are worth showing, best first: all, or `count` varied samples."""
        if self.solutions != "sample":
            return self.survey.ranking.tolist()
        features = self.poses.scaled(np.stack([self.dyads.fixed, self.dyads.moving], axis=-1))
        used = features[np.unique(self.survey.pairs[self.survey.passes])]
        extent = np.abs(used - used[:1]).max(initial=0)
        return self.survey.shortlist(count, features, min(0.3, extent / 8) or 0.3)

    def good_stretches(self, partner: Dyad | None = None, as_input: bool = True) -> list[np.ndarray]:
        """Return which dyads on each branch of the curves belong to a linkage that passes.

        With a `partner`, they are tried with that alone, `as_input` or as the output.
        """
        assert self.curves is not None
        if partner is None:
            return [self._is_near_passing(dyads) for dyads in self.curves.branches]
        marks = []
        for dyads in self.curves.branches:
            is_good = self._is_handy(dyads)
            tried, others = dyads[is_good], joined([partner])[np.zeros(is_good.sum(), int)]
            linkages = Linkage(self.poses, *((tried, others) if as_input else (others, tried)))
            is_good[is_good] = sum(self._demands.of_linkages(linkages).values()) == 0
            marks.append(is_good)
        return marks

    def _is_near_passing(self, dyads: Dyad) -> np.ndarray:
        if not self.survey.passes.any():
            return np.zeros(len(dyads), bool)
        gaps = np.abs(dyads.fixed[:, None] - self.dyads.fixed) + np.abs(dyads.moving[:, None] - self.dyads.moving)
        return self._is_handy(dyads) & np.isin(gaps.argmin(axis=1), self.survey.pairs[self.survey.passes])

    def dragged(self, end: str, point: np.ndarray, other: np.ndarray | None = None) -> Dyad | None:
        """Return the dyad whose pivot `end`, "fixed" or "moving", is nearest to the world's `point`, if there is one.

        Where its other pivot has a choice, that goes as near as it can to `other`.
        """
        flat = self.poses.plane.flat
        target = complex(flat(point))
        is_pin = (self.dyads.kind != LINK) & (np.abs(getattr(self.dyads, end) - target) < SAME * self.poses.spread)
        if is_pin.any():
            return self.dyads[is_pin.argmax()]
        if self.curves is not None:
            return self.curves.nearest(end, target)
        if len(self.poses) == 5 and self.solutions == "all":
            return self.dyads[np.abs(getattr(self.dyads, end) - target).argmin()]
        follow = dyad_from_fixed if end == "fixed" else dyad_from_moving
        dyad = follow(self.poses, target, None if other is None else flat(other))
        fits = len(self.poses) > 5 or dyad.is_exact(self.poses)
        return dyad if fits and dyad.length > SAME * self.poses.spread else None

    def pinned(self, dyad: Dyad, coordinate: str, value: float) -> Dyad | None:
        """Return the dyad nearest to `dyad` with one of the `COORDINATES` at `value`, or as close as poses allow."""
        end, other = ("fixed", "moving") if coordinate.startswith("fixed") else ("moving", "fixed")
        pivot = getattr(dyad, end)
        target = complex(value, pivot.imag) if coordinate.endswith("x") else complex(pivot.real, value)
        if self.curves is None:
            return self.dragged(end, *self.poses.plane.world(np.array([target, getattr(dyad, other)])))
        dyads = burmester_dyads(self.poses, {coordinate: value})[0]
        links = dyads[dyads.kind == LINK]
        return links[np.abs(getattr(links, end) - target).argmin()] if len(links) else None

    @cached_property
    def _demands(self) -> Demands:
        """The demands; of an endless family, pairs that all but coincide are left out unless lengths are given."""
        if self.solutions != "sample" or self.demands.link_length is not None:
            return self.demands
        return replace(self.demands, link_length=(_SHORTEST_LINK * self.poses.spread, np.inf))

    @cached_property
    def _found(self) -> tuple[Dyad, str]:
        links, solutions = self._links()
        links = links[np.lexsort([links.length, links.kind != LINK])] if solutions == "all" else links
        if self.given or self.method != "burmester" or (solutions == "all" and self.freedoms == 0):
            return links, solutions
        return joined([links[links.kind == LINK], self._sliders(links, solutions)]), solutions

    def _links(self) -> tuple[Dyad, str]:
        poses, given = self.poses, self.given
        if self.method == "newton" and self.start is not None:
            dyad = newton_dyad(poses, given, self.start)
            return joined([] if dyad is None else [dyad]), "one"
        if self.method == "quasi-linear":
            return quasi_linear_dyads(poses, given), "all"
        if not given and (pole := self.hinge) is not None:
            is_apart = abs(poses.scaled(pole)) > SAME
            return joined([Dyad(pole, poses.origins[0] if is_apart else pole + poses.spread)]), "sample"
        if (dyad := self._from_pivot()) is not None:
            if self.freedoms < 0 and not dyad.is_exact(poses):
                return approximate_dyads(poses, given), "approximate"
            places = poses.carry(dyad.moving) if "moving_x" in given else poses.inverse.carry(dyad.fixed)
            is_only = distinct(poses.scaled(places)[:, None]).sum() > 2
            is_real = dyad.length > SAME * poses.spread and dyad.is_exact(poses)
            return joined([dyad] if is_real else []), "all" if is_only else "one"
        if self.freedoms == 0 and not poses.is_translation:
            dyads, are_all = burmester_dyads(poses, given)
            return (dyads, "all") if are_all else self._searched(dyads[dyads.kind == LINK])
        return self._searched()

    def _from_pivot(self) -> Dyad | None:
        for end, follow in (("fixed", dyad_from_fixed), ("moving", dyad_from_moving)):
            if set(self.given) == {f"{end}_x", f"{end}_y"}:
                return follow(self.poses, complex(self.given[f"{end}_x"], self.given[f"{end}_y"]))
        return None

    def _searched(self, *known: Dyad) -> tuple[Dyad, str]:
        """Sample a family of exact links, some of them `known`, or else find the best approximate ones."""
        if self.curves is not None and not self.given:
            dyads = self.curves.sample(self.samples, self._is_handy)
            return dyads if len(dyads) > 1 else self.curves.sample(self.samples, self._is_near), "sample"
        if self.freedoms < 0 and not self.poses.is_translation:
            return approximate_dyads(self.poses, self.given), "approximate"
        dyads = fitted_dyads(self.poses, self.given, joined([*known, self._scattered()]), rounds=25)
        if self.poses.is_translation and len(self.poses) > 2 and not self.given:
            link = dyad_from_moving(self.poses, self.poses.origins[0])
            dyads = Dyad(dyads.moving + (link.fixed - link.moving), dyads.moving)  # exactly parallel
        dyads = dyads[(dyads.error(self.poses) < SAME * self.poses.spread) & self._is_near(dyads)]
        dyads = dyads[self._is_handy(dyads)] if self._is_handy(dyads).sum() > 1 else dyads
        dyads = dyads[: 4 * self.samples]
        features = self.poses.scaled(np.stack([dyads.fixed, dyads.moving], axis=-1))
        return dyads[distinct(features, 1e-3)][: self.samples], "sample"

    def _scattered(self) -> Dyad:
        random, count = np.random.default_rng(0), _SCATTERED * self.samples
        around = self.poses.spread * (random.normal(size=(2, count, 2)) @ [1, 1j])
        fixed = self.poses.origins.mean() + around[0]
        moving = self.poses.origins[0] + around[1] / 2
        zones = self.demands.fixed_zone, self.demands.moving_zone
        return Dyad(
            *(p if z is None else z.scatter(count, random) for p, z in zip((fixed, moving), zones, strict=True))
        )

    def _is_near(self, dyads: Dyad) -> np.ndarray:
        reach = np.abs(self.poses.scaled(np.array([dyads.fixed, dyads.moving]))).max(axis=0)
        return (reach < 1000) & (dyads.length > 1e-3 * self.poses.spread)

    def _is_handy(self, dyads: Dyad) -> np.ndarray:
        return self._is_near(dyads) & self.demands.allows(dyads)

    def _sliders(self, links: Dyad, solutions: str) -> Dyad:
        """Return the sliders that fit about as well as the `links`; where there are many, one of each kind."""
        poses = self.poses
        if self.hinge is not None:
            return joined([])
        sliders = best_sliders(poses) if self.slider_angle is None else best_slider(poses, self.slider_angle)
        allowed = links.error(poses).max(initial=0) if solutions == "approximate" else 0
        return sliders[sliders.error(poses) <= allowed + SAME * poses.spread]
