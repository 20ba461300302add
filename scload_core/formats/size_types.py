"""Size and type codes, for tables and messages alike: ISO 6346, old and new, and trade names."""

import re
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from scload_core.model.cargo import NO_DETAILS, Cargo


def _by_spelling(spellings: dict[str, str]) -> dict[str, str]:
    return {word: name for name, words in spellings.items() for word in words.split()}


# Rare lengths need a digit for the height, or words such as FLAT would pass for codes.
_ISO = re.compile(r"(?:[1-59LM][0-9C-FL-P]|[A-HKNP][0-9])(?!FT)[0-9A-Z]{2}|8[0-7][0-9]{2}")
_FEET = dict(
    zip(
        "123459LM8ABCDEFGHKNP",
        (10, 20, 30, 40, 45, 45, 45, 48, 35, 23, 24, 24, 24, 26, 27, 41, 43, 45, 49, 53),
        strict=True,
    )
)
_HIGH_CUBE = "56EFNP"
_NINE_FEET = "4DM"  # lower than a high cube, but grouped with them
_PALLET_WIDE = "CDEFLMNP"
# The third character: a letter since 1995, a digit before.
_ISO_TYPES = _by_spelling(
    {"GP": "G V 0 1", "RF": "R H 2 3 4", "OT": "U 5", "FR": "P 6", "TK": "T K 7", "BU": "B N 8"}
)
_OLD_NAMED_CARGO = {"25": "S0", "26": "S1"}  # livestock and cars
_PLATFORMS = ("P0", "PL", "60")
_HIGH_TYPES = {"GP": "HC", "RF": "RH"}
_LOW_TYPES = {high: low for low, high in _HIGH_TYPES.items()}
_TYPE_GROUP = re.compile(r"GP|VH|B[UK]|SN|R[CEST]|H[IR]|U[IPT]|P[CFLS]|T[DGN]|AS")

_LENGTH = r"(?P<feet>10|20|30|40|45|48|53)"
_TRADE_NAMES = (
    re.compile(rf"{_LENGTH}(?:FT(?=..))?(?P<type>[A-Z]{{2,12}})"),
    re.compile(rf"(?P<type>[A-Z]{{2,3}}){_LENGTH}"),
)
_TRADE_TYPES = _by_spelling(
    {
        "GP": "GP DV DC DR DRY DS SD ST STD BX VH VT DRYVAN STANDARD",
        "HC": "HC HQ DH HD DVHC HCDV HDC HIGHCUBE HCPW HDRY DRYHC HCDRY",
        "RF": "RF RE RT RS RC HI REF REEFER NOR",
        "RH": "RH HR RQ HRF HCRF RFHC HCR RFH HCRE HREF",
        "OT": "OT UT UP OPENTOP",
        "FR": "FR FL PF PC PS PL FLAT FLATRACK PLATFORM",
        "TK": "TK TN TD TG TANK",
        "BU": "BU BK BULK",
    }
)
_PUNCTUATION = re.compile(r"[\s'’/-]")


class SizeType(NamedTuple):
    """Feet and type as they stand in a group's name, and what else the code tells."""

    size: str
    type: str
    cargo: Cargo = NO_DETAILS


@lru_cache(maxsize=4096)
def read_code(text: str, *, trade_first: bool = False) -> SizeType:
    """Read an old or new ISO code (4532, 45R1), a type group (45RT) or a trade name (40HQ).

    45GP is ISO's 40-foot high cube, unless `trade_first` says that such codes begin with feet.
    A code that is not known comes back whole as the type, so that it joins no other group.
    """
    code = _PUNCTUATION.sub("", text.upper())
    trade = None if code == "20HR" else _trade_name(code)  # ISO's reefer, not a high one
    if trade and (trade_first or not is_iso_or_trade(code)):
        return trade
    return _iso_code(code) if _ISO.fullmatch(code) else SizeType("", text.strip().upper())


def is_iso_or_trade(code: str) -> bool:
    """Whether the code means one length to ISO and another to the trade, as 45GP does."""
    is_group = _TYPE_GROUP.fullmatch(code, 2) is not None
    return is_group and (code[:2] == "45" or code[:3] in ("48P", "48U"))


def read_type(feet: int, word: str) -> SizeType:
    """Read a length with one of the trade's words for a type, such as DV or HQ."""
    name = _TRADE_TYPES.get(word, word)
    cargo = Cargo(
        length_ft=feet,
        high_cube=True if name in _LOW_TYPES else None,
        platform=True if word in ("PL", "PLATFORM") else None,
        pallet_wide=True if word in ("PW", "HW", "HCPW") else None,
        live_reefer=False if word == "NOR" else None,
    )
    return SizeType(str(feet), type_name(feet, name, high=name in _LOW_TYPES), cargo)


def type_name(feet: int, name: str, *, high: bool) -> str:
    """The type for this height. All containers over 40 feet are high, so terminals mark none."""
    low = _LOW_TYPES.get(name, name)
    return _HIGH_TYPES.get(low, low) if high and feet <= 40 else low


def _trade_name(code: str) -> SizeType | None:
    for form in _TRADE_NAMES:
        match = form.fullmatch(code)
        if match and (
            match["type"] in _TRADE_TYPES
            or (len(code) == 4 and code[0].isdigit() and code[2:] != "FT")
        ):
            read = read_type(int(match["feet"]), match["type"])
            if read.type == "GP" and int(read.size) <= 40:
                return read._replace(cargo=replace(read.cargo, high_cube=False))
            return read
    return None


def _iso_code(code: str) -> SizeType:
    feet, height, kind = _FEET[code[0]], code[1], code[2:]
    half = height in ("6789" if code.isdigit() else "89")
    cargo = Cargo(
        iso_code=code,
        length_ft=feet,
        high_cube=height in _HIGH_CUBE and not half,
        half_height=half,
        platform=kind in _PLATFORMS,
        pallet_wide=height in _PALLET_WIDE,
    )
    name = _OLD_NAMED_CARGO.get(kind) or _ISO_TYPES.get(kind[0], kind)
    high = bool(cargo.high_cube) or height in _NINE_FEET
    return SizeType(str(feet), type_name(feet, name, high=high), cargo)
