"""What the user should know about joints that were read all the same."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from ...messages import Problem, tr
from ...model.mechanism import Mechanism
from ...model.units import shown
from .closing import is_quarter_turned
from .native import NativeJoint


def remarks_on_data(native: NativeJoint, lost: Mapping[str, float]) -> Iterator[Problem]:
    """Yield the problems of a joint, whose `lost` values had to be taken from its file."""
    joint = native.name
    for key, value in lost.items():
        message = tr(
            "FreeCAD set the {property} of joint {joint!r} to 0 when it opened this older file. "
            "The saved {value:g} mm is used here; enter it again before you save.",
            property=key,
            joint=joint,
            value=value,
        )
        yield Problem(joint, message)
    if any(low > high for low, high in native.limits.values()):
        message = tr(
            "The minimum of joint {joint!r} is above its maximum, so the two are read swapped. Correct its limits.",
            joint=joint,
        )
        yield Problem(joint, message)
    if native.type in ("Fixed", "Slider") and is_quarter_turned(native.first_from_second):
        message = tr(
            "Joint {joint!r} is twisted by 90° about its axis, which FreeCAD's solver can overlook. "
            "It is read as it stands; turn its offset by 90° to make that so.",
            joint=joint,
        )
        yield Problem(joint, message)


def remarks_on_limits(mechanism: Mechanism) -> Iterator[Problem]:
    """Yield a problem for each joint that is saved beyond a limit."""
    for coordinate in mechanism.coordinates.values():
        low, high = coordinate.limits
        if not low <= coordinate.value <= high:
            message = tr(
                "Joint {joint!r} stands at {value}, beyond its limit of {limit}. Move it back, or widen the limit.",
                joint=coordinate.name,
                value=shown(coordinate, coordinate.value),
                limit=shown(coordinate, low if coordinate.value < low else high),
            )
            yield Problem(coordinate.joint, message)
