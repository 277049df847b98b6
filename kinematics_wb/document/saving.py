"""Saves documents so that nothing is half written, links keep working, and a screen shows what was meant."""

from __future__ import annotations

import os
import re
import tempfile
import zipfile
from itertools import takewhile
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape, unescape

import FreeCAD

from ..messages import InputError, tr
from ..model.files.writing import replacing
from .view_data import VIEW_FILE, view_files

_LINKED_FILE = re.compile(r'(<XLink\b[^>]*?\bfile=")([^"]+)')
_QUOTES = {'"': "&quot;", "'": "&apos;"}


def save_document(document: Any, path: str | os.PathLike[str]) -> None:
    """Write a copy of `document` to `path`, which is replaced whole or not at all. The document keeps its own file."""
    target = Path(path).absolute()
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "copy.FCStd"
        try:
            document.saveCopy(str(copy))
        except (OSError, RuntimeError) as error:
            raise InputError(tr("FreeCAD could not save {path}: {reason}", path=path, reason=error)) from None
        files = _files_in(copy)
    if document.FileName:
        text = _relinked(files["Document.xml"].decode(), Path(document.FileName).parent, target.parent)
        files["Document.xml"] = text.encode()
    if not FreeCAD.GuiUp:
        files = {name: files[name] for name in takewhile(lambda name: name != VIEW_FILE, files)}
        files |= view_files(document, _earlier_view_files(document), taken=files.keys())
    with replacing(target) as temporary, zipfile.ZipFile(temporary, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)


def _files_in(path: Path) -> dict[str, bytes]:
    """Return the files of an archive in their order, which FreeCAD relies on."""
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _earlier_view_files(document: Any) -> dict[str, bytes]:
    """Return the view data in the file that `document` came from: FreeCAD drops it when it has no screen."""
    files = _files_in(Path(document.FileName)) if zipfile.is_zipfile(document.FileName) else {}
    names = list(files)
    return {name: files[name] for name in names[names.index(VIEW_FILE) :]} if VIEW_FILE in files else {}


def _relinked(xml: str, old_folder: Path, new_folder: Path) -> str:
    """Return a document's XML with its relative links to other files counted from `new_folder`."""

    def relink(match: re.Match[str]) -> str:
        linked = Path(unescape(match[2], {code: sign for sign, code in _QUOTES.items()}))
        if linked.is_absolute():
            return match[0]
        linked = (old_folder / linked).resolve()
        if linked.drive == new_folder.resolve().drive:
            linked = Path(os.path.relpath(linked, new_folder.resolve()))
        return match[1] + escape(linked.as_posix(), _QUOTES)

    return _LINKED_FILE.sub(relink, xml)
