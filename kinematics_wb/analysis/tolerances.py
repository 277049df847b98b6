"""How errors in the links' dimensions reach an output, to first order, from the Jacobian of the loops."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..geometry.subspaces import times
from ..geometry.triangles import direction, dot
from ..geometry.twists import move_twist, point_velocity
from ..messages import InputError, Problem, tr
from ..model.files.spelling import advice
from .dimensions import Dimension, dimensions
from .influence import Linearised
from .motion import Motion
from .quantities import Curve, Quantity, common_axis, default_plots, measure, place_named, track_of

KINDS = ("position", "x", "y", "z", "distance", "rotation")
"""The quantities whose tolerances can be worked out."""
LENGTH, ANGLE = 0.1, math.radians(0.1)
_BINDS = 1e-5


@dataclass(frozen=True)
class Tolerances:
    """An `output` over a `motion`, and its `sensitivities` (dimensions, frames) to `dimensions` with ± `tolerances`.

    The dimension that matters most comes first. The `binding` ones cannot change at all without straining the
    mechanism, and are left out. Sensitivities are NaN at a dead point, where they are unbounded.
    """

    motion: Motion
    output: Curve
    dimensions: tuple[Dimension, ...]
    tolerances: np.ndarray
    sensitivities: np.ndarray
    binding: tuple[Dimension, ...]

    @property
    def effects(self) -> np.ndarray:
        """The output's error (dimensions, frames) when one dimension is at the top of its tolerance."""
        return self.sensitivities * self.tolerances[:, None]

    @property
    def worst_case(self) -> np.ndarray:
        """Half the band (frames,) that holds the output of every mechanism whose dimensions are in tolerance."""
        return np.abs(self.effects).sum(axis=0)

    @property
    def statistical(self) -> np.ndarray:
        """The root of the sum of squares (frames,): three standard deviations, if that is what the tolerances are."""
        return np.sqrt((self.effects**2).sum(axis=0))

    @property
    def shares(self) -> np.ndarray:
        """Each dimension's part (dimensions,) of the output's variance, over the whole motion."""
        variances = np.nansum(self.effects**2, axis=1)
        return variances / (variances.sum() or 1)


class ToleranceTable(NamedTuple):
    """The arguments of `tolerances` that a document keeps."""

    given: dict[str, float]
    length: float = LENGTH
    angle: float = ANGLE

    def fitted(self, motion: Motion) -> tuple[ToleranceTable, list[Problem]]:
        """Return the table without the names that `motion` lacks, as after a renaming, and a problem for each."""
        known = {*(each.name for each in dimensions_of(motion)), *motion.mechanism.bodies}
        message = tr("The tolerance of {name!r} is not used: with this drive and these labels, it names no dimension.")
        unused = [Problem(name, message.format(name=name)) for name in self.given if name not in known]
        return self._replace(given={name: value for name, value in self.given.items() if name in known}), unused


def tolerances(
    motion: Motion,
    output: Quantity | None = None,
    given: Mapping[str, float] | None = None,
    *,
    length: float = LENGTH,
    angle: float = ANGLE,
) -> Tolerances:
    """Return the sensitivities and bands of `output`, while the drives and holds keep their values.

    `given` has ± tolerances by the name of a dimension, or of a body for all its lengths. Others get `length`
    or `angle`.
    """
    mechanism, given = motion.mechanism, given or {}
    output = output or default_plots(motion)[0]
    if output.kind not in KINDS or (output.kind == "rotation" and common_axis(mechanism) is None):
        raise InputError(
            tr("Tolerances are for a joint's position, x, y, z, a distance, or a rotation in a plane. Choose one.")
        )
    curve, found = measure(motion, output), dimensions_of(motion)
    names = [*(each.name for each in found), *mechanism.bodies]
    for name in set(given).difference(names):
        raise InputError(tr("There is no dimension {name!r}. {advice}", name=name, advice=advice(name, names)))
    if not all(0 <= value < math.inf for value in (length, angle, *given.values())):
        raise InputError(tr("A tolerance must be zero or a positive number. It counts both ways."))
    linearised = Linearised(motion)
    responses = {each: _Response(linearised, each) for each in found}
    rates = {each: response.of(output) for each, response in responses.items() if not response.binds}
    allowed = {each: given.get(each.name, angle if each.is_angle else given.get(each.body, length)) for each in rates}
    ranked = sorted(rates, key=lambda each: -round(allowed[each] ** 2 * np.nansum(rates[each] ** 2), 14))
    return Tolerances(
        motion,
        curve,
        tuple(ranked),
        np.array([allowed[each] for each in ranked]),
        np.reshape([rates[each] for each in ranked], (len(ranked), len(motion))),
        tuple(each for each in found if each not in rates),
    )


def dimensions_of(motion: Motion) -> list[Dimension]:
    """Return the mechanism's dimensions, with the first drive's joint as the datum of its links."""
    return dimensions(motion.mechanism, motion.mechanism.coordinate(motion.drives[0]).joint)


class _Response:
    """What a unit error of one dimension does: it acts as one more freedom of its joint, which the others absorb."""

    def __init__(self, linearised: Linearised, dimension: Dimension) -> None:
        motion, mechanism, equations = linearised.motion, linearised.mechanism, linearised.equations
        self._motion, self._dimension, self._equations = motion, dimension, equations
        self._error = move_twist(motion.displacements[:, mechanism.body_index(dimension.body)], dimension.twist)
        self._rates, self._twists = np.zeros(motion.states.shape), np.zeros(motion.twists.shape)
        self.binds = False
        if dimension.is_point:
            return
        joint = mechanism.joint(dimension.feature)
        # The solver crosses a joint of its tree from the ground outwards, and a cut joint from its first body.
        start = next((edge.start for edge in mechanism.graph.tree.values() if edge.joint is joint), joint.bodies[0])
        error = self._error if start == dimension.body else -self._error
        column, jacobian = equations.joint_columns[joint.name][0], linearised.at.jacobian
        openings = np.zeros(jacobian.shape[:2])
        loops = equations.loop_signs[:, column, None] * equations.scaled_twists(error)[:, None]
        openings[:, : 6 * len(equations.cuts)] = loops.reshape(len(motion), -1)
        self._rates[:, linearised.free] = -times(linearised.inverse, openings)
        unmet = np.abs(times(jacobian, self._rates) + openings).max(axis=1, initial=0)
        is_unmet = unmet > _BINDS * (1 if dimension.is_angle else 1 / mechanism.size)
        self.binds = bool(is_unmet.mean() > 0.5)
        self._rates[is_unmet] = np.nan
        carried = equations.moved_by[equations.body_nodes, column, None] * error[:, None]
        self._twists = linearised.body_twists(self._rates) + carried

    def of(self, output: Quantity) -> np.ndarray:
        mechanism, name = self._motion.mechanism, output.names[0]
        if output.kind == "position":
            column = self._equations.column[mechanism.coordinate(name).name]
            return self._rates[:, column] * self._equations.units[column]
        if output.kind == "rotation":
            return self._twists[:, mechanism.body_index(name), :3] @ np.asarray(common_axis(mechanism))
        if output.kind == "distance":
            first, second = (track_of(self._motion, each).position for each in output.names)
            return dot(direction(second - first), self._shift(output.names[1]) - self._shift(name))
        return self._shift(name)[:, "xyz".index(output.kind)]

    def _shift(self, name: str) -> np.ndarray:
        mechanism, dimension = self._motion.mechanism, self._dimension
        place, is_named = place_named(mechanism, name), any(point.name == name for point in mechanism.points)
        is_own = (dimension.feature, dimension.body, dimension.is_point) == (name, place.body, is_named)
        twist = self._twists[:, mechanism.body_index(place.body)] + is_own * self._error
        return point_velocity(twist, track_of(self._motion, name).position)
