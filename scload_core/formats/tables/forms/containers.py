"""A yard list: one container a row. It can be long, so it is read by column."""

from collections import Counter, deque
from collections.abc import Iterable, Sequence
from dataclasses import fields as dataclass_fields
from itertools import compress, count, repeat
from operator import attrgetter, itemgetter, not_
from typing import Any

from scload_core.errors import InputError
from scload_core.formats import iso6346
from scload_core.formats.imported import Imported
from scload_core.formats.tables.forms import kinds
from scload_core.formats.tables.forms.bundles import with_bundles
from scload_core.formats.tables.forms.columns import Columns
from scload_core.formats.tables.forms.container_numbers import container_number
from scload_core.formats.tables.forms.details import Details
from scload_core.formats.tables.forms.filters import is_for_this_ship
from scload_core.formats.tables.forms.kinds import Kind, Kinds
from scload_core.formats.tables.forms.places import Places
from scload_core.formats.tables.forms.rows import Fields, Rows, SkipRow
from scload_core.formats.tables.forms.weighing import Weights
from scload_core.formats.tables.left_out import Cause
from scload_core.message import message
from scload_core.model import SET_ASIDE, Container, Yard, YardBay

_NO_KIND = Kind("", "", "", "")
_BATCH = 256


def build(rows: Rows) -> Imported:
    places, weights, ours = Places(rows), Weights(rows), is_for_this_ship(rows)
    if not (rows.has("pod") or rows.has("group")):
        rows.warn(
            message("No port column, so only containers that a stowage message names can be loaded")
        )
    columns = Columns(rows)
    bays, yard_rows, tiers = places.slots(columns)
    numbers: list[Any] = list(rows.column("container"))
    for index in iso6346.doubtful_numbers(numbers):
        numbers[index] = columns.parse_row(index, container_number, rows, numbers[index])
    read = _kinds(rows, columns, bays, ours)
    for index in columns.faults:
        read[index] = _NO_KIND
    containers = _containers(
        len(numbers),
        number=numbers,
        bay=bays,
        row=yard_rows,
        tier=tiers,
        weight_kg=weights.column(columns),
        **{name: map(itemgetter(place), read) for place, name in enumerate(Kind._fields)},
    )
    _check_repeats(rows, columns, containers, numbers)
    _check_slots(rows, columns, containers, list(zip(bays, yard_rows, tiers, strict=True)))
    if rows.has("pod") or rows.has("group"):
        _check_groups(rows, columns, containers, read, ours)
    sound = columns.sound()
    kept = list(compress(containers, sound))
    if rows.has("bundle"):
        kept = with_bundles(rows, kept)
    rows.made = dict(zip(compress(map(itemgetter(0), rows.rows), sound), kept, strict=True))
    columns.settle()
    rows.require_some(kept)
    return rows.imported("yard", yard=Yard(containers=tuple(kept)))


def _kinds(rows: Rows, columns: Columns, bays: list[YardBay], ours: list[bool]) -> list[Kind]:
    reader, details = Kinds(rows), Details(rows)
    given = columns.texts((*kinds.ROLES, *details.keys))
    if not all(ours):
        given["ours"] = ours
    if rows.has("pod") and not any(map(rows.has, ("group", "size", "iso_code"))):
        given["size_by_bay"] = ["20" if bay and bay.bay % 2 else "40" for bay in bays]

    def parse(fields: Fields) -> Kind:
        kind = reader.kind(fields)
        if "size_by_bay" in fields and not kind.size:
            kind = reader.kind(fields, fields["size_by_bay"])
            rows.warn(message("No size is given, so odd bays count as 20 feet and even bays as 40"))
        group = kind.group if fields.get("ours", True) else ""
        return kind._replace(group=group, cargo=details.cargo(fields, kind))

    return columns.parse_distinct(parse, given)


def _containers(length: int, **values: Iterable[Any]) -> list[Container]:
    """Containers from checked columns. The constructor would add half to the time of a read."""
    names = [field.name for field in dataclass_fields(Container)]
    setters = [(getattr(Container, name).__set__, iter(values[name])) for name in names]
    containers: list[Container] = []
    for start in range(0, length, _BATCH):
        batch = list(map(object.__new__, repeat(Container, min(_BATCH, length - start))))
        for setter, column in setters:
            deque(map(setter, batch, column), maxlen=0)
        containers += batch
    return containers


def _check_repeats(
    rows: Rows, columns: Columns, containers: list[Container], numbers: Sequence[str]
) -> None:
    def refuse(container: Container, first: int) -> None:
        number, row = container.number, rows.rows[first].number
        if container == containers[first]:
            raise SkipRow(
                Cause.REPEATED, message("{number}, as in row {row}", number=number, row=row)
            )
        cause = message(
            "container {number} is also in row {row}, with other details", number=number, row=row
        )
        raise InputError(cause)

    for index, first in _repeats(columns, numbers):
        columns.parse_row(index, refuse, containers[index], first)


def _check_slots(
    rows: Rows, columns: Columns, containers: list[Container], slots: Sequence[object]
) -> None:
    if SET_ASIDE in map(attrgetter("tier"), containers):
        warning = message("No row and tier, so rehandles are not counted")
        for index, container in enumerate(containers):
            if container.tier == SET_ASIDE:
                columns.parse_row(index, rows.warn, warning, container.number)
    for index, first in _repeats(columns, slots):
        if (container := containers[index]).tier != SET_ASIDE:
            both = message(
                "{first} and {second} at {slot}",
                first=containers[first].number,
                second=container.number,
                slot=container.slot,
            )
            columns.parse_row(index, rows.warn, message("Two containers in one slot"), both)


def _repeats(columns: Columns, keys: Sequence[object]) -> list[tuple[int, int]]:
    """Each sound row whose key an earlier one has, with that earlier row."""
    if len(set(keys)) == len(keys):
        return []
    counts, firsts = Counter(keys), dict[object, int]()
    shared = (i for i, key in enumerate(keys) if counts[key] > 1 and i not in columns.faults)
    return [(i, first) for i in shared if (first := firsts.setdefault(keys[i], i)) != i]


def _check_groups(
    rows: Rows, columns: Columns, containers: list[Container], read: list[Kind], ours: list[bool]
) -> None:
    """Warn of containers whose group lacks a part, or which have none for want of a cell."""
    given = columns.texts((*kinds.ROLES, "vessel", "voyage"))
    lacks = {"size": message("No size"), "type": message("No type")}
    no_port, no_vessel = message("No port"), message("No vessel, so taken as not for this ship")
    if all(all(map(itemgetter(place), read)) for place in (0, 2, 3)):
        return
    whole = map(all, map(itemgetter(0, 2, 3), read))
    for index in compress(count(), map(not_, whole)):
        kind, number = read[index], containers[index].number
        fields = {role: texts[index] for role, texts in given.items()}
        if kind.group and (lacking := Kinds.missing_part(fields, kind)):
            columns.parse_row(index, rows.warn_of_row, lacks[lacking], number)
        elif ours[index] and not kind.group and "pod" in fields:
            columns.parse_row(index, rows.warn_of_row, no_port, number)
        elif (rows.vessel or rows.voyage) and not (fields.get("vessel") or fields.get("voyage")):
            columns.parse_row(index, rows.warn, no_vessel, number)
