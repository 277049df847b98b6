"""Make the solid that a part sweeps, to design a housing around."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...messages import InputError, tr
from ...model.files.writing import replacing
from ...reporting.text import triple
from ..check_options import motion_report, stored_study
from ..motion_options import add_motion_options, motion_plan
from ..report import Report


def add_arguments(parser: ArgumentParser) -> None:
    add_motion_options(parser)
    parser.add_argument("--part", required=True, metavar="NAME", help=tr("the part that sweeps"))
    parser.add_argument("--relative-to", metavar="NAME", help=tr("the part that it is seen from (the ground)"))
    parser.add_argument("--margin", type=float, default=0.0, metavar="MM", help=tr("room to leave around it (0)"))
    parser.add_argument("--step", type=Path, metavar="OUT.step", help=tr("save the envelope as a STEP file"))


def run(arguments: Namespace) -> Report:
    from ...document.check_results import envelope_shape, keep_envelope

    source, plan = arguments.source, motion_plan(arguments)
    if arguments.step:
        source.check_target(arguments.step)
        if arguments.step.suffix.lower() not in (".step", ".stp"):
            raise InputError(tr("--step saves a STEP file, so end {path} with .step.", path=arguments.step))
    reading = source.reading
    motion = plan.run(reading.mechanism)
    shape = envelope_shape(reading, motion, arguments.part, relative_to=arguments.relative_to, margin=arguments.margin)
    if source.output:
        keep_envelope(reading, shape, arguments.part, stored_study(arguments, plan), arguments.margin)
    if arguments.step:
        with replacing(arguments.step) as temporary:
            shape.exportStep(str(temporary))
    box = shape.optimalBoundingBox(False)
    data = {
        "part": arguments.part,
        "volume": shape.Volume,
        "box": [box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax],
    }
    size = triple(round(side, 1) for side in (box.XLength, box.YLength, box.ZLength))
    text = tr(
        "{part} sweeps {volume:.0f} mm³, within a box of {size} mm.",
        part=arguments.part,
        volume=shape.Volume,
        size=size,
    )
    return motion_report(motion, data, text)
