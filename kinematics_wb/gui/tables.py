"""Small tables of text that cannot be edited."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from PySide import QtCore, QtWidgets

_MOST_ROWS = 8


def plain_table(tip: str) -> Any:
    table = QtWidgets.QTableWidget()
    table.setToolTip(tip)
    table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
    table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
    table.setSelectionMode(QtWidgets.QAbstractItemView.SingleSelection)
    table.verticalHeader().hide()
    table.verticalHeader().setMinimumSectionSize(1)
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 4)
    table.horizontalHeader().setMinimumSectionSize(table.fontMetrics().horizontalAdvance("-000.0°") + 8)
    table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
    table.horizontalHeader().setTextElideMode(QtCore.Qt.ElideMiddle)
    return table


def fill_table(table: Any, header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Show `rows` below `header`, in a table that is just high enough, and hidden while it is empty."""
    table.setColumnCount(len(header))
    table.setRowCount(len(rows))
    table.setHorizontalHeaderLabels(list(header))
    for index, cells in enumerate(rows):
        for column, text in enumerate(cells):
            item = QtWidgets.QTableWidgetItem(text)
            item.setTextAlignment(QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
            table.setItem(index, column, item)
    bars = table.horizontalHeader().sizeHint().height() + table.horizontalScrollBar().sizeHint().height() * (
        len(header) > 6
    )
    table.setFixedHeight(bars + min(len(rows), _MOST_ROWS) * table.verticalHeader().defaultSectionSize() + 6)
    table.setVisible(bool(rows))
