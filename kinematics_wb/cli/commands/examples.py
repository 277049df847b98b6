"""The command `examples`: list the examples, or write one as a mechanism file or a document."""

from __future__ import annotations

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...examples import example_path, example_titles
from ...messages import InputError, tr
from ...model.files.writing import write_text
from ...reporting.text import columns
from ..report import Report
from ..source import is_document

TAKES_FILE = False


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help=tr("the example; without it, list them"))
    parser.add_argument("--to", type=Path, metavar="OUT.json", help=tr("the mechanism file to write"))


def run(arguments: Namespace) -> Report:
    source, name, target = arguments.source, arguments.name, arguments.to
    if name is None:
        if target or source.output:
            raise InputError(tr("Name the example to write, one of: {names}.", names=", ".join(example_titles())))
        titles = example_titles().items()
        return Report({"examples": [{"name": name, "title": title} for name, title in titles]}, columns(list(titles)))
    text = example_path(name).read_text(encoding="utf-8")
    if target is not None:
        source.check_target(target)
        if is_document(target):
            raise InputError(tr("--to writes a mechanism file. To save a FreeCAD document, use --output."))
        write_text(target, text)
    if source.output:
        from ...document.examples import build_example

        source.problems += build_example(name, source.document).problems
    written = [tr("Wrote {path}.", path=path) for path in (target, source.output) if path]
    return Report(json.loads(text), "\n".join(written) or text)
