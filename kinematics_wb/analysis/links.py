"""The links of a mechanism in the order in which a person would number them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from ..model.graph import JointGraph


class Links(NamedTuple):
    """The bodies that make up each link, the ground's first, and the link of each body."""

    groups: list[list[str]]
    link_of: dict[str, int]


@lru_cache(maxsize=8)
def links_of(graph: JointGraph) -> Links:
    """Return the links by the numbers that end their names, if all have one, or else in the order of the bodies."""
    ground, *moving = graph.rigid_groups
    numbers = {group[0]: int(found[0]) for group in moving if (found := re.search(r"\d+$", group[0]))}
    places = numbers if len(numbers) == len(moving) else {body: place for place, body in enumerate(graph.edges)}
    groups = [ground, *sorted(moving, key=lambda group: places[group[0]])]
    return Links(groups, {body: link for link, group in enumerate(groups) for body in group})
