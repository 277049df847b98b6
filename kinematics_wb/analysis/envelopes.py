"""Where a profile of a moving body touches its envelope, and how the envelope bends there."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .curvature import REST, Curvature, dot

_STRAIGHT = 1e-6  # a curvature, times the mechanism's size


class Contact(NamedTuple):
    """The `point` of contact, the profile's own centre of curvature, and the envelope's. A straight one has None."""

    point: complex
    profile_centre: complex | None
    centre: complex | None


def envelope_contacts(theory: Curvature, profile: np.ndarray) -> list[Contact]:
    """Return the contacts of a smooth `profile`, given as three or more points in the plane, in order.

    Its normal passes through the pole there. The circle through three neighbouring points stands in for it, which
    is exact for arcs and lines, and the envelope bends about the same centre as the path of that circle's centre.
    """
    if theory.kind == REST:
        return []
    profile = profile[np.abs(np.diff(profile, prepend=np.inf)) > 1e-9 * theory.size]
    contacts: list[Contact] = []
    for index, (before, middle, after) in enumerate(zip(profile, profile[1:], profile[2:], strict=False)):
        chord = after - before
        # Each circle answers for the stretch that is nearest to its middle point; the outer ones, up to the ends.
        low = before if index == 0 else (before + middle) / 2
        high = after if index == len(profile) - 3 else (middle + after) / 2
        slack = 0.2 * abs(chord) ** 2 * (0 < index < len(profile) - 3)
        for contact in _osculating_contacts(theory, before, middle, after):
            is_between = dot(contact.point - low, chord) >= -slack and dot(high - contact.point, chord) >= -slack
            is_new = all(abs(contact.point - other.point) > abs(chord) for other in contacts)
            if is_between and is_new and abs(contact.point - middle) <= abs(chord):
                contacts.append(contact)
    return contacts


def _osculating_contacts(theory: Curvature, before: complex, middle: complex, after: complex) -> list[Contact]:
    back, ahead = before - middle, after - middle
    area = dot(1j * back, ahead)
    if abs(2 * area / (back * ahead * (ahead - back))) * theory.size < _STRAIGHT:
        if theory.pole is None:
            return []
        normal = 1j * (ahead - back) / abs(ahead - back)
        point = theory.pole + normal * dot(normal, middle - theory.pole)
        return [Contact(point, None, theory.pole - normal * dot(normal, theory.diameter))]
    centre = middle + 1j * (abs(ahead) ** 2 * back - abs(back) ** 2 * ahead) / (2 * area)
    bend, velocity = theory.bend(centre), theory.velocity(centre)
    if not (bend.radius or bend.kind == "straight"):
        return []
    spoke = 1j * velocity / abs(velocity) * abs(middle - centre)
    return [Contact(centre + side * spoke, centre, bend.centre) for side in (1, -1)]
