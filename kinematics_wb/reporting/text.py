"""Pieces of plain-text reports."""

from __future__ import annotations

from collections.abc import Iterable, Sequence


def number(value: float) -> str:
    """Return `value` to six digits, with rounding noise and the sign of zero left out."""
    return f"{round(value, 9) + 0.0:.6g}"


def triple(vector: Iterable[float]) -> str:
    """Return a point or a direction as `(x, y, z)`."""
    return f"({', '.join(map(number, vector))})"


def columns(rows: Sequence[Sequence[str]]) -> str:
    """Return `rows` of cells as lines, with the columns aligned."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
