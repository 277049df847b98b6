"""Formulas of time, parsed into a tree and evaluated with their exact first and second derivatives."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable

import numpy as np

from ..messages import InputError, tr
from .solver.driven import Derivatives

_LONGEST = 1000
_CONSTANTS = {"pi": math.pi, "e": math.e, "tau": math.tau}
_TIME = ("t", "time")

# Each function of x, with its two derivatives.
_FUNCTIONS: dict[str, Callable[[np.ndarray], Derivatives]] = {
    "sin": lambda x: (np.sin(x), np.cos(x), -np.sin(x)),
    "cos": lambda x: (np.cos(x), -np.sin(x), -np.cos(x)),
    "tan": lambda x: (np.tan(x), np.cos(x) ** -2, 2 * np.tan(x) * np.cos(x) ** -2),
    "asin": lambda x: (np.arcsin(x), (1 - x**2) ** -0.5, x * (1 - x**2) ** -1.5),
    "acos": lambda x: (np.arccos(x), -((1 - x**2) ** -0.5), -x * (1 - x**2) ** -1.5),
    "atan": lambda x: (np.arctan(x), 1 / (1 + x**2), -2 * x / (1 + x**2) ** 2),
    "sinh": lambda x: (np.sinh(x), np.cosh(x), np.sinh(x)),
    "cosh": lambda x: (np.cosh(x), np.sinh(x), np.cosh(x)),
    "tanh": lambda x: (np.tanh(x), 1 - np.tanh(x) ** 2, -2 * np.tanh(x) * (1 - np.tanh(x) ** 2)),
    "exp": lambda x: (np.exp(x), np.exp(x), np.exp(x)),
    "ln": lambda x: (np.log(x), 1 / x, -1 / x**2),
    "log": lambda x: (np.log(x), 1 / x, -1 / x**2),
    "sqrt": lambda x: (np.sqrt(x), 0.5 * x**-0.5, -0.25 * x**-1.5),
    "abs": lambda x: (np.abs(x), np.where(x < 0, -1.0, 1.0), 0 * x),
}


def evaluate(text: str, time: np.ndarray) -> Derivatives:
    """Return the value of the formula `text` at `time`, with its derivatives. Functions take radians."""
    try:
        if len(text) > _LONGEST:
            raise ValueError
        with np.errstate(all="ignore"):
            result = _evaluate(ast.parse(text.strip().replace("^", "**"), mode="eval").body, time)
    except InputError:
        raise
    except (SyntaxError, ValueError, OverflowError, RecursionError, MemoryError):
        message = tr("Cannot read the formula {text!r}. Write it like 90 + 30*sin(2*pi*t).", text=text[:80])
        raise InputError(message) from None
    is_finite = np.isfinite(result).all(axis=0)
    if not is_finite.all():
        raise InputError(
            tr(
                "The formula {text!r} has no finite value, speed or acceleration at t = {time:.6g} s. Change it there.",
                text=text,
                time=time[~is_finite].flat[0],
            )
        )
    return result


def _evaluate(node: ast.expr, time: np.ndarray) -> Derivatives:
    zero = np.zeros_like(time)
    match node:
        case ast.Constant(value=int(number) | float(number)):
            return zero + float(number), zero, zero
        case ast.Name(id=name) if name.lower() in _CONSTANTS:
            return zero + _CONSTANTS[name.lower()], zero, zero
        case ast.Name(id=name) if name.lower() in _TIME:
            return time, zero + 1, zero
        case ast.UnaryOp(op=ast.UAdd() | ast.USub() as sign, operand=operand):
            return _scaled(_evaluate(operand, time), -1 if isinstance(sign, ast.USub) else 1)
        case ast.BinOp(op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div() | ast.Pow() as operator):
            return _combine(operator, _evaluate(node.left, time), _evaluate(node.right, time))
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]) if name.lower() in _FUNCTIONS:
            return _apply(_FUNCTIONS[name.lower()], _evaluate(argument, time))
        case ast.Call(func=ast.Name(id="min" | "max" as name), args=[left, right], keywords=[]):
            first, second = _evaluate(left, time), _evaluate(right, time)
            value, slope, bend = np.where((first[0] < second[0]) == (name == "min"), first, second)
            return value, slope, bend
    raise InputError(
        tr(
            "A formula cannot contain {part!r}. Use numbers, t, pi, + - * / ^, min(a, b), max(a, b) and {functions}.",
            part=ast.unparse(node),
            functions=", ".join(_FUNCTIONS),
        )
    )


def _combine(operator: ast.operator, left: Derivatives, right: Derivatives) -> Derivatives:
    match operator:
        case ast.Add():
            return left[0] + right[0], left[1] + right[1], left[2] + right[2]
        case ast.Sub():
            return _combine(ast.Add(), left, _scaled(right, -1))
        case ast.Mult():
            return _product(left, right)
        case ast.Div():
            return _product(left, _apply(_power(np.array(-1.0)), right))
    if right[1].any() or right[2].any():
        return _apply(_FUNCTIONS["exp"], _product(right, _apply(_FUNCTIONS["ln"], left)))
    return _apply(_power(right[0]), left)


def _power(exponent: np.ndarray) -> Callable[[np.ndarray], Derivatives]:
    def term(x: np.ndarray, factor: np.ndarray, order: int) -> np.ndarray:
        return np.where(factor == 0, 0, factor * x ** (exponent - order))

    return lambda x: (x**exponent, term(x, exponent, 1), term(x, exponent * (exponent - 1), 2))


def _scaled(value: Derivatives, factor: float) -> Derivatives:
    return factor * value[0], factor * value[1], factor * value[2]


def _product(a: Derivatives, b: Derivatives) -> Derivatives:
    return a[0] * b[0], a[1] * b[0] + a[0] * b[1], a[2] * b[0] + 2 * a[1] * b[1] + a[0] * b[2]


def _apply(function: Callable[[np.ndarray], Derivatives], inner: Derivatives) -> Derivatives:
    """The chain rule. What is constant stays so, even where the function has no derivative."""
    value, slope, bend = function(inner[0])
    if not (inner[1].any() or inner[2].any()):
        return value, inner[1], inner[2]
    return value, slope * inner[1], bend * inner[1] ** 2 + slope * inner[2]
