"""One FreeCAD that can be started."""

from __future__ import annotations

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from ...messages import InputError

OLDEST_VERSION = (1, 0)


class HostError(InputError):
    """FreeCAD could not be had, could not start, or stopped before it had answered."""


@dataclass(frozen=True)
class Host:
    """The commands that start a FreeCAD without a screen (`console`) and with one (`window`).

    Both follow `sandbox`, if there is one. `profile` is the folder for its settings, if not the user's own.
    """

    name: str
    console: tuple[str, ...]
    window: tuple[str, ...]
    sandbox: tuple[str, ...] = ()
    profile: Path | None = None

    def environment(self) -> dict[str, str]:
        """Return our environment, less what would lead FreeCAD's Python to the packages of another."""
        foreign = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV")
        environment = {key: value for key, value in os.environ.items() if key not in foreign}
        if self.profile is not None:
            self.profile.mkdir(parents=True, exist_ok=True)
            keys = ("FREECAD_USER_HOME", "FREECAD_USER_DATA", "FREECAD_USER_TEMP")
            environment |= dict.fromkeys(keys, str(self.profile))
        return environment


def outlasts(process: subprocess.Popen[bytes], seconds: float) -> bool:
    """Wait for `process` for some `seconds`, and say whether it is still running."""
    try:
        process.wait(seconds)
    except subprocess.TimeoutExpired:
        return True
    return False


def cache_folder() -> Path:
    """Return the folder for what we download; it can be deleted at any time."""
    usual = {"win32": "AppData/Local", "darwin": "Library/Caches"}.get(sys.platform, ".cache")
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / usual).absolute() / "kinematics-wb"
