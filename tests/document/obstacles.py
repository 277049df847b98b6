"""Small assemblies whose clashes have closed forms. Every part has an arbitrary placement of its own."""

import math
import random

import Part
from FreeCAD import Placement, Rotation, Vector

from kinematics_wb import mechanism_from_data
from kinematics_wb.document import read_assembly
from kinematics_wb.document.building.assembly import extend_assembly
from kinematics_wb.document.building.native import ground_part, new_assembly


def box(*bounds):
    low, high = Vector(*bounds[:3]), Vector(*bounds[3:])
    return Part.makeBox(*(high - low), low)


def upright(x, y, radius, low, high):
    return Part.makeCylinder(radius, high - low, Vector(x, y, low))


def joint(name, kind, first, second, point=(0, 0, 0), axis=(0, 0, 1), **more):
    axes = {} if kind in ("fixed", "spherical") else {"axis": list(axis)}
    return {"name": name, "type": kind, "bodies": [first, second], "point": list(point), **axes, **more}


def assembled(document, joints, shapes):
    """Return the reading of a native assembly of `shapes`, which are given in the world. The first is grounded."""
    mechanism = mechanism_from_data({"ground": next(iter(shapes)), "joints": joints})
    assembly, scatter, parts = new_assembly(document, "Assembly"), random.Random(1), {}
    for body, shape in shapes.items():
        numbers = [scatter.uniform(-180, 180) for _ in range(6)]
        placement = Placement(Vector(*numbers[:3]), Rotation(*numbers[3:]))
        part = parts[body] = assembly.newObject("Part::Feature", "Solid")
        shape = shape.copy()
        if shape.Faces:
            shape.transformShape(placement.inverse().toMatrix(), True)
        part.Shape, part.Placement, part.Label = Part.makeCompound([shape]), placement, body
    ground_part(assembly, parts[mechanism.ground])
    extend_assembly(assembly, mechanism, parts)
    return read_assembly(assembly)


BASE, ARM = (-10, -10, -5, 10, 10, 0), (-5, -2, 0, 100, 2, 4)


def arm_and_post(document, post, arm=None, base=None, name="post"):
    """An arm 4 wide and 100 long that lies on its base, along X, and a `post` that is fixed to the base."""
    joints = [joint("swing", "revolute", "base", "arm"), joint("weld", "fixed", "base", name)]
    return assembled(document, joints, {"base": base or box(*BASE), "arm": arm or box(*ARM), name: post})


def meets(x, y, reach=2.0):
    """Return the angles, in degrees, at which a point is `reach` from the arm's middle line."""
    bearing, half = math.degrees(math.atan2(y, x)) % 360, math.degrees(math.asin(reach / math.hypot(x, y)))
    return bearing - half, bearing + half


THIN_POST = (40, 40, 0, 40.2, 40.2, 10)
THIN_POST_ANGLES = meets(40.2, 40)[0], meets(40, 40.2)[1]
