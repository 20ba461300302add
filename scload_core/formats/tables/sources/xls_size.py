"""Measures an xls workbook before it is read: calamine makes room for every sheet's rectangle."""

import struct
from collections.abc import Iterator, Sequence

from scload_core.errors import InputError
from scload_core.formats.limits import MOST_CELLS, require_within
from scload_core.formats.tables.sources.xlsx_size import require_cells

_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM, _SMALL_SECTOR, _ENTRY = 4096, 64, 128
_SHEET, _END, _DIMENSIONS, _RUN_OF_NUMBERS, _SHARED_TEXT = 0x85, 0x0A, 0x200, 0xBD, 0xFD
_CELLS = frozenset({0x06, 0xD6, 0x203, 0x204, 0x205, 0x27E, _RUN_OF_NUMBERS, _SHARED_TEXT})
_MOST_ROWS, _MOST_COLUMNS = 65_536, 256


def check_xls_size(data: bytes) -> None:
    try:
        stream = _workbook_stream(data)
        starts = [
            struct.unpack_from("<I", body)[0]
            for kind, body in _records(stream, 0)
            if kind == _SHEET
        ]
        cells = 0
        for start in starts:
            cells += _sheet_cells(stream, start)
            require_within(cells, MOST_CELLS, "cells")
    except (struct.error, IndexError):
        raise InputError("the workbook is damaged or cut short") from None


def _sheet_cells(stream: bytes, start: int) -> int:
    rows = columns = 0
    for kind, body in _records(stream, start):
        if kind in _CELLS:
            row, column = struct.unpack_from("<HH", body)
            if kind == _RUN_OF_NUMBERS:
                column += (len(body) - 6) // 6 - 1
            rows, columns = max(rows, row + 1), max(columns, column + 1)
        elif kind == _DIMENSIONS:
            top, bottom, left, right = struct.unpack_from(
                "<IIHH" if len(body) > 10 else "<4H", body
            )
            if not (top <= bottom <= _MOST_ROWS and left <= right <= _MOST_COLUMNS):
                raise IndexError(bottom)
    require_cells(rows, columns)
    return rows * columns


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
        entries[at : at + 64].decode("utf-16-le", "ignore").partition("\0")[0]: struct.unpack_from(
            "<II", entries, at + 116
        )
        for at in range(0, len(entries), _ENTRY)
    }
    if "EncryptedPackage" in streams:
        raise InputError("the workbook has a password; save a copy without one")
    if not (found := streams.get("Workbook") or streams.get("Book")):
        raise InputError("this Office file is not an Excel workbook")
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
