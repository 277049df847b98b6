"""The search for the states that put a chain on its target."""

from __future__ import annotations

import numpy as np

from ...geometry.subspaces import RANK_TOLERANCE, pseudo_inverse, times
from ...geometry.transforms import transform_from_parts
from ..solver.newton import CLOSED, EXACT
from .chain import Chain, Target
from .elimination import arm_starts

_STARTS, _MOST_ROUNDS = 64, 8
_FIRST_CAUTION = 0.05
_SAME, _SAME_FAMILY = 2e-4, 0.05
_MOST_FAMILIES = 32
_NUDGE = 0.02


def misses(chain: Chain, states: np.ndarray, target: Target) -> np.ndarray:
    return np.linalg.norm(chain.linearise(states, target)[0], axis=1)


def descended(chain: Chain, states: np.ndarray, target: Target, steps: int = 60) -> np.ndarray:
    """Return `states` after they have moved towards `target` until they rest, or for as many `steps`.

    Each grows bolder while it gains, so that a long slide or a screw of many turns also arrives.
    """
    states, moving = states.copy(), np.arange(len(states))
    distances, cautions = misses(chain, states, target), np.full(len(states), _FIRST_CAUTION)
    for _ in range(steps):
        if not len(moving):
            break
        changes = chain.towards(states[moving], target, cautions[moving])
        tried = chain.stepped(states[moving], changes)
        reached = misses(chain, tried, target)
        gains = reached < distances[moving]
        states[moving[gains]], distances[moving[gains]] = tried[gains], reached[gains]
        cautions[moving] = np.where(
            gains, np.maximum(cautions[moving] / 3, EXACT), np.maximum(cautions[moving] * 8, 1e-4)
        )
        moving = moving[(np.abs(changes).max(axis=1) > 100 * EXACT) & (distances[moving] > EXACT / 100)]
    return states


def algebraic_starts(chain: Chain, target: Target) -> np.ndarray | None:
    """Return states near every solution, if the chain is an arm of hinges with no freedom to spare."""
    count = len(chain.columns)
    is_arm = not chain.has_loops and chain.wraps.all()
    if not is_arm or target.position is None or count > (3 if target.turn is None else 6):
        return None
    equations = chain.equations
    order = np.argsort(-equations.moved_by[:, chain.columns].sum(axis=0))
    twists = equations.at(np.zeros(equations.unknowns)).twists[chain.columns[order]]
    turn = np.eye(3) if target.turn is None else target.turn
    displacement = transform_from_parts(turn, target.position - turn @ chain.start)
    return arm_starts(twists, displacement, chain.start if target.turn is None else None)[:, np.argsort(order)]


def searched(chain: Chain, target: Target, starts: np.ndarray) -> np.ndarray:
    """Return where descents end, from `starts` and then from random ones, until a round of those finds nothing new."""
    random, ends, known = np.random.default_rng(0), descended(chain, starts, target), -1
    for _ in range(_MOST_ROUNDS):
        hits = ends[misses(chain, ends, target) < CLOSED]
        count = len(distinct(chain, hits))
        if count == known or count > _MOST_FAMILIES:
            break
        scattered, is_closed = chain.closed(
            random.uniform(-np.pi, np.pi, (_STARTS * (1 + chain.has_loops), len(chain.columns))), steps=30
        )
        ends, known = np.vstack([ends, descended(chain, scattered[is_closed], target)]), count
    return ends


def distinct(chain: Chain, states: np.ndarray, tolerance: float = _SAME) -> np.ndarray:
    """Return the indices of the first of each set of `states` that put all bodies in the same places."""
    poses = chain.equations.at(chain.whole(states)).frames[:, chain.equations.body_nodes]
    kept: list[int] = []
    for index, pose in enumerate(poses):
        if (np.abs(poses[kept] - pose).max(axis=(1, 2, 3)) > tolerance).all():
            kept.append(index)
    return np.array(kept, dtype=int)


def _spare_motions(chain: Chain, states: np.ndarray, target: Target) -> np.ndarray:
    """Return the projectors (k, n, n) onto the velocities that keep the loops closed and the point on its target."""
    jacobian = np.concatenate(chain.linearise(states, target)[1:], axis=1)
    return np.eye(states.shape[1]) - pseudo_inverse(jacobian) @ jacobian


def spare_freedoms(chain: Chain, state: np.ndarray, target: Target) -> int:
    """Return the dimension of the family of solutions through `state`. From a double root, a nudge falls back."""
    values, directions = np.linalg.eigh(_spare_motions(chain, state[None], target)[0])
    nudges = _NUDGE * directions.T[values > 0.5]
    if not len(nudges):
        return 0
    moved = descended(chain, chain.stepped(np.broadcast_to(state, nudges.shape), nudges), target) - state
    return int(sum(np.linalg.svd(moved, compute_uv=False) > _NUDGE / 2))


def representatives(chain: Chain, hits: np.ndarray, target: Target) -> np.ndarray:
    """Return each isolated solution once, and of each family those that are nearest to the given pose."""
    hits = chain.unwound(hits)
    hits = hits[np.argsort(np.linalg.norm(hits, axis=1))]
    hits = hits[distinct(chain, hits)]
    is_isolated = np.abs(_spare_motions(chain, hits, target)).max(axis=(1, 2), initial=0) < RANK_TOLERANCE
    if is_isolated.all():
        return hits
    stride = 1 + (~is_isolated).sum() // (_MOST_FAMILIES // 3 if chain.has_loops else 2 * _MOST_FAMILIES)
    families = _nearest_in_families(chain, hits[~is_isolated][::stride], target)
    return np.vstack([hits[is_isolated], families[distinct(chain, families, _SAME_FAMILY)]])


def _nearest_in_families(chain: Chain, states: np.ndarray, target: Target) -> np.ndarray:
    """Return the states that least motion leads to, and then the least that brings them within their limits."""
    for _ in range(60):
        pulls = -times(_spare_motions(chain, states, target), chain.unwound(states)) / 2
        states = _slid(chain, states, pulls, target)
        if np.abs(pulls).max() < 1e-9:
            break
    is_at_rest = np.abs(pulls).max(axis=1) < _SAME_FAMILY / 20
    states = chain.unwound(states[np.argsort(~is_at_rest, kind="stable")][: max(is_at_rest.sum(), 1)])
    inside = states
    for _ in range(30):
        excess = chain.excess(inside)
        if not excess.any():
            break
        rows = _spare_motions(chain, inside, target) * (excess != 0)[..., None]
        inside = _slid(chain, inside, -times(pseudo_inverse(rows, 1e-2), excess + 1e-5 * np.sign(excess)), target)
    return descended(chain, np.where(chain.excess(inside).any(axis=1, keepdims=True), states, inside), target)


def _slid(chain: Chain, states: np.ndarray, steps: np.ndarray, target: Target) -> np.ndarray:
    """Return `states` after short `steps` within their families; as they were, where they lose the target."""
    steps = steps * (0.5 / np.maximum(np.linalg.norm(steps, axis=1, keepdims=True), 0.5))
    moved = descended(chain, chain.stepped(states, steps), target, steps=5)
    return np.where((misses(chain, moved, target) < CLOSED / 10)[:, None], moved, states)


def nearest_miss(chain: Chain, ends: np.ndarray, target: Target) -> np.ndarray:
    """Return the state that comes nearest to a `target` out of reach; of equally near ones, the least motion."""
    best = np.vstack([np.zeros_like(ends[:1]), ends[np.argsort(misses(chain, ends, target))[:8]]])
    best = chain.unwound(descended(chain, best, target, steps=1000))
    distances = misses(chain, best, target)
    best = best[distances <= distances.min() + 1e-9]
    return best[np.lexsort([np.linalg.norm(best, axis=1), chain.excess(best).any(axis=1)])[0]]
