"""Solutions for a target, DH tables and workspaces, as JSON data and as text."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from ..analysis.solver.tree import wrapping
from ..messages import tr
from ..model.units import inner_unit, shown
from .text import columns, number, triple

if TYPE_CHECKING:
    from ..analysis.reaching.dh_table import DhTable
    from ..analysis.reaching.reach import Reach, Solution
    from ..analysis.reaching.workspace import Workspace


def reach_data(reach: Reach) -> dict[str, Any]:
    """Return the result of the command `reach`."""
    return {
        "point": reach.point,
        "solutions": [_solution_data(solution) for solution in reach.solutions],
        "nearest": reach.nearest and _solution_data(reach.nearest),
        "problems": [],
    }


def _solution_data(solution: Solution) -> dict[str, Any]:
    coordinates = solution.mechanism.coordinates
    wraps = dict(zip(coordinates, wrapping(solution.mechanism), strict=True))
    values = {name: value / inner_unit(coordinates[name]) for name, value in solution.joints.items()}
    return {
        "joints": {name: _wrapped(value) if wraps[name] else value for name, value in values.items()},
        "within_limits": solution.within_limits,
        "beyond_limits": solution.beyond_limits,
        "spare_freedoms": solution.spare_freedoms,
        "connected": solution.is_connected,
        "distance": solution.distance,
        "angle": math.degrees(solution.angle),
    }


def _wrapped(degrees: float) -> float:
    """Return an angle in (-180, 180]. What is a half turn but for rounding is 180."""
    wrapped = math.remainder(degrees, 360)
    return 180.0 if abs(wrapped) > 180 - 1e-6 else wrapped + 0.0


def reach_sentence(reach: Reach) -> str:
    """Return how many solutions there are."""
    count, inside = len(reach.solutions), sum(solution.within_limits for solution in reach.solutions)
    if count == 0:
        return tr("No pose puts {point} on the target. This one comes nearest.", point=reach.point)
    if any(solution.spare_freedoms for solution in reach.solutions):
        return tr("Endlessly many poses put {point} on the target. These take the least motion.", point=reach.point)
    message = tr("Poses that put {point} on the target: {count}, with {inside} within the limits.")
    return message.format(point=reach.point, count=count, inside=inside)


def moved_coordinates(reach: Reach) -> list[str]:
    """Return the coordinates that have a part in reaching."""
    best = reach.poses[0]
    return [name for name in best.joints if best.mechanism.coordinates[name].joint in reach.joints]


def solution_remarks(solution: Solution) -> str:
    """Return what is to be said against a solution."""
    remarks = []
    if solution.beyond_limits:
        remarks.append(tr("beyond the limits of {joints}", joints=", ".join(solution.beyond_limits)))
    if not solution.is_connected:
        remarks.append(tr("put together another way"))
    if solution.spare_freedoms:
        remarks.append(tr("freedoms to spare: {count}", count=solution.spare_freedoms))
    return "; ".join(remarks)


def reach_text(reach: Reach) -> str:
    names = moved_coordinates(reach)
    rows = [("", *names, "")]
    for index, pose in enumerate(reach.poses, start=1):
        values = (shown(each, round(each.value, 7)) for each in map(pose.mechanism.coordinate, names))
        rows.append((str(index), *values, solution_remarks(pose)))
    return f"{reach_sentence(reach)}\n\n{columns(rows)}"


def dh_data(table: DhTable) -> dict[str, Any]:
    """Return the result of the command `dh`. Its `dh` is that of a mechanism file."""
    rows, offsets = [], []
    for row, offset in zip(table.rows, table.offsets, strict=True):
        unit = math.radians(1) if row.type == "revolute" else 1.0
        numbers = {"theta": math.degrees(row.theta), "d": row.d, "a": row.a, "alpha": math.degrees(row.alpha)}
        limits = {"limits": [end / unit for end in row.limits]} if np.isfinite(row.limits).any() else {}
        rows.append({"type": row.type} | numbers | limits)
        offsets.append(offset / unit)
    return {
        "point": table.point,
        "joints": table.joints,
        "dh": {"convention": table.convention, "rows": rows},
        "offsets": offsets,
        "matrices": table.matrices,
        "frames": table.frames,
        "tool": table.tool,
        "tool_frame": table.tool_frame,
        "problems": [],
    }


def dh_rows(table: DhTable, decimals: int = 6) -> list[tuple[str, ...]]:
    """Return the table with its header, in millimetres and degrees. A star marks each joint's variable."""
    before = "" if table.convention == "standard" else "(i-1)"
    rows: list[tuple[str, ...]] = [(tr("joint"), "θ", "d", f"a{before}", f"α{before}", tr("offset"))]
    data = dh_data(table)
    for joint, row, offset in zip(table.joints, data["dh"]["rows"], data["offsets"], strict=True):
        variable = "theta" if row["type"] == "revolute" else "d"
        cells = (number(round(row[key], decimals)) + "*" * (key == variable) for key in ("theta", "d", "a", "alpha"))
        rows.append((joint, *cells, number(round(offset, decimals))))
    return rows


def titled_matrices(table: DhTable) -> dict[str, np.ndarray]:
    """Return every 4×4 matrix of an arm by its title, the tool's in the world first."""
    titled = {tr("{point} in the world", point=table.point): table.tool_frame, tr("Frame 0 in the world"): table.base}
    for index, (joint, matrix) in enumerate(zip(table.joints, table.matrices, strict=True), start=1):
        titled[tr("Frame {number} in frame {last} ({joint})", number=index, last=index - 1, joint=joint)] = matrix
    return titled | {tr("{point} in frame {number}", point=table.point, number=len(table.rows)): table.tool}


def matrix_text(matrix: np.ndarray) -> str:
    cells = np.hstack([matrix[:, :3].round(4), matrix[:, 3:].round(3)]) + 0.0
    return "\n".join(f"{x:7.4f} {y:7.4f} {z:7.4f} {shift:10.3f}" for x, y, z, shift in cells)


def dh_text(table: DhTable) -> str:
    title = tr("Standard DH table") if table.convention == "standard" else tr("Modified DH table")
    key = tr("{title}, in mm and degrees. Each starred value is its joint's value plus the offset.", title=title)
    matrices = (f"{title}\n{matrix_text(matrix)}" for title, matrix in titled_matrices(table).items())
    return "\n\n".join([key, columns(dh_rows(table)), *matrices])


def workspace_data(workspace: Workspace) -> dict[str, Any]:
    """Return the result of the command `workspace`."""
    keys = ("point", "dimension", "measure", "vertices", "triangles")
    bounds = [workspace.vertices.min(axis=0), workspace.vertices.max(axis=0)]
    return {key: getattr(workspace, key) for key in keys} | {"bounds": bounds, "problems": []}


def workspace_sentence(workspace: Workspace) -> str:
    dimension = workspace.dimension
    message = (
        tr("{point} moves on a curve, {measure} long."),
        tr("{point} covers an area of about {measure}."),
        tr("{point} fills a volume of about {measure}."),
    )[dimension - 1]
    measure, unit = (workspace.measure, "mm") if workspace.measure < 1e6 else (workspace.measure / 1000**dimension, "m")
    return message.format(
        point=workspace.point, measure=f"{float(f'{measure:.3g}'):g} {unit}{' ²³'[dimension - 1]}".strip()
    )


def workspace_text(workspace: Workspace) -> str:
    low, high = (triple(bound.round(3)) for bound in workspace_data(workspace)["bounds"])
    return workspace_sentence(workspace) + "\n" + tr("It stays between {low} and {high}.", low=low, high=high)
