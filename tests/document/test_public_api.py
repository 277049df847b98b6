"""What a release made public keeps working: names, parameters, options and attributes may be added, never changed.

`./kinematics script tests/document/test_public_api.py` adds today's to the record; do that at each release.
"""

import argparse
import dataclasses
import inspect
import json
from importlib import import_module
from pathlib import Path

import pytest

import kinematics_wb
import kinematics_wb.document
from kinematics_wb.cli.commands import summaries

RECORD = Path(__file__).parents[1] / "releases" / "public_api.json"
MADE_BY_US = {"InputError", "Motion"}  # public for their attributes, not to be constructed


def parameters(target):
    """Each parameter as `name`, `name=default`, or with a `*` before it if it is keyword-only."""

    def described(each):
        is_plain = isinstance(each.default, bool | int | float | str | tuple | None)
        default = "" if each.default is each.empty else f"={each.default!r}" if is_plain else "=…"
        return "*" * (each.kind == each.KEYWORD_ONLY) + each.name + default

    return [described(each) for each in inspect.signature(target).parameters.values()]


def attributes(target):
    fields = [field.name for field in dataclasses.fields(target)] if dataclasses.is_dataclass(target) else []
    return sorted({*fields, *(name for name in vars(target) if not name.startswith("_"))})


def options(command):
    parser = argparse.ArgumentParser(add_help=False)
    import_module(f"kinematics_wb.cli.commands.{command}").add_arguments(parser)
    return sorted(option for action in parser._actions for option in action.option_strings)


def public_api():
    named = {
        f"{package.__name__}.{name}": getattr(package, name)
        for package in (kinematics_wb, kinematics_wb.document)
        for name in package.__all__
    }
    return {
        "parameters": {name: parameters(each) for name, each in named.items() if each.__name__ not in MADE_BY_US},
        "attributes": {name: attributes(each) for name, each in named.items() if inspect.isclass(each)},
        "options": {command: options(command) for command in summaries()},
    }


@pytest.fixture(scope="module")
def released_and_now():
    return json.loads(RECORD.read_text(encoding="utf-8")), public_api()


def test_calls_that_were_released_still_bind(released_and_now):
    released, now = (api["parameters"] for api in released_and_now)
    for name, old in released.items():
        positional = [each for each in old if not each.startswith("*")]
        assert now[name][: len(positional)] == positional, name
        assert set(old) <= set(now[name]), name
        assert [each for each in now[name] if each not in old and "=" not in each] == [], name


@pytest.mark.parametrize("kind", ["attributes", "options"])
def test_nothing_that_was_released_is_gone(released_and_now, kind):
    released, now = (api[kind] for api in released_and_now)
    assert {name: gone for name, old in released.items() if (gone := set(old) - set(now[name]))} == {}


def test_every_public_name_is_on_the_record(released_and_now):
    released, now = released_and_now
    assert {kind: set(now[kind]) for kind in now} == {kind: set(released[kind]) for kind in released}


if __name__ == "__main__":
    sections = [
        f' "{kind}": {{\n'
        + ",\n".join(f'  "{name}": {json.dumps(each, ensure_ascii=False)}' for name, each in entries.items())
        + "\n }"
        for kind, entries in public_api().items()
    ]
    RECORD.write_text("{\n" + ",\n".join(sections) + "\n}\n", encoding="utf-8")
