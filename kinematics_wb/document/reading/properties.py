"""The properties of a joint object, in the forms of FreeCAD 1.0 and 1.1."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...messages import tr
from ...model.joints import Limits
from ..placements import transform_of
from .layout import Container, Part, members_of
from .native import Connector, Element, NativeJoint, Unreadable
from .references import Locator, element_of

_LIMITED = {"Revolute": ("angle",), "Slider": ("slide",), "Cylindrical": ("angle", "slide")}
_LIMITS = {"angle": ("Angle", math.radians(1)), "slide": ("Length", 1.0)}


class Side(NamedTuple):
    """A connector whose `part` has no name yet."""

    part: Part
    frame: np.ndarray
    element: Element


def is_active(joint: Any) -> bool:
    return getattr(joint, "Activated", True) and not getattr(joint, "Suppressed", False)


def sides_of(joint: Any, locator: Locator, scope: Container) -> list[Side]:
    """Return the two sides of a joint of the container `scope`."""
    if not _is_sound_copy(joint, locator, scope):
        joint = _original_of(joint, scope) or joint
    first, second = (_side(joint, side, locator, scope) for side in (1, 2))
    if first.part is second.part:
        raise Unreadable(tr("Both of its sides are on {label!r}. Edit the joint.", label=first.part.obj.Label))
    return [first, second]


def _is_sound_copy(joint: Any, locator: Locator, scope: Container) -> bool:
    """Say whether a sub-assembly's joint refers to its own parts. FreeCAD 1.1 spoils some as it opens a file of 1.0."""
    if scope.source is None:
        return True
    try:
        return {_side(joint, side, locator, scope).part for side in (1, 2)} <= set(scope.walk())
    except Unreadable:
        return False


def _original_of(copy: Any, scope: Container) -> Any:
    """Return the joint of a sub-assembly's source that `copy` was made from, or None if the two no longer match."""
    originals = [obj for obj in members_of(scope.source) if hasattr(obj, "JointType") and is_active(obj)]
    if [obj.JointType for obj in originals] != [getattr(obj, "JointType", None) for obj in scope.joints]:
        return None
    return originals[scope.joints.index(copy)]


def _side(joint: Any, side: int, locator: Locator, scope: Container) -> Side:
    root, subnames = getattr(joint, f"Reference{side}", None) or (None, ())
    if root is None:
        raise Unreadable(tr("The part on its side {side} is missing. Edit the joint, or delete it.", side=side))
    subname = subnames[0] if subnames else ""
    located = locator.locate(root, subname, scope)
    if "?" in subname:
        label = located.target.Label
        raise Unreadable(tr("Its place on {label!r} no longer exists. Edit the joint and pick it again.", label=label))
    element = element_of(located.target, subname) if joint.JointType == "Distance" else Element()
    return Side(located.part, transform_of(located.world * getattr(joint, f"Placement{side}")), element)


def native_joint(joint: Any, name: str, first: Connector, second: Connector, saved: Mapping[str, float]) -> NativeJoint:
    """Return a joint's data. `saved` are values from its file that override its properties."""

    def number(key: str) -> float:
        return saved.get(key) or float(getattr(joint, key, 0))

    def limits(quantity: str, unit: float) -> Limits:
        low, high = (
            number(quantity + end) * unit if getattr(joint, f"Enable{quantity}{end}", False) else open_end
            for end, open_end in (("Min", -math.inf), ("Max", math.inf))
        )
        return low, high

    return NativeJoint(
        name=name,
        type=joint.JointType,
        first=first,
        second=second,
        distance=number("Distance"),
        distance2=number("Distance2"),
        angle=math.radians(number("Angle" if hasattr(joint, "Angle") else "Distance")),
        limits={key: limits(*_LIMITS[key]) for key in _LIMITED.get(joint.JointType, ())},
    )
