"""Measures an xls workbook before it is read: calamine allocates every sheet's rectangle."""

import struct
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import dropwhile, takewhile

from scload_core.errors import InputError
from scload_core.formats.limits import MAX_CELLS, require_within
from scload_core.formats.sources.marks import (
    ERROR_CODES,
    HAS_PASSWORD,
    Marks,
    damaged,
    require_small,
)
from scload_core.message import message

_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM, _SMALL_SECTOR, _ENTRY = 4096, 64, 128
_SHEET, _END, _DIMENSIONS, _RUN_OF_NUMBERS, _SHARED_TEXT = 0x85, 0x0A, 0x200, 0xBD, 0xFD
_PASSWORD, _TEXTS, _CONTINUED = 0x2F, 0xFC, 0x3C
_CELLS = frozenset({0x06, 0xD6, 0x203, 0x204, 0x205, 0x27E, _RUN_OF_NUMBERS, _SHARED_TEXT})
_FORMULA, _BOOLEAN_OR_ERROR, _ROW, _HIDDEN = 0x06, 0x205, 0x208, 0x20
_MAX_ROWS, _MAX_COLUMNS = 65_536, 256


def measure_xls(data: bytes) -> list[Marks]:
    """The marks of each sheet, in the workbook's order."""
    try:
        stream = _workbook_stream(data)
        shared = list(_records(stream, 0))
        if any(kind == _PASSWORD for kind, _ in shared):
            raise InputError(HAS_PASSWORD)
        lengths, sheets = list(_text_lengths(shared)), []
        for kind, body in shared:
            if kind == _SHEET:
                sheets.append(_marks(stream, struct.unpack_from("<I", body)[0], lengths))
                require_small(sheets)
    except (struct.error, IndexError):
        raise damaged() from None
    return sheets


def _text_lengths(records: list[tuple[int, bytes]]) -> Iterator[int]:
    """The length of each shared text. Their table runs on through continuation records."""
    table = dropwhile(lambda record: record[0] != _TEXTS, records)
    bodies = deque(b for _, b in takewhile(lambda record: record[0] in (_TEXTS, _CONTINUED), table))
    if not bodies:
        return
    body, at = bodies.popleft(), 8
    require_within(struct.unpack_from("<I", body, 4)[0], MAX_CELLS, "cells")
    while at < len(body) or bodies:
        if at >= len(body):
            body, at = bodies.popleft(), at - len(body)
            continue
        length, flags = struct.unpack_from("<HB", body, at)
        at, formatting = at + 3, 0
        for flag, field, unit in ((8, "<H", 4), (4, "<I", 1)):
            if flags & flag:
                formatting += struct.unpack_from(field, body, at)[0] * unit
                at += struct.calcsize(field)
        left, width = length, 1 + (flags & 1)
        while left * width > len(body) - at:
            left -= (len(body) - at) // width
            body, at = bodies.popleft(), 1
            width = 1 + (body[0] & 1)  # each continuation says anew how wide its characters are
        at += left * width + formatting
        yield length


def _marks(stream: bytes, start: int, lengths: list[int]) -> Marks:
    marks = Marks()
    for kind, body in _records(stream, start):
        if kind in _CELLS:
            row, column = struct.unpack_from("<HH", body)
            if kind == _RUN_OF_NUMBERS:
                column += (len(body) - 6) // 6 - 1
            elif kind == _SHARED_TEXT:
                marks.text += lengths[struct.unpack_from("<I", body, 6)[0]]
            elif kind == _BOOLEAN_OR_ERROR and body[7]:
                marks.add_error(row + 1, column + 1, ERROR_CODES.get(body[6], "#N/A"))
            elif kind == _FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff":
                marks.add_error(row + 1, column + 1, ERROR_CODES.get(body[8], "#N/A"))
            marks.reach(row + 1, column + 1)
        elif kind == _ROW and body[12] & _HIDDEN:
            marks.hide(struct.unpack_from("<H", body)[0] + 1)
        elif kind == _DIMENSIONS:
            top, bottom, left, right = struct.unpack_from(
                "<IIHH" if len(body) > 10 else "<4H", body
            )
            if not (top <= bottom <= _MAX_ROWS and left <= right <= _MAX_COLUMNS):
                raise IndexError(bottom)
    return marks


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    kind = None
    while kind != _END:
        kind, length = struct.unpack_from("<HH", stream, position)
        position += 4 + length
        yield kind, stream[position - length : position]


def _workbook_stream(data: bytes) -> bytes:
    """The workbook's records, from the small file system that an xls file is."""
    (shift,) = struct.unpack_from("<H", data, 30)
    directory, _, _, small_table, _, more = struct.unpack_from("<6I", data, 48)
    if shift not in (9, 12):
        raise IndexError(shift)
    size = 1 << shift
    body = data[size:]
    listed = list(_numbers(data[76:512]))
    while more < _LAST_SECTOR:
        *sectors, more = _numbers(body[more * size : (more + 1) * size]) or (0,)
        listed += sectors
        if not sectors or len(listed) > len(data) // size + size:
            raise IndexError(more)
    table = _numbers(b"".join(body[n * size : (n + 1) * size] for n in listed))

    entries = _chain(body, table, directory, size)
    streams = {
        entries[at : at + 64]
        .decode("utf-16-le", "ignore")
        .partition("\0")[0]
        .lower(): struct.unpack_from("<II", entries, at + 116)
        for at in range(0, len(entries), _ENTRY)
    }
    if "encryptedpackage" in streams:
        raise InputError(HAS_PASSWORD)
    if not (found := streams.get("workbook") or streams.get("book")):
        raise InputError(message("this Office file is not an Excel workbook"))
    first, length = found
    if length >= _SMALL_STREAM:
        return _chain(body, table, first, size)[:length]
    small_body = _chain(body, table, struct.unpack_from("<I", entries, 116)[0], size)
    return _chain(
        small_body, _numbers(_chain(body, table, small_table, size)), first, _SMALL_SECTOR
    )


def _chain(body: bytes, table: Sequence[int], sector: int, size: int) -> bytes:
    pieces: list[bytes] = []
    while sector < _LAST_SECTOR:
        if len(pieces) * size > len(body):  # the chain runs in a circle
            raise IndexError(sector)
        pieces.append(body[sector * size : (sector + 1) * size])
        sector = table[sector]
    return b"".join(pieces)


def _numbers(data: bytes) -> tuple[int, ...]:
    return struct.unpack_from(f"<{len(data) // 4}I", data)
