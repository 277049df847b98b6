"""The text of a file, whichever encoding it was saved in."""

from __future__ import annotations

import codecs
import locale
import re
from os import PathLike
from pathlib import Path

from ...messages import InputError, tr

FilePath = str | PathLike[str]

MOST_BYTES = 50_000_000

# UTF-32's mark starts with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_WESTERN, _CENTRAL_EUROPEAN = "cp1252", "cp1250"
_WORD_WITH_HIGH_BYTES = re.compile(rb"[A-Za-z]*+[\x80-\xff][A-Za-z\x80-\xff]*+|[A-Za-z]++")
_MARKDOWN_FENCE = re.compile(r"^```\w*$", re.MULTILINE)
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")


def read_text(path: FilePath, *, has_names: bool = True) -> str:
    """Return the text at `path`, with plain line ends.

    A legacy code page does not say which it is. One that leaves letters in doubt is refused if the text `has_names`.
    """
    content = _read_bytes(Path(path))
    encoding = _unicode_encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = content.decode("latin-1") if encoding == "utf-8" else "\0"
        encoding = ""
    text = text.rstrip("\x1a\0") or text
    if _BINARY.search(text):
        raise InputError(tr("{path} is damaged, or is not a text file. Save it again as JSON or CSV.", path=path))
    if not encoding:
        text = _legacy_text(content.rstrip(b"\x1a\0"), path, has_names)
    text = re.sub("\r*\n|\r", "\n", text.replace("\ufeff", ""))
    text = _MARKDOWN_FENCE.sub("", text)
    if not text.strip():
        raise InputError(tr("{path} is empty. Check that it was saved.", path=path))
    return text


def _read_bytes(path: Path) -> bytes:
    if path.is_dir():
        raise InputError(tr("{path} is a folder. Give the name of a file.", path=path))
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except FileNotFoundError:
        raise InputError(tr("There is no file {path}. Check its name and folder.", path=path)) from None
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror)) from None
    if len(content) > MOST_BYTES:
        raise InputError(tr("{path} is over the limit of {most} MB. Split it.", path=path, most=MOST_BYTES // 10**6))
    return content


def _unicode_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows itself by the zero in each ASCII character.
    even, odd = content[0:400:2], content[1:400:2]
    for zeros, others, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if 2 * zeros.count(0) > len(zeros) > 10 * others.count(0):
            return encoding
    return "utf-8"


def _legacy_text(content: bytes, path: FilePath, has_names: bool) -> str:
    """Return text in this computer's own code page, if it has one, or else as Western."""
    own = codecs.lookup(locale.getencoding()).name
    if own not in ("utf-8", "ascii"):
        return content.decode(own, "replace")
    words = _WORD_WITH_HIGH_BYTES.finditer(content) if has_names else ()
    if doubtful := next((word for word in words if not _is_beyond_doubt(word[0])), None):
        raise InputError(
            tr(
                "Line {line} of {path} has letters in a legacy code page, and the file does not say which. "
                "Save it again as UTF-8.",
                line=content.count(b"\n", 0, doubtful.start()) + 1,
                path=path,
            )
        )
    return content.decode(_WESTERN, "replace")


def _is_beyond_doubt(word: bytes) -> bool:
    """Say whether a word is a sign or mostly ASCII, and reads the same in both of Europe's Latin code pages."""
    if word.isascii():
        return True
    western = word.decode(_WESTERN, "replace")
    is_latin = 2 * sum(byte >= 0x80 for byte in word) <= len(word) or western in "°±×–—"
    return is_latin and "\ufffd" not in western and western == word.decode(_CENTRAL_EUROPEAN, "replace")
