"""Colouring parts for a while, in the view only: no property changes, so nothing can be saved or left behind."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from pivy import coin

from ..reporting.drawing import Role

_TRANSPARENCY = 0.6


class Tint:
    def __init__(self) -> None:
        self._tinted: dict[tuple[Any, Role], tuple[Any, Any]] = {}

    def show(self, roles: Mapping[Any, Role]) -> None:
        """Make these parts see-through in their colours, and all others as they were."""
        for key in set(self._tinted).difference(roles.items()):
            root, paint = self._tinted.pop(key)
            root.removeChild(paint)
            root.unref()
        for part, role in set(roles.items()).difference(self._tinted):
            root, paint = part.ViewObject.RootNode, coin.SoGroup()
            material, binding = coin.SoMaterial(), coin.SoMaterialBinding()
            material.diffuseColor.setValue(*role.rgb)
            material.transparency.setValue(_TRANSPARENCY)
            for node in (material, binding):
                node.setOverride(True)
                paint.addChild(node)
            root.ref()  # the part may be deleted before we are done
            root.insertChild(paint, 0)
            self._tinted[part, role] = root, paint
