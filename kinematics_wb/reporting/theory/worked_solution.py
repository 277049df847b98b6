"""The worked solution of the user's own mechanism: loops, Jacobians and results; and its vectors on the model."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any
from unicodedata import normalize

import numpy as np

from ...analysis.flattening import flattened
from ...analysis.influence import default_output
from ...analysis.instant import Instant
from ...analysis.links import links_of
from ...analysis.loop_solution import LoopSolution, Term, input_output_terms, solve_loops
from ...analysis.motion import Motion
from ...analysis.vector_loops import Loop, LoopVector, Variable, VectorLoops
from ...messages import InputError, tr
from ...model.joints import Joint, Screw
from ...model.units import shown
from ..drawing import Arrow, Drawing, Item, Label, Polyline, Role
from .sketch import brief
from .typeset import Block, Equation, Heading, Rows, Table

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉", "_")
_MOST_COLUMNS = 24


def worked_solution(instant: Instant, output: str | None = None) -> list[Block]:
    """Return the page: by vector loops for a planar linkage, and by twists for any other mechanism."""
    try:
        solution = solve_loops(instant)
    except InputError as error:
        return [str(error), *_by_twists(instant)]
    loops = solution.loops
    blocks = [*_vectors(loops), *_equations(loops), *_rates(solution), *_results(solution)]
    return blocks + list(_input_output(solution, output))


def solution_data(instant: Instant) -> dict[str, Any]:
    """Return the variables of the vector loops, and the Jacobian by radians and millimetres; or nothing."""
    try:
        loops, _, jacobian, rates, _, second_rates = solve_loops(instant)
    except InputError:
        return {"variables": [], "jacobian": None}
    variables = []
    for each, rate, second_rate in zip(loops.variables, rates, second_rates, strict=True):
        numbers = np.array([each.value, rate, second_rate]) * (math.degrees(1) if each.is_angle else 1)
        keys = dict(zip(("position", "velocity", "acceleration"), numbers, strict=True))
        variables.append({"symbol": each.symbol.replace("_", ""), "name": each.name} | keys)
    return {"variables": variables, "jacobian": jacobian}


def loops_overlay(motion: Motion, frame: int) -> Drawing:
    return loops_drawing(motion.instant(frame))


def loops_drawing(instant: Instant) -> Drawing:
    """Draw the loops' vectors with their symbols, and the links' angles."""
    loops = VectorLoops(flattened(instant), ())
    plane, radius, items = loops.plane, 0.11 * instant.given.size, list[Item]()
    marked = set()
    for each in loops.vectors:
        role, caption = (Role.FIXED, tr("Fixed vector")) if each.angle is None else (Role.AXIS, tr("Vector of a link"))
        role, caption = (role, caption) if each.slide is None else (Role.GOOD, tr("Vector of a slide"))
        items.append(Arrow(plane.point(each.start), plane.vector(each.vector), role=role, caption=caption))
        items.append(Label(plane.point(each.start + each.vector / 2), each.symbol.translate(_SUBSCRIPTS), role=role))
        if each.angle is not None and each.angle not in marked:
            marked.add(each.angle)
            symbol, _, _, angle = loops.variables[each.angle]
            arc = plane.point(each.start + radius * np.append([0, 1.4], np.exp(1j * np.linspace(0, angle, 25))))
            items.append(Polyline(arc, width=1.5, role=Role.RELATIVE, caption=tr("Angle of a link")))
            items.append(Label(arc[14], symbol.translate(_SUBSCRIPTS), role=Role.RELATIVE))
    return Drawing(*items, note=tr("The mechanism has no loop.") * (not loops.loops))


def _sum(terms: Iterable[tuple[float, str]]) -> str:
    text = " ".join(f"{'−' if sign < 0 else '+'} {term}" for sign, term in terms)
    return "−" * text.startswith("−") + text[2:] or "0"


def _times(factor: float, symbols: str) -> tuple[float, str]:
    size = f"{abs(factor):.6g}"
    return factor, symbols if size == "1" and symbols else f"{size} {symbols}".strip()


def _degrees(angle: float) -> str:
    return f"{round(math.degrees(angle), 6) + 0.0:.6g}°".replace("-", "−")


def _angle(symbols: Sequence[tuple[float, str]], offset: float) -> str:
    """Return a sum of angles as the argument of a sine or a cosine."""
    terms = [*symbols, *[(offset, _degrees(abs(offset)))] * (abs(offset) > 1e-9 or not symbols)]
    return f" {terms[0][1]}" if len(terms) == 1 and terms[0][0] >= 0 else f"({_sum(terms)})"


def _direction(loops: VectorLoops, vector: LoopVector) -> str:
    return _angle([] if vector.angle is None else [(1, loops.variables[vector.angle].symbol)], vector.offset)


def _component(
    loops: VectorLoops, sign: int, vector: LoopVector, quarters: int, length: str
) -> list[tuple[float, str]]:
    """Return `length` times the cosine of the vector's direction plus some quarter turns, unless that is 0."""
    if vector.angle is None and abs(math.sin(2 * vector.offset)) < 1e-9:
        factor = round(math.cos(vector.offset + quarters * math.pi / 2))
        return [(sign * factor, length or "1")] * abs(factor)
    factor, function = ((1, "cos"), (-1, "sin"), (-1, "cos"), (1, "sin"))[quarters % 4]
    return [(sign * factor, f"{length} {function}{_direction(loops, vector)}".strip())]


def _vectors(loops: VectorLoops) -> Iterator[Block]:
    links = ", ".join(f"{link + 1} {group[0]}" for link, group in enumerate(links_of(loops.mechanism.graph).groups))
    axis, normal = (",\N{NO-BREAK SPACE}".join(map(brief, of)) for of in (loops.plane.vector(1), loops.plane.normal))
    yield Heading(tr("Vectors"))
    yield tr("The links are {links}. Angles run from ({axis}) about ({normal}).", links=links, axis=axis, normal=normal)
    rows = [(each.symbol, f"{each.length:.6g} mm", _plain(_direction(loops, each))) for each in loops.vectors]
    if rows:
        yield Table([(tr("vector"), tr("length"), tr("direction")), *rows])


def _plain(argument: str) -> str:
    return " ".join(word.translate(_SUBSCRIPTS) if "_" in word else word for word in argument.strip(" ()").split())


def _equations(loops: VectorLoops) -> Iterator[Block]:
    yield Heading(tr("Loop closure"))
    for number, loop in enumerate(loops.loops, start=1):
        yield tr("The vectors of loop {number} add up to nothing, along x and along y:", number=number)
        for quarters in (0, -1):
            terms = (term for sign, each in loop for term in _component(loops, sign, each, quarters, each.symbol))
            yield Equation([f"{_sum(terms)} = 0"])
    for name, factors in loops.ties:
        yield tr("{name} ties these variables, with angles in radians:", name=name)
        terms = (_times(factor, loops.variables[variable].symbol) for variable, factor in factors.items())
        yield Equation([tr("{sum} = constant", sum=_sum(terms))])


def _derivative(loops: VectorLoops, loop: Loop, quarters: int, variable: int) -> str:
    terms = []
    for sign, each in loop:
        terms += _component(loops, sign, each, quarters + 1, each.symbol) if each.angle == variable else []
        terms += _component(loops, sign, each, quarters, "") if each.slide == variable else []
    return _sum(terms)


def _rate_symbols(variables: Iterable[Variable], order: int) -> Rows:
    dots = ("\N{COMBINING DOT ABOVE}", "\N{COMBINING DIAERESIS}")[order]
    symbols = (each.symbol.replace("θ", "ωα"[order]) for each in variables)
    return [[symbol if symbol[0] in "ωα" else normalize("NFC", symbol[0] + dots) + symbol[1:]] for symbol in symbols]


def _numbers(matrix: np.ndarray) -> Rows:
    return [[brief(value) for value in np.atleast_1d(row).round(7)] for row in matrix]


def _rates(solution: LoopSolution) -> Iterator[Block]:
    loops, unknowns, jacobian, rates, terms, second_rates = solution
    inputs = list(loops.inputs.values())
    if not unknowns:
        return

    def symbolic(variables: Sequence[int]) -> Rows:
        rows = [[_derivative(loops, loop, q, each) for each in variables] for loop in loops.loops for q in (0, -1)]
        return rows + [[brief(tie.factors.get(each, 0)) for each in variables] for tie in loops.ties]

    speeds, accelerations = (_rate_symbols([loops.variables[each] for each in unknowns], order) for order in (0, 1))
    given = _rate_symbols([loops.variables[each] for each in inputs], 0)
    square, driving = _numbers(jacobian[:, unknowns]), jacobian[:, inputs]
    yield Heading(tr("Velocities"))
    yield tr("Differentiating once gives the Jacobians of the unknowns and of the inputs:")
    yield Equation([symbolic(unknowns), speeds, "= −", symbolic(inputs), given])
    yield tr("In this pose, in millimetres, radians and seconds:")
    yield Equation([square, speeds, "=", _numbers(-driving @ rates[inputs]), "⇒", _numbers(rates[unknowns])])
    yield Heading(tr("Accelerations"))
    yield tr(
        "Differentiating again keeps the matrix. The inputs' terms, and the centripetal and Coriolis terms, go right:"
    )
    right = [_numbers(-driving @ second_rates[inputs]), "+", _numbers(-terms)]
    yield Equation([square, accelerations, "=", *right, "⇒", _numbers(second_rates[unknowns])])


def _results(solution: LoopSolution) -> Iterator[Block]:
    rows = [(tr("variable"), tr("of"), tr("value"), tr("velocity"), tr("acceleration"))]
    for each, rate, second in zip(solution.loops.variables, solution.rates, solution.second_rates, strict=True):
        value, units = (_degrees(each.value), "rad") if each.is_angle else (f"{each.value:.6g} mm", "mm")
        rows.append((each.symbol, each.name, value, f"{brief(rate)} {units}/s", f"{brief(second)} {units}/s²"))
    yield from (Heading(tr("Results")), Table(rows))


def _input_output(solution: LoopSolution, output: str | None) -> Iterator[Block]:
    loops = solution.loops
    if len(loops.loops) != 1 or loops.ties or len(solution.unknowns) != 2 or len(loops.variables) != 3:
        return
    output = output or default_output(loops.mechanism, next(iter(loops.inputs)))
    own = list(loops.factors(output)) if output in loops.mechanism.coordinates else []
    kept = next((each for each in own[::-1] if each in solution.unknowns), solution.unknowns[-1])
    (eliminated,) = set(solution.unknowns) - {kept}
    terms = input_output_terms(loops, eliminated)
    yield Heading(tr("Input-output equation"))
    symbol = loops.variables[eliminated].symbol.translate(_SUBSCRIPTS)
    if all(each.is_angle for each in loops.variables):
        yield tr("Eliminating {variable} gives Freudenstein's equation:", variable=symbol)
    else:
        yield tr("Eliminating {variable} gives, in millimetres:", variable=symbol)
    yield Equation([f"{_sum(_term(loops, term, terms[0].factor) for term in terms)} = 0"])


def _term(loops: VectorLoops, term: Term, divisor: float) -> tuple[float, str]:
    slides = [loops.variables[each].symbol for each in term.slides]
    symbols = [f"{slides[0]}²"] if len(set(slides)) < len(slides) else slides
    angles, factor = [(sign, loops.variables[each].symbol) for each, sign in term.angles], term.factor / divisor
    if angles and abs(math.cos(term.phase)) < 1e-9:
        symbols, factor = [*symbols, f"sin{_angle(angles, 0)}"], -factor * math.sin(term.phase)
    elif angles:
        symbols = [*symbols, f"cos{_angle(angles, term.phase)}"]
    return _times(factor, " ".join(symbols))


def _by_twists(instant: Instant) -> Iterator[Block]:
    """Work in the joints' rates, for which each loop gives six equations."""
    mechanism = instant.mechanism
    if mechanism.graph.loops:
        yield Heading(tr("Loop closure"))
    for number, loop in enumerate(mechanism.graph.loops, start=1):
        edges = [edge for edge in loop if edge.joint.freedoms]
        names = [name for edge in edges for name in _freedom_names(edge.joint)]
        if 0 < len(names) <= _MOST_COLUMNS:
            yield tr(
                "Round loop {number}, the twists (ω, v) times their rates add up to nothing. The columns are {names}:",
                number=number,
                names=", ".join(names),
            )
            twists = np.vstack([edge.sign * edge.joint.twists for edge in edges]).T
            yield Equation([_numbers(twists), [[f"ẋ_{index + 1}"] for index in range(len(names))], "= 0"])
    rows = [("", tr("coordinate"), tr("value"), tr("velocity"))]
    for each, rate in zip(mechanism.coordinates.values(), instant.rates, strict=True):
        rows.append(("", each.name, shown(each, each.value), f"{shown(each, rate)}/s"))
    yield from (Heading(tr("Results")), Table(rows))


def _freedom_names(joint: Joint) -> list[str]:
    named = iter(joint.coordinates)
    turns = [f"{joint.name} {axis}" for axis in "xyz"]
    return [name for step in joint.steps for name in ([next(named).name] if isinstance(step, Screw) else turns)]
