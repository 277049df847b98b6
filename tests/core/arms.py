"""Serial arms for tests."""

import math
from dataclasses import replace

import numpy as np

from kinematics_wb.model.dh import DhRow, mechanism_from_dh


def planar_arm(*lengths):
    return mechanism_from_dh([DhRow("revolute", a=length) for length in lengths], "standard")


def puma():
    table = zip((0, 0, 150.05, 431.8, 0, 0), (0, 431.8, 20.3, 0, 0, 0), (90, 0, -90, 90, -90, 0), strict=True)
    return [DhRow("revolute", 0, d, a, math.radians(alpha)) for d, a, alpha in table]


def random_rows(random, kinds):
    """General rows for `kinds` such as `RRP`."""
    spread = np.array([1.5, 100, 100, 3])
    return [DhRow({"R": "revolute", "P": "prismatic"}[kind], *random.uniform(-spread, spread)) for kind in kinds]


def tool_at(rows, values, convention="standard"):
    """The tool's point and frame with the joints at `values`, by the product of the rows alone."""
    keys = {"revolute": "theta", "prismatic": "d"}
    posed = [replace(row, **{keys[row.type]: value}) for row, value in zip(rows, values, strict=True)]
    return mechanism_from_dh(posed, convention).point("tool")
