"""Finds a sheet's header, the roles of its columns and the form of the table."""

from collections import Counter
from collections.abc import Collection, Mapping
from functools import reduce
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.formats import iso6346
from scload_core.formats.headings import SHARED_ROLES, heading_key, role_of
from scload_core.formats.sources.sheet import MAX_TITLE_ROWS, Sheet
from scload_core.formats.tables.choices import NO_HEADER, AmbiguousError, Choices, either
from scload_core.formats.tables.column_roles import guess_columns, with_cargo_columns
from scload_core.formats.tables.forms.catalogue import FORMS, Form
from scload_core.formats.tables.ship_or_yard import (
    SHIP_ROLES,
    is_in_ship,
    may_be_an_order,
    may_be_in_ship,
)
from scload_core.formats.tables.table import Table, column_of
from scload_core.message import message


class Recognised(NamedTuple):
    """The likeliest form, which may still lack columns. `columns` maps a role to its heading."""

    table: Table
    form: Form
    columns: Mapping[str, str]

    @property
    def complete(self) -> bool:
        return not self.form.missing(self.columns)


def recognise(sheet: Sheet, choices: Choices, kind: str | None) -> Recognised:
    if _is_bare_numbers(sheet, choices):
        return Recognised(Table(sheet, -1), FORMS["selection"], {"container": "Column 1"})
    table = _table(sheet, choices)
    forms = [FORMS[choices.form]] if choices.form else list(FORMS.values())
    roles = _roles(table.header.cells).union(choices.columns or ())
    if not any(_suits(form, roles) for form in forms):
        for form in forms:
            if form.matches_header and (drawn := _grid_table(sheet, form, choices)):
                return Recognised(drawn, form, {})
    if choices.form and forms[0].matches_header:
        return Recognised(table, forms[0], {})

    found = guess_columns(table) if choices.columns is None else with_cargo_columns(table, choices)
    if not choices.form and not may_be_an_order(table, found, kind):
        forms.remove(FORMS["selection"])
    options = [
        Recognised(
            table, form, _for_form(table, form, found, kind, guessed=choices.columns is None)
        )
        for form in forms
        if not form.matches_header
    ]
    # Of forms that fit equally well, max takes the first in the catalogue.
    return max(
        options,
        key=lambda it: (
            it.complete and it.form.is_of(kind),
            it.complete,
            0 if it.complete else it.form.fit_score(it.columns),
        ),
    )


def require_columns(found: Recognised, guessed: bool) -> None:
    """Raises unless every column that the form needs is there, once."""
    table, form, columns = found
    if missing := form.missing(columns):
        shown = ", ".join(filter(None, table.header.cells))
        shown = shown if len(shown) < 200 else shown[:200] + "…"
        needs = [either(map(", ".join, need)) for need in missing]
        lacking = reduce(
            lambda one, other: message("{one} and for {other}", one=one, other=other), needs
        )
        question = (
            message(
                "as {form} the table lacks a column for {roles}", form=form.title, roles=lacking
            )
            if len(columns) > 1 or not guessed
            else message(
                "the headings are not those of a yard, a work schedule, a load list or a layout"
            )
        )
        raise AmbiguousError(
            message("{question} (found: {shown})", question=question, shown=shown),
            "columns",
            row=table.header.number,
        )
    for role, heading in columns.items():
        index = table.index_of(heading)
        if index is None:
            raise InputError(
                message("there is no column '{heading}'", heading=heading), row=table.header.number
            )
        for other, cell in (
            enumerate(table.header.cells) if guessed and role not in SHARED_ROLES else ()
        ):
            same_name = other != index and heading_key(cell) == heading_key(heading)
            if same_name and column_of(table.rows, other) != column_of(table.rows, index):
                question = message("two columns are headed '{heading}'", heading=heading)
                raise AmbiguousError(question, "columns", row=table.header.number)


def _table(sheet: Sheet, choices: Choices) -> Table:
    if choices.header_row == NO_HEADER:
        return Table(sheet, -1)
    if choices.header_row is not None:
        later = (i for i, row in enumerate(sheet.rows) if row.number >= choices.header_row)
        return Table(sheet, next(later, len(sheet.rows) - 1))
    wanted = set(map(heading_key, (choices.columns or {}).values()))
    top = [row.cells for row in sheet.rows[:MAX_TITLE_ROWS]]
    filled = [len(cells) - cells.count("") for cells in top]
    usual = Counter(filled).most_common(1)[0][0]

    def header_score(index: int) -> tuple[int, bool, int, bool]:
        named = len(wanted.intersection(map(heading_key, top[index]))) if wanted else 0
        roles = _roles(top[index])
        suits = any(_suits(form, roles) for form in FORMS.values())
        counted = len(roles) if len(roles) > 1 or (roles and usual == 1) else 0
        return named, suits, counted, filled[index] >= usual

    return Table(sheet, max(range(len(top)), key=header_score))


def _grid_table(sheet: Sheet, form: Form, choices: Choices) -> Table | None:
    if choices.header_row is not None:
        table = _table(sheet, choices)
        return table if form.matches_header and form.matches_header(table) else None
    tables = (Table(sheet, index) for index in range(len(sheet.rows[:MAX_TITLE_ROWS])))
    return next(filter(form.matches_header, tables), None)


def _roles(cells: Collection[str]) -> set[str]:
    return set(filter(None, map(role_of, cells)))


def _suits(form: Form, roles: Collection[str]) -> bool:
    # A title or a corner that says "Container" would suit a loading order.
    return not form.matches_header and form.name != "selection" and not form.missing(roles)


def _is_bare_numbers(sheet: Sheet, choices: Choices) -> bool:
    """Whether the sheet is one column of container numbers, without a heading."""
    first, *others = sheet.rows[0].cells
    is_open = choices.form in (None, "selection") and not choices.header_row
    is_narrow = not others and all(len(row.cells) == 1 for row in sheet.rows)
    return is_open and is_narrow and iso6346.is_container_number(iso6346.compact(first))


def _for_form(
    table: Table, form: Form, found: Mapping[str, str], kind: str | None, *, guessed: bool
) -> dict[str, str]:
    """The form's own columns, with headings that mean something else in it renamed."""
    names: dict[str, str] = {}
    if guessed and form.name == "load_list":
        names = {"sequence": "move"}
        in_ship = "crane" in found or (kind and form.is_of(kind))
        if "block" not in found and (in_ship or may_be_in_ship(table, found)):
            names |= {"position": "cell", **SHIP_ROLES}
    elif guessed and form.name == "schedule":
        names = {"move": "sequence"}
    renamed = {names[role]: heading for role, heading in found.items() if role in names}
    columns = {**renamed, **found}
    if guessed and form.name == "containers" and {"crane", "cell"} <= found.keys() and not kind:
        return {}  # a load list that also says where its containers stand
    if (
        guessed
        and form.name == "containers"
        and kind != "yard"
        and found.keys() & {"pod", "group"}
        and is_in_ship(table, found)
    ):
        return {}
    return {role: columns[role] for role in form.roles if role in columns}
