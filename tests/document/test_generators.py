"""Paths from sketches, and designed linkages as assemblies."""

import FreeCAD
import numpy as np
import Part
import pytest
from FreeCAD import Vector
from numpy.testing import assert_allclose

from kinematics_wb import InputError
from kinematics_wb.document import open_document, read_assembly, study_motion
from kinematics_wb.document.sketch_points import drawn_path
from kinematics_wb.document.study import MotionStudy

POINTS = [(0, 0), (20, 9), (45, 12), (70, 6)]


def sketch_of(document, geometry):
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    sketch.Placement = FreeCAD.Placement(Vector(5, 6, 7), FreeCAD.Rotation(Vector(1, 2, 0), 70))
    sketch.addGeometry(geometry)
    document.recompute()
    return sketch


def only_motion(path):
    (study,) = MotionStudy.find_all(open_document(path))
    assert study.Assembly.solve() == 0
    assert read_assembly(study.Assembly).mechanism.problems == ()
    return study_motion(study)


def test_a_tilted_sketch_becomes_a_linkage_that_passes_through_its_points(document, kinematics, tmp_path):
    sketch = sketch_of(document, [Part.Point(Vector(*point)) for point in POINTS])
    document.saveAs(str(tmp_path / "in.FCStd"))
    words = ["--crank", "--effort", 0.1, "--cognate", 1, "--output", tmp_path / "out.FCStd", "--json"]
    run = kinematics("path", tmp_path / "in.FCStd", *words)
    motion, inputs = only_motion(tmp_path / "out.FCStd"), np.array(run.data["linkages"][0]["inputs"])
    tracer = motion.mechanism.point("tracer")
    reached = motion.at((inputs - inputs[0]) / 360 * motion.time[-1]).point(tracer.body, tracer.point).position
    assert_allclose(reached, [tuple(sketch.Placement.multVec(Vector(*point))) for point in POINTS], atol=1e-6)


def test_a_closed_curve_is_sampled_evenly_in_the_sketchs_own_coordinates(document):
    path = drawn_path(sketch_of(document, [Part.Circle(Vector(3, 4), Vector(0, 0, 1), 10)]), 8)
    assert path.is_closed
    assert_allclose(path.points, 3 + 4j + 10 * np.exp(0.25j * np.pi * np.arange(8)), atol=1e-6)


def test_separate_curves_are_refused(document):
    lines = [Part.LineSegment(Vector(0, y), Vector(9, y)) for y in (0, 5)]
    with pytest.raises(InputError, match="2 separate curves"):
        drawn_path(sketch_of(document, lines))


def test_a_function_becomes_an_assembly_that_runs_through_its_pairs(kinematics, json_file, tmp_path):
    task = json_file(
        {"pairs": [[210, 150], [230, 170], [260, 200]], "free_zeros": ["output"], "bounds": {"link": [90, 110]}}
    )
    best = kinematics("function", task, "--output", tmp_path / "out.FCStd", "--json").data["linkages"][0]
    motion = only_motion(tmp_path / "out.FCStd")
    turned = [np.degrees(motion.joint(name).position - motion.joint(name).position[0]) for name in ("input", "output")]
    assert np.interp(50, *turned) == pytest.approx(50 + best["misses"][2] - best["misses"][0], abs=1e-3)
