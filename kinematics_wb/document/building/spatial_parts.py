"""The parts of a spatial mechanism: a fitting at each joint, and twisted bars, curved arms or rods between them."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations
from typing import Any

import numpy as np
import Part

from ...geometry.transforms import move_point
from ...geometry.vectors import angle_between, unit
from ...model.joints import Cylindrical, Fixed, Joint, Planar, Prismatic, Revolute, Spherical
from ...model.mechanism import Mechanism
from .bars import Fitting, curved_arm, shortest_tree, twisted_bar
from .gears import common_module, gear
from .links import CLEARANCE
from .native import add_solid, frame_at, vector
from .rehearsal import Rehearsal
from .solids import bar, disc, moved, rod, united
from .transmissions import Transmission

_PIN, _EYE_LENGTH, _EYE_STEP = 0.42, 1.1, 1.25
"""In radii of an eye: the radius of its pin, its length, and the step to the next eye on that pin."""
_LONGEST_RAIL = 3
"""In sizes of the mechanism, each way: near a singular pose, a slide in space may run without end."""


class SpatialParts:
    """Shapes the bodies of any mechanism. Unlike links on layers, these parts may pass through each other."""

    def __init__(self, rehearsal: Rehearsal, transmissions: Sequence[Transmission] = (), slimness: float = 1.0) -> None:
        self.rehearsal, self.mechanism = rehearsal, rehearsal.mechanism
        self.radius = self._eye_radius() * slimness
        self.threads = {mesh.first.joint.name for mesh in transmissions if mesh.kind == "screw"}
        self.fittings: dict[str, list[Fitting]] = defaultdict(list)
        nested = self._nest_hinges()
        for joint in self.mechanism.joints:
            if joint.name not in nested:
                self._fit(joint)
        self._add_foot()
        for point in self.mechanism.points:
            self._add_tip(point.body, np.array(point.point))
        for mesh in transmissions:
            self._add_wheels(mesh)

    def add(self, assembly: Any, body: str) -> Any:
        """Add the part of `body`."""
        fittings = self.fittings[body] or [self._stud(self.mechanism.centre)]
        solids = [solid for fitting in fittings for solid in fitting.solids]
        solids += [bar for first, second in shortest_tree(fittings) for bar in self._bars(first, second)]
        return add_solid(assembly, body, united(solids, [hole for fitting in fittings for hole in fitting.holes]))

    def _eye_radius(self) -> float:
        spans = [
            math.dist(first.joint.point, second.joint.point)
            for edges in self.mechanism.graph.edges.values()
            for first, second in combinations(edges[:8], 2)
        ]
        spans = [span for span in spans if span > 0.02 * self.mechanism.size] or [0.7 * self.mechanism.size]
        return float(np.median(spans)) / (11 if self.mechanism.graph.cuts else 6.5)

    def _nest_hinges(self) -> set[str]:
        """Put the bodies of hinges whose axes meet on spheres inside each other, as gimbals; return those hinges."""
        hinges = [joint for joint in self.mechanism.joints if isinstance(joint, Revolute)]
        if (centre := sphere_centre(self.mechanism)) is not None:
            reach = max(math.dist(hinge.point, centre) for hinge in hinges)
            reach = reach if reach > 1e-6 * self.mechanism.size else self.mechanism.size / 2
            self.radius = reach / 10
            self._nest(hinges, centre, reach)
            return {hinge.name for hinge in hinges}
        nested: set[str] = set()
        for hinge in hinges:
            group = [other for other in hinges if math.dist(hinge.point, other.point) < 0.01 * self.radius]
            if hinge.name not in nested and _common_point(group, self.mechanism.size) is not None:
                self._nest(group, np.array(hinge.point), 1.5 * self.radius)
                nested |= {each.name for each in group}
        return nested

    def _nest(self, hinges: list[Revolute], centre: np.ndarray, innermost: float) -> None:
        bodies = sorted({body for hinge in hinges for body in hinge.bodies}, key=self.mechanism.body_index)
        is_loop = len(hinges) >= len(bodies)
        # A loop has its ground at the core, and its coupler in view; a wrist has each body inside the one before.
        outwards_in_turn = bodies if is_loop else bodies[::-1]
        radii = {body: innermost + _EYE_STEP * self.radius * index for index, body in enumerate(outwards_in_turn)}
        for hinge in hinges:
            axis = np.array(hinge.axis)
            leanings = [
                np.subtract(hinge.point, centre) @ axis,
                *(self._elsewhere(body, centre) @ axis for body in hinge.bodies),
            ]
            leanings.append(self.radius * (axis @ hinges[0].axis if is_loop else -1))
            outwards = axis * next((np.sign(each) for each in leanings if abs(each) > 0.1 * self.radius), 1)
            self._add_eyes(hinge, [centre + outwards * radii[body] for body in hinge.bodies], outwards, centre)

    def _elsewhere(self, body: str, point: np.ndarray) -> np.ndarray:
        """Return the way from `point` to the farthest joint or named point of `body`."""
        points = [edge.joint.point for edge in self.mechanism.graph.edges[body]]
        points += [named.point for named in self.mechanism.points if named.body == body]
        return max((np.subtract(each, point) for each in points), key=lambda way: way @ way)

    def _fit(self, joint: Joint) -> None:
        point, radius = np.array(joint.point), self.radius
        if isinstance(joint, Revolute):
            axis = np.array(joint.axis)
            leaning = (self._elsewhere(joint.bodies[1], point) - self._elsewhere(joint.bodies[0], point)) @ axis
            depth = len(self.mechanism.graph.path(self.mechanism.ground, joint.bodies[0]))
            step = _EYE_STEP * radius / 2 * axis * (np.sign(leaning) if abs(leaning) > radius else (-1) ** depth)
            self._add_eyes(joint, [point - step, point + step], axis)
        elif isinstance(joint, Prismatic | Cylindrical):
            self._add_guide(joint)
        elif isinstance(joint, Spherical):
            self._add_ball(joint)
        elif isinstance(joint, Planar):
            for body, side, size in zip(joint.bodies, (-1, 1), (4, 1.5), strict=True):
                back = point + side * 0.6 * radius * np.array(joint.axis)
                self.fittings[body].append(Fitting(back, [rod(point, back, size * radius)]))
        else:
            places = (np.array(getattr(joint, "anchor", point)), point)
            for body, place in zip(joint.bodies, places, strict=True):
                self.fittings[body].append(self._stud(place, 0.8 if isinstance(joint, Fixed) else 0.6))

    def _add_eyes(
        self, joint: Joint, points: list[np.ndarray], axis: np.ndarray, centre: np.ndarray | None = None
    ) -> None:
        half, way = _EYE_LENGTH * self.radius / 2, unit(points[1] - points[0])
        eyes = [
            Fitting(point, [rod(point - half * way, point + half * way, self.radius)], [], axis, centre)
            for point in points
        ]
        eyes[0].solids.append(rod(points[0], points[1] + 1.2 * half * way, _PIN * self.radius))
        eyes[1].holes.append(
            rod(points[1] - 1.3 * half * way, points[1] + 1.3 * half * way, CLEARANCE * _PIN * self.radius)
        )
        for body, eye in zip(joint.bodies, eyes, strict=True):
            self.fittings[body].append(eye)

    def _add_guide(self, joint: Prismatic | Cylindrical) -> None:
        rail, block, (low, high) = self.rehearsal.guide(joint)
        radius, frame = self.radius, frame_at(joint.point, joint.axis)

        def shaft(half_width: float, start: float, end: float) -> Any:
            if isinstance(joint, Cylindrical) or joint.name in self.threads:
                return moved(disc(0j, half_width, start, end), frame)
            return moved(bar(-half_width + 0j, half_width + 0j, 2 * half_width, start, end), frame)

        longest = _LONGEST_RAIL * self.mechanism.size
        low, high = max(low, -longest) - 3 * radius, min(high, longest) + 3 * radius
        towards = self._elsewhere(rail, frame[:3, 3]) @ frame[:3, 2]
        root = move_point(frame, (0, 0, high if towards > (low + high) / 2 else low))
        self.fittings[rail].append(Fitting(root, [shaft(0.6 * radius, low, high), *self._stud(root, 0.9).solids]))
        bore = shaft(0.6 * CLEARANCE * radius, -2 * radius, 2 * radius)
        self.fittings[block].append(Fitting(frame[:3, 3], [shaft(1.1 * radius, -1.5 * radius, 1.5 * radius)], [bore]))

    def _add_ball(self, joint: Joint) -> None:
        point, radius = np.array(joint.point), self.radius
        away = self._elsewhere(joint.bodies[0], point)
        away = unit(away) if away.any() else np.array([0.0, 0.0, -1.0])
        cup = rod(point - 0.2 * radius * away, point + 1.5 * radius * away, 1.25 * radius)
        seat = Part.makeSphere(CLEARANCE * radius, vector(point), vector(away))
        self.fittings[joint.bodies[0]].append(Fitting(point + 1.3 * radius * away, [cup], [seat]))
        self.fittings[joint.bodies[1]].append(Fitting(point, [Part.makeSphere(radius, vector(point), vector(away))]))

    def _add_foot(self) -> None:
        """Stand a ground that has only one hinge on a plate."""
        if len(eyes := self.fittings[self.mechanism.ground]) == 1 and eyes[0].axis is not None:
            joint = self.mechanism.graph.edges[self.mechanism.ground][0]
            others = np.mean([fitting.point for fitting in self.fittings[joint.end]], axis=0)
            down = eyes[0].axis * np.copysign(self.radius, (eyes[0].point - others) @ eyes[0].axis)
            eyes[0].solids.append(rod(eyes[0].point + 0.4 * down, eyes[0].point + 0.9 * down, 2.6 * self.radius))

    def _stud(self, point: np.ndarray, size: float = 0.6) -> Fitting:
        side = 2 * size * self.radius
        return Fitting(point, [Part.makeBox(side, side, side, vector(point - side / 2))])

    def _add_tip(self, body: str, point: np.ndarray) -> None:
        """Let a body reach to a named point of it: along its sphere, if it lies on one, and then by a pointer."""
        nearest = min(self.fittings[body], key=lambda fitting: math.dist(fitting.point, point), default=None)
        if nearest is None or math.dist(nearest.point, point) < 1.5 * self.radius:
            return
        if (
            nearest.centre is not None
            and abs(math.dist(point, nearest.centre) / math.dist(nearest.point, nearest.centre) - 1) < 0.5
        ):
            axis = unit(point - nearest.centre)
            base = nearest.centre + axis * math.dist(nearest.point, nearest.centre)
            half = _EYE_LENGTH * self.radius / 2 * axis
            self.fittings[body].append(
                Fitting(base, [rod(base - half, base + half, 0.8 * self.radius)], [], axis, nearest.centre)
            )
            return
        spans = [(first.point, second.point) for first, second in shortest_tree(self.fittings[body])]
        if any(math.dist(a, point) + math.dist(point, b) < math.dist(a, b) + 0.2 * self.radius for a, b in spans):
            return
        way = unit(point - nearest.point)
        base = point - 1.2 * self.radius * way
        cone = Part.makeCone(
            0.7 * self.radius, 0, 1.3 * self.radius, vector(base - 0.1 * self.radius * way), vector(way)
        )
        self.fittings[body].append(Fitting(base, [cone]))

    def _add_wheels(self, mesh: Transmission) -> None:
        if mesh.kind not in ("gears", "belt"):
            return
        module, half = common_module([mesh.first.radius, mesh.second.radius]), 0.4 * self.radius
        for member in (mesh.first, mesh.second):
            wheel = (
                gear(0j, member.radius, module, 0, -half, half)
                if mesh.kind == "gears"
                else disc(0j, member.radius, -half, half)
            )
            self.fittings[member.body].append(
                Fitting(member.point, [moved(wheel, frame_at(member.point, member.axis))])
            )

    def _bars(self, first: Fitting, second: Fitting) -> list[Any]:
        way = second.point - first.point
        if np.linalg.norm(way) < 0.3 * self.radius:
            return []
        if first.axis is not None and second.axis is not None:
            if (
                first.centre is not None
                and first.centre is second.centre
                and 0.05 < angle_between(first.axis, second.axis) < 3.1
            ):
                return [curved_arm(first, second, self.radius)]
            if self.mechanism.graph.cuts and max(abs(unit(way) @ axis) for axis in (first.axis, second.axis)) < 0.5:
                return [twisted_bar(first, second, self.radius)]
        return [rod(first.point, second.point, (0.5 if self.mechanism.graph.cuts else 0.72) * self.radius)]


def sphere_centre(mechanism: Mechanism) -> np.ndarray | None:
    """Return the point in which all axes meet, if the mechanism is one of hinges that have such a point."""
    hinges = [joint for joint in mechanism.joints if isinstance(joint, Revolute)]
    return _common_point(hinges, mechanism.size) if len(hinges) == len(mechanism.joints) else None


def _common_point(hinges: Sequence[Revolute], size: float) -> np.ndarray | None:
    """Return the one point that the axes of all `hinges` pass through, if there is one."""
    across = np.array([np.eye(3) - np.outer(hinge.axis, hinge.axis) for hinge in hinges]).reshape(-1, 3, 3)
    if np.linalg.matrix_rank(across.sum(axis=0), tol=1e-3) < 3:
        return None
    points = np.array([hinge.point for hinge in hinges])[..., None]
    centre = np.linalg.solve(across.sum(axis=0), (across @ points).sum(axis=0))
    return centre[:, 0] if np.abs(across @ (points - centre)).max() < 1e-4 * size else None
