"""The pages of the design panel: the ranked linkages, the pivots in hand, and the demands."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from PySide import QtGui, QtWidgets

from ..analysis.grashof import GRASHOF_CLASSES
from ..document.pose_tasks import ANY, AUTOMATIC
from ..messages import InputError, tr
from ..reporting.drawing import Role
from ..reporting.dyad_report import kind_name, kind_names, linkage_summary, verdict
from ..synthesis.choosing import Survey
from ..synthesis.dyads import COORDINATES, INVERTED_SLIDER, LINK, SLIDER, best_slider, best_sliders
from .design_session import DesignSession
from .fields import QuantityField, button, check_box, choice, paragraph, refill, row
from .pair_map import PairMap, map_key
from .pose_set_panel import silently

Guard = Callable[[Callable[[], Any]], Callable[..., Any]]
"""Makes a slot that shows a refusal in the panel."""


class LinkageTab(QtWidgets.QWidget):
    """The ranked list, and the map of pairs."""

    def __init__(self, session: DesignSession) -> None:
        super().__init__()
        self.session, self.list, self.map = session, QtWidgets.QTreeWidget(), PairMap()
        self.list.setHeaderLabels([tr("Linkage"), tr("Index"), tr("Angle"), tr("Verdict")])
        self.list.headerItem().setToolTip(1, tr("The transmission index: lower is better."))
        self.list.headerItem().setToolTip(2, tr("The least transmission angle on the way: higher is better."))
        self.list.setRootIsDecorated(False)
        self.list.setFixedHeight(150)
        self.list.header().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        self.list.itemSelectionChanged.connect(self._selected)
        self.map.chosen.connect(lambda index: session.choose(session.design.survey.pairs[index]))
        self._map_row = row(self.map, map_key())
        layout = QtWidgets.QVBoxLayout(self)
        layout.addWidget(self.list)
        layout.addWidget(self._map_row)
        layout.addStretch()
        session.answered.connect(self._refill)
        session.changed.connect(self._follow)

    def _refill(self) -> None:
        design, survey = self.session.design, self.session.design.survey
        with silently(self.list):
            self.list.clear()
            self.list.addTopLevelItems([_list_item(survey, index) for index in self.session.answer.shortlist])
        has_map = design.space == "plane" and len(design.poses) > 3 and len(survey.pairs) > 0
        self._map_row.setVisible(has_map)
        if has_map:
            self.map.show_survey(survey, len(design.dyads))

    def _selected(self) -> None:
        for item in self.list.selectedItems():
            session = self.session
            session.choose(session.design.survey.pairs[session.answer.shortlist[self.list.indexOfTopLevelItem(item)]])

    def _follow(self) -> None:
        """Show where the dyads in hand are in the list and on the map."""
        session = self.session
        design = session.design
        gaps = [
            np.abs(design.dyads.fixed - dyad.fixed) + np.abs(design.dyads.moving - dyad.moving)
            for dyad in session.dyads
        ]
        gaps = [gap.reshape(len(gap), -1).sum(axis=1) for gap in gaps if len(gap)]
        pair = [int(gap.argmin()) for gap in gaps]
        self.map.mark(pair if len(pair) == 2 else None)
        rows = [design.survey.pairs[index].tolist() for index in session.answer.shortlist]
        is_listed = pair in rows and not any(gap.min() for gap in gaps)
        with silently(self.list):
            self.list.setCurrentItem(self.list.topLevelItem(rows.index(pair)) if is_listed else None)


def _list_item(survey: Survey, index: int) -> Any:
    travel = survey.linkages.travel
    figure, angle = travel.transmission_index[index], math.degrees(travel.transmission_angle[index])
    figures = ["", ""] if math.isnan(figure) else [f"{figure:.3f}", f"{math.floor(angle)}°"]
    item = QtWidgets.QTreeWidgetItem([kind_name(survey.linkages[index]), *figures, verdict(survey, index)])
    item.setForeground(3, QtGui.QColor((Role.GOOD if survey.passes[index] else Role.BAD).value))
    for column in range(4):
        item.setToolTip(column, linkage_summary(survey, index))
    return item


class PivotsTab(QtWidgets.QWidget):
    """The active dyad: its pivots by number or by picking, and its kind."""

    def __init__(
        self, session: DesignSession, guard: Guard, pick: Callable[[str], None], draw: Callable[[], None]
    ) -> None:
        super().__init__()
        self.session = session
        self.which = choice([], tr("The dyad that is edited here."), guard(self._activate))
        self.swap_button = button(tr("Swap"), tr("Drives the other link."), guard(session.swap))
        kinds = [(tr("Link"), LINK), (tr("Slider"), SLIDER), (tr("Inverted slider"), INVERTED_SLIDER)]
        self.kind = choice(
            kinds, tr("A link, a pin in a fixed slot, or a slot of the part on a fixed pin."), guard(self._slide)
        )
        self.slope = QuantityField("deg", tip=tr("The direction of the slide, which two or three poses leave free."))
        self.slope.changed.connect(guard(partial(self._slide, is_typed=True)))
        self.fields = {key: QuantityField("mm", tip=tr("A coordinate in the plane of motion.")) for key in COORDINATES}
        for key, field in self.fields.items():
            field.changed.connect(guard(partial(self._pin, key)))
        tip = tr("Click in the 3D view. A vertex or the centre of a round edge is taken exactly.")
        self.pick_fixed = button(tr("Pick fixed pivot"), tip, guard(partial(pick, "fixed")))
        self.pick_moving = button(tr("Pick moving pivot"), tip, guard(partial(pick, "moving")))
        self.draw_button = button(
            tr("Draw dyad"), tr("Adds this dyad to the document as a drawing."), guard(draw), "Dyad"
        )
        rows = QtWidgets.QFormLayout(self)
        rows.addRow(tr("Dyad"), row(self.which, self.swap_button))
        rows.addRow(tr("Kind"), row(self.kind, self.slope))
        rows.addRow(tr("Fixed"), row(self.fields["fixed_x"], self.fields["fixed_y"]))
        rows.addRow(tr("Moving"), row(self.fields["moving_x"], self.fields["moving_y"]))
        rows.addRow(row(self.pick_fixed, self.pick_moving))
        rows.addRow(self.draw_button)
        session.answered.connect(self._refill)
        session.changed.connect(self._follow)

    def _refill(self) -> None:
        is_spatial = self.session.design.space == "space"
        names = [tr("Link {number}", number=n) for n in range(1, 6)] if is_spatial else [tr("Input"), tr("Output")]
        refill(self.which, [(name, index) for index, name in enumerate(names)])

    def _follow(self) -> None:
        session = self.session
        dyad = session.dyads[session.active] if session.active < len(session.dyads) else None
        is_planar, kind = session.design.space == "plane" and dyad is not None, getattr(dyad, "kind", LINK)
        self.which.setCurrentIndex(session.active)
        self.swap_button.setEnabled(len(session.dyads) == 2)
        self.draw_button.setEnabled(dyad is not None)
        self.kind.setEnabled(is_planar and session.active == 1)
        self.kind.setCurrentIndex(self.kind.findData(str(kind)))
        self.slope.setVisible(kind != LINK)
        self.slope.setEnabled(len(session.design.poses) <= 3)
        if dyad is not None and kind != LINK:
            self.slope.set_value(np.angle(dyad.direction) % math.pi)
        for key, field in self.fields.items():
            field.setEnabled(is_planar and kind == LINK)
            pivot = 0j if dyad is None or not is_planar else getattr(dyad, key[:-2]) if kind == LINK else dyad.pin
            field.set_value(pivot.real if key.endswith("x") else pivot.imag)

    def _activate(self) -> None:
        self.session.active = self.which.currentIndex()
        self._follow()

    def _pin(self, key: str) -> None:
        session = self.session
        try:
            session.replace(session.design.pinned(session.dyads[session.active], key, self.fields[key].value()))
        finally:
            self._follow()

    def _slide(self, is_typed: bool = False) -> None:
        session, kind = self.session, self.kind.currentData()
        design, poses = session.design, session.design.poses
        if kind == LINK:
            found = design.dyads[(design.dyads.kind == LINK) & (design.dyads.fixed != session.dyads[0].fixed)]
        elif is_typed:
            found = (
                best_slider(poses, self.slope.value())
                if kind == SLIDER
                else best_slider(poses.inverse, self.slope.value()).inverse
            )
        else:
            found = best_sliders(poses)
        found = found[(found.kind == kind) & (found.is_exact(poses) | (design.solutions == "approximate"))]
        if not len(found):
            self._follow()
            raise InputError(tr("These poses have no such dyad. Change a pose, or leave one out."))
        session.replace(found[0])


class DemandsTab(QtWidgets.QWidget):
    """The demands, which are properties of the set of poses. `store(name, value)` changes one."""

    def __init__(
        self, poses: Any, guard: Guard, store: Callable[[str, Any], None], selected: Callable[[], Any]
    ) -> None:
        super().__init__()
        self.poses, self._guard, self._store = poses, guard, store
        self.widgets: dict[str, Any] = {}
        rows = QtWidgets.QFormLayout(self)
        for name, text in (
            ("FixedZone", tr("Fixed pivots")),
            ("MovingZone", tr("Moving pivots")),
            ("SweepZone", tr("Sweep")),
        ):
            self.widgets[name] = button("…", self._tip(name), guard(lambda name=name: store(name, selected())))  # type: ignore[misc]
            rows.addRow(
                text, row(self.widgets[name], button("", tr("No zone."), guard(partial(store, name, None)), "Close"))
            )
        rows.addRow(paragraph(tr("A bound of 0 is no demand.")))
        rows.addRow(tr("Link lengths"), row(self._number("ShortestLink", "mm"), self._number("LongestLink", "mm")))
        rows.addRow(tr("Lever arm up to"), self._number("LeverArm", "mm"))
        rows.addRow(tr("Index up to"), self._number("TransmissionIndex", ""))
        rows.addRow(tr("Angle at least"), self._number("TransmissionAngle", "deg"))
        self.widgets["Crank"] = check_box(
            tr("Crank"), self._tip("Crank"), guard(lambda: store("Crank", self.widgets["Crank"].isChecked()))
        )
        classes = [(tr("any"), ANY), *((kind_names()[name], name) for name in GRASHOF_CLASSES)]
        rows.addRow(tr("Grashof class"), row(self._choice("Grashof", classes), self.widgets["Crank"]))
        rankings = [
            (tr("a balance of all"), "balanced"),
            (tr("short links"), "links"),
            (tr("short lever arm"), "lever_arm"),
            (tr("low index"), "transmission"),
        ]
        rows.addRow(tr("Rank by"), self._choice("RankBy", rankings))
        spaces = [
            (tr("as the poses fit"), AUTOMATIC),
            (tr("in a plane"), "plane"),
            (tr("about a point"), "sphere"),
            (tr("in space"), "space"),
        ]
        rows.addRow(tr("Motion"), self._choice("Space", spaces))

    def follow(self) -> None:
        """Show what the document has."""
        for name, widget in self.widgets.items():
            value = getattr(self.poses, name)
            with silently(widget):
                if name.endswith("Zone"):
                    widget.setText(_zone_text(value) if value else tr("Use selection"))
                elif isinstance(value, bool):
                    widget.setChecked(value)
                elif isinstance(value, str):
                    widget.setCurrentIndex(widget.findData(value))
                else:
                    widget.set_value(math.radians(value) if name.endswith("Angle") else float(value))

    def _tip(self, name: str) -> str:
        return self.poses.Proxy.properties()[name].tip

    def _number(self, name: str, unit: str) -> Any:
        field = self.widgets[name] = QuantityField(unit, minimum=0, tip=self._tip(name))
        stored = math.degrees if unit == "deg" else float
        field.changed.connect(self._guard(lambda: self._store(name, stored(field.value()))))
        return field

    def _choice(self, name: str, options: list[tuple[str, str]]) -> Any:
        box = choice(options, self._tip(name), self._guard(lambda: self._store(name, self.widgets[name].currentData())))
        self.widgets[name] = box
        return box


def _zone_text(link: Any) -> str:
    obj, subname = link[0], next(iter(link[1]), "")
    owner = (obj.getSubObjectList(subname) or [obj])[-1]
    return f"{owner.Label} {subname.rpartition('.')[2]}".strip()
