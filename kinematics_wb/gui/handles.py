"""Points of a live drawing that can be dragged in the 3D view, whatever the navigation style."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import FreeCADGui
import numpy as np
from PySide import QtCore, QtWidgets

from ..geometry.vectors import cross, unit
from .camera import Camera
from .fields import pointer_of

_GRAB_PIXELS = 12
_EDGE_ON = 0.05


class Ray(NamedTuple):
    """The line of sight under the pointer."""

    point: np.ndarray
    direction: np.ndarray

    def nearest(self, point: np.ndarray) -> np.ndarray:
        return self.point + self.direction * ((point - self.point) @ self.direction)

    def on_plane(self, point: np.ndarray, normal: np.ndarray) -> np.ndarray:
        """Return where it meets the plane through `point`; if that is seen edge on, the plane's nearest point."""
        nearest, lean = self.nearest(point), normal @ self.direction
        return nearest - (normal if abs(lean) < _EDGE_ON else self.direction / lean) * ((nearest - point) @ normal)

    def on_sphere(self, centre: np.ndarray, point: np.ndarray) -> np.ndarray:
        """Return where it meets the sphere through `point`, on that point's side."""
        nearest = self.nearest(centre)
        depth = np.sqrt(max(np.sum((point - centre) ** 2) - np.sum((nearest - centre) ** 2), 0))
        return nearest + self.direction * np.copysign(depth, (point - centre) @ self.direction)


class Handles(QtCore.QObject):
    """Until `stop`, lets the user drag the `points()` in the active view. Signals give a point's key."""

    grabbed = QtCore.Signal(object)
    dragged = QtCore.Signal(object, object)
    """The key, and the `Ray` under the pointer."""
    released = QtCore.Signal(object)
    clicked = QtCore.Signal(object)
    """The `Ray` of a click while `is_picking`. One on a vertex or an edge is left to FreeCAD, which selects it."""

    def __init__(self, document: Any, points: Callable[[], Mapping[Any, np.ndarray]]) -> None:
        super().__init__()
        self._points, self.is_picking = points, False
        self._held: Any = None
        self._swallows_release = False
        view, area = FreeCADGui.activeView(), FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
        is_ours = view in FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
        self._view: Any = view if is_ours else None
        if is_ours:
            area.currentSubWindow().findChild(QtWidgets.QGraphicsView).viewport().installEventFilter(self)

    def stop(self) -> None:
        self._view = None
        self.deleteLater()

    def eventFilter(self, widget: Any, event: Any) -> bool:
        kind = event.type()
        if self._view is None or kind not in _POINTER_EVENTS:
            return False
        place = pointer_of(event)
        pixel = np.array([place.x(), widget.height() - 1 - place.y()]) * widget.devicePixelRatioF()
        if kind == QtCore.QEvent.MouseMove:
            return self._moved(widget, pixel)
        if event.button() != QtCore.Qt.LeftButton:
            return False
        if kind == QtCore.QEvent.MouseButtonRelease:
            return self._let_go()
        self._swallows_release = self._pressed(widget, pixel)
        return self._swallows_release

    def _pressed(self, widget: Any, pixel: np.ndarray) -> bool:
        if self.is_picking:
            under = self._view.getObjectInfo((int(pixel[0]), int(pixel[1]))) or {}
            if under.get("Component", "").startswith(("Vertex", "Edge")):
                return False
            self.clicked.emit(self._ray(pixel))
            return True
        self._held = self._key_at(widget, pixel)
        if self._held is not None:
            self.grabbed.emit(self._held)
        return self._held is not None

    def _moved(self, widget: Any, pixel: np.ndarray) -> bool:
        if self._held is not None:
            self.dragged.emit(self._held, self._ray(pixel))
        elif self.is_picking or self._key_at(widget, pixel) is not None:
            widget.setCursor(QtCore.Qt.CrossCursor if self.is_picking else QtCore.Qt.OpenHandCursor)
        elif widget.cursor().shape() in (QtCore.Qt.CrossCursor, QtCore.Qt.OpenHandCursor):
            widget.unsetCursor()
        return self._held is not None

    def _let_go(self) -> bool:
        held, self._held = self._held, None
        if held is not None:
            self.released.emit(held)
        swallows, self._swallows_release = self._swallows_release, False
        return swallows

    def _key_at(self, widget: QtWidgets.QWidget, pixel: np.ndarray) -> Any:
        points = self._points()
        places = Camera.of(self._view).pixels(np.reshape(list(points.values()), (-1, 3)))
        gaps = np.nan_to_num(np.linalg.norm(places - pixel, axis=1), nan=np.inf) / widget.devicePixelRatioF()
        return list(points)[gaps.argmin()] if gaps.min(initial=np.inf) < _GRAB_PIXELS else None

    def _ray(self, pixel: np.ndarray) -> Ray:
        camera = Camera.of(self._view)
        rows = np.array(camera.rows).T
        planes = rows[:2] - np.outer(2 * pixel / camera.size - 1, rows[2])
        return Ray(-np.linalg.pinv(planes[:, :3]) @ planes[:, 3], unit(cross(planes[0, :3], planes[1, :3])))


_POINTER_EVENTS = (
    QtCore.QEvent.MouseMove,
    QtCore.QEvent.MouseButtonPress,
    QtCore.QEvent.MouseButtonDblClick,
    QtCore.QEvent.MouseButtonRelease,
)
