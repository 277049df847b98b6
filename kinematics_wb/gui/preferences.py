"""The user's preferences."""

from __future__ import annotations

from typing import Any, NamedTuple

import FreeCAD

from ..messages import tr


class Setting(NamedTuple):
    text: str
    default: bool | int
    minimum: int = 0
    maximum: int = 1


def settings() -> dict[str, Setting]:
    return {
        "Frames": Setting(tr("Frames of a motion"), 361, 2, 100_000),
        "PlaySeconds": Setting(tr("Seconds that one sweep of a joint takes"), 4, 1, 600),
        "LabelSize": Setting(tr("Size of labels, in pixels"), 12, 7, 40),
        "PlayAtOnce": Setting(tr("Start playing when the player opens"), True),
        "ShowAxes": Setting(tr("Show centres and axes when the player opens"), True),
        "ShowLegend": Setting(tr("Show the legend in the 3D view"), True),
        "InAssembly": Setting(tr("Add the main commands to the Assembly workbench's toolbar"), True),
    }


def _store() -> Any:
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Kinematics")


def preference(name: str) -> Any:
    """Return the user's value of one setting."""
    setting = settings()[name]
    if isinstance(setting.default, bool):
        return _store().GetBool(name, setting.default)
    return min(max(_store().GetInt(name, setting.default), setting.minimum), setting.maximum)


def set_preference(name: str, value: int) -> None:
    (_store().SetBool if isinstance(value, bool) else _store().SetInt)(name, value)
