"""The construction, step by step: T_ik = T_ij + T_jk, so what annihilates the last two annihilates the first."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from ...geometry.subspaces import RANK_TOLERANCE, null_space, row_space
from ...messages import InputError, tr
from ...model.mechanism import Mechanism
from ..assembling import as_meant
from ..instant import Instant
from ..links import links_of
from .systems import Pair, Route, Systems, link_twists, primary_systems, scaled, unscaled
from .trial import Trial, best_trial

JOINT, THREE_BODIES, LONG_ROUTE, TRIAL, ALL_LOOPS, LOCUS = (
    "joint",
    "three-bodies",
    "long-route",
    "trial",
    "all-loops",
    "locus",
)
MOST_LINKS = 40
_AGREEMENT = 1e-4


@dataclass(frozen=True, eq=False)
class ConstructionStep:
    """How the axis of a pair of `links` was found: the `method`, and the `routes` that it used.

    `screws` (k, 6) span the pair's twists, without rate or sense: one for an axis, none for rest, and more for
    the `locus` of an axis that depends on the speeds. `parts` has, for each route, the twists that add up to the axis.
    """

    links: Pair
    method: str
    screws: np.ndarray
    routes: tuple[Route, ...] = ()
    parts: tuple[np.ndarray, ...] = ()
    trial: Trial | None = None


@dataclass(frozen=True, eq=False)
class Construction:
    """One step for each pair of links: the primary axes first, then the secondary ones as they were found."""

    mechanism: Mechanism
    steps: tuple[ConstructionStep, ...]

    @property
    def links(self) -> list[str]:
        """A body of each link, the ground first."""
        return [group[0] for group in links_of(self.mechanism.graph).groups]

    @property
    def is_determinate(self) -> bool:
        return all(step.method in (JOINT, THREE_BODIES) for step in self.steps)

    @cached_property
    def primary_count(self) -> int:
        return sum(step.method == JOINT for step in self.steps)

    def disagreements(self, instant: Instant) -> list[ConstructionStep]:
        """Return the steps whose screws do not span the twist that the solver has in the same pose."""
        twists = scaled(self.mechanism, np.array([instant.twist(link) for link in self.links]))

        def miss(step: ConstructionStep) -> float:
            twist, screws = twists[step.links[1]] - twists[step.links[0]], scaled(self.mechanism, step.screws)
            return float(np.linalg.norm(twist - screws.T @ (screws @ twist)))

        return [step for step in self.steps if miss(step) > _AGREEMENT * np.abs(twists).max()]


def kennedy_determinate(mechanism: Mechanism) -> bool:
    """Say whether three-body steps, on the joints and on axes that are found in full, reach every pair of bodies."""
    systems = primary_systems(as_meant(mechanism))
    deque(_three_body_steps(systems), maxlen=0)
    return not systems.unfound()


def construct_axes(mechanism: Mechanism) -> Construction:
    """Return the construction of every axis in the given pose. Where three-body steps stall, it goes further."""
    mechanism = as_meant(mechanism)
    if (links := len(mechanism.graph.rigid_groups)) > MOST_LINKS:
        message = tr(
            "The construction takes up to {most} links, and this mechanism has {links}. Try a part of it.",
            most=MOST_LINKS,
            links=links,
        )
        raise InputError(message)
    return Construction(mechanism, tuple(construction_steps(mechanism)))


def construction_steps(mechanism: Mechanism) -> Iterator[ConstructionStep]:
    """Yield the steps of a mechanism whose joints are closed, and work only as far as they are asked for."""
    for step in _steps(mechanism):
        parts = tuple(unscaled(mechanism, part) for part in step.parts)
        yield replace(step, screws=unscaled(mechanism, step.screws), parts=parts)


def _steps(mechanism: Mechanism) -> Iterator[ConstructionStep]:
    systems = primary_systems(mechanism)
    yield from [ConstructionStep(pair, JOINT, systems[pair]) for pair in sorted(systems.of) if systems.is_found(pair)]
    yield from _three_body_steps(systems)
    if not systems.unfound():
        return
    twists = link_twists(mechanism)

    def allowed(pair: Pair) -> np.ndarray:
        return row_space(np.vstack([np.zeros(6), twists[:, pair[1]] - twists[:, pair[0]]]))

    while fixed := [pair for pair in systems.unfound() if len(allowed(pair)) <= 1]:
        step = _long_step(systems, fixed) or _trial_step(systems, {pair: allowed(pair) for pair in fixed})
        step = step or ConstructionStep(fixed[0], ALL_LOOPS, allowed(fixed[0]))
        systems[step.links] = step.screws
        yield step
        yield from _three_body_steps(systems)
    yield from (ConstructionStep(pair, LOCUS, allowed(pair)) for pair in systems.unfound())


def _three_body_steps(systems: Systems) -> Iterator[ConstructionStep]:
    """Find axes until a pass finds none. A pair is tried again only after one of its links has gained an axis."""
    changed = set(range(systems.links))
    while changed:
        near = {
            (min(link, other), max(link, other))
            for link in changed
            for third in systems.neighbours[link]
            for other in {third, *systems.neighbours[third]} - {link}
        }
        changed = set()
        for pair in sorted(near):
            if not systems.is_found(pair) and (step := _step(systems, pair, systems.routes(pair), THREE_BODIES)):
                systems[pair] = step.screws
                changed.update(pair)
                yield step


def _step(systems: Systems, pair: Pair, routes: Sequence[Route], method: str) -> ConstructionStep | None:
    """Narrow the pair's twist by one route after another. Go by rank: two routes with one line count as one."""
    screws, used = np.eye(6), []
    for route in routes:
        if len(equations := systems.equations(route)) and len(left := null_space(equations @ screws.T)) < len(screws):
            screws = left @ screws
            used.append(route)
        if len(screws) <= 1:
            return ConstructionStep(pair, method, screws, tuple(used), _parts(systems, used, screws))
    return None


def _parts(systems: Systems, routes: Sequence[Route], screws: np.ndarray) -> tuple[np.ndarray, ...]:
    """Split a screw along each route. Where a system is one screw, that stands for it, as its rate may be zero."""

    def split(route: Route) -> np.ndarray:
        legs = [systems[pair] for pair in pairwise(route)]
        if all(len(leg) <= 1 for leg in legs):
            return np.array([leg.sum(axis=0) for leg in legs])
        rates = np.linalg.lstsq(np.concatenate(legs).T, screws.sum(axis=0), rcond=RANK_TOLERANCE)[0]
        shares = np.split(rates, np.cumsum([len(leg) for leg in legs])[:-1])
        return np.array([leg[0] if len(leg) == 1 else share @ leg for share, leg in zip(shares, legs, strict=True)])

    return tuple(map(split, routes))


def _long_step(systems: Systems, pairs: Sequence[Pair]) -> ConstructionStep | None:
    steps = (_step(systems, pair, list(_separate_routes(systems, pair)), LONG_ROUTE) for pair in pairs)
    return next(filter(None, steps), None)


def _separate_routes(systems: Systems, pair: Pair) -> Iterator[Route]:
    """Yield routes of any length that share no link on the way, the shortest first."""
    start, end = pair
    taken = {start}
    if pair in systems.of:
        yield pair
    while True:
        waiting: deque[Route] = deque((start, link) for link in sorted(systems.neighbours[start] - taken - {end}))
        seen = taken | {route[-1] for route in waiting}
        while waiting and waiting[0][-1] != end:
            route = waiting.popleft()
            waiting += [(*route, link) for link in sorted(systems.neighbours[route[-1]] - seen)]
            seen |= systems.neighbours[route[-1]]
        if not waiting:
            return
        taken.update(waiting[0][:-1])
        yield waiting[0]


def _trial_step(systems: Systems, allowed: dict[Pair, np.ndarray]) -> ConstructionStep | None:
    def moves(pair: Pair, screw: np.ndarray) -> bool:
        return pair in allowed and math.dist(screw, screw @ allowed[pair].T @ allowed[pair]) < RANK_TOLERANCE

    if (trial := best_trial(systems, moves)) is None:
        return None
    screws, routes = trial.screw[None], (trial.route,)
    return ConstructionStep(trial.pair, TRIAL, screws, routes, _parts(systems, routes, screws), trial)
