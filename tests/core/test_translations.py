"""The translation files, and the tool that keeps them."""

import pytest

from kinematics_wb.messages import InputError
from tools.translate import PACKAGE, TRANSLATIONS, fields, read_translations, source_texts, update


def texts_in(folder, code):
    (folder / "module.py").write_text(code, encoding="utf-8")
    return source_texts(folder)


def test_every_text_is_translatable_and_has_its_spanish():
    texts, spanish = source_texts(PACKAGE), read_translations(TRANSLATIONS / "Kinematics_es-ES.ts")
    assert "Play" in texts
    assert [text for text in texts if text not in spanish] == [], "Run ./kinematics translate."


@pytest.mark.parametrize("path", sorted(TRANSLATIONS.glob("*.ts")), ids=lambda path: path.stem)
def test_a_translation_has_the_fields_and_the_options_of_its_text(path):
    def kept(text):
        return fields(text), {word.rstrip(".,;") for word in text.split() if word.startswith("--")}

    assert [text for text, translated in read_translations(path).items() if kept(translated) != kept(text)] == []


def test_texts_are_found_in_functions_methods_and_lambdas(tmp_path):
    code = "def f():\n return tr('a' 'b', x=tr('c'))\nclass C:\n def g(self): tr('ab')\nh = lambda: messages.tr('d')"
    assert texts_in(tmp_path, code) == ["ab", "c", "d"]


@pytest.mark.parametrize(
    ("code", "fault"),
    [
        ("TITLE = tr('a')", "at import"),
        ("class C:\n title = tr('a')", "at import"),
        ("def f(title=tr('a')): pass", "at import"),
        ("def f(x): return tr(x)", "literal"),
        ("def f(x): return tr(f'a {x}')", "literal"),
    ],
)
def test_a_call_that_cannot_be_translated_is_refused(tmp_path, code, fault):
    with pytest.raises(InputError, match=rf"module.py:\d: .*{fault}"):
        texts_in(tmp_path, code)


def test_an_update_keeps_translations_drops_unused_ones_and_names_the_missing(tmp_path):
    path = tmp_path / "Kinematics_de.ts"
    assert update(path, ["Old", "<a> & b", "Play"], {"Old": "Alt", "<a> & b": "<a> & ß", "Play": ""}) == ["Play"]
    assert update(path, ["New", "<a> & b", "Play"], {"Play": "Abspielen"}) == ["New"]
    assert read_translations(path) == {"<a> & b": "<a> & ß", "Play": "Abspielen"}


@pytest.mark.parametrize("wrong", ["{anzahl:g} Teile", "{count} Teile", "Teile", "{count:g Teile"])
def test_a_translation_with_other_fields_is_refused_and_changes_nothing(tmp_path, wrong):
    path, text = tmp_path / "Kinematics_de.ts", "{count:g} parts"
    update(path, [text], {text: "{count:g} Teile"})
    with pytest.raises(InputError, match="must have the same"):
        update(path, [text], {text: wrong})
    assert read_translations(path) == {text: "{count:g} Teile"}
