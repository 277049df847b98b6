"""A new user's first minute. FreeCAD runs this at start-up, with nothing but what is installed in its profile."""

import json
import os
import traceback
from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide import QtCore


def play_an_example():
    import kinematics_wb
    from kinematics_wb.document import build_assembly, save_document
    from kinematics_wb.examples import load_example
    from kinematics_wb.gui.panel import Panel

    add_on = Path(kinematics_wb.__file__).parents[1]
    FreeCADGui.activateWorkbench("KinematicsWorkbench")
    built = build_assembly(load_example("crank-rocker"))
    FreeCADGui.runCommand("Kinematics_Play")
    Panel.current.player.pause()
    Panel.current.player.seek(90)
    has_moved = not built.parts["crank"].Placement.isIdentity()
    save_document(built.assembly.Document, "played.FCStd")
    return {
        "folder": add_on.name,
        "package": FreeCAD.Metadata(str(add_on / "package.xml")).Name,
        "is_writable": os.access(add_on, os.W_OK),
        "is_root": os.geteuid() == 0,
        "has_moved": has_moved,
    }


def report():
    try:
        result = play_an_example()
    except Exception:
        result = traceback.format_exc()
    Path("result.json").write_text(json.dumps(result))
    os._exit(0)


QtCore.QTimer.singleShot(0, report)
