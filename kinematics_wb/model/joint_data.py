"""Joints as mechanism files have them, in millimetres and degrees. A type's keys are the fields of its class."""

from __future__ import annotations

import math
from dataclasses import MISSING, fields, replace
from typing import Any

import numpy as np

from ..geometry.transforms import transform_from_parts
from ..messages import InputError, Problem, tr
from . import contacts, gauges, joints
from .files.entry import Entry, as_number
from .joints import UNLIMITED, Coordinate, Joint, Limits
from .units import inner_unit

JOINT_TYPES: dict[str, type[Joint]] = {
    kind.type: kind
    for module in (joints, contacts, gauges)
    for kind in vars(module).values()
    if isinstance(kind, type) and issubclass(kind, Joint) and hasattr(kind, "type")
}
_COMMON_KEYS = ("name", "type", "bodies", "value", "limits", "misfit")


def _geometry_keys(kind: type[Joint]) -> dict[str, bool]:
    """Return the keys that a type has beside the common ones, and whether each is required."""
    own = [field for field in fields(kind) if field.name not in (*_COMMON_KEYS, "values")]
    return {field.name: field.default is MISSING for field in own}


JOINT_KEYS = tuple(
    dict.fromkeys([*_COMMON_KEYS, *(key for kind in JOINT_TYPES.values() for key in _geometry_keys(kind))])
)


def joint_from_entry(entry: Entry, problems: list[Problem]) -> Joint:
    """Return the joint in `entry`, and add to `problems` what had to be ignored."""
    kind = JOINT_TYPES[entry.choice("type", JOINT_TYPES)]
    own_keys = _geometry_keys(kind)
    # An axis says nothing about a ball or a fixed joint, but does no harm.
    for key in entry.values.keys() - {*_COMMON_KEYS, *own_keys, "axis"}:
        fault = tr("In {where}, a {type} joint has no {key!r}.", where=entry.where, type=kind.type, key=key)
        raise InputError(fault + " " + tr("Remove the key, or change the type."))
    geometry: dict[str, Any] = {
        key: entry.numbers(key, 3) if key in kind.points or key in kind.directions else entry.number(key)
        for key, is_required in own_keys.items()
        if is_required or key in entry
    }
    first, second = entry.texts("bodies", 2)
    misfit = placement_in(entry, "misfit") if "misfit" in entry else None
    joint = kind(name=entry.text("name"), bodies=(first, second), misfit=misfit, **geometry)
    _refuse_degenerate(joint)
    return _with_coordinates(joint, entry, problems) if "value" in entry or "limits" in entry else joint


def placement_in(entry: Entry, key: str, count: int = 7) -> tuple[float, ...]:
    """Return the `count` numbers at `key`, the last four of which are a quaternion, made of unit length."""
    numbers = entry.numbers(key, count)
    length = math.hypot(*numbers[-4:])
    if length == 0:
        entry.refuse(key, tr("{count} numbers that end in a quaternion which is not zero", count=count))
    return numbers[:-4] + tuple(component / length for component in numbers[-4:])


def limits_in(entry: Entry, key: str, unit: float, subject: str, problems: list[Problem]) -> Limits:
    """Return the limits at `key`, times `unit`. A minimum above the maximum is a problem, and limits nothing."""
    if key not in entry:
        return UNLIMITED
    ends = entry.sequence(key)
    numbers = [open_end if end is None else as_number(end) for end, open_end in zip(ends, UNLIMITED, strict=False)]
    if len(ends) != 2 or numbers[0] is None or numbers[1] is None:
        entry.refuse(key, tr("[low, high], with null for an open end"))
    low, high = numbers[0], numbers[1]
    if low <= high:
        return low * unit, high * unit
    message = tr(
        "The minimum of {joint!r}, {low:g}, is above its maximum, {high:g}, so its limits are ignored. Swap them.",
        joint=subject,
        low=low,
        high=high,
    )
    problems.append(Problem(subject, message))
    return UNLIMITED


def _refuse_degenerate(joint: Joint) -> None:
    if len(joint.points) + len(joint.directions) <= 2:
        return
    centring = transform_from_parts(np.eye(3), np.negative(joint.point))
    with np.errstate(all="ignore"):
        twists = joint.moved(centring, centring).twists
    if not np.isfinite(twists).all() or np.linalg.matrix_rank(twists) < joint.freedoms:
        fault = tr(
            "Joint {joint!r} has axes that are parallel, or points that coincide, where a {type} joint needs them "
            "apart. Correct them, or change the type.",
            joint=joint.name,
            type=joint.type,
        )
        raise InputError(fault)


def _with_coordinates(joint: Joint, entry: Entry, problems: list[Problem]) -> Joint:
    by_suffix = {_suffix(coordinate): coordinate for coordinate in joint.coordinates}
    if joint.freedoms == 1:
        (coordinate,) = joint.coordinates
        unit = inner_unit(coordinate)
        values, limits = [entry.number("value", 0.0) * unit], [limits_in(entry, "limits", unit, joint.name, problems)]
        return replace(joint, values=tuple(values), limits=tuple(limits))
    for key in ("value", "limits"):
        if key in entry and not by_suffix and entry.get(key) != 0:
            entry.refuse(key, tr("left out, as a {type} joint has no angle or travel", type=joint.type))
        if key in entry and entry.get(key) != 0 and not isinstance(entry.get(key), dict):
            entry.refuse(key, tr("an object with any of the keys {keys}", keys=", ".join(by_suffix)))
    given, ranges = (Entry(entry.get(key, {}) or {}, entry.where, by_suffix) for key in ("value", "limits"))
    values = [given.number(suffix, 0.0) * inner_unit(each) for suffix, each in by_suffix.items()]
    limits = [limits_in(ranges, suffix, inner_unit(each), joint.name, problems) for suffix, each in by_suffix.items()]
    return replace(joint, values=tuple(values), limits=tuple(limits))


def _suffix(coordinate: Coordinate) -> str:
    return coordinate.name.removeprefix(coordinate.joint).removeprefix(".")


def data_from_joint(joint: Joint) -> dict[str, Any]:
    """Return the object that describes `joint` in a mechanism file."""
    data: dict[str, Any] = {"name": joint.name, "type": joint.type, "bodies": list(joint.bodies)}
    data |= {key: written(getattr(joint, key)) for key in _geometry_keys(type(joint))}
    values, limits = {}, {}
    for coordinate in joint.coordinates:
        unit = inner_unit(coordinate)
        if coordinate.value:
            values[_suffix(coordinate)] = written(coordinate.value / unit)
        if coordinate.limits != UNLIMITED:
            limits[_suffix(coordinate)] = written([end / unit for end in coordinate.limits])
    data |= {key: given.get("", given) for key, given in (("value", values), ("limits", limits)) if given}
    return data if joint.misfit is None else data | {"misfit": written(joint.misfit)}


def written(numbers: Any) -> Any:
    """Return a number, or a sequence of them, for a file: without the last digit's noise, and with None for ±∞."""
    if isinstance(numbers, tuple | list):
        return [written(number) for number in numbers]
    if not math.isfinite(numbers):
        return None
    number = float(f"{numbers:.15g}")
    return int(number) if number.is_integer() else number
