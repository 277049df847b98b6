"""Plays a motion on an assembly's own parts. It has no widgets, and tells the panel what happens by signals."""

from __future__ import annotations

import time as clock
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from PySide import QtCore

from ..analysis.events import Event
from ..analysis.motion import Motion
from ..analysis.study import Step, run_study
from ..document.reading import Reading, read_assembly
from ..messages import InputError, tr
from ..model.mechanism import Mechanism
from ..reporting.drawing import Drawing, Overlay, Role
from ..reporting.moments import is_cycle, last_time, moment_at, time_of_given_pose
from ..reporting.steering import ends_of_sweep
from .feedback import with_progress
from .layer import Layer
from .preferences import preference
from .stage import Stage

_TICK_MILLISECONDS = 16
_LONGEST_TICK = 0.25


class Mark(NamedTuple):
    """A moment, or the stretch from it `until` another, marked on the scrubber."""

    time: float
    text: str
    role: Role = Role.WARNING
    until: float | None = None


class Player(QtCore.QObject):
    """The `motion` that `steps` make of the assembly in `reading`, shown at `time`; `frame` is the nearest frame."""

    motion_changed = QtCore.Signal()
    time_changed = QtCore.Signal(float)
    marks_changed = QtCore.Signal()
    playing_changed = QtCore.Signal(bool)
    stopped = QtCore.Signal(str)
    """Emitted with the key of the stop that was reached."""

    def __init__(self, assembly: Any, layer: Layer) -> None:
        super().__init__()
        self.stage, self.layer = Stage(read_assembly(assembly)), layer
        self.motion: Motion
        self.steps: tuple[Step, ...] = ()
        self.events: list[Event] = []
        self.start: Mechanism | None = None
        self.start_pose: str | None = None
        self.frames: int = preference("Frames")
        self.time, self.frame, self.speed = 0.0, 0, 1.0
        self.repeats = True
        self._is_hurried = False
        self.overlays: dict[str, Overlay] = {}
        self.marks: dict[str, list[Mark]] = {}
        self._stops: dict[str, list[float]] = {}
        self._direction, self._last_tick, self._playhead = 1, 0.0, 0.0
        self._timer = QtCore.QTimer(self, interval=_TICK_MILLISECONDS)
        self._timer.timeout.connect(self._tick)

    @property
    def reading(self) -> Reading:
        return self.stage.reading

    @property
    def is_playing(self) -> bool:
        return self._timer.isActive()

    @property
    def moment(self) -> tuple[Motion, int]:
        """What overlays get: the motion and its frame, with one frame added if `time` lies between two."""
        return self._moment

    def pose(self) -> Mechanism:
        """Return the mechanism as it stands now."""
        motion, frame = self._moment
        return motion.mechanism_at(frame)

    def run(
        self,
        steps: Sequence[Step],
        start: Mechanism | None = None,
        frames: int | None = None,
        start_pose: str | None = None,
    ) -> None:
        """Solve `steps` for the mechanism `start`, by default the saved one. If they are refused, nothing changes."""
        mechanism, count = start or self.reading.mechanism, frames or preference("Frames")

        def solve(_report: Any) -> tuple[Motion, list[Event]]:
            motion = run_study(mechanism, steps, frames=count, start_pose=start_pose)
            return motion, [*motion.events, *ends_of_sweep(motion, steps)]

        self.motion, self.events = with_progress(tr("Solving the motion…"), solve, threaded=True)
        self.steps, self.start, self.frames, self.start_pose = tuple(steps), start, count, start_pose
        self._direction, self._is_cycle = 1, is_cycle(self.motion)
        self._stops.clear()
        self.marks = {"events": [Mark(event.time, event.message) for event in self.events]}
        self._move_to(time_of_given_pose(self.motion))
        self.motion_changed.emit()
        self.marks_changed.emit()
        self.show()

    def set_overlay(self, key: str, overlay: Overlay | None) -> None:
        """Draw `overlay` at every frame from now on, in place of the one that had this `key`."""
        self.overlays.pop(key, None) if overlay is None else self.overlays.update({key: overlay})
        self.redraw()

    def set_marks(self, key: str, marks: Sequence[Mark]) -> None:
        """Replace the marks that have this `key`. A new motion clears them all."""
        self.marks[key] = list(marks)
        self.marks_changed.emit()

    def stop_at(self, key: str, times: Sequence[float]) -> None:
        """Let playing, and setting a joint, stop on reaching any of `times`. A new motion clears all stops."""
        self._stops[key] = list(times)

    def seek(self, time: float) -> None:
        """Show exactly this moment."""
        self._move_to(time)
        self.show()

    def seek_frame(self, frame: int) -> None:
        self.seek(self.motion.time[min(max(frame, 0), len(self.motion.time) - 1)])

    def travel_to(self, time: float) -> bool:
        """Go towards `time`, as far as the first stop on the way, and say whether there was one."""
        stop = self._first_stop(self.time, time)
        self.seek(time if stop is None else stop[0])
        if stop is not None:
            self.pause()
            self.stopped.emit(stop[1])
        return stop is not None

    def play(self) -> None:
        if not self.repeats and self.frame == len(self.motion.time) - 1:
            self._direction = 1
            self.seek(0)
        self._last_tick = clock.monotonic()
        self.hurry(True)
        self._timer.start()
        self.playing_changed.emit(True)

    def pause(self) -> None:
        self._timer.stop()
        self.hurry(False)
        self.playing_changed.emit(False)

    def hurry(self, is_hurried: bool) -> None:
        """Begin or end a run of frames, during which the document's placements may lag behind the view."""
        was_hurried, self._is_hurried = self._is_hurried, is_hurried
        if was_hurried and not is_hurried:
            self.stage.show(self._moment[0].placements_at(self._moment[1]))

    def leave(self) -> None:
        """Stop, and put every part back where the document had it."""
        self._is_hurried = False
        self.pause()
        self.stage.restore()

    def toggle(self) -> None:
        self.pause() if self.is_playing else self.play()

    def step(self, frames: int) -> None:
        """Pause, and go some frames on or back."""
        self.pause()
        self.seek_frame(self.frame + frames)

    def show(self) -> None:
        """Put the parts where they are at `time`, and draw the overlays."""
        motion, frame = self._moment
        self.stage.show(motion.placements_at(frame), in_a_hurry=self._is_hurried)
        self.redraw()
        self.time_changed.emit(self.time)

    def redraw(self) -> None:
        self.layer.show(sum((self._drawn(overlay) for overlay in self.overlays.values()), Drawing()))

    def _drawn(self, overlay: Overlay) -> Drawing:
        try:
            return overlay(*self._moment)
        except InputError as error:
            return Drawing(note=str(error))

    def _move_to(self, time: float) -> None:
        times = self.motion.time
        self.time = self._playhead = float(np.clip(time, 0, last_time(self.motion)))
        self.frame = int(np.abs(times - self.time).argmin())
        self._moment = moment_at(self.motion, self.time)

    def _first_stop(self, start: float, end: float) -> tuple[float, str] | None:
        stops = [(time, key) for key, times in self._stops.items() for time in times]
        passed = [stop for stop in stops if start < stop[0] <= end or end <= stop[0] < start]
        return min(passed, key=lambda stop: abs(stop[0] - start), default=None)

    def _tick(self) -> None:
        """Advance by the time that has passed. A cycle goes round; any other motion goes back and forth."""
        times, end, now = self.motion.time, last_time(self.motion), clock.monotonic()
        playhead = self._playhead + self._direction * self.speed * min(now - self._last_tick, _LONGEST_TICK)
        self._last_tick = now
        nearest = end if playhead >= end else times[np.abs(times - playhead).argmin()]
        try:
            # After a stop between two frames, the nearest frame may lie behind it.
            if self._direction * (nearest - self.time) > 0 and self.travel_to(nearest):
                return
        except Exception:
            self.pause()  # or the same fault would be reported sixty times a second
            raise
        if 0 <= playhead < end:
            self._playhead = playhead
        elif end == 0 or (playhead >= end and not self.repeats):
            self.pause()
        elif self._is_cycle:
            self._move_to(0)
            self._playhead = playhead % end
        else:
            self._direction = 1 if playhead < 0 else -1
