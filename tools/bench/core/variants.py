"""10,000 variants of a four-bar's dimensions × 360 frames, against pylinkage's warm numba batch. Positions only."""

import numpy as np

from kinematics_wb.examples import load_example
from kinematics_wb.synthesis.four_bar import FourBar
from tools.bench.peers.asking_pylinkage import ask_pylinkage, pins_and_steps
from tools.bench.rows import cpu_seconds, faster
from tools.bench.turn import FRAMES

VARIANTS = 10_000
CHUNK = 50  # as many as stay in the processor's cache


def coupler_curves(pins):
    """Return the tracer's path (variants, frames), as complex numbers, for `pins` (variants, 5, 2)."""
    turn = np.linspace(0, 2 * np.pi, FRAMES)
    curves = np.empty((len(pins), FRAMES), complex)
    for start in range(0, len(pins), CHUNK):
        pivot, other_pivot, pin, other_pin, tracer = (pins[start : start + CHUNK] @ [1, 1j]).T[..., None]
        bars = FourBar(pivot, pin, other_pin, other_pivot)
        curves[start : start + CHUNK] = bars.carry(tracer, bars.at(bars.input_angle + turn))
    return curves


def rows():
    pins, steps = pins_and_steps(load_example("crank-rocker"))
    pins = pins + np.random.default_rng(0).uniform(-2, 2, (VARIANTS, *pins.shape))
    seconds, theirs = ask_pylinkage(pins, steps)
    np.testing.assert_allclose(coupler_curves(pins), theirs @ [1, 1j], atol=1e-7)
    work = "10,000 variants of a four-bar × 360 frames, against pylinkage's warm numba path"
    yield faster(work, cpu_seconds(lambda: coupler_curves(pins), 3), seconds.min(), 1)
