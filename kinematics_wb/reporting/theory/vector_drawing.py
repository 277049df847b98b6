"""Velocity and acceleration arrows on points, the polygons of both, and their report."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...analysis.instant import Instant
from ...analysis.motion import Motion
from ...analysis.polygons import Polygons, polygons
from ...messages import tr
from ...model.mechanism import Mechanism
from ..drawing import Arrow, Drawing, Item, Marker, Polyline, Role
from ..text import columns, number, triple
from .sketch import beside, brief, checked_layers, closed, sheet_of

LAYERS = ("velocity", "acceleration", "velocity-polygon", "acceleration-polygon")
USUAL_LAYERS = LAYERS[:2]
_LONGEST, _POLYGON_WIDTH = 0.55, 0.8
_POLYGONS_AT = (1.15 + 0.5j, 1.15 - 0.5j)
"""These are in sizes of the mechanism."""


class Scales(NamedTuple):
    """The velocity and the acceleration that one millimetre of an arrow stands for."""

    velocity: float
    acceleration: float


def polygons_of(moving: Motion | Instant) -> Polygons:
    mechanism = moving.given if isinstance(moving, Instant) else moving.mechanism
    return polygons(mechanism, moving.displacements, moving.twists, moving.twist_rates)


def scales_for(mechanism: Mechanism, found: Polygons) -> Scales:
    """Return round scales at which the longest arrows fit, but for the brief peaks beside a dead point."""

    def scale(vectors: np.ndarray) -> float:
        lengths = np.nan_to_num(np.linalg.norm(vectors, axis=-1)).max(axis=-1, initial=0)
        least = float(np.percentile(lengths, 90)) / (_LONGEST * mechanism.size)
        if least < 1e-12:
            return 1.0
        power = 10.0 ** math.floor(math.log10(least))
        return next(step * power for step in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10) if step * power >= least)

    return Scales(scale(found.velocities), scale(found.accelerations))


def vector_overlay(motion: Motion, frame: int, layers: Sequence[str], scales: Scales) -> Drawing:
    found = polygons(motion.mechanism, motion.displacements[frame], motion.twists[frame], motion.twist_rates[frame])
    return vector_drawing(motion.mechanism, found, layers, scales)


def vector_drawing(mechanism: Mechanism, found: Polygons, layers: Sequence[str], scales: Scales) -> Drawing:
    """Draw some `LAYERS`. The arrows are on the named points, or without any, on the joints.

    A polygon has its own scale, at which it fills its place beside the mechanism.
    """
    if not np.isfinite(found.accelerations).all():
        return Drawing(note=tr("At a dead point, velocities and accelerations are unbounded."))
    checked_layers(layers, LAYERS)
    sheet = sheet_of(mechanism)
    items, notes = list[Item](), []
    kinds = (
        ("velocity", found.velocities, scales.velocity, "mm/s", Role.VELOCITY, tr("Velocity")),
        ("acceleration", found.accelerations, scales.acceleration, "mm/s²", Role.ACCELERATION, tr("Acceleration")),
    )
    for (name, vectors, scale, units, role, caption), place in zip(kinds, _POLYGONS_AT, strict=True):
        if name in layers:
            for index in _arrowed(mechanism, found, vectors / scale):
                label = f"{brief(float(np.linalg.norm(vectors[index])))} {units}"
                items.append(Arrow(found.places[index], vectors[index] / scale, label, role=role, caption=caption))
            notes.append(tr("An arrow of 1 mm is {value} {units}.", value=brief(scale), units=units))
        if f"{name}-polygon" in layers:
            corners = np.vstack([np.zeros(3), vectors, *(_knees(found) if role is Role.ACCELERATION else ())])
            scale = float(np.ptp(corners, axis=0).max()) / (_POLYGON_WIDTH * mechanism.size) or 1.0
            origin = beside(mechanism, sheet, place) - (corners.min(axis=0) + corners.max(axis=0)) / (2 * scale)
            items += _polygon(mechanism, found, origin, vectors / scale, role, caption)
            items += _sides(mechanism, found, origin + vectors / scale, scale, role)
            notes.append(tr("In the polygon, 1 mm is {value} {units}.", value=brief(scale), units=units))
    return Drawing(*items, note="\n".join(notes))


def vector_data(found: Polygons) -> dict[str, Any]:
    rows = zip(found.spots, found.places, found.velocities, found.accelerations, strict=True)
    points = [
        {"name": spot.name, "body": spot.body, "position": place, "velocity": velocity, "acceleration": acceleration}
        for spot, place, velocity, acceleration in rows
    ]
    sides = [{"from": side.start, "to": side.end, "velocity": side.velocity} | side.parts for side in found.sides]
    return {"points": points, "relative": sides}


def vector_text(found: Polygons) -> str:
    rows = zip(found.spots, found.velocities, found.accelerations, strict=True)
    points = [(spot.name, spot.body, triple(velocity), triple(acceleration)) for spot, velocity, acceleration in rows]
    sides = [(tr("relative motion"), tr("mm/s"), tr("mm/s²"))]
    for side in found.sides:
        start, end = found.spots[side.start], found.spots[side.end]
        across = tr("{end} about {start}, in {body}", end=end.name, start=start.name, body=end.body)
        along = tr("{body} on {other}, at {joint}", body=end.body, other=start.body, joint=end.name)
        parts = (f"{_part_names()[key]} {number(float(np.linalg.norm(part)))}" for key, part in side.parts.items())
        sides.append(
            (
                along if "sliding" in side.parts else across,
                number(float(np.linalg.norm(side.velocity))),
                ", ".join(parts),
            )
        )
    heading = tr("point"), tr("of"), tr("velocity, mm/s"), tr("acceleration, mm/s²")
    return f"{columns([heading, *points])}\n\n{columns(sides)}"


def _part_names() -> dict[str, str]:
    return {
        "normal": tr("normal"),
        "tangential": tr("tangential"),
        "coriolis": tr("Coriolis"),
        "sliding": tr("sliding"),
    }


def _arrowed(mechanism: Mechanism, found: Polygons, arrows: np.ndarray) -> list[int]:
    named = {(point.name, point.body) for point in mechanism.points}
    chosen = {spot.name: index for index, spot in enumerate(found.spots) if spot[:2] in named or not named}
    return [index for index in chosen.values() if np.linalg.norm(arrows[index]) > 1e-6 * mechanism.size]


def _knees(found: Polygons) -> list[np.ndarray]:
    """Return where the two parts of each relative acceleration meet."""
    return [found.accelerations[side.start] + next(iter(side.parts.values())) for side in found.sides]


def _polygon(
    mechanism: Mechanism, found: Polygons, origin: np.ndarray, arrows: np.ndarray, role: Role, caption: str
) -> Iterator[Item]:
    """Draw each spot's vector from one origin, and each link's image, which is similar to the link."""
    yield Marker(origin, "centre", tr("0 (v)") if role is Role.VELOCITY else tr("0 (a)"), role=role)
    sliding = {index for side in found.sides if "sliding" in side.parts for index in (side.start, side.end)}
    drawn = [np.zeros(3)]
    for index, (spot, arrow) in enumerate(zip(found.spots, arrows, strict=True)):
        if np.linalg.norm(drawn - arrow, axis=1).min() > 1e-6 * mechanism.size:
            drawn.append(arrow)
            label = tr("{joint} of {body}", joint=spot.name, body=spot.body) if index in sliding else spot.name
            yield Arrow(origin, arrow, label, role=role, caption=caption)
    links = np.array([mechanism.graph.link_of[spot.body] for spot in found.spots])
    for link in np.unique(links[links > 0]):
        image = closed(origin + arrows[links == link])
        yield Polyline(image, width=1.5, role=Role.CONSTRUCTION, caption=tr("Image of a link"))


def _sides(mechanism: Mechanism, found: Polygons, tips: np.ndarray, scale: float, role: Role) -> Iterator[Item]:
    """Draw the sliding velocities, or the parts of the relative accelerations from tip to tip."""
    styles = {
        "normal": (Role.FIXED, tr("Normal part, ω² r")),
        "tangential": (Role.GOOD, tr("Tangential part, α r")),
        "coriolis": (Role.AXIS, tr("Coriolis part, 2 ω v")),
        "sliding": (Role.MOVING, tr("Sliding")),
    }
    for side in found.sides:
        start = tips[side.start]
        parts = side.parts if role is Role.ACCELERATION else {"sliding": side.velocity * ("sliding" in side.parts)}
        for key, part in parts.items():
            if np.linalg.norm(part) > 1e-6 * mechanism.size * scale:
                yield Arrow(start, part / scale, dashed=True, role=styles[key][0], caption=styles[key][1])
            start = start + part / scale
