"""What a designer asks for, and the task files and pose tables that say it in millimetres and degrees."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ..analysis.grashof import GRASHOF_CLASSES
from ..geometry.transforms import rotation_from_quaternion, transform_from_parts, transform_from_twist
from ..messages import InputError, tr
from ..model.files.entry import Entry
from ..model.files.json_data import read_json
from ..model.files.table import Column, parse_table
from ..model.files.text import FilePath, read_text
from .choosing import RANKINGS
from .demands import Demands
from .dyads import Dyad, Given
from .nudging import Tolerances
from .planar_design import METHODS
from .pose_fit import SPACES, SpatialPoses
from .poses import Poses
from .spatial_dyads import ENDS
from .zones import Zone

MOST_POSES = 400
_QUATERNION = ("qx", "qy", "qz", "qw")
_COLUMNS = [
    Column("x", "length"),
    Column("y", "length"),
    Column("angle", "angle", aliases=("theta", "phi", "rotation", "yaw")),
    Column("z", "length", required=False),
    Column("pitch", "angle", required=False),
    Column("roll", "angle", required=False),
]
_QUATERNION_COLUMNS = [*(Column(axis, "length") for axis in "xyz"), *(Column(key, "number") for key in _QUATERNION)]
_POSE_KEYS = ("name", "x", "y", "z", "angle", "yaw", "pitch", "roll", *_QUATERNION)
_KEYS = ("name", "poses", "space", "given", "demands", "rank_by", "method", "start", "nudge")


@dataclass(frozen=True, eq=False)
class DyadTask:
    """Poses, and what else narrows the answer. With no `space`, the poses decide it. See `PlanarDesign`."""

    poses: Poses | SpatialPoses
    space: str | None = None
    given: Given = field(default_factory=dict)
    demands: Demands = field(default_factory=Demands)
    ranking: str = "balanced"
    slider_angle: float | None = None
    method: str = "burmester"
    start: Dyad | None = None
    tolerances: Tolerances | None = None


def read_task(path: FilePath) -> DyadTask:
    """Return the task in a JSON file, or the poses in a table."""
    if Path(path).suffix.lower() == ".json":
        return task_from_data(read_json(path))
    return DyadTask(poses_from_table(read_text(path, has_names=False), str(path)))


def task_from_data(data: Any) -> DyadTask:
    """Return the task that the parsed JSON `data` describes."""
    task = Entry(data, tr("the task"), _KEYS)
    task.get("poses")
    poses = _poses([_pose(entry) for entry in task.entries("poses", _POSE_KEYS)])
    given = task.entry("given", (*ENDS, *(f"{end}_{axis}" for end in ENDS for axis in "xyz"), "slider_angle"))
    start = task.entry("start", ENDS)
    return DyadTask(
        poses,
        space=task.choice("space", SPACES, None),
        given=_given(given),
        demands=demands_from_data(task.entry("demands", ("zone", *Demands.__dataclass_fields__))),
        ranking=task.choice("rank_by", RANKINGS, "balanced"),
        slider_angle=_radians(given, "slider_angle"),
        method=task.choice("method", METHODS, "newton" if "start" in task else "burmester"),
        start=Dyad(*(complex(*start.numbers(end, 2)) for end in ENDS)) if "start" in task else None,
        tolerances=_tolerances(task.entry("nudge", ("position", "angle", "poses")), len(poses))
        if "nudge" in task
        else None,
    )


def poses_from_table(text: str, where: str = "") -> Poses | SpatialPoses:
    """Return the poses in a table with x, y and angle, and perhaps z, pitch and roll; or with a quaternion."""
    table = parse_table(text, _QUATERNION_COLUMNS if "qw" in text.lower() else _COLUMNS, where)
    return _poses([dict(zip(table, row, strict=True)) for row in zip(*table.values(), strict=True)])


def demands_from_data(entry: Entry) -> Demands:
    zone = _zone(entry, "zone")
    classes = [entry.get("grashof")] if isinstance(entry.get("grashof", []), str) else entry.sequence("grashof")
    lengths = entry.numbers("link_length", 2, ())
    return Demands(
        fixed_zone=_zone(entry, "fixed_zone") or zone,
        moving_zone=_zone(entry, "moving_zone") or zone,
        sweep_zone=_zone(entry, "sweep_zone"),
        link_length=(lengths[0], lengths[1]) if lengths else None,
        lever_arm=entry.number("lever_arm", None),
        transmission_index=entry.number("transmission_index", None),
        transmission_angle=_radians(entry, "transmission_angle"),
        grashof=tuple(Entry({"class": word}, entry.where, None).choice("class", GRASHOF_CLASSES) for word in classes),
        crank=entry.flag("crank", False),
        driver=entry.flag("driver", False),
    )


def _pose(entry: Entry) -> dict[str, float]:
    pose = {key: entry.number(key) for key in _POSE_KEYS[1:] if key in entry or key in ("x", "y")}
    if "yaw" in pose and "angle" not in pose:
        pose["angle"] = pose.pop("yaw")
    if pose.keys() & set(_QUATERNION):
        pose |= {key: entry.number(key) for key in _QUATERNION}
    elif not pose.keys() & {"angle", "pitch", "roll"}:
        entry.get("angle")
    if "yaw" in pose or ("qw" in pose and pose.keys() & {"angle", "pitch", "roll"}):
        raise InputError(tr("In {where}, the orientation is given twice. Keep one.", where=entry.where))
    return pose


def _poses(rows: list[dict[str, float]]) -> Poses | SpatialPoses:
    check_count(len(rows))
    if all(row.keys() == {"x", "y", "angle"} for row in rows):
        origins = np.array([complex(row["x"], row["y"]) for row in rows])
        return Poses(origins, np.radians([row["angle"] for row in rows]))
    return SpatialPoses(np.array([_frame(row) for row in rows]))


def check_count(count: int) -> None:
    """Refuse too few poses, or more than can be worked with."""
    if count < 2:
        raise InputError(tr("A linkage needs two poses or more, and there are {count}. Add a pose.", count=count))
    if count > MOST_POSES:
        raise InputError(tr("There are {count} poses. Keep {most} at most.", count=count, most=MOST_POSES))


def _frame(row: Mapping[str, float]) -> np.ndarray:
    if "qw" in row:
        quaternion = [row[key] for key in _QUATERNION]
        if not any(quaternion):
            raise InputError(tr("A pose's quaternion is zero. For no turn, give qw = 1."))
        rotation = rotation_from_quaternion(quaternion)
    else:
        angles = np.radians([row.get(key, 0) for key in ("roll", "pitch", "angle")])
        roll, pitch, yaw = transform_from_twist(np.eye(3, 6) * angles[:, None])[:, :3, :3]
        rotation = yaw @ pitch @ roll
    return transform_from_parts(rotation, [row.get(axis, 0) for axis in "xyz"])


def _given(entry: Entry) -> Given:
    given = {key: entry.number(key) for key in entry.values if key[-2] == "_"}
    for end in filter(entry.__contains__, ENDS):
        point = entry.numbers(end)
        if len(point) not in (2, 3):
            entry.refuse(end, tr("a point, [x, y] or [x, y, z]"))
        if any(key.startswith(end) for key in given):
            raise InputError(tr("The {end} pivot is given both whole and by a coordinate. Keep one.", end=end))
        given |= {f"{end}_{axis}": value for axis, value in zip("xyz", point, strict=False)}
    return given


def _zone(entry: Entry, key: str) -> Zone | None:
    if key not in entry:
        return None
    if not isinstance(entry.get(key), Mapping):
        return Zone((np.array([complex(*corner) for corner in entry.rows(key, 2)]),))
    box = entry.entry(key, ("x", "y"))
    return Zone.box(*map(complex, box.numbers("x", 2), box.numbers("y", 2)))


def _tolerances(entry: Entry, count: int) -> Tolerances:
    numbers = entry.numbers("poses", default=range(2, count + 1))
    if not set(numbers) <= set(range(1, count + 1)):
        entry.refuse("poses", tr("a list of pose numbers from 1 to {count}", count=count))
    return Tolerances(entry.number("position", 0), _radians(entry, "angle") or 0, tuple(int(n) - 1 for n in numbers))


def _radians(entry: Entry, key: str) -> float | None:
    return math.radians(entry.number(key)) if key in entry else None
