"""Clashes and clearances of real solids, against closed forms."""

import math

import numpy as np
import Part
import pytest
from FreeCAD import Vector
from pytest import approx

from kinematics_wb import Formula, InputError, Quantity, Ramp, measure, move
from kinematics_wb.document import (
    add_envelope,
    clear_range,
    clearance_gauge,
    exclude_pair,
    find_assembly,
    find_clashes,
    open_document,
    read_assembly,
    save_document,
    store_limits,
)
from kinematics_wb.document.check_results import ClashCheck
from kinematics_wb.document.part_solids import placed
from tests.document.obstacles import (
    ARM,
    BASE,
    THIN_POST,
    THIN_POST_ANGLES,
    arm_and_post,
    assembled,
    box,
    joint,
    meets,
    upright,
)
from tests.document.workshop import excavator_path


def checked(reading, drive=None, frames=4, **options):
    return find_clashes(
        reading, move(reading.mechanism, [drive or Ramp("swing", 0, math.tau)], frames=frames), **options
    )


def angles(clashes):
    return [angle for clash in clashes for angle in np.degrees(clash.values)]


@pytest.mark.parametrize("frames", [4, 360])
def test_a_thin_post_between_two_frames_is_found(document, frames):
    found = checked(arm_and_post(document, box(*THIN_POST)), frames=frames)
    assert [clash.bodies for clash in found.clashes] == [("arm", "post")]
    assert angles(found.clashes) == approx(THIN_POST_ANGLES, abs=1e-4)
    assert found.closest.distance == 0 and found.closest.points[0, :2] == approx([40.2, 40], abs=0.01)


def test_a_blade_meets_a_foil_in_every_turn_either_way(document):
    reading = arm_and_post(document, box(-0.005, 90, 0, 0.005, 90.01, 9), arm=box(-5, -0.005, 0, 100, 0.005, 4))
    found = checked(reading, Ramp("swing", 0, -2 * math.tau), frames=2)
    half = math.degrees(0.01 / 90)
    assert angles(found.clashes) == approx([-270 + half, -270 - half, -630 + half, -630 - half], abs=1e-4)


def test_a_motion_that_goes_there_and_back_between_its_frames_is_followed(document):
    found = checked(arm_and_post(document, box(*THIN_POST)), Formula("swing", "44*sin(pi*t)"), frames=2)
    assert angles(found.clashes) == approx([THIN_POST_ANGLES[0]] * 2, abs=1e-4)


@pytest.mark.parametrize("clearance", [0, 3])
def test_a_round_post_is_met_at_its_tangents(document, clearance):
    found = checked(arm_and_post(document, upright(-30, 50, 6, 0, 10)), clearance=clearance)
    assert angles(found.clashes) == approx(meets(-30, 50, 8 + clearance), abs=1e-3)


def test_the_closest_approach_has_its_angle_and_its_points(document):
    reading = arm_and_post(document, Part.makeSphere(5, Vector(0, 110, 2)), arm=upright(95, 0, 4, 0, 4))
    found = checked(reading, Ramp("swing", 0.1, 3))
    assert found.is_clear and found.closest.bodies == ("arm", "post")
    assert (found.closest.distance, math.degrees(found.closest.value)) == approx((6, 90), abs=0.01)
    assert found.closest.points == approx(np.array([[0, 99, 2], [0, 105, 2]]), abs=0.02)


def test_a_near_miss_breaks_only_a_clearance_that_is_wider(document):
    reading, gap = arm_and_post(document, box(-20, 103, 0, 20, 110, 9)), 103 - math.hypot(100, 2)
    assert checked(reading, clearance=gap).is_clear
    found = checked(reading, clearance=4)
    half = math.degrees(math.atan(2 / 100) + math.acos(99 / math.hypot(100, 2)))
    assert angles(found.clashes) == approx([90 - half, 90 + half], abs=1e-3) and not found.clashes[0].collides
    assert found.closest.distance == approx(gap, abs=1e-6)
    assert abs(math.degrees(found.closest.value) - 90) == approx(math.degrees(math.atan(2 / 100)), abs=0.01)


def hinged(document, post):
    """A pin that fills its hole, and a face that rests on a face, with a `post` on the same frame."""
    frame = box(-120, -120, -5, 120, 120, 0).fuse([upright(0, 0, 3, 0, 8), post]).removeSplitter()
    arm = box(-6, -6, 0, 100, 6, 4).cut(upright(0, 0, 3, 0, 4))
    return assembled(document, [joint("swing", "revolute", "frame", "arm")], {"frame": frame, "arm": arm})


def test_jointed_parts_that_swing_into_each_other_clash_but_their_bearing_does_not(document):
    found = checked(hinged(document, upright(0, 70, 4, 0, 9)))
    assert angles(found.clashes) == approx(meets(0, 70, 10), abs=1e-3) and not found.overlaps


def test_the_clearance_of_jointed_parts_is_measured_away_from_their_bearing(document):
    found = checked(hinged(document, box(-20, 105, 0, 20, 110, 9)), clearance=2)
    assert found.is_clear and found.closest.distance == approx(105 - math.hypot(100, 6), abs=1e-5)


def test_a_ball_in_its_socket_only_touches(document):
    ball = Part.makeSphere(1)
    shapes = {"socket": box(-9, -9, -9, 9, 9, -0.5).cut(ball), "ball": ball}
    found = checked(
        assembled(document, [joint("swing", "revolute", "socket", "ball", axis=(0, 1, 0))], shapes),
        Ramp("swing", 0, 0.3),
    )
    assert found.is_clear and found.touching == (("ball", "socket"),) and found.closest is None


def test_flush_blocks_that_slide_into_and_inside_each_other_clash_all_the_way(document):
    joints = [joint("slide", "prismatic", "rail", "block", axis=(1, 0, 0)), joint("weld", "fixed", "rail", "stop")]
    shapes = {"rail": box(0, 0, -5, 200, 10, 0), "block": box(0, 0, 0, 10, 10, 10), "stop": box(50, 0, 0, 100, 10, 10)}
    reading = assembled(document, joints, shapes)
    (clash,) = checked(reading, Ramp("slide", 0, 150)).clashes
    assert clash.bodies == ("block", "stop") and clash.values == approx((40, 100), abs=1e-4)
    assert checked(reading, Ramp("slide", 0, 40)).is_clear


def test_the_point_of_contact_is_on_the_wall_and_not_on_the_floor(document):
    track = box(0, 0, -5, 30, 10, 0).fuse(
        [box(0, 0, -9, 200, 10, -5), box(100, 0, -5, 110, 10, 20), box(70, 0, -5, 100, 10, 0)]
    )
    joints = [joint("slide", "prismatic", "track", "cart", axis=(1, 0, 0))]
    found = checked(
        assembled(document, joints, {"track": track.removeSplitter(), "cart": box(0, 2, 0, 20, 8, 9)}),
        Ramp("slide", 0, 150),
    )
    assert (found.closest.value, found.closest.points[0, 0]) == approx((80, 100), abs=1e-3)


def test_a_closest_approach_at_the_end_of_the_motion_is_exactly_there(document):
    reading = arm_and_post(document, box(*THIN_POST))
    assert [checked(reading, Ramp("swing", 0, end)).closest.value for end in (0.3, 0.4, 0.7)] == approx(
        [0.3, 0.4, 0.7], abs=1e-9
    )


def test_a_part_wholly_inside_another_counts(document):
    reading = arm_and_post(document, box(-30, 30, -20, 30, 90, 20), arm=box(59, -1, 0, 61, 1, 2))
    found = checked(reading, Ramp("swing", 1.5, 1.6))
    assert angles(found.clashes) == approx(np.degrees([1.5, 1.6]))
    assert found.closest.points[0, :2] == approx([60 * math.cos(1.5), 60 * math.sin(1.5)], abs=2)
    assert len(checked(reading).clashes) == 1


def test_an_overlap_of_the_saved_pose_is_listed_apart_from_later_ones(document):
    found = checked(arm_and_post(document, Part.makeCompound([upright(50, 0, 3, 0, 9), upright(-50, 0, 3, 0, 9)])))
    half = meets(50, 0, 5)[1]
    assert angles(found.overlaps) == approx([0, half, 360 - half, 360], abs=1e-3)
    assert angles(found.clashes) == approx([180 - half, 180 + half], abs=1e-3)


def test_a_pin_without_a_hole_hides_no_clash_elsewhere(document):
    frame = box(-120, -120, -9, 120, 120, -5).fuse([box(-1, -1, -5, 1, 1, 8), box(40, 40, -5, 40.2, 40.2, 9)])
    reading = assembled(document, [joint("swing", "revolute", "frame", "arm")], {"frame": frame, "arm": box(*ARM)})
    found = checked(reading)
    assert [overlap.at_joint for overlap in found.overlaps] == [True]
    assert angles(found.clashes) == approx(THIN_POST_ANGLES, abs=1e-3)
    assert checked(reading, Ramp("swing", 0, 0.5)).is_clear


def test_pairs_can_be_left_out_and_rigid_groups_taken_in(document):
    reading = arm_and_post(document, box(5, 5, -2, 40, 40, 9))
    assert not checked(reading).overlaps and checked(reading, exclude=["post"]).is_clear
    assert checked(reading, only=["arm", "base"]).is_clear and not checked(reading, only=["arm"]).is_clear
    assert [overlap.bodies for overlap in checked(reading, rigid=True).overlaps] == [("base", "post")]
    exclude_pair(reading.assembly, "post", "arm")
    assert checked(reading).is_clear
    with pytest.raises(InputError, match="no body 'pots'"):
        checked(reading, exclude=[("arm", "pots")])
    with pytest.raises(InputError, match="zero or a positive length"):
        checked(reading, clearance=math.nan)


@pytest.mark.parametrize("fault", ["empty", "open", "inside out"])
def test_a_part_without_a_sound_solid_is_never_passed(document, fault):
    far = box(200, 0, 0, 210, 10, 10)
    shapes = {
        "empty": Part.makeCompound([]),
        "open": Part.Solid(Part.Shell(far.Faces[1:])),
        "inside out": far.reversed(),
    }
    found = checked(arm_and_post(document, shapes[fault]))
    assert [problem.subject for problem in found.unchecked] == ["post"] and not found.is_clear


def test_the_clear_range_reaches_both_ways_and_becomes_the_limits(document):
    reading = arm_and_post(document, box(*THIN_POST))
    found, expected = clear_range(reading, "swing"), np.radians([THIN_POST_ANGLES[1] - 360, THIN_POST_ANGLES[0]])
    assert (found.low, found.high) == approx(expected, abs=1e-5)
    store_limits(reading.assembly, "swing", *found.limits)
    limited = read_assembly(reading.assembly)
    assert limited.mechanism.coordinate("swing").limits == approx(expected, abs=1e-5)
    assert checked(limited, Ramp("swing")).is_clear


def test_a_clearance_can_be_plotted(document):
    reading = arm_and_post(document, upright(0, 60, 5, 0, 9))
    motion = move(reading.mechanism, [Ramp("swing", 0.5, 2.5)], frames=41)
    curve = measure(motion, Quantity("clearance", ("arm", "post")), clearance_gauge(reading))
    assert curve.values == approx(np.maximum(60 * np.abs(np.cos(motion.joint("swing").position)) - 7, 0), abs=0.01)


@pytest.mark.parametrize(("axis", "margin"), [((0, 0, 1), 0), ((0, 0, 1), 2), ((1, 0, 2), 0)])
def test_an_envelope_holds_the_part_in_every_pose_and_little_more(document, axis, margin):
    joints = [joint("swing", "revolute", "base", "arm", axis=axis, limits=[0, 90])]
    reading = assembled(
        document,
        joints,
        {"base": box(*BASE), "arm": upright(60, 0, 20, 0, 10) if axis[0] == 0 else box(50, 0, 0, 60, 4, 6)},
    )
    envelope = add_envelope(reading.assembly, "arm", margin=margin)
    assert envelope.Shape.isValid() and len(envelope.Shape.Solids) == 1
    for placements in move(reading.mechanism, frames=12).placements[[0, 5, 11]]:
        assert placed(reading.shape("arm"), placements[1]).cut(envelope.Shape).Volume < 1e-2
    if axis == (0, 0, 1):
        radius = 20 + margin
        exact = (math.pi * radius**2 + math.pi / 2 * 60 * 2 * radius) * (10 + 2 * margin)
        assert exact < envelope.Shape.Volume < 1.07 * exact


def test_the_command_answers_in_degrees_and_saves_what_it_found(document, kinematics, tmp_path):
    save_document(arm_and_post(document, upright(0, 50, 6, 0, 10)).assembly.Document, tmp_path / "in.FCStd")
    words = "clash", tmp_path / "in.FCStd", "--json", "--frames", 4, "--drive"
    run = kinematics(*words, "swing=0:180", "--output", tmp_path / "out.FCStd")
    (clash,) = run.data["clashes"]
    assert run.status == 1 and [clash["from"], clash["to"]] == approx(meets(0, 50, 8), abs=1e-3)
    saved = open_document(tmp_path / "out.FCStd")
    (result,) = ClashCheck.find_all(saved)
    assert result.Shape.Solids[0].Volume == approx(4 * (4 * math.sqrt(32) + 72 * math.asin(1 / 3)), rel=1e-4)
    result.Proxy.execute(result)
    assert not result.Status
    saved.getObjectsByLabel("post")[0].Shape = box(*THIN_POST)
    result.Proxy.execute(result)
    assert "Out of date" in result.Status


def test_the_command_passes_a_clear_motion_and_refuses_nonsense(kinematics, json_file):
    joints = [joint("swing", "revolute", "base", "arm"), joint("weld", "fixed", "base", "post")]
    path = json_file(
        {"ground": "base", "joints": joints, "solids": {"base": [BASE], "arm": [ARM], "post": [THIN_POST]}}
    )
    run = kinematics("clash", path, "--json", "--drive", "swing=0:30")
    distance = 40 * math.cos(math.pi / 6) - 40.2 / 2 - 2
    assert run.status == 0 and [run.data["closest"][key] for key in ("distance", "at")] == approx([distance, 30])
    assert kinematics("clash", path, "--json", "--range", "swing").data["range"]["to"] == approx(
        THIN_POST_ANGLES[0], abs=1e-3
    )
    for words in (["--clearance", "-1"], ["--exclude", "arm", "arm"], ["--limits"], ["--only", "leg"]):
        assert kinematics("clash", path, *words).status == 2


def test_the_excavators_boom_has_one_overlap_at_a_joint_and_no_clash():
    reading = read_assembly(find_assembly(open_document(excavator_path())))
    bodies = [body for body in reading.mechanism.bodies if body.startswith(("Base0", "Boom"))]
    found = find_clashes(reading, move(reading.mechanism, frames=2), only=bodies)
    assert found.is_clear and [overlap.at_joint for overlap in found.overlaps] == [True]
