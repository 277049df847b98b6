"""The centre-point and circle-point curves of four poses, whole and in order.

A dyad's link in the four poses is a sum of 1, the turn and the shift, so the weights that cancel those three also
cancel the link's four directions. The weights are thus the sides of a quadrilateral, the compatibility linkage,
and each of its shapes is one dyad. Moving it through its circuits traces both curves, through infinity and back.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.subspaces import times
from .dyads import FAR, Dyad, joined
from .four_bar import apex
from .poses import SAME, Poses

_SAMPLES = 360
_Circuit = Callable[[np.ndarray], np.ndarray]
"""From a phase in [0, 2π] to the directions (..., 4) of the quadrilateral's sides."""


@dataclass(frozen=True, eq=False)
class BurmesterCurves:
    """The dyads of four different poses that are neither a translation nor turns about one pole."""

    poses: Poses

    @cached_property
    def branches(self) -> list[Dyad]:
        """Closed rows of exact dyads, evenly spaced along the two curves; NaN where a pivot is at infinity."""
        return [self._dyads(circuit, phases) for circuit, phases in zip(self._circuits, self._phases, strict=True)]

    def sample(self, count: int, keep: Callable[[Dyad], np.ndarray]) -> Dyad:
        """Return up to `count` dyads in order along the curves, from the stretches that pass the test `keep`."""
        fine = np.linspace(0, _SAMPLES - 1, 4 * _SAMPLES, endpoint=False)
        dyads = joined(
            self._dyads(circuit, np.interp(fine, np.arange(_SAMPLES), phases))
            for circuit, phases in zip(self._circuits, self._phases, strict=True)
        )
        dyads = dyads[np.isfinite(dyads.length)]
        dyads = dyads[keep(dyads)]
        return dyads[np.linspace(0, len(dyads), min(count, len(dyads)), endpoint=False).astype(int)]

    def nearest(self, end: str, point: complex) -> Dyad:
        """Return the dyad whose pivot `end`, "fixed" or "moving", is nearest to `point`."""

        def distances(dyads: Dyad) -> np.ndarray:
            return np.nan_to_num(np.abs(getattr(dyads, end) - point), nan=np.inf)

        found = []
        for circuit, phases, dyads in zip(self._circuits, self._phases, self.branches, strict=True):
            for _ in range(3):
                best = distances(dyads).argmin()
                reach = np.diff(phases)[[best - 1, best % (len(phases) - 1)]].max()
                phases = phases[best] + np.linspace(-reach, reach, 41)
                dyads = self._dyads(circuit, phases)
            found.append(dyads)
        dyads = joined(found)
        return dyads[distances(dyads).argmin()]

    @cached_property
    def _basis(self) -> np.ndarray:
        return np.column_stack([-np.ones(4), self.poses.turns, self.poses.shifts])

    @cached_property
    def _circuits(self) -> list[_Circuit]:
        weights = np.linalg.svd(self._basis.T)[2][-1].conj()
        order = np.abs(weights).argsort()
        unturned = np.exp(-1j * np.angle(weights))
        return [
            lambda phase, shape=shape: shape(phase)[..., order.argsort()] * unturned  # type: ignore[misc]
            for shape in _circuits(*np.abs(weights[order]))
        ]

    def _homogeneous(self, circuit: _Circuit, phases: np.ndarray) -> np.ndarray:
        """Return (w f, w m, w) (..., 3) in the scaled frame."""
        return times(np.linalg.pinv(self._basis), circuit(phases))

    def _dyads(self, circuit: _Circuit, phases: np.ndarray) -> Dyad:
        roots = self._homogeneous(circuit, phases)
        is_near = np.abs(roots).max(axis=-1) < FAR * np.abs(roots[:, 2])
        with np.errstate(invalid="ignore"):
            return Dyad(*self.poses.unscaled(roots[:, :2].T / np.where(is_near, roots[:, 2], np.nan)))

    @cached_property
    def _phases(self) -> list[np.ndarray]:
        """Phases that space each circuit's pivots evenly on the Riemann sphere, and so finely near the poses."""
        return [self._even_phases(circuit) for circuit in self._circuits]

    def _even_phases(self, circuit: _Circuit) -> np.ndarray:
        phases = np.linspace(0, 2 * np.pi, _SAMPLES)
        for _ in range(6):
            roots = self._homogeneous(circuit, phases)
            pivots, weight = roots[:, :2] / 2, roots[:, 2:]
            norms = np.hypot(np.abs(pivots), np.abs(weight)) + 1e-12
            chords = np.abs(pivots[1:] * weight[:-1] - pivots[:-1] * weight[1:]) / (norms[1:] * norms[:-1])
            way = np.cumsum([0, *np.nan_to_num(chords).sum(axis=1)]) + 0.02 * phases
            phases = np.interp(np.linspace(0, way[-1], _SAMPLES), way, phases)
        return phases


def _circuits(a: float, b: float, c: float, d: float) -> list[_Circuit]:
    """Return the circuits of a quadrilateral with sides a ≤ b ≤ c ≤ d, moved by its shortest side."""

    def shape(angle: np.ndarray, side: np.ndarray | int) -> np.ndarray:
        crank = np.exp(1j * angle)
        corner = apex(a * crank, d, b, c, side)
        sides = np.broadcast_arrays(crank, corner - a * crank, d - corner, -1)
        return np.exp(1j * np.angle(np.stack(sides, axis=-1)))

    if d - a < 1e-3 * SAME:  # A rhombus moves as a parallelogram, or folded about either diagonal.
        powers = np.array([[1, 0, 1, 0], [1, 1, 0, 0], [0, 1, 1, 0]])
        signs = np.array([[1, 1, -1, -1], [1, -1, 1, -1], [1, 1, -1, -1]])
        return [
            lambda phase, power=power, sign=sign: sign * np.exp(1j * phase[..., None] * power)  # type: ignore[misc]
            for power, sign in zip(powers, signs, strict=True)
        ]
    if a + d <= b + c + 1e-12:
        return [lambda phase: shape(phase, 1), lambda phase: shape(phase, -1)]
    reach = np.arccos(np.clip((a**2 + d**2 - (b + c) ** 2) / (2 * a * d), -1, 1))
    return [lambda phase: shape(reach * np.sin(phase), np.cos(phase))]
