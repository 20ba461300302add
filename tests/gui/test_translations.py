"""The Korean is whole and current. If a test fails: run packaging/translate, translate, rerun."""

import re
import shutil
import sysconfig
from pathlib import Path
from string import Formatter
from typing import NamedTuple
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QTranslator

from scload_gui.base.resources import TRANSLATIONS
from shipping.translations import gather_texts

KOREAN = TRANSLATIONS / "scload_ko.ts"


class Text(NamedTuple):
    context: str
    english: str
    comment: str


def read_texts(path):
    """Each text with its translation, which is empty if it is unfinished."""
    texts = {}
    for context in ElementTree.parse(path).iter("context"):
        for entry in context.iter("message"):
            text = Text(
                context.findtext("name"), entry.findtext("source"), entry.findtext("comment", "")
            )
            translation = entry.find("translation")
            texts[text] = "" if translation.get("type") else translation.text or ""
    return texts


@pytest.fixture(scope="module")
def korean():
    return read_texts(KOREAN)


def placeholders(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}


def access_keys(text):
    return re.findall(r"&(\w)", text.upper())


def test_every_text_in_the_source_is_translated(korean, tmp_path):
    lupdate = shutil.which("pyside6-lupdate", path=sysconfig.get_path("scripts"))
    gather_texts(Path(lupdate), tmp_path / "today.ts")
    today = read_texts(tmp_path / "today.ts")
    assert Text("Message", "The work schedule has no steps", "") in today
    assert [text for text in today if not korean.get(text)] == []


def test_only_units_are_left_in_english(korean):
    english = {text for text in korean.values() if not re.search("[가-힣]", text)}
    words = {word for text in english for word in re.findall(r"\w+", re.sub("{.*?}", "", text))}
    assert words <= {"kg", "m", "s", "t", "x", "y", "VGM"}


@pytest.mark.parametrize("parts", [placeholders, access_keys])
def test_translations_keep_the(parts, korean):
    assert [text for text in korean if parts(korean[text]) != parts(text.english)] == []


def test_the_compiled_file_says_what_the_ts_file_says(korean):
    compiled = QTranslator()
    assert compiled.load(str(KOREAN.with_suffix(".qm")))
    assert [text for text in korean if compiled.translate(*text) != korean[text]] == []


def test_no_particle_is_left_for_the_reader_to_choose():
    text = KOREAN.read_text(encoding="utf-8")
    assert re.findall(r".*(?:이\(가\)|은\(는\)|을\(를\)|와\(과\)|\(으\)로).*", text) == []
