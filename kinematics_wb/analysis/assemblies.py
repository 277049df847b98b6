"""The other ways in which the same links can be put together: mirror images and other circuits."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..model.mechanism import Mechanism
from .assembling import as_meant, at_state
from .poses import independent
from .ranges import default_input, drivable
from .solver.newton import CLOSED, settle
from .solver.paths import Start
from .solver.solver import Solver
from .solver.tree import unturned, wrapping

_STARTS = 96
_MOST_ROUNDS = 16
_QUIET_ROUNDS = 2
_SAME = 1e-4


def other_assemblies(mechanism: Mechanism, inputs: Sequence[str] = ()) -> list[Mechanism]:
    """Return `mechanism` in each other pose that has the same values of its `inputs`, the nearest first.

    The default input, and as many more as there are freedoms, complete the `inputs`. Joint limits are not
    applied. The search is Newton's method from seeded starts, and ends when 192 in a row find nothing new.
    """
    solver = Solver(as_meant(mechanism))
    equations, named = solver.equations, len(solver.column)
    movable = drivable(solver.mechanism)
    likeliest = [default_input(solver.mechanism)] if movable and not inputs else inputs
    kept = solver.columns([*likeliest, *independent(solver, Start(), [*likeliest, *movable], ())])
    is_free = equations.loop_signs.any(axis=0)
    is_free[kept] = False

    def linearise(state: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        residual, jacobian = equations.linearise(state)
        return residual, jacobian * is_free

    wraps, random = wrapping(solver.mechanism), np.random.default_rng(0)
    found, quiet = [np.zeros(equations.unknowns)], 0
    for _ in range(_MOST_ROUNDS if is_free.any() else 0):
        states, errors = settle(linearise, is_free * random.uniform(-np.pi, np.pi, (_STARTS, len(is_free))), reach=2)
        quiet += 1
        for state in states[errors < CLOSED]:
            changes = unturned(state[:named] - np.array(found)[:, :named], wraps)
            if np.abs(changes).max(axis=1, initial=0).min() > _SAME:
                found.append(np.append(unturned(state[:named], wraps), state[named:]))
                quiet = 0
        if quiet == _QUIET_ROUNDS:
            break
    return [at_state(equations, state) for state in sorted(found[1:], key=lambda state: state[:named] @ state[:named])]
