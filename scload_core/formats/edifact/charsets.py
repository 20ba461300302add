"""A message's bytes as text, in the character set that its UNB segment declares."""

import re
from contextlib import suppress

from scload_core.errors import InputError
from scload_core.formats.text import decode, marked_encoding

_DECLARED = re.compile(rb"UNB[^\w\0](UNO[A-Z]|KECA)")
# The sets of ISO 9735, and Korea's. A and B are ASCII, so other bytes in them need a guess.
_ENCODINGS = {
    b"UNOC": "iso8859-1",
    b"UNOD": "iso8859-2",
    b"UNOE": "iso8859-5",
    b"UNOF": "iso8859-7",
    b"UNOG": "iso8859-3",
    b"UNOH": "iso8859-4",
    b"UNOI": "iso8859-6",
    b"UNOJ": "iso8859-8",
    b"UNOK": "iso8859-9",
    b"UNOL": "iso8859-15",
    b"UNOX": "iso2022_jp_2",
    b"KECA": "cp949",
}


def message_text(data: bytes, source: str, encoding: str | None) -> str:
    if encoding or marked_encoding(data):
        return decode(data, source, encoding)
    declared = _DECLARED.search(data, 0, 65_536)
    if declared and declared[1] in _ENCODINGS:
        # An editor may have saved the file as UTF-8 since, which no other text is by chance.
        for name in ("utf-8",) * (not data.isascii()) + (_ENCODINGS[declared[1]],):
            with suppress(UnicodeError):
                return data.decode(name)
    try:
        return decode(data, source)
    except InputError:
        # All that matters in a message is ASCII; unreadable free text need not stop it.
        return data.decode("latin-1")
