"""How time and memory grow with the number of loops and of frames."""

import tracemalloc
from dataclasses import replace
from itertools import pairwise

import numpy as np

from kinematics_wb.examples import load_example
from kinematics_wb.model.joints import Cylindrical, Revolute, Spherical
from kinematics_wb.model.mechanism import Mechanism
from tools.bench.rows import Row, cpu_seconds, shown
from tools.bench.turn import turn

MOST_GROWTH = 15
MOST_BYTES = 1e9


def chain(loops):
    """Return a crank that swings a row of rockers, each linked to the next: a chain of four-bar loops."""

    def hinge(name, first, second, x, y):
        return Revolute(name=name, bodies=(first, second), point=(x, y, 0), axis=(0, 0, 1))

    joints = [hinge("input", "frame", "lever0", 0, 0)]
    for n in range(1, loops + 1):
        # The pins' heights differ a little, so that no loop is a parallelogram.
        before, after = (100 + 2 * (n % 2), 102 - 2 * (n % 2)) if n > 1 else (20, 100)
        joints += [
            hinge(f"A{n}", f"lever{n - 1}", f"rod{n}", 150 * (n - 1), before),
            hinge(f"B{n}", f"rod{n}", f"lever{n}", 150 * n, after),
            hinge(f"C{n}", "frame", f"lever{n}", 150 * n, 0),
        ]
    return Mechanism(ground="frame", joints=tuple(joints))


def skewed(mechanism):
    """Return the chain with a ball and a cylindrical joint in each loop, the latter a degree askew."""

    def relieved(joint):
        keys = {"name": joint.name, "bodies": joint.bodies, "point": joint.point}
        return {"A": Spherical(**keys), "B": Cylindrical(**keys, axis=(0.02, 0, 1))}.get(joint.name[0], joint)

    return replace(mechanism, joints=tuple(map(relieved, mechanism.joints)))


def cost(make, frames, repeats):
    """Return the seconds and the peak bytes of one turn of the mechanism that `make` gives."""
    mechanisms = [make() for _ in range(repeats + 1)]
    seconds = cpu_seconds(lambda: turn(mechanisms.pop(), frames), repeats)
    tracemalloc.start()
    turn(mechanisms.pop(), frames)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


def growth(work, costs, target, is_met=True):
    factors = [np.divide(large, small) for small, large in pairwise(costs)]
    sizes = "; ".join(f"{shown(seconds)} and {peak / 1e6:.3g} MB" for seconds, peak in costs)
    time, memory = np.max(factors, axis=0)
    measured = f"{sizes}: at most {time:.3g} × the time and {memory:.3g} × the memory"
    return Row(work, measured, target, is_met and max(time, memory) <= MOST_GROWTH)


def rows():
    costs = [cost(lambda loops=loops: chain(loops), 360, 3) for loops in (10, 100, 1000)]
    yield growth("360 frames of a chain of 10, 100 and 1,000 loops", costs, f"{MOST_GROWTH} × for each 10 ×")
    costs = [cost(lambda loops=loops: skewed(chain(loops)), 360, 1) for loops in (20, 200)]
    yield growth("the same for 20 and 200 loops that have no closed form", costs, f"{MOST_GROWTH} × for each 10 ×")
    costs = [cost(lambda: load_example("jansen-leg"), frames, 2) for frames in (10_000, 100_000)]
    yield growth("10,000 and 100,000 frames of the jansen-leg", costs, "linear, under 1 GB", costs[-1][1] < MOST_BYTES)
