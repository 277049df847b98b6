"""Linkages for a path or a function, as data in millimetres and degrees and as text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..messages import tr
from ..model.mechanism_file import data_from_mechanism
from ..synthesis.cognates import cognates
from ..synthesis.function_fit import structural_error
from ..synthesis.function_task import AnyFunctionTask, FunctionTask, pair_units
from ..synthesis.generators import OUTSIZE, Generator
from ..synthesis.path_task import PathTask
from ..synthesis.sizing import time_ratio
from .text import columns, number

Task = PathTask | AnyFunctionTask
_POOR_TRANSMISSION = math.radians(20)


def generators_data(task: Task, generators: Sequence[Generator]) -> dict[str, Any]:
    """Return the result of the command `path` or `function`."""
    data: dict[str, Any] = {"linkages": [], "sliders": [], "notes": notes_on(task, generators)}
    for generator in generators:
        row = _row(generator)
        if isinstance(task, PathTask):
            row["cognates"] = [_row(each) | {"defect": each.defect} for each in cognates(generator)]
        elif isinstance(task, FunctionTask):
            units = pair_units(task.slider)
            row |= {"zeros": generator.zeros / units, "structural_error": structural_error(task, generator) / units}
        elif len(generator.angles) == 2:
            row["time_ratio"] = time_ratio(generator)
        data["sliders" if generator.has_slider else "linkages"].append(row)
    if isinstance(task, FunctionTask):
        data["pairs"] = task.pairs / pair_units(task.slider)
    return data


def generators_text(task: Task, generators: Sequence[Generator]) -> str:
    """Return the report for people."""
    if not generators:
        return "\n".join(notes_on(task, generators))
    is_slider = generators[0].has_slider
    links = [tr("Input"), tr("Coupler"), *([tr("Offset")] if is_slider else [tr("Output"), tr("Ground")])]
    rows = [["", *links, tr("Kind"), tr("Transmission"), tr("Result")]]
    for place, generator in enumerate(generators, start=1):
        sizes = (f"{length:.5g}" for length in lengths_of(generator).values())
        angle = f"{math.degrees(generator.transmission_angle):.0f}°"
        rows.append([str(place), *sizes, kind_of(generator), angle, verdict_on(task, generator)])
    heading = tr("Linkages, best first. Lengths are in mm; the transmission angle is the least on the way.")
    return "\n".join([heading, columns(rows), "", *details_of(task, generators[0]), *notes_on(task, generators)])


def lengths_of(generator: Generator) -> dict[str, float]:
    linkage = generator.linkage
    if generator.has_slider:
        return {"input": float(linkage.crank), "coupler": float(linkage.rod), "offset": float(linkage.offset)}
    return dict(zip(("input", "coupler", "output", "ground"), linkage.lengths.tolist(), strict=True))


def kind_of(generator: Generator) -> str:
    """Return what the input does, in a word."""
    if generator.defect != "none":
        return tr("branch defect")
    return tr("crank") if generator.linkage.is_crank else tr("rocker")


def verdict_on(task: Task, generator: Generator) -> str:
    """Return how well a linkage does its task, in a few words."""
    if isinstance(task, PathTask):
        worst = generator.misses.max()
        return tr("exact") if worst < 1e-8 * task.size else tr("misses by {miss:.3g} mm at most", miss=worst)
    if not isinstance(task, FunctionTask):
        return tr("time ratio {ratio:.4g}", ratio=time_ratio(generator)) if len(generator.angles) == 2 else tr("locks")
    worst = np.abs(structural_error(task, generator)[:, 1]).max() / pair_units(task.slider)[1]
    if worst < 1e-6:
        return tr("exact")
    return (
        tr("off by {miss:.3g} mm at most", miss=worst) if task.slider else tr("off by {miss:.3g}° at most", miss=worst)
    )


def details_of(task: Task, generator: Generator) -> list[str]:
    """Return what it takes to draw a linkage, beside its lengths."""
    first, last = (number(angle) for angle in np.degrees(generator.inputs[[0, -1]]))
    points = [*generator.linkage.pivots, *([] if generator.tracer is None else [generator.tracer])]
    places = ", ".join(f"({number(point.real)}, {number(point.imag)})" for point in points)
    lines = [
        tr(
            "The input goes from {first}° to {last}°. At the start, the pivots are at {places}.",
            first=first,
            last=last,
            places=places,
        )
    ]
    if generator.tracer is not None:
        lines.append(tr("The last of these is the tracing point."))
    if isinstance(task, FunctionTask) and task.free_zeros:
        zeros = [number(zero) for zero in generator.zeros / pair_units(task.slider)]
        lines.append(
            tr("Its zeros add {input} to every input and {output} to every output.", input=zeros[0], output=zeros[1])
        )
    return lines


def notes_on(task: Task, generators: Sequence[Generator]) -> list[str]:
    """Return why there is no linkage, or what to know about the first."""
    if not generators:
        return [_why_none(task)]
    notes, best = [], generators[0]
    if isinstance(task, FunctionTask) and len(task.pairs) <= 3 + len(task.free_zeros) and best.error > 1e-12:
        notes.append(
            tr(
                "No linkage meets these pairs exactly on one branch and within the demands; this is the nearest. "
                "Free a zero, or move the pairs."
            )
        )
    if isinstance(task, PathTask | FunctionTask) and not task.link and best.longest > OUTSIZE * task.size:
        notes.append(
            tr("One link is {length:.4g} mm long. Bound the lengths for a smaller linkage.", length=best.longest)
        )
    if best.transmission_angle < _POOR_TRANSMISSION:
        angle = math.degrees(best.transmission_angle)
        notes.append(
            tr("The transmission angle falls to {angle:.2g}°, where friction may jam the linkage.", angle=angle)
        )
    return notes


def _why_none(task: Task) -> str:
    if isinstance(task, PathTask) and task.is_three_point:
        return tr(
            "With these pivots and this crank, no four-bar goes through the three points in order, "
            "on one branch and within the demands. Move a pivot, or change the crank's length."
        )
    if isinstance(task, PathTask | FunctionTask):
        return tr("No linkage was found within the demands. Widen the bounds, or ask for a smaller transmission angle.")
    return tr("No linkage has this time ratio with these sizes. Ask for a smaller ratio, or leave out a length.")


def _row(generator: Generator) -> dict[str, Any]:
    misses = generator.misses if generator.has_slider or generator.tracer is not None else np.degrees(generator.misses)
    return {
        "mechanism": data_from_mechanism(generator.mechanism),
        "inputs": np.degrees(generator.inputs),
        "error": float(misses @ misses),
        "misses": misses,
        "lengths": lengths_of(generator),
        "crank": bool(generator.linkage.is_crank),
        "transmission_angle": math.degrees(generator.transmission_angle),
    } | ({} if generator.has_slider else {"grashof": str(generator.linkage.grashof)})
