"""The top of the player's panel: what moves, the time line, and the buttons that run it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide import QtCore, QtWidgets

from ..analysis.checking import check
from ..analysis.drives import Ramp
from ..analysis.ranges import default_input, drivable
from ..analysis.study import Step
from ..document.reading import read_assembly
from ..document.reading.simulation import read_simulation, simulations_of
from ..document.study import MotionStudy, start_pose_of, step_texts, steps_from, studies_with
from ..messages import InputError, tr
from ..model.mechanism import Mechanism
from ..reporting.drawing import Role
from ..reporting.steering import every_freedom, step_numbers, swept_joint, with_named_of, with_next_branch
from .feedback import with_progress
from .fields import button, check_box, choice, icon, paragraph, quantity_text, refill, row, unit_of
from .panel import Form
from .player import Player
from .preferences import preference
from .scrubber import Scrubber
from .selection import selected_coordinate, selected_object
from .stage import Stage

_SPEEDS = (0.1, 0.25, 0.5, 1.0, 2.0, 4.0)
_MOST_PROBLEMS = 3
_Option = tuple[str, Callable[[], None], bool]
"""Something to drive: its text, what runs it, and whether it is running."""


class Controls(Form):
    def __init__(self, player: Player) -> None:
        super().__init__()
        self.player = player
        self.joints: list[str] = []
        """The coordinates that can be driven."""
        self._sources: dict[str, Callable[[], None]] = {}
        self._stored_steps: list[str] = []
        self._rocking: tuple[Step, ...] = ()
        self._taken_over: dict[str, tuple[Step, ...]] = {}
        self.freedoms, self.readout, self.scrubber = paragraph(), QtWidgets.QLabel(), Scrubber(player)
        self.readout.setAlignment(QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
        self.readout.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Preferred)
        self.drive = choice([], tr("The joint that is driven, or a motion study."), self.slot(self._drive_chosen))
        circuit_tip = tr("Goes on through the dead points of this joint, until the mechanism is back where it began.")
        self.circuit = check_box(tr("Whole circuit"), circuit_tip, lambda: None)
        self.circuit.clicked.connect(self.slot(self._drive_chosen))
        branch_tip = tr("Takes the next branch at the branch point that is nearest on the time line.")
        self.branch_button = button(tr("Switch branch"), branch_tip, self.slot(self._switch_branch), "Branch")
        self.layout().setContentsMargins(0, 0, 0, 4)
        self.layout().addWidget(self.branch_button)
        self.rows.addRow(self.freedoms)
        self.rows.addRow(tr("Drive"), row(self.drive, self.circuit))
        self.rows.addRow(self.scrubber)
        self.rows.addRow(self._transport())
        self.scrubber.mark_clicked.connect(self._explain)
        player.motion_changed.connect(self._motion_changed)
        player.time_changed.connect(self._time_changed)
        player.playing_changed.connect(self._playing_changed)

    def _transport(self) -> Any:
        player = self.player
        self.play_button = button("", tr("Play or pause"), player.toggle, "Run")
        self.play_button.setIconSize(QtCore.QSize(26, 26))
        self.previous_button = button("", tr("One frame back"), partial(player.step, -1), "Previous")
        self.next_button = button("", tr("One frame on"), partial(player.step, 1), "Next")
        self.repeat_button = button("", tr("Repeat"), self._pace_changed, "Repeat")
        self.repeat_button.setCheckable(True)
        self.repeat_button.setChecked(True)
        self.speed = choice([(f"{speed:g}×", speed) for speed in _SPEEDS], tr("Speed of playing"), self._pace_changed)
        self.speed.setCurrentIndex(_SPEEDS.index(1.0))
        self.speed.setMinimumContentsLength(4)
        buttons = self.previous_button, self.play_button, self.next_button, self.repeat_button
        transport = row(*buttons, self.speed, self.readout)
        transport.layout().setSpacing(2)
        transport.layout().setStretchFactor(self.readout, 1)
        return transport

    def start(self) -> None:
        """Run the selected study or joint, or else the default input."""
        self._survey()
        reading = self.player.reading
        study, name = selected_object(MotionStudy, reading.assembly), selected_coordinate(reading)
        if study is not None and not study.Status:
            self.run_study(study)
        else:
            self.sweep(name if name in self.joints else self._default_input())

    def sweep(self, name: str, start: Mechanism | None = None, holds: tuple[str, ...] = ()) -> None:
        """Drive one joint through its whole range, from the pose `start`."""
        self.player.run([Step(drives=(Ramp(name),), holds=holds, duration=preference("PlaySeconds"))], start)

    def run_study(self, study: Any) -> None:
        self.player.run(steps_from(self.player.reading, study.Steps), None, study.Frames, start_pose_of(study))

    def reload(self) -> None:
        """Read the assembly again after an edit, and go on with the same steps if they still work."""
        player, before = self.player, self.player.reading.mechanism
        player.stage = Stage(read_assembly(player.reading.assembly))
        now = player.reading.mechanism
        is_same_pose = (before.joints, before.placements) == (now.joints, now.placements)
        self._survey()
        if before == now:
            self._motion_changed()
            player.show()
            return
        time, start = player.time, with_named_of(player.start, now) if is_same_pose and player.start else None
        try:
            start_pose = player.start_pose if player.start_pose in now.poses else None
            player.run(steps_from(player.reading, self._stored_steps), start, player.frames, start_pose)
            if is_same_pose:
                player.seek(time)
        except InputError as error:
            self.sweep(self._default_input())
            self.say(tr("{reason} The default input is driven instead.", reason=error))

    def _default_input(self) -> str:
        mechanism = self.player.reading.mechanism
        return with_progress(tr("Solving the motion…"), lambda _: default_input(mechanism), threaded=True)

    def _survey(self) -> None:
        mechanism = self.player.reading.mechanism

        def survey(_report: Any) -> tuple[str, int, list[str]]:
            checked = check(mechanism)
            return checked.summary, checked.mobility.finite, drivable(checked.mechanism)

        sentence, self._freedoms, self.joints = with_progress(tr("Counting the freedoms…"), survey, threaded=True)
        self.freedoms.setText(sentence)

    def _options(self) -> dict[str, _Option]:
        player, reading = self.player, self.player.reading
        driven = swept_joint(player.steps) or player.steps[0].circuit
        options: dict[str, _Option] = {
            f"joint {name}": (name, partial(self._drive, name), name == driven) for name in self.joints
        }
        if self._freedoms > 1:
            options["freedoms"] = tr("Every freedom in turn"), self._rock_freedoms, player.steps == self._rocking
        same = studies_with(reading, player.steps, player.start_pose)
        for study in MotionStudy.of(reading.assembly):
            is_running = study in same and driven is None
            options[f"study {study.Name}"] = study.Label, partial(self.run_study, study), is_running
        for name in simulations_of(reading):
            is_running = player.steps == self._taken_over.get(name)
            options[f"simulation {name}"] = name, partial(self._take_over, name), is_running
        if not any(is_running for *_, is_running in options.values()):
            options["other"] = (
                tr("Unsaved steps"),
                partial(player.run, player.steps, player.start, player.frames, player.start_pose),
                True,
            )
        return options

    def _motion_changed(self) -> None:
        player = self.player
        self._stored_steps = step_texts(player.reading, player.steps)
        options = self._options()
        self._sources = {key: run for key, (_, run, _) in options.items()}
        running = next(key for key, (*_, is_running) in options.items() if is_running)
        refill(self.drive, [(text, key) for key, (text, *_) in options.items()], running)
        self.circuit.setChecked(bool(player.steps[0].circuit))
        has_dead_point = any(event.kind == "dead-point" for event in player.events)
        self.circuit.setVisible(running.startswith("joint") and (has_dead_point or self.circuit.isChecked()))
        self.branch_button.setVisible(any(event.choices for event in player.motion.events))
        problems = [problem.message for problem in player.motion.problems]
        more = [tr("Check the assembly to see the rest.")] * (len(problems) > _MOST_PROBLEMS)
        events = dict.fromkeys(event.message for event in player.events)
        self.say("\n".join([*problems[:_MOST_PROBLEMS], *more, *list(events)[:_MOST_PROBLEMS]]))

    def _time_changed(self, time: float) -> None:
        motion, frame = self.player.moment
        text = f"{time:.2f} s"
        if name := swept_joint(self.player.steps) or self.player.steps[0].circuit:
            text = quantity_text(motion.joint(name).position[frame], unit_of(motion.mechanism.coordinate(name)))
        elif self.player.steps == self._rocking:
            text = self._rocking[int(step_numbers(self._rocking, time))].drives[0].joint
        self.readout.setText(text)

    def _playing_changed(self, is_playing: bool) -> None:
        self.play_button.setIcon(icon("Pause" if is_playing else "Run"))

    def _pace_changed(self) -> None:
        self.player.speed, self.player.repeats = self.speed.currentData(), self.repeat_button.isChecked()

    def _explain(self, mark: Any) -> None:
        self.say(mark.text, mark.role)

    def _drive_chosen(self) -> None:
        try:
            self._sources[self.drive.currentData()]()
        except BaseException:
            self._motion_changed()
            raise

    def _drive(self, name: str) -> None:
        player = self.player
        if self.circuit.isChecked() and name in (swept_joint(player.steps), player.steps[0].circuit):
            player.run([Step(circuit=name, duration=2 * preference("PlaySeconds"))], player.start)
        else:
            self.sweep(name, player.start)

    def _take_over(self, name: str) -> None:
        simulation = read_simulation(self.player.reading, name)
        self._taken_over[name] = (Step(drives=tuple(simulation.drives), duration=simulation.duration),)
        self.player.run(self._taken_over[name], None, simulation.frames)

    def _rock_freedoms(self) -> None:
        start = self.player.start or self.player.reading.mechanism
        self._rocking = tuple(with_progress(tr("Solving the motion…"), lambda _: every_freedom(start), threaded=True))
        self.player.run(self._rocking, self.player.start, max(preference("Frames"), 30 * len(self._rocking)))

    def _switch_branch(self) -> None:
        player = self.player
        steps, event = with_next_branch(player.motion, player.steps, player.time)
        player.run(steps, player.start, player.frames, player.start_pose)
        player.seek(event.time)
        self.say(tr("{event} The motion now takes the next branch there.", event=event.message), Role.TRACE)
