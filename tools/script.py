"""`./kinematics script [--screen] FILE.py [ARGUMENT ...]`: run a script as `__main__` inside a clean FreeCAD."""

from __future__ import annotations

import argparse
import runpy
import sys
import traceback

from kinematics_wb.cli.hosts.calling import call_in_host

from .clean_host import CHECKOUT, clean_profile, host_names, named_host


def main(words: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="kinematics script", description="Run a script inside a clean FreeCAD.")
    parser.add_argument("--screen", action="store_true", help="in FreeCAD's main window, on a virtual screen")
    parser.add_argument("command", nargs=argparse.REMAINDER, metavar="FILE.py [ARGUMENT ...]")
    arguments = parser.parse_args(words)
    if not arguments.command:
        parser.error("name a script")
    with clean_profile(named_host(host_names()[0])) as host:
        return call_in_host(host, f"{__name__}:run", [arguments.command], on_screen=arguments.screen)


def run(command: list[str]) -> int:
    """Run a script in this FreeCAD, and return its exit status."""
    sys.argv = command
    sys.path.insert(0, str(CHECKOUT))
    try:
        # FreeCAD's own commands look for `App` and `Gui` in `__main__`.
        runpy.run_path(command[0], vars(sys.modules["__main__"]), run_name="__main__")
    except SystemExit as end:
        if isinstance(end.code, str):
            print(end.code, file=sys.stderr)
        return end.code if isinstance(end.code, int) else int(bool(end.code))
    except Exception:
        traceback.print_exc()
        return 1
    return 0
