"""Move the mechanism, and report its joints, points and placements in each frame."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...analysis.events import UnreachableError
from ...reporting.motion_report import motion_data, motion_text, unstarted_data
from ..motion_options import Plan, add_motion_options, motion_plan
from ..report import DONE, INCOMPLETE, Report
from ..source import Source


def add_arguments(parser: ArgumentParser) -> None:
    add_motion_options(parser)


def run(arguments: Namespace) -> Report:
    source, plan = arguments.source, motion_plan(arguments)
    try:
        motion = plan.run(source.mechanism)
    except UnreachableError as stopped:
        return Report(unstarted_data(source.mechanism, stopped.event), str(stopped), INCOMPLETE)
    if source.output:
        _draw(source, plan)
    status = DONE if motion.complete and not motion.mechanism.problems else INCOMPLETE
    return Report(motion_data(motion), motion_text(motion), status)


def _draw(source: Source, plan: Plan) -> None:
    from ...document.motion_results import add_trace
    from ...document.study import add_study

    assembly = source.reading.assembly
    study = add_study(assembly, plan.steps, frames=plan.frames, start_pose=plan.start_pose)
    for point in source.mechanism.points:
        add_trace(assembly, point.name, study)
