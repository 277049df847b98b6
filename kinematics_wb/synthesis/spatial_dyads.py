"""Spherical dyads and sphere-sphere links. Both keep a point of the part at one distance from a fixed point."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..geometry.subspaces import null_space
from ..geometry.vectors import cross, unit
from ..messages import InputError, tr
from .bilinear import bilinear_roots
from .dyads import FAR, Given
from .fitting import least_squares
from .pose_fit import SpatialPoses

ENDS = ("fixed", "moving")


@dataclass(frozen=True, eq=False)
class SpatialDyad:
    """The `fixed` and the `moving` point (..., 3) in the first pose. A spherical dyad's axes pass through them."""

    fixed: np.ndarray
    moving: np.ndarray

    def __post_init__(self) -> None:
        self.__dict__.update(fixed=np.asarray(self.fixed, float), moving=np.asarray(self.moving, float))

    def __len__(self) -> int:
        return len(self.fixed)

    def __getitem__(self, index: Any) -> SpatialDyad:
        return SpatialDyad(self.fixed[index], self.moving[index])

    @property
    def length(self) -> np.ndarray:
        return np.linalg.norm(self.moving - self.fixed, axis=-1)

    def error(self, poses: SpatialPoses) -> np.ndarray:
        """Return by how much (...) the link would have to stretch at most to reach the poses."""
        lengths = np.linalg.norm(poses.carry(self.moving) - self.fixed[..., None, :], axis=-1)
        return np.abs(lengths - lengths[..., :1]).max(axis=-1)


@dataclass(frozen=True, eq=False)
class LinkEquations:
    """The equations of a link through `poses`, in scaled unknowns (..., 6): the fixed point, then the moving one.

    On a sphere, the points lie at `scale` from the centre, and `given` holds components of the axes' directions.
    """

    poses: SpatialPoses
    given: Given
    on_sphere: bool

    @cached_property
    def origin(self) -> np.ndarray:
        return self.poses.centre if self.on_sphere else self.poses.origins[0]

    @cached_property
    def scale(self) -> float:
        return max(self.poses.spread, float(np.linalg.norm(self.poses.origins[0] - self.origin)))

    @property
    def freedoms(self) -> int:
        """How many coordinates of a link are left to choose, for poses in general position."""
        return (5 if self.on_sphere else 7) - len(self.poses) - sum(map(len, self._pins))

    def unknowns(self, dyads: SpatialDyad) -> np.ndarray:
        points = (np.stack([dyads.fixed, dyads.moving], axis=-2) - self.origin) / self.scale
        return (unit(points) if self.on_sphere else points).reshape(*points.shape[:-2], 6)

    def dyads(self, unknowns: np.ndarray) -> SpatialDyad:
        return SpatialDyad(*(self.origin + self.scale * end for end in np.split(unknowns, 2, axis=-1)))

    def tidy(self, unknowns: np.ndarray) -> np.ndarray:
        """Of each axis's two ends, take the moving one on the part's side and the fixed one nearer to that."""
        if not self.on_sphere:
            return unknowns
        fixed, moving = unit(unknowns[:, :3]), unit(unknowns[:, 3:])
        moving *= np.copysign(1, moving @ (self.poses.origins[0] - self.origin + [1e-12, 1e-11, 1e-10]))[:, None]
        return np.hstack([fixed * np.copysign(1, (fixed * moving).sum(axis=1, keepdims=True)), moving])

    def roots(self) -> np.ndarray | None:
        """Return all real solutions (r, 6) where no freedom is left, or None if there are infinitely many."""
        fixed_basis, moving_basis = (null_space(pins, 1e-12) for pins in self._pins)
        found = bilinear_roots(fixed_basis @ self._forms @ moving_basis.T)
        if found is None:
            return None
        points = np.stack([found[0] @ fixed_basis, found[1] @ moving_basis], axis=1)
        if not self.on_sphere:
            points = points[(np.abs(points[..., 3]) > 1 / FAR).all(axis=1)]
            points = points[..., :3] / points[..., 3:]
        return self.fitted(points.reshape(-1, 6))

    def fitted(self, starts: np.ndarray, held: str | None = None, rounds: int = 60) -> np.ndarray:
        """Return the least-squares solutions nearest to `starts` (s, 6), with the end `held` left where it is."""
        return least_squares(self._residuals, starts, np.repeat([end != held for end in ENDS], 3), rounds)

    @cached_property
    def _shifts(self) -> np.ndarray:
        return (self.poses.carry(self.origin) - self.origin) / self.scale * (not self.on_sphere)

    @cached_property
    def _forms(self) -> np.ndarray:
        """One matrix for each later pose, between the fixed and the moving point in homogeneous coordinates."""
        rotations, shifts = self.poses.rotations[1:], self._shifts[1:]
        forms = np.empty((len(shifts), 4, 4))
        forms[:, :3, :3], forms[:, :3, 3] = np.eye(3) - rotations, -shifts
        forms[:, 3, :3], forms[:, 3, 3] = np.einsum("ni,nij->nj", shifts, rotations), (shifts**2).sum(axis=1) / 2
        return forms[:, :3, :3] if self.on_sphere else forms

    @cached_property
    def _pins(self) -> list[np.ndarray]:
        """For each end, the rows that vanish on its homogeneous coordinates because of what is given."""
        pins = []
        for end in ENDS:
            values = np.array([self.given.get(f"{end}_{axis}", np.nan) for axis in "xyz"])
            values = values if self.on_sphere else np.append((values - self.origin) / self.scale, 1)
            is_given = ~np.isnan(values)
            if is_given.all() and not values.any():
                raise InputError(tr("A given axis is zero. Give a direction."))
            pins.append(null_space(values[None, is_given], 1e-12) @ np.eye(len(values))[is_given])
        return pins

    def _residuals(self, unknowns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        points = unknowns.reshape(-1, 2, 3)
        links = np.einsum("nij,sj->sni", self.poses.rotations, points[:, 1]) + self._shifts - points[:, :1]
        lengths = np.linalg.norm(links, axis=-1) + 1e-300
        along = links / lengths[..., None]
        slopes = np.concatenate([-along, np.einsum("sni,nij->snj", along, self.poses.rotations)], axis=-1)
        misses, rows = [lengths[:, 1:] - lengths[:, :1]], [slopes[:, 1:] - slopes[:, :1]]
        for point, columns, pins in zip(points.swapaxes(0, 1), np.eye(6).reshape(2, 3, 6), self._pins, strict=True):
            misses.append(100 * (point @ pins[:, :3].T + pins[:, 3:].sum(axis=1)))
            rows.append(np.broadcast_to(100 * pins[:, :3] @ columns, (len(point), len(pins), 6)))
            if self.on_sphere:
                misses.append((point**2).sum(axis=1, keepdims=True) - 1)
                rows.append((2 * point @ columns)[:, None])
        return np.concatenate(misses, axis=1), np.concatenate(rows, axis=1)


def turn_about(axis: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """Return the right-handed angle (...) about the unit `axis` from the vector `start` to the vector `end`."""
    start, end = cross(axis, start), cross(axis, end)
    return np.arctan2((cross(start, end) * axis).sum(axis=-1), (start * end).sum(axis=-1))
