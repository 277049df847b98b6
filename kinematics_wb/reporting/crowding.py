"""Placing labels on a screen so that none covers another."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from operator import or_
from typing import Any

import numpy as np

SIDES = ((1, 1), (-1, 1), (1, -1), (-1, -1))
"""Where a label may lie from its point, as signs of x and y, the best first."""
_TRIALS = [list(dict.fromkeys([first, *range(len(SIDES))])) for first in range(len(SIDES))]
_CELL, _AWAY = 4, 1e5


def place_labels(
    points: np.ndarray,
    sizes: np.ndarray,
    margin: float,
    screen: Sequence[int],
    before: Sequence[int | None],
    obstacles: Sequence[Sequence[float]] = (),
) -> list[int | None]:
    """Return, for each label, its index into `SIDES`, or None if it is off the `screen` or has no room.

    `points` (N, 2) and `sizes` (N, 2) are in pixels, and sizes include a clear `margin` all round. Earlier labels
    come first. None covers another, or one of the `obstacles` (left, bottom, right, top). If it can, a label
    leaves the others' points free, and stays on the side that it had `before`, so that it does not flicker.
    """
    points = np.nan_to_num(points, nan=-_AWAY)
    corners = points[:, None] + np.minimum(SIDES, 0) * sizes[:, None]
    boxes = _cells(np.concatenate([corners + margin, corners + sizes[:, None] - margin], axis=-1))
    taken, marked = _Grid(screen), _Grid(screen)
    for obstacle in _cells(np.reshape(obstacles, (-1, 4))):
        taken.fill(obstacle)
    for spot in _cells(np.hstack([points, points])):
        marked.fill(spot)
    sides: list[int | None] = []
    for choices, last in zip(boxes, before, strict=True):
        best = None
        for side in _TRIALS[last or 0]:
            if taken.is_free(choices[side]):
                if marked.is_free(choices[side]):
                    best = side
                    break
                best = side if best is None else best
        sides.append(best)
        if best is not None:
            taken.fill(choices[best])
    return sides


def _cells(pixels: np.ndarray) -> list[Any]:
    return (pixels.clip(-_AWAY, _AWAY) // _CELL).astype(int).tolist()


class _Grid:
    """The screen's cells, each row as the bits of one number. A box is left, bottom, right and top, inclusive."""

    def __init__(self, screen: Sequence[int]) -> None:
        self._columns, self._rows = screen[0] // _CELL + 1, [0] * (screen[1] // _CELL + 1)

    def is_free(self, box: Sequence[int]) -> bool:
        left, bottom, right, top = box
        if left < 0 or bottom < 0 or right >= self._columns or top >= len(self._rows):
            return False
        return not reduce(or_, self._rows[bottom : top + 1]) & ((2 << right) - (1 << left))

    def fill(self, box: Sequence[int]) -> None:
        left, bottom, right, top = box
        if right >= 0 and left < self._columns:
            cells, rows = (2 << right) - (1 << max(left, 0)), slice(max(bottom, 0), max(top + 1, 0))
            self._rows[rows] = [row | cells for row in self._rows[rows]]
