"""One step of the three-axis construction, drawn on the model, with the circle diagram beside it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

import numpy as np

from ...analysis.centrodes import axis_lines
from ...analysis.instant import Instant
from ...analysis.kennedy.construction import JOINT, LOCUS, ConstructionStep, construction_steps
from ...analysis.links import links_of
from ...analysis.motion import Motion
from ...analysis.plane import plane_of_joints
from ...geometry.twists import point_velocity
from ...geometry.vectors import cross, unit
from ...messages import tr
from ...model.mechanism import Mechanism
from ..drawing import Arrow, Circle, Drawing, Item, Label, Marker, Polyline, Role, Ruled
from .construction_report import numbered, step_sentence
from .sketch import FAR, beside, closed, line_through, link_corners, mark, sheet_of

_ROUTE_ROLES = (Role.FIXED, Role.MOVING, Role.GOOD, Role.ACCELERATION, Role.FORCE)
_HALF_AXIS, _SPARE = 0.55, 0.12
_DIAGRAM_AT, _DIAGRAM_RADIUS = 1.0 - 0.1j, 0.22
"""These are in sizes of the mechanism."""
_PENCIL = np.linspace(0, np.pi, 121)[:, None]


def construction_overlay(motion: Motion, frame: int, step: int, diagram: bool = True) -> Drawing:
    return construction_drawing(motion.instant(frame), step, diagram)


def construction_drawing(instant: Instant, step: int, diagram: bool = True) -> Drawing:
    """Draw the axes that are known after `step` secondary steps, and how the last of them was found."""
    known: list[ConstructionStep] = []
    taken = 0
    for each in construction_steps(instant.mechanism):
        if each.method != JOINT and step <= 0:
            break
        known.append(each)
        taken += each.method != JOINT
        if 0 < step == taken:
            break
    current = known.pop() if taken else None
    board = _Board(instant)
    items = [*board.step(current, known), *board.links(current)]
    items += _circle_diagram(instant.given, known, current) if diagram else []
    note = tr("Step {number}: {how}", number=taken, how=step_sentence(current)) if current else ""
    return Drawing(*items, note=note or tr("The joints give the primary axes."))


class _Board:
    """Draws screws: as centres in a planar linkage, and as lines in any other."""

    def __init__(self, instant: Instant) -> None:
        self.mechanism, self.size, self.centre = instant.given, instant.given.size, instant.given.centre
        self.plane = plane_of_joints(instant.given)
        self.corners = link_corners(instant.given, instant.displacements, with_named=False)

    def links(self, current: ConstructionStep | None) -> Iterator[Item]:
        """Number the links, and outline those of the step."""
        roles = dict.fromkeys(current.links, Role.AXIS) if current else {}
        for route, role in zip(current.routes if current else (), _ROUTE_ROLES, strict=False):
            roles |= dict.fromkeys(route[1:-1], role)
        for link, (corners, group) in enumerate(zip(self.corners, links_of(self.mechanism.graph).groups, strict=True)):
            if len(corners):
                name = group[0] if group[0].endswith(str(link + 1)) else f"{link + 1} {group[0]}"
                yield Label(corners.mean(axis=0), name, role=roles.get(link, Role.CONSTRUCTION))
                if link in roles and link and self.plane:
                    yield Polyline(closed(corners), width=4.0, role=roles[link])

    def step(self, current: ConstructionStep | None, known: Sequence[ConstructionStep]) -> Iterator[Item]:
        shown = set()
        if current and current.method == LOCUS:
            yield from self._locus(current)
        elif current and len(current.screws):
            routes = list(zip(current.routes, current.parts, _ROUTE_ROLES, strict=False))
            feet = [self._feet(np.vstack([current.screws, parts])) for _, parts, _ in routes]
            own = [of[0] for of in feet]
            yield from self._axis(current.screws[0], current.links, Role.AXIS, tr("Found in this step"), own)
            for (route, parts, role), its_feet in zip(routes, feet, strict=True):
                yield from self._route(route, np.vstack([current.screws, parts]), its_feet, role)
                for pair, part, foot in zip(pairwise(route), parts, its_feet[1:], strict=True):
                    shown.add(tuple(sorted(pair)))
                    yield from self._axis(part, pair, role, "", [foot]) if len(route) > 2 else ()
        for each in known:
            if len(each.screws) == 1 and each.links not in shown:
                is_primary = each.method == JOINT
                role, caption = (Role.CONSTRUCTION, tr("Primary")) if is_primary else (Role.RELATIVE, tr("Secondary"))
                yield from self._axis(each.screws[0], each.links, role, caption)

    def _lines(self, twists: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return points and directions of axes, with NaN for those at infinity."""
        slides = np.linalg.norm(point_velocity(twists, self.centre), axis=-1)
        turns = np.linalg.norm(twists[..., :3], axis=-1) * self.size > 1e-6 * slides
        return axis_lines(twists * turns[..., None], self.centre)

    def _axis(
        self, twist: np.ndarray, pair: Sequence[int], role: Role, caption: str, feet: Sequence[np.ndarray] = ()
    ) -> Iterator[Item]:
        """Draw an axis. One that takes part in the step reaches its `feet` on the common normals."""
        label, (point, direction), is_bold = numbered(sorted(pair)), self._lines(twist), role is Role.AXIS or bool(feet)
        if np.isnan(point).any():
            slide, corners = point_velocity(twist, self.centre), self.corners[max(pair)]
            if slide.any() and len(corners):
                towards = unit(cross(self.plane.normal, slide) if self.plane else slide)
                yield Arrow(corners.mean(axis=0), 0.35 * self.size * towards, f"{label} ∞", dashed=True, role=role)
        elif self.plane or np.linalg.norm(point - self.centre) > FAR * self.size:
            yield mark(self.mechanism, point, "centre" if is_bold else "ring", label, role, caption)
        else:
            places = [(foot - point) @ direction / self.size for foot in feet if np.isfinite(foot).all()]
            low, high = min([-_HALF_AXIS, *np.subtract(places, _SPARE)]), max([_HALF_AXIS, *np.add(places, _SPARE)])
            ends = point + self.size * np.outer(np.clip([low, high], -FAR, FAR), direction)
            yield Polyline(ends, width=3.0 if is_bold else 1.0, role=role, caption=caption)
            yield Label(ends[np.argmax(ends @ [0.1, 0.2, 1])], label, role=role)

    def _feet(self, twists: np.ndarray) -> np.ndarray:
        """Return where the common normal of three axes meets each; if they are parallel, beside the mechanism."""
        points, directions = self._lines(twists)
        pairs = list(combinations(range(len(twists)), 2))
        normals = np.nan_to_num([cross(directions[first], directions[second]) for first, second in pairs])
        best = int(np.linalg.norm(normals, axis=1).argmax())
        if len(twists) != 3 or np.linalg.norm(normals[best]) < 1e-4:
            return points
        (first, second), normal = pairs[best], normals[best]
        run = cross(points[second] - points[first], directions[second]) @ normal / (normal @ normal)
        foot = points[first] + run * directions[first]
        return points + directions * ((foot - points) * directions).sum(axis=1, keepdims=True)

    def _route(self, route: Sequence[int], twists: np.ndarray, feet: np.ndarray, role: Role) -> Iterator[Item]:
        bodies, finite = ", ".join(str(link + 1) for link in route), feet[np.isfinite(feet).all(axis=1)]
        if len(route) > 3:
            caption = tr("Route through {bodies}", bodies=bodies)
            yield Polyline(np.vstack([feet, feet[:1]]), dashed=True, role=role, caption=caption)
        elif len(route) == 3 and len(finite) > 1:
            normal = cross(twists[1, :3], twists[2, :3])
            if np.ptp(finite, axis=0).max() < 1e-4 * self.size and np.linalg.norm(normal) > 1e-6:
                caption = tr("Plane of the axes of {bodies}", bodies=bodies)
                yield Circle(finite[0], normal, _HALF_AXIS * self.size, dashed=True, role=role, caption=caption)
                return
            captions = tr("Common normal of {bodies}", bodies=bodies), tr("Kennedy line of {bodies}", bodies=bodies)
            yield from line_through(finite, _SPARE * self.size, role, dashed=True, caption=captions[bool(self.plane)])
            yield from () if self.plane else (Marker(foot, role=role) for foot in finite)

    def _locus(self, step: ConstructionStep) -> Iterator[Item]:
        """Draw the axes of two screws' sums: a line of centres in the plane, and in general a cylindroid."""
        if len(step.screws) > 2:
            return
        points, directions = self._lines(np.cos(_PENCIL) * step.screws[0] + np.sin(_PENCIL) * step.screws[1])
        points[~(np.linalg.norm(points - self.centre, axis=1) < FAR * self.size)] = np.nan
        caption, near = tr("Locus of {pair}", pair=numbered(step.links)), points[np.isfinite(points[:, 0])]
        if self.plane and len(near):
            yield from line_through(near, _SPARE * self.size, Role.AXIS, width=3.0, caption=caption)
        elif len(near):
            half = _HALF_AXIS * self.size * directions
            flips = np.append(False, (half[1:] * half[:-1]).sum(axis=1) < 0)
            points[flips] = np.nan
            yield Ruled(points - half, points + half, opacity=0.25, role=Role.AXIS, caption=caption)
            rulings = np.stack([points - half, points + half, np.nan * half], axis=1)[::5]
            yield Polyline(rulings.reshape(-1, 3), width=1.0, role=Role.AXIS)


def _circle_diagram(
    mechanism: Mechanism, known: Sequence[ConstructionStep], current: ConstructionStep | None
) -> Iterator[Item]:
    """Draw the links on a circle, with a chord for each known axis. A step's routes close triangles on its chord."""
    sheet, count = sheet_of(mechanism), len(mechanism.graph.rigid_groups)
    spokes = 1j * np.exp(-2j * np.pi * (np.arange(count) - 0.5) / count)
    places = beside(mechanism, sheet, _DIAGRAM_AT + _DIAGRAM_RADIUS * spokes)
    styles = {
        each.links: (Role.CONSTRUCTION if each.method == JOINT else Role.RELATIVE, 1.5)
        for each in known
        if each.method != LOCUS
    }
    if current:
        for route, role in zip(current.routes, _ROUTE_ROLES, strict=False):
            styles |= {(min(pair), max(pair)): (role, 3.5) for pair in pairwise(route)}
        styles[current.links] = Role.AXIS, 3.5
    middle, radius = beside(mechanism, sheet, _DIAGRAM_AT), _DIAGRAM_RADIUS * mechanism.size
    yield Circle(middle, sheet.normal, radius, dashed=True, role=Role.CONSTRUCTION)
    yield from (Polyline(places[list(pair)], width=width, role=role) for pair, (role, width) in styles.items())
    yield from (Marker(place, label=str(link + 1), role=Role.CONSTRUCTION) for link, place in enumerate(places))
