"""Denavit-Hartenberg tables as files have them: the `dh` of a mechanism file, or a CSV file."""

from __future__ import annotations

import math
import re
from typing import Any

from ..messages import InputError, Problem, tr
from .dh import CONVENTIONS, DhRow, mechanism_from_dh
from .files.entry import Entry
from .files.table import Column, parse_table
from .joint_data import limits_in
from .mechanism import Mechanism

_TYPES = {"revolute": "revolute", "prismatic": "prismatic", "R": "revolute", "P": "prismatic"}
_ROW_KEYS = ("type", "theta", "d", "a", "alpha", "limits")
_ALIASES = {"theta": ("θ",), "d": (), "a": ("r",), "alpha": ("α",)}
_SUBSCRIPTS = ("", "i", "n", "(i)", "i-1", "(i-1)", "{i-1}")
_MODIFIED = re.compile(r"\b(modified|craig)\b|(a|α)[_ ]?[({]?i ?- ?1", re.IGNORECASE)
_STANDARD = re.compile(r"\b(standard|classic(al)?)\b", re.IGNORECASE)


def arm_from_entry(file: Entry, name: str, problems: list[Problem]) -> Mechanism:
    """Return the arm in the `dh` of a mechanism `file`, and add to `problems` what had to be assumed."""
    entry = file.entry("dh", ("convention", "rows"))
    rows = [_row(row, f"q{n}", problems) for n, row in enumerate(entry.entries("rows", _ROW_KEYS), start=1)]
    if not rows:
        raise InputError(tr("The DH table has no rows. Add one for each joint."))
    if "convention" not in entry:
        message = tr(
            "The DH table does not say whether it is standard or modified, and is read as standard. Say which."
        )
        problems.append(Problem(name, message))
    return mechanism_from_dh(rows, entry.choice("convention", CONVENTIONS, "standard"), name)


def _row(entry: Entry, joint: str, problems: list[Problem]) -> DhRow:
    kind = _TYPES[entry.choice("type", _TYPES, "revolute")]
    limits = limits_in(entry, "limits", math.radians(1) if kind == "revolute" else 1.0, joint, problems)
    theta, d, a, alpha = (entry.number(key, 0.0) for key in ("theta", "d", "a", "alpha"))
    return DhRow(kind, math.radians(theta), d, a, math.radians(alpha), limits)


def dh_data_from_table(text: str, where: str) -> dict[str, Any]:
    """Return the `dh` of a mechanism file for the table in `text`, whose title or header may name the convention."""
    table = parse_table(text, _columns("text"), where)
    if not any(re.search(rf"{name}|{_ALIASES[name][0]}", text, re.IGNORECASE) for name in ("theta", "alpha")):
        raise InputError(
            tr("Books order a DH table differently. Start {where} with a header: theta, d, a, alpha", where=where)
        )
    rows: list[dict[str, Any]] = [
        {key: table[key][index].item() for key in ("type", *_ALIASES) if key in table}
        for index in range(len(table["a"]))
    ]
    if "min" in table or "max" in table:
        _add_limits(rows, text, where)
    is_modified, is_standard = bool(_MODIFIED.search(text)), bool(_STANDARD.search(text))
    return {"convention": None if is_modified == is_standard else CONVENTIONS[is_modified], "rows": rows}


def _columns(kind_of_limits: str) -> list[Column]:
    def spellings(name: str) -> tuple[str, ...]:
        return tuple(word + subscript for word in (name, *_ALIASES[name]) for subscript in _SUBSCRIPTS)

    kinds = {"theta": "angle", "d": "length", "a": "length", "alpha": "angle"}
    return [
        *(Column(name, kind, spellings(name)) for name, kind in kinds.items()),
        Column("type", "text", ("joint type",), required=False),
        Column("min", kind_of_limits, ("minimum", "low", "lower", "qmin"), required=False, may_be_blank=True),
        Column("max", kind_of_limits, ("maximum", "high", "upper", "qmax"), required=False, may_be_blank=True),
    ]


def _add_limits(rows: list[dict[str, Any]], text: str, where: str) -> None:
    """Add the limits, which are angles or lengths by the row; where there are both, they can have no unit."""
    kinds = {"length" if row.get("type", "").lower().startswith("p") else "angle" for row in rows}
    table = parse_table(text, _columns(kinds.pop() if len(kinds) == 1 else "number"), where)
    for index, row in enumerate(rows):
        ends = (table[key][index] if key in table else math.nan for key in ("min", "max"))
        row["limits"] = [None if math.isnan(end) else float(end) for end in ends]
