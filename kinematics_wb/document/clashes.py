"""Clashes and clearances of an assembly's real solids."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import Any

import numpy as np

from ..analysis.clash.finding import Bodies, Clashes, Progress, Scene, clashes_of, pair_filter
from ..analysis.motion import Motion
from ..analysis.quantities import Gauge
from ..messages import InputError, tr
from .part_solids import solid_of, solids_of
from .reading import Reading, read_assembly
from .results import Property, Stored, linked


class Exclusion(Stored):
    """Two parts that are never checked against each other."""

    icon = "Exclude"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Assembly": Property("LinkGlobal", tr("The assembly that this belongs to.")),
            "First": Property("LinkGlobal", tr("One of the two parts that may clash.")),
            "Second": Property("LinkGlobal", tr("The other of the two parts that may clash.")),
        }

    def refresh(self, obj: Any) -> None:
        for name in ("First", "Second"):
            linked(obj, name)


def find_clashes(
    reading: Reading,
    motion: Motion,
    *,
    clearance: float = 0.0,
    exclude: Iterable[str | Sequence[str]] = (),
    only: Collection[str] = (),
    rigid: bool = False,
    progress: Progress | None = None,
) -> Clashes:
    """Return which parts of an assembly collide, or come nearer than `clearance`, at any moment of `motion`.

    `exclude` holds parts, and pairs of parts, to leave out besides those that the document excludes. `only` is one
    part to check against all others, or several to check among themselves. `rigid` also checks parts that are fixed
    to each other. `progress(fraction)` is called often, and may raise to give up.
    """
    left_out = [*excluded_pairs(reading), *([each] if isinstance(each, str) else each for each in exclude)]
    counts = pair_filter(motion, left_out, only, rigid)
    bodies = motion.mechanism.bodies
    wanted = [body for body in bodies if any(counts((body, other)) for other in bodies if other != body)]
    solids, unchecked = solids_of(reading, wanted, progress)
    return clashes_of(Scene(motion, solids, progress), counts, clearance, unchecked)


def exclude_pair(assembly: Any, first: str, second: str) -> Any:
    """Store in the document that two parts are not to be checked against each other."""
    reading = read_assembly(assembly)
    parts = {name: part_object(reading, body) for name, body in (("First", first), ("Second", second))}
    label = tr("Ignore {first} with {second}", first=first, second=second)
    return Exclusion.create(assembly.Document, label, Assembly=assembly, **parts)


def excluded_pairs(reading: Reading) -> list[Bodies]:
    """Return the pairs that the document excludes."""
    bodies = {part: body for body, part in reading.parts.items()}
    stored = [(obj.First, obj.Second) for obj in Exclusion.of(reading.assembly) if obj.First != obj.Second]
    return [(bodies[first], bodies[second]) for first, second in stored if first in bodies and second in bodies]


def part_object(reading: Reading, body: str) -> Any:
    reading.mechanism.body_index(body)
    return reading.parts[body]


def clearance_gauge(reading: Reading, progress: Progress | None = None) -> Gauge:
    """Return the function with which `measure` gets the distance between two of an assembly's parts."""

    def gauge(motion: Motion, first: str, second: str) -> np.ndarray:
        if first == second:
            raise InputError(tr("A clearance lies between two different parts. Choose another."))
        scene = Scene(motion, {body: solid_of(reading, body) for body in (first, second)}, progress)
        return scene.encounter((first, second)).distances(motion.time / (motion.end_time or 1))

    return gauge
