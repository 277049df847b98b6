"""The linkage that the user is working on. It has no widgets, and tells the panel what happens by signals."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from PySide import QtCore

from ..analysis.drives import Ramp
from ..document.pose_tasks import task_of
from ..messages import InputError, tr
from ..reporting.design_drawing import aids_drawing, dyad_drawing, pivots_of, skeleton
from ..reporting.drawing import Drawing, Polyline, Role
from ..synthesis.choosing import Survey
from ..synthesis.dyad_answer import DyadAnswer, find_dyads, frames_of
from ..synthesis.dyads import LINK
from ..synthesis.linkage import PART
from .handles import Ray
from .layer import Layer
from .preview import Preview, outline_of


class DesignSession(QtCore.QObject):
    """The `answer` to a set of `poses`, and the `dyads` in hand, of which the one at `active` is being edited.

    `judgement` is the survey of the one linkage that they make, if they make one.
    """

    answered = QtCore.Signal()
    changed = QtCore.Signal()

    def __init__(self, poses: Any, layer: Layer) -> None:
        super().__init__()
        self.poses, self.layer, self.preview = poses, layer, Preview(layer)
        self.answer: DyadAnswer
        self.dyads: list[Any] = []
        self.judgement: Survey | None = None
        self.active, self.has_driver, self.is_moving = 0, False, True

    @property
    def design(self) -> Any:
        return self.answer.design

    @property
    def linkage(self) -> Any:
        """The linkage in hand, with its driving dyad if one is wanted."""
        if self.judgement is None:
            raise InputError(tr("There is no linkage yet. Choose one from the list, or pick the pivots of its links."))
        linkage = self.judgement.linkages[0]
        return self.answer.with_driver(linkage) if self.has_driver else linkage

    def solve(self) -> None:
        """Read the poses and the demands again. What is in hand stays if it still passes; else the best is taken."""
        before: Any = self.design if self.judgement is not None else None
        self.answer = find_dyads(task_of(self.poses))
        self._aids = self._all_aids = aids_drawing(self.design)
        self._outline = outline_of(self.poses.Members[0].Shape)
        self.answered.emit()
        is_same = before is not None and (before.space, before.ranking) == (self.design.space, self.design.ranking)
        is_same = is_same and np.array_equal(frames_of(before.poses), frames_of(self.design.poses))
        if is_same and self.design.combined(self.dyads).passes[0]:
            self.settle()
        elif shortlist := self.answer.shortlist:
            self.choose(self.design.survey.pairs[shortlist[0]])
        else:
            self.choose(range(min(len(self.design.dyads), 1)))

    def clear(self) -> None:
        """Hold and show nothing."""
        self.dyads, self.judgement = [], None
        self.preview.stop()
        self.layer.show(Drawing())

    def choose(self, indices: Any) -> None:
        """Take some of the design's dyads in hand."""
        self.dyads = [self.design.dyads[index] for index in indices]
        self.active = min(self.active, max(len(self.dyads) - 1, 0))
        self.settle()

    def swap(self) -> None:
        """Drive the other link."""
        if getattr(self.dyads[-1], "kind", LINK) != LINK:
            raise InputError(tr("A slider cannot be the input here. After inserting, any joint can be driven."))
        self.dyads.reverse()
        self.settle()

    def handles(self) -> dict[tuple[int, str], np.ndarray]:
        """Return the pivots in hand, by their dyad and end."""
        return {
            (n, end): point for n, dyad in enumerate(self.dyads) for end, point in pivots_of(self.design, dyad).items()
        }

    def grab(self, handle: tuple[int, str]) -> None:
        """Stand still, and mark where this dyad passes with the other."""
        self.active = handle[0]
        self.preview.stop()
        if getattr(self.design, "curves", None) is not None and len(self.dyads) == 2:
            self._aids = aids_drawing(
                self.design, self.design.good_stretches(self.dyads[1 - self.active], self.active == 0)
            )
        self._update(is_final=False)

    def drag(self, handle: tuple[int, str], ray: Ray) -> None:
        index, end = handle
        if (dyad := self._pulled(index, end, self.point_on(ray, end))) is not None:
            self.dyads[index] = dyad
            self._update(is_final=False)

    def settle(self) -> None:
        """Judge what is in hand, and set it moving."""
        self._aids = self._all_aids
        self._update(is_final=True)

    def place(self, end: str, point: np.ndarray) -> None:
        """Put a pivot of the active dyad at, or as near as it can be to, `point`."""
        self.replace(self._pulled(self.active, end, point))

    def replace(self, dyad: Any) -> None:
        """Make `dyad` the active one."""
        if dyad is None:
            raise InputError(tr("These poses have no dyad with its pivot there. Try another place."))
        self.active = min(self.active, len(self.dyads))
        self.dyads[self.active : self.active + 1] = [dyad]
        self.settle()

    def point_on(self, ray: Ray, end: str) -> np.ndarray:
        """Return the point that the user means for the active dyad's `end`."""
        poses = self.design.poses
        if self.design.space == "plane":
            return ray.on_plane(poses.plane.world(poses.origins[0]), poses.plane.normal)
        before = self.handles().get((self.active, end), poses.origins[0])
        return ray.on_sphere(poses.centre, before) if self.design.space == "sphere" else ray.nearest(before)

    def _pulled(self, index: int, end: str, point: np.ndarray) -> Any:
        return self.design.dragged(end, point, self.handles().get((index, "moving" if end == "fixed" else "fixed")))

    def _update(self, is_final: bool) -> None:
        """Five links take too long to judge while one is dragged."""
        is_spatial = self.design.space == "space"
        is_whole = len(self.dyads) == (5 if is_spatial else 2) and getattr(self.dyads[0], "kind", LINK) == LINK
        self.judgement = self.design.combined(self.dyads) if is_whole and (is_final or not is_spatial) else None
        if self.judgement is not None and not len(self.judgement.pairs):
            self.judgement = None
        self._show(is_final)
        self.changed.emit()

    def _show(self, may_move: bool) -> None:
        self.preview.stop()
        labels = [tr("Input"), tr("Output")] if self.design.space != "space" else [str(n) for n in range(1, 6)]
        dyads = (dyad_drawing(self.design, dyad, label) for dyad, label in zip(self.dyads, labels, strict=False))
        still = sum(dyads, Drawing()) + self._aids + self._coupler()
        self.layer.show(still)
        if self.judgement is None or not may_move or not (self.is_moving or self.has_driver):
            return
        try:
            linkage = self.linkage
        except InputError:
            linkage = self.judgement.linkages[0]
        mechanism = linkage.mechanism()
        if not self.is_moving:
            self.layer.show(still + skeleton(mechanism, np.tile(np.eye(4), (len(mechanism.bodies), 1, 1))))
            return
        travel = math.tau if getattr(linkage, "driver", None) else float(linkage.inputs[-1])
        drive = Ramp(mechanism.joints[0].name, travel=None if math.isnan(travel) else travel)
        try:
            self.preview.play(mechanism, [drive], still, {PART: self._outline})
        except InputError as error:
            self.layer.show(still + Drawing(note=str(error)))

    def _coupler(self) -> Drawing:
        """Join the moving pivots, in a colour that tells whether the linkage passes."""
        if self.judgement is None:
            return Drawing()
        points = np.array([point for (_, end), point in self.handles().items() if end == "moving"])
        return Drawing(Polyline(points, width=4.0, role=Role.GOOD if self.judgement.passes[0] else Role.BAD))
