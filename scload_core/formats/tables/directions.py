"""The words for loads and discharges, and for containers that do not leave by ship."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


LOADS = _words("l ld loa load loading 적하 선적 装 装船")
DISCHARGES = _words("d u dis dsch disch discharge discharging unload 양하 卸 卸船")
NOT_OUTBOUND = _words(
    "i im imp imprt import inbound 수입 进口 strge storage 보관 thrgh through dmstc domestic"
)
_OUTBOUND = _words("ex exp exprt export outbound trshp transship transshipment 수출 환적 出口 中转")


def is_direction(text: str) -> bool:
    return text.casefold() in LOADS or text.casefold() in DISCHARGES


def is_known_category(text: str) -> bool:
    return text.casefold() in NOT_OUTBOUND or text.casefold() in _OUTBOUND
