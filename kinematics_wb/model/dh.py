"""Serial arms from Denavit-Hartenberg tables, in the standard and the modified (Craig's) convention."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.transforms import IDENTITY, quaternion_from_rotation, transform_from_twist
from .joints import UNLIMITED, Joint, Limits, Prismatic, Revolute, as_tuple
from .mechanism import Mechanism, Point

CONVENTIONS = ("standard", "modified")


@dataclass(frozen=True)
class DhRow:
    """One joint, `revolute` or `prismatic`, in millimetres and radians. Its coordinate is `theta` or `d`."""

    type: str
    theta: float = 0.0
    d: float = 0.0
    a: float = 0.0
    alpha: float = 0.0
    limits: Limits = UNLIMITED

    def transform(self, convention: str) -> np.ndarray:
        """Return this row's frame as seen from the one before."""
        along_z, along_x = transform_from_twist([[0, 0, self.theta, 0, 0, self.d], [self.alpha, 0, 0, self.a, 0, 0]])
        return along_z @ along_x if convention == "standard" else along_x @ along_z


def mechanism_from_dh(rows: Sequence[DhRow], convention: str, name: str = "arm") -> Mechanism:
    """Return the arm with bodies `link0`…, joints `q1`…, and a point `tool` with the last frame."""
    joints: list[Joint] = []
    world_from_frame = IDENTITY
    for number, row in enumerate(rows, start=1):
        world_from_next = world_from_frame @ row.transform(convention)
        world_from_joint = world_from_frame if convention == "standard" else world_from_next
        kind, value = (Revolute, row.theta) if row.type == "revolute" else (Prismatic, row.d)
        point, axis = as_tuple(world_from_joint[:3, 3]), as_tuple(world_from_joint[:3, 2])
        bodies = (f"link{number - 1}", f"link{number}")
        joints.append(
            kind(name=f"q{number}", bodies=bodies, point=point, axis=axis, values=(value,), limits=(row.limits,))
        )
        world_from_frame = world_from_next
    orientation = as_tuple(quaternion_from_rotation(world_from_frame))
    tool = Point("tool", f"link{len(rows)}", as_tuple(world_from_frame[:3, 3]), orientation)
    return Mechanism(name=name, ground="link0", joints=tuple(joints), points=(tool,))
