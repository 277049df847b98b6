"""The examples in the manual, for the tests that run them."""

import re
import shlex
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = {page.name: page for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
_FOR_THE_PROJECT = {"demo", "test", "lint", "bench", "script", "translate"}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page].read_text(encoding="utf-8"), re.M | re.S)


def python_of(page):
    return "\n".join(blocks(page, "python"))


def commands_of(page):
    """The words of each `./kinematics` line, with the project's own files by their full paths."""
    lines = "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines()
    commands = [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("./kinematics ")]
    return [
        [str(ROOT / word) if "/" in word and (ROOT / word).is_file() else word for word in words]
        for words in commands
        if words[0] not in _FOR_THE_PROJECT
    ]


def needs_freecad(page):
    return bool(re.search(r"FreeCAD|kinematics_wb\.document|\.FCStd", python_of(page) + str(commands_of(page))))


def has_examples(page):
    return bool(python_of(page) or commands_of(page))


def run_examples(page, kinematics):
    """Run a page's commands, then its Python, in the current folder."""
    for words in commands_of(page):
        run = kinematics(*words)
        assert run.status in (0, 1), (words, run.stderr)
    exec(compile(python_of(page), page, "exec"), {})
