"""Five sphere-sphere links, which leave a part one freedom, and whether that takes it through its poses."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..geometry.transforms import move_point, transform_from_twist
from ..geometry.vectors import cross, perpendicular, unit
from ..messages import tr
from ..model.joints import Joint, Revolute, Spherical
from ..model.mechanism import Mechanism
from .linkage import GROUND, PART, guiding_mechanism
from .pose_fit import SpatialPoses
from .spatial_dyads import SpatialDyad, turn_about
from .travel import Travel

_STEPS = 240
_DETOUR = 2.5
"""The way through the poses may be this many times as long as the straight one."""


@dataclass(frozen=True, eq=False)
class FiveLinks:
    """Five `links` (..., 5) in the first of the `poses`. One of them, on a hinged yoke, is the input.

    There is no closed form, so the motion is followed both ways. Its defect is `circuit` if it does not come to every
    pose, or only by a long detour, and `branch` if no link swings one way all along it.
    """

    poses: SpatialPoses
    links: SpatialDyad

    def __getitem__(self, index: Any) -> FiveLinks:
        return FiveLinks(self.poses, self.links[index])

    @property
    def lengths(self) -> np.ndarray:
        return self.links.length

    @property
    def firmness(self) -> np.ndarray:
        """How far (...) the links are, in the first pose, from leaving the part a second freedom."""
        along = unit(self.links.moving - self.links.fixed)
        arms = (self.links.moving - self.poses.origins[0]) / self.poses.spread
        return np.linalg.svd(np.concatenate([cross(arms, along), along], axis=-1), compute_uv=False)[..., -1]

    @cached_property
    def _axes(self) -> np.ndarray:
        """For each link (..., 5, 3), the axis square to it about which it swings most."""
        directions = unit(self.poses.carry(self.links.moving) - self.links.fixed[..., None, :])
        normals = cross(directions[..., :1, :], directions)
        return np.linalg.svd(normals + 1e-9 * perpendicular(directions[..., :1, :]))[2][..., 0, :]

    @cached_property
    def _judged(self) -> tuple[Travel, np.ndarray]:
        """The travel, and which link drives."""
        shape, origin, spread = self.lengths.shape[:-1], self.poses.origins[0], self.poses.spread
        fixed, moving = ((end.reshape(-1, 5, 3) - origin) / spread for end in (self.links.fixed, self.links.moving))
        targets = self.poses.displacements.copy()
        targets[:, :3, 3] = (self.poses.origins - origin) / spread
        step = _DETOUR * _distance(targets[1:], targets[:-1]).sum() / _STEPS
        ways = _follow(fixed, moving, step)
        verdicts = [
            _verdict(*each, targets, step)
            for each in zip(ways, fixed, moving, self._axes.reshape(-1, 5, 3), strict=True)
        ]
        defect, angles, driver = (
            np.reshape(part, (*shape, *np.shape(part)[1:])) for part in zip(*verdicts, strict=True)
        )
        return Travel(defect[()], angles, np.full(shape, np.nan), np.full(shape, np.nan)), driver

    @property
    def travel(self) -> Travel:
        return self._judged[0]

    @property
    def inputs(self) -> np.ndarray:
        """How far the yoke has turned in each pose (n,); NaN with a defect."""
        return self.travel.angles

    def mechanism(self) -> Mechanism:
        """Return one linkage, with the bodies `GROUND` and `PART`. Its first joint drives it."""
        driver, yoke = int(self._judged[1]), tr("Yoke")
        joints: list[Joint] = []
        for index, (fixed, moving) in enumerate(zip(self.links.fixed, self.links.moving, strict=True)):
            rod = tr("Rod {number}", number=index + 1)
            if index == driver:
                axis = self._axes[index]
                joints[:0] = [
                    Revolute(name=tr("Input pivot"), bodies=(GROUND, yoke), point=fixed, axis=tuple(axis)),
                    Revolute(
                        name=tr("Yoke pin"), bodies=(yoke, rod), point=fixed, axis=tuple(cross(axis, moving - fixed))
                    ),
                ]
            else:
                joints.append(
                    Spherical(name=tr("Fixed ball {number}", number=index + 1), bodies=(GROUND, rod), point=fixed)
                )
            joints.append(
                Spherical(name=tr("Moving ball {number}", number=index + 1), bodies=(rod, PART), point=moving)
            )
        return guiding_mechanism(joints, self.poses.origins[0], self.inputs)


def _distance(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.linalg.norm((first - second)[..., :3, :] * [0.5**0.5, 0.5**0.5, 0.5**0.5, 1], axis=(-2, -1))


def _follow(fixed: np.ndarray, moving: np.ndarray, step: float) -> np.ndarray:
    """Return the part's displacements (P, 2, steps, 4, 4) both ways from its first pose; NaN once the way is lost."""
    fixed, moving = fixed[:, None], moving[:, None]
    lengths = np.linalg.norm(moving - fixed, axis=-1)

    def constraints(now: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        pins = move_point(now[..., None, :, :], moving)
        along = unit(pins - fixed)
        rows = np.concatenate([cross(pins - now[..., None, :3, 3], along), along], axis=-1)
        return rows, lengths - np.linalg.norm(pins - fixed, axis=-1)

    def moved(now: np.ndarray, twist: np.ndarray) -> np.ndarray:
        then = transform_from_twist(twist * [1, 1, 1, 0, 0, 0]) @ now
        then[..., :3, 3] = now[..., :3, 3] + twist[..., 3:]
        return then

    now = np.tile(np.eye(4), (len(fixed), 2, 1, 1))
    _, values, rows = np.linalg.svd(constraints(now)[0])
    heading, is_lost, way = rows[:, :1, -1] * [[1], [-1]], values[..., -1] < 1e-4, [now]
    for _ in range(_STEPS):
        now = moved(now, step * heading)
        for _ in range(2):
            rows, misses = constraints(now)
            system = np.concatenate([rows, heading[..., None, :]], axis=-2)
            inverse = np.linalg.inv(np.where(is_lost[..., None, None], np.eye(6), system))
            now = moved(now, (inverse[..., :5] @ misses[..., None])[..., 0].clip(-step, step))
        is_lost |= np.linalg.norm(inverse[..., 5], axis=-1) > 1.2
        heading = unit(inverse[..., 5])
        way.append(np.where(is_lost[..., None, None], np.nan, now))
    return np.stack(way, axis=2)


def _verdict(
    ways: np.ndarray, fixed: np.ndarray, moving: np.ndarray, axes: np.ndarray, targets: np.ndarray, step: float
) -> tuple[str, np.ndarray, int]:
    """Return the defect of one linkage's two `ways`, its input's angle in each pose, and the link that drives."""

    def swings(displacements: np.ndarray) -> np.ndarray:
        return turn_about(axes, moving - fixed, move_point(displacements[:, None], moving) - fixed)

    defect = "circuit"
    for way in ways:
        is_met = _distance(way[:, None], targets) < 0.6 * step
        steps = is_met.argmax(axis=0)
        if not is_met.any(axis=0).all():
            continue
        if (np.diff(steps) < 0).any():
            defect = "order" if defect == "circuit" else defect
            continue
        along = np.unwrap(swings(way[: steps[-1] + 1]), axis=0)
        slowest = (np.diff(along, axis=0) * np.sign(along[-1])).min(axis=0, initial=np.inf)
        driver, defect = int(slowest.argmax()), "branch"
        if slowest[driver] > 0.01 * step:
            exact = swings(targets)[:, driver]
            return "none", exact + 2 * np.pi * np.round((along[steps, driver] - exact) / (2 * np.pi)), driver
    return defect, np.full(len(targets), np.nan), 0
