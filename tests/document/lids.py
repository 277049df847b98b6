"""A box with a lid that is to be guided, for the tests of designing in a document."""

import FreeCAD
import numpy as np
import Part
from FreeCAD import Placement, Rotation, Vector

from kinematics_wb.document import add_poses, read_assembly, study_motion
from kinematics_wb.document.building.native import ground_part, new_assembly
from kinematics_wb.document.placements import transform_of
from kinematics_wb.document.study import MotionStudy

LID_POSES = [(0, 100, 0), (-20, 135, 15), (-55, 150, 38), (-90, 135, 62)]


def lid_placements(count=4):
    return [Placement(Vector(x, y, 0), Rotation(angle, 0, 0)) for x, y, angle in LID_POSES[:count]]


def box_with_lid(document):
    """Return an assembly with a grounded box, and its lid, which lies loose in the first pose."""
    assembly = new_assembly(document)
    box, lid = (assembly.newObject("Part::Box", name) for name in ("Box", "Lid"))
    box.Length, box.Width, box.Height = 200, 100, 20
    lid.Length, lid.Width, lid.Height = 200, 30, 20
    lid.Placement = lid_placements()[0]
    ground_part(assembly, box)
    document.recompute()
    return assembly, lid


def posed_lid(document, count=4):
    assembly, lid = box_with_lid(document)
    return assembly, lid, add_poses(document, lid_placements(count), lid)


def rectangle(document, low, high):
    sketch = document.addObject("Sketcher::SketchObject", "Zone")
    corners = [Vector(*low), Vector(high[0], low[1]), Vector(*high), Vector(low[0], high[1])]
    sketch.addGeometry([Part.LineSegment(corners[n - 1], corners[n]) for n in range(4)])
    sketch.recompute()
    return sketch


def assert_guides(assembly, poses):
    """FreeCAD's solver keeps the inserted linkage as it is, and our analysis takes the part through its poses."""
    parts = read_assembly(assembly).parts.values()
    before = [transform_of(part.Placement) for part in parts]
    assert assembly.solve() == 0
    np.testing.assert_allclose([transform_of(part.Placement) for part in parts], before, atol=1e-5)
    reading = read_assembly(assembly)
    assert not reading.mechanism.problems
    motion = study_motion(MotionStudy.of(assembly)[-1])
    assert motion.complete
    body = reading.mechanism.body_index(next(body for body, part in reading.parts.items() if part == poses.Part))
    values = [value for pose in reading.mechanism.poses.values() for value in pose.values()]
    (joint,) = next(iter(reading.mechanism.poses.values()))
    times = np.array(values) / motion.joint(joint).position[-1] * motion.time[-1]
    wanted = [transform_of(pose.Placement) for pose in poses.Members]
    np.testing.assert_allclose(motion.at(times).placements[:, body], wanted, atol=1e-2)
    return reading, motion


def names(document=None):
    return [obj.Name for obj in (document or FreeCAD.ActiveDocument).Objects]
