"""A mechanism: bodies, the joints between them, and the geometry of both in one pose."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from types import MappingProxyType
from typing import TypeVar

import numpy as np

from ..messages import InputError, Problem, tr
from .graph import JointGraph
from .joints import Coordinate, Joint, Placement, Vector, as_tuple

Named = TypeVar("Named")
_MOST_CHOICES = 30


@dataclass(frozen=True)
class Point:
    """A named point of a body, with the `orientation` (x, y, z, w) of its frame in the given pose."""

    name: str
    body: str
    point: Vector
    orientation: tuple[float, ...] = (0.0, 0.0, 0.0, 1.0)

    def __post_init__(self) -> None:
        self.__dict__.update(point=as_tuple(self.point), orientation=as_tuple(self.orientation))


@dataclass(frozen=True)
class Coupling:
    """Gears, a belt, a rack or a lead screw: over its `terms`, factor × change of coordinate adds up to zero."""

    name: str
    terms: tuple[tuple[str, float], ...]


@dataclass(frozen=True, kw_only=True)
class Mechanism:
    """An immutable mechanism in its given pose, in millimetres and radians.

    `bodies` may name only those that no joint names; it ends up with all of them, the ground first.
    `grounded` are further bodies that are fixed to the ground. `poses` maps a name to values of
    coordinates. `placements` has the frame of each body that is not the world's own. `problems` says
    what could not be read.
    """

    ground: str
    joints: tuple[Joint, ...]
    name: str = "mechanism"
    bodies: tuple[str, ...] = ()
    grounded: tuple[str, ...] = ()
    couplings: tuple[Coupling, ...] = ()
    points: tuple[Point, ...] = ()
    poses: Mapping[str, Mapping[str, float]] = field(default_factory=dict, hash=False)
    placements: Mapping[str, Placement] = field(default_factory=dict, hash=False)
    problems: tuple[Problem, ...] = ()

    def __post_init__(self) -> None:
        frozen = {key: tuple(getattr(self, key)) for key in ("joints", "grounded", "couplings", "points", "problems")}
        jointed = (body for joint in frozen["joints"] for body in joint.bodies)
        self.__dict__.update(
            frozen,
            bodies=tuple(dict.fromkeys([self.ground, *self.bodies, *self.grounded, *jointed])),
            poses=MappingProxyType({name: MappingProxyType(dict(pose)) for name, pose in self.poses.items()}),
            placements=MappingProxyType({body: as_tuple(frame) for body, frame in self.placements.items()}),
        )
        _refuse_repeats(joint.name for joint in self.joints)
        _refuse_repeats(point.name for point in self.points)
        for point in self.points:
            self.body_index(point.body)
        for name in [name for coupling in self.couplings for name, _ in coupling.terms]:
            self.coordinate(name)
        for name in [name for pose in self.poses.values() for name in pose]:
            self.coordinate(name)

    @cached_property
    def coordinates(self) -> Mapping[str, Coordinate]:
        """Every joint's coordinates by name, in the order of the joints."""
        coordinates = [coordinate for joint in self.joints for coordinate in joint.coordinates]
        _refuse_repeats(coordinate.name for coordinate in coordinates)
        return MappingProxyType({coordinate.name: coordinate for coordinate in coordinates})

    @cached_property
    def graph(self) -> JointGraph:
        return JointGraph(self.bodies, self.joints, (self.ground, *self.grounded))

    @cached_property
    def centre(self) -> np.ndarray:
        """The middle (3,) of the joints that can move."""
        return self._joint_points.mean(axis=0)

    @cached_property
    def size(self) -> float:
        """The length that tolerances are relative to: the diameter of the sphere about `centre` that holds the joints.

        Joints that all meet in one point have no such length, and take that of the named points, or 100 mm.
        """
        noise = 1e-9 * float(np.abs(self.centre).max()) + 1e-9
        for points in (self._joint_points, np.reshape([point.point for point in self.points], (-1, 3))):
            radius = float(np.linalg.norm(points - self.centre, axis=1).max(initial=0))
            if radius > noise:
                return 2 * radius
        return 100.0

    @cached_property
    def _joint_points(self) -> np.ndarray:
        points = [getattr(joint, key) for joint in self.joints if joint.freedoms for key in joint.points]
        return np.array(points or [(0.0, 0.0, 0.0)])

    @cached_property
    def _body_indices(self) -> dict[str, int]:
        return {body: index for index, body in enumerate(self.bodies)}

    @cached_property
    def _joints_by_name(self) -> dict[str, Joint]:
        return {joint.name: joint for joint in self.joints}

    def body_index(self, name: str) -> int:
        """Return the place of a body in `bodies`, and so in every array of results."""
        return _named(self._body_indices, name, tr("There is no body {name!r}.", name=name))

    def joint(self, name: str) -> Joint:
        """Return the joint that the user calls `name`."""
        return _named(self._joints_by_name, name, tr("There is no joint {name!r}.", name=name))

    def coordinate(self, name: str) -> Coordinate:
        """Return the coordinate `name`: a joint with one freedom, or one freedom of a joint, as `NAME.angle`."""
        if name in self._joints_by_name:
            return _named(self.coordinates, name, tr("Joint {name!r} has no single angle or travel.", name=name))
        return _named(self.coordinates, name, tr("There is no joint {name!r}.", name=name))

    def point(self, name: str) -> Point:
        """Return the point that the user calls `name`."""
        return _named({point.name: point for point in self.points}, name, tr("There is no point {name!r}.", name=name))

    def pose(self, name: str) -> Mapping[str, float]:
        """Return the values of coordinates in the pose `name`."""
        return _named(self.poses, name, tr("There is no pose {name!r}.", name=name))


def _named(choices: Mapping[str, Named], name: str, fault: str) -> Named:
    if name in choices:
        return choices[name]
    if not choices:
        raise InputError(tr("{fault} The mechanism has none; add one first.", fault=fault))
    listed = ", ".join(list(choices)[:_MOST_CHOICES]) + ", …" * (len(choices) > _MOST_CHOICES)
    raise InputError(tr("{fault} Choose one of: {choices}.", fault=fault, choices=listed))


def _refuse_repeats(names: Iterable[str]) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise InputError(tr("The name {name!r} is used {count} times. Give each its own.", name=name, count=count))
