"""Sub-assemblies and parts from other files."""

from pathlib import Path

import FreeCAD
import pytest
from FreeCAD import Vector

from kinematics_wb.analysis.drives import Ramp
from kinematics_wb.analysis.mobility import mobility
from kinematics_wb.analysis.motion import move
from kinematics_wb.document.reading import find_assembly, open_document, read_assembly
from tests.document.test_reading_structure import box, in_an_array, saved_shop
from tests.document.workshop import IS_1_0, host_errors_hidden, problems_of


def slider_file(folder):
    """A cart, which is a container, on a grounded rail."""
    shop = saved_shop(folder, "slider")
    shop.parts("Rail")
    box(shop, "Block", shop.add("App::Part", "Cart"))
    shop.document.recompute()
    shop.join("Slider", "Slide", "Rail", "Cart.Block.Face2", shop.anywhere())
    shop.document.recompute()
    shop.document.save()
    return shop


def nested_sliders(folder, depth, rigid):
    shop = inner = slider_file(folder)
    for level in range(depth):
        source, shop = shop.assembly, saved_shop(folder, f"level{level}", seed=level)
        shop.ground(shop.sub_assembly("Sub", source, rigid and level == depth - 1))
        for name in ("Rail", "Cart"):  # which the host leaves in a heap when it nests a flexible sub-assembly
            shop.document.getObject(name).Placement = inner.document.getObject(name).Placement
        shop.document.save()
    return shop


def reopened(shop, without=None):
    """Close the documents of a folder, delete the file `without`, and read the shop's own again."""
    path = Path(shop.document.FileName)
    for name, document in FreeCAD.listDocuments().items():
        if Path(document.FileName).parent == path.parent:
            FreeCAD.closeDocument(name)
    if without:
        (path.parent / without).unlink()
    return read_assembly(find_assembly(open_document(path)))


@pytest.mark.parametrize("depth", [1, 2])
def test_a_rigid_sub_assembly_is_one_body(tmp_path, depth):
    mechanism = reopened(nested_sliders(tmp_path, depth, rigid=True)).mechanism
    assert (mechanism.bodies, mechanism.joints, mechanism.problems) == (("Sub",), (), ())


@pytest.mark.parametrize("depth", [1, 2])
def test_a_flexible_sub_assembly_moves_on_the_part_that_its_source_grounds(tmp_path, depth):
    reading = reopened(nested_sliders(tmp_path, depth, rigid=False))
    mechanism, cart = reading.mechanism, reading.parts["Cart"]
    assert (mechanism.bodies, mechanism.problems, mechanism.joint("Slide").misfit) == (("Rail", "Cart"), (), None)
    assert mobility(mechanism).finite == 1
    start = cart.getParentGeoFeatureGroup().getGlobalPlacement() * cart.Placement
    reading.place(move(mechanism, [Ramp("Slide", travel=15)], frames=2).placements[-1])
    assert cart.Document == reading.assembly.Document
    end = cart.getParentGeoFeatureGroup().getGlobalPlacement() * cart.Placement
    assert (end.Base - start.Base).isEqual(Vector(*mechanism.joint("Slide").axis) * 15, 1e-9)


@pytest.mark.parametrize("path", ["Sub.Rail.Face1", "Sub."])
def test_a_joint_made_while_a_sub_assembly_was_rigid_holds_once_it_is_flexible(tmp_path, path):
    source, shop = slider_file(tmp_path), saved_shop(tmp_path, "main")
    shop.parts("Base")
    link = shop.sub_assembly("Sub", source.assembly, rigid=True)
    shop.join("Fixed", "Bolt", "Base", path, shop.anywhere())
    with host_errors_hidden():
        link.Rigid = False
    mechanism = shop.read().mechanism
    assert (mechanism.joint("Bolt").bodies, mechanism.joint("Bolt").misfit) == (("Base", "Rail"), None)
    assert (mobility(mechanism).finite, mechanism.problems) == (1, ())


def test_a_joint_made_while_a_sub_assembly_was_flexible_holds_once_it_is_rigid(tmp_path):
    source, shop = slider_file(tmp_path), saved_shop(tmp_path, "main")
    shop.parts("Base")
    link = shop.sub_assembly("Sub", source.assembly, rigid=True)  # making it rigid later crashes 1.0
    joint = shop.join("Fixed", "Bolt", "Base", "Sub.Rail.Face1", shop.anywhere())
    joint.Proxy, joint.Reference2 = None, (link.getObject("Rail"), ["Face1"] * 2)
    mechanism = shop.read().mechanism
    assert [(joint.bodies, joint.misfit) for joint in mechanism.joints] == [(("Base", "Sub"), None)]


def test_two_copies_of_a_sub_assembly_move_apart(tmp_path):
    source, shop = slider_file(tmp_path), saved_shop(tmp_path, "main")
    for name in ("Left", "Right"):
        shop.ground(shop.sub_assembly(name, source.assembly, rigid=False))
    mechanism = shop.read().mechanism
    assert (len(mechanism.bodies), mobility(mechanism).finite, mechanism.problems) == (4, 2, ())
    assert [joint.misfit for joint in mechanism.joints] == [None, None]


@pytest.mark.parametrize("depth", [1, 2])
@pytest.mark.parametrize("rigid", [True, False])
def test_the_missing_file_of_a_sub_assembly_is_named(tmp_path, depth, rigid):
    mechanism = reopened(nested_sliders(tmp_path, depth, rigid), without="slider.FCStd").mechanism
    assert "The file slider.FCStd is missing" in problems_of(mechanism)["slider.FCStd"]


def test_a_part_whose_file_is_missing_still_moves(tmp_path):
    other, shop = saved_shop(tmp_path, "R&D parts"), saved_shop(tmp_path, "main")
    shop.parts("Base")
    shop.add("App::Link", "Arm", LinkedObject=other.part("Source"))
    shop.join("Revolute", "Hinge", "Base", "Arm.Face1", shop.anywhere())
    shop.join("Distance", "Gap", "Base.Face1", "Arm.Face1")
    other.document.save()
    shop.document.save()
    reading = reopened(shop, without="R&D parts.FCStd")
    assert set(problems_of(reading.mechanism)) == {"R&D parts.FCStd", "Gap"}
    assert "the source of the link 'Arm', which is missing" in problems_of(reading.mechanism)["Gap"]
    assert reading.mechanism.joint("Hinge").misfit is None
    assert not reading.shape("Arm").Faces


def test_the_elements_of_an_array_in_a_flexible_sub_assembly_move_alone_or_are_named(tmp_path):
    source, shop = saved_shop(tmp_path, "source"), saved_shop(tmp_path, "main")
    source.parts("Base")
    path = in_an_array(source, tmp_path)
    source.document.recompute()
    source.join("Revolute", "Hinge", "Base", path, source.anywhere())
    shop.ground(shop.sub_assembly("Sub", source.assembly, rigid=False))
    mechanism = shop.read().mechanism
    if IS_1_0:  # which copies the array as one link
        assert "can only move as a whole" in problems_of(mechanism)["Hinge"]
    else:
        assert (len(mechanism.bodies), mobility(mechanism).finite, mechanism.problems) == (3, 1, ())
