"""Four-bars and slider-cranks whose output follows a function of their input (Freudenstein 1955)."""

from __future__ import annotations

from itertools import product

import numpy as np

from ..geometry.subspaces import pseudo_inverse, times
from .descent import Progress, descend, differences, restrained
from .function_task import ZEROS, AnyFunctionTask, FunctionTask
from .generators import LEAST_TRANSMISSION, Generator, closed_loop, different, four_bar_at, tightness
from .path_search import check_search
from .sizing import LockTask, QuickReturnTask, size_for_locks, size_for_quick_return
from .slider_crank import SliderCrank
from .travel import cosine_range

EXACT = 1e-16
"""An error, in squared radians or in squared sizes, that is only rounding."""
_SHORTEST, _LONGEST = 1e-3, 100.0
_RANDOM_STARTS, _KEPT = 3000, 80
_WORST_RIVAL = 100
"""A linkage with more than this many times the best one's error is not worth listing."""


def generate_function(
    task: AnyFunctionTask, *, seed: int = 0, count: int = 5, progress: Progress | None = None
) -> list[Generator]:
    """Return up to `count` different linkages for `task`, best first; none if its demands cannot be met.

    Freudenstein's equation gives the exact solutions, and otherwise starts; the true error of the output is then
    minimised from those and from seeded random ones, on one branch.
    """
    check_search(seed, count)
    if isinstance(task, LockTask):
        return size_for_locks(task)[:count]
    if isinstance(task, QuickReturnTask):
        return different(sorted(size_for_quick_return(task), key=lambda each: -each.transmission_angle), count, None)
    model = FunctionModel(task)
    random = np.random.default_rng(seed)
    lengths = np.exp(random.normal(0, 1, (_RANDOM_STARTS, 3)))
    lengths[:, 2] *= random.uniform(-1, 1, _RANDOM_STARTS) if task.slider else 1
    guesses = np.hstack([lengths, random.uniform(-np.pi, np.pi, (_RANDOM_STARTS, 2))])
    starts = [_best(model, each, kept) for each, kept in ((model.linear_fits(), 2 * _KEPT), (guesses, _KEPT))]
    unknowns, kinds = map(np.concatenate, zip(*starts, strict=True))
    trials = descend(model, unknowns, kinds, 50, progress)
    kept = trials.take(np.argsort(trials.merit)[:_KEPT])
    best = restrained(model, descend(model, kept.unknowns, kept.kinds, 150)).ranked()
    generators = list(map(model.generator, best.unknowns, best.kinds))
    exact = EXACT * (model.size if task.slider else 1) ** 2
    tolerable = max(exact, _WORST_RIVAL * min((generator.error for generator in generators), default=0))
    return different((generator for generator in generators if generator.error <= tolerable), count, exact)


def structural_error(task: FunctionTask, generator: Generator) -> np.ndarray:
    """Return the task's inputs and the output's error at each (m, 2): along the function, or else at the pairs."""
    inputs, outputs = (task.pairs if task.curve is None else task.curve).T
    errors = generator.outputs(inputs + generator.zeros[0]) - outputs - generator.zeros[1]
    return np.stack([inputs, errors if task.slider else _wrapped(errors)], axis=-1)


class FunctionModel:
    """The unknowns are the lengths of input, coupler and output (or a slider's offset), and the two zeros.

    Lengths count in ground lengths, or in the slider's travel. The one kind is the side of the loop.
    """

    def __init__(self, task: FunctionTask) -> None:
        self.task, self.size = task, task.size
        self.inputs, self.outputs = task.pairs[:, 0], task.pairs[:, 1] / (self.size if task.slider else 1)
        reached = self.inputs if task.curve is None else task.curve[:, 0]
        self.range = (reached.min(), reached.max())
        farthest = np.abs(self.outputs).max() if task.slider else 0
        low, high = np.array(task.link) / self.size if task.link else (0, _LONGEST + farthest)
        low = max(low, min(_SHORTEST, high / 100))
        free = np.array([np.inf if zero in task.free_zeros else 0 for zero in ZEROS])
        self.low, self.high = (
            np.array([low, low, -high if task.slider else low, *-free]),
            np.array([*[high] * 3, *free]),
        )

    def values(self, unknowns: np.ndarray, kinds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        a, b, c, input_zero, output_zero = np.moveaxis(unknowns[..., None], -2, 0)
        angles, wanted = self.inputs + input_zero, self.outputs + output_zero
        turn = input_zero[..., 0] - np.pi / 2 * self.task.slider
        cosines = np.array([-1, 1]) if self.task.crank else cosine_range(self.range[0] + turn, self.range[1] + turn)
        if self.task.slider:
            room = b * np.cos(max(self.task.transmission_angle, LEAST_TRANSMISSION)) - 2e-7
            return SliderCrank(a, b, c, kinds, angles).position - wanted, np.array([1, -1]) * (c - a * cosines) - room
        misses = np.angle(closed_loop(a, b, c, 1, angles, kinds)[2] * np.exp(-1j * wanted))
        return misses, tightness(a[..., 0], b[..., 0], c[..., 0], 1, cosines, self.task.transmission_angle)

    def slopes(self, unknowns: np.ndarray, kinds: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return differences(self, unknowns, kinds)

    def linear_fits(self) -> np.ndarray:
        """Return the least-squares solutions (K, 5) of the loop's equation, for exact zeros and a grid of others."""
        grid = np.linspace(-np.pi, np.pi, 36, endpoint=False)
        choices = [grid if zero in self.task.free_zeros else [0.0] for zero in ZEROS]
        if self.task.slider and "output" in self.task.free_zeros:
            choices[1] = 2 * grid - self.outputs.mean()
        zeros = np.array([*product(*choices), *self._exact_zeros()])
        psi, phi = self.inputs + zeros[:, :1], self.outputs + zeros[:, 1:]
        if self.task.slider:
            terms, sums = [2 * phi * np.cos(psi), 2 * np.sin(psi), -np.ones_like(psi)], phi**2
        else:
            terms, sums = [np.cos(phi), -np.cos(psi), np.ones_like(psi)], np.cos(psi - phi)
        first, second, third = times(pseudo_inverse(np.stack(terms, axis=-1), 1e-12), sums).T
        with np.errstate(all="ignore"):
            a, c = (first, second / first) if self.task.slider else (1 / first, 1 / second)
            b = np.sqrt(np.abs(a**2 + c**2 + (-third if self.task.slider else 1 - 2 * a * c * third)))
        return np.nan_to_num(np.column_stack([np.abs(a), b, c if self.task.slider else np.abs(c), zeros]), nan=1)

    def _exact_zeros(self) -> list[tuple[float, float]]:
        """Return the zeros at which four pairs, with one zero free, or five, with both, fit one four-bar.

        With zeros α and β, Freudenstein's equation is linear and homogeneous in K₁e^(iβ), K₂e^(iα), K₃ and
        e^(i(α-β)). Its solutions make a line, on which those three directions agree at the roots of a cubic.
        """
        is_held = [zero not in self.task.free_zeros for zero in ZEROS]
        if self.task.slider or all(is_held) or len(self.inputs) + sum(is_held) != 5:
            return []
        turns = np.exp(1j * np.array([self.outputs, self.inputs + np.pi, self.inputs - self.outputs + np.pi])).T
        rows = np.hstack([turns.real, -turns.imag, np.ones((len(turns), 1))])
        line = np.linalg.svd(np.vstack([rows, np.eye(7)[[4, 3]][is_held]]))[2][-2:]
        output, crank, between = (line[:, :3] + 1j * line[:, 3:6]).T
        roots = np.roots(np.convolve(np.convolve(crank, output.conj()), between.conj()).imag).real
        phases = [np.angle([np.polyval(crank, root), np.polyval(output, root)]) for root in roots]
        zeros = [np.where(is_held, 0, each + flips) for each in phases for flips in product((0, np.pi), repeat=2)]
        return [(float(first), float(second)) for first, second in zeros]

    def generator(self, unknowns: np.ndarray, kind: np.ndarray) -> Generator:
        """Return the linkage of one row of unknowns, at its true size."""
        misses, lengths = self.values(unknowns, kind)[0], self.size * unknowns[:3]
        input_zero = float(_wrapped(unknowns[3])) if unknowns[3] else 0.0
        angles = self.inputs + input_zero
        turns = self.task.crank
        if self.task.slider:
            slider = SliderCrank(lengths[0], lengths[1], lengths[2], kind[0], angles[0])
            return Generator(
                slider, angles, self.size * misses, zeros=(input_zero, self.size * unknowns[4]), keeps_turning=turns
            )
        bar = four_bar_at(np.append(lengths, self.size), angles[0], kind[0])
        return Generator(bar, angles, misses, zeros=(input_zero, float(_wrapped(unknowns[4]))), keeps_turning=turns)


def _best(model: FunctionModel, starts: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Return the `count` best of `starts`, each tried on both sides, and their sides."""
    unknowns = np.repeat(np.clip(starts, model.low, model.high), 2, axis=0)
    kinds = np.tile([[1.0], [-1.0]], (len(starts), 1))
    with np.errstate(all="ignore"):
        misses, constraints = model.values(unknowns, kinds)
    order = np.argsort((misses**2).mean(axis=1) + np.maximum(constraints, 0).sum(axis=1))[:count]
    return unknowns[order], kinds[order]


def _wrapped(angle: np.ndarray) -> np.ndarray:
    return np.angle(np.exp(1j * angle))
