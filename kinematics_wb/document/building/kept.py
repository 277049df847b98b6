"""What a mechanism has and the host lacks, kept in extra properties so that a later reading finds it."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...messages import tr
from ...model.joints import Coordinate, Joint, Limits
from ...model.mechanism import Coupling, Mechanism
from ..named import coordinate_keys
from ..results import GROUP

_ZERO, _LIMITS, _COUPLINGS = "KinematicsZero", "KinematicsLimits", "KinematicsCouplings"
_SLIDE_ZERO = "KinematicsSlideZero"


def keep_zero(joint: Any, coordinate: Coordinate, zero: float) -> None:
    """Record that our `coordinate` of `joint` is the host's plus `zero`."""
    if coordinate.is_angle:
        name, value, tip = _ZERO, math.degrees(zero), tr("The joint's angle, in degrees, where FreeCAD's is 0.")
    else:
        name, value, tip = _SLIDE_ZERO, zero, tr("The joint's slide, in millimetres, where FreeCAD's is 0.")
    joint.addProperty("App::PropertyFloat", name, GROUP, tip)
    setattr(joint, name, value)


def keep_limits(joint: Any, limits: Limits) -> None:
    """Record the `limits` of our angle of `joint`."""
    joint.addProperty("App::PropertyFloatList", _LIMITS, GROUP, tr("The least and the greatest angle, in degrees."))
    setattr(joint, _LIMITS, [math.degrees(limit) for limit in limits])


def zero_of(joint: Any, coordinate: Coordinate) -> float:
    """Return our `coordinate` of `joint` where the host's is 0."""
    return math.radians(getattr(joint, _ZERO, 0)) if coordinate.is_angle else getattr(joint, _SLIDE_ZERO, 0.0)


def forget_limits(joint: Any) -> None:
    """Let the host's own limits of `joint` count again."""
    if hasattr(joint, _LIMITS):
        setattr(joint, _LIMITS, [])


def keep_couplings(assembly: Any, couplings: Sequence[Coupling], keys: Mapping[str, str]) -> None:
    """Record `couplings`, each as one line of JSON. `keys` has the stored key of each coordinate."""
    if couplings and not hasattr(assembly, _COUPLINGS):
        assembly.addProperty(
            "App::PropertyStringList", _COUPLINGS, GROUP, tr("Couplings that FreeCAD has no joint for.")
        )
    for coupling in couplings:
        terms = [[keys[name], factor] for name, factor in coupling.terms]
        line = json.dumps({"version": 1, "name": coupling.name, "terms": terms})
        setattr(assembly, _COUPLINGS, [*getattr(assembly, _COUPLINGS), line])


def with_kept(mechanism: Mechanism, assembly: Any, joints: Mapping[str, Any]) -> Mechanism:
    """Return `mechanism`, as read from `assembly`, with what was kept. A coupling goes when one of its joints does."""
    noted = {name: joint for name, joint in joints.items() if {_ZERO, _SLIDE_ZERO, _LIMITS} & {*joint.PropertiesList}}
    entries = [json.loads(line) for line in getattr(assembly, _COUPLINGS, ())]
    if not noted and not entries:
        return mechanism
    names = {key: name for name, key in coordinate_keys(mechanism, joints).items()}
    couplings = tuple(
        Coupling(entry["name"], tuple((names[key], factor) for key, factor in entry["terms"]))
        for entry in entries
        if all(key in names for key, _ in entry["terms"])
    )
    restored = tuple(
        _as_noted(joint, noted[joint.name]) if joint.name in noted else joint for joint in mechanism.joints
    )
    return replace(mechanism, joints=restored, couplings=mechanism.couplings + couplings)


def _as_noted(joint: Joint, obj: Any) -> Joint:
    far_limits = sorted(map(math.radians, getattr(obj, _LIMITS, ())))
    values, limits = [], []
    for coordinate in joint.coordinates:
        shift = zero_of(obj, coordinate)
        low, high = (
            far_limits if coordinate.is_angle and len(far_limits) == 2 else (end + shift for end in coordinate.limits)
        )
        values.append(coordinate.value + shift)
        limits.append((low, high))
    return replace(joint, values=tuple(values), limits=tuple(limits))
