"""A live drawing in a document's 3D view. It is no part of the document, and needs no recompute."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin
from PySide import QtCore

from ..geometry.vectors import cross, perpendicular
from ..reporting.crowding import SIDES, place_labels
from ..reporting.drawing import Arrow, Circle, Drawing, Item, Marker, Mesh, Polyline, Role, Ruled
from .camera import Camera
from .in_sight import with_labels_in_sight, with_ties
from .nodes import Lines, Pictures, Triangles, corner_dot, group
from .preferences import preference
from .sprites import Look, label_margin, label_sprite, legend_sprite, symbol_sprite

_HEAD_PIXELS = 13
_HEAD_ANGLES = np.linspace(0, 2 * np.pi, 8, endpoint=False)[:, None]
_HEAD_TRIANGLES = np.array([[8, index, (index + 1) % 8] for index in range(8)])
_CAMERA_MILLISECONDS = 80


class Layer:
    """Shows one `drawing` at a time. Surfaces lie among the parts; lines, markers and labels show through them."""

    def __init__(self, document: Any) -> None:
        self.document, self._name, self.drawing = document, document.Name, Drawing()
        self.shown_labels: list[str] = []
        """The labels that have room on the screen."""
        self._view: Any = None
        self._camera: Camera | None = None
        self._sides: dict[str, int | None] = {}
        self._timer = QtCore.QTimer(interval=_CAMERA_MILLISECONDS)
        self._timer.timeout.connect(self._follow_camera)

    def show(self, drawing: Drawing) -> None:
        self.drawing = drawing
        if self._attach():
            self._camera = Camera.of(self._view)
            seen = with_labels_in_sight(with_ties(drawing, self._camera), self._camera)
            self._root.enableNotify(False)
            self._draw_geometry(seen, self._camera)
            self._draw_sprites(seen, self._camera, self._draw_legend(self._camera))
            self._root.enableNotify(True)
            self._root.touch()

    def remove(self) -> None:
        """Take the drawing out of the view. `show` brings one back."""
        self._timer.stop()
        if self._view is not None:
            self._scene.removeChild(self._root)
            self._scene.unref()
        self._view, self.drawing = None, Drawing()

    def _attach(self) -> bool:
        views = FreeCADGui.getDocument(self._name).mdiViewsOfType("Gui::View3DInventor")
        active = FreeCADGui.activeView()
        view = active if active in views else self._view if self._view in views else next(iter(views), None)
        if view is not self._view:
            drawing = self.drawing
            self.remove()
            self._view, self.drawing = view, drawing
            if view is not None:
                self._build(view.getSceneGraph())
        return view is not None

    def _build(self, scene: Any) -> None:
        ratio = FreeCADGui.getMainWindow().devicePixelRatioF()
        self._look, self._has_legend = Look(ratio, preference("LabelSize"), _is_dark()), preference("ShowLegend")
        self._lines: dict[Any, Lines] = {}
        self._heads: dict[Any, Triangles] = {}
        self._surfaces: dict[Any, Triangles] = {}
        self._markers, self._labels, self._legend = Pictures(), Pictures(), Pictures()
        self._solid, self._flat = coin.SoSeparator(), coin.SoSeparator()
        unpickable, unlit, screen = coin.SoPickStyle(), coin.SoLightModel(), coin.SoOrthographicCamera()
        unpickable.style.setValue(coin.SoPickStyle.UNPICKABLE)
        unlit.model.setValue(coin.SoLightModel.BASE_COLOR)
        screen.viewportMapping.setValue(coin.SoCamera.LEAVE_ALONE)
        screen.nearDistance.setValue(0.5)
        pictures = corner_dot(screen), self._markers.root, self._labels.root, group(screen, self._legend.root)
        on_top = group(unlit, self._flat, *pictures, kind=coin.SoAnnotation)
        # "Fit all" passes over this kind of group, so a far centre does not shrink the model.
        self._root = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
        self._root.addChild(group(unpickable, self._solid, on_top))
        self._scene = scene
        scene.ref()
        scene.addChild(self._root)
        self._timer.start()

    def _follow_camera(self) -> None:
        if self._name not in FreeCAD.listDocuments():
            self.remove()
        elif self._attach() and Camera.of(self._view) != self._camera:
            self.show(self.drawing)

    def _draw_geometry(self, drawing: Drawing, camera: Camera) -> None:
        lines: dict[Any, list[np.ndarray]] = defaultdict(list)
        heads, surfaces = defaultdict(list), defaultdict(list)
        ratio = self._look.ratio
        for item in drawing.items:
            if isinstance(item, Polyline | Circle):
                lines[item.role, ratio * getattr(item, "width", 2.0), item.dashed] += item.pieces()
            elif isinstance(item, Mesh | Ruled):
                surfaces[item.role, item.opacity].append((item.vertices, item.triangles))
            elif isinstance(item, Arrow) and 0 < np.linalg.norm(item.vector) < np.inf:
                neck, head = _arrow_head(item, _HEAD_PIXELS * ratio * camera.pixel_length(item.point))
                lines[item.role, ratio * 2.0, item.dashed].append(np.array([item.start, neck]))
                heads[item.role, 1.0].append((head, _HEAD_TRIANGLES))
        _refill(self._lines, lines, Lines, self._flat)
        _refill(self._heads, heads, Triangles, self._flat)
        _refill(self._surfaces, surfaces, Triangles, self._solid)

    def _draw_sprites(self, drawing: Drawing, camera: Camera, legend_box: list[int]) -> None:
        look = self._look
        markers = [item for item in reversed(drawing.items) if isinstance(item, Marker)]
        self._markers.show([(_list(item), symbol_sprite(item.symbol, item.role, look), (0, 0)) for item in markers])

        labels = drawing.labels()
        sprites = [label_sprite(item.label, item.role, look) for item in labels]
        points = camera.pixels(np.reshape([item.point for item in labels], (-1, 3)))
        sizes = np.reshape([sprite[:2] for sprite in sprites], (-1, 2))
        before = [self._sides.get(item.label) for item in labels]
        sides = place_labels(points, sizes, label_margin(look), camera.size, before, [legend_box])
        placed = [entry for entry in zip(labels, sprites, sides, strict=True) if entry[2] is not None]
        self._labels.show([(_list(item), sprite, SIDES[side or 0]) for item, sprite, side in placed])
        self._sides = {item.label: side for item, _, side in placed}
        self.shown_labels = list(self._sides)

    def _draw_legend(self, camera: Camera) -> list[int]:
        """Draw the legend and the note in the upper left corner, and return the box that they cover."""
        entries = tuple(map(_legend_entry, self.drawing.legend())) if self._has_legend else ()
        card = legend_sprite(entries, self.drawing.note, self._look) if entries or self.drawing.note else None
        self._legend.show([([-1, 1, 0], card, (1, -1))] if card else [])
        return [0, camera.size[1] - card.height, card.width, camera.size[1]] if card else [-1] * 4


def _refill(nodes: dict[Any, Any], contents: dict[Any, Any], make: Callable[..., Any], parent: Any) -> None:
    for style in contents.keys() - nodes.keys():
        nodes[style] = make(*style)
        parent.addChild(nodes[style].root)
    for style in nodes.keys() - contents.keys():
        parent.removeChild(nodes.pop(style).root)
    for style, node in nodes.items():
        node.show(contents[style])


def _arrow_head(arrow: Arrow, length: float) -> tuple[np.ndarray, np.ndarray]:
    """Return where the shaft ends, and the vertices of a cone: its rim, then its tip."""
    whole = float(np.linalg.norm(arrow.vector))
    along, length = np.divide(arrow.vector, whole), min(length, whole / 2)
    across = perpendicular(along)
    neck = arrow.point - length * along
    rim = neck + length / 3 * (np.cos(_HEAD_ANGLES) * across + np.sin(_HEAD_ANGLES) * cross(along, across))
    return neck, np.vstack([rim, arrow.point])


def _legend_entry(item: Item) -> tuple[str, Role, str]:
    symbols = {Arrow: "arrow", Mesh: "surface", Ruled: "surface"}
    line = "dashes" if getattr(item, "dashed", False) else "line"
    return getattr(item, "symbol", symbols.get(type(item), line)), item.role, item.caption


def _list(item: Any) -> list[float]:
    return np.asarray(item.point, dtype=float).tolist()


def _is_dark() -> bool:
    """Say whether the 3D view's background is dark."""
    view = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    has_gradient = view.GetBool("Gradient", True) or view.GetBool("RadialGradient", False)
    packed = view.GetUnsigned("BackgroundColor2" if has_gradient else "BackgroundColor", 0x333365FF)
    return sum(packed.to_bytes(4, "big")[:3]) < 3 * 128
