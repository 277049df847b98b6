"""Clash checks and swept envelopes as document objects. They take a while, so an edit only marks them stale."""

from __future__ import annotations

import hashlib
import math
from typing import Any

import FreeCAD
import numpy as np
import Part

from ..analysis.clash.envelope import Envelope, envelope_of
from ..analysis.clash.finding import Clashes, Progress, Scene
from ..analysis.motion import Motion
from ..geometry.transforms import transform_from_placement
from ..messages import InputError, tr
from ..reporting.clash_report import approach_drawing, clash_lines
from ..reporting.drawing import Role
from .clashes import excluded_pairs, part_object
from .motion_results import AssemblyResult
from .part_solids import placed, shared_volume, solid_of
from .reading import Reading, read_assembly
from .results import Property, Result, linked
from .shapes import keep_labels, shape_of
from .study import motion_of

_MOST_SHOWN = 12


class Snapshot(Result):
    """Geometry that was worked out once, for the assembly and the study that had its `Fingerprint`."""

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Assembly": Property("LinkGlobal", tr("The assembly that this belongs to.")),
            "Study": Property("Link", tr("The motion study. Without one, the default input sweeps its range.")),
            "Fingerprint": Property("String", tr("A digest of what this was worked out from."), mode="Hidden"),
        }

    def refresh(self, obj: Any) -> None:
        digest = _fingerprint(read_assembly(linked(obj, "Assembly")), obj.Study)
        obj.Fingerprint = obj.Fingerprint or digest
        if obj.Fingerprint != digest:
            raise InputError(tr("The assembly or the motion has changed. Double-click to work it out again."))


class ClashCheck(Snapshot, AssemblyResult):
    icon, command = "Clash", "Kinematics_Clash"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Clearance": Property("Length", tr("The least gap that was asked for."), mode="ReadOnly"),
            "Findings": Property("StringList", tr("What the check found."), mode="ReadOnly"),
        }


class SweptEnvelope(Snapshot):
    icon, command = "Envelope", "Kinematics_Envelope"

    def view_data(self, obj: Any) -> dict[str, Any]:
        return {"ShapeColor": Role.TRACE.rgb, "LineColor": Role.TRACE.rgb, "Transparency": 70, "DisplayMode": "Shaded"}


def add_clash_check(reading: Reading, found: Clashes, study: Any = None) -> Any:
    """Add what was `found`: the volume that is shared in the middle of each collision, and the closest approach."""
    collisions = [clash for clash in found.faults if clash.collides][:_MOST_SHOWN]
    middles = [found.motion.at(sum(clash.times) / 2).placements[0] for clash in collisions]
    volumes = Part.makeCompound(
        [shared_volume(reading, each.bodies, at) for each, at in zip(collisions, middles, strict=True)]
    )
    drawing = approach_drawing(found.closest)
    shape = Part.makeCompound([volumes, shape_of(drawing)[0]])
    colour = (Role.BAD if found.faults else Role.GOOD).rgb
    values = {"Clearance": found.clearance, "Findings": clash_lines(found), "Shape": shape, "Study": study}
    values["Colours"] = [colour] * sum(map(shape.countElement, ("Vertex", "Edge", "Face")))
    obj = ClashCheck.create(reading.assembly.Document, tr("Clash check"), Assembly=reading.assembly, **values)
    keep_labels(obj, drawing)
    return _shown(obj)


def envelope_shape(
    reading: Reading,
    motion: Motion,
    part: str,
    *,
    relative_to: str | None = None,
    margin: float = 0.0,
    progress: Progress | None = None,
) -> Any:
    """Return a solid that holds `part`, and `margin` around it, all through `motion`.

    It is seen from the ground or from the part `relative_to`, and lies where that is in the saved pose.
    """
    reference = relative_to or motion.mechanism.ground
    if not 0 <= margin < math.inf:
        raise InputError(tr("The margin must be zero or a positive length, not {value}.", value=margin))
    scene = Scene(motion, {part: solid_of(reading, part)})
    envelope = envelope_of(scene, part, reference, margin, progress or (lambda _: None))
    world_from_reference = transform_from_placement(reading.mechanism.placements[reference])
    return placed(_solid(envelope), world_from_reference @ envelope.frame)


def add_envelope(
    assembly: Any, part: str, study: Any = None, *, relative_to: str | None = None, margin: float = 0.0
) -> Any:
    """Add the envelope that `part` sweeps over a motion `study`, or else over the default motion."""
    reading = read_assembly(assembly)
    shape = envelope_shape(reading, motion_of(reading, study), part, relative_to=relative_to, margin=margin)
    return keep_envelope(reading, shape, part, study, margin)


def keep_envelope(reading: Reading, shape: Any, part: str, study: Any, margin: float) -> Any:
    """Add an envelope that has been worked out."""
    label = tr("Envelope of {part}", part=part_object(reading, part).Label)
    values = {"Assembly": reading.assembly, "Study": study, "Shape": Part.makeCompound([shape])}
    values["Note"] = tr("It leaves at least {margin:g} mm around the part.", margin=margin)
    return _shown(SweptEnvelope.create(reading.assembly.Document, label, **values))


def _shown(obj: Any) -> Any:
    if FreeCAD.GuiUp:
        for name, value in obj.Proxy.view_data(obj).items():
            setattr(obj.ViewObject, name, value)
    obj.purgeTouched()
    return obj


def _solid(envelope: Envelope) -> Any:
    slabs = []
    for low, high, regions in envelope.layers:
        for region in regions:
            wires = [Part.makePolygon([FreeCAD.Vector(x, y, low) for x, y in ring.tolist()]) for ring in region]
            slabs.append(Part.makeFace(wires, "Part::FaceMakerBullseye").extrude(FreeCAD.Vector(0, 0, high - low)))
    return slabs[0].fuse(slabs[1:]) if slabs[1:] else slabs[0]


def _fingerprint(reading: Reading, study: Any) -> str:
    mechanism, shapes = reading.mechanism, map(reading.shape, reading.mechanism.bodies)
    numbers = [
        *transform_from_placement(list(mechanism.placements.values())).ravel(),
        *(number for joint in mechanism.joints for number in (*joint.point, *np.abs(joint.twists).ravel())),
        *(number for coordinate in mechanism.coordinates.values() for number in coordinate.limits),
        *(factor for coupling in mechanism.couplings for _, factor in coupling.terms),
        *(measure for shape in shapes for measure in (shape.Area, shape.Length)),
        len(excluded_pairs(reading)),
    ]
    # The offset keeps round numbers away from where rounding noise would tip them.
    rounded = np.floor(1e3 * np.array(numbers) + 0.4321).tolist()
    return hashlib.sha256(repr((rounded, study and study.Steps)).encode()).hexdigest()[:16]
