"""A part's shape as the search sees it: a mesh of its surface, and a core that lies just inside it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry.triangles import area_vectors, closest_points, direction, dot, length, winding_number
from .boxes import Boxes, BoxTree, snuggest_frames

_FLAT_DEPTH = 2.5e-4
"""In millimetres. Flat faces that overlap by less than twice this merely touch."""
_LONGEST_SHIFT = 20.0
"""In depths: how far the tip of a sharp corner may draw back."""


class Surface(NamedTuple):
    """What a face lies on: a `plane`, a `cylinder` about `axis` through `point`, or something else that is `curved`."""

    kind: str
    point: tuple[float, ...] = (0.0, 0.0, 0.0)
    axis: tuple[float, ...] = (0.0, 0.0, 1.0)
    radius: float = 0.0


class Nearest(NamedTuple):
    """A distance, and its two points (2, 3) in the frame of the first solid."""

    distance: float
    points: np.ndarray


class Solid:
    """Closed, outward `triangles` (T, 3) of `vertices` (N, 3), in the part's own frame.

    Triangle i lies within `deflection` of `surfaces[faces[i]]`, and belongs to the connected piece `pieces[i]`.
    Cores that cross prove that the true solids overlap, and cores of solids that only touch never do.
    """

    def __init__(
        self,
        vertices: np.ndarray,
        triangles: np.ndarray,
        faces: np.ndarray,
        surfaces: Sequence[Surface],
        pieces: np.ndarray,
        deflection: float,
    ) -> None:
        self.vertices, self.triangles, self.faces, self.surfaces = vertices, triangles, faces, surfaces
        self.skin = vertices[triangles]
        self.normals = direction(area_vectors(self.skin))
        self.size = float(length(np.ptp(vertices, axis=0)))
        is_curved = np.array([surface.kind != "plane" for surface in surfaces])
        self.deflection = deflection * bool(is_curved.any())
        # FreeCAD's meshes have single precision.
        self.face_depths = max(_FLAT_DEPTH, 3e-7 * float(np.abs(vertices).max())) + 1.5 * deflection * is_curved
        self.depth = float(self.face_depths.max())
        self._pieces = pieces

    def exact_distance(self, face: int, other: Solid, other_face: int, own_from_other: np.ndarray) -> Nearest | None:
        """Return the distance between two true faces, or None if only the meshes are known."""
        return None

    @cached_property
    def core(self) -> np.ndarray:
        """The triangles (T, 3, 3), each drawn back into the solid by the depth of its face."""
        corners, normals = self.triangles.ravel(), np.repeat(self.normals, 3, axis=0)
        depths, shifts = np.repeat(self.face_depths[self.faces], 3), np.zeros_like(self.vertices)
        for _ in range(40):  # each vertex steps behind the face that it is furthest from satisfying
            lacks = depths + dot(shifts[corners], normals)
            short = np.flatnonzero(lacks > 0.02 * depths)
            if not len(short):
                break
            short = short[np.argsort(-lacks[short] / depths[short])]
            worst = short[np.unique(corners[short], return_index=True)[1]]
            shifts[corners[worst]] -= lacks[worst, None] * normals[worst]
        shifts *= np.minimum(1, _LONGEST_SHIFT * self.depth / np.maximum(length(shifts), 1e-300))[:, None]
        return (self.vertices + shifts)[self.triangles]

    @cached_property
    def tree(self) -> BoxTree:
        return BoxTree(self.skin, self.faces)

    @cached_property
    def skin_boxes(self) -> Boxes:
        return self.tree.around(self.skin)

    @cached_property
    def core_boxes(self) -> Boxes:
        return self.tree.around(self.core)

    @cached_property
    def corners(self) -> np.ndarray:
        """The corners (8, 3) of a box that holds the true solid."""
        axes = snuggest_frames(self.skin[None], area_vectors(self.skin)[None], np.eye(3)[None])[0]
        heights = self.vertices @ axes.T
        ends = np.array([heights.min(axis=0) - self.deflection, heights.max(axis=0) + self.deflection])
        return ends[np.indices((2, 2, 2)).reshape(3, 8).T, [0, 1, 2]] @ axes

    @cached_property
    def inner_points(self) -> np.ndarray:
        """One point (pieces, 3) just inside each connected piece."""
        by_area = np.argsort(-length(area_vectors(self.skin)))
        return self.core[by_area[np.unique(self._pieces[by_area], return_index=True)[1]]].mean(axis=1)

    @cached_property
    def face_triangles(self) -> dict[int, np.ndarray]:
        """The numbers of each face's triangles, the largest first."""
        order = np.lexsort((-length(area_vectors(self.skin)), self.faces))
        faces, starts = np.unique(self.faces[order], return_index=True)
        return dict(zip(faces.tolist(), np.split(order, starts[1:]), strict=True))

    def distances_from(self, point: np.ndarray) -> np.ndarray:
        """Return how far (T,) each triangle is from `point`."""
        return length(closest_points(self.skin, np.broadcast_to(point, self.skin.shape))[0] - point)

    def holds(self, point: np.ndarray) -> bool:
        """Say whether `point` lies inside the core."""
        is_near = (point > self.vertices.min(axis=0)).all() and (point < self.vertices.max(axis=0)).all()
        return bool(is_near) and winding_number(self.core, point) > 0.5
