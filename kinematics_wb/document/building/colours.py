"""The colours of the parts that we make."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...messages import tr
from ..results import GROUP

AMBIENT, SPECULAR, SHININESS = 0.33, 0.06, 0.4
"""A matt finish: a glossy plate turns white when it faces the viewer."""
_GROUND = "#a7afba"
_LINKS = ("#f2a541", "#5aa9d6", "#6fbf8e", "#e27d72", "#a58fd6", "#ecd15f", "#58bfc0", "#d995b8")
_EDGE = (0.16, 0.18, 0.22)


def paint(part: Any, number: int | None) -> None:
    """Give `part` the colour of the moving link with this `number`, or that of the ground."""
    code = _GROUND if number is None else _LINKS[number % len(_LINKS)]
    part.addProperty("App::PropertyColor", "Paint", GROUP, tr("The colour that the part starts with."), hidden=True)
    part.Paint = tuple(channel / 255 for channel in bytes.fromhex(code[1:]))
    if FreeCAD.GuiUp:
        matt = FreeCAD.Material(AmbientColor=(AMBIENT,) * 3, SpecularColor=(SPECULAR,) * 3, Shininess=SHININESS)
        part.ViewObject.ShapeAppearance = (matt,)
        for name, value in painted_view(part).items():
            setattr(part.ViewObject, name, value)


def painted_view(part: Any) -> dict[str, Any]:
    """Return the values of the view's properties for a part that was painted."""
    return {
        "ShapeColor": part.Paint[:3],
        "LineColor": _EDGE,
        "PointColor": _EDGE,
        "LineWidth": 1.0,
        "PointSize": 1.0,
        "Deviation": 0.1,
    }
