"""A map of all pairs of dyads, coloured by whether their four-bar passes."""

from __future__ import annotations

from typing import Any

import numpy as np
from PySide import QtCore, QtGui, QtWidgets

from ..messages import tr
from ..reporting.drawing import Role
from ..reporting.dyad_report import linkage_summary
from ..synthesis.choosing import Survey
from .fields import pointer_of

_SIDE = 132


class PairMap(QtWidgets.QWidget):
    """The input's dyad runs to the right and the output's upwards. A click emits the index of a linkage."""

    chosen = QtCore.Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setFixedSize(_SIDE, _SIDE)
        self.setMouseTracking(True)
        self.setAccessibleName(tr("Map of pairs"))
        self._cells, self._image = np.full((1, 1), -1), QtGui.QImage()
        self._mark: Any = None

    def show_survey(self, survey: Survey, count: int) -> None:
        """Show the pairs of `count` dyads. Of those that pass, better ones are stronger."""
        self._survey, self._cells, self._mark = survey, np.full((count, count), -1), None
        inputs, outputs = survey.pairs.T
        self._cells[count - 1 - outputs, inputs] = np.arange(len(inputs))
        merit = 1 - survey.ranking.argsort() / max(survey.passes.sum(), 1)
        has_defect = survey.shortfalls["defect"] > 0
        kinds = [survey.passes[:, None], has_defect[:, None]]
        colours = np.select(kinds, [Role.GOOD.rgb, Role.CONSTRUCTION.rgb], Role.WARNING.rgb)
        strength = np.select([survey.passes, has_defect], [0.45 + 0.55 * merit, 0.25], 0.45)
        pixels = np.vstack([np.column_stack([colours, strength]), np.zeros(4)])[self._cells]
        data = (255 * pixels).astype(np.uint8).tobytes()
        self._image = QtGui.QImage(data, count, count, 4 * count, QtGui.QImage.Format_RGBA8888).copy()
        self.update()

    def mark(self, pair: Any) -> None:
        """Ring the cell of a pair of dyads, or none."""
        self._mark = pair
        self.update()

    def place_of(self, pair: Any) -> Any:
        """Return the middle of a pair's cell."""
        x, y = (np.asarray(pair) + 0.5) * _SIDE / len(self._cells)
        return QtCore.QPoint(int(x), int(_SIDE - y))

    def paintEvent(self, event: Any) -> None:
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), self.palette().base())
        painter.drawImage(self.rect(), self._image)
        painter.setPen(self.palette().mid().color())
        painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
        if self._mark is not None:
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            painter.setPen(QtGui.QPen(self.palette().text().color(), 2))
            painter.drawEllipse(self.place_of(self._mark), 5, 5)
        painter.end()

    def mousePressEvent(self, event: Any) -> None:
        if (index := self._index_at(event)) >= 0:
            self.chosen.emit(index)

    def mouseMoveEvent(self, event: Any) -> None:
        index = self._index_at(event)
        self.setToolTip(linkage_summary(self._survey, index) if index >= 0 else "")

    def _index_at(self, event: Any) -> int:
        place = pointer_of(event)
        row, column = (np.array([place.y(), place.x()]).clip(0, _SIDE - 1) * len(self._cells) / _SIDE).astype(int)
        return int(self._cells[row, column])


def map_key() -> Any:
    """Return a label that explains the map."""
    kinds = (Role.GOOD, tr("passes")), (Role.WARNING, tr("fails a demand")), (Role.CONSTRUCTION, tr("has a defect"))
    lines = [f'<span style="color:{role.value}">■</span> {text}' for role, text in kinds]
    label = QtWidgets.QLabel("<br>".join([tr("All pairs: input to the right, output upwards."), *lines]))
    label.setWordWrap(True)
    return label
