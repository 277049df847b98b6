"""Transforms and twists against scipy and against their definitions."""

import numpy as np
import pytest
from hypothesis import given
from numpy.testing import assert_allclose
from scipy.linalg import expm
from scipy.spatial.transform import Rotation

from kinematics_wb.geometry import transforms, twists
from kinematics_wb.geometry.roots import root
from kinematics_wb.geometry.vectors import cross_matrix
from tests.core.linkages import random_transform, seeds


def matrix_of(twist):
    return np.vstack([np.c_[cross_matrix(twist[:3]), twist[3:]], np.zeros(4)])


@pytest.mark.parametrize("angle", [0, 1e-9, 5e-3, 0.02, 1, np.pi, 9])
def test_a_twist_makes_its_matrix_exponential(angle):
    twist = np.array([0.6 * angle, 0, -0.8 * angle, 3, -2, 5])
    assert_allclose(transforms.transform_from_twist(twist), expm(matrix_of(twist)), atol=1e-12)


@pytest.mark.parametrize("angle", [0, 1e-9, 2, np.pi - 1e-9])
def test_rotations_agree_with_scipy_up_to_a_half_turn(angle):
    rotation = Rotation.from_rotvec(angle * np.array([2, -3, 6]) / 7)
    assert_allclose(transforms.quaternion_from_rotation(rotation.as_matrix()), rotation.as_quat(), atol=1e-14)
    assert_allclose(transforms.rotation_from_quaternion(3 * rotation.as_quat()), rotation.as_matrix(), atol=1e-14)
    assert_allclose(transforms.rotation_vector(rotation.as_matrix()), rotation.as_rotvec(), atol=1e-14)


@given(seeds)
def test_moved_twists_and_brackets_are_those_of_their_matrices(seed):
    random = np.random.default_rng(seed)
    transform, (first, second) = random_transform(random, 5), random.normal(size=(2, 6))
    a, b = matrix_of(first), matrix_of(second)
    assert_allclose(
        matrix_of(twists.move_twist(transform, first)), transform @ a @ transforms.inverse(transform), atol=1e-12
    )
    assert_allclose(matrix_of(twists.bracket(first, second)), a @ b - b @ a, atol=1e-12)


def test_two_parallel_hinges_generate_the_planar_group_and_two_skew_ones_all_motions():
    points = [[0, 0, 0], [1, 0, 0]]
    assert len(twists.generated_algebra(twists.twist_about(points, [0, 0, 1]))) == 3
    assert len(twists.generated_algebra(twists.twist_about(points, [[0, 0, 1], [0, 0.6, 0.8]]))) == 6


@pytest.mark.parametrize("function", [lambda x: x - 0.3, lambda x: (x - 0.3) ** 3, lambda x: np.expm1(40 * (x - 0.3))])
def test_roots_are_found_also_where_false_position_is_slow(function):
    assert root(function, 0, 1) == pytest.approx(0.3, abs=1e-9)
