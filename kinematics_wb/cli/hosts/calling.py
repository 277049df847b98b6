"""Calling a function inside a FreeCAD.

FreeCAD takes no arguments for a script, talks on standard output and exits with 0 after an exception. So the call,
what it prints and its result all go through files in a folder of their own; `serving` is the other end.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TextIO

from ...messages import tr
from .host import Host, HostError, outlasts

PACKAGE = Path(__file__).resolve().parents[2]
VIRTUAL_SCREEN = ("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x900x24 -nolisten tcp")
_POLL_SECONDS = 0.02
_LOG_LINES = 12

# Only this package is taken from our Python, as its neighbours may be compiled for another version. It displaces
# any other copy that is installed in that FreeCAD.
_START_SCRIPT = """\
import importlib.util, os, sys
spec = importlib.util.find_spec("kinematics_wb")
if not (spec and spec.origin and os.path.samefile(spec.origin, {package!a})):
    for name in [name for name in sys.modules if name.startswith("kinematics_wb.")]:
        del sys.modules[name]
    spec = importlib.util.spec_from_file_location("kinematics_wb", {package!a})
    sys.modules["kinematics_wb"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["kinematics_wb"])
from kinematics_wb.cli.hosts import serving
serving.{entry}({path!a})
"""


def call_in_host(
    host: Host,
    function: str,
    arguments: Sequence[Any] = (),
    *,
    on_screen: bool = False,
    streams: tuple[TextIO, TextIO] | None = None,
) -> Any:
    """Return the result of `module:function` inside `host`. Arguments and result are what JSON can hold.

    What the function prints goes to `streams`, or to ours, as it comes. `on_screen` runs it in FreeCAD's main
    window, on a virtual screen.
    """
    with tempfile.TemporaryDirectory(prefix="kinematics-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        call = {"function": function, "arguments": arguments, "directory": str(Path.cwd())}
        (folder / "call").write_text(json.dumps(call))
        script = _start_script(folder, "serve", folder)
        program = (*VIRTUAL_SCREEN, *host.window) if on_screen else host.console
        _run_and_relay(host, [*host.sandbox, *program, script], folder, streams or (sys.stdout, sys.stderr))
        if (folder / "result").exists():
            return json.loads((folder / "result").read_text())
        last_words = (folder / "log").read_text(encoding="utf-8", errors="replace").splitlines()[-_LOG_LINES:]
    fault = tr(
        "FreeCAD ({host}) stopped before it had finished. Check that it starts, and opens the file, by itself.",
        host=host.name,
    )
    raise HostError("\n  ".join([fault, *last_words]))


def _start_script(folder: Path, entry: str, path: Path) -> str:
    """Return a new script in `folder` that calls the function `entry` of `serving` with `path`."""
    script = folder / "kinematics_start.py"
    script.write_text(_START_SCRIPT.format(package=str(PACKAGE / "__init__.py"), entry=entry, path=str(path)))
    return str(script)


def _run_and_relay(host: Host, command: list[str], folder: Path, streams: tuple[TextIO, TextIO]) -> None:
    with (
        (folder / "log").open("wb") as log,
        (folder / "stdout").open("w+", encoding="utf-8", errors="replace") as stdout,
        (folder / "stderr").open("w+", encoding="utf-8", errors="replace") as stderr,
    ):
        try:
            process = subprocess.Popen(
                command, env=host.environment(), stdin=subprocess.DEVNULL, stdout=log, stderr=log
            )
        except OSError as error:
            fault = tr("{program} cannot be started: {cause}.", program=command[0], cause=error.strerror)
            raise HostError(fault) from None
        try:
            is_running = True
            while is_running:
                is_running = outlasts(process, _POLL_SECONDS)
                for source, stream in zip((stdout, stderr), streams, strict=True):
                    print(source.read(), end="", file=stream, flush=True)
        finally:
            process.kill()
            process.wait()


def open_in_window(host: Host, document: Path) -> None:
    """Show `document` in FreeCAD, with this workbench, until the user closes it; without a screen, do nothing."""
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        return
    print(tr("Opening {path} in FreeCAD. Close its window to finish.", path=document), file=sys.stderr)
    with tempfile.TemporaryDirectory(prefix="kinematics-") as name:
        command = [*host.sandbox, *host.window, _start_script(Path(name), "show", document)]
        subprocess.run(command, env=host.environment(), capture_output=True, check=False)
