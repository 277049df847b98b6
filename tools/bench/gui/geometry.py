"""One step of the player on the Jansen leg with each tool of kinematic geometry, rendering aside."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import FreeCAD
import FreeCADGui

from kinematics_wb.document.building.assembly import build_assembly
from kinematics_wb.examples import load_example
from kinematics_wb.gui.player_panel import PlayerPanel
from kinematics_wb.gui.solution_section import SolutionSection
from kinematics_wb.gui.theory_sections import CentrodeSection, ConstructionSection, CurvatureSection, VectorSection
from kinematics_wb.gui.transmission_section import TransmissionSection

from ..rows import Row, cpu_seconds, within

_FRAMES = range(0, 360, 24)
_TOOLS = {
    "the construction's last step": ConstructionSection,
    "centrodes": CentrodeSection,
    "all of curvature": CurvatureSection,
    "arrows and polygons": VectorSection,
    "all of transmission": TransmissionSection,
    "vector loops": SolutionSection,
}


def rows() -> Iterator[Row]:
    document = FreeCAD.newDocument()
    assembly = build_assembly(load_example("jansen-leg"), document).assembly
    FreeCADGui.activeView().viewTop()
    FreeCADGui.activeView().fitAll()
    panel = PlayerPanel.launch(assembly)
    for name, kind in _TOOLS.items():
        tool = panel.section(kind)
        for box in tool.boxes.values():
            box.setChecked(True)
        if isinstance(tool, ConstructionSection):
            tool.step.setValue(tool.step.maximum())
        yield within(f"a step of playing the Jansen leg, with {name}", _step(panel), 1 / 30)
        panel.remove_section(tool)
    FreeCAD.closeDocument(document.Name)


def _step(panel: Any) -> float:
    def play() -> None:
        for frame in _FRAMES:
            panel.player.seek_frame(frame)

    seconds = cpu_seconds(play, repeats=3) / len(_FRAMES)
    assert len(panel.layer.drawing.legend()) > 1, "the tool draws something beside the trace"
    return seconds
