"""Finds a sheet's header, the roles of its columns and the form of the table."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.formats.headings import heading_key, ranked_role, role_of
from scload_core.formats.sources.sheet import MAX_TITLE_ROWS, Sheet
from scload_core.formats.tables.choices import NO_HEADER, AmbiguousError, Choices
from scload_core.formats.tables.forms.catalogue import FORMS, Form
from scload_core.formats.tables.table import Table, column_of

_SHIP_ROLES = {"bay": "ship_bay", "row": "ship_row", "tier": "ship_tier"}
_SHIP_TIER = re.compile(r"[0-27-9][02468]$")  # even, in the hold or on deck


class Recognised(NamedTuple):
    """The likeliest form, which may still lack columns. `columns` maps a role to its heading."""

    table: Table
    form: Form
    columns: Mapping[str, str]

    @property
    def complete(self) -> bool:
        return not self.form.missing(self.columns)


def recognise(sheet: Sheet, choices: Choices, kind: str | None) -> Recognised:
    table = _table(sheet, choices)
    forms = [FORMS[choices.form]] if choices.form else list(FORMS.values())
    roles = _roles(table.header.cells).union(choices.columns or ())
    if not any(_suits(form, roles) for form in forms):
        for form in forms:
            if form.matches_header and (drawn := _grid_table(sheet, form, choices)):
                return Recognised(drawn, form, {})
    if choices.form and forms[0].matches_header:
        return Recognised(table, forms[0], {})

    found = _guess_columns(table) if choices.columns is None else choices.columns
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
        needs = (" or ".join(map(", ".join, need)) for need in missing)
        question = (
            f"as {form.title} the table lacks a column for {' and for '.join(needs)}"
            if len(columns) > 1 or not guessed
            else "the headings are not those of a yard, a work schedule, a load list or a layout"
        )
        raise AmbiguousError(f"{question} (found: {shown})", "columns", row=table.header.number)
    for heading in columns.values():
        index = table.index_of(heading)
        if index is None:
            raise InputError(f"there is no column '{heading}'", row=table.header.number)
        for other, cell in enumerate(table.header.cells) if guessed else ():
            same_name = other != index and heading_key(cell) == heading_key(heading)
            if same_name and column_of(table.rows, other) != column_of(table.rows, index):
                question = f"two columns are headed '{heading}'"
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
        return named, suits, len(roles) if len(roles) > 1 else 0, filled[index] >= usual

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
    return not form.matches_header and not form.missing(roles)


def _guess_columns(table: Table) -> dict[str, str]:
    columns: dict[str, str] = {}
    for *_, role, index in sorted(_candidates(table), key=lambda candidate: candidate[:2]):
        columns.setdefault(role, table.headings[index])
    return columns


def _candidates(table: Table) -> Iterator[tuple[bool, int, str, int]]:
    for index, cell in enumerate(table.header.cells):
        if known := ranked_role(cell):
            yield not table.is_filled(index), known[1], known[0], index


def _may_be_in_ship(table: Table, found: Mapping[str, str]) -> bool:
    """False of a yard list, even one whose container column has an unknown heading."""
    if found.keys() & {"container", "quantity"}:
        return False
    index = table.index_of(found["position"]) if "position" in found else None
    texts = [] if index is None else list(filter(None, column_of(table.rows, index)))
    return sum(bool(_SHIP_TIER.search(text)) for text in texts) >= 0.8 * len(texts)


def _for_form(
    table: Table, form: Form, found: Mapping[str, str], kind: str | None, *, guessed: bool
) -> dict[str, str]:
    """The form's own columns, with headings that mean something else in it renamed."""
    names: dict[str, str] = {}
    if guessed and form.name == "load_list":
        names = {"sequence": "move"}
        in_ship = "crane" in found or (kind and form.is_of(kind))
        if "block" not in found and (in_ship or _may_be_in_ship(table, found)):
            names |= {"position": "cell", **_SHIP_ROLES}
    elif guessed and form.name == "schedule":
        names = {"move": "sequence"}
    renamed = {names[role]: heading for role, heading in found.items() if role in names}
    columns = {**renamed, **found}
    if guessed and form.name == "containers" and {"crane", "cell"} <= found.keys() and not kind:
        return {}  # a load list that also says where its containers stand
    return {role: columns[role] for role in form.roles if role in columns}
