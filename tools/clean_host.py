"""A FreeCAD with a new profile, in which the checkout is the only add-on."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement

from kinematics_wb.cli.hosts.finding import find_host
from kinematics_wb.cli.hosts.host import Host
from kinematics_wb.cli.hosts.roots import RELEASES, private_host

CHECKOUT = Path(__file__).resolve().parents[1]

# No start page, no animated camera, no saving in the background and no bubbles or panels over the 3D view.
_SETTINGS = {
    "Preferences/General": {"AutoloadModule": "PartWorkbench", "Language": "English", "ShowSplasher": False},
    "Preferences/View": {"UseNavigationAnimations": False},
    "Preferences/Document": {"AutoSaveEnabled": False},
    "Preferences/NotificationArea": {"NonIntrusiveNotificationsEnabled": False},
    "Preferences/Mod/Start": {"ShowOnStartup": False, "FirstStart2024": False, "Migration2024Complete": True},
    "MainWindow/DockWindows/OverlayRight": {"Widgets": ""},
}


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
        _settings_file().write(profile / "user.cfg", encoding="utf-8", xml_declaration=True)
        (profile / "Mod").mkdir()
        if add_on is not None:
            (profile / "Mod" / "Kinematics").symlink_to(add_on, target_is_directory=True)
        yield replace(host, profile=profile)


def _settings_file() -> ElementTree:
    root = Element("FCParameters")
    for path, settings in _SETTINGS.items():
        group = root
        for name in f"Root/BaseApp/{path}".split("/"):
            found = group.find(f"FCParamGroup[@Name='{name}']")
            group = SubElement(group, "FCParamGroup", Name=name) if found is None else found
        for name, value in settings.items():
            if isinstance(value, bool):
                SubElement(group, "FCBool", Name=name, Value=str(int(value)))
            else:
                SubElement(group, "FCText", Name=name).text = value
    return ElementTree(root)
