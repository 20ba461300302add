"""Measures an xlsx workbook before it is read, and finds its marks.

calamine allocates a sheet's whole rectangle and copies a shared text into every cell that
uses it, so a file of a few kilobytes could take all memory. Reading in a child process with a cap
on memory would be no quicker, and could not tell the planner where the stray cell is.
"""

import re
from functools import cache
from string import ascii_uppercase, digits
from zipfile import ZipFile, ZipInfo

from scload_core.formats.limits import MAX_CELLS, MAX_ROWS, require_within
from scload_core.formats.sources.archive import (
    Attributes,
    chunks,
    elements,
    parse_xml,
    part_name,
    sheet_parts,
)
from scload_core.formats.sources.marks import NO_VALUE, Marks, require_small
from scload_core.formats.sources.sheet import MAX_TITLE_ROWS

_SHORT_TEXT = 64
_SHORTEST_ROW = 80  # bytes of markup, in a table of two columns
# A sheet is measured roughly, as so many rows and columns, if none of its cells lies beyond them.
_ROUGH = 99_999, 26
_ATTRIBUTES = rb'(?: s="[0-9]++")?+(?: t="[^e"]\w*+")?+'
_BEYOND_ROUGH = re.compile(rb'<[cf](?! r="[A-Z][0-9]{1,5}+"%s/?>)[\s/>]' % _ATTRIBUTES)
_UNUSUAL = re.compile(rb'<[cf](?! r="[A-Z]{1,3}[0-9]{1,7}"%s/?>)[\s/>]' % _ATTRIBUTES)
_PREFIXED_CELL = re.compile(rb":c[\s/>]")
_HIDDEN = re.compile(rb"<row[^<>]*hidden\s*=\s*.[1t]")
_FILLED_CELL = re.compile(rb'<c r="([A-Z]{1,3}[0-9]{1,7})"%s>' % _ATTRIBUTES)
_SHARED_TEXT = re.compile(rb't="s"[^<]*<v>([0-9]+)<')
_TEXT_START = re.compile(rb"<(?:\w+:)?si[\s/>]")
_REFERENCE = re.compile(r"([A-Za-z]{1,3})([0-9]{1,7})")
_TEXT_COUNT = re.compile(rb"uniqueCount\s*=\s*[\"']\+?0*([0-9]{1,20})")


def measure_xlsx(book: ZipFile) -> list[Marks]:
    """The marks of each sheet, in the workbook's order."""
    lengths: list[int] = []
    for part in book.infolist():
        _require_few_rows(book, part)
        if part_name(part).endswith("sharedstrings.xml"):
            lengths = _text_lengths(book, part)
    largest = max(book.infolist(), key=lambda part: part.file_size)
    measured = {
        part: _quick_marks(book, part, lengths, rough=part is largest)
        or _exact_marks(book, part, lengths)
        for part in book.infolist()
    }
    if sum(marks.rows * marks.columns for marks in measured.values()) > MAX_CELLS:
        measured[largest] = _exact_marks(book, largest, lengths)
    require_small(list(measured.values()))
    by_name = {part_name(part): marks for part, marks in measured.items()}
    links = [sheet.get("id", "") for sheet in elements(book, "workbook.xml", "sheet")]
    return [by_name.get(name, Marks()) for name in sheet_parts(book, "workbook.xml", links)]


def _require_few_rows(book: ZipFile, part: ZipInfo) -> None:
    """A rough count, to refuse a far too long sheet before it is measured exactly."""
    rows = 0
    for chunk in chunks(book, part) if part.file_size > _SHORTEST_ROW * MAX_ROWS else ():
        rows += chunk.count(b"</c></row>")
        require_within(rows - MAX_TITLE_ROWS, MAX_ROWS, "rows")


def _text_lengths(book: ZipFile, part: ZipInfo) -> list[int]:
    """The length of each shared text, with its markup."""
    lengths = [0]
    for chunk in chunks(book, part):
        is_usual = b":si" not in chunk and chunk.count(b"<si") == chunk.count(b"<si>")
        first, *others = map(len, chunk.split(b"<si>") if is_usual else _TEXT_START.split(chunk))
        lengths[-1] += first
        lengths += others
        claimed = max(map(int, _TEXT_COUNT.findall(chunk)), default=0)
        require_within(max(claimed, len(lengths)), MAX_CELLS, "cells")
    return lengths[1:]


def _quick_marks(book: ZipFile, part: ZipInfo, lengths: list[int], *, rough: bool) -> Marks | None:
    """A quick measure, if every cell is a plain value, written as Excel writes it."""
    marks, is_sheet = Marks(), False
    has_long_texts = max(lengths, default=0) > _SHORT_TEXT
    for chunk in chunks(book, part):
        if not (is_sheet := is_sheet or b"sheetData" in chunk):
            continue
        if b":" in chunk and _PREFIXED_CELL.search(chunk):
            return None
        if b"hidden" in chunk and _HIDDEN.search(chunk):
            return None
        if rough and not _BEYOND_ROUGH.search(chunk):
            marks.reach(*_ROUGH)
        elif rough:
            return _quick_marks(book, part, lengths, rough=False)
        elif _UNUSUAL.search(chunk):
            return None
        elif references := b" ".join(_FILLED_CELL.findall(chunk)):
            rows = set(references.translate(None, ascii_uppercase.encode()).split())
            columns = set(references.translate(None, digits.encode()).decode().split())
            marks.reach(max(map(int, rows)), max(map(_column, columns)))
        if has_long_texts:
            marks.text += sum(map(lengths.__getitem__, map(int, _SHARED_TEXT.findall(chunk))))
    return marks


def _exact_marks(book: ZipFile, part: ZipInfo, lengths: list[int]) -> Marks:
    marks, row, column = Marks(), 0, 0
    kind, value, inside = "", "", ""
    has_formula = has_value = False

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal row, column, kind, value, inside, has_formula, has_value
        match inside := tag.rpartition(":")[2]:
            case "row":
                row, column = int(attributes.get("r", row + 1)), 0
                if attributes.get("hidden") in ("1", "true"):
                    marks.hide(row)
            case "c":
                column, kind, value = column + 1, attributes.get("t", "n"), ""
                has_formula = has_value = False
                if "r" in attributes:
                    if not (reference := _REFERENCE.fullmatch(attributes["r"])):
                        raise ValueError(attributes["r"])
                    row, column = int(reference[2]), _column(reference[1].upper())
            case "f":
                has_formula = True
            case "v" | "is":
                has_value = True
                marks.reach(max(row, 1), column)

    def characters(text: str) -> None:
        nonlocal value
        if inside == "v":
            value += text

    def end(tag: str) -> None:
        if tag.rpartition(":")[2] != "c":
            return
        text = value.strip()
        if kind == "e":
            marks.add_error(row, column, text)
        elif has_formula and not (text or (has_value and kind in ("str", "inlineStr"))):
            marks.add_error(row, column, NO_VALUE)
        elif kind == "s":
            marks.text += lengths[int(text) if text.isdigit() else 0]

    parse_xml(chunks(book, part), start, end, characters)
    return marks


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters)))
