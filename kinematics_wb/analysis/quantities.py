"""Numbers that can be read off a motion, for plots, tolerances and requirements."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..geometry.transforms import inverse, rotation_vector
from ..geometry.triangles import length
from ..geometry.vectors import angle_between, cross, perpendicular
from ..messages import InputError, tr
from ..model.mechanism import Mechanism, Point
from .assembling import body_frames
from .groups import motion_group, real_joints
from .influence import default_output, is_point, mechanical_advantage
from .motion import Motion, Series
from .transmission import transmission_angle

JOINT, PLACE, BODY = "joint", "place", "body"
COMPONENTS = {
    f"{axis}{suffix}": (index, order)
    for order, suffix in enumerate(("", "-velocity", "-acceleration"))
    for index, axis in enumerate("xyz")
}
_PER_SECOND = ("", "/s", "/s²")
_TURNING = ("rotation", "angular-velocity", "angular-acceleration")
_SAMPLES, _ZOOM, _ZOOMS = 1441, 33, 4

Gauge = Callable[[Motion, str, str], np.ndarray]
"""Returns the distance (frames,) between the solids of two bodies."""


class Kind(NamedTuple):
    """`title` has a field for each name. Each of the `forms` says what the names may be, the preferred first."""

    text: str
    title: str
    forms: tuple[tuple[str, ...], ...]


class Curve(NamedTuple):
    """`values` (frames,) in a `unit` such as `rad/s`, `mm` or, for a ratio, none."""

    title: str
    unit: str
    values: np.ndarray


def kinds() -> dict[str, Kind]:
    """Return what can be measured. A place is a named point, the centre of a joint, or the origin of a body."""
    joint, place, body = (JOINT,), (PLACE,), (BODY,)
    by_order = (
        (tr("{axis} of a point"), tr("{axis} of {names}")),
        (tr("{axis} velocity of a point"), tr("{axis} velocity of {names}")),
        (tr("{axis} acceleration of a point"), tr("{axis} acceleration of {names}")),
    )
    return {
        "position": Kind(tr("Joint position"), tr("Position of {names}"), (joint,)),
        "velocity": Kind(tr("Joint velocity"), tr("Velocity of {names}"), (joint,)),
        "acceleration": Kind(tr("Acceleration"), tr("Acceleration of {names}"), (joint, place)),
        "speed": Kind(tr("Speed"), tr("Speed of {names}"), (joint, place)),
        "rotation": Kind(tr("Rotation of a part"), tr("Rotation of {names}"), (body,)),
        "angular-velocity": Kind(tr("Angular velocity"), tr("Angular velocity of {names}"), (body,)),
        "angular-acceleration": Kind(tr("Angular acceleration"), tr("Angular acceleration of {names}"), (body,)),
        "distance": Kind(tr("Distance of two points"), tr("Distance {names}"), (place * 2,)),
        "angle": Kind(tr("Angle"), tr("Angle {names}"), (body * 2, place * 3)),
        "transmission-angle": Kind(tr("Transmission angle"), tr("Transmission angle at {names}"), (joint, ())),
        "advantage": Kind(tr("Mechanical advantage"), tr("Advantage at {names}"), (joint, place, ())),
        "clearance": Kind(tr("Clearance of two parts"), tr("Clearance {names}"), (body * 2,)),
    } | {
        kind: Kind(text.format(axis="XYZ"[index]), title.replace("{axis}", "XYZ"[index]), (place,))
        for kind, (index, order) in COMPONENTS.items()
        for text, title in [by_order[order]]
    }


@dataclass(frozen=True)
class Quantity:
    """One of the `kinds`, of the joints, places or bodies with these `names`."""

    kind: str
    names: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        self.__dict__["names"] = (self.names,) if isinstance(self.names, str) else tuple(self.names)
        if self.kind not in (known := kinds()):
            raise InputError(
                tr("Cannot measure {kind!r}. Choose one of: {kinds}.", kind=self.kind, kinds=", ".join(known))
            )
        counts = sorted({len(form) for form in known[self.kind].forms})
        if len(self.names) not in counts:
            message = tr("The number of names after {kind} must be {counts}, not {count}.")
            raise InputError(message.format(kind=self.kind, counts="/".join(map(str, counts)), count=len(self.names)))

    @property
    def title(self) -> str:
        return kinds()[self.kind].title.format(names=" – ".join(self.names))


def measure(motion: Motion, quantity: Quantity, gauge: Gauge | None = None) -> Curve:
    """Return a `quantity` in each frame, in millimetres, radians and seconds. A clearance needs a `gauge`."""
    names = quantity.names or (default_output(motion.mechanism, motion.drives[0]),)
    return Curve(Quantity(quantity.kind, names).title, *_measured(motion, quantity.kind, names, gauge))


def default_plots(motion: Motion) -> list[Quantity]:
    """Return the position and the rates of the default output, or of a joint that moves if that does not.

    For a point, they are along the axis on which it moves most.
    """
    mechanism = motion.mechanism
    name = default_output(mechanism, motion.drives[0])
    if not is_point(mechanism, name):
        others = [each.name for joint in real_joints(mechanism) for each in joint.coordinates]
        choices = [name, *(other for other in others if other not in motion.drives), motion.drives[0]]
        sampled = motion.at(np.linspace(0, motion.end_time, 8))
        name = next((each for each in choices if np.ptp(sampled.joint(each).position) > 1e-9), name)
        return [Quantity(kind, (name,)) for kind in ("position", "velocity", "acceleration")]
    axis = "xyz"[np.ptp(motion.point(name).position, axis=0).argmax()]
    return [Quantity(kind, (name,)) for kind in COMPONENTS if kind.startswith(axis)]


def extreme(motion: Motion, quantity: Quantity, sign: int) -> tuple[float, float]:
    """Return the time and the value of the greatest (`sign` 1) or least (-1) of a quantity, whatever the frames."""
    times = np.linspace(0, motion.end_time, _SAMPLES)
    step = times[1]
    for _ in range(_ZOOMS + 1):
        values = np.nan_to_num(sign * measure(motion.at(times), quantity).values, nan=np.inf, posinf=np.inf)
        time, value = float(times[values.argmax()]), float(values.max())
        times, step = np.clip(time + step * np.linspace(-1, 1, _ZOOM), 0, motion.end_time), 2 * step / (_ZOOM - 1)
    return time, sign * value


def place_named(mechanism: Mechanism, name: str) -> Point:
    """Return a named point; else the centre of a joint, on its second body; else the origin of a body."""
    places = {
        body: Point(body, body, frame[:3, 3])
        for body, frame in zip(mechanism.bodies, body_frames(mechanism), strict=True)
    }
    places |= {joint.name: Point(joint.name, joint.bodies[1], joint.point) for joint in mechanism.joints}
    places |= {point.name: point for point in mechanism.points}
    if name not in places:
        choices = ", ".join(list(reversed(places))[:30])
        raise InputError(
            tr("There is no point, joint or body {name!r}. Choose one of: {choices}.", name=name, choices=choices)
        )
    return places[name]


def track_of(motion: Motion, name: str) -> Series:
    """Return the path of the place `name`."""
    place = place_named(motion.mechanism, name)
    return motion.point(place.body, place.point)


def common_axis(mechanism: Mechanism) -> np.ndarray | None:
    """Return the direction of all turns, if there is one, with its largest component positive."""
    axis = motion_group(mechanism).axis
    return None if axis is None else axis * np.sign(axis[np.abs(axis).argmax()])


def _measured(motion: Motion, kind: str, names: tuple[str, ...], gauge: Gauge | None) -> tuple[str, np.ndarray]:
    mechanism = motion.mechanism
    if kind in COMPONENTS:
        index, order = COMPONENTS[kind]
        return "mm" + _PER_SECOND[order], track_of(motion, names[0])[order][:, index]
    if kind in _TURNING:
        return "rad" + _PER_SECOND[_TURNING.index(kind)], _turning(motion, names[0], _TURNING.index(kind))
    match kind, [track_of(motion, name).position for name in names if kind in ("distance", "angle")]:
        case "distance", [first, second]:
            return "mm", length(second - first)
        case "angle", [first, vertex, second]:
            return "rad", angle_between(first - vertex, second - vertex)
        case "angle", _:
            return "rad", _turning(motion, names[1], 0, names[0])
        case "transmission-angle", _:
            return "rad", transmission_angle(motion, names[0])
        case "advantage", _:
            turns = [
                name in mechanism.coordinates and mechanism.coordinate(name).is_angle
                for name in (motion.drives[0], *names)
            ]
            return {(True, False): "1/mm", (False, True): "mm"}.get((turns[0], turns[1]), ""), mechanical_advantage(
                motion, names[0]
            )
        case "clearance", _:
            if gauge is None:
                raise InputError(tr("A clearance needs the parts' solids. Measure it in a FreeCAD document."))
            return "mm", gauge(motion, *names)
    order = {"position": 0, "acceleration": 2}.get(kind, 1)
    if kind in ("speed", "acceleration") and names[0] not in mechanism.coordinates:
        return "mm" + _PER_SECOND[order], length(track_of(motion, names[0])[order])
    unit, values = "rad" if mechanism.coordinate(names[0]).is_angle else "mm", motion.joint(names[0])[order]
    return unit + _PER_SECOND[order], np.abs(values) if kind == "speed" else values


def _turning(motion: Motion, body: str, order: int, seen_from: str | None = None) -> np.ndarray:
    """Return a body's turn from the given pose, or a derivative: signed if all turns are parallel, else its size."""
    mechanism, axis = motion.mechanism, common_axis(motion.mechanism)
    index, viewer = mechanism.body_index(body), mechanism.body_index(seen_from or mechanism.ground)
    if order:
        rates = (motion.twists, motion.twist_rates)[order - 1][:, index, :3]
        return length(rates) if axis is None else rates @ axis
    if axis is None:
        return length(rotation_vector(inverse(motion.displacements[:, viewer]) @ motion.displacements[:, index]))
    dense = motion.at(np.union1d(motion.time, np.linspace(0, motion.end_time, _SAMPLES)))  # to count whole turns
    across, displacements = perpendicular(axis), dense.displacements
    turned = (inverse(displacements[:, viewer]) @ displacements[:, index])[:, :3, :3] @ across
    return np.interp(motion.time, dense.time, np.unwrap(np.arctan2(turned @ cross(axis, across), turned @ across)))
