"""The documents of every release open in every host, and stay sound whatever is done to them."""

import importlib
import pkgutil
import re
import zipfile
from xml.etree import ElementTree

import FreeCAD
import numpy as np
import pytest

import kinematics_wb.document
from kinematics_wb.document import open_document, save_document
from kinematics_wb.document.result_view import children_of
from kinematics_wb.document.results import Stored, refresh, remove, results_group
from kinematics_wb.document.undo import undo_step
from tests.document.workshop import host_errors_hidden
from tests.releases.kept import DOCUMENTS, title_of

# A FreeCAD that is newer than all the files takes the newest.
OWN_FORMAT = max(DOCUMENTS, key=lambda path: (path.stem.endswith("{}.{}".format(*FreeCAD.Version())), path))


def stored_classes(path):
    """Return the module and the class that a file names for each of our objects."""
    with zipfile.ZipFile(path) as archive:
        objects = ElementTree.fromstring(archive.read("Document.xml")).find("ObjectData")
    proxies = {obj.get("name"): obj.find(".//Python[@module]") for obj in objects}
    named = {name: (each.get("module"), each.get("class")) for name, each in proxies.items() if each is not None}
    return {name: pair for name, pair in named.items() if pair[0].startswith("kinematics_wb")}


def leaves(kind):
    return {leaf for child in kind.__subclasses__() for leaf in leaves(child)} or {kind}


def geometry(objects):
    """Return, by name, the length, the area and the extremes of each shape."""
    shapes = {obj.Name: obj.Shape for obj in objects if hasattr(obj, "Shape") and not obj.Shape.isNull()}
    return {name: (shape.Length, shape.Area, *extremes(shape)) for name, shape in shapes.items()}


def extremes(shape):
    return np.percentile([tuple(vertex.Point) for vertex in shape.Vertexes] or [(0, 0, 0)], [0, 100], axis=0).ravel()


def assert_sound(objects, before):
    """Assert that all `objects` are up to date, and have the geometry that they had `before`."""
    assert {obj.Name: obj.Status for obj in objects if obj.Status or not obj.isValid()} == {}
    assert geometry(objects) == {name: pytest.approx(each, rel=1e-3, abs=1e-3) for name, each in before.items()}


def labelled(document, label):
    return document.getObjectsByLabel(label)[0]


def test_every_stored_class_is_in_a_released_document():
    for module in pkgutil.walk_packages(kinematics_wb.document.__path__, "kinematics_wb.document."):
        importlib.import_module(module.name)
    ours = {(kind.__module__, kind.__name__) for kind in leaves(Stored) if kind.__module__.startswith("kinematics_wb")}
    released = {pair for path in DOCUMENTS for pair in stored_classes(path).values()}
    assert ours - released == set(), "Add these to tests/releases/make.py."


@pytest.mark.parametrize("path", DOCUMENTS, ids=title_of)
def test_every_object_has_its_proxy_and_is_drawn_again_as_it_was(path):
    objects = Stored.find_all(open_document(path))
    assert {obj.Name: (obj.Proxy.__module__, type(obj.Proxy).__name__) for obj in objects} == stored_classes(path)
    before = geometry(objects)
    refresh(objects)
    assert_sound(objects, before)


@pytest.mark.parametrize("path", DOCUMENTS, ids=title_of)
def test_a_released_document_names_no_folder_and_no_author(path):
    with zipfile.ZipFile(path) as archive:
        texts = [archive.read(name).decode() for name in archive.namelist() if name.endswith(".xml")]
        assert not [name for name in archive.namelist() if name.startswith("thumbnails")]
    assert not re.findall(r'="(?:/|[A-Z]:[/\\])\w[^"]*', "".join(texts))
    assert not re.findall(r'name="(?:CreatedBy|LastModifiedBy|Company)"[^>]*>\s*<String value="[^"]', texts[0])


@pytest.fixture
def everything():
    document = open_document(OWN_FORMAT)
    document.UndoMode = 1
    return document


@pytest.mark.parametrize("labels", [("coupler", "lower", "Lid"), ("A", "shoulder", "elbow")], ids=["parts", "joints"])
def test_deleting_what_results_use_loses_no_geometry_and_can_be_undone(everything, labels, tmp_path):
    before = geometry(Stored.find_all(everything))
    with undo_step(everything, "Delete"), host_errors_hidden():  # the host complains of its own joints
        for label in labels:
            everything.removeObject(labelled(everything, label).Name)
        everything.recompute()
    objects = Stored.find_all(everything)
    stale = [obj for obj in objects if obj.Status]
    assert all(obj.isValid() for obj in objects)
    assert len(stale) > 10 and all(obj.Status.startswith("Out of date") for obj in stale)
    assert geometry(stale) == {obj.Name: pytest.approx(before[obj.Name]) for obj in stale if obj.Name in before}
    save_document(everything, tmp_path / "less.FCStd")
    assert stored_classes(tmp_path / "less.FCStd").keys() == {obj.Name for obj in objects}

    everything.undo()
    refresh(Stored.find_all(everything))
    assert_sound(Stored.find_all(everything), before)


def test_renaming_everything_changes_no_result(everything):
    objects = Stored.find_all(everything)
    before = geometry(objects)
    for obj in everything.Objects:
        obj.Label = f"Otro ñ {obj.Label}"
    refresh(objects)
    assert_sound(objects, before)


def test_a_copy_of_any_result_is_sound_and_takes_nothing_with_it_when_deleted(everything):
    names = {obj.Name for obj in everything.Objects}
    for original in filter(Stored.owns, results_group(everything).Group):
        copy = everything.copyObject(original)
        refresh([copy])
        assert_sound([copy], dict(zip([copy.Name], geometry([original]).values(), strict=False)))
        children = children_of(original)
        remove(copy)
        assert children_of(original) == children
    assert {obj.Name for obj in everything.Objects} == names
