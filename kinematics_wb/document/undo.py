"""Edits of a document as single steps in its Undo menu."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from .undo_repair import repair_undo


@contextmanager
def undo_step(document: Any, title: str) -> Iterator[None]:
    """Make the enclosed edits one entry in the Undo menu, or none if they fail."""
    repair_undo()
    document.openTransaction(title)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()
