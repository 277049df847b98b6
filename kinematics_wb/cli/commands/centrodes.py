"""Report the centrodes or axodes of two bodies along a motion."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...analysis.centrodes import centrodes
from ...messages import tr
from ...reporting.theory.centrode_drawing import centrode_data, centrode_text
from ..motion_options import add_motion_options, motion_plan
from ..report import Report
from ..theory_options import add_pair_options, motion_problems, pair_of


def add_arguments(parser: ArgumentParser) -> None:
    add_motion_options(parser)
    add_pair_options(parser)
    tip = tr("how far from the mechanism's centre to follow them (twice its size)")
    parser.add_argument("--reach", type=float, metavar="MM", help=tip)


def run(arguments: Namespace) -> Report:
    source, plan = arguments.source, motion_plan(arguments)
    motion = plan.run(source.mechanism)
    tracks = centrodes(motion, *pair_of(arguments), arguments.reach)
    if source.output:
        from ...document.study import add_study
        from ...document.theory_results import add_centrodes

        study = add_study(source.reading.assembly, plan.steps, plan.frames, plan.start_pose)
        add_centrodes(source.reading.assembly, tracks.body, tracks.seen_from, study, arguments.reach)
    return Report(centrode_data(tracks) | {"problems": []}, centrode_text(tracks)).with_problems(
        motion_problems(motion)
    )
