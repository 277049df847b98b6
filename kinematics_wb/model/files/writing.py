"""Writing files so that a full disk or an interrupt leaves the old one whole."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ...messages import InputError, tr
from .text import FilePath


@contextmanager
def replacing(path: FilePath) -> Iterator[Path]:
    """Give a temporary path to write to, which takes the place of `path` only if all goes well.

    It has the name of `path`, in a folder of its own, which is removed with whatever else is written there.
    """
    import shutil
    import tempfile

    target = Path(os.path.realpath(path))
    try:
        if target.exists() and not target.is_file():
            raise InputError(tr("{path} is not an ordinary file. Choose another name.", path=path))
        if target.exists():
            target.open("ab").close()  # a file that is write-protected stays so
        with tempfile.TemporaryDirectory(prefix=".kinematics-", dir=target.parent) as folder:
            temporary = Path(folder, target.name)
            yield temporary
            with temporary.open("r+b") as file:
                os.fsync(file.fileno())
            with suppress(FileNotFoundError):
                shutil.copymode(target, temporary)
            temporary.replace(target)
    except OSError as error:
        cause = error.strerror or error
        raise InputError(
            tr("{path} cannot be written: {cause}. Choose another place.", path=path, cause=cause)
        ) from None


def write_text(path: FilePath, text: str) -> None:
    """Write `text` to `path` as UTF-8, with the line ends that it has."""
    with replacing(path) as temporary:
        temporary.write_text(text, encoding="utf-8", newline="")
