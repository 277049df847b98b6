"""Saved labels keep apart."""

from itertools import combinations

import numpy as np
import pytest

from kinematics_wb.reporting.label_layout import Tag, label_offsets


@pytest.mark.parametrize(("right", "up"), [(0, 1), (0, 2), (1, 2)])
def test_labels_of_one_point_get_places_of_their_own_in_the_plane_of_the_drawing(right, up):
    square = np.array([[0, 0], [150, 0], [0, 150], [150, 150]]) @ np.eye(3)[[right, up]]
    offsets = np.array(label_offsets([Tag("coupler", point) for point in square for _ in range(5)]))
    assert not offsets[:, 3 - right - up].any()
    for one, other in combinations(offsets[:5], 2):
        assert abs(one[up] - other[up]) > 15 or abs(one[right] - other[right]) > 40


def test_a_placed_label_stays_and_an_open_one_avoids_it():
    (usual,) = label_offsets([Tag("A", np.zeros(3))])
    opened, placed = label_offsets([Tag("B", np.zeros(3)), Tag("A", np.zeros(3), usual)])
    assert placed is usual and not np.allclose(opened, usual)
    assert label_offsets([]) == []
