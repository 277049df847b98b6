"""Joints. Each type is a short chain of elementary steps that leads from its first body to its second.

Geometry is in world coordinates, in the mechanism's given pose, in millimetres and radians. A coordinate
is the motion of the second body relative to the first, right-handed about or along its axis.

Generating a dataclass's methods slows every command's start. So only a type that adds fields is decorated, and all
inherit their comparison and their text.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np

from ..geometry.transforms import move_point, move_vector, rotation_vector, transform_from_placement
from ..geometry.twists import twist_about, twist_along
from ..geometry.vectors import cross, perpendicular, unit
from ..messages import InputError, tr

Vector = tuple[float, ...]
"""Three numbers; a tuple, so that whatever holds it is immutable."""
Placement = tuple[float, ...]
"""x, y, z, qx, qy, qz, qw."""
Limits = tuple[float, float]

UNLIMITED: Limits = (-math.inf, math.inf)
UNMOVED: Placement = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0)


def as_tuple(numbers: Any) -> tuple[float, ...]:
    """Return an array or any other sequence of numbers as the tuple that the model stores."""
    return tuple(map(float, numbers))


class Screw(NamedTuple):
    """A step with one freedom: a turn about, or a slide along, a unit `twist`."""

    suffix: str
    twist: np.ndarray


class Swivel(NamedTuple):
    """A step that turns freely about `point`. It has three freedoms and no named coordinate."""

    point: Vector


Step = Screw | Swivel


@dataclass(frozen=True)
class Coordinate:
    """One number that can be read, driven or held: an angle in radians, or a length in millimetres."""

    name: str
    joint: str
    is_angle: bool
    value: float
    limits: Limits


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Joint:
    """A joint between two `bodies`, at `point` of the second.

    `values` (in the given pose) and `limits` have one entry per coordinate; missing ones are 0 and open.
    Where the given pose leaves the joint open, the geometry is as the first body has it, and `misfit`
    is the displacement of the second body that would close it.
    """

    type: ClassVar[str]
    freedoms: ClassVar[int]
    # The fields that hold geometry, and the body (0 or 1) that carries each.
    points: ClassVar[dict[str, int]] = {"point": 1}
    directions: ClassVar[dict[str, int]] = {}

    name: str
    bodies: tuple[str, str]
    point: Vector
    values: tuple[float, ...] = ()
    limits: tuple[Limits, ...] = ()
    misfit: Placement | None = None

    def __post_init__(self) -> None:
        if len(self.bodies) != 2 or self.bodies[0] == self.bodies[1]:
            raise InputError(tr("Joint {joint!r} must join two different bodies.", joint=self.name))
        tidy: dict[str, Any] = {"bodies": tuple(self.bodies), "values": as_tuple(self.values)}
        tidy["limits"] = tuple(map(as_tuple, self.limits))
        tidy["misfit"] = None if self.misfit is None else as_tuple(self.misfit)
        for key in (*self.points, *self.directions):
            tidy[key] = self._checked_vector(key)
        self.__dict__.update(tidy)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Joint) and (self.type, self._items) == (other.type, other._items)

    def __hash__(self) -> int:
        return hash(self._items)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{key}={value!r}' for key, value in self._items)})"

    @property
    def _items(self) -> tuple[tuple[str, Any], ...]:
        return tuple((field.name, getattr(self, field.name)) for field in fields(self))

    def _checked_vector(self, key: str) -> Vector:
        vector = as_tuple(getattr(self, key))
        if len(vector) != 3 or not all(map(math.isfinite, vector)):
            raise InputError(tr("The {key} of joint {joint!r} must be three finite numbers.", key=key, joint=self.name))
        if key in self.points:
            return vector
        length = math.hypot(*vector)
        if length == 0:
            raise InputError(tr("The {key} of joint {joint!r} is zero. Give a direction.", key=key, joint=self.name))
        return vector if abs(length - 1) < 1e-15 else tuple(component / length for component in vector)

    def chain(self) -> list[Step]:
        """Return the steps from the first body to the second."""
        raise NotImplementedError

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(self.chain())

    @cached_property
    def coordinates(self) -> tuple[Coordinate, ...]:
        """The named coordinates: the joint's own name if it has one freedom, else `NAME.suffix`."""
        screws = [step for step in self.steps if isinstance(step, Screw)]
        values, limits = self.values + (0.0,) * len(screws), self.limits + (UNLIMITED,) * len(screws)
        return tuple(
            Coordinate(f"{self.name}.{suffix}" if suffix else self.name, self.name, bool(twist[:3].any()), value, limit)
            for (suffix, twist), value, limit in zip(screws, values, limits, strict=False)
        )

    @cached_property
    def twists(self) -> np.ndarray:
        """Twists (n, 6) that span the relative motions which the joint allows in the given pose."""
        rows = [step.twist if isinstance(step, Screw) else twist_about(step.point, np.eye(3)) for step in self.steps]
        return np.vstack([np.empty((0, 6)), *rows])

    @property
    def gap(self) -> tuple[float, float]:
        """How far the joint is open in the given pose: millimetres at its point, and radians."""
        if self.misfit is None:
            return 0.0, 0.0
        closing = transform_from_placement(self.misfit)
        length = np.linalg.norm(move_point(closing, self.point) - self.point)
        return float(length), float(np.linalg.norm(rotation_vector(closing)))

    def moved(self, first: np.ndarray, second: np.ndarray, **changes: Any) -> Self:
        """Return this joint with its two sides displaced by (4, 4) transforms, and with other `changes`."""
        sides = (first, second)
        points = {key: move_point(sides[side], getattr(self, key)) for key, side in self.points.items()}
        directions = {key: move_vector(sides[side], getattr(self, key)) for key, side in self.directions.items()}
        moved: dict[str, Any] = points | directions | changes
        return replace(self, **moved)


class Fixed(Joint):
    """No relative motion."""

    type = "fixed"
    freedoms = 0

    def chain(self) -> list[Step]:
        return []


class Spherical(Joint):
    """A ball in a socket at `point`."""

    type = "spherical"
    freedoms = 3

    def chain(self) -> list[Step]:
        return [Swivel(self.point)]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class AxialJoint(Joint):
    """A joint with an `axis`."""

    directions: ClassVar[dict[str, int]] = {"axis": 0}

    axis: Vector


class Revolute(AxialJoint):
    """A hinge about `axis` through `point`."""

    type = "revolute"
    freedoms = 1

    def chain(self) -> list[Step]:
        return [Screw("", twist_about(self.point, self.axis))]


class Prismatic(AxialJoint):
    """A slide along `axis`."""

    type = "prismatic"
    freedoms = 1

    def chain(self) -> list[Step]:
        return [Screw("", twist_along(self.axis))]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Helical(AxialJoint):
    """A thread that advances `lead` per turn, right-handed if positive. Its coordinate is the angle."""

    type = "helical"
    freedoms = 1

    lead: float

    def chain(self) -> list[Step]:
        return [Screw("", twist_about(self.point, self.axis, self.lead / math.tau))]


class Cylindrical(AxialJoint):
    """A turn about, and a slide along, `axis` through `point`."""

    type = "cylindrical"
    freedoms = 2

    def chain(self) -> list[Step]:
        return [Screw("angle", twist_about(self.point, self.axis)), Screw("slide", twist_along(self.axis))]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Universal(AxialJoint):
    """A cross at `point` that turns about `axis` in the first body and about `axis2` in the second."""

    type = "universal"
    freedoms = 2
    directions: ClassVar[dict[str, int]] = {"axis": 0, "axis2": 1}

    axis2: Vector

    def chain(self) -> list[Step]:
        return [
            Screw("angle1", twist_about(self.point, self.axis)),
            Screw("angle2", twist_about(self.point, self.axis2)),
        ]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Slot(AxialJoint):
    """A pin along `axis`, in the second body, that runs in a slot along `axis2`, in the first."""

    type = "slot"
    freedoms = 2
    directions: ClassVar[dict[str, int]] = {"axis": 1, "axis2": 0}

    axis2: Vector

    def chain(self) -> list[Step]:
        return [Screw("slide", twist_along(self.axis2)), Screw("angle", twist_about(self.point, self.axis))]


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class PlaneJoint(AxialJoint):
    """A joint that slides in the plane whose normal is `axis`; its `x` runs along `x_axis`, if one is given."""

    directions: ClassVar[dict[str, int]] = {"axis": 0, "x_axis": 0}

    x_axis: Vector = ()

    def __post_init__(self) -> None:
        if len(self.x_axis) == 0:
            self.__dict__["x_axis"] = perpendicular(self._checked_vector("axis"))
        super().__post_init__()

    def slides(self) -> list[Step]:
        """Return the two slides in the plane."""
        normal = np.array(self.axis)
        y_axis = unit(cross(normal, np.array(self.x_axis)))
        return [Screw("x", twist_along(cross(y_axis, normal))), Screw("y", twist_along(y_axis))]


class Planar(PlaneJoint):
    """A plane on a plane."""

    type = "planar"
    freedoms = 3

    def chain(self) -> list[Step]:
        return [*self.slides(), Screw("angle", twist_about(self.point, self.axis))]
