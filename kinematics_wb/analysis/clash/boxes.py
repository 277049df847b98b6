"""A tree of oriented boxes around triangles."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...geometry.triangles import area_vectors, direction, dot, edges, length
from ...geometry.vectors import cross

_OWN_SAY = 0.02


class BoxTree:
    """A complete binary tree: node 1 is the root, n has the children 2n and 2n + 1, and a leaf holds one triangle.

    `order` has the triangle of each leaf. Some come twice, to fill the tree; `is_live` is False for the copies.
    """

    def __init__(self, triangles: np.ndarray, faces: np.ndarray) -> None:
        count = len(triangles)
        self.leaves = 1 << (count - 1).bit_length()
        order: np.ndarray = np.arange(self.leaves) * count // self.leaves
        frames = [np.eye(3)[None]]
        areas, middles = area_vectors(triangles), triangles.mean(axis=1)
        # Triangles of one face stay together as long as they can, which keeps the boxes thin.
        centres = (
            np.transpose([np.bincount(faces, axis) for axis in middles.T])[faces] / np.bincount(faces)[faces, None]
        )
        places = centres + _OWN_SAY * middles
        for level in range(self.leaves.bit_length()):
            order = order.reshape(1 << level, -1)
            inherited = np.repeat(frames[-1], len(order) // len(frames[-1]), axis=0)
            frames.append(snuggest_frames(triangles[order], areas[order], inherited))
            order = np.take_along_axis(order, _ranks(places[order] @ frames[-1].swapaxes(1, 2)), axis=1)
        self.order, self._axes = order.ravel(), np.concatenate(frames)
        is_first = np.zeros(self.leaves, dtype=bool)
        is_first[np.unique(self.order, return_index=True)[1]] = True
        self.is_live = _upwards(is_first, np.logical_or)

    def gathered(self, values: np.ndarray, combine: np.ufunc) -> np.ndarray:
        """Return, for each node, the `values` (T, ...) of its triangles combined."""
        return _upwards(values[self.order], combine)

    def around(self, triangles: np.ndarray) -> Boxes:
        """Return the boxes around `triangles`, which are the tree's own or lie close to them."""
        corners = triangles[self.order]
        spans = [np.zeros((2, 1, 3))]
        for level in range(self.leaves.bit_length()):
            nodes = 1 << level
            heights = self._axes[nodes : 2 * nodes] @ corners.reshape(nodes, -1, 3).swapaxes(1, 2)
            spans.append(np.stack([heights.min(axis=2), heights.max(axis=2)]))
        low, high = np.concatenate(spans, axis=1)
        longest_first = np.argsort(low - high, axis=1)
        axes = np.take_along_axis(self._axes, longest_first[..., None], axis=1)
        centres = np.einsum("ni,nij->nj", (low + high) / 2, self._axes)
        return Boxes(centres, axes, np.take_along_axis(high - low, longest_first, axis=1) / 2, corners)


class Boxes(NamedTuple):
    """For each node a centre, three axes as rows, and half its extents along them, the longest first."""

    centres: np.ndarray
    axes: np.ndarray
    halves: np.ndarray
    triangles: np.ndarray  # by leaf


def box_gaps(
    ours: Boxes, own: np.ndarray, theirs: Boxes, other: np.ndarray, hulls: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Return bounds on the distance of the nodes `own` and `other`: under all `hulls` (N, K, 3, 4), and the first."""
    count, poses = hulls.shape[:2]
    own_axes, other_axes, box = ours.axes[own], theirs.axes[other], np.zeros((count, 4, 4))
    box[:, :3, :3], box[:, :3, 3] = (other_axes * theirs.halves[other, :, None]).swapaxes(1, 2), theirs.centres[other]
    box[:, 3, 3] = 1
    swept = (hulls.reshape(count, -1, 4) @ box).reshape(count, poses, 3, 4)
    swept[..., 3] -= ours.centres[own, None]
    other_axes = other_axes @ hulls[:, 0, :, :3].swapaxes(1, 2)
    slanted = direction(np.stack([swept[:, 0, :, 3], cross(own_axes[:, 0], other_axes[:, 0])], axis=1))
    normals = np.concatenate([own_axes, other_axes, slanted], axis=1)
    heights = normals @ swept.transpose(0, 2, 3, 1).reshape(count, 3, -1)
    x, y, z, centres = np.ascontiguousarray(heights.reshape(count, 8, 4, poses).transpose(2, 3, 1, 0))
    own_reach = dot(np.abs(normals @ own_axes.swapaxes(1, 2)), ours.halves[own, None]).T
    gaps = centres * np.sign(centres[0]) - np.abs(x) - np.abs(y) - np.abs(z) - own_reach
    return gaps.min(axis=0).max(axis=0), gaps[0].max(axis=0)


def _upwards(of_leaves: np.ndarray, combine: np.ufunc) -> np.ndarray:
    levels = [of_leaves]
    while len(levels[-1]) > 1:
        levels.append(combine(levels[-1][::2], levels[-1][1::2]))
    return np.concatenate([levels[-1], *levels[::-1]])


def snuggest_frames(triangles: np.ndarray, areas: np.ndarray, inherited: np.ndarray) -> np.ndarray:
    """Return, for each node's triangles, the best of its parent's axes and those along its largest triangle's edges.

    Unlike principal axes, these lie exactly along flat faces, so parts that slide on each other stay apart.
    """
    nodes = np.arange(len(triangles))
    largest = dot(areas, areas).argmax(axis=1)
    along = direction(edges(triangles[nodes, largest]))
    across = direction(cross(areas[nodes, largest][:, None], along))
    frames = np.concatenate([np.stack([along, across, cross(along, across)], axis=2), inherited[:, None]], axis=1)
    heights = frames.reshape(-1, 12, 3) @ triangles.reshape(len(nodes), -1, 3).swapaxes(1, 2)
    extents = np.ptp(heights, axis=2).reshape(-1, 4, 3)
    surfaces = dot(extents, extents[..., [1, 2, 0]])
    return frames[nodes, np.where(length(frames[:, :, 2]) > 1 - 1e-12, surfaces, np.inf).argmin(axis=1)]


def _ranks(places: np.ndarray) -> np.ndarray:
    """Return each node's `places` (nodes, N, 3) in order along the axis on which they are spread most."""
    return np.argsort(places[np.arange(len(places)), :, places.var(axis=1).argmax(axis=1)], axis=1)
