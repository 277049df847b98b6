"""The transmission angle: how squarely the force that drives an output meets the way that it can go."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry.twists import point_velocity
from ..geometry.vectors import angle_between
from ..messages import InputError, tr
from ..model.joints import Joint
from .influence import Linearised, is_point
from .motion import Motion

_NO_FORCE = 1e-7


class Transmission(NamedTuple):
    """At the `joint` that drives the output's link, in each frame: its `point`, the line of its `force`, the
    direction of the point's `travel`, and the `angle`, which is π/2 where the two agree and 0 where they are square.
    """

    joint: str
    point: np.ndarray
    force: np.ndarray
    travel: np.ndarray
    angle: np.ndarray


def transmission_angle(motion: Motion, output: str | None = None, driver: str | None = None) -> np.ndarray:
    """Return the acute transmission angle (frames,) of the joint `output`, in radians: π/2 less the pressure angle.

    In a four-bar it is the angle between coupler and rocker, or its supplement.
    """
    linearised = Linearised(motion, driver)
    return transmission(linearised, output or linearised.usual_output).angle


def transmission(linearised: Linearised, output: str) -> Transmission:
    """Return how force reaches `output` when only that is loaded. The multipliers of the loops are their wrenches."""
    mechanism, equations = linearised.mechanism, linearised.equations
    if is_point(mechanism, output):
        raise InputError(tr("A point has no transmission angle. Choose a joint as the output."))
    column = equations.column[mechanism.coordinate(output).name]
    pins = _pins(linearised, mechanism.joint(mechanism.coordinate(output).joint))
    if column not in linearised.free or not pins:
        raise _not_driven(output)
    multipliers = linearised.inverse[:, np.searchsorted(linearised.free, column), : 6 * len(equations.cuts)]
    loop_forces = multipliers.reshape(len(multipliers), -1, 6)[..., 3:]
    forces = [equations.loop_signs[:, equations.joint_columns[pin.name][0]] @ loop_forces for pin in pins]
    strengths = np.array([np.median(np.linalg.norm(force, axis=-1)) for force in forces])
    if strengths.max() < _NO_FORCE:
        raise _not_driven(output)
    chosen = int(np.argmax(strengths > (1 - _NO_FORCE) * strengths.max()))
    pin, force = pins[chosen], forces[chosen]
    point = linearised.motion.point(pin.bodies[1], pin.point).position
    travel = point_velocity(equations.world_twists(linearised.at.twists[:, column]), point)
    if np.linalg.norm(travel, axis=-1).max() < _NO_FORCE * mechanism.size:
        raise _not_driven(output)
    stalls = np.isnan(linearised.unit_rates(linearised.driver)[:, column])
    angle = np.where(stalls, 0, np.abs(np.pi / 2 - angle_between(force, travel)))
    return Transmission(pin.name, point, force, travel, angle)


def _pins(linearised: Linearised, output: Joint) -> list[Joint]:
    """Return the other joints of the output's moving link."""
    mechanism = linearised.mechanism
    link_of = mechanism.graph.link_of
    link = link_of[output.bodies[1]] or link_of[output.bodies[0]]
    others = [joint for joint in mechanism.joints if joint is not output and 0 < joint.freedoms < 6]
    return [joint for joint in others if link in (link_of[body] for body in joint.bodies)]


def _not_driven(output: str) -> InputError:
    return InputError(
        tr("No link pushes {joint!r} round or along, so it has no transmission angle. Choose another.", joint=output)
    )
