"""The commands of kinematic geometry: their units, their words and their refusals."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from kinematics_wb import data_from_mechanism
from tests.core.linkages import four_bar, rssr, slider_crank


@pytest.fixture
def run(kinematics, json_file):
    return lambda command, mechanism, *words: kinematics(command, json_file(data_from_mechanism(mechanism)), *words)


def test_axes_lists_the_construction(run):
    steps = run("axes", four_bar(), "--construction", "--json").data["construction"]
    assert steps[4]["routes"] == [["frame", "crank", "coupler"], ["frame", "rocker", "coupler"]]
    assert "2. 2-4 follows from 1-2 + 1-4; 2-3 + 3-4." in run("axes", four_bar(), "--construction").stdout


def test_curvature_names_a_translation_and_gives_its_envelopes(run):
    words = "curvature", four_bar(100, 30, 100, 30), "--circle", "50,30,0,5"
    data = run(*words, "--json").data
    assert (data["kind"], data["pole"], data["inflection_circle"]) == ("translation", None, None)
    assert_allclose(sorted(contact["radius"] for contact in data["envelopes"]["50,30,0,5"]), [25, 35])
    assert "translates" in run(*words).stdout


def test_centrodes_come_in_branches_with_no_gaps(run):
    data = run("centrodes", four_bar(), "--reach", "250", "--json").data
    assert (data["kind"], data["body"], len(data["branches"])) == ("centrodes", "coupler", 2)
    assert all(np.isfinite(np.array(branch["moving"]["points"], dtype=float)).all() for branch in data["branches"])


def test_vectors_are_in_millimetres_and_seconds(run):
    data = run("vectors", slider_crank(), "--speed", "A=180", "--acceleration", "A=360", "--json").data
    crank = data["relative"][0]
    sizes = [np.linalg.norm(crank[key]) for key in ("velocity", "normal", "tangential")]
    assert_allclose(sizes, [30 * math.pi, 30 * math.pi**2, 60 * math.pi])


def test_transmission_gives_efforts_and_coefficients_per_degree(run):
    words = "--drive", "A=0:360", "--frames", "5", "--load", "S=-100", "--json"
    data = run("transmission", slider_crank(angle=0), *words).data
    assert_allclose(data["holding_efforts"]["A"], [0, -3000, 0, 3000, 0], atol=1e-6)
    assert data["first_influence"][1] == pytest.approx(-math.radians(30))
    assert_allclose([each["at"] for each in data["singularities"]], [0, 180, 360], atol=1e-6)
    assert data["time_ratio"] == pytest.approx(1)


def test_a_mass_weighs_down_the_chosen_gravity(run):
    by_mass = run("transmission", four_bar(), "--mass", "P=2", "--gravity=0,-10,0", "--json").data
    by_force = run("transmission", four_bar(), "--force", "P=0,-20,0", "--json").data
    assert by_mass["holding_efforts"] == by_force["holding_efforts"]


def test_a_rockers_sweep_ends_in_two_lock_positions(run):
    data = run("transmission", four_bar(100, 70, 60, 50, angle=30), "--drive", "A", "--json").data
    reach = math.degrees(math.acos(0.2))
    assert_allclose([each["at"] for each in data["singularities"] if each["kind"] == "input"], [-reach, reach])


def test_the_solution_is_written_as_a_page(run, tmp_path):
    data = run("solution", four_bar(), "--speed", "A=60", "--html", tmp_path / "page.html", "--json").data
    assert_allclose([data["variables"][0][key] for key in ("position", "velocity")], [90, 60])
    assert "Freudenstein" in (tmp_path / "page.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("command", "words", "reason"),
    [
        ("axes", ["--step", "9"], "steps 0 to 2"),
        ("curvature", ["--body", "wheel"], "no body 'wheel'"),
        ("curvature", ["--body", "frame"], "relative to itself"),
        ("curvature", ["--show", "everything"], "Choose from"),
        ("curvature", ["--circle", "1,2,3,-4"], "must be positive"),
        ("curvature", ["--line", "1,2,0,1,2,5"], "two apart"),
        ("centrodes", ["--reach", "-1"], "positive length"),
        ("centrodes", ["--reach", "1"], "never within reach"),
        ("transmission", ["--force", "P=1,2"], "Cannot read"),
        ("transmission", ["--out", "nothing"], "no joint 'nothing'"),
        ("transmission", ["--density", "7850"], "Use --mass"),
    ],
)
def test_bad_requests_are_refused_with_the_reason(run, command, words, reason):
    result = run(command, four_bar(), *words)
    assert result.status == 2
    assert reason in result.stderr


def test_curvature_of_a_spatial_motion_says_why_not(run):
    result = run("curvature", rssr(), "--body", "rod")
    assert (result.status, "See its axodes" in result.stderr) == (2, True)
