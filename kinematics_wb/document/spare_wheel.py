"""The spare-wheel carrier of Alarcón (1994): a wheel that swings down and out from under the floor of a van."""

from __future__ import annotations

from typing import Any

import FreeCAD
import Part
from FreeCAD import Vector

from ..examples import load_example
from ..messages import tr
from .building.assembly import Built
from .building.colours import paint
from .building.native import add_solid, ground_part, new_assembly
from .building.solids import plate
from .inserting import insert_mechanism
from .poses import add_poses, set_members

_FIRST_TRY = [(0, 0, 0), (-155, -110, -10), (-340, -190, -12), (-490, -220, -11), (-695, -275, 4)]
_FINAL = [(0, 0, 0), (-155, -110, -9.8), (-490, -220, -11.2), (-695, -275, 3.6)]
_ZONE = [(-650, -275), (650, -275), (650, 400), (-650, 400)]


def carrier_task(document: Any) -> Any:
    """Add the van, its loose wheel, five poses and the mounting zone, and return the set of poses."""
    return _scene(document, _FIRST_TRY)[2]


def finished_carrier(name: str, document: Any = None) -> Built:
    """Add the van and its wheel with the linkage of the example `name`, and the four poses that it was designed for."""
    assembly, van, poses = _scene(document or FreeCAD.newDocument("Mechanism"), _FINAL)
    return insert_mechanism(assembly, load_example(name), {"van": van, "wheel": poses.Part})


def _scene(document: Any, rows: Any) -> tuple[Any, Any, Any]:
    assembly = new_assembly(document, tr("Spare-wheel carrier"))
    floor, rail = (
        Part.makeBox(1400, 25, 650, Vector(-700, 400, -650)),
        Part.makeBox(1400, 85, 20, Vector(-700, 315, -20)),
    )
    van, wheel = add_solid(assembly, "van", floor.fuse(rail).removeSplitter()), add_solid(assembly, "wheel", _wheel())
    paint(van, None)
    paint(wheel, 1)
    ground_part(assembly, van)
    zone = document.addObject("Sketcher::SketchObject", "Zone")
    zone.Label = tr("Mounting zone")
    zone.addGeometry([Part.LineSegment(Vector(*_ZONE[n - 1]), Vector(*_ZONE[n])) for n in range(4)])
    zone.recompute()
    placements = [FreeCAD.Placement(Vector(x, y), FreeCAD.Rotation(angle, 0, 0)) for x, y, angle in rows]
    poses = add_poses(document, placements, wheel)
    poses.Reference, poses.FixedZone, poses.MovingZone = Vector(), (zone, []), (zone, [])
    set_members(poses, poses.Members)
    return assembly, van, poses


def _wheel() -> Any:
    """Return a tyre that lies flat on a tray, and the cheek of that tray, which takes the moving pivots."""
    blank = Part.makeCylinder(290, 170, Vector(0, -85, -330), Vector(0, 1, 0))
    tyre = blank.makeFillet(55, [edge for edge in blank.Edges if edge.isClosed()])
    tyre = tyre.cut(Part.makeCylinder(170, 120, Vector(0, -30, -330), Vector(0, 1, 0)))
    tray = Part.makeBox(340, 15, 560, Vector(60, -100, -580))
    cheek = plate([90 - 70j, 380 - 70j, 625 + 265j, 560 + 265j, 200 + 80j], 30, -20, 0)
    return Part.makeCompound([tyre, tray.fuse(cheek).removeSplitter()])
