"""The panel that designs a four-bar for a path."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import Any

import FreeCADGui
import numpy as np

from ..document.building.native import frame_at
from ..document.generators import PathPoints, add_path_points
from ..document.sketch_points import SAMPLES, drawn_path, is_drawn_path
from ..messages import InputError, tr
from ..reporting.drawing import Drawing, Marker, Role
from ..reporting.generator_drawing import targets_drawing
from ..synthesis.cognates import cognates
from ..synthesis.descent import Progress
from ..synthesis.generators import Generator
from ..synthesis.path_search import generate_path
from ..synthesis.path_task import MOST_POINTS, PathTask, points_from_table
from ..synthesis.poses import Plane
from .feedback import recorded
from .fields import button, choice, row
from .generator_panel import GeneratorPanel, Option, count_box, table_box
from .selection import Pick, SelectionWatcher


class PathPanel(GeneratorPanel):
    def __init__(self) -> None:
        super().__init__(tr("Linkage for a path"), "Path")
        self._picking: Any = None
        self._is_suggesting = True
        self._add_points()
        self._add_demands()
        forms = [
            (tr("The linkage as found"), 0),
            (tr("Its cognate with the same timing"), 1),
            (tr("Its other cognate"), 2),
        ]
        tip = tr("Two more four-bars trace the same curve, from other pivots. They may break the demands.")
        self.cognate = choice(forms, tip, self.form.slot(self.preview))
        self.add_results(self.cognate)
        for option in (self.link, self.tracer):
            option.tick.setChecked(True)
            for field in option.fields:
                field.changed.connect(lambda *_: setattr(self, "_is_suggesting", False))

    def _add_points(self) -> None:
        sketches = [obj for obj in self.document.Objects if is_drawn_path(obj)]
        options = [(tr("Typed or picked"), ""), *((obj.Label, obj.Name) for obj in sketches)]
        read = self.form.slot(self._read_sketch)
        self.source = choice(options, tr("A sketch with the path: its points, or else its one curve."), read)
        selected = [obj.Name for obj in FreeCADGui.Selection.getSelection() if obj in sketches]
        self.source.setCurrentIndex(self.source.findData(selected[0]) if selected else 0)
        self.samples = count_box(SAMPLES, MOST_POINTS, tr("How many points to take along a curve."), read)
        tip = tr("One point on each line: x and y in mm, and perhaps the input's angle in degrees.")
        self.table = table_box("", tip, self.changed)
        self.table.setPlaceholderText(tip)
        self.form.rows.addRow(tr("Points"), row(self.source, self.samples, self._picker(self.table)))
        self.form.rows.addRow(self.table)

    def _add_demands(self) -> None:
        tip = tr("The input turns this far from the first point to the last, equally between them.")
        self.timing = self.option(tr("Even timing"), tip, math.pi, unit="deg")
        self.pivot = self.option(
            tr("Pivot within"), tr("The range of x and of y for the input's fixed pivot."), -200, 200
        )
        self.tracer = self.option(
            tr("Tracer within"), tr("The range of the tracing point, along and across the coupler."), -200, 200
        )
        self.input_pivot = self.option(tr("Input's pivot"), tr("The x and y of the input's fixed pivot."), 0, 0)
        self.output_pivot = self.option(tr("Output's pivot"), tr("The x and y of the output's fixed pivot."), 100, 0)
        self.crank_length = self.option(
            tr("Input's length"), tr("With both pivots and three points, the fit is exact."), 30
        )
        self.form.rows.addRow(self.crank)
        self.form.rows.addRow(tr("Transmission"), self.transmission)
        for option in (
            self.timing,
            self.link,
            self.pivot,
            self.tracer,
            self.input_pivot,
            self.output_pivot,
            self.crank_length,
        ):
            is_place = option in (self.input_pivot, self.output_pivot)
            self.form.rows.addRow(option.tick, row(option, self._picker(option)) if is_place else option)

    def _picker(self, target: Any) -> Any:
        return button("", tr("Pick on the model, in the 3D view."), partial(self._start_picking, target), "Point")

    def opened(self) -> None:
        self._watcher = SelectionWatcher(picked=lambda pick: self.form.slot(partial(self._picked, pick))())
        self.form.slot(self._read_sketch)()

    def closed(self) -> None:
        self._watcher.stop()
        super().closed()

    def forget(self) -> None:
        """Until the user types bounds, they follow the path's size. With none, the best fit is often absurdly long."""
        points = self._points()
        if self._is_suggesting and (size := float(f"{np.abs(points[:, None] - points).max(initial=0):.1g}")):
            self.link.show_values(size / 10, 3 * size)
            self.tracer.show_values(-2 * size, 2 * size)
        super().forget()

    def task(self) -> PathTask:
        if not self.table.toPlainText().strip():
            raise InputError(tr("There are no points yet. Choose a sketch, pick points on the model, or type them."))
        points, inputs = points_from_table(self.table.toPlainText())
        if turn := self.timing.values():
            inputs = np.linspace(0, turn[0], len(points))
        given: dict[str, Any] = {key: getattr(self, key).values() for key in ("link", "pivot", "tracer")}
        given |= {
            key: complex(*place) for key in ("input_pivot", "output_pivot") if (place := getattr(self, key).values())
        }
        task = PathTask(
            points, inputs, crank=self.crank.isChecked(), transmission_angle=self.transmission.value(), **given
        )
        return replace(task, crank_length=length[0]) if (length := self.crank_length.values()) else task

    def search(self, task: PathTask, seed: int, progress: Progress) -> list[Generator]:
        self._picking = None
        return generate_path(task, seed=seed, progress=progress)

    @property
    def chosen(self) -> Generator | None:
        found = super().chosen
        forms = [found, *cognates(found)] if found else [None]
        self.cognate.setVisible(len(forms) > 1)
        return forms[self.cognate.currentData() if len(forms) > 1 else 0]

    def backdrop(self) -> Drawing:
        places = [complex(*place) for option in (self.input_pivot, self.output_pivot) if (place := option.values())]
        pivots = Drawing(*(Marker(self.plane.world(place), "square", role=Role.FIXED) for place in places))
        return pivots + targets_drawing(self.plane.world(self._points()))

    def apply(self) -> None:
        super().apply()
        points, source = self.plane.world(self._points()), self.document.getObject(self.source.currentData())
        is_shown = (
            PathPoints.owns(source)
            and len(source.Points) == len(points)
            and np.allclose([*map(tuple, source.Points)], points)
        )
        if not is_shown:
            recorded(add_path_points, self.document, points)

    def _points(self) -> np.ndarray:
        """Return the points in the box, or none while it is being typed in and makes no sense yet."""
        try:
            return points_from_table(self.table.toPlainText())[0]
        except InputError:
            return np.zeros(0, complex)

    def _read_sketch(self) -> None:
        sketch = self.document.getObject(self.source.currentData())
        self.samples.setEnabled(sketch is not None)
        self.forget()
        if sketch is not None:
            path = drawn_path(sketch, self.samples.value())
            self.plane = Plane(path.frame)
            self.crank.setChecked(self.crank.isChecked() or path.is_closed)
            self.timing.fields[0].set_value(math.tau * (1 - 1 / len(path.points)) if path.is_closed else math.pi)
            self.table.setPlainText("\n".join(map(_line, path.points)))

    def _start_picking(self, target: Any) -> None:
        self._picking = target
        self.form.say(
            tr("Click the model where the pivot is.")
            if isinstance(target, Option)
            else tr("Click the model at each point of the path, in order."),
            Role.TRACE,
        )

    def _picked(self, pick: Pick) -> None:
        if isinstance(self._picking, Option):
            place, option, self._picking = self.plane.flat(pick.point), self._picking, None
            option.show_values(place.real, place.imag)
            option.tick.setChecked(True)
            self.forget()
        elif self._picking is not None:
            if not self.table.toPlainText().strip():
                # The first point settles the plane: the one of the world's that faces the viewer most.
                normal = np.eye(3)[np.abs(tuple(FreeCADGui.activeView().getViewDirection())).argmax()]
                self.plane = Plane(frame_at(normal * (pick.point @ normal), normal))
            self.table.appendPlainText(_line(self.plane.flat(pick.point)))


def _line(point: complex) -> str:
    return f"{round(point.real, 9) + 0.0:.9g}\t{round(point.imag, 9) + 0.0:.9g}"
