"""What we say to people: translatable text, refusals and problems."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    """Send all text through `translate` from now on. Without one, text stays English."""
    global _translate
    _translate = translate


def tr(text: str, /, **fields: object) -> str:
    """Return the literal `text` in the user's language, with its `{fields}` filled in."""
    translated = _translate(text)
    return translated.format(**fields) if fields else translated


class InputError(ValueError):
    """Input that we refuse. The message names the cause and the remedy; nothing was changed."""


@dataclass(frozen=True)
class Problem:
    """Something about `subject` (a joint, a part or a file) that keeps a result from being all that was asked."""

    subject: str
    message: str
