"""What the commands for clashes, plots and tolerances share."""

from __future__ import annotations

import math
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..analysis.motion import Motion
from ..analysis.quantities import Quantity, kinds
from ..analysis.tolerances import Tolerances, ToleranceTable, dimensions_of, tolerances
from ..messages import InputError, tr
from ..reporting.charts import check_format
from ..reporting.motion_report import problems_data
from .motion_options import Plan
from .report import DONE, INCOMPLETE, Report


def add_quantity_option(parser: ArgumentParser, option: str) -> None:
    tip = tr("a quantity to plot, and its joints, points or bodies; one of {kinds}", kinds=", ".join(kinds()))
    parser.add_argument(option, action="append", nargs="+", default=[], metavar=("KIND", "NAME"), help=tip)


def add_chart_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--against", metavar="JOINT", help=tr("a joint, or time (the first drive, if it never turns back)")
    )
    parser.add_argument(
        "--save", action="append", type=Path, default=[], metavar="OUT", help=tr("a .csv, .png or .svg file")
    )


def add_tolerance_options(parser: ArgumentParser) -> None:
    tip = tr("± for all lengths (0.1), or DIMENSION=±, or BODY=± for all its lengths")
    parser.add_argument("--tolerance", action="append", default=[], metavar="[NAME=]VALUE", help=tip)
    parser.add_argument("--angle-tolerance", type=float, metavar="DEG", help=tr("± for all angles (0.1)"))


def quantities(options: Sequence[Sequence[str]]) -> list[Quantity]:
    return [Quantity(kind, tuple(names)) for kind, *names in options]


def chart_targets(arguments: Namespace) -> list[Path]:
    """Return the files of --save, once it is sure that they can be written."""
    for target in arguments.save:
        arguments.source.check_target(target)
        check_format(target)
    return arguments.save


def tolerances_asked(arguments: Namespace, motion: Motion, output: Sequence[str] | None) -> Tolerances:
    """Return the tolerances of `output`, a kind and its names, by the options of `add_tolerance_options`.

    The options overrule what a document keeps, and --output keeps them in turn.
    """
    source, stored = arguments.source, ToleranceTable({})
    if source.is_document:
        from ..document.tolerance_set import stored_tolerances

        stored = stored_tolerances(source.reading.assembly)
    fitted, unused = stored.fitted(motion)
    source.problems += unused
    angles, given = {each.name for each in dimensions_of(motion) if each.is_angle}, {}
    for setting in arguments.tolerance:
        name, _, text = setting.rpartition("=")
        given[name] = math.radians(number_in(text, setting)) if name in angles else number_in(text, setting)
    length = given.pop("", stored.length)
    angle = stored.angle if arguments.angle_tolerance is None else math.radians(arguments.angle_tolerance)
    quantity = quantities([output])[0] if output else None
    found = tolerances(motion, quantity, fitted.given | given, length=length, angle=angle)
    if source.output:
        from ..document.tolerance_set import store_tolerances

        store_tolerances(source.reading.assembly, stored.given | given, length=length, angle=angle)
    return found


def number_in(text: str, setting: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise InputError(tr("Cannot read {text!r}: {part!r} is not a number.", text=setting, part=text)) from None


def asks_for_motion(arguments: Namespace) -> bool:
    """Say whether any option chooses how the mechanism moves."""
    ways = arguments.start_pose, arguments.end_pose, arguments.circuit, arguments.study, arguments.simulation
    return bool(arguments.drive) or any(way is not None for way in ways)


def stored_study(arguments: Namespace, plan: Plan) -> Any:
    """Return the document's motion study for `plan`, which is added if it is not there."""
    from ..document.study import add_study, studies_with

    reading = arguments.source.reading
    same = studies_with(reading, plan.steps, plan.start_pose)
    return same[0] if same else add_study(reading.assembly, plan.steps, plan.frames, plan.start_pose)


def motion_report(motion: Motion, data: dict[str, Any], text: str) -> Report:
    """Return a report on `motion` that also says if it stopped early, or if its mechanism has problems."""
    notes = [problem.message for problem in motion.problems]
    if not motion.complete and motion.events[-1].message not in text:
        notes.append(tr("The motion stops early. {event}", event=motion.events[-1].message))
    data = data | {"complete": motion.complete, "problems": problems_data(motion.problems)}
    return Report(
        data, "\n".join([text, *notes]), DONE if motion.complete and not motion.mechanism.problems else INCOMPLETE
    )
