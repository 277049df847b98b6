"""Events along a motion, in plain words."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import InputError, tr
from ..model.joints import Coordinate
from ..model.units import shown
from .solver.paths import BRANCH_POINT, DEAD_POINT, LIMIT, RUNAWAY


@dataclass(frozen=True)
class Event:
    """A `dead-point`, `branch-point`, `limit`, `jam` or `runaway`, met at `time`, with the first `drive` `at` a value.

    `joint` is the coordinate that is at its limit or runs away, or else the drive's name. `choices` counts the other
    branches that could be taken from here.
    """

    kind: str
    time: float
    drive: Coordinate
    at: float
    joint: str
    choices: int = 0

    @property
    def message(self) -> str:
        fields = {"drive": self.drive.name, "value": shown(self.drive, self.at), "joint": self.joint}
        if self.kind == DEAD_POINT:
            return tr("Dead point at {drive} = {value}: this joint cannot drive the mechanism past it.", **fields)
        if self.kind == BRANCH_POINT:
            return tr("Branch point at {drive} = {value}: another motion crosses this one.", **fields)
        if self.kind == LIMIT:
            return tr("{joint} reaches its limit at {drive} = {value}.", **fields)
        if self.kind == RUNAWAY:
            return tr("{joint} slides off without end just past {drive} = {value}.", **fields)
        return tr("The mechanism jams at {drive} = {value}: its joints do not close beyond it.", **fields)


class LockedError(InputError):
    """What was to be driven cannot move at all."""


class UnreachableError(InputError):
    """The mechanism cannot get to the pose that was asked for; `event` is what stops it."""

    def __init__(self, event: Event) -> None:
        super().__init__(tr("That pose is out of reach. {event} Ask for a nearer one.", event=event.message))
        self.event = event
