"""Which parts clash over a motion, from when to when, and how near the others come."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry.transforms import inverse, move_point
from ...geometry.triangles import length
from ...messages import InputError, Problem, tr
from ..assembling import body_frames
from ..motion import Motion
from .encounter import ROUNDING, WHOLE, Encounter, Stretch, merged
from .search import Pair
from .settling import closest_approach
from .solids import Solid
from .track import Track

_MOST_RIVALS = 3

Bodies = tuple[str, str]
Progress = Callable[[float], None]
"""Is told the fraction that is done, often. It may raise to give up."""


@dataclass(frozen=True)
class Clash:
    """Two `bodies` are too near from one of `times` to the other, when the first drive has the `values`.

    `collides` says that they share volume, and are not only nearer than the clearance. `at_joint` marks an overlap
    at their joint that lasts for the whole motion.
    """

    bodies: Bodies
    times: tuple[float, float]
    values: tuple[float, float]
    collides: bool = True
    at_joint: bool = False


@dataclass(frozen=True)
class Approach:
    """Two `bodies` are `distance` apart, between the world's `points` (2, 3), at `time` and the drive's `value`."""

    bodies: Bodies
    distance: float
    time: float
    value: float
    points: np.ndarray


@dataclass(frozen=True)
class Clashes:
    """What a `motion` does to its parts.

    `overlaps` are those that the saved pose has already. `touching` pairs stay in touch, so that only a collision
    counts for them. `unchecked` names each part that has no shape to check.
    """

    motion: Motion
    clearance: float
    clashes: tuple[Clash, ...]
    overlaps: tuple[Clash, ...]
    closest: Approach | None
    touching: tuple[Bodies, ...]
    unchecked: tuple[Problem, ...]

    @property
    def faults(self) -> list[Clash]:
        """The clashes, and the overlaps that no joint explains."""
        return [*self.clashes, *(overlap for overlap in self.overlaps if not overlap.at_joint)]

    @property
    def is_clear(self) -> bool:
        return not self.faults and not self.unchecked


class ClearRange(NamedTuple):
    """`joint` goes from `low` to `high` without a clash. `below` and `above` are the clashes that end it, if any."""

    joint: str
    low: float
    high: float
    below: Clash | None
    above: Clash | None
    unchecked: tuple[Problem, ...]

    @property
    def limits(self) -> tuple[float | None, float | None]:
        """The ends that are set by a clash."""
        return self.low if self.below else None, self.high if self.above else None


class Scene:
    """`solids` by body, on a motion."""

    def __init__(self, motion: Motion, solids: Mapping[str, Solid], progress: Progress | None = None) -> None:
        self.motion, self.solids, self.track = motion, solids, Track(motion)
        self.fraction, self._progress = 0.0, progress or (lambda _: None)

    def encounter(self, bodies: Bodies) -> Encounter:
        mechanism, (first, second) = self.motion.mechanism, bodies
        indices = mechanism.body_index(first), mechanism.body_index(second)
        pair = Pair(
            self.track, indices, (self.solids[first], self.solids[second]), lambda: self._progress(self.fraction)
        )
        points = np.reshape(self._joint_points[frozenset(mechanism.graph.link_of[body] for body in bodies)], (-1, 3))
        return Encounter(pair, move_point(inverse(body_frames(mechanism)[indices[0]]), points))

    def pairs_by_gap(self) -> list[tuple[float, Bodies]]:
        """Return each pair of bodies with a bound on its least distance, the nearest first."""
        bodies, knots = sorted(self.solids), self.track.knots
        lows, highs = np.empty((2, len(bodies), len(knots) - 1, 3))
        for row, body in enumerate(bodies):
            hulls = self.track.hull(knots[:-1], knots[1:], self.motion.mechanism.body_index(body), 0)
            corners = move_point(hulls[:, :, None], self.solids[body].corners) @ self._ground_axes
            lows[row], highs[row] = corners.min(axis=(1, 2)), corners.max(axis=(1, 2))
        found: list[tuple[float, Bodies]] = []
        for row, body in enumerate(bodies):
            apart = np.maximum(np.maximum(lows[row + 1 :] - highs[row], lows[row] - highs[row + 1 :]), 0)
            found += zip(
                length(apart).min(axis=1).tolist(), ((body, other) for other in bodies[row + 1 :]), strict=True
            )
        return sorted(found)

    def moments(self, shares: Sequence[float]) -> tuple[Motion, list[float]]:
        """Return the frames at `shares`, and the first drive's values in them."""
        frames = self.motion.at(np.array(shares) * self.motion.end_time)
        return frames, frames.joint(self.motion.drives[0]).position.tolist()

    def clash(self, bodies: Bodies, stretch: Stretch, **details: bool) -> Clash:
        frames, (begin, end) = self.moments(stretch)
        return Clash(bodies, (float(frames.time[0]), float(frames.time[1])), (begin, end), **details)

    def approach(self, bodies: Bodies, share: float, distance: float, points: np.ndarray) -> Approach:
        frames, (value,) = self.moments([share])
        placement = frames.placements[0, self.motion.mechanism.body_index(bodies[0])]
        return Approach(bodies, distance, float(frames.time[0]), value, move_point(placement, points))

    @cached_property
    def _ground_axes(self) -> np.ndarray:
        return body_frames(self.motion.mechanism)[0, :3, :3].T

    @cached_property
    def _joint_points(self) -> dict[frozenset[int], list[tuple[float, ...]]]:
        mechanism, points = self.motion.mechanism, defaultdict(list)
        for joint in (joint for joint in mechanism.joints if 0 < joint.freedoms < 6):
            points[frozenset(mechanism.graph.link_of[body] for body in joint.bodies)].append(joint.point)
        return points


def clashes_of(
    scene: Scene,
    counts: Callable[[Bodies], bool],
    clearance: float = 0.0,
    unchecked: Sequence[Problem] = (),
    *,
    measures: bool = True,
) -> Clashes:
    """Return the clashes of the pairs that `counts` accepts. Unless it `measures`, there is no closest approach."""
    if not 0 <= clearance < math.inf:
        raise InputError(tr("The clearance must be zero or a positive length, not {value}.", value=clearance))
    pairs = [(gap, bodies) for gap, bodies in scene.pairs_by_gap() if counts(bodies)]
    near = {bodies: scene.encounter(bodies) for gap, bodies in pairs if gap <= clearance + ROUNDING}
    clashes: list[Clash] = []
    overlaps: list[Clash] = []
    for number, (bodies, encounter) in enumerate(near.items()):
        scene.fraction = 0.8 * number / len(near)
        saved, new = _stretches(encounter, clearance)
        overlaps += [scene.clash(bodies, stretch, at_joint=encounter.overlaps_at_joint) for stretch in saved]
        clashes += [scene.clash(bodies, stretch, collides=collides) for stretch, collides in new]
    clashes.sort(key=lambda clash: clash.times)
    if not measures:
        return Clashes(scene.motion, clearance, tuple(clashes), tuple(overlaps), None, (), tuple(unchecked))
    apart = {overlap.bodies for overlap in overlaps}
    closest = _first_collision(scene, near, clashes) or _closest(scene, near, [p for p in pairs if p[1] not in apart])
    if closest and closest.distance < clearance - ROUNDING and all(each.bodies != closest.bodies for each in clashes):
        clashes.append(Clash(closest.bodies, (closest.time,) * 2, (closest.value,) * 2, collides=False))
    touching = tuple(bodies for bodies, each in near.items() if bodies not in apart and each.always_touches)
    return Clashes(scene.motion, clearance, tuple(clashes), tuple(overlaps), closest, touching, tuple(unchecked))


def pair_filter(
    motion: Motion, exclude: Iterable[Sequence[str]], only: Collection[str], rigid: bool
) -> Callable[[Bodies], bool]:
    """Return the test of whether a pair of bodies is to be checked."""
    mechanism, excluded = motion.mechanism, {frozenset(bodies) for bodies in exclude}
    for body in [*only, *(body for bodies in excluded for body in bodies)]:
        mechanism.body_index(body)

    def counts(bodies: Bodies) -> bool:
        first, second = (mechanism.graph.link_of[body] for body in bodies)
        is_chosen = sum(body in only for body in bodies) >= min(len(set(only)), 2)
        return is_chosen and (rigid or first != second) and not any(left <= set(bodies) for left in excluded)

    return counts


def _stretches(encounter: Encounter, clearance: float) -> tuple[list[Stretch], list[tuple[Stretch, bool]]]:
    """Return the overlaps that the saved pose has, and the other stretches, each with whether the two collide."""
    saved = [stretch for stretch in encounter.overlaps if encounter.is_as_saved(stretch)]

    def holds(stretch: Stretch, others: list[Stretch]) -> bool:
        return any(stretch[0] <= begin and end <= stretch[1] for begin, end in others)

    stretches = merged([*encounter.overlaps, *([] if saved == [WHOLE] else encounter.nearer_than(clearance))])
    new = [(stretch, holds(stretch, encounter.overlaps)) for stretch in stretches if not holds(stretch, saved)]
    return [WHOLE] if encounter.overlaps_at_joint else [each for each in stretches if holds(each, saved)], new


def _first_collision(scene: Scene, encounters: Mapping[Bodies, Encounter], clashes: list[Clash]) -> Approach | None:
    contacts = [
        ((begin, end), clash.bodies)
        for clash in clashes
        for begin, end in encounters[clash.bodies].overlaps
        if clash.times[0] - 1e-12 <= begin * scene.motion.end_time <= clash.times[1]
    ]
    if not contacts:
        return None
    stretch, bodies = min(contacts)
    return scene.approach(bodies, stretch[0], 0.0, np.array([encounters[bodies].contact_point(stretch)] * 2))


def _closest(scene: Scene, known: Mapping[Bodies, Encounter], pairs: list[tuple[float, Bodies]]) -> Approach | None:
    """Find the nearest pairs by their meshes, and let the true faces decide between them."""
    rivals: list[tuple[float, Bodies, Encounter, np.ndarray]] = []
    within, encounters = math.inf, []
    for gap, bodies in pairs:
        if gap < within:
            encounters.append((gap, bodies, known.get(bodies) or scene.encounter(bodies)))
            within = min(within, encounters[-1][2].glance())
    for number, (gap, bodies, encounter) in enumerate(encounters):
        if gap > within + encounter.slack or (rivals and gap >= within):
            break
        scene.fraction = 0.8 + 0.2 * number / len(encounters)
        if len(sightings := encounter.nearest(within + 2 * encounter.slack)):
            rivals.append((float(sightings["distance"][0]), bodies, encounter, sightings))
            within = min(within, rivals[-1][0])
    rivals.sort(key=lambda rival: (round(rival[0], 3), rival[2].is_still))
    settled = [
        (bodies, *closest_approach(encounter.pair, sightings, encounter.knots, encounter.slack))
        for distance, bodies, encounter, sightings in rivals[:_MOST_RIVALS]
        if distance <= within + 2 * encounter.slack
    ]
    if not settled:
        return None
    bodies, share, nearest = min(settled, key=lambda each: round(each[2].distance, 6))
    return scene.approach(bodies, share, *nearest)
