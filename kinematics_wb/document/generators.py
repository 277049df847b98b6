"""Linkages for a path or a function, in a document. Files store this module's and its class's names."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..geometry.transforms import IDENTITY, move_point
from ..messages import InputError, tr
from ..reporting.drawing import Drawing
from ..reporting.generator_drawing import targets_drawing
from ..synthesis.generators import Generator
from ..synthesis.linkage import GROUND
from .building.assembly import Built, build_assembly
from .building.native import vector
from .inserting import insert_mechanism
from .motion_results import add_trace
from .named import NamedPoint, objects_by_name
from .reading import read_assembly
from .results import Property, Result
from .study import add_study


class PathPoints(Result):
    """The points that a linkage was designed to meet."""

    icon = "Path"
    command = "Kinematics_Path"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {"Points": Property("VectorList", tr("The points, in the order of the path."))}

    def draw(self, obj: Any) -> Drawing:
        return targets_drawing(np.reshape([tuple(point) for point in obj.Points], (-1, 3)))


def add_path_points(document: Any, points: np.ndarray) -> Any:
    """Add the points (n, 3) of a path to `document`."""
    return PathPoints.create(document, tr("Path points"), Points=[vector(point) for point in points])


def insert_generator(
    document: Any, generator: Generator, frame: np.ndarray = IDENTITY, ground: tuple[Any, Any] | None = None
) -> Built:
    """Add a linkage in the XY plane of `frame`, with a motion study and, for a path, the trace of its point.

    It becomes an assembly of its own, unless `ground` is an assembly and the part of it to mount the linkage on.
    """
    if generator.defect != "none":
        raise InputError(tr("Neither link of this cognate can drive it along the whole path. Choose another linkage."))
    flat, frame = generator.mechanism, np.asarray(frame, dtype=float)
    mechanism = replace(
        flat,
        name=tr("Linkage"),
        joints=tuple(joint.moved(frame, frame) for joint in flat.joints),
        points=tuple(replace(point, point=tuple(move_point(frame, point.point))) for point in flat.points),
    )
    if ground is None:
        built = build_assembly(mechanism, document)
    else:
        built = insert_mechanism(ground[0], mechanism, {GROUND: ground[1]})
    reading = read_assembly(built.assembly)
    # The document may call the joint otherwise, and counts its angle within one turn.
    name = next(name for name, joint in reading.joints.items() if joint == built.joints["input"])
    shift = reading.mechanism.coordinate(name).value - generator.inputs[0]
    step = generator.step(name, float(shift))
    study = add_study(built.assembly, [step], label=tr("Motion of the linkage"))
    for point, obj in objects_by_name(NamedPoint, built.assembly).items():
        if obj.Part == built.parts["coupler"]:
            add_trace(built.assembly, point, study)
    return built
