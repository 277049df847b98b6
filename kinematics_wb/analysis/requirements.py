"""What a motion has to meet, and whether it does."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from ..messages import InputError, tr
from ..model.units import shown, with_unit
from .clash.finding import Clashes
from .motion import Motion
from .quantities import Quantity, extreme, measure
from .singularities import OUTPUT, singularities
from .solver.tree import wrapping

CLEARANCE, RANGE, TRANSMISSION, NO_SINGULARITY, SPEED = (
    "clearance",
    "range",
    "transmission-angle",
    "no-singularity",
    "speed",
)
PASSED, FAILED, UNCHECKED = "passed", "failed", "unchecked"
_NAME_COUNTS = {CLEARANCE: (0, math.inf), RANGE: (1, 1), TRANSMISSION: (0, 1), NO_SINGULARITY: (0, 1), SPEED: (1, 1)}
KINDS = tuple(_NAME_COUNTS)
_SLACK = 1e-7

ClashFinder = Callable[[Motion, float, tuple[str, ...]], Clashes]
"""Returns the clashes of a motion, at a clearance, of some bodies or else of all."""


@dataclass(frozen=True)
class Requirement:
    """One of the `KINDS`, for the parts, the joint or the point in `names`, in millimetres, radians and seconds.

    A clearance and a transmission angle have a `least`, a speed has a `greatest`, and a range has to reach both.
    """

    kind: str
    names: tuple[str, ...] = ()
    least: float = 0.0
    greatest: float = 0.0

    def __post_init__(self) -> None:
        self.__dict__["names"] = (self.names,) if isinstance(self.names, str) else tuple(self.names)
        if self.kind not in KINDS:
            raise InputError(
                tr("There is no requirement {kind!r}. Choose one of: {kinds}.", kind=self.kind, kinds=", ".join(KINDS))
            )
        if not _NAME_COUNTS[self.kind][0] <= len(self.names) <= _NAME_COUNTS[self.kind][1]:
            raise InputError(tr("The requirement {kind} is for one joint or point. Name it.", kind=self.kind))
        if not math.isfinite(self.least + self.greatest) or (self.kind != RANGE and min(self.least, self.greatest) < 0):
            raise InputError(tr("The requirement {kind} needs a number that is zero or positive.", kind=self.kind))
        if self.kind == RANGE and not self.least < self.greatest:
            raise InputError(tr("A range must run from a lower value to a higher one. Correct its ends."))
        if self.kind == TRANSMISSION and self.least > math.pi / 2:
            raise InputError(tr("A transmission angle is 90° at best. Ask for less."))


@dataclass(frozen=True)
class Verdict:
    """The `outcome` of the requirement with this `title`: `passed`, `failed`, or `unchecked` if it cannot be told.

    `time` is the worst moment of `motion`, and `quantity` is what to plot.
    """

    title: str
    outcome: str
    message: str
    requirement: Requirement | None = None
    motion: Motion | None = None
    time: float | None = None
    quantity: Quantity | None = None
    clashes: Clashes | None = None


def title_of(requirement: Requirement, is_angle: bool) -> str:
    """Return a requirement in words. `is_angle` says whether its joint turns."""
    kind, names, unit = requirement.kind, ", ".join(requirement.names), "rad" if is_angle else "mm"
    if kind == CLEARANCE:
        text = (
            tr("Clearance of at least {least}", least=with_unit(requirement.least, "mm"))
            if requirement.least
            else tr("No clash")
        )
    elif kind == RANGE:
        text = tr(
            "Range of {least} to {greatest}",
            least=with_unit(requirement.least, unit),
            greatest=with_unit(requirement.greatest, unit),
        )
    elif kind == TRANSMISSION:
        text = tr("Transmission angle of at least {least}", least=with_unit(requirement.least, "rad"))
    elif kind == SPEED:
        text = tr("Speed of at most {greatest}", greatest=with_unit(requirement.greatest, f"{unit}/s"))
    else:
        text = tr("No singularity")
    return tr("{requirement} ({names})", requirement=text, names=names) if names else text


def judge(motion: Motion, requirement: Requirement, find_clashes: ClashFinder | None = None) -> Verdict:
    """Return whether the whole of `motion` meets `requirement`, whatever its frames. If it stops early, no."""
    coordinates = motion.mechanism.coordinates
    title = title_of(requirement, any(name in coordinates and coordinates[name].is_angle for name in requirement.names))
    if requirement.kind == CLEARANCE:
        if find_clashes is None:
            raise InputError(tr("A clearance needs the parts' solids. Measure it in a FreeCAD document."))
        outcome, message, details = _clearance(find_clashes(motion, requirement.least, requirement.names))
    else:
        check = {RANGE: _range, NO_SINGULARITY: _singularity}.get(requirement.kind, _bound)
        is_met, message, details = check(motion, requirement)
        outcome = PASSED if is_met else FAILED
    if not motion.complete:
        outcome = UNCHECKED if outcome == PASSED else outcome
        message = tr("{finding} The motion stops early. {event}", finding=message, event=motion.events[-1].message)
    return Verdict(title, outcome, message, requirement, motion, **details)


def _where(motion: Motion, time: float) -> str:
    drive = motion.mechanism.coordinate(motion.drives[0])
    return f"{drive.name} = {shown(drive, motion.at(time).joint(drive.name).position[0])}"


def _clearance(found: Clashes) -> tuple[str, str, dict]:
    closest, faults = found.closest, sorted(found.faults, key=lambda fault: not fault.collides)
    notes, details = [problem.message for problem in found.unchecked], {"clashes": found}
    outcome = FAILED if faults else UNCHECKED if notes else PASSED
    if closest and closest.distance == 0 and any(clash.collides for clash in found.clashes):
        bodies, time, message = closest.bodies, closest.time, tr("{first} and {second} collide at {where}.")
    elif faults and faults[0].collides:
        bodies, time, message = (
            faults[0].bodies,
            sum(faults[0].times) / 2,
            tr("{first} and {second} overlap at {where}."),
        )
    elif closest and (not faults or closest.distance < found.clearance):
        bodies, time, message = closest.bodies, closest.time, tr("{first} and {second} come within {gap} at {where}.")
    elif faults:
        bodies, time, message = faults[0].bodies, faults[0].times[0], tr("{first} and {second} touch at {where}.")
    else:
        return outcome, " ".join([tr("Nothing collides, and no two parts have a gap to measure."), *notes]), details
    gap = with_unit(round(closest.distance if closest else 0, 3), "mm")
    finding = message.format(first=bodies[0], second=bodies[1], gap=gap, where=_where(found.motion, time))
    return outcome, " ".join([finding, *notes]), details | {"time": time, "quantity": Quantity("clearance", bodies)}


def _range(motion: Motion, requirement: Requirement) -> tuple[bool, str, dict]:
    quantity, mechanism = Quantity("position", requirement.names), motion.mechanism
    coordinate = mechanism.coordinate(requirement.names[0])
    (_, low), (_, high) = (extreme(motion, quantity, sign) for sign in (-1, 1))
    wraps = wrapping(mechanism)[list(mechanism.coordinates).index(coordinate.name)]
    turns = math.tau * math.ceil((low - _SLACK - requirement.least) / math.tau) if wraps else 0.0
    is_met = low - _SLACK <= requirement.least + turns and requirement.greatest + turns <= high + _SLACK
    is_round = wraps and high - low >= max(math.tau, requirement.greatest - requirement.least) - _SLACK
    message = tr(
        "{joint} goes from {low} to {high}.",
        joint=coordinate.name,
        low=shown(coordinate, low),
        high=shown(coordinate, high),
    )
    return bool(is_met or is_round), message, {"quantity": quantity}


def _bound(motion: Motion, requirement: Requirement) -> tuple[bool, str, dict]:
    quantity, sign = Quantity(requirement.kind, requirement.names), 1 if requirement.kind == SPEED else -1
    unit, (time, value) = measure(motion, quantity).unit, extreme(motion, quantity, sign)
    fields = {"value": with_unit(value, unit), "where": _where(motion, time)}
    message = (
        tr("The greatest is {value}, at {where}.", **fields)
        if sign > 0
        else tr("The least is {value}, at {where}.", **fields)
    )
    limit = requirement.greatest if sign > 0 else requirement.least
    return sign * (value - limit) <= _SLACK * max(limit, 1), message, {"time": time, "quantity": quantity}


def _singularity(motion: Motion, requirement: Requirement) -> tuple[bool, str, dict]:
    """An output that stalls, as any rocker does, counts only if it is named."""
    found = [each for each in singularities(motion, *requirement.names) if each.kind != OUTPUT or requirement.names]
    if not found:
        return True, tr("The input keeps control all the way."), {}
    return False, " ".join(each.message for each in found[:3]), {"time": found[0].time}
