"""The player's time line, with marks to click on."""

from __future__ import annotations

from typing import Any

from PySide import QtCore, QtGui, QtWidgets

from ..messages import tr
from .fields import pointer_of
from .player import Mark, Player

_MARK_HEIGHT, _REACH = 10, 6
_ACCENT = "#0a95d9"


class Scrubber(QtWidgets.QWidget):
    """Drag or click to go to a frame, and click a mark to go to exactly its moment. Arrow keys step."""

    mark_clicked = QtCore.Signal(object)

    def __init__(self, player: Player) -> None:
        super().__init__()
        self.player = player
        self._is_dragging = False
        self.setFixedHeight(_MARK_HEIGHT + 22)
        self.setMouseTracking(True)
        self.setFocusPolicy(QtCore.Qt.StrongFocus)
        self.setAccessibleName(tr("Time"))
        player.time_changed.connect(self._repaint)
        player.marks_changed.connect(self._repaint)

    def x_of(self, time: float) -> float:
        return float(_REACH + 2 + self._length() * time / (self.player.motion.end_time or 1))

    def paintEvent(self, event: Any) -> None:
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.setPen(QtCore.Qt.NoPen)
        start, now, middle = _REACH + 2, self.x_of(self.player.time), _MARK_HEIGHT + 10
        for length, colour in ((self._length(), QtGui.QColor(128, 134, 144, 90)), (now - start, QtGui.QColor(_ACCENT))):
            painter.setBrush(colour)
            painter.drawRoundedRect(QtCore.QRectF(start, middle - 2.5, length, 5), 2.5, 2.5)
        for mark in self._marks():
            left = self.x_of(mark.time)
            painter.setBrush(QtGui.QColor(mark.role.value))
            if mark.until is not None:
                painter.drawRect(QtCore.QRectF(left, middle - 4, max(self.x_of(mark.until) - left, 1), 8))
            corners = (left - 5, 2), (left + 5, 2), (left, _MARK_HEIGHT + 2)
            painter.drawPolygon(QtGui.QPolygonF([QtCore.QPointF(*corner) for corner in corners]))
        painter.setPen(QtGui.QPen(QtGui.QColor(_ACCENT), 2.5))
        painter.setBrush(QtGui.QColor("white"))
        painter.drawEllipse(QtCore.QPointF(now, middle), _REACH, _REACH)
        painter.end()

    def mousePressEvent(self, event: Any) -> None:
        self.player.pause()
        mark = self._mark_at(pointer_of(event))
        self._is_dragging = mark is None
        if mark is None:
            self.player.hurry(True)
            self.mouseMoveEvent(event)
        else:
            self.player.seek(mark.time)
            self.mark_clicked.emit(mark)

    def mouseMoveEvent(self, event: Any) -> None:
        mark, times = self._mark_at(pointer_of(event)), self.player.motion.time
        self.setToolTip(mark.text if mark else "")
        self.setCursor(QtCore.Qt.PointingHandCursor if mark else QtCore.Qt.ArrowCursor)
        if self._is_dragging:
            time = self.player.motion.end_time * (pointer_of(event).x() - _REACH - 2) / self._length()
            self.player.seek_frame(int(abs(times - time).argmin()))

    def mouseReleaseEvent(self, event: Any) -> None:
        self._is_dragging = False
        self.player.hurry(False)

    def keyPressEvent(self, event: Any) -> None:
        key, all_frames = QtCore.Qt.Key, len(self.player.motion)
        steps = {key.Key_Left: -1, key.Key_Right: 1, key.Key_Home: -all_frames, key.Key_End: all_frames}
        if event.key() in steps:
            self.player.step(steps[event.key()])
        elif event.key() == key.Key_Space:
            self.player.toggle()
        else:
            event.ignore()

    def event(self, event: Any) -> bool:
        # FreeCAD has shortcuts on these keys: Space would hide the selected part.
        if event.type() == QtCore.QEvent.ShortcutOverride and event.key() in (QtCore.Qt.Key_Space, QtCore.Qt.Key_Home):
            event.accept()
            return True
        return super().event(event)

    def _repaint(self, *_details: Any) -> None:
        self.update()

    def _length(self) -> int:
        return max(self.width() - 2 * _REACH - 4, 1)

    def _marks(self) -> list[Mark]:
        return [mark for marks in self.player.marks.values() for mark in marks]

    def _mark_at(self, position: Any) -> Mark | None:
        near = [mark for mark in self._marks() if abs(self.x_of(mark.time) - position.x()) <= _REACH]
        nearest = min(near, key=lambda mark: abs(self.x_of(mark.time) - position.x()), default=None)
        return nearest if position.y() <= _MARK_HEIGHT + 3 else None
