"""`./kinematics translate`: bring Qt's translation files up to date with the source, and compile them."""

from __future__ import annotations

import argparse
import ast
import json
import subprocess
import sys
from collections.abc import Iterator, Mapping
from copy import deepcopy
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from kinematics_wb.messages import InputError
from kinematics_wb.model.files.json_data import read_json
from kinematics_wb.model.files.writing import replacing, write_text

from .clean_host import CHECKOUT
from .environments import cached_python

PACKAGE = CHECKOUT / "kinematics_wb"
TRANSLATIONS = CHECKOUT / "translations"
CONTEXT = "Kinematics"
HOST_TEXTS = {"Workbench": ["Examples", "Kinematics"], "QObject": ["Kinematics"]}
"""Titles that FreeCAD translates itself, in contexts of its own: our menus, toolbar and group of preferences."""
_OUR_MESSAGES = f"context[name='{CONTEXT}']/message"


def main(words: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="kinematics translate",
        description="Update a language's .ts file, compile its .qm file, and print what is missing as JSON.",
    )
    parser.add_argument("language", nargs="?", default="es-ES", help="as in FreeCAD's own files (default: es-ES)")
    parser.add_argument("--add", metavar="FILE.json", help='translations to take in: {"English": "translated"}')
    arguments = parser.parse_args(words)
    path = TRANSLATIONS / f"{CONTEXT}_{arguments.language}.ts"
    missing = update(path, source_texts(PACKAGE), read_json(arguments.add) if arguments.add else {})
    _compile(path)
    print(json.dumps(dict.fromkeys(missing, ""), ensure_ascii=False, indent=2))
    print(f"{path.name}: {len(missing)} missing.", file=sys.stderr)
    return 1 if missing else 0


def source_texts(package: Path) -> list[str]:
    """Return the text of every `tr` call in `package`, file by file. Refuse a call that cannot be translated."""
    texts = []
    for path in sorted(package.rglob("*.py")):
        for call, is_at_import in _tr_calls(ast.parse(path.read_text(encoding="utf-8"))):
            if is_at_import:
                raise InputError(f"{path}:{call.lineno}: tr runs at import, before the language is known.")
            if not (call.args and isinstance(call.args[0], ast.Constant)):
                raise InputError(f"{path}:{call.lineno}: the first argument of tr must be a literal.")
            texts.append(call.args[0].value)
    return list(dict.fromkeys(texts))


def update(path: Path, texts: list[str], added: Mapping[str, str]) -> list[str]:
    """Make the .ts file at `path` hold just `texts`, with the `added` translations; return the texts that lack one."""
    root = ElementTree.parse(path).getroot() if path.exists() else _empty_file(path.stem.partition("_")[2])
    known = {message.findtext("source"): message for message in root.iterfind(_OUR_MESSAGES)}
    known |= {text: _message(text, translated) for text, translated in added.items() if translated}
    messages = {text: known[text] if text in known else _message(text, "") for text in sorted(texts)}
    root[:] = [element for element in root if element.tag != "context"]
    for name, members in {CONTEXT: list(messages), **HOST_TEXTS}.items():
        context = SubElement(root, "context")
        SubElement(context, "name").text = name
        context.extend(deepcopy(messages[text]) for text in members if text in messages)
    done = _finished(root)
    for text, translated in done.items():
        _require_same_fields(text, translated)
    ElementTree.indent(root)
    xml = ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)
    write_text(path, f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{xml}\n')
    return [text for text in texts if text not in done]


def read_translations(path: Path) -> dict[str, str]:
    """Return the finished translations of a .ts file, by their English texts."""
    return _finished(ElementTree.parse(path).getroot())


def fields(text: str) -> set[tuple[str, str | None, str | None]]:
    """Return the name, the format and the conversion of each `{field}` in `text`."""
    return {(name, form, conversion) for _, name, form, conversion in Formatter().parse(text) if name is not None}


def _tr_calls(node: ast.AST, is_at_import: bool = True) -> Iterator[tuple[ast.Call, bool]]:
    if isinstance(node, ast.Call) and ast.unparse(node.func) in ("tr", "messages.tr"):
        yield node, is_at_import
    for child in ast.iter_child_nodes(node):
        # A function's body waits for a call; its defaults and decorators do not.
        is_body = (isinstance(node, ast.FunctionDef) and child in node.body) or (
            isinstance(node, ast.Lambda) and child is node.body
        )
        yield from _tr_calls(child, is_at_import and not is_body)


def _require_same_fields(text: str, translated: str) -> None:
    try:
        is_same = fields(translated) == fields(text)
    except ValueError:  # a brace without its partner
        is_same = False
    if not is_same:
        raise InputError(f"{translated!r} must have the same {{fields}} as {text!r}.")


def _empty_file(language: str) -> Element:
    return Element("TS", version="2.1", language=language.replace("-", "_"), sourcelanguage="en_GB")


def _message(text: str, translated: str) -> Element:
    message = Element("message")
    SubElement(message, "source").text = text
    SubElement(message, "translation", {} if translated else {"type": "unfinished"}).text = translated
    return message


def _finished(root: Element) -> dict[str, str]:
    messages = (message for message in root.iterfind(_OUR_MESSAGES) if message.find("translation[@type]") is None)
    pairs = ((message.findtext("source", ""), message.findtext("translation")) for message in messages)
    return {text: translated for text, translated in pairs if translated}


def _compile(path: Path) -> None:
    lrelease = Path(cached_python("translate", ["PySide6-Essentials>=6.5"])).with_name("pyside6-lrelease")
    with replacing(path.with_suffix(".qm")) as compiled:  # a running FreeCAD crashes if its file is overwritten
        if subprocess.run([lrelease, "-silent", "-nounfinished", path, "-qm", compiled], check=False).returncode != 0:
            raise InputError(f"Qt's lrelease could not compile {path}.")
