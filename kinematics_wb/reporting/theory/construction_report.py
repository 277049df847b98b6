"""The three-axis construction in words and as JSON data. Links are numbered from 1, the ground."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...analysis.kennedy.construction import ALL_LOOPS, JOINT, LOCUS, LONG_ROUTE, Construction, ConstructionStep
from ...messages import tr


def numbered(links: Sequence[int]) -> str:
    """Return a pair or a route as `1-3`."""
    return "-".join(str(link + 1) for link in links)


def step_sentence(step: ConstructionStep) -> str:
    """Return how a secondary axis was found."""
    pair, routes = numbered(step.links), "; ".join(map(_legs, step.routes))
    if step.method == LOCUS:
        return tr(
            "{pair} depends on the speeds: it lies in a system of {count} screws.", pair=pair, count=len(step.screws)
        )
    if not len(step.screws):
        return tr("{pair} is at rest, and has no axis.", pair=pair)
    if step.trial:
        return tr(
            "No three-body step is left. Try {pair} at P + t Q, on the line of {routes}, and carry t to {carried}. "
            "The three lines of {last} meet at a root of a polynomial of degree {degree}; the loops pick the root.",
            pair=pair,
            routes=routes,
            carried=", ".join(map(numbered, step.trial.carried)),
            last=numbered(step.trial.carried[-1]),
            degree=step.trial.degree,
        )
    if step.method == LONG_ROUTE:
        return tr("No three-body step is left. Longer routes give {pair}: {routes}.", pair=pair, routes=routes)
    if step.method == ALL_LOOPS:
        return tr("No route or trial is left. {pair} comes from the equations of all joints at once.", pair=pair)
    return tr("{pair} follows from {routes}.", pair=pair, routes=routes)


def verdict(is_determinate: bool) -> str:
    if is_determinate:
        return tr("Three-body steps reach every axis.")
    return tr("Three-body steps alone do not reach every axis.")


def construction_data(construction: Construction) -> list[dict[str, Any]]:
    """Return the steps, with bodies by name and screws as angular parts, then velocities at the origin."""
    names = construction.links
    return [
        {
            "bodies": [names[link] for link in step.links],
            "method": step.method,
            "routes": [[names[link] for link in route] for route in step.routes],
            "screws": step.screws,
        }
        for step in construction.steps
    ]


def construction_text(construction: Construction) -> str:
    links = ", ".join(f"{number} {name}" for number, name in enumerate(construction.links, start=1))
    primary = ", ".join(numbered(step.links) for step in construction.steps if step.method == JOINT)
    secondary = construction.steps[construction.primary_count :]
    lines = [tr("Links: {links}.", links=links), tr("The joints give {pairs}.", pairs=primary or tr("no axis"))]
    return "\n".join([*lines, *(f"{number:>3}. {step_sentence(step)}" for number, step in enumerate(secondary, 1))])


def _legs(route: Sequence[int]) -> str:
    if len(route) == 2:
        return tr("its own joint")
    return " + ".join(numbered(sorted(route[index : index + 2])) for index in range(len(route) - 1))
