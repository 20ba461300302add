"""Reads a table in one call, for the command line and for scripts."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from scload_core.formats.imported import Imported
from scload_core.formats.tables.choices import Choices
from scload_core.formats.tables.interpretation import gc_paused, interpret
from scload_core.formats.tables.profiles import load_profile
from scload_core.formats.tables.source import Source
from scload_core.message import message


@gc_paused()  # until the cells are freed, so that they are never scanned
def read_table(
    path: str | Path,
    *,
    profile: str | Path | None = None,
    kind: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    vessel: str | None = None,
    port: str | None = None,
    blocks: Iterable[str] = (),
) -> Imported:
    """Read a CSV, TSV, JSON file or a workbook. Its format and kind are told from the content.

    `profile` is a saved profile's name, or the path of one; the other options override it.
    `kind` is yard, schedule (which admits a load list), load_list or layout.
    `port` is the port of loading. The layout's `blocks` settle how a packed position divides.
    Raises InputError, or its subclass AmbiguousError where an option or a profile would help.
    """
    choices = replace(_choices(profile, encoding, sheet, vessel), port=port, blocks=tuple(blocks))
    return _read(Source.from_file(path), choices, kind)


def read_pasted(
    text: str,
    *,
    profile: str | Path | None = None,
    kind: str | None = None,
    vessel: str | None = None,
) -> Imported:
    """Read a table that was copied from a spreadsheet, as `read_table` reads a file."""
    return _read(Source.from_paste(text), _choices(profile, None, None, vessel), kind)


def _read(source: Source, choices: Choices, kind: str | None) -> Imported:
    """Warns of unused columns, since the caller has no preview that shows them."""
    reading = interpret(source, choices, kind)
    imported, table, used = reading.result(), reading.table, reading.choices.columns
    if table and used and choices.columns is None:
        unused = [
            heading
            for index, heading in enumerate(table.headings)
            if heading not in (*used.values(), *reading.further.values()) and table.is_filled(index)
        ]
        if unused:
            warning = message("Columns not used: {names}", names=unused)
            return replace(imported, warnings=(*imported.warnings, warning))
    return imported


def _choices(
    profile: str | Path | None, encoding: str | None, sheet: str | None, vessel: str | None
) -> Choices:
    saved = load_profile(profile) if profile else Choices()
    return replace(
        saved,
        encoding=encoding or saved.encoding,
        sheet=sheet or saved.sheet,
        vessel=vessel or saved.vessel,
    )
