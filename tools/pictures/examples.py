"""Pictures of the examples and of the panels for paths and functions.

Run it with `./kinematics script --screen tools/pictures/examples.py`.
"""

from __future__ import annotations

import FreeCAD
import FreeCADGui
import Part
from PIL import Image, ImageDraw

from kinematics_wb.analysis.motion import move_between
from kinematics_wb.document.camera import camera_for
from kinematics_wb.document.reading import find_assembly, read_assembly
from kinematics_wb.examples import example_names
from kinematics_wb.gui.function_panel import FunctionPanel
from kinematics_wb.gui.path_panel import PathPanel
from tools.pictures.studio import IMAGES, Studio

_WIDTH, _HEIGHT = 330, 270
_STRIDE = [(0, 0), (25, -1), (50, -1), (75, 0), (88, 6), (70, 20), (42, 26), (14, 20), (-8, 7)]


def gallery(studio: Studio) -> None:
    sheet = Image.new("RGB", (3 * _WIDTH, 3 * _HEIGHT), "white")
    for index, name in enumerate(example_names()[:9]):
        document = studio.open_example(name)
        if name == "prism-ring":
            reading = read_assembly(find_assembly(document))
            reading.place(move_between(reading.mechanism, "C", "VA", frames=5).placements[3])
        FreeCADGui.activeView().setCamera(camera_for(document))
        studio.user.wait(0.3)
        FreeCADGui.activeView().saveImage(str(IMAGES / "examples.png"), 2 * _WIDTH, 2 * _HEIGHT, "White")
        corner = (index % 3 * _WIDTH, index // 3 * _HEIGHT)
        sheet.paste(Image.open(IMAGES / "examples.png").resize((_WIDTH, _HEIGHT), Image.Resampling.LANCZOS), corner)
        ImageDraw.Draw(sheet).text((corner[0] + 8, corner[1] + 4), name, "#28303b", font_size=14)
    sheet.quantize(128, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE).save(
        IMAGES / "examples.png", optimize=True
    )


def panels(studio: Studio) -> None:
    FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    document = FreeCAD.newDocument("Stride")
    function = FunctionPanel.launch()
    studio.user.wait(0.3)
    function.find()
    studio.save("function.png")
    sketch = document.addObject("Sketcher::SketchObject", "Stride")
    sketch.addGeometry([Part.Point(FreeCAD.Vector(*point)) for point in _STRIDE])
    document.recompute()
    FreeCADGui.Selection.addSelection(sketch)
    path = PathPanel.launch()
    path.crank.setChecked(True)
    studio.user.wait(0.3)
    path.find()
    studio.save("path.png")
    path.close()


if __name__ == "__main__":
    studio = Studio()
    gallery(studio)
    panels(studio)
