"""The space that a solid sweeps, as outlines on layers. It errs on the large side, by about two cells of a grid."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...geometry.transforms import move_point
from ...geometry.triangles import area_vectors, direction, edges, length, spread, winding_number
from ...geometry.vectors import cross, perpendicular
from .finding import Progress, Scene
from .solids import Solid

_CELLS, _LAYERS = 240, 16
_SPACING, _SIMPLIFY, _REACH = 0.6, 0.4, 1.85
"""In cells. The reach covers the spacing of samples and of poses, half a cell's diagonal, and the simplifying."""


class Layer(NamedTuple):
    """Between the heights `low` and `high`: regions, each an outline (N, 2) followed by those of its holes."""

    low: float
    high: float
    regions: list[list[np.ndarray]]


class Envelope(NamedTuple):
    """`layers` in a `frame` (4, 4), which is given in that of the reference body. `cell` is the grid's spacing."""

    frame: np.ndarray
    layers: list[Layer]
    cell: float


def envelope_of(scene: Scene, body: str, reference: str, margin: float, progress: Progress) -> Envelope:
    """Return layers that hold `body`, and `margin` around it, all through the motion as `reference` sees it."""
    from scipy import ndimage

    solid, indices = scene.solids[body], [scene.motion.mechanism.body_index(each) for each in (body, reference)]
    knots, margin = scene.track.knots, margin + solid.deflection
    frame = _upright_frame(solid, scene.track.poses(knots, *indices))
    corners = move_point((frame.T @ scene.track.hull(knots[:-1], knots[1:], *indices))[:, :, None], solid.corners)
    low, high = corners.min(axis=(0, 1, 2)) - margin, corners.max(axis=(0, 1, 2)) + margin
    cell = float((high - low).max()) / _CELLS
    origin, size = low[:2] - 5 * cell, np.ceil((high - low)[:2] / cell).astype(int) + 10
    paths = 3 * length(np.diff(corners[:, [1, 3, 4, 2]], axis=1)).max(axis=(1, 2))
    counts = (paths / cell / _SPACING).astype(int) + 2
    shares = np.unique(np.concatenate(list(map(np.linspace, knots, knots[1:], counts))))
    poses = frame.T @ scene.track.poses(shares, *indices)
    heights, climb = _heights(solid, poses, cell)
    swept = np.zeros((len(heights) - 1, *size), dtype=bool)
    for number, (in_layers, points) in enumerate(_surface_by_layer(solid, poses, heights, climb, _SPACING * cell)):
        progress(0.9 * number / len(poses))
        x, y = np.rint((poses[number, :2, :3] @ points.T + (poses[number, :2, 3] - origin)[:, None]) / cell).astype(int)
        swept[in_layers, x, y] = True
        if not number:
            _fill(swept, heights, move_point(poses[0], solid.skin), origin, cell)
    layers = [
        Layer(low, high, _regions(ndimage.distance_transform_edt(~cells), _REACH + margin / cell, origin, cell))
        for low, high, cells in _thickened(swept, heights, margin)
    ]
    return Envelope(frame, layers, cell)


def _upright_frame(solid: Solid, poses: np.ndarray) -> np.ndarray:
    """Return the rotation (4, 4) whose Z is the direction along which the solid moves least; at a tie, is flattest."""
    corners = move_point(poses[:, None], solid.corners)
    moves, shape = (corners - corners[0]).reshape(-1, 3), corners[0] - corners[0].mean(axis=0)
    spreads, axes = np.linalg.eigh(moves.T @ moves / len(moves))
    still = axes[:, spreads <= spreads[0] + 1e-10 * solid.size**2]
    upright = still @ np.linalg.eigh(still.T @ shape.T @ shape @ still)[1][:, 0]
    frame = np.eye(4)
    frame[:3, :3] = np.transpose([perpendicular(upright), cross(upright, perpendicular(upright)), upright])
    return frame


def _heights(solid: Solid, poses: np.ndarray, cell: float) -> tuple[np.ndarray, float]:
    """Return the layers' limits, on level faces if it can, and how far a point may climb between two poses."""
    heights = move_point(poses[:, None], solid.corners)[..., 2]
    if np.ptp(heights, axis=0).max() > 1e-4:
        tops = np.array(
            [[each.min(), each.max()] for each in (solid.vertices @ pose[2, :3] + pose[2, 3] for pose in poses)]
        )
        return np.linspace(tops.min() - 0.3 * cell, tops.max() + 0.3 * cell, _LAYERS + 1), 0.3 * cell
    skin = move_point(poses[0], solid.skin)
    levels, areas = skin[..., 2], length(area_vectors(skin))
    is_level = np.ptp(levels, axis=1) < 1e-3
    is_sloped = ~is_level & (np.abs(direction(area_vectors(skin))[:, 2]) > 1e-3)
    limits = [levels.min(), levels.max()]
    has_slopes = areas[is_sloped].sum() > 0.1 * areas.sum()
    even = np.linspace(levels.min(), levels.max(), _LAYERS // 2 + 1 if has_slopes else 0)
    for level in [*levels[is_level, 0][np.argsort(-areas[is_level])], *even]:
        if len(limits) <= _LAYERS and np.abs(np.subtract(limits, level)).min() > 1e-2:
            limits.append(level)
    return np.sort(limits), 0.0


def _samples(triangles: np.ndarray, spacing: float) -> tuple[np.ndarray, np.ndarray]:
    """Return points that cover the triangles, in rows along each one's longest edge, and the triangle of each."""
    rows = np.arange(len(triangles))[:, None]
    start, end, apex = triangles[rows, (length(edges(triangles)).argmax(axis=1)[:, None] + [0, 1, 2]) % 3].swapaxes(
        0, 1
    )
    tall = 2 * length(area_vectors(triangles)) / np.maximum(length(end - start), 1e-300)
    owners, up = _spread(tall / spacing)
    left, right = (foot[owners] + up * (apex - foot)[owners] for foot in (start, end))
    lines, along = _spread(length(right - left) / spacing)
    return left[lines] + along * (right - left)[lines], owners[lines]


def _spread(lengths: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return, for points at most 1 apart along `lengths`, the length that each is on and its fraction (N, 1) of it."""
    counts = np.maximum(np.ceil(lengths).astype(int), 1) + 1
    owners, steps = spread(counts)
    return owners, (steps / (counts - 1)[owners])[:, None]


def _surface_by_layer(
    solid: Solid, poses: np.ndarray, heights: np.ndarray, climb: float, spacing: float
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield, for each pose, layers and points of the surface that reach into them. A face on a limit is in neither."""
    points, owners = _samples(solid.skin, spacing)
    for number, (*upwards, lift) in enumerate(poses[:, 2]):
        if climb or not number:
            of_corners, own = solid.skin.swapaxes(0, 1) @ upwards + lift, points @ upwards + lift
            lows = np.maximum(own - spacing, of_corners.min(axis=0)[owners]) - climb
            highs = np.minimum(own + spacing, of_corners.max(axis=0)[owners]) + climb
            first, last = np.searchsorted(heights[1:-1], lows + 1e-3), np.searchsorted(heights[1:-1], highs - 1e-3)
            samples, steps = spread(np.maximum(last - first + 1, 0))
            reached = first[samples] + steps, points[samples]
        yield reached


def _fill(swept: np.ndarray, heights: np.ndarray, skin: np.ndarray, origin: np.ndarray, cell: float) -> None:
    """Set the cells that are inside the solid in one pose. With the surface's sweep, that is the whole sweep."""
    from scipy import ndimage

    for cells, low, high in zip(swept, heights, heights[1:], strict=False):
        regions, count = ndimage.label(~cells)
        for number, middle in enumerate(
            ndimage.maximum_position(ndimage.distance_transform_edt(~cells), regions, range(1, count + 1))
        ):
            if winding_number(skin, np.append(origin + cell * np.array(middle), (low + high) / 2)) > 0.5:
                cells[regions == number + 1] = True


def _thickened(swept: np.ndarray, heights: np.ndarray, margin: float) -> list[tuple[float, float, np.ndarray]]:
    """Return the layers with `margin` added above and below, and equal neighbours joined."""
    limits = np.unique(np.round([heights[:-1] - margin, heights[1:] + margin], 4))
    limits = limits[np.append(np.diff(limits) > 1e-3, True)]
    layers: list[tuple[float, float, np.ndarray]] = []
    for low, high in zip(limits.tolist(), limits[1:].tolist(), strict=False):
        cells = swept[(heights[:-1] - margin < high - 1e-3) & (heights[1:] + margin > low + 1e-3)].any(axis=0)
        if layers and np.array_equal(cells, layers[-1][2]):
            low = layers.pop()[0]
        layers.append((low, high, cells))
    return [layer for layer in layers if layer[2].any()]


def _regions(distances: np.ndarray, reach: float, origin: np.ndarray, cell: float) -> list[list[np.ndarray]]:
    from contourpy import contour_generator

    filled: Any = contour_generator(z=distances.T, fill_type="OuterOffset").filled(-1, reach)
    regions = [[_simplified(ring) for ring in np.split(own, ends[1:-1])] for own, ends in zip(*filled, strict=True)]
    return [[origin + cell * ring for ring in region if len(ring) > 3] for region in regions]


def _simplified(line: np.ndarray) -> np.ndarray:
    """Return fewer of the points, with both ends (Douglas and Peucker)."""
    chord, offsets = line[-1] - line[0], line - line[0]
    misses = length(offsets - np.clip(offsets @ chord / (chord @ chord or 1), 0, 1)[:, None] * chord)
    worst = int(misses.argmax())
    if misses[worst] <= _SIMPLIFY:
        return line[[0, -1]]
    return np.vstack([_simplified(line[: worst + 1])[:-1], _simplified(line[worst:])])
