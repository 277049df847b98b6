"""The Assembly workbench's own objects, made without moving any part. Frames are global (4, 4) transforms."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import FreeCAD
import numpy as np
import Part
from numpy.typing import ArrayLike

from ...geometry.transforms import IDENTITY, placement_from_transform, transform_from_parts
from ...geometry.vectors import cross, perpendicular, unit
from ..placements import host_placement, world_placement


def frame_at(point: ArrayLike, z_axis: ArrayLike = (0, 0, 1), x_towards: ArrayLike = (0, 0, 0)) -> np.ndarray:
    """Return the frame at `point` with its Z along `z_axis`, and its X as near to `x_towards` as it can be."""
    z = unit(z_axis)
    x = np.asarray(x_towards, dtype=float)
    across = x - z * (x @ z)
    x = unit(across) if np.linalg.norm(across) > 1e-6 * np.linalg.norm(x) else perpendicular(z)
    return transform_from_parts(np.stack([x, cross(z, x), z], axis=-1), point)


def vector(point: Any) -> Any:
    """Return three numbers, or a complex number for a point of the XY plane, as FreeCAD's vector."""
    numbers = (point.real, point.imag) if np.ndim(point) == 0 else point
    return FreeCAD.Vector(*map(float, numbers))


def placement(frame: np.ndarray) -> Any:
    """Return a (4, 4) transform as FreeCAD's placement."""
    return host_placement(placement_from_transform(frame).tolist())


def global_placement(assembly: Any, part: Any) -> Any:
    """Return where a part of `assembly` is in the world."""
    inner = assembly.getSubObject(_path_to(assembly, part), retType=3, transform=False)
    return world_placement(assembly) * inner


def new_assembly(document: Any, label: str = "Assembly") -> Any:
    """Add an empty assembly to `document`."""
    import Assembly  # noqa: F401  (registers the types)

    assembly = document.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type, assembly.Label = "Assembly", label
    _joint_group(assembly)
    return assembly


def add_part(assembly: Any, type_id: str, label: str, frame: np.ndarray) -> Any:
    """Add an empty part to `assembly`, at `frame`."""
    part = assembly.newObject(type_id, _identifier(label))
    part.Label, part.Placement = label, world_placement(assembly).inverse() * placement(frame)
    return part


def add_solid(assembly: Any, label: str, shape: Any) -> Any:
    """Add a plain part whose `shape` is given in the world."""
    part = add_part(assembly, "Part::Feature", label, IDENTITY)
    whole = Part.makeCompound([shape])
    whole.Placement = part.Placement
    part.Shape = whole
    return part


def reframe(part: Any, frame: np.ndarray) -> None:
    """Give a part from `add_solid` that has no joints yet another frame, and leave its shape where it is."""
    shape, own = part.Shape.copy(), part.Placement * placement(frame)
    shape.Placement = placement(frame).inverse()
    whole = Part.makeCompound([shape])
    whole.Placement = own
    part.Shape = whole


def ground_part(assembly: Any, part: Any) -> Any:
    """Fix `part` in the assembly."""
    import JointObject

    joint = _joint_group(assembly).newObject("App::FeaturePython", "GroundedJoint")
    JointObject.GroundedJoint(joint, part)
    joint.Visibility = False
    if FreeCAD.GuiUp:
        JointObject.ViewProviderGroundedJoint(joint.ViewObject)
    return joint


def blank_joint(document: Any, label: str) -> Any:
    """Add the object that is to become a joint.

    Undo deletes objects in the order of their making, and a joint that outlives its parts or its assembly prints
    errors. So where those are made in the same step, the blank comes first.
    """
    blank = document.addObject("App::FeaturePython", _identifier(label))
    blank.Label = label
    return blank


def add_joint(
    assembly: Any,
    kind: str,
    parts: Sequence[Any],
    frames: Sequence[np.ndarray],
    label: str,
    elements: Sequence[str] = ("", ""),
    blank: Any = None,
    **properties: Any,
) -> Any:
    """Add a joint of the host's `kind` between two `parts`, with its connectors at `frames`.

    `elements`, such as `Face1`, only tell a Distance joint what it holds; they do not place the connectors.
    The joint is made of a `blank`, if one is given.
    """
    import JointObject

    # A new joint undoes the assembly's last remembered solve, which would move the user's parts.
    assembly.clearUndo()
    joint = blank or blank_joint(assembly.Document, label)
    _joint_group(assembly).addObject(joint)
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    if FreeCAD.GuiUp:
        JointObject.ViewProviderJoint(joint.ViewObject)
    joint.Visibility = False
    # All else comes before the references: once both exist, a change moves parts.
    for name, value in properties.items():
        setattr(joint, name if hasattr(joint, name) else {"Angle": "Distance"}[name], value)
    for side, part, frame, element in zip("12", parts, frames, elements, strict=True):
        connector = global_placement(assembly, part).inverse() * placement(frame)
        # The host may swap the sides of these joints, but not their offsets.
        is_detached = bool(element) or kind in ("Screw", "RackPinion")
        setattr(joint, f"Detach{side}", is_detached)
        setattr(joint, f"Offset{side}", FreeCAD.Placement() if is_detached else connector)
        setattr(joint, f"Placement{side}", connector)
    for side, part, element in zip("12", parts, elements, strict=True):
        setattr(joint, f"Reference{side}", _reference(assembly, part, element))
    return joint


@contextmanager
def equal_labels_allowed() -> Iterator[None]:
    """Let a part and a joint have one name, as they may in a mechanism. FreeCAD would number the second."""
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
    before = settings.GetBool("DuplicateLabels", False)
    settings.SetBool("DuplicateLabels", True)
    try:
        yield
    finally:
        settings.SetBool("DuplicateLabels", before)


def _reference(assembly: Any, part: Any, element: str) -> tuple[Any, list[str]]:
    """FreeCAD 1.0 refers to a part by its path from the assembly; later versions refer to the part itself."""
    if tuple(map(int, FreeCAD.Version()[:2])) >= (1, 1):
        return part, [element] * 2
    return assembly, [_path_to(assembly, part) + element] * 2


def _path_to(assembly: Any, part: Any) -> str:
    paths, seen = [(assembly, "")], set()
    for container, path in paths:
        for name in container.getSubObjects():
            child = container.getSubObject(name, retType=1)
            if child == part:
                return path + name
            if child is not None and child.FullName not in seen:
                seen.add(child.FullName)
                paths.append((child, path + name))
    raise LookupError(f"{part.Label} is not in {assembly.Label}")


def _joint_group(assembly: Any) -> Any:
    groups = (obj for obj in assembly.Group if obj.TypeId == "Assembly::JointGroup")
    return next(groups, None) or assembly.newObject("Assembly::JointGroup", "Joints")


def _identifier(label: str) -> str:
    """Return an internal name that expressions do not take for a unit or a constant, as they would `A` or `pi`."""
    return "K_" + re.sub(r"[^A-Za-z0-9]+", "_", label)
