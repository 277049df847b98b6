"""Kinematic geometry as document objects: real shapes that follow the assembly and survive saving."""

import FreeCAD
import numpy as np
import Part
import pytest
from numpy.testing import assert_allclose

from kinematics_wb import Load, curvature, data_from_mechanism, instant, load_example
from kinematics_wb.document import (
    add_centrodes,
    add_construction,
    add_curvature,
    add_transmission,
    add_vectors,
    add_worked_solution,
    build_assembly,
    open_document,
    part_weights,
    read_assembly,
    save_document,
)
from kinematics_wb.document.results import Result, refresh
from tests.core.linkages import four_bar, random_transform, transformed

TILTED = transformed(four_bar(angle=40), random_transform(np.random.default_rng(2), reach=50))


def distance(shape, point):
    return shape.distToShape(Part.Vertex(FreeCAD.Vector(*point)))[0]


def radii(obj):
    return [edge.Curve.Radius for edge in obj.Shape.Edges if not edge.Degenerated and hasattr(edge.Curve, "Radius")]


def test_every_result_is_drawn_in_a_tilted_plane_and_is_the_same_after_reopening(document, tmp_path):
    assembly, theory = build_assembly(TILTED, document).assembly, curvature(instant(TILTED), "coupler")
    pole, line = theory.plane.point(theory.pole), theory.plane.point(np.linspace(-150, 150, 5))
    assert distance(add_construction(assembly, 1).Shape, pole) < 1e-5
    circles = add_curvature(assembly, "coupler", show=["inflection", "cubic"], profiles=[line])
    assert pytest.approx(theory.inflection_circle.radius) in radii(circles)
    for track in add_centrodes(assembly, "coupler"):
        assert track.Shape.isValid()
        assert not track.Shape.Faces
        assert distance(track.Shape, pole) < 1e-3
    assert "mm/s²" in add_vectors(assembly, {"A": 2.0}, show=["acceleration-polygon"]).Note
    assert "Freudenstein" in "".join(add_worked_solution(assembly).Text)
    load = Load("coupler", TILTED.point("P").point, (0, -10, 0))
    assert len(add_transmission(assembly, loads=[load], joint_loads={"D": 50}, density=7850).Singularities) == 2

    before = {obj.Name: (obj.Shape.Length, obj.Note) for obj in Result.find_all(document)}
    save_document(document, tmp_path / "saved.FCStd")
    FreeCAD.closeDocument(document.Name)
    results = Result.find_all(open_document(tmp_path / "saved.FCStd"))
    refresh(results)
    assert [obj.Status for obj in results] == [""] * 7
    assert {obj.Name: (pytest.approx(obj.Shape.Length), obj.Note) for obj in results} == before


def test_a_result_follows_a_renamed_part_and_goes_stale_without_it(document):
    built = build_assembly(four_bar(angle=40), document)
    circles = add_curvature(built.assembly, "coupler", "crank")
    built.parts["coupler"].Label = "rod"
    refresh([circles])
    assert "The pole of rod stands still" in circles.Note
    circles.Part = None
    refresh([circles])
    assert circles.Status.startswith("Out of date")


def test_axodes_are_faces_through_the_spheres_centre(document):
    for axode in add_centrodes(build_assembly(load_example("spherical-four-bar"), document).assembly, "coupler"):
        assert len(axode.Shape.Faces) == 1
        assert axode.Shape.Area > 100
        assert_allclose(tuple(axode.Shape.Faces[0].valueAt(7.5, 0.5)), 0, atol=1e-3)


def test_a_parts_weight_acts_at_its_centre_of_mass(document):
    built = build_assembly(TILTED, document)
    weights = {load.body: load for load in part_weights(read_assembly(built.assembly), 2700, (0, -10, 0))}
    (solid,) = Part.getShape(built.parts["rocker"]).Solids
    assert weights.keys() == {"crank", "coupler", "rocker"}
    assert_allclose(weights["rocker"].point, tuple(solid.CenterOfMass), atol=1e-6)
    assert_allclose(weights["rocker"].force, [0, -solid.Volume * 2.7e-5, 0])


def test_a_parts_own_material_overrules_the_density(document):
    import Materials

    built = build_assembly(four_bar(), document)
    steel = next(each for each in Materials.MaterialManager().Materials.values() if each.Name == "CalculiX-Steel")
    built.parts["crank"].ShapeMaterial = steel
    (crank,) = [load for load in part_weights(read_assembly(built.assembly), 1, (0, 0, -1)) if load.body == "crank"]
    assert crank.force[2] == pytest.approx(-7900e-9 * built.parts["crank"].Shape.Volume)


@pytest.mark.parametrize(
    ("words", "label"),
    [
        (["axes", "--step", "1"], "Three-axis construction"),
        (["curvature", "--circle", "50,50,0,9"], "Curvature of coupler"),
        (["centrodes"], "Moving centrode of coupler"),
        (["vectors"], "Velocities and accelerations"),
        (["transmission", "--torque", "rocker=0,0,5"], "Transmission"),
        (["solution"], "Worked solution"),
    ],
)
def test_each_command_saves_its_result(kinematics, json_file, tmp_path, words, label):
    path = json_file(data_from_mechanism(four_bar(angle=40)))
    assert kinematics(words[0], path, *words[1:], "--output", tmp_path / "out.FCStd").status == 0
    (result,) = open_document(tmp_path / "out.FCStd").getObjectsByLabel(label)
    assert result.Shape.Edges
