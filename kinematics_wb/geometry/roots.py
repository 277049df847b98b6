"""The root of a function of one number. Importing scipy's would take longer than solving a whole motion."""

from __future__ import annotations

from collections.abc import Callable


def root(function: Callable[[float], float], low: float, high: float, tolerance: float = 1e-13) -> float:
    """Return where `function` changes sign between `low` and `high`; if it does not, the end nearer to zero.

    This is false position in its Illinois form, with a bisection whenever that is slow.
    """
    at_low, at_high = function(low), function(high)
    if not at_low * at_high < 0:
        return low if abs(at_low) < abs(at_high) else high
    for step in range(1, 200):
        guess = (low * at_high - high * at_low) / (at_high - at_low) if step % 8 else (low + high) / 2
        value, last = function(guess), high
        if value * at_high < 0:
            low, at_low = high, at_high
        else:
            at_low /= 2
        high, at_high = guess, value
        if value == 0 or abs(high - low) < tolerance or (abs(high - last) < tolerance and abs(value) < tolerance):
            break
    return float(high)
