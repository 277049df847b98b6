"""Whether one turning input takes a four-link loop through its poses, and how well it transmits force on the way.

Planar and spherical four-bars and the slider-crank share all of this. In each, the transmission angle μ follows
the input angle ψ as cos μ = k + h cos ψ, and the loop closes on either of two sides.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

DEFECTS = ("none", "circuit", "branch", "order")
_DEAD_POINT = 1e-6


@dataclass(frozen=True)
class Travel:
    """The input's way through n poses. All but `defect` are NaN where there is a defect.

    `angles` (..., n) is ψ at each pose, unwrapped along the way. `transmission_index` is ∫ cos²μ |dψ| from the first
    pose to the last (Alarcón 1994), and `transmission_angle` the least acute μ on the way.
    """

    defect: np.ndarray
    angles: np.ndarray
    transmission_index: np.ndarray
    transmission_angle: np.ndarray


def judge_travel(angles: np.ndarray, sides: np.ndarray, spare: np.ndarray, k: np.ndarray, h: np.ndarray) -> Travel:
    """Judge a loop from its input `angles` and its `sides`, the sine of μ with its sign, in each pose (..., n).

    `spare` (..., 2) has the sign of the room left at ψ = 0 and at ψ = π: the input passes there unless it is
    negative, and zero is a change point. A pose at a dead point belongs to both sides.
    """
    passes_zero, passes_half = spare[..., 0] >= 0, spare[..., 1] >= 0
    is_crank = passes_zero & passes_half
    sides_differ = _signs_differ(sides)
    apart = np.where(is_crank, sides_differ, ~passes_zero & ~passes_half & _signs_differ(np.sin(angles)))
    apart &= (spare != 0).all(axis=-1)
    swing = np.where(passes_half[..., None], angles % (2 * np.pi), angles)
    way = np.where(is_crank[..., None], _one_turn(angles), swing)
    defect = np.select([apart, sides_differ, _signs_differ(np.diff(way))], list(DEFECTS[1:]), "none")
    way = np.where((defect == "none")[..., None], way, np.nan)
    low, high = way.min(axis=-1), way.max(axis=-1)
    index = _integral(high, k, h) - _integral(low, k, h)
    worst = np.abs(np.asarray(k)[..., None] + np.asarray(h)[..., None] * cosine_range(low, high)).max(axis=-1)
    return Travel(defect, way, index, np.arccos(np.minimum(worst, 1)))


def cosine_range(low: np.ndarray, high: np.ndarray) -> np.ndarray:
    """Return the least and the greatest cosine (..., 2) of the angles from `low` to `high`."""
    ends = np.cos([low, high])
    meets_zero, meets_half = ((at - low) % (2 * np.pi) <= high - low for at in (0, np.pi))
    return np.stack([np.where(meets_half, -1, ends.min(axis=0)), np.where(meets_zero, 1, ends.max(axis=0))], axis=-1)


def _signs_differ(values: np.ndarray) -> np.ndarray:
    return (values.max(axis=-1) > _DEAD_POINT) & (values.min(axis=-1) < -_DEAD_POINT)


def _one_turn(angles: np.ndarray) -> np.ndarray:
    """Unwrap a crank's angles within one turn, the way that meets them in order; the shorter, if both do."""
    first = angles[..., :1]
    forwards, backwards = (angles - first) % (2 * np.pi), (first - angles) % (2 * np.pi)
    forward_travel, backward_travel = (
        np.where(_signs_differ(np.diff(way)), np.inf, way[..., -1]) for way in (forwards, backwards)
    )
    return first + np.where((forward_travel <= backward_travel)[..., None], forwards, -backwards)


def _integral(angle: np.ndarray, k: np.ndarray, h: np.ndarray) -> np.ndarray:
    return (k**2 + h**2 / 2) * angle + 2 * k * h * np.sin(angle) + h**2 / 4 * np.sin(2 * angle)
