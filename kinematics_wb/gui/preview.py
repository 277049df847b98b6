"""A mechanism that is not in the document yet, moving as a skeleton in the 3D view."""

from __future__ import annotations

import time
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from PySide import QtCore

from ..analysis.drives import Drive
from ..analysis.motion import move
from ..geometry.transforms import move_point
from ..model.mechanism import Mechanism
from ..reporting.design_drawing import skeleton
from ..reporting.drawing import Drawing, Polyline, Role
from ..reporting.moments import is_cycle
from .layer import Layer

_FRAMES, _SECONDS, _TICK_MILLISECONDS = 91, 2.5, 33
_MOST_EDGES = 200


class Preview:
    """Plays on a `layer`, round and round or to and fro, until it is stopped. `frame` is the one shown."""

    def __init__(self, layer: Layer) -> None:
        self.layer, self.frame = layer, 0
        self._timer = QtCore.QTimer(interval=_TICK_MILLISECONDS)
        self._timer.timeout.connect(self._tick)

    @property
    def is_playing(self) -> bool:
        return self._timer.isActive()

    def play(
        self,
        mechanism: Mechanism,
        drives: Sequence[Drive] = (),
        still: Drawing | None = None,
        outlines: Mapping[str, np.ndarray] | None = None,
    ) -> None:
        """Show the motion that `drives` make in front of a `still` drawing. Bodies may carry `outlines` (N, 3)."""
        self.stop()
        self.motion = move(mechanism, drives, frames=_FRAMES)
        self._still, self._outlines, self._is_cycle = still or Drawing(), outlines or {}, is_cycle(self.motion)
        self._started = time.monotonic()
        self._timer.start()
        self._tick()

    def stop(self) -> None:
        self._timer.stop()

    def _tick(self) -> None:
        phase = (time.monotonic() - self._started) / _SECONDS
        share = phase % 1 if self._is_cycle else (1 - np.cos(np.pi * phase)) / 2
        self.frame = round(share * (len(self.motion.time) - 1))
        mechanism, displacements = self.motion.mechanism, self.motion.displacements[self.frame]
        outlines = (
            Polyline(move_point(displacements[mechanism.body_index(body)], points), width=1.5, role=Role.TRACE)
            for body, points in self._outlines.items()
        )
        self.layer.show(self._still + skeleton(mechanism, displacements) + Drawing(*outlines))


def outline_of(shape: Any) -> np.ndarray:
    """Return points (N, 3) along the longest edges of `shape`, with a row of NaN after each edge."""
    edges = sorted((edge for edge in shape.Edges if edge.Length > 1e-6), key=lambda edge: -edge.Length)[:_MOST_EDGES]
    points = (point for edge in edges for point in [*edge.discretize(Deflection=edge.Length / 500), [np.nan] * 3])
    return np.reshape([tuple(point) for point in points], (-1, 3))
