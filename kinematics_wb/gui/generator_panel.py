"""What the panels for paths and for functions share: search, list, preview in motion, and insert."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from PySide import QtCore, QtWidgets

from ..document.camera import camera_facing
from ..document.generators import insert_generator
from ..document.reading import assemblies_of
from ..messages import InputError, tr
from ..reporting.drawing import Drawing, Role
from ..reporting.generator_drawing import course_drawing, linkage_drawing
from ..reporting.generator_report import Task, kind_of, lengths_of, notes_on, verdict_on
from ..synthesis.descent import Progress
from ..synthesis.generators import Generator
from ..synthesis.poses import Plane
from .feedback import recorded, with_progress
from .fields import QuantityField, button, check_box, choice, fit_height, paragraph, quantity_text, row
from .panel import Panel

_FRAMES, _CYCLE_SECONDS, _FRAME_MILLISECONDS = 240, 4.0, 33


class Option(QtWidgets.QWidget):
    """Fields that count only while their `tick` is set."""

    def __init__(self, text: str, tip: str, fields: list[QuantityField], changed: Callable[..., Any]) -> None:
        super().__init__()
        self.fields, self.tick = fields, check_box(text, tip, changed)
        self.tick.toggled.connect(self.setEnabled)
        layout = QtWidgets.QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for field in fields:
            field.changed.connect(changed)
            layout.addWidget(field)
        self.setEnabled(False)

    def values(self) -> tuple[float, ...] | None:
        return tuple(field.value() for field in self.fields) if self.tick.isChecked() else None

    def show_values(self, *values: float) -> None:
        for field, value in zip(self.fields, values, strict=True):
            field.set_value(value)


class GeneratorPanel(Panel):
    """A subclass adds the rows of its task, then calls `add_results`. Any edit of the task clears the results."""

    has_ok = False

    def __init__(self, title: str, icon_name: str) -> None:
        if FreeCAD.ActiveDocument is None:
            FreeCAD.newDocument()
        super().__init__(title, icon_name)
        self.plane = Plane()
        self.generators: list[Generator] = []
        self.changed = self.form.slot(self.forget)
        self.crank = check_box(tr("The input turns fully"), tr("A motor can then drive it."), self.changed)
        self.transmission = QuantityField(
            "deg",
            math.radians(30),
            0,
            math.radians(89),
            tr("The least angle between coupler and output. Below 30°, friction may jam the linkage."),
        )
        self.transmission.changed.connect(self.changed)
        self.link = self.option(tr("Link lengths"), tr("The shortest and the longest link allowed."), 10, 500)
        self.results, self.details = QtWidgets.QListWidget(), paragraph()
        self._timer = QtCore.QTimer(interval=_FRAME_MILLISECONDS)
        self._timer.timeout.connect(self._advance)
        self._searches = 0

    def task(self) -> Task:
        """Return the task that the fields describe."""
        raise NotImplementedError

    def search(self, task: Any, seed: int, progress: Progress) -> list[Generator]:
        raise NotImplementedError

    def backdrop(self) -> Drawing:
        """Return what is drawn whether or not a linkage is chosen."""
        return Drawing()

    def option(self, text: str, tip: str, *values: float, unit: str = "mm") -> Option:
        return Option(text, tip, [QuantityField(unit, value, tip=tip) for value in values], self.changed)

    def add_results(self, *widgets: Any) -> None:
        """Add the button that searches, the list, further `widgets` about the chosen linkage, and how to insert it."""
        tip = tr("Searches for linkages. Press it again for another search.")
        self.form.rows.addRow(button(tr("Find linkages"), tip, self.form.slot(self.find), "Run"))
        self.results.setToolTip(tr("The linkages, best first. Choose one to see it move."))
        self.results.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.results.currentRowChanged.connect(self.form.slot(self.preview))
        self._grounds = [None, *_grounded_parts(self.document)]
        names = [tr("On {part}", part=each[1].Label) if each else tr("On its own") for each in self._grounds]
        self.mount = choice(
            zip(names, range(len(names)), strict=True), tr("What carries the fixed pivots."), lambda: None
        )
        self.insert = button(tr("Insert"), tr("Adds the chosen linkage as parts and joints."), self.accept, "Add")
        for widget in (self.results, self.details, *widgets, row(self.mount, self.insert)):
            self.form.rows.addRow(widget)

    def opened(self) -> None:
        self.changed()

    def closed(self) -> None:
        self._timer.stop()

    @property
    def chosen(self) -> Generator | None:
        """The linkage that is previewed, and that Insert adds."""
        return self.generators[self.results.currentRow()] if self.generators else None

    def forget(self) -> None:
        self._searches = 0
        self._list([], [])

    def find(self) -> None:
        self.found_for = task = self.task()
        generators = with_progress(
            tr("Searching for linkages…"), lambda report: self.search(task, self._searches, report)
        )
        self._searches += 1
        self._list(generators, [self._summary(generator) for generator in generators])
        self._look_at_it()
        if not generators:
            self.form.say("\n".join(notes_on(task, [])), Role.BAD)

    def preview(self) -> None:
        """Show the chosen linkage in motion."""
        self._timer.stop()
        self.insert.setEnabled((generator := self.chosen) is not None)
        self.details.setVisible(generator is not None)
        self._still = self.backdrop()
        if generator is None:
            self.layer.show(self._still)
            return
        self._still += course_drawing(generator, self.plane)
        self._angles, self._began = generator.cycle(_FRAMES), time.monotonic()
        self._shown = generator
        self.details.setText(_lengths_text(generator))
        self.form.say("\n".join(notes_on(self.found_for, [generator])))
        self._advance()
        self._timer.start()

    def apply(self) -> None:
        if (generator := self.chosen) is None:
            raise InputError(tr("There is no linkage to insert yet. Press Find linkages, and choose one."))
        ground = self._grounds[self.mount.currentData()]
        built = recorded(insert_generator, self.document, generator, self.plane.frame, ground)
        for note in built.notes:
            FreeCAD.Console.PrintWarning(f"{note}\n")

    def _list(self, generators: list[Generator], texts: list[str]) -> None:
        self.generators = generators
        self.results.blockSignals(True)
        self.results.clear()
        self.results.addItems([f"{place}. {text}" for place, text in enumerate(texts, start=1)])
        self.results.setCurrentRow(0)
        self.results.blockSignals(False)
        fit_height(self.results, 6)
        self.preview()

    def _summary(self, generator: Generator) -> str:
        angle = math.degrees(generator.transmission_angle)
        verdict = verdict_on(self.found_for, generator)
        return tr("{kind}, {verdict}, transmission {angle:.0f}°", kind=kind_of(generator), verdict=verdict, angle=angle)

    def _advance(self) -> None:
        frame = int((time.monotonic() - self._began) / _CYCLE_SECONDS * _FRAMES) % _FRAMES
        self.layer.show(self._still + linkage_drawing(self._shown, self._angles[frame], self.plane))

    def _look_at_it(self) -> None:
        """Face the plane, with room for the whole motion of the best linkage."""
        if (generator := self.chosen) is not None:
            points = generator.linkage.at(self._angles).pivots.ravel()
            points = points if generator.tracer is None else np.append(points, generator.traced(self._angles))
            points = self.plane.world(points[np.isfinite(points)])
            for view in FreeCADGui.getDocument(self.document.Name).mdiViewsOfType("Gui::View3DInventor")[:1]:
                view.setCamera(camera_facing(points, self.plane.frame[:3, :3]))


def _grounded_parts(document: Any) -> list[tuple[Any, Any]]:
    return [
        (assembly, joint.ObjectToGround)
        for assembly in assemblies_of(document).values()
        for group in assembly.Group
        if group.TypeId == "Assembly::JointGroup"
        for joint in group.Group
        if getattr(joint, "ObjectToGround", None)
    ]


def _lengths_text(generator: Generator) -> str:
    lengths = {key: quantity_text(length, "mm") for key, length in lengths_of(generator).items()}
    if generator.has_slider:
        return tr("Crank {input}, rod {coupler}, offset {offset}.", **lengths)
    return tr("Input {input}, coupler {coupler}, output {output}, ground {ground}.", **lengths)


def table_box(text: str, tip: str, changed: Callable[..., Any]) -> Any:
    """Return a box for a few rows of numbers, which may be typed or pasted."""
    box = QtWidgets.QPlainTextEdit(text)
    box.setToolTip(tip)
    box.setTabChangesFocus(True)
    box.setFixedHeight(round(6.5 * box.fontMetrics().lineSpacing()))
    box.textChanged.connect(changed)
    return box


def count_box(value: int, most: int, tip: str, changed: Callable[..., Any]) -> Any:
    box = QtWidgets.QSpinBox(minimum=2, maximum=most, value=value, toolTip=tip, keyboardTracking=False)
    box.valueChanged.connect(changed)
    return box
