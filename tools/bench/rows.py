"""Rows of the benchmark's table, and the clock that fills them. All times are CPU seconds."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import NamedTuple


class Row(NamedTuple):
    work: str
    measured: str
    target: str = ""
    is_met: bool = True


def cpu_seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """Return the least CPU time that `work` takes."""
    times = []
    for _ in range(repeats):
        started = time.process_time()
        work()
        times.append(time.process_time() - started)
    return min(times)


def shown(seconds: float) -> str:
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{1000 * seconds:.3g} ms"


def faster(work: str, ours: float, theirs: float, times: float) -> Row:
    """Return the row of a race that we are to win by a factor of `times`."""
    ratio = theirs / ours
    return Row(work, f"{shown(ours)} against {shown(theirs)}: {ratio:.3g} × as fast", f"{times:g} ×", ratio >= times)


def within(work: str, seconds: float, limit: float) -> Row:
    """Return the row of work that is to take less than `limit`."""
    return Row(work, shown(seconds), f"under {shown(limit)}", seconds < limit)
