"""Stacks the links of a planar mechanism so that neither plates nor pins meet, anywhere along a motion."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np

_DIRECTIONS = np.exp(1j * np.linspace(0, 2 * np.pi, 72, endpoint=False))
_EFFORT = 3000
"""The steps that one search may take, beyond those for a first pass through the plates."""


class Pin(NamedTuple):
    """Something that reaches from the lowest of its `plates` to the highest, through the layers between."""

    plates: frozenset[str]
    sweep: np.ndarray


def sweep_of(centres: np.ndarray, radii: np.ndarray | float) -> np.ndarray:
    """Return how far (F, D) the hull of discs reaches in each direction, from complex `centres` (F, N) in F frames."""
    reach = (centres[..., None] * _DIRECTIONS.conj()).real + np.reshape(radii, (-1, 1))
    return reach.max(axis=1).astype(np.float32)


def stack_layers(
    plates: Mapping[str, np.ndarray], pins: Sequence[Pin], base: Collection[str], *, base_may_rise: bool = False
) -> tuple[dict[str, int], bool]:
    """Return a layer for each of `plates`, given their sweeps, and whether the pins are clear of them too.

    It uses as few layers as it can find. The `base` plates share layer 0, under all others unless `base_may_rise`
    and nothing else works. Plates never meet each other.
    """
    names = [name for name in plates if name not in base]
    sweeps = np.array([plates[name] for name in names]).reshape(len(names), *next(iter(plates.values())).shape)

    def met_by(sweep: np.ndarray) -> set[str]:
        gaps = np.roll(sweep, len(_DIRECTIONS) // 2, axis=-1) + sweeps
        return {name for name, meets in zip(names, (gaps > 0).all(axis=-1).any(axis=-1), strict=True) if meets}

    rivals = {name: met_by(plates[name]) - {name} for name in names}
    crossings = [(pin.plates, name) for pin in pins for name in sorted(met_by(pin.sweep) - pin.plates)]
    start = dict.fromkeys(base, 0)
    for height in range(1, min(len(names), 9) + 1):
        if layers := _Search(rivals, crossings, range(1, height + 1)).run(start):
            return layers, True
    if base_may_rise:
        under = [
            (pin.plates, name)
            for pin in pins
            for name in base
            if name not in pin.plates and _meet(pin.sweep, plates[name])
        ]
        if layers := _Search(rivals, crossings + under, [*range(1, 6), *range(-1, -4, -1)]).run(start):
            return layers, True
    layers = start
    for name in names:
        taken = {layers.get(rival) for rival in rivals[name]}
        layers[name] = next(layer for layer in count(1) if layer not in taken)
    return layers, not names


def _meet(first: np.ndarray, second: np.ndarray) -> bool:
    return bool((np.roll(first, len(_DIRECTIONS) // 2, axis=-1) + second > 0).all(axis=-1).any())


class _Search:
    """Backtracking: rivals take different layers, and a plate that crosses a pin lies beyond its ends."""

    def __init__(
        self,
        rivals: Mapping[str, set[str]],
        crossings: Sequence[tuple[frozenset[str], str]],
        choices: Sequence[int],
    ) -> None:
        self.rivals, self.choices = rivals, choices
        self.rules: dict[str, list[tuple[frozenset[str], str]]] = {name: [] for name in rivals}
        for ends, crosser in crossings:
            for name in {*ends, crosser} & rivals.keys():
                self.rules[name].append((ends, crosser))

    def run(self, start: Mapping[str, int]) -> dict[str, int] | None:
        names, layers = list(self.rivals), dict(start)
        trials = [self._free_layers(names[0], layers)]
        for _ in range(_EFFORT + len(names)):
            name = names[len(trials) - 1]
            if next(trials[-1], None) is None:
                del layers[name]
                trials.pop()
                if not trials:
                    break
            elif len(trials) == len(names):
                return layers
            else:
                trials.append(self._free_layers(names[len(trials)], layers))
        return None

    def _free_layers(self, name: str, layers: dict[str, int]) -> Iterator[int]:
        """Put `name` on each layer in turn that breaks no rule."""
        taken = {layers.get(rival) for rival in self.rivals[name]}
        for layer in self.choices:
            layers[name] = layer
            if layer not in taken and not any(_is_hit(ends, crosser, layers) for ends, crosser in self.rules[name]):
                yield layer


def _is_hit(ends: frozenset[str], crosser: str, layers: Mapping[str, int]) -> bool:
    span = [layers[end] for end in ends if end in layers]
    return bool(span) and crosser in layers and min(span) <= layers[crosser] <= max(span)
