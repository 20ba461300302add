"""Measures an xlsx workbook before it is read.

calamine allocates a sheet's whole rectangle and copies a shared text into every cell that
uses it, so a file of a few kilobytes could take all memory. Reading in a child process with a cap
on memory would be no quicker, and could not tell the planner where the stray cell is.
"""

import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from io import BytesIO
from string import ascii_uppercase, digits
from xml.parsers import expat
from zipfile import BadZipFile, ZipFile, ZipInfo

from scload_core.errors import InputError
from scload_core.formats.limits import MAX_CELLS, MAX_ROWS, require_size, require_within
from scload_core.formats.sources.sheet import MAX_TITLE_ROWS

DAMAGED = "the workbook is damaged or cut short"

_OTHER_WORKBOOKS = {
    "content.xml": "an OpenDocument file",
    "xl/workbook.bin": "a binary workbook (xlsb)",
}
_CHUNK = 1 << 18
_MAX_PARTS = 10_000
_SHORT_TEXT = 64
_SHORTEST_ROW = 80  # bytes of markup, in a table of two columns
_UNUSUAL_CELLS = re.compile(rb"<c[\t\r\n/>]"), re.compile(rb":c[\s/>]")
_CELL = rb'<c r="([A-Z]{1,3}[0-9]{1,7})"(?: [st]="\w+")*'
_FILLED_CELL, _EMPTY_CELL = re.compile(_CELL + b">"), re.compile(_CELL + b"/>")
_SHARED_TEXT = re.compile(rb't="s"[^<]*<v>([0-9]+)<')
_TEXT_START = re.compile(rb"<(?:\w+:)?si[\s/>]")
_REFERENCE = re.compile(r"([A-Za-z]{1,3})([0-9]{1,7})")
_TEXT_COUNT = re.compile(rb"uniqueCount\s*=\s*[\"']\+?0*([0-9]{1,20})")


@dataclass
class _Extent:
    """The last row and column that hold a value, and the length of all shared texts in use."""

    rows: int = 0
    columns: int = 0
    text: int = 0

    def reach(self, row: int, column: int) -> None:
        self.rows, self.columns = max(self.rows, row), max(self.columns, column)
        require_cells(self.rows, self.columns)


def require_cells(rows: int, columns: int) -> None:
    if rows * columns > MAX_CELLS:
        raise InputError(
            f"too large: a sheet reaches row {rows:,} and column {columns:,}, and scload reads at "
            f"most {MAX_CELLS:,} cells. Delete stray cells far from the table"
        )


def check_xlsx_size(data: bytes) -> None:
    require_within(data.count(b"PK\x01\x02"), _MAX_PARTS, "parts in a workbook")
    try:
        with ZipFile(BytesIO(data)) as book:
            _check_parts(book)
    except InputError:
        raise
    except (
        BadZipFile,
        zlib.error,
        EOFError,
        IndexError,
        RuntimeError,
        ValueError,
        expat.ExpatError,
    ):
        raise InputError(DAMAGED) from None


def _check_parts(book: ZipFile) -> None:
    parts = {part: part.filename.lower().replace("\\", "/") for part in book.infolist()}
    require_size(sum(part.file_size for part in parts))
    if not any(name.endswith("workbook.xml") for name in parts.values()):
        for name, kind in _OTHER_WORKBOOKS.items():
            if name in parts.values():
                raise InputError(f"this is {kind}; save it as xlsx or CSV")
        raise InputError("this archive is not an xlsx workbook; unpack it, or save it as xlsx")
    for part in parts:
        _require_few_rows(book, part)
    lengths: list[int] = []
    for part, name in parts.items():
        if name.endswith("sharedstrings.xml"):
            lengths = _text_lengths(book, part)
    cells = 0
    for part in parts:
        extent = _quick_extent(book, part, lengths) or _exact_extent(book, part, lengths)
        cells += extent.rows * extent.columns
        require_within(cells, MAX_CELLS, "cells")
        require_size(extent.text)


def _require_few_rows(book: ZipFile, part: ZipInfo) -> None:
    """A rough count, to refuse a far too long sheet before it is measured exactly."""
    rows = 0
    for chunk in _chunks(book, part) if part.file_size > _SHORTEST_ROW * MAX_ROWS else ():
        rows += chunk.count(b"</c></row>")
        require_within(rows - MAX_TITLE_ROWS, MAX_ROWS, "rows")


def _chunks(book: ZipFile, part: ZipInfo) -> Iterator[bytes]:
    """The part in pieces that end between tags. Reading it to its end verifies its stated size."""
    rest = bytearray()
    with book.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            end = chunk.rfind(b"<c ")
            if end < 0 and (end := chunk.rfind(b"<")) < 0:
                rest += chunk
            else:
                yield bytes(rest) + chunk[:end]
                rest = bytearray(chunk[end:])
    yield bytes(rest)


def _text_lengths(book: ZipFile, part: ZipInfo) -> list[int]:
    """The length of each shared text, with its markup."""
    lengths = [0]
    for chunk in _chunks(book, part):
        first, *others = map(len, _TEXT_START.split(chunk))
        lengths[-1] += first
        lengths += others
        claimed = max(map(int, _TEXT_COUNT.findall(chunk)), default=0)
        require_within(max(claimed, len(lengths)), MAX_CELLS, "cells")
    return lengths[1:]


def _quick_extent(book: ZipFile, part: ZipInfo, lengths: list[int]) -> _Extent | None:
    """A quick measure, if every cell is written as Excel writes it."""
    extent, is_sheet = _Extent(), False
    has_long_texts = max(lengths, default=0) > _SHORT_TEXT
    for chunk in _chunks(book, part):
        if not (is_sheet := is_sheet or b"sheetData" in chunk):
            continue
        filled = _FILLED_CELL.findall(chunk)
        others = chunk.count(b"<c ") - len(filled)
        if any(unusual.search(chunk) for unusual in _UNUSUAL_CELLS) or (
            others and others != len(_EMPTY_CELL.findall(chunk))
        ):
            return None
        if references := b" ".join(filled):
            rows = set(references.translate(None, ascii_uppercase.encode()).split())
            columns = set(references.translate(None, digits.encode()).decode().split())
            extent.reach(max(map(int, rows)), max(map(_column, columns)))
        if has_long_texts:
            extent.text += sum(map(lengths.__getitem__, map(int, _SHARED_TEXT.findall(chunk))))
    return extent


def _exact_extent(book: ZipFile, part: ZipInfo, lengths: list[int]) -> _Extent:
    extent, row, column, shared, index = _Extent(), 0, 0, False, ""

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal row, column, shared, index
        match tag.rpartition(":")[2]:
            case "row":
                row, column = int(attributes.get("r", row + 1)), 0
            case "c":
                column, shared, index = column + 1, attributes.get("t") == "s", ""
                if "r" in attributes:
                    if not (reference := _REFERENCE.fullmatch(attributes["r"])):
                        raise ValueError(attributes["r"])
                    row, column = int(reference[2]), _column(reference[1].upper())
            case "v" | "is":
                extent.reach(max(row, 1), column)

    def characters(text: str) -> None:
        nonlocal index
        if shared:
            index += text

    def end(tag: str) -> None:
        nonlocal shared
        if shared and tag.rpartition(":")[2] == "c":
            number, shared = int(index) if index.strip().isdigit() else 0, False
            extent.text += lengths[number]

    def refuse(*_: object) -> None:
        raise ValueError("a workbook declares no entities")

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = characters
    for chunk in _chunks(book, part):
        parser.Parse(chunk)
    return extent


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters)))
