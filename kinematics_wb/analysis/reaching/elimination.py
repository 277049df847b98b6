"""All poses of an arm of up to six hinges, as the eigenvectors of one matrix.

This is the elimination of Raghavan and Roth, solved as an eigenvalue problem after Manocha and Canny. Fourteen
quantities of the last axis depend on each joint's angle only through 1, its cosine and its sine. We get their
coefficients by sampling, and so need no DH table. Parallel or meeting axes make the matrix singular, so the arm is
first bent a very little: the results are starts for Newton's method on the true arm.
"""

from __future__ import annotations

import numpy as np

from ...geometry.transforms import IDENTITY, inverse, move_point, move_vector, transform_from_twist
from ...geometry.twists import move_twist, twist_about
from ...geometry.vectors import cross, perpendicular, unit

_BENDS = (1e-3, 1e-5)
_ANGLES = np.array([0, 2, 4]) * np.pi / 3
_TO_TRIGONOMETRIC = np.linalg.inv(np.stack([np.ones(3), np.cos(_ANGLES), np.sin(_ANGLES)], axis=1))
# 1, cos and sin, each times 1 + x², in powers of x = tan(angle / 2).
_TO_POWERS = np.array([[1, 1, 0], [0, 0, 2], [1, -1, 0]])


def arm_starts(twists: np.ndarray, displacement: np.ndarray, wrist: np.ndarray | None = None) -> np.ndarray:
    """Return angles (k, n) near every solution that gives the end of an arm of hinges `twists` its `displacement`.

    With `wrist`, only that point need arrive, and the arm may have three joints. Missing joints are made up.
    """
    random, count = np.random.default_rng(0), len(twists)
    points = random.uniform(-1, 1, (6 - count, 3))
    if wrist is not None:
        points[-3:] = wrist
    axes = unit(np.vstack([random.normal(size=(3, 3)), np.eye(3)[[2, 0, 1]]]))[count:]
    six = np.vstack([twists, twist_about(points, axes)])
    starts = []
    for bend in _BENDS:
        bent = move_twist(transform_from_twist(bend * random.normal(size=(6, 6))), six)
        starts.append(_solutions(bent, displacement, random.uniform(-np.pi, np.pi))[:, :count])
    return np.vstack(starts)


def _solutions(twists: np.ndarray, displacement: np.ndarray, offset: float) -> np.ndarray:
    """Return the real parts (24, 6) of the roots. The `offset` of all angles keeps tan(angle / 2) finite."""
    direction = twists[5, :3]
    point = cross(direction, twists[5, 3:])
    turns = transform_from_twist(twists[:, None] * (_ANGLES + offset)[:, None])
    ahead = _quantities(turns[2, :, None, None] @ turns[3, :, None] @ turns[4], point, direction)
    behind = _quantities(inverse(turns[0, :, None] @ turns[1]) @ displacement, point, direction)
    fit = _TO_TRIGONOMETRIC
    left = np.einsum("ai,bj,ck,ijkq->abcq", fit, fit, fit, ahead, optimize=True)
    right = np.einsum("ai,bj,ijq->abq", fit, fit, behind).reshape(9, 14)
    left[0, 0, 0] -= right[0]
    middle = _middle_angles(left @ np.linalg.svd(right[1:])[2][8:].T) + offset
    three = _product(twists[2:5], middle)
    products = (_quantities(three, point, direction) - right[0]) @ np.linalg.pinv(right[1:])
    first = np.arctan2(products[:, [5, 1]], products[:, [2, 0]]) + offset
    rest = inverse(_product(twists[:2], first) @ three) @ displacement
    across = perpendicular(direction)
    turned = move_vector(rest, across)
    return np.column_stack([first, middle, np.arctan2(turned @ cross(direction, across), turned @ across)])


def _middle_angles(equations: np.ndarray) -> np.ndarray:
    """Return the roots (24, 3) of six `equations` (3, 3, 3, 6) in 1, cos and sin of three angles."""
    powers = np.einsum("ai,bj,ck,ijkq->aqbc", _TO_POWERS, _TO_POWERS, _TO_POWERS, equations, optimize=True)
    doubled = np.zeros((3, 12, 4, 3))  # each equation, and the same times the second unknown
    doubled[:, :6, :3], doubled[:, 6:, 1:] = powers, powers
    constant, linear, square = doubled.reshape(3, 12, 12)
    lower = -np.linalg.lstsq(square, np.hstack([constant, linear]), rcond=1e-15)[0]
    roots, vectors = np.linalg.eig(np.vstack([np.eye(12, 24, 12), lower]))
    monomials = vectors.T.reshape(24, 2, 4, 3)

    def ratio(higher: np.ndarray, lower: np.ndarray) -> np.ndarray:
        return (higher * lower.conj()).sum(axis=(1, 2, 3)) / ((np.abs(lower) ** 2).sum(axis=(1, 2, 3)) + 1e-300)

    tangents = [roots, ratio(monomials[:, :, 1:], monomials[:, :, :-1]), ratio(monomials[..., 1:], monomials[..., :-1])]
    return 2 * np.arctan(np.real(tangents)).T


def _quantities(displacements: np.ndarray, point: np.ndarray, direction: np.ndarray) -> np.ndarray:
    point, direction = move_point(displacements, point), move_vector(displacements, direction)
    square, along = (point * point).sum(-1, keepdims=True), (point * direction).sum(-1, keepdims=True)
    parts = [point, direction, square, along, cross(point, direction), square * direction - 2 * along * point]
    return np.concatenate(parts, axis=-1)


def _product(twists: np.ndarray, angles: np.ndarray) -> np.ndarray:
    product = IDENTITY
    for twist, own in zip(twists, angles.T, strict=True):
        product = product @ transform_from_twist(twist * own[:, None])
    return product
