"""The end of a call that runs inside FreeCAD; `calling` is the other."""

from __future__ import annotations

import json
import os
import sys
import traceback
from pathlib import Path
from pkgutil import resolve_name
from typing import NoReturn

from ...messages import tr
from .host import OLDEST_VERSION


def serve(folder: str) -> None:
    """Make the call that is described in `folder`, once FreeCAD has started in full, and end the process."""
    import FreeCAD

    if FreeCAD.GuiUp:
        from PySide import QtCore

        QtCore.QTimer.singleShot(0, lambda: _answer(Path(folder)))
    else:
        _answer(Path(folder))


def show(document: str) -> None:
    """Open a document in our workbench, which need not be installed, once the main window is ready."""
    import FreeCAD
    import FreeCADGui
    from PySide import QtCore

    from ...gui.workbench import KinematicsWorkbench, install

    def open_document() -> None:
        FreeCADGui.activateWorkbench(KinematicsWorkbench.__name__)
        FreeCAD.openDocument(document)

    if KinematicsWorkbench.__name__ not in FreeCADGui.listWorkbenches():
        install()
    QtCore.QTimer.singleShot(0, open_document)


def _version() -> tuple[int, int]:
    """Return the major and the minor version of the FreeCAD that we are in."""
    import FreeCAD

    major, minor = FreeCAD.Version()[:2]
    return int(major), int(minor)


def _answer(folder: Path) -> NoReturn:
    streams = [
        (folder / name).open("a", buffering=1, encoding="utf-8", errors="replace") for name in ("stdout", "stderr")
    ]
    sys.stdout, sys.stderr = streams
    try:
        if _version() < OLDEST_VERSION:
            os.write(2, tr("Kinematics needs FreeCAD 1.0 or later, and this one is older.").encode())
        else:
            call = json.loads((folder / "call").read_text())
            os.chdir(call["directory"])
            result = resolve_name(call["function"])(*call["arguments"])
            (folder / "result").write_text(json.dumps(result))
    except BaseException:
        traceback.print_exc(file=streams[1])
    finally:
        for stream in streams:
            stream.flush()
        # An orderly exit would ask about unsaved documents, and write the user's settings.
        os._exit(0)
