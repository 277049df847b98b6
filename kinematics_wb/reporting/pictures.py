"""Pictures of solids without a screen, and animations as GIF or MP4."""

from __future__ import annotations

import shutil
import subprocess
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..analysis.clash.solids import Solid
from ..analysis.motion import Motion
from ..analysis.quantities import common_axis
from ..geometry.transforms import move_point
from ..geometry.triangles import area_vectors, direction, spread
from ..geometry.vectors import cross, perpendicular, unit
from ..messages import InputError, tr
from ..model.files.text import FilePath
from ..model.files.writing import replacing
from .drawing import Role

FRAME_RATE = 25
_TINTS = np.array(
    [
        [0.66, 0.7, 0.75],
        [0.95, 0.72, 0.36],
        [0.42, 0.68, 0.85],
        [0.48, 0.76, 0.58],
        [0.68, 0.6, 0.85],
        [0.42, 0.77, 0.77],
    ]
)
_LIGHT, _EDGE, _OVERSAMPLING = unit([-0.3, 0.45, 0.84]), 0.35, 2


class Easel:
    """Draws `solids` from one viewpoint, which keeps all of `motion` in sight."""

    def __init__(self, motion: Motion, solids: Mapping[str, Solid], width: int = 720) -> None:
        if not solids:
            raise InputError(tr("No part has a solid to draw. Give the parts shapes."))
        self._mechanism, self._solids = motion.mechanism, solids
        axis = common_axis(motion.mechanism)
        upright = np.array([0, 0, 1.0]) if axis is None or abs(axis[2]) < 0.7 else cross(axis, perpendicular(axis))
        towards = unit([1, -1.4, 0.9] if axis is None else axis + 0.3 * cross(upright, axis) + 0.25 * upright)
        right = unit(cross(upright, towards))
        self._view = np.eye(4)
        self._view[:3, :3] = right, cross(towards, right), towards
        poses = self._view @ motion.at(np.linspace(0, motion.end_time, 49)).placements
        seen = [
            move_point(
                poses[:, self._mechanism.body_index(body), None], solid.vertices[:: len(solid.vertices) // 500 + 1]
            )
            for body, solid in solids.items()
        ]
        low, high = (
            np.min([each.min(axis=(0, 1)) for each in seen], axis=0),
            np.max([each.max(axis=(0, 1)) for each in seen], axis=0),
        )
        self.size = width, 2 * round(width / 2 * float(np.clip((high - low)[1] / (high - low)[0], 0.4, 0.75)))
        self._pixels = _OVERSAMPLING * np.array(self.size)
        scale = 0.92 * (self._pixels / (high - low)[:2]).min()
        self._view[:3, :3] *= scale
        self._view[:2, 3] = self._pixels / 2 - scale * (low + high)[:2] / 2

    def picture(self, placements: np.ndarray, marked: Collection[str] = (), points: Iterable[np.ndarray] = ()) -> Any:
        """Return a PIL image of the parts at `placements`, the `marked` ones red, with rings at `points`."""
        from PIL import Image, ImageDraw

        triangles, colours, faces = [], [], []
        for number, (body, solid) in enumerate(self._solids.items()):
            link = self._mechanism.graph.link_of[body]
            tint = Role.BAD.rgb if body in marked else _TINTS[link and 1 + (link - 1) % (len(_TINTS) - 1)]
            seen = move_point(self._view @ placements[self._mechanism.body_index(body)], solid.vertices)[
                solid.triangles
            ]
            normals = direction(area_vectors(seen))
            is_front = normals[:, 2] > 1e-6
            triangles.append(seen[is_front])
            colours.append((0.55 + 0.45 * np.clip(normals[is_front] @ _LIGHT, 0, 1))[:, None] * tint)
            faces.append(solid.faces[is_front] * len(self._solids) + number)
        nearest = _nearest_triangles(np.concatenate(triangles), *self._pixels)
        pixels, face = (
            np.vstack([*colours, np.ones(3)]).astype(np.float32)[nearest],
            np.concatenate([*faces, [-1]])[nearest],
        )
        pixels[1:, 1:][(face[1:, 1:] != face[:-1, 1:]) | (face[1:, 1:] != face[1:, :-1])] *= _EDGE
        image = Image.fromarray((255 * pixels[::-1]).astype(np.uint8))
        for x, y, _ in (move_point(self._view, point) for point in points):
            box = x - 22, self._pixels[1] - y - 22, x + 22, self._pixels[1] - y + 22
            ImageDraw.Draw(image).ellipse(box, outline="#1f2328", width=4)
        return image.reduce(_OVERSAMPLING)


def animation_times(end: float, seconds: float, is_cycle: bool) -> np.ndarray:
    """Return the moments of an animation that lasts `seconds`. A cycle leaves out its last, which is its first."""
    if not 0.2 <= seconds <= 60:
        raise InputError(tr("An animation lasts from 0.2 to 60 seconds, not {seconds:g}.", seconds=seconds))
    return np.linspace(0, end, round(seconds * FRAME_RATE), endpoint=not is_cycle)


def check_animation_format(path: Path) -> None:
    if path.suffix.lower() not in (".gif", ".mp4"):
        raise InputError(tr("Cannot tell what to write to {path}. End its name with .gif or .mp4.", path=path))
    if path.suffix.lower() == ".mp4" and not shutil.which("ffmpeg"):
        raise InputError(tr("An MP4 file needs the program ffmpeg, which was not found. Install it, or save a GIF."))


def save_animation(images: Iterable[Any], path: FilePath) -> None:
    """Write PIL `images` of one size as a GIF that repeats, or as an MP4."""
    check_animation_format(Path(path))
    with replacing(path) as temporary:
        if temporary.suffix.lower() == ".gif":
            first, *rest = (image.quantize(128, dither=0) for image in images)
            first.save(temporary, "GIF", save_all=True, append_images=rest, duration=1000 // FRAME_RATE, loop=0)
            return
        for number, image in enumerate(images):
            image.save(temporary.parent / f"{number:05d}.png", compress_level=1)
        command = [str(shutil.which("ffmpeg")), "-loglevel", "error", "-framerate", str(FRAME_RATE), "-i", "%05d.png"]
        command += ["-vf", "crop=trunc(iw/2)*2:trunc(ih/2)*2", "-pix_fmt", "yuv420p", f"file:{temporary.name}"]
        run = subprocess.run(command, cwd=temporary.parent, stdin=subprocess.DEVNULL, capture_output=True, check=False)
        if run.returncode:
            cause = run.stderr.decode(errors="replace").strip()[-200:]
            raise InputError(tr("ffmpeg failed: {cause} Save a GIF instead.", cause=cause))


def _nearest_triangles(triangles: np.ndarray, width: int, height: int) -> np.ndarray:
    """Return the triangle (height, width) that is seen at each pixel, or -1. Z points at the viewer."""
    ys = triangles[..., 1]
    owners, rows = _whole_numbers(ys.min(axis=1), ys.max(axis=1), height)
    starts = triangles[owners]
    ends = np.roll(starts, 1, axis=1)
    rises = ends[..., 1] - starts[..., 1]
    shares = (rows[:, None] - starts[..., 1]) / np.where(rises, rises, np.nan)
    cuts = np.where((shares >= 0) & (shares <= 1), starts[..., 0] + shares * (ends - starts)[..., 0], np.nan)
    spans, columns = _whole_numbers(
        np.fmin.reduce(cuts, axis=1, initial=width), np.fmax.reduce(cuts, axis=1, initial=-1), width
    )
    normals = area_vectors(triangles)
    slopes = -normals[:, :2] / normals[:, 2:]
    at_origin = triangles[:, 0, 2] - (slopes * triangles[:, 0, :2]).sum(axis=1)
    depths = (at_origin[owners] + slopes[owners, 1] * rows)[spans] + slopes[owners, 0][spans] * columns
    # The depth and the triangle share one integer, so that one maximum settles both.
    keys = (16 * (depths - triangles[..., 2].min())).clip(0).astype(np.int64) * (len(triangles) + 1) + owners[spans] + 1
    nearest = np.zeros(height * width, dtype=np.int64)
    np.maximum.at(nearest, (rows * width)[spans] + columns, keys)
    return (nearest % (len(triangles) + 1) - 1).reshape(height, width)


def _whole_numbers(lows: np.ndarray, highs: np.ndarray, limit: int) -> tuple[np.ndarray, np.ndarray]:
    """Return, for all whole numbers under `limit` within the ranges, the range that each is in, and the number."""
    firsts = np.ceil(lows).clip(0).astype(int)
    owners, steps = spread((np.floor(highs).clip(-1, limit - 1).astype(int) - firsts + 1).clip(0))
    return owners, firsts[owners] + steps
