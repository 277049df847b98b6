"""One step of the player, with its overlays, rendering aside."""

from __future__ import annotations

import cmath
from collections.abc import Iterator
from itertools import pairwise

import FreeCAD
import FreeCADGui

from kinematics_wb.analysis.drives import Ramp
from kinematics_wb.analysis.study import Step
from kinematics_wb.document.building.assembly import build_assembly
from kinematics_wb.examples import load_example
from kinematics_wb.gui.player_panel import PlayerPanel
from kinematics_wb.model.joints import Revolute
from kinematics_wb.model.mechanism import Mechanism, Point

from ..rows import Row, cpu_seconds, within

_STEPS = 30


def rows() -> Iterator[Row]:
    yield within("a step of playing the Jansen leg, with centres and a trace", _step(load_example("jansen-leg")), 0.016)
    yield within("a step of playing 100 parts, each with its labelled centre", _step(_spiral(100)), 0.016)


def _spiral(parts: int) -> Mechanism:
    """Return a chain of hinged links. With all its joints driven, no two parts share a centre."""
    bodies = [f"link {number}" for number in range(parts)]
    pins = [cmath.rect(100 + 4 * number, number / 4) for number in range(parts)]
    joints = [
        Revolute(name=f"hinge {number}", bodies=pair, point=(pin.real, pin.imag, 0), axis=(0, 0, 1))
        for number, (pair, pin) in enumerate(zip(pairwise(bodies), pins, strict=False))
    ]
    tip = Point("tip", bodies[-1], (pins[-1].real, pins[-1].imag, 0))
    return Mechanism(ground=bodies[0], joints=tuple(joints), points=(tip,))


def _step(mechanism: Mechanism) -> float:
    document = FreeCAD.newDocument()
    assembly = build_assembly(mechanism, document).assembly
    FreeCADGui.activeView().viewTop()
    FreeCADGui.activeView().fitAll()
    panel = PlayerPanel.launch(assembly)
    player = panel.player
    if not mechanism.graph.cuts:
        player.run([Step(drives=tuple(Ramp(joint.name, travel=0.05) for joint in mechanism.joints))])
    FreeCADGui.updateGui()
    player.hurry(True)

    def play() -> None:
        for frame in range(_STEPS):
            player.travel_to(player.motion.time[frame])

    seconds = cpu_seconds(play) / _STEPS
    assert len(panel.layer.drawing.labels()) == len(mechanism.bodies), "every moving part and the trace have a label"
    FreeCAD.closeDocument(document.Name)
    return seconds
