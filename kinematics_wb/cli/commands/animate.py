"""Draw a motion as a GIF or an MP4, without a screen."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...messages import InputError, tr
from ...reporting.pictures import check_animation_format
from ..check_options import motion_report
from ..motion_options import add_motion_options, motion_plan
from ..report import Report


def add_arguments(parser: ArgumentParser) -> None:
    add_motion_options(parser)
    parser.add_argument(
        "--save", type=Path, required=True, metavar="OUT.gif", help=tr("a .gif, or an .mp4 with ffmpeg")
    )
    parser.add_argument("--seconds", type=float, default=3.0, metavar="S", help=tr("how long it plays (3)"))
    parser.add_argument("--width", type=int, default=720, metavar="PIXELS", help=tr("of the pictures (720)"))


def run(arguments: Namespace) -> Report:
    from ...document.reports import write_animation

    source, target = arguments.source, arguments.save
    source.check_target(target)
    check_animation_format(target)
    if not 100 <= arguments.width <= 2000:
        raise InputError(tr("Ask for a width between 100 and 2000 pixels, not {width}.", width=arguments.width))
    motion = motion_plan(arguments).run(source.reading.mechanism)
    count = write_animation(source.reading, motion, target, seconds=arguments.seconds, width=arguments.width)
    return motion_report(
        motion, {"file": target, "pictures": count}, tr("Saved {count} pictures as {path}.", count=count, path=target)
    )
