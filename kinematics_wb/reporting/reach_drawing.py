"""Drawings of a target with its solutions, of DH frames, and of a workspace."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ..geometry.transforms import rotation_from_quaternion, transform_from_parts
from ..messages import tr
from .drawing import Arrow, Drawing, Item, Marker, Mesh, Polyline, Role
from .reach_report import reach_sentence, workspace_sentence

if TYPE_CHECKING:
    from ..analysis.reaching.dh_table import DhTable
    from ..analysis.reaching.reach import Reach, Solution
    from ..analysis.reaching.workspace import Workspace

_AXIS_ROLES = {"x": Role.AXIS, "y": Role.GOOD, "z": Role.FIXED}  # as FreeCAD colours them
_BREAK = np.full((1, 3), np.nan)


def _arrows(frame: np.ndarray, length: float, axes: str = "xyz", suffix: str | None = None) -> Iterator[Arrow]:
    for axis in axes:
        label = "" if suffix is None else axis + suffix
        yield Arrow(frame[:3, 3], length * frame[:3, "xyz".index(axis)], label, role=_AXIS_ROLES[axis])


def reach_drawing(reach: Reach, at: ArrayLike, orientation: ArrayLike | None = None) -> Drawing:
    """Return the target, and each solution as a stick figure in the colour of its kind."""
    mechanism, at = reach.poses[0].mechanism, np.asarray(at, dtype=float)
    items: list[Item] = [Marker(at, "centre", tr("Target"), role=Role.MOVING)]
    if orientation is not None:
        items += _arrows(transform_from_parts(rotation_from_quaternion(orientation), at), mechanism.size / 8)
    for pose in reach.poses[::-1]:
        role, caption = Role.GOOD, tr("Solution")
        if reach.nearest:
            role, caption = Role.BAD, tr("Nearest miss")
            items.append(Polyline(np.array([pose.mechanism.point(reach.point).point, at]), dashed=True, role=role))
        elif not pose.within_limits:
            role, caption = Role.WARNING, tr("Solution beyond the limits")
        items.append(Polyline(_sticks(reach, pose), dashed=not pose.within_limits, role=role, caption=caption))
    return Drawing(*items, note=reach_sentence(reach))


def _sticks(reach: Reach, pose: Solution) -> np.ndarray:
    """Return a line for each link through its joints, and through the point."""
    mechanism, point = pose.mechanism, pose.mechanism.point(reach.point)
    spots: dict[int, list[tuple[float, ...]]] = {mechanism.graph.link_of[point.body]: [point.point]}
    for joint in map(mechanism.joint, reach.joints):
        for body in joint.bodies:
            spots.setdefault(mechanism.graph.link_of[body], []).append(joint.point)
    outlines = (own + own[:1] * (len(own) > 2) for link, own in spots.items() if link)
    return np.vstack([part for outline in outlines for part in (np.array(outline), _BREAK)])


def dh_drawing(table: DhTable, size: float) -> Drawing:
    """Return the x and z axes of each frame, the lengths d and a between them, and the tool's frame."""
    frames, items = table.frames, list[Item]()
    for number, frame in enumerate(frames):
        items += _arrows(frame, size / 7, "zx", str(number))
    for before, after, row in zip(frames, frames[1:], table.rows, strict=False):
        first_leg = row.d * before[:3, 2] if table.convention == "standard" else row.a * before[:3, 0]
        corners = np.array([before[:3, 3], before[:3, 3] + first_leg, after[:3, 3]])
        items.append(Polyline(corners, dashed=True, role=Role.CONSTRUCTION, caption=tr("DH lengths d and a")))
    tool = Marker(table.tool_frame[:3, 3], "dot", table.point, role=Role.MOVING)
    return Drawing(*items, tool, *_arrows(table.tool_frame, size / 12))


def workspace_drawing(workspace: Workspace) -> Drawing:
    """Return the curve, or the see-through region with its outline or, in space, three sections."""
    caption, vertices = tr("Workspace of {point}", point=workspace.point), workspace.vertices
    note = "\n".join([workspace_sentence(workspace), *(problem.message for problem in workspace.problems)])
    if workspace.dimension == 1:
        return Drawing(Polyline(vertices, smooth=True, role=Role.TRACE, caption=caption), note=note)
    segments = vertices[workspace.edges] if len(workspace.edges) else _sections(vertices[workspace.triangles])
    outline = np.insert(segments, 2, np.nan, axis=1).reshape(-1, 3)
    surface = Mesh(vertices, workspace.triangles, 0.25, role=Role.TRACE, caption=caption)
    return Drawing(surface, Polyline(outline, width=1.5, role=Role.TRACE), note=note)


def _sections(triangles: np.ndarray) -> np.ndarray:
    """Return the segments (n, 2, 3) in which three planes through their middle cut `triangles` (T, 3, 3)."""
    middle = (triangles.min(axis=(0, 1)) + triangles.max(axis=(0, 1))) / 2
    starts, ends, points = triangles, np.roll(triangles, -1, axis=1), []
    for axis in range(3):
        before, after = starts[..., axis] - middle[axis], ends[..., axis] - middle[axis]
        is_cut = (before > 0) != (after > 0)
        shares = before[is_cut] / (before - after)[is_cut]
        points.append(starts[is_cut] + shares[:, None] * (ends - starts)[is_cut])
    return np.vstack(points).reshape(-1, 2, 3)
