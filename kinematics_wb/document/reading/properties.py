"""The properties of a joint object, in the forms of FreeCAD 1.0 and 1.1."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from ...messages import tr
from ...model.joints import Limits
from ..placements import transform_of
from .layout import Container
from .native import Connector, Element, NativeJoint, Unreadable
from .references import Located, Locator, element_of

_LIMITED = {"Revolute": ("angle",), "Slider": ("slide",), "Cylindrical": ("angle", "slide")}
_LIMITS = {"angle": ("Angle", math.radians(1)), "slide": ("Length", 1.0)}


def is_active(joint: Any) -> bool:
    return getattr(joint, "Activated", True) and not getattr(joint, "Suppressed", False)


def locate_side(joint: Any, side: int, locator: Locator, scope: Container) -> tuple[Located, Element]:
    """Return what the reference `side`, 1 or 2, of a joint points to."""
    root, subnames = getattr(joint, f"Reference{side}", None) or (None, ())
    if root is None:
        raise Unreadable(tr("The part on its side {side} is missing. Edit the joint, or delete it.", side=side))
    subname = subnames[0] if subnames else ""
    located = locator.locate(root, subname, scope)
    if "?" in subname:
        label = located.target.Label
        raise Unreadable(tr("Its place on {label!r} no longer exists. Edit the joint and pick it again.", label=label))
    return located, element_of(located.target, subname) if joint.JointType == "Distance" else Element()


def connector_of(joint: Any, side: int, body: str, located: Located, element: Element) -> Connector:
    return Connector(body, transform_of(located.world * getattr(joint, f"Placement{side}")), element)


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
