"""Links whose file or object is gone."""

from __future__ import annotations

import html
import re
from typing import Any

from ...messages import Problem, tr


def missing_links(assembly: Any) -> list[Problem]:
    """Return a problem for each file that links in the assembly, at any depth, point to in vain."""
    labels: dict[str, list[str]] = {}
    for link in _contents(assembly):
        if getattr(link, "LinkedObject", True) is None:
            file = re.search(r'name="LinkedObject".*?<XLink file="([^"]*)"', link.Content, re.DOTALL)
            labels.setdefault(html.unescape(file[1]) if file else "", []).append(link.Label)
    problems = [
        Problem(
            file,
            tr(
                "The file {file} is missing or no longer holds {parts}. Put it back, and open the document again.",
                file=file,
                parts=", ".join(dict.fromkeys(parts)),
            ),
        )
        for file, parts in labels.items()
        if file
    ]
    return problems + [
        Problem(label, tr("The link {label!r} points to nothing. Set its Linked Object, or delete it.", label=label))
        for label in labels.get("", ())
    ]


def _contents(assembly: Any) -> list[Any]:
    contents, seen = [assembly], {assembly}
    for obj in contents:
        if obj.isDerivedFrom("Part::Feature"):
            continue
        source = obj.getLinkedObject(False)
        within = [source] if source != obj else getattr(obj, "Group", [])
        for item in [*within, *getattr(obj, "ElementList", ())]:
            if item not in seen:
                seen.add(item)
                contents.append(item)
    return contents
