"""The transmission from an input to an output as a document object, and the weights of parts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import FreeCAD
import numpy as np

from ..analysis.influence import is_point
from ..analysis.singularities import singularities
from ..analysis.statics import GRAVITY, Load
from ..geometry.transforms import inverse, move_point
from ..messages import InputError, tr
from ..model.joints import Vector, as_tuple
from ..model.mechanism import Mechanism
from ..reporting.drawing import Overlay
from ..reporting.theory.sketch import checked_layers, frame_of
from ..reporting.theory.transmission_drawing import LAYERS, lock_drawing, transmission_overlay
from ..reporting.theory.transmission_report import Duty
from .motion_results import OverlayResult, body_name, point_name, point_object
from .named import coordinate_keys, coordinate_named
from .reading import Reading, read_assembly
from .results import Property
from .study import motion_of
from .theory_results import part_of

_CUBIC_METRES = 1e-9  # in a cubic millimetre


class Transmission(OverlayResult):
    icon = "Transmission"

    def properties(self) -> dict[str, Property]:
        density = tr("In kg/m³, for parts that have no material. 0 leaves all weights out.")
        return super().properties() | {
            "Input": Property("String", tr("The driving joint, by its internal name. Empty for the first drive.")),
            "Output": Property("String", tr("The output joint, by its internal name. Empty for the usual one.")),
            "OutputPoint": Property("Link", tr("A named point to take as the output instead.")),
            "Show": Property("StringList", tr("What to draw, of: {layers}.", layers=", ".join(LAYERS))),
            "LoadedParts": Property("LinkListGlobal", tr("The part that each load acts on."), mode="ReadOnly"),
            "LoadPoints": Property("VectorList", tr("Where each acts, in its part's own frame.")),
            "Forces": Property("VectorList", tr("The force of each, in newtons.")),
            "Torques": Property("VectorList", tr("The torque of each, in newton millimetres.")),
            "LoadedJoints": Property("StringList", tr("Joints with a load, by their internal names."), mode="ReadOnly"),
            "JointLoads": Property("FloatList", tr("Their loads, in newtons or newton millimetres.")),
            "Density": Property("Float", density),
            "Gravity": Property("Vector", tr("In metres per second squared."), FreeCAD.Vector(*GRAVITY)),
            "Singularities": Property("StringList", tr("The singular poses on the way."), mode="ReadOnly"),
        }

    def overlay(self, obj: Any, reading: Reading) -> Overlay:
        motion = motion_of(reading, obj.Study)
        named = partial(coordinate_named, reading.mechanism, reading.joints)
        output = point_name(reading, obj.OutputPoint) if obj.OutputPoint else obj.Output and named(obj.Output)
        loads = _stored_loads(obj, reading, motion.mechanism)
        loads += part_weights(reading, obj.Density, tuple(obj.Gravity), motion.mechanism) if obj.Density else []
        joint_loads = dict(zip(map(named, obj.LoadedJoints), obj.JointLoads, strict=False))
        duty = Duty(obj.Input and named(obj.Input), output, loads, joint_loads)
        found = singularities(motion, duty.output, duty.driver)
        obj.Singularities = [each.message for each in found]
        return partial(transmission_overlay, duty=duty, layers=obj.Show, locks=lock_drawing(motion, found))


def add_transmission(
    assembly: Any,
    output: str | None = None,
    driver: str | None = None,
    study: Any = None,
    show: Sequence[str] = LAYERS,
    loads: Sequence[Load] = (),
    joint_loads: Mapping[str, float] | None = None,
    density: float = 0.0,
    gravity: Vector = GRAVITY,
) -> Any:
    """Add the transmission angle, advantage, lock positions and holding efforts. A `density` adds the weights."""
    reading, joint_loads = read_assembly(assembly), joint_loads or {}
    mechanism, keys = reading.mechanism, coordinate_keys(reading.mechanism, reading.joints)
    at_point = point_object(assembly, output) if output and is_point(mechanism, output) else None
    points = [move_point(inverse(frame_of(mechanism, load.body)), load.point) for load in loads]

    def key(name: str | None) -> str:
        return keys[mechanism.coordinate(name).name] if name else ""

    return Transmission.create(
        assembly.Document,
        tr("Transmission"),
        Assembly=assembly,
        Study=study,
        Input=key(driver),
        Output="" if at_point else key(output),
        OutputPoint=at_point,
        Show=list(checked_layers(show, LAYERS)),
        LoadedParts=[part_of(reading, load.body) for load in loads],
        LoadPoints=[FreeCAD.Vector(*as_tuple(point)) for point in points],
        Forces=[FreeCAD.Vector(*load.force) for load in loads],
        Torques=[FreeCAD.Vector(*load.torque) for load in loads],
        LoadedJoints=[key(name) for name in joint_loads],
        JointLoads=[float(effort) for effort in joint_loads.values()],
        Density=float(density),
        Gravity=FreeCAD.Vector(*gravity),
    )


def part_weights(
    reading: Reading, density: float, gravity: Vector = GRAVITY, mechanism: Mechanism | None = None
) -> list[Load]:
    """Return the weight of each moving part's solids. `density`, in kg/m³, is for parts that have no material.

    `mechanism` is the assembly in another pose than the one that was read.
    """
    if not 0 < density < np.inf:
        raise InputError(tr("A density must be a positive number of kilograms per cubic metre."))
    mechanism, loads = mechanism or reading.mechanism, []
    for body in mechanism.bodies:
        if mechanism.graph.link_of[body] and (solids := reading.shape(body).Solids):
            volumes = [solid.Volume for solid in solids]
            centre = np.average([tuple(solid.CenterOfMass) for solid in solids], axis=0, weights=volumes)
            mass = sum(volumes) * _CUBIC_METRES * (_own_density(reading.parts[body]) or density)
            point = as_tuple(move_point(frame_of(mechanism, body), centre))
            loads.append(Load(body, point, as_tuple(np.multiply(gravity, mass))))
    return loads


def _own_density(part: Any) -> float | None:
    """FreeCAD gives every shape a material called Default, whose density means nothing."""
    material = getattr(part.getLinkedObject(True), "ShapeMaterial", None)
    if material is None or material.Name == "Default" or not material.hasPhysicalProperty("Density"):
        return None
    density = float(material.getPhysicalValue("Density").getValueAs("kg/m^3"))
    return density if density > 0 else None


def _stored_loads(obj: Any, reading: Reading, mechanism: Mechanism) -> list[Load]:
    columns = obj.LoadedParts, obj.LoadPoints, obj.Forces, obj.Torques
    if len({len(column) for column in columns}) > 1:
        raise InputError(tr("A load of {label!r} has lost its part or a vector. Make it again.", label=obj.Label))
    loads = []
    for part, point, force, torque in zip(*columns, strict=True):
        body = body_name(reading, part)
        loads.append(Load(body, as_tuple(move_point(frame_of(mechanism, body), tuple(point))), force, torque))
    return loads
