"""The offset slider-crank in closed form. Points are complex numbers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..model.joints import Prismatic, Revolute
from ..model.mechanism import Mechanism


@dataclass(frozen=True)
class SliderCrank:
    """A `crank` about the origin at `input_angle` from the X axis, and a `rod` to a slider on the line y = `offset`.

    The slider lies to the right of the crank's pin if `side` is 1, and to the left if it is -1. All may be arrays.
    """

    crank: Any
    rod: Any
    offset: Any
    side: Any
    input_angle: Any

    def at(self, angle: Any) -> SliderCrank:
        return SliderCrank(self.crank, self.rod, self.offset, self.side, angle)

    @property
    def position(self) -> np.ndarray:
        """The slider's x. Where the rod does not reach the line, it is that of the crank's pin."""
        rise = self.offset - self.crank * np.sin(self.input_angle)
        return self.crank * np.cos(self.input_angle) + self.side * np.sqrt(np.maximum(self.rod**2 - rise**2, 0))

    @property
    def pivots(self) -> np.ndarray:
        """The crank's pivot, its pin and the slider's pin (..., 3)."""
        pins = self.crank * np.exp(1j * self.input_angle), self.position + 1j * self.offset
        return np.stack(np.broadcast_arrays(0j, *pins), axis=-1)

    @property
    def is_crank(self) -> np.ndarray:
        return self.crank + np.abs(self.offset) <= self.rod

    @property
    def transmission(self) -> tuple[Any, Any]:
        """The k and h of cos μ = k + h sin ψ, where μ is the angle between the rod and the normal of the slide."""
        return self.offset / self.rod, -self.crank / self.rod

    def mechanism(self, name: str = "slider-crank") -> Mechanism:
        """Return one slider-crank. Its joint `input` reads the crank's angle, and `output` the slider's x."""
        pivot, pin, wrist = ((point.real, point.imag, 0) for point in self.pivots)
        z = (0, 0, 1)
        joints = (
            Revolute(name="input", bodies=("ground", "input link"), point=pivot, axis=z, values=(self.input_angle,)),
            Revolute(name="input pin", bodies=("input link", "coupler"), point=pin, axis=z),
            Revolute(name="output pin", bodies=("coupler", "slider"), point=wrist, axis=z),
            Prismatic(name="output", bodies=("ground", "slider"), point=wrist, axis=(1, 0, 0), values=(wrist[0],)),
        )
        return Mechanism(name=name, ground="ground", joints=joints)
