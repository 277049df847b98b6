"""The envelope that a part sweeps in the player's motion."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from ..document.check_results import envelope_shape, keep_envelope
from ..messages import tr
from ..reporting.drawing import Role
from .feedback import with_progress
from .fields import QuantityField, button, choice, refill
from .section import Section
from .selection import selected_bodies

if TYPE_CHECKING:
    from .player_panel import PlayerPanel


class EnvelopeSection(Section):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Swept envelope"), "Envelope")
        self.part = choice([], tr("The part that sweeps."), lambda: None)
        self.reference = choice([], tr("The part that the housing is fixed to."), lambda: None)
        self.margin = QuantityField("mm", 1.0, 0.0, tip=tr("Room to leave around the part."))
        tip = tr("Adds a solid that holds the part all through this motion. Cut it out of a housing.")
        self.add_button = button(tr("Add to the document"), tip, self.form.slot(self._add), "Envelope")
        for text, widget in ((tr("Part"), self.part), (tr("Seen from"), self.reference), (tr("Margin"), self.margin)):
            self.form.rows.addRow(text, widget)
        self.form.rows.addRow(self.add_button)

    def motion_changed(self) -> None:
        ground, *others = ((body, body) for body in self.player.motion.mechanism.bodies)
        refill(self.part, [*others, ground])
        refill(self.reference, [ground, *others])
        self.selection_changed()

    def selection_changed(self) -> None:
        for box, body in zip((self.part, self.reference), selected_bodies(self.player.reading), strict=False):
            box.setCurrentIndex(box.findData(body))

    def _add(self) -> None:
        player, part, margin = self.player, self.part.currentData(), self.margin.value()
        player.pause()
        sweep = partial(
            envelope_shape, player.reading, player.motion, part, relative_to=self.reference.currentData(), margin=margin
        )
        shape = with_progress(tr("Sweeping the part…"), lambda report: sweep(progress=report))
        with self.panel.edit(tr("Add envelope")):
            envelope = keep_envelope(player.reading, shape, part, self.panel.study(), margin)
        self.form.say(tr("Added to the document: {results}.", results=envelope.Label), Role.GOOD)
