"""Write out the loop-closure equations, Jacobians and results of a mechanism."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...messages import tr
from ...model.files.writing import write_text
from ...reporting.theory.typeset import as_html, as_text
from ...reporting.theory.worked_solution import solution_data, worked_solution
from ..report import Report
from ..theory_options import add_instant_options, instant_of, speeds_data


def add_arguments(parser: ArgumentParser) -> None:
    add_instant_options(parser)
    parser.add_argument("--out", metavar="JOINT", help=tr("the output of the input-output equation"))
    parser.add_argument("--html", type=Path, metavar="PAGE.html", help=tr("write it, typeset, as a web page"))


def run(arguments: Namespace) -> Report:
    source, now = arguments.source, instant_of(arguments)
    blocks = worked_solution(now, arguments.out and now.given.coordinate(arguments.out).name)
    if arguments.html:
        source.check_target(arguments.html)
    if source.output:
        from ...document.theory_results import add_worked_solution

        add_worked_solution(source.reading.assembly, now.speeds, now.accelerations)
    if arguments.html:
        write_text(arguments.html, as_html(now.given.name, blocks))
    data = {"speeds": speeds_data(now), **solution_data(now), "text": as_text(blocks), "problems": []}
    return Report(data, as_text(blocks)).with_problems(now.given.problems)
