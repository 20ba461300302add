from hypothesis import given
from hypothesis import strategies as st
from stdnum.iso6346 import calc_check_digit

from scload_core.formats.iso6346 import has_valid_check_digit


@given(st.from_regex(r"[A-Z]{4}[0-9]{6}", fullmatch=True))
def test_check_digits_agree_with_stdnum(start):
    valid = [digit for digit in "0123456789" if has_valid_check_digit(start + digit)]
    assert valid == [calc_check_digit(start)]


def test_check_digit():
    assert has_valid_check_digit("CSQU3054383")
    assert not any(map(has_valid_check_digit, ["CSQU3054384", "CSQU305438", "", "box 1"]))
