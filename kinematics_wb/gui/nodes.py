"""Coin nodes that are made once and then only refilled, which is what keeps a moving drawing fast."""

from __future__ import annotations

from typing import Any

import numpy as np
from pivy import coin

from ..reporting.drawing import Role
from .sprites import Sprite

_HORIZONTAL = {1: coin.SoImage.LEFT, 0: coin.SoImage.CENTER, -1: coin.SoImage.RIGHT}
_VERTICAL = {1: coin.SoImage.BOTTOM, 0: coin.SoImage.HALF, -1: coin.SoImage.TOP}


def group(*children: Any, kind: Any = coin.SoSeparator) -> Any:
    node = kind()
    for child in children:
        node.addChild(child)
    return node


def corner_dot(screen: Any) -> Any:
    """Return one opaque pixel. Unless such a thing precedes pictures, Coin may draw their clear parts black."""
    corner = coin.SoTranslation()
    corner.translation.setValue(-1, -1, 0)
    return group(screen, corner, coin.SoPointSet())


def _fill(field: Any, values: np.ndarray) -> None:
    field.setNum(len(values))
    if len(values):
        field.setValues(0, len(values), values.tolist())


class _Shape:
    def __init__(self, shape: Any, style: Any, role: Role, opacity: float = 1.0) -> None:
        material = coin.SoMaterial()
        material.diffuseColor.setValue(*role.rgb)
        material.transparency.setValue(1 - opacity)
        self._shape, self._coordinates, self._points = shape, coin.SoCoordinate3(), np.empty((0, 3))
        self.root = group(material, style, self._coordinates, shape)

    def _move_to(self, points: np.ndarray) -> None:
        if not np.array_equal(points, self._points):
            self._points = points
            _fill(self._coordinates.point, points)


class Lines(_Shape):
    """All the lines of one colour and style."""

    def __init__(self, role: Role, width: float, dashed: bool) -> None:
        style = coin.SoDrawStyle()
        style.lineWidth.setValue(width)
        style.linePattern.setValue(0xFF0F if dashed else 0xFFFF)
        super().__init__(coin.SoLineSet(), style, role)

    def show(self, pieces: list[np.ndarray]) -> None:
        self._move_to(np.concatenate([np.empty((0, 3)), *pieces]))
        _fill(self._shape.numVertices, np.array([len(piece) for piece in pieces]))


class Triangles(_Shape):
    """All the triangles of one colour and opacity, lit from both sides."""

    def __init__(self, role: Role, opacity: float) -> None:
        hints = coin.SoShapeHints()
        hints.vertexOrdering.setValue(coin.SoShapeHints.COUNTERCLOCKWISE)
        hints.creaseAngle.setValue(0.5)
        super().__init__(coin.SoIndexedFaceSet(), hints, role, opacity)
        self._indices = np.empty(0, dtype=int)

    def show(self, meshes: list[tuple[np.ndarray, np.ndarray]]) -> None:
        starts = np.cumsum([0, *(len(vertices) for vertices, _ in meshes)])
        shifted = [np.reshape(mesh[1], (-1, 3)) + start for mesh, start in zip(meshes, starts, strict=False)]
        indices = np.insert(np.concatenate([np.empty((0, 3)), *shifted]).astype(int), 3, -1, axis=1).ravel()
        self._move_to(np.concatenate([np.empty((0, 3)), *(vertices for vertices, _ in meshes)]))
        if not np.array_equal(indices, self._indices):
            self._indices = indices
            _fill(self._shape.coordIndex, indices)


class Pictures:
    """Sprites pinned to points."""

    def __init__(self) -> None:
        self.root = coin.SoSeparator()
        self._pins: list[_Pin] = []

    def show(self, pinned: list[tuple[list[float], Sprite, tuple[int, int]]]) -> None:
        """Show each sprite at its point, on the side that the signs of x and y give."""
        while len(self._pins) < len(pinned):
            self._pins.append(_Pin())
            self.root.addChild(self._pins[-1].root)
        while len(self._pins) > len(pinned):
            self.root.removeChild(self._pins.pop().root)
        for pin, (point, sprite, side) in zip(self._pins, pinned, strict=True):
            pin.show(point, sprite, side)


class _Pin:
    def __init__(self) -> None:
        shift, self._image = coin.SoTranslation(), coin.SoImage()
        self.root = group(shift, self._image)
        self._position = shift.translation
        self._sprite: Sprite | None = None
        self._side: tuple[int, int] | None = None

    def show(self, point: list[float], sprite: Sprite, side: tuple[int, int]) -> None:
        self._position.setValue(*point)
        if sprite is not self._sprite:
            self._sprite = sprite
            self._image.image.setValue(coin.SbVec2s(sprite.width, sprite.height), 4, sprite.pixels)
        if side != self._side:
            self._side = side
            self._image.horAlignment.setValue(_HORIZONTAL[side[0]])
            self._image.vertAlignment.setValue(_VERTICAL[side[1]])
