"""The segments about one container, in the manual's order.

What the project knows of the container counts. The line's own segments about it go back wherever
they agree with that, and for all that scload does not read.
"""

from collections.abc import Iterator

from scload_core.formats.edifact import details
from scload_core.formats.edifact.syntax import Segment, stored_segments
from scload_core.formats.edifact.writing.fields import level_a, segment, three_digits
from scload_core.model.stowage import StowageEntry

MAX_REPEATS = 9
_SUBJECTS = ("AAA", "AAI", "AAY", "CLR", "HAN", "SIN", "ZZZ")
_OF_GOODS = ("AAA", "AAC", "AAD")
_OTHER_PORTS = ("13", "64", "68", "70", "76", "83", "97", "152")
_PORT_CODES = {"6": "9", "12": "11", "7": "83"}  # of version 1.5, and of COPRAR
_REFERENCES = ("BM", "BN", "ET", "ZZZ")
# In the order of Oversize: DIM's code for the side, and the place of its figure.
_SIDES = (("5", 0), ("6", 0), ("8", 1), ("7", 1), ("9", 2))
# A weight this near to the message's is the same one, rounded in the yard list.
_ROUNDING_KG = 50


def _quiet(_: str) -> None:
    """The segments' faults were reported when they were read."""


class UnitWriter:
    """`load_port` is empty for through cargo, which keeps its own."""

    def __init__(self, unit: StowageEntry, load_port: str) -> None:
        self._unit, self._cargo, self._load_port = unit, unit.cargo, load_port
        self._own: dict[str, list[Segment]] = {}
        self._goods: list[list[Segment]] = []
        for stored in stored_segments(unit.segments):
            if stored.tag == "DGS":
                self._goods.append([stored])
            elif self._goods and stored.tag == "FTX" and stored.code(1) in _OF_GOODS:
                self._goods[-1].append(stored)
            else:
                self._own.setdefault(stored.tag, []).append(stored)
        kg, verified = details.weight_of(self._of("MEA"), _quiet)
        agrees = kg is not None and abs(kg - (unit.weight_kg or kg)) <= _ROUNDING_KG
        self._kg, self._verified = (kg, verified) if agrees else (unit.weight_kg, False)

    def segments(self) -> Iterator[str]:
        yield segment("LOC", "147", (str(self._unit.cell), "", "5"))
        yield from (_copy(own) for own in self._of("GID")[:1])
        yield from [_copy(own) for own in self._of("GDS") if 0 < len(level_a(own.value(1))) <= 3][
            :MAX_REPEATS
        ]
        yield from list(dict.fromkeys(self._texts()))[:MAX_REPEATS]
        kg = str(round(self._kg)) if self._kg else ""
        yield segment("MEA", "VGM" if self._verified else "WT", "", ("KGM", kg))
        yield from list(self._dimensions())[:MAX_REPEATS]
        yield from self._temperature()
        yield from list(self._ports())[:MAX_REPEATS]
        references = [_copy(own) for own in self._of("RFF") if own.code(1) in _REFERENCES]
        yield from references[:MAX_REPEATS] or [segment("RFF", ("BM", "1"))]  # the manual's dummy
        yield from self._equipment()
        yield from self._dangerous_goods()

    def _of(self, tag: str) -> list[Segment]:
        return self._own.get(tag, [])

    def _texts(self) -> Iterator[str]:
        written = details.stowage_codes(self._of("FTX"))
        for code in self._cargo.stowage_codes:
            if code not in written and level_a(code):
                yield segment("FTX", "HAN", "", "", code)
        if "" in self._cargo.bundled:
            yield segment("FTX", "CLR", "", "", "BD")  # bundled, with units that have no number
        if self._cargo.oversize and not any(self._dimensions()):
            yield segment("FTX", "SIN", "", "", "OUT OF GAUGE")
        for own in self._of("FTX"):
            subject, code, text = own.code(1), own.value(3), _text_of(own)
            # AAY tells who verified the gross mass, which must not be said of another weight.
            if (text or level_a(code)) and (self._verified or subject != "AAY"):
                subject = subject if subject in _SUBJECTS else "ZZZ"
                yield segment("FTX", subject, "", code if text else "", text or code)
        for own in self._of("GDS"):
            if len(level_a(own.value(1))) > 3:
                yield segment("FTX", "AAA", "", "", own.value(1))

    def _dimensions(self) -> Iterator[str]:
        oversize, own = self._cargo.oversize, self._of("DIM")
        as_told = bool(own) and oversize == details.oversize(own, _quiet)
        for dimension in own:
            code, unit, figures = dimension.code(1), dimension.code(2), _element(dimension, 2)[1:]
            if code and (as_told or code in ("1", "10")):
                unit = "CMT" if unit in ("", "CM") else unit
                yield segment("DIM", "9" if code == "13" else code, (unit, *figures))
        if oversize and not as_told:
            for cm, (code, place) in zip(oversize, _SIDES, strict=True):
                if cm:
                    yield segment("DIM", code, ("CMT", *[""] * place, str(cm)))

    def _temperature(self) -> Iterator[str]:
        degrees, own = self._cargo.temperature_c, self._of("TMP")
        if degrees is not None:
            setting = (three_digits(degrees), "CEL")
            if own and own[0].code(2, 2) == "FAH" and details.celsius(own[0], _quiet) == degrees:
                setting = (three_digits(details.decimal(own[0].code(2))), "FAH")
            yield segment("TMP", "2", setting)
        elif self._cargo.live_reefer and not self._of("RNG"):
            yield segment("TMP", "2")
        for limits in self._of("RNG")[:1]:
            yield segment("RNG", "4", (limits.code(2) or "CEL", *_element(limits, 2)[1:]))

    def _ports(self) -> Iterator[str]:
        places = {
            _PORT_CODES.get(own.code(1), own.code(1)): own for own in reversed(self._of("LOC"))
        }
        for code in ("9", "11", *_OTHER_PORTS):
            port, own = {"9": self._load_port, "11": self._unit.pod}.get(code, ""), places.get(code)
            if own and own.code(2) and port in ("", own.code(2)):
                yield segment("LOC", code, _element(own, 2), _element(own, 3))
            elif level_a(port):
                yield segment("LOC", code, port)

    def _equipment(self) -> Iterator[str]:
        cargo, own = self._cargo, next(iter(self._of("EQD")), None)
        kind, status = (own.code(1) or "CN", own.code(5)) if own else ("CN", "")
        if not own and not self._load_port and self._unit.segments:
            return  # a cell that break bulk beside it makes unusable
        state = "" if cargo.empty is None else "4" if cargo.empty else "5"
        code = cargo.iso_code or (own.code(3) if own else "")
        number = self._unit.container or (own.code(2) if own and kind != "CN" else "")
        yield segment("EQD", kind, number, code, "", status, state)
        kinds = {attached.code(2): attached.code(1) for attached in self._of("EQA")}
        for number in filter(level_a, cargo.bundled[:MAX_REPEATS]):
            yield segment("EQA", kinds.get(number) or "CN", number)
        if level_a(cargo.operator):
            lists = {party.code(2): party.code(2, 3) for party in self._of("NAD")}
            yield segment("NAD", "CA", (cargo.operator, "172", lists.get(cargo.operator) or "ZZZ"))

    def _dangerous_goods(self) -> Iterator[str]:
        unused = list(self._goods)
        for goods in self._cargo.dangerous:
            group = next((own for own in unused if details.dangerous_goods(own[0]) == goods), None)
            if group is None:
                yield segment("DGS", "IMD", goods.imdg_class, goods.un_number)
                continue
            unused.remove(group)
            flashpoint = (three_digits(details.decimal(group[0].code(4))), group[0].code(4, 2))
            rest = (flashpoint if flashpoint[0] else "", *group[0].elements()[4:])
            yield segment("DGS", "IMD", _element(group[0], 2), goods.un_number, *rest)
            for own in [own for own in group[1:] if _text_of(own)][:1]:
                yield segment(
                    "FTX", "AAC" if own.code(1) == "AAC" else "AAD", "", "", _text_of(own)
                )


def _copy(own: Segment) -> str:
    return segment(own.tag, *own.elements())


def _element(own: Segment, number: int) -> list[str]:
    return next(iter(own.elements()[number - 1 :]), [])


def _text_of(own: Segment) -> list[str]:
    """The lines of free text, of which the first must not be blank."""
    lines = _element(own, 4)
    if not any(map(level_a, lines[:5])):
        return []
    return lines if level_a(lines[0]) else ["NIL", *lines[1:]]
