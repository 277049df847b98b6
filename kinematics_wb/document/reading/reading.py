"""A mechanism together with the objects that it was read from."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import Part as shapes

from ...geometry.transforms import inverse, placement_from_transform
from ...model.mechanism import Mechanism
from ..placements import host_placement, transform_of
from .layout import Part, is_datum
from .native import Unreadable
from .references import Locator

_UNMOVED = 1e-12


class Reading:
    """An `assembly` as it was when read.

    `parts` and `joints` have the document's object for each name in `mechanism`, whose `placements` are the
    parts' global placements.
    """

    def __init__(
        self, mechanism: Mechanism, locator: Locator, parts: Mapping[str, Part], joints: Mapping[str, Any]
    ) -> None:
        self.mechanism = mechanism
        self.assembly = locator.layout.obj
        self.parts = {body: parts[body].obj for body in mechanism.bodies}
        self.joints = dict(joints)
        self._locator = locator
        self._bodies = {parts[body]: body for body in mechanism.bodies}
        self._parts = list(self._bodies)
        self._parent_from_world = inverse(np.array([transform_of(part.parent) for part in self._parts]))
        self._saved = np.array([transform_of(part.world) for part in self._parts])
        self._moved: set[Part] = set()

    def place(self, placements: np.ndarray) -> None:
        """Show the parts at global `placements` (bodies, 4, 4) until `restore`. Nothing is marked for recomputing."""
        for part, placement in self._changes(placements):
            _set_quietly(part.obj, placement)
            self._moved.add(part)

    def restore(self) -> None:
        """Put every part that `place` moved exactly where it was."""
        while self._moved:
            part = self._moved.pop()
            if _exists(part.obj):
                _set_quietly(part.obj, part.saved)

    def keep(self, placements: np.ndarray) -> None:
        """Move the parts to global `placements` (bodies, 4, 4) for good, as an edit of the document.

        Call `restore` before opening the undo step for this, and read the assembly again afterwards.
        """
        self.restore()
        for part, placement in self._changes(placements):
            part.obj.Placement = placement

    def _changes(self, placements: np.ndarray) -> list[tuple[Part, Any]]:
        """Return the parts that are not yet known to be at `placements`, each with its own placement there."""
        numbers = placement_from_transform(self._parent_from_world @ placements).tolist()
        are_saved = np.isclose(placements, self._saved, rtol=_UNMOVED, atol=_UNMOVED).all(axis=(1, 2))
        return [
            (part, part.saved if is_saved else host_placement(own))
            for part, own, is_saved in zip(self._parts, numbers, are_saved, strict=True)
            if part in self._moved or not (is_saved or part.obj.TypeId == "App::Origin")
        ]

    def body_at(self, obj: Any, subname: str = "") -> str | None:
        """Return the body that a selection lies on, or None if it is on none."""
        try:
            return self._bodies.get(self._locator.locate(obj, subname).part)
        except Unreadable:
            return None

    def shape(self, body: str) -> Any:
        """Return a body's shape in its part's own frame. That of a datum, or of a part whose file is gone, is empty."""
        obj = self._parts[self.mechanism.body_index(body)].obj
        shape = shapes.Shape() if is_datum(obj) else shapes.getShape(obj)
        if shape.isNull():
            return shapes.makeCompound([])
        shape.Placement = obj.Placement.inverse() * shape.Placement
        # The compound keeps any offset within the part apart from a placement that the caller sets.
        return shapes.makeCompound([shape])


def _set_quietly(obj: Any, placement: Any) -> None:
    was_touched = "Touched" in obj.State
    obj.Placement = placement
    if not was_touched:
        obj.purgeTouched()


def _exists(obj: Any) -> bool:
    try:
        return obj.isAttachedToDocument()
    except ReferenceError:
        return False
