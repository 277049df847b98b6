"""The planar link: a parametric plate with holes and pins. Files store this module's and class's names."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import Part

from ...messages import InputError, tr
from ..results import Property, Stored
from .native import add_part, vector
from .solids import disc, hull, plate, united

CLEARANCE = 1.04
"""The diameter of a hole, for a pin of diameter 1."""


class Link(Stored):
    """A plate around its pivots. The first is at the origin, the second on the X axis, and the underside at Z = 0."""

    icon = "Link"
    type_id = "Part::FeaturePython"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Length": Property("Length", tr("The distance from the first pivot to the second.")),
            "MorePivots": Property("VectorList", tr("The third pivot and any further ones.")),
            "Width": Property("Length", tr("The width of the plate around a pivot.")),
            "Thickness": Property("Length", tr("The thickness of the plate.")),
            "PinDiameter": Property("Length", tr("The diameter of the pins. Holes are 4% wider.")),
            "PinsBelow": Property("FloatList", tr("How far each pivot's pin reaches below the plate.")),
            "PinsAbove": Property(
                "FloatList", tr("How far each pivot's pin reaches above the plate. With neither, it is a hole.")
            ),
        }

    def refresh(self, obj: Any) -> None:
        if not 0 < CLEARANCE * obj.PinDiameter.Value < obj.Width.Value or obj.Thickness.Value <= 0:
            raise InputError(tr("Give {link!r} a thickness, and a width greater than its holes.", link=obj.Label))
        pivots, radius, top = pivots_of(obj), obj.PinDiameter.Value / 2, obj.Thickness.Value
        pins, holes = [], window(pivots, obj.Width.Value, -top, 2 * top)
        for index, pivot in enumerate(pivots):
            below, above = (max([0.0, *reaches[index : index + 1]]) for reaches in (obj.PinsBelow, obj.PinsAbove))
            if below or above:
                pins.append(disc(pivot, radius, -below, top + above))
            else:
                holes.append(disc(pivot, CLEARANCE * radius, -top, 2 * top))
        shape = Part.makeCompound([united([*_arms(pivots, obj.Width.Value, top), *pins], holes).removeSplitter()])
        shape.Placement = obj.Placement
        obj.Shape = shape


def add_link(
    assembly: Any,
    label: str,
    frame: np.ndarray,
    pivots: Sequence[complex],
    width: float,
    thickness: float,
    pins: Sequence[tuple[float, float]] = (),
) -> Any:
    """Add a link whose `pivots` lie in the XY plane of the global `frame`, which is its underside.

    `pins` says how far the pin at each pivot reaches below and above the plate; a pivot without one is a hole.
    """
    span = pivots[1] - pivots[0] if len(pivots) > 1 else 0j
    turn = span / abs(span) if span else 1 + 0j
    own = np.eye(4)
    own[:2] = [[turn.real, -turn.imag, 0, pivots[0].real], [turn.imag, turn.real, 0, pivots[0].imag]]
    link = add_part(assembly, Link.type_id, label, frame @ own)
    link.Proxy = Link()
    link.Proxy.onDocumentRestored(link)
    link.Length, link.MorePivots = abs(span), [vector((pivot - pivots[0]) / turn) for pivot in pivots[2:]]
    link.Width, link.Thickness, link.PinDiameter = width, thickness, pin_diameter(width)
    link.PinsBelow, link.PinsAbove = ([float(pin[side]) for pin in pins] for side in (0, 1))
    link.Proxy.refresh(link)
    return link


def pin_diameter(width: float) -> float:
    """Return the diameter of the pins of links of this `width`."""
    return 0.4 * width


def pivots_of(link: Any) -> list[complex]:
    """Return a link's pivots in its own XY plane."""
    second = [complex(link.Length.Value)] if link.Length.Value else []
    return [0j, *second, *(complex(pivot.x, pivot.y) for pivot in link.MorePivots)]


def _arms(pivots: list[complex], width: float, top: float) -> list[Any]:
    """Return one plate, or spokes if a pivot lies amid the others, as on a planet carrier."""
    rim = hull(pivots, width)
    hubs = [pivot for pivot in pivots if pivot not in rim]
    if len(rim) > 2 and len(hubs) == 1 and abs(hubs[0] - sum(rim) / len(rim)) < width:
        return [disc(hubs[0], 0.9 * width, 0, top), *(plate([hubs[0], end], width / 2, 0, top) for end in rim)]
    return [plate(pivots, width / 2, 0, top)]


def window(pivots: Sequence[complex], width: float, low: float, high: float) -> list[Any]:
    """Return the opening that lightens a large triangular plate, as a list of one solid or of none."""
    if len(pivots) != 3 or len(hull(pivots, width)) != 3:
        return []
    corners = np.array(pivots)
    sides = np.abs(np.roll(corners, 1) - np.roll(corners, -1))
    centre = sides @ corners / sides.sum()
    inradius = abs(((corners[1] - corners[0]).conjugate() * (corners[2] - corners[0])).imag) / sides.sum()
    scale = 1 - 0.75 * width / inradius
    return [plate(list(centre + scale * (corners - centre)), width / 4, low, high)] if scale > 0.15 else []


def follow_pivots(joint: Any, parts: Sequence[Any]) -> None:
    """Tie the connectors of a hinge to the pivots of those `parts` that are links, so that it follows their edits."""
    for side, part in zip("12", parts, strict=True):
        if not Link.owns(part):
            continue
        origin = getattr(joint, f"Placement{side}").Base
        index = int(np.argmin(np.abs(np.array(pivots_of(part)) - complex(origin.x, origin.y))))
        if index == 0:
            continue
        setattr(joint, f"Detach{side}", True)
        sources = {"x": "Length"} if index == 1 else {axis: f"MorePivots[{index - 2}].{axis}" for axis in "xy"}
        for axis, source in sources.items():
            joint.setExpression(f".Placement{side}.Base.{axis}", f"{part.Name}.{source}")
