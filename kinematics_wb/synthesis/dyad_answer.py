"""The answer to a task: its dyads, the linkages worth a look, and what there is to say about them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..geometry.transforms import transform_from_twist
from ..messages import InputError, tr
from ..model.files.text import FilePath
from .dyad_task import DyadTask, check_count, read_task, task_from_data
from .dyads import dyad_from_moving
from .linkage import Linkage
from .nudging import droppable_poses, nudged
from .planar_design import PlanarDesign
from .pose_fit import SpatialPoses
from .poses import SAME, Poses, first_occurrences
from .spatial_design import SpatialDesign

_SHORTLIST = 12


@dataclass(frozen=True, eq=False)
class DyadAnswer:
    """The `design` for the different poses of a `task`. Its poses were nudged if `before` holds the given ones."""

    task: DyadTask
    design: Any
    before: Poses | None = None

    @property
    def dyads(self) -> Any:
        """A row of dyads, with arrays `fixed`, `moving` and `length`. In the plane, points are complex numbers."""
        return self.design.dyads

    @cached_property
    def shortlist(self) -> list[int]:
        return self.design.shortlist(_SHORTLIST)

    @cached_property
    def linkages(self) -> list[Any]:
        """The linkages that meet every demand, best first. Each has a `mechanism()`."""
        survey = self.design.survey
        return [survey.linkages[index] for index in self.shortlist if survey.passes[index]]

    def with_driver(self, linkage: Any) -> Linkage:
        """Return one of the linkages with a driving dyad."""
        if not isinstance(linkage, Linkage):
            raise InputError(tr("A driving dyad can be added only in the plane. Drive the input link directly."))
        return linkage.with_driver(self.task.demands.fixed_zone)

    @cached_property
    def numbers(self) -> np.ndarray:
        """The place in the task, from 0, of each of the design's poses."""
        return np.unique(first_occurrences(self.task.poses.features))

    @cached_property
    def notes(self) -> list[str]:
        """Sentences on the poses, on the dyads and, where no linkage passes, on why."""
        return [*self._on_poses(), self._on_dyads(), *self.advice]

    def _on_poses(self) -> Iterator[str]:
        poses = self.task.poses
        for index, first in enumerate(first_occurrences(poses.features)):
            if first != index:
                yield tr("Pose {number} repeats pose {first} and is left out.", number=index + 1, first=first + 1)
        if isinstance(poses, SpatialPoses):
            yield poses.describe()
            if self.design.space not in ("space", poses.space):
                yield tr("They are taken as the nearest poses that fit, so the part will miss them by that much.")
        if self.before is not None:
            yield self.on_nudging()

    def on_nudging(self) -> str:
        """Say by how much the poses were nudged."""
        assert self.before is not None
        return tr(
            "The poses were nudged by up to {shift:.3g} mm and {turn:.3g}°, so that a linkage passes.",
            shift=np.abs(self.design.poses.origins - self.before.origins).max(),
            turn=np.degrees(np.abs(self.design.poses.angles - self.before.angles).max()),
        )

    def _on_dyads(self) -> str:
        design = self.design
        if design.space == "plane" and (special := _on_special_poses(design)):
            return special
        if design.solutions == "none":
            if self.task.method == "newton":
                return tr("Newton's method found no dyad from this start. Try another, or the method 'burmester'.")
            if design.given:
                return tr("No real dyad has what is given. Change that, or leave it out.")
            return tr("These poses have no real dyad. Change an angle a little, or leave out a pose.")
        if design.solutions == "approximate":
            least = design.dyads.error(design.poses).min()
            if least < SAME * design.poses.spread:
                return tr("There are more conditions than a dyad can meet in general, but the best meets them all.")
            return tr(
                "There are more conditions than a dyad can meet in general. The best is off by {error:.3g} mm.",
                error=least,
            )
        if design.solutions == "all":
            return tr("These are all the real dyads.")
        if design.solutions == "one":
            return tr("This is one dyad; there may be others.")
        if design.freedoms <= 0:
            return tr("These poses are special and have infinitely many dyads. These are a selection.")
        return tr(
            "There are infinitely many dyads, and these are a selection. To narrow it, give a pivot or a zone, "
            "or add poses: {count} more would leave only a few.",
            count=design.freedoms,
        )

    @cached_property
    def advice(self) -> list[str]:
        """The last of the notes: what else would do, or why no linkage passes and what might help."""
        return list(self._on_linkages())

    def _on_linkages(self) -> Iterator[str]:
        design = self.design
        if design.space == "plane" and len(design.poses) == 2 and (pole := design.poses.common_pole) is not None:
            yield tr("A single hinge at ({x:.6g}, {y:.6g}) would do as well.", x=pole.real, y=pole.imag)
        if self.linkages or (design.given and not len(design.survey.pairs)):
            return
        if design.space == "space" and 0 < len(design.dyads) < 5:
            yield tr("A linkage needs five links. Change a pose a little, or leave one out.")
        if design.space != "space" and design.solutions == "all" and len(design.dyads) == 1:
            yield tr("A linkage needs two dyads. Change a pose a little, or leave one out.")
        if blame := design.survey.blame():
            yield blame
        if self.task.tolerances is not None:
            yield tr("Nudging found nothing within the tolerances. Widen them, or relax a demand.")
        if design.space == "plane" and (droppable := droppable_poses(design)):
            numbers = ", ".join(str(number + 1) for number in self.numbers[droppable])
            yield tr("A linkage would pass without any one of these poses: {numbers}.", numbers=numbers)


def find_dyads(
    task: DyadTask | Mapping[str, Any] | FilePath, progress: Callable[[float], None] = lambda share: None
) -> DyadAnswer:
    """Return the dyads and the linkages that take a part through its poses.

    `task` is a task file, a table of poses, or what a task file holds, in millimetres and degrees. `progress` gets
    the share done of any nudging, and may raise to cancel it.
    """
    if not isinstance(task, DyadTask):
        task = task_from_data(task) if isinstance(task, Mapping) else read_task(task)
    check_count(len(task.poses))
    kept = np.unique(first_occurrences(task.poses.features))
    if len(kept) < 2:
        raise InputError(tr("All the poses are the same. Move the part between them."))
    design = _design(task, kept)
    if task.tolerances is None:
        return DyadAnswer(task, design)
    if not isinstance(design, PlanarDesign):
        raise InputError(tr("Only poses in a plane can be nudged. Change these by hand."))
    loose = range(1, len(task.poses)) if task.tolerances.poses is None else task.tolerances.poses
    found = nudged(design, replace(task.tolerances, poses=tuple(np.flatnonzero(np.isin(kept, loose)))), progress)
    return DyadAnswer(task, design) if found in (None, design) else DyadAnswer(task, found, design.poses)


def _design(task: DyadTask, kept: np.ndarray) -> PlanarDesign | SpatialDesign:
    poses = task.poses[kept] if isinstance(task.poses, Poses) else SpatialPoses(task.poses.frames[kept])
    space = task.space or ("plane" if isinstance(poses, Poses) else poses.space)
    if space == "plane":
        flat = poses if isinstance(poses, Poses) else poses.flat
        given = _flat_given(task.given, flat)
        return PlanarDesign(flat, given, task.demands, task.ranking, task.slider_angle, task.method, task.start)
    if task.method != "burmester" or task.slider_angle is not None:
        raise InputError(tr("A method, a start and a slider's angle are for poses in a plane. Leave them out."))
    spatial = SpatialPoses(frames_of(poses)) if isinstance(poses, Poses) else poses
    return SpatialDesign(spatial, space, task.given, task.demands, task.ranking)


def frames_of(poses: Poses | SpatialPoses) -> np.ndarray:
    """Return the part's frames (n, 4, 4) in the world."""
    if isinstance(poses, SpatialPoses):
        return poses.frames
    first = poses.plane.frame @ transform_from_twist([0, 0, poses.angles[0], 0, 0, 0])
    first[:3, 3] = poses.plane.world(poses.origins[0])
    return poses.displacements @ first


def _flat_given(given: Mapping[str, float], poses: Poses) -> dict[str, float]:
    """Return `given` in the plane's coordinates: a point with a z is the world's, and is projected."""
    flat = dict(given)
    for end in ("fixed", "moving"):
        keys = [f"{end}_{axis}" for axis in "xyz"]
        if keys[2] in flat:
            if not flat.keys() >= set(keys):
                raise InputError(tr("The poses lie in a plane, so {key} fixes nothing. Give x or y.", key=keys[2]))
            point = poses.plane.flat(np.array([flat.pop(key) for key in keys]))
            flat |= {keys[0]: point.real, keys[1]: point.imag}
    return flat


def _on_special_poses(design: PlanarDesign) -> str:
    if design.hinge is not None:
        return tr(
            "All the poses turn about ({x:.6g}, {y:.6g}). One hinge there is enough: every point of the part makes "
            "a dyad with it.",
            x=round(design.hinge.real, 9) + 0.0,
            y=round(design.hinge.imag, 9) + 0.0,
        )
    if not design.poses.is_translation or len(design.poses) == 2:
        return ""
    if (design.dyads.kind == "link").any():
        return tr("The part does not turn, and its poses lie on a circle: any two equal, parallel links guide it.")
    if len(design.dyads):
        return tr("The part does not turn, and its poses lie on a line: only a slide guides it.")
    return tr(
        "The part does not turn, and its poses miss a circle by {error:.3g} mm, so there is no dyad. "
        "Put them on one, or let the part turn a little.",
        error=dyad_from_moving(design.poses, design.poses.origins[0]).error(design.poses),
    )
