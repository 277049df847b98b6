"""The pictures of kinematic geometry. With names as arguments, only those."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin
from PySide import QtWidgets

from kinematics_wb.document.building.assembly import build_assembly
from kinematics_wb.geometry.vectors import unit
from kinematics_wb.gui.panel import Panel
from kinematics_wb.gui.solution_section import SolutionSection
from kinematics_wb.gui.theory_sections import CentrodeSection, ConstructionSection, CurvatureSection, VectorSection
from kinematics_wb.gui.transmission_section import TransmissionSection
from kinematics_wb.gui.view_sections import TraceSection
from kinematics_wb.model.mechanism_file import mechanism_from_data
from kinematics_wb.reporting.drawing import Arrow, Circle, Label, Marker, Ruled
from tools.pictures.studio import Studio

_CASES = Path(__file__).parents[2] / "tests" / "cases"


def case(name: str) -> dict[str, Any]:
    return json.loads((_CASES / f"{name}.json").read_text(encoding="utf-8"))["input"]


def planar(*joints: tuple[str, str, str, float, float], **more: Any) -> dict[str, Any]:
    hinges = [
        {"name": name, "type": "revolute", "bodies": [first, second], "point": [x, y, 0], "axis": [0, 0, 1]}
        for name, first, second, x, y in joints
    ]
    return {"ground": "frame", "joints": hinges + more.pop("others", [])} | more


def four_bar(pin: tuple[float, float], knee: tuple[float, float], point: tuple[float, float] | None) -> dict[str, Any]:
    data = planar(
        ("input", "frame", "crank", 0, 0),
        ("A", "crank", "coupler", *pin),
        ("B", "coupler", "rocker", *knee),
        ("output", "frame", "rocker", 100, 0),
        points=[{"name": "C", "body": "coupler", "point": [*point, 0]}] if point else [],
    )
    data["joints"][0]["value"] = float(np.degrees(np.arctan2(pin[1], pin[0])))
    return data


USUAL = four_bar((20, 28), (85, 62), (42, 72))
COMPACT = four_bar((30, 32), (76, 47), (104, 82))
SLOTTED = planar(
    ("O", "frame", "crank", 0, 70),
    ("A", "crank", "block", 33, 88),
    ("Q", "frame", "lever", 0, 0),
    others=[
        {"name": "S", "type": "prismatic", "bodies": ["lever", "block"], "point": [33, 88, 0], "axis": [33, 88, 0]}
    ],
    points=[{"name": "B", "body": "lever", "point": [49.5, 132, 0]}],
)


class Scene:
    """A mechanism with one tool open, seen from the top or from a corner, with pale parts."""

    def __init__(self, data: dict[str, Any], tool: Any, is_spatial: bool = False, has_traces: bool = False) -> None:
        for name in FreeCAD.listDocuments():
            FreeCAD.closeDocument(name)
        self.document = FreeCAD.newDocument("Geometry")
        built = build_assembly(mechanism_from_data(data), self.document)
        self.document.recompute()
        self.parts = list(built.parts.values())
        for part in self.parts:
            part.ViewObject.Transparency = 65
        view = FreeCADGui.activeView()
        view.setAnimationEnabled(False)
        view.viewIsometric() if is_spatial else view.viewTop()
        view.fitAll()
        self.tool = tool.launch()
        self.panel = Panel.current
        if not has_traces:
            self.panel.remove_section(self.panel.sections[TraceSection])

    def tick(self, *layers: str) -> None:
        for name, box in self.tool.boxes.items():
            box.setChecked(name in layers)

    def shoot(self, name: str, also: Sequence[Sequence[float]] = (), reach: float = 2.5, whole: bool = False) -> None:
        """Frame what is marked within `reach` sizes, clear of the legend, and save the 3D view or the window."""
        studio.user.wait(0.3)
        mechanism, view, items = self.panel.player.pose(), FreeCADGui.activeView(), self.panel.layer.drawing.items
        points = np.vstack(
            [tuple(vertex.Point) for part in self.parts for vertex in part.Shape.Vertexes]
            + [item.pieces()[0] for item in items if isinstance(item, Circle) and item.radius < mechanism.size]
            + [item.point for item in items if isinstance(item, Marker | Label | Arrow)]
            + [rail for item in items if isinstance(item, Ruled) for rail in (item.first, item.second)]
        )
        points = np.vstack([points[np.linalg.norm(points - mechanism.centre, axis=1) < reach * mechanism.size], *also])
        axes = np.reshape(view.getCameraOrientation().toMatrix().A, (4, 4))[:3, :3]
        low, high = (points @ axes).min(axis=0), (points @ axes).max(axis=0)
        (width, height), camera = view.getSize(), view.getCameraNode()
        span = 1.16 * max(high[1] - low[1], (high[0] - low[0]) * height / (0.88 * width))
        middle = (low + high) / 2 + [-0.07 * span * width / height, 0, 4 * mechanism.size]
        camera.position.setValue(coin.SbVec3f(*(axes @ middle).tolist()))
        camera.height.setValue(float(span))
        studio.save(f"geometry-{name}.png", None if whole else views.viewport())


def construction() -> None:
    Scene(USUAL, ConstructionSection).shoot("construction", whole=True)


def indeterminate() -> None:
    scene = Scene(case("axes/planar-single-flyer"), ConstructionSection)
    scene.tool.step.setValue(3)
    scene.shoot("indeterminate", reach=1.4)


def spatial() -> None:
    rows = [
        ("revolute", "frame", "crank", (0, 0, 0), (0, 0.2, 1)),
        ("cylindrical", "crank", "coupler", (10, 45, 25), (-0.5, 0.5, 1)),
        ("cylindrical", "coupler", "rocker", (95, 70, 20), (0.7, 0.4, 1)),
        ("cylindrical", "frame", "rocker", (110, 0, 0), (0.3, -0.4, 1)),
    ]
    joints = [
        {"name": name, "type": kind, "bodies": bodies, "point": point, "axis": axis}
        for name, (kind, *bodies, point, axis) in zip("ABCD", rows, strict=True)
    ]
    joints[0]["limits"] = [-3, 3]  # which keeps the rails short
    data = json.loads(json.dumps({"ground": "frame", "joints": joints}))
    Scene(data, ConstructionSection, is_spatial=True).shoot("spatial")


def locus() -> None:
    joints = [
        {"name": "A", "type": "revolute", "bodies": ["frame", "arm"], "point": [0, 0, 0], "axis": [1, 0, 0]},
        {"name": "B", "type": "revolute", "bodies": ["arm", "hand"], "point": [0, 0, 60], "axis": [0.2, 1, 0]},
    ]
    data = {"ground": "frame", "joints": joints, "points": [{"name": "tip", "body": "hand", "point": [25, 0, 85]}]}
    scene = Scene(data, ConstructionSection, is_spatial=True)
    for part in scene.parts:
        part.ViewObject.Transparency = 88
    scene.shoot("locus")


def spherical_four_bar(*axes: np.ndarray) -> dict[str, Any]:
    pairs = ("frame", "crank"), ("crank", "coupler"), ("coupler", "rocker"), ("frame", "rocker")
    joints = [
        {"name": name, "type": "revolute", "bodies": list(pair), "point": (80 * axis).tolist(), "axis": axis.tolist()}
        for name, pair, axis in zip("ABCD", pairs, map(unit, axes), strict=True)
    ]
    return {"ground": "frame", "joints": joints}


def spherical() -> None:
    data = spherical_four_bar(*np.array([[-0.4, -1, 0.2], [-0.3, -0.8, 0.8], [0.7, -0.1, 0.9], [1, -0.1, 0.1]]))
    Scene(data, ConstructionSection, is_spatial=True).shoot("spherical")


def crossed(first: np.ndarray, pin: np.ndarray, last: np.ndarray) -> np.ndarray:
    """Return the fourth joint of an antiparallelogram, in a plane or on a sphere."""
    normal = unit(pin - last)
    return first - 2 * normal * ((first - (pin + last) / 2) @ normal)


def centrodes() -> None:
    pin = np.array([95.0, 115, 0])
    knee = crossed(np.zeros(3), pin, np.array([100.0, 0, 0]))
    scene = Scene(four_bar(tuple(pin[:2]), tuple(knee[:2]), None), CentrodeSection)
    scene.shoot("centrodes", [(-30, -60, 0), (130, 170, 0)])


def axodes() -> None:
    first, pin, last = unit([[-0.25, -0.45, 1], [0.15, 0.6, 1], [0.35, -0.15, 1]])
    data = spherical_four_bar(first, pin, crossed(first, pin, last), last)
    Scene(data, CentrodeSection, is_spatial=True).shoot("axodes")


def curvature() -> None:
    scene = Scene(COMPACT, CurvatureSection, has_traces=True)
    scene.tick("tangent", "inflection", "centres")
    scene.shoot("curvature")
    scene.panel.remove_section(scene.panel.sections[TraceSection])
    scene.tick("hartmann")
    scene.shoot("hartmann")
    scene.tick("return")
    roller = [(104 + 22 * np.cos(angle), 82 + 22 * np.sin(angle), 0) for angle in np.linspace(-1.2, 1.8, 60)]
    scene.tool.set_profiles([np.array(roller), np.linspace([30, 32, 0], [99, 54.5, 0], 9)])
    scene.shoot("envelope")
    scene = Scene(USUAL | {"points": []}, CurvatureSection)
    scene.tick("bobillier")
    scene.shoot("bobillier")
    scene = Scene(four_bar((32, 38), (78, 42), None), CurvatureSection)
    scene.tick("inflection", "return", "bresse")
    scene.shoot("circles")
    scene.tick("cubic", "ball", "inflection")
    scene.shoot("cubic", [(-20, -40, 0), (120, 100, 0)])


def vectors() -> None:
    scene = Scene(four_bar((-18, 28), (70, 58), None), VectorSection)
    scene.shoot("arrows")
    scene = Scene(SLOTTED, VectorSection)
    scene.tick("velocity-polygon", "acceleration-polygon")
    scene.shoot("polygons", reach=4)


def transmission() -> None:
    scene = Scene(USUAL, TransmissionSection)
    scene.tool.force[1].setValue(-50)
    scene.shoot("transmission", whole=True)
    scene.tool.force[1].setValue(0)
    scene.tick("poles")
    scene.shoot("advantage")


def solution() -> None:
    scene = Scene(USUAL | {"points": []}, SolutionSection)
    scene.tool.page.resize(1000, 900)
    scene.tool.page.move(0, 0)
    studio.save("geometry-solution.png", scene.tool.page)
    scene.tool.page.hide()
    scene.shoot("loops")


if __name__ == "__main__":
    studio = Studio()
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View").SetBool("ShowNaviCube", False)
    views = studio.user.window.findChild(QtWidgets.QMdiArea)
    studio.user.window.findChild(QtWidgets.QDockWidget, "Model").hide()
    pictures: list[Callable[[], None]] = [construction, indeterminate, locus, spatial, spherical, centrodes, axodes]
    for picture in [*pictures, curvature, vectors, transmission, solution]:
        if picture.__name__ in (sys.argv[1:] or [picture.__name__]):
            picture()
