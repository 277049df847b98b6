"""The options that the commands of kinematic geometry share."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence

import numpy as np

from ..analysis.instant import Instant, instant
from ..analysis.motion import Motion
from ..messages import InputError, Problem, tr
from ..model.mechanism import Mechanism
from ..model.units import inner_unit
from ..reporting.theory.sketch import checked_layers, default_body
from .motion_options import add_speed_option, joint_numbers


def add_instant_options(parser: ArgumentParser) -> None:
    add_speed_option(parser)
    tip = tr("in degrees or millimetres per second squared")
    parser.add_argument("--acceleration", action="append", default=[], metavar="JOINT=RATE", help=tip)


def instant_of(arguments: Namespace) -> Instant:
    mechanism = arguments.source.mechanism
    return instant(mechanism, *(joint_numbers(mechanism, of) for of in (arguments.speed, arguments.acceleration)))


def speeds_data(now: Instant) -> dict[str, float]:
    return {name: speed / inner_unit(now.given.coordinates[name]) for name, speed in now.speeds.items()}


def add_pair_options(parser: ArgumentParser) -> None:
    parser.add_argument("--body", metavar="NAME", help=tr("the moving body (one with a named point, or a coupler)"))
    parser.add_argument("--seen-from", metavar="NAME", help=tr("the body that it moves relative to (the ground)"))


def pair_of(arguments: Namespace) -> tuple[str, str]:
    mechanism: Mechanism = arguments.source.mechanism
    return arguments.body or default_body(mechanism), arguments.seen_from or mechanism.ground


def add_show_option(parser: ArgumentParser, layers: Sequence[str]) -> None:
    tip = tr("what --output draws, of: {layers}", layers=", ".join(layers))
    parser.add_argument("--show", metavar="NAME,…", help=tip)


def layers_of(arguments: Namespace, layers: Sequence[str]) -> Sequence[str]:
    """Return the layers that --show names, or else all."""
    return checked_layers([name.strip() for name in arguments.show.split(",")], layers) if arguments.show else layers


def named_numbers(setting: str, count: int, example: str) -> tuple[str, np.ndarray]:
    """Return the name and the `count` numbers of an option like NAME=X,Y,Z."""
    name, _, text = setting.rpartition("=")
    try:
        numbers = np.array(text.split(","), dtype=float)
    except ValueError:
        numbers = np.empty(0)
    if bool(name) != ("=" in example) or len(numbers) != count or not np.isfinite(numbers).all():
        raise InputError(tr("Cannot read {text!r}. Write it as in {example}.", text=setting, example=example))
    return name, numbers


def motion_problems(motion: Motion) -> list[Problem]:
    """Return the mechanism's problems, and why the motion stopped early, if it did."""
    stops = [] if motion.complete else [Problem(motion.events[-1].joint, motion.events[-1].message)]
    return [*motion.mechanism.problems, *stops]
