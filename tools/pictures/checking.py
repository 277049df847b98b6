"""Pictures of Check and Reach. Run it with `./kinematics script --screen tools/pictures/checking.py`."""

import math
from dataclasses import replace

import FreeCAD
import FreeCADGui

from kinematics_wb.document.building.assembly import build_assembly
from kinematics_wb.examples import load_example
from kinematics_wb.gui.check_panel import CheckPanel
from kinematics_wb.gui.dh_section import DhSection
from kinematics_wb.gui.reach_sections import ReachSection, WorkspaceSection
from tools.pictures.studio import Studio

studio = Studio()


def look(zoom=1.0, isometric=True):
    view = FreeCADGui.activeView()
    if isometric:
        view.viewIsometric()
    studio.user.wait(0.6)
    view.fitAll()
    studio.user.wait(0.6)
    height = view.getCameraNode().height
    height.setValue(height.getValue() * zoom)


def alone(kind):
    """Open one of the player's tools, with no others."""
    section = kind.launch()
    for other in [*section.panel.sections.values()]:
        if other is not section:
            section.panel.remove_section(other)
    return section


studio.open_example("jansen-leg")
panel = CheckPanel.launch()
look(isometric=False)
panel.findings.setCurrentRow(2)
studio.save("check.png")
panel.close()

linkage = load_example("crank-rocker")
tilted = replace(linkage.joint("rocker pin"), axis=(math.tan(math.radians(0.5)), 0, 1))
FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
build_assembly(replace(linkage, joints=(*linkage.joints[:2], tilted, linkage.joints[3])), FreeCAD.newDocument("locked"))
panel = CheckPanel.launch()
look()
panel.findings.setCurrentRow(0)
studio.save("check-locked.png")
panel.close()

studio.open_example("six-axis-arm")
section = alone(ReachSection)
for field, value in zip(section.position, (560, 380, 330), strict=True):
    field.set_value(value)
section.is_oriented.setChecked(True)
look(1.1)
studio.save("reach.png")
section.panel.close()

section = alone(DhSection)
look()
studio.save("dh-table.png")
section.panel.close()

section = alone(WorkspaceSection)
look(2.3)
studio.save("workspace.png")
section.panel.close()
