import pytest
from numpy.testing import assert_allclose

from tests.core.designs import FOUR_WHEEL, WHEEL, ZONE, task


def test_a_table_of_poses_gives_the_published_dyads(kinematics, tmp_path):
    rows = "".join(f"{x / 1000};{y / 1000};{angle}\n".replace(".", ",") for x, y, angle in WHEEL)
    (tmp_path / "poses.csv").write_text("X (m);Y (m);Angle (°)\n" + rows, encoding="utf-8")
    run = kinematics("dyads", tmp_path / "poses.csv", "--json")
    assert (run.status, run.data["solutions"], len(run.data["four_bars"])) == (0, "all", 12)
    assert_allclose([dyad["length"] for dyad in run.data["dyads"]], [387.0384, 434.0107, 558.2893, 14869.76], rtol=1e-6)


def test_the_report_ranks_what_passes_first_and_says_what_the_rest_fail(kinematics, json_file):
    lines = kinematics("dyads", json_file(task(WHEEL, demands={"zone": ZONE}))).stdout.splitlines()
    ranked = [line for line in lines if "+" in line[:5]]
    assert ["passes" in line for line in ranked] == [True] * 2 + [False] * 10
    assert "fails on the zone of the fixed pivots" in ranked[-1]


@pytest.mark.parametrize("rows", [WHEEL[::4], WHEEL[::2], FOUR_WHEEL])
def test_too_few_poses_get_a_selection_and_what_to_add(kinematics, json_file, rows):
    run = kinematics("dyads", json_file(task(rows)), "--json", "--curves")
    count = len(run.data["dyads"])
    assert (run.status, run.data["solutions"]) == (0, "sample")
    assert f"{5 - len(rows)} more" in run.data["notes"][0]
    assert len(run.data["four_bars"]) == count * (count - 1) and not run.data["four_bars"][0]["fails"]
    assert ("curves" in run.data) == (len(rows) == 4)


def test_a_table_of_orientations_gives_spherical_dyads(kinematics, tmp_path):
    (tmp_path / "poses.csv").write_text("x,y,z,yaw,pitch,roll\n1,2,3,0,0,0\n1,2,3,20,10,0\n1,2,3,45,15,20\n")
    data = kinematics("dyads", tmp_path / "poses.csv", "--json").data
    assert data["space"] == "sphere" and data["four_bars"][0]["defect"] == "none"
    assert_allclose(data["centre"], [1, 2, 3])


def test_translation_off_any_circle_exits_with_1_and_says_why(kinematics, json_file):
    run = kinematics("dyads", json_file(task([(x, y, 0) for x, y, _ in WHEEL])))
    assert run.status == 1 and "does not turn" in run.stdout


@pytest.mark.parametrize(("angle", "status"), [(20, 0), (0, 1)])
def test_a_slider_counts_as_a_dyad_unless_a_slide_would_do(kinematics, json_file, angle, status):
    data = task([(0, 0, 0), (30, 10, angle), (90, 30, 2 * angle)], given={"moving": [0, 0]})
    run = kinematics("dyads", json_file(data), "--json")
    assert (run.status, run.data["dyads"], len(run.data["sliders"])) == (status, [], 1)


@pytest.mark.parametrize(
    ("data", "options", "message"),
    [
        (task(WHEEL[:1]), [], "two poses or more"),
        ({"joints": []}, [], "'joints' in the task is unknown"),
        (task(WHEEL), ["--choice", "2"], "Add --output"),
        (task(WHEEL), ["--poses", "Lid"], "Leave out --poses"),
    ],
)
def test_bad_input_exits_with_2(kinematics, json_file, data, options, message):
    run = kinematics("dyads", json_file(data), *options)
    assert (run.status, run.stdout) == (2, "") and message in run.stderr
