"""The options that say how a mechanism moves, for every command that needs a motion or speeds."""

from __future__ import annotations

import math
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..analysis.drives import Drive, Formula, Ramp, Table
from ..analysis.motion import Motion
from ..analysis.profiles import PROFILES, profile_named
from ..analysis.ranges import default_input
from ..analysis.study import Step, run_study
from ..messages import InputError, tr
from ..model.files.table import Column, read_table
from ..model.mechanism import Mechanism
from ..model.units import inner_unit

_FRAMES = 361


class Plan(NamedTuple):
    """The motion that the options ask for."""

    steps: list[Step]
    frames: int
    start_pose: str | None

    def run(self, mechanism: Mechanism) -> Motion:
        return run_study(mechanism, self.steps, frames=self.frames, start_pose=self.start_pose)


def add_motion_options(parser: ArgumentParser) -> None:
    drive = tr("JOINT=FROM:TO, JOINT=+TRAVEL, JOINT=FORMULA of t, JOINT=@TABLE.csv, or JOINT for its whole range")
    parser.add_argument("--drive", action="append", default=[], metavar="JOINT=…", help=drive)
    parser.add_argument("--hold", action="append", default=[], metavar="JOINT", help=tr("keep a joint as it is"))
    parser.add_argument("--from", dest="start_pose", metavar="POSE", help=tr("start in a named pose"))
    parser.add_argument("--to", dest="end_pose", metavar="POSE", help=tr("move to a named pose"))
    parser.add_argument("--frames", type=int, metavar="N", help=tr("how many, with both ends (361)"))
    parser.add_argument("--duration", type=float, metavar="S", help=tr("in seconds (1, or as long as a table)"))
    parser.add_argument("--profile", default="linear", metavar="NAME", help=", ".join(PROFILES))
    branch = tr("the way to take at the next branch point; 0 goes straight on")
    parser.add_argument("--branch", action="append", default=[], type=int, metavar="N", help=branch)
    circuit = tr("run the whole circuit, on through the joint's dead points")
    parser.add_argument("--circuit", nargs="?", const="", metavar="JOINT", help=circuit)
    parser.add_argument("--study", nargs="?", const="", metavar="NAME", help=tr("replay a document's motion study"))
    simulation = tr("take over a Simulation that was set up in FreeCAD 1.1")
    parser.add_argument("--simulation", nargs="?", const="", metavar="NAME", help=simulation)


def add_speed_option(parser: ArgumentParser) -> None:
    tip = tr("a steady speed, in degrees or millimetres per second")
    parser.add_argument("--speed", action="append", default=[], metavar="JOINT=RATE", help=tip)


def joint_numbers(mechanism: Mechanism, settings: Sequence[str]) -> dict[str, float]:
    """Return options of the form JOINT=NUMBER by coordinate, in radians or millimetres."""
    numbers = {}
    for setting in settings:
        name, _, text = setting.rpartition("=")
        number = _number(text)
        if not name or number is None:
            raise InputError(tr("Cannot read {text!r}. Write a joint and a number, as in crank=60.", text=setting))
        if name in numbers:
            raise InputError(tr("Joint {joint!r} is given more than once. Keep one.", joint=name))
        numbers[name] = number * inner_unit(mechanism.coordinate(name))
    return numbers


def motion_plan(arguments: Namespace) -> Plan:
    """Return the plan that the options of `add_motion_options` describe."""
    ways = {"--to": arguments.end_pose, "--drive": arguments.drive or None, "--circuit": arguments.circuit}
    ways |= {"--study": arguments.study, "--simulation": arguments.simulation}
    if len(given := [option for option, value in ways.items() if value is not None]) > 1:
        raise InputError(tr("{options} each say how to move. Keep one of them.", options=", ".join(given)))
    if given in (["--study"], ["--simulation"]):
        plan = _stored_plan(arguments)
        return plan if arguments.frames is None else plan._replace(frames=arguments.frames)
    mechanism, profile = arguments.source.mechanism, arguments.profile
    profile_named(profile)
    drives = [_drive(mechanism, text, profile) for text in arguments.drive]
    table_ends = [drive.times[-1] for drive in drives if isinstance(drive, Table)]
    step = Step(
        drives=drives,
        to_pose=arguments.end_pose,
        circuit=default_input(mechanism) if arguments.circuit == "" else arguments.circuit,
        holds=arguments.hold,
        duration=max(table_ends, default=1.0) if arguments.duration is None else arguments.duration,
        profile=profile,
        branches=arguments.branch,
    )
    return Plan([step], _FRAMES if arguments.frames is None else arguments.frames, arguments.start_pose)


def _stored_plan(arguments: Namespace) -> Plan:
    source = arguments.source
    if not source.is_document:
        raise InputError(tr("Only a FreeCAD document holds a study or a Simulation. Use --drive instead."))
    from ..document.reading import read_simulation
    from ..document.study import MotionStudy, start_pose_of, steps_from

    if arguments.study is not None:
        own = [study for study in MotionStudy.find_all(source.document) if study.Assembly == source.reading.assembly]
        named = [study for study in own if arguments.study in ("", study.Label, study.Name)]
        if len(named) != 1:
            labels = ", ".join(study.Label for study in own) or tr("none")
            raise InputError(tr("Name one of the document's motion studies. It has: {labels}.", labels=labels))
        return Plan(list(steps_from(source.reading, named[0].Steps)), named[0].Frames, start_pose_of(named[0]))
    drives, duration, frames = read_simulation(source.reading, arguments.simulation or None)
    return Plan([Step(drives=drives, holds=arguments.hold, duration=duration)], frames, None)


def _drive(mechanism: Mechanism, setting: str, profile: str) -> Drive:
    if setting in mechanism.coordinates or "=" not in setting:
        return Ramp(mechanism.coordinate(setting).name, profile=profile)
    name, _, text = (part.strip() for part in setting.rpartition("="))
    coordinate = mechanism.coordinate(name)
    unit = inner_unit(coordinate)
    if text.startswith("@"):
        value = Column(
            "value", "angle" if coordinate.is_angle else "length", aliases=(name, "position", "angle", "travel")
        )
        table = read_table(Path(text[1:]), [Column("time", "time", aliases=("t",)), value])
        return Table(name, tuple(table["time"]), tuple(unit * table["value"]))
    match [_number(part) for part in text.split(":")]:
        case [float(start), float(end)]:
            return Ramp(name, unit * start, unit * end, profile=profile)
        case [float(travel)] if text[0] in "+-":
            return Ramp(name, travel=unit * travel, profile=profile)
        case [None] if "t" in text.lower():
            return Formula(name, text)
    raise InputError(
        tr("Cannot read the drive {text!r}. Write {joint}=0:90, {joint}=+90 or {joint}=90*t.", text=setting, joint=name)
    )


def _number(text: str) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    return number if math.isfinite(number) else None
