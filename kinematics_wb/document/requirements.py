"""Requirements that are kept in the document."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from ..analysis.clash.finding import Clashes, Progress
from ..analysis.motion import Motion
from ..analysis.requirements import (
    CLEARANCE,
    KINDS,
    TRANSMISSION,
    UNCHECKED,
    ClashFinder,
    Requirement,
    Verdict,
    judge,
    title_of,
)
from ..messages import InputError, tr
from ..model.mechanism import Mechanism
from .clashes import find_clashes, part_object
from .motion_results import body_name, point_name, point_object
from .named import coordinate_keys, coordinate_named
from .reading import Reading, read_assembly
from .results import Property, Stored, linked
from .study import motion_of


class StoredRequirement(Stored):
    """`Subjects` counts what it was made for, so that deleting a part or a study never loosens it unseen."""

    icon, command = "Requirements", "Kinematics_Requirements"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Assembly": Property("LinkGlobal", tr("The assembly that this belongs to.")),
            "Study": Property("Link", tr("The motion study. Without one, the default input sweeps its range.")),
            "Kind": Property("Enumeration", tr("What is required."), list(KINDS), "ReadOnly"),
            "Least": Property("Float", tr("The least value, in millimetres or degrees.")),
            "Greatest": Property("Float", tr("The greatest value, in millimetres or degrees; for a speed, a second.")),
            "Joint": Property("String", tr("The joint, by its internal name."), mode="ReadOnly"),
            "Point": Property("Link", tr("The named point.")),
            "Parts": Property(
                "LinkListGlobal", tr("One part, to check against all others, or several among themselves.")
            ),
            "Subjects": Property("Integer", tr("How many studies, points and parts it links to."), mode="Hidden"),
            "Title": Property("String", tr("The label that it was given, which follows its values."), mode="Hidden"),
        }

    def refresh(self, obj: Any) -> None:
        reading = read_assembly(linked(obj, "Assembly"))
        requirement = requirement_of(reading, obj)
        title = title_of(requirement, _turns(reading.mechanism, requirement.kind, requirement.names))
        if obj.Title != title and obj.Label.startswith(obj.Title):
            obj.Label = title
        obj.Title = title


def add_requirement(assembly: Any, requirement: Requirement, study: Any = None) -> Any:
    """Store a requirement on a motion `study`, or else on the default motion."""
    reading = read_assembly(assembly)
    mechanism, names = reading.mechanism, requirement.names
    links: dict[str, Any] = {}
    if requirement.kind == CLEARANCE:
        links["Parts"] = [part_object(reading, name) for name in dict.fromkeys(names)]
    elif names and names[0] not in mechanism.coordinates and any(point.name == names[0] for point in mechanism.points):
        links["Point"] = point_object(assembly, names[0])
    elif names:
        links["Joint"] = coordinate_keys(mechanism, reading.joints)[mechanism.coordinate(names[0]).name]
    unit = math.radians(1) if _turns(mechanism, requirement.kind, names) else 1.0
    return StoredRequirement.create(
        assembly.Document,
        tr("Requirement"),
        Assembly=assembly,
        Study=study,
        Kind=requirement.kind,
        Least=round(requirement.least / unit, 10),
        Greatest=round(requirement.greatest / unit, 10),
        Subjects=(study is not None) + ("Point" in links) + len(links.get("Parts", ())),
        **links,
    )


def requirement_of(reading: Reading, obj: Any) -> Requirement:
    """Return a stored requirement, with the names that its joint, point and parts have now."""
    if (obj.Study is not None) + (obj.Point is not None) + len(obj.Parts) < obj.Subjects:
        raise InputError(tr("A study, point or part that this requirement is for was deleted. Make it again."))
    names = [body_name(reading, part) for part in obj.Parts]
    names += [coordinate_named(reading.mechanism, reading.joints, obj.Joint)] if obj.Joint else []
    names += [point_name(reading, obj.Point)] if obj.Point else []
    unit = math.radians(1) if _turns(reading.mechanism, obj.Kind, tuple(names)) else 1.0
    return Requirement(obj.Kind, tuple(names), obj.Least * unit, obj.Greatest * unit)


def verify(assembly: Any) -> list[Verdict]:
    """Return a verdict on each requirement that is stored for `assembly`."""
    return verdicts_of(read_assembly(assembly))


def verdicts_of(
    reading: Reading, default: Callable[[], Motion] | None = None, progress: Progress | None = None
) -> list[Verdict]:
    """Judge the stored requirements. Those without a study get the `default` motion, if one is given."""
    verdicts = []
    for obj in StoredRequirement.of(reading.assembly):
        try:
            requirement = requirement_of(reading, obj)
            motion = default() if default and obj.Study is None else motion_of(reading, obj.Study)
            verdicts.append(judge(motion, requirement, clash_finder(reading, progress)))
        except InputError as error:
            verdicts.append(Verdict(obj.Label, UNCHECKED, str(error)))
    return verdicts


def clash_finder(reading: Reading, progress: Progress | None = None) -> ClashFinder:
    """Return the function with which `judge` checks a clearance on an assembly's parts."""
    return partial(_clashes, reading, progress)


def _clashes(
    reading: Reading, progress: Progress | None, motion: Motion, least: float, only: tuple[str, ...]
) -> Clashes:
    return find_clashes(reading, motion, clearance=least, only=only, progress=progress)


def _turns(mechanism: Mechanism, kind: str, names: tuple[str, ...]) -> bool:
    """Say whether a requirement's values are angles."""
    is_hinge = any(name in mechanism.coordinates and mechanism.coordinates[name].is_angle for name in names)
    return kind == TRANSMISSION or (is_hinge and kind != CLEARANCE)
