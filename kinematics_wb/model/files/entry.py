"""Objects of JSON files, with their keys and values checked."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Mapping
from numbers import Real
from typing import Any, NoReturn

from ...messages import InputError, tr
from .numbers import LARGEST_NUMBER, is_usable, spelt_number
from .spelling import advice, excerpt, known_as

REQUIRED: Any = object()
MOST_NAME_LENGTH = 1000

_REMARKS = ("about", "comment", "description", "note", "notes", "remarks", "source", "$schema")
_FLAGS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


class Entry:
    """One JSON object, called `where` in messages, that may have the given `keys` (any, with None) and remarks.

    Keys match in any letter case, and one that is null or "" counts as missing. Each getter refuses a value of the
    wrong kind, and a missing one unless it has a `default`.
    """

    def __init__(self, data: Any, where: str, keys: Collection[str] | None) -> None:
        self.where = where
        if not isinstance(data, Mapping):
            fault = tr("In {where}, {value} must be an object, with keys in braces.", where=where, value=excerpt(data))
            raise InputError(fault)
        self.values: dict[str, Any] = {}
        for word, value in data.items():
            key = _tidy(str(word)) if keys is None else self._known(str(word), keys)
            if key in self.values:
                raise InputError(tr("The key {key!r} stands twice in {where}. Keep one.", key=key, where=where))
            if key is not None and not (value is None or (isinstance(value, str) and not value)):
                self.values[key] = value

    def _known(self, word: str, keys: Collection[str]) -> str | None:
        key = known_as(word, keys)
        if key is None and not (word.startswith(("_", "#", "//")) or known_as(word, _REMARKS)):
            fault = tr("The key {key} in {where} is unknown.", key=excerpt(word), where=self.where)
            raise InputError(f"{fault} {advice(word, keys)}")
        return key

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def get(self, key: str, default: Any = REQUIRED) -> Any:
        """Return a value unchecked."""
        if key not in self and default is REQUIRED:
            raise InputError(tr("The key {key!r} is missing from {where}. Add it.", key=key, where=self.where))
        return self.values.get(key, default)

    def refuse(self, key: str, wanted: str) -> NoReturn:
        """Refuse the value of `key`, which must be as the phrase `wanted` says."""
        fault = tr(
            "In {where}, {key!r} must be {wanted}, not {value}.",
            where=self.where,
            key=key,
            wanted=wanted,
            value=excerpt(self.values[key]),
        )
        raise InputError(fault)

    def number(self, key: str, default: Any = REQUIRED) -> float:
        """Return a finite number."""
        if key not in self:
            return self.get(key, default)
        if (number := as_number(self.values[key])) is None:
            self.refuse(key, tr("a finite number within ±{most:g}", most=LARGEST_NUMBER))
        return number

    def numbers(self, key: str, count: int | None = None, default: Any = REQUIRED) -> tuple[float, ...]:
        """Return a list of finite numbers: `count` of them, or any number."""
        if key not in self:
            return self.get(key, default)
        if (numbers := _as_numbers(self.values[key], count)) is None:
            any_number = tr("a list of finite numbers")
            self.refuse(key, any_number if count is None else tr("a list of {count} finite numbers", count=count))
        return numbers

    def rows(self, key: str, width: int, default: Any = REQUIRED) -> list[tuple[float, ...]]:
        """Return a list of lists of `width` finite numbers."""
        if key not in self:
            return self.get(key, default)
        items = [Entry({key: item}, self._place(key, n), None) for n, item in enumerate(self.sequence(key), start=1)]
        return [item.numbers(key, width) for item in items]

    def text(self, key: str, default: Any = REQUIRED) -> str:
        """Return a name."""
        if key not in self:
            return self.get(key, default)
        if (name := _as_name(self.values[key])) is None:
            self.refuse(key, tr("a name in quotes"))
        return name

    def texts(self, key: str, count: int | None = None, default: Any = REQUIRED) -> tuple[str, ...]:
        """Return a list of names: `count` of them, or any number."""
        if key not in self:
            return self.get(key, default)
        items = self.sequence(key)
        names = tuple(filter(None, map(_as_name, items)))
        if len(names) != len(items) or count not in (None, len(names)):
            self.refuse(key, tr("a list of names") if count is None else tr("a list of {count} names", count=count))
        return names

    def choice(self, key: str, choices: Collection[str], default: Any = REQUIRED) -> str:
        """Return one of `choices`, which the file may spell in any letter case."""
        if key not in self:
            return self.get(key, default)
        word = self.text(key)
        if (choice := known_as(word, choices)) is None:
            fault = tr("In {where}, the {key} {word} is unknown.", where=self.where, key=key, word=excerpt(word))
            raise InputError(f"{fault} {advice(word, choices)}")
        return choice

    def flag(self, key: str, default: Any = REQUIRED) -> bool:
        """Return true or false."""
        if key not in self:
            return self.get(key, default)
        if (flag := _FLAGS.get(str(self.values[key]).strip().lower())) is None:
            self.refuse(key, tr("true or false"))
        return flag

    def entry(self, key: str, keys: Collection[str] | None) -> Entry:
        """Return the object at `key`; an empty one if it is missing."""
        return Entry(self.get(key, {}), tr("{key!r} of {where}", key=key, where=self.where), keys)

    def entries(self, key: str, keys: Collection[str] | None) -> list[Entry]:
        """Return the list of objects at `key`; an empty one if it is missing."""
        return [Entry(item, self._place(key, n, item), keys) for n, item in enumerate(self.sequence(key), start=1)]

    def _place(self, key: str, number: int, item: Any = None) -> str:
        if isinstance(item, Mapping) and (name := _as_name(item.get("name"))):
            return tr("{name!r} of {key!r}", name=name, key=key)
        return tr("item {number} of {key!r}", number=number, key=key)

    def sequence(self, key: str) -> list[Any]:
        """Return a list with its items unchecked; an empty one if it is missing."""
        if (items := _as_list(self.get(key, []))) is None:
            self.refuse(key, tr("a list in square brackets"))
        return items


def as_number(value: Any) -> float | None:
    """Return the usable number that a JSON value is, or holds in quotes beyond doubt; otherwise None."""
    if isinstance(value, str) and (spelt := spelt_number(value)) and not spelt.unit:
        readings = {spelt.value("."), spelt.value(",") if "," in value else None} - {None}
        value = readings.pop() if len(readings) == 1 else None
    is_number = isinstance(value, float | Real) and not isinstance(value, bool)
    return float(value) if is_number and is_usable(value) else None


def _as_list(value: Any) -> list[Any] | None:
    value = value.tolist() if hasattr(value, "tolist") else value
    return list(value) if isinstance(value, list | tuple) else None


def _as_numbers(value: Any, count: int | None) -> tuple[float, ...] | None:
    if (items := _as_list(value)) is None or count not in (None, len(items)):
        return None
    numbers = tuple(number for number in map(as_number, items) if number is not None)
    return numbers if len(numbers) == len(items) else None


def _as_name(value: Any) -> str | None:
    if isinstance(value, bool) or not isinstance(value, str | int):
        return None
    name = _tidy(str(value))
    is_sound = name.isprintable() or not any(unicodedata.category(letter) in ("Cc", "Cs") for letter in name)
    return name if is_sound and 0 < len(name) <= MOST_NAME_LENGTH else None


def _tidy(name: str) -> str:
    return unicodedata.normalize("NFC", name.strip())
