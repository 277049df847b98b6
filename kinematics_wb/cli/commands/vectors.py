"""Report the velocities and accelerations of joints and named points, with the terms of their polygons."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...reporting.theory.vector_drawing import LAYERS, polygons_of, vector_data, vector_text
from ..report import Report
from ..theory_options import add_instant_options, add_show_option, instant_of, layers_of, speeds_data


def add_arguments(parser: ArgumentParser) -> None:
    add_instant_options(parser)
    add_show_option(parser, LAYERS)


def run(arguments: Namespace) -> Report:
    source, now, layers = arguments.source, instant_of(arguments), layers_of(arguments, LAYERS)
    found = polygons_of(now)
    if source.output:
        from ...document.theory_results import add_vectors

        add_vectors(source.reading.assembly, now.speeds, now.accelerations, layers)
    data = {"speeds": speeds_data(now), **vector_data(found), "problems": []}
    return Report(data, vector_text(found)).with_problems(now.given.problems)
