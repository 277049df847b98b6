"""Points for a coupler to pass through, and the task files that say so in millimetres and degrees."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..messages import InputError, tr
from ..model.files.entry import Entry
from ..model.files.json_data import read_json
from ..model.files.table import Column, parse_table
from ..model.files.text import FilePath, read_text

Bounds = tuple[float, float]
MOST_POINTS = 200
_GIVEN = ("input_pivot", "output_pivot", "crank_length", "tracer_distance")
_COLUMNS = [Column("x", "length"), Column("y", "length"), Column("input", "angle", required=False, aliases=("angle",))]


@dataclass(frozen=True, eq=False)
class PathTask:
    """`points` (n,), as complex numbers, to be met in order; at the input's angles `inputs`, from any zero, if given.

    `link` bounds all four lengths, `pivot` both coordinates of the input's fixed pivot, and `tracer` those of the
    tracing point along and across the coupler. `crank` asks for an input that turns fully. `transmission_angle`
    is the least on the way, or in the whole turn of a `crank`.
    """

    points: np.ndarray
    inputs: np.ndarray | None = None
    link: Bounds | None = None
    pivot: Bounds | None = None
    tracer: Bounds | None = None
    crank: bool = False
    transmission_angle: float = 0.0
    input_pivot: complex | None = None
    output_pivot: complex | None = None
    crank_length: float | None = None
    tracer_distance: float | None = None

    def __post_init__(self) -> None:
        points = np.asarray(self.points)
        self.__dict__["points"] = points = points @ [1, 1j] if points.ndim == 2 else points.astype(complex)
        if not 2 <= len(points) <= MOST_POINTS or not np.isfinite(points).all():
            raise InputError(
                tr("A path needs from 2 to {most} finite points, not {count}.", most=MOST_POINTS, count=len(points))
            )
        if self.size <= 1e-12 * abs(points[0]):
            raise InputError(tr("All points of the path are the same. Give two or more that differ."))
        if self.inputs is not None:
            self.__dict__["inputs"] = self._checked_inputs(np.asarray(self.inputs, dtype=float))
        self._check_sizes()
        check_transmission(self.transmission_angle)

    @property
    def size(self) -> float:
        """The greatest distance between two points."""
        return float(np.abs(self.points[:, None] - self.points).max())

    @property
    def is_three_point(self) -> bool:
        """Whether this has the closed form: three points, both fixed pivots and the crank's length."""
        return (
            len(self.points) == 3
            and self.inputs is None
            and None not in (self.input_pivot, self.output_pivot, self.crank_length)
        )

    def _checked_inputs(self, inputs: np.ndarray) -> np.ndarray:
        if inputs.shape != self.points.shape:
            raise InputError(
                tr(
                    "There are {points} points and {inputs} inputs. Give one for each.",
                    points=len(self.points),
                    inputs=inputs.size,
                )
            )
        if (steady := one_way(inputs)) is None or np.ptp(steady) > math.tau + 1e-9 or not np.ptp(steady):
            raise InputError(tr("The inputs must rise or fall steadily, by one turn at most. Put the points in order."))
        return steady

    def _check_sizes(self) -> None:
        for key in ("link", "pivot", "tracer"):
            if (bounds := getattr(self, key)) and not bounds[0] <= bounds[1]:
                raise InputError(tr("The {key} bounds are the wrong way round. Give the lower one first.", key=key))
        if any(
            length is not None and not length > 0
            for length in (self.link and self.link[1], self.crank_length, self.tracer_distance)
        ):
            raise InputError(tr("A link of no length cannot move. Give lengths above zero."))
        if self.output_pivot is not None and self.input_pivot in (None, self.output_pivot):
            raise InputError(tr("The output's pivot needs the input's pivot too, at another place. Give both."))
        if self.tracer_distance is not None and not self.is_three_point:
            raise InputError(
                tr("A tracer distance goes with three untimed points, both pivots and a crank length. Leave it out.")
            )


def one_way(angles: np.ndarray) -> np.ndarray | None:
    """Return `angles` if they rise or fall steadily, or do so within a turn once unwrapped past 360°; else None."""
    steps = np.diff(angles)
    if (steps >= 0).all() or (steps <= 0).all():
        return angles
    for sense in (1, -1):
        travel = np.cumsum([0, *(sense * steps % math.tau)])
        if travel[-1] <= math.tau + 1e-9 and np.abs(steps).max() > math.pi:
            return angles[0] + sense * travel
    return None


def check_transmission(angle: float) -> None:
    if not 0 <= angle < math.pi / 2:
        raise InputError(tr("The least transmission angle must be from 0° to below 90°."))


def read_path_task(path: FilePath) -> PathTask:
    """Return the task in a JSON file, or the points in a table with the columns x, y and perhaps input."""
    if Path(path).suffix.lower() == ".json":
        return path_task_from_data(read_json(path))
    return PathTask(*points_from_table(read_text(path, has_names=False), str(path)))


def points_from_table(text: str, where: str = "") -> tuple[np.ndarray, np.ndarray | None]:
    """Return the complex points in a table, and their inputs if it has a third column."""
    table = parse_table(text, _COLUMNS, where)
    return table["x"] + 1j * table["y"], np.radians(table["input"]) if "input" in table else None


def path_task_from_data(data: Any) -> PathTask:
    """Return the task that the parsed JSON `data` describes."""
    task = Entry(data, tr("the task"), ("name", "points", "inputs", "bounds", "crank", "transmission_angle", "given"))
    bounds, given = task.entry("bounds", ("link", "pivot", "tracer")), task.entry("given", _GIVEN)
    options: dict[str, Any] = {key: bounds.numbers(key, 2) for key in bounds.values}
    options |= {key: complex(*given.numbers(key, 2)) if "pivot" in key else given.number(key) for key in given.values}
    return PathTask(
        np.array([complex(*point) for point in task.rows("points", 2)]),
        np.radians(task.numbers("inputs")) if "inputs" in task else None,
        crank=task.flag("crank", False),
        transmission_angle=math.radians(task.number("transmission_angle", 0)),
        **options,
    )
