"""Find the poses that put a point, or its frame, on a target."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...analysis.reaching.reach import Reach, reach
from ...messages import InputError, tr
from ...reporting.reach_report import reach_data, reach_text
from ..report import Report


def add_arguments(parser: ArgumentParser) -> None:
    add_point_options(parser)
    parser.add_argument("--at", metavar="X,Y,Z", help=tr("where the point must go"))
    parser.add_argument("--orientation", metavar="QX,QY,QZ,QW", help=tr("how its frame must stand, as a quaternion"))
    chosen = tr("the solution that --output takes, counted from 1")
    parser.add_argument("--solution", type=int, default=1, metavar="N", help=chosen)


def add_point_options(parser: ArgumentParser) -> None:
    parser.add_argument("--point", metavar="NAME", help=tr("the named point, if there are several"))
    parser.add_argument("--hold", action="append", default=[], metavar="JOINT", help=tr("keep a joint as it is"))


def run(arguments: Namespace) -> Report:
    at, orientation = _numbers(arguments.at), _numbers(arguments.orientation)
    result = reach(arguments.source.mechanism, arguments.point, at, orientation, holds=arguments.hold)
    if not 1 <= arguments.solution <= len(result.poses):
        message = tr("There is no solution {number}. Choose from 1 to {count}.")
        raise InputError(message.format(number=arguments.solution, count=len(result.poses)))
    if arguments.source.output:
        _draw(arguments, result, at, orientation)
    return Report(reach_data(result), reach_text(result)).with_problems(result.problems)


def _numbers(text: str | None) -> list[float] | None:
    try:
        return None if text is None else [float(word) for word in text.strip("()[] ").split(",")]
    except ValueError:
        raise InputError(tr("Cannot read {text!r}. Write numbers with commas, as in 10,0,2.5.", text=text)) from None


def _draw(arguments: Namespace, result: Reach, at: list[float] | None, orientation: list[float] | None) -> None:
    from ...document.posing import place_parts
    from ...document.reach_results import add_target

    source, posed = arguments.source, result.poses[arguments.solution - 1].mechanism
    if source.is_document:
        place_parts(source.reading.assembly, posed.placements)
    else:
        source.mechanism = posed
    add_target(
        source.reading.assembly, result.point, at or posed.point(result.point).point, orientation, arguments.hold
    )
