"""Gives columns their roles: by heading, and by content where a heading can mean several things."""

from collections.abc import Iterator, Mapping

from scload_core.formats import iso6346
from scload_core.formats.headings import (
    CARGO_ROLES,
    CELL_ROLES,
    SHARED_ROLES,
    heading_key,
    ranked_role,
)
from scload_core.formats.size_types import read_code
from scload_core.formats.tables import cargo_values
from scload_core.formats.tables.choices import Choices
from scload_core.formats.tables.directions import is_direction, is_known_category
from scload_core.formats.tables.table import Table, column_of
from scload_core.message import message

_VAGUE_RANK = 500
_SAMPLE = 2000
_TESTS = {
    "empty": cargo_values.is_full_or_empty,
    "direction": is_direction,
    "category": is_known_category,
    "container": lambda text: iso6346.is_container_number(iso6346.compact(text)),
    "imdg_class": lambda text: cargo_values.dangerous_goods(text, "imdg_class") is not None,
    "iso_code": lambda text: bool(read_code(text).size),
    "type": lambda _: True,
}
# Each such heading has the first of its roles that most of its cells suit.
_VAGUE = {
    "kind": ("empty", "direction", "category", "iso_code", "type"),
    "status": ("empty",),
    "containerstatus": ("empty",),
    "sts": ("empty",),
    "상태": ("empty",),
    "状态": ("empty",),
    "箱状态": ("empty",),
    "serialnumber": ("container",),
    "serialno": ("container",),
    "class": ("imdg_class",),
    "imono": ("imdg_class",),  # or the ship's IMO number
    "imonumber": ("imdg_class",),
}


def guess_columns(table: Table) -> dict[str, str]:
    columns: dict[str, str] = {}
    for *_, role, index in sorted(_candidates(table), key=lambda candidate: candidate[:2]):
        columns.setdefault(role, table.headings[index])
    return columns


def with_cargo_columns(table: Table, choices: Choices) -> dict[str, str]:
    """The chosen columns, and any about cargo that the planner has not turned off.

    A profile may be older than these roles, or than the column, and must not hide it.
    """
    columns = dict(choices.columns or {})
    settled = set(map(heading_key, (*columns.values(), *(choices.unused or ()))))
    for role, heading in guess_columns(table).items():
        if role in (*CARGO_ROLES, *CELL_ROLES) and heading_key(heading) not in settled:
            columns.setdefault(role, heading)
    return columns


def further_columns(table: Table, choices: Choices, roles: tuple[str, ...]) -> dict[str, str]:
    """The other columns of roles that can have several, under keys such as "imdg_class#7"."""
    settled = set(map(heading_key, (*(choices.columns or {}).values(), *(choices.unused or ()))))
    return {
        f"{role}#{index}": table.headings[index]
        for is_blank, _, role, index in _candidates(table)
        if role in SHARED_ROLES and role in roles and not is_blank
        if heading_key(table.headings[index]) not in settled
    }


def rival_warnings(table: Table, columns: Mapping[str, str]) -> Iterator[str]:
    """A warning for each column that was passed over and contradicts the one used in its role."""
    for _, _, role, index in _candidates(table):
        other = table.headings[index]
        if role in SHARED_ROLES or role not in columns or other in columns.values():
            continue
        used = column_of(table.rows, table.index_of(columns[role]) or 0)
        pairs = zip(table.rows, used, column_of(table.rows, index), strict=True)
        if row := next((row for row, a, b in pairs if b and a.casefold() != b.casefold()), None):
            yield message(
                "'{used}' and '{other}' disagree, first in row {row}. '{used}' is used",
                used=columns[role],
                other=other,
                row=row.number,
            )


def _candidates(table: Table) -> Iterator[tuple[bool, int, str, int]]:
    for index, cell in enumerate(table.header.cells):
        known = ranked_role(cell)
        if roles := _VAGUE.get(key := heading_key(cell)):
            texts = list(filter(None, column_of(table.rows[:_SAMPLE], index)))
            suited = (r for r in roles if sum(map(_TESTS[r], texts)) > 0.8 * len(texts))
            role = next(suited, None)
            # An IMDG class in every row is unlikely: these are classes of weight or the like.
            if role == "imdg_class" and all(
                text.isdigit() and text != "0" for text in table.column(index)
            ):
                role = None
            known = (role, _VAGUE_RANK) if role else known if key == "sts" else None
        if known:
            yield not table.is_filled(index), known[1], known[0], index
