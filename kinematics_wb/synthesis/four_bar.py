"""Planar four-bars in closed form, thousands at a time, for searching and judging. Points are complex numbers."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..analysis.grashof import CHANGE_POINT_TOLERANCE, grashof_class
from ..model.joints import Revolute
from ..model.mechanism import Mechanism, Point
from .travel import Travel, judge_travel

Complex = Any
"""A point of the plane as a complex number, or an array of them."""


@dataclass(frozen=True)
class FourBar:
    """The four pivots of a four-bar in one pose, or arrays of them that broadcast to the shape (...).

    The input angle ψ is measured anticlockwise from the ground line, which runs from the input's pivot to the output's.
    """

    input_pivot: Complex
    input_pin: Complex
    output_pin: Complex
    output_pivot: Complex

    @cached_property
    def pivots(self) -> np.ndarray:
        """The pivots (..., 4), from the input's to the output's."""
        return np.stack(np.broadcast_arrays(self.input_pivot, self.input_pin, self.output_pin, self.output_pivot), -1)

    def __getitem__(self, index: Any) -> FourBar:
        return FourBar(*(pivot[index] for pivot in np.moveaxis(self.pivots, -1, 0)))

    @cached_property
    def lengths(self) -> np.ndarray:
        """The lengths (..., 4) of the input, the coupler, the output and the ground."""
        return np.abs(np.roll(self.pivots, -1, axis=-1) - self.pivots)

    @property
    def grashof(self) -> np.ndarray:
        return grashof_class(self.lengths)

    @property
    def input_angle(self) -> np.ndarray:
        return np.angle((self.input_pin - self.input_pivot) * np.conj(self.output_pivot - self.input_pivot))

    @property
    def output_angle(self) -> np.ndarray:
        return np.angle((self.output_pin - self.output_pivot) * np.conj(self.output_pivot - self.input_pivot))

    @property
    def side(self) -> np.ndarray:
        """The sine of the turn from the coupler to the output link: its sign tells the two ways to close the loop."""
        return np.sin(np.angle((self.output_pivot - self.output_pin) * np.conj(self.output_pin - self.input_pin)))

    @property
    def spare(self) -> np.ndarray:
        """The length (..., 2) by which the loop clears ψ = 0 and ψ = π; exactly 0 at a change point."""
        a, b, c, d = np.moveaxis(self.lengths, -1, 0)
        spare = np.stack([np.abs(a - d) - np.abs(b - c), b + c - a - d], axis=-1)
        return np.where(np.abs(spare) <= CHANGE_POINT_TOLERANCE * self.lengths.max(axis=-1, keepdims=True), 0, spare)

    @property
    def is_crank(self) -> np.ndarray:
        """Whether the input can turn fully."""
        return self.spare.min(axis=-1) >= 0

    @property
    def transmission(self) -> tuple[np.ndarray, np.ndarray]:
        """The k and h of cos μ = k + h cos ψ, where μ is the angle between the coupler and the output link."""
        a, b, c, d = np.moveaxis(self.lengths, -1, 0)
        return (b**2 + c**2 - a**2 - d**2) / (2 * b * c), a * d / (b * c)

    @property
    def swing(self) -> tuple[np.ndarray, np.ndarray]:
        """The least and the greatest ψ that the input reaches from this pose; a crank gets one turn from it."""
        k, h = self.transmission
        near, far = (np.arccos(np.clip((limit - k) / h, -1, 1)) for limit in (1, -1))
        zero, half = np.moveaxis(self.spare >= 0, -1, 0)
        angle = self.input_angle
        low, high = np.where(zero, -far, near), np.where(half, 2 * np.pi - near, far)
        low, high = np.where(angle < 0, -high, low), np.where(angle < 0, -low, high)
        return np.where(zero & half, angle, low), np.where(zero & half, angle + 2 * np.pi, high)

    def at(self, angle: ArrayLike, side: ArrayLike | None = None) -> FourBar:
        """Return the linkage with its input at `angle`, closed on this pose's side or on `side`; NaN if it cannot be.

        `angle` broadcasts against the batch: use `bars[..., None].at(angles)` to move each through many angles.
        """
        a, b, c, _ = np.moveaxis(self.lengths, -1, 0)
        ground_line = np.angle(self.output_pivot - self.input_pivot)
        input_pin = self.input_pivot + a * np.exp(1j * (np.asarray(angle) + ground_line))
        output_pin = apex(input_pin, self.output_pivot, b, c, self.side if side is None else side)
        return FourBar(self.input_pivot, input_pin, output_pin, self.output_pivot)

    def carry(self, point: Complex, moved: FourBar) -> Complex:
        """Return where `point`, fixed to the coupler in this pose, is in the `moved` one."""
        turn = (moved.output_pin - moved.input_pin) / (self.output_pin - self.input_pin)
        return moved.input_pin + turn * (point - self.input_pin)

    def travel(self) -> Travel:
        """Judge the way through the poses along the batch's last axis, which must all be of one linkage."""
        first = self[..., 0]
        with np.errstate(divide="ignore", invalid="ignore"):
            return judge_travel(self.input_angle, self.side, first.spare, *first.transmission)

    def mechanism(self, tracer: complex | None = None, name: str = "four-bar") -> Mechanism:
        """Return one four-bar in the XY plane. Its joints `input` and `output` read angles from the ground line."""
        hinges: tuple[tuple[str, tuple[str, str], Any], ...] = (
            ("input", ("ground", "input link"), self.input_angle),
            ("input pin", ("input link", "coupler"), 0.0),
            ("output pin", ("coupler", "output link"), 0.0),
            ("output", ("ground", "output link"), self.output_angle),
        )
        joints = tuple(
            Revolute(
                name=joint, bodies=bodies, point=(pivot.real, pivot.imag, 0), axis=(0, 0, 1), values=(float(value),)
            )
            for (joint, bodies, value), pivot in zip(hinges, self.pivots, strict=True)
        )
        points = () if tracer is None else (Point("tracer", "coupler", (tracer.real, tracer.imag, 0)),)
        return Mechanism(name=name, ground="ground", joints=joints, points=points)


def apex(start: Complex, end: Complex, from_start: ArrayLike, from_end: ArrayLike, side: ArrayLike) -> Complex:
    """Return the point at the given distances from `start` and `end`, or NaN if there is none.

    The way from `start` through it to `end` turns left there unless `side` is negative.
    """
    span = np.abs(end - start)
    with np.errstate(divide="ignore", invalid="ignore"):
        along = (np.square(from_start) - np.square(from_end) + span**2) / (2 * span)
        square = np.square(from_start) - along**2
        across = np.sqrt(np.where(square > -1e-12 * np.square(from_start), np.maximum(square, 0), np.nan))
        return start + (along - 1j * np.where(np.asarray(side) < 0, -across, across)) * (end - start) / span
