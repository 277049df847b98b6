"""Screw axes as JSON data and as text."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ..analysis.axes import ScrewAxis
from ..analysis.instant import Instant
from ..messages import tr
from ..model.units import shown
from .text import columns, number, triple


def axis_data(axis: ScrewAxis) -> dict[str, Any]:
    """Return the keys that `axis` has, with its rate in degrees or millimetres per second."""
    rate = math.degrees(axis.rate) if axis.rate and axis.point is not None else axis.rate
    keys = {"point": axis.point, "direction": axis.direction, "pitch": axis.pitch, "rate": rate}
    return {"bodies": axis.bodies, "kind": axis.kind} | {key: value for key, value in keys.items() if value is not None}


def axes_text(instant: Instant, axes: Sequence[ScrewAxis]) -> str:
    """Return the speeds, and a table of the `axes`."""
    coordinates = instant.given.coordinates
    speeds = ", ".join(f"{name} = {shown(coordinates[name], speed)}/s" for name, speed in instant.speeds.items())
    kinds = {"rotation": tr("rotation"), "screw": tr("screw"), "translation": tr("translation"), "rest": tr("rest")}
    rows = [(tr("body"), tr("seen from"), tr("motion"), tr("through"), tr("direction"), tr("rate"), tr("pitch"))]
    for axis in axes:
        rate = axis_data(axis).get("rate")
        rows.append(
            (
                *axis.bodies[::-1],
                kinds[axis.kind],
                "" if axis.point is None else triple(axis.point),
                "" if axis.direction is None else triple(axis.direction),
                "" if rate is None else number(rate) + (" mm/s" if axis.point is None else "°/s"),
                f"{number(axis.pitch)} mm/rad" if axis.pitch else "",
            )
        )
    table = columns(rows if any(axis.pitch for axis in axes) else [row[:-1] for row in rows])
    return tr("Centres and axes at {speeds}:", speeds=speeds) + "\n\n" + table
