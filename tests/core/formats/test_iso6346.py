from hypothesis import given
from hypothesis import strategies as st
from stdnum.iso6346 import calc_check_digit

from scload_core.formats.iso6346 import doubtful_numbers, has_valid_check_digit


@given(st.from_regex(r"[A-Z]{4}[0-9]{6}", fullmatch=True))
def test_check_digits_agree_with_stdnum(start):
    valid = [digit for digit in "0123456789" if has_valid_check_digit(start + digit)]
    assert valid == [calc_check_digit(start)]


def test_check_digit():
    assert has_valid_check_digit("CSQU3054383")
    assert not any(map(has_valid_check_digit, ["CSQU3054384", "CSQU305438", "", "box 1"]))


@given(st.lists(st.from_regex(r"[A-Z0-9a]{4}[0-9A]{7}|[A-Z]{4}[0-9]{7}|.{0,12}", fullmatch=True)))
def test_many_numbers_at_once_agree_with_one_at_a_time(texts):
    texts = [*texts, "CSQU3054383"]
    doubtful = [index for index, text in enumerate(texts) if not has_valid_check_digit(text)]
    assert doubtful_numbers(texts) == doubtful
