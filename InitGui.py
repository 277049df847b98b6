"""FreeCAD runs this file when it starts with a screen. All that is heavy is imported on first use."""

from kinematics_wb.gui.workbench import install

install()
