"""A motion, and a single pose, as JSON data and as text."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ..analysis.assembling import body_frames
from ..analysis.events import Event
from ..analysis.motion import Motion
from ..geometry.transforms import placement_from_transform
from ..messages import Problem, tr
from ..model.joints import Coordinate
from ..model.mechanism import Mechanism
from ..model.units import inner_unit, shown
from .text import columns, triple


def problems_data(problems: Iterable[Problem]) -> list[dict[str, str]]:
    return [{"subject": problem.subject, "message": problem.message} for problem in problems]


def listed_coordinates(mechanism: Mechanism) -> list[Coordinate]:
    """Return the coordinates of real joints, without those of the gauges that couplings measure by."""
    return [each for each in mechanism.coordinates.values() if mechanism.joint(each.joint).freedoms < 6]


def motion_data(motion: Motion) -> dict[str, Any]:
    """Return the result of the `move` command."""
    mechanism, placements = motion.mechanism, placement_from_transform(motion.placements)
    turning, turning_rate = np.degrees(motion.twists[..., :3]), np.degrees(motion.twist_rates[..., :3])
    return {
        "frames": len(motion),
        "complete": motion.complete,
        "drives": list(motion.drives),
        "time": motion.time,
        "joints": {
            each.name: {key: values / inner_unit(each) for key, values in motion.joint(each.name)._asdict().items()}
            for each in listed_coordinates(mechanism)
        },
        "points": {point.name: motion.point(point.name)._asdict() for point in mechanism.points},
        "placements": {body: placements[:, index] for index, body in enumerate(mechanism.bodies)},
        "bodies": {
            body: {"angular_velocity": turning[:, index], "angular_acceleration": turning_rate[:, index]}
            for index, body in enumerate(mechanism.bodies)
        },
        "events": [_event_data(event) for event in motion.events],
        "problems": problems_data(motion.problems),
        "residual": motion.residual,
        "solve_seconds": motion.solve_seconds,
    }


def unstarted_data(mechanism: Mechanism, event: Event) -> dict[str, Any]:
    """Return the result of `move` for a motion that `event` keeps from reaching even its first frame."""
    no_series: dict[str, list[float]] = {"position": [], "velocity": [], "acceleration": []}
    return {
        "frames": 0,
        "complete": False,
        "drives": [event.drive.name],
        "time": [],
        "joints": {each.name: no_series for each in listed_coordinates(mechanism)},
        "points": {point.name: no_series for point in mechanism.points},
        "placements": {body: [] for body in mechanism.bodies},
        "bodies": {body: {"angular_velocity": [], "angular_acceleration": []} for body in mechanism.bodies},
        "events": [_event_data(replace(event, time=0.0))],
        "problems": problems_data(mechanism.problems),
        "residual": 0.0,
        "solve_seconds": 0.0,
    }


def _event_data(event: Event) -> dict[str, Any]:
    at = event.at / inner_unit(event.drive)
    return {"kind": event.kind, "at": at} | {
        key: getattr(event, key) for key in ("time", "joint", "choices", "message")
    }


def motion_text(motion: Motion) -> str:
    """Return a short report: what was driven, each joint's range, the events and the problems."""
    fields = {
        "drives": ", ".join(motion.drives),
        "frames": len(motion),
        "time": motion.end_time,
        "gap": max(motion.residual, 1e-15),
    }
    if motion.complete:
        headline = tr(
            "Driven by {drives}: {frames} frames in {time:.6g} s, with joints closed to {gap:.0e} mm.", **fields
        )
    else:
        headline = tr("Driven by {drives}: stopped early, after {frames} frames and {time:.6g} s.", **fields)
    notes = [event.message for event in motion.events] + [problem.message for problem in motion.problems]
    rows: list[tuple[str, ...]] = [(tr("joint"), tr("start"), tr("end"), tr("least"), tr("greatest"), tr("top speed"))]
    for each in listed_coordinates(motion.mechanism):
        position, velocity, _ = motion.joint(each.name)
        if each.name != each.joint and np.ptp(position) < 1e-9:  # an unused freedom of a joint with several
            continue
        values = (position[0], position[-1], position.min(), position.max())
        speed = shown(each, np.abs(velocity).max()) + "/s" if np.isfinite(velocity).all() else tr("unbounded")
        rows.append((each.name, *(shown(each, value) for value in values), speed))
    for point in motion.mechanism.points:
        position, velocity, _ = motion.point(point.name)
        fields = {
            "name": point.name,
            "extent": triple(np.ptp(position, axis=0)),
            "speed": np.nanmax(np.linalg.norm(velocity, axis=1), initial=0),
        }
        notes.insert(0, tr("Point {name} sweeps a box of {extent} mm, at up to {speed:.6g} mm/s.", **fields))
    return "\n\n".join(filter(None, [headline, columns(rows), "\n".join(notes)]))


def pose_data(mechanism: Mechanism) -> dict[str, Any]:
    """Return the joints' values, the named points and the bodies' placements in the given pose."""
    coordinates = listed_coordinates(mechanism)
    return {
        "joints": {each.name: each.value / inner_unit(each) for each in coordinates},
        "within_limits": all(each.limits[0] - 1e-9 <= each.value <= each.limits[1] + 1e-9 for each in coordinates),
        "points": {point.name: point.point for point in mechanism.points},
        "placements": dict(zip(mechanism.bodies, placement_from_transform(body_frames(mechanism)), strict=True)),
    }


def poses_text(poses: dict[str, Mechanism]) -> str:
    """Return a table of the joints' values, with a column for each titled pose of one mechanism."""
    by_joint = zip(*(listed_coordinates(mechanism) for mechanism in poses.values()), strict=True)
    rows = [(row[0].name, *(shown(each, each.value) for each in row)) for row in by_joint]
    return columns([(tr("joint"), *poses), *rows])
