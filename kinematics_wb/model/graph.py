"""The joint graph: rigid groups, a spanning tree and the loops that the other joints close."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from .joints import Joint


@dataclass(frozen=True)
class Edge:
    """A joint, crossed from `start` to `end`."""

    joint: Joint
    start: str
    end: str

    @property
    def sign(self) -> int:
        """1 from the joint's first body to its second, else -1."""
        return 1 if self.start == self.joint.bodies[0] else -1

    def reversed(self) -> Edge:
        return Edge(self.joint, self.end, self.start)


class JointGraph:
    """Bodies as nodes and joints as edges.

    `roots` are the bodies that stay put: the grounded ones, then one of each island, a set of bodies that no
    joint ties to the ground. `tree` maps every other body, parents first, to the edge that reaches it.
    Each of the `cuts`, the joints outside the tree, closes one loop.
    """

    def __init__(self, bodies: Sequence[str], joints: Sequence[Joint], grounded: Sequence[str]) -> None:
        self.edges: dict[str, list[Edge]] = {body: [] for body in bodies}
        for joint in joints:
            first, second = joint.bodies
            self.edges[first].append(Edge(joint, first, second))
            self.edges[second].append(Edge(joint, second, first))
        self.tree: dict[str, Edge] = {}
        self.roots: list[str] = []
        self.rigid_groups: list[list[str]] = []
        """Bodies that fixed joints make into one link, the ground's group first."""
        self.link_of: dict[str, int] = {}
        """The place of each body's group in `rigid_groups`."""
        self._grow(list(dict.fromkeys(grounded)))
        self.islands = [self._grow([body]) for body in bodies if body not in self.link_of]
        in_tree = {edge.joint.name for edge in self.tree.values()}
        self.cuts = [joint for joint in joints if joint.name not in in_tree]

    def _grow(self, roots: list[str]) -> list[str]:
        """Span what `roots` reach, breadth first by links, and with joints of many freedoms last, to be cut."""
        self.roots += roots
        reached: list[str] = []
        waiting: tuple[deque[Edge], ...] = (deque(), deque(), deque())
        group = roots
        while True:
            reached += self._merge(group)
            for edge in (edge for body in group for edge in self.edges[body] if edge.end not in self.link_of):
                waiting[(edge.joint.freedoms > 2) + (edge.joint.freedoms > 5)].append(edge)
            for queue in waiting:
                while queue and queue[0].end in self.link_of:
                    queue.popleft()
            if not any(waiting):
                return reached
            edge = next(queue for queue in waiting if queue).popleft()
            self.tree[edge.end] = edge
            group = [edge.end]

    def _merge(self, group: list[str]) -> list[str]:
        """Extend `group` by all that is fixed to it, and record it as one link."""
        link = len(self.rigid_groups)
        self.link_of.update(dict.fromkeys(group, link))
        for body in group:
            for edge in self.edges[body]:
                if edge.joint.freedoms == 0 and edge.end not in self.link_of:
                    self.link_of[edge.end], self.tree[edge.end] = link, edge
                    group.append(edge.end)
        self.rigid_groups.append(group)
        return group

    def path(self, start: str, end: str) -> list[Edge]:
        """Return the edges of the tree that lead from `start` to `end`. All roots count as one body."""
        up, down = self._to_root(start), self._to_root(end)
        while up and down and up[-1] is down[-1]:
            up.pop()
            down.pop()
        return [edge.reversed() for edge in up] + down[::-1]

    def _to_root(self, body: str) -> list[Edge]:
        edges = []
        while body in self.tree:
            edges.append(self.tree[body])
            body = edges[-1].start
        return edges

    @cached_property
    def loops(self) -> list[list[Edge]]:
        """One loop for each cut: across it from its first body to its second, and back through the tree."""
        return [[Edge(cut, *cut.bodies), *self.path(cut.bodies[1], cut.bodies[0])] for cut in self.cuts]
