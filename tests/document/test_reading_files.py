"""Files of either host read alike, and bad ones are refused in one sentence."""

import math
import zipfile
from pathlib import Path

import FreeCAD
import pytest

from kinematics_wb.analysis.mobility import mobility
from kinematics_wb.document.reading import find_assembly, open_document, read_assembly, read_simulation
from kinematics_wb.messages import InputError
from tests.document.workshop import IS_1_0, Workshop, at, excavator_path, host_errors_hidden, problems_of

SAVED = Path(__file__).with_name("saved")
VERSIONS = ["1.0", "1.1"]


def read(path):
    return read_assembly(find_assembly(open_document(path)))


def edited(folder, version, old, new):
    """Return a copy of a saved file with some text of its document replaced."""
    with zipfile.ZipFile(SAVED / f"untidy-{version}.FCStd") as source, zipfile.ZipFile(folder / "a.FCStd", "w") as copy:
        assert old in source.read("Document.xml")
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(old, new), zipfile.ZIP_DEFLATED)
    return folder / "a.FCStd"


def assert_is_the_untidy_assembly(mechanism):
    assert mechanism.name == "Main"
    assert [joint.name for joint in mechanism.joints][:4] == ["Input", "Output", "Stroke", "Lean"]
    assert [joint.misfit for joint in mechanism.joints] == [None] * 6
    assert len({body for joint in mechanism.joints[4:] for body in joint.bodies}) == 4
    assert mechanism.coordinate("Input").value == pytest.approx(math.radians(37))
    assert mechanism.coordinate("Stroke").limits == (-5, -1)
    assert dict(mechanism.couplings[0].terms) == {"Input": -10, "Output": 30}
    assert mobility(mechanism).finite == 1 + 1 + 5 + 2


@pytest.mark.parametrize("version", VERSIONS)
def test_files_of_both_hosts_read_alike(version):
    mechanism = read(SAVED / f"untidy-{version}.FCStd").mechanism
    assert not mechanism.problems
    assert_is_the_untidy_assembly(mechanism)


def test_negative_values_that_the_host_loses_on_opening_are_used_and_named():
    document = FreeCAD.openDocument(str(SAVED / "untidy-1.0.FCStd"))
    mechanism = read_assembly(find_assembly(document)).mechanism
    assert set(problems_of(mechanism)) == (set() if IS_1_0 else {"Stroke", "Mesh"})
    assert_is_the_untidy_assembly(mechanism)


def test_a_simulation_saved_by_1_1_is_read_in_either_host():
    drives, duration, frames = read_simulation(read(SAVED / "untidy-1.1.FCStd"))
    assert [(drive.joint, drive.text) for drive in drives] == [("Input", "1 + t"), ("Stroke", "-2 - t^2")]
    assert (duration, frames) == (1, 5)


@pytest.mark.parametrize("version", VERSIONS)
def test_objects_are_read_without_the_add_on_that_made_them(tmp_path, version):
    with host_errors_hidden():
        reading = read(edited(tmp_path, version, b'module="JointObject"', b'module="NotInstalled"'))
    assert_is_the_untidy_assembly(reading.mechanism)


def test_a_joint_on_a_face_that_is_gone_is_named(document):
    shop = Workshop(document)
    shop.parts("Base")
    arm = shop.add("PartDesign::Body", "Arm")
    arm.newObject("PartDesign::AdditiveBox", "Box")
    hole = shop.add("PartDesign::SubtractiveCylinder", "Hole", arm, Placement=at(5, 5), Radius=2)
    document.recompute()
    shop.join("Revolute", "Hinge", "Base", "Arm.Face7")
    hole.Placement = at(50)
    with host_errors_hidden():
        document.recompute()
    assert "Its place on 'Arm' no longer exists" in problems_of(shop.read().mechanism)["Hinge"]


def test_the_excavator_stands_within_its_limits():
    """Three of its limits would not hold with the opposite sign."""
    mechanism = read(excavator_path()).mechanism
    limited = [each for each in mechanism.coordinates.values() if each.limits != (-math.inf, math.inf)]
    assert (len(mechanism.bodies), len(mechanism.joints), len(limited), mechanism.problems) == (13, 16, 6, ())
    assert all(each.limits[0] < each.value < each.limits[1] for each in limited)
    assert sum(not each.limits[0] < -each.value < each.limits[1] for each in limited) == 3


def test_a_document_that_is_open_is_not_opened_again():
    document = open_document(SAVED / "untidy-1.0.FCStd")
    document.Frame.Label = "Edited"
    assert open_document(SAVED / ".." / "saved" / "untidy-1.0.FCStd").Frame.Label == "Edited"


def written(folder, content):
    (folder / "a.FCStd").write_bytes(content)
    return folder / "a.FCStd"


def archive_of(folder, name, text):
    with zipfile.ZipFile(folder / "a.FCStd", "w") as archive:
        archive.writestr(name, text)
    return folder / "a.FCStd"


def saved_bytes():
    return (SAVED / "untidy-1.0.FCStd").read_bytes()


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda folder: folder / "a.FCStd", "There is no file"),
        (lambda folder: folder, "There is no file"),
        (lambda folder: written(folder, b""), "not a FreeCAD document"),
        (lambda folder: written(folder, b'{"ground": "frame"}'), "not a FreeCAD document"),
        (lambda folder: archive_of(folder, "letter.txt", "Dear"), "not a FreeCAD document"),
        (lambda folder: archive_of(folder, "Document.xml", "<Letter/>"), "damaged"),
        (lambda folder: written(folder, saved_bytes()[:3000]), "damaged"),
        (lambda folder: written(folder, saved_bytes()[:500] + bytes(50) + saved_bytes()[550:]), "damaged"),
        (lambda folder: edited(folder, "1.0", b"</ObjectData>", b""), "damaged"),
    ],
)
def test_a_bad_file_is_refused_and_nothing_is_opened(tmp_path, make, words):
    before = set(FreeCAD.listDocuments())
    with pytest.raises(InputError, match=words):
        open_document(make(tmp_path))
    assert set(FreeCAD.listDocuments()) == before


@pytest.mark.parametrize(
    ("properties", "words"),
    [
        ((), "has no assembly"),
        (("a2p_Version", "sourceFile"), "A2plus"),
        (("_SolverType", "SolverType"), "Assembly3"),
        (("AttachedBy", "AttachedTo"), "Assembly4"),
    ],
)
def test_a_document_without_an_assembly_of_the_host_is_told_apart(document, properties, words):
    obj = document.addObject("Part::FeaturePython", "Part")
    for name in properties:
        obj.addProperty("App::PropertyString", name)
    with pytest.raises(InputError, match=words):
        find_assembly(document)


def test_an_assembly_without_parts_is_refused(document):
    with pytest.raises(InputError, match="has no parts"):
        Workshop(document).read()


def test_one_of_several_assemblies_is_chosen_by_label_or_name(document):
    shops = [Workshop(document, label=label) for label in ("Door", "Lid", "Empty")]
    for count, shop in enumerate(shops[:2]):
        assert not count or find_assembly(document) == shops[0].assembly
        shop.join("Ball", "Joint", *(part.Name for part in shop.parts("Base", "Arm")))
    assert find_assembly(document, "Lid") == find_assembly(document, "Assembly001") == shops[1].assembly
    with pytest.raises(InputError, match=r"several assemblies\. Choose one of: Door, Lid, Empty"):
        find_assembly(document)
    with pytest.raises(InputError, match=r"no assembly 'Hatch'\. Choose one of: Door, Lid, Empty"):
        find_assembly(document, "Hatch")


@pytest.mark.parametrize("version", VERSIONS)
def test_the_command_line_prints_only_its_result(kinematics, version):
    run = kinematics("move", SAVED / f"untidy-{version}.FCStd", "--drive", "Input=+10", "--frames", 2, "--json")
    assert run.data["joints"]["Input"]["position"] == pytest.approx([37, 47])
