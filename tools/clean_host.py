"""A FreeCAD with a new profile, in which the checkout is the only add-on."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from kinematics_wb.cli.hosts.finding import find_host
from kinematics_wb.cli.hosts.host import Host
from kinematics_wb.cli.hosts.roots import RELEASES, private_host

CHECKOUT = Path(__file__).resolve().parents[1]

# No start page, no animated camera, no saving in the background and no bubbles or panels over the 3D view.
_PREFERENCES = """<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText>
  <FCText Name="Language">English</FCText><FCBool Name="ShowSplasher" Value="0"/></FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
<FCParamGroup Name="DockWindows"><FCBool Name="ActivateOverlay" Value="0"/></FCParamGroup>
<FCParamGroup Name="Document"><FCBool Name="AutoSaveEnabled" Value="0"/></FCParamGroup>
<FCParamGroup Name="NotificationArea"><FCBool Name="NonIntrusiveNotificationsEnabled" Value="0"/></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/>
  <FCBool Name="FirstStart2024" Value="0"/><FCBool Name="Migration2024Complete" Value="1"/></FCParamGroup>
</FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def host_names() -> list[str]:
    """Return the hosts to test in: the one that KINEMATICS_FREECAD names, or else all that we support."""
    choice = os.environ.get("KINEMATICS_FREECAD")
    return [choice] if choice else list(RELEASES)


def named_host(name: str) -> Host:
    """Return one of `host_names`. A version means its private root, which has pytest and a virtual screen."""
    return private_host(name) if name in RELEASES else find_host()


@contextmanager
def clean_profile(host: Host, add_on: Path | None = CHECKOUT) -> Iterator[Host]:
    """Give `host` a temporary profile, with a link to `add_on` in its Mod folder."""
    with tempfile.TemporaryDirectory(prefix="kinematics-profile-", ignore_cleanup_errors=True) as name:
        profile = Path(name)
        (profile / "user.cfg").write_text(_PREFERENCES)
        (profile / "Mod").mkdir()
        if add_on is not None:
            (profile / "Mod" / "Kinematics").symlink_to(add_on, target_is_directory=True)
        yield replace(host, profile=profile)
