"""Save an untidy assembly in the running host's format: `./kinematics script tests/document/saved/make.py`.

Every host must read the files of every other, so those made with earlier versions stay as they are.
"""

from pathlib import Path

import FreeCAD

from tests.document.workshop import IS_1_0, Workshop, X, Z, at

document = FreeCAD.newDocument("Untidy")
source = Workshop(document, label="Drawer")
source.parts("Rail")
source.part("Block", source.add("App::Part", "Cart"))
source.join("Slider", "Slide", "Rail", "Cart.Block.Face2", source.anywhere())

shop = Workshop(document, seed=1, label="Main")
shop.parts("Frame", "Small", "Large", "Ram", "Vane")
shop.join("Revolute", "Input", "Frame", "Small", at(), at(angle=37))
shop.join("Revolute", "Output", "Frame", "Large", at(40))
shop.join("Gears", "Mesh", "Small", "Large", at(), at(40), Distance=-10, Distance2=30)
shop.join("Slider", "Stroke", "Frame", "Ram", at(z=2), at(), LengthMin=-5, LengthMax=-1)
shop.join("Angle", "Lean", "Frame", "Vane", at(), at(axis=X + Z), Angle=45)
shop.join("Fixed", "Stale", "Frame", "Small", at(), **({"Activated": False} if IS_1_0 else {"Suppressed": True}))
for name in ("Left", "Right"):
    shop.ground(shop.sub_assembly(name, source.assembly, rigid=False))
if not IS_1_0:
    shop.simulate({("Input", "Angular"): "1 + time", ("Stroke", "Linear"): "-2 - time^2"}, step=0.25)
document.saveAs(str(Path(__file__).with_name("untidy-{}.{}.FCStd".format(*FreeCAD.Version()))))
