"""From what the meshes show to what the true faces do."""

from __future__ import annotations

import numpy as np

from ...geometry.transforms import inverse, move_point
from ...geometry.triangles import length
from .search import TOUCHING, Pair
from .solids import Nearest

_MOST_STEPS, _MOST_CANDIDATES = 12, 2
_FURTHEST = 100
"""In depths: how far the true contact can be from that of the meshes, if the two graze."""
_PRECISION, _NEARLY = 1e-3, 5e-3
"""A last step along the secant is trusted if it is under this part of a cell, and the gap under these millimetres."""


def contact_share(pair: Pair, sighting: np.ndarray, margin: float, free: float, beyond: float) -> float:
    """Return when the faces of `sighting` truly come within `margin`, between the shares `free` and `beyond`."""
    share = float(sighting["share"])

    def excess(at: float) -> float:
        return (exact(pair, sighting, at) or Nearest(np.nan, np.empty(0))).distance - margin - TOUCHING

    here = excess(share) if margin else -TOUCHING  # cores that cross need no second opinion
    inside, outside = (None, (share, here)) if here > 0 else (share, None)
    for probe in _probes(pair, sighting, beyond if here > 0 else free):
        value = excess(probe)
        inside, outside = (inside, (probe, value)) if value > 0 else (probe, outside)
        if inside is not None and outside is not None:
            break
    else:
        return share
    # Faces that cross have no distance to go by, so the secant runs through the last two moments outside.
    earlier, knots = None, pair.track.knots
    precision = _PRECISION * np.diff(knots)[np.searchsorted(knots[1:-1], share)]
    for _ in range(_MOST_STEPS):
        guess = 0.4 * inside + 0.6 * outside[0]
        if earlier and earlier[1] > outside[1]:
            secant = outside[0] + outside[1] * (outside[0] - earlier[0]) / (earlier[1] - outside[1])
            if outside[1] < _NEARLY and abs(secant - outside[0]) < precision:
                return float(np.median([secant, inside, outside[0]]))
            guess = outside[0] + 0.99 * min((secant - outside[0]) / (inside - outside[0]), 0.9) * (inside - outside[0])
        value = excess(guess)
        inside, outside, earlier = (inside, (guess, value), outside) if value > 0 else (guess, outside, None)
    return outside[0]


def closest_approach(pair: Pair, sightings: np.ndarray, knots: np.ndarray, slack: float) -> tuple[float, Nearest]:
    """Return the share and the distance of the closest approach, given the meshes' nearest `sightings`."""
    firsts = np.sort(np.unique(sightings["faces"], axis=0, return_index=True)[1])[:_MOST_CANDIDATES]
    found = [_polished(pair, sightings[index], knots, slack) for index in firsts]
    return min(found, key=lambda each: round(each[1].distance, 6))


def exact(pair: Pair, sighting: np.ndarray, share: float) -> Nearest | None:
    """Return the true distance at `share` between the faces of `sighting`."""
    pair.pulse()
    (first, second), (face, other_face) = pair.solids, sighting["faces"]
    return first.exact_distance(int(face), second, int(other_face), pair.poses(np.array([share]))[0])


def _polished(pair: Pair, sighting: np.ndarray, knots: np.ndarray, slack: float) -> tuple[float, Nearest]:
    from scipy.optimize import minimize_scalar

    share, rough = float(sighting["share"]), Nearest(float(sighting["distance"]), sighting["points"])
    start = exact(pair, sighting, share)
    if start is None or abs(start.distance - rough.distance) > 4 * slack:
        return share, rough
    tried = {share: start}

    def distance(at: float) -> float:
        tried[at] = exact(pair, sighting, at) or start
        return tried[at].distance

    cell = int(np.searchsorted(knots, share))
    low, high = float(knots[max(cell - 2, 0)]), float(knots[min(cell + 1, len(knots) - 1)])
    hair = 3e-4 * (high - low)
    slopes = [distance(at) - start.distance for at in (max(share - hair, low), min(share + hair, high)) if hair]
    if min(slopes, default=0) < -1e-10:
        low, high = (low, share) if min(tried, key=lambda at: tried[at].distance) < share else (share, high)
        minimize_scalar(distance, bounds=(low, high), method="bounded", options={"xatol": hair / 2, "maxiter": 30})
        distance(high if high == 1 else low)
    least = min(each.distance for each in tried.values())
    share = min(at for at, each in tried.items() if each.distance <= least + 1e-10)
    return share, tried[share]


def _probes(pair: Pair, sighting: np.ndarray, towards: float) -> list[float]:
    """Return shares ever further from the sighting, as far as the roughness of the meshes can explain."""
    share = float(sighting["share"])
    depth = sum(solid.face_depths[face] for solid, face in zip(pair.solids, sighting["faces"], strict=True))
    shares = np.append(share, share + (towards - share) * 3.0 ** np.arange(-20, 1))
    poses = pair.poses(shares)
    point = sighting["points"][1]
    travel = np.maximum.accumulate(length(move_point(poses @ inverse(poses[0]), point) - point))
    return shares[(travel < _FURTHEST * depth) & (np.append(travel[1:], np.inf) > 3 * depth)].tolist()
