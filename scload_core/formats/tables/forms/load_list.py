"""A load list: one ship cell a row, with or without cranes."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import compress, groupby
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.tables.directions import DISCHARGES
from scload_core.formats.tables.forms.cranes import Cranes
from scload_core.formats.tables.forms.entries import Entries, cell_of
from scload_core.formats.tables.forms.filters import (
    drop_other_vessels,
    is_same_port,
    ports_elsewhere,
)
from scload_core.formats.tables.forms.rows import Fields, Rows, SkipRow
from scload_core.formats.tables.left_out import Cause
from scload_core.formats.text import natural_order
from scload_core.message import message
from scload_core.model import Aboard, Cell, CellLoad, Discharge, Schedule, Step
from scload_core.model.stowage import StowageEntry


class _Load(NamedTuple):
    row: int
    hatch: str
    move: int
    group: str
    load: CellLoad


def build(rows: Rows) -> Imported:
    drop_other_vessels(rows)
    return _LoadList(rows).imported()


class _LoadList:
    """A row is a load, a discharge, or cargo that was loaded elsewhere and stays aboard."""

    def __init__(self, rows: Rows) -> None:
        self._rows, self._entries, self._cranes = rows, Entries(rows), Cranes[_Load](rows)
        self._elsewhere = ports_elsewhere(rows)
        is_load = [way.casefold() not in DISCHARGES for way in rows.column("direction")]
        self._with_cranes = any(compress(rows.column("crane"), is_load))
        self._numbered = any(compress(rows.column("move"), is_load))
        self._discharges: dict[Cell, tuple[str, int, Discharge]] = {}

    def imported(self) -> Imported:
        rows, cranes = self._rows, self._cranes
        made = rows.read(self._parse)
        work = cranes.work()
        by_crane: dict[str, list[Discharge]] = {}
        for name, _, discharge in sorted(self._discharges.values(), key=lambda it: it[1]):
            by_crane.setdefault(name if self._with_cranes else "", []).append(discharge)
        without_crane = tuple(by_crane.pop("", ()))
        names = (
            list(work)
            if by_crane.keys() <= work.keys()
            else sorted({*work, *by_crane}, key=natural_order)
        )
        built = tuple(
            replace(
                cranes.crane(name, _steps(_in_order(rows, name, work.get(name, [])))),
                discharges=tuple(by_crane.get(name, ())),
            )
            for name in names
        )
        return rows.imported(
            "load_list",
            schedule=Schedule(built) if built else None,
            stowage=() if built else tuple(it for it in made if isinstance(it, StowageEntry)),
            discharges=without_crane,
            aboard=tuple(it for it in made if isinstance(it, Aboard)),
        )

    def _parse(self, fields: Fields) -> StowageEntry | Discharge | Aboard:
        rows, way = self._rows, fields.get("direction", "")
        if way.casefold() in DISCHARGES:
            return self._discharge(fields)
        if fields.get("pol", "").upper() in self._elsewhere and not (way or fields.get("crane")):
            if is_same_port(fields.get("pod", ""), rows.choices.port or ""):
                return self._discharge(fields)
            aboard = self._entries.aboard(fields, cell_of(rows, fields))
            self._entries.require_new(aboard)
            return aboard
        entry = self._entries.entry(fields, cell := cell_of(rows, fields))
        self._entries.require_new(entry)
        if cell.tier % 2:
            rows.warn(message("Odd tiers, so perhaps yard positions and not ship cells"), str(cell))
        if self._with_cranes:
            move = (
                rows.whole(fields["move"], message("the move")) if self._numbered else rows.number
            )
            load = _Load(
                rows.number, fields.get("hatch", ""), move, entry.group, _cell_load(cell, entry)
            )
            self._cranes.add(self._cranes.note(fields), load)
        return entry

    def _discharge(self, fields: Fields) -> Discharge:
        """A faulty discharge is left out, so that it does not stop the loads."""
        rows = self._rows
        try:
            discharge = Discharge(cell_of(rows, fields), self._entries.number(fields))
            move = rows.whole(fields["move"], message("the move")) if fields.get("move") else 0
        except InputError as error:
            raise SkipRow(Cause.FAULTY, error.cause) from None
        if discharge.cell in self._discharges:
            raise SkipRow(Cause.REPEATED, str(discharge.cell))
        crane = self._cranes.note(fields) if fields.get("crane") else ""
        self._discharges[discharge.cell] = crane, move, discharge
        return discharge


def _cell_load(cell: Cell, entry: StowageEntry) -> CellLoad:
    return CellLoad(
        cell,
        entry.container,
        cargo=entry.cargo,
        weight_kg=entry.weight_kg,
        weight_min_kg=entry.weight_min_kg,
        weight_max_kg=entry.weight_max_kg,
        not_before_s=entry.not_before_s,
    )


def _in_order(rows: Rows, crane: str, loads: list[_Load]) -> list[_Load]:
    """By move, or by hatch and then move where the moves start afresh in each hatch."""
    hatches: dict[int, set[str]] = {}
    for load in loads:
        hatches.setdefault(load.move, set()).add(load.hatch)
    by_hatch = any(len(sharing) > 1 for sharing in hatches.values())

    def sort_key(load: _Load) -> tuple[str, int]:
        return natural_order(load.hatch) if by_hatch else "", load.move

    ordered = []
    for _, run in groupby(sorted(loads, key=sort_key), key=sort_key):
        lift = sorted(run, key=lambda load: (load.load.cell.tier, load.load.cell))
        if len(lift) > 1 and not (rows.has("hatch") or _is_twin_lift(lift)):
            first, second, *_ = sorted(load.row for load in lift)
            raise InputError(
                message(
                    "move {move} of {crane} is also in row {first}",
                    move=lift[0].move,
                    crane=crane,
                    first=first,
                ),
                row=second,
            )
        ordered += lift
    if any(rows.column("move")) and any(n != load.move for n, load in enumerate(ordered, start=1)):
        rows.warn(message("The moves keep their order, but are numbered afresh from 1"), crane)
    return ordered


def _is_twin_lift(lift: list[_Load]) -> bool:
    """Two 20-foot containers, end to end, go aboard in one move."""
    fore, aft = lift[0].load.cell, lift[-1].load.cell
    return len(lift) == 2 and aft == fore._replace(bay=fore.bay + 2)


def _steps(loads: list[_Load]) -> Iterator[Step]:
    for group, run in groupby(loads, key=lambda load: load.group):
        cells = tuple(load.load for load in run)
        yield Step(group, len(cells), cells)
