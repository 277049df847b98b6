"""The loop-closure equations of a mechanism, with their exact derivatives."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model.mechanism import Mechanism
from .tree import UNTURNED, JointTree, TreePose


@dataclass
class Configuration(TreePose):
    """The tree at a state, with the equations' values and first derivatives there."""

    residual: np.ndarray  # (..., equations)
    jacobian: np.ndarray  # (..., equations, n)


class LoopEquations(JointTree):
    """Six equations for each cut joint, one for each coupling, and one for each swivel's length."""

    def __init__(self, mechanism: Mechanism) -> None:
        super().__init__(mechanism)
        self.moved_by = self.node_sums(np.eye(self.unknowns))
        """1 where a node (row) lies beyond an unknown (column)."""
        self.loop_signs = self.moved_by[self.cut_ends] - self.moved_by[self._cut_targets]
        """The sense (loops, n) in which each loop passes each unknown, or 0."""
        self._couplings = self._coupling_rows()
        self._swivel_columns = np.repeat(np.eye(len(self._swivels)), 4, axis=1)

    def _coupling_rows(self) -> np.ndarray:
        rows = np.zeros((len(self.mechanism.couplings), self.unknowns))
        for row, coupling in zip(rows, self.mechanism.couplings, strict=True):
            for name, factor in coupling.terms:
                row[self.column[name]] += factor * self.units[self.column[name]]
            row /= np.linalg.norm(row) or 1
        return rows

    @cached_property
    def pattern(self) -> np.ndarray:
        """Which unknowns (columns) occur in which equations (rows)."""
        swivels = np.hstack([np.zeros((len(self._swivels), len(self.column))), self._swivel_columns])
        return np.vstack([(self.loop_signs != 0).repeat(6, axis=0), self._couplings != 0, swivels != 0])

    @cached_property
    def is_tied(self) -> np.ndarray:
        """Which unknowns occur in any equation. The others belong to open chains."""
        return np.count_nonzero(self.pattern, axis=0) > 0

    @property
    def batch(self) -> int:
        """How many states to evaluate at once, for arrays of a few megabytes."""
        return 1 + 1_000_000 // (self.pattern.size + 16 * len(self._parents))

    def tied_to(self, columns: np.ndarray, blocked: np.ndarray | None = None) -> tuple[np.ndarray, np.ndarray]:
        """Return the equations, and the unknowns, that a change of `columns` can reach without passing `blocked`."""
        rows, reached = np.zeros(len(self.pattern), dtype=bool), np.zeros(self.unknowns, dtype=bool)
        while len(columns):
            reached[columns] = True
            new_rows = self.pattern[:, columns].any(axis=1) & ~rows
            rows |= new_rows
            is_new = self.pattern[new_rows].any(axis=0) & ~reached
            if blocked is not None:
                is_new[blocked] = False
            columns = np.flatnonzero(is_new)
        return np.flatnonzero(rows), np.flatnonzero(reached)

    def blocks(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """Yield the equations, and the unknowns, of each part that has nothing to do with the others."""
        waiting = self.is_tied.copy()
        while waiting.any():
            rows, columns = self.tied_to(np.flatnonzero(waiting)[:1])
            waiting[columns] = False
            yield rows, columns

    def at(self, state: np.ndarray) -> Configuration:
        """Return the equations' values and first derivatives at `state` (..., n)."""
        pose, doubled = self.pose(state), self._quaternions(state) + UNTURNED
        residual = pose.openings.reshape(*state.shape[:-1], 6 * len(self.cuts))
        if len(self.pattern) > residual.shape[-1]:
            lengths = (doubled**2).sum(axis=-1) / 4 - 1
            residual = np.concatenate([residual, state @ self._couplings.T, lengths], axis=-1)
        jacobian = self._rows(pose.twists, self._couplings, doubled)
        return Configuration(state, pose.frames, pose.twists, pose.openings, residual, jacobian)

    def linearise(self, state: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        at = self.at(state)
        return at.residual, at.jacobian

    def jacobian_rate(self, twist_rates: np.ndarray, rates: np.ndarray) -> np.ndarray:
        """Return how fast the Jacobian changes, given the `twist_rates` that go with `rates`."""
        return self._rows(twist_rates, 0 * self._couplings, self._quaternions(rates))

    def _rows(self, twists: np.ndarray, couplings: np.ndarray, doubled: np.ndarray) -> np.ndarray:
        batch, loop_rows = twists.shape[:-2], 6 * len(self.cuts)
        loops = self.loop_signs[:, None, :] * twists.swapaxes(-1, -2)[..., None, :, :]
        loops = loops.reshape(*batch, loop_rows, self.unknowns)
        if len(self.pattern) == loop_rows:
            return loops
        rows = np.zeros((*batch, *self.pattern.shape))
        rows[..., :loop_rows, :] = loops
        rows[..., loop_rows : loop_rows + len(couplings), :] = couplings
        lengths = self._swivel_columns * doubled.reshape(*batch, 1, 4 * len(self._swivels)) / 2
        rows[..., loop_rows + len(couplings) :, len(self.column) :] = lengths
        return rows
