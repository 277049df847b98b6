"""What a check finds, in words and with the parts and joints that it concerns."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...messages import Problem, tr

NOTE, WARNING, PROBLEM = "note", "warning", "problem"


class Finding(NamedTuple):
    """One fact of some `kind`. Its `level` is `note` if it is normal, `warning` if it may be meant, or `problem`.

    A misalignment also has its `length`, in millimetres, and its `angle`, in radians.
    """

    kind: str
    level: str
    message: str
    bodies: tuple[str, ...] = ()
    joints: tuple[str, ...] = ()
    length: float | None = None
    angle: float | None = None

    def as_problem(self) -> Problem:
        return Problem((*self.joints, *self.bodies, self.kind)[0], self.message)


def listed(names: Iterable[str], most: int = 8) -> str:
    """Return `names` as `A, B and C`; of a list that is much longer, only the first `most`."""
    *first, last = names = list(names)
    if len(names) > most + 1:
        return tr("{names} and {count} more", names=", ".join(names[:most]), count=len(names) - most)
    return tr("{names} and {last}", names=", ".join(first), last=last) if first else last


def millimetres(length: float) -> str:
    """Return a small `length` to three digits."""
    return f"{float(f'{round(length, 6):.3g}'):g} mm"


def degrees(angle: float) -> str:
    """Return a small `angle`, given in radians, to three digits."""
    return f"{round(math.degrees(angle), 6):.3g}°"
