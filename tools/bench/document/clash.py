"""The clash search against OpenCASCADE on every pair in every frame: its speed, and whether the two agree."""

from importlib import import_module
from itertools import combinations

import FreeCAD
import numpy as np

from kinematics_wb import Ramp, move
from kinematics_wb.document import build_example, find_assembly, find_clashes, open_document, read_assembly
from kinematics_wb.document.part_solids import placed, shared_volume
from kinematics_wb.geometry.transforms import inverse
from tests.document.workshop import excavator_path
from tools.bench.rows import Row, cpu_seconds, faster

FRAMES, TIMED_FRAMES, COMPARED_FRAMES = 360, 2, 25
NO_VOLUME = 1e-3


def rows():
    for module in ("MeshPart", "scipy.optimize"):  # imports are timed on neither side
        import_module(module)
    excavator = find_assembly(open_document(excavator_path()))
    for name, assembly in (
        ("crank-rocker", build_example("crank-rocker", FreeCAD.newDocument()).assembly),
        ("excavator", excavator),
    ):
        motion = move(read_assembly(assembly).mechanism, frames=FRAMES)
        ours = cpu_seconds(lambda: find_clashes(read_assembly(assembly), motion), repeats=1)  # noqa: B023
        work = f"Clashes of the {name}, against distToShape at {FRAMES} frames (timed on {TIMED_FRAMES})"
        yield faster(work, ours, every_distance_seconds(read_assembly(assembly), motion), 20)
    reading = read_assembly(excavator)
    slew = next(joint.name for joint in reading.mechanism.joints if reading.mechanism.ground in joint.bodies)
    rams = [
        each.name
        for each in reading.mechanism.coordinates.values()
        if reading.mechanism.joint(each.joint).type == "prismatic"
    ]
    motion = move(reading.mechanism, [Ramp(slew), *map(Ramp, rams)], frames=COMPARED_FRAMES)
    compared, shared, wrong = disagreements(reading, motion, find_clashes(reading, motion))
    measured = f"{len(wrong)} of {compared} differ; {shared} share volume"
    yield Row(
        "Excavator with all rams driven: pairs in frames, against boolean intersection", measured, "none", not wrong
    )


def every_distance_seconds(reading, motion):
    """Return the time for all frames. Running them all would take an hour, so a few stand for the rest."""
    shapes = [reading.shape(body) for body in motion.mechanism.bodies]

    def measure():
        for placements in motion.placements[:: FRAMES // TIMED_FRAMES]:
            for first, second in combinations(map(placed, shapes, placements), 2):
                first.distToShape(second)

    return cpu_seconds(measure, repeats=1) * FRAMES / TIMED_FRAMES


def disagreements(reading, motion, found):
    """Return how many pairs were compared in all frames, how many share volume, and those that `found` has wrong."""
    mechanism, compared, shared, wrong = motion.mechanism, 0, 0, []
    for bodies in combinations(sorted(mechanism.bodies), 2):
        if len({mechanism.graph.link_of[body] for body in bodies}) == 2:
            stretches = [each.times for each in (*found.clashes, *found.overlaps) if each.bodies == bodies]
            for time, volume in zip(motion.time, _volumes(reading, motion, bodies), strict=True):
                compared, shared = compared + 1, shared + (volume > NO_VOLUME)
                if (volume > NO_VOLUME) != any(begin <= time <= end for begin, end in stretches):
                    wrong.append((bodies, float(time), volume))
    return compared, shared, wrong


def _volumes(reading, motion, bodies):
    indices, shapes = [motion.mechanism.body_index(body) for body in bodies], list(map(reading.shape, bodies))
    last, volume = np.zeros((4, 4)), 0.0
    for placements in motion.placements:
        relative = inverse(placements[indices[0]]) @ placements[indices[1]]
        if not np.allclose(relative, last, rtol=0, atol=1e-9):
            is_near = shapes[0].BoundBox.intersect(placed(shapes[1], relative).BoundBox)
            last, volume = relative, shared_volume(reading, bodies, placements).Volume if is_near else 0.0
        yield volume
