"""The constructions, curves and vectors of kinematic geometry as document objects, for the document's own pose."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import FreeCAD
import numpy as np

from ..analysis.centrodes import centrodes
from ..analysis.instant import Instant, instant
from ..analysis.kennedy.construction import construct_axes
from ..geometry.transforms import inverse, move_point
from ..messages import InputError, tr
from ..reporting.drawing import Drawing, Overlay
from ..reporting.theory import curvature_drawing, vector_drawing
from ..reporting.theory.centrode_drawing import TRACKS, centrode_overlay
from ..reporting.theory.construction_drawing import construction_drawing
from ..reporting.theory.sketch import checked_layers, frame_of
from ..reporting.theory.typeset import as_text
from ..reporting.theory.worked_solution import loops_drawing, worked_solution
from .motion_results import AssemblyResult, OverlayResult, body_name
from .named import coordinate_keys, coordinate_named
from .reading import Reading, read_assembly
from .results import Property, linked
from .study import motion_of

Rates = Mapping[str, float] | None


class InstantResult(AssemblyResult):
    """A drawing of the instant at which joints have given speeds and accelerations."""

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Joints": Property("StringList", tr("The driven joints, by their internal names."), mode="ReadOnly"),
            "Speeds": Property("FloatList", tr("Their speeds, in radians or millimetres a second.")),
            "Accelerations": Property("FloatList", tr("The rates of those speeds.")),
        }

    @classmethod
    def add(cls, reading: Reading, label: str, speeds: Rates, accelerations: Rates, **values: Any) -> Any:
        speeds, accelerations = speeds or {}, accelerations or {}
        names, keys = list({**speeds, **accelerations}), coordinate_keys(reading.mechanism, reading.joints)
        return cls.create(
            reading.assembly.Document,
            label,
            Assembly=reading.assembly,
            Joints=[keys[reading.mechanism.coordinate(name).name] for name in names],
            Speeds=[float(speeds.get(name, 0)) for name in names] if speeds else [],
            Accelerations=[float(accelerations.get(name, 0)) for name in names],
            **values,
        )

    def draw(self, obj: Any) -> Drawing:
        reading = read_assembly(linked(obj, "Assembly"))
        names = [coordinate_named(reading.mechanism, reading.joints, key) for key in obj.Joints]
        speeds, accelerations = (dict(zip(names, rates, strict=False)) for rates in (obj.Speeds, obj.Accelerations))
        return self.draw_instant(obj, reading, instant(reading.mechanism, speeds, accelerations))

    def draw_instant(self, obj: Any, reading: Reading, now: Instant) -> Drawing:
        raise NotImplementedError


class Construction(InstantResult):
    icon = "Construction"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Step": Property("Integer", tr("The step to show. 0 has only the joints' own axes.")),
            "CircleDiagram": Property("Bool", tr("Whether to draw the circle diagram."), True),
        }

    def draw_instant(self, obj: Any, reading: Reading, now: Instant) -> Drawing:
        return construction_drawing(now, obj.Step, obj.CircleDiagram)


class Curvature(InstantResult):
    icon = "Curvature"

    def properties(self) -> dict[str, Property]:
        return (
            super().properties()
            | _pair_properties()
            | _layers_property(curvature_drawing.LAYERS)
            | {
                "ProfilePoints": Property("VectorList", tr("Points of profiles, in the part's frame."), mode="Hidden"),
                "ProfileCounts": Property("IntegerList", tr("How many points each profile has."), mode="Hidden"),
            }
        )

    def draw_instant(self, obj: Any, reading: Reading, now: Instant) -> Drawing:
        body, seen_from = _pair(obj, reading)
        points = move_point(frame_of(now.given, body), np.reshape([tuple(each) for each in obj.ProfilePoints], (-1, 3)))
        profiles = np.split(points, np.cumsum(obj.ProfileCounts, dtype=int))[:-1]
        return curvature_drawing.curvature_drawing(now, body, seen_from, obj.Show, profiles)


class Vectors(InstantResult):
    icon = "Vectors"

    def properties(self) -> dict[str, Property]:
        return super().properties() | _layers_property(vector_drawing.LAYERS)

    def draw_instant(self, obj: Any, reading: Reading, now: Instant) -> Drawing:
        found = vector_drawing.polygons_of(now)
        return vector_drawing.vector_drawing(now.given, found, obj.Show, vector_drawing.scales_for(now.given, found))


class WorkedSolution(InstantResult):
    icon = "Solution"
    command = "Kinematics_Solution"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {"Text": Property("StringList", tr("The solution, line by line."), mode="Output")}

    def draw_instant(self, obj: Any, reading: Reading, now: Instant) -> Drawing:
        obj.Text = as_text(worked_solution(now)).splitlines()
        try:
            return loops_drawing(now)
        except InputError as error:
            return Drawing(note=str(error))


class Centrode(OverlayResult):
    """One track alone, so that its shape is just the edges or faces to model with."""

    icon = "Centrodes"

    def properties(self) -> dict[str, Property]:
        return (
            super().properties()
            | _pair_properties()
            | {
                "Track": Property("Enumeration", tr("The track in the other part, or in the part."), list(TRACKS[1:])),
                "Reach": Property("Length", tr("How far from the mechanism to follow it. 0 chooses that by itself.")),
            }
        )

    def overlay(self, obj: Any, reading: Reading) -> Overlay:
        tracks = centrodes(motion_of(reading, obj.Study), *_pair(obj, reading), obj.Reach.Value or None)
        return partial(centrode_overlay, tracks=tracks, show=obj.Track)


def add_construction(assembly: Any, step: int | None = None, speeds: Rates = None, diagram: bool = True) -> Any:
    """Add a `step` of the three-axis construction; by default its last, with every axis."""
    reading = read_assembly(assembly)
    construction = construct_axes(reading.mechanism)
    step = len(construction.steps) - construction.primary_count if step is None else step
    return Construction.add(reading, tr("Three-axis construction"), speeds, None, Step=step, CircleDiagram=diagram)


def add_curvature(
    assembly: Any,
    body: str,
    seen_from: str | None = None,
    speeds: Rates = None,
    accelerations: Rates = None,
    show: Sequence[str] = curvature_drawing.USUAL_LAYERS,
    profiles: Sequence[Any] = (),
) -> Any:
    """Add the curvature theory of `body`. `profiles` are rows of points (N, 3) on it, where they are now."""
    reading = read_assembly(assembly)
    part_from_world = inverse(frame_of(reading.mechanism, body))
    return Curvature.add(
        reading,
        tr("Curvature of {body}", body=body),
        speeds,
        accelerations,
        Show=list(checked_layers(show, curvature_drawing.LAYERS)),
        ProfilePoints=[FreeCAD.Vector(*row) for each in profiles for row in move_point(part_from_world, each).tolist()],
        ProfileCounts=[len(each) for each in profiles],
        **_pair_values(reading, body, seen_from),
    )


def add_vectors(
    assembly: Any, speeds: Rates = None, accelerations: Rates = None, show: Sequence[str] = vector_drawing.USUAL_LAYERS
) -> Any:
    """Add velocity and acceleration arrows on the named points, or the polygons."""
    layers = list(checked_layers(show, vector_drawing.LAYERS))
    return Vectors.add(read_assembly(assembly), tr("Velocities and accelerations"), speeds, accelerations, Show=layers)


def add_worked_solution(assembly: Any, speeds: Rates = None, accelerations: Rates = None) -> Any:
    """Add the vector loops, with the worked solution as the object's `Text`."""
    return WorkedSolution.add(read_assembly(assembly), tr("Worked solution"), speeds, accelerations)


def add_centrodes(
    assembly: Any, body: str, seen_from: str | None = None, study: Any = None, reach: float | None = None
) -> list[Any]:
    """Add the fixed and the moving centrode as edges, or the axodes as faces, over a `study` or the default motion."""
    reading = read_assembly(assembly)
    if centrodes(motion_of(reading, study), body, seen_from, reach).plane:
        labels = tr("Fixed centrode of {body}", body=body), tr("Moving centrode of {body}", body=body)
    else:
        labels = tr("Fixed axode of {body}", body=body), tr("Moving axode of {body}", body=body)
    values = {"Assembly": assembly, "Study": study, "Reach": reach or 0} | _pair_values(reading, body, seen_from)
    rows = zip(labels, TRACKS[1:], strict=True)
    return [Centrode.create(assembly.Document, label, Track=track, **values) for label, track in rows]


def part_of(reading: Reading, body: str) -> Any:
    """Return the object of `body`, or refuse a name that is none."""
    return reading.parts[reading.mechanism.bodies[reading.mechanism.body_index(body)]]


def _layers_property(layers: Sequence[str]) -> dict[str, Property]:
    return {"Show": Property("StringList", tr("What to draw, of: {layers}.", layers=", ".join(layers)))}


def _pair_properties() -> dict[str, Property]:
    return {
        "Part": Property("LinkGlobal", tr("The moving part.")),
        "SeenFrom": Property("LinkGlobal", tr("The part that it moves relative to.")),
    }


def _pair_values(reading: Reading, body: str, seen_from: str | None) -> dict[str, Any]:
    return {"Part": part_of(reading, body), "SeenFrom": part_of(reading, seen_from or reading.mechanism.ground)}


def _pair(obj: Any, reading: Reading) -> tuple[str, str]:
    return body_name(reading, linked(obj, "Part")), body_name(reading, linked(obj, "SeenFrom"))
