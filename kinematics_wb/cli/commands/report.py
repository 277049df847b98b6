"""Write the verdicts on a mechanism, with pictures and plots, as one HTML page."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...messages import InputError, tr
from ..check_options import add_quantity_option, add_tolerance_options, asks_for_motion, quantities, tolerances_asked
from ..motion_options import add_motion_options, motion_plan
from ..report import Report
from ..requirement_options import add_requirement_options, verdict_report, verdicts_asked


def add_arguments(parser: ArgumentParser) -> None:
    add_motion_options(parser)
    add_requirement_options(parser)
    parser.add_argument(
        "--save", type=Path, metavar="OUT.html", help=tr("the page (FILE's name with .html, in this folder)")
    )
    add_quantity_option(parser, "--plot")
    parser.add_argument(
        "--tolerance-of", nargs="+", metavar=("KIND", "NAME"), help=tr("add the tolerances of this output")
    )
    add_tolerance_options(parser)


def run(arguments: Namespace) -> Report:
    from ...document.reports import write_page

    source, plots = arguments.source, quantities(arguments.plot)
    target = arguments.save or Path(source.path.stem + ".html")
    source.check_target(target)
    if target.suffix.lower() not in (".html", ".htm"):
        raise InputError(tr("A report is a web page, so end {path} with .html.", path=target))
    verdicts = verdicts_asked(arguments, with_solids=True)
    judged = [] if asks_for_motion(arguments) else [verdict.motion for verdict in verdicts if verdict.motion]
    motion = judged[0] if judged else motion_plan(arguments).run(source.reading.mechanism)
    found = (
        tolerances_asked(arguments, motion, arguments.tolerance_of)
        if arguments.tolerance_of or arguments.tolerance
        else None
    )
    data, text, status, _ = verdict_report(
        write_page(source.reading, motion, verdicts, target, plots=plots, tolerances=found)
    )
    return Report(data | {"file": target}, f"{text}\n\n{tr('The report is in {path}.', path=target)}", status)
