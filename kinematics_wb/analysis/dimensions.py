"""The dimensions of a mechanism's links, each as the small shift of one joint or point on its link.

On each link, the first joint is the datum. Every other *feature* has its distance from that; once two features fix
the link's direction, further ones can also stray across.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..geometry.triangles import direction, length
from ..geometry.twists import twist_about, twist_along
from ..geometry.vectors import angle_between, cross, perpendicular
from ..model.joints import Cylindrical, Helical, Joint, Prismatic, Revolute, Slot
from ..model.mechanism import Mechanism
from .groups import motion_group, real_joints

_PARALLEL, _ZERO = 1e-6, 1e-7


@dataclass(frozen=True)
class Dimension:
    """A length or an angle of `body`. One unit more displaces its joint or named point `feature` by `twist`."""

    name: str
    body: str
    feature: str
    value: float
    twist: np.ndarray = field(compare=False)
    is_point: bool = False

    @property
    def is_angle(self) -> bool:
        return bool(self.twist[:3].any())


class _Feature(NamedTuple):
    """A point; a line through it along `axis`; or a guide along `slide`."""

    name: str
    body: str
    point: np.ndarray
    axis: np.ndarray | None = None
    slide: np.ndarray | None = None
    is_point: bool = False


def dimensions(mechanism: Mechanism, datum: str = "") -> list[Dimension]:
    """Return the dimensions of all links. The joint `datum` is that of its two links."""
    group, link_of = motion_group(mechanism), mechanism.graph.link_of
    normal = group.axis if group.name in ("planar", "revolute") else None
    joints = [joint for joint in real_joints(mechanism) if len({link_of[body] for body in joint.bodies}) == 2]
    features = [_feature(joint, side, normal) for joint in joints for side in (0, 1)]
    features.sort(key=lambda feature: (feature.slide is not None, feature.name != datum))
    features += [
        _Feature(each.name, each.body, np.array(each.point), normal, is_point=True) for each in mechanism.points
    ]
    found: list[Dimension] = []
    for link in range(len(mechanism.graph.rigid_groups)):
        found += _of_link([each for each in features if link_of[each.body] == link], normal, mechanism.size)
    if group.name == "spherical":  # its axes have to meet
        return [each for each in found if each.is_angle or each.is_point]
    hinges = [joint for joint in joints if isinstance(joint, Revolute) and normal is None]
    return found + [
        Dimension(f"{each.name}:axial", each.bodies[0], each.name, 0.0, twist_along(each.axis)) for each in hinges
    ]


def _feature(joint: Joint, side: int, normal: np.ndarray | None) -> _Feature:
    feature = _Feature(joint.name, joint.bodies[side], np.array(joint.point), normal)
    if isinstance(joint, Prismatic):
        return feature._replace(axis=None, slide=np.array(joint.axis))
    if isinstance(joint, Slot) and side == 0:
        return feature._replace(axis=None, slide=np.array(joint.axis2))
    if isinstance(joint, Revolute | Helical | Cylindrical | Slot):
        return feature._replace(axis=np.array(joint.axis))
    return feature


def _of_link(features: list[_Feature], normal: np.ndarray | None, size: float) -> Iterator[Dimension]:
    is_aimed = any(feature.slide is not None for feature in features)
    for feature in features[1:]:
        datum = features[0]
        if feature.slide is not None or datum.slide is not None:
            yield from _offsets(datum, feature, normal)
            continue
        start, end = _nearest_points(datum, feature)
        skew = np.zeros(3) if datum.axis is None or feature.axis is None else cross(datum.axis, feature.axis)
        is_apart, is_skew = length(end - start) > _ZERO * size, length(skew) > _PARALLEL
        if not is_apart and not is_skew:
            continue
        along, name = direction(end - start if is_apart else skew), f"{datum.name}-{feature.name}"
        yield _dimension(feature, name, length(end - start), twist_along(along))
        if is_skew:
            assert datum.axis is not None and feature.axis is not None
            yield _dimension(
                feature, f"{name}:twist", angle_between(datum.axis, feature.axis), twist_about(end, direction(skew))
            )
        axis = next((axis for axis in (feature.axis, datum.axis) if axis is not None), perpendicular(along))
        if is_aimed:
            yield _dimension(feature, f"{feature.name}:across", 0.0, twist_along(cross(axis, along)))
        if feature.axis is None and (is_aimed or feature.is_point):
            yield _dimension(feature, f"{feature.name}:height", 0.0, twist_along(axis))
        is_aimed = True


def _offsets(datum: _Feature, feature: _Feature, normal: np.ndarray | None) -> Iterator[Dimension]:
    """Yield how far a guide passes from the datum; or a point from the guide, on a link that only slides."""
    slide = datum.slide if feature.slide is None else feature.slide
    if slide is None or (datum.slide is not None and feature.slide is not None):
        return
    upright = next(
        (axis for axis in (normal, datum.axis) if axis is not None and length(cross(axis, slide)) > _PARALLEL), None
    )
    aside = perpendicular(slide) if upright is None else direction(cross(upright, slide))
    ways = {"offset": aside} | ({"height": cross(slide, aside)} if normal is None else {})
    for word, way in (ways | ({"along": slide} if feature.is_point else {})).items():
        offset = float((feature.point - datum.point) @ way)
        yield _dimension(feature, f"{feature.name}:{word}", abs(offset), twist_along(way if offset > -_ZERO else -way))


def _nearest_points(first: _Feature, second: _Feature) -> tuple[np.ndarray, np.ndarray]:
    axes = np.array([np.zeros(3) if each.axis is None else each.axis for each in (first, second)])
    along = np.linalg.lstsq(axes.T, second.point - first.point, rcond=_PARALLEL)[0]
    return first.point + along[0] * axes[0], second.point - along[1] * axes[1]


def _dimension(feature: _Feature, name: str, value: float | np.ndarray, twist: np.ndarray) -> Dimension:
    return Dimension(f"{feature.body}:{name}", feature.body, feature.name, float(value), twist, feature.is_point)
