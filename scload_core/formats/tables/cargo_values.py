"""Cargo details as terminals write them. A reader gives None for a text that it cannot read."""

import re
from collections.abc import Iterable
from itertools import zip_longest

from scload_core.formats.headings import heading_key, heading_words
from scload_core.model.cargo import DangerousGoods, Oversize


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_YES = _words(
    "y yes true t 1 1.0 x * ✓ ✔ √ o ○ on ja wahr oui vrai si sí sim да 예 네 유 있음 是 有"
)
_NO = _words(
    "n no false f 0 0.0 0,0 00 0000 nil na off nein falsch non faux nee não нет "
    "아니오 아니요 무 없음 해당없음 否 无"
)
_FULL = _words("f full fcl lcl l laden loaded ld 5 7 8 적 풀 적컨 만 重 重箱 满")
_EMPTY = _words("e empty mt mty emp m 4 공 공컨 엠티 空 空箱 吉")
_DANGEROUS = _words("dg haz hazardous hazmat dangerous imdg imo 위험 위험물 危 危险 危险品")
_NOT_DANGEROUS = _words("nondg nonhaz nonhazardous notdangerous general 일반 비위험 普 普通 非危")
_LIVE = _words("r rf live active operating reefer 냉동 냉장 가동 冷藏 冷冻")
_NOT_LIVE = _words("nor dry ambient amb inactive nonoperating 비가동 상온 常温")
_OVERSIZE = _words("oog oh ow ol od oversize 초과 超限 超高 超宽 超长")
_IN_GAUGE = _words("ig ingauge")

_CLASS = r"1(?:\.[1-6][A-HJ-LNS]?)?|2(?:\.[1-3])?|4(?:\.[1-3])?|[56](?:\.[12])?|[3789]"
_CLASS_OR_UN = re.compile(rf"(?P<imdg>{_CLASS})(?:\.0)?|(?P<un>[0-9]{{4}})")
_DANGER_LABEL = re.compile(r"CLASS|IMDG|IMO|UNNO|UN|CL|DG|类|급|\b(PG ?)?I{1,3}\b")
_SUBSIDIARY = re.compile(rf"(?<![0-9]{{4}})(?<=[0-9A-Z])\((?:{_CLASS})(?:[,+/] ?(?:{_CLASS}))*\)")
_DECIMAL_COMMA = re.compile(r"1,[1-6][A-S]?|2,[1-3]|4,[1-3]|[56],[12]|[1-9],0")
_LIST = re.compile(r"[\s,;/|+&:()\[\]\"]+")
_TEMPERATURE = re.compile(
    r"([+-]?[0-9]{0,3}(?:\.[0-9]+)?)(?:°|º|DEG|도|度)?(C|CEL|℃|F|FAH|℉)?", re.ASCII
)
_ACCOUNTING_MINUS = re.compile(r"^(?:\(([0-9.]+)\)|([0-9.]+)-)$")
_MAX_COLD, _MAX_HEAT = -80, 80
_HEIGHTS = {
    # High cube, half height
    (True, False): _words("hc hq h high highcube 96 9.6 9.5 9.50 906 하이큐빅 高 高箱"),
    (False, False): _words("std standard dc gp 86 8.6 8.5 8.50 806 8 80 8.0 9 90 9.0 일반 平 普"),
    (False, True): _words("hh half halfheight 43 4.3 4.25 4 40 4.0"),
}
_SIDES = {
    "top_cm": _words("top height high oh ovh overheight 높이 上 超高"),
    "left_cm": _words("left port owl ovlw 좌 左 左超"),
    "right_cm": _words("right starboard owr ovrw 우 右 右超"),
    "front_cm": _words("front fore forward olf 전 前 前超"),
    "back_cm": _words("back rear aft ola olb 후 后 后超"),
}
_CENTIMETRES = {"mm": 0.1, "m": 100, "in": 2.54, "inch": 2.54, "inches": 2.54}


def flag(text: str) -> bool | None:
    word = "".join(text.casefold().split())
    return True if word in _YES else False if not word or word in _NO else None


def _flag_or(text: str, yes: frozenset[str], no: frozenset[str]) -> bool | None:
    key = heading_key(text)
    return True if key in yes else False if key in no else flag(text)


def is_empty(text: str, heading: str) -> bool | None:
    """Yes and no mean something only under a heading that says either full or empty."""
    word, named = text.casefold(), set(heading_words(heading))
    if word in _FULL or word in _EMPTY:
        return word in _EMPTY
    says_empty, says_full = bool(named & _EMPTY), bool(named & _FULL)
    if says_empty == says_full or (answer := flag(text)) is None:
        return None
    return answer == says_empty


def is_full_or_empty(text: str) -> bool:
    return not text.isdigit() and is_empty(text, "") is not None


def height(text: str, heading: str) -> tuple[bool, bool] | None:
    """Whether it is a high cube, and whether of half height. Feet, metres, cm or mm."""
    if heading_key(heading).startswith(("highcube", "hc", "ishighcube", "하이큐")) and (
        (answer := flag(text)) is not None
    ):
        return answer, False
    word = re.sub(r"""[\s'"’”′″-]|ft|in$|[cm]?m$""", "", text.casefold()).replace(",", ".")
    if known := next((key for key, words in _HEIGHTS.items() if word in words), None):
        return known
    if re.fullmatch(r"[0-9]{1,4}(\.[0-9]+)?", word, re.ASCII):
        for millimetres in (float(word) * 1000, float(word) * 10, float(word)):
            if 1200 <= millimetres <= 1400 or 2400 <= millimetres <= 3000:
                return millimetres > 2800, millimetres < 1500
    return None


def is_live(text: str) -> bool | None:
    return _flag_or(text, _LIVE, _NOT_LIVE)


def temperature_c(text: str, heading: str) -> float | None:
    """The unit is the text's own, else the last word of `heading`, else Celsius."""
    plain = "".join(text.upper().split()).replace("−", "-").replace("–", "-").replace(",", ".")
    plain = _ACCOUNTING_MINUS.sub(r"-\1\2", plain)
    if not (match := _TEMPERATURE.fullmatch(plain)) or not any(map(str.isdigit, match[1])):
        return None
    unit = match[2] or (heading_words(heading) or [""])[-1].upper()
    degrees = float(match[1])
    if unit in ("F", "FAH", "℉", "FAHRENHEIT"):
        degrees = round((degrees - 32) / 1.8, 1)
    return degrees if _MAX_COLD <= degrees <= _MAX_HEAT else None


def dangerous_goods(text: str, role: str) -> list[DangerousGoods] | None:
    """What a flag, or a list of classes, of UN numbers or of both, names."""
    answer = _flag_or(text, _DANGEROUS, _NOT_DANGEROUS)
    if answer is not None and not (role == "imdg_class" and text == "1"):
        return [DangerousGoods()] if answer else []
    plain = _DANGER_LABEL.sub(" ", text.upper()).strip()
    if _DECIMAL_COMMA.fullmatch(plain):
        plain = plain.replace(",", ".")
    if role == "un_number" and (
        whole := re.fullmatch(r"([0-9][,. ]?[0-9]{3}|[0-9]{1,3})(\.0)?", plain)
    ):
        plain = re.sub("[,. ]", "", whole[1]).zfill(4)  # as a spreadsheet rewrote it
    # The subsidiary risk in 3(8) goes last, so that it does not take the next UN number.
    plain = " ".join((_SUBSIDIARY.sub(" ", plain), *_SUBSIDIARY.findall(plain)))
    parts = [_CLASS_OR_UN.fullmatch(part) for part in _LIST.split(plain.replace("-", " ")) if part]
    if not parts or not all(parts):
        return None
    goods = [DangerousGoods(it["imdg"] or "", it["un"] or "") for it in parts if it]
    # Classes alone keep their repeats, to be paired with another column's UN numbers.
    return paired(goods) if all(map(any, zip(*goods, strict=True))) else goods


def paired(found: Iterable[DangerousGoods]) -> list[DangerousGoods]:
    """Classes and UN numbers that stand apart, joined in their order. A bare flag adds nothing."""
    goods = list(found)
    classes = [it.imdg_class for it in goods if it.imdg_class and not it.un_number]
    numbers = [it.un_number for it in goods if it.un_number and not it.imdg_class]
    if len(set(classes)) == 1:
        classes = classes[:1] * max(len(numbers), 1)
    if 0 < len(classes) < len(numbers):  # the order cannot tell which belong together
        return list(dict.fromkeys(filter(any, goods)))
    classes[len(numbers) :] = [
        it for it in classes[len(numbers) :] if it not in classes[: len(numbers)]
    ]
    pairs = [DangerousGoods(*pair) for pair in zip_longest(classes, numbers, fillvalue="")]
    return list(dict.fromkeys([*filter(all, goods), *pairs])) or goods[:1]


def oversize(text: str, heading: str) -> Oversize | bool | None:
    """How far cargo sticks out on the side that the heading names, or else whether it does."""
    named = {*heading_words(heading), heading_key(heading)}
    side = next((name for name, words in _SIDES.items() if named & words), None)
    match = re.fullmatch(r"([0-9]{1,4}(?:[.,][0-9]+)?) ?(cm|mm|m|in)?", text.casefold())
    if not match or (text == "1" and "m" not in named):
        return _flag_or(text, _OVERSIZE, _IN_GAUGE)
    amount = float(match[1].replace(",", "."))
    unit = match[2] or next(iter(named & _CENTIMETRES.keys()), "")
    if not (amount and side):
        return bool(amount)
    in_metres = not unit and "cm" not in named and amount < 5 and not amount.is_integer()
    return Oversize(**{side: round(amount * (100 if in_metres else _CENTIMETRES.get(unit, 1)))})


def codes(text: str) -> tuple[str, ...]:
    return tuple(filter(None, _LIST.split(text.upper())))
