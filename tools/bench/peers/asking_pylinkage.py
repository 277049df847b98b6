"""Our planar linkages as pylinkage's pins and dyads, and its answers."""

import subprocess
import tempfile
from itertools import combinations
from pathlib import Path

import numpy as np

from tools.environments import cached_python

REQUIREMENTS = ("pylinkage==1.3.0", "numba==0.68.1")


def pins_and_steps(mechanism):
    """Return the pins (n, 2), in the order of solving and with the first named point last, and the steps to them."""
    carried = {body: [] for body in mechanism.bodies}
    for joint in mechanism.joints:
        for body in joint.bodies:
            carried[body] = list(dict.fromkeys([*carried[body], joint.point[:2]]))
    pivot, tracer = mechanism.joint("input"), mechanism.points[0]
    pins = list(dict.fromkeys([pivot.point[:2], *carried[mechanism.ground], *carried[pivot.bodies[1]]]))
    steps = []
    waiting = [pin for pin in dict.fromkeys(joint.point[:2] for joint in mechanism.joints) if pin not in pins]
    carried[tracer.body].append(tracer.point[:2])
    while waiting:
        waiting.remove(pin := next(pin for pin in waiting if _step_to(pin, pins, carried)))
        steps.append(_step_to(pin, pins, carried))
        pins.append(pin)
    return np.array([*pins, tracer.point[:2]]), [*steps, _step_to(tracer.point[:2], pins, carried)]


def _step_to(pin, known, carried):
    """Return two `known` pins that place `pin`, and whether one body carries all three; None if there are none."""
    anchors = [[known.index(other) for other in own if other in known] for own in carried.values() if pin in own]
    rigid = ((*own[:2], True) for own in anchors if len(own) >= 2)
    hinged = ((first[0], second[0], False) for first, second in combinations(filter(None, anchors), 2))
    return next(rigid, None) or next(hinged, None)


def ask_pylinkage(pins, steps):
    """Return the seconds of each of pylinkage's calls, in a new process, and its result; see pylinkage_side.py."""
    python = cached_python("pylinkage", REQUIREMENTS)
    with tempfile.TemporaryDirectory() as scratch:
        task, answer = Path(scratch, "task.npz"), Path(scratch, "answer.npz")
        np.savez(task, pins=pins, steps=steps)
        subprocess.run([python, Path(__file__).with_name("pylinkage_side.py"), task, answer], check=True)
        with np.load(answer) as arrays:
            return arrays["seconds"], arrays["result"]
