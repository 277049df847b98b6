"""Small changes of the poses, within the designer's tolerances, that let a linkage pass."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..messages import InputError, tr
from .planar_design import PlanarDesign
from .poses import Poses

_ROUNDS, _TRIES = 12, 30
_COARSE_SAMPLES = 40


@dataclass(frozen=True)
class Tolerances:
    """How far the `poses`, counted from 0, may shift and turn. By default these are all but the first."""

    position: float = 0.0
    angle: float = 0.0
    poses: tuple[int, ...] | None = None


def nudged(
    design: PlanarDesign, tolerances: Tolerances, progress: Callable[[float], None] = lambda share: None
) -> PlanarDesign | None:
    """Return the design on poses within `tolerances`, changed little, for which a linkage passes; or None.

    A seeded random search closes in on the poses that miss the demands least. It then backs off towards the given
    poses for as long as a linkage passes. `progress` gets the share done, and may raise to cancel.
    """
    count = len(design.poses)
    is_loose = np.isin(np.arange(count), range(1, count) if tolerances.poses is None else tolerances.poses)
    reach = is_loose[:, None] * [tolerances.position, tolerances.position, tolerances.angle]
    if reach.min() < 0 or not reach.any():
        raise InputError(tr("Nudging needs a tolerance above zero, on the position or the angle of some pose."))
    if design.survey.passes.any():
        return design

    def changed(shares: np.ndarray) -> PlanarDesign:
        x, y, angle = (shares * reach).T
        return replace(
            design, poses=Poses(design.poses.origins + x + 1j * y, design.poses.angles + angle, design.poses.plane)
        )

    def shortfall(shares: np.ndarray) -> float:
        return float(replace(changed(shares), samples=_COARSE_SAMPLES).survey.shortfall.min(initial=np.inf))

    shares = _search(shortfall, count, progress)
    if shares is None:
        return None
    nearer = (changed(shares * part) for part in np.linspace(0.1, 1, 10))
    return next(
        (found for found in nearer if found.survey.passes.any()), replace(changed(shares), samples=_COARSE_SAMPLES)
    )


def _search(
    shortfall: Callable[[np.ndarray], float], count: int, progress: Callable[[float], None]
) -> np.ndarray | None:
    """Return shares (count, 3) of the tolerances with no `shortfall`, by the cross-entropy method."""
    random = np.random.default_rng(0)
    mean, scatter = np.zeros((count, 3)), np.full((count, 3), 0.6)
    for done in range(_ROUNDS):
        tries = random.normal(mean, scatter, (_TRIES, count, 3))
        tries[..., :2] /= np.maximum(np.linalg.norm(tries[..., :2], axis=-1, keepdims=True), 1)
        tries = tries.clip(-1, 1)
        tries = tries[np.linalg.norm(tries, axis=(1, 2)).argsort()]
        misses: list[float] = []
        for shares in tries:
            progress((done + len(misses) / _TRIES) / _ROUNDS)
            misses.append(shortfall(shares))
            if misses[-1] == 0:
                return shares
        best = tries[np.argsort(misses)[: _TRIES // 5]]
        mean, scatter = best.mean(axis=0), (scatter + best.std(axis=0)) / 2 + 0.02
    return None


def droppable_poses(design: PlanarDesign) -> list[int]:
    """Return the poses between the first and the last, counted from 0, without any one of which a linkage passes."""
    count = len(design.poses)
    if not 2 < count <= 6 or design.method != "burmester":
        return []
    fewer = {
        index: replace(design, poses=design.poses[np.arange(count) != index], samples=_COARSE_SAMPLES)
        for index in range(1, count - 1)
    }
    return [index for index, rest in fewer.items() if rest.survey.passes.any()]
