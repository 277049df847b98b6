"""Grashof's classification of a planar four-bar by its lengths."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

GRASHOF_CLASSES = ("crank-rocker", "double-crank", "double-rocker", "change-point", "non-grashof")
CHANGE_POINT_TOLERANCE = 1e-9
"""Sums of lengths that differ by less than this share of the longest link are equal."""

_CLASS_BY_SHORTEST = np.array(["crank-rocker", "double-rocker", "crank-rocker", "double-crank"])


def grashof_class(lengths: ArrayLike) -> np.ndarray:
    """Return one of `GRASHOF_CLASSES` (...) for `lengths` (..., 4): input, coupler, output and ground.

    >>> str(grashof_class([30, 100, 80, 100]))
    'crank-rocker'
    """
    lengths = np.asarray(lengths, dtype=float)
    shortest, longest = lengths.min(axis=-1), lengths.max(axis=-1)
    excess = 2 * (shortest + longest) - lengths.sum(axis=-1)
    unequal = np.where(excess > 0, "non-grashof", _CLASS_BY_SHORTEST[lengths.argmin(axis=-1)])
    return np.where(np.abs(excess) <= CHANGE_POINT_TOLERANCE * longest, "change-point", unequal)
