"""DH tables read off arms."""

from dataclasses import astuple, replace

import numpy as np
import pytest
from hypothesis import given, settings
from numpy.testing import assert_allclose

from kinematics_wb import InputError, dh_table, set_joints
from kinematics_wb.examples import load_example
from kinematics_wb.geometry.transforms import transform_from_placement
from kinematics_wb.model.dh import CONVENTIONS, DhRow, mechanism_from_dh
from kinematics_wb.model.joints import Cylindrical, Prismatic, Revolute, Universal
from kinematics_wb.model.mechanism import Mechanism, Point
from tests.core.arms import puma, random_rows, tool_at
from tests.core.linkages import rssr, seeds


def numbers(rows):
    return [astuple(row)[1:5] for row in rows]


def frame_of(point):
    return transform_from_placement([*point.point, *point.orientation])


SCARA = [
    DhRow("revolute", 2.5, 300, 250),
    DhRow("revolute", -2, 40, -150, np.pi),
    DhRow("prismatic", d=80),
    DhRow("revolute", 4, 20),
]


@pytest.mark.parametrize("convention", CONVENTIONS)
@pytest.mark.parametrize("rows", [puma(), SCARA, random_rows(np.random.default_rng(0), "RPRRPR")])
def test_an_arm_made_from_a_table_gives_that_table_back(rows, convention):
    table = dh_table(mechanism_from_dh(rows, convention), convention=convention)
    assert_allclose(numbers(table.rows), numbers(rows), atol=1e-9)
    assert_allclose([table.base, table.tool], [np.eye(4)] * 2, atol=1e-9)
    assert_allclose(table.offsets, 0, atol=1e-9)


@pytest.mark.parametrize("convention", CONVENTIONS)
@settings(max_examples=10)
@given(seed=seeds)
def test_the_table_of_any_arm_moves_as_the_arm_does(convention, seed):
    random, joints = np.random.default_rng(seed), []
    for number, kind in enumerate(random.choice([Revolute, Revolute, Prismatic, Cylindrical, Universal], 4)):
        axes = {key: np.eye(3)[random.integers(3)] if seed % 2 else random.normal(size=3) for key in kind.directions}
        bodies = (str(number), str(number + 1))[:: random.choice([1, -1])]
        joints.append(kind(name=f"J{number}", bodies=bodies, point=random.integers(-2, 3, 3) * 50, **axes))
    arm = Mechanism(
        ground="0", joints=joints, points=(Point("tip", "4", random.uniform(-99, 99, 3), random.normal(size=4)),)
    )
    table = dh_table(arm, convention=convention)
    values = random.uniform(-2, 2, len(table.joints))
    moved = set_joints(arm, dict(zip(table.joints, values, strict=True)))
    by_table = table.base @ frame_of(tool_at(table.rows, values + table.offsets, convention)) @ table.tool
    assert_allclose(by_table, frame_of(moved.point("tip")), atol=1e-6)
    assert_allclose(dh_table(moved, convention=convention).tool_frame, by_table, atol=1e-6)


def test_an_arm_without_a_named_point_ends_at_its_last_joint():
    table = dh_table(replace(load_example("six-axis-arm"), points=()))
    assert (table.point, len(table.rows), table.rows[1].a) == ("flange", 6, pytest.approx(430, abs=1e-6))


def test_a_ball_joint_is_refused_by_name():
    with pytest.raises(InputError, match="B is a spherical joint"):
        dh_table(rssr())
