"""Choosing the FreeCAD to run in: the one that the user names, one that is installed, or a private one."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from ...messages import tr
from .host import OLDEST_VERSION, Host, HostError
from .roots import RELEASES, private_host, root_folder

_PROGRAMS = ("freecadcmd", "FreeCADCmd", "freecad", "FreeCAD")
_FLATPAK = "org.freecad.FreeCAD"
_APPIMAGE_FOLDERS = ("~/Applications", "~/.local/bin", "~/bin", "~/Downloads", "~/Desktop", "~", "/opt")
_PATIENCE_SECONDS = 60


def find_host() -> Host:
    """Return the FreeCAD that KINEMATICS_FREECAD names; without that, any that will do."""
    choice = os.environ.get("KINEMATICS_FREECAD", "").strip()
    if choice and choice not in RELEASES:
        return _named_host(choice)
    if choice and root_folder(choice).exists():
        return private_host(choice)
    for host in installed_hosts():
        version = version_of(host)
        if version >= OLDEST_VERSION and choice in ("", ".".join(map(str, version))):
            return host
    # The oldest comes first, as every later FreeCAD opens what it saves.
    ready = [version for version in RELEASES if root_folder(version).exists()]
    return private_host(choice or [*ready, *RELEASES][0])


def _named_host(choice: str) -> Host:
    path = Path(choice).expanduser()
    program = shutil.which(path / "Contents/Resources/bin/freecadcmd" if path.suffix == ".app" else path)
    if program is None:
        fault = tr(
            "KINEMATICS_FREECAD is {choice!r}, which is no program. Set it to {versions} or to the path of FreeCAD.",
            choice=choice,
            versions=", ".join(RELEASES),
        )
        raise HostError(fault)
    return host_at(Path(program).absolute())


def host_at(program: Path) -> Host:
    """Return the FreeCAD that `program` belongs to, whether that is its console or its window."""
    if "cmd" in program.name.lower():
        in_bundle = program.parent.parent.parent / "MacOS" / "FreeCAD"
        beside = program.with_name(re.sub("cmd", "", program.name, flags=re.IGNORECASE) or program.name)
        return Host(str(program), (str(program),), (str(in_bundle if in_bundle.exists() else beside),))
    return Host(str(program), (str(program), "--console"), (str(program),))


def installed_hosts() -> Iterator[Host]:
    """Yield every FreeCAD on the PATH or in a usual place, of any version."""
    for program in filter(None, map(shutil.which, _PROGRAMS)):
        yield host_at(Path(program))
    for folder, pattern in _usual_places():
        programs = Path(folder).expanduser().glob(pattern)
        yield from (host_at(program) for program in sorted(programs, reverse=True) if os.access(program, os.X_OK))
    if shutil.which("flatpak"):
        run = ("flatpak", "run", "--filesystem=host", "--filesystem=/tmp")
        yield Host(_FLATPAK, (*run, "--command=FreeCADCmd", _FLATPAK), (*run, _FLATPAK))


def _usual_places() -> Iterator[tuple[str, str]]:
    for folder in _APPIMAGE_FOLDERS:
        yield folder, "[Ff]ree[Cc][Aa][Dd]*.[Aa]pp[Ii]mage"
    for folder in ("/Applications", "~/Applications"):
        yield folder, "FreeCAD*.app/Contents/Resources/bin/[Ff]ree[Cc][Aa][Dd][Cc]md"
    for variable, inside in (("PROGRAMFILES", ""), ("LOCALAPPDATA", "Programs/")):
        if variable in os.environ:
            yield os.environ[variable], f"{inside}FreeCAD*/bin/freecadcmd.exe"


def version_of(host: Host) -> tuple[int, ...]:
    """Return the major and the minor version that `host` reports; nothing if it does not start."""
    try:
        answer = subprocess.run(
            [*host.sandbox, *host.console, "--version"],
            env=host.environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_PATIENCE_SECONDS,
            check=False,
        )
    except (OSError, subprocess.TimeoutExpired):
        return ()
    found = re.search(rb"FreeCAD (\d+)\.(\d+)", answer.stdout + answer.stderr)
    return tuple(map(int, found.groups())) if found else ()
