"""What a mechanism has and the host lacks, kept in extra properties so that a later reading finds it."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...messages import tr
from ...model.joints import Joint
from ...model.mechanism import Coupling, Mechanism
from ..named import coordinate_keys
from ..results import GROUP

_ZERO, _COUPLINGS = "KinematicsZero", "KinematicsCouplings"


def keep_zero(joint: Any, zero: float) -> None:
    """Record that our angle of `joint` is the host's plus `zero`."""
    joint.addProperty("App::PropertyFloat", _ZERO, GROUP, tr("The joint's angle, in degrees, where FreeCAD's is 0."))
    setattr(joint, _ZERO, math.degrees(zero))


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
    zeros = {name: math.radians(getattr(joint, _ZERO)) for name, joint in joints.items() if hasattr(joint, _ZERO)}
    entries = [json.loads(line) for line in getattr(assembly, _COUPLINGS, ())]
    if not zeros and not entries:
        return mechanism
    names = {key: name for name, key in coordinate_keys(mechanism, joints).items()}
    couplings = tuple(
        Coupling(entry["name"], tuple((names[key], factor) for key, factor in entry["terms"]))
        for entry in entries
        if all(key in names for key, _ in entry["terms"])
    )
    shifted = tuple(_shifted(joint, zeros[joint.name]) if joint.name in zeros else joint for joint in mechanism.joints)
    return replace(mechanism, joints=shifted, couplings=mechanism.couplings + couplings)


def _shifted(joint: Joint, zero: float) -> Joint:
    shifts = [(coordinate, zero * coordinate.is_angle) for coordinate in joint.coordinates]
    return replace(
        joint,
        values=tuple(coordinate.value + shift for coordinate, shift in shifts),
        limits=tuple((coordinate.limits[0] + shift, coordinate.limits[1] + shift) for coordinate, shift in shifts),
    )
