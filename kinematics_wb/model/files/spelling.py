"""Matching what people type to the words that we know."""

from __future__ import annotations

import re
from collections.abc import Collection

from ...messages import tr

_MOST_CHOICES = 30


def folded(word: str) -> str:
    """Return `word` without the case, the spaces, the dashes and the underscores that people vary."""
    return re.sub(r"[\s_-]", "", word).casefold()


def known_as(word: str, choices: Collection[str]) -> str | None:
    """Return the one of `choices` that `word` spells, or None."""
    if word in choices:
        return word
    wanted = folded(word)
    matches = [choice for choice in choices if folded(choice) == wanted]
    return matches[0] if len(matches) == 1 else None


def nearest(word: str, choices: Collection[str]) -> str | None:
    """Return the one of `choices` that `word` is most likely a slip for, or None."""
    from difflib import get_close_matches

    by_folded = {folded(choice): choice for choice in choices}
    return next((by_folded[match] for match in get_close_matches(folded(word[:100]), by_folded, n=1)), None)


def advice(word: str, choices: Collection[str]) -> str:
    """Return the sentence that leads from an unknown `word` to one of `choices`."""
    if choice := nearest(word, choices):
        return tr("Did you mean {choice!r}?", choice=choice)
    listed = ", ".join(list(choices)[:_MOST_CHOICES]) + ", …" * (len(choices) > _MOST_CHOICES)
    return tr("Choose from: {choices}.", choices=listed)


def excerpt(value: object) -> str:
    """Return the start of a value as a message quotes it."""
    text = repr(value)
    return text if len(text) <= 50 else text[:49] + "…"
