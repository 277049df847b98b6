"""The documents of every release, on a screen."""

import zipfile

import FreeCAD
import pytest
from PySide import QtWidgets

from kinematics_wb.document.result_view import ResultView
from kinematics_wb.document.results import Result, Stored
from tests.document.workshop import host_errors_hidden
from tests.releases.kept import DOCUMENTS, title_of


def look_of(obj):
    """Return the size of what an object shows, its colour and its labels' texts, or None if it is not drawn."""
    views = [each.ViewObject for each in (obj, *obj.Labels)]
    if all(view.SwitchNode.whichChild.getValue() >= 0 for view in views):
        return views[0].getBoundingBox().DiagonalLength, views[0].LineColor, [each.LabelText for each in obj.Labels]
    return None


@pytest.mark.parametrize("path", DOCUMENTS, ids=title_of)
def test_a_colleague_without_the_add_on_sees_the_same_geometry_and_labels(user, path, tmp_path):
    document = FreeCAD.openDocument(str(path))
    assert all(isinstance(obj.ViewObject.Proxy, ResultView) for obj in Stored.find_all(document))
    looks = {obj.Name: look_of(obj) for obj in Result.find_all(document) if not obj.Shape.isNull()}
    assert len(looks) > 15 and all(look and look[0] > 1 for look in looks.values())
    FreeCAD.closeDocument(document.Name)

    with zipfile.ZipFile(path) as source, zipfile.ZipFile(tmp_path / "bare.FCStd", "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b'module="kinematics_wb', b'module="not_installed'))
    with host_errors_hidden():
        bare = FreeCAD.openDocument(str(tmp_path / "bare.FCStd"))
    user.wait()
    user.window.findChild(QtWidgets.QTextEdit, "Report view").clear()  # it says that a module is missing
    bare.recompute()
    assert not Stored.find_all(bare)
    assert {name: look_of(bare.getObject(name)) for name in looks} == looks
