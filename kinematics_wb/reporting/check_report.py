"""A check as JSON data and as text."""

from __future__ import annotations

from typing import Any

from ..analysis.checking import Check
from ..analysis.groups import real_joints


def check_data(check: Check) -> dict[str, Any]:
    """Return the result of the command `check`."""
    mechanism, counts = check.mechanism, check.mobility
    return {
        "summary": check.summary,
        "bodies": mechanism.bodies,
        "joints": [{"name": each.name, "type": each.type, "bodies": each.bodies} for each in real_joints(mechanism)],
        "loops": check.loops,
        "mobility": counts.finite,
        "instantaneous_mobility": counts.instantaneous,
        "gruebler": counts.gruebler,
        "planar_gruebler": check.planar_gruebler,
        "redundant_constraints": counts.redundant_constraints,
        "motion_group": check.motion_group,
        "grashof": check.grashof,
        "poses": [pose._asdict() for pose in check.poses],
        "residual": check.residual,
        "problems": [vars(problem) for problem in check.problems],
    }


def check_text(check: Check) -> str:
    """Return the report for people."""
    return "\n".join([check.summary, *(problem.message for problem in check.problems)])
