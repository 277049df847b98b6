"""Read the Denavit-Hartenberg table off a serial arm, with each joint's matrix and the tool's."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...analysis.assembling import as_meant
from ...analysis.reaching.dh_table import dh_table
from ...messages import tr
from ...model.dh import CONVENTIONS
from ...reporting.reach_report import dh_data, dh_text
from ..report import Report


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--point", metavar="NAME", help=tr("the named point of the tool"))
    parser.add_argument("--convention", choices=CONVENTIONS, default="standard", help=tr("modified is Craig's"))


def run(arguments: Namespace) -> Report:
    source, mechanism = arguments.source, as_meant(arguments.source.mechanism)
    table = dh_table(mechanism, arguments.point, arguments.convention)
    if source.output:
        from ...document.reach_results import add_dh_frames

        add_dh_frames(source.reading.assembly, arguments.point, arguments.convention)
    return Report(dh_data(table), dh_text(table)).with_problems(mechanism.problems)
