"""The bounds and distances that the clash search rests on."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import nnls

from kinematics_wb import Ramp, load_example, move
from kinematics_wb.analysis.clash.track import Track
from kinematics_wb.geometry.triangles import closest_points, length


@settings(max_examples=60)
@given(st.lists(st.integers(-3, 3), min_size=18, max_size=18))
def test_the_distance_of_two_triangles_is_that_of_a_convex_programme(numbers):
    """Small whole numbers make many triangles parallel, coplanar, crossing or flat."""
    first, second = np.reshape(numbers, (2, 3, 3)).astype(float)
    differences = (first[:, None] - second).reshape(9, 3).T
    weights = nnls(np.vstack([differences, np.ones(9)]), np.array([0, 0, 0, 1.0]))[0]
    near, far = closest_points(first[None], second[None])
    assert length(far - near)[0] == approx(length(differences @ weights / weights.sum()), abs=1e-6)


def test_a_hull_holds_the_path_of_a_point_in_every_direction():
    random = np.random.default_rng(0)
    for name, drives in (("bennett", []), ("jansen-leg", []), ("crank-rocker", [Ramp("output", travel=2)])):
        track = Track(move(load_example(name), drives, frames=2))
        begins, ends = track.knots[:-1], track.knots[1:]
        points, normals = np.vstack([random.normal(0, 80, (3, 20)), np.ones(20)]), random.normal(size=(50, 3))
        bounds = (normals @ track.hull(begins, ends, 2, 1)[..., :3, :] @ points).max(axis=1)
        for share in (0.1, 0.3, 0.6, 0.85):
            heights = normals @ track.poses(begins + share * (ends - begins), 2, 1)[:, :3] @ points
            assert (heights - bounds).max() < 1e-4, name
