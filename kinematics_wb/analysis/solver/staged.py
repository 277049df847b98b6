"""The strategy for many loops: trace them group by group, each driven by the groups before it.

The cost then grows with the number of loops, not with its cube. A dead point, or a freedom that no drive sets,
concerns the whole mechanism at once, and is left to the general solver.
"""

from __future__ import annotations

import math
from collections import defaultdict
from copy import copy
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from ...model.joints import Joint
from ...model.mechanism import Coupling, Mechanism
from .continuation import BRIDGE
from .driven import Course, DrivenLoops, continued
from .equations import LoopEquations
from .paths import BRANCH_POINT, LIMIT, Landmark, NotApplicableError, Samples, Start
from .segment import interpolant
from .traced import StuckError, TracedPath
from .tree import JointTree

_SPACING = math.radians(1)  # of the table from which a group's drives are interpolated while it is traced
_LARGEST_GROUP = 6


class _Condition(NamedTuple):
    """A loop or a coupling, with its joints and the columns of their unknowns."""

    joints: list[Joint]
    couplings: list[Coupling]
    columns: set[int]


class _Stage(NamedTuple):
    """A group's path. Its state is the whole state's `columns`, times `scale`."""

    path: TracedPath
    columns: np.ndarray
    scale: np.ndarray


class StagedPath:
    """The path of a `course` from `start`, for progress from `low` to `high`."""

    def __init__(self, tree: JointTree, start: Start, course: Course, low: float, high: float) -> None:
        self.tree, self.course, self.low, self.high = tree, course, low, high
        self.batch = 2000
        self.landmarks: list[Landmark] = []
        self._state, self._heading = np.zeros(tree.unknowns) if start.state is None else start.state, start.heading
        self._stages: list[_Stage] = []
        self._reach = low - 2 * BRIDGE * (low < 0), high + 2 * BRIDGE  # room for a bridge at either end
        spacing = min(_SPACING, course.stride / 4)
        self._marks = (
            np.arange(math.floor(self._reach[0] / spacing) - 3, math.ceil(self._reach[1] / spacing) + 1) * spacing
        )
        self._table = self._driven(self._marks)
        self._known = set(course.columns.tolist())
        self._trace_all(_conditions(tree))
        self.low, self.high = max(low, self._reach[0]), min(high, self._reach[1])

    def _driven(self, progress: np.ndarray) -> np.ndarray:
        """Return the states and their derivatives (3, frames, n), with only the drives filled in."""
        table = np.zeros((3, len(progress), len(self._state)))
        table[..., self.course.columns] = self.course.changes(progress)
        table[0] += self._state
        return table

    def _trace_all(self, conditions: list[_Condition]) -> None:
        """Trace the conditions that the drives disturb, always that with the fewest unknowns next."""
        using, held = defaultdict(list), set(self.course.held.tolist())
        for number, condition in enumerate(conditions):
            for column in condition.columns:
                using[column].append(number)
        names = [name for name, columns in self.tree.joint_columns.items() if self._known & set(columns)]
        group = [_Condition([self.tree.mechanism.joint(name) for name in names], [], set(self._known))]
        waiting: list[tuple[int, int]] = []
        taken: set[int] = set()
        while group:
            columns = set().union(*(condition.columns for condition in group)) - held
            new = columns - self._known if self._stages else columns
            is_solved = self._trace(group)
            for number in {number for column in new for number in using[column]} - taken:
                heappush(waiting, (len(conditions[number].columns - self._known - held - new), number))
            while waiting and waiting[0][1] in taken:
                heappop(waiting)
            if not is_solved and (len(group) == _LARGEST_GROUP or not waiting):
                raise NotApplicableError
            group = [] if is_solved else group
            if waiting:
                taken.add(number := heappop(waiting)[1])
                group.append(conditions[number])

    def _trace(self, group: list[_Condition]) -> bool:
        """Add the stage of `group`, unless the known columns leave it a freedom."""
        equations = LoopEquations(_part(self.tree.mechanism, group))
        columns = np.zeros(equations.unknowns, dtype=int)
        for name, own in equations.joint_columns.items():
            columns[own] = self.tree.joint_columns[name]
        scale, named = np.ones(len(columns)), len(equations.units)
        scale[:named] = self.tree.units[columns[:named]] / equations.units
        driven = np.flatnonzero([column in self._known for column in columns])
        course = Course(
            driven, np.flatnonzero(np.isin(columns, self.course.held)), self.course.changes, self.course.stride
        )
        course = self._tabulated(course, self._marks, self._table, columns, scale)
        loops = DrivenLoops(equations, self._state[columns] * scale, course)
        try:
            path = TracedPath(
                loops, *self._reach, heading=None if self._heading is None else self._heading[columns] * scale
            )
        except StuckError:
            raise NotApplicableError from None
        if path.rank < len(loops.free):
            return False
        self._keep(_Stage(path, columns, scale))
        return True

    def _keep(self, stage: _Stage) -> None:
        path, own = stage.path, stage.columns[stage.path.loops.free]
        if any(landmark.kind not in (BRANCH_POINT, LIMIT) for landmark in path.landmarks):
            raise NotApplicableError
        for landmark in path.landmarks:
            if all(
                abs(landmark.progress - other.progress) > 1e-6 or landmark.kind != other.kind
                for other in self.landmarks
            ):
                column = None if landmark.column is None else int(stage.columns[landmark.column])
                self.landmarks.append(landmark._replace(column=column))
        self._stages.append(stage)
        self._known.update(own.tolist())
        self._reach = path.low, path.high
        inside = np.clip(self._marks, path.low, path.high)
        self._fill(stage, path, inside, self._table)
        self._table[..., own] = continued(self._table[..., own], self._marks - inside)
        if np.abs(self._table[1][:, own]).max(initial=0) * _SPACING > 0.2:
            raise NotApplicableError

    def _tabulated(
        self, course: Course, marks: np.ndarray, table: np.ndarray, columns: np.ndarray, scale: np.ndarray
    ) -> Course:
        """Return `course` with its changes taken from the `table` of the whole state at `marks`."""
        own = table[..., columns[course.columns]]
        own[0] -= self._state[columns[course.columns]]
        return course._replace(changes=interpolant(marks, own * scale[course.columns]))

    @staticmethod
    def _fill(stage: _Stage, path: TracedPath, progress: np.ndarray, table: np.ndarray) -> None:
        free = path.loops.free
        at, rates, second_rates = path.states(progress)
        table[..., stage.columns[free]] = np.array([at.state, rates, second_rates])[..., free] / stage.scale[free]

    def sample(self, progress: np.ndarray) -> Samples:
        marks, frames = np.unique(progress, return_inverse=True)
        table = self._driven(marks)
        for stage in self._stages:  # with the frames as marks, each group's drives are exact
            path, loops = copy(stage.path), stage.path.loops
            course = self._tabulated(loops.course, marks, table, stage.columns, stage.scale)
            path.loops = DrivenLoops(loops.equations, loops.start, course)
            self._fill(stage, path, marks, table)
        states, rates, second_rates = table[:, frames]
        return self.tree.samples(self.tree.pose(states), rates, second_rates)


def _conditions(tree: JointTree) -> list[_Condition]:
    mechanism = tree.mechanism

    def condition(joints: list[Joint], *couplings: Coupling) -> _Condition:
        return _Condition(
            joints, [*couplings], {column for joint in joints for column in tree.joint_columns[joint.name]}
        )

    loops = [condition([edge.joint for edge in loop]) for loop in mechanism.graph.loops if loop[0].joint.freedoms]
    return loops + [
        condition([mechanism.joint(mechanism.coordinates[name].joint) for name, _ in coupling.terms], coupling)
        for coupling in mechanism.couplings
    ]


def _part(mechanism: Mechanism, group: list[_Condition]) -> Mechanism:
    """Return the mechanism that has only the joints and couplings of `group`."""
    joints = {joint.name: joint for condition in group for joint in condition.joints}
    bodies = list(dict.fromkeys(body for joint in joints.values() for body in joint.bodies))
    roots = [body for body in bodies if body == mechanism.ground or body in mechanism.grounded] or bodies[:1]
    couplings = tuple(coupling for condition in group for coupling in condition.couplings)
    return Mechanism(ground=roots[0], grounded=tuple(roots[1:]), joints=tuple(joints.values()), couplings=couplings)
