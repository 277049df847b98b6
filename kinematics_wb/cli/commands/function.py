"""The command `function`: linkages whose output follows their input, locks in given poses, or returns quickly."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...messages import InputError, tr
from ...model.files.writing import replacing
from ...reporting.generator_drawing import plot_structural_error
from ...synthesis.function_fit import generate_function
from ...synthesis.function_task import FunctionTask, read_function_task
from ...synthesis.generators import Generator
from ..generator_options import add_search_arguments, chosen, report_of
from ..report import Report

_PICTURES = (".png", ".svg", ".pdf")


def add_arguments(parser: ArgumentParser) -> None:
    add_search_arguments(parser)
    parser.add_argument("--plot", type=Path, metavar="OUT.png", help=tr("plot the structural error; .svg and .pdf too"))


def run(arguments: Namespace) -> Report:
    source, target = arguments.source, arguments.plot
    if source.is_document:
        raise InputError(tr("A function is given in a task file or a table, not in a FreeCAD document. Name one."))
    task = read_function_task(source.path)
    if target is not None:
        source.check_target(target)
        if target.suffix.lower() not in _PICTURES or not isinstance(task, FunctionTask):
            raise InputError(tr("--plot draws the error of pairs or of a function, as a .png, .svg or .pdf file."))
    generators = generate_function(task, seed=arguments.seed, count=arguments.count)
    generator = chosen(arguments, generators)
    if generator and target is not None and isinstance(task, FunctionTask):
        _plot(task, [generator, *(other for other in generators if other is not generator)], target)
    if generator and source.output:
        from ...document.generators import insert_generator

        return report_of(task, generators, insert_generator(source.document, generator).notes)
    return report_of(task, generators)


def _plot(task: FunctionTask, generators: list[Generator], target: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6.4, 3.6), layout="constrained")
    plot_structural_error(figure, task, generators)
    with replacing(target) as temporary:
        figure.savefig(temporary, format=target.suffix[1:].lower(), dpi=120)
