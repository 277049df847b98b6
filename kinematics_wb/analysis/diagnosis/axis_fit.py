"""The least shift of the fewest joint axes that lets a slightly misaligned loop move.

A loop that nearly moves has a Jacobian with a small singular value. We take poses along that motion, and fit the
axes by Gauss-Newton until the loop closes in all of them. This needs no knowledge of why the loop should move, and
so serves parallel and concurrent axes, Bennett's lengths and Bricard's symmetry alike.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...geometry.subspaces import RANK_TOLERANCE, pseudo_inverse, row_space, times
from ...geometry.transforms import transform_from_twist
from ...geometry.twists import move_twist, twist_about, twist_along
from ...geometry.vectors import unit
from ...model.mechanism import Mechanism
from ..solver.equations import LoopEquations
from ..solver.newton import CLOSED, spread_directions

SLIGHT = 0.06
"""The most that counts as a misalignment: about 3°, or that share of a loop's size."""
_STRIDE, _STRIDES = 0.3, 8
_MOST_UNKNOWNS = 40  # the general fit of larger sets of loops would take too long
FITTED = CLOSED / 5
_MOST_TRIES = 4
_TURNS, _SHIFTS = [0, 1, 2], [3, 4, 5]


class _Fit(NamedTuple):
    """Loops whose joints were turned and shifted by `shifts` (joints, 6), and what is left of their gaps."""

    loops: Mechanism
    freedoms: int
    states: np.ndarray
    shifts: np.ndarray
    slopes: np.ndarray  # (gaps, 6 joints): how the gaps that no motion of the joints closes depend on the shifts
    gap: float


def fitted_loops(loops: Mechanism) -> Mechanism:
    """Return `loops` with slight shifts of their joints that let them move; as they are, if there are none."""
    equations = LoopEquations(loops)
    if equations.unknowns > _MOST_UNKNOWNS:
        return loops
    _, values, rows = np.linalg.svd(equations.at(np.zeros(equations.unknowns)).jacobian)
    fewest = max(len(rows) - int(sum(values > RANK_TOLERANCE)), 1)
    most = len(rows) - int(sum(values > SLIGHT))
    for freedoms in range(min(most, fewest + _MOST_TRIES - 1), fewest - 1, -1):
        start = _settled(loops, freedoms, _poses_along(equations, rows[-freedoms:]))
        if start.gap < FITTED:
            break
        if fit := _sparsest_fit(start):
            return fit.loops
    return loops


def _poses_along(equations: LoopEquations, motions: np.ndarray) -> np.ndarray:
    """Return states that follow the nearly free `motions` in several directions, but keep clear of branch points."""
    headings = spread_directions(motions, 2)
    states, found = np.zeros_like(headings), []
    for number in range(_STRIDES):
        states = states + _STRIDE * headings
        for _ in range(2):
            residual, jacobian = equations.linearise(states)
            inverse, firmness = _firm_inverse(jacobian, len(motions))
            states = states - times(inverse, residual)
        headings = unit(headings - times(inverse, times(jacobian, headings)))
        is_clear = (firmness > SLIGHT / 2) | (number == 0)
        states, headings = states[is_clear], headings[is_clear]
        found.append(states)
    return np.vstack(found)


def _firm_inverse(jacobian: np.ndarray, freedoms: int) -> tuple[np.ndarray, np.ndarray]:
    """Return the pseudo-inverse that leaves the `freedoms` weakest motions alone, and its least singular value."""
    columns, values, rows = np.linalg.svd(jacobian, full_matrices=False)
    count = jacobian.shape[-1] - freedoms
    firm = np.maximum(values[..., None, :count], RANK_TOLERANCE)
    return (columns[..., :count] / firm @ rows[..., :count, :]).swapaxes(-1, -2), firm.min(axis=(-1, -2), initial=1)


def _settled(loops: Mechanism, freedoms: int, states: np.ndarray) -> _Fit:
    """Return `loops` as they are, with `states` as near to closed as they come."""
    fit = _Fit(loops, freedoms, states, np.zeros((len(loops.joints), 6)), np.empty(0), np.inf)
    for _ in range(3):
        fit = _step(fit, np.arange(0))
    return fit


def _sparsest_fit(start: _Fit) -> _Fit | None:
    whole = _fitted(start, np.arange(start.shifts.size)) if start.gap < SLIGHT else None
    if whole is None:
        return None
    for joints in [*islice(_suspects(whole), 2 * _MOST_TRIES), range(len(start.shifts))]:
        for kinds in (_TURNS, _SHIFTS, _TURNS + _SHIFTS):
            if fit := _fitted(start, np.add.outer(6 * np.array(joints), kinds).ravel()):
                return fit
    return whole


def _suspects(whole: _Fit) -> Iterator[list[int]]:
    """Yield ever larger sets of joints that can do, to first order, what the shifts of all joints did."""
    count = len(whole.shifts)
    conditions = row_space(whole.slopes, 1e-3)
    wanted = conditions @ whole.shifts.ravel()
    effects = conditions.reshape(-1, count, 6).swapaxes(0, 1)
    enough = np.linalg.norm(wanted) / 10
    chosen: list[int] = []
    for _ in range(count - 1):
        shifts = pseudo_inverse(effects, 1e-3) @ wanted
        left = wanted - times(effects, shifts)
        costs = np.linalg.norm(left, axis=1) + np.linalg.norm(shifts, axis=1) / 100
        costs[chosen] = np.inf
        best, *rivals = (count - 1 - costs[::-1].round(9).argsort(kind="stable")).tolist()  # of equals, the last made
        if not chosen:  # first order alone may not tell single joints apart
            yield from ([joint] for joint in (best, *rivals[:3]) if costs[joint] < 3 * enough)
        chosen, wanted, done = [*chosen, best], left[best], row_space(effects[best].T, 1e-3)
        effects = effects - done.T @ (done @ effects)
        if len(chosen) > 1 and np.linalg.norm(wanted) < enough:
            yield chosen


def _fitted(fit: _Fit, chosen: np.ndarray) -> _Fit | None:
    """Return the fit that changes only the `chosen` of all turns and shifts, if slight ones close the loops."""
    for number in range(20):
        before, fit = fit, _step(fit, chosen)
        if np.abs(fit.shifts).max() > SLIGHT:
            return None
        has_stalled = number > 3 and fit.gap > max(0.95 * before.gap, CLOSED)
        if has_stalled or np.abs(fit.shifts - before.shifts).max() < 1e-12:
            break
    return fit if fit.gap < FITTED else None


def _step(fit: _Fit, chosen: np.ndarray) -> _Fit:
    equations = LoopEquations(fit.loops)
    at = equations.at(fit.states)
    jacobian, shifts = at.jacobian, np.zeros_like(fit.shifts)
    twists = _shifting_twists(equations)
    effects = _effects(equations, at.frames, twists, at.residual.shape[-1])
    inverse, _ = _firm_inverse(jacobian, fit.freedoms)
    gaps = (at.residual - times(jacobian, times(inverse, at.residual))).ravel()
    slopes = (effects - jacobian @ (inverse @ effects)).reshape(len(gaps), -1)
    if len(chosen):
        columns, values, rows = np.linalg.svd(slopes[:, chosen], full_matrices=False)
        # Shifts that only matter because of the misalignment itself have slopes as small as the gaps.
        damping = max(5 * float(np.linalg.norm(gaps)), RANK_TOLERANCE)
        shifts.flat[chosen] = -(gaps @ columns * values / (values**2 + damping**2)) @ rows
    states = fit.states - times(inverse, at.residual + effects @ shifts.ravel())
    moves = transform_from_twist(equations.world_twists(np.einsum("jk,jki->ji", shifts, twists)))
    joints = list(fit.loops.joints)
    for index in set(chosen // 6):
        joints[index] = joints[index].moved(moves[index], moves[index])
    return _Fit(
        replace(fit.loops, joints=tuple(joints)), fit.freedoms, states, fit.shifts + shifts, slopes, np.abs(gaps).max()
    )


def _shifting_twists(equations: LoopEquations) -> np.ndarray:
    """Return for each joint the three turns about its point and the three shifts (joints, 6, 6)."""
    points = equations.scaled_points(np.array([joint.point for joint in equations.mechanism.joints]))
    turns = twist_about(points[:, None], np.eye(3))
    return np.concatenate([turns, np.broadcast_to(twist_along(np.eye(3)), turns.shape)], axis=1)


def _effects(equations: LoopEquations, frames: np.ndarray, twists: np.ndarray, rows: int) -> np.ndarray:
    """Return how (poses, rows, 6 joints) the loops open when a joint is moved in both of its bodies alike."""
    loops = equations.mechanism
    sides = equations.body_nodes[[[loops.body_index(body) for body in joint.bodies] for joint in loops.joints]]
    carried = move_twist(frames[:, sides, None], twists[:, None])
    openings = (carried[:, :, 0] - carried[:, :, 1]).reshape(len(frames), -1, 6).swapaxes(1, 2)
    effects = np.zeros((len(frames), rows, 6 * len(twists)))
    for number, loop in enumerate(loops.graph.loops):
        signs = {edge.joint.name: edge.sign for edge in loop}
        effects[:, 6 * number : 6 * number + 6] = openings * np.repeat([signs.get(j.name, 0) for j in loops.joints], 6)
    return effects
