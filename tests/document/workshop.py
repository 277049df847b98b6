"""Assemblies made by hand for the tests of reading, and measured with the host's own functions."""

import random
from contextlib import contextmanager
from pathlib import Path

import FreeCAD
import JointObject
import numpy as np
import Part
import UtilsAssembly
from FreeCAD import Placement, Rotation, Vector

from kinematics_wb.document.building.native import ground_part, new_assembly
from kinematics_wb.document.placements import transform_of
from kinematics_wb.document.reading import read_assembly

IS_1_0 = FreeCAD.Version()[:2] == ["1", "0"]
X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
FLIP = Placement(Vector(), Rotation(X, 180))


def at(x=0, y=0, z=0, axis=Z, angle=0):
    """Return the frame at a point, with its Z along `axis`, turned about that by `angle` degrees."""
    return Placement(Vector(x, y, z), Rotation(Z, axis) * Rotation(Z, angle))


@contextmanager
def host_errors_hidden():
    """The host prints harmless tracebacks as it copies the joints of a sub-assembly."""
    FreeCAD.Console.SetStatus("Console", "Err", False)
    try:
        yield
    finally:
        FreeCAD.Console.SetStatus("Console", "Err", True)


class Workshop:
    """An assembly whose parts lie at arbitrary placements."""

    def __init__(self, document, seed=0, label="Assembly"):
        self.document, self.assembly = document, new_assembly(document, label)
        self.random = random.Random(seed)

    def anywhere(self, reach=50, angle=180):
        base = Vector(*(self.random.uniform(-reach, reach) for _ in range(3)))
        return Placement(base, Rotation(*(self.random.uniform(-angle, angle) for _ in range(3))))

    def add(self, type_id, name, container=None, **properties):
        obj = (container or self.assembly).newObject(type_id, name)
        for key, value in ({"Placement": self.anywhere()} | properties).items():
            setattr(obj, key, value)
        return obj

    def part(self, name, container=None, shape=None, **properties):
        part = self.add("Part::Feature", name, container, **properties)
        placement = part.Placement
        part.Shape, part.Placement = shape or Part.makeBox(1, 2, 3), placement
        return part

    def parts(self, *names):
        """Add parts, and ground the first."""
        parts = [self.part(name) for name in names]
        self.ground(parts[0])
        return parts

    def ground(self, part):
        return ground_part(self.assembly, part)

    def reference(self, path):
        """Return the running host's form of a reference to `path`, such as `Cart.Block.Face1`."""
        if IS_1_0:
            return self.assembly, [path] * 2
        part, rest = UtilsAssembly.getComponentReference(self.assembly, self.assembly, path)
        return part, [rest] * 2

    def join(self, kind, name, first, second, frame=None, frame2=None, **properties):
        """Join two paths. Given global frames, offsets put the connectors there; else they lie on the elements."""
        joint = UtilsAssembly.getJointGroup(self.assembly).newObject("App::FeaturePython", name)
        JointObject.Joint(joint, JointObject.JointTypes.index(kind))
        proxy, joint.Proxy = joint.Proxy, None  # which would solve at every change
        for key, value in properties.items():
            setattr(joint, "Distance" if key == "Angle" and IS_1_0 else key, value)
            if key.endswith(("Min", "Max")):
                setattr(joint, f"Enable{key}", True)
        for side, path, world in ((1, first, frame), (2, second, frame2 or frame)):
            reference = self.reference(path if "." in path else f"{path}.")
            setattr(joint, f"Reference{side}", reference)
            if world is not None:
                on_element = UtilsAssembly.findPlacement(reference, kind == "Distance")
                setattr(joint, f"Offset{side}", UtilsAssembly.getJcsGlobalPlc(on_element, reference).inverse() * world)
        joint.Proxy = proxy
        if FreeCAD.GuiUp:
            JointObject.ViewProviderJoint(joint.ViewObject)
        proxy.updateJCSPlacements(joint)
        return joint

    def sub_assembly(self, name, source, rigid):
        link = self.add("Assembly::AssemblyLink", name, LinkedObject=source)
        with host_errors_hidden():
            self.document.recompute()
            link.Rigid = rigid
            self.document.recompute()
        return link

    def simulate(self, formulas, start=0.0, end=1.0, step=0.1):
        """Add a Simulation as the host's command does, which needs a screen. `formulas` go by joint and kind."""
        simulation = self.assembly.newObject("App::FeaturePython", "Simulation")
        simulation.addExtension("App::GroupExtensionPython")
        _give(simulation, "Time", aTimeStart=start, bTimeEnd=end, cTimeStepOutput=step)
        _give(simulation, "Float", fGlobalErrorTolerance=1e-9)
        for (joint, kind), formula in formulas.items():
            motion = self.assembly.newObject("App::FeaturePython", "Motion")
            _give(motion, "XLinkSubHidden", Joint=self.document.getObject(joint))
            _give(motion, "String", Formula=formula)
            _give(motion, "Enumeration", MotionType=[kind])
            simulation.Group += [motion]
        return simulation

    def read(self):
        return read_assembly(self.assembly)

    def turn(self, base, part, frame, angle):
        """Have the host's solver turn `part` on `base`, about the Z of `frame`, and move the rest to suit."""
        handle = self.join("Fixed", "Handle", base, part, frame * at(angle=angle), frame)
        assert self.assembly.solve() == 0
        self.document.removeObject(handle.Name)


def _give(obj, kind, **properties):
    for name, value in properties.items():
        obj.addProperty(f"App::Property{kind}", name)
        setattr(obj, name, value)


def second_from_first(joint):
    """Return a joint's second connector as the first sees it, by the host's own reckoning."""
    first = UtilsAssembly.getJcsGlobalPlc(joint.Placement1, joint.Reference1)
    return first.inverse() * UtilsAssembly.getJcsGlobalPlc(joint.Placement2, joint.Reference2)


def transforms_of(reading):
    """Return the own placements (bodies, 4, 4) that the parts have now."""
    return np.array([transform_of(part.Placement) for part in reading.parts.values()])


def excavator_path():
    """Return the example that is installed with the host."""
    folders = (Path(FreeCAD.getResourceDir()), Path(FreeCAD.getHelpDir()))
    return next(path for folder in folders for path in folder.glob("examples/**/AssemblyExample.FCStd"))


def problems_of(mechanism):
    return {problem.subject: problem.message for problem in mechanism.problems}
