"""Work out how the tolerances of the links reach an output."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...messages import tr
from ...reporting.charts import save_chart
from ...reporting.tolerance_report import tolerance_chart, tolerance_data, tolerance_table, tolerance_text
from ..check_options import (
    add_chart_options,
    add_tolerance_options,
    chart_targets,
    motion_report,
    tolerances_asked,
)
from ..motion_options import add_motion_options, motion_plan
from ..report import Report


def add_arguments(parser: ArgumentParser) -> None:
    add_motion_options(parser)
    output = tr("the output: position JOINT, x POINT, y POINT, z POINT, distance POINT POINT, or rotation BODY")
    parser.add_argument("--of", nargs="+", metavar=("KIND", "NAME"), help=output)
    add_tolerance_options(parser)
    add_chart_options(parser)


def run(arguments: Namespace) -> Report:
    source, targets = arguments.source, chart_targets(arguments)
    motion = motion_plan(arguments).run(source.mechanism)
    found = tolerances_asked(arguments, motion, arguments.of)
    table = tolerance_table(found, arguments.against)
    for target in targets:
        save_chart(table if target.suffix.lower() == ".csv" else tolerance_chart(found, arguments.against), target)
    if source.output:
        from ...document.spreadsheets import add_spreadsheet

        add_spreadsheet(source.reading.assembly.Document, [table.along, *table.curves], tr("Tolerances"))
    return motion_report(motion, tolerance_data(found), tolerance_text(found))
