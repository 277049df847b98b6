import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb.messages import InputError
from kinematics_wb.synthesis.dyad_answer import find_dyads
from kinematics_wb.synthesis.dyad_task import DyadTask
from kinematics_wb.synthesis.zones import Zone
from tests.core.designs import (
    CRANK_ROCKER,
    FOUR_WHEEL,
    WHEEL,
    ZONE,
    assert_takes_part_through_poses,
    coupler_poses,
    task,
)
from tests.core.test_dyads import slider_crank_poses

# The carrier before its angles were nudged: no two dyads fit its zone.
ROUND_WHEEL = [(x, y, round(angle)) for x, y, angle in WHEEL]


def in_zone(points):
    return (np.abs(points.real) <= 650.001).all() and (np.abs(points.imag - 62.5) <= 337.501).all()


def test_a_zone_has_holes_and_tells_how_far_outside_a_point_is():
    square = np.array([0, 1, 1 + 1j, 1j])
    zone = Zone((10 * square, 4 + 4j + 2 * square))
    assert_allclose(zone.overshoot([1 + 1j, 10 + 5j, 5 + 5j, 13 + 14j, -2 + 5j]), [0, 0, 1, 5, 2])


def test_the_published_carrier_has_its_lengths_and_index():
    design = find_dyads(task(FOUR_WHEEL)).design
    dyads = [find_dyads(task(FOUR_WHEEL, given={"fixed_x": x}, demands={"zone": ZONE})).dyads[0] for x in (200, -200)]
    linkage = design.combined(dyads).linkages[0]
    assert_allclose(linkage.lengths, [433, 390, 613, 400], atol=1)  # Alarcón 1994
    assert_allclose(linkage.travel.transmission_index, 0.3638, atol=1e-3)


@pytest.mark.parametrize("rows", [WHEEL[::4], WHEEL[::2], FOUR_WHEEL, WHEEL])
def test_ranked_linkages_keep_to_the_zone_and_take_the_part_through_its_poses(rows):
    linkages = find_dyads(task(rows, demands={"zone": ZONE})).linkages
    assert len(linkages) >= 2
    assert all(in_zone(linkage.bar.pivots) for linkage in linkages)
    assert_takes_part_through_poses(linkages[0], tolerance=1e-2)


def test_the_general_solver_agrees_with_every_verdict_of_no_defect():
    for linkage in find_dyads(DyadTask(coupler_poses(CRANK_ROCKER, [0.3, 1.2, 2.6, 4])[0])).linkages:
        assert_takes_part_through_poses(linkage)


@pytest.mark.parametrize("is_inverted", [False, True])
def test_slider_cranks_take_the_part_through_its_poses(is_inverted):
    poses, _ = slider_crank_poses(5)
    linkages = find_dyads(DyadTask(poses.inverse if is_inverted else poses)).linkages
    sliding = [linkage for linkage in linkages if linkage.output.kind != "link"]
    assert any(np.isclose(linkage.input.length, 100) and linkage.is_crank for linkage in sliding)
    for linkage in sliding:
        assert_takes_part_through_poses(linkage)


def test_each_demand_holds_for_all_that_pass():
    demands = {"link_length": [250, 900], "lever_arm": 450, "transmission_index": 0.4, "transmission_angle": 25}
    survey = find_dyads(task(FOUR_WHEEL, demands=demands | {"grashof": "non-grashof"})).design.survey
    passing = survey.linkages[survey.passes]
    assert 0 < survey.passes.sum() < len(survey.pairs) / 2
    assert passing.lengths.min() >= 250 and passing.lengths.max() <= 900
    assert passing.lever_arm.max() <= 450
    assert passing.travel.transmission_index.max() <= 0.4
    assert passing.travel.transmission_angle.min() >= np.radians(25)
    assert set(passing.grashof) == {"non-grashof"}
    assert all(linkage.is_crank for linkage in find_dyads(task(FOUR_WHEEL, demands={"crank": True})).linkages)


@pytest.mark.parametrize(("ranking", "figure"), [("lever_arm", "lever_arm"), ("links", "lengths")])
def test_a_ranking_sorts_by_its_figure(ranking, figure):
    figures = [getattr(linkage, figure).sum() for linkage in find_dyads(task(WHEEL, rank_by=ranking)).linkages]
    assert len(figures) > 2 and figures == sorted(figures)


def test_the_sweep_is_judged_on_the_arcs_really_travelled():
    # The longer link hangs from y = 347.8 and is 558.3 long, so it dips to -210.5; its circle rises far above 400.
    def passing(floor):
        zone = {"x": [-650, 650], "y": [floor, 400]}
        return find_dyads(task(WHEEL, demands={"zone": ZONE, "sweep_zone": zone}))

    assert len(passing(-212).linkages) == 2
    assert not passing(-209).linkages
    assert "these all fail on the zone that the links sweep" in passing(-209).notes[1]


def test_when_nothing_passes_the_demand_and_a_pose_to_drop_are_named():
    notes = find_dyads(task(ROUND_WHEEL, demands={"zone": ZONE})).notes
    assert "No linkage passes" in notes[1] and "the zone of the" in notes[1]
    assert "without any one of these poses" in notes[2] and "3" in notes[2]


def test_nudging_by_half_a_degree_brings_the_carrier_into_its_zone():
    answer = find_dyads(task(ROUND_WHEEL, demands={"zone": ZONE}, nudge={"angle": 0.5}))
    changes = np.degrees(answer.design.poses.angles - answer.before.angles)
    assert changes[0] == 0 and 0 < np.abs(changes).max() <= 0.5 + 1e-9
    assert_allclose(answer.design.poses.origins, answer.before.origins)
    assert in_zone(answer.linkages[0].bar.pivots)


def test_typed_coordinates_keep_the_dyads_of_the_tutorial_on_their_stretch():
    answer = find_dyads(task([ROUND_WHEEL[index] for index in (0, 1, 3, 4)], demands={"zone": ZONE}))
    design, best = answer.design, answer.linkages[0]
    dyads = [design.pinned(best.input, "fixed_x", 200), design.pinned(best.output, "fixed_x", -200)]
    assert_allclose([dyad.fixed.real for dyad in dyads], [200, -200])
    assert design.combined(dyads).passes[0]


def test_nudging_says_so_when_the_tolerances_are_too_tight():
    answer = find_dyads(task(ROUND_WHEEL, demands={"zone": ZONE}, nudge={"angle": 1e-4, "poses": [2]}))
    assert answer.before is None
    assert any("Nudging found nothing" in note for note in answer.notes)


def test_a_driving_dyad_rocks_the_input_through_the_poses_in_half_a_turn():
    answer = find_dyads(task(WHEEL, demands={"zone": ZONE}))
    driven = answer.with_driver(answer.linkages[0])
    assert driven.driver.grashof == "crank-rocker"
    assert_allclose(driven.inputs[[0, -1]], [0, np.pi], atol=1e-6)
    assert_takes_part_through_poses(driven)


def test_a_driving_dyad_cannot_rock_a_link_through_half_a_turn():
    answer = find_dyads(DyadTask(coupler_poses(CRANK_ROCKER, [0, 1, 2, 3, 4])[0]))
    with pytest.raises(InputError, match="150° at most"):
        answer.with_driver(next(linkage for linkage in answer.linkages if np.isclose(linkage.input.length, 30)))


def test_stretches_marked_good_with_a_partner_pass_with_it():
    design = find_dyads(task(FOUR_WHEEL, demands={"zone": ZONE})).design
    partner = design.curves.nearest("fixed", -200 + 350j)
    marks = design.good_stretches(partner)
    assert any(marked.any() for marked in marks)
    for dyads, marked in zip(design.curves.branches, marks, strict=True):
        for index in np.flatnonzero(np.isfinite(dyads.length))[::9]:
            assert design.combined([dyads[index], partner]).passes[0] == marked[index]
