"""Giving an assembly another pose, and storing poses by name."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..geometry.transforms import transform_from_placement
from ..messages import InputError, tr
from .named import NamedPose, add_named_pose, objects_by_name, pose_properties
from .reading import read_assembly
from .results import Stored, refresh


def place_parts(assembly: Any, placements: Mapping[str, Sequence[float]]) -> None:
    """Move parts for good, to global `placements` (x, y, z, qx, qy, qz, qw) by body. Our results follow."""
    reading = read_assembly(assembly)
    mechanism = reading.mechanism
    for body in placements:
        mechanism.body_index(body)
    wanted = {**mechanism.placements, **placements}
    reading.keep(transform_from_placement([wanted[body] for body in mechanism.bodies]))
    refresh(Stored.of(assembly))


def store_pose(assembly: Any, name: str, values: Mapping[str, float]) -> Any:
    """Store `values` of coordinates, in radians and millimetres, as the pose `name`, in place of any so named."""
    if not name.strip():
        raise InputError(tr("A pose needs a name. Type one."))
    reading = read_assembly(assembly)
    coordinates = {reading.mechanism.coordinate(each): value for each, value in values.items()}
    keyed = {
        (reading.joints[each.joint], each.name[len(each.joint) + 1 :]): value for each, value in coordinates.items()
    }
    older = objects_by_name(NamedPose, assembly).get(name)
    if older is None:
        return add_named_pose(assembly, name, keyed)
    older.Joints, older.Values = pose_properties(keyed)
    refresh(Stored.of(assembly))
    return older
