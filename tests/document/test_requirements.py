"""Requirements in documents, the report, spreadsheets and animations."""

import base64
import io
import math
from html.parser import HTMLParser

import FreeCAD
import numpy as np
import pytest
from PIL import Image
from pytest import approx

from kinematics_wb import Quantity, Ramp, Requirement, Step, abscissa, measure, move
from kinematics_wb.document import add_requirement, add_spreadsheet, add_study, open_document, save_document, verify
from tests.document.films import frames_and_width
from tests.document.obstacles import THIN_POST, arm_and_post, box

HOSTILE = '=cmd|<script>alert("x")</script>$\\x$'


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.sources, self.text = set(), [], ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.sources += [value for key, value in attributes if key in ("src", "href")]

    def handle_data(self, data):
        self.text += data


@pytest.fixture
def saved(document, tmp_path):
    save_document(arm_and_post(document, box(*THIN_POST), name=HOSTILE).assembly.Document, tmp_path / "arm.FCStd")
    return tmp_path / "arm.FCStd"


def test_requirements_follow_renaming_and_edits_but_not_deletion(document):
    reading = arm_and_post(document, box(*THIN_POST))
    study = add_study(reading.assembly, [Step(drives=[Ramp("swing", 0, math.radians(30))])])
    gap = add_requirement(reading.assembly, Requirement("clearance", ("arm", "post"), 12), study)
    add_requirement(reading.assembly, Requirement("speed", "swing", greatest=math.radians(30)), study)
    reading.joints["swing"].Label, reading.parts["post"].Label = "hinge", "pillar"
    assert [(each.outcome, each.title) for each in verify(reading.assembly)] == [
        ("passed", "Clearance of at least 12 mm (arm, pillar)"),
        ("passed", "Speed of at most 30°/s (hinge)"),
    ]
    gap.Least = 13
    gap.recompute()
    assert "13 mm" in gap.Label and verify(reading.assembly)[0].outcome == "failed"
    document.removeObject(study.Name)
    assert [each.outcome for each in verify(reading.assembly)] == ["unchecked"] * 2


def test_verify_stores_its_options_and_checks_them_again(kinematics, saved, tmp_path):
    assert kinematics("verify", saved).status == 2
    for end, status in ((30, 0), (60, 1)):
        output = tmp_path / f"to{end}.FCStd"
        assert (
            kinematics("verify", saved, "--drive", f"swing=0:{end}", "--clearance", 1, "--output", output).status
            == status
        )
        FreeCAD.closeDocument(open_document(saved).Name)  # each run of the command has a FreeCAD of its own
        again = kinematics("verify", output, "--json")
        assert (again.status, again.data["passed"], len(again.data["requirements"])) == (status, not status, 1)


def test_the_report_is_one_page_on_which_labels_stay_text(kinematics, saved, tmp_path):
    run = kinematics("report", saved, "--drive", "swing=0:60", "--save", tmp_path / "report.html")
    page = Page((tmp_path / "report.html").read_text(encoding="utf-8"))
    assert run.status == 1 and "script" not in page.tags and f"{HOSTILE} and arm collide" in page.text
    assert sorted({source.partition(";")[0] for source in page.sources}) == ["data:image/png", "data:image/svg+xml"]
    pictures = [
        Image.open(io.BytesIO(base64.b64decode(each.partition(",")[2]))) for each in page.sources if "/png;" in each
    ]
    reds = [(np.array(picture)[..., 0] / 3 > np.array(picture)[..., 1]).sum() for picture in pictures]
    assert reds[0] == 0 and reds[1] > 1000


def test_a_spreadsheet_has_numbers_under_headings_that_are_text(document):
    motion = move(arm_and_post(document, box(*THIN_POST)).mechanism, frames=5)
    curve = measure(motion, Quantity("velocity", "swing"))
    sheet = add_spreadsheet(document, [abscissa(motion), *[curve] * 25, curve._replace(title="=1+1", unit="")])
    assert (sheet.get("AA1"), sheet.get("A1")) == ("=1+1", "Position of swing (°)")
    assert (sheet.get("A3"), sheet.get("Z6")) == approx((90, 360))


def test_commands_save_a_clearance_plot_an_envelope_and_an_animation(kinematics, saved, tmp_path, monkeypatch):
    drive = "--drive", "swing=0:30", "--frames", 3
    run = kinematics(
        "plot", saved, *drive, "--of", "clearance", "arm", HOSTILE, "--json", "--output", tmp_path / "out.FCStd"
    )
    assert run.data["curves"][0]["values"][0] == approx(38, abs=1e-3)
    assert open_document(tmp_path / "out.FCStd").findObjects("Spreadsheet::Sheet")[0].get("B2") == approx(38, abs=1e-3)
    run = kinematics(
        "envelope", saved, *drive, "--part", "base", "--relative-to", "base", "--step", tmp_path / "e.step", "--json"
    )
    assert 2000 < run.data["volume"] < 2100 and (tmp_path / "e.step").read_text().startswith("ISO-10303")
    words = "animate", saved, *drive, "--seconds", 0.2, "--width", 200, "--save"
    assert kinematics(*words, tmp_path / "arm.gif").status == 0
    with Image.open(tmp_path / "arm.gif") as animation:
        assert (animation.n_frames, animation.width) == (5, 200)
    assert kinematics(*words, tmp_path / "arm.mp4").status == 0
    assert frames_and_width(tmp_path / "arm.mp4") == (5, 200)
    monkeypatch.setenv("PATH", str(tmp_path))
    run = kinematics(*words, tmp_path / "none.mp4")
    assert run.status == 2 and "needs the program ffmpeg" in run.stderr and not (tmp_path / "none.mp4").exists()
