"""The surfaces on which two parts rest or run.

A plane or a cylinder that the relative motion keeps in place is a wall: what lies on one side of it can never meet
what lies on the other. That settles a face on a face, or a pin in its hole, for the whole motion without a search.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...geometry.transforms import inverse, move_point, move_vector
from ...geometry.triangles import dot, length, radial_range
from ...geometry.vectors import cross
from .search import Bits, Pair
from .solids import Solid

_MOST_WALLS, _MOST_LEVELS = 60, 3
_LEAST_PLAY, _PLAY = 1.0, 0.05
"""The widest gap that is still a joint's running fit: in millimetres, or as a part of the smaller solid's size."""


class _Face(NamedTuple):
    """A flat or cylindrical face. Its solid lies where `sign` × the height or radius is less than `sign` × `level`."""

    is_flat: bool
    point: np.ndarray
    axis: np.ndarray
    level: float
    sign: float
    centre: np.ndarray
    reach: float


class Bearings:
    """The planes and cylinders of a `pair` that stay in place at all `shares`."""

    def __init__(self, pair: Pair, shares: np.ndarray) -> None:
        self._first, self._second = pair.solids
        self._poses = pair.poses(shares)
        self._kept = _kept_faces(self._first, inverse(self._poses)), _kept_faces(self._second, self._poses)

    @cached_property
    def bits(self) -> Bits:
        """Flags for the triangles on either side of each wall between two faces that stay opposite each other."""
        bits = Bits(np.zeros(len(self._first.faces), np.int64), np.zeros(len(self._second.faces), np.int64))
        other_core = move_point(self._poses[0], self._second.core)
        walls = _walls(self._first, self._second, *self._kept, self._poses)
        for number, (face, level) in enumerate(islice(walls, _MOST_WALLS)):
            bits.first[_extents(face, self._first.core)[1] < face.sign * level] |= 1 << number
            bits.second[_extents(face, other_core)[0] > face.sign * level] |= 1 << number
        return bits

    def levels(self, first: np.ndarray, second: np.ndarray) -> list[np.ndarray]:
        """Return, for each solid's triangles, the ranges (2, T, n) of a few heights and radii that never change."""
        pose = self._poses[0]
        theirs = [
            face._replace(point=move_point(pose, face.point), axis=move_vector(pose, face.axis))
            for face in self._kept[1]
        ]
        distinct = {_axis_key(face): face for face in [*self._kept[0], *theirs]}
        faces = list(distinct.values())[:_MOST_LEVELS]
        return [
            np.reshape([_extents(face, own) for face in faces], (len(faces), 2, len(own))).transpose(1, 2, 0)
            for own in (first, move_point(pose, second))
        ]


def with_joint_region(bits: Bits, pair: Pair, share: float, joints: np.ndarray, reach: float) -> Bits:
    """Also flag all faces that come within `reach` of the points `joints` (N, 3), in the first solid's frame."""
    flagged = []
    in_own_frames = joints, move_point(inverse(pair.poses(np.array([share]))[0]), joints)
    for solid, own, points in zip(pair.solids, bits, in_own_frames, strict=True):
        faces = solid.faces[np.min([solid.distances_from(point) for point in points], axis=0) <= reach]
        flagged.append(own | np.isin(solid.faces, faces).astype(np.int64) << _MOST_WALLS)
    return Bits(*flagged)


def _walls(
    first: Solid, second: Solid, ours: list[_Face], theirs: list[_Face], poses: np.ndarray
) -> Iterator[tuple[_Face, float]]:
    """Yield faces of the first solid, each with the level of the wall between it and a face of the second."""
    if not ours or not theirs:
        return
    is_flat, points, axes, radii, signs, centres, reaches = map(np.array, zip(*theirs, strict=True))
    points, axes = move_point(poses[0], points), move_vector(poses[0], axes)
    centres = move_point(poses[:: len(poses) // 32 + 1, None], centres)
    play, snug = (
        max(_LEAST_PLAY, _PLAY * min(first.size, second.size)),
        2 * min(*first.face_depths, *second.face_depths),
    )
    seen = set()
    for face in ours:
        if face.is_flat:
            levels, is_opposite = points @ face.axis, axes @ face.axis < -1 + 1e-9
        else:
            is_coaxial = length(cross(points - face.point, face.axis)) < snug
            levels, is_opposite = radii, is_coaxial & (np.abs(axes @ face.axis) > 1 - 1e-9) & (signs != face.sign)
        gaps = face.sign * (levels - face.level)
        is_beside = (length(centres - face.centre) < reaches + face.reach + play).all(axis=0)
        for gap in gaps[(is_flat == face.is_flat) & is_opposite & is_beside & (gaps > -snug) & (gaps < play + snug)]:
            level = face.level + face.sign * gap / 2
            if (key := (_axis_key(face), round(face.sign * level, 3), *np.round(face.sign * face.axis, 3))) not in seen:
                seen.add(key)
                yield face, level


def _axis_key(face: _Face) -> tuple[float, ...]:
    """Return what parallel planes, or coaxial cylinders, have in common."""
    foot = cross(face.axis, cross(face.point, face.axis)) * (not face.is_flat)
    return (face.is_flat, *np.round([*np.outer(face.axis, face.axis).ravel(), *foot], 4))


def _kept_faces(solid: Solid, other_from_own: np.ndarray) -> list[_Face]:
    """Return the faces whose plane or cylinder stays in place as the other solid sees it."""
    faces = [_face(solid, number) for number in solid.face_triangles if solid.surfaces[number].kind != "curved"]
    drifts = inverse(other_from_own[0]) @ other_from_own
    tolerance = solid.face_depths.min() / 2

    def is_kept(face: _Face) -> bool:
        if length(move_vector(drifts, face.axis) - face.axis).max() * solid.size > tolerance:
            return False
        shifts = move_point(drifts, face.point) - face.point
        return bool(
            (np.abs(shifts @ face.axis) if face.is_flat else length(cross(shifts, face.axis))).max() < tolerance
        )

    return list(filter(is_kept, faces))


def _face(solid: Solid, number: int) -> _Face:
    surface, triangles = solid.surfaces[number], solid.face_triangles[number]
    corners, normal = solid.skin[triangles].reshape(-1, 3), solid.normals[triangles[0]]
    point, axis, centre = (
        np.array(surface.point),
        np.array(surface.axis),
        (corners.min(axis=0) + corners.max(axis=0)) / 2,
    )
    reach = float(length(corners - centre).max())
    if surface.kind == "plane":
        axis = axis * np.sign(axis @ normal)
        return _Face(True, centre - (centre - point) @ axis * axis, axis, float(point @ axis), 1.0, centre, reach)
    point = point + (centre - point) @ axis * axis
    outwards = float(np.sign(dot(cross(axis, corners[0] - point), cross(axis, normal))))
    return _Face(False, point, axis, surface.radius, outwards, centre, reach)


def _extents(face: _Face, triangles: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the least and the greatest of `sign` × height or radius, for each triangle."""
    if face.is_flat:
        heights = triangles @ face.axis
        return heights.min(axis=1), heights.max(axis=1)
    low, high = radial_range(triangles, face.point, face.axis)
    return (low, high) if face.sign > 0 else (-high, -low)
