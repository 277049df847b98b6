"""Result objects for an assembly's findings, a target to reach, DH frames and a workspace."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..analysis.checking import check
from ..analysis.reaching.chain import point_named
from ..analysis.reaching.dh_table import check_convention, dh_table
from ..analysis.reaching.reach import reach
from ..analysis.reaching.workspace import workspace
from ..messages import tr
from ..model.dh import CONVENTIONS
from ..reporting.check_drawing import findings_drawing
from ..reporting.check_report import check_text
from ..reporting.drawing import Drawing
from ..reporting.reach_drawing import dh_drawing, reach_drawing, workspace_drawing
from ..reporting.reach_report import dh_text, reach_text
from .motion_results import AssemblyResult, point_name, point_object
from .named import coordinate_keys, coordinate_named
from .placements import host_placement
from .reading import Reading, read_assembly
from .results import Property, linked


class ReportedResult(AssemblyResult):
    def properties(self) -> dict[str, Property]:
        return super().properties() | {"Report": Property("StringList", tr("The result in words."), mode="ReadOnly")}


class Findings(ReportedResult):
    icon = "Check"
    command = "Kinematics_Check"

    def draw(self, obj: Any) -> Drawing:
        result = check(read_assembly(linked(obj, "Assembly")).mechanism)
        obj.Report = check_text(result).splitlines()
        return Drawing(note=result.summary) + findings_drawing(result.saved, result.findings)


class DhFrames(ReportedResult):
    icon = "DhTable"
    command = "Kinematics_DhTable"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Point": Property("Link", tr("The named point of the tool. Without one, the end of the longest chain.")),
            "Convention": Property("Enumeration", tr("Standard, or modified as Craig has it."), list(CONVENTIONS)),
        }

    def draw(self, obj: Any) -> Drawing:
        reading = read_assembly(linked(obj, "Assembly"))
        table = dh_table(reading.mechanism, obj.Point and point_name(reading, obj.Point), obj.Convention)
        obj.Report = dh_text(table).splitlines()
        return dh_drawing(table, reading.mechanism.size)


class PointResult(ReportedResult):
    """A result about where a named point can go."""

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Point": Property("Link", tr("The named point that moves.")),
            "Holds": Property("StringList", tr("The joints that are held, by their internal names."), mode="ReadOnly"),
        }

    @classmethod
    def add(cls, assembly: Any, label: str, point: str | None, holds: Sequence[str], **values: Any) -> Any:
        reading = read_assembly(assembly)
        mechanism, keys = reading.mechanism, coordinate_keys(reading.mechanism, reading.joints)
        name = point_named(mechanism, point).name
        held = [keys[hold] if hold in keys else reading.joints[mechanism.joint(hold).name].Name for hold in holds]
        link = point_object(assembly, name)
        return cls.create(
            assembly.Document, label.format(point=name), Assembly=assembly, Point=link, Holds=held, **values
        )

    def inputs(self, obj: Any) -> tuple[Reading, str, list[str]]:
        """Return the assembly as it is now, and the names that it has for the point and for the held joints."""
        reading = read_assembly(linked(obj, "Assembly"))
        whole = {joint.Name: name for name, joint in reading.joints.items()}
        holds = [whole.get(key) or coordinate_named(reading.mechanism, reading.joints, key) for key in obj.Holds]
        return reading, point_name(reading, linked(obj, "Point")), holds


class ReachTarget(PointResult):
    icon = "Reach"
    command = "Kinematics_Reach"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Target": Property("Placement", tr("Where the point must go.")),
            "UsesOrientation": Property("Bool", tr("Whether the point's frame must also turn as the target does.")),
        }

    def draw(self, obj: Any) -> Drawing:
        reading, point, holds = self.inputs(obj)
        at, orientation = tuple(obj.Target.Base), obj.Target.Rotation.Q if obj.UsesOrientation else None
        result = reach(reading.mechanism, point, at, orientation, holds=holds)
        obj.Report = [*reach_text(result).splitlines(), *(problem.message for problem in result.problems)]
        return reach_drawing(result, at, orientation)


class Workspace(PointResult):
    icon = "Workspace"
    command = "Kinematics_Workspace"

    def properties(self) -> dict[str, Property]:
        tip = tr("The number of cells across the grid, or 0 for the default.")
        return super().properties() | {"Cells": Property("Integer", tip)}

    def draw(self, obj: Any) -> Drawing:
        reading, point, holds = self.inputs(obj)
        drawing = workspace_drawing(workspace(reading.mechanism, point, holds=holds, cells=obj.Cells or None))
        obj.Report = drawing.note.splitlines()
        return drawing

    def view_data(self, obj: Any) -> dict[str, Any]:
        return super().view_data(obj) | {"Transparency": 75, "LineWidth": 1.0, "PointSize": 1.0}


def add_findings(assembly: Any) -> Any:
    """Add the check of an assembly: marks on its joints, and the findings in the property `Report`."""
    return Findings.create(assembly.Document, tr("Check"), Assembly=assembly)


def add_dh_frames(assembly: Any, point: str | None = None, convention: str = "standard") -> Any:
    """Add the DH frames of the arm that carries the named `point`, with the table and the matrices in `Report`."""
    check_convention(convention)
    link = point_object(assembly, point) if point else None
    return DhFrames.create(assembly.Document, tr("DH frames"), Assembly=assembly, Point=link, Convention=convention)


def add_target(
    assembly: Any,
    point: str | None,
    at: Sequence[float],
    orientation: Sequence[float] | None = None,
    holds: Sequence[str] = (),
) -> Any:
    """Add a target for the named `point`, with a stick figure for each solution. The parts stay where they are."""
    target = host_placement([*at, *((0, 0, 0, 1) if orientation is None else orientation)])
    label = tr("Target for {point}")
    return ReachTarget.add(assembly, label, point, holds, Target=target, UsesOrientation=orientation is not None)


def add_workspace(assembly: Any, point: str | None = None, holds: Sequence[str] = (), cells: int | None = None) -> Any:
    """Add the workspace of the named `point`."""
    return Workspace.add(assembly, tr("Workspace of {point}"), point, holds, Cells=cells or 0)
