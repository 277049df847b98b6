"""360 frames against the Simulation of FreeCAD 1.1, in the same process. It gives positions only; we give rates too."""

import math

import FreeCAD
import numpy as np
import UtilsAssembly

from kinematics_wb.document.building.assembly import build_assembly
from kinematics_wb.examples import load_example
from tools.bench.rows import cpu_seconds, faster
from tools.bench.turn import FRAMES, turn, turn_seconds

TARGETS = {"crank-rocker": 100, "jansen-leg": 100, "bennett": 20}


def add_simulation(assembly, joint):
    """Add one turn of `joint` in a second. FreeCAD's own classes need a screen, so these have their properties."""
    first, second = (
        UtilsAssembly.getJcsGlobalPlc(getattr(joint, f"Placement{n}"), getattr(joint, f"Reference{n}")) for n in "12"
    )
    x_axis = (first.inverse() * second).Rotation.multVec(FreeCAD.Vector(1, 0, 0))
    simulation = UtilsAssembly.getSimulationGroup(assembly).newObject("App::FeaturePython", "Simulation")
    simulation.addExtension("App::GroupExtensionPython")
    motion = assembly.newObject("App::FeaturePython", "Motion")
    for owner, kind, name, value in [
        (simulation, "Time", "aTimeStart", 0.0),
        (simulation, "Time", "bTimeEnd", 1.0),
        (simulation, "Time", "cTimeStepOutput", 1 / (FRAMES - 1)),
        (simulation, "Float", "fGlobalErrorTolerance", 1e-6),
        (motion, "XLinkSubHidden", "Joint", joint),
        (motion, "String", "Formula", f"({math.atan2(x_axis.y, x_axis.x):.15f}) + {math.tau}*time"),
        (motion, "Enumeration", "MotionType", ["Angular"]),
    ]:
        owner.addProperty(f"App::Property{kind}", name)
        setattr(owner, name, value)
    simulation.Group = [motion]
    return simulation


def simulation_seconds(mechanism):
    """Return the time of FreeCAD's Simulation, once its placements have been found equal to ours."""
    built = build_assembly(mechanism)
    parts = [built.parts[body] for body in mechanism.bodies]
    given = [part.Placement for part in parts]
    simulation = add_simulation(built.assembly, built.joints["input"])
    seconds = []
    for _ in range(3):
        for part, placement in zip(parts, given, strict=True):
            part.Placement = placement
        seconds.append(cpu_seconds(lambda: built.assembly.generateSimulation(simulation), 1))
    assert built.assembly.numberOfFrames() > FRAMES, "FreeCAD's Simulation stopped early."
    for frame, ours in enumerate(turn(mechanism).displacements, start=1):  # its frame 0 is the pose before solving
        built.assembly.updateForFrame(frame)
        theirs = [(part.Placement * start.inverse()).Matrix.A for part, start in zip(parts, given, strict=True)]
        np.testing.assert_allclose(ours.reshape(-1, 16), theirs, atol=1e-4)
    return min(seconds)


def rows():
    for name, target in TARGETS.items():
        theirs = simulation_seconds(load_example(name))
        yield faster(f"360 frames of the {name}, against FreeCAD's Simulation", turn_seconds(name, 30), theirs, target)
