"""One step of the player and of a joint slider, with its overlays, rendering aside."""

from __future__ import annotations

import cmath
from collections.abc import Callable, Iterator
from itertools import pairwise

import FreeCAD
import FreeCADGui

from kinematics_wb.analysis.drives import Ramp
from kinematics_wb.analysis.study import Step
from kinematics_wb.document.building.assembly import build_assembly
from kinematics_wb.examples import load_example
from kinematics_wb.gui.player_panel import PlayerPanel
from kinematics_wb.gui.pose_section import PoseSection
from kinematics_wb.model.joints import Revolute
from kinematics_wb.model.mechanism import Mechanism, Point

from ..rows import Row, cpu_seconds, within

_STEPS = 30


def rows() -> Iterator[Row]:
    for name, mechanism in (("the Jansen leg", load_example("jansen-leg")), ("100 parts", _spiral(100))):
        yield within(f"a step of playing {name}, with centres and a trace", _step(mechanism, _playing), 0.016)
        yield within(f"a step of a joint slider on {name}, with the same", _step(mechanism, _sliding), 0.016)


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


def _step(mechanism: Mechanism, stepper: Callable[[PlayerPanel], Callable[[int], object]]) -> float:
    document = FreeCAD.newDocument()
    assembly = build_assembly(mechanism, document).assembly
    FreeCADGui.activeView().viewTop()
    FreeCADGui.activeView().fitAll()
    panel = PlayerPanel.launch(assembly)
    step = stepper(panel)
    FreeCADGui.updateGui()
    seconds = cpu_seconds(lambda: list(map(step, range(_STEPS)))) / _STEPS
    assert panel.layer.drawing.labels(), "centres are drawn"
    FreeCAD.closeDocument(document.Name)
    return seconds


def _playing(panel: PlayerPanel) -> Callable[[int], object]:
    player, mechanism = panel.player, panel.player.reading.mechanism
    if not mechanism.graph.cuts:
        player.run([Step(drives=tuple(Ramp(joint.name, travel=0.05) for joint in mechanism.joints))])
    assert len(panel.layer.drawing.labels()) == len(mechanism.bodies), "every moving part and the trace have a label"
    player.hurry(True)
    return lambda frame: player.travel_to(player.motion.time[frame])


def _sliding(panel: PlayerPanel) -> Callable[[int], object]:
    """Return the step of dragging the slider of the joint that moves all parts."""
    section, joint = panel.section(PoseSection), panel.player.motion.drives[0]
    section.joints[joint].slider.setSliderDown(True)
    return lambda notch: section.set_joint(joint, 0.01 * notch)
