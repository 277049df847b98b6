"""How an input drives an output along a motion, gathered for reports and drawings."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

import numpy as np

from ...analysis.events import Event
from ...analysis.influence import Linearised, advantage_of, is_point
from ...analysis.motion import Motion
from ...analysis.singularities import INPUT, Singularity, ratio_of_strokes, singularities
from ...analysis.solver.paths import DEAD_POINT
from ...analysis.statics import Load, efforts_of
from ...analysis.transmission import transmission
from ...messages import InputError, tr
from ...model.mechanism import Mechanism
from ...model.units import inner_unit, shown
from ..text import columns
from .sketch import brief

Value = TypeVar("Value")


@dataclass(frozen=True)
class Duty:
    """What a mechanism is to do: its `driver` and `output`, None for the usual ones, and what it must hold."""

    driver: str | None = None
    output: str | None = None
    loads: Sequence[Load] = ()
    joint_loads: Mapping[str, float] = field(default_factory=dict)


class Figures:
    """The figures of a `duty` in each frame of a motion. One that does not apply is None, with a word in `remarks`."""

    def __init__(self, motion: Motion, duty: Duty) -> None:
        self.motion, self.mechanism, self.remarks = motion, motion.mechanism, list[str]()
        linearised = Linearised(motion, duty.driver)
        self.drive = self.mechanism.coordinate(linearised.driver)
        self.output = duty.output or linearised.usual_output
        self.influence = linearised.influence(self.output)
        self.advantage = advantage_of(self.influence)
        self.transmission = self._if_it_applies(lambda: transmission(linearised, self.output))
        is_loaded = duty.loads or duty.joint_loads
        self.efforts = efforts_of(linearised, duty.loads, duty.joint_loads) if is_loaded else {}

    def _if_it_applies(self, work: Callable[[], Value]) -> Value | None:
        try:
            return work()
        except InputError as error:
            self.remarks.append(str(error))
            return None

    @property
    def is_direct(self) -> bool:
        """Whether the input is its own output, so that only the holding efforts tell anything."""
        return self.output == self.drive.name

    @property
    def output_turns(self) -> bool:
        return not is_point(self.mechanism, self.output) and self.mechanism.coordinate(self.output).is_angle

    @property
    def advantage_units(self) -> str:
        """Those of the effort out over the effort in, with a space before."""
        return {(True, False): " N/(N·mm)", (False, True): " N·mm/N"}.get((self.drive.is_angle, self.output_turns), "")

    def singular_poses(self, ends: Sequence[Event] = ()) -> list[Singularity]:
        """Return the singularities, with the dead points among `ends`, which a sweep stops just short of."""
        found = singularities(self.motion, self.output, self.drive.name)
        stalls = [end for end in ends if end.kind == DEAD_POINT and end.drive.name == self.drive.name]
        known = [each.time for each in found if each.kind == INPUT]
        found += [
            Singularity(INPUT, end.time, self.drive, end.at, self.output) for end in stalls if end.time not in known
        ]
        return sorted(found, key=lambda each: each.time)

    def time_ratio(self, found: list[Singularity]) -> float | None:
        return self._if_it_applies(lambda: ratio_of_strokes(self.motion, found, self.drive, self.output))


def effort_text(mechanism: Mechanism, joint: str, effort: float) -> str:
    return f"{brief(effort)} {'N·mm' if mechanism.coordinate(joint).is_angle else 'N'}"


def transmission_data(figures: Figures, found: list[Singularity]) -> dict[str, Any]:
    """Return the JSON keys. Derivatives are per degree or millimetre, and the advantage is a ratio of efforts."""
    into, out = inner_unit(figures.drive), np.radians(1) if figures.output_turns else 1.0
    value, first, second = figures.influence
    return {
        "input": figures.drive.name,
        "output": figures.output,
        "time": figures.motion.time,
        "input_position": figures.motion.joint(figures.drive.name).position / into,
        "output_position": value / out,
        "first_influence": first * into / out,
        "second_influence": second * into**2 / out,
        "mechanical_advantage": figures.advantage,
        "transmission_joint": figures.transmission and figures.transmission.joint,
        "transmission_angle": figures.transmission and np.degrees(figures.transmission.angle),
        "holding_efforts": figures.efforts,
        "singularities": [{"kind": each.kind, "time": each.time, "at": each.at / into} for each in found],
        "time_ratio": figures.time_ratio(found),
        "remarks": figures.remarks,
    }


def summary_rows(figures: Figures, ratio: float | None) -> list[tuple[str, str, str]]:
    """Return the title, the value and the place of each figure's worst frame, and the time ratio."""
    inputs = figures.motion.joint(figures.drive.name).position

    def extreme(title: str, values: np.ndarray, frame: Any, text: Callable[[float], str]) -> tuple[str, str, str]:
        where = tr("at {drive} = {value}", drive=figures.drive.name, value=shown(figures.drive, inputs[frame]))
        return title, text(values[frame]), where

    advantage = np.abs(figures.advantage)
    title = tr("Least mechanical advantage")
    least = extreme(title, advantage, advantage.argmin(), lambda value: brief(value) + figures.advantage_units)
    rows = [] if figures.is_direct else [least]
    if figures.transmission:
        angles = np.degrees(figures.transmission.angle)
        title = tr("Least transmission angle, at {joint}", joint=figures.transmission.joint)
        rows.append(extreme(title, angles, angles.argmin(), lambda value: f"{brief(value)}°"))
    for joint, efforts in figures.efforts.items():
        title, frame = (
            tr("Greatest holding effort of {joint}", joint=joint),
            np.nan_to_num(abs(efforts), nan=np.inf).argmax(),
        )
        rows.append(extreme(title, efforts, frame, partial(effort_text, figures.mechanism, joint)))
    return rows + ([(tr("Time ratio"), brief(ratio), "")] if ratio else [])


def direct_remark(figures: Figures) -> str:
    return tr(
        "{drive} is its own output. Add loads to see the effort that holds them, or a named point as the output.",
        drive=figures.drive.name,
    )


def transmission_text(figures: Figures, found: list[Singularity], ratio: float | None) -> str:
    if figures.is_direct and not found:
        return columns(summary_rows(figures, ratio)) or direct_remark(figures)
    title = tr(
        "From {drive} to {output}, in {count} frames:",
        drive=figures.drive.name,
        output=figures.output,
        count=len(figures.motion),
    )
    poses = [each.message for each in found] or [tr("The motion meets no singularity.")]
    return "\n".join([title, "", columns(summary_rows(figures, ratio)), "", *poses, *figures.remarks])
