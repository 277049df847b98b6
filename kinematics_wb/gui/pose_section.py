"""Setting joints by number or slider, and named poses."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from PySide import QtCore, QtWidgets

from ..analysis.events import UnreachableError
from ..analysis.poses import in_pose, set_joints
from ..analysis.study import Step
from ..document.named import NamedPose, objects_by_name
from ..document.posing import store_pose
from ..messages import tr
from ..reporting.drawing import Role
from ..reporting.steering import ramp_to_include, slider_range, time_of_value
from .feedback import recorded
from .fields import QuantityField, button, choice, refill, row, unit_of
from .preferences import preference
from .section import Section
from .selection import selected_object

if TYPE_CHECKING:
    from .player_panel import PlayerPanel

_NOTCHES, _MOST_ROWS = 720, 8
_FOLLOW_MILLISECONDS = 60


class JointRow(NamedTuple):
    hold: Any
    slider: Any
    field: QuantityField
    span: tuple[float, float]


class PoseSection(Section):
    """A joint is set by running its sweep to the value, so overlays, limits and stops all apply."""

    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Set joints"), "Pose")
        self.joints: dict[str, JointRow] = {}
        self._built_for: Any = None
        self._sweep: tuple[Any, ...] = ()
        self._wanted = "", 0.0
        self._scroll = QtWidgets.QScrollArea(widgetResizable=True, frameShape=QtWidgets.QFrame.NoFrame)
        self._scroll.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.poses = choice([], tr("Shows a named pose."), self.form.slot(self._jump))
        self.move_button = button(
            tr("Move there"), tr("Plays the motion from here to that pose."), self.form.slot(self._move)
        )
        self.target = choice([], tr("The named pose to move to."), lambda: None)
        self.name = QtWidgets.QLineEdit(placeholderText=tr("Name of this pose"))
        self.store_button = button(
            tr("Store"), tr("Keeps this pose in the document, under the name."), self.form.slot(self._store)
        )
        self._pose_rows = row(QtWidgets.QLabel(tr("Show")), self.poses), row(self.target, self.move_button)
        self._pose_rows[0].layout().setStretch(1, 1)
        for widget in (self._scroll, *self._pose_rows, row(self.name, self.store_button)):
            self.form.rows.addRow(widget)
        self._timer = QtCore.QTimer(self, singleShot=True, interval=_FOLLOW_MILLISECONDS)
        self._timer.timeout.connect(self._follow)
        self._setter = QtCore.QTimer(self, singleShot=True)
        self._setter.timeout.connect(self.form.slot(lambda: self.set_joint(*self._wanted)))
        self.player.time_changed.connect(self._follow_soon)
        self.player.pause()

    @classmethod
    def launch(cls) -> Any:
        """Show the tool, and the selected named pose if there is one."""
        section = super().launch()
        assembly = section.player.reading.assembly
        chosen = selected_object(NamedPose, assembly)
        for name, obj in objects_by_name(NamedPose, assembly).items():
            if obj == chosen:
                section.show_pose(name)
        return section

    def motion_changed(self) -> None:
        if self._built_for is not self.player.reading:
            self._built_for = self.player.reading
            self._build_rows()
        names = [(name, name) for name in self.player.motion.mechanism.poses]
        refill(self.poses, [(tr("Choose a pose"), ""), *names])
        refill(self.target, names)
        for widget in self._pose_rows:
            widget.setVisible(bool(names))
        self._follow()

    def closed(self) -> None:
        self._timer.stop()
        self._setter.stop()
        self.player.time_changed.disconnect(self._follow_soon)

    def show_pose(self, name: str) -> None:
        self.player.pause()
        self.panel.controls.sweep(self.player.motion.drives[0], in_pose(self.player.reading.mechanism, name))

    def set_joint(self, name: str, value: float) -> None:
        """Go as far towards `value` as limits, dead points and stops allow, and say what was in the way."""
        player = self.player
        holds = tuple(other for other, each in self.joints.items() if each.hold.isChecked() and other != name)
        is_dragged = self.joints[name].slider.isSliderDown()
        if player.is_playing:
            player.pause()
        player.hurry(is_dragged)
        try:
            if self._sweep != (name, holds, player.motion):
                self.panel.controls.sweep(name, player.pose(), holds)
            if time_of_value(player.motion, name, value) is None:
                self._lengthen_sweep(name, value, holds)
            player.travel_to(time_of_value(player.motion, name, value) or 0)
        except UnreachableError as error:
            is_above = value > player.motion.joint(name).position[-1]
            player.travel_to(player.motion.time[-1] * is_above)
            self.form.say(error.event.message)
        finally:
            self._follow_soon() if is_dragged else self._follow()
        self._sweep = name, holds, player.motion

    def _lengthen_sweep(self, name: str, value: float, holds: tuple[str, ...]) -> None:
        player = self.player
        set_joints(player.motion.mechanism, {name: value}, holds)
        here = player.moment[0].joint(name).position[player.moment[1]]
        ramp = ramp_to_include(player.motion, name, value)
        player.run([Step(drives=(ramp,), holds=holds, duration=preference("PlaySeconds"))], player.start)
        player.seek(time_of_value(player.motion, name, here) or 0)

    def _build_rows(self) -> None:
        mechanism, table = self.player.motion.mechanism, QtWidgets.QWidget()
        grid = QtWidgets.QGridLayout(table)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        held = {name for name, each in self.joints.items() if each.hold.isChecked()}
        names = [name for name in mechanism.coordinates if name in self.panel.controls.joints]
        self.joints = {name: self._row(name, name in held) for name in names}
        for number, each in enumerate(self.joints.values()):
            for column, widget in enumerate(each[:3]):
                grid.addWidget(widget, number, column)
        self._scroll.setWidget(table)
        self._scroll.setFixedHeight(table.sizeHint().height() * min(len(names), _MOST_ROWS) // max(len(names), 1) + 2)

    def _row(self, name: str, is_held: bool) -> JointRow:
        mechanism = self.player.motion.mechanism
        coordinate, metrics = mechanism.coordinate(name), self.fontMetrics()
        hold = QtWidgets.QCheckBox(
            metrics.elidedText(name, QtCore.Qt.ElideMiddle, 13 * metrics.averageCharWidth()).replace("&", "&&")
        )
        hold.setToolTip(tr("Tick to hold {joint} while other joints are set.", joint=name))
        hold.setChecked(is_held)
        slider = QtWidgets.QSlider(QtCore.Qt.Horizontal, maximum=_NOTCHES, pageStep=_NOTCHES // 24)
        slider.setAccessibleName(name)
        each = JointRow(hold, slider, QuantityField(unit_of(coordinate), tip=name), slider_range(mechanism, coordinate))
        slider.valueChanged.connect(lambda notch: self._set(name, np.interp(notch, (0, _NOTCHES), each.span)))
        slider.sliderReleased.connect(lambda: self.player.hurry(False))
        each.field.changed.connect(partial(self._set, name))
        return each

    def _set(self, name: str, value: float) -> None:
        """Set a joint once the widget is done with its event. Of a quick run of values, only the last counts."""
        self._wanted = name, float(value)
        self._setter.start()

    def _values(self) -> dict[str, float]:
        motion, frame = self.player.moment
        return {name: float(motion.joint(name).position[frame]) for name in self.joints}

    def _follow_soon(self, _time: float = 0.0) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _follow(self) -> None:
        for (_, slider, field, span), value in zip(self.joints.values(), self._values().values(), strict=True):
            if not field.is_being_typed_in():
                field.set_value(value)
            if not slider.isSliderDown():
                slider.blockSignals(True)
                slider.setValue(round(np.interp(value, span, (0, _NOTCHES))))
                slider.blockSignals(False)

    def _jump(self) -> None:
        if self.poses.currentData():
            self.show_pose(self.poses.currentData())

    def _move(self) -> None:
        step = Step(to_pose=self.target.currentData(), profile="harmonic", duration=preference("PlaySeconds") / 2)
        self.player.run([step], self.player.pose())
        self.player.stop_at(self.key, [self.player.motion.time[-1]])
        self.player.play()

    def _store(self) -> None:
        name, values = self.name.text().strip(), self._values()
        with self.panel.edit(tr("Store pose")):
            recorded(store_pose, self.player.reading.assembly, name, values)
        self.name.clear()
        self.form.say(tr("The pose {name!r} is stored in the document.", name=name), Role.GOOD)
