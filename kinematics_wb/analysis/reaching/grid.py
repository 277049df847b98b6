"""The cells of a square or cubic grid that a point has reached, each with a state that takes it there."""

from __future__ import annotations

import numpy as np

_MARGIN = 0.3  # room around the first samples, as a share of their extent, for the flood to spread into
_TRIES = 3  # how many neighbours may try to reach a cell


class Grid:
    """A grid along orthonormal `axes` (2 or 3, 3), with `cells` across the `positions` that `states` reach."""

    def __init__(self, positions: np.ndarray, states: np.ndarray, axes: np.ndarray, cells: int) -> None:
        along, margin = (positions - positions[0]) @ axes.T, _MARGIN * cells + 2.37
        self._axes, self._cell = axes, np.ptp(along, axis=0).max() / cells
        self._origin = positions[0] + (along.min(axis=0) - margin * self._cell) @ axes
        shape = tuple(np.ceil(np.ptp(along, axis=0) / self._cell + 2 * margin).astype(int))
        self._is_reached, self._is_new = np.zeros(shape, dtype=bool), np.zeros(shape, dtype=bool)
        self._tries = np.zeros(shape, dtype=int)
        self._states = np.zeros((*shape, states.shape[1]))
        self._units = np.eye(len(axes), dtype=int)
        self.add(positions, states)

    def add(self, positions: np.ndarray, states: np.ndarray) -> None:
        """Mark the cells of `positions`. The outermost layer of cells stays empty."""
        cells = np.floor((positions - self._origin) @ self._axes.T / self._cell).astype(int)
        is_inside = ((cells > 0) & (cells < np.array(self._is_reached.shape) - 1)).all(axis=1)
        cells, states = cells[is_inside], states[is_inside]
        is_new = ~self._is_reached[tuple(cells.T)]
        new = tuple(cells[is_new].T)
        self._is_reached[new], self._is_new[new], self._states[new] = True, True, states[is_new]

    def frontier(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the centres of the empty cells beside those that are new since the last call, and those's states."""
        new = np.argwhere(self._is_new)
        self._is_new[...] = False
        pairs = []
        for step in (*self._units, *-self._units):
            beside = tuple((new + step).T)
            is_open = ~self._is_reached[beside] & (self._tries[beside] < _TRIES)
            self._tries[beside] += 1
            pairs.append((new[is_open] + step, new[is_open]))
        empty, reached = (np.vstack(cells) for cells in zip(*pairs, strict=True))
        return self._place(empty + 0.5), self._states[tuple(reached.T)]

    def mesh(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Return corners (N, 3), the state of a cell at each, triangles (T, 3) and, in a plane, the outline (E, 2)."""
        cells = np.argwhere(self._is_reached)
        if len(self._axes) == 2:
            owners, squares = cells, cells[:, None] + _square(*self._units)
        else:
            owners, squares = self._outer_faces(cells)
        corners, first, indices = np.unique(
            squares.reshape(-1, len(self._axes)), axis=0, return_index=True, return_inverse=True
        )
        quads = indices.reshape(-1, 4)
        sides, counts = np.unique(
            np.sort(quads[:, [0, 1, 1, 2, 2, 3, 3, 0]].reshape(-1, 2)), axis=0, return_counts=True
        )
        triangles = quads[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
        places = self._place(corners) if len(self._axes) == 2 else _smoothed(self._place(corners), sides)
        return places, self._states[tuple(owners[first // 4].T)], triangles, sides[counts == 1]

    def _outer_faces(self, cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the cell (F, 3) and the corners (F, 4, 3), anticlockwise from outside, of each face that is bare."""
        owners, squares = [], []
        for axis, sign in np.ndindex(3, 2):
            normal, first, second = np.roll(self._units, -axis, axis=0)
            bare = cells[~self._is_reached[tuple((cells + (2 * sign - 1) * normal).T)]]
            owners.append(bare)
            squares.append(bare[:, None] + sign * normal + (_square(first, second) if sign else _square(second, first)))
        return np.vstack(owners), np.vstack(squares)

    def _place(self, cells: np.ndarray) -> np.ndarray:
        return self._origin + self._cell * cells @ self._axes


def _square(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.array([0 * first, first, first + second, second])


def _smoothed(corners: np.ndarray, sides: np.ndarray) -> np.ndarray:
    """Return `corners` with the stairs evened out, which would fold over when they are drawn onto a surface."""
    counts = 1 + np.bincount(sides.ravel())[:, None]
    for _ in range(3):
        sums = corners.copy()
        np.add.at(sums, sides.ravel(), corners[sides[:, ::-1].ravel()])
        corners = sums / counts
    return corners
