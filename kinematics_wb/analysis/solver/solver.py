"""The way into the solver: from a mechanism, a start and a course to a path."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property

import numpy as np

from ...messages import InputError, tr
from ...model.mechanism import Mechanism
from .driven import Course, DrivenLoops
from .equations import LoopEquations
from .paths import NotApplicableError, Path, Start
from .planar import PlanarPath
from .staged import StagedPath
from .traced import TracedPath
from .tree import JointTree, state_units

_FEW_LOOPS = 12  # up to here, solving all loops together is as quick as solving them in groups
_MOST_UNKNOWNS = 600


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
        if not any(branches) and len(self.mechanism.graph.cuts) > _FEW_LOOPS:
            with suppress(NotApplicableError):
                return StagedPath(JointTree(self.mechanism), start, course, low, high)
        loops = self.loops(start, course)
        if len(loops.free) > _MOST_UNKNOWNS:
            raise InputError(
                tr(
                    "This motion ties {count} coordinates together; the limit is {most}. "
                    "Hold its spare freedoms, and stay short of dead points.",
                    count=len(loops.free),
                    most=_MOST_UNKNOWNS,
                )
            )
        return TracedPath(loops, low, high, branches, start.heading)
