"""Find which parts collide, or come too near, at any moment of a motion."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...messages import InputError, tr
from ...model.units import inner_unit
from ...reporting.clash_report import clash_data, clash_lines, range_text
from ...reporting.motion_report import problems_data
from ..check_options import asks_for_motion, stored_study
from ..motion_options import add_motion_options, motion_plan
from ..report import DONE, INCOMPLETE, Report


def add_arguments(parser: ArgumentParser) -> None:
    add_motion_options(parser)
    parser.add_argument(
        "--clearance", type=float, default=0.0, metavar="MM", help=tr("the least gap between parts (0)")
    )
    exclude = tr("leave out one part, or the pair of two; --output stores a pair")
    parser.add_argument("--exclude", action="append", nargs="+", default=[], metavar="PART", help=exclude)
    only = tr("check one part against all others, or several among themselves")
    parser.add_argument("--only", action="extend", nargs="+", default=[], metavar="PART", help=only)
    parser.add_argument("--rigid", action="store_true", help=tr("also check parts that are fixed to each other"))
    parser.add_argument("--range", metavar="JOINT", help=tr("find how far a joint goes each way without a clash"))
    parser.add_argument("--limits", action="store_true", help=tr("with --range and --output, store that as its limits"))


def run(arguments: Namespace) -> Report:
    from ...document.check_results import add_clash_check
    from ...document.clashes import exclude_pair, excluded_pairs, find_clashes

    source, reading = arguments.source, arguments.source.reading
    if any(len(set(parts)) != len(parts) or len(parts) > 2 for parts in arguments.exclude):
        raise InputError(tr("--exclude takes one part, or two different ones. Repeat it for more."))
    if arguments.limits and not (arguments.range and source.output):
        raise InputError(tr("--limits needs --range, and --output for the document that gets them."))
    for pair in (parts for parts in arguments.exclude if len(parts) == 2):
        if set(pair) not in map(set, excluded_pairs(reading)):
            exclude_pair(reading.assembly, *pair)
    if arguments.range:
        return _range(arguments)
    plan = motion_plan(arguments)
    motion = plan.run(reading.mechanism)
    options = {key: getattr(arguments, key) for key in ("clearance", "exclude", "only", "rigid")}
    found = find_clashes(reading, motion, **options)
    if source.output:
        add_clash_check(reading, found, stored_study(arguments, plan))
    is_done = found.is_clear and motion.complete and not motion.mechanism.problems
    data = clash_data(found) | {"excluded": excluded_pairs(reading)}
    lines = clash_lines(found) + [
        tr("{first} and {second} are ignored.", first=one, second=other) for one, other in data["excluded"]
    ]
    return Report(data, "\n".join(lines), DONE if is_done else INCOMPLETE)


def _range(arguments: Namespace) -> Report:
    from ...document.joint_limits import clear_range, store_limits

    if (
        asks_for_motion(arguments)
        or arguments.only
        or arguments.rigid
        or any(len(each) == 1 for each in arguments.exclude)
    ):
        raise InputError(tr("--range makes its own motion. Give it only --hold, --clearance and pairs to exclude."))
    reading = arguments.source.reading
    found = clear_range(reading, arguments.range, clearance=arguments.clearance, holds=arguments.hold)
    coordinate = reading.mechanism.coordinate(found.joint)
    if arguments.limits:
        store_limits(reading.assembly, found.joint, *found.limits)
    problems = [*found.unchecked, *reading.mechanism.problems]
    ends = {"from": found.low / inner_unit(coordinate), "to": found.high / inner_unit(coordinate)}
    causes = {"below": found.below and found.below.bodies, "above": found.above and found.above.bodies}
    text = "\n".join([range_text(coordinate, found), *(problem.message for problem in problems)])
    data = {"range": {"joint": found.joint, **ends, **causes}, "problems": problems_data(problems)}
    return Report(data, text, INCOMPLETE if problems else DONE)
