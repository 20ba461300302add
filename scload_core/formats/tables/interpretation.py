"""Reads a source under the planner's choices, and reports every guess that it made."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.sources.sheet import Sheet
from scload_core.formats.tables.choices import AmbiguousError, Choices, either
from scload_core.formats.tables.column_roles import further_columns, rival_warnings
from scload_core.formats.tables.forms.filters import apply_row_filter
from scload_core.formats.tables.forms.rows import Rows
from scload_core.formats.tables.reading import Reading
from scload_core.formats.tables.recognise import Recognised, recognise, require_columns
from scload_core.formats.tables.source import Source
from scload_core.message import message

_KINDS = {
    "yard": message("a yard"),
    "schedule": message("a work schedule or a load list"),
    "load_list": message("a load list"),
    "layout": message("a layout"),
}


@contextmanager
def gc_paused() -> Iterator[None]:
    """Rows form no cycles, yet the garbage collector would scan the growing table many times."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@gc_paused()
def interpret(source: Source, choices: Choices, kind: str | None = None) -> Reading:
    """`kind` is what the caller expects: it picks among sheets, and any other kind is an error."""
    if kind is not None and kind not in _KINDS:
        raise ValueError(f"kind must be one of {', '.join(_KINDS)}")
    try:
        encodings = (choices.encoding,) if choices.encoding else source.encodings()
    except InputError as error:
        return Reading(choices=choices, error=error)
    readings = []
    for encoding in encodings or (None,):
        readings.append(_attempt(source, replace(choices, encoding=encoding), kind))
        if not readings[0].sheets:  # too large or damaged, in any encoding
            return readings[0]
    # The right encoding shows the most headings. Ask only if the encodings give different results.
    most = max(len(reading.choices.columns or ()) for reading in readings)
    readings = [reading for reading in readings if len(reading.choices.columns or ()) == most]
    best, *others = [reading for reading in readings if reading.imported] or readings[:1]
    if best.error:
        return best
    if any(_content(other) != _content(best) for other in others):
        names = either(str(reading.choices.encoding).upper() for reading in (best, *others))
        ambiguity = AmbiguousError(
            message("the encoding may be {names}", names=names), "encoding", source.name
        )
        return replace(best, imported=None, error=ambiguity)
    if not choices.encoding and best.choices.encoding and "utf" not in best.choices.encoding:
        _warn_of_code_page(best)
    return best


def _content(reading: Reading) -> Imported:
    return replace(reading.result(), warnings=(), left_out=())


def _warn_of_code_page(reading: Reading) -> None:
    """A code page is never certain, so the planner is shown a name that depends on it."""
    imported = reading.result()
    names = {imported.vessel, *(entry.group for entry in imported.stowage)}
    if imported.layout:
        names.update(imported.layout.by_name)
    if imported.yard:
        names.update(imported.yard.totals(), (bay.block for bay in imported.yard.bays))
    if imported.schedule:
        names.update(imported.schedule.totals(), imported.schedule.by_name)
    names.update(bay.block for pair in imported.distances for bay in pair)
    if foreign := sorted(name for name in names if not name.isascii()):
        encoding = str(reading.choices.encoding).upper()
        warning = message(
            "Read as {encoding}. If '{name}' looks wrong, choose another encoding",
            encoding=encoding,
            name=foreign[0],
        )
        reading.imported = replace(imported, warnings=(*imported.warnings, warning))


def _attempt(source: Source, choices: Choices, kind: str | None) -> Reading:
    reading = Reading(choices=choices)
    try:
        _read(source, reading, kind)
    except InputError as error:
        name = source.name
        if len(reading.sheets) > 1 and reading.table and getattr(error, "choice", "") != "sheet":
            name = message("{name}, sheet {sheet}", name=name, sheet=reading.table.sheet.name)
        if isinstance(error, AmbiguousError):
            reading.error = AmbiguousError(error.question, error.choice, name, error.row)
        else:
            reading.error = InputError(error.cause, name, error.row)
    return reading


def _read(source: Source, reading: Reading, kind: str | None) -> None:
    choices = reading.choices
    sheets = source.sheets(choices.encoding)
    reading.sheets = tuple(sheet.name for sheet in sheets)
    found, *others = _best_sheets(sheets, choices, kind)
    table, form, columns = found
    reading.table = table
    reading.choices = replace(
        choices,
        sheet=table.sheet.name or None,
        header_row=table.header.number,
        form=form.name,
        columns=columns,
    )
    if others:
        names = [
            message("'{sheet}' ({form})", sheet=it.table.sheet.name, form=it.form.title)
            for it in (found, *others)
        ]
        raise AmbiguousError(message("several sheets can be read: {names}", names=names), "sheet")
    require_columns(found, guessed=choices.columns is None)
    if kind and not form.is_of(kind):
        raise InputError(
            message("this is {form}, where {kind} is expected", form=form.title, kind=_KINDS[kind])
        )

    reading.further = further_columns(table, reading.choices, form.roles)
    rows = Rows(source.name, table, reading.choices, reading.further)
    for warning in rival_warnings(table, columns) if choices.columns is None else ():
        rows.warn(warning)
    try:
        apply_row_filter(rows)
        reading.imported = form.build(rows)
    finally:
        reading.choices, reading.vessels, reading.ports = rows.choices, rows.vessels, rows.ports
        reading.made, reading.left_out = rows.made, tuple(rows.left_out)


def _best_sheets(sheets: tuple[Sheet, ...], choices: Choices, kind: str | None) -> list[Recognised]:
    """The sheet to read, followed by any that differ from it and rank as high."""
    if choices.sheet and any(sheet.name for sheet in sheets):
        wanted = choices.sheet.strip().casefold()
        named = tuple(sheet for sheet in sheets if sheet.name.strip().casefold() == wanted)
        if not named:
            names = ", ".join(f"'{sheet.name}'" for sheet in sheets)
            raise AmbiguousError(
                message(
                    "there is no sheet '{sheet}', only {names}", sheet=choices.sheet, names=names
                ),
                "sheet",
            )
        sheets = named

    def rank(found: Recognised) -> tuple[bool, ...]:
        table = found.table
        has_columns = all(table.index_of(heading) is not None for heading in found.columns.values())
        usable = found.complete and has_columns and bool(table.rows)
        # A yard list's positions can pass for ship cells, but not beside a true schedule.
        natural_kind = len(sheets) < 2 or recognise(table.sheet, choices, None).form.is_of(kind)
        is_full_table = found.form.name != "selection"
        return usable, found.form.is_of(kind), not table.sheet.hidden, natural_kind, is_full_table

    options = [recognise(sheet, choices, kind) for sheet in sheets]
    best = max(options, key=lambda found: (rank(found), not rank(found)[0] and len(found.columns)))
    others = (found for found in options if rank(found) == rank(best) and rank(found)[0])
    return [best, *(found for found in others if found.table.sheet.rows != best.table.sheet.rows)]
