"""The files that releases have written, which must open for ever."""

from pathlib import Path

RELEASES = Path(__file__).parent
DOCUMENTS = sorted(RELEASES.glob("*/*.FCStd"))


def title_of(path):
    return f"{path.parent.name}/{path.stem}"
