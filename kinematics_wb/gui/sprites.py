"""Small pictures for the 3D view, painted by Qt so that they are smooth and sharp on any screen."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from PySide import QtCore, QtGui, QtWidgets

from ..reporting.drawing import Role

_SYMBOL_SIZE = 18
_GAP = 5
"""Pixels between a point and the corner of its label."""
_LONGEST_LABEL, _NOTE_WIDTH = 32, 28
"""In multiples of the font's size."""


class Sprite(NamedTuple):
    """RGBA pixels, the bottom row first."""

    width: int
    height: int
    pixels: bytes


class Look(NamedTuple):
    """What sprites depend on: device pixels to a logical one, the font's size, and whether the view is dark."""

    ratio: float
    font_size: int
    is_dark: bool

    def font(self) -> Any:
        font = QtGui.QFont(QtWidgets.QApplication.font())
        font.setPixelSize(self.font_size)
        return font

    def paper(self) -> Any:
        return QtGui.QColor(30, 33, 39, 225) if self.is_dark else QtGui.QColor(255, 255, 255, 232)

    def ink(self) -> Any:
        return QtGui.QColor(236, 238, 242) if self.is_dark else QtGui.QColor(31, 35, 42)


@lru_cache(maxsize=256)
def symbol_sprite(symbol: str, role: Role, look: Look) -> Sprite:
    """Return a marker's symbol, to be centred on its point."""
    middle = QtCore.QPointF(_SYMBOL_SIZE / 2, _SYMBOL_SIZE / 2)
    return _painted(_SYMBOL_SIZE, _SYMBOL_SIZE, look, lambda painter: _draw_symbol(painter, middle, symbol, role))


@lru_cache(maxsize=2048)
def label_sprite(text: str, role: Role, look: Look) -> Sprite:
    """Return a label with a clear margin, so that any of its corners or sides can be put on its point."""
    metrics = QtGui.QFontMetricsF(look.font())
    text = metrics.elidedText(text, QtCore.Qt.ElideMiddle, _LONGEST_LABEL * look.font_size)
    size = metrics.size(0, text)
    box = QtCore.QRectF(_GAP + 0.5, _GAP + 0.5, math.ceil(size.width()) + 9, math.ceil(size.height()) + 2)

    def draw(painter: Any) -> None:
        _draw_card(painter, box, QtGui.QColor(role.value), look)
        painter.drawText(box, int(QtCore.Qt.AlignCenter), text)

    return _painted(box.width() + 2 * _GAP + 1, box.height() + 2 * _GAP + 1, look, draw)


def label_margin(look: Look) -> float:
    """Return the clear margin of a label, in device pixels."""
    return _GAP * look.ratio


@lru_cache(maxsize=32)
def legend_sprite(entries: tuple[tuple[str, Role, str], ...], note: str, look: Look) -> Sprite:
    """Return a card with a line for each (symbol, role, caption), and a note below."""
    metrics = QtGui.QFontMetricsF(look.font())
    line, left, top, indent = max(metrics.height() + 5, _SYMBOL_SIZE), 20, 17, 28
    wrap = int(QtCore.Qt.TextWordWrap)
    below = metrics.boundingRect(QtCore.QRectF(0, 0, _NOTE_WIDTH * look.font_size, 0), wrap, note)
    width = max([below.width() + 1, *(indent + metrics.horizontalAdvance(caption) for *_, caption in entries)])
    height = len(entries) * line + (below.height() + 4 if note else 0)

    def draw(painter: Any) -> None:
        _draw_card(painter, QtCore.QRectF(10.5, 10.5, width + 20, height + 13), QtGui.QColor(128, 134, 144, 110), look)
        painter.drawText(QtCore.QRectF(left, top + len(entries) * line + 2, width, below.height()), wrap, note)
        for index, (symbol, role, caption) in enumerate(entries):
            painter.setPen(look.ink())
            text_box = QtCore.QRectF(left + indent, top + index * line, width, line)
            painter.drawText(text_box, int(QtCore.Qt.AlignVCenter), caption)
            _draw_symbol(painter, QtCore.QPointF(left + 10, top + (index + 0.5) * line), symbol, role)

    return _painted(width + 32, height + 25, look, draw)


def _painted(width: float, height: float, look: Look, draw: Callable[[Any], None]) -> Sprite:
    size = math.ceil(width * look.ratio), math.ceil(height * look.ratio)
    image = QtGui.QImage(*size, QtGui.QImage.Format_ARGB32_Premultiplied)
    image.fill(0)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.translate(0, size[1])
    painter.scale(look.ratio, -look.ratio)
    font = look.font()
    font.setStyleStrategy(QtGui.QFont.NoSubpixelAntialias)
    painter.setFont(font)
    draw(painter)
    painter.end()
    image = image.convertToFormat(QtGui.QImage.Format_RGBA8888)
    return Sprite(*size, bytes(image.constBits()))


def _draw_card(painter: Any, box: Any, edge: Any, look: Look) -> None:
    painter.setPen(QtGui.QPen(edge, 1))
    painter.setBrush(look.paper())
    painter.drawRoundedRect(box, 4, 4)
    painter.setPen(look.ink())


def _draw_symbol(painter: Any, middle: Any, symbol: str, role: Role) -> None:
    colour, white = QtGui.QColor(role.value), QtGui.QColor("white")
    painter.save()
    painter.translate(middle)
    painter.setPen(QtGui.QPen(white, 1.4))
    painter.setBrush(colour)
    if symbol in ("line", "dashes", "arrow", "cross"):
        painter.setPen(QtGui.QPen(colour, 2, QtCore.Qt.DotLine if symbol == "dashes" else QtCore.Qt.SolidLine))
        strokes = {"arrow": [(-9, 0, 9, 0), (4, -3, 9, 0), (4, 3, 9, 0)], "cross": [(-4, -4, 4, 4), (-4, 4, 4, -4)]}
        for stroke in strokes.get(symbol, [(-9, 0, 9, 0)]):
            painter.drawLine(QtCore.QLineF(*stroke))
    elif symbol in ("square", "diamond"):
        painter.rotate(45 * (symbol == "diamond"))
        painter.drawRect(QtCore.QRectF(-4.5, -4.5, 9, 9))
    elif symbol == "surface":
        colour.setAlpha(130)
        painter.fillRect(QtCore.QRectF(-9, -5, 18, 10), colour)
    else:
        discs = {"dot": [(5.5, white), (4.3, colour)], "ring": [(6.8, white), (5.8, colour), (3.6, white)]}
        painter.setPen(QtCore.Qt.NoPen)
        for radius, fill in discs.get(symbol, [(7.6, white), (6.6, colour), (4.7, white), (2.6, colour)]):
            painter.setBrush(fill)
            painter.drawEllipse(QtCore.QPointF(0, 0), radius, radius)
    painter.restore()
