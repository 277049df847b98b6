"""FreeCAD runs this file at every start. Being in its Mod folder already makes `kinematics_wb` importable."""
