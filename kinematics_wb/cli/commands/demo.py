"""The command `demo`: build an example assembly, run the main analyses on it, and save it with their results."""

from __future__ import annotations

import math
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from ...analysis.axes import screw_axes
from ...analysis.checking import check
from ...analysis.drives import Ramp
from ...analysis.instant import instant
from ...analysis.motion import Motion
from ...analysis.study import Step
from ...messages import tr
from ...reporting.axes_report import axes_text, axis_data
from ...reporting.check_report import check_data, check_text
from ...reporting.motion_report import motion_data, motion_text
from ...reporting.text import number, triple
from ..report import Report

TAKES_FILE = False
_EXAMPLE, _PART = "crank-rocker", "coupler"
_POSES = [0, 50, 100]
"""The frames, one for each degree of the crank, from which the dyad's poses are taken."""
_PICKED_PIVOT = (63.0, 17.0, 0.0)


def add_arguments(parser: ArgumentParser) -> None:
    """There are no options of its own."""


def run(arguments: Namespace) -> Report:
    from ...document.examples import build_example
    from ...document.motion_results import add_axes, add_trace
    from ...document.reading import read_assembly
    from ...document.study import add_study, study_motion

    source = arguments.source
    source.output = source.output or Path("kinematics-demo.FCStd")
    source.check_target(source.output)
    reading = read_assembly(build_example(_EXAMPLE, source.document).assembly)
    mechanism, assembly = reading.mechanism, reading.assembly
    findings, now = check(mechanism), instant(mechanism, {"input": math.radians(90)})
    axes = screw_axes(now)
    add_axes(assembly, now.speeds)
    study = add_study(assembly, [Step(drives=(Ramp("input", travel=math.tau),), duration=4)])
    add_trace(assembly, "tracer", study)
    motion = study_motion(study)
    dyad = _draw_dyad(reading, motion)
    sections = {
        tr("A crank-rocker, built as an assembly with FreeCAD's own joints and read back from it"): "",
        tr("Check"): check_text(findings),
        tr("Instant centres"): axes_text(now, axes),
        tr("One turn of the crank"): motion_text(motion),
        tr("A dyad for three poses of the coupler"): _dyad_text(dyad),
    }
    text = "\n\n".join(
        f"{title}\n{'-' * len(title)}\n{body.strip()}" if body else title for title, body in sections.items()
    )
    saved = tr("Saved {path}. In FreeCAD, press Play in the Kinematics workbench.", path=source.output)
    data = {
        "check": check_data(findings),
        "axes": list(map(axis_data, axes)),
        "move": motion_data(motion),
        "dyad": dyad,
    }
    return Report(data | {"output": source.output}, f"{text}\n\n{saved}", show=source.output)


def _draw_dyad(reading: Any, motion: Motion) -> dict[str, Any]:
    from ...document.poses import add_poses, draw_dyad

    placements = motion.placements[_POSES, reading.mechanism.body_index(_PART)]
    poses = add_poses(reading.assembly.Document, list(placements), reading.parts[_PART])
    dyad = draw_dyad(poses, fixed=_PICKED_PIVOT)
    return {"fixed": tuple(dyad.Pivot), "moving": tuple(dyad.OtherPivot), "length": dyad.Length.Value}


def _dyad_text(dyad: dict[str, Any]) -> str:
    return tr(
        "A link of {length} mm, from the picked pivot {fixed} to {moving} on the coupler, fits all three.",
        length=number(dyad["length"]),
        fixed=triple(dyad["fixed"]),
        moving=triple(dyad["moving"]),
    )
