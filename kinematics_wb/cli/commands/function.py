"""The command `function`: linkages whose output follows their input, locks in given poses, or returns quickly."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...messages import InputError, tr
from ...reporting.charts import check_format, save_chart
from ...reporting.generator_drawing import error_chart
from ...synthesis.function_fit import generate_function
from ...synthesis.function_task import FunctionTask, read_function_task
from ..generator_options import add_search_arguments, chosen, report_of
from ..report import Report


def add_arguments(parser: ArgumentParser) -> None:
    add_search_arguments(parser)
    parser.add_argument("--plot", type=Path, metavar="OUT.png", help=tr("plot the structural error; .svg and .csv too"))


def run(arguments: Namespace) -> Report:
    source, target = arguments.source, arguments.plot
    if source.is_document:
        raise InputError(tr("A function is given in a task file or a table, not in a FreeCAD document. Name one."))
    task = read_function_task(source.path)
    if target is not None:
        source.check_target(target)
        check_format(target)
        if not isinstance(task, FunctionTask):
            raise InputError(tr("--plot draws the error of pairs or of a function. Leave it out for this task."))
    generators = generate_function(task, seed=arguments.seed, count=arguments.count)
    generator = chosen(arguments, generators)
    if generator and target is not None and isinstance(task, FunctionTask):
        save_chart(error_chart(task, generator), target)
    if generator and source.output:
        from ...document.generators import insert_generator

        return report_of(task, generators, insert_generator(source.document, generator).notes)
    return report_of(task, generators)
