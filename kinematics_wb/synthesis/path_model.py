"""How far a coupler point misses a path, as a model for `descend`.

The unknowns are the input's pivot (2), the ground's angle, the lengths of input, coupler, output and ground, the
tracer along and across the coupler, and the input's angles: one for each point, or only the first if they are timed.
Lengths count in sizes of the path, from its middle. The kinds are the side of the loop and the sense of turning.
"""

from __future__ import annotations

import numpy as np

from ..messages import InputError, tr
from .generators import Generator, closed_loop, four_bar_at, tightness
from .path_task import PathTask
from .travel import cosine_range

SHAPE = 9
"""The number of unknowns before the input's angles."""
LONGEST = 50.0
_SHORTEST = 1e-3
_ORDER_MARGIN = 2e-7


class PathModel:
    """The model of a task's points, or of those with the indices `chosen`. `longest` stands in for missing bounds."""

    def __init__(self, task: PathTask, chosen: np.ndarray | slice = slice(None), longest: float = LONGEST) -> None:
        self.task, self.middle, self.size = task, task.points.mean(), task.size
        self.points = (task.points[chosen] - self.middle) / self.size
        self.timing = None if task.inputs is None else (task.inputs - task.inputs[0])[chosen]
        self.count = SHAPE + (len(self.points) if self.timing is None else 1)
        self.low, self.high = self._bounds(longest)

    def angles(self, unknowns: np.ndarray, kinds: np.ndarray) -> np.ndarray:
        """Return the input's angle (..., n) at each point."""
        return unknowns[..., SHAPE:] + (0 if self.timing is None else kinds[..., 1:] * self.timing)

    def values(self, unknowns: np.ndarray, kinds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x, y, ground, a, b, c, d, along, across = unknowns.T[:SHAPE, :, None]
        angles = self.angles(unknowns, kinds)
        pin, coupler, _ = closed_loop(a, b, c, d, angles, kinds[:, :1])
        misses = x + 1j * y + np.exp(1j * ground) * (pin + (along + 1j * across) * coupler) - self.points
        constraints = [self._tightness(unknowns[:, 3:7], angles[:, [0, -1]])]
        if self.timing is None:
            steps = kinds[:, 1:] * np.diff(angles)
            constraints += [_ORDER_MARGIN - steps, steps.sum(axis=1, keepdims=True) - 2 * np.pi + _ORDER_MARGIN]
        return np.hstack([misses.real, misses.imag]), np.hstack(constraints)

    def slopes(self, unknowns: np.ndarray, kinds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        _, _, ground, a, b, c, d, along, across = unknowns.T[:SHAPE, :, None]
        angles = self.angles(unknowns, kinds)
        pin, coupler, output = closed_loop(a, b, c, d, angles, kinds[:, :1])
        arm, turn = (along + 1j * across) * coupler, np.exp(1j * ground)
        # Whatever shortens the output link turns the coupler so as to make up for it.
        swing = -1j * arm / (b * (1j * coupler * output.conj()).real)
        by_pin = [way + swing * (way * output.conj()).real for way in (pin / a, 1j * pin)]
        columns = [1 / turn, 1j / turn, 1j * (pin + arm), by_pin[0], swing * (coupler * output.conj()).real]
        columns += [-swing, -swing * output.real, coupler, 1j * coupler]
        by_angle = by_pin[1][..., None] * (np.eye(len(self.points)) if self.timing is None else 1)
        jacobian = turn[..., None] * np.concatenate(
            [np.stack(np.broadcast_arrays(*columns), axis=-1), by_angle], axis=-1
        )
        return np.hstack([jacobian.real, jacobian.imag]), self._normals(unknowns, kinds, angles)

    def generator(self, unknowns: np.ndarray, kind: np.ndarray) -> Generator:
        """Return the linkage of one row of unknowns, at its true size."""
        angles = self.angles(unknowns, kind)
        angles = angles - 2 * np.pi * np.round(angles[0] / (2 * np.pi))
        pivot = self.middle + self.size * complex(*unknowns[:2])
        bar = four_bar_at(self.size * unknowns[3:7], angles[0], kind[0], pivot, unknowns[2])
        tracer = bar.input_pin + (bar.output_pin - bar.input_pin) * complex(*unknowns[7:SHAPE]) / unknowns[4]
        misses = np.abs(bar.carry(tracer, bar.at(angles)) - self.task.points)
        return Generator(bar, angles, misses, complex(tracer), int(kind[1]), keeps_turning=self.task.crank)

    def _tightness(self, lengths: np.ndarray, ends: np.ndarray) -> np.ndarray:
        cosines = np.array([-1, 1]) if self.task.crank else cosine_range(ends.min(axis=-1), ends.max(axis=-1))
        a, b, c, d = np.moveaxis(lengths, -1, 0)
        return tightness(a, b, c, d, cosines, self.task.transmission_angle)

    def _normals(self, unknowns: np.ndarray, kinds: np.ndarray, angles: np.ndarray) -> np.ndarray:
        count = len(self.points)
        normals = np.zeros((len(unknowns), 2 + count * (self.timing is None), self.count))
        shifts = 1e-7 * np.stack([np.eye(6), -np.eye(6)])
        shifted = np.hstack([unknowns[:, 3:7], angles[:, [0, -1]]])[:, None, None] + shifts
        slopes = -np.diff(self._tightness(shifted[..., :4], shifted[..., 4:]), axis=1)[:, 0].swapaxes(1, 2) / 2e-7
        normals[:, :2, 3:7] = slopes[..., :4]
        normals[:, :2, SHAPE] += slopes[..., 4]
        normals[:, :2, -1] += slopes[..., 5]
        if self.timing is None:
            normals[:, 2:, SHAPE:] = kinds[:, 1:, None] * (np.eye(count) - np.roll(np.eye(count), 1, axis=1))
        return normals

    def _bounds(self, longest: float) -> tuple[np.ndarray, np.ndarray]:
        task, size = self.task, self.size
        box = np.tile([-np.inf, np.inf], (self.count, 1))
        box[3:7], box[7:SHAPE] = (_SHORTEST, longest), (-longest, longest)
        if task.pivot:
            box[:2] = (np.array(task.pivot) - [[self.middle.real], [self.middle.imag]]) / size
        if task.link:
            low, high = np.array(task.link) / size
            box[3:7] = max(low, min(_SHORTEST, high / 100)), high
        if task.tracer:
            box[7:SHAPE] = np.array(task.tracer) / size
        fixed: dict[int, float] = {} if task.crank_length is None else {3: task.crank_length / size}
        if task.input_pivot is not None:
            pivot = (task.input_pivot - self.middle) / size
            fixed |= {0: pivot.real, 1: pivot.imag}
            if task.output_pivot is not None:
                line = task.output_pivot - task.input_pivot
                fixed |= {2: float(np.angle(line)), 6: abs(line) / size}
        for index, value in fixed.items():
            is_bounded = task.link if index > 2 else task.pivot
            if is_bounded and not box[index, 0] - 1e-9 <= value <= box[index, 1] + 1e-9:
                raise InputError(tr("A given pivot or length lies outside the bounds. Widen them, or leave it out."))
            box[index] = value
        return box[:, 0], box[:, 1]
