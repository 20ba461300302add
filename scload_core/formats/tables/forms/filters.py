"""Which rows belong to this ship's loading."""

import re
from collections import Counter

from scload_core.errors import InputError
from scload_core.formats.tables.choices import ALL_VESSELS, AmbiguousError, RowFilter
from scload_core.formats.tables.forms.rows import Rows
from scload_core.formats.tables.left_out import Cause
from scload_core.formats.tables.table import column_of

_LOADS = frozenset(["l", "ld", "loa", "load", "loading", "적하", "선적", "装", "装船"])
_DISCHARGES = frozenset(
    ["d", "u", "dis", "dsch", "disch", "discharge", "discharging", "unload", "양하", "卸", "卸船"]
)
_NOT_OUTBOUND = {
    *("i", "im", "imp", "imprt", "import", "inbound", "수입", "进口"),
    *("strge", "storage", "보관", "thrgh", "through", "dmstc", "domestic"),
}
# What terminal systems write for a container that leaves by land, or has no ship yet.
_NO_SHIP = re.compile(r"GEN_[A-Z]+|TRUCK|TRAIN|RAIL|TBA|TBN")


def apply_row_filter(rows: Rows) -> None:
    """Drops the rows that the filter rejects. The filter that is guessed keeps the loads."""
    chosen = rows.choices.row_filter or _guess_row_filter(rows)
    rows.record_guess(row_filter=chosen)
    if not chosen.heading:
        return
    index = rows.table.index_of(chosen.heading)
    if index is None:
        raise InputError(f"there is no column '{chosen.heading}' to filter the rows by")
    wanted, kept = {value.casefold() for value in chosen.values}, []
    for row, value in zip(rows.rows, column_of(rows.rows, index), strict=True):
        if value.casefold() in wanted:
            kept.append(row)
        else:
            rows.leave_out(row.number, Cause.FILTERED, f"{chosen.heading} is {value or 'empty'}")
    rows.rows = kept


def _guess_row_filter(rows: Rows) -> RowFilter:
    values = {value.casefold(): value for value in rows.column("direction") if value}
    if not values:
        return RowFilter()
    heading = (rows.choices.columns or {})["direction"]
    if unknown := sorted(values.keys() - _LOADS - _DISCHARGES):
        question = f"'{values[unknown[0]]}' under '{heading}' may or may not be a load"
        raise AmbiguousError(question, "row_filter")
    return RowFilter(heading, tuple(value for key, value in values.items() if key in _LOADS))


def rows_for_this_ship(rows: Rows) -> set[int]:
    """The numbers of the rows that are outbound and for the chosen vessel."""
    vessels, voyages = (map(str.upper, rows.column(role)) for role in ("vessel", "voyage"))
    named = zip(vessels, voyages, strict=True)
    calls = {
        row.number: call
        for row, call, category in zip(rows.rows, named, rows.column("category"), strict=True)
        if category.casefold() not in _NOT_OUTBOUND
    }
    counts = Counter(filter(any, calls.values()))
    labels = {call: " ".join(filter(None, call)) for call, _ in counts.most_common()}
    rows.vessels = tuple(labels.values())
    wanted = " ".join((rows.choices.vessel or "").upper().split())
    if wanted == ALL_VESSELS or not labels:
        return set(calls)
    matches = [call for call, label in labels.items() if not wanted or wanted == label]
    matches = matches or [call for call in labels if wanted in call]
    matches = [call for call in matches if not _NO_SHIP.fullmatch(call[0])] or matches
    if len(matches) != 1:
        listed = ", ".join(f"{labels[call]} ({n:,})" for call, n in counts.most_common(8))
        problem = "the table is for several vessels" if matches else f"no row is for {wanted}"
        raise AmbiguousError(f"{problem}; it has {listed}", "vessel")
    rows.vessel, rows.voyage = matches[0]
    rows.record_guess(vessel=labels[matches[0]])
    return {number for number, call in calls.items() if call == matches[0]}


def drop_other_vessels(rows: Rows) -> None:
    """Leaves out the rows that name another vessel. One that names none stays."""
    ours = rows_for_this_ship(rows)
    kept = []
    for row, *call in zip(rows.rows, rows.column("vessel"), rows.column("voyage"), strict=True):
        if row.number in ours or not any(call):
            kept.append(row)
        else:
            rows.leave_out(row.number, Cause.OTHER_VESSEL, " ".join(filter(None, call)))
    rows.rows = kept
