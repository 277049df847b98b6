"""Can it move, and how? The counts of a mechanism, and findings in plain words."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ..geometry.subspaces import rank
from ..messages import InputError, Problem, tr
from ..model.mechanism import Mechanism
from .assembling import as_meant
from .diagnosis.blocks import Block, blocks
from .diagnosis.findings import PROBLEM, Finding, listed
from .diagnosis.four_bars import four_bar_class
from .diagnosis.freedoms import freedom_findings, gathered, locked_findings, loose_findings
from .diagnosis.idle import Idle, idle_freedoms
from .groups import motion_group, real_joints
from .mobility import Mobility, mobility
from .solver.equations import LoopEquations

if TYPE_CHECKING:
    from .diagnosis.relieving import Change

_MOST_CAUSES = 3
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
        self.saved, self.mechanism = saved, as_meant(saved)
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

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """All that there is to say, problems first."""
        mechanism, counts = self.mechanism, self.mobility
        return (
            *(_as_finding(mechanism, problem) for problem in self._given_problems),
            *self._misalignments,
            *gathered(loose_findings(mechanism), mechanism),
            *locked_findings(self._equations, counts, self._blocks),
            *freedom_findings(mechanism, counts, self._blocks, self._idle),
            *self._redundancy[0],
        )

    @property
    def problems(self) -> tuple[Problem, ...]:
        """What could not be read or does not close, axes that lock it, and loose parts."""
        found = (*self._misalignments, *loose_findings(self.mechanism))
        return (*self._given_problems, *(finding.as_problem() for finding in found))

    @property
    def idle_freedoms(self) -> int:
        return sum(idle.freedoms for idle in self._idle)

    @property
    def changes(self) -> tuple[Change, ...]:
        """The changes of joints that remove redundant constraints and leave the freedoms as they are."""
        return tuple(self._redundancy[1])

    @cached_property
    def summary(self) -> str:
        """One sentence on the freedoms."""
        count, idle = self.mobility.finite, self.idle_freedoms
        if self._misalignments:
            joints = listed(finding.joints[0] for finding in self._misalignments)
            if count == 0:
                return tr("No degree of freedom: it is locked by a slight misalignment of {joints}.", joints=joints)
            return tr("It is partly locked by a slight misalignment of {joints}.", joints=joints)
        if count == 0 and self.mobility.instantaneous:
            return tr("No degree of freedom, but shaky: it can wobble.")
        if count == 0 and self.mechanism.graph.islands:
            return tr("No degree of freedom among the parts that are tied to the ground; the others are loose.")
        if count == 0:
            return tr("No degree of freedom: it is a structure.")
        if idle:
            parts = listed(each.bodies[0] for each in self._idle)
            if idle == count:
                return tr("Only idle freedoms: nothing can move but {parts}.", parts=parts)
            message = tr("{count} degrees of freedom: {driven} to drive, and {idle} idle, in {parts}.")
            return message.format(count=count, driven=count - idle, idle=idle, parts=parts)
        if count == 1:
            return tr("One degree of freedom: a single drive sets its pose.")
        return tr("{count} degrees of freedom: it takes as many drives to set its pose.", count=count)

    @cached_property
    def _equations(self) -> LoopEquations:
        return LoopEquations(self.mechanism)

    @cached_property
    def _blocks(self) -> list[Block]:
        return list(blocks(self._equations))

    @cached_property
    def _idle(self) -> list[Idle]:
        return idle_freedoms(self.mechanism)

    @cached_property
    def _in_line(self) -> tuple[Mechanism, list[Finding]]:
        return _put_in_line(self.mechanism, self.mobility)

    @property
    def _misalignments(self) -> list[Finding]:
        return self._in_line[1]

    @cached_property
    def _redundancy(self) -> tuple[list[Finding], list[Change]]:
        if not self.mobility.redundant_constraints and not self._misalignments:
            return [], []
        from .diagnosis.redundancy import redundancy, unlocking

        if self._misalignments:
            return unlocking(self.mechanism, self._in_line[0])
        return redundancy(self._equations, self.mobility, self._blocks)

    @property
    def _given_problems(self) -> list[Problem]:
        message = tr("The joints do not close in pose {pose!r}. Correct its values.")
        unclosed = [Problem(pose.name, message.format(pose=pose.name)) for pose in self.poses if not pose.closes]
        return [*self.mechanism.problems, *unclosed]


def check(mechanism: Mechanism) -> Check:
    """Return the freedoms of `mechanism`, where they are, and what locks it or is wrong with it."""
    return Check(mechanism)


def why_locked(mechanism: Mechanism) -> str:
    """Return the sentences on what may lock `mechanism`: slightly misaligned axes, and what could not be read."""
    misalignments = [finding.as_problem() for finding in _put_in_line(mechanism, mobility(mechanism))[1]]
    return " ".join(cause.message for cause in (*misalignments, *mechanism.problems[:_MOST_CAUSES]))


def _put_in_line(mechanism: Mechanism, counts: Mobility) -> tuple[Mechanism, list[Finding]]:
    """Return `mechanism` without slight misalignments, and those, if putting them right sets something free."""
    if counts.locked_joints:
        from .diagnosis.misalignment import realigned

        in_line, findings = realigned(mechanism, counts.locked_joints)
        if findings and mobility(in_line).finite > counts.finite:
            return in_line, findings
    return mechanism, []


def _as_finding(mechanism: Mechanism, problem: Problem) -> Finding:
    for joint in mechanism.joints:
        if joint.name == problem.subject:
            return Finding("input", PROBLEM, problem.message, joint.bodies, (joint.name,))
    return Finding("input", PROBLEM, problem.message, (problem.subject,) * (problem.subject in mechanism.bodies))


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
