"""The way into the solver: from a mechanism, a start and a course to a path."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...model.mechanism import Mechanism
from .driven import Course, DrivenLoops
from .equations import LoopEquations, state_units
from .paths import Path
from .planar import NotApplicableError, PlanarPath
from .traced import TracedPath


class Start(NamedTuple):
    """Where a motion starts: a state, or None for the given pose; and the direction in which it came there."""

    state: np.ndarray | None = None
    heading: np.ndarray | None = None


class Solver:
    """Paths of one mechanism, whose joints are all closed in its given pose."""

    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism
        self.column = {name: index for index, name in enumerate(mechanism.coordinates)}
        self.units = state_units(mechanism)
        self._given = np.array([coordinate.value for coordinate in mechanism.coordinates.values()])

    @cached_property
    def equations(self) -> LoopEquations:
        return LoopEquations(self.mechanism)

    def columns(self, names: Sequence[str]) -> np.ndarray:
        """Return the columns of a state that hold the coordinates `names`."""
        return np.array([self.column[self.mechanism.coordinate(name).name] for name in names], dtype=int)

    def held_columns(self, names: Sequence[str]) -> np.ndarray:
        """Return the columns of `names`, each a coordinate or a whole joint."""
        columns = [
            [self.column[name]]
            if name in self.column
            else self.equations.joint_columns[self.mechanism.joint(name).name]
            for name in names
        ]
        return np.array([column for own in columns for column in own], dtype=int)

    def values(self, state: np.ndarray | None) -> np.ndarray:
        """Return the values (..., coordinates) in `state`, in radians and millimetres."""
        return self._given if state is None else self._given + self.rates(state)

    def rates(self, state_rates: np.ndarray) -> np.ndarray:
        """Return the named coordinates' part of `state_rates`, in radians and millimetres."""
        return state_rates[..., : len(self.units)] * self.units

    def state(self, start: Start) -> np.ndarray:
        return np.zeros(self.equations.unknowns) if start.state is None else start.state

    def loops(self, start: Start, course: Course) -> DrivenLoops:
        return DrivenLoops(self.equations, self.state(start), course)

    def path(self, start: Start, course: Course, low: float, high: float, branches: Sequence[int] = ()) -> Path:
        """Return the path from `start` for progress from `low` to `high`. Raises StuckError if there is none."""
        if not any(branches):
            with suppress(NotApplicableError):
                return PlanarPath(self.mechanism, start.state, course, low, high)
        return TracedPath(self.loops(start, course), low, high, branches, start.heading)
