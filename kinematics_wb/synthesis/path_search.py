"""Four-bars whose coupler point follows a path: a seeded search from many starts."""

from __future__ import annotations

import numpy as np

from ..messages import InputError, tr
from .descent import Progress, Trials, descend, restrained
from .generators import OUTSIZE, Generator, closed_loop, different
from .path_model import LONGEST, SHAPE, PathModel
from .path_task import PathTask
from .three_points import through_three_points

_SHAPES = 24_000
_ROUNDS = ((640, 22), (160, 50), (40, 120), (14, 200))
"""How many starts go on in each round, and for how many steps."""
_SEARCHED_POINTS = 12
"""A longer path is searched on about this many of its points, and fitted to all of them in the last round."""
_EXACT = 1e-18
"""An error, in squared sizes of the path, that is only rounding."""
_HANDY, _WORTHWHILE = 4.0, 4.0
"""An outsize linkage gives way to those within this many sizes of the path, unless it is this many times better."""


def generate_path(
    task: PathTask, *, seed: int = 0, count: int = 5, effort: float = 1.0, progress: Progress | None = None
) -> list[Generator]:
    """Return up to `count` different four-bars for `task`, best first; none if its demands cannot be met.

    The same `seed` gives the same answers. `effort` scales the number of starts. `progress` may raise to cancel.
    """
    check_search(seed, count, effort)
    if task.is_three_point:
        return different(through_three_points(task), count, _EXACT * task.size**2)
    report, exact = progress or (lambda fraction: None), _EXACT * task.size**2
    share = 1.0 if task.link else 0.5
    found = different(_search(task, LONGEST, seed, count, effort, lambda done: report(share * done)), count, exact)
    if task.link or not found or found[0].longest <= OUTSIZE * task.size:
        return found
    # Without bounds, links often grow on and on for a trifling gain.
    handy = _search(task, _HANDY, seed, count, effort, lambda done: report((1 + done) / 2))
    is_worth_it = all(_WORTHWHILE * found[0].error < each.error for each in handy)
    return different(handy + found[:1] * is_worth_it, count, exact)


def _search(task: PathTask, longest: float, seed: int, count: int, effort: float, report: Progress) -> list[Generator]:
    total = len(task.points)
    most = _SEARCHED_POINTS * (1 if task.inputs is None else 2)
    chosen = np.linspace(0, total - 1, most if total > 1.25 * most else total).round().astype(int)
    coarse, model = PathModel(task, chosen, longest), PathModel(task, longest=longest)
    trials = _starts(coarse, np.random.default_rng(seed), round(_SHAPES * effort), round(_ROUNDS[0][0] * effort))
    for number, (kept, steps) in enumerate(_ROUNDS):

        def report_round(fraction: float, done: int = number) -> None:
            report((done + fraction) / len(_ROUNDS))

        if number:
            trials = _varied(trials, max(round(kept * effort), 2 * count))
        if number == len(_ROUNDS) - 1 and len(chosen) < total:
            trials, coarse, steps = _on_all_points(trials, model, chosen), model, min(steps, 40 + 1600 // total)
        trials = descend(coarse, trials.unknowns, trials.kinds, steps, report_round)
    best = restrained(model, trials).ranked()
    return list(map(model.generator, best.unknowns, best.kinds))


def check_search(seed: int, count: int, effort: float = 1.0) -> None:
    if seed < 0 or not 1 <= count <= 50 or not 0.05 <= effort <= 20:
        raise InputError(tr("Give a seed of 0 or more, a count from 1 to 50, and an effort from 0.05 to 20."))


def _starts(model: PathModel, random: np.random.Generator, shapes: int, kept: int) -> Trials:
    """Return random shapes and timings, each put on the path by linear least squares: the best, and some others."""
    kinds = random.choice([-1.0, 1.0], (shapes, 2))
    unknowns = np.zeros((shapes, model.count))
    unknowns[:, SHAPE:] = _random_angles(model, random, kinds)
    angles = model.angles(unknowns, kinds)
    lengths = _random_lengths(model, random, angles)
    a, b, c, d = lengths.T[..., None]
    pins, couplers, _ = closed_loop(a, b, c, d, angles, kinds[:, :1])
    pivot, scale, arm = _placed(model, pins, couplers)
    tracer = arm * np.exp(-1j * np.angle(scale))
    shape = [pivot.real, pivot.imag, np.angle(scale), *(lengths.T * np.abs(scale)), tracer.real, tracer.imag]
    unknowns[:, :SHAPE] = np.transpose(shape)
    unknowns = np.clip(unknowns, model.low, model.high)
    with np.errstate(all="ignore"):
        residuals, constraints = model.values(unknowns, kinds)
    trials = Trials(unknowns, kinds, (residuals**2).sum(axis=1), constraints.max(axis=1))
    picks = np.unique((np.linspace(0, 1, kept) ** 3 * shapes / 4 + np.arange(kept)).astype(int))
    return trials.take(np.argsort(trials.merit)[picks])


def _random_angles(model: PathModel, random: np.random.Generator, kinds: np.ndarray) -> np.ndarray:
    """Return first angles, and for untimed points the others: spread evenly, or by distance, or in between."""
    shapes = len(kinds)
    first = random.uniform(-np.pi, np.pi, (shapes, 1))
    if model.timing is not None:
        return first
    chords = np.abs(np.diff(model.points)) + 1e-3
    back = abs(model.points[-1] - model.points[0]) + 1e-6
    power = random.uniform(0, 1, (shapes, 1))
    steps = chords**power * np.exp(random.normal(size=(shapes, len(chords))) * random.uniform(0, 0.4, (shapes, 1)))
    as_loop = steps.sum(axis=1) / (steps.sum(axis=1) + back * (back + 1e-3) ** (power[:, 0] - 1))
    turns = np.where(random.random(shapes) < 0.5, as_loop, random.uniform(0.1, 1, shapes)) * 2 * np.pi * (1 - 1e-5)
    travel = np.cumsum(steps, axis=1) * (turns / steps.sum(axis=1))[:, None]
    return first + kinds[:, 1:] * np.pad(travel, ((0, 0), (1, 0)))


def _random_lengths(model: PathModel, random: np.random.Generator, angles: np.ndarray) -> np.ndarray:
    """Return lengths (K, 4), for an input of length 1, with which the loop closes wherever it has to."""
    shapes = len(angles)
    d = np.exp(random.uniform(np.log(0.15), np.log(12), shapes))
    spans = np.abs(d[:, None] - np.exp(1j * angles))
    turns_fully = model.task.crank | (random.random(shapes) < 0.6)
    near, far = np.where(turns_fully, [np.abs(d - 1), d + 1], [spans.min(axis=1), spans.max(axis=1)])
    total, difference = (
        far * (1 + np.exp(random.uniform(-4.5, 0.7, shapes))),
        near * np.sin(random.uniform(-1.5, 1.5, shapes)),
    )
    return np.stack([np.ones(shapes), (total + difference) / 2, (total - difference) / 2, d], axis=-1)


def _placed(model: PathModel, pins: np.ndarray, couplers: np.ndarray) -> np.ndarray:
    """Return the complex pivot, scale and arm (3, K) with which pivot + scale × pin + arm × coupler fits best."""
    terms = np.stack([np.ones_like(pins), pins, couplers], axis=-1)
    across = terms.conj().swapaxes(1, 2)
    # A pivot that has little room is held at its middle; the slight pull on the others keeps few points solvable.
    is_held = (model.high[:2] - model.low[:2]).max() < 1
    weights = np.array([1e6 if is_held else 1e-6, 1e-6, 1e-6])
    rest = np.array([complex(*(model.low[:2] + model.high[:2]) / 2) if is_held else 0, 0, 0])
    return np.linalg.solve(across @ terms + np.diag(weights), (across @ model.points + weights * rest)[..., None])[
        ..., 0
    ].T


def _varied(trials: Trials, count: int) -> Trials:
    """Return the best `count` trials, with those that are much like a better one last."""
    trials = trials.take(np.argsort(trials.merit)[: 6 * count])
    shapes = np.hstack([trials.unknowns[:, :2], trials.unknowns[:, 3:SHAPE]])
    scales = np.abs(shapes).max(axis=1)
    is_repeat = [(np.abs(shapes[:k] - shapes[k]).max(axis=1) < 0.04 * scales[k]).any() for k in range(len(shapes))]
    return trials.take(np.argsort(is_repeat, kind="stable")[:count])


def _on_all_points(trials: Trials, model: PathModel, chosen: np.ndarray) -> Trials:
    if model.timing is not None:
        return trials
    along = np.cumsum(np.abs(np.diff(model.points, prepend=model.points[0])) + 1e-6)
    angles = [np.interp(along, along[chosen], row) for row in trials.unknowns[:, SHAPE:]]
    return trials._replace(unknowns=np.hstack([trials.unknowns[:, :SHAPE], angles]))
