"""From a reference or a selection, which is an object and a path below it, to a part and a frame.

FreeCAD 1.0 roots a joint's references at the assembly or above it, and 1.1 at the part. Its own functions
understand one form each, so we follow the path ourselves.
"""

from __future__ import annotations

from typing import Any, NamedTuple

from ...messages import tr
from .layout import Container, Part, is_a, is_array, is_datum, members_of, placement_of
from .native import Element, Unreadable

_ELEMENTS = {
    "Part::GeomLine": "line",
    "Part::GeomCircle": "circle",
    "Part::GeomPlane": "plane",
    "Part::GeomCylinder": "cylinder",
    "Part::GeomCone": "cone",
    "Part::GeomToroid": "torus",
    "Part::GeomSphere": "sphere",
}


class Stop(NamedTuple):
    """An object on a path, with its placement in the one before."""

    obj: Any
    placement: Any


class Located(NamedTuple):
    """The `target` of a reference, its global placement, and the part that carries it."""

    part: Part
    target: Any
    world: Any


class Locator:
    """Finds the parts of one assembly."""

    def __init__(self, layout: Container) -> None:
        self.layout = layout
        self._nodes = {node.obj.FullName: node for node in layout.walk()}

    def locate(self, root: Any, subname: str, scope: Container | None = None) -> Located:
        """Follow `subname` from `root`, for a joint that belongs to the container `scope`."""
        path = _path(root, subname)
        if root.FullName not in self._nodes:
            path = [Stop(obj, placement_of(obj)) for obj in _containers_of(root)] + path
        container, entered = scope or self.layout, None
        for index, stop in enumerate(path):
            node = self._nodes.get(stop.obj.FullName) or _copy_of(stop.obj, container)
            if isinstance(node, Part):
                return self._carried(_located(node, node.world, path[index + 1 :]))
            if node is not None or stop.obj == container.source:
                container, entered = node or container, index
        if entered is not None and container.source and all(is_datum(stop.obj) for stop in path[entered + 1 :]):
            return self._on_base(container, path[entered + 1 :])
        raise Unreadable(
            tr("It refers to {label!r}, which is no part of this assembly. Edit it.", label=path[-1].obj.Label)
        )

    def bases(self, container: Container) -> list[tuple[Part, Any]]:
        """Return the parts of a flexible sub-assembly that its source grounds, each with its placement there."""
        source = container.source
        grounded = (getattr(obj, "ObjectToGround", None) for obj in (members_of(source) if source else ()))
        return [(self.locate(obj, "", container).part, obj.Placement) for obj in grounded if obj is not None]

    def parts_of(self, obj: Any) -> list[Part]:
        """Return the parts that stay put if `obj` is grounded."""
        node = self._nodes.get(obj.FullName)
        if not isinstance(node, Container):
            return [self.locate(obj, "").part]
        bases = [part for part, _ in self.bases(node)]
        return bases or [part for part in node.walk() if isinstance(part, Part)][: None if is_array(obj) else 1]

    def _on_base(self, container: Container, path: list[Stop]) -> Located:
        """Locate the frame of a flexible sub-assembly, which goes with the part that its source grounds."""
        for part, placement in self.bases(container):
            return _located(part, part.world * placement.inverse(), path)
        raise Unreadable(
            tr("It refers to all of the flexible {label!r}. Choose one of its parts.", label=container.obj.Label)
        )

    def _carried(self, located: Located) -> Located:
        """Hand a datum that is attached to a part over to that part."""
        datum = located.part.obj
        if getattr(datum, "MapMode", "Deactivated") == "Deactivated" or not is_datum(datum):
            return located
        for support, subnames in datum.AttachmentSupport:
            return located._replace(part=self.locate(support, subnames[0]).part)
        return located


def element_of(target: Any, subname: str) -> Element:
    """Return the kind and radius of the vertex, edge or face that `subname` ends with."""
    name = subname.rpartition(".")[2]
    if name.startswith("Vertex"):
        return Element("point")
    if not name.startswith(("Edge", "Face")):
        return Element()
    _refuse_broken_link(target)
    try:
        element = target.getLinkedObject().Shape.getElement(name)
        geometry = element.Curve if name.startswith("Edge") else element.Surface
    except (AttributeError, IndexError, RuntimeError, TypeError, ValueError) as error:
        fault = tr("{label!r} has no {element}. Edit the joint and pick it again.", label=target.Label, element=name)
        raise Unreadable(fault) from error
    kind = _ELEMENTS.get(geometry.TypeId, "curve" if name.startswith("Edge") else "surface")
    return Element(kind, geometry.Radius if kind in ("circle", "cylinder", "sphere") else 0.0)


def _path(root: Any, subname: str) -> list[Stop]:
    """Return the objects from `root` down to the one that connectors are relative to."""
    path = [Stop(root, placement_of(root))]
    for name in subname.split(".")[:-1]:
        if name.startswith(";"):  # the lasting name of an element
            break
        last = path[-1].obj
        source = last.getLinkedObject()
        owner = last if getattr(last, "ElementCount", 0) else source
        is_body = owner.isDerivedFrom("PartDesign::Body")
        if owner.isDerivedFrom("Part::Feature") and not is_body:  # one shape, even if it is a Draft array
            break
        if name.isdigit() and int(name) < len(getattr(last, "PlacementList", ())):
            is_object = bool(last.ElementList)
            path.append(Stop(last.ElementList[int(name)] if is_object else source, last.PlacementList[int(name)]))
            continue
        child = last.getSubObject(f"{name}.", 1) if name.startswith("$") else owner.Document.getObject(name)
        if child is None:
            _refuse_broken_link(last)
            raise Unreadable(tr("{label!r} no longer holds {name}. Edit the joint.", label=last.Label, name=name))
        if not is_body or _is_own_frame(child):
            path.append(Stop(child, placement_of(child)))
    return path


def _refuse_broken_link(obj: Any) -> None:
    if getattr(obj.getLinkedObject(), "LinkedObject", True) is None:
        raise Unreadable(tr("It needs the source of the link {label!r}, which is missing.", label=obj.Label))


def _is_own_frame(obj: Any) -> bool:
    """Say whether connectors on this member of a body are relative to it, and not to the body."""
    return is_datum(obj) or is_a(obj, "Sketcher::SketchObject")


def _containers_of(obj: Any) -> list[Any]:
    """Return the containers that hold `obj`, the outermost first."""
    holders = (user for user in obj.InList if obj in getattr(user, "ElementList", getattr(user, "OriginFeatures", ())))
    container = next(holders, None) or obj.getParentGeoFeatureGroup()
    return [] if container is None else [*_containers_of(container), container]


def _located(part: Part, world: Any, path: list[Stop]) -> Located:
    if path and is_array(part.obj.getLinkedObject(False)):
        raise Unreadable(
            tr(
                "It refers to an element of the array {label!r}, which can only move as a whole here. Use plain links.",
                label=part.obj.Label,
            )
        )
    for stop in path:
        world = world * stop.placement
    return Located(part, path[-1].obj if path else part.obj, world)


def _copy_of(original: Any, container: Container) -> Part | Container | None:
    """Return the member of a flexible sub-assembly that stands for `original`, an object of its source.

    FreeCAD 1.0 leaves some copied joints pointing at the source's objects.
    """
    if not container.obj.isDerivedFrom("Assembly::AssemblyLink"):
        return None
    members = {member.obj.LinkedObject: member for member in container.members if hasattr(member.obj, "LinkedObject")}
    return members.get(original) or members.get(original.getLinkedObject(False))
