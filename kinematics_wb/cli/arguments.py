"""The arguments that all commands share."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from ..messages import InputError, tr
from .commands import summaries


class Parser(argparse.ArgumentParser):
    """A parser that refuses in one sentence."""

    def __init__(self, prog: str, description: str) -> None:
        # Without a width, argparse asks shutil for one at every argument, and importing that slows each command.
        formatter = partial(argparse.HelpFormatter, width=80)
        super().__init__(prog, description=description, formatter_class=formatter, allow_abbrev=False)

    def error(self, message: str) -> NoReturn:
        raise InputError(tr("{fault}. See {command} --help.", fault=message.rstrip("."), command=self.prog))


def parse(words: Sequence[str]) -> argparse.Namespace:
    """Return the arguments in `words`, with the function of their command as `run`."""
    name = words[0] if words else "--help"
    if name not in summaries():
        _answer_without_command(name)
    command = import_module(f".commands.{name}", __package__)
    parser = Parser(f"kinematics {name}", summaries()[name])
    if getattr(command, "TAKES_FILE", True):
        parser.add_argument("file", type=Path, metavar="FILE", help=tr("a FreeCAD document, or a JSON or CSV file"))
        parser.add_argument("--assembly", metavar="NAME", help=tr("the assembly, in a document that has several"))
    parser.add_argument("--json", action="store_true", help=tr("print one JSON object, and nothing else"))
    parser.add_argument("--output", type=Path, metavar="OUT.FCStd", help=tr("save a document with the results"))
    command.add_arguments(parser)
    return parser.parse_args(words[1:], argparse.Namespace(file=None, assembly=None, run=command.run))


def _version() -> str:
    from importlib import metadata
    from xml.etree import ElementTree

    add_on = Path(__file__).parents[2] / "package.xml"
    return (
        ElementTree.parse(add_on).findtext("{*}version", "") if add_on.exists() else metadata.version("kinematics-wb")
    )


def _answer_without_command(word: str) -> NoReturn:
    if word in ("-h", "--help", "help"):
        print(tr("usage: kinematics COMMAND FILE [options] [--json] [--output OUT.FCStd]"), end="\n\n")
        width = max(map(len, summaries()))
        for name, summary in summaries().items():
            print(f"  {name:<{width}}  {summary}")
        print("\n" + tr("Bare numbers are millimetres, degrees and seconds. Each command has its own --help."))
        raise SystemExit
    if word == "--version":
        print(f"kinematics {_version()}")
        raise SystemExit
    choices = ", ".join(summaries())
    raise InputError(tr("There is no command {name!r}. Choose one of: {choices}.", name=word, choices=choices))
