"""Rank-revealing linear algebra, on matrices whose lengths were divided by the mechanism's size."""

from __future__ import annotations

import numpy as np

RANK_TOLERANCE = 1e-5
"""Singular values below this count as zero, so that geometry rounded to six digits keeps its freedoms."""


def row_space(matrix: np.ndarray, tolerance: float = RANK_TOLERANCE) -> np.ndarray:
    """Return orthonormal rows that span the rows of `matrix`."""
    _, values, rows = np.linalg.svd(matrix, full_matrices=False)
    return rows[values > tolerance]


def null_space(matrix: np.ndarray, tolerance: float = RANK_TOLERANCE) -> np.ndarray:
    """Return orthonormal rows that span the vectors which `matrix` takes to zero."""
    _, values, rows = np.linalg.svd(matrix, full_matrices=matrix.shape[0] < matrix.shape[1])
    return rows[np.count_nonzero(values > tolerance) :]


def rank(matrix: np.ndarray, tolerance: float = RANK_TOLERANCE) -> np.ndarray:
    """Return the rank (...) of `matrix` (..., m, n)."""
    return np.count_nonzero(np.linalg.svd(matrix, compute_uv=False) > tolerance, axis=-1)


def pseudo_inverse(matrix: np.ndarray, tolerance: float = RANK_TOLERANCE) -> np.ndarray:
    """Return the map (..., n, m) to the shortest least-squares solution, for `matrix` (..., m, n)."""
    columns, values, rows = np.linalg.svd(matrix, full_matrices=False)
    reciprocals = (values > tolerance) / np.maximum(values, tolerance)
    return ((columns * reciprocals[..., None, :]) @ rows).swapaxes(-1, -2)


def times(matrix: np.ndarray, vector: np.ndarray) -> np.ndarray:
    """Return `matrix` (..., m, n) times `vector` (..., n)."""
    return (matrix @ vector[..., None])[..., 0]
