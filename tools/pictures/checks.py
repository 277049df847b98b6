"""The pictures of docs/clashes.md, plots.md, tolerances.md and requirements.md."""

import math

import FreeCADGui
import Part
from FreeCAD import Vector

from kinematics_wb import Quantity, Requirement
from kinematics_wb.document import add_requirement, read_assembly
from kinematics_wb.document.building.assembly import extend_assembly
from kinematics_wb.gui.clash_section import ClashSection
from kinematics_wb.gui.envelope_section import EnvelopeSection
from kinematics_wb.gui.player_panel import PlayerPanel
from kinematics_wb.gui.plot_section import PlotSection
from kinematics_wb.gui.requirements_section import RequirementsSection
from kinematics_wb.gui.tolerance_section import ToleranceSection
from kinematics_wb.model.joints import Fixed
from kinematics_wb.model.mechanism import Mechanism
from tools.pictures.studio import Studio

studio = Studio()
user = studio.user


def alone(kind):
    """Show one tool in the player, and no other."""
    panel = PlayerPanel.running()
    panel.player.pause()
    for section in list(panel.sections.values()):
        panel.remove_section(section)
    section = kind.launch()
    studio.frame_motion(panel.player.motion, 1.6)
    return section


def add_post(assembly):
    reading = read_assembly(assembly)
    ground, post = reading.mechanism.ground, assembly.newObject("Part::Feature", "post")
    post.Shape = Part.makeCylinder(8, 30, Vector(112, 52, -24))
    weld = Fixed(name="weld", bodies=(ground, "post"), point=(112, 52, 0))
    extend_assembly(assembly, Mechanism(ground=ground, joints=(weld,)), {ground: reading.parts[ground], "post": post})


document = studio.open_example("crank-rocker")
(assembly,) = document.findObjects("Assembly::AssemblyObject")

plots = alone(PlotSection)
plots.chooser.show_quantity(Quantity("transmission-angle", next(iter(plots.curves)).names))
plots.add_button.click()
plots.player.seek_frame(130)
studio.save("plots.png")

alone(ToleranceSection).player.seek_frame(130)
studio.save("tolerances.png")

envelope = alone(EnvelopeSection)
envelope.part.setCurrentText("coupler")
envelope.add_button.click()
FreeCADGui.activeView().viewIsometric()
studio.frame_motion(envelope.player.motion, 1.9)
studio.save("envelope.png")
envelope.panel.close()
document.undo()

add_post(assembly)
clashes = alone(ClashSection)
user.click(clashes.findings.viewport(), clashes.findings.visualItemRect(clashes.findings.item(0)).center())
user.wait(1.5)
studio.save("clashes.png")
clashes.panel.close()

add_requirement(assembly, Requirement("clearance", least=0.4))
add_requirement(assembly, Requirement("transmission-angle", least=math.radians(40)))
add_requirement(assembly, Requirement("no-singularity"))
alone(RequirementsSection)
studio.save("requirements.png")
