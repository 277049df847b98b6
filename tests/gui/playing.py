"""What tests of the player share."""

import FreeCAD
import FreeCADGui
import numpy as np

from kinematics_wb.document.building.assembly import build_assembly
from kinematics_wb.document.placements import transform_of
from kinematics_wb.document.reading import read_assembly
from kinematics_wb.gui.panel import Panel
from kinematics_wb.reporting.drawing import Marker


def show(user, mechanism):
    """Build a mechanism in a new document, look down on it in our workbench, and return its reading."""
    document = FreeCAD.newDocument("Played")
    assembly = build_assembly(mechanism, document).assembly
    FreeCADGui.activateWorkbench("KinematicsWorkbench")
    FreeCADGui.activeView().viewTop()
    FreeCADGui.activeView().fitAll()
    user.wait()
    return read_assembly(assembly)


def run(user, command):
    """Run one of our commands, and return the player's panel."""
    FreeCADGui.runCommand(f"Kinematics_{command}")
    user.wait()
    return Panel.current


def paused(user):
    """Open the player, and return its panel, at the start of the motion."""
    panel = run(user, "Play")
    panel.player.pause()
    panel.player.seek(0)
    return panel


def placements(reading):
    """Return where the document has the parts now."""
    return np.array([transform_of(part.Placement) for part in reading.parts.values()])


def markers(panel):
    """Return the points of the labelled markers that are drawn."""
    return {item.label: item.point for item in panel.layer.drawing.items if isinstance(item, Marker)}


def degrees(assembly, joint):
    """Return a joint's angle as the document has it now."""
    return np.degrees(read_assembly(assembly).mechanism.coordinate(joint).value)
