"""Moves an assembly's parts for the player, and puts them back."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD
import FreeCADGui
import numpy as np

from ..analysis.assembling import body_frames
from ..document.placements import transform_of
from ..document.reading import Reading
from ..geometry.transforms import inverse

_QUICK, _BEARABLE, _PAUSE = 0.002, 0.04, 0.5
"""Seconds. Placing that is quick happens at every frame, and placing that is bearable after each pause."""


class Stage:
    """Setting a placement can take FreeCAD milliseconds, so while in a hurry we mostly move only what is seen."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.is_placing = False
        """True while it is we who change the document."""
        self._window = FreeCADGui.getDocument(reading.assembly.Document.Name)
        self._parts = list(reading.parts.values())
        self._parent_from_world = self._own_placements() @ inverse(body_frames(reading.mechanism))
        self._scales = np.array([np.diag([*getattr(part, "ScaleVector", (1, 1, 1)), 1]) for part in self._parts])
        link_of = reading.mechanism.graph.link_of
        self._views = {
            index: part.ViewObject for index, (body, part) in enumerate(reading.parts.items()) if link_of[body]
        }
        self._is_view_ahead = False
        self._cost = self._last_placed = 0.0

    def show(self, placements: np.ndarray, in_a_hurry: bool = False) -> None:
        """Show the parts at global `placements` (bodies, 4, 4)."""
        is_due = self._cost < _BEARABLE and time.monotonic() > self._last_placed + _PAUSE
        if in_a_hurry and self._cost > _QUICK and not is_due:
            self._is_view_ahead = True
            self._move_views(self._parent_from_world @ placements)
            return
        with self._placing():
            began = time.monotonic()
            self.reading.place(placements)
            self._last_placed = time.monotonic()
            self._cost = self._last_placed - began

    def restore(self) -> None:
        """Put every part back where the document had it."""
        with self._placing():
            self.reading.restore()

    @contextmanager
    def _placing(self) -> Iterator[None]:
        """Set placements without that counting as a change of the document."""
        was_modified, self.is_placing = self._window.Modified, True
        try:
            if self._is_view_ahead:
                self._is_view_ahead = False
                self._move_views(self._own_placements())
            yield
        finally:
            self.is_placing, self._window.Modified = False, was_modified

    def _own_placements(self) -> np.ndarray:
        return np.array([transform_of(getattr(part, "Placement", FreeCAD.Placement())) for part in self._parts])

    def _move_views(self, placements: np.ndarray) -> None:
        matrices = (placements @ self._scales).reshape(-1, 16).tolist()
        for index, view in self._views.items():
            view.setTransformation(FreeCAD.Matrix(*matrices[index]))
