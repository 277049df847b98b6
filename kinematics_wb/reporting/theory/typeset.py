"""A page of prose, equations and tables, as plain text or as HTML that needs no script and no fonts.

In equations and in the cells of matrices, `r_2` has a subscript, and a lone letter is a symbol.
"""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from typing import NamedTuple

from ..text import columns

Rows = Sequence[Sequence[str]]


class Heading(NamedTuple):
    text: str


class Equation(NamedTuple):
    """Pieces side by side: text, or a matrix."""

    pieces: Sequence[str | Rows]


class Table(NamedTuple):
    """`rows` below a heading row. The first column holds symbols."""

    rows: Rows


Block = str | Heading | Equation | Table
_STYLE = """body { font-family: 'STIX Two Text', Cambria, 'Times New Roman', serif; font-size: 13pt; margin: 1.5em }
h2 { font-size: 15pt; margin-top: 18px; margin-bottom: 6px } td, th { padding: 1px 7px; white-space: nowrap }
th { border-bottom: 1px solid gray; font-weight: normal } td.wrapped { white-space: normal }
table { margin: 5px 0 5px 22px; border-collapse: collapse } table table { margin: 0 }"""
_EDGE = "1px solid gray"


def as_text(blocks: Sequence[Block]) -> str:
    return "\n\n".join(map(_text, blocks))


def as_html(title: str, blocks: Sequence[Block]) -> str:
    head = f'<head><meta charset="utf-8"><title>{html.escape(title)}</title><style>{_STYLE}</style></head>'
    return "\n".join([f"<!DOCTYPE html><html>{head}<body>", *map(_html, blocks), "</body></html>\n"])


def _text(block: Block) -> str:
    match block:
        case Heading(text):
            return f"{text}\n{'-' * len(text)}"
        case Table(rows):
            return columns([(row[0].replace("_", ""), *row[1:]) for row in rows])
        case Equation(pieces):
            stacks = [_stack(piece) for piece in pieces]
            height = max(map(len, stacks))
            padded = [([""] * ((height - len(stack)) // 2) + stack + [""] * height)[:height] for stack in stacks]
            return columns([("  ", *line) for line in zip(*padded, strict=True)])
    return str(block)


def _stack(piece: str | Rows) -> list[str]:
    if isinstance(piece, str):
        return [piece.replace("_", "")]
    lines = columns([[cell.replace("_", "") for cell in row] for row in piece]).splitlines()
    return [f"[ {line.ljust(max(map(len, lines)))} ]" for line in lines]


def _html(block: Block) -> str:
    match block:
        case Heading(text):
            return f"<h2>{html.escape(text)}</h2>"
        case Table((heading, *rows)):
            cells = [[_maths(row[0]), *map(html.escape, row[1:])] for row in rows]
            top = "".join(f'<th align="left">{html.escape(cell)}</th>' for cell in heading)
            body = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in cells)
            return f"<table><tr>{top}</tr>{body}</table>"
        case Equation(pieces):
            return f"<table><tr>{''.join(map(_piece, pieces))}</tr></table>"
    return f"<p>{html.escape(str(block))}</p>"


def _piece(piece: str | Rows) -> str:
    if isinstance(piece, str):
        return f'<td valign="middle" class="{"wrapped" * (len(piece) > 30)}">{_maths(piece)}</td>'
    rows = []
    for index, row in enumerate(piece):
        ends = f"border-top: {_EDGE};" * (index == 0) + f"border-bottom: {_EDGE};" * (index == len(piece) - 1)
        left, right = (f'<td style="padding: 0 2px; {ends} border-{side}: {_EDGE}"></td>' for side in ("left", "right"))
        cells = "".join(f'<td align="center">{_maths(cell)}</td>' for cell in row)
        rows.append(f"<tr>{left}{cells}{right}</tr>")
    return f'<td valign="middle" style="padding: 0 2px"><table>{"".join(rows)}</table></td>'


def _maths(text: str) -> str:
    def symbol(found: re.Match[str]) -> str:
        return f"<i>{found[1]}</i>" + (f"<sub>{found[2]}</sub>" if found[2] else "")

    return re.sub(r"(?<!\w)([^\W\d_])(?:_(\d+[a-z]?)|(?![^\W\d²]))", symbol, html.escape(text))
