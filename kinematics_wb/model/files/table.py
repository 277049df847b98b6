"""Tables of numbers as spreadsheets and people save them.

The separator is a tab, a semicolon, a comma, a bar or spaces. Titles above the header, empty rows, comments and
columns of labels are passed over. Whatever could change a number is either understood or refused.
"""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple, NoReturn

import numpy as np

from ...messages import InputError, tr
from .header import Column, Heading, bare_unit, is_unit, read_heading
from .numbers import UNITS, decimal_mark, degrees_in_share_of_pi, is_usable, spelt_number
from .spelling import advice, excerpt, known_as, nearest
from .text import FilePath, read_text

__all__ = ["Column", "parse_table", "read_table"]

MOST_ROWS = 200_000
MOST_COLUMNS = 2_000

_MOST_TITLE_ROWS = 50
_SEPARATORS = "\t;,| "
_TOTALS = ("total", "sum", "mean", "average")
_LABELS = (
    *("id", "n", "no", "no.", "nr", "number", "i", "index", "row", "name", "label", "pose", "point", "frame", "joint"),
    *("note", "notes", "comment", "remarks", "description"),
)
_HASHED_CELL = re.compile(r"#[^a-z\s]+")  # a label such as #1, or a spreadsheet's error such as #N/A or ####
_UNITS_IN_TITLES = {
    "length": r"\b(inch(es)?|cm|(centi)?met(er|re)s|feet|units?\W+(in|m|ft)(?=\W*$))\b",
    "angle": r"\b(rad|radians?)\b",
}


class Row(NamedTuple):
    line: int
    cells: list[str]


def read_table(path: FilePath, columns: Sequence[Column]) -> dict[str, np.ndarray]:
    """Return each of the `columns` that the CSV file at `path` has, in millimetres, degrees and seconds."""
    return parse_table(read_text(path, has_names=False), columns, str(path))


def parse_table(text: str, columns: Sequence[Column], where: str = "") -> dict[str, np.ndarray]:
    """Return the `columns` of the table in `text`, as `read_table` does. Messages call it `where`.

    A table without a header must have the required columns, or all of them, in their order.
    """
    where = where or tr("the table")
    if text.count("\n") > MOST_ROWS + _MOST_TITLE_ROWS:
        raise InputError(tr("There are more than {most} rows in {where}. Use fewer.", most=MOST_ROWS, where=where))
    layouts = [_layout(text, separator, columns) for separator in _SEPARATORS]
    separator, header_line, headings = max(layouts, key=_merit)
    if not headings:
        names = ", ".join(column.name for column in columns if column.required)
        raise InputError(tr("There is no header in {where}. Start it with the row: {names}", where=where, names=names))
    try:
        rows = [row for row in _rows(text, separator) if row.line > header_line]
    except csv.Error:
        raise InputError(tr("A cell in {where} is too long. Check its quotes.", where=where)) from None
    table = _Table(where, separator, headings, rows, columns)
    for line in text.split("\n", header_line)[:header_line]:
        table.check_title(line)
    return table.values()


class _Layout(NamedTuple):
    separator: str
    header_line: int
    headings: list[Heading]


def _rows(text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    for cells in reader:
        cells = [cell.strip() for cell in cells]
        if any(cell.strip("-:=") for cell in cells):
            yield Row(reader.line_num, cells)


def _layout(text: str, separator: str, columns: Sequence[Column]) -> _Layout:
    """Return the likeliest header above the first row of numbers, if cells are parted by `separator`."""
    best = _Layout(separator, 0, [])
    titles: list[list[str]] = []
    with suppress(csv.Error):
        for row in islice(_rows(text, separator), _MOST_TITLE_ROWS):
            cells = _trimmed(row.cells)[:MOST_COLUMNS]
            if all(map(spelt_number, cells)) and not len(cells) == 1 < len(columns):
                # A row that could be a header that we do not know, or faulty numbers, is no title.
                is_bare = not best.headings and all(_is_title(title, len(cells)) for title in titles)
                return _Layout(separator, row.line - 1, _unwritten_header(len(cells), columns)) if is_bare else best
            titles.append(cells)
            words = cells[1:] if separator == " " and cells[0] == "#" else cells
            best = max(best, _Layout(separator, row.line, [read_heading(word, columns) for word in words]), key=_merit)
    return best


def _is_title(cells: list[str], width: int) -> bool:
    return cells[0].startswith("#") or (len(cells) < width and not spelt_number(cells[0]))


def _merit(layout: _Layout) -> tuple[int, int]:
    """Rank headers by the columns that they name, then by how little else they hold."""
    named = {heading.column.name for heading in layout.headings if heading.column}
    return len(named), -len(layout.headings)


def _unwritten_header(width: int, columns: Sequence[Column]) -> list[Heading]:
    required = [column for column in columns if column.required]
    chosen = next((choice for choice in (required, columns) if len(choice) == width), [])
    return [Heading(column.name, column) for column in chosen]


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max(index for index, cell in enumerate(cells) if cell) + 1]


class _Table:
    """The rows under a header."""

    def __init__(
        self, where: str, separator: str, headings: list[Heading], rows: list[Row], columns: Sequence[Column]
    ) -> None:
        self.where, self.headings, self.columns = where, headings, columns
        self.rows = [row for row in rows if not self._is_remark(row)]
        if self.rows and all(is_unit(cell) or not bare_unit(cell) for cell in self.rows[0].cells):
            units = self.rows.pop(0).cells + [""] * len(headings)
            self.headings = [old._replace(unit=old.unit or unit) for old, unit in zip(headings, units, strict=False)]
        self._check_header()
        self._check_rows()
        self.mark = self._decimal_mark(separator)

    def _is_remark(self, row: Row) -> bool:
        """Say whether a row is a comment, a spreadsheet's total, or the header once more."""
        first, *others = row.cells
        if first.startswith(("#", "//")):
            return not (any(others) and _HASHED_CELL.fullmatch(first))
        if not first[:1].isalpha():
            return False
        headings = [read_heading(cell, self.columns) for cell in _trimmed(row.cells)[:MOST_COLUMNS]]
        return first.lower().rstrip(":") in _TOTALS or headings == self.headings

    def _cells(self, index: int) -> list[str]:
        return [row.cells[index] if index < len(row.cells) else "" for row in self.rows]

    def _check_header(self) -> None:
        named = [heading.column.name for heading in self.headings if heading.column]
        absent = [column.name for column in self.columns if column.name not in named]
        if twice := next((name for name in named if named.count(name) > 1), None):
            raise InputError(tr("The column {name!r} stands twice in {where}. Keep one.", name=twice, where=self.where))
        for index, heading in enumerate(self.headings):
            if heading.column is None and not self._is_labels(index, absent):
                fault = tr("The column {name} in {where} is unknown.", name=excerpt(heading.text), where=self.where)
                raise InputError(f"{fault} {advice(heading.text, absent) if absent else tr('Remove it.')}")
        for column in self.columns:
            if column.required and column.name in absent:
                raise InputError(
                    tr("There is no column {name!r} in {where}. Add it.", name=column.name, where=self.where)
                )

    def _is_labels(self, index: int, absent: list[str]) -> bool:
        """Say whether a column that we do not know only names or counts the rows, so that nothing is lost."""
        text, cells = self.headings[index].text, self._cells(index)
        if known_as(text, _LABELS):
            return True
        is_count = any(cells == [str(first + n) for n in range(len(cells))] for first in (0, 1))
        has_numbers = any((number := spelt_number(cell)) and is_unit(number.unit or "mm") for cell in cells)
        return not nearest(text, absent) and ((is_count and index == 0) or not has_numbers)

    def _check_rows(self) -> None:
        if not self.rows:
            raise InputError(tr("There are no rows under the header of {where}. Add some.", where=self.where))
        for row in self.rows:
            if any(row.cells[len(self.headings) :]):
                fault = tr(
                    "Line {line} of {where} has more cells than the header. "
                    "If its numbers have decimal commas, part the cells with semicolons.",
                    line=row.line,
                    where=self.where,
                )
                raise InputError(fault)

    def _decimal_mark(self, separator: str) -> str:
        """Return the table's decimal mark; a number such as 1,500 is refused unless the rest explains it."""
        indices = [n for n, heading in enumerate(self.headings) if heading.column and heading.column.kind != "text"]
        cells = {cell for index in indices for cell in self._cells(index)}
        numbers = list(filter(None, map(spelt_number, cells)))
        if (mark := decimal_mark(numbers, expects_comma=separator == ";")) is None:
            fault = tr(
                "It is not clear whether the comma in {value}, in {where}, is the decimal mark. "
                "Use one decimal mark throughout, and no separators of thousands.",
                value=min(number.digits for number in numbers if "," in number.digits),
                where=self.where,
            )
            raise InputError(fault)
        return mark

    def check_title(self, title: str) -> None:
        """Refuse a unit that only the `title` names, as we cannot tell which columns it is meant for."""
        for kind, words in _UNITS_IN_TITLES.items():
            units = [heading.unit for heading in self.headings if heading.column and heading.column.kind == kind]
            if units and not any(units) and (found := re.search(words, title, re.IGNORECASE)):
                fault = tr(
                    "The title of {where} says {unit!r}. Give each column's unit in its heading, as in: x [mm]",
                    where=self.where,
                    unit=found[0],
                )
                raise InputError(fault)

    def values(self) -> dict[str, np.ndarray]:
        values = {}
        for index, (_, column, unit) in enumerate(self.headings):
            if column is not None:
                pairs = zip(self.rows, self._cells(index), strict=True)
                values[column.name] = np.array([self._value(row, cell, column, unit) for row, cell in pairs])
        return values

    def _value(self, row: Row, cell: str, column: Column, unit: str) -> float | str:
        if column.may_be_blank and not cell.strip("-–"):
            return "" if column.kind == "text" else math.nan
        if not cell:
            self._refuse(row, column, tr("The cell is empty; fill it in."))
        if column.kind == "text":
            return cell
        if column.kind == "angle" and (degrees := degrees_in_share_of_pi(cell)) is not None:
            return degrees
        number = spelt_number(cell)
        if number is None or (value := number.value(self.mark)) is None or not is_usable(value):
            self._refuse(row, column, tr("Put a finite number in place of {value}.", value=excerpt(cell)))
        sizes, unit = UNITS[column.kind], number.unit.lower() or bare_unit(unit)
        if unit and unit not in sizes:
            remedy = advice(unit, sizes) if sizes else tr("Remove it.")
            self._refuse(row, column, tr("The unit {unit} does not fit.", unit=excerpt(unit)) + " " + remedy)
        return value * sizes.get(unit, 1.0)

    def _refuse(self, row: Row, column: Column, fault: str) -> NoReturn:
        place = tr("Line {line} of {where}, column {name!r}:", line=row.line, where=self.where, name=column.name)
        raise InputError(f"{place} {fault}")
