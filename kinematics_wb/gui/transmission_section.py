"""The player's tool for singularities, the transmission angle, the mechanical advantage and loads."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide import QtWidgets

from ..analysis.influence import Linearised, is_point
from ..analysis.statics import GRAVITY, Load
from ..document.transmission_result import Transmission, add_transmission, part_weights
from ..messages import tr
from ..model.joints import Vector, as_tuple
from ..model.mechanism import Mechanism
from ..reporting.drawing import Overlay
from ..reporting.theory.transmission_drawing import SINGULAR_ROLES, lock_drawing, transmission_overlay
from ..reporting.theory.transmission_report import Duty, Figures, direct_remark, summary_rows
from .feedback import recorded
from .fields import QuantityField, choice, paragraph, refill, row
from .player import Mark
from .theory_sections import TheorySection

if TYPE_CHECKING:
    from .player_panel import PlayerPanel

_STEEL = 7850.0  # kg/m³


class TransmissionSection(TheorySection):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Transmission and loads"), "Transmission")
        self._forces: dict[str, Vector] = {}
        self.driver = choice([], tr("The joint that drives."), self.changed)
        self.output = choice([], tr("The joint or the named point that does the work."), self.changed)
        self.summary = paragraph()
        self.form.rows.addRow(tr("From, to"), row(self.driver, self.output))
        titles = {
            "angle": (tr("Transmission angle"), tr("How squarely the output is pushed; 90° is best.")),
            "poles": (tr("Advantage from poles"), tr("The mechanical advantage, constructed from three centres.")),
            "locks": (tr("Lock positions"), tr("The linkage's outline in each singular pose.")),
        }
        self.add_layers(titles, ["angle", "locks"])
        self._add_loads()
        self.form.rows.addRow(self.summary)

    def _add_loads(self) -> None:
        self.load = _number(tr("A torque or force on the output joint, in its rising sense."), self.changed)
        self.point = choice([], tr("Each named point can carry a force."), self._show_force)
        self.force = [_number(tr("The force along {axis}, in N.", axis=axis), self._take_force) for axis in "XYZ"]
        downs = [(tr("None"), "")] + [(tr("Down is {axis}", axis=axis), axis) for axis in ("−Z", "−Y", "−X")]
        self.down = choice(downs, tr("Adds the weights of the parts."), self.changed)
        self.density = QuantityField("kg/m^3", _STEEL, 1e-6, tip=tr("The density of parts that have no material."))
        self.density.changed.connect(lambda *_: self.changed())
        self.form.rows.addRow(tr("Output load"), self.load)
        self.form.rows.addRow(tr("Force on"), row(self.point, self.point_button()))
        self.form.rows.addRow(tr("X, Y, Z in N"), row(*self.force))
        self.form.rows.addRow(tr("Weights"), row(self.down, self.density))

    def motion_changed(self) -> None:
        motion = self.player.motion
        mechanism = motion.mechanism
        joints = [
            (name, name) for name, each in mechanism.coordinates.items() if mechanism.joint(each.joint).freedoms < 6
        ]
        points = [(point.name, point.name) for point in mechanism.points]
        refill(self.driver, joints, motion.drives[0])
        is_kept = self.output.currentData() in dict(joints + points).keys() - {motion.drives[0]}
        refill(self.output, joints + points, None if is_kept else Linearised(motion).usual_output)
        refill(self.point, points)
        self._show_force()

    def overlay(self) -> Overlay:
        motion, duty = self.player.motion, self._duty(self.player.motion.mechanism)
        self.summary.clear()
        self.player.set_marks(self.key, [])
        if self.down.currentData():
            weights = part_weights(self.player.reading, self.density.value(), self._gravity(), motion.mechanism)
            duty = replace(duty, loads=[*duty.loads, *weights])
        figures = Figures(motion, duty)
        self.load.setEnabled(not is_point(motion.mechanism, figures.output))
        self.load.setSuffix(" N·mm" if figures.output_turns else " N")
        found = figures.singular_poses(self.player.events)
        self.player.set_marks(self.key, [Mark(each.time, each.message, SINGULAR_ROLES[each.kind]) for each in found])
        rows = summary_rows(figures, figures.time_ratio(found))
        lines = [f"{title}: {value} {where}" for title, value, where in rows]
        self.summary.setText("\n".join(lines) or direct_remark(figures))
        return partial(transmission_overlay, duty=duty, layers=self.layers(), locks=lock_drawing(motion, found))

    def save(self) -> list[Any]:
        reading, study = self.player.reading, self.panel.study()
        duty, density = self._duty(reading.mechanism), self.density.value() * bool(self.down.currentData())
        self.remove_older(Transmission, Study=study)
        loads = duty.loads, duty.joint_loads, density, self._gravity()
        return [recorded(add_transmission, reading.assembly, duty.output, duty.driver, study, self.layers(), *loads)]

    def _duty(self, mechanism: Mechanism) -> Duty:
        output, points = self.output.currentData(), mechanism.points
        loads = [Load(each.body, each.point, force) for each in points if any(force := self._forces.get(each.name, ()))]
        is_loaded = self.load.value() and not is_point(mechanism, output)
        return Duty(self.driver.currentData(), output, loads, {output: self.load.value()} if is_loaded else {})

    def _gravity(self) -> Vector:
        return as_tuple(np.roll(GRAVITY, {"−X": 1, "−Y": 2}.get(self.down.currentData(), 0)))

    def _show_force(self) -> None:
        for field, value in zip(self.force, self._forces.get(self.point.currentData(), (0, 0, 0)), strict=True):
            field.blockSignals(True)
            field.setValue(value)
            field.blockSignals(False)
            field.setEnabled(self.point.count() > 0)

    def _take_force(self) -> None:
        self._forces[self.point.currentData()] = as_tuple(field.value() for field in self.force)
        self.changed()


def _number(tip: str, slot: Any) -> Any:
    """Return a plain field: FreeCAD's quantities would show a torque as an energy."""
    field = QtWidgets.QDoubleSpinBox()
    field.setRange(-1e9, 1e9)
    field.setToolTip(tip)
    field.setKeyboardTracking(False)
    field.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
    field.valueChanged.connect(lambda *_: slot())
    return field
