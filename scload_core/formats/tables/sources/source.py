"""One file or paste, opened as sheets."""

from pathlib import Path

from scload_core.errors import InputError
from scload_core.formats.limits import read_bytes, require_size
from scload_core.formats.tables.sources.delimited import read_delimited
from scload_core.formats.tables.sources.markup import is_markup, read_markup
from scload_core.formats.tables.sources.records import is_json, read_records
from scload_core.formats.tables.sources.sheet import Sheet
from scload_core.formats.tables.sources.workbook import is_workbook, read_workbook
from scload_core.formats.text import decode, likely_encodings

PASTED = "Pasted text"


class Source:
    """Holds the bytes, and the sheets as last decoded, so that other choices are quick to try."""

    def __init__(self, name: str, data: bytes) -> None:
        require_size(len(data), name)
        self.name = name
        self._data = data
        self._parsed: dict[str | None, tuple[Sheet, ...]] = {}

    @classmethod
    def from_file(cls, path: str | Path) -> "Source":
        return cls(Path(path).name, read_bytes(path))

    @classmethod
    def from_paste(cls, text: str) -> "Source":
        require_size(len(text), PASTED)
        return cls(PASTED, text.encode("utf-8-sig", "replace"))

    def encodings(self) -> tuple[str, ...]:
        """The encodings that fit, the likeliest first. A workbook has none."""
        if self._data.startswith(b"%PDF"):
            raise InputError("this is a PDF; export the table as CSV or xlsx", self.name)
        return () if is_workbook(self._data) else likely_encodings(self._data, self.name)

    def sheets(self, encoding: str | None) -> tuple[Sheet, ...]:
        """The sheets that hold something."""
        if encoding not in self._parsed:
            self._parsed.clear()
            try:
                sheets = tuple(sheet for sheet in self._parse(encoding) if sheet.rows)
            except InputError as error:
                raise InputError(error.cause, self.name, error.row) from None
            if not sheets:
                raise InputError("there is no table in it: it is empty", self.name)
            self._parsed[encoding] = sheets
        return self._parsed[encoding]

    def _parse(self, encoding: str | None) -> tuple[Sheet, ...]:
        if is_workbook(self._data):
            return read_workbook(self._data)
        text = decode(self._data, self.name, encoding)
        if is_markup(text):
            return read_markup(text)
        return read_records(text) if is_json(text) else (read_delimited(text),)
