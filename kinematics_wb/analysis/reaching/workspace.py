"""The workspace of a point: all places that it can go to within the joints' limits.

We mark the cells of a grid that random poses reach, and flood into their neighbours by inverse kinematics. The
faces of those cells are then drawn onto the workspace, by moving the point as near to each corner as it can come.
So every vertex of the result is a place that the point does reach.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...geometry.subspaces import rank
from ...geometry.vectors import cross
from ...messages import InputError, Problem, tr
from ...model.mechanism import Mechanism
from ..diagnosis.findings import listed
from ..drives import Ramp
from ..motion import move, run_circuit
from ..solver.newton import CLOSED
from .chain import Chain, Target, along_loops
from .grid import Grid

CELLS = {2: 64, 3: 24}
"""The default number of cells across a workspace that lies in a plane, and across one that does not."""
_MOST_CELLS = {2: 512, 3: 96}
_BATCH = 4096


@dataclass(frozen=True, eq=False)
class Workspace:
    """A curve, a surface or a solid, by its `dimension`. `vertices` (N, 3) are in the order of a curve.

    `triangles` (T, 3) cover a flat region once, and wrap any other. `edges` (E, 2) are the outline of a flat one.
    """

    point: str
    dimension: int
    vertices: np.ndarray
    triangles: np.ndarray
    edges: np.ndarray
    problems: tuple[Problem, ...]

    @property
    def measure(self) -> float:
        """The length, the area or the volume."""
        if self.dimension == 1:
            return float(np.linalg.norm(np.diff(self.vertices, axis=0), axis=1).sum())
        first, second, third = (self.vertices - self.vertices.mean(axis=0))[self.triangles.T]
        normals = cross(second - first, third - first) / 2
        if self.dimension == 3:
            return float(abs((first * normals).sum()) / 3)
        return float(
            np.linalg.norm(normals.sum(axis=0)) if len(self.edges) else np.linalg.norm(normals, axis=1).sum() / 2
        )


def workspace(
    mechanism: Mechanism, point: str | None = None, *, holds: Sequence[str] = (), cells: int | None = None
) -> Workspace:
    """Return where the named `point` can go from the given pose while `holds` keep their values.

    `cells` is the number of cells across the grid. Holes and gaps that are narrower than about two are not seen.
    """
    chain, random = Chain(mechanism, point, holds), np.random.default_rng(0)
    problems = (*chain.mechanism.problems, *_bound_slides(chain))
    dimension = _dimension(chain, chain.wandered(random, 15, 3, limited=True)[-1])
    if dimension == 1:
        nothing = np.empty((0, 3), dtype=int)
        return Workspace(chain.point.name, 1, _curve(chain, holds), nothing, nothing[:, :2], problems)
    states = _samples(chain, random)
    positions = np.vstack([chain.positions(states[start : start + _BATCH]) for start in range(0, len(states), _BATCH)])
    axes = _axes(positions)
    if not 4 <= (cells := CELLS[len(axes)] if cells is None else cells) <= _MOST_CELLS[len(axes)]:
        raise InputError(
            tr("Ask for between 4 and {most} cells, not {cells}.", most=_MOST_CELLS[len(axes)], cells=cells)
        )
    grid = Grid(positions, states, axes, cells)
    while len((frontier := grid.frontier())[0]):
        reached = _approached(chain, *frontier, steps=4)
        grid.add(chain.positions(reached), reached)
    corners, beside, triangles, edges = grid.mesh()
    vertices = chain.positions(_approached(chain, corners, beside, steps=10))
    vertices = chain.mechanism.centre + chain.mechanism.size * vertices
    return Workspace(chain.point.name, dimension, vertices, triangles, edges, problems)


def _bound_slides(chain: Chain) -> list[Problem]:
    """Give limits to the slides that have none, and return the problem that says so for those that no loop bounds."""
    is_open = chain.is_slide & ~(np.isfinite(chain.low) & np.isfinite(chain.high))
    low, high = chain.bounds()
    stretch = 4 if chain.has_loops else 1
    chain.low = np.where(is_open & np.isinf(chain.low), stretch * low, chain.low)
    chain.high = np.where(is_open & np.isinf(chain.high), stretch * high, chain.high)
    is_open &= ~chain.equations.loop_signs[:, chain.columns].any(axis=0)
    names = [each.name for each, is_endless in zip(chain.coordinates, is_open, strict=False) if is_endless]
    message = tr("With no limits on {joints}, the workspace has no end, and only a part is shown. Set limits.")
    return [Problem(names[0], message.format(joints=listed(names)))] if names else []


def _samples(chain: Chain, random: np.random.Generator) -> np.ndarray:
    if chain.is_tied:
        return np.vstack(list(chain.wandered(random, 64, 48, limited=True)))
    low, high = chain.bounds()
    # Edges of a workspace are often where joints are at their limits, so put some samples there.
    return np.clip(random.uniform(low - (high - low) / 12, high + (high - low) / 12, (16384, len(low))), low, high)


def _dimension(chain: Chain, states: np.ndarray) -> int:
    _, slopes, loops = chain.linearise(states, Target(chain.start))
    dimension = int(np.median(rank(along_loops(slopes, loops), 10 * CLOSED)))
    if dimension == 0:
        raise InputError(
            tr("{point} cannot move, so it has no workspace. Choose another point.", point=chain.point.name)
        )
    return dimension


def _axes(positions: np.ndarray) -> np.ndarray:
    """Return the directions of the grid: two in the plane of `positions` if they have one, else the world's three."""
    offsets = positions - positions.mean(axis=0)
    directions = np.linalg.eigh(offsets.T @ offsets)[1].T
    return directions[1:] if np.abs(offsets @ directions[0]).max() < 10 * CLOSED else np.eye(3)


def _curve(chain: Chain, holds: Sequence[str]) -> np.ndarray:
    _, slopes, loops = chain.linearise(np.zeros((1, len(chain.columns))), Target(chain.start))
    free = along_loops(np.eye(len(chain.columns))[None], loops)[0]
    shares = np.linalg.norm(slopes[0] @ free, axis=0) + 1e-3 * np.diagonal(free)
    joint = chain.coordinates[int(shares[: len(chain.coordinates)].argmax())].name
    if chain.has_loops:
        return run_circuit(chain.mechanism, joint, holds=holds, frames=721).point(chain.point.name).position
    return move(chain.mechanism, [Ramp(joint)], holds=holds, frames=721).point(chain.point.name).position


def _approached(chain: Chain, places: np.ndarray, states: np.ndarray, steps: int) -> np.ndarray:
    """Return `states` after some steps, each towards its own place, within the limits."""
    states = states.copy()
    for start in range(0, len(states), _BATCH):
        moving = np.arange(start, min(start + _BATCH, len(states)))
        for _ in range(steps):
            changes = chain.towards(states[moving], Target(places[moving]), caution=0.7, limited=True)
            states[moving] = chain.stepped(states[moving], changes, limited=True)
            moving = moving[np.abs(changes).max(axis=1) > 1e-3]
    return states
