"""Curves as FreeCAD spreadsheets."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ..analysis.quantities import Curve
from ..messages import InputError, tr
from ..reporting.charts import heading, shown_values
from .results import results_group

_MOST_ROWS, _MOST_COLUMNS = 16_383, 702


def add_spreadsheet(document: Any, curves: Sequence[Curve], label: str = "") -> Any:
    """Add a sheet with a column for each curve, in millimetres, degrees and seconds. Headings are always text."""
    if len(curves[0].values) > _MOST_ROWS or len(curves) > _MOST_COLUMNS:
        raise InputError(
            tr("A spreadsheet holds {most} frames at most. Ask for fewer, or export CSV.", most=_MOST_ROWS)
        )
    sheet = document.addObject("Spreadsheet::Sheet", "Plot")
    sheet.Label = label or tr("Plotted values")
    for number, curve in enumerate(curves):
        column = "".join(chr(ord("A") + digit) for digit in (number // 26 - 1, number % 26) if digit >= 0)
        sheet.set(f"{column}1", "'" + heading(curve))
        sheet.setStyle(f"{column}1", "bold")
        sheet.setColumnWidth(column, max(100, 8 * len(heading(curve))))
        for row, value in enumerate(shown_values(curve).tolist(), start=2):
            if math.isfinite(value):
                sheet.set(f"{column}{row}", f"{value:.12g}")
    results_group(document).addObject(sheet)
    sheet.recompute()
    return sheet
