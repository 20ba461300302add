import pytest

from scload_core.errors import InputError
from scload_core.language import translated, use_catalogue
from scload_core.message import message

CATALOGUE = """<TS>
<context><name>Message</name>
<message><source>row {row}</source><translation>{row}행</translation></message>
<message><source>no bay {bay}</source><translation>{bay} 베이 없음</translation></message>
<message><source>Stop</source><translation>정차</translation></message>
<message><source>Draft</source><translation type="unfinished">초안</translation></message>
</context>
<context><name>PlanButton</name>
<message><source>Stop</source><translation>중지</translation></message>
</context>
</TS>"""


@pytest.fixture(autouse=True)
def _in_korean(tmp_path):
    (tmp_path / "ko.ts").write_text(CATALOGUE, encoding="utf-8")
    use_catalogue(tmp_path / "ko.ts")
    yield
    use_catalogue(None)


def test_messages_are_translated_and_users_names_are_not():
    assert [translated(text) for text in (message("Stop"), "Stop")] == ["정차", "Stop"]


def test_an_unfinished_translation_is_not_used():
    assert translated(message("Draft")) == "Draft"


def test_an_error_is_translated_with_its_file_and_row():
    error = InputError(message("no bay {bay}", bay=7), "yard.csv", 3)
    assert translated(error) == "yard.csv, 3행: 7 베이 없음"
    assert str(error) == "yard.csv, row 3: no bay 7"
