"""Saving without a screen. tests/gui/test_saved_look.py opens such a file with one."""

import shutil
import zipfile
from xml.etree import ElementTree

import FreeCAD
import pytest

from kinematics_wb import InputError
from kinematics_wb.document import open_document, save_document
from tests.document.workshop import excavator_path


def providers_in(path):
    with zipfile.ZipFile(path) as archive:
        root = ElementTree.fromstring(archive.read("GuiDocument.xml"))
    return {each.get("name"): each for each in root.iter("ViewProvider")}, root.find("Camera").get("settings")


def test_view_data_that_a_document_had_is_kept_and_added_to(tmp_path):
    source = shutil.copy(excavator_path(), tmp_path / "in.FCStd")
    document = open_document(source)
    document.addObject("Part::Box", "Added")
    save_document(document, tmp_path / "out.FCStd")
    (before, camera), (after, kept_camera) = providers_in(source), providers_in(tmp_path / "out.FCStd")
    assert kept_camera == camera
    assert after["Added"].find(".//Bool").get("value") == "true"
    assert all(
        ElementTree.tostring(after[name]).strip() == ElementTree.tostring(each).strip()
        for name, each in before.items()
        if document.getObject(name)
    )
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(tmp_path / "out.FCStd") as new:
        assert new.read("ShapeAppearance2") == old.read("ShapeAppearance2")
    assert document.FileName == str(source)


def test_links_to_other_files_work_from_another_folder(tmp_path):
    (tmp_path / "bolts & nuts").mkdir()
    (tmp_path / "far" / "away").mkdir(parents=True)
    parts, main = FreeCAD.newDocument("Parts"), FreeCAD.newDocument("Main")
    box = parts.addObject("Part::Box", "Box")
    parts.recompute()
    parts.saveAs(str(tmp_path / "bolts & nuts" / "parts.FCStd"))
    main.saveAs(str(tmp_path / "main.FCStd"))
    main.addObject("App::Link", "Link").LinkedObject = box
    save_document(main, tmp_path / "far" / "away" / "copy.FCStd")
    for document in (main, parts):
        FreeCAD.closeDocument(document.Name)
    copy = FreeCAD.openDocument(str(tmp_path / "far" / "away" / "copy.FCStd"))
    assert copy.Link.LinkedObject.Shape.Volume == pytest.approx(1000)


def test_a_save_that_fails_leaves_the_old_file_and_nothing_else(document, tmp_path, monkeypatch):
    def disk_full(*_):
        raise OSError(28, "No space left on device")

    target = tmp_path / "old.FCStd"
    target.write_bytes(b"old")
    monkeypatch.setattr(zipfile.ZipFile, "writestr", disk_full)
    with pytest.raises(InputError, match=r"old\.FCStd"):
        save_document(document, target)
    assert (list(tmp_path.iterdir()), target.read_bytes()) == ([target], b"old")
