"""Can it move, and how? The counts of a mechanism, and findings in plain words."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

from ..geometry.subspaces import rank
from ..messages import InputError, Problem, tr
from ..model.mechanism import Mechanism
from .assembling import as_meant
from .diagnosis.four_bars import four_bar_class
from .groups import motion_group, real_joints
from .mobility import mobility

_PLANAR_COUNTS = ("planar", "spherical", "helical-planar", "planar-translation", "revolute", "prismatic")


class PoseCheck(NamedTuple):
    """Whether the joints close in a named pose, and if so, its freedoms to first order."""

    name: str
    closes: bool
    instantaneous_mobility: int | None = None


class Check:
    """What is known about the freedoms of a mechanism. The dearer parts are worked out when first asked for.

    `mechanism` is the one that was meant: the given one, with any open joints closed. `residual` is the widest
    gap as saved, in millimetres; an angle counts at half the mechanism's size.
    """

    def __init__(self, saved: Mechanism) -> None:
        self.mechanism = as_meant(saved)
        self.mobility = mobility(self.mechanism)
        self.loops = sum(cut.freedoms < 6 for cut in saved.graph.cuts)
        self.motion_group = motion_group(self.mechanism).name
        self.grashof = four_bar_class(self.mechanism)
        gaps = (joint.gap for joint in saved.joints)
        self.residual = max((max(length, angle * saved.size / 2) for length, angle in gaps), default=0.0)

    @property
    def planar_gruebler(self) -> int | None:
        """Grübler's count with three freedoms to a link, for a mechanism that moves in a plane or on a sphere."""
        if self.motion_group not in _PLANAR_COUNTS:
            return None
        constraints = sum(3 - joint.freedoms for joint in real_joints(self.mechanism))
        return 3 * len(self.mechanism.graph.tree) - constraints - len(self.mechanism.couplings)

    @cached_property
    def poses(self) -> tuple[PoseCheck, ...]:
        return tuple(_pose_check(self.mechanism, name) for name in self.mechanism.poses)

    @property
    def problems(self) -> tuple[Problem, ...]:
        return self.mechanism.problems

    @cached_property
    def summary(self) -> str:
        """One sentence on the freedoms."""
        count = self.mobility.finite
        if count == 0:
            return tr("No degree of freedom: it is a structure.")
        if count == 1:
            return tr("One degree of freedom: a single drive sets its pose.")
        return tr("{count} degrees of freedom.", count=count)


def check(mechanism: Mechanism) -> Check:
    """Return the freedoms of `mechanism`, where they are, and what locks it or is wrong with it."""
    return Check(mechanism)


def _pose_check(mechanism: Mechanism, name: str) -> PoseCheck:
    from .poses import start_at
    from .solver.solver import Solver

    solver = Solver(mechanism)
    try:
        state = solver.state(start_at(solver, name))
    except InputError:
        return PoseCheck(name, False)
    unseen = sum(len(joint.twists) - joint.freedoms for joint in mechanism.joints)
    return PoseCheck(name, True, len(state) - int(rank(solver.equations.at(state).jacobian)) - unseen)
