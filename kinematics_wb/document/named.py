"""Named points and named poses, kept in the document. They refer to objects, so renaming does not break them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..messages import InputError, tr
from ..model.joints import UNMOVED
from ..model.mechanism import Mechanism, Point
from .placements import host_placement
from .results import Property, Stored, linked


class NamedPoint(Stored):
    """A point of a part, with a frame."""

    icon = "Point"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Assembly": Property("LinkHidden", tr("The assembly that this belongs to."), mode="Hidden"),
            "Part": Property("LinkGlobal", tr("The part that carries the point.")),
            "Offset": Property("Placement", tr("The point and its frame, in the part's own coordinates.")),
            "Title": Property("String", tr("The name as given, which FreeCAD may have numbered."), mode="Hidden"),
        }

    def refresh(self, obj: Any) -> None:
        linked(obj, "Part")


class NamedPose(Stored):
    """Values of joints."""

    icon = "Pose"
    command = "Kinematics_Pose"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Assembly": Property("LinkGlobal", tr("The assembly that this belongs to.")),
            "Joints": Property("StringList", tr("The joints, by their internal names."), mode="ReadOnly"),
            "Values": Property("FloatList", tr("Their values, in radians and millimetres.")),
            "Title": Property("String", tr("The name as given, which FreeCAD may have numbered."), mode="Hidden"),
        }

    def refresh(self, obj: Any) -> None:
        if not all(obj.Document.getObject(key.partition(".")[0]) for key in obj.Joints):
            raise InputError(tr("A joint of the pose {name!r} is gone. Store the pose again.", name=obj.Label))


def add_named_point(assembly: Any, name: str, part: Any, placement: Any) -> Any:
    """Store a point of `part`, at `placement` in the part's own frame."""
    return NamedPoint.create(assembly.Document, name, Assembly=assembly, Part=part, Offset=placement, Title=name)


def add_named_pose(assembly: Any, name: str, values: Mapping[tuple[Any, str], float]) -> Any:
    """Store a pose: values by joint object and the suffix of the coordinate, which is empty if it is the only one."""
    keys, numbers = pose_properties(values)
    return NamedPose.create(assembly.Document, name, Assembly=assembly, Joints=keys, Values=numbers, Title=name)


def pose_properties(values: Mapping[tuple[Any, str], float]) -> tuple[list[str], list[float]]:
    """Return the `Joints` and `Values` of a named pose."""
    return [f"{joint.Name}.{suffix}".rstrip(".") for joint, suffix in values], list(map(float, values.values()))


def coordinate_keys(mechanism: Mechanism, joints: Mapping[str, Any]) -> dict[str, str]:
    """Return, for each coordinate's name, the key that documents store: it stays when the joint is renamed."""
    return {
        name: joints[coordinate.joint].Name + name.removeprefix(coordinate.joint)
        for name, coordinate in mechanism.coordinates.items()
        if coordinate.joint in joints
    }


def coordinate_named(mechanism: Mechanism, joints: Mapping[str, Any], key: str) -> str:
    """Return the name that the coordinate with a stored `key` has now."""
    for name, candidate in coordinate_keys(mechanism, joints).items():
        if candidate == key:
            return name
    raise InputError(tr("The joint {name!r} was deleted, switched off or changed in type. Choose another.", name=key))


def objects_by_name(kind: type[Stored], assembly: Any) -> dict[str, Any]:
    """Return an assembly's named points or named poses, by the names that its mechanism has for them."""
    found: dict[str, Any] = {}
    for obj in kind.of(assembly):
        # FreeCAD numbers a label that a part or a joint has too.
        is_numbered = obj.Label.removeprefix(obj.Title).isdigit() and obj.Document.getObjectsByLabel(obj.Title)
        names = [obj.Title] * bool(is_numbered) + [obj.Label]
        found[next((name for name in names if name not in found), obj.Name)] = obj
    return found


def with_stored(mechanism: Mechanism, assembly: Any, parts: Mapping[str, Any], joints: Mapping[str, Any]) -> Mechanism:
    """Return `mechanism` with the points and poses stored for `assembly`, less what refers to something deleted."""
    bodies = {part.FullName: body for body, part in parts.items()}
    points = [
        _point(name, obj, bodies[obj.Part.FullName], mechanism)
        for name, obj in objects_by_name(NamedPoint, assembly).items()
        if obj.Part is not None and obj.Part.FullName in bodies
    ]
    names = {key: name for name, key in coordinate_keys(mechanism, joints).items()}
    poses = {
        name: {names[key]: value for key, value in zip(obj.Joints, obj.Values, strict=False) if key in names}
        for name, obj in objects_by_name(NamedPose, assembly).items()
    }
    return replace(mechanism, points=tuple(points), poses=poses) if points or poses else mechanism


def placement_of(mechanism: Mechanism, body: str) -> Any:
    """Return the global placement of a body's part, in the mechanism's given pose."""
    return host_placement(mechanism.placements.get(body, UNMOVED))


def _point(name: str, obj: Any, body: str, mechanism: Mechanism) -> Point:
    frame = placement_of(mechanism, body) * obj.Offset
    return Point(name, body, tuple(frame.Base), frame.Rotation.Q)
