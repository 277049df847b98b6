"""Pictures of linkages for a path or a function: in the 3D view, and the plot of their error."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..analysis.quantities import Curve
from ..messages import tr
from ..synthesis.function_fit import structural_error
from ..synthesis.function_task import FunctionTask
from ..synthesis.generators import Generator
from ..synthesis.poses import Plane
from .charts import Chart
from .drawing import Drawing, Marker, Polyline, Role

_MOST_LABELS = 12
_CURVE_POINTS = 241


def targets_drawing(points: np.ndarray) -> Drawing:
    """Return the points (n, 3) of a path, numbered."""
    every = -(-len(points) // _MOST_LABELS) or 1
    labels = (str(index + 1) if index % every == 0 else "" for index in range(len(points)))
    caption = tr("Points to meet")
    return Drawing(
        *(
            Marker(point, "ring", label, role=Role.GOOD, caption=caption)
            for point, label in zip(points, labels, strict=True)
        )
    )


def course_drawing(generator: Generator, plane: Plane) -> Drawing:
    """Return what stays still in a preview: the ground, and the coupler curve or the linkage at its targets."""
    pivots = generator.linkage.pivots
    fixed = plane.world(pivots[:1] if generator.has_slider else pivots[[0, 3]])
    items: list[Any] = [Marker(point, "square", role=Role.FIXED, caption=tr("Fixed pivots")) for point in fixed]
    cycle = generator.cycle(_CURVE_POINTS)
    if generator.has_slider:
        places = generator.outputs(cycle)
        fixed = plane.world(np.array([places.min(), places.max()]) + 1j * generator.linkage.offset)
    items.append(Polyline(fixed, dashed=True, width=1, role=Role.FIXED))
    if generator.tracer is not None:
        return Drawing(
            *items, Polyline(plane.world(generator.traced(cycle)), role=Role.TRACE, caption=tr("Coupler curve"))
        )
    shown = generator.angles[:: -(-len(generator.angles) // 5)]
    ghosts = plane.world(generator.linkage.at(shown).pivots)
    return Drawing(
        *items, *(Polyline(ghost, width=1, role=Role.CONSTRUCTION, caption=tr("At the targets")) for ghost in ghosts)
    )


def linkage_drawing(generator: Generator, angle: float, plane: Plane) -> Drawing:
    """Return the links, with the input at `angle`."""
    pivots = plane.world(generator.linkage.at(angle).pivots)
    items: list[Any] = [
        Polyline(pivots[:2], width=5, role=Role.AXIS, caption=tr("Input")),
        Polyline(pivots[1:], width=4, role=Role.MOVING),
        Marker(pivots[1], role=Role.MOVING),
        Marker(pivots[2], "square" if generator.has_slider else "dot", role=Role.MOVING),
    ]
    if generator.tracer is not None:
        tracer = plane.world(generator.traced(np.array(angle)))
        items += [Polyline(np.array([pivots[1], tracer, pivots[2]]), role=Role.MOVING), Marker(tracer, role=Role.TRACE)]
    return Drawing(*items)


def error_chart(task: FunctionTask, generator: Generator) -> Chart:
    """Return the structural error against the input."""
    inputs, errors = structural_error(task, generator).T
    order = np.argsort(inputs)
    error = Curve(tr("Error of the output"), "mm" if task.slider else "rad", errors[order])
    return Chart(Curve(tr("Input"), "rad", inputs[order]), [error])
