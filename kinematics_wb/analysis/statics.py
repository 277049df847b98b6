"""The efforts that hold loads still, by virtual work. Forces are in newtons, and torques in newton millimetres."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.subspaces import times
from ..geometry.transforms import move_point
from ..geometry.vectors import cross
from ..messages import InputError, tr
from ..model.joints import Vector, as_tuple
from .influence import Linearised
from .motion import Motion

GRAVITY: Vector = (0.0, 0.0, -9.80665)
"""In metres per second squared, so that kilograms give newtons."""
_UNBALANCED = 1e-4  # of the greatest effort


@dataclass(frozen=True)
class Load:
    """A `force` at the `point` of a `body`, as it is in the given pose, and a `torque`. Both keep their direction."""

    body: str
    point: Vector = (0.0, 0.0, 0.0)
    force: Vector = (0.0, 0.0, 0.0)
    torque: Vector = (0.0, 0.0, 0.0)

    def __post_init__(self) -> None:
        vectors = {key: as_tuple(getattr(self, key)) for key in ("point", "force", "torque")}
        if not all(len(vector) == 3 and np.isfinite(vector).all() for vector in vectors.values()):
            raise InputError(tr("The load on {body!r} needs three finite numbers for each vector.", body=self.body))
        self.__dict__.update(vectors)


def holding_efforts(
    motion: Motion,
    loads: Sequence[Load] = (),
    joint_loads: Mapping[str, float] | None = None,
    driver: str | None = None,
) -> dict[str, np.ndarray]:
    """Return the torque or force (frames,) that each input needs to hold the loads, without friction or inertia.

    `joint_loads` are torques or forces that act in the rising sense of coordinates. NaN marks a dead point.
    """
    return efforts_of(Linearised(motion, driver), loads, joint_loads or {})


def efforts_of(
    linearised: Linearised, loads: Sequence[Load], joint_loads: Mapping[str, float]
) -> dict[str, np.ndarray]:
    """Return the holding efforts of a motion that is linearised already."""
    work = _unit_work(linearised, loads, joint_loads)
    efforts = {name: -(work * linearised.unit_rates(name)).sum(axis=-1) for name in linearised.inputs}
    free, jacobian = work[:, linearised.free], linearised.at.jacobian[..., linearised.free]
    unheld = free - times((linearised.inverse @ jacobian).swapaxes(-1, -2), free)
    if np.median(np.abs(unheld).max(axis=-1, initial=0)) > _UNBALANCED * np.abs(work).max():
        raise InputError(tr("The loads move a freedom that nothing holds. Drive or hold more joints."))
    return efforts


def _unit_work(linearised: Linearised, loads: Sequence[Load], joint_loads: Mapping[str, float]) -> np.ndarray:
    """Return the work (frames, unknowns) that the loads do in a unit change of each unknown."""
    mechanism, equations = linearised.mechanism, linearised.equations
    twists, work = equations.world_twists(linearised.at.twists), np.zeros(linearised.at.state.shape)
    for load in loads:
        body, force = mechanism.body_index(load.body), np.array(load.force)
        moment = cross(move_point(linearised.motion.displacements[:, body], load.point), force) + load.torque
        power = times(twists[..., :3], moment) + twists[..., 3:] @ force
        work += power * equations.moved_by[equations.body_nodes[body]]
    for name, effort in joint_loads.items():
        column = equations.column[mechanism.coordinate(name).name]
        work[:, column] += effort * equations.units[column]
    return work
