"""Measures a binary workbook (xlsb) before it is read, and finds its marks."""

import struct
from collections.abc import Iterator
from zipfile import ZipFile

from scload_core.formats.limits import MAX_CELLS, require_within
from scload_core.formats.sources.archive import part_name, sheet_parts
from scload_core.formats.sources.marks import ERROR_CODES, Marks, damaged, require_small

_ROW, _SHARED_TEXT, _TEXT, _SHEET, _TEXTS, _MERGED = 0, 7, 19, 156, 159, 176
_VALUES, _ERRORS = range(2, 12), (3, 11)
_HIDDEN = 0x10


def measure_xlsb(book: ZipFile) -> list[Marks]:
    """The marks of each sheet, in the workbook's order."""
    parts = {part_name(part): part for part in book.infolist()}
    if len(parts) < len(book.infolist()):
        raise damaged()

    def records(name: str) -> Iterator[tuple[int, bytes]]:
        return _records(book.read(parts[name]) if name in parts else b"")

    lengths = []
    for kind, body in records("xl/sharedstrings.bin"):
        if kind == _TEXT:
            lengths.append(len(body))
        elif kind == _TEXTS:
            require_within(struct.unpack_from("<I", body, 4)[0], MAX_CELLS, "cells")
    links = [
        body[12 : 12 + 2 * struct.unpack_from("<I", body, 8)[0]].decode("utf-16-le")
        for kind, body in records("xl/workbook.bin")
        if kind == _SHEET
    ]
    sheets = []
    for name in sheet_parts(book, "workbook.bin", links):
        sheets.append(_marks(records(name), lengths))
        require_small(sheets)
    return sheets


def _marks(records: Iterator[tuple[int, bytes]], lengths: list[int]) -> Marks:
    marks, row = Marks(), 1
    for kind, body in records:
        if kind == _ROW:
            row = struct.unpack_from("<I", body)[0] + 1
            if body[11] & _HIDDEN:
                marks.hide(row)
        elif kind in _VALUES:
            column = struct.unpack_from("<I", body)[0] + 1
            marks.reach(row, column)
            if kind == _SHARED_TEXT:
                marks.text += lengths[struct.unpack_from("<I", body, 8)[0]]
            elif kind in _ERRORS:
                marks.add_error(row, column, ERROR_CODES.get(body[8], "#N/A"))
        elif kind == _MERGED:
            top, bottom, left, _ = struct.unpack_from("<4I", body)
            marks.merged[top + 1, left + 1] = bottom + 1
    return marks


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _number(data, at, 2)
        length, at = _number(data, at, 4)
        if (at := at + length) > len(data):
            raise damaged()
        yield kind, data[at - length : at]


def _number(data: bytes, at: int, most_bytes: int) -> tuple[int, int]:
    """A number of seven bits a byte, and the place after it."""
    value = 0
    for place in range(most_bytes):
        value |= (data[at + place] & 0x7F) << 7 * place
        if data[at + place] < 0x80:
            break
    return value, at + place + 1
