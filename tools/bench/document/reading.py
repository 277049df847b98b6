"""Reading a large assembly, and placing its parts."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import FreeCAD
import numpy as np

from kinematics_wb.document.building.native import add_joint, add_part, frame_at, ground_part, new_assembly
from kinematics_wb.document.reading import Reading, read_assembly
from tools.bench.rows import Row, cpu_seconds, within


def chain(count: int) -> Reading:
    """Return a chain of `count` links to one box, hinged end to end."""
    document = FreeCAD.newDocument("Chain")
    assembly, box = new_assembly(document), document.addObject("Part::Box")
    box.recompute()
    frames = [frame_at((10 * index, 0, 0), (0, np.sin(index), np.cos(index))) for index in range(count)]
    parts = [add_part(assembly, "App::Link", f"link {index}", frame) for index, frame in enumerate(frames)]
    for part in parts:
        part.LinkedObject = box
    ground_part(assembly, parts[0])
    for index, pair in enumerate(pairwise(parts), start=1):
        add_joint(assembly, "Revolute", pair, [frames[index]] * 2, f"hinge {index}")
    return read_assembly(assembly)


def rows() -> Iterator[Row]:
    large = chain(500)
    yield within("Read 500 parts and 499 joints", cpu_seconds(lambda: read_assembly(large.assembly), repeats=3), 1)
    FreeCAD.closeDocument(large.assembly.Document.Name)
    small = chain(100)
    placements = np.array([frame_at((0, index, 1), (1, 2, 3)) for index in range(100)])
    yield within("Place 100 parts, without a screen", cpu_seconds(lambda: small.place(placements)), 0.016)
    FreeCAD.closeDocument(small.assembly.Document.Name)
