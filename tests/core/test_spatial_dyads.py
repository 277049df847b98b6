import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb.analysis.grashof import GRASHOF_CLASSES
from kinematics_wb.geometry.transforms import transform_from_twist
from kinematics_wb.geometry.twists import twist_about
from kinematics_wb.geometry.vectors import cross, unit
from kinematics_wb.messages import InputError
from kinematics_wb.model.joints import Revolute, Spherical
from kinematics_wb.model.mechanism import Mechanism
from kinematics_wb.synthesis.bilinear import bilinear_roots
from kinematics_wb.synthesis.demands import Demands
from kinematics_wb.synthesis.dyad_answer import find_dyads, frames_of
from kinematics_wb.synthesis.dyad_task import DyadTask, task_from_data
from kinematics_wb.synthesis.pose_fit import SpatialPoses
from kinematics_wb.synthesis.zones import Zone
from tests.core.designs import WHEEL, assert_takes_part_through_poses, part_displacements, task

CENTRE = np.array([10.0, -20, 30])
AXES = unit([[0, 0, 1], [0.2, 0, 1], [0.7, 1, 0.8], [-0.2, 1.1, 0.5]])
FIXED = np.array([[0, 0, 0], [200, 20, -30], [30, 190, 10], [-120, 60, 150], [150, -130, 120.0]])
MOVING = np.array([[40, 10, 110], [120, 40, 100], [60, 120, 130], [10, 50, 190], [90, -20, 170.0]])
PART = transform_from_twist([0.3, -0.2, 0.5, 60, 40, 130])


def spherical_poses(count):
    bodies = ("ground", "crank"), ("crank", "part"), ("part", "rocker"), ("ground", "rocker")
    joints = [Revolute(name=f"J{n}", bodies=bodies[n], point=CENTRE + 100 * AXES[n], axis=AXES[n]) for n in range(4)]
    moves = part_displacements(Mechanism(ground="ground", joints=joints), "J0", np.linspace(0, 4, count))
    return SpatialPoses(moves @ PART)


def suspension_poses(count):
    joints = [
        Revolute(name="yoke", bodies=("ground", "yoke"), point=FIXED[0], axis=(1, 0, 0)),
        Revolute(name="pin", bodies=("yoke", "rod0"), point=FIXED[0], axis=(0, 1, 0)),
        *(Spherical(name=f"F{n}", bodies=("ground", f"rod{n}"), point=FIXED[n]) for n in range(1, 5)),
        *(Spherical(name=f"M{n}", bodies=(f"rod{n}", "part"), point=MOVING[n]) for n in range(5)),
    ]
    moves = part_displacements(Mechanism(ground="ground", joints=joints), "yoke", np.linspace(0, -0.5, count))
    return SpatialPoses(moves @ PART)


def random_poses(seed, count=7):
    return SpatialPoses(
        transform_from_twist(np.random.default_rng(seed).normal(size=(count, 6)) * np.repeat([0.6, 80], 3))
    )


def test_a_planar_task_turned_in_space_has_the_same_dyads_turned_with_it():
    flat = find_dyads(task(WHEEL))
    answer = find_dyads(DyadTask(SpatialPoses(PART @ frames_of(flat.task.poses))))
    plane = answer.design.poses.plane
    assert_allclose(np.abs(plane.normal @ PART[:3, 2]), 1)
    assert_allclose(
        plane.world(answer.dyads.fixed),
        flat.design.poses.plane.world(flat.dyads.fixed) @ PART[:3, :3].T + PART[:3, 3],
        atol=1e-4,
    )
    assert_takes_part_through_poses(answer.linkages[0])


def test_poses_in_the_xz_plane_keep_x_and_z_as_their_coordinates():
    poses = SpatialPoses(transform_from_twist([[0, 0, 0, 5, 7, 9], [0, 0.5, 0, 50, 7, 20]]))
    assert_allclose(poses.flat.origins[0], 5 + 9j)


def test_poses_that_fit_nothing_are_told_by_how_much():
    screw = SpatialPoses(transform_from_twist(np.outer([0, 1], twist_about([50, 0, 0], [0, 0, 1], pitch=2.0))))
    assert screw.space == "space"
    assert "fit no plane" in screw.describe() and "moves by 2 mm" in screw.describe()


def test_yaw_pitch_and_roll_are_applied_as_in_freecad():
    data = {
        "poses": [
            {"x": 0, "y": 0, "z": 0, "yaw": 90, "roll": 90},
            {"x": 1, "y": 2, "qx": 0.5, "qy": 0.5, "qz": 0.5, "qw": 0.5},
        ]
    }
    assert_allclose(*task_from_data(data).poses.frames[:, :3, :3], atol=1e-12)


@pytest.mark.parametrize("sizes", [(3, 3), (4, 4), (2, 4), (4, 1), (1, 4)])
def test_a_planted_root_of_bilinear_equations_is_found(sizes):
    random = np.random.default_rng(2)
    x, y = (unit(random.normal(size=size)) for size in sizes)
    forms = random.normal(size=(sum(sizes) - 2, *sizes))
    forms -= (x @ forms @ y)[:, None, None] * np.outer(x, y)
    found_x, found_y = bilinear_roots(forms)
    assert_allclose(np.einsum("ri,kij,rj->rk", found_x, forms, found_y), 0, atol=1e-8)
    assert_allclose(np.abs((found_x @ x) * (found_y @ y)).max(), 1)


@pytest.mark.parametrize(
    ("count", "given"),
    [
        (5, {}),
        (8, {}),
        (4, {"fixed_x": AXES[3, 0], "fixed_y": AXES[3, 1]}),
        (3, dict(zip(("fixed_x", "fixed_y", "fixed_z"), AXES[3], strict=True))),
    ],
)
def test_orientations_of_a_spherical_four_bar_give_back_its_rocker(count, given):
    design = find_dyads(DyadTask(spherical_poses(count), given=given)).design
    assert design.space == "sphere"
    assert_allclose(design.poses.centre, CENTRE)
    misses = [
        cross(unit(points - CENTRE), axis)
        for points, axis in ((design.dyads.fixed, AXES[3]), (design.dyads.moving, AXES[2]))
    ]
    assert np.linalg.norm(misses, axis=(0, 2)).min() < 1e-6


@pytest.mark.parametrize("count", [3, 4, 5])
def test_spherical_four_bars_without_defects_take_the_part_through_its_poses(count):
    linkages = find_dyads(DyadTask(spherical_poses(count))).linkages
    assert linkages and linkages[0].grashof in GRASHOF_CLASSES
    for linkage in linkages[:3]:
        assert_takes_part_through_poses(linkage, tolerance=1e-2)


def test_the_spherical_crank_rocker_is_known_as_one_and_has_a_branch_defect_from_its_rocker():
    design = find_dyads(DyadTask(spherical_poses(5))).design
    crank, rocker = (design.dyads[np.abs(unit(design.dyads.fixed - CENTRE) @ AXES[n]).argmax()] for n in (0, 3))
    driven, reversed_ = design.combined([crank, rocker]).linkages[0], design.combined([rocker, crank]).linkages[0]
    assert (driven.grashof, driven.is_crank, driven.travel.defect) == ("crank-rocker", True, "none")
    assert (reversed_.is_crank, reversed_.travel.defect) == (False, "branch")


def test_seven_poses_of_a_five_link_suspension_give_back_its_links():
    dyads = find_dyads(DyadTask(suspension_poses(7))).dyads
    for fixed, moving in zip(FIXED, MOVING, strict=True):
        assert (np.linalg.norm(dyads.fixed - fixed, axis=1) + np.linalg.norm(dyads.moving - moving, axis=1)).min() < 0.1


@pytest.mark.parametrize("seed", [0, 1, 3])
def test_no_search_finds_a_link_through_seven_poses_that_the_eigenvalues_miss(seed):
    design = find_dyads(DyadTask(random_poses(seed))).design
    searched = design.equations.dyads(design.equations.fitted(np.random.default_rng(0).normal(size=(200, 6))))
    exact = searched[searched.error(design.poses) < 1e-9]
    assert len(exact) and len(design.dyads) % 2 == 0
    assert np.linalg.norm(exact.fixed[:, None] - design.dyads.fixed, axis=-1).min(axis=1).max() < 1e-4


@pytest.mark.parametrize("count", [4, 7])
def test_five_links_without_defects_take_the_part_through_its_poses(count):
    assert_takes_part_through_poses(find_dyads(DyadTask(suspension_poses(count))).linkages[0], tolerance=1e-2)


@pytest.mark.parametrize("count", [3, 4, 5, 6])
def test_a_dragged_ball_keeps_its_link_exact_and_comes_nearer(count):
    design = find_dyads(DyadTask(random_poses(1, count))).design
    before = design.dyads[0]
    target = before.moving + 5
    after = design.dragged("moving", target, before.fixed)
    assert after.error(design.poses) < 1e-3
    assert np.linalg.norm(after.moving - target) < (1e-9 if count <= 4 else np.linalg.norm(before.moving - target))


def test_zones_are_refused_off_the_plane():
    with pytest.raises(InputError, match="leave the plane"):
        find_dyads(DyadTask(random_poses(0), demands=Demands(fixed_zone=Zone.box(0j, 1 + 1j))))
