"""JSON as people write it: also with comments and with commas after the last item."""

from __future__ import annotations

import json
import re
from collections import Counter
from typing import Any

from ...messages import InputError, tr
from .text import FilePath, read_text

MOST_NESTING = 32

_STRING = r'"(?:[^"\\\n]|\\.)*+"?'
_COMMENTS = rf"({_STRING})|(?://|#).*|/\*[\s\S]*?(?:\*/|\Z)|[^\S\n ]"
_LAST_COMMAS = rf"({_STRING})|,(?=\s*+[\]}}])"


def read_json(path: FilePath) -> Any:
    """Return the data in the JSON file at `path`."""
    return parse_json(read_text(path), path)


def parse_json(text: str, path: FilePath) -> Any:
    """Return the data in the JSON `text` of the file `path`."""
    try:
        try:
            data = _parse(text)
        except json.JSONDecodeError:
            data = _parse(_blank_out(_LAST_COMMAS, _blank_out(_COMMENTS, text)))
        is_too_deep = _is_deeper(data, MOST_NESTING)
    except json.JSONDecodeError as error:
        fault = tr(
            "{path} is not valid JSON at line {line}, column {column}, near {near!r}. "
            "Check the commas, the brackets and the straight double quotes there.",
            path=path,
            line=error.lineno,
            column=error.colno,
            near=text[max(0, error.pos - 12) : error.pos + 12].strip(),
        )
        raise InputError(fault) from None
    except RecursionError:
        is_too_deep = True
    if is_too_deep:
        raise InputError(tr("{path} nests more than {most} deep. Check its brackets.", path=path, most=MOST_NESTING))
    return data


def _parse(text: str) -> Any:
    return json.loads(text, object_pairs_hook=_object, parse_int=_integer)


def _integer(digits: str) -> float:
    return int(digits) if len(digits) < 20 else float(digits)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    data = dict(pairs)
    if len(data) < len(pairs):
        ((key, _),) = Counter(key for key, _ in pairs).most_common(1)
        raise InputError(tr("The key {key!r} stands twice in one object. Keep one of them.", key=key))
    return data


def _blank_out(pattern: str, text: str) -> str:
    """Return `text` with spaces for all that `pattern` finds outside its first group, so that places stay."""
    return re.sub(pattern, lambda found: found[1] or re.sub(".", " ", found[0]), text)


def _is_deeper(data: Any, depth: int) -> bool:
    level = [data]
    for _ in range(depth):
        members = (item.values() if isinstance(item, dict) else item for item in level if isinstance(item, dict | list))
        level = [member for group in members for member in group if isinstance(member, dict | list)]
    return bool(level)
