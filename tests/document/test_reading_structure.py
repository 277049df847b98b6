"""Parts are found, and placed, however they are linked and nested."""

import math

import Draft
import FreeCAD
import numpy as np
import Part
import pytest
from numpy.testing import assert_allclose

from kinematics_wb.analysis.drives import Ramp
from kinematics_wb.analysis.mobility import mobility
from kinematics_wb.analysis.motion import move
from kinematics_wb.document.named import add_named_point
from kinematics_wb.document.placements import host_placement, numbers_of, transform_of
from kinematics_wb.document.results import Result
from kinematics_wb.document.undo import undo_step
from kinematics_wb.reporting.drawing import Drawing
from tests.document.workshop import IS_1_0, Workshop, at, problems_of, second_from_first


def saved_shop(folder, name, seed=0):
    document = FreeCAD.newDocument(name)
    document.saveAs(str(folder / f"{name}.FCStd"))
    return Workshop(document, seed)


def box(shop, name, container):
    obj = (
        container.addObject("Part::Box", name) if container == shop.document else container.newObject("Part::Box", name)
    )
    obj.Placement = shop.anywhere()
    return obj


def plain(shop, folder):
    box(shop, "Arm", shop.assembly)
    return "Arm.Face2"


def in_a_folder(shop, folder):
    box(shop, "Arm", shop.assembly.newObject("App::DocumentObjectGroup", "Folder"))
    return "Folder.Arm.Face2"


def in_containers(shop, folder):
    box(shop, "Block", shop.add("App::Part", "Inner", shop.add("App::Part", "Arm")))
    return "Arm.Inner.Block.Face2"


def linked(shop, folder, **properties):
    shop.add("App::Link", "Arm", LinkedObject=box(shop, "Source", shop.document), **properties)
    return "Arm.Face2"


def linked_with_its_transform(shop, folder):
    return linked(shop, folder, LinkTransform=True)


def from_another_file(shop, folder):
    other = saved_shop(folder, "parts")
    container = other.add("App::Part", "Holder")
    box(other, "Base", container)
    other.document.recompute()
    shop.document.saveAs(str(folder / "main.FCStd"))
    shop.add("App::Link", "Arm", LinkedObject=container)
    return "Arm.Base.Face2"


def in_an_array(shop, folder):
    array = shop.add("App::Link", "Array", LinkedObject=box(shop, "Source", shop.document), ElementCount=2)
    array.ElementList[1].Placement, array.ElementList[1].Label = shop.anywhere(), "Arm"
    return "Array.Array_i1.Face2"


def draft_array(shop, name):
    array = Draft.make_ortho_array(box(shop, "Source", shop.document), n_x=2, n_y=1, n_z=1, use_link=True)
    array.Label, array.Placement = name, shop.anywhere()
    return array


def in_a_draft_array(shop, folder):
    shop.assembly.addObject(draft_array(shop, "Arm"))
    return "Array.1.Face2"


def in_an_expanded_draft_array(shop, folder):
    in_a_draft_array(shop, folder)
    shop.document.recompute()
    shop.document.Array.ExpandArray = True
    return "Array.Array_i1.Face2"


def in_a_linked_draft_array(shop, folder):
    shop.add("App::Link", "Arm", LinkedObject=draft_array(shop, "Row"))
    return "Arm.1.Face2"


def body(shop, folder):
    arm = shop.add("PartDesign::Body", "Arm")
    shop.add("PartDesign::AdditiveBox", "Pad", arm)
    return "Arm.Face2"


def feature_of_a_body(shop, folder):
    body(shop, folder)
    return "Arm.Pad.Face2" if IS_1_0 else "Arm.Face2"


def datum_of_a_body(shop, folder):
    body(shop, folder)
    shop.add("PartDesign::CoordinateSystem", "Datum", shop.document.Arm)
    return "Arm.Datum."


def rigid_sub_assembly(shop, folder):
    source = Workshop(shop.document, label="Source")
    box(source, "Block", source.assembly)
    return f"Arm.{shop.sub_assembly('Arm', source.assembly, rigid=True).Group[0].Name}.Face2"


NESTINGS = [
    plain,
    in_a_folder,
    in_containers,
    linked,
    linked_with_its_transform,
    from_another_file,
    in_an_array,
    in_a_draft_array,
    in_an_expanded_draft_array,
    in_a_linked_draft_array,
    body,
    feature_of_a_body,
    datum_of_a_body,
    rigid_sub_assembly,
]


def hinged(document, folder, nesting):
    """Return a moved assembly within a moved container, whose hinge stands at 37°, and the path to its arm."""
    shop = Workshop(document)
    outer = document.addObject("App::Part", "Outer")
    outer.addObject(shop.assembly)
    shop.parts("Base")
    path = nesting(shop, folder)
    document.recompute()
    frame = shop.anywhere()
    shop.join("Revolute", "Hinge", "Base", path, frame, frame * at(angle=37))
    outer.Placement, shop.assembly.Placement = shop.anywhere(), shop.anywhere()
    for obj in document.Objects:
        obj.purgeTouched()
    return shop, path


def state_of(document):
    return {
        obj.Name: (obj.State, hasattr(obj, "Placement") and repr(numbers_of(obj.Placement))) for obj in document.Objects
    }


@pytest.mark.parametrize("nesting", NESTINGS)
def test_a_part_is_read_placed_and_restored(document, tmp_path, nesting):
    shop, path = hinged(document, tmp_path, nesting)
    before = state_of(document)
    reading = shop.read()
    mechanism, hinge = reading.mechanism, reading.mechanism.joint("Hinge")
    assert state_of(document) == before
    assert (hinge.bodies, hinge.misfit, mechanism.problems) == (("Base", "Arm"), None, ())
    assert hinge.values == pytest.approx([math.radians(37)])
    assert mechanism.placements["Base"] == pytest.approx(numbers_of(document.Base.getGlobalPlacement()))
    assert reading.body_at(document.Outer, f"{shop.assembly.Name}.{path}") == "Arm"

    for placements in move(mechanism, [Ramp("Hinge", travel=math.radians(50))], frames=3).placements:
        reading.place(placements)
    assert_allclose(transform_of(second_from_first(document.Hinge)), transform_of(at(angle=87)), atol=1e-9)
    assert not [obj.Name for obj in document.Objects if "Touched" in obj.State]
    reading.restore()
    assert state_of(document) == before


@pytest.mark.parametrize("nesting", NESTINGS)
def test_a_shape_at_its_placement_is_where_the_document_shows_it(document, tmp_path, nesting):
    shop, path = hinged(document, tmp_path, nesting)
    reading = shop.read()
    shape = reading.shape("Arm")
    shape.Placement = host_placement(reading.mechanism.placements["Arm"])
    part = "Array.Array_i1" if nesting is in_an_array else path.partition(".")[0]
    shown = Part.getShape(document.Outer, f"{shop.assembly.Name}.{part}.")
    assert len(shown.Solids) == (2 if "draft_array" in nesting.__name__ else 1)
    for ours, theirs in zip(shape.Solids, shown.Solids, strict=True):
        assert ours.CenterOfMass.isEqual(theirs.CenterOfMass, 1e-9)


def test_a_selection_finds_its_body_from_any_root(document, tmp_path):
    shop, _ = hinged(document, tmp_path, in_containers)
    reading = shop.read()
    assert reading.body_at(document.Block) == reading.body_at(document.Arm, "Inner.Block.Edge1") == "Arm"
    assert reading.body_at(document.Hinge) is reading.body_at(shop.assembly) is reading.body_at(document.Outer) is None


def test_a_kept_pose_is_one_undo_step(document, tmp_path):
    shop, _ = hinged(document, tmp_path, plain)
    reading, saved = shop.read(), numbers_of(document.Arm.Placement)
    placements = move(reading.mechanism, [Ramp("Hinge", end=1)], frames=2).placements[-1]
    with undo_step(document, "Keep"):
        reading.keep(placements)
    reading.restore()
    assert shop.read().mechanism.coordinate("Hinge").value == pytest.approx(1)
    document.undo()
    assert numbers_of(document.Arm.Placement) == saved


def test_restoring_passes_over_a_part_that_was_deleted(document):
    shop = Workshop(document)
    base, _ = shop.parts("Base", "Arm")
    reading, saved = shop.read(), numbers_of(base.Placement)
    reading.place(np.array([np.eye(4)] * 2))
    document.removeObject("Arm")
    reading.restore()
    assert numbers_of(base.Placement) == saved


def chain(document, grounded):
    shop = Workshop(document)
    for name in "PQR":
        part = shop.part(f"Part{name}")
        if name in grounded:
            shop.ground(part)
    shop.join("Revolute", "First", "PartP", "PartQ", shop.anywhere())
    shop.join("Revolute", "Second", "PartQ", "PartR", shop.anywhere())
    return shop


def test_every_grounded_part_stays_put(document):
    mechanism = chain(document, "RP").read().mechanism
    assert (mechanism.ground, mechanism.grounded, mobility(mechanism).finite) == ("PartP", ("PartR",), 0)


def test_with_no_ground_the_part_with_most_joints_is_held_and_named(document):
    mechanism = chain(document, "").read().mechanism
    assert mechanism.ground == "PartQ"
    assert "No part is grounded, so 'PartQ' is held" in problems_of(mechanism)["PartQ"]


def test_a_joint_to_a_deleted_part_is_named(document):
    shop = chain(document, "R")
    document.removeObject("PartR")
    mechanism = shop.read().mechanism
    assert set(problems_of(mechanism)) == {"Second", "GroundedJoint", "PartP"}
    assert [joint.name for joint in mechanism.joints] == ["First"]


@pytest.mark.parametrize(("path", "words"), [("PartQ.", "Both of its sides"), (None, "is missing")])
def test_a_broken_reference_is_named(document, path, words):
    shop = chain(document, "P")
    document.Second.Proxy = None
    document.Second.Reference2 = path and shop.reference(path)
    assert words in problems_of(shop.read().mechanism)["Second"]


def test_equal_labels_give_way_to_names(document):
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document")
    shop = chain(document, "P")
    settings.SetBool("DuplicateLabels", True)
    document.PartP.Label = document.PartQ.Label = document.First.Label = "Träger 1"
    document.PartR.Label = "PartP"
    settings.RemBool("DuplicateLabels")
    reading = shop.read()
    assert reading.parts == {"PartP": document.PartP, "PartQ": document.PartQ, "PartR": document.PartR}
    assert reading.joints == {"Träger 1": document.First, "Second": document.Second}


class Sketchy(Result):
    def draw(self, obj):
        return Drawing()


def test_only_real_parts_are_loose_bodies(document):
    shop = Workshop(document)
    shop.parts("Base", "Spare")
    shop.add("Part::Cut", "Washer", Base=shop.part("Disc"), Tool=shop.part("Hole"))
    shop.add("Sketcher::SketchObject", "Sketch")
    shop.assembly.newObject("App::FeaturePython", "Note")
    shop.assembly.addObject(Sketchy.create(document, "Trace"))
    add_named_point(shop.assembly, "Tip", document.Spare, at(1, 2, 3))
    mechanism = shop.read().mechanism
    assert (mechanism.bodies, mechanism.problems) == (("Base", "Spare", "Washer"), ())
    assert mechanism.point("Tip").body == "Spare"


def test_the_origin_is_ground(document):
    shop = Workshop(document)
    arm, origin = shop.part("Arm"), shop.assembly.Origin
    plane = next(feature for feature in origin.OriginFeatures if feature.Role == "XZ_Plane")
    joint = shop.join("Revolute", "Hinge", "Arm", "Arm")
    joint.Proxy, joint.Reference1 = None, (origin, [f"{plane.Name}."] * 2)
    arm.Placement = plane.Placement * at(angle=20)
    shop.assembly.Placement = shop.anywhere()
    mechanism = shop.read().mechanism
    assert (mechanism.ground, mechanism.problems, mechanism.joint("Hinge").misfit) == (origin.Label, (), None)
    assert mechanism.coordinate("Hinge").value == pytest.approx(math.radians(20))


@pytest.mark.parametrize(("is_attached", "carrier"), [(False, "Datum"), (True, "PartR")])
def test_a_datum_is_ground_unless_it_is_attached_to_a_part(document, is_attached, carrier):
    shop = chain(document, "P")
    shop.part("Flap")
    datum = shop.add("PartDesign::CoordinateSystem" if IS_1_0 else "Part::LocalCoordinateSystem", "Datum")
    if is_attached:
        datum.AttachmentSupport, datum.MapMode = [(document.PartR, "")], "ObjectXY"
    shop.join("Revolute", "Hinge", "Datum", "Flap", shop.anywhere())
    mechanism = shop.read().mechanism
    assert (mechanism.joint("Hinge").bodies, mechanism.joint("Hinge").misfit) == ((carrier, "Flap"), None)
    assert mechanism.grounded == (() if is_attached else ("Datum",))
