"""Check the requirements that a document keeps, and any that are given as options."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...messages import InputError, tr
from ..motion_options import add_motion_options
from ..report import Report
from ..requirement_options import add_requirement_options, verdict_report, verdicts_asked


def add_arguments(parser: ArgumentParser) -> None:
    add_motion_options(parser)
    add_requirement_options(parser)


def run(arguments: Namespace) -> Report:
    if not (verdicts := verdicts_asked(arguments)):
        raise InputError(
            tr("There is no requirement to verify. Add one in the workbench, or give one such as --clearance 1.")
        )
    return verdict_report(verdicts)
