"""The efforts that hold loads still, by virtual work. Forces are in newtons, and torques in newton millimetres."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.subspaces import times
from ..geometry.transforms import move_point
from ..geometry.vectors import cross
from ..messages import InputError, tr
from ..model.joints import Joint, Prismatic, Vector, as_tuple
from ..model.mechanism import Mechanism
from .influence import Linearised
from .motion import Motion
from .ranges import drivable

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
    Held joints that take a share are listed too. If the loads would move a freedom that nothing drives or holds,
    further joints hold it: sliders first, which are likely to be rams.
    """
    return efforts_of(Linearised(motion, driver), loads, joint_loads or {})


def efforts_of(
    linearised: Linearised, loads: Sequence[Load], joint_loads: Mapping[str, float]
) -> dict[str, np.ndarray]:
    """Return the holding efforts of a motion that is linearised already."""
    work = _unit_work(linearised, loads, joint_loads)
    if not _holds(linearised, work):
        mechanism = linearised.mechanism
        spare = sorted(drivable(mechanism), key=lambda name: not isinstance(_joint_of(mechanism, name), Prismatic))
        linearised = Linearised(linearised.motion, linearised.driver, spare)
    if not _holds(linearised, work):
        raise InputError(tr("The loads move a freedom that no joint can hold, such as a rod's spin. Move the loads."))
    held = [name for name, column in linearised.equations.column.items() if column in linearised.fixed]
    efforts = {name: -(work * linearised.unit_rates(name)).sum(axis=-1) for name in [*linearised.inputs, *held]}
    least = 1e-9 * np.abs(work).max() / linearised.mechanism.size
    return {
        name: effort for name, effort in efforts.items() if name in linearised.inputs or (abs(effort) > least).any()
    }


def _joint_of(mechanism: Mechanism, coordinate: str) -> Joint:
    return mechanism.joint(mechanism.coordinates[coordinate].joint)


def _holds(linearised: Linearised, work: np.ndarray) -> bool:
    """Say whether the loads do no work in any motion that the fixed coordinates leave, but at dead points."""
    free, jacobian = work[:, linearised.free], linearised.at.jacobian[..., linearised.free]
    unheld = free - times((linearised.inverse @ jacobian).swapaxes(-1, -2), free)
    return bool(np.median(np.abs(unheld).max(axis=-1, initial=0)) <= _UNBALANCED * np.abs(work).max())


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
