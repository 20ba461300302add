"""The roles that a column can have, and the headings by which they are known."""

import re
import unicodedata
from functools import lru_cache

# If two columns match a role, the one with the role's own name wins, then the earlier heading here.
_HEADINGS = {
    "container": "unit nbr, container no, container number, container nbr, container id, contid, "
    "cont no, cntr no, cntr nbr, ctr no, ctn no, containernum, unit no, unit id, unit number, "
    "equipment id, equipment no, equipment number, cntr, iyccntrno, 컨테이너 번호, 컨테이너, "
    "컨테이너 no, 컨번호, 箱号, 集装箱号, unit",
    "position": "yard position, yard location, yard slot, yard loc, yard pos, yd loc, yd pos, "
    "current position, current location, location, slot, pos, iycylocation, 장치 위치, 야드 위치, "
    "장치장 위치, 위치, 场箱位, 堆场位置, 箱位",
    "block": "yard block, yd block, block name, block id, block no, blk, 블록, 블럭, 야드 블록, "
    "箱区",
    "bay": "yard bay, yd bay, bay no, bay number, 베이, 야드 베이, 贝位, 贝",
    "row": "yard row, yd row, row no, 야드 로우, 로우, 열, 행, 排",
    "tier": "yard tier, yd tier, tier no, level, 야드 티어, 티어, 단, 단수, 층, 层",
    "group": "container group, group name, 그룹, 그룹명, 组",
    "quantity": "qty, count, containers, number of containers, units, 수량, 개수, 数量",
    "pod": "port of discharge, discharge port, disch port, pod code, pod1, dport, port, dstport, "
    "iycportcd, destination port, 양하항, 양하 항구, 양하지, 양륙항, 도착항, 목적항, "
    "卸货港, 卸港",
    "size": "length, container size, cntr size, sz, feet, iyccszcsizecd, 사이즈, 크기, 규격, "
    "컨테이너 사이즈, 컨테이너 크기, 컨테이너 규격, 尺寸",
    "type": "container type, cntr type, tp, ctypecd, iycctypecd, equipment type, 타입, 유형, 종류, "
    "형식, 컨테이너 타입, 컨테이너 유형, 컨테이너 종류, 箱型",
    "iso_code": "type iso, iso, iso type, iso size type, conttypesizeid, size type, type size, "
    "sztp, tpsz, iso 코드, iso 타입, 규격 코드, 사이즈 타입",
    "vgm": "vgm weight, verified gross mass, vgm 중량, 검증 총중량",
    "weight": "gross weight, gross wt, gross mass, gross, wt, wgt, iycweight, 총중량, 중량, 무게, "
    "container weight, cntr wgt, 컨테이너 중량, 毛重, 重量, 箱重",
    "vessel": "o/b actual visit, o/b visit, outbound visit, o/b carrier, outbound carrier, "
    "outbound vessel, vessel visit, vessel name, vessel code, ship, vsl, 모선, 모선명, 선명, 선박, "
    "선박명, 모선 항차, 船名",
    "voyage": "outbound voyage, o/b voyage, voyage no, voy, voy no, iycvoyid, 항차, 航次",
    "category": "unit category, import export, 수출입 구분, 수출입, 进出口",
    "crane": "quay crane, qc, qc no, crane no, crane id, crane name, sts, gc, gc no, 크레인, "
    "안벽 크레인, 장비 번호, 岸桥, 桥吊",
    "sequence": "seq, seq no, sequence no, step, subtour, order, 순서, 순번, 작업 순서, 顺序",
    "move": "move no, move number, move order, move seq, load order, 적재 순서, 선적 순서",
    "hatch": "hatch no, hatch id, vhtid, 해치, 舱号",
    "cell": "ship cell, stowage cell, stowage position, stowage, stow position, stow, "
    "cell position, vessel position, vessel slot, 셀, 본선 위치, 선적 위치, 적재 위치, 船箱位",
    "ship_bay": "vessel bay, vbybayid, 본선 베이",
    "ship_row": "vessel row, vrwrowno, 본선 로우",
    "ship_tier": "vessel tier, vtrtierno, 본선 티어",
    "direction": "lduld, load discharge, l/d, move kind, move type, 양적하, 양적하 구분, 装卸",
    "start_block": "시작 블록, 출발 블록",
    "start_bay": "시작 베이, 출발 베이",
    "finish_block": "end block, final block, 종료 블록",
    "finish_bay": "end bay, final bay, 종료 베이",
    "x": "x 좌표",
    "y": "y 좌표",
    "bays": "number of bays, bay count, 베이 수",
    "bay_pitch": "pitch, bay spacing, 베이 간격",
    "from_block": "기점 블록",
    "from_bay": "기점 베이",
    "to_block": "종점 블록, 도착 블록",
    "to_bay": "종점 베이, 도착 베이",
    "metres": "meters, distance, 거리",
}
ROLES = tuple(_HEADINGS)

_WEIGHT_UNITS = {
    word: unit
    for unit, words in {
        "kg": "kg kgs kgm kilograms 킬로그램 公斤 千克",
        "t": "t mt ton tons tonne tonnes 톤 吨",
        "lb": "lb lbs pounds",
    }.items()
    for word in words.split()
}
_LENGTH_UNITS = ("m", "metres", "meters")
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[^\W_A-Za-z]+")
_BRACKETED = re.compile(r"(.*?)[(\[](.*)[)\]]")


def heading_key(heading: str) -> str:
    """The heading without case, spaces and punctuation."""
    return "".join(_words(heading))


def _words(heading: str) -> list[str]:
    return [word.casefold() for word in _WORD.findall(unicodedata.normalize("NFKC", heading))]


_KNOWN = {
    heading_key(heading): (role, rank)
    for role, headings in _HEADINGS.items()
    for rank, heading in enumerate([role, *headings.split(", ")])
}


def role_of(heading: str) -> str | None:
    known = ranked_role(heading)
    return known[0] if known else None


@lru_cache(maxsize=4096)
def ranked_role(heading: str) -> tuple[str, int] | None:
    """The role, and how far down its list the heading stands."""
    if len(heading) > 80:
        return None
    if known := _KNOWN.get(heading_key(heading)):
        return known
    *words, unit = _words(heading) or [""]
    if known := _KNOWN.get("".join(words)):
        units = {"weight": _WEIGHT_UNITS, "vgm": _WEIGHT_UNITS, "size": ("ft", "feet")}
        if unit in units.get(known[0], _LENGTH_UNITS):
            return known
    # A heading in two languages, such as "양하항(POD)", or a field of a nested record.
    if both := _BRACKETED.fullmatch(heading):
        first, second = ranked_role(both[1]), ranked_role(both[2])
        return first if first and second and first[0] == second[0] else None
    parent, _, field = heading.rpartition(".")
    return ranked_role(field) if parent and role_of(parent) in ("position", "container") else None


def weight_unit(text: str) -> str | None:
    """The unit with which a heading or a value ends."""
    return _WEIGHT_UNITS.get((_words(text) or [""])[-1])
