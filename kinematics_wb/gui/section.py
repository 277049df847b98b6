"""The base of the tools that live in the player's panel. Any number can be open at once."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar, Self

from PySide import QtWidgets

from ..messages import tr
from ..reporting.drawing import Overlay
from .fields import button, icon, row
from .panel import Form
from .selection import Pick

if TYPE_CHECKING:
    from .player_panel import PlayerPanel


class Section(QtWidgets.QFrame):
    """A box below the player. Fill `form.rows`, and connect the widgets to `self.changed`.

    A constructor may refuse with `InputError`. `key` is the section's own, for the player's marks and stops.
    """

    saves_first: ClassVar[bool] = False
    """Whether other tools' results link to what this one saves."""

    def __init__(self, panel: PlayerPanel, title: str, icon_name: str) -> None:
        super().__init__()
        self.panel, self.player, self.key = panel, panel.player, type(self).__name__
        self.form = Form()
        self.form.layout().setContentsMargins(0, 0, 0, 0)
        self.changed = self.form.slot(self._refresh)
        picture, heading = QtWidgets.QLabel(), QtWidgets.QLabel(title)
        picture.setPixmap(icon(icon_name).pixmap(20, 20))
        picture.setFixedWidth(22)
        heading.setStyleSheet("font-weight: bold")
        self.close_button = button("", tr("Close this tool"), lambda: panel.remove_section(self), "Close")
        self.setObjectName("section")
        self.setStyleSheet("#section { border: none; border-top: 1px solid rgba(128, 134, 144, 90) }")
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 4, 0, 2)
        layout.setSpacing(2)
        layout.addWidget(row(picture, heading, self.close_button))
        layout.addWidget(self.form)

    @classmethod
    def launch(cls) -> Self:
        """Show this tool, opening the player first if need be. This is a command's target."""
        from .player_panel import PlayerPanel

        return PlayerPanel.running().section(cls)

    def overlay(self) -> Overlay | None:
        """Return what to draw. It is asked for again after `changed`, and whenever the player has a new motion."""
        return None

    def motion_changed(self) -> None:
        """Catch up with `player.motion`, and with `player.reading`, which is new after any edit of the assembly."""

    def selection_changed(self) -> None:
        """React to the selection."""

    def picked(self, pick: Pick) -> None:
        """React to a click on a part."""

    def save(self) -> list[Any]:
        """Add this tool's results to the document and return them. `panel.study()` is the motion's own object."""
        return []

    def closed(self) -> None:
        """Undo what the tool changed in the view. Its overlay, marks and stops are removed for it."""

    def _refresh(self) -> None:
        self.player.set_overlay(self.key, None)
        self.player.set_overlay(self.key, self.overlay())
