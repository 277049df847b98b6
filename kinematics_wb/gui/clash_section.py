"""Clashes in the player: a list, marks on the time line, tinted parts, and the volume that they share."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide import QtCore

from ..analysis.clash.finding import Clash, Clashes, ClearRange
from ..analysis.motion import Motion
from ..document.check_results import ClashCheck, add_clash_check
from ..document.clashes import exclude_pair, excluded_pairs, find_clashes
from ..document.joint_limits import clear_range, store_limits
from ..document.part_solids import shared_volume, solids_of
from ..document.results import remove
from ..messages import tr
from ..reporting.clash_report import approach_drawing, approach_text, caveats, clash_text, headline, range_text
from ..reporting.drawing import Drawing, Mesh, Overlay, Role
from .check_widgets import SentenceList, SolidSection
from .feedback import recorded, with_progress
from .fields import QuantityField, button, check_box, row
from .player import Mark
from .selection import selected_object
from .tint import Tint

if TYPE_CHECKING:
    from .player_panel import PlayerPanel

_REST_MILLISECONDS, _MOST_VOLUMES = 150, 4
_HAIR = 1e-9


class ClashSection(SolidSection):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Clashes"), "Clash")
        self.found: Clashes | None = None
        self.range: ClearRange | None = None
        self._tint, self._shared = Tint(), Drawing()
        self._basis: Any = None
        saved = selected_object(ClashCheck, self.player.reading.assembly)
        tip = tr("Parts that come nearer than this count as a clash. The running fit of a joint does not.")
        self.clearance = QuantityField("mm", saved.Clearance.Value if saved else 0.0, 0.0, tip=tip)
        again = self.form.slot(self.check)
        self.clearance.changed.connect(again)
        self.check_button = button("", tr("Check again"), again, "Repeat")
        self.findings = SentenceList(tr("Click a line to go there."), self._go_to)
        self.stops = check_box(
            tr("Stop at first contact"), tr("Applies to playing and to setting a joint."), self._set_stops
        )
        tip = tr("Stores in the document that the chosen two parts are never checked against each other.")
        self.ignore_button = button(tr("Ignore pair"), tip, self.form.slot(self._ignore), "Exclude")
        tip = tr("Finds how far the driven joint goes each way without a clash.")
        self.range_button = button(tr("Clear range"), tip, self.form.slot(self._find_range))
        tip = tr("Makes that range the limits of your joint, as one step that can be undone.")
        self.limits_button = button(tr("Store as the joint's limits"), tip, self.form.slot(self._store_limits))
        self.form.rows.addRow(tr("Clearance"), row(self.clearance, self.check_button))
        for widget in (self.summary, self.findings, self.stops, row(self.ignore_button, self.range_button)):
            self.form.rows.addRow(widget)
        self.form.layout().addWidget(self.limits_button)
        self._rest = QtCore.QTimer(self, singleShot=True, interval=_REST_MILLISECONDS)
        self._rest.timeout.connect(self._show_shared_volume)
        self.player.time_changed.connect(self._time_changed)
        self.player.stopped.connect(self._stopped)
        self.player.playing_changed.connect(self._set_stops)

    def catch_up(self) -> None:
        if self.found is None or self.found.motion is not self.player.motion or self._basis != self._parts_and_rules():
            self.check()

    def check(self) -> None:
        """Check the player's motion. If that is cancelled, nothing of an older answer stays on show."""
        self._show(None)
        was_playing, player = self.player.is_playing, self.player
        player.pause()
        search = partial(find_clashes, player.reading, player.motion, clearance=self.clearance.value())
        self._show(with_progress(tr("Looking for clashes…"), lambda report: search(progress=report)))
        self._basis = self._parts_and_rules()
        if was_playing:
            player.play()

    def overlay(self) -> Overlay:
        return self._drawing

    def save(self) -> list[Any]:
        if self.found is None:
            return []
        study = self.panel.study()
        for older in ClashCheck.of(self.player.reading.assembly):
            if older.Study == study:
                remove(older)
        return [add_clash_check(self.player.reading, self.found, study)]

    def closed(self) -> None:
        super().closed()
        self._rest.stop()
        self._tint.show({})
        self.player.time_changed.disconnect(self._time_changed)
        self.player.stopped.disconnect(self._stopped)
        self.player.playing_changed.disconnect(self._set_stops)

    def _parts_and_rules(self) -> Any:
        reading = self.player.reading
        return solids_of(reading, reading.mechanism.bodies), excluded_pairs(reading)

    def _show(self, found: Clashes | None) -> None:
        self.found, self.range = found, None
        self.limits_button.hide()
        self.ignore_button.setEnabled(False)
        lines: list[tuple[str, Role, Any]] = []
        if found:
            lines = [(clash_text(found, each), _role(each), each) for each in (*found.clashes, *found.overlaps)]
            if found.closest and not any(clash.collides for clash in found.clashes):
                lines.append((approach_text(found.motion, found.closest), Role.GOOD, found.closest))
        self.summary.setText(
            " ".join([headline(found), *caveats(found)]) if found else tr("This motion has not been checked.")
        )
        self.findings.show_lines(lines)
        marks = [Mark(each.times[0], text, role, each.times[1]) for text, role, each in lines if each in self._faults()]
        marks += [Mark(each.time, text, role) for text, role, each in lines if not isinstance(each, Clash)]
        self.player.set_marks(self.key, marks)
        self._time_changed()
        self.player.set_overlay(self.key, self.overlay())

    def _faults(self) -> list[Clash]:
        return self.found.faults if self.found else []

    def _now(self) -> list[Clash]:
        """Return the clashes of this moment, with the chosen overlap at a joint."""
        chosen = [each for each in [self.findings.chosen()] if isinstance(each, Clash) and each.at_joint]
        return [
            each for each in self._faults() if each.times[0] - _HAIR <= self.player.time <= each.times[1] + _HAIR
        ] + chosen

    def _drawing(self, motion: Motion, frame: int) -> Drawing:
        closest = self.found and self.found.closest
        is_then = closest and abs(motion.time[frame] - closest.time) <= _HAIR
        return self._shared + approach_drawing(closest if is_then else None) if closest else self._shared

    def _time_changed(self, *_time: float) -> None:
        self._set_stops()
        now, parts = self._now(), self.player.reading.parts
        self._tint.show(
            {parts[body]: Role.MOVING if each.collides else Role.WARNING for each in now for body in each.bodies}
        )
        if self._shared.items:
            self._shared = Drawing()
            self.player.redraw()
        self._rest.start() if now else self._rest.stop()

    def _show_shared_volume(self) -> None:
        """OpenCASCADE is too slow to do this at every frame, so it waits until the player rests."""
        if self.player.is_playing or self.panel.guard.is_waiting:
            self._rest.start()
            return
        (motion, frame), meshes = self.player.moment, []
        for clash in [each for each in self._now() if each.collides][:_MOST_VOLUMES]:
            shape = shared_volume(self.player.reading, clash.bodies, motion.placements[frame])
            if shape.Solids:
                points, triangles = shape.tessellate(0.01 * shape.BoundBox.DiagonalLength)
                vertices = np.array([tuple(point) for point in points])
                meshes.append(Mesh(vertices, np.array(triangles), 1.0, role=Role.BAD, caption=tr("Shared volume")))
        self._shared = Drawing(*meshes)
        self.player.redraw()

    def _go_to(self, finding: Any) -> None:
        self.player.pause()
        self.ignore_button.setEnabled(True)
        if not isinstance(finding, Clash):
            self.player.seek(finding.time)
        else:
            self.player.seek(self.player.time if finding.at_joint else sum(finding.times) / 2)

    def _set_stops(self, *_is_playing: bool) -> None:
        """Stop on the way into a clash, from either side. At the contact, Play goes on but a joint goes no further."""
        now, stops = self.player.time, []
        reach = 0.0 if self.player.is_playing else _HAIR
        for begin, end in (each.times for each in self._faults() if self.stops.isChecked()):
            stops += [max(begin, np.nextafter(now, np.inf))] * (now < begin + reach)
            stops += [min(end, np.nextafter(now, -np.inf))] * (now > end - reach)
        self.player.stop_at(self.key, stops)

    def _stopped(self, key: str) -> None:
        if key == self.key and self.found:
            self.form.say(" ".join(clash_text(self.found, each) for each in self._now()), Role.BAD)

    def _ignore(self) -> None:
        bodies = self.findings.chosen().bodies
        with self.panel.edit(tr("Ignore pair")):
            recorded(exclude_pair, self.player.reading.assembly, *bodies)

    def _find_range(self) -> None:
        player = self.player
        player.pause()
        joint, holds = player.motion.drives[0], player.steps[0].holds
        search = partial(
            clear_range, player.reading, joint, clearance=self.clearance.value(), holds=holds, start=player.start
        )
        self.range = found = with_progress(tr("Looking for clashes…"), lambda report: search(progress=report))
        sentences = [
            range_text(player.motion.mechanism.coordinate(joint), found),
            *(each.message for each in found.unchecked),
        ]
        self.form.say(" ".join(sentences), Role.TRACE)
        self.limits_button.setVisible(found.limits != (None, None))

    def _store_limits(self) -> None:
        assert self.range is not None
        joint, limits = self.range.joint, self.range.limits
        with self.panel.edit(tr("Store limits")):
            recorded(store_limits, self.player.reading.assembly, joint, *limits)
        self.form.say(tr("{joint} now has these limits.", joint=joint), Role.GOOD)


def _role(clash: Clash) -> Role:
    return Role.CONSTRUCTION if clash.at_joint else Role.BAD if clash.collides else Role.WARNING
