"""One step of dragging a pivot in the design panel, with its judgement and its drawing, rendering aside."""

from __future__ import annotations

from collections.abc import Iterator

import FreeCAD
import numpy as np

from kinematics_wb.document.poses import set_members
from kinematics_wb.document.spare_wheel import carrier_task
from kinematics_wb.gui.design_panel import DesignPanel
from kinematics_wb.gui.handles import Ray

from ..rows import Row, cpu_seconds, within

_STEPS = 30


def rows() -> Iterator[Row]:
    yield within("a step of dragging a pivot, three poses and three zones", _step((0, 2, 4)), 0.016)
    yield within("a step of dragging a pivot along the curve of four poses", _step((0, 1, 3, 4)), 0.016)


def _step(kept: tuple[int, ...]) -> float:
    document = FreeCAD.newDocument()
    poses = carrier_task(document)
    poses.SweepZone = poses.FixedZone
    set_members(poses, [poses.Members[index] for index in kept])
    session = DesignPanel.launch(poses).session
    handle = (0, "fixed")
    start = session.handles()[handle]
    session.grab(handle)

    def drag() -> None:
        for step in range(1, _STEPS + 1):
            session.drag(handle, Ray(start + np.array([step, 0, 0]), np.array([0, 0, 1.0])))

    seconds = cpu_seconds(drag) / _STEPS
    assert session.handles()[handle][0] > start[0] + _STEPS / 2, "the pivot follows the pointer"
    FreeCAD.closeDocument(document.Name)
    return seconds
