"""Our side of the races: one turn of an example's input in a second, with velocities and accelerations."""

import math
import sys

from kinematics_wb.analysis.drives import Ramp
from kinematics_wb.analysis.motion import move
from kinematics_wb.examples import load_example

from .rows import cpu_seconds

FRAMES = 360


def turn(mechanism, frames=FRAMES):
    """Return the motion, both ends included, with every body's rates."""
    motion = move(mechanism, [Ramp("input", travel=math.tau)], frames=frames)
    assert motion.complete and len(motion.twist_rates) == frames and motion.residual <= 1e-9 * mechanism.size
    return motion


def traced_turn(mechanism):
    """Return the motion of `turn`, and the position, velocity and acceleration of the first named point."""
    motion = turn(mechanism)
    return motion, motion.point(mechanism.points[0].name)


def turn_seconds(name, repeats):
    """Return the least time of `traced_turn`. Each call gets a new `Mechanism`, so that nothing is cached."""
    mechanisms = [load_example(name) for _ in range(repeats)]
    return cpu_seconds(lambda: traced_turn(mechanisms.pop()), repeats)


if __name__ == "__main__":  # the first call of a process
    print(turn_seconds(sys.argv[1], 1))
