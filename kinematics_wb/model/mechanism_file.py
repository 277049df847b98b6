"""Mechanism files: JSON in millimetres and degrees."""

from __future__ import annotations

import json
import math
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from . import contacts, joints
from .dh import DhRow, mechanism_from_dh
from .joints import UNLIMITED, Joint, Limits
from .mechanism import Coupling, Mechanism, Point
from .units import inner_unit

JOINT_TYPES: dict[str, type[Joint]] = {
    kind.type: kind
    for module in (joints, contacts)
    for kind in vars(module).values()
    if isinstance(kind, type) and issubclass(kind, Joint) and hasattr(kind, "type")
}


def read_mechanism(path: str | PathLike[str]) -> Mechanism:
    """Return the mechanism in the file at `path`."""
    return mechanism_from_data(read_mechanism_data(path))


def read_mechanism_data(path: str | PathLike[str]) -> Any:
    return json.loads(Path(path).read_text(encoding="utf-8"))


def mechanism_from_data(data: Any) -> Mechanism:
    """Return the mechanism that the parsed JSON `data` describes."""
    name = data.get("name", "mechanism")
    if "dh" in data:
        bare = mechanism_from_dh([_dh_row(row) for row in data["dh"]["rows"]], data["dh"]["convention"], name)
    else:
        bare = Mechanism(name=name, ground=data["ground"], joints=tuple(map(_joint, data["joints"])))
    points = tuple(Point(entry["name"], entry["body"], entry["point"]) for entry in data.get("points", []))
    poses = {
        title: {key: value * inner_unit(bare.coordinate(key)) for key, value in pose.items()}
        for title, pose in data.get("poses", {}).items()
    }
    couplings = tuple(_coupling(bare, entry) for entry in data.get("couplings", []))
    return replace(bare, points=bare.points + points, poses=poses, couplings=couplings)


def _limits(entry: dict[str, Any], unit: float) -> Limits:
    low, high = (
        end if limit is None else limit * unit
        for limit, end in zip(entry.get("limits", (None, None)), UNLIMITED, strict=True)
    )
    return low, high


def _joint(entry: dict[str, Any]) -> Joint:
    geometry = {key: value for key, value in entry.items() if key not in ("type", "value", "limits")}
    joint = JOINT_TYPES[entry["type"]](**geometry)
    if joint.freedoms != 1:
        return joint
    unit = inner_unit(joint.coordinates[0])
    return replace(joint, values=(entry.get("value", 0) * unit,), limits=(_limits(entry, unit),))


def _dh_row(entry: dict[str, Any]) -> DhRow:
    limits = _limits(entry, math.radians(1) if entry["type"] == "revolute" else 1)
    return DhRow(
        entry["type"], math.radians(entry["theta"]), entry["d"], entry["a"], math.radians(entry["alpha"]), limits
    )


def _coupling(mechanism: Mechanism, entry: dict[str, Any]) -> Coupling:
    first, second = map(mechanism.coordinate, entry["joints"])
    ratio = entry["ratio"] * inner_unit(second) / inner_unit(first)
    return Coupling(f"{first.name}:{second.name}", ((first.name, ratio), (second.name, -1.0)))
