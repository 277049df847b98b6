"""Widgets that the tools for clashes, plots, tolerances and requirements share."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui, QtWidgets

from ..analysis.quantities import BODY, JOINT, PLACE, Quantity, kinds
from ..messages import tr
from ..model.mechanism import Mechanism
from ..reporting.drawing import Role
from ..reporting.motion_report import listed_coordinates
from .fields import choice, paragraph, refill
from .section import Section

if TYPE_CHECKING:
    from .player_panel import PlayerPanel

_MOST_LINES, _DOT = 12, 12
_CORNER = "corner"


class SolidSection(Section):
    """A tool that depends on more than the motion, so it catches up after any edit, as of a part's shape."""

    def __init__(self, panel: PlayerPanel, title: str, icon_name: str) -> None:
        super().__init__(panel, title, icon_name)
        self.summary = paragraph()
        self._reading = self.player.reading
        self.player.time_changed.connect(self._notice_edit)

    def catch_up(self) -> None:
        raise NotImplementedError

    def motion_changed(self) -> None:
        older, self._reading = self._reading, self.player.reading
        self.catch_up()
        del older  # until here, it kept the meshes of its parts for the newer reading

    def closed(self) -> None:
        self.player.time_changed.disconnect(self._notice_edit)

    def _notice_edit(self, _time: float) -> None:
        if self._reading is not self.player.reading:
            self.form.slot(self.motion_changed)()


class SentenceList(QtWidgets.QListWidget):
    """Sentences that wrap, each with a dot in its colour and something that it stands for."""

    def __init__(self, tip: str, clicked: Callable[[Any], Any]) -> None:
        super().__init__(wordWrap=True, toolTip=tip)
        self._things: list[Any] = []
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setTextElideMode(QtCore.Qt.ElideNone)
        self.setResizeMode(QtWidgets.QListView.Adjust)
        self.setIconSize(QtCore.QSize(_DOT, _DOT))
        for signal in (self.itemClicked, self.itemActivated):
            signal.connect(lambda *_: clicked(self.chosen()))
        self.hide()

    def show_lines(self, lines: Sequence[tuple[str, Role, Any]]) -> None:
        self.clear()
        self._things = [thing for _, _, thing in lines]
        for text, role, _ in lines:
            self.addItem(QtWidgets.QListWidgetItem(_dot(role), text))
        self.setVisible(bool(lines))
        self._fit()

    def chosen(self) -> Any:
        """Return what the selected line stands for, or None."""
        return next((self._things[self.row(item)] for item in self.selectedItems()), None)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        self.doItemsLayout()
        height = (
            self.visualItemRect(self.item(self.count() - 1)).bottom() + self.verticalScrollBar().value()
            if self.count()
            else 0
        )
        self.setFixedHeight(min(height, _MOST_LINES * self.fontMetrics().height()) + 2 * self.frameWidth() + 6)


class QuantityChooser(QtWidgets.QWidget):
    """A kind of quantity, and below it as many joints, points or parts as that takes."""

    def __init__(self, allowed: Collection[str], changed: Callable[[], Any]) -> None:
        super().__init__()
        self._changed, self._names = changed, dict[str, list[str]]()
        options = [(kind.text, key) for key, kind in kinds().items() if key in allowed]
        options += [(tr("Angle of three points"), _CORNER)] * ("angle" in allowed)
        self.kind = choice(options, tr("What to measure."), self._kind_chosen)
        self.kind.setMaxVisibleItems(len(options))
        self.names = [choice([], tr("The joint, point or part."), changed) for _ in range(3)]
        grid = QtWidgets.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.kind, 0, 0)
        self._beside = QtWidgets.QHBoxLayout()
        grid.addLayout(self._beside, 1, 0)
        for box in self.names:
            self._beside.addWidget(box)

    def follow(self, mechanism: Mechanism) -> None:
        """Offer what `mechanism` has."""
        joints, points = [each.name for each in listed_coordinates(mechanism)], [each.name for each in mechanism.points]
        centres = [joint.name for joint in mechanism.joints if 0 < joint.freedoms < 6]
        bodies = [*mechanism.bodies[1:], mechanism.ground]
        self._names = {JOINT: joints, PLACE: [*points, *centres, *bodies], BODY: bodies}
        self._refill()

    def quantity(self) -> Quantity:
        names = tuple(box.currentData() or "" for box in self.names[: len(self._forms()[0])])
        return Quantity("angle" if self.kind.currentData() == _CORNER else self.kind.currentData(), names)

    def show_quantity(self, quantity: Quantity) -> None:
        self.kind.setCurrentIndex(self.kind.findData(quantity.kind))
        self._refill(quantity.names)

    def _forms(self) -> list[tuple[str, ...]]:
        if self.kind.currentData() == _CORNER:
            return [(PLACE,) * 3]
        forms = kinds()[self.kind.currentData()].forms
        return [form for form in forms if len(form) == len(forms[0])]

    def _refill(self, wanted: Sequence[str] = ()) -> None:
        forms, taken = self._forms(), []
        for index, box in enumerate(self.names):
            box.setVisible(index < len(forms[0]))
            if index < len(forms[0]):
                names = list(dict.fromkeys(name for form in forms for name in self._names[form[index]]))
                preferred = [*wanted[index:], box.currentData(), *names]
                taken.append(next((name for name in preferred if name in names and name not in taken), None))
                refill(box, [(name, name) for name in names], taken[-1])

    def _kind_chosen(self) -> None:
        self._refill()
        self._changed()


def menu_button(text: str, tip: str, actions: Mapping[str, Callable[[], Any]]) -> Any:
    """Return a button that opens a menu."""
    widget = QtWidgets.QPushButton(text, autoDefault=False, toolTip=tip)
    menu = QtWidgets.QMenu(widget)
    for title, action in actions.items():
        menu.addAction(title).triggered.connect(lambda *_, action=action: action())
    widget.setMenu(menu)
    return widget


def file_to_save(title: str, suffix: str) -> Path | None:
    """Ask where to save a file that ends in `suffix`, beside the document at first. None means Cancel."""
    document = FreeCAD.ActiveDocument
    dialog = QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), title, "", f"{suffix.upper()} (*.{suffix})")
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.setDirectory(str(Path(document.FileName).parent if document.FileName else Path.home()))
    dialog.selectFile(f"{Path(document.FileName or document.Name).stem}.{suffix}")
    try:
        return Path(dialog.selectedFiles()[0]) if (getattr(dialog, "exec", None) or dialog.exec_)() else None
    finally:
        dialog.deleteLater()


def _dot(role: Role) -> Any:
    picture = QtGui.QPixmap(4 * _DOT, 4 * _DOT)
    picture.fill(QtCore.Qt.transparent)
    painter = QtGui.QPainter(picture)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setPen(QtCore.Qt.NoPen)
    painter.setBrush(QtGui.QColor(role.value))
    painter.drawEllipse(picture.rect().adjusted(4, 4, -4, -4))
    painter.end()
    return QtGui.QIcon(picture)
