"""Results that show an assembly's motion. They are drawn for the pose that the document has."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, get_args

from ..analysis.instant import instant
from ..messages import InputError, tr
from ..reporting.drawing import Drawing, Overlay
from ..reporting.moments import moment_at, time_of_given_pose
from ..reporting.motion_overlays import Pairs, axes_drawing, trace_overlay
from .named import NamedPoint, coordinate_keys, coordinate_named, objects_by_name
from .reading import Reading, read_assembly
from .results import Property, Result, linked
from .study import motion_of


class AssemblyResult(Result):
    """A result that is drawn again whenever its assembly is recomputed."""

    follows_pose = True

    def properties(self) -> dict[str, Property]:
        return super().properties() | {"Assembly": Property("LinkGlobal", tr("The assembly that this belongs to."))}


class OverlayResult(AssemblyResult):
    """An overlay on a motion, at the moment when that passes through the document's pose."""

    def properties(self) -> dict[str, Property]:
        tip = tr("The motion study. Without one, the default input sweeps its range.")
        return super().properties() | {"Study": Property("Link", tip)}

    def overlay(self, obj: Any, reading: Reading) -> Overlay:
        """Return the overlay, with the options that the object's properties give."""
        raise NotImplementedError

    def draw(self, obj: Any) -> Drawing:
        reading = read_assembly(linked(obj, "Assembly"))
        motion = motion_of(reading, obj.Study)
        return self.overlay(obj, reading)(*moment_at(motion, time_of_given_pose(motion)))


class Trace(OverlayResult):
    icon = "Trace"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {"Point": Property("Link", tr("The named point that leaves the trace."))}

    def overlay(self, obj: Any, reading: Reading) -> Overlay:
        return partial(trace_overlay, points=[point_name(reading, linked(obj, "Point"))])


class Axes(AssemblyResult):
    icon = "Axes"

    def properties(self) -> dict[str, Property]:
        pairs = tr("Every part against the ground and the chosen parts, only the chosen parts, or all pairs.")
        return super().properties() | {
            "Pairs": Property("Enumeration", pairs, list(get_args(Pairs))),
            "Parts": Property(
                "LinkListGlobal", tr("One part, to show against all others, or several among themselves.")
            ),
            "Joints": Property("StringList", tr("The driven joints, by their internal names."), mode="ReadOnly"),
            "Speeds": Property("FloatList", tr("Their speeds, in radians or millimetres a second.")),
        }

    def draw(self, obj: Any) -> Drawing:
        reading = read_assembly(linked(obj, "Assembly"))
        mechanism = reading.mechanism
        names = [coordinate_named(mechanism, reading.joints, key) for key in obj.Joints]
        speeds = dict(zip(names, obj.Speeds, strict=False))
        bodies = [body_name(reading, part) for part in obj.Parts]
        return axes_drawing(instant(mechanism, speeds), obj.Pairs, bodies)


def add_axes(
    assembly: Any, speeds: Mapping[str, float] | None = None, pairs: Pairs = "ground", bodies: Sequence[str] = ()
) -> Any:
    """Add the instant centres or screw axes of an assembly whose joints have `speeds`, in radians or mm a second.

    `pairs` is `ground`, `all`, or `selection`: one of `bodies` against every other, or several among themselves.
    """
    if pairs not in get_args(Pairs):
        raise InputError(tr("There are no pairs {name!r}. Choose ground, selection or all.", name=pairs))
    reading, speeds = read_assembly(assembly), speeds or {}
    keys = coordinate_keys(reading.mechanism, reading.joints)
    return Axes.create(
        assembly.Document,
        tr("Centres and axes"),
        Assembly=assembly,
        Pairs=pairs,
        Parts=[reading.parts[reading.mechanism.bodies[reading.mechanism.body_index(body)]] for body in bodies],
        Joints=[keys[reading.mechanism.coordinate(name).name] for name in speeds],
        Speeds=[float(speed) for speed in speeds.values()],
    )


def add_trace(assembly: Any, point: str, study: Any = None) -> Any:
    """Add the path of a named point, as a spline, over a motion `study` or else over the default motion."""
    label = tr("Trace of {point}", point=point)
    return Trace.create(assembly.Document, label, Assembly=assembly, Point=point_object(assembly, point), Study=study)


def body_name(reading: Reading, part: Any) -> str:
    """Return the body that a linked `part` is, whatever it is called by now."""
    for body, candidate in reading.parts.items():
        if candidate == part:
            return body
    raise InputError(tr("{label!r} is not a part of the assembly. Choose another.", label=part.Label))


def point_name(reading: Reading, obj: Any) -> str:
    """Return the name that the mechanism has for a linked named point."""
    objects = objects_by_name(NamedPoint, reading.assembly)
    for point in reading.mechanism.points:
        if objects[point.name] == obj:
            return point.name
    raise InputError(tr("{label!r} is not a named point on a part of the assembly. Choose another.", label=obj.Label))


def point_object(assembly: Any, name: str) -> Any:
    """Return the object of the named point `name`, to link to."""
    objects = objects_by_name(NamedPoint, assembly)
    return objects[name if name in objects else read_assembly(assembly).mechanism.point(name).name]
