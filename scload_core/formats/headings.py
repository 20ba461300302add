"""The roles that a column can have, and how a heading is matched to one."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

from scload_core.formats.known_headings import HEADINGS

ROLES = tuple(HEADINGS)
SAFETY_ROLES = (
    "reefer",
    "temperature",
    "imdg_class",
    "un_number",
    "dangerous",
    "oversize",
    "bundle",
)
CARGO_ROLES = ("empty", "height", *SAFETY_ROLES, "temperature_unit", "operator", "stowage_code")
CELL_ROLES = ("weight_min", "weight_max", "weight_class", "not_before")
"""What a load list can ask of a cell, apart from cargo."""
SHARED_ROLES = (*SAFETY_ROLES[:-1], "stowage_code")
"""Every column of such a role is read, since any of them may be the one that says yes."""

# The ship's own port of discharge, beside which POD is the cargo's final one.
_SHIP_PORTS = ("spod", "ship pod", "vessel pod", "operational pod")
# Any heading with one of these words is taken for a safety column, unless it has a negation.
_TELLING_WORDS = {
    "un_number": re.compile(r"\b(unno|undg|onu|un (nos?|numbers?|nummer|nbr|nr|\d))\b"),
    "imdg_class": re.compile(
        r"\b(imdg|(imc?o|dg|haz|hazard) (cl|cls|[ck]lass\w*)|class?e imo|imo \d|(imo|class) un)\b"
    ),
    "dangerous": re.compile(
        r"\b(dg[rs]?|haz|hazmat)\b|hazard|\bdanger|gefahr|peligro|perigo|pericol|위험|危险|危品"
    ),
    "oversize": re.compile(
        r"\b(oog|over ?(size|height|high|width|wide|length|hang|dim\w*))\b|gabarit|규격 ?초과|超限"
    ),
    "temperature": re.compile(
        r"temp ?[eé] ?ratu|\b((reefer|rfr?|set|req\w*|carr\w+) temp|temp set\w*)\b|온도|温度"
    ),
}
_NEGATIONS = {"non", "not"}
_TELLING_RANK = 1000

_WEIGHT_UNITS = {
    word: unit
    for unit, words in {
        "kg": "kg kgs kgm kilograms 킬로그램 公斤 千克",
        "t": "t mt tne ton tons tonne tonnes 톤 吨",
        "lb": "lb lbs lbr pounds",
    }.items()
    for word in words.split()
}
_LENGTH_UNITS = ("m", "metres", "meters")
_UNITS: dict[str, Collection[str]] = {
    **dict.fromkeys(("weight", "vgm", "weight_min", "weight_max", "weight_class"), _WEIGHT_UNITS),
    "size": ("ft", "feet"),
    "height": ("ft", "feet", "m", "cm", "mm"),
    "oversize": ("m", "cm", "mm", "in"),
    "temperature": ("c", "f", "celsius", "fahrenheit"),
    "not_before": ("s", "sec", "seconds"),
}
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[^\W_A-Za-z]+")
_BRACKETED = re.compile(r"(.*?)[(\[](.*)[)\]]")


def heading_key(heading: str) -> str:
    """The heading without case, spaces and punctuation."""
    return "".join(heading_words(heading))


def heading_words(heading: str) -> list[str]:
    return [word.casefold() for word in _WORD.findall(unicodedata.normalize("NFKC", heading))]


_KNOWN = {
    heading_key(heading): (role, rank)
    for role, headings in HEADINGS.items()
    for rank, heading in enumerate([role, *headings.split(", ")])
} | {heading_key(heading): ("pod", -1) for heading in _SHIP_PORTS}


def role_of(heading: str) -> str | None:
    known = ranked_role(heading)
    return known[0] if known else None


@lru_cache(maxsize=4096)
def ranked_role(heading: str) -> tuple[str, int] | None:
    """The role, and how far down its list the heading stands."""
    if len(heading) > 80:
        return None
    if known := _listed_role(heading):
        return known
    words = heading_words(heading)
    if len(words) > 6 or not _NEGATIONS.isdisjoint(words):
        return None
    told = (role for role, pattern in _TELLING_WORDS.items() if pattern.search(" ".join(words)))
    return next(((role, _TELLING_RANK) for role in told), None)


def _listed_role(heading: str) -> tuple[str, int] | None:
    if known := _KNOWN.get(heading_key(heading)):
        return known
    *words, unit = heading_words(heading) or [""]
    if (known := _KNOWN.get("".join(words))) and unit in _UNITS.get(known[0], _LENGTH_UNITS):
        return known
    # A flag's heading may show its values: Reefer (Y/N).
    key = heading_key(heading)
    if key.endswith("yn") and (known := _KNOWN.get(key[:-2])) and known[0] in CARGO_ROLES:
        return known[0], _TELLING_RANK
    # A heading in two languages, such as "양하항(POD)", or a field of a nested record.
    if both := _BRACKETED.fullmatch(heading):
        first, second = ranked_role(both[1]), ranked_role(both[2])
        return first if first and second and first[0] == second[0] else None
    parent, _, field = heading.rpartition(".")
    return ranked_role(field) if parent and role_of(parent) in ("position", "container") else None


def weight_unit(text: str) -> str | None:
    """The unit with which a heading or a value ends."""
    return _WEIGHT_UNITS.get((heading_words(text) or [""])[-1])
