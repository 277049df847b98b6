"""Rigid transforms as (..., 4, 4) arrays. Quaternions are (x, y, z, w); a placement is (x, y, z, qx, qy, qz, qw)."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .vectors import cross_matrix

IDENTITY = np.eye(4)
IDENTITY.flags.writeable = False


def transform_from_parts(rotation: ArrayLike, translation: ArrayLike) -> np.ndarray:
    """Return the transform that turns by `rotation` (..., 3, 3), then shifts by `translation` (..., 3)."""
    rotation, translation = np.asarray(rotation), np.asarray(translation)
    transform = np.zeros((*np.broadcast_shapes(rotation.shape[:-2], translation.shape[:-1]), 4, 4))
    transform[..., :3, :3], transform[..., :3, 3], transform[..., 3, 3] = rotation, translation, 1
    return transform


def inverse(transform: np.ndarray) -> np.ndarray:
    """Return the transform that undoes `transform`."""
    rotation = transform[..., :3, :3].swapaxes(-1, -2)
    return transform_from_parts(rotation, -(rotation @ transform[..., :3, 3:])[..., 0])


def move_vector(transform: np.ndarray, vector: ArrayLike) -> np.ndarray:
    """Return the direction `vector` (..., 3) after `transform`."""
    return np.einsum("...ij,...j->...i", transform[..., :3, :3], np.asarray(vector, dtype=float))


def move_point(transform: np.ndarray, point: ArrayLike) -> np.ndarray:
    """Return `point` (..., 3) after `transform`."""
    return move_vector(transform, point) + transform[..., :3, 3]


def transform_from_twist(twist: ArrayLike) -> np.ndarray:
    """Return the displacement that a steady `twist` (..., 6) makes in unit time: its exponential."""
    twist = np.asarray(twist, dtype=float)
    turn = cross_matrix(twist[..., :3])
    angle = np.linalg.norm(twist[..., :3], axis=-1)[..., None, None]
    first, second = np.sinc(angle / np.pi), np.sinc(angle / (2 * np.pi)) ** 2 / 2
    is_small = angle < 1e-2
    third = np.where(is_small, 1 / 6 - angle**2 / 120, (1 - first) / np.where(is_small, 1, angle**2))
    rotation = np.eye(3) + first * turn + second * turn @ turn
    sweep = np.eye(3) + second * turn + third * turn @ turn
    return transform_from_parts(rotation, (sweep @ twist[..., 3:, None])[..., 0])


def rotation_from_quaternion(quaternion: ArrayLike) -> np.ndarray:
    """Return the rotation (..., 3, 3) of `quaternion` (..., 4), which need not have unit length."""
    quaternion = np.asarray(quaternion, dtype=float)
    quaternion = quaternion / np.linalg.norm(quaternion, axis=-1, keepdims=True)
    turn = cross_matrix(quaternion[..., :3])
    return np.eye(3) + 2 * (quaternion[..., 3, None, None] * turn + turn @ turn)


def quaternion_from_rotation(rotation: np.ndarray) -> np.ndarray:
    """Return the unit quaternion (..., 4), with w >= 0, of a rotation or of a transform's rotation."""
    rotation = rotation[..., :3, :3]
    trace = np.trace(rotation, axis1=-2, axis2=-1)
    # This is 4 q qᵀ; its row with the largest diagonal entry gives q without cancellation.
    outer = np.empty((*trace.shape, 4, 4))
    outer[..., :3, :3] = rotation + rotation.swapaxes(-1, -2) + (1 - trace)[..., None, None] * np.eye(3)
    outer[..., 3, :3] = outer[..., :3, 3] = rotation[..., [2, 0, 1], [1, 2, 0]] - rotation[..., [1, 2, 0], [2, 0, 1]]
    outer[..., 3, 3] = 1 + trace
    best = np.diagonal(outer, axis1=-2, axis2=-1).argmax(axis=-1)
    row = np.take_along_axis(outer, best[..., None, None], axis=-2)[..., 0, :]
    return row / np.copysign(np.linalg.norm(row, axis=-1, keepdims=True), row[..., 3:] + 0.0)


def rotation_vector(rotation: np.ndarray) -> np.ndarray:
    """Return axis times angle (..., 3), the angle in [0, π], of a rotation or of a transform's rotation."""
    quaternion = quaternion_from_rotation(rotation)
    half_angle = np.arctan2(np.linalg.norm(quaternion[..., :3], axis=-1, keepdims=True), quaternion[..., 3:])
    return 2 * quaternion[..., :3] / np.sinc(half_angle / np.pi)


def transform_from_placement(placement: ArrayLike) -> np.ndarray:
    """Return the transform of `placement` (..., 7)."""
    placement = np.asarray(placement, dtype=float)
    return transform_from_parts(rotation_from_quaternion(placement[..., 3:]), placement[..., :3])


def placement_from_transform(transform: np.ndarray) -> np.ndarray:
    """Return the placement (..., 7), with qw >= 0, of `transform`."""
    return np.concatenate([transform[..., :3, 3], quaternion_from_rotation(transform)], axis=-1)
