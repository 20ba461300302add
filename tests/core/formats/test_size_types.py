from itertools import product

import pytest

from scload_core.formats.size_types import read_code


@pytest.mark.parametrize(
    ("codes", "size", "kind"),
    [
        ("22G1 2200 2210 20GP 22gp 22GP 20DV 20DC 20'ST DV20 20FT-DRY 22VH 2600", "20", "GP"),
        ("42G1 4200 4300 42GP 40GP 40DV", "40", "GP"),
        ("45G1 4500 4510 40HC 45GP 40HQ 40'HC HC40 4EG1 44G1", "40", "HC"),
        ("22R1 2232 22RT 20RF 20RE 22HR", "20", "RF"),
        ("45R1 4532 45RT 45RE 40RH 40HR 40RQ", "40", "RH"),
        ("42U1 4351 42UT 45UP 40OT 48UI", "40", "OT"),
        ("42P1 4361 42PF 45PC 49PL 48PF 40FR", "40", "FR"),
        ("22T6 22K2 2270 22TN 20TK 20TANK", "20", "TK"),
        ("L5G1 9500 L5GP 45HC 45HQ 55G1", "45", "GP"),
        ("L5R1 9532 L5RT 45RH 45RF", "45", "RF"),
        ("22S0 2225", "20", "S0"),
        ("P2G0 53HC", "53", "GP"),
    ],
)
def test_old_codes_new_codes_and_trade_names_agree(codes, size, kind):
    assert {read_code(code)[:2] for code in codes.split()} == {(size, kind)}


@pytest.mark.parametrize("word", ["BULKY", "FLAT", "DECK", "8888", "", "40", "GP"])
def test_an_unknown_code_is_kept_whole(word):
    assert read_code(word)[:2] == ("", word)


NEW_TYPES = {
    "GP": "G0 G1 G2 G3 G4 G9 GP V0 V2 V3 V4 VH",
    "BU": "B0 B1 B3 B4 B5 B6 BK BU N0",
    "RF": "R0 R1 R2 R3 R9 RC RE RS RT H0 H1 H2 H5 H6 HI HR",
    "OT": "U0 U1 U2 U3 U4 U5 U6 UI UP UT",
    "FR": "P0 P1 P2 P3 P4 P5 P6 P7 P8 P9 PC PF PL PS",
    "TK": "T0 T1 T2 T3 T4 T5 T6 T7 T8 T9 TD TG TN K0 K2",
}
OLD_TYPES = {"GP": range(20), "RF": [*range(20, 25), *range(30, 50)], "OT": range(50, 60)}
OLD_TYPES |= {"FR": range(60, 70), "TK": range(70, 80), "BU": range(80, 90)}


@pytest.mark.parametrize("name", NEW_TYPES)
def test_every_type_in_every_size(name):
    new = product({"1": 10, "2": 20, "3": 30, "4": 40, "L": 45, "M": 48}.items(), "25CEFLNP")
    old = product({"2": 20, "4": 40, "9": 45}.items(), "01235")
    for sizes, kinds in ((new, NEW_TYPES[name].split()), (old, OLD_TYPES[name])):
        for ((length, feet), height), kind in product(sizes, kinds):
            code, high = f"{length}{height}{kind:0>2}", height in "5EFNP"
            marked = {"GP": "HC", "RF": "RH"}.get(name, name) if high and feet <= 40 else name
            size, type_, cargo = read_code(code)
            assert (size, type_) == (str(feet), marked), code
            assert (cargo.iso_code, cargo.length_ft, cargo.high_cube) == (code, feet, high)
            assert cargo.live_reefer is None


@pytest.mark.parametrize(
    ("detail", "yes", "no"),
    [
        ("half_height", "28U1 2651 4751 48UI 49P0", "22U1 26G0 4351 40OT"),
        ("platform", "29P0 49PL 4260 40PL", "42P1 4361 42PF 22G1"),
        ("pallet_wide", "4CG1 4EG1 LNG1 45PW", "42G1 45G1 4510"),
        ("high_cube", "45U1 45GP L5G1 45HC 40HQ 26G0", "42U1 L2G1 44G1 2651 20DV 40GP"),
    ],
)
def test_details(detail, yes, no):
    assert all(getattr(read_code(code).cargo, detail) is True for code in yes.split())
    assert all(getattr(read_code(code).cargo, detail) is False for code in no.split())


def test_among_trade_names_45gp_is_45_feet():
    assert read_code("45GP", trade_first=True)[:2] == ("45", "GP")
    assert read_code("45G1", trade_first=True)[:2] == ("40", "HC")
