"""The player's tools for the three-axis construction, centrodes, curvature and vectors."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import Part
from PySide import QtWidgets

from ..analysis.centrodes import REACH, centrodes
from ..analysis.instant import Instant
from ..analysis.kennedy.construction import construct_axes
from ..document.results import Result, remove
from ..document.theory_results import (
    Centrode,
    Construction,
    Curvature,
    Vectors,
    add_centrodes,
    add_construction,
    add_curvature,
    add_vectors,
)
from ..geometry.transforms import inverse, move_point
from ..messages import InputError, tr
from ..reporting.drawing import Overlay, Role
from ..reporting.moments import moment_at, time_of_given_pose
from ..reporting.theory import curvature_drawing, vector_drawing
from ..reporting.theory.centrode_drawing import centrode_overlay
from ..reporting.theory.construction_drawing import construction_overlay
from ..reporting.theory.construction_report import verdict
from ..reporting.theory.sketch import default_body, frame_of
from .feedback import recorded
from .fields import QuantityField, button, check_box, choice, paragraph, refill, row
from .section import Section
from .selection import selected_bodies, selected_picks
from .view_sections import AxesSection, TraceSection

if TYPE_CHECKING:
    from .player_panel import PlayerPanel

_PROFILE_POINTS = 200


class TheorySection(Section):
    """A tool whose drawing takes the place of the plain centres and axes, which would only crowd it."""

    def __init__(self, panel: PlayerPanel, title: str, icon_name: str) -> None:
        super().__init__(panel, title, icon_name)
        self.boxes: dict[str, Any] = {}
        if AxesSection in panel.sections:
            panel.remove_section(panel.sections[AxesSection])

    def add_layers(self, titles: Mapping[str, tuple[str, str]], ticked: Sequence[str]) -> None:
        """Add a tick box, with its text and tip, for each layer."""
        grid = QtWidgets.QGridLayout()
        for index, (name, (text, tip)) in enumerate(titles.items()):
            self.boxes[name] = check_box(text, tip, self.changed, name in ticked)
            grid.addWidget(self.boxes[name], *divmod(index, 2))
        self.form.rows.addRow(grid)

    def layers(self) -> list[str]:
        return [name for name, box in self.boxes.items() if box.isChecked()]

    def point_button(self) -> Any:
        tip = tr("Click a part in the 3D view to give it a named point.")
        return button(tr("Pick a point"), tip, lambda: self.panel.section(TraceSection).start_picking(), "Point")

    def saved_instant(self) -> Instant:
        """Return the instant at which the motion passes through the document's pose."""
        motion, frame = moment_at(self.player.motion, time_of_given_pose(self.player.motion))
        return motion.instant(frame)

    def saved_rates(self) -> tuple[dict[str, float], dict[str, float]]:
        now = self.saved_instant()
        return dict(now.speeds), dict(now.accelerations)

    def remove_older(self, kind: type[Result], **alike: Any) -> None:
        """Delete the results that saving again replaces. One that something is built on stays."""
        for obj in kind.of(self.player.reading.assembly):
            is_used = any(not user.isDerivedFrom("App::DocumentObjectGroup") for user in obj.InList)
            if not is_used and all(getattr(obj, name) == value for name, value in alike.items()):
                remove(obj)


class PairSection(TheorySection):
    """A tool for one part relative to another. Selecting one or two parts chooses them."""

    def __init__(self, panel: PlayerPanel, title: str, icon_name: str) -> None:
        super().__init__(panel, title, icon_name)
        self.body = choice([], tr("The moving part. Selecting a part chooses it too."), self.changed)
        self.seen_from = choice([], tr("The part that it is seen from: the second that you select."), self.changed)
        self.form.rows.addRow(tr("Part"), self.body)
        self.form.rows.addRow(tr("Relative to"), self.seen_from)

    def pair(self) -> tuple[str, str]:
        return self.body.currentData(), self.seen_from.currentData()

    def parts(self) -> dict[str, Any]:
        return dict(zip(("Part", "SeenFrom"), map(self.player.reading.parts.get, self.pair()), strict=True))

    def motion_changed(self) -> None:
        mechanism, is_new = self.player.motion.mechanism, not self.body.count()
        options = [(body, body) for body in mechanism.bodies]
        refill(self.body, options, None if self.body.currentData() in mechanism.bodies else default_body(mechanism))
        refill(self.seen_from, options)
        if is_new:
            self._take_selection()

    def selection_changed(self) -> None:
        if self._take_selection():
            self.changed()

    def _take_selection(self) -> bool:
        before, selected = self.pair(), selected_bodies(self.player.reading)
        if selected[:1] != [before[1]] or len(selected) > 1:
            for box, body in zip((self.body, self.seen_from), selected, strict=False):
                box.setCurrentIndex(box.findData(body))
        return self.pair() != before


class ConstructionSection(TheorySection):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Three-axis construction"), "Construction")
        self.step, self.summary = QtWidgets.QSpinBox(), paragraph()
        self.step.setToolTip(tr("0 shows the joints' own axes, and each step finds one more."))
        self.step.valueChanged.connect(lambda *_: self.changed())
        self.back_button = button("", tr("The step before"), self.step.stepDown, "Previous")
        self.next_button = button("", tr("The next step"), self.step.stepUp, "Next")
        tip = tr("The links on a circle, with a chord for each axis that is known.")
        self.diagram = check_box(tr("Circle diagram"), tip, self.changed, checked=True)
        self.form.rows.addRow(self.summary)
        self.form.rows.addRow(tr("Step"), row(self.back_button, self.step, self.next_button, self.diagram))
        panel.player.pause()

    def motion_changed(self) -> None:
        construction = construct_axes(self.player.motion.mechanism)
        last, is_new = len(construction.steps) - construction.primary_count, not self.summary.text()
        self.summary.setText(verdict(construction.is_determinate))
        self.step.setRange(0, last)
        self.step.setSuffix(tr(" of {last}", last=last))
        self.step.setValue(self.step.value() + is_new)

    def overlay(self) -> Overlay:
        return partial(construction_overlay, step=self.step.value(), diagram=self.diagram.isChecked())

    def save(self) -> list[Any]:
        self.remove_older(Construction, Step=self.step.value())
        options = self.step.value(), self.saved_rates()[0], self.diagram.isChecked()
        return [recorded(add_construction, self.player.reading.assembly, *options)]


class CentrodeSection(PairSection):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Centrodes and axodes"), "Centrodes")
        tip = tr("Branches are cut off this far from the middle of the mechanism.")
        self.reach = QuantityField("mm", float(f"{REACH * panel.player.motion.mechanism.size:.2g}"), 1e-6, tip=tip)
        self.reach.changed.connect(lambda *_: self.changed())
        self.form.rows.addRow(tr("Reach"), self.reach)

    def overlay(self) -> Overlay:
        return partial(centrode_overlay, tracks=centrodes(self.player.motion, *self.pair(), self.reach.value()))

    def save(self) -> list[Any]:
        study = self.panel.study()
        self.remove_older(Centrode, Study=study, **self.parts())
        return recorded(add_centrodes, self.player.reading.assembly, *self.pair(), study, self.reach.value())


class CurvatureSection(PairSection):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Curvature"), "Curvature")
        titles = {
            "tangent": (tr("Pole tangent"), tr("The pole's tangent, normal and velocity.")),
            "centres": (tr("Centres of curvature"), tr("Those of the part's named points, by Euler and Savary.")),
            "inflection": (tr("Inflection circle"), tr("The points whose paths are straight just now.")),
            "return": (tr("Return circle"), tr("The centres of curvature of the envelopes of lines.")),
            "bresse": (tr("Bresse circle"), tr("The points with steady speed, and the acceleration pole.")),
            "ball": (tr("Ball's point"), tr("The point whose path stays straight longest.")),
            "hartmann": (tr("Hartmann"), tr("A centre of curvature, constructed from velocities.")),
            "bobillier": (tr("Bobillier"), tr("The pole tangent, constructed from two points and their centres.")),
            "cubic": (tr("Stationary curvature"), tr("The cubic of stationary curvature, and its centres.")),
        }
        self.add_layers(titles, curvature_drawing.USUAL_LAYERS)
        self._profiles: dict[str, list[np.ndarray]] = {}
        tip = tr("Finds the envelopes of the selected edges. With none selected, it forgets them.")
        self.envelope_button = button(tr("Envelope of edges"), tip, self.form.slot(self._take_edges))
        self.form.rows.addRow(row(self.point_button(), self.envelope_button))

    def overlay(self) -> Overlay:
        (body, seen_from), profiles = self.pair(), self._profiles_in(self.player.motion.mechanism)
        overlay = curvature_drawing.curvature_overlay
        return partial(overlay, body=body, seen_from=seen_from, layers=self.layers(), profiles=profiles)

    def save(self) -> list[Any]:
        reading = self.player.reading
        self.remove_older(Curvature, **self.parts())
        profiles = [profile.tolist() for profile in self._profiles_in(reading.mechanism)]
        return [recorded(add_curvature, reading.assembly, *self.pair(), *self.saved_rates(), self.layers(), profiles)]

    def set_profiles(self, profiles: Sequence[np.ndarray]) -> None:
        """Give the part these rows of points (N, 3), which are where it has them now."""
        part_from_world = inverse(frame_of(self.player.pose(), self.pair()[0]))
        self._profiles[self.pair()[0]] = [move_point(part_from_world, profile) for profile in profiles]
        self.changed()

    def _profiles_in(self, mechanism: Any) -> list[np.ndarray]:
        body = self.pair()[0]
        return [move_point(frame_of(mechanism, body), profile) for profile in self._profiles.get(body, [])]

    def _take_edges(self) -> None:
        body, reading = self.pair()[0], self.player.reading
        picks = [pick for pick in selected_picks() if reading.body_at(pick.obj, pick.subname) == body]
        edges = [edge for pick in picks if isinstance(edge := pick.obj.getSubObject(pick.subname), Part.Edge)]
        if not edges and not self._profiles.get(body):
            raise InputError(tr("Select an edge of {body} first.", body=body))
        self.set_profiles([np.array([tuple(point) for point in edge.discretize(_PROFILE_POINTS)]) for edge in edges])
        self.form.say(tr("The envelopes are forgotten.") * (not edges), Role.GOOD)


class VectorSection(TheorySection):
    def __init__(self, panel: PlayerPanel) -> None:
        super().__init__(panel, tr("Velocities and accelerations"), "Vectors")
        arrows = tr("Arrows on the named points, or without any, on the joints.")
        titles = {
            "velocity": (tr("Velocities"), arrows),
            "acceleration": (tr("Accelerations"), arrows),
            "velocity-polygon": (tr("Velocity polygon"), tr("All velocities from one origin, beside the mechanism.")),
            "acceleration-polygon": (tr("Acceleration polygon"), tr("With normal, tangential and Coriolis parts.")),
        }
        self.add_layers(titles, vector_drawing.USUAL_LAYERS)
        self.form.rows.addRow(self.point_button())

    def overlay(self) -> Overlay:
        motion = self.player.motion
        scales = vector_drawing.scales_for(motion.mechanism, vector_drawing.polygons_of(motion))
        return partial(vector_drawing.vector_overlay, layers=self.layers(), scales=scales)

    def save(self) -> list[Any]:
        self.remove_older(Vectors)
        return [recorded(add_vectors, self.player.reading.assembly, *self.saved_rates(), self.layers())]
