"""The tolerances of an assembly's dimensions, kept in the document."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from ..analysis.tolerances import ANGLE, LENGTH, ToleranceTable
from ..messages import InputError, tr
from .results import Property, Stored, linked


class ToleranceSet(Stored):
    """An assembly's first one counts. Dimensions go by their names, which follow the labels of parts and joints."""

    icon, command = "Tolerances", "Kinematics_Tolerances"

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Assembly": Property("LinkGlobal", tr("The assembly that this belongs to.")),
            "Length": Property("Length", tr("The ± tolerance of each length that has none of its own.")),
            "Angle": Property("Angle", tr("The ± tolerance of each angle that has none of its own.")),
            "Names": Property("StringList", tr("The dimensions and parts that have a tolerance of their own.")),
            "Values": Property("FloatList", tr("Their values, in radians and millimetres.")),
        }

    def refresh(self, obj: Any) -> None:
        _table_of(obj)
        linked(obj, "Assembly")


def store_tolerances(
    assembly: Any, given: Mapping[str, float] | None = None, *, length: float = LENGTH, angle: float = ANGLE
) -> Any:
    """Keep these arguments of `tolerances` with `assembly`, in place of any that it had."""
    given = given or {}
    values = {
        "Length": length,
        "Angle": math.degrees(angle),
        "Names": [*given],
        "Values": [*map(float, given.values())],
    }
    for obj in ToleranceSet.of(assembly):
        for name, value in values.items():
            setattr(obj, name, value)
        obj.purgeTouched()
        return obj
    return ToleranceSet.create(assembly.Document, tr("Tolerances"), Assembly=assembly, **values)


def stored_tolerances(assembly: Any) -> ToleranceTable:
    """Return the tolerances that are kept with `assembly`, or else the usual ones."""
    return next(map(_table_of, ToleranceSet.of(assembly)), ToleranceTable({}))


def _table_of(obj: Any) -> ToleranceTable:
    if len(obj.Names) != len(obj.Values):
        raise InputError(tr("{label!r} needs one of its Values for each of its Names. Correct them.", label=obj.Label))
    return ToleranceTable(
        dict(zip(obj.Names, obj.Values, strict=True)), obj.Length.Value, math.radians(obj.Angle.Value)
    )
