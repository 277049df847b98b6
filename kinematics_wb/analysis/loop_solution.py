"""What follows from a linkage's vector loops: its rates, and for a single loop its input-output equation."""

from __future__ import annotations

import cmath
from collections import defaultdict
from itertools import product
from typing import NamedTuple

import numpy as np

from ..geometry.subspaces import rank
from ..messages import InputError, tr
from .curvature import dot
from .flattening import flattened
from .instant import Instant
from .vector_loops import LoopVector, VectorLoops


class LoopSolution(NamedTuple):
    """`jacobian` times the `rates` of all variables is zero, and times their `second_rates` it is minus `terms`."""

    loops: VectorLoops
    unknowns: list[int]
    jacobian: np.ndarray
    rates: np.ndarray
    terms: np.ndarray
    second_rates: np.ndarray


class Term(NamedTuple):
    """`factor` × the product of the variables `slides` × cos(`phase` + the variables `angles`, each with its sign)."""

    factor: float
    slides: tuple[int, ...]
    angles: tuple[tuple[int, int], ...]
    phase: float


def solve_loops(instant: Instant) -> LoopSolution:
    """Return the rates of a planar linkage's variables from its vector loops alone, given those of its inputs."""
    loops = VectorLoops(flattened(instant), list(instant.speeds))
    jacobian, (rates, second_rates) = loops.jacobian(), np.zeros((2, len(loops.variables)))
    for name, variable in loops.inputs.items():
        sense = loops.factors(name).get(variable, 1.0)
        rates[variable], second_rates[variable] = sense * instant.speeds[name], sense * instant.accelerations[name]
    unknowns = [variable for variable in range(len(rates)) if variable not in loops.inputs.values()]
    square = jacobian[:, unknowns]
    if unknowns and rank(square / (np.linalg.norm(square, axis=0) + 1e-300), 1e-9) < len(unknowns):
        raise InputError(tr("The inputs do not fix the rates in this pose. Drive every freedom, or try another pose."))
    rates[unknowns] = np.linalg.lstsq(square, -jacobian @ rates, rcond=None)[0]
    terms = loops.velocity_terms(rates)
    second_rates[unknowns] = np.linalg.lstsq(square, -jacobian @ second_rates - terms, rcond=None)[0]
    return LoopSolution(loops, unknowns, jacobian, rates, terms, second_rates)


def input_output_terms(loops: VectorLoops, eliminated: int) -> list[Term]:
    """Return terms that add up to zero on a single loop, and are free of the variable `eliminated`.

    A link's angle goes by squaring the length of what turns with it; a slide, by looking square to its line.
    """
    (loop,) = loops.loops
    own = [entry for entry in loop if eliminated in (entry[1].angle, entry[1].slide)]
    rest = [entry for entry in loop if entry not in own]
    if loops.variables[eliminated].is_angle:
        pairs = [(1, *pair) for pair in product(rest, rest)] + [(-1, *pair) for pair in product(own, own)]
    else:
        across = own[0][1]._replace(length=1.0, slide=None, offset=own[0][1].offset + np.pi / 2)
        pairs = [(1, entry, (1, across)) for entry in rest]
    sums: dict[tuple[tuple[int, ...], tuple[tuple[int, int], ...]], complex] = defaultdict(complex)
    for weight, (sign, first), (other_sign, second) in pairs:
        if _order(first) > _order(second):
            first, second = second, first
        slides = tuple(sorted(each.slide for each in (first, second) if each.slide is not None))
        angles = tuple((each.angle, way) for each, way in ((first, 1), (second, -1)) if each.angle is not None)
        angles = () if first.angle == second.angle else angles
        sums[slides, angles] += weight * sign * other_sign * _constant(first) * _constant(second).conjugate()
    terms = [_term(total, *key) for key, total in sums.items()]
    largest = max(abs(term.factor) for term in terms)
    kept = [term for term in terms if abs(term.factor) > 1e-12 * largest]
    return sorted(kept, key=lambda term: (-len(term.slides), -len(term.angles), term.angles))


def _order(vector: LoopVector) -> float:
    return np.inf if vector.angle is None else vector.angle


def _constant(vector: LoopVector) -> complex:
    return cmath.rect(vector.length if vector.slide is None else 1, vector.offset)


def _term(total: complex, slides: tuple[int, ...], angles: tuple[tuple[int, int], ...]) -> Term:
    if not angles:
        return Term(total.real, slides, (), 0.0)
    sign = -1 if dot(total, 1 + 1e-9j) < 0 else 1
    return Term(sign * abs(total), slides, angles, cmath.phase(sign * total))
