"""A Simulation of FreeCAD 1.1 as our drives. FreeCAD 1.0 cannot run one, but keeps enough of it to read."""

from __future__ import annotations

import math
import re
from typing import Any, NamedTuple

import numpy as np

from ...analysis.drives import Formula
from ...analysis.formula import evaluate
from ...messages import InputError, tr
from ...model.joints import Coordinate
from ..building.kept import zero_of
from .names import choose, names_of
from .reading import Reading


class Simulation(NamedTuple):
    """The arguments of `move` that repeat a Simulation."""

    drives: tuple[Formula, ...]
    duration: float
    frames: int


def simulations_of(reading: Reading) -> dict[str, Any]:
    """Return the Simulations that drive joints of the assembly, by name."""
    assembly = reading.assembly
    found = [
        obj
        for obj in assembly.Document.findObjects("App::FeaturePython")
        if hasattr(obj, "aTimeStart") and any(item in assembly.Group for item in [obj, *getattr(obj, "Group", ())])
    ]
    return dict(zip(names_of(found), found, strict=True))


def read_simulation(reading: Reading, name: str | None = None) -> Simulation:
    """Return the assembly's Simulation with this Label or Name, or its only one."""
    simulations = simulations_of(reading)
    if not simulations:
        label = reading.assembly.Label
        raise InputError(tr("{label!r} has no Simulation. Make one in the Assembly workbench.", label=label))
    if name is None and len(simulations) > 1:
        raise InputError(tr("There are several Simulations. Choose one of: {choices}.", choices=", ".join(simulations)))
    name = next(iter(simulations)) if name is None else name
    simulation = choose(simulations, name, tr("There is no Simulation {name!r}.", name=name))
    start, end, step = (float(getattr(simulation, key)) for key in ("aTimeStart", "bTimeEnd", "cTimeStepOutput"))
    steps = math.floor((end - start) / step + 1e-9) if step > 0 else 0  # FreeCAD takes whole steps only
    if steps < 1:
        raise InputError(tr("The Simulation {name!r} takes no step. Correct its start, end and step.", name=name))
    motions = [motion for motion in simulation.Group if getattr(motion, "Formula", "").strip()]
    if not motions:
        raise InputError(tr("The Simulation {name!r} drives no joint. Add a motion to it.", name=name))
    drives = tuple(_drive(reading, motion, start) for motion in motions)
    return Simulation(drives, steps * step, steps + 1)


def _drive(reading: Reading, motion: Any, start: float) -> Formula:
    """Return a motion's formula in our words, with our time 0 at `start`."""
    joint = motion.Joint[0] if isinstance(motion.Joint, tuple) else motion.Joint
    coordinate = _coordinate(reading, motion, joint)
    zero = zero_of(joint, coordinate)
    words = {
        "time": f"(t + {start!r})" if start else "t",
        "initialValue": f"({coordinate.value - zero!r})",
        "arcsin": "asin",
        "arctan": "atan",
    }
    text = re.sub(r"[A-Za-z_]\w*", lambda word: words.get(word[0], word[0]), motion.Formula)
    if coordinate.is_angle:
        # FreeCAD does not count turns, so start in the one that the joint is in.
        first = float(evaluate(text, np.zeros(1))[0][0])
        zero += math.tau * round((coordinate.value - zero - first) / math.tau)
    return Formula(coordinate.name, f"{text} + {zero!r}" if zero else text, in_radians=True)


def _coordinate(reading: Reading, motion: Any, joint: Any) -> Coordinate:
    is_angle = motion.MotionType == "Angular"
    for coordinate in reading.mechanism.coordinates.values():
        if reading.joints.get(coordinate.joint) == joint and coordinate.is_angle == is_angle:
            return coordinate
    raise InputError(
        tr(
            "The joint of the motion {label!r} is missing, suppressed or cannot move that way. Edit the motion.",
            label=motion.Label,
        )
    )
