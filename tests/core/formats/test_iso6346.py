import pytest
from hypothesis import given
from hypothesis import strategies as st
from stdnum.iso6346 import calc_check_digit

from scload_core.formats.iso6346 import has_valid_check_digit, size_and_type


@pytest.mark.parametrize(
    ("codes", "size", "kind"),
    [
        ("22G1 2200 2210 20GP 22gp", "20", "GP"),
        ("42G1 4200 4300", "40", "GP"),
        ("45G1 4500 4510 40HC", "40", "HC"),
        ("22R1 2232", "20", "RF"),
        ("45R1 4532", "40", "RH"),
        ("42U1 4351", "40", "OT"),
        ("42P1 4361", "40", "FR"),
        ("22T6 22K2 2270", "20", "TK"),
        ("L5G1 9500 45GP", "45", "GP"),
        ("BULKY", "", "BULKY"),
    ],
)
def test_old_codes_new_codes_and_trade_names_agree(codes, size, kind):
    assert set(map(size_and_type, codes.split())) == {(size, kind)}


@given(st.from_regex(r"[A-Z]{4}[0-9]{6}", fullmatch=True))
def test_check_digits_agree_with_stdnum(start):
    valid = [digit for digit in "0123456789" if has_valid_check_digit(start + digit)]
    assert valid == [calc_check_digit(start)]


def test_check_digit():
    assert has_valid_check_digit("CSQU3054383")
    assert not any(map(has_valid_check_digit, ["CSQU3054384", "CSQU305438", "", "box 1"]))
