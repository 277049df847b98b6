"""Singular poses along a motion, found where a Jacobian loses rank; and the time ratio that follows from them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..geometry.subspaces import RANK_TOLERANCE
from ..geometry.twists import point_velocity
from ..messages import InputError, tr
from ..model.joints import Coordinate
from ..model.units import shown
from .influence import Linearised, is_point, with_rows
from .motion import Motion

INPUT, OUTPUT, MOBILITY = "input", "output", "increased-mobility"
_SAMPLES, _ZOOM, _ZOOMS = 721, 17, 8
_SAME_TIME = 1e-4  # as a share of the motion's


@dataclass(frozen=True)
class Singularity:
    """A pose that is met at `time`, when the `drive` has the value `at`.

    Its `kind` is `input` where the inputs lose control, `output` where the `output` loses a freedom, and
    `increased-mobility` where the linkage itself gains one.
    """

    kind: str
    time: float
    drive: Coordinate
    at: float
    output: str

    @property
    def message(self) -> str:
        fields = {"drive": self.drive.name, "value": shown(self.drive, self.at), "output": self.output}
        if self.kind == INPUT:
            return tr("Input singularity at {drive} = {value}: the input locks, and cannot hold a load.", **fields)
        if self.kind == OUTPUT:
            return tr("Output singularity at {drive} = {value}: {output} stalls, and holds any load.", **fields)
        return tr("Increased mobility at {drive} = {value}: the linkage gains a freedom.", **fields)


def singularities(motion: Motion, output: str | None = None, driver: str | None = None) -> list[Singularity]:
    """Return the singular poses of `motion` in order of time, whatever its frames. `output` is a joint or a point."""
    linearised = Linearised(motion, driver)
    output, drive = output or linearised.usual_output, linearised.driver
    found: list[tuple[float, str]] = []
    for kind in (MOBILITY, INPUT, OUTPUT):
        times = _rank_losses(partial(_singular_values, linearised, kind, output), motion.end_time)
        forks = np.array([time for time, earlier in found if earlier == MOBILITY])
        found += [(time, kind) for time in times if not (abs(forks - time) < _SAME_TIME * motion.end_time).any()]
    coordinate = motion.mechanism.coordinate(drive)
    return [
        Singularity(kind, time, coordinate, float(motion.at(time).joint(drive).position[0]), output)
        for time, kind in sorted(found)
    ]


def time_ratio(motion: Motion, output: str | None = None, driver: str | None = None) -> float:
    """Return the input's turn during the slower stroke of the joint `output`, over that during the quicker one."""
    drive = motion.mechanism.coordinate(driver or motion.drives[0])
    output = output or Linearised(motion, driver).usual_output
    return ratio_of_strokes(motion, singularities(motion, output, drive.name), drive, output)


def ratio_of_strokes(motion: Motion, found: list[Singularity], drive: Coordinate, output: str) -> float:
    """Return the time ratio, given the singularities that were `found`."""
    if is_point(motion.mechanism, output):
        raise InputError(tr("A point has no time ratio. Choose a joint as the output."))
    ends = motion.at([0, motion.end_time])
    turn, drift = (abs(np.diff(ends.joint(name).position)[0]) for name in (drive.name, output))
    turns = round(turn / (2 * np.pi))
    if not drive.is_angle or not turns or abs(turn - 2 * np.pi * turns) > 1e-6:
        raise InputError(tr("A time ratio needs an input that makes whole turns. Drive a crank through 360°."))
    stalls = [each for each in found if each.kind != INPUT]
    values = motion.at([each.time for each in stalls]).joint(output).position if stalls else np.zeros(1)
    if not drift < 1e-6 * np.ptp(values):
        raise InputError(tr("{joint} does not go to and fro, so it has no time ratio.", joint=output))
    is_low, is_high = (abs(values - end) < 1e-7 * np.ptp(values) for end in (values.min(), values.max()))
    inputs = np.array([each.at for each in stalls])
    forth, back = (
        ((later[:, None] - earlier) % turn).min()
        for earlier, later in ((inputs[is_low], inputs[is_high]), (inputs[is_high], inputs[is_low]))
    )
    return float(max(forth, back) / min(forth, back))


def _singular_values(linearised: Linearised, kind: str, output: str, times: np.ndarray) -> np.ndarray:
    """Return those (times, k) of the loops' Jacobian, with rows for what is held and for the inputs or the output."""
    equations, motion = linearised.equations, linearised.motion.at(times)
    at, picks = linearised.configuration(motion), np.eye(equations.unknowns)
    inputs = list(linearised.inputs.values())
    matrix = with_rows(at.jacobian, picks[[column for column in linearised.fixed if column not in inputs]])
    if kind == INPUT:
        matrix = with_rows(matrix, picks[inputs])
    elif kind == OUTPUT and is_point(motion.mechanism, output):
        body = motion.mechanism.body_index(motion.mechanism.point(output).body)
        place = equations.scaled_points(motion.point(output).position)[:, None]
        velocities = point_velocity(at.twists, place) * equations.moved_by[equations.body_nodes[body]][:, None]
        matrix = with_rows(matrix, velocities.swapaxes(-1, -2))
    elif kind == OUTPUT:
        matrix = with_rows(matrix, picks[[equations.column[motion.mechanism.coordinate(output).name]]])
    return np.linalg.svd(matrix, compute_uv=False)


def _rank_losses(singular_values: Callable[[np.ndarray], np.ndarray], end: float) -> list[float]:
    """Return the times at which the least of the singular values that are usually not zero falls to zero."""
    times = np.linspace(0, end, _SAMPLES)
    values = singular_values(times)
    usual = np.count_nonzero(values.max(axis=0) > 10 * RANK_TOLERANCE)
    if not usual:
        return []
    least = values[:, usual - 1]
    before, after = np.append(least[1], least[:-1]), np.append(least[1:], least[-2])
    # Next to a zero, the least sample is no larger than a few of the steps to its neighbours.
    dips = np.flatnonzero((least < before) & (least <= after) & (least < 3 * (np.maximum(before, after) - least)))
    if not dips.size:
        return []
    best, step = times[dips], times[1]
    for _ in range(_ZOOMS):
        tried = np.clip(best[:, None] + step * np.linspace(-1, 1, _ZOOM), 0, end)
        lows = singular_values(tried.ravel())[:, usual - 1].reshape(tried.shape)
        best, step = tried[np.arange(len(dips)), lows.argmin(axis=1)], 2 * step / (_ZOOM - 1)
    zeros = best[lows.min(axis=1) < RANK_TOLERANCE]
    return zeros[np.diff(zeros, prepend=-np.inf) > 2 * times[1]].tolist()
