"""Motion between named poses, above all the singular ones of the eight-prism ring."""

import math
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb import InputError, Ramp, in_pose, move, move_between
from kinematics_wb.examples import load_example
from tests.core.linkages import five_bar, four_bar, rssr, widest_hinge_gap

ROOT = math.sqrt(2)
# With u = 180° - J on the moving odd hinges and v = J - 180° on the moving even ones; each law is zero.
LAWS = {
    "C-MTRA C-MTRB C-MTTA C-MTTB TCA-VB TCB-VB TTA-VA TTB-VA": None,
    "C-TTA C-TTB": lambda u, v: v / 2 - np.arctan2(np.sin(u / 2), ROOT * np.cos(u / 2)),
    "C-TCA C-TCB": lambda u, v: u / 2 - np.arctan2(np.sin(v / 2), ROOT * np.cos(v / 2)),
    "MTRA-VB MTRB-VB": lambda u, v: v / 2 - np.arctan2(np.sin(u), ROOT * np.cos(u)),
    "MTTA-VA MTTB-VA": lambda u, v: u / 2 - np.arctan2(np.sin(v), ROOT * np.cos(v)),
    "C-VA": lambda u, v: np.tan(v / 4) - (ROOT - 1) * np.tan(u / 4),
    "C-VB": lambda u, v: np.tan(u / 4) - (ROOT - 1) * np.tan(v / 4),
}


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize(("ends", "law"), [(ends, law) for names, law in LAWS.items() for ends in names.split()])
def test_the_ring_makes_each_of_its_18_motions(ends, law, sense):
    ring, (start, end) = load_example("prism-ring"), ends.split("-")[::sense]
    motion = move_between(ring, start, end, frames=21)
    hinges = np.array([motion.joint(name).position for name in ring.coordinates])
    assert motion.complete
    assert widest_hinge_gap(motion) < 1e-9 * ring.size
    assert_allclose(hinges[:, [0, -1]].T, [list(ring.poses[pose].values()) for pose in (start, end)], atol=1e-8)
    assert_allclose(hinges[:4], hinges[4:], atol=1e-7)
    if law:
        moving = np.flatnonzero(np.ptp(hinges, axis=1) > 0.1)
        odd, even = (hinges[moving[moving % 2 == parity][0]] for parity in (0, 1))
        assert_allclose(law(math.pi - odd, even - math.pi), 0, atol=1e-6)


def test_poses_that_no_motion_joins_are_refused_with_the_joints():
    with pytest.raises(InputError, match="No motion of J2, J3, J6, J7 leads to pose 'TTB' with J1, J4, J5, J8 held"):
        move_between(load_example("prism-ring"), "TCA", "TTB")


def test_poses_may_name_only_the_inputs():
    mechanism = replace(five_bar(), poses={"left": {"A": 0.5, "E": 0.5}, "right": {"A": -0.5, "E": 0.5}})
    motion = move_between(mechanism, "left", "right", frames=3)
    assert_allclose(motion.joint("A").position, [0.5, 0, -0.5], atol=1e-12)
    assert_allclose(motion.joint("E").position, 0.5)


@pytest.mark.parametrize("mechanism", [four_bar(), rssr()])
def test_poses_may_name_every_joint_to_a_hundredth_of_a_degree(mechanism):
    turned = move(mechanism, [Ramp("A", travel=2)])
    rounded = {
        name: math.radians(round(math.degrees(turned.joint(name).position[-1]), 2)) for name in mechanism.coordinates
    }
    named = replace(mechanism, poses={"later": rounded})
    assert_allclose(move_between(named, None, "later").joint("D").position[-1], rounded["D"], atol=1e-3)
    assert_allclose(in_pose(named, "later").coordinate("D").value, rounded["D"], atol=1e-3)


def test_a_pose_that_does_not_close_is_refused():
    with pytest.raises(InputError, match="do not close in pose 'bent'"):
        in_pose(replace(four_bar(), poses={"bent": {"A": 2.0, "B": 0.0, "C": 0.0, "D": 0.0}}), "bent")


def test_from_the_cube_one_hinge_sweeps_its_whole_range_by_the_least_motion():
    motion = move(load_example("prism-ring"), [Ramp("J1")], frames=5)
    assert_allclose(
        np.degrees([motion.joint(name).position for name in ("J1", "J5")]), [[0, 45, 90, 135, 180]] * 2, atol=1e-6
    )
