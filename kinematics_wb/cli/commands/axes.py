"""Report the instant centre or screw axis of every pair of bodies."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...analysis.axes import screw_axes
from ...analysis.instant import instant
from ...model.units import inner_unit
from ...reporting.axes_report import axes_text, axis_data
from ..motion_options import add_speed_option, joint_numbers
from ..report import Report


def add_arguments(parser: ArgumentParser) -> None:
    add_speed_option(parser)


def run(arguments: Namespace) -> Report:
    source = arguments.source
    now = instant(source.mechanism, joint_numbers(source.mechanism, arguments.speed))
    axes = screw_axes(now)
    if source.output:
        from ...document.motion_results import add_axes

        add_axes(source.reading.assembly, now.speeds)
    speeds = {name: speed / inner_unit(now.given.coordinates[name]) for name, speed in now.speeds.items()}
    data = {"speeds": speeds, "axes": [axis_data(axis) for axis in axes], "problems": []}
    return Report(data, axes_text(now, axes)).with_problems(now.given.problems)
