"""EDIFACT text as segments, tolerating the damage that mail and file transfers do.

Files may hold stray text and several interchanges, which pydifact refuses. Splitting the text
here is also many times quicker.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from scload_core.formats.limits import MAX_ROWS, require_within
from scload_core.message import message

_MAX_SEGMENTS = 20 * MAX_ROWS
_STANDARD = ":+.? '"
_MAX_SEGMENT_LENGTH = 10_000
# Without a UNA, character set B separates with the control characters IS1, IS3 and IS4.
_LEVEL_B = "\x1f\x1d.  \x1c"
# A header must follow, or the TUNA of a cargo's description could pass for one.
_UNA = r"UNA(?P<service>[^\w ](?P<element>[^\w ])[.,]\W.[^\w ])(?= *UN[BGH](?P=element))"
_START = re.compile(
    _UNA + r"|UNB\+(?:UNO|KECA)|UNH\+[^+']{0,35}\+[A-Z]{6}:"
    r"|UNB\x1dUNO|UNH\x1d[^\x1c\x1d]{0,35}\x1d[A-Z]{6}\x1f"
)
_RESERVED = re.compile(r"([+:?'])")
_BODY = re.compile(r"'\s*(?:LOC\+147|EQD\+CN|TDT\+20)\+")
_TAG = re.compile(r"[A-Z]{3}(?![\w ])")
_LINE_END = re.compile(r"[\r\n](?=[A-Z]{3}\+)")
_BREAKS = "\r\n\x0c\x1a\x85\ufeff\0"
# Stand-ins for the separators. They are among _BREAKS, so no segment contains them.
_COMPONENT_MARK, _ELEMENT_MARK = "\0", "\x1a"
_BINARY = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(slots=True)
class Segment:
    """One segment. `number` counts from 1 in the file; `service` is its six service characters."""

    number: int
    tag: str
    text: str
    service: str

    def value(self, element: int, component: int = 1) -> str:
        """One component of one data element, both counted from 1. Empty if it is absent."""
        text, component_mark, element_mark = self._plain()
        try:
            return text.split(element_mark)[element].split(component_mark)[component - 1].strip()
        except IndexError:
            return ""

    def code(self, element: int, component: int = 1) -> str:
        """The value in capitals and without spaces, which version 1.5 pads numbers with."""
        return "".join(self.value(element, component).split()).upper()

    def elements(self) -> list[list[str]]:
        """The components of each data element after the tag."""
        text, component_mark, element_mark = self._plain()
        return [
            [component.strip() for component in element.split(component_mark)]
            for element in text.split(element_mark)[1:]
        ]

    @property
    def standard_text(self) -> str:
        """The segment with the usual separators and its terminator."""
        if self.service == _STANDARD and len(self.text) < _MAX_SEGMENT_LENGTH:
            return self.text + "'"
        return segment_text(self.tag, self.elements())

    def _plain(self) -> tuple[str, str, str]:
        """The text without release characters, and the two marks that then separate it."""
        component_mark, element_mark, _, release = tuple(self.service[:4])
        if release == " " or release not in self.text:
            return self.text, component_mark, element_mark
        text = _unescaped(self.text, component_mark, element_mark, release)
        return text, _COMPONENT_MARK, _ELEMENT_MARK


def segment_text(tag: str, elements: Iterable[Iterable[str]]) -> str:
    """A segment with the usual separators, escaped, and without empty places at its ends."""

    def joined(mark: str, parts: list[str]) -> str:
        while parts and not parts[-1]:
            parts.pop()
        return mark.join(parts)

    escaped = ([_RESERVED.sub(r"?\1", part) for part in element] for element in elements)
    return joined("+", [tag, *(joined(":", parts) for parts in escaped)]) + "'"


def stored_segments(text: str) -> list[Segment]:
    """The segments of joined `standard_text`s."""
    pieces = (piece for piece, _ in _pieces(text, _STANDARD) if piece)
    return [Segment(0, piece[:3], piece, _STANDARD) for piece in pieces]


def is_edifact(data: bytes) -> bool:
    # Without its zero bytes, UTF-16 reads as ASCII.
    head = _without_breaks(data[:65_536].decode("latin-1"))
    return not data.startswith(_BINARY) and bool(_START.search(head) or _BODY.search(head))


def segments(text: str, warn: Callable[[str], None]) -> Iterator[Segment]:
    """Every segment of every interchange. Whatever else is there gets one warning."""
    if "'" not in text:
        text = text.replace("’", "'")  # word processors replace the apostrophe
    if "'" not in text and "UNA" not in text[:100] and _LINE_END.search(text):
        warn(message("the segments have no terminators, so each line was read as one"))
        text = _LINE_END.sub("'", text)
    text = _without_breaks(text)
    number, strays, first_stray = 0, 0, ""
    ends = 0
    for service, section in _sections(text):
        ends += section.count(service[5]) or 1
        require_within(ends, _MAX_SEGMENTS, message("segments"))
        for piece, ended in _pieces(section, service):
            if _TAG.match(piece) and (ended or piece.startswith(("UNT", "UNZ"))):
                number += 1
                yield Segment(number, piece[:3], piece[:_MAX_SEGMENT_LENGTH], service)
            elif piece:
                strays += 1
                first_stray = first_stray or _stray_warning(number, piece[:40])
    if strays > 1:
        warn(message("{first}, and in {count} more places", first=first_stray, count=strays - 1))
    elif strays:
        warn(first_stray)


def _stray_warning(after: int, text: str) -> str:
    where = message("before the first segment")
    if after:
        where = message("after segment {number}", number=after)
    return message('text that is not EDIFACT was skipped {where}: "{text}"', where=where, text=text)


def _without_breaks(text: str) -> str:
    for character in _BREAKS:
        text = text.replace(character, "")
    return text


def _sections(text: str) -> Iterator[tuple[str, str]]:
    """The text cut at each header, with the service characters that hold for each part."""
    service, begin, after_una = _STANDARD, 0, False
    for start in _START.finditer(text):
        yield service, text[begin : start.start()]
        after_una = after_una and not text[begin : start.start()].strip()
        if start[0][3] == _LEVEL_B[1] and not start["service"]:
            service = service if service[1] == _LEVEL_B[1] else _LEVEL_B
        elif start[0].startswith("UNB") and not after_una:
            service = _STANDARD
        after_una = bool(start["service"])
        service, begin = start["service"] or service, start.end() if after_una else start.start()
    yield service, text[begin:]


def _pieces(section: str, service: str) -> Iterator[tuple[str, bool]]:
    """The text between terminators, and whether a terminator ended it."""
    release, end = re.escape(service[3].strip()), re.escape(service[5])
    body = rf"(?:[^{end}{release}]++|{release}.?)*+" if release else rf"[^{end}]*+"
    for match in re.finditer(rf"({body})({end}|$)", section):
        yield match[1].strip(), bool(match[2])


def _unescaped(text: str, component_mark: str, element_mark: str, release: str) -> str:
    """The text without release characters, and with stand-ins for its true separators."""
    marks = str.maketrans({component_mark: _COMPONENT_MARK, element_mark: _ELEMENT_MARK})
    pieces = re.split(f"{re.escape(release)}(.?)", text)  # escaped characters are at odd places
    pieces[::2] = (piece.translate(marks) for piece in pieces[::2])
    return "".join(pieces)
