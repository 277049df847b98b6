"""Requirements on the command line, for `verify` and `report`."""

from __future__ import annotations

import math
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from functools import cache

from ..analysis.motion import Motion
from ..analysis.requirements import CLEARANCE, NO_SINGULARITY, RANGE, SPEED, TRANSMISSION, Requirement, Verdict, judge
from ..messages import InputError, tr
from ..model.mechanism import Mechanism
from ..model.units import inner_unit
from ..reporting.page import is_verified, verdict_data, verdict_text
from .check_options import number_in, stored_study
from .motion_options import motion_plan
from .report import DONE, INCOMPLETE, Report


def add_requirement_options(parser: ArgumentParser) -> None:
    for option, metavar, tip in (
        ("--clearance", "MM", tr("require this gap between all parts; 0 for no clash")),
        ("--reaches", "JOINT=LOW:HIGH", tr("require that a joint reaches both values")),
        ("--transmission", "[JOINT=]DEG", tr("require this least transmission angle")),
        ("--top-speed", "NAME=RATE", tr("require that a joint or a named point is no faster")),
    ):
        parser.add_argument(option, action="append", default=[], metavar=metavar, help=tip)
    tip = tr("require that the input keeps control, and that an OUTPUT never stalls")
    parser.add_argument(
        "--no-singularity", action="append", nargs="?", const="", default=[], metavar="OUTPUT", help=tip
    )


def verdicts_asked(arguments: Namespace, with_solids: bool = False) -> list[Verdict]:
    """Judge the document's requirements, then those of the options, which --output stores."""
    source, plan = arguments.source, motion_plan(arguments)
    asked = list(_requirements(arguments, source.mechanism))
    if not (with_solids or source.is_document or source.output or arguments.clearance):
        return [judge(plan.run(source.mechanism), requirement) for requirement in asked]
    from ..document.requirements import add_requirement, clash_finder, verdicts_of

    @cache
    def motion() -> Motion:
        return plan.run(source.reading.mechanism)

    verdicts = verdicts_of(source.reading, motion)
    verdicts += [judge(motion(), requirement, clash_finder(source.reading)) for requirement in asked]
    for requirement in asked if source.output else ():
        add_requirement(source.reading.assembly, requirement, stored_study(arguments, plan))
    return verdicts


def verdict_report(verdicts: Sequence[Verdict]) -> Report:
    return Report(verdict_data(verdicts), verdict_text(verdicts), DONE if is_verified(verdicts) else INCOMPLETE)


def _requirements(arguments: Namespace, mechanism: Mechanism) -> Iterator[Requirement]:
    for setting in arguments.clearance:
        yield Requirement(CLEARANCE, least=number_in(setting, setting))
    for setting in arguments.reaches:
        name, _, text = setting.rpartition("=")
        if not name or text.count(":") != 1:
            raise InputError(
                tr("Cannot read {text!r}. Write a joint and two values, as in rocker=10:60.", text=setting)
            )
        yield Requirement(
            RANGE,
            (name,),
            *(number_in(end, setting) * inner_unit(mechanism.coordinate(name)) for end in text.split(":")),
        )
    for setting in arguments.transmission:
        name, _, text = setting.rpartition("=")
        yield Requirement(TRANSMISSION, (name,) if name else (), math.radians(number_in(text, setting)))
    for setting in arguments.top_speed:
        name, _, text = setting.rpartition("=")
        unit = inner_unit(mechanism.coordinates[name]) if name in mechanism.coordinates else 1.0
        yield Requirement(SPEED, (name,) if name else (), greatest=number_in(text, setting) * unit)
    for name in arguments.no_singularity:
        yield Requirement(NO_SINGULARITY, (name,) if name else ())
