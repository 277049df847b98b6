"""Find all the places that a point can go to."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...analysis.reaching.workspace import workspace
from ...messages import tr
from ...reporting.reach_report import workspace_data, workspace_text
from ..report import Report
from .reach import add_point_options


def add_arguments(parser: ArgumentParser) -> None:
    add_point_options(parser)
    parser.add_argument("--cells", type=int, metavar="N", help=tr("how many cells the grid has across"))


def run(arguments: Namespace) -> Report:
    source = arguments.source
    result = workspace(source.mechanism, arguments.point, holds=arguments.hold, cells=arguments.cells)
    if source.output:
        from ...document.reach_results import add_workspace

        add_workspace(source.reading.assembly, result.point, arguments.hold, arguments.cells)
    return Report(workspace_data(result), workspace_text(result)).with_problems(result.problems)
