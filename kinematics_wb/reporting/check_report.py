"""A check as JSON data and as text."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from ..analysis.assembling import open_joints
from ..analysis.checking import Check
from ..analysis.diagnosis.findings import NOTE, PROBLEM, WARNING, Finding
from ..analysis.groups import real_joints
from ..messages import tr
from ..model.joints import Joint
from .text import columns

_MARKS = {NOTE: "-", WARNING: "?", PROBLEM: "!"}
_MOST_ALIKE = 12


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
        "gaps": [_gap_data(joint) for joint in open_joints(check.saved)],
        "idle_freedoms": check.idle_freedoms,
        "findings": [_finding_data(finding) for finding in check.findings],
        "changes": [
            {"joint": joint, "type": into and into.type} | ({"part": part} if part else {})
            for joint, into, part in check.changes
        ],
        "problems": [vars(problem) for problem in check.problems],
    }


def _gap_data(joint: Joint) -> dict[str, Any]:
    return {"joint": joint.name, "length": joint.gap[0], "angle": math.degrees(joint.gap[1])}


def _finding_data(finding: Finding) -> dict[str, Any]:
    if finding.angle is not None:
        finding = finding._replace(angle=math.degrees(finding.angle))
    return {key: value for key, value in finding._asdict().items() if value is not None}


def count_rows(check: Check) -> list[tuple[str, str]]:
    """Return the counts and classes as rows of a title and a value."""
    mechanism, counts = check.mechanism, check.mobility
    rows = [
        (tr("Parts"), len(mechanism.bodies)),
        (tr("Joints"), len(real_joints(mechanism))),
        (tr("Couplings"), len(mechanism.couplings) or None),
        (tr("Loops"), check.loops),
        (tr("Freedoms"), counts.finite),
        (tr("Freedoms to first order"), counts.instantaneous),
        (tr("Grübler's planar count"), check.planar_gruebler),
        (tr("Grübler's spatial count"), counts.gruebler),
        (tr("Redundant constraints"), counts.redundant_constraints),
        (tr("Motion"), _group_titles()[check.motion_group]),
        (tr("Grashof class"), check.grashof and _grashof_titles()[check.grashof]),
    ]
    return [(title, str(value)) for title, value in rows if value is not None]


def _group_titles() -> dict[str, str]:
    return {
        "rigid": tr("none"),
        "revolute": tr("about one axis"),
        "prismatic": tr("along one line"),
        "helical": tr("helical"),
        "cylindrical": tr("cylindrical"),
        "planar-translation": tr("translation in a plane"),
        "translation": tr("translation"),
        "planar": tr("planar"),
        "helical-planar": tr("helical-planar"),
        "spherical": tr("spherical"),
        "schoenflies": tr("Schoenflies"),
        "spatial": tr("spatial"),
    }


def _grashof_titles() -> dict[str, str]:
    return {
        "crank-rocker": tr("crank-rocker"),
        "double-crank": tr("double crank"),
        "double-rocker": tr("double rocker"),
        "change-point": tr("change point"),
        "non-grashof": tr("non-Grashof"),
    }


def check_text(check: Check) -> str:
    """Return the report for people: the sentence, the findings, the counts and the named poses."""
    sections = [check.summary, "\n".join(_finding_lines(check)), columns(count_rows(check))]
    if check.poses:
        rows = [(pose.name, str(pose.instantaneous_mobility) if pose.closes else tr("open")) for pose in check.poses]
        sections.append(columns([(tr("Pose"), tr("Freedoms to first order")), *rows]))
    return "\n\n".join(filter(None, sections))


def _finding_lines(check: Check) -> Iterator[str]:
    """Yield every problem, but only the first few of a long run of other findings."""
    for (level, _), run in groupby(check.findings, key=lambda finding: (finding.level, finding.kind)):
        findings = list(run)
        shown = findings if level == PROBLEM else findings[:_MOST_ALIKE]
        yield from (f"{_MARKS[level]} {finding.message}" for finding in shown)
        if len(findings) > len(shown):
            yield "  " + tr("{count} more like these are listed with --json.", count=len(findings) - len(shown))
