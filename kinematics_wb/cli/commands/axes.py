"""Report the instant centre or screw axis of every pair of bodies, and how they can be constructed."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...analysis.axes import screw_axes
from ...analysis.instant import Instant, instant
from ...analysis.kennedy.construction import construct_axes, kennedy_determinate
from ...messages import InputError, Problem, tr
from ...reporting.axes_report import axes_text, axis_data
from ...reporting.theory.construction_report import construction_data, construction_text, numbered, verdict
from ..motion_options import add_speed_option, joint_numbers
from ..report import Report
from ..theory_options import speeds_data


def add_arguments(parser: ArgumentParser) -> None:
    add_speed_option(parser)
    parser.add_argument("--construction", action="store_true", help=tr("construct the axes, step by step"))
    parser.add_argument("--step", type=int, metavar="N", help=tr("the step that --output draws (the last)"))


def run(arguments: Namespace) -> Report:
    source = arguments.source
    now = instant(source.mechanism, joint_numbers(source.mechanism, arguments.speed))
    axes, is_determinate = screw_axes(now), kennedy_determinate(now.given)
    data = {
        "speeds": speeds_data(now),
        "axes": [axis_data(axis) for axis in axes],
        "kennedy_determinate": is_determinate,
        "problems": [],
    }
    report = Report(data, f"{axes_text(now, axes)}\n\n{verdict(is_determinate)}")
    if arguments.construction or arguments.step is not None:
        report = _with_construction(report, now, arguments)
    elif source.output:
        from ...document.motion_results import add_axes

        add_axes(source.reading.assembly, now.speeds)
    return report.with_problems(now.given.problems)


def _with_construction(report: Report, now: Instant, arguments: Namespace) -> Report:
    construction = construct_axes(now.given)
    last = len(construction.steps) - construction.primary_count
    if not 0 <= (arguments.step or 0) <= last:
        raise InputError(tr("The construction has the steps 0 to {last}. Choose one of them.", last=last))
    if arguments.source.output:
        from ...document.theory_results import add_construction

        add_construction(arguments.source.reading.assembly, arguments.step, now.speeds)
    message = tr("The construction misses this axis, as it can in a nearly singular pose. Trust the table.")
    problems = [Problem(numbered(step.links), message) for step in construction.disagreements(now)]
    data = report.data | {"construction": construction_data(construction)}
    return Report(data, f"{report.text}\n{construction_text(construction)}").with_problems(problems)
