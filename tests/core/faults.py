"""Mechanisms with the faults that people make."""

import json
import math
from dataclasses import replace
from pathlib import Path

import numpy as np

from kinematics_wb.geometry.transforms import inverse, placement_from_transform, transform_from_twist
from kinematics_wb.geometry.twists import twist_about
from kinematics_wb.geometry.vectors import perpendicular
from kinematics_wb.model.mechanism_file import mechanism_from_data
from tests.core.linkages import with_joint


def case(name):
    (path,) = (Path(__file__).parents[1] / "cases").glob(f"*/{name}.json")
    return mechanism_from_data(json.loads(path.read_text(encoding="utf-8"))["input"])


def error_at(joint, degrees=0.0, shift=0.0, towards=0.6):
    """A tilt of a joint's axis about its point, and a shift across the axis."""
    across = perpendicular(joint.axis)
    across = math.cos(towards) * across + math.sin(towards) * np.cross(joint.axis, across)
    error = transform_from_twist(math.radians(degrees) * twist_about(joint.point, across))
    error[:3, 3] += shift * across
    return error


def misaligned(mechanism, name, degrees=0.0, shift=0.0, towards=0.6):
    """The mechanism with one axis off in both of its bodies: it closes, but may be locked."""
    error = error_at(mechanism.joint(name), degrees, shift, towards)
    return replace(mechanism, joints=[j.moved(error, error) if j.name == name else j for j in mechanism.joints])


def with_tilted_connector(mechanism, name, side, degrees):
    """The mechanism with one joint's connector tilted on one of its bodies: that joint is open."""
    error = error_at(mechanism.joint(name), degrees)
    if side == 1:
        return with_joint(mechanism, name, misfit=placement_from_transform(inverse(error)))
    return with_joint(misaligned(mechanism, name, degrees), name, misfit=placement_from_transform(error))
