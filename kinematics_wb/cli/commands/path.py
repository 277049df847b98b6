"""The command `path`: four-bars whose coupler point goes through given points."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from ...messages import InputError, tr
from ...synthesis.cognates import cognates
from ...synthesis.generators import Generator
from ...synthesis.path_search import generate_path
from ...synthesis.path_task import PathTask, read_path_task
from ...synthesis.poses import Plane
from ..generator_options import add_search_arguments, chosen, report_of
from ..report import Report


def add_arguments(parser: ArgumentParser) -> None:
    add_search_arguments(parser)
    parser.add_argument("--cognate", type=int, choices=(1, 2), help=tr("--output builds this cognate of the choice"))
    parser.add_argument("--effort", type=float, default=1.0, metavar="X", help=tr("search X times as widely"))
    parser.add_argument("--crank", action="store_true", help=tr("the input must turn fully"))
    parser.add_argument("--sketch", metavar="NAME", help=tr("the sketch with the path, in a document that has several"))
    parser.add_argument("--samples", type=int, metavar="N", help=tr("how many points to take along a sketched curve"))


def run(arguments: Namespace) -> Report:
    task, plane = _task(arguments)
    task = replace(task, crank=task.crank or arguments.crank)
    generators = generate_path(task, seed=arguments.seed, count=arguments.count, effort=arguments.effort)
    generator = _cognate(chosen(arguments, generators), arguments.cognate)
    if arguments.source.output:
        from ...document.generators import add_path_points, insert_generator

        add_path_points(arguments.source.document, plane.world(task.points))
        if generator:
            return report_of(
                task, generators, insert_generator(arguments.source.document, generator, plane.frame).notes
            )
    return report_of(task, generators)


def _task(arguments: Namespace) -> tuple[PathTask, Plane]:
    source = arguments.source
    if not source.is_document:
        if arguments.sketch is not None or arguments.samples is not None:
            raise InputError(tr("Only a FreeCAD document has sketches. Leave out --sketch and --samples."))
        return read_path_task(source.path), Plane()
    from ...document.sketch_points import SAMPLES, drawn_path, find_drawn_path

    samples = SAMPLES if arguments.samples is None else arguments.samples
    path = drawn_path(find_drawn_path(source.document, arguments.sketch), samples)
    return PathTask(path.points, crank=path.is_closed), Plane(path.frame)


def _cognate(generator: Generator | None, number: int | None) -> Generator | None:
    if generator is None or number is None:
        return generator
    if not (others := cognates(generator)):
        raise InputError(tr("The tracing point lies on a pin, so this linkage has no cognates. Leave out --cognate."))
    return others[number - 1]
