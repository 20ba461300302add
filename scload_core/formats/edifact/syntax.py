"""EDIFACT text as segments, forgiving what mail and file transfers do to it.

The text is framed into segments here, because pydifact takes neither stray text nor a second
interchange. pydifact is slow, so it parses each shape of segment once: `LOC+147+0020382::5` and
all other cells have the shape `LOC+_+_::_`.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import count

from pydifact.control import Characters
from pydifact.parser import Parser
from pydifact.tokenizer import Tokenizer

from scload_core.formats.limits import MAX_ROWS, require_within

_MAX_SEGMENTS = 20 * MAX_ROWS
_STANDARD = ":+.? '"
_LONGEST_SEGMENT = 10_000
_UNA = r"UNA(?P<service>[^\w ]{2}[.,]\W.[^\w ])"
_START = re.compile(_UNA + r"|UNB\+UNO|UNH\+[^+']{0,35}\+[A-Z]{6}:")
_BODY = re.compile(r"'\s*(?:LOC\+147|EQD\+CN|TDT\+20)\+")
_TAG = re.compile(r"[A-Z]{3}(?![\w ])")
_LINE_END = re.compile(r"[\r\n](?=[A-Z]{3}\+)")
_BREAKS = "\r\n\x0c\x1a\x85\ufeff\0"
_FIGURES = re.compile(r"([A-Z]*+[0-9][A-Z0-9]*+)")
# Two characters that the text has been rid of.
_BLANK, _NO_RELEASE = "\0", "\x1a"
_BINARY = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(slots=True)
class Segment:
    """One segment. `number` counts from 1 in the file; `service` is its six service characters."""

    number: int
    tag: str
    text: str
    service: str
    _form: tuple[tuple[str, ...], ...] = ()
    _figures: Sequence[str] = ()

    def value(self, element: int, component: int = 1) -> str:
        """One component of one data element, both counted from 1. Empty if it is absent."""
        if not self._form:
            pieces = _FIGURES.split(self.text)
            self._form, self._figures = _form(_BLANK.join(pieces[::2]), self.service), pieces[1::2]
        parts = self._form[element] if element < len(self._form) else ()
        return parts[component - 1].format(*self._figures) if component <= len(parts) else ""

    def code(self, element: int, component: int = 1) -> str:
        """The value in capitals and without spaces, which version 1.5 pads numbers with."""
        return "".join(self.value(element, component).split()).upper()


def is_edifact(data: bytes) -> bool:
    # Without its zero bytes, UTF-16 reads as ASCII.
    head = _unbroken(data[:65_536].decode("latin-1"))
    return not data.startswith(_BINARY) and bool(_START.search(head) or _BODY.search(head))


def segments(text: str, warn: Callable[[str], None]) -> Iterator[Segment]:
    """Every segment of every interchange. Whatever else is there gets one warning."""
    if "'" not in text:
        text = text.replace("’", "'")  # a word processor's doing
    if "'" not in text and "UNA" not in text[:100] and _LINE_END.search(text):
        warn("the segments have no terminators, so each line was read as one")
        text = _LINE_END.sub("'", text)
    text = _unbroken(text)
    number, strays, first_stray = 0, 0, ""
    ends = 0
    for service, stretch in _stretches(text):
        ends += stretch.count(service[5]) or 1
        require_within(ends, _MAX_SEGMENTS, "segments")
        for piece, ended in _pieces(stretch, service):
            if _TAG.match(piece) and (ended or piece.startswith(("UNT", "UNZ"))):
                number += 1
                yield Segment(number, piece[:3], piece[:_LONGEST_SEGMENT], service)
            elif piece:
                strays += 1
                where = f"after segment {number}" if number else "before the first segment"
                first_stray = first_stray or f'{where}: "{piece[:40]}"'
    if strays:
        more = f", and in {strays - 1} more places" if strays > 1 else ""
        warn(f"text that is not EDIFACT was skipped {first_stray}{more}")


def _unbroken(text: str) -> str:
    for character in _BREAKS:
        text = text.replace(character, "")
    return text


def _stretches(text: str) -> Iterator[tuple[str, str]]:
    """The text cut at each header, with the service characters that hold for each part."""
    service, begin, advised = _STANDARD, 0, False
    for start in _START.finditer(text):
        yield service, text[begin : start.start()]
        advised = advised and not text[begin : start.start()].strip()
        if start[0].startswith("UNB") and not advised:
            service = _STANDARD
        advised = bool(start["service"])
        service, begin = start["service"] or service, start.end() if advised else start.start()
    yield service, text[begin:]


def _pieces(stretch: str, service: str) -> Iterator[tuple[str, bool]]:
    """The text between terminators, and whether a terminator ended it."""
    release, end = re.escape(service[3].strip()), re.escape(service[5])
    body = rf"(?:[^{end}{release}]++|{release}.?)*+" if release else rf"[^{end}]*+"
    for match in re.finditer(rf"({body})({end}|$)", stretch):
        yield match[1].strip(), bool(match[2])


@lru_cache(maxsize=1024)
def _form(shape: str, service: str) -> tuple[tuple[str, ...], ...]:
    """The shape's elements and components, as format strings with its blanks numbered."""
    characters = Characters.from_str(service)
    characters.escape_character = service[3].strip() or _NO_RELEASE
    # The space keeps a final release character from escaping the terminator.
    tokens = Tokenizer().get_tokens(f"{shape} {service[5]}", characters)
    blanks = count()

    def numbered(part: str) -> str:
        literal = part.strip().replace("{", "{{").replace("}", "}}")
        return re.sub(_BLANK, lambda _: f"{{{next(blanks)}}}", literal)

    return tuple(
        tuple(map(numbered, [element] if isinstance(element, str) else element))
        for element in next(Parser().convert_tokens_to_raw_segments(tokens))
    )
