"""What a designer asks of a linkage beyond the poses, and by how much a candidate falls short of it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..analysis.grashof import GRASHOF_CLASSES
from ..messages import InputError, tr
from .dyads import INVERTED_SLIDER, LINK, SLIDER, Dyad
from .linkage import WIDEST_DRIVEN_SWING, Linkage
from .zones import Zone

Shortfalls = dict[str, np.ndarray]
"""For each demand, how far each candidate is from meeting it: 0 if it does, and about 1 if it is far off."""

_SWEEP_FRAMES = 49
_ALONG_LINK = np.linspace(0, 1, 7)


@dataclass(frozen=True, kw_only=True)
class Demands:
    """Demands in millimetres and radians. A linkage must also be free of defects.

    The fixed pivots, the moving pivots in the first pose, and the links all along their way each have a zone.
    `link_length` bounds all four links. `lever_arm` and `transmission_index` are upper bounds, `transmission_angle`
    is a lower one, `grashof` lists the classes allowed, and `crank` asks for an input that turns fully.
    `driver` asks for an input that a driving dyad can rock.
    """

    fixed_zone: Zone | None = None
    moving_zone: Zone | None = None
    sweep_zone: Zone | None = None
    link_length: tuple[float, float] | None = None
    lever_arm: float | None = None
    transmission_index: float | None = None
    transmission_angle: float | None = None
    grashof: tuple[str, ...] = ()
    crank: bool = False
    driver: bool = False

    def __post_init__(self) -> None:
        if self.link_length is not None and not 0 <= self.link_length[0] < self.link_length[1]:
            raise InputError(tr("The shortest link allowed must be shorter than the longest, and not negative."))
        if any(bound is not None and bound <= 0 for bound in (self.lever_arm, self.transmission_index)):
            raise InputError(tr("The bounds on the lever arm and on the transmission index must be above zero."))
        if not 0 <= (self.transmission_angle or 0) <= math.pi / 2:
            raise InputError(tr("The least transmission angle must lie between 0° and 90°."))
        if not set(self.grashof) <= set(GRASHOF_CLASSES):
            raise InputError(tr("The Grashof classes are: {choices}.", choices=", ".join(GRASHOF_CLASSES)))

    def of_dyads(self, dyads: Dyad, spread: float) -> Shortfalls:
        """Judge what a dyad decides alone."""
        shortfalls = {}
        if self.fixed_zone is not None:
            shortfalls["fixed_zone"] = (dyads.kind != SLIDER) * self.fixed_zone.overshoot(dyads.fixed) / spread
        if self.moving_zone is not None:
            overshoot = self.moving_zone.overshoot(dyads.moving)
            shortfalls["moving_zone"] = (dyads.kind != INVERTED_SLIDER) * overshoot / spread
        if self.link_length is not None:
            shortfalls["link_length"] = (dyads.kind == LINK) * self.length_overshoot(dyads.length) / spread
        return shortfalls

    def allows(self, dyads: Dyad) -> np.ndarray:
        """Return whether each of the `dyads` meets all that it decides alone."""
        return sum(self.of_dyads(dyads, 1.0).values(), np.zeros(np.shape(dyads.fixed))) == 0

    def length_overshoot(self, lengths: np.ndarray) -> np.ndarray:
        """Return how far `lengths` lie outside `link_length`; 0 for NaN."""
        return np.nan_to_num(np.abs(lengths - lengths.clip(*self.link_length or (0, np.inf))))

    def of_motion(self, linkages: Any) -> Shortfalls:
        """Judge how planar or spherical `linkages` move."""
        travel = linkages.travel
        is_sound = travel.defect == "none"
        shortfalls = {"defect": 1.0 * ~is_sound}
        if self.crank:
            shortfalls["crank"] = 1.0 * ~linkages.is_crank
        if self.driver:
            shortfalls["driver"] = is_sound * _excess(np.ptp(travel.angles, axis=-1), WIDEST_DRIVEN_SWING)
        if self.grashof:
            shortfalls["grashof"] = 1.0 * ~np.isin(linkages.grashof, self.grashof)
        if self.transmission_angle is not None:
            shortfalls["transmission_angle"] = is_sound * _excess(self.transmission_angle, travel.transmission_angle)
        if self.transmission_index is not None:
            shortfalls["transmission_index"] = is_sound * _excess(travel.transmission_index, self.transmission_index)
        return shortfalls

    def of_linkages(self, linkages: Linkage) -> Shortfalls:
        """Judge a row of planar `linkages` on every demand. The costly sweep is tried only where all else is met."""
        spread = linkages.poses.spread
        first, second = self.of_dyads(linkages.input, spread), self.of_dyads(linkages.output, spread)
        shortfalls = {demand: first[demand] + second[demand] for demand in first}
        if self.link_length is not None:
            shortfalls["link_length"] = self.length_overshoot(linkages.lengths).sum(axis=-1) / spread
        shortfalls |= self.of_motion(linkages)
        if self.lever_arm is not None:
            shortfalls["lever_arm"] = _excess(linkages.lever_arm, self.lever_arm) / spread
        if self.sweep_zone is not None:
            is_open = sum(shortfalls.values()) == 0
            shortfalls["sweep_zone"] = np.zeros(len(linkages.input))
            shortfalls["sweep_zone"][is_open] = _sweep_overshoot(linkages[is_open], self.sweep_zone) / spread
        return shortfalls


def demand_name(demand: str) -> str:
    """Return a key of `Shortfalls` in words that fit into a sentence."""
    return {
        "fixed_zone": tr("the zone of the fixed pivots"),
        "moving_zone": tr("the zone of the moving pivots"),
        "link_length": tr("the link lengths"),
        "defect": tr("freedom from defects"),
        "crank": tr("an input that turns fully"),
        "driver": tr("a swing that a driving dyad can make"),
        "grashof": tr("the Grashof class"),
        "transmission_angle": tr("the transmission angle"),
        "transmission_index": tr("the transmission index"),
        "lever_arm": tr("the lever arm"),
        "sweep_zone": tr("the zone that the links sweep"),
    }[demand]


def _excess(value: Any, bound: Any) -> np.ndarray:
    return np.nan_to_num(np.maximum(value - bound, 0), nan=1)


def _sweep_overshoot(linkages: Linkage, zone: Zone) -> np.ndarray:
    """Return how far each linkage's links leave `zone` on the arcs that they really travel."""
    pivots = linkages.sweep(_SWEEP_FRAMES).pivots
    kind = linkages.output.kind[:, None]
    pivots[..., 3] = np.where(kind == SLIDER, pivots[..., 2], pivots[..., 3])
    pivots[..., 2] = np.where(kind == INVERTED_SLIDER, pivots[..., 3], pivots[..., 2])
    fixed, moving = pivots[..., [0, 3], None], pivots[..., [1, 2], None]
    return np.nan_to_num(zone.overshoot(fixed + _ALONG_LINK * (moving - fixed)).max(axis=(1, 2, 3)), nan=np.inf)
