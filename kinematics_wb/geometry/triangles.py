"""Triangles as (..., 3, 3) arrays of corners."""

from __future__ import annotations

import numpy as np

from .vectors import cross

_NEXT = [1, 2, 0]
_TINY = 1e-300


def dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("...i,...i->...", first, second)


def length(vector: np.ndarray) -> np.ndarray:
    return np.sqrt(dot(vector, vector))


def direction(vector: np.ndarray) -> np.ndarray:
    """Return `vector` at unit length, or zero if it is zero."""
    return vector / np.maximum(length(vector), _TINY)[..., None]


def spread(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return, for runs of `counts` items laid end to end, the run that each item is in and its number there."""
    runs = np.repeat(np.arange(len(counts)), counts)
    return runs, np.arange(len(runs)) - (np.cumsum(counts) - counts)[runs]


def edges(triangles: np.ndarray) -> np.ndarray:
    """Return the vectors (..., 3, 3) from each corner to the next."""
    return triangles[..., _NEXT, :] - triangles


def area_vectors(triangles: np.ndarray) -> np.ndarray:
    """Return the right-handed normals (..., 3), each as long as its triangle's area."""
    return cross(triangles[..., 1, :] - triangles[..., 0, :], triangles[..., 2, :] - triangles[..., 0, :]) / 2


def closest_points(first: np.ndarray, second: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the nearest points (N, 3) on each of two triangles (N, 3, 3); the same point if they cross."""
    on_first, on_second = _between_edges(first, second)
    of_first, over_second = _over_face(first, second)
    of_second, over_first = _over_face(second, first)
    ours, theirs = np.hstack([on_first, of_first, over_first]), np.hstack([on_second, over_second, of_second])
    offsets = theirs - ours
    rows, best = np.arange(len(first)), np.fmin(dot(offsets, offsets), np.inf).argmin(axis=1)
    return ours[rows, best], theirs[rows, best]


def winding_number(triangles: np.ndarray, point: np.ndarray) -> float:
    """Return 1 if closed, outward `triangles` hold `point`, else 0 (solid angles by Van Oosterom and Strackee)."""
    a, b, c = direction(triangles - point).swapaxes(0, 1)
    return float(np.arctan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a)).sum() / (2 * np.pi))


def radial_range(triangles: np.ndarray, point: np.ndarray, axis: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the least and the greatest distance (N,) of triangles from the line through `point` along `axis`."""
    flat = triangles - point
    flat = flat - (flat @ axis)[..., None] * axis
    sides = edges(flat)
    shares = np.clip(-dot(flat, sides) / np.maximum(dot(sides, sides), _TINY), 0, 1)
    turns = cross(flat, sides) @ axis
    is_pierced = (turns > 1e-9).all(axis=1) | (turns < -1e-9).all(axis=1)
    return np.where(is_pierced, 0, length(flat + shares[..., None] * sides).min(axis=1)), length(flat).max(axis=1)


def _between_edges(first: np.ndarray, second: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the nearest points (N, 9, 3) of each edge of one triangle and each of the other."""
    start, along, other_start, other = (
        first[:, :, None],
        edges(first)[:, :, None],
        second[:, None],
        edges(second)[:, None],
    )
    offset = start - other_start
    own, mixed, others = dot(along, along) + _TINY, dot(along, other), dot(other, other) + _TINY
    lead, other_lead, skew = dot(along, offset), dot(other, offset), own * others - mixed**2
    share = np.clip((mixed * other_lead - others * lead) / np.where(skew > 1e-14 * own * others, skew, np.inf), 0, 1)
    other_share = np.clip(mixed * share + other_lead, 0, others) / others
    share = np.clip(mixed * other_share - lead, 0, own) / own
    ours, theirs = start + share[..., None] * along, other_start + other_share[..., None] * other
    return ours.reshape(-1, 9, 3), theirs.reshape(-1, 9, 3)


def _over_face(triangles: np.ndarray, faces: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return each corner and each edge's point nearest to the face's plane (N, 6, 3), and their feet: NaN if off it."""
    normals = direction(area_vectors(faces))[:, None]
    heights = dot(triangles - faces[:, :1], normals)
    drops = heights - heights[:, _NEXT]
    shares = np.clip(heights / np.where(np.abs(drops) > 1e-12, drops, np.inf), 0, 1)
    points = np.hstack([triangles, triangles + shares[..., None] * edges(triangles)])
    feet = points - np.hstack([heights, heights - shares * drops])[..., None] * normals
    inwards = cross(normals, edges(faces))
    is_on_face = (feet @ inwards.swapaxes(1, 2) > dot(faces, inwards)[:, None]).all(axis=2)
    return points, np.where(is_on_face[..., None], feet, np.nan)
