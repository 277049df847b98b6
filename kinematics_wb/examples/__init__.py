"""The example mechanisms: one mechanism file each, beside this module."""

from __future__ import annotations

import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..messages import InputError, tr

if TYPE_CHECKING:
    from ..model.mechanism import Mechanism


def example_titles() -> dict[str, str]:
    """Return what each example is, by its name."""
    return {
        "crank-rocker": tr("Crank-rocker with a coupler point"),
        "slider-crank": tr("Offset slider-crank"),
        "jansen-leg": tr("Jansen's walking leg"),
        "spherical-four-bar": tr("Spherical four-bar"),
        "bennett": tr("Bennett's linkage of four skew hinges"),
        "prism-ring": tr("Ring of eight prisms that folds into 11 shapes"),
        "bricard-ring": tr("Bricard's ring of six hinges, which turns inside out"),
        "planetary-train": tr("Planetary gear train"),
        "six-axis-arm": tr("Six-axis arm with a spherical wrist"),
        "spare-wheel-carrier": tr("Spare-wheel carrier, designed from four poses"),
    }


def example_names() -> list[str]:
    """Return the names of the examples."""
    return list(example_titles())


def example_path(name: str) -> Path:
    """Return the mechanism file of an example."""
    if name not in example_titles():
        names = ", ".join(example_titles())
        raise InputError(tr("There is no example {name!r}. Choose one of: {names}.", name=name, names=names))
    return Path(__file__).with_name(f"{name}.json")


def example_data(name: str) -> dict[str, Any]:
    """Return all that an example's file says, its `solids` and `motions` too."""
    return json.loads(example_path(name).read_text(encoding="utf-8"))


def load_example(name: str) -> Mechanism:
    """Return the example mechanism of this name."""
    from ..model.mechanism_file import mechanism_from_data

    return mechanism_from_data(example_data(name))
