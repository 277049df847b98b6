"""Numbers as people type them: with either decimal mark, with grouped digits and with units."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

LARGEST_NUMBER = 1e12

_TURN = 360.0
UNITS: dict[str, dict[str, float]] = {
    kind: {name: size for names, size in sizes.items() for name in names.split()}
    for kind, sizes in {
        "length": {
            "mm millimetre millimetres millimeter millimeters": 1.0,
            "µm μm um": 1e-3,
            "cm": 10.0,
            "m metre metres meter meters": 1e3,
            'in inch inches " ″': 25.4,
            "ft foot feet": 304.8,
        },
        "angle": {
            "° º deg degree degrees grados": 1.0,
            "rad radian radians": _TURN / math.tau,
            "rev turn turns": _TURN,
        },
        "time": {"s sec second seconds": 1.0, "ms": 1e-3, "min": 60.0},
        "number": {},
    }.items()
}
"""The size of each unit in millimetres, degrees or seconds, by the kind of quantity."""

# Patterns are compiled on first use, as most files need none.
_NUMBER = r"([+-]?)\s*((?:\d|[.,]\d)(?:[\d.,]|[\s'’](?=\d{3}))*+)([eE][+-]?\d+)?\s*([^\d+-]*)"
_SHARE_OF_PI = r"(?i)([+-]?)\s*(\d{1,9})?\s*\*?\s*(?:pi|π)(?:\s*/\s*([1-9]\d{0,8}))?"
_GROUPED = r"[1-9]\d{0,2}([.,\s'’])\d{3}(?:\1\d{3})*"


class Spelt(NamedTuple):
    """A number as it was typed, in parts."""

    sign: str
    digits: str
    exponent: str
    unit: str

    def value(self, mark: str) -> float | None:
        """Return the number, if its digits make sense with the decimal `mark`."""
        whole, _, fraction = self.digits.partition(mark)
        if re.fullmatch(_GROUPED, whole) and not self.exponent:
            whole = re.sub(r"\D", "", whole)
        return float(f"{self.sign}{whole}.{fraction}{self.exponent}") if (whole + fraction).isdecimal() else None


def spelt_number(text: str) -> Spelt | None:
    """Return the parts of the number in `text`, or None if it holds anything else."""
    text = text.strip().lstrip("'").replace("−", "-").replace("–", "-")
    if found := re.fullmatch(_NUMBER, text):
        return Spelt(*found.groups(""))
    return None


def degrees_in_share_of_pi(text: str) -> float | None:
    """Return the angle that `text` gives as in `-3*pi/2`, or None."""
    found = re.fullmatch(_SHARE_OF_PI, text.strip().replace("−", "-"))
    return float(found[1] + (found[2] or "1")) * _TURN / 2 / float(found[3] or 1) if found else None


def decimal_mark(numbers: Sequence[Spelt], expects_comma: bool) -> str | None:
    """Return the decimal mark that `numbers` share, or None where they leave it in doubt, as `1,500` alone does."""
    with_comma = [number for number in numbers if "," in number.digits]
    with_point = [number for number in numbers if "." in number.digits]
    if not with_comma:
        return "."
    by_commas, by_points = _proven_marks(with_comma), _proven_marks(with_point)
    marks = (by_commas or ({","} if expects_comma else set())) | by_points
    # Points that group digits are believed only where some number has both signs.
    is_doubtful = len(marks) != 1 or (marks == {","} and with_point and not by_points)
    return None if is_doubtful else marks.pop()


def _proven_marks(numbers: Sequence[Spelt]) -> set[str]:
    possible = ([mark for mark in ".," if number.value(mark) is not None] for number in numbers)
    return {marks[0] for marks in possible if len(marks) == 1}


def is_usable(number: float) -> bool:
    """Say whether a number is finite, and small enough to calculate with."""
    return abs(number) <= LARGEST_NUMBER
