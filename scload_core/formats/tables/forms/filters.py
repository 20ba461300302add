"""Which rows belong to this ship's loading."""

import re
from collections import Counter

from scload_core.errors import InputError
from scload_core.formats.headings import heading_words
from scload_core.formats.tables.choices import ALL_PORTS, ALL_VESSELS, AmbiguousError, RowFilter
from scload_core.formats.tables.directions import DISCHARGES, LOADS, NOT_OUTBOUND, is_direction
from scload_core.formats.tables.forms.rows import Rows
from scload_core.formats.tables.left_out import Cause
from scload_core.message import message

# What terminal systems write for a container that leaves by land, or has no ship yet.
_NO_SHIP = re.compile(r"GEN_[A-Z]+|TRUCK|TRAIN|RAIL|TBA|TBN")
_MAX_LISTED = 8


def apply_row_filter(rows: Rows) -> None:
    """Drops the rows that the filter rejects, and then refuses errors in the columns in use."""
    chosen = rows.choices.row_filter or _guess_row_filter(rows)
    rows.record_guess(row_filter=chosen)
    if heading := chosen.heading:
        if (column := rows.table.index_of(heading)) is None:
            raise InputError(
                message("there is no column '{heading}' to filter the rows by", heading=heading)
            )
        rows.refuse_errors([column])
        wanted, texts = {value.casefold() for value in chosen.values}, rows.raw_column(column)
        details = {
            text: message("{heading} is {value}", heading=heading, value=text)
            if text
            else message("{heading} is empty", heading=heading)
            for text in set(texts)
            if text.casefold() not in wanted
        }
        rows.drop((i, Cause.FILTERED, details[t]) for i, t in enumerate(texts) if t in details)
    rows.refuse_errors(rows.indices.values())


def _guess_row_filter(rows: Rows) -> RowFilter:
    """Keeps the loads, and in a load list the discharges too."""
    if not rows.has("direction"):
        return RowFilter()
    rows.refuse_errors([rows.indices["direction"]])
    values = {value.casefold(): value for value in rows.column("direction") if value}
    if not values:
        return RowFilter()
    heading = rows.heading("direction")
    if unknown := sorted(value for value in values.values() if not is_direction(value)):
        question = message(
            "'{value}' under '{heading}' may or may not be a load",
            value=unknown[0],
            heading=heading,
        )
        raise AmbiguousError(question, "row_filter")
    kept = LOADS | DISCHARGES if rows.choices.form == "load_list" else LOADS
    return RowFilter(heading, tuple(value for key, value in values.items() if key in kept))


def is_for_this_ship(rows: Rows) -> list[bool]:
    """Whether each row is outbound and for the chosen vessel."""
    roles = [role for role in ("vessel", "voyage", "category", "direction") if rows.has(role)]
    if not roles:
        return [True] * len(rows.rows)
    keys = list(zip(*map(rows.column, roles), strict=True))
    calls, counts = {}, Counter[tuple[str, str]]()
    for key, count in Counter(keys).items():
        get = dict(zip(roles, key, strict=True)).get
        if get("category", "").casefold() not in NOT_OUTBOUND:
            calls[key] = get("vessel", "").upper(), get("voyage", "").upper()
            if any(calls[key]) and get("direction", "").casefold() not in DISCHARGES:
                counts[calls[key]] += count
    chosen = _choose_call(rows, counts)
    ours = {key for key, call in calls.items() if chosen in (None, call)}
    return list(map(ours.__contains__, keys))


def _choose_call(rows: Rows, counts: Counter[tuple[str, str]]) -> tuple[str, str] | None:
    labels = {call: " ".join(filter(None, call)) for call, _ in counts.most_common()}
    rows.vessels = tuple(labels.values())
    wanted = " ".join((rows.choices.vessel or "").upper().split())
    if wanted == ALL_VESSELS or not labels:
        return None
    matches = [call for call, label in labels.items() if not wanted or wanted == label]
    matches = matches or [call for call in labels if wanted in call]
    matches = [call for call in matches if not _NO_SHIP.fullmatch(call[0])] or matches
    if len(matches) != 1:
        listed = [f"{labels[call]} ({n:,})" for call, n in counts.most_common(_MAX_LISTED)]
        if matches:
            question = message("the table is for several vessels; it has {listed}", listed=listed)
        else:
            question = message(
                "no row is for {wanted}; it has {listed}", wanted=wanted, listed=listed
            )
        raise AmbiguousError(question, "vessel")
    rows.vessel, rows.voyage = matches[0]
    rows.record_guess(vessel=labels[matches[0]])
    return matches[0]


def drop_other_vessels(rows: Rows) -> None:
    """Leaves out the rows that name another vessel. One that names none stays."""
    # The outbound carrier of a discharged container is whatever takes it on from here.
    words = heading_words(rows.heading("vessel")) if rows.has("vessel") else []
    is_onward = not {"o", "ob", "out", "outbound"}.isdisjoint(words)
    columns = map(rows.column, ("direction", "vessel", "voyage"))
    rows.drop(
        (index, Cause.OTHER_VESSEL, " ".join(filter(None, call)))
        for index, (ours, way, *call) in enumerate(
            zip(is_for_this_ship(rows), *columns, strict=True)
        )
        if any(call) and not ours and not (is_onward and way.casefold() in DISCHARGES)
    )


def ports_elsewhere(rows: Rows) -> set[str]:
    """The load ports that are not this one, among the rows without a crane or a direction."""
    columns = map(rows.column, ("pol", "crane", "direction"))
    counts = Counter(
        port.upper()
        for port, crane, way in zip(*columns, strict=True)
        if port and not crane and not way
    )
    rows.ports = tuple(port for port, _ in counts.most_common())
    wanted = (rows.choices.port or "").strip().upper()
    named = [port for port in counts if is_same_port(port, wanted)] if wanted else list(counts)
    rows.port = named[0] if len(named) == 1 else ""
    if wanted == ALL_PORTS or not counts or (len(counts) == 1 and not wanted):
        return set()
    others = {port for port in counts if not is_same_port(port, wanted)}
    if any(rows.column("crane")) or any(rows.column("direction")):
        return others if wanted else set()
    if len(others) < len(counts):
        return others
    listed = [f"{port} ({n:,})" for port, n in counts.most_common(_MAX_LISTED)]
    if wanted:
        question = message("no row is for {wanted}; it has {listed}", wanted=wanted, listed=listed)
    else:
        question = message("the table has several load ports: {listed}", listed=listed)
    raise AmbiguousError(question, "port")


def is_same_port(one: str, other: str) -> bool:
    """PUS is KRPUS without its country."""
    short, long = sorted((one.upper().replace(" ", ""), other.upper().replace(" ", "")), key=len)
    return bool(short) and (short == long or (len(short), long[2:]) == (3, short))
