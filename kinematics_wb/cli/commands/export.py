"""`export`: any assembly as a mechanism file."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from ...messages import InputError, tr
from ...model.files.writing import write_text
from ...model.mechanism_file import data_from_mechanism, mechanism_text
from ..report import DONE, INCOMPLETE, Report
from ..source import is_document


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--to", type=Path, metavar="OUT.json", help=tr("the file to write; without it, print it"))


def run(arguments: Namespace) -> Report:
    source, target = arguments.source, arguments.to
    if target is not None:
        source.check_target(target)
        if is_document(target):
            raise InputError(tr("--to writes a mechanism file. To save a FreeCAD document, use --output."))
    mechanism = source.mechanism
    data = data_from_mechanism(mechanism) | {
        key: source.data[key] for key in ("solids", "motions") if key in source.data
    }
    status = INCOMPLETE if mechanism.problems else DONE
    if target is None:
        return Report(data, mechanism_text(data), status)
    write_text(target, mechanism_text(data))
    done = tr(
        "Wrote {path}, with {bodies} bodies and {joints} joints.",
        path=target,
        bodies=len(mechanism.bodies),
        joints=len(mechanism.joints),
    )
    return Report(data, "\n".join([done, *(problem.message for problem in mechanism.problems)]), status)
