"""The manual's examples run, its links lead somewhere, and it names the whole public API."""

import re

import pytest

import kinematics_wb
import kinematics_wb.document
from kinematics_wb.cli.commands import summaries
from tests.core.manual import PAGES, ROOT, has_examples, needs_freecad, run_examples

TEXTS = {name: page.read_text(encoding="utf-8") for name, page in PAGES.items()}


@pytest.mark.parametrize("page", [page for page in PAGES if has_examples(page) and not needs_freecad(page)])
def test_the_examples_run(page, kinematics, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run_examples(page, kinematics)


def anchors(text):
    return {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall(r"^#+ (.*)", text, re.M)}


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_to_files_and_headings(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", TEXTS[page]):
        target = PAGES[page].parent / file if file else PAGES[page]
        assert target.exists(), file
        assert not anchor or anchor in anchors(target.read_text(encoding="utf-8")), f"{file}#{anchor}"


def test_every_page_and_picture_is_linked():
    assert [name for name in PAGES if name != "README.md" and f"docs/{name}" not in TEXTS["README.md"]] == []
    everything = "".join(TEXTS.values())
    assert [picture.name for picture in (ROOT / "docs/images").iterdir() if picture.name not in everything] == []


def test_the_indexes_name_every_command_and_every_public_name():
    assert [name for name in summaries() if f"`{name}`" not in TEXTS["commands.md"]] == []
    names = [*kinematics_wb.__all__, *kinematics_wb.document.__all__]
    assert [name for name in names if f"`{name}`" not in TEXTS["api.md"]] == []
