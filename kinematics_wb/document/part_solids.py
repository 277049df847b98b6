"""The shapes of an assembly's parts, meshed for the search and measured exactly by OpenCASCADE."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any
from weakref import WeakKeyDictionary, WeakValueDictionary

import numpy as np
import Part

from ..analysis.clash.finding import Progress
from ..analysis.clash.solids import Nearest, Solid, Surface
from ..geometry.transforms import placement_from_transform
from ..messages import InputError, Problem, tr
from .placements import host_placement
from .reading import Reading
from .reading.layout import is_datum

_LEAST_DEFLECTION, _DEFLECTION, _WIDEST_FACET = 0.005, 5e-5, 0.5
"""In millimetres, as a part of the solid's size, and in radians."""
_known: WeakKeyDictionary[Reading, dict[str, PartSolid | Problem]] = WeakKeyDictionary()
_by_part: WeakValueDictionary[str, PartSolid] = WeakValueDictionary()
"""While an older reading lives, a newer one takes over the meshes of the parts that have not changed."""


class PartSolid(Solid):
    """The mesh of a valid `shape`, whose true faces OpenCASCADE measures."""

    def __init__(self, shape: Any) -> None:
        self._shape = shape
        pieces = [solid.copy() for solid in shape.Solids]  # meshing would change how the original is shown
        deflection = max(_LEAST_DEFLECTION, _DEFLECTION * shape.BoundBox.DiagonalLength)
        vertices, triangles, faces = zip(*(_mesh(piece, deflection) for piece in pieces), strict=True)
        self._faces = [face for piece in pieces for face in piece.Faces]
        first_vertices = np.cumsum([0, *map(len, vertices)])
        first_faces = np.cumsum([0, *(piece.countElement("Face") for piece in pieces)])
        super().__init__(
            np.concatenate(vertices),
            np.concatenate([own + first for own, first in zip(triangles, first_vertices, strict=False)]),
            np.concatenate([own + first for own, first in zip(faces, first_faces, strict=False)]),
            [_surface(face) for face in self._faces],
            np.repeat(np.arange(len(pieces)), list(map(len, triangles))),
            deflection,
        )

    def has_shape(self, shape: Any) -> bool:
        ours, theirs = self._shape.Solids, shape.Solids
        return len(ours) == len(theirs) and all(
            own.isPartner(other) and own.Placement.isSame(other.Placement, 1e-9)
            for own, other in zip(ours, theirs, strict=True)
        )

    def exact_distance(self, face: int, other: Solid, other_face: int, own_from_other: np.ndarray) -> Nearest | None:
        assert isinstance(other, PartSolid)
        with suppress(Part.OCCError, RuntimeError):
            distance, points, _ = self._faces[face].distToShape(placed(other._faces[other_face], own_from_other))
            return Nearest(distance, np.array([tuple(point) for point in points[0]]))
        return None


def solids_of(
    reading: Reading, bodies: Iterable[str], progress: Progress | None = None
) -> tuple[dict[str, Solid], list[Problem]]:
    """Return the solids of `bodies`, and a problem for each that has none. A datum is not expected to have one."""
    solids: dict[str, Solid] = {}
    known, problems = _known.setdefault(reading, {}), []
    for body in bodies:
        reading.mechanism.body_index(body)
        if not is_datum(reading.parts[body]):
            if progress:
                progress(0.0)
            found = known[body] = known.get(body) or _solid(reading, body)
            problems.append(found) if isinstance(found, Problem) else solids.update({body: found})
    return solids, problems


def solid_of(reading: Reading, body: str) -> Solid:
    """Return the solid of one body, or refuse."""
    solids, problems = solids_of(reading, [body])
    if not solids:
        raise InputError(problems[0].message if problems else _no_solid(body).message)
    return solids[body]


def placed(shape: Any, transform: np.ndarray) -> Any:
    """Return `shape` moved by `transform`, sharing its geometry."""
    moved = Part.makeCompound([shape])
    moved.Placement = host_placement(placement_from_transform(transform).tolist())
    return moved


def shared_volume(reading: Reading, bodies: Sequence[str], placements: np.ndarray) -> Any:
    """Return the shape that two bodies have in common at `placements` (bodies, 4, 4)."""
    first, second = (placed(reading.shape(body), placements[reading.mechanism.body_index(body)]) for body in bodies)
    with suppress(Part.OCCError, ValueError, RuntimeError):
        return Part.makeCompound(
            [solid for own in first.Solids for other in second.Solids for solid in own.common(other).Solids]
        )
    return Part.makeCompound([])


def _solid(reading: Reading, body: str) -> PartSolid | Problem:
    shape, key = reading.shape(body), reading.parts[body].FullName
    if not shape.Solids:
        return _no_solid(body)
    if (older := _by_part.get(key)) and older.has_shape(shape):
        return older
    with suppress(Part.OCCError, RuntimeError, _Unmeshed):
        if all(solid.isValid() and solid.Volume > 0 for solid in shape.Solids):
            solid = _by_part[key] = PartSolid(shape)
            return solid
    return Problem(body, tr("{part} is not checked: its shape is invalid. Repair it with Check geometry.", part=body))


def _no_solid(body: str) -> Problem:
    return Problem(body, tr("{part} is not checked: it has no solid. Give it one, or exclude it.", part=body))


class _Unmeshed(Exception):
    """A face has no triangles, so the mesh has a hole."""


def _mesh(solid: Any, deflection: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return vertices, triangles, and the face of each triangle."""
    import MeshPart

    centre = solid.BoundBox.Center  # the mesh has single precision, which is finest about the origin
    mesh = MeshPart.meshFromShape(
        Shape=solid.translated(-centre), LinearDeflection=deflection, AngularDeflection=_WIDEST_FACET, Segments=True
    )
    points, triangles = mesh.Topology
    segments = [mesh.getSegment(number) for number in range(mesh.countSegments())]
    if len(segments) != solid.countElement("Face") or abs(mesh.Area - solid.Area) > 0.05 * solid.Area:
        raise _Unmeshed
    faces = np.zeros(len(triangles), dtype=int)
    for number, segment in enumerate(segments):
        faces[segment] = number
    return np.array([tuple(point) for point in points]) + tuple(centre), np.array(triangles), faces


def _surface(face: Any) -> Surface:
    surface = face.Surface
    if isinstance(surface, Part.Plane):
        return Surface("plane", tuple(surface.Position), tuple(surface.Axis))
    if isinstance(surface, Part.Cylinder):
        return Surface("cylinder", tuple(surface.Center), tuple(surface.Axis), surface.Radius)
    return Surface("curved")
