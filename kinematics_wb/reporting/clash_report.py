"""Clashes as JSON data, as sentences and as a drawing."""

from __future__ import annotations

from typing import Any

from ..analysis.clash.finding import Approach, Clash, Clashes, ClearRange
from ..analysis.motion import Motion
from ..messages import tr
from ..model.joints import Coordinate
from ..model.units import inner_unit, with_unit
from .drawing import Drawing, Label, Marker, Polyline, Role
from .motion_report import problems_data


def clash_data(found: Clashes) -> dict[str, Any]:
    """Return the result of the `clash` command."""
    motion, closest, unit = found.motion, found.closest, inner_unit(_drive(found.motion))

    def stretch(clash: Clash) -> dict[str, Any]:
        ends = {"from": clash.values[0] / unit, "to": clash.values[1] / unit}
        return {"bodies": clash.bodies, **ends, "times": clash.times, "collides": clash.collides}

    return {
        "clashes": [stretch(clash) for clash in found.clashes],
        "closest": closest
        and {
            "bodies": closest.bodies,
            "distance": closest.distance,
            "at": closest.value / unit,
            "time": closest.time,
            "points": closest.points,
        },
        "overlaps": [stretch(overlap) | {"at_joint": overlap.at_joint} for overlap in found.overlaps],
        "touching": found.touching,
        "unchecked": [problem.subject for problem in found.unchecked],
        "drives": motion.drives,
        "complete": motion.complete,
        "problems": problems_data([*found.unchecked, *motion.problems]),
    }


def headline(found: Clashes) -> str:
    """Return the answer in one sentence."""
    motion = found.motion
    values = motion.at([0, motion.end_time]).joint(motion.drives[0]).position
    low, high = (drive_text(motion, value) for value in values)
    span = tr("{drive} goes from {low} to {high}", drive=motion.drives[0], low=low, high=high)
    if len(motion.drives) > 1 or abs(values[1] - values[0]) < 1e-9:
        span = tr("{drives} move for {time:g} s", drives=", ".join(motion.drives), time=motion.end_time)
    if found.faults:
        return tr("Clashes found while {span}: {count}.", span=span, count=len(found.faults))
    if found.unchecked:
        return tr("No clash among the parts that could be checked, while {span}.", span=span)
    if found.clearance:
        return tr("All parts keep {gap} apart while {span}.", gap=with_unit(found.clearance, "mm"), span=span)
    return tr("Nothing collides while {span}.", span=span)


def clash_text(found: Clashes, clash: Clash) -> str:
    """Return one clash, or one overlap of the saved pose, as a sentence."""
    begin, end = (drive_text(found.motion, value) for value in clash.values)
    fields = {
        "first": clash.bodies[0],
        "second": clash.bodies[1],
        "drive": found.motion.drives[0],
        "begin": begin,
        "end": end,
    }
    if clash.at_joint:
        return tr("{first} and {second} overlap at their joint all the time.", **fields)
    if clash in found.overlaps:
        return tr("{first} and {second} overlap as saved, from {drive} = {begin} to {end}.", **fields)
    if clash.collides and not found.clearance:
        return tr("{first} and {second} collide from {drive} = {begin} to {end}.", **fields)
    if clash.collides:
        return tr("{first} and {second} are too near from {drive} = {begin} to {end}, and collide.", **fields)
    return tr("{first} and {second} are too near from {drive} = {begin} to {end}.", **fields)


def approach_text(motion: Motion, closest: Approach) -> str:
    fields = {"first": closest.bodies[0], "second": closest.bodies[1], "drive": motion.drives[0]}
    fields |= {"gap": gap_text(closest.distance), "value": drive_text(motion, closest.value)}
    return tr("Closest: {first} and {second}, {gap} apart at {drive} = {value}.", **fields)


def clash_lines(found: Clashes) -> list[str]:
    """Return all that was found, as sentences."""
    motion, closest = found.motion, found.closest
    lines = [headline(found), *(clash_text(found, clash) for clash in (*found.clashes, *found.overlaps))]
    lines += [approach_text(motion, closest)] if closest and not any(each.collides for each in found.clashes) else []
    lines += [tr("{first} and {second} stay in touch.", first=first, second=second) for first, second in found.touching]
    return lines + caveats(found)


def caveats(found: Clashes) -> list[str]:
    """Return why the check is not the whole truth, if it is not."""
    motion = found.motion
    stop = [] if motion.complete else [tr("The motion stops early. {event}", event=motion.events[-1].message)]
    return [*(problem.message for problem in (*found.unchecked, *motion.problems)), *stop]


def range_text(joint: Coordinate, found: ClearRange) -> str:
    """Return how far a joint goes, and what it meets at each end."""
    low, high = (_value_text(joint, value) for value in (found.low, found.high))
    sentences = [tr("{joint} is clear from {low} to {high}.", joint=joint.name, low=low, high=high)]
    for value, clash in ((low, found.below), (high, found.above)):
        if clash:
            sentences.append(
                tr("At {value}, {first} meets {second}.", value=value, first=clash.bodies[0], second=clash.bodies[1])
            )
    return " ".join(sentences if sentences[1:] else [*sentences, tr("No clash limits it.")])


def approach_drawing(closest: Approach | None) -> Drawing:
    """Return the two nearest points, and their distance."""
    if closest is None:
        return Drawing()
    if closest.distance == 0:
        return Drawing(Marker(closest.points[0], "cross", tr("First contact"), role=Role.BAD))
    return Drawing(
        Polyline(closest.points, role=Role.GOOD, caption=tr("Closest approach"), width=3),
        *(Marker(point, role=Role.GOOD) for point in closest.points),
        Label(closest.points.mean(axis=0), gap_text(closest.distance), role=Role.GOOD),
    )


def gap_text(distance: float) -> str:
    return with_unit(round(distance, 3), "mm")


def drive_text(motion: Motion, value: float) -> str:
    """Return a value of the first drive, to the digits that the search is sure of."""
    return _value_text(_drive(motion), value)


def _value_text(drive: Coordinate, value: float) -> str:
    return with_unit(round(value / inner_unit(drive), 2) * inner_unit(drive), "rad" if drive.is_angle else "mm")


def _drive(motion: Motion) -> Coordinate:
    return motion.mechanism.coordinate(motion.drives[0])
