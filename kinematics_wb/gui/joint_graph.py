"""A picture of the joint graph: a box for each link, and a line with a letter for each joint."""

from __future__ import annotations

import html
from collections import defaultdict
from typing import Any

import numpy as np
from PySide import QtCore, QtGui, QtWidgets

from ..analysis.diagnosis.findings import Finding
from ..analysis.groups import real_joints
from ..messages import tr
from ..model.mechanism import Mechanism
from ..reporting.check_drawing import ROLES, graph_layout
from ..reporting.drawing import Role
from .fields import pointer_of

_LETTERS = {
    "revolute": "R",
    "prismatic": "P",
    "helical": "H",
    "cylindrical": "C",
    "universal": "U",
    "spherical": "S",
    "planar": "E",
}
_MOST_LABELLED = 20
_BOW = 26  # pixels between lines that join the same two links


class JointGraph(QtWidgets.QWidget):
    """Emits `chosen(bodies, joints)` for a click on a link or a joint."""

    chosen = QtCore.Signal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self.setMouseTracking(True)
        self.setAccessibleName(tr("Joint graph"))
        self._finding: Finding | None = None

    def show_mechanism(self, mechanism: Mechanism) -> None:
        self._mechanism, self._places, self._finding = mechanism, graph_layout(mechanism), None
        self._is_labelled = len(self._places) <= _MOST_LABELLED
        self.setFixedHeight(self.fontMetrics().height() * int(np.clip(6 + len(self._places), 8, 18)))
        self.update()

    def highlight(self, finding: Finding | None) -> None:
        self._finding = finding
        self.update()

    def link_points(self) -> np.ndarray:
        """Return the pixel (links, 2) of each link."""
        margin = self.fontMetrics().height() * np.array([2.6, 1.2] if self._is_labelled else [0.7, 0.7])
        return margin + (self._places * [1, -1] + [0, 1]) * (np.array([self.width(), self.height()]) - 2 * margin)

    def _lines(self) -> dict[str, np.ndarray]:
        """Return the two ends and the middle (3, 2) of the line of each joint and coupling between two links."""
        mechanism, points = self._mechanism, self.link_points()
        ends = {joint.name: joint.bodies for joint in real_joints(mechanism)}
        for coupling in mechanism.couplings:
            joints = (mechanism.joint(mechanism.coordinate(name).joint) for name, _ in coupling.terms)
            wheels = [body for joint in joints for body in _driven_bodies(mechanism, joint)]
            ends.setdefault(coupling.name, (wheels[0], wheels[-1]))
        between = defaultdict(list)
        for name, bodies in ends.items():
            between[tuple(sorted({mechanism.graph.link_of[body] for body in bodies}))].append(name)
        lines = {}
        for links, names in between.items():
            for index, name in enumerate(names if len(links) == 2 else []):
                start, end = points[list(links)]
                across = (end - start)[::-1] * [1, -1] / (np.linalg.norm(end - start) + 1e-9)
                lines[name] = np.array([start, end, (start + end) / 2 + _BOW * (index - (len(names) - 1) / 2) * across])
        return lines

    def paintEvent(self, _event: Any) -> None:
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.85)
        painter.setFont(font)
        joints = {joint.name: joint for joint in real_joints(self._mechanism)}
        lines, lit = self._lines(), self._finding or Finding("", "note", "")
        for name, (start, end, middle) in lines.items():
            style = QtCore.Qt.SolidLine if name in joints else QtCore.Qt.DashLine
            painter.setPen(QtGui.QPen(self._colour(name in lit.joints), 3 if name in lit.joints else 1.5, style))
            path = QtGui.QPainterPath(QtCore.QPointF(*start))
            path.quadTo(QtCore.QPointF(*(2 * middle - (start + end) / 2)), QtCore.QPointF(*end))
            painter.drawPath(path)
        for link, (bodies, point) in enumerate(
            zip(self._mechanism.graph.rigid_groups, self.link_points(), strict=True)
        ):
            self._paint_link(painter, point, bodies, link == 0, not set(bodies).isdisjoint(lit.bodies))
        for name in (name for name in lines if name in joints and self._is_labelled):
            letter = _LETTERS.get(joints[name].type, str(joints[name].freedoms))
            self._paint_badge(painter, lines[name][2], letter, self._colour(name in lit.joints), QtCore.Qt.white)
        painter.end()

    def _colour(self, is_lit: bool) -> Any:
        return QtGui.QColor((ROLES[self._finding.level] if is_lit and self._finding else Role.CONSTRUCTION).value)

    def _paint_link(self, painter: Any, point: np.ndarray, bodies: list[str], is_ground: bool, is_lit: bool) -> None:
        metrics = painter.fontMetrics()
        name = metrics.elidedText(bodies[0], QtCore.Qt.ElideMiddle, 5 * metrics.height())
        text = name + (f" +{len(bodies) - 1}" if bodies[1:] else "") if self._is_labelled else ""
        fill = self._colour(True).lighter(185 if text else 100) if is_lit else QtGui.QColor("#dfe3e8")
        box = self._paint_badge(painter, point, text, fill, QtGui.QColor("#1c232c"), self._colour(is_lit))
        if is_ground:
            painter.setPen(QtGui.QPen(self._colour(is_lit), 1.5))
            for x in np.arange(box.left() + 5, box.right(), 5):
                painter.drawLine(QtCore.QPointF(x, box.bottom()), QtCore.QPointF(x - 4, box.bottom() + 6))

    def _paint_badge(self, painter: Any, point: np.ndarray, text: str, fill: Any, ink: Any, rim: Any = None) -> Any:
        height = painter.fontMetrics().height() + (4 if rim else 0) if text else 6
        width = max(painter.fontMetrics().horizontalAdvance(text) + (8 if rim and text else 0), height)
        box = QtCore.QRectF(point[0] - width / 2, point[1] - height / 2, width, height)
        box.moveLeft(min(max(box.left(), 1), self.width() - width - 1))
        painter.setPen(QtGui.QPen(rim or fill, 1.2))
        painter.setBrush(fill)
        painter.drawRoundedRect(box, *[3 if rim else height / 2] * 2)
        painter.setPen(ink)
        painter.drawText(box, QtCore.Qt.AlignCenter, text)
        return box

    def _under(self, event: Any) -> tuple[list[str], list[str]]:
        """Return the bodies, and the joint if it is one, that are nearest to the pointer."""
        mechanism, lines = self._mechanism, self._lines()
        place = pointer_of(event)
        pointer, links = (
            np.array([place.x(), place.y()]),
            zip(self.link_points(), mechanism.graph.rigid_groups, strict=True),
        )
        spots = [(lines[j.name][2], (list(j.bodies), [j.name])) for j in real_joints(mechanism) if j.name in lines]
        spots += [(point, (bodies, [])) for point, bodies in links]
        point, found = min(spots, key=lambda spot: float(np.linalg.norm(spot[0] - pointer)))
        return found if np.linalg.norm(point - pointer) < 2 * self.fontMetrics().height() else ([], [])

    def mouseMoveEvent(self, event: Any) -> None:
        bodies, joints = self._under(event)
        titles = [f"{name} ({self._mechanism.joint(name).type})" for name in joints]
        self.setToolTip("<br>".join(map(html.escape, titles or bodies)).join(["<p>", "</p>"]) if bodies else "")

    def mousePressEvent(self, event: Any) -> None:
        self.chosen.emit(*self._under(event))


def _driven_bodies(mechanism: Mechanism, joint: Any) -> tuple[str, ...]:
    """Return the body that a coupled joint moves; for a gauge, both of its wheels."""
    return joint.bodies if joint.freedoms == 6 else (max(joint.bodies, key=mechanism.graph.link_of.__getitem__),)
