"""Keeps FreeCAD 1.0 from crashing when an undo removes a joint or a link.

That version detaches an object before it clears the object's external links, which then refuses: the undo stops
half way, and the document can be neither saved nor closed (FreeCAD's issues 17900 and 18225).
"""

from __future__ import annotations

from functools import cache
from typing import Any

import FreeCAD


class _LinkClearer:
    def slotDeletedObject(self, obj: Any) -> None:
        """Clear the links while that still works. The transaction records it, so a redo brings them back."""
        if obj.Document.Transacting:
            for name in obj.PropertiesList:
                kind = obj.getTypeIdOfProperty(name)
                if kind.startswith("App::PropertyXLink") and getattr(obj, name):
                    setattr(obj, name, [] if kind.endswith("List") else None)


@cache
def repair_undo() -> None:
    """Make undo safe from now on, in the versions that need it."""
    if tuple(map(int, FreeCAD.Version()[:2])) < (1, 1):
        FreeCAD.addDocumentObserver(_LinkClearer())
