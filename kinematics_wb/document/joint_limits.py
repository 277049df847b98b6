"""How far a joint can go without a clash, and storing that as its limits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ..analysis.clash.finding import Clash, ClearRange, Progress, Scene, clashes_of, pair_filter
from ..analysis.drives import Ramp
from ..analysis.motion import move
from ..analysis.ranges import joint_range
from ..messages import InputError, tr
from ..model.mechanism import Mechanism
from ..model.units import inner_unit
from .building.kept import forget_limits, zero_of
from .clashes import excluded_pairs
from .part_solids import solids_of
from .reading import Reading, read_assembly


def clear_range(
    reading: Reading,
    joint: str,
    *,
    clearance: float = 0.0,
    holds: Sequence[str] = (),
    start: Mechanism | None = None,
    progress: Progress | None = None,
) -> ClearRange:
    """Return how far `joint` goes each way from the saved pose, or from `start`: a turn at most, if it is endless."""
    mechanism = start or reading.mechanism
    value, (low, high, is_endless) = mechanism.coordinate(joint).value, joint_range(mechanism, joint, holds)
    solids, unchecked = solids_of(reading, mechanism.bodies, progress)

    def towards(end: float) -> tuple[float, Clash | None]:
        if abs(end - value) < 1e-9:
            return value, None
        motion = move(mechanism, [Ramp(joint, end=end)], holds=holds, frames=2)
        counts = pair_filter(motion, excluded_pairs(reading), (), False)
        found = clashes_of(Scene(motion, solids, progress), counts, clearance, measures=False)
        if inside := [each for each in found.overlaps if not each.at_joint and each.times[1] < motion.end_time]:
            message = tr("{first} and {second} overlap in this pose. Start from a clear one, or ignore the pair.")
            raise InputError(message.format(first=inside[0].bodies[0], second=inside[0].bodies[1]))
        if found.clashes:
            return found.clashes[0].values[0], found.clashes[0]
        return float(motion.at(motion.end_time).joint(joint).position[0]), None

    (low, below), (high, above) = towards(value - math.tau if is_endless else low), towards(high)
    return ClearRange(joint, low, high, below, above, tuple(unchecked))


def store_limits(assembly: Any, joint: str, low: float | None, high: float | None) -> None:
    """Make `low` and `high`, in radians or millimetres, the limits of the user's own joint. None keeps one."""
    reading = read_assembly(assembly)
    coordinate = reading.mechanism.coordinate(joint)
    native = reading.joints[coordinate.joint]
    if native.JointType not in ("Revolute", "Slider", "Cylindrical"):
        raise InputError(tr("FreeCAD has no limits for the joint {joint!r}. Limit a hinge or a slider.", joint=joint))
    ends = [old if new is None else new for old, new in zip(coordinate.limits, (low, high), strict=True)]
    if not ends[0] - 1e-9 <= coordinate.value <= ends[1] + 1e-9:
        raise InputError(
            tr("The saved pose of {joint} is outside that range. Keep a pose within it first.", joint=joint)
        )
    quantity, zero = "Angle" if coordinate.is_angle else "Length", zero_of(native, coordinate)
    if coordinate.is_angle:
        forget_limits(native)
    for name, end in zip(("Min", "Max"), ends, strict=True):
        if math.isfinite(end):
            setattr(native, quantity + name, (end - zero) / inner_unit(coordinate))
            setattr(native, f"Enable{quantity}{name}", True)
