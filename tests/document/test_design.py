from dataclasses import replace

import FreeCAD
import numpy as np
import pytest
from FreeCAD import Placement, Rotation, Vector
from numpy.testing import assert_allclose

from kinematics_wb import InputError, find_dyads, in_pose
from kinematics_wb.document import (
    add_poses,
    draw_dyad,
    find_assembly,
    insert_linkage,
    open_document,
    save_document,
    task_of,
)
from kinematics_wb.document.building.native import add_joint, frame_at, ground_part
from kinematics_wb.document.examples import build_example
from kinematics_wb.document.placements import transform_of
from kinematics_wb.document.poses import DrawnDyad, find_poses
from kinematics_wb.document.reading import read_assembly
from kinematics_wb.document.undo import undo_step
from kinematics_wb.geometry.transforms import transform_from_placement
from kinematics_wb.synthesis.demands import Demands
from kinematics_wb.synthesis.dyad_answer import frames_of
from tests.core.designs import WHEEL, ZONE, task
from tests.core.test_dyads import slider_crank_poses
from tests.core.test_spatial_dyads import spherical_poses, suspension_poses
from tests.document.lids import assert_guides, box_with_lid, lid_placements, names, posed_lid, rectangle


def assert_poses(poses, placements):
    assert_allclose(
        *([transform_of(each) for each in row] for row in ([p.Placement for p in poses.Members], placements)), atol=1e-9
    )


def radii(dyad, fixed, moving):
    first = dyad.Poses.Members[0].Placement.inverse()
    return [(pose.Placement * first).multVec(moving).distanceToPoint(fixed) for pose in dyad.Poses.Members]


def test_a_drawn_dyad_keeps_its_length_follows_an_edited_pose_and_survives_saving(document, tmp_path):
    _, lid, poses = posed_lid(document, 3)
    assert_allclose(poses.Members[2].Shape.Volume, lid.Shape.Volume)
    dyad = draw_dyad(poses, fixed=(20, 60, 10))
    assert_allclose(radii(dyad, dyad.Pivot, dyad.OtherPivot), dyad.Length.Value)
    length = dyad.Length.Value
    save_document(document, tmp_path / "lid.FCStd")
    again = open_document(tmp_path / "lid.FCStd")
    (dyad,) = DrawnDyad.find_all(again)
    find_poses(again).Members[2].Placement = Placement(Vector(-60, 150, 0), Rotation(45, 0, 0))
    again.recompute()
    assert abs(dyad.Length.Value - length) > 1 and not dyad.Status
    assert_allclose(radii(dyad, dyad.Pivot, dyad.OtherPivot), dyad.Length.Value)


def test_poses_follow_copies_of_the_part(document):
    _, lid = box_with_lid(document)
    copies = [document.addObject("App::Link", "Copy") for _ in range(2)]
    for copy, placement in zip(copies, lid_placements()[1:], strict=False):
        copy.LinkedObject, copy.Placement = lid, placement
    poses = add_poses(document, [lid, *copies], lid)
    assert_poses(poses, lid_placements(3))
    copies[1].Placement = lid_placements()[3]
    document.recompute()
    assert_poses(poses, [lid_placements()[n] for n in (0, 1, 3)])


def test_datum_frames_carry_the_part_as_it_stands_in_the_first(document):
    _, lid = box_with_lid(document)
    frames = [document.addObject("PartDesign::CoordinateSystem", "Frame") for _ in range(3)]
    for frame, placement in zip(frames, lid_placements(), strict=False):
        frame.Placement = placement * Placement(Vector(200, 30, 5), Rotation(10, 20, 30))
    assert_poses(add_poses(document, frames, lid), lid_placements(3))


def test_poses_come_from_a_spreadsheet_with_units_and_from_a_table(document, tmp_path):
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    for number, row in enumerate([("x", "y", "angle"), ("0", "=10 cm", "0"), ("-20", "=100 + 35", "=15 deg")], start=1):
        for column, text in zip("BCD", row, strict=True):
            sheet.set(f"{column}{number}", text)
    document.recompute()
    assert_poses(add_poses(document, sheet), lid_placements(2))
    (tmp_path / "poses.csv").write_text("Pose;X [m];Y [m];Angle\nshut;0;0,1;0\najar;-0,02;0,135;15\n")
    assert_poses(add_poses(document, tmp_path / "poses.csv"), lid_placements(2))


def test_zones_come_from_a_sketch_and_from_a_face_of_the_part_in_its_first_pose(document):
    assembly, lid, poses = posed_lid(document)
    lid.Placement = lid_placements()[3]
    poses.FixedZone, poses.MovingZone = (rectangle(document, (0, 0), (200, 90)), []), (assembly, ["Lid.Face6"])
    demands = task_of(poses).demands
    assert_allclose(demands.fixed_zone.overshoot([100 + 50j, 100 + 95j]), [0, 5])
    assert_allclose(demands.moving_zone.overshoot([100 + 110j, 100 + 135j]), [0, 5])
    poses.MovingZone = (assembly, ["Lid.Face1"])
    with pytest.raises(InputError, match="zone is empty"):
        task_of(poses)


@pytest.mark.parametrize("has_driver", [False, True])
def test_inserting_is_one_undo_step_and_gives_clear_links_that_guide_the_part(document, has_driver):
    assembly, lid, poses = posed_lid(document)
    lid.Placement = lid_placements()[2]
    answer, before = find_dyads(replace(task_of(poses), demands=Demands(driver=has_driver))), names()
    linkage = answer.with_driver(answer.linkages[0]) if has_driver else answer.linkages[0]
    with undo_step(document, "Insert"):
        insert_linkage(poses, linkage)
    reading, motion = assert_guides(assembly, poses)
    links = [body for body in reading.parts if "link" in body or "Motor" in body]
    assert len(links) == 2 + 2 * has_driver
    for frame in (0, 150, 360):
        shapes = [
            reading.shape(body).transformed(
                FreeCAD.Matrix(*motion.placements[frame, reading.mechanism.body_index(body)].ravel())
            )
            for body in links
        ]
        assert all(a.common(b).Volume < 1e-6 for n, a in enumerate(shapes) for b in shapes[:n])
    document.undo()
    assert names() == before and lid.Placement.isSame(lid_placements()[2], 1e-9)
    document.redo()
    assert_guides(assembly, poses)


def test_what_is_fixed_to_the_part_goes_with_it_to_the_first_pose(document):
    assembly, lid, poses = posed_lid(document)
    handle = assembly.newObject("Part::Cylinder", "Handle")
    lid.Placement = handle.Placement = lid_placements()[2]
    add_joint(assembly, "Fixed", (lid, handle), [frame_at((0, 0, 0))] * 2, "Screw")
    insert_linkage(poses, find_dyads(task_of(poses)).linkages[0])
    assert handle.Placement.isSame(lid_placements()[0], 1e-9)
    assert_guides(assembly, poses)


def test_a_part_outside_any_assembly_gets_one_in_its_own_plane(document):
    lid, upright = document.addObject("Part::Box", "Lid"), Placement(Vector(5, 6, 7), Rotation(20, 0, 90))
    lid.Length = 200
    document.recompute()
    poses = add_poses(document, [upright * placement for placement in lid_placements()], lid)
    assert_guides(insert_linkage(poses, find_dyads(task_of(poses)).linkages[0]).assembly, poses)


def test_a_grounded_part_is_refused_and_nothing_changes(document):
    assembly, lid, poses = posed_lid(document)
    ground_part(assembly, lid)
    before = names()
    with pytest.raises(InputError, match="'Lid' is grounded"):
        insert_linkage(poses, find_dyads(task_of(poses)).linkages[0])
    assert names() == before


@pytest.mark.parametrize("kind", ["slider", "inverted-slider", "sphere", "space"])
def test_sliders_and_linkages_off_the_plane_are_inserted_too(document, kind):
    sliding = slider_crank_poses(5)[0]
    made = {
        "slider": lambda: sliding,
        "inverted-slider": lambda: sliding.inverse,
        "sphere": lambda: spherical_poses(5),
        "space": lambda: suspension_poses(7),
    }
    assembly, lid = box_with_lid(document)
    poses = add_poses(document, frames_of(made[kind]()), lid)
    linkages = find_dyads(task_of(poses)).linkages
    insert_linkage(poses, next(each for each in linkages if "slider" not in kind or each.output.kind == kind))
    assert_guides(assembly, poses)


def test_the_command_builds_the_best_linkage_and_reads_the_poses_back(kinematics, json_file, tmp_path):
    run = kinematics(
        "dyads",
        json_file(task(WHEEL, demands={"zone": ZONE, "driver": True})),
        "--json",
        "--output",
        tmp_path / "out.FCStd",
    )
    saved = open_document(tmp_path / "out.FCStd")
    assert_guides(find_assembly(saved), find_poses(saved))
    assert task_of(find_poses(saved)).demands.moving_zone.overshoot(660) == pytest.approx(10)
    again = kinematics("dyads", tmp_path / "out.FCStd", "--json")
    assert_allclose(*([dyad["fixed"] for dyad in each.data["dyads"]] for each in (run, again)), atol=1e-3)


def test_the_example_has_a_named_pose_on_each_ghost_of_its_wheel(document):
    mechanism = read_assembly(build_example("spare-wheel-carrier", document).assembly).mechanism
    reached = [transform_from_placement(in_pose(mechanism, name).placements["wheel"]) for name in mechanism.poses]
    assert_allclose(reached, [transform_of(pose.Placement) for pose in find_poses(document).Members], atol=1e-4)


def test_only_ghosts_can_be_members_of_a_set_of_poses(document):
    _, lid, poses = posed_lid(document, 2)
    poses.Members = [*poses.Members, lid]
    assert lid not in poses.Members and len(poses.Members) == 2


def test_the_command_draws_a_single_dyad(kinematics, json_file, tmp_path):
    kinematics("dyads", json_file(task(WHEEL[::2], given={"fixed": [200, 350]})), "--output", tmp_path / "out.FCStd")
    (dyad,) = DrawnDyad.find_all(open_document(tmp_path / "out.FCStd"))
    assert_allclose(np.array(dyad.Pivot), [200, 350, 0])
    assert_allclose(radii(dyad, dyad.Pivot, dyad.OtherPivot), dyad.Length.Value)
