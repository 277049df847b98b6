"""360 frames with velocities and accelerations, against pylinkage's plain path. Imports are timed on neither side."""

import subprocess
import sys

import numpy as np

from kinematics_wb.examples import load_example
from tools.bench.peers.asking_pylinkage import ask_pylinkage, pins_and_steps
from tools.bench.rows import faster
from tools.bench.turn import traced_turn, turn_seconds

PROCESSES = 3
TARGET = 2


def first_call_seconds(name):
    return float(subprocess.check_output([sys.executable, "-m", "tools.bench.turn", name]))


def rows():
    for name in ("crank-rocker", "jansen-leg"):
        pins, steps = pins_and_steps(load_example(name))
        seconds, results = zip(*(ask_pylinkage(pins[None], steps) for _ in range(PROCESSES)), strict=True)
        for ours, theirs in zip(traced_turn(load_example(name))[1], results[0], strict=True):
            np.testing.assert_allclose(ours[:, :2], theirs, atol=1e-7 * np.abs(theirs).max())
        first = min(first_call_seconds(name) for _ in range(PROCESSES))
        work = f"360 frames of the {name}, against pylinkage's plain path"
        yield faster(work, turn_seconds(name, 20 * PROCESSES), np.min(seconds), TARGET)
        yield faster(f"{work}, first call", first, np.min(seconds, axis=0)[0], TARGET)
