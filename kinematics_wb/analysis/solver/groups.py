"""The smallest groups of a planar linkage, each solved in closed form from links that are solved already.

Points are complex numbers, arrays run over frames, and derivatives are by the progress.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .driven import Derivatives


class Link(NamedTuple):
    """A link's displacement z -> `turn` z + `shift`, its twist (`spin`, `velocity`), and that twist's rate."""

    turn: np.ndarray
    shift: np.ndarray
    spin: np.ndarray
    velocity: np.ndarray
    spin_rate: np.ndarray
    velocity_rate: np.ndarray

    def carry(self, point: complex) -> Derivatives:
        """Return the position, velocity and acceleration of the link's point that starts at `point`."""
        position = self.turn * point + self.shift
        return position, *self.rates_at(position)

    def rates_at(self, position: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        velocity = self.velocity + 1j * self.spin * position
        return velocity, self.velocity_rate + 1j * (self.spin_rate * position + self.spin * velocity)


class Solved(NamedTuple):
    """A dyad's links, the travel of its slider if it has one, and the sine of its transmission angle."""

    first: Link
    second: Link
    slide: Derivatives | None
    sine: np.ndarray


def _pinned(point: complex, pin: Derivatives, turn: np.ndarray, spin: np.ndarray, spin_rate: np.ndarray) -> Link:
    """Return the link that has its `point` on the moving `pin`, and turns as given."""
    position, velocity, acceleration = pin
    velocity_rate = acceleration - 1j * (spin_rate * position + spin * velocity)
    return Link(turn, position - turn * point, spin, velocity - 1j * spin * position, spin_rate, velocity_rate)


def hinged(base: Link, point: complex, angle: Derivatives) -> Link:
    """Return the link that turns by `angle` about a `point` of `base`."""
    turn = base.turn * np.exp(1j * angle[0])
    return _pinned(point, base.carry(point), turn, base.spin + angle[1], base.spin_rate + angle[2])


def slid(base: Link, direction: complex, travel: Derivatives) -> Link:
    """Return the link that slides by `travel` along a unit `direction` of `base`."""
    along = base.turn * direction
    return base._replace(
        shift=base.shift + travel[0] * along,
        velocity=base.velocity + travel[1] * along,
        velocity_rate=base.velocity_rate + (travel[2] + 1j * base.spin * travel[1]) * along,
    )


def _components(vector: np.ndarray, first: np.ndarray, second: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the real x and y for which x `first` + y `second` is `vector`."""
    area = (first.conj() * second).imag
    return (vector.conj() * second).imag / area, (first.conj() * vector).imag / area


def hinge_dyad(base: Link, pin: complex, knee: complex, other_pin: complex, other_base: Link) -> Solved:
    """Solve two links that meet at `knee` and are hinged to their bases. They stay on the side they start on."""
    start, end = base.carry(pin), other_base.carry(other_pin)
    length, other_length = abs(knee - pin), abs(knee - other_pin)
    span = end[0] - start[0]
    squared = span.real**2 + span.imag**2
    along = 0.5 + (length**2 - other_length**2) / (2 * squared)
    side = np.sign(((knee - pin) * (other_pin - pin).conjugate()).imag)
    across = np.sqrt(length**2 / squared - along**2)
    arm = (along + 1j * side * across) * span
    other_arm = arm - span
    sweeps = 1j * arm, -1j * other_arm
    spin, other_spin = _components(end[1] - start[1], *sweeps)
    rate, other_rate = _components(end[2] - start[2] + spin**2 * arm - other_spin**2 * other_arm, *sweeps)
    return Solved(
        _pinned(pin, start, arm / (knee - pin), spin, rate),
        _pinned(other_pin, end, other_arm / (knee - other_pin), other_spin, other_rate),
        None,
        across * squared / (length * other_length),
    )


def slider_dyad(base: Link, pin: complex, knee: complex, direction: complex, other_base: Link) -> Solved:
    """Solve a rod that is hinged to `base`, and at `knee` to a block that slides on `other_base`."""
    start, along, length = base.carry(pin), other_base.turn * direction, abs(knee - pin)
    offset = (other_base.turn * knee + other_base.shift - start[0]) * along.conj()
    reach = np.sqrt(length**2 - offset.imag**2)
    ahead = np.sign(((knee - pin) * direction.conjugate()).real) * reach
    arm = (ahead + 1j * offset.imag) * along
    velocity, acceleration = other_base.rates_at(start[0] + arm)
    spin, speed = _components(velocity - start[1], 1j * arm, -along)
    known = acceleration + 2j * other_base.spin * speed * along - start[2] + spin**2 * arm
    spin_rate, speed_rate = _components(known, 1j * arm, -along)
    slide = ahead - offset.real, speed, speed_rate
    rod = _pinned(pin, start, arm / (knee - pin), spin, spin_rate)
    return Solved(rod, slid(other_base, direction, slide), slide, reach / length)
