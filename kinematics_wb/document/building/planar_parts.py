"""The parts of a planar mechanism: plates on layers, with pins, bearings, slider blocks and wheels."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from .gears import common_module, gear, rack, tooth_count
from .links import CLEARANCE, add_link, pin_diameter, window
from .native import add_solid, frame_at
from .planar_plan import BLOCK_LENGTH, BLOCK_WIDTH, SLOT_WIDTH, PlanarPlan, Wheel
from .solids import bar, belt, disc, moved, plate, united
from .transmissions import Transmission

_THICKNESS, _GAP, _PIN_END = 0.35, 0.25, 0.1
"""A plate's thickness in widths; the gap between layers, and how far a pin stands out, in thicknesses."""


class PlanarParts:
    """Shapes the bodies of a plan. `tops` has the height of each existing part: new layers lie above them all.

    Without any, the layers end at the plane of the joints, so that whatever is drawn there stays in view.
    """

    def __init__(self, plan: PlanarPlan, tops: Mapping[str, float]) -> None:
        self.plan, self.tops, self.width = plan, tops, plan.width
        self.thickness = _THICKNESS * self.width
        self.pin_radius = pin_diameter(self.width) / 2
        self.layers = plan.stack[0]
        self.pitch = (1 + _GAP) * self.thickness
        self.floor = max(tops.values()) - self.thickness if tops else -(max(self.layers.values()) + 1) * self.pitch

    def add(self, assembly: Any, body: str) -> Any:
        """Add the part of `body`: a parametric link if it has only pivots, else a plain solid."""
        plan = self.plan
        is_guided = any(body in (guide.rail, guide.block) for guide in plan.guides)
        has_belt = any(mesh.kind == "belt" and mesh.carrier == body for mesh in plan.transmissions)
        if is_guided or has_belt or body == plan.mechanism.ground or plan.layer_names(body) != [body]:
            return add_solid(assembly, body, moved(self._shape(body), plan.plane))
        low, high = self._span(body)
        pins, holes = self._pins(body), plan.corners(body)
        reaches = [(low - pins[hole][0], pins[hole][1] - high) if hole in pins else (0, 0) for hole in holes]
        frame = plan.plane @ frame_at((0, 0, low))
        return add_link(assembly, body, frame, holes, self.width, self.thickness, reaches)

    def _span(self, *names: str) -> tuple[float, float]:
        """Return the lowest and the highest face on the named layers; of an existing part, only its top counts."""
        faces = []
        for name in names:
            low = self.floor + self.layers[name] * self.pitch
            faces += [self.tops[name]] if name in self.tops else [low, low + self.thickness]
        return min(faces), max(faces)

    def _pins(self, body: str) -> dict[complex, tuple[float, float]]:
        """Return the heights of the pins that `body` carries: each belongs to the lowest new body at its pivot."""
        pins = {}
        for pivot in self.plan.pivots:
            new = [each for each in pivot.bodies if each not in self.tops]
            if body in new and body == min(new, key=lambda each: self._span(*self.plan.layer_names(each))):
                low, high = self._span(*self.plan.pin_layers(pivot))
                pins[pivot.point] = (low, high + _PIN_END * self.thickness)
        return pins

    def _shape(self, body: str) -> Any:
        pins, (low, high) = self._pins(body), self._span(*self.layers)
        low, high = low - 2 * self.thickness, high + self.thickness
        solids = self._plate(body) if body in self.plan.layer_names(body) else []
        solids += [solid for wheel in self.plan.wheels if wheel.body == body for solid in self._wheel(wheel)]
        solids += [disc(point, self.pin_radius, *span) for point, span in pins.items()]
        holes = [
            disc(hole, CLEARANCE * self.pin_radius, low, high) for hole in self.plan.holes(body) if hole not in pins
        ]
        for mesh, first, second in self.plan.meshes:
            if mesh.kind == "rack" and first.body == body:
                solids += self._rack(mesh, first, second)
            if mesh.kind == "belt" and mesh.carrier == body:
                circles = [(wheel.centre, wheel.radius) for wheel in (first, second)]
                solids.append(belt(circles, 0.1 * self.width, *self._span(self.plan.trains[first])))
        for guide in self.plan.guides:
            if guide.rail == body:
                holes.append(bar(*guide.ends, CLEARANCE * SLOT_WIDTH * self.width, low, high))
        if body != self.plan.mechanism.ground and len(corners := self.plan.corners(body)) == len(self.plan.holes(body)):
            holes += window(corners, self.width, *self._span(body)) if body in self.layers else []
        return united(solids, holes).removeSplitter()

    def _plate(self, body: str) -> list[Any]:
        (low, high), width, corners = self._span(body), self.width, self.plan.corners(body)
        solids = []
        if body == self.plan.mechanism.ground:
            bottom = low - self.thickness * (min(self.layers.values()) == 0)
            solids.append(plate(corners, 0.8 * width, bottom, low + 0.2 * self.thickness))
            solids += [disc(hole, 0.55 * width, low, high) for hole in self.plan.holes(body)]
        elif rails := [guide for guide in self.plan.guides if guide.rail == body]:
            middle = sum(rails[0].ends) / 2
            solids += [
                plate([middle, corner], width / 2, low, high) for corner in corners if corner not in rails[0].ends
            ]
        elif len(corners) < 2 or max(abs(corner - corners[0]) for corner in corners) > 0.1 * width:
            solids.append(plate(corners, width / 2, low, high))
        for guide in self.plan.guides:
            half = BLOCK_LENGTH * width / 2 * guide.direction
            if guide.rail == body:
                solids.append(plate(guide.ends, 0.65 * width, low, high))
            if guide.block == body:
                solids.append(bar(guide.point - half, guide.point + half, BLOCK_WIDTH * width, low, high))
                tongue = self._span(guide.rail, body)
                solids.append(bar(guide.point - 0.8 * half, guide.point + 0.8 * half, SLOT_WIDTH * width, *tongue))
        return solids

    def _wheel(self, wheel: Wheel) -> list[Any]:
        train = self.plan.trains[wheel]
        (low, high), whole = self._span(train), self._span(*self.plan.layer_names(wheel.body))
        hub = disc(wheel.centre, 1.5 * self.pin_radius, *whole)
        if wheel not in self._phases:
            return [disc(wheel.centre, wheel.radius, low, high), hub]
        module, phase = self._modules[train], self._phases[wheel]
        if wheel not in self.plan.rings:
            return [gear(wheel.centre, wheel.radius, module, phase, low, high), hub]
        floor = self._span(wheel.body)
        outside = wheel.radius + 1.25 * module + 0.6 * self.width
        gap = gear(wheel.centre, wheel.radius, module, phase, whole[0] - 1, whole[1] + 1, is_gap=True)
        back = disc(wheel.centre, outside, floor[0], floor[0] + 0.5 * self.thickness)
        return [disc(wheel.centre, outside, *whole).cut(gap), back]

    def _rack(self, mesh: Transmission, teeth: Wheel, pinion: Wheel) -> list[Any]:
        towards, train = (pinion.centre - teeth.centre) / pinion.radius, self.plan.trains[pinion]
        count = tooth_count(pinion.radius, self._modules[train])
        module = 2 * pinion.radius / count
        # A tooth of the rack lies half a pitch from the pinion's nearest one.
        lag = math.remainder(self._phases[pinion] - cmath.phase(-towards) + math.pi / count, math.tau / count)
        tooth = teeth.centre - 1j * towards * pinion.radius * lag
        low, high = sorted(((end - tooth) / (-1j * towards)).real for end in self.plan.rack_span(mesh))
        post = disc(teeth.centre - 2.7 * module * towards, 1.2 * module, *self._span(teeth.body, train))
        foot = plate([teeth.centre, teeth.centre - 2.7 * module * towards], 1.2 * module, *self._span(teeth.body))
        return [rack(tooth, towards, (low, high), module, *self._span(train)), post, foot]

    @cached_property
    def _modules(self) -> dict[str, float]:
        trains = self.plan.trains
        return {
            train: common_module([wheel.radius for wheel in self.plan.wheels if trains[wheel] == train])
            for train in set(trains.values())
        }

    @cached_property
    def _phases(self) -> dict[Wheel, float]:
        """The angle of a tooth of each toothed wheel, such that it faces a gap of its partner."""
        phases: dict[Wheel, float] = {}
        waiting = [row for row in self.plan.meshes if row[0].kind != "belt"]
        while waiting:
            mesh, first, second = row = next((row for row in waiting if {*row[1:]} & phases.keys()), waiting[0])
            waiting.remove(row)
            known, other = (first, second) if first in phases and first.radius else (second, first)
            phases.setdefault(known, 0.0)
            if mesh.kind == "rack":
                continue
            counts = [tooth_count(wheel.radius, self._modules[self.plan.trains[wheel]]) for wheel in (known, other)]
            line = float(np.angle(second.centre - first.centre if mesh.kind == "ring" else other.centre - known.centre))
            past = counts[0] * (line - phases[known])
            phase = line - past / counts[1] if mesh.kind == "ring" else line + math.pi + (past - math.pi) / counts[1]
            phases.setdefault(other, phase)
        return phases
