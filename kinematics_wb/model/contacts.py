"""Joints that hold a distance or an angle between two bodies, as FreeCAD's Distance, Parallel and Angle joints do.

The distance or angle that they hold is the one in their geometry.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ..geometry.twists import twist_about, twist_along
from .joints import AxialJoint, Joint, PlaneJoint, Screw, Step, Swivel, Vector


class PointOnPlane(PlaneJoint):
    """`point` keeps its height along `axis`."""

    type = "point-plane"
    freedoms = 5

    def chain(self) -> list[Step]:
        return [*self.slides(), Swivel(self.point)]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class LineOnPlane(PlaneJoint):
    """The line along `axis2` through `point` keeps its height along `axis`: a cylinder on a plane."""

    type = "line-plane"
    freedoms = 4
    directions: ClassVar[dict[str, int]] = {"axis": 0, "x_axis": 0, "axis2": 1}

    axis2: Vector

    def chain(self) -> list[Step]:
        turn, roll = twist_about(self.point, self.axis), twist_about(self.point, self.axis2)
        return [*self.slides(), Screw("angle1", turn), Screw("angle2", roll)]


class Parallel(PlaneJoint):
    """`axis` keeps its direction in both bodies."""

    type = "parallel"
    freedoms = 4

    def chain(self) -> list[Step]:
        return [*self.slides(), Screw("z", twist_along(self.axis)), Screw("angle", twist_about(self.point, self.axis))]


class Angle(LineOnPlane):
    """`axis`, in the first body, and `axis2`, in the second, keep their angle, which is neither 0 nor 180°."""

    type = "angle"
    freedoms = 5

    def chain(self) -> list[Step]:
        return [Screw("z", twist_along(self.axis)), *super().chain()]


class PointOnLine(AxialJoint):
    """`point` runs on a line along `axis`."""

    type = "point-line"
    freedoms = 4

    def chain(self) -> list[Step]:
        return [Screw("slide", twist_along(self.axis)), Swivel(self.point)]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class PointOnCylinder(PointOnLine):
    """`point` keeps its distance, which is not 0, from the line along `axis` through the first body's `anchor`."""

    type = "point-cylinder"
    freedoms = 5
    points: ClassVar[dict[str, int]] = {"anchor": 0, "point": 1}

    anchor: Vector

    def chain(self) -> list[Step]:
        return [Screw("angle", twist_about(self.anchor, self.axis)), *super().chain()]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class LineOnCylinder(AxialJoint):
    """The lines along `axis` through the first body's `anchor` and through `point` stay parallel, and as far apart."""

    type = "line-cylinder"
    freedoms = 3
    points: ClassVar[dict[str, int]] = {"anchor": 0, "point": 1}

    anchor: Vector

    def chain(self) -> list[Step]:
        orbit, spin = twist_about(self.anchor, self.axis), twist_about(self.point, self.axis)
        return [Screw("angle1", orbit), Screw("slide", twist_along(self.axis)), Screw("angle2", spin)]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class PointOnSphere(Joint):
    """`point` keeps its distance, which is not 0, from the first body's `anchor`.

    The chain is a rod between two balls. The spin of that rod moves no body, and is not one of the freedoms.
    """

    type = "point-sphere"
    freedoms = 5
    points: ClassVar[dict[str, int]] = {"anchor": 0, "point": 1}

    anchor: Vector

    def chain(self) -> list[Step]:
        return [Swivel(self.anchor), Swivel(self.point)]
