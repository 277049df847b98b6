"""What an output is to do as an input turns, and the task files that say so in millimetres and degrees."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..analysis.formula import evaluate
from ..messages import InputError, tr
from ..model.files.entry import Entry
from ..model.files.json_data import read_json
from ..model.files.table import Column, parse_table
from ..model.files.text import FilePath, read_text
from .path_task import MOST_POINTS, Bounds, check_transmission, one_way
from .sizing import LockTask, QuickReturnTask, check_lengths

SPACINGS = ("chebyshev", "even")
ZEROS = ("input", "output")
_CURVE_POINTS = 181
_KINDS = ("pairs", "function", "locks", "quick_return")
_FIT_KEYS = ("slider", "free_zeros", "bounds", "crank", "transmission_angle")


@dataclass(frozen=True, eq=False)
class FunctionTask:
    """`pairs` (n, 2) of the input's and the output's angle from the ground line; or of its angle and a `slider`'s x.

    `free_zeros` names those of `input` and `output` to which a constant may be added. `curve` (m, 2) is the whole
    function, if there is one. `link`, `crank` and `transmission_angle` are as for a path.
    """

    pairs: np.ndarray
    ground_length: float = 100.0
    slider: bool = False
    free_zeros: tuple[str, ...] = ()
    link: Bounds | None = None
    crank: bool = False
    transmission_angle: float = 0.0
    curve: np.ndarray | None = None

    def __post_init__(self) -> None:
        pairs = np.array(self.pairs, dtype=float).reshape(-1, 2)
        if not 2 <= len(pairs) <= MOST_POINTS or not np.isfinite(pairs).all():
            raise InputError(
                tr("A function needs from 2 to {most} finite pairs, not {count}.", most=MOST_POINTS, count=len(pairs))
            )
        if np.abs(np.exp(1j * (pairs[:, 0] - pairs[0, 0])) - 1).max() < 1e-9 or np.ptp(pairs[:, 1]) < 1e-9:
            raise InputError(tr("The input or the output is the same in all pairs. Give pairs in which both move."))
        if (steady := one_way(pairs[:, 0])) is not None:
            pairs[:, 0] = steady
        self.__dict__["pairs"] = pairs
        if not set(self.free_zeros) <= set(ZEROS):
            raise InputError(tr("Only the zeros of input and output can be free. Name one or both."))
        check_lengths(self.ground_length, self.link and self.link[1])
        if self.link and self.link[0] > self.link[1]:
            raise InputError(tr("The {key} bounds are the wrong way round. Give the lower one first.", key="link"))
        check_transmission(self.transmission_angle)

    @property
    def size(self) -> float:
        """The ground's length, or a slider's travel."""
        return float(np.ptp(self.pairs[:, 1])) if self.slider else self.ground_length


AnyFunctionTask = FunctionTask | LockTask | QuickReturnTask


def sampled_function(
    formula: str, x: Bounds, inputs: Bounds, outputs: Bounds, count: int = 3, spacing: str = "chebyshev"
) -> tuple[np.ndarray, np.ndarray]:
    """Return `count` pairs and the whole curve of a `formula` of x, scaled so that its ends are `inputs` and `outputs`.

    Chebyshev's spacing crowds the pairs towards the ends, which evens out the error between them.
    """
    if not 2 <= count <= MOST_POINTS or x[0] == x[1]:
        raise InputError(
            tr("Give a range of x with two different ends, and from 2 to {most} points.", most=MOST_POINTS)
        )
    chebyshev = (1 - np.cos(np.pi * (np.arange(count) + 0.5) / count)) / 2
    shares = np.concatenate(
        [chebyshev if spacing == "chebyshev" else np.linspace(0, 1, count), np.linspace(0, 1, _CURVE_POINTS)]
    )
    try:
        # The ends move in by a hair, since a formula must have a slope, and sqrt(x) has none at 0.
        y = evaluate(re.sub(r"\b[xX]\b", "t", formula), x[0] + (x[1] - x[0]) * shares.clip(1e-15, 1 - 1e-15))[0]
    except InputError:
        fault = tr(
            "The formula {text!r} has no value for some x from {low:g} to {high:g}. Write it like log(x) or x^2.",
            text=formula[:80],
            low=x[0],
            high=x[1],
        )
        raise InputError(fault) from None
    first, last = y[count], y[-1]
    if abs(last - first) <= 1e-9 * np.ptp(y):
        raise InputError(tr("The formula has the same value at both ends, so it cannot be scaled. Give pairs instead."))
    rows = np.stack([shares, (y - first) / (last - first)], axis=-1) * np.diff([inputs, outputs])[:, 0] + (
        inputs[0],
        outputs[0],
    )
    return rows[:count], rows[count:]


def read_function_task(path: FilePath) -> AnyFunctionTask:
    """Return the task in a JSON file, or the pairs of angles in a table with the columns input and output."""
    if Path(path).suffix.lower() == ".json":
        return function_task_from_data(read_json(path))
    return FunctionTask(pairs_from_table(read_text(path, has_names=False), str(path)))


def pairs_from_table(text: str, where: str = "", slider: bool = False) -> np.ndarray:
    table = parse_table(text, [Column("input", "angle"), Column("output", "length" if slider else "angle")], where)
    return np.stack([table["input"], table["output"]], axis=-1) * pair_units(slider)


def pair_units(slider: bool) -> np.ndarray:
    """Return the sizes of the user's units of input and output."""
    return np.array([math.radians(1), 1 if slider else math.radians(1)])


def function_task_from_data(data: Any) -> AnyFunctionTask:
    """Return the task that the parsed JSON `data` describes."""
    task = Entry(data, tr("the task"), ("name", "ground_length", *_KINDS, *_FIT_KEYS))
    if sum(kind in task for kind in _KINDS) != 1:
        raise InputError(tr("A function task has exactly one of the keys {keys}. Give one.", keys=", ".join(_KINDS)))
    if "pairs" in task or "function" in task:
        return _fit_task(task)
    if surplus := [key for key in _FIT_KEYS if key in task]:
        raise InputError(tr("The key {key!r} goes only with pairs or a function. Leave it out.", key=surplus[0]))
    if "locks" in task:
        locks = task.entry("locks", ("output_angles", "output_length", "input_length", "coupler_length"))
        known = (locks.number(key, None) for key in ("input_length", "coupler_length"))
        angles = tuple(map(math.radians, locks.numbers("output_angles")))
        return LockTask(angles, locks.number("output_length"), task.number("ground_length", 100), *known)
    entry = task.entry("quick_return", ("time_ratio", "swing", "stroke", "output_length"))
    swing = math.radians(entry.number("swing")) if "swing" in entry else None
    lengths = entry.number("stroke", None), entry.number("output_length", None), task.number("ground_length", None)
    return QuickReturnTask(entry.number("time_ratio"), swing, *lengths)


def _fit_task(task: Entry) -> FunctionTask:
    slider, curve = task.flag("slider", False), None
    units = pair_units(slider)
    if "pairs" in task:
        pairs = np.reshape(task.rows("pairs", 2), (-1, 2))
    else:
        entry = task.entry("function", ("formula", "x", "input", "output", "points", "spacing"))
        x, inputs, outputs = ((ends[0], ends[1]) for ends in (entry.numbers(key, 2) for key in ("x", *ZEROS)))
        if (count := entry.number("points", 3)) % 1:
            entry.refuse("points", tr("a whole number"))
        spacing = entry.choice("spacing", SPACINGS, "chebyshev")
        pairs, curve = sampled_function(entry.text("formula"), x, inputs, outputs, int(count), spacing)
    link: Any = task.entry("bounds", ("link",)).numbers("link", 2, None)
    return FunctionTask(
        pairs * units,
        task.number("ground_length", 100),
        slider,
        task.texts("free_zeros", default=()),
        link,
        task.flag("crank", False),
        math.radians(task.number("transmission_angle", 0)),
        None if curve is None else curve * units,
    )
