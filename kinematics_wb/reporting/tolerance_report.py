"""Tolerances as JSON data, as a table and as a chart."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..analysis.dimensions import Dimension
from ..analysis.quantities import Curve
from ..analysis.tolerances import Tolerances
from ..messages import tr
from ..model.units import edge_unit, with_unit
from .charts import Band, Chart, abscissa, curve_data
from .clash_report import drive_text
from .drawing import Role
from .text import columns

_SHOWN_EFFECTS, _NEGLIGIBLE = 3, 1e-12


def dimension_unit(dimension: Dimension) -> str:
    return "rad" if dimension.is_angle else "mm"


def tolerance_data(found: Tolerances) -> dict[str, Any]:
    """Return the result of the `tolerance` command."""
    size = edge_unit(found.output.unit)[0]
    rows = zip(found.dimensions, found.tolerances, found.shares, found.sensitivities, strict=True)
    return {
        "time": found.motion.time,
        "output": curve_data(found.output),
        "worst_case": found.worst_case / size,
        "statistical": found.statistical / size,
        "dimensions": [
            {
                "name": each.name,
                "value": each.value / unit,
                "tolerance": allowed / unit,
                "share": share,
                "sensitivity": rates * unit / size,
            }
            for each, allowed, share, rates in rows
            for unit in [edge_unit(dimension_unit(each))[0]]
        ],
        "binding": [each.name for each in found.binding],
        "complete": found.motion.complete,
    }


def tolerance_summary(found: Tolerances) -> str:
    """Return the widest bands, and which dimensions cannot vary."""
    motion, unit, frame = found.motion, found.output.unit, int(np.nan_to_num(found.worst_case).argmax())
    fields = {"output": found.output.title, "drive": motion.drives[0], "worst": rough(found.worst_case[frame], unit)}
    fields["value"] = drive_text(motion, motion.joint(motion.drives[0]).position[frame])
    fields["likely"] = rough(np.nanmax(found.statistical, initial=0), unit)
    sentences = [
        tr("{output}: ±{worst} in the worst case, at {drive} = {value}, and ±{likely} statistically.", **fields)
    ]
    if found.binding:
        names = ", ".join(each.name for each in found.binding)
        sentences.append(
            tr("The mechanism is overconstrained, and binds if any of these is off: {names}.", names=names)
        )
    if not motion.complete:
        sentences.append(tr("The motion stops early. {event}", event=motion.events[-1].message))
    return " ".join(sentences)


def tolerance_rows(found: Tolerances) -> Sequence[tuple[str, ...]]:
    """Return a heading, and a row for each dimension, the weightiest first."""
    peaks = np.nanmax(np.abs(found.effects), axis=1, initial=0)
    return [(tr("dimension"), tr("value"), tr("tolerance"), tr("greatest effect"), tr("share"))] + [
        (
            each.name,
            with_unit(each.value, dimension_unit(each)),
            f"±{with_unit(allowed, dimension_unit(each))}",
            f"±{rough(peak, found.output.unit)}",
            f"{share:.0%}",
        )
        for each, allowed, peak, share in zip(found.dimensions, found.tolerances, peaks, found.shares, strict=True)
    ]


def tolerance_text(found: Tolerances) -> str:
    return f"{tolerance_summary(found)}\n\n{columns(tolerance_rows(found))}"


def tolerance_chart(found: Tolerances, against: str | None = None) -> Chart:
    """Return the output's error: its two bands, and the effects of the dimensions that matter most."""
    weighty = [curve for curve, share in zip(_effects(found), found.shares, strict=True) if share > _NEGLIGIBLE]
    bands = [
        Band(tr("Worst case"), -found.worst_case, found.worst_case, Role.CONSTRUCTION),
        Band(tr("Statistical"), -found.statistical, found.statistical, Role.FIXED),
    ]
    nothing = Curve(tr("Error"), found.output.unit, 0 * found.worst_case)
    return Chart(abscissa(found.motion, against), weighty[:_SHOWN_EFFECTS] or [nothing], bands)


def tolerance_table(found: Tolerances, against: str | None = None) -> Chart:
    """Return the output, its bands and every effect, as the columns of a table."""
    bands = ((tr("Worst case"), found.worst_case), (tr("Statistical"), found.statistical))
    curves = [found.output, *(Curve(title, found.output.unit, band) for title, band in bands), *_effects(found)]
    return Chart(abscissa(found.motion, against), curves)


def rough(value: float, unit: str, digits: int = 3) -> str:
    """Return `value` to a few `digits`. A first-order estimate is good for three."""
    size = edge_unit(unit)[0]
    return with_unit(float(f"{value / size:.{digits}g}") * size, unit)


def _effects(found: Tolerances) -> list[Curve]:
    return [
        Curve(each.name, found.output.unit, effect)
        for each, effect in zip(found.dimensions, found.effects, strict=True)
    ]
