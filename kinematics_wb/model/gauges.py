"""Joints that hold nothing. They measure angles and travels, for a coupling that no other coordinates can express."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..geometry.twists import twist_about, twist_along
from ..geometry.vectors import cross, perpendicular, unit
from .joints import AxialJoint, Screw, Step, Vector


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class GearGauge(AxialJoint):
    """Two wheels, about `axis` through the first body's `anchor` and about `axis2` through `point`.

    `angle1` and `angle2` are their turns, each measured from the line between their centres.
    """

    type = "gear-gauge"
    freedoms = 6
    points: ClassVar[dict[str, int]] = {"anchor": 0, "point": 1}
    directions: ClassVar[dict[str, int]] = {"axis": 0, "axis2": 1}

    anchor: Vector
    axis2: Vector

    def chain(self) -> list[Step]:
        line = unit(np.subtract(self.point, self.anchor))
        return [
            Screw("angle1", -twist_about(self.anchor, self.axis)),
            Screw("tilt1", twist_about(self.anchor, unit(cross(line, np.array(self.axis))))),
            Screw("distance", twist_along(line)),
            Screw("skew", twist_about(self.point, line)),
            Screw("tilt2", twist_about(self.point, unit(cross(line, np.array(self.axis2))))),
            Screw("angle2", twist_about(self.point, self.axis2)),
        ]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class TravelGauge(AxialJoint):
    """A rack or a nut: the `slide` of `point` along `axis`, and the `angle` by which `x_axis` turns about `axis2`."""

    type = "travel-gauge"
    freedoms = 6
    directions: ClassVar[dict[str, int]] = {"axis": 0, "axis2": 0, "x_axis": 1}

    axis2: Vector
    x_axis: Vector

    def chain(self) -> list[Step]:
        across = perpendicular(self.axis)
        return [
            Screw("slide", twist_along(self.axis)),
            Screw("x", twist_along(across)),
            Screw("y", twist_along(cross(np.array(self.axis), across))),
            Screw("angle", twist_about(self.point, self.axis2)),
            Screw("tilt", twist_about(self.point, unit(cross(np.array(self.axis2), np.array(self.x_axis))))),
            Screw("roll", twist_about(self.point, self.x_axis)),
        ]
