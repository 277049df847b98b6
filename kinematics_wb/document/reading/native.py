"""A joint of the Assembly workbench as plain data, the same for every version of FreeCAD."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...model.joints import Limits


class Unreadable(Exception):
    """Why a joint is left out: a sentence with the cause, and one with the remedy."""


class Element(NamedTuple):
    """What a Distance joint measures from: a `kind` such as `point`, `line` or `cylinder`, and its radius."""

    kind: str = "part"
    radius: float = 0.0


class Connector(NamedTuple):
    """One side of a joint: a `frame` (4, 4), in world coordinates, that `body` carries. Its Z is the joint's axis."""

    body: str
    frame: np.ndarray
    element: Element = Element()


@dataclass(frozen=True)
class NativeJoint:
    """A joint of FreeCAD's `type`, in millimetres and radians.

    `limits` may have an `angle` and a `slide`.
    """

    name: str
    type: str
    first: Connector
    second: Connector
    distance: float
    distance2: float
    angle: float
    limits: Mapping[str, Limits]

    @property
    def first_from_second(self) -> np.ndarray:
        return np.linalg.solve(self.first.frame, self.second.frame)
