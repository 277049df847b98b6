"""Report the curvature theory of one body's planar motion."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

import numpy as np

from ...analysis.curvature import Curvature, curvature
from ...messages import InputError, tr
from ...reporting.theory.curvature_drawing import LAYERS
from ...reporting.theory.curvature_report import curvature_data, curvature_text
from ..report import Report
from ..theory_options import (
    add_instant_options,
    add_pair_options,
    add_show_option,
    instant_of,
    layers_of,
    named_numbers,
    pair_of,
    speeds_data,
)

_CIRCLE = np.exp(2j * np.pi * np.linspace(0, 1, 65))
_LINE = np.linspace(-1, 1, 9)


def add_arguments(parser: ArgumentParser) -> None:
    add_instant_options(parser)
    add_pair_options(parser)
    add_show_option(parser, LAYERS)
    circle, line = tr("a round profile of the body, for its envelope"), tr("a straight one, through two points")
    parser.add_argument("--circle", action="append", default=[], metavar="X,Y,Z,RADIUS", help=circle)
    parser.add_argument("--line", action="append", default=[], metavar="X,Y,Z,X,Y,Z", help=line)


def run(arguments: Namespace) -> Report:
    source, now, layers = arguments.source, instant_of(arguments), layers_of(arguments, LAYERS)
    theory = curvature(now, *pair_of(arguments))
    profiles = {text: _circle(theory, text) for text in arguments.circle}
    profiles |= {text: _line(theory, text) for text in arguments.line}
    data = {"speeds": speeds_data(now), **curvature_data(now, theory, profiles), "problems": []}
    if source.output:
        from ...document.theory_results import add_curvature

        rates = now.speeds, now.accelerations
        add_curvature(source.reading.assembly, theory.body, theory.seen_from, *rates, layers, list(profiles.values()))
    return Report(data, curvature_text(theory, data)).with_problems(now.given.problems)


def _circle(theory: Curvature, text: str) -> np.ndarray:
    *centre, radius = named_numbers(text, 4, "40,90,0,15")[1]
    if radius <= 0:
        raise InputError(tr("The radius in {text!r} must be positive.", text=text))
    return centre + theory.plane.vector(radius * _CIRCLE)


def _line(theory: Curvature, text: str) -> np.ndarray:
    """Return enough of the line to take in its point of contact."""
    start, end = theory.plane.flat(named_numbers(text, 6, "0,30,0,60,60,0")[1].reshape(2, 3))
    if abs(end - start) < 1e-9 * theory.size:
        raise InputError(tr("The two points in {text!r} are one, seen along the axis. Give two apart.", text=text))
    reach = max(abs(end - start), 1.1 * abs((theory.pole or start) - start))
    return theory.plane.point(start + reach * _LINE * (end - start) / abs(end - start))
