"""Poses whose answer is known, for the tests of dyad synthesis."""

import numpy as np

from kinematics_wb.analysis.drives import Ramp
from kinematics_wb.analysis.motion import move
from kinematics_wb.synthesis.four_bar import FourBar, apex
from kinematics_wb.synthesis.poses import Poses

# The spare-wheel carrier of Alarcón (1994), table 5.7, and its mounting zone.
WHEEL = [(0, 0, 0), (-155, -110, -9.8), (-340, -190, -12.2), (-490, -220, -11.2), (-695, -275, 3.6)]
FOUR_WHEEL = [WHEEL[index] for index in (0, 1, 3, 4)]
ZONE = {"x": [-650, 650], "y": [-275, 400]}
CRANK_ROCKER = FourBar(0j, 30j, apex(30j, 100, 110, 80, -1), 100 + 0j)


def task(poses, **keys):
    return {"poses": [dict(zip(("x", "y", "angle"), pose, strict=True)) for pose in poses], **keys}


def coupler_poses(bar, angles, origin=40 + 90j):
    """Return the poses of a four-bar's coupler at the input's `angles`, and the four-bar in the first."""
    moved = bar.at(angles)
    return Poses(bar.carry(origin, moved), np.angle(moved.output_pin - moved.input_pin)), moved[0]


def random_poses(random, count):
    bar = FourBar(*random.normal(size=(4, 2)) @ [100, 100j])
    return coupler_poses(bar, np.sort(random.uniform(*bar.swing, count)), random.normal(size=2) @ [100, 100j])


def part_displacements(mechanism, joint, turns, body="part"):
    """Return where the general solver puts `body` when `joint` has turned by each of `turns`."""
    motion = move(mechanism, [Ramp(joint, travel=turns[-1])], frames=3)
    assert motion.complete
    return motion.at(np.asarray(turns) / turns[-1]).displacements[:, mechanism.body_index(body)]


def assert_takes_part_through_poses(linkage, tolerance=1e-5):
    mechanism = linkage.mechanism()
    reached = part_displacements(mechanism, mechanism.joints[0].name, linkage.inputs)
    np.testing.assert_allclose(reached, linkage.poses.displacements, atol=tolerance)
