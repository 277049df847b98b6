"""The parts of an assembly, and the containers that it looks into for more."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import FreeCAD

from ..placements import parent_placement
from ..results import Result

_DATUMS = ("App::Origin", "App::OriginFeature", "App::LocalCoordinateSystem", "App::DatumElement", "Part::Datum")
_SOLIDS = ("Part::Feature", "App::Part", "Mesh::Feature", "App::LinkGroup")


@dataclass(eq=False)
class Part:
    """An object that moves as one. `parent` is the global placement of its container."""

    obj: Any
    parent: Any

    def __post_init__(self) -> None:
        self.saved = placement_of(self.obj)
        self.world = self.parent * self.saved


@dataclass(eq=False)
class Container:
    """An assembly, a flexible sub-assembly or a link array: its members move alone. `world` is its global placement."""

    obj: Any
    world: Any
    members: list[Part | Container] = field(default_factory=list)
    joints: list[Any] = field(default_factory=list)

    @property
    def source(self) -> Any:
        """The assembly that a flexible sub-assembly is a copy of, or None."""
        source = self.obj
        while source is not None and source.isDerivedFrom("Assembly::AssemblyLink"):
            source = source.LinkedObject
        return None if source == self.obj else source

    def walk(self) -> Iterator[Part | Container]:
        """Yield this container and all that is in it, at any depth."""
        yield self
        for member in self.members:
            yield from member.walk() if isinstance(member, Container) else [member]


def layout_of(assembly: Any) -> Container:
    """Return the assembly's tree of parts. Its origin is one of them, for a joint may refer to it."""
    layout = _container(assembly, parent_placement(assembly))
    if assembly.Origin is not None:
        layout.members.append(Part(assembly.Origin, layout.world))
    return layout


def _container(obj: Any, parent: Any) -> Container:
    container = Container(obj, parent * obj.Placement)
    for child in obj.ElementList if is_array(obj) else members_of(obj):
        if hasattr(child, "JointType") or hasattr(child, "ObjectToGround"):
            container.joints.append(child)
        elif is_array(child) or (child.isDerivedFrom("Assembly::AssemblyLink") and not child.Rigid):
            container.members.append(_container(child, container.world))
        elif hasattr(child, "Placement") and not Result.owns(child):
            container.members.append(Part(child, container.world))
    return container


def members_of(group: Any) -> list[Any]:
    """Return what is in a group, and in the folders within it, once each."""
    members: dict[str, Any] = {}
    for child in group.Group:
        is_folder = child.isDerivedFrom("App::DocumentObjectGroup")
        members |= {member.Name: member for member in (members_of(child) if is_folder else [child])}
    return list(members.values())


def placement_of(obj: Any) -> Any:
    return getattr(obj, "Placement", None) or FreeCAD.Placement()


def is_a(obj: Any, *types: str) -> bool:
    return any(map(obj.isDerivedFrom, types))


def is_array(obj: Any) -> bool:
    """Say whether `obj` is a link array whose elements are objects. A collapsed one moves as one part."""
    return obj.TypeId == "App::Link" and bool(obj.ElementCount and obj.ElementList)


def is_datum(obj: Any) -> bool:
    return is_a(obj, *_DATUMS)


def is_solid(obj: Any) -> bool:
    """Say whether `obj` is a part even with no joint, unlike a sketch, a datum or an operand of another shape."""
    source = obj.getLinkedObject()
    if is_datum(source) or source.isDerivedFrom("Part::Part2DObject"):
        return False
    home = obj.getParentGeoFeatureGroup()
    users = (user for user in obj.InList if user.isDerivedFrom("Part::Feature") and not Result.owns(user))
    return (is_a(source, *_SOLIDS) or hasattr(source, "LinkedObject")) and not any(
        user.getParentGeoFeatureGroup() == home for user in users
    )
