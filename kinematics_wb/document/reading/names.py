"""What bodies, joints and assemblies are called."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from ...messages import InputError, tr


def names_of(objects: Sequence[Any]) -> list[str]:
    """Return a name for each of a document's `objects`: its Label, or its Name where two would be equal."""
    names = [obj.Label or obj.Name for obj in objects]
    while True:
        counts = Counter(names)
        distinct = [name if counts[name] == 1 else obj.Name for name, obj in zip(names, objects, strict=True)]
        if distinct == names:
            return names
        names = distinct


def choose(objects: Mapping[str, Any], name: str, fault: str) -> Any:
    """Return the one of the named `objects` that has this name or Name, or refuse with the sentence `fault`."""
    named = {obj.Name: obj for obj in objects.values()} | dict(objects)
    if name not in named:
        raise InputError(tr("{fault} Choose one of: {choices}.", fault=fault, choices=", ".join(objects)))
    return named[name]
