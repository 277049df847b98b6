"""Two planar dyads that guide a part: a four-bar, a slider-crank or an inverted one."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..messages import InputError, tr
from ..model.joints import Joint, Prismatic, Revolute
from ..model.mechanism import Mechanism, Point
from .dyads import INVERTED_SLIDER, LINK, SLIDER, Dyad
from .four_bar import FourBar, apex
from .poses import Poses
from .travel import Travel
from .zones import Zone

GROUND, PART = "ground", "part"
"""The bodies of a designed mechanism that stand for what the user already has."""

WIDEST_DRIVEN_SWING = np.radians(150)


@dataclass(frozen=True, eq=False)
class Linkage:
    """An `input` link and an `output` link or slider, in the first of the `poses`; or a row of such pairs.

    A `driver` is a crank-rocker whose rocker is the input link.
    """

    poses: Poses
    input: Dyad
    output: Dyad
    driver: FourBar | None = None

    def __getitem__(self, index: Any) -> Linkage:
        return Linkage(self.poses, self.input[index], self.output[index])

    @cached_property
    def bar(self) -> FourBar:
        return FourBar(self.input.fixed, self.input.moving, self.output.moving, self.output.fixed)

    @cached_property
    def travel(self) -> Travel:
        """The way through the poses. An inverted slider has no transmission angle."""
        bar, carry = self.bar[..., None], self.poses.carry
        travel = FourBar(
            bar.input_pivot, carry(self.input.moving), carry(self.output.moving), bar.output_pivot
        ).travel()
        known = np.where(self.output.kind == INVERTED_SLIDER, np.nan, 1)
        return Travel(
            travel.defect, travel.angles, known * travel.transmission_index, known * travel.transmission_angle
        )

    @property
    def is_crank(self) -> np.ndarray:
        return self.bar.is_crank

    @property
    def grashof(self) -> np.ndarray:
        return self.bar.grashof

    @cached_property
    def lengths(self) -> np.ndarray:
        """The lengths (..., 4) of the input, the coupler, the output and the ground; NaN for those a slider lacks."""
        kind = np.asarray(self.output.kind)[..., None]
        is_endless = (kind == SLIDER) & [False, False, True, True] | (kind == INVERTED_SLIDER) & [
            False,
            True,
            True,
            False,
        ]
        return np.where(is_endless, np.nan, self.bar.lengths)

    @property
    def lever_arm(self) -> np.ndarray:
        """The distance from the output's fixed pivot, or from a slider's pin, to the first pose's origin."""
        return np.abs(
            np.where(self.output.kind == SLIDER, self.output.moving, self.output.fixed) - self.poses.origins[0]
        )

    @property
    def overhang(self) -> np.ndarray:
        """The mean distance of the part's two hinges from the first pose's origin."""
        return (np.abs(self.input.moving - self.poses.origins[0]) + np.abs(self.output.pin - self.poses.origins[0])) / 2

    @property
    def error(self) -> np.ndarray:
        """How far the part's origin misses its poses at worst; NaN with a defect, or if the loop does not close."""
        bar = self.bar[..., None]
        moved = bar.at(self.travel.angles, self._side[..., None])
        return np.abs(bar.carry(self.poses.origins[0], moved) - self.poses.origins).max(axis=-1)

    def sweep(self, frames: int) -> FourBar:
        """Return the linkage (..., frames) on its way from the first pose to the last."""
        angles = self.travel.angles
        return self.bar[..., None].at(
            np.linspace(angles[..., 0], angles[..., -1], frames, axis=-1), self._side[..., None]
        )

    @property
    def _side(self) -> np.ndarray:
        """The side that the poses lie on, even if the first is a dead point."""
        bar, carry = self.bar[..., None], self.poses.carry
        return FourBar(0, carry(self.input.moving), carry(self.output.moving), bar.output_pivot).side.sum(axis=-1)

    def with_driver(self, zone: Zone | None = None) -> Linkage:
        """Return one linkage with a crank and a rod that rock its input from the first pose to the last and back.

        The crank's pivot lies on the chord that the rod's pin travels, so both strokes take half a turn. It goes
        into `zone` if it can, and else near the other fixed pivots.
        """
        swing = self.travel.angles[-1] - self.travel.angles[0]
        if not abs(swing) <= WIDEST_DRIVEN_SWING:
            raise InputError(
                tr(
                    "A driving dyad needs a linkage without defects whose input swings by 150° at most. "
                    "Choose another linkage, or drive its input directly."
                )
            )
        shares, reaches = np.meshgrid([0.5, 0.35, 0.65], [3, -3, 4, -4, 2.2, -2.2, 6, -6], indexing="ij")
        arm = shares.ravel() * (self.input.moving - self.input.fixed)
        crank = arm * (1 - np.exp(1j * swing)) / 2
        pin = self.input.fixed + arm
        pivot = pin - crank * (1 + reaches.ravel())
        inward = ((pivot - pin) * np.conj(self.output.pin - self.input.moving)).real > 0
        best = np.lexsort([inward, np.zeros(len(pin)) if zone is None else zone.overshoot(pivot)])[0]
        return replace(self, driver=FourBar(pivot[best], pivot[best] + crank[best], pin[best], self.input.fixed))

    @property
    def inputs(self) -> np.ndarray:
        """How far the first joint of `mechanism` has turned in each pose (n,); NaN with a defect."""
        turns = self.travel.angles - self.travel.angles[0]
        if self.driver is None:
            return turns
        pivot, crank_pin, pin, centre = self.driver.pivots
        crank, rod = self.driver.lengths[:2]
        pins = apex(pivot, centre + (pin - centre) * np.exp(1j * turns), crank, rod, 1)
        return np.abs(np.angle((pins - pivot) / (crank_pin - pivot)))

    def mechanism(self) -> Mechanism:
        """Return one linkage in the world, with the bodies `GROUND` and `PART`. Its first joint drives it."""
        link, crank, rod = tr("Input link"), tr("Motor crank"), tr("Motor rod")
        joints = [
            self._hinge(tr("Input pivot"), GROUND, link, self.input.fixed),
            self._hinge(tr("Input pin"), link, PART, self.input.moving),
            *self._output_joints(),
        ]
        if self.driver is not None:
            joints[:0] = [
                self._hinge(tr("Motor"), GROUND, crank, self.driver.input_pivot),
                self._hinge(tr("Crank pin"), crank, rod, self.driver.input_pin),
                self._hinge(tr("Rod pin"), rod, link, self.driver.output_pin),
            ]
        return guiding_mechanism(joints, self.poses.plane.world(self.poses.origins[0]), self.inputs)

    def _output_joints(self) -> list[Joint]:
        output, plane = self.output, self.poses.plane
        if output.kind == LINK:
            link = tr("Output link")
            return [
                self._hinge(tr("Output pin"), PART, link, output.moving),
                self._hinge(tr("Output pivot"), GROUND, link, output.fixed),
            ]
        guide, hinged = (GROUND, PART) if output.kind == SLIDER else (PART, GROUND)
        block, point, axis = tr("Slider"), tuple(plane.world(output.pin)), tuple(plane.direction(output.direction))
        return [
            self._hinge(tr("Slider pin"), hinged, block, output.pin),
            Prismatic(name=tr("Slide"), bodies=(guide, block), point=point, axis=axis),
        ]

    def _hinge(self, name: str, first: str, second: str, point: complex) -> Joint:
        plane = self.poses.plane
        return Revolute(name=name, bodies=(first, second), point=tuple(plane.world(point)), axis=tuple(plane.normal))


def guiding_mechanism(joints: list[Joint], origin: np.ndarray, inputs: np.ndarray) -> Mechanism:
    """Return the mechanism of `joints`, with the part's `origin` and a pose for each of the first joint's `inputs`."""
    known = inputs if np.isfinite(inputs).all() else ()
    poses = {tr("At pose {number}", number=n): {joints[0].name: float(value)} for n, value in enumerate(known, start=1)}
    points = (Point(tr("Reference point"), PART, tuple(origin)),)
    return Mechanism(name=tr("Linkage"), ground=GROUND, joints=tuple(joints), points=points, poses=poses)
