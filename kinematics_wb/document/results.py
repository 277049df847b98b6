"""The base of every object that we add to a document. All of them live in one group."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, ClassVar, NamedTuple

import FreeCAD

from ..messages import InputError, tr
from ..reporting.drawing import Drawing
from .result_view import ResultView, remove_children
from .shapes import keep_labels, shape_of
from .staleness import watch_poses

GROUP = "Kinematics"


class Property(NamedTuple):
    """A row of the property editor. `type` is FreeCAD's without `App::Property`; a list of choices is a `default`."""

    type: str
    tip: str
    default: Any = None
    mode: str | None = None
    """`ReadOnly` or `Hidden`, for what the user does not edit."""


class Stored:
    """The Python side of a versioned document object. Files store its module and class: never move or rename one."""

    version: ClassVar[int] = 1
    icon: ClassVar[str] = "Kinematics"
    command: ClassVar[str] = ""
    """The command that a double click runs, with the object selected."""
    type_id: ClassVar[str] = "App::FeaturePython"
    follows_pose: ClassVar[bool] = False
    """Whether moving a part that the object depends on puts it out of date."""

    @classmethod
    def create(cls, document: Any, label: str, **values: Any) -> Any:
        """Add an object with these property `values` to our group and bring it up to date. Nothing else recomputes."""
        obj = document.addObject(cls.type_id, cls.__name__)
        try:
            obj.Proxy = cls()
            obj.Proxy.onDocumentRestored(obj)
            obj.Label = label  # after the view is attached, or FreeCAD 1.1 keeps it reserved once the object is gone
            for name, value in values.items():
                setattr(obj, name, value)
            obj.Proxy.refresh(obj)
        except BaseException:
            remove(obj)
            raise
        group = results_group(document)
        group.addObject(obj)
        obj.purgeTouched()
        group.purgeTouched()
        return obj

    @classmethod
    def find_all(cls, document: Any) -> list[Any]:
        """Return the objects of this class, and of its subclasses, in `document`."""
        return [obj for obj in document.Objects if cls.owns(obj)]

    @classmethod
    def of(cls, assembly: Any) -> list[Any]:
        """Return those that have `assembly` as their `Assembly`."""
        return [obj for obj in cls.find_all(assembly.Document) if getattr(obj, "Assembly", None) == assembly]

    @classmethod
    def owns(cls, obj: Any) -> bool:
        return isinstance(getattr(obj, "Proxy", None), cls)

    def properties(self) -> dict[str, Property]:
        """Return the properties by name. Extend with `super().properties() | {...}`; older files gain the new ones."""
        return {
            "Version": Property("Integer", tr("The version of this object's format."), self.version, "Hidden"),
            "Status": Property("String", tr("Why this object is out of date, if it is."), mode="ReadOnly"),
        }

    def refresh(self, obj: Any) -> None:
        """Work out whatever follows from the properties. Raise `InputError` if that cannot be done."""

    def upgrade(self, obj: Any) -> None:
        """Convert an object that was saved with an older `obj.Version`."""

    def execute(self, obj: Any) -> None:
        """Refresh, or keep what is there and mark it stale."""
        try:
            if obj.Version > self.version:
                raise InputError(tr("A newer Kinematics workbench made this object. Update the add-on."))
            self.refresh(obj)
            obj.Status = ""
        except InputError as error:
            obj.Status = tr("Out of date: {reason}", reason=error)

    def onDocumentRestored(self, obj: Any) -> None:
        for name, row in self.properties().items():
            if name not in obj.PropertiesList:
                obj.addProperty(f"App::Property{row.type}", name, GROUP, row.tip)
                if row.default is not None:
                    setattr(obj, name, row.default)
                if row.mode:
                    obj.setPropertyStatus(name, [row.mode, "Output"])
        if self.follows_pose:
            watch_poses()
        if obj.Version < self.version:
            self.upgrade(obj)
            obj.Version = self.version
        if FreeCAD.GuiUp and obj.ViewObject and not isinstance(obj.ViewObject.Proxy, ResultView):
            obj.ViewObject.Proxy = ResultView()

    def dumps(self) -> None:
        """Proxies keep no state: it is all in the properties."""

    def loads(self, state: None) -> None:
        """Proxies keep no state."""


class Result(Stored):
    """An object that shows a drawing as real geometry and labels, which FreeCAD shows without the add-on too."""

    type_id = "Part::FeaturePython"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Note": Property("String", tr("What to know about this result."), mode="ReadOnly"),
            "Labels": Property("LinkList", tr("The labels of this result."), mode="Hidden"),
            "Colours": Property("ColorList", tr("The colours of vertices, edges and faces."), mode="Hidden"),
        }

    def draw(self, obj: Any) -> Drawing:
        """Return what the object shows. Raise `InputError` if its inputs are gone."""
        raise NotImplementedError

    def refresh(self, obj: Any) -> None:
        drawing = self.draw(obj)
        obj.Shape, obj.Colours = shape_of(drawing)
        obj.Note = drawing.note
        keep_labels(obj, drawing)
        if FreeCAD.GuiUp and obj.ViewObject:
            _dress(obj.ViewObject, self.view_data(obj))

    def view_data(self, obj: Any) -> dict[str, Any]:
        """Return the values of the view's properties, which a document saved without a screen needs too."""
        colours = [colour[:3] for colour in obj.Colours]
        edges_start = obj.Shape.countElement("Vertex") if colours else 0
        faces_start = edges_start + obj.Shape.countElement("Edge") if colours else 0
        data: dict[str, Any] = {"LineWidth": 2.0, "PointSize": 2.0, "Transparency": 30}
        for single, array, values in (
            ("PointColor", "PointColorArray", colours[:edges_start]),
            ("LineColor", "LineColorArray", colours[edges_start:faces_start]),
            ("ShapeColor", "DiffuseColor", colours[faces_start:]),
        ):
            if values:
                data |= {single: values[0]} | ({array: values} if len(set(values)) > 1 else {})
        return data


def _dress(view: Any, data: dict[str, Any]) -> None:
    """Give a view the values of `Result.view_data`. The two older names of the faces' colours are not always there."""
    for name, value in data.items():
        if name not in ("ShapeColor", "DiffuseColor"):
            setattr(view, name, value)
    if "ShapeColor" in data:
        matt = {"SpecularColor": (0.0, 0.0, 0.0), "Transparency": view.Transparency / 100}
        colours = data.get("DiffuseColor", [data["ShapeColor"]])
        view.ShapeAppearance = [FreeCAD.Material(DiffuseColor=colour, **matt) for colour in colours]


def results_group(document: Any) -> Any:
    """Return the group that holds our objects, made on first use."""
    groups = (obj for obj in document.findObjects("App::DocumentObjectGroup") if obj.Name.startswith(GROUP))
    return next(groups, None) or document.addObject("App::DocumentObjectGroup", GROUP)


def remove(obj: Any) -> None:
    """Delete one of our objects with what it owns."""
    remove_children(obj)
    obj.Document.removeObject(obj.Name)


def linked(obj: Any, name: str) -> Any:
    """Return what the link property `name` points to, or refuse because that was deleted."""
    target = getattr(obj, name)
    if target is None:
        raise InputError(tr("The {property} of {label!r} is gone. Choose another.", property=name, label=obj.Label))
    return target


def refresh(objects: Iterable[Any]) -> None:
    """Bring those of `objects` that are ours up to date, in order, without recomputing the user's own."""
    for obj in filter(Stored.owns, objects):
        obj.Proxy.execute(obj)
        obj.purgeTouched()
