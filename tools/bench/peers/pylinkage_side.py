"""pylinkage's side of a race. It runs in pylinkage's own environment: `python pylinkage_side.py TASK.npz RESULT.npz`.

The task has `pins` (variants, pins, 2): the crank's pivot, the other fixed pins, the crank's pin, then one for each
of `steps` (anchor, anchor, is_rigid). With one variant it times the plain path with rates; with more, the numba batch.
"""

import cmath
import math
import sys
import time

import numpy as np

FRAMES = 360


def linkage_of(pins, steps):
    from pylinkage.actuators import Crank
    from pylinkage.components import Ground
    from pylinkage.dyads import FixedDyad, RRRDyad
    from pylinkage.simulation import Linkage

    at = [complex(*pin) for pin in pins]  # plain numbers, which are faster one by one than numpy's
    fixed = len(at) - len(steps) - 1
    parts = [Ground(pin.real, pin.imag) for pin in at[:fixed]]
    radius, angle = cmath.polar(at[fixed] - at[0])
    crank = Crank(parts[0], radius, math.tau / (FRAMES - 1), angle)
    parts.append(crank)
    for pin, (first, second, is_rigid) in zip(at[fixed + 1 :], steps, strict=True):
        anchors = [crank.output if index == fixed else parts[index] for index in (first, second)]
        length = abs(pin - at[first])
        if is_rigid:
            parts.append(FixedDyad(*anchors, length, cmath.phase((pin - at[first]) / (at[second] - at[first]))))
        else:
            parts.append(RRRDyad(*anchors, length, abs(pin - at[second]), pin.real, pin.imag))
    linkage = Linkage(parts)
    linkage.set_input_velocity(crank, math.tau)
    return linkage


def timed(work, repeats):
    seconds = []
    for _ in range(repeats):
        started = time.process_time()
        result = work()
        seconds.append(time.process_time() - started)
    return seconds, result


def one_linkage(pins, steps):
    """Return the time of each call, and the last pin's position, velocity and acceleration (3, frames, 2)."""
    sys.modules["numba"] = None  # pylinkage then runs as if it were installed without it
    linkages = [linkage_of(pins, steps) for _ in range(20)]
    seconds, frames = timed(lambda: list(linkages.pop().step_with_derivatives(FRAMES)), len(linkages))
    return seconds, np.array(frames)[:, :, -1].swapaxes(0, 1)


def many_variants(pins, steps):
    """Return the time of each call, and the last pin's positions (variants, frames, 2)."""
    from pylinkage.population import Ensemble

    dimensions = [linkage_of(variant, steps).get_constraints() for variant in pins]
    ensemble = Ensemble(linkage_of(pins[0], steps), np.array(dimensions), pins)
    seconds, paths = timed(lambda: ensemble.simulate(FRAMES, store=False), 4)
    return seconds, paths[:, :, -1]


if __name__ == "__main__":
    task = np.load(sys.argv[1])
    pins, steps = task["pins"], task["steps"]
    seconds, result = one_linkage(pins[0], steps) if len(pins) == 1 else many_variants(pins, steps)
    # Its frames start one step later than ours. Its last but one, a full turn on, stands for our first too.
    np.savez(sys.argv[2], seconds=seconds, result=result[:, [-2, *range(FRAMES - 1)]])
