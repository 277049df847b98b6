"""Dyads: a moving pivot of the part that keeps its distance from a fixed pivot through all the poses."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from .four_bar import Complex
from .poses import SAME, Poses

LINK, SLIDER, INVERTED_SLIDER = "link", "slider", "inverted-slider"
COORDINATES = ("fixed_x", "fixed_y", "moving_x", "moving_y")
FAR = 1e5
"""A pivot this many spreads away stands for one at infinity."""

Given = Mapping[str, float]
"""Values for some of the `COORDINATES`."""


@dataclass(frozen=True, eq=False)
class Dyad:
    """A dyad in the first pose, or an array of them.

    A slider is the limit of a link: its `moving` pivot runs on a fixed line, and `fixed` lies `FAR` along that line's
    normal. In an inverted slider a line of the part passes through `fixed`, and `moving` lies far along its normal.
    """

    fixed: Complex
    moving: Complex
    kind: Any = LINK

    def __post_init__(self) -> None:
        fields = {"fixed": self.fixed + 0j, "moving": self.moving + 0j, "kind": self.kind}
        for name, array in zip(fields, np.broadcast_arrays(*fields.values()), strict=True):
            self.__dict__[name] = np.asarray(array)[()]

    def __len__(self) -> int:
        return len(self.fixed)

    def __getitem__(self, index: Any) -> Dyad:
        return Dyad(self.fixed[index], self.moving[index], self.kind[index])

    @property
    def length(self) -> np.ndarray:
        return np.abs(self.moving - self.fixed)

    @property
    def pin(self) -> Complex:
        """A slider's one hinge."""
        return np.asarray(np.where(self.kind == INVERTED_SLIDER, self.fixed, self.moving))[()]

    @property
    def direction(self) -> Complex:
        """The unit direction of a slider's line."""
        return 1j * (self.fixed - self.moving) / self.length

    @property
    def inverse(self) -> Dyad:
        """The same dyad for the inverse poses."""
        kind = np.select([self.kind == SLIDER, self.kind == INVERTED_SLIDER], [INVERTED_SLIDER, SLIDER], LINK)
        return Dyad(self.moving, self.fixed, kind)

    def misfits(self, poses: Poses) -> np.ndarray:
        """Return by how much (..., n) the dyad would have to stretch, from the first pose, to reach each pose."""
        fixed, moving, length, kind = (
            np.asarray(part)[..., None] for part in (self.fixed, self.moving, self.length, self.kind)
        )
        images = poses.carry(self.moving)
        with np.errstate(divide="ignore", invalid="ignore"):
            normal = np.conj(moving - fixed) / length
            off_fixed_line = ((images - moving) * normal).real
            off_part_line = ((fixed - poses.inverse.carry(self.fixed)) * normal).real
        stretch = np.abs(images - fixed) - length
        return np.select([kind == SLIDER, kind == INVERTED_SLIDER], [off_fixed_line, off_part_line], stretch)

    def error(self, poses: Poses) -> np.ndarray:
        """Return the largest misfit (...), in millimetres."""
        return np.abs(self.misfits(poses)).max(axis=-1)

    def is_exact(self, poses: Poses) -> np.ndarray:
        return self.error(poses) < SAME * poses.spread


def joined(groups: Iterable[Dyad]) -> Dyad:
    """Return single dyads and rows of them as one row."""
    groups = [Dyad(np.zeros(0), np.zeros(0)), *groups]
    return Dyad(*(np.hstack([getattr(group, key) for group in groups]) for key in ("fixed", "moving", "kind")))


def slider(poses: Poses, pin: Complex, normal: Complex) -> Dyad:
    """Return the slider whose `pin` runs on the fixed line with the given `normal`."""
    return Dyad(pin + FAR * poses.spread * normal / np.abs(normal), pin, SLIDER)


def dyad_from_moving(poses: Poses, moving: complex, near: complex | None = None) -> Dyad:
    """Return the dyad with this moving pivot: its fixed pivot is the centre of the circle through the pivot's places.

    Places on a line give a slider, and more than three a least-squares circle. Where the centre is free to move, as
    with two poses, it goes as close as it can to `near`, by default a point at 60° to the first and the last place.
    """
    chords = (poses.carry(moving) - moving) / poses.spread
    moves = np.abs(chords).max() > SAME
    guess = chords[-1] * np.exp(1j * np.pi / 3) if moves else 1
    start = guess if near is None else (near - moving) / poses.spread
    rows = np.stack([chords.real, chords.imag], axis=-1)
    wanted = np.abs(chords) ** 2 / 2 - (chords * np.conj(start)).real
    step = np.linalg.pinv(rows, rcond=0.1 * SAME) @ wanted * moves
    link = Dyad(moving + poses.spread * (start + complex(*step)), moving)
    straight = slider(poses, moving, 1j * chords[np.abs(chords).argmax()] or 1)
    return straight if not link.is_exact(poses) and straight.is_exact(poses) else link


def dyad_from_fixed(poses: Poses, fixed: complex, near: complex | None = None) -> Dyad:
    """Return the dyad with this fixed pivot, by inversion: as the part sees it, the pivots change roles."""
    return dyad_from_moving(poses.inverse, fixed, near).inverse


def best_slider(poses: Poses, angle: float | None = None) -> Dyad:
    """Return a row with the slider that fits the poses best, its line at `angle` if one is given.

    Four poses have one exact slider, and three have one for each angle. The row is empty if the pin is at infinity.
    """
    # With the normal n and w = pin conj(n), the misfits Re(shift conj(n)) + Re((turn - 1) w) are linear in both.
    by_normal = np.stack([poses.shifts.real, poses.shifts.imag], axis=-1)
    by_pin = np.stack([poses.turns.real - 1, -poses.turns.imag], axis=-1)
    pin_from_normal = -np.linalg.pinv(by_pin, rcond=SAME) @ by_normal * (not poses.is_translation)
    if angle is None:
        normal = np.linalg.svd(by_normal + by_pin @ pin_from_normal)[2][-1]
    else:
        normal = np.array([-np.sin(angle), np.cos(angle)])
    pin = complex(*pin_from_normal @ normal) * complex(*normal)
    return joined([slider(poses, poses.unscaled(pin), complex(*normal))] if abs(pin) < FAR / 100 else [])


def best_sliders(poses: Poses) -> Dyad:
    """Return the best slider and the best inverted slider."""
    return joined([best_slider(poses), best_slider(poses.inverse).inverse])


def scaled_given(poses: Poses, given: Given) -> np.ndarray:
    """Return the `COORDINATES` (4,) in the scaled frame; NaN where none is given."""
    origin = poses.origins[0]
    return (np.array([given.get(key, np.nan) for key in COORDINATES]) - [origin.real, origin.imag] * 2) / poses.spread
