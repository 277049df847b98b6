"""Drawings as plain data, in world coordinates, and the one colour scheme.

An overlay is a pure function from a frame of a motion to a drawing, so the live view, the saved object and
the command line all show the same thing.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from enum import Enum
from typing import TYPE_CHECKING, Literal

import numpy as np

from ..geometry.vectors import cross, perpendicular, unit

if TYPE_CHECKING:
    from ..analysis.motion import Motion

Symbol = Literal["dot", "ring", "centre", "square", "diamond", "cross"]
_CIRCLE_ANGLES = np.linspace(0, 2 * np.pi, 129)[:, None]


class Role(Enum):
    """What an item stands for. The value is its colour, a mid tone that shows on white and on black alike."""

    AXIS = "#e5484d"
    """Centres and axes relative to the ground."""
    RELATIVE = "#9a5cf0"
    """Centres and axes between moving bodies; a second curve or circle."""
    TRACE = "#0a95d9"
    FIXED = "#2f6df6"
    """What belongs to the ground or the reference body: fixed pivots, centrodes and centres of curvature."""
    MOVING = "#e8710a"
    """What belongs to the moving body."""
    VELOCITY = "#0e9f8e"
    ACCELERATION = "#dd3fa4"
    FORCE = "#a9743b"
    CONSTRUCTION = "#7d8794"
    GOOD = "#2ea043"
    WARNING = "#c79100"
    BAD = "#f0302a"

    @property
    def rgb(self) -> tuple[float, ...]:
        return tuple(channel / 255 for channel in bytes.fromhex(self.value[1:]))


@dataclass(frozen=True, eq=False)
class Item:
    """Anything drawn. Items of one `role` and `caption` share an entry in the legend; no caption, no entry."""

    _: KW_ONLY
    role: Role
    caption: str = ""


@dataclass(frozen=True, eq=False)
class Marker(Item):
    """A symbol of constant size on the screen, at `point` (3,).

    A thin line ties it to its `anchor`, if it has one, and becomes an arrow when the marker leaves the screen.
    """

    point: np.ndarray
    symbol: Symbol = "dot"
    label: str = ""
    anchor: np.ndarray | None = None


@dataclass(frozen=True, eq=False)
class Label(Item):
    """Text beside `point` (3,). Where labels crowd, the earlier ones in a drawing keep their place."""

    point: np.ndarray
    label: str


@dataclass(frozen=True, eq=False)
class Polyline(Item):
    """A line through `points` (N, 3), broken at rows of NaN. A `smooth` one samples a curve and saves as a spline."""

    points: np.ndarray
    smooth: bool = False
    dashed: bool = False
    width: float = 2.0

    def pieces(self) -> list[np.ndarray]:
        """Return the unbroken stretches that have two points or more."""
        points = np.asarray(self.points, dtype=float).reshape(-1, 3)
        is_finite = np.isfinite(points).all(axis=1)
        if is_finite.all():
            return [points] * (len(points) > 1)
        ends = np.flatnonzero(np.diff(is_finite, prepend=False, append=False)).reshape(-1, 2)
        return [points[start:end] for start, end in ends.tolist() if end - start > 1]


@dataclass(frozen=True, eq=False)
class Arrow(Item):
    """An arrow from `start` (3,) along `vector` (3,), with its `label` at the tip."""

    start: np.ndarray
    vector: np.ndarray
    label: str = ""
    dashed: bool = False

    @property
    def point(self) -> np.ndarray:
        """The tip."""
        return np.add(self.start, self.vector)


@dataclass(frozen=True, eq=False)
class Circle(Item):
    """A circle about `centre` (3,) in the plane square to `normal` (3,)."""

    centre: np.ndarray
    normal: np.ndarray
    radius: float
    dashed: bool = False

    def pieces(self) -> list[np.ndarray]:
        """Return the circle as one closed stretch of points."""
        across = perpendicular(self.normal)
        rim = np.cos(_CIRCLE_ANGLES) * across + np.sin(_CIRCLE_ANGLES) * cross(unit(self.normal), across)
        return [self.centre + self.radius * rim]


@dataclass(frozen=True, eq=False)
class Mesh(Item):
    """A see-through surface: `triangles` (T, 3) index `vertices` (N, 3)."""

    vertices: np.ndarray
    triangles: np.ndarray
    opacity: float = 0.4


@dataclass(frozen=True, eq=False)
class Ruled(Item):
    """The see-through surface swept by the lines from `first` (N, 3) to `second` (N, 3), broken at rows of NaN."""

    first: np.ndarray
    second: np.ndarray
    opacity: float = 0.4

    @property
    def vertices(self) -> np.ndarray:
        return np.nan_to_num(np.concatenate([self.first, self.second]), posinf=0, neginf=0)

    @property
    def triangles(self) -> np.ndarray:
        is_finite = np.isfinite(self.first + self.second).all(axis=1)
        count, strips = len(is_finite), np.flatnonzero(is_finite[:-1] & is_finite[1:])
        return (strips[:, None] + [0, 1, count + 1, 0, count + 1, count]).reshape(-1, 3)


class Drawing:
    """Items to draw, and a `note` to read with them, such as why there is nothing to draw. Drawings add up."""

    def __init__(self, *items: Item, note: str = "") -> None:
        self.items, self.note = items, note

    def __add__(self, other: Drawing) -> Drawing:
        notes = dict.fromkeys(f"{self.note}\n{other.note}".splitlines())
        return Drawing(*self.items, *other.items, note="\n".join(filter(None, notes)))

    def labels(self) -> list[Marker | Label | Arrow]:
        """Return the items that have text, the most important first, and the same text at one point only once."""
        firsts: dict[tuple[object, ...], Marker | Label | Arrow] = {}
        for item in self.items:
            if isinstance(item, Marker | Label | Arrow) and item.label:
                firsts.setdefault((item.label, *np.asarray(item.point, dtype=np.float32).tolist()), item)
        return list(firsts.values())

    def legend(self) -> list[Item]:
        """Return the first item of each role and caption."""
        entries: dict[tuple[Role, str], Item] = {}
        for item in self.items:
            if item.caption:
                entries.setdefault((item.role, item.caption), item)
        return list(entries.values())


Overlay = Callable[["Motion", int], Drawing]
"""Draws one frame of a motion. Bind further options with `functools.partial`."""
