"""Between FreeCAD's placements and our arrays."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCAD
import numpy as np


def host_placement(numbers: Sequence[float]) -> Any:
    """Return FreeCAD's placement of x, y, z, qx, qy, qz, qw."""
    return FreeCAD.Placement(FreeCAD.Vector(*numbers[:3]), FreeCAD.Rotation(*numbers[3:]))


def parent_placement(obj: Any) -> Any:
    """Return where the container of `obj` is in the world. FreeCAD is dropping `getGlobalPlacement`."""
    parent = obj.getParentGeoFeatureGroup()
    return world_placement(parent) if parent else FreeCAD.Placement()


def world_placement(obj: Any) -> Any:
    """Return where `obj` is in the world."""
    return parent_placement(obj) * obj.Placement


def numbers_of(placement: Any) -> tuple[float, ...]:
    """Return x, y, z, qx, qy, qz, qw of FreeCAD's `placement`, with qw >= 0."""
    quaternion = placement.Rotation.Q
    return (*placement.Base, *(quaternion if quaternion[3] >= 0 else (-component for component in quaternion)))


def transform_of(placement: Any) -> np.ndarray:
    """Return the transform (4, 4) of FreeCAD's `placement`."""
    return np.array(placement.toMatrix().A).reshape(4, 4)
