"""One file or paste, opened as sheets."""

from pathlib import Path

from scload_core.errors import InputError
from scload_core.formats.file_format import RawFile
from scload_core.formats.limits import read_bytes, require_size
from scload_core.formats.registry import is_binary_table, read_sheets
from scload_core.formats.sources.sheet import Sheets
from scload_core.formats.text import likely_encodings
from scload_core.message import message

PASTED = message("Pasted text")


class Source:
    """Holds the bytes, and the sheets as last decoded, so that other choices are quick to try."""

    def __init__(self, name: str, data: bytes) -> None:
        require_size(len(data), name)
        self.name = name
        self._data = data
        self._parsed: dict[str | None, Sheets] = {}

    @classmethod
    def from_file(cls, path: str | Path) -> "Source":
        return cls(Path(path).name, read_bytes(path))

    @classmethod
    def from_paste(cls, text: str) -> "Source":
        require_size(len(text), PASTED)
        return cls(PASTED, text.encode("utf-8-sig", "replace"))

    def encodings(self) -> tuple[str, ...]:
        """The encodings that fit, the likeliest first. A workbook has none."""
        is_binary = is_binary_table(RawFile(self.name, self._data))
        return () if is_binary else likely_encodings(self._data, self.name)

    def sheets(self, encoding: str | None) -> Sheets:
        """The sheets that hold something."""
        if encoding not in self._parsed:
            self._parsed.clear()
            file = RawFile(self.name, self._data, encoding)
            try:
                sheets = tuple(sheet for sheet in read_sheets(file) if sheet.rows)
            except InputError as error:
                raise InputError(error.cause, self.name, error.row) from None
            if not sheets:
                raise InputError(message("there is no table in it: it is empty"), self.name)
            self._parsed[encoding] = sheets
        return self._parsed[encoding]
