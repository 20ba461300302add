import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.errors import InputError
from scload_core.formats.text import decode, likely_encodings


@given(
    st.text(st.characters(codec="utf-8", exclude_characters="\0\x1a\ufeff")),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]),
)
def test_unicode_comes_back_whole(text, encoding):
    assert decode(text.encode(encoding), "file") == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("블록,베이,그룹,수량\n부산 신항 야드 현황", "cp949"),
        ("箱号,场箱位,卸货港,重量", "gb18030"),
        ("Süd;Le Havre – quai é;Conceição", "cp1252"),
        ("block,bay\n가,1", "utf-16-le"),
        ("block,bay\n가,1", "utf-16-be"),
    ],
)
def test_encodings_without_a_mark(text, encoding):
    assert decode(text.encode(encoding), "file") == text


def test_a_short_text_may_fit_several_code_pages():
    assert likely_encodings("A,가동".encode("cp949"), "file") == ("cp949", "gb18030")


def test_a_mark_outranks_the_named_encoding():
    assert decode("é".encode("utf-16"), "file", "cp1252") == "é"


def test_a_western_letter_that_strayed_into_utf8():
    assert decode("Süd, Kärnten, Malmö, ".encode() + b"L\xe9on", "file").endswith("Malmö, Léon")


def test_padding_is_dropped():
    assert decode(b"A\0\0,1\0\r\n\x1a", "file") == "A,1\r\n"


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        (b"a\nb\xff", "utf-8", "file, row 2: the text is not valid UTF-8"),
        (b"a", "klingon", "not an encoding"),
        (b"\x7fELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>", None, "not a text file"),
    ],
)
def test_what_is_not_text(data, encoding, message):
    with pytest.raises(InputError, match=message):
        decode(data, "file", encoding)
