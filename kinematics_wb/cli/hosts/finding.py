"""Choosing the FreeCAD to run in."""

from __future__ import annotations

import os

from .host import Host
from .roots import private_host


def find_host() -> Host:
    """Return the FreeCAD that KINEMATICS_FREECAD names."""
    return private_host(os.environ.get("KINEMATICS_FREECAD") or "1.0")
