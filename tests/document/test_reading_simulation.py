"""A Simulation of the host becomes drives that give its frames."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb.analysis.motion import move
from kinematics_wb.document.reading import read_simulation
from kinematics_wb.messages import InputError
from tests.document.workshop import FLIP, IS_1_0, Workshop, X, at, transforms_of


@pytest.fixture
def shop(document):
    """A slider-crank whose rod carries a sleeve."""
    shop = Workshop(document)
    shop.parts("Frame", "Crank", "Rod", "Piston", "Sleeve")
    shop.join("Revolute", "Input", "Frame", "Crank", at(), at(angle=37) * FLIP)
    shop.join("Revolute", "Pin", "Crank", "Rod", at(0, 30))
    shop.join("Revolute", "Wrist", "Rod", "Piston", at(95))
    shop.join("Slider", "Guide", "Frame", "Piston", at(90, axis=X), at(95, axis=X))
    shop.join("Cylindrical", "Post", "Rod", "Sleeve", at(50, 15), at(50, 15, 4))
    return shop


@pytest.mark.parametrize(("start", "end", "step", "count"), [(0, 1, 0.1, 11), (0.25, 1.25, 0.25, 5), (0, 1, 0.35, 3)])
def test_the_frames_are_the_hosts(shop, start, end, step, count):
    formulas = {
        ("Input", "Angular"): "0.5 + 2*time + sin(pi*time)/4",
        ("Post", "Angular"): "-time/2",
        ("Post", "Linear"): "3 + 5*time",
    }
    simulation, reading = shop.simulate(formulas, start, end, step), shop.read()
    drives, duration, frames = read_simulation(reading)
    motion = move(reading.mechanism, drives, duration=duration, frames=frames)
    time = start + step * np.arange(count)
    if not IS_1_0:  # which cannot simulate
        shop.assembly.generateSimulation(simulation)
        assert shop.assembly.numberOfFrames() == 1 + frames
        for frame, placements in enumerate(motion.placements, start=1):
            shop.assembly.updateForFrame(frame)
            assert_allclose(transforms_of(reading), placements, atol=1e-5)
    assert_allclose(motion.joint("Input").position, 0.5 + 2 * time + np.sin(np.pi * time) / 4)
    assert_allclose(motion.joint("Post.slide").position, 3 + 5 * time)


@pytest.mark.parametrize(
    ("formula", "first"), [("4*pi + 1 + time", 1), ("initialValue + arctan(time)", math.radians(37))]
)
def test_an_angle_starts_in_the_turn_that_the_joint_is_in(shop, formula, first):
    shop.simulate({("Input", "Angular"): formula})
    reading = shop.read()
    motion = move(reading.mechanism, read_simulation(reading).drives, frames=2)
    assert motion.joint("Input").position[0] == pytest.approx(first)


@pytest.mark.parametrize(
    ("formulas", "times", "words"),
    [
        ({("Input", "Angular"): ""}, {}, "drives no joint"),
        ({("Input", "Linear"): "time"}, {}, "cannot move that way"),
        ({("Gone", "Angular"): "time"}, {}, "is missing"),
        ({("Input", "Angular"): "integral(time, time)"}, {}, "cannot contain"),
        ({("Input", "Angular"): "time"}, {"end": 0}, "takes no step"),
    ],
)
def test_a_simulation_that_cannot_run_is_refused(shop, formulas, times, words):
    shop.simulate(formulas, **times)
    with pytest.raises(InputError, match=words):
        read_simulation(shop.read())


def test_one_of_several_simulations_is_chosen_by_name(shop):
    with pytest.raises(InputError, match="has no Simulation"):
        read_simulation(shop.read())
    for label, end in (("Slow", 8), ("Fast", 2)):
        shop.simulate({("Input", "Angular"): "time"}, end=end).Label = label
    assert read_simulation(shop.read(), "Fast").duration == 2
    with pytest.raises(InputError, match="Choose one of: Slow, Fast"):
        read_simulation(shop.read())
