"""Placing labels on a screen so that none covers another."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

SIDES = ((1, 1), (-1, 1), (1, -1), (-1, -1))
"""Where a label may lie from its point, as signs of x and y, the best first."""
_CELL = 4


def place_labels(
    points: np.ndarray, sizes: np.ndarray, margin: float, screen: Sequence[int], before: Sequence[int | None]
) -> list[int | None]:
    """Return, for each label, its index into `SIDES`, or None if it is off the `screen` or has no room.

    `points` (N, 2) and `sizes` (N, 2) are in pixels, and sizes include a clear `margin` all round. Earlier labels
    come first. A label stays on the side that it had `before` while it can, so that moving ones do not flicker.
    """
    columns, rows = screen[0] // _CELL + 1, screen[1] // _CELL + 1
    taken = [0] * rows  # each row of cells as the bits of one number
    corners = np.nan_to_num(points, nan=-1e6)[:, None] + np.minimum(SIDES, 0) * sizes[:, None]
    boxes = np.concatenate([corners + margin, corners + sizes[:, None] - margin], axis=-1).clip(-1e6, 1e6) // _CELL
    sides: list[int | None] = []
    for choices, last in zip(boxes.astype(int).tolist(), before, strict=True):
        sides.append(None)
        for side in dict.fromkeys([last or 0, *range(len(SIDES))]):
            left, bottom, right, top = choices[side]
            if left < 0 or bottom < 0 or right >= columns or top >= rows:
                continue
            cells = (2 << right) - (1 << left)
            if not any(row & cells for row in taken[bottom : top + 1]):
                taken[bottom : top + 1] = [row | cells for row in taken[bottom : top + 1]]
                sides[-1] = side
                break
    return sides
