"""Curvature theory as JSON data and as text."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...analysis.curvature import GENERAL, REST, STATIONARY_POLE, TRANSLATION, Curvature, Round
from ...analysis.envelopes import envelope_contacts
from ...analysis.instant import Instant
from ...analysis.links import links_of
from ...analysis.polygons import link_spots
from ...geometry.transforms import move_point
from ...messages import tr
from ..text import columns, number, triple

CUBIC_REACH = 4.0  # in sizes of the mechanism


def body_points(instant: Instant, theory: Curvature) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
    """Return where the body's named points are now, and its hinges."""
    mechanism = instant.given
    link = links_of(mechanism.graph).link_of[theory.body]
    carried = instant.displacements[mechanism.body_index(theory.body)]
    named = [point for point in mechanism.points if links_of(mechanism.graph).link_of[point.body] == link]
    hinges = {joint.name for joint in mechanism.joints if joint.type == "revolute"}
    return (
        {point.name: move_point(carried, point.point) for point in named},
        {spot.name: move_point(carried, spot.point) for spot in link_spots(mechanism)[link] if spot.name in hinges},
    )


def kind_sentence(theory: Curvature) -> str:
    """Return what is special about the instant, if anything."""
    names = {"body": theory.body, "other": theory.seen_from}
    if theory.kind == REST:
        return tr("{body} is at rest relative to {other}, so it has no pole.", **names)
    if theory.kind == TRANSLATION:
        return tr("{body} translates relative to {other}: the pole is at infinity, and there are no circles.", **names)
    if theory.kind == STATIONARY_POLE:
        return tr("The pole of {body} stands still: all paths bend about it, and the circles shrink to it.", **names)
    remarks = [
        tr("There is no angular acceleration, so the Bresse circle is the pole normal.") * (not theory.bresse_circle),
        tr("Every point of the inflection circle is a Ball's point.") * (theory.ball_point is None),
    ]
    return " ".join(filter(None, remarks))


def curvature_data(instant: Instant, theory: Curvature, profiles: Mapping[str, np.ndarray]) -> dict[str, Any]:
    """Return the JSON keys. What does not exist at this instant is None."""
    plane, is_general = theory.plane, theory.kind == GENERAL

    def point(flat: complex | None) -> np.ndarray | None:
        return None if flat is None else plane.point(flat)

    def circle(found: Round | None) -> dict[str, Any] | None:
        return None if found is None else {"centre": point(found.centre), "radius": found.radius}

    def bend(place: np.ndarray) -> dict[str, Any]:
        flat = complex(plane.flat(place))
        kind, centre, radius = theory.bend(flat)
        return {
            "kind": kind,
            "centre": None if centre is None else place + plane.vector(centre - flat),
            "radius": radius,
        }

    def contacts(profile: np.ndarray) -> list[dict[str, Any]]:
        return [
            {"point": point(at), "centre": point(centre), "radius": None if centre is None else abs(centre - at)}
            for at, _, centre in envelope_contacts(theory, plane.flat(profile))
        ]

    def curve(flat: np.ndarray) -> list[np.ndarray]:
        pieces = (piece[np.isfinite(piece)] for piece in np.split(flat, np.flatnonzero(np.isnan(flat))))
        return [plane.point(piece) for piece in pieces if len(piece) > 1]

    normal = theory.diameter / abs(theory.diameter) if is_general else 0j
    return {
        "body": theory.body,
        "seen_from": theory.seen_from,
        "kind": theory.kind,
        "normal": plane.normal,
        "angular_velocity": math.degrees(theory.turns[0]),
        "angular_acceleration": math.degrees(theory.turns[1]),
        "pole": point(theory.pole),
        "pole_velocity": None if theory.pole_velocity is None else plane.vector(theory.pole_velocity),
        "pole_tangent": plane.vector(1j * math.copysign(1, theory.turns[0]) * normal) if is_general else None,
        "pole_normal": plane.vector(normal) if is_general else None,
        "acceleration_pole": point(theory.acceleration_pole),
        "ball_point": point(theory.ball_point),
        "inflection_circle": circle(theory.inflection_circle),
        "return_circle": circle(theory.return_circle),
        "bresse_circle": circle(theory.bresse_circle),
        "points": {name: bend(place) for name, place in body_points(instant, theory)[0].items()},
        "envelopes": {name: contacts(profile) for name, profile in profiles.items()},
        "circling_point_curve": curve(theory.circling_points(CUBIC_REACH * theory.size)),
        "centring_point_curve": curve(theory.centring_points(CUBIC_REACH * theory.size)),
    }


def curvature_text(theory: Curvature, data: Mapping[str, Any]) -> str:
    names = {
        "pole": tr("pole"),
        "pole_velocity": tr("pole velocity, mm/s"),
        "pole_tangent": tr("pole tangent"),
        "pole_normal": tr("pole normal"),
        "acceleration_pole": tr("acceleration pole"),
        "ball_point": tr("Ball's point"),
    }
    circles = {
        "inflection_circle": tr("inflection circle"),
        "return_circle": tr("return circle"),
        "bresse_circle": tr("Bresse circle"),
    }
    rows: list[Sequence[str]] = [(name, triple(data[key])) for key, name in names.items() if data[key] is not None]
    rows += [(name, _round(data[key])) for key, name in circles.items() if data[key]]
    rows += [(tr("path of {point}", point=name), _round(bend)) for name, bend in data["points"].items()]
    for name, contacts in data["envelopes"].items():
        title = tr("envelope of {profile}", profile=name)
        found = [tr("at {point}: {bend}", point=triple(each["point"]), bend=_round(each)) for each in contacts]
        rows += [(title, text) for text in found or [tr("no point of contact")]]
    title = tr(
        "{body} relative to {other}, turning at {rate}°/s and {change}°/s²:",
        body=theory.body,
        other=theory.seen_from,
        rate=number(data["angular_velocity"]),
        change=number(data["angular_acceleration"]),
    )
    return "\n\n".join(filter(None, [title, columns(rows), kind_sentence(theory)]))


def _round(found: Mapping[str, Any]) -> str:
    if found["centre"] is None:
        return tr("at rest") if found.get("kind") == REST else tr("straight")
    return tr("centre {centre}, radius {radius}", centre=triple(found["centre"]), radius=number(found["radius"]))
