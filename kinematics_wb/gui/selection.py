"""What the user has selected, and points that they pick, in a mechanism's terms."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui
import numpy as np
import Part

from ..document.reading import find_assembly
from ..document.results import Stored
from ..messages import InputError, tr


class Pick(NamedTuple):
    """A click on `subname` of the top-level object `obj`, at the world `point` (3,)."""

    obj: Any
    subname: str
    point: np.ndarray


def current_assembly() -> Any:
    """Return the assembly that the user means: the selected one, else the active one, else the document's own."""
    document = FreeCAD.ActiveDocument
    if document is None:
        raise InputError(tr("No document is open. Open an assembly, or one of the examples in the Kinematics menu."))
    selected = [obj for selection in _selections() for obj in selection.obj.getSubObjectList(selection.subname)]
    candidates = [*selected, *(getattr(obj, "Assembly", None) for obj in selected), _active_assembly()]
    for obj in filter(None, candidates):
        if obj.TypeId == "Assembly::AssemblyObject" and obj.Document == document:
            return obj
    return find_assembly(document)


def selected_bodies(reading: Any) -> list[str]:
    """Return the bodies that are selected, in the order of selection."""
    return list(dict.fromkeys(filter(None, (reading.body_at(pick.obj, pick.subname) for pick in _selections()))))


def selected_coordinate(reading: Any) -> str | None:
    """Return the first coordinate of the selected joint, if there is one."""
    selected = FreeCADGui.Selection.getSelection()
    coordinates = reading.mechanism.coordinates.values()
    return next((each.name for each in coordinates if reading.joints.get(each.joint) in selected), None)


def selected_object(kind: type[Stored], assembly: Any) -> Any:
    """Return the first selected object of this `kind` that belongs to `assembly`, or None."""
    return next((obj for obj in FreeCADGui.Selection.getSelection() if obj in kind.of(assembly)), None)


def selected_picks() -> list[Pick]:
    """Return the points at which the selected faces, edges and vertices were clicked."""
    return [_snapped(pick) for pick in _selections() if pick.point.size and not pick.subname.endswith(".")]


def select(objects: list[Any]) -> None:
    """Make `objects` the selection."""
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)


class SelectionWatcher:
    """Until `stop`, calls `changed()` when the selection changes, and `picked(pick)` for a click in the 3D view.

    A click on a vertex gives the vertex, and one on a circular edge its centre.
    """

    def __init__(self, changed: Callable[[], Any] | None = None, picked: Callable[[Pick], Any] | None = None) -> None:
        self._changed, self._picked = changed, picked
        FreeCADGui.Selection.addObserver(self, 0)

    def stop(self) -> None:
        FreeCADGui.Selection.removeObserver(self)

    def addSelection(self, document: str, name: str, subname: str, point: tuple[float, ...]) -> None:
        if self._picked and subname and not subname.endswith("."):
            self._picked(_snapped(Pick(FreeCAD.getDocument(document).getObject(name), subname, np.array(point))))
        self.setSelection()

    def setSelection(self, *_details: Any) -> None:
        if self._changed:
            self._changed()

    removeSelection = clearSelection = setSelection


def _selections() -> list[Pick]:
    picks = []
    for selection in FreeCADGui.Selection.getSelectionEx("", 0):
        subnames = selection.SubElementNames or ("",)
        points = selection.PickedPoints if len(selection.PickedPoints) == len(subnames) else [()] * len(subnames)
        picks += [Pick(selection.Object, name, np.array(tuple(at))) for name, at in zip(subnames, points, strict=True)]
    return picks


def _snapped(pick: Pick) -> Pick:
    element = pick.obj.getSubObject(pick.subname)
    if isinstance(element, Part.Vertex):
        return pick._replace(point=np.array(tuple(element.Point)))
    if isinstance(element, Part.Edge) and not element.Degenerated and isinstance(element.Curve, Part.Circle):
        return pick._replace(point=np.array(tuple(element.Curve.Center)))
    return pick


def _active_assembly() -> Any:
    editing = FreeCADGui.ActiveDocument and FreeCADGui.ActiveDocument.getInEdit()
    return getattr(editing, "Object", None)
