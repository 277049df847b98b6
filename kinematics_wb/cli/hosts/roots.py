"""Private roots: a Debian release with its FreeCAD, in a folder of the cache, beside the system's own packages."""

from __future__ import annotations

import shutil
from pathlib import Path

from ...messages import tr
from . import apt
from .bootstrap import build_root
from .host import Host, HostError, cache_folder

RELEASES = {"1.0": "trixie", "1.1": "forky"}

# These come from the root. All else is the machine's own, so that every file keeps its path.
_SYSTEM_FOLDERS = ("bin", "etc", "lib", "lib32", "lib64", "libx32", "sbin", "usr")
_SHARED_WITHIN_THEM = ("/usr/local", "/usr/src", "/etc/passwd", "/etc/group", "/dev/shm")
_SETTINGS = {"PATH": "/usr/bin:/bin", "LC_ALL": "C.UTF-8", "PYTHONNOUSERSITE": "1"}


def root_folder(version: str) -> Path:
    """Return where the root with FreeCAD `version` lies. The folder exists only once it is complete."""
    return cache_folder() / f"freecad-{version}"


def private_host(version: str) -> Host:
    """Return the FreeCAD of `version` in its private root, which is set up first if need be."""
    root = root_folder(version)
    if not root.exists():
        if not apt.has_apt():
            fault = tr(
                "No FreeCAD {version} or later was found. Install it from freecad.org, "
                "or give its path in KINEMATICS_FREECAD.",
                version=version,
            )
            raise HostError(fault)
        build_root(root, RELEASES[version], version)
    if not shutil.which("bwrap"):
        apt.install(["bubblewrap"])
    return Host(version, ("freecadcmd",), ("freecad",), _sandbox(root), cache_folder() / f"profile-{version}")


def _sandbox(root: Path) -> tuple[str, ...]:
    # With its own process numbers, all that the sandbox starts, a virtual screen too, ends when it does.
    command = ["bwrap", "--die-with-parent", "--unshare-pid", "--proc", "/proc", "--dev", "/dev"]
    for folder in sorted(Path("/").iterdir()):
        if folder.name not in (*_SYSTEM_FOLDERS, "proc", "dev") and folder.is_dir():
            command += ["--bind-try", str(folder), str(folder)]
    for name in _SYSTEM_FOLDERS:
        if (root / name).is_symlink():
            command += ["--symlink", str((root / name).readlink()), f"/{name}"]
        else:
            command += ["--ro-bind-try", str(root / name), f"/{name}"]
    for path in _SHARED_WITHIN_THEM:
        command += ["--bind-try", path, path]
    for key, value in _SETTINGS.items():
        command += ["--setenv", key, value]
    return (*command, "--dev-bind-try", "/dev/dri", "/dev/dri", "--unsetenv", "LD_LIBRARY_PATH")
