"""The examples as documents."""

from __future__ import annotations

from typing import Any

from ..analysis.study import Step
from ..examples import example_data, load_example
from ..messages import tr
from .building.assembly import Built, build_assembly
from .spare_wheel import finished_carrier
from .study import add_study

_SECONDS = 3.0


def build_example(name: str, document: Any = None) -> Built:
    """Add an example to `document`, or to a new one, with a motion study for each of its motions."""
    data = example_data(name)
    if name == "spare-wheel-carrier":
        built = finished_carrier(name, document)
    else:
        built = build_assembly(load_example(name), document, solids=data.get("solids"))
    for motion in data.get("motions", ()):
        step = Step(to_pose=motion["to"], duration=_SECONDS, profile="smooth-trapezoid")
        label = tr("{start} to {end}", start=motion["from"], end=motion["to"])
        add_study(built.assembly, [step], frames=121, start_pose=motion["from"], label=label)
    return built
