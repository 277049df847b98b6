"""Two spherical dyads that guide a part about a point."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np

from ..analysis.grashof import CHANGE_POINT_TOLERANCE, grashof_class
from ..geometry.vectors import angle_between, unit
from ..messages import tr
from ..model.joints import Joint, Revolute
from ..model.mechanism import Mechanism
from .linkage import GROUND, PART, guiding_mechanism
from .pose_fit import SpatialPoses
from .spatial_dyads import SpatialDyad, turn_about
from .travel import Travel, judge_travel

_SUPPLEMENTED = np.array([arcs for arcs in product([False, True], repeat=4) if sum(arcs) % 2 == 0])


@dataclass(frozen=True, eq=False)
class SphericalLinkage:
    """A spherical four-bar in the first of the `poses`, or a row of them."""

    poses: SpatialPoses
    input: SpatialDyad
    output: SpatialDyad

    def __getitem__(self, index: Any) -> SphericalLinkage:
        return SphericalLinkage(self.poses, self.input[index], self.output[index])

    @cached_property
    def points(self) -> np.ndarray:
        """Where the axes meet the sphere (..., 4, 3), from the input's fixed axis to the output's."""
        return np.stack([self.input.fixed, self.input.moving, self.output.moving, self.output.fixed], axis=-2)

    @cached_property
    def axes(self) -> np.ndarray:
        return unit(self.points - self.poses.centre)

    @cached_property
    def arcs(self) -> np.ndarray:
        """The angles (..., 4) that the input, the coupler, the output and the ground span."""
        return angle_between(self.axes, np.roll(self.axes, -1, axis=-2))

    @property
    def lengths(self) -> np.ndarray:
        return self.arcs * np.linalg.norm(self.points - self.poses.centre, axis=-1)

    @property
    def lever_arm(self) -> np.ndarray:
        return np.linalg.norm(self.output.fixed - self.poses.origins[0], axis=-1)

    @property
    def overhang(self) -> np.ndarray:
        return np.linalg.norm(self.points[..., 1:3, :] - self.poses.origins[0], axis=-1).mean(axis=-1)

    @property
    def grashof(self) -> np.ndarray:
        """The class by the planar rule, which holds for the choice of the axes' ends that makes the arcs shortest."""
        arcs = np.where(_SUPPLEMENTED, np.pi - self.arcs[..., None, :], self.arcs[..., None, :])
        return grashof_class(
            np.take_along_axis(arcs, arcs.sum(axis=-1).argmin(axis=-1)[..., None, None], -2)[..., 0, :]
        )

    @cached_property
    def _transmission(self) -> tuple[np.ndarray, np.ndarray]:
        cos, sin = np.moveaxis(np.cos(self.arcs), -1, 0), np.moveaxis(np.sin(self.arcs), -1, 0)
        return (cos[0] * cos[3] - cos[1] * cos[2]) / (sin[1] * sin[2]), sin[0] * sin[3] / (sin[1] * sin[2])

    @cached_property
    def _spare(self) -> np.ndarray:
        k, h = self._transmission
        spare = 1 - np.abs(np.stack([k + h, k - h], axis=-1))
        return np.where(np.abs(spare) < CHANGE_POINT_TOLERANCE, 0, spare)

    @property
    def is_crank(self) -> np.ndarray:
        return self._spare.min(axis=-1) >= 0

    @cached_property
    def travel(self) -> Travel:
        a, b, c, d = np.moveaxis(self.axes[..., None, :], -3, 0)
        b, c = ((self.poses.rotations @ axis[..., None])[..., 0] for axis in (b, c))
        return judge_travel(turn_about(a, d, b), np.sin(turn_about(c, b, d)), self._spare, *self._transmission)

    @property
    def inputs(self) -> np.ndarray:
        """How far the input has turned in each pose (n,); NaN with a defect."""
        return self.travel.angles - self.travel.angles[0]

    def mechanism(self) -> Mechanism:
        """Return one linkage, with the bodies `GROUND` and `PART`. Its first joint drives it."""
        first, second = tr("Input link"), tr("Output link")
        names = tr("Input pivot"), tr("Input pin"), tr("Output pin"), tr("Output pivot")
        bodies = (GROUND, first), (first, PART), (PART, second), (GROUND, second)
        joints: list[Joint] = [
            Revolute(name=name, bodies=pair, point=point, axis=axis)
            for name, pair, point, axis in zip(names, bodies, self.points, self.axes, strict=True)
        ]
        return guiding_mechanism(joints, self.poses.origins[0], self.inputs)
