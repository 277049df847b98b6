"""The columns of a table, and how a header names them and their units."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from .numbers import UNITS
from .spelling import known_as

_ALL_UNITS = {unit for units in UNITS.values() for unit in units}
# "x [mm]", "x (mm)"; then "x / mm", "x, mm", "x in mm", "x mm", "x_mm"; then "angle°".
_BRACKETED_UNIT = re.compile(r"(.+?)\s*[\[(]\s*(?:in\s+)?([^\[(]*?)\s*[\])]")
_TRAILING_UNIT = re.compile(r"(.+?)(?:\s+in\s+|\s*[/,_\s]\s*|(?=[°º]))([^\s/,_]+)")


class Column(NamedTuple):
    """A column that a table may have. Its `kind` is length, angle, time, number or text.

    One that is not `required` is left out of the result when the table lacks it. One that `may_be_blank` gives
    NaN, or an empty text, for an empty cell.
    """

    name: str
    kind: str = "number"
    aliases: tuple[str, ...] = ()
    required: bool = True
    may_be_blank: bool = False


class Heading(NamedTuple):
    """One cell of a header: its `text`, the `column` that it names, if any, and its `unit`."""

    text: str
    column: Column | None
    unit: str = ""


def read_heading(text: str, columns: Sequence[Column]) -> Heading:
    """Return what a cell of a header says."""
    by_name = {name: column for column in columns for name in column.aliases}
    by_name |= {column.name: column for column in columns}
    text = " ".join(text.lstrip("#").split())[:200]
    readings = [(text, "")]
    if found := _BRACKETED_UNIT.fullmatch(text):
        readings.append((found[1], found[2]))
    if (found := _TRAILING_UNIT.fullmatch(text)) and is_unit(found[2]):
        readings.append((found[1], found[2]))
    for name, unit in readings:
        if known := known_as(name, by_name):
            return Heading(text, by_name[known], unit)
    return Heading(readings[-1][0], None)


def bare_unit(text: str) -> str:
    """Return a unit as `UNITS` spells it."""
    return text.strip("[]() .-").lower()


def is_unit(text: str) -> bool:
    return bare_unit(text) in _ALL_UNITS
