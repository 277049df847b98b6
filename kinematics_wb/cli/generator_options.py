"""What the commands `path` and `function` share."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence

from ..messages import InputError, tr
from ..reporting.generator_report import Task, generators_data, generators_text
from ..synthesis.generators import Generator
from .report import DONE, INCOMPLETE, Report


def add_search_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--seed", type=int, default=0, metavar="N", help=tr("another seed gives another search"))
    parser.add_argument("--count", type=int, default=5, metavar="N", help=tr("how many different linkages, at most"))
    parser.add_argument(
        "--choice", type=int, default=1, metavar="N", help=tr("the linkage that --output builds; 1 is the best")
    )


def chosen(arguments: Namespace, generators: Sequence[Generator]) -> Generator | None:
    """Return the linkage that --choice names, if any was found."""
    if generators and not 1 <= arguments.choice <= len(generators):
        raise InputError(
            tr("There is no choice {choice}: {count} linkages pass.", choice=arguments.choice, count=len(generators))
        )
    return generators[arguments.choice - 1] if generators else None


def report_of(task: Task, generators: Sequence[Generator], notes: Sequence[str] = ()) -> Report:
    """Return the report on `generators`, with further `notes` on the one that was built."""
    data = generators_data(task, generators)
    data["notes"] += notes
    return Report(data, "\n".join([generators_text(task, generators), *notes]), DONE if generators else INCOMPLETE)
