"""Report whether the mechanism can move, and how."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...analysis.checking import check
from ...reporting.check_report import check_data, check_text
from ..report import DONE, INCOMPLETE, Report


def add_arguments(parser: ArgumentParser) -> None:
    """There are no options of its own."""


def run(arguments: Namespace) -> Report:
    result = check(arguments.source.mechanism)
    if arguments.source.output:
        from ...document.reach_results import add_findings

        add_findings(arguments.source.reading.assembly)
    return Report(check_data(result), check_text(result), INCOMPLETE if result.problems else DONE)
