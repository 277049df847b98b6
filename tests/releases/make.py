"""Write this release's document with one of every stored class, in the running host's format.

    KINEMATICS_FREECAD=1.0 ./kinematics script --screen tests/releases/make.py

Run it in each host, and only before a release: the files of earlier releases never change.
"""

import math
from pathlib import Path

import FreeCAD
import numpy as np
from FreeCAD import Placement, Rotation, Vector

from kinematics_wb import document as api
from kinematics_wb.analysis.drives import Formula, Ramp, Table
from kinematics_wb.analysis.requirements import RANGE, Requirement
from kinematics_wb.analysis.statics import Load
from kinematics_wb.analysis.study import Step
from kinematics_wb.document.check_results import add_clash_check
from kinematics_wb.document.generators import add_path_points
from kinematics_wb.model.mechanism import Mechanism, Point
from tests.core.linkages import four_bar, hinge
from tools.clean_host import CHECKOUT


def add_linkage(document):
    assembly = api.build_assembly(four_bar(angle=50), document).assembly
    api.store_pose(assembly, "up", {"A": 1.5})
    steps = [
        Step(drives=[Ramp("A", end=1, profile="cycloidal")]),
        Step(drives=[Formula("A", "1 + t/4", in_radians=True)]),
        Step(drives=[Table("A", (0, 1), (1.25, 1.4))]),
        Step(to_pose="up"),
    ]
    api.add_study(assembly, steps, 13, label="Every kind of step")
    study = api.add_study(assembly, [Step(drives=[Ramp("A", travel=1)])], 13)
    api.add_trace(assembly, "P", study)
    api.add_axes(assembly, {"A": 1.0}, "all")
    api.add_construction(assembly)
    api.add_curvature(assembly, "coupler", speeds={"A": 1.0})
    api.add_vectors(assembly, {"A": 1.0}, {"A": 0.5})
    api.add_worked_solution(assembly, {"A": 1.0})
    api.add_centrodes(assembly, "coupler", study=study)
    api.add_transmission(assembly, "D", "A", study, loads=[Load("coupler", (50, 50, 0), (0, -10, 0))])
    api.add_findings(assembly)
    api.add_requirement(assembly, Requirement(RANGE, ("A",), math.radians(60), math.radians(90)), study)
    api.store_tolerances(assembly, {"crank": 0.02}, length=0.05)
    api.exclude_pair(assembly, "crank", "rocker")
    reading = api.read_assembly(assembly)
    add_clash_check(reading, api.find_clashes(reading, api.study_motion(study), only=["crank"]), study)


def add_arm(document):
    joints = hinge("shoulder", "base", "upper", 300), hinge("elbow", "upper", "lower", 360 + 40j)
    tool = Point("tool", "lower", (410, 20, 0))
    assembly = api.build_assembly(Mechanism(ground="base", joints=joints, points=(tool,)), document).assembly
    api.add_dh_frames(assembly, "tool")
    api.add_target(assembly, "tool", (330, 90, 0))
    api.add_workspace(assembly, "tool", cells=12)
    nod = api.add_study(assembly, [Step(drives=[Ramp("elbow", travel=0.2)], holds=["shoulder"])], 5, label="Nod")
    api.add_envelope(assembly, "lower", nod)


def add_designs(document):
    lid = document.addObject("Part::Box", "Lid")
    document.recompute()
    poses = [Placement(Vector(x, y, 0), Rotation(angle, 0, 0)) for x, y, angle in POSES]
    api.draw_dyad(api.add_poses(document, poses, lid), fixed=(70, -260, 0))
    add_path_points(document, np.array([[300, -200, 0], [340, -170, 0], [380, -200, 0]]))


POSES = (10, -180, 15), (60, -145, 40), (130, -140, 80)

document = FreeCAD.newDocument("Everything")
add_linkage(document)
add_arm(document)
add_designs(document)
document.recompute()
FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool("SaveThumbnail", False)
folder = Path(__file__).with_name(FreeCAD.Metadata(str(CHECKOUT / "package.xml")).Version)
api.save_document(document, folder / "everything-{}.{}.FCStd".format(*FreeCAD.Version()))
