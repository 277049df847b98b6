"""The document's requirements: adding them for the player's motion, their verdicts, and the report."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from PySide import QtWidgets

from ..analysis.requirements import (
    CLEARANCE,
    FAILED,
    NO_SINGULARITY,
    PASSED,
    RANGE,
    SPEED,
    TRANSMISSION,
    Requirement,
    Verdict,
    judge,
)
from ..document.reports import write_page
from ..document.requirements import StoredRequirement, add_requirement, verdicts_of
from ..document.results import remove
from ..messages import InputError, tr
from ..reporting.drawing import Role
from ..reporting.motion_report import listed_coordinates
from ..reporting.page import outcome_text, tally, verdict_problems
from .check_widgets import SentenceList, SolidSection, file_to_save
from .feedback import recorded, with_progress
from .fields import QuantityField, button, choice, refill, row
from .plot_section import PlotSection
from .tolerance_section import ToleranceSection

if TYPE_CHECKING:
    from .player_panel import PlayerPanel

_ROLES = {PASSED: Role.GOOD, FAILED: Role.BAD}


class RequirementsSection(SolidSection):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Requirements"), "Requirements")
        self.verdicts: list[Verdict] = []
        self._judged: Any = None
        self.lines = SentenceList(tr("Click a requirement to see its worst moment."), self.form.slot(self._show_worst))
        texts = {
            CLEARANCE: tr("Least clearance"),
            RANGE: tr("Range reached"),
            TRANSMISSION: tr("Least transmission angle"),
        }
        texts |= {NO_SINGULARITY: tr("No singularity"), SPEED: tr("Greatest speed")}
        self.kind = choice([(text, kind) for kind, text in texts.items()], tr("What to require."), self._kind_chosen)
        self.subject = choice([], tr("What it applies to."), self._subject_chosen)
        self.least = QuantityField("mm", tip=tr("The least value."))
        self.greatest = QuantityField("mm", tip=tr("The greatest value."))
        tip = tr("Keeps this requirement in the document, for the motion that is being played.")
        self.add_button = button(tr("Add"), tip, self.form.slot(self._add), "Add")
        self.verify_button = button("", tr("Verify again"), self.form.slot(self.verify), "Repeat")
        self.remove_button = button("", tr("Delete the chosen requirement"), self.form.slot(self._remove), "Remove")
        tip = tr("Writes the verdicts as one web page, with pictures, and with the plots and tolerances that are open.")
        self.report_button = button(tr("Report…"), tip, self.form.slot(self.write_report), "Report")
        self.form.rows.addRow(self.summary)
        self.form.rows.addRow(self.lines)
        self.form.rows.addRow(tr("Require"), self.kind)
        self.form.rows.addRow(tr("Of"), self.subject)
        self._values = row(self.least, self.greatest)
        self._values_label = QtWidgets.QLabel(tr("Value"))
        self.form.rows.addRow(self._values_label, self._values)
        self.form.rows.addRow(row(self.add_button, self.report_button, self.verify_button, self.remove_button))

    @classmethod
    def launch_report(cls) -> None:
        section = cls.launch()
        section.form.slot(section.write_report)()

    def catch_up(self) -> None:
        self._kind_chosen()
        if self._judged is not self.player.reading:
            self.verify()

    def verify(self) -> None:
        reading, self.verdicts = self.player.reading, []
        self.player.pause()
        stored = StoredRequirement.of(reading.assembly)
        self.lines.show_lines([(obj.Label, Role.CONSTRUCTION, (obj, None)) for obj in stored])
        self._judged = reading
        self.summary.setText(tr("The requirements have not been verified."))
        self.verdicts = with_progress(tr("Verifying…"), lambda report: verdicts_of(reading, progress=report))
        self.lines.show_lines(
            [
                (
                    f"{outcome_text(each.outcome)}: {each.title}\n{each.message}",
                    _ROLES.get(each.outcome, Role.WARNING),
                    (obj, each),
                )
                for obj, each in zip(stored, self.verdicts, strict=True)
            ]
        )
        sentences = [tally(self.verdicts), *(problem.message for problem in verdict_problems(self.verdicts))]
        self.summary.setText(" ".join(sentences) if self.verdicts else tr("The document has no requirements yet."))

    def write_report(self) -> None:
        if not (path := file_to_save(tr("Save the report"), "html")):
            return
        self.verify()
        player, plots, tolerances = self.player, *map(self.panel.sections.get, (PlotSection, ToleranceSection))
        options: dict[str, Any] = {
            "plots": list(plots.curves) if plots else (),
            "tolerances": tolerances and tolerances.found,
        }
        with_progress(
            tr("Writing the report…"),
            lambda report: write_page(player.reading, player.motion, self.verdicts, path, progress=report, **options),
        )
        self.form.say(tr("The report is in {path}.", path=path), Role.GOOD)

    def _kind_chosen(self) -> None:
        mechanism, kind = self.player.motion.mechanism, self.kind.currentData()
        joints, points = [each.name for each in listed_coordinates(mechanism)], [each.name for each in mechanism.points]
        names = {CLEARANCE: mechanism.bodies, RANGE: joints, TRANSMISSION: joints}.get(kind, [*joints, *points])
        anything = {CLEARANCE: tr("All parts"), TRANSMISSION: tr("The output"), NO_SINGULARITY: tr("The input")}
        refill(self.subject, [*([(anything[kind], "")] if kind in anything else []), *((name, name) for name in names)])
        self.least.setVisible(kind in (CLEARANCE, RANGE, TRANSMISSION))
        self.greatest.setVisible(kind in (RANGE, SPEED))
        self._values_label.setVisible(kind != NO_SINGULARITY)
        self._subject_chosen()

    def _subject_chosen(self) -> None:
        kind, coordinate = (
            self.kind.currentData(),
            self.player.motion.mechanism.coordinates.get(self.subject.currentData()),
        )
        turns = kind == TRANSMISSION or (kind != CLEARANCE and coordinate is not None and coordinate.is_angle)
        for field in (self.least, self.greatest):
            unit = ("deg" if turns else "mm") + "/s" * (kind == SPEED)
            if field.unit != unit:
                field.unit = unit
                field.set_value(math.radians(40) * (kind == TRANSMISSION))

    def _add(self) -> None:
        kind, name = self.kind.currentData(), self.subject.currentData()
        least, greatest = (0.0 if field.isHidden() else field.value() for field in (self.least, self.greatest))
        greatest = math.radians(greatest) if self.greatest.unit == "deg/s" else greatest
        requirement = Requirement(kind, (name,) if name else (), least, greatest)
        if kind != CLEARANCE:
            judge(self.player.motion, requirement)  # refuses what cannot be measured
        with self.panel.edit(tr("Add requirement")):
            recorded(add_requirement, self.player.reading.assembly, requirement, self.panel.study())

    def _remove(self) -> None:
        if self.lines.chosen() is None:
            raise InputError(tr("Choose a requirement in the list first."))
        with self.panel.edit(tr("Delete requirement")):
            recorded(remove, self.lines.chosen()[0])

    def _show_worst(self) -> None:
        obj, verdict = self.lines.chosen()
        if obj.isAttachedToDocument() and obj.Study is not None and verdict and verdict.time is not None:
            self.player.pause()
            self.panel.controls.run_study(obj.Study)
            self.player.seek(verdict.time)
