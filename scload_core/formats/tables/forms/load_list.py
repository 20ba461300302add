"""A load list: one ship cell a row, with or without cranes."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.tables.forms.cargo import Cargo, Kind
from scload_core.formats.tables.forms.cranes import Cranes
from scload_core.formats.tables.forms.filters import drop_other_vessels
from scload_core.formats.tables.forms.rows import Fields, Rows
from scload_core.formats.tables.numbers import AMBIGUOUS_NUMBER
from scload_core.formats.text import natural_order
from scload_core.model import Cell, CellLoad, Schedule, Step
from scload_core.model.stowage import StowageEntry
from scload_core.model.yard import group_name


class _Load(NamedTuple):
    row: int
    hatch: str
    move: int
    group: str
    load: CellLoad


def build(rows: Rows) -> Imported:
    drop_other_vessels(rows)
    cargo, cranes = Cargo(rows), Cranes[_Load](rows)
    with_cranes, numbered = any(rows.column("crane")), any(rows.column("move"))
    first_rows: dict[str, int] = {}

    def parse(fields: Fields) -> StowageEntry:
        cell, kind = _cell(rows, fields), cargo.required_kind(fields)
        container = cargo.number(fields["container"]) if fields.get("container") else ""
        entry = _entry(cell, container, kind, cargo.weight_kg(fields))
        for name in (f"cell {cell}", container and f"container {container}"):
            if name and (first := first_rows.setdefault(name, rows.number)) != rows.number:
                raise InputError(f"{name} is also in row {first}")
        if cell.tier % 2:
            rows.warn("Odd tiers, so perhaps yard positions and not ship cells", str(cell))
        if with_cranes:
            move = rows.whole(fields["move"], "the move") if numbered else rows.number
            hatch, load = fields.get("hatch", ""), CellLoad(cell, container)
            cranes.add(cranes.note(fields), _Load(rows.number, hatch, move, kind.group, load))
        return entry

    entries = rows.read(parse)
    if not with_cranes:
        return rows.imported("load_list", stowage=tuple(entries))
    built = tuple(
        cranes.crane(name, _steps(_in_order(rows, name, loads)))
        for name, loads in cranes.work().items()
    )
    return rows.imported("load_list", schedule=Schedule(built))


def _entry(cell: Cell, container: str, kind: Kind, weight_kg: int | None) -> StowageEntry:
    group, pod, size, type_ = kind
    if group != group_name(pod, size, type_):  # an entry has no field for a custom group name
        pod, size, type_ = group, "", ""
    return StowageEntry(
        cell=cell, container=container, pod=pod, size=size, type=type_, weight_kg=weight_kg
    )


def _cell(rows: Rows, fields: Fields) -> Cell:
    if "cell" not in fields:
        parts = [fields[role] for role in ("ship_bay", "ship_row", "ship_tier")]
    elif not (text := fields["cell"]):
        raise InputError("the cell is missing")
    elif len(parts := text.replace("-", ".").replace("/", ".").replace(" ", ".").split(".")) != 3:
        # A spreadsheet may have taken the cell for a number: 30,004 or 30004.0.
        as_number = AMBIGUOUS_NUMBER.fullmatch(text) or len(parts) == 2 or "," in text
        return Cell.parse(str(rows.whole(text, "the cell")) if as_number else text)
    bay, row, tier = (rows.whole(part, "the ship's bay, row or tier") for part in parts)
    if not (1 <= bay <= 999 and 0 <= row <= 99 and 0 <= tier <= 99):
        raise InputError(f"bay {bay}, row {row}, tier {tier} is not a ship cell")
    return Cell(bay, row, tier)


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
            raise InputError(f"move {lift[0].move} of {crane} is also in row {first}", row=second)
        ordered += lift
    if any(rows.column("move")) and any(n != load.move for n, load in enumerate(ordered, start=1)):
        rows.warn("The moves keep their order, but are numbered afresh from 1", crane)
    return ordered


def _is_twin_lift(lift: list[_Load]) -> bool:
    """Two 20-foot containers, end to end, go aboard in one move."""
    fore, aft = lift[0].load.cell, lift[-1].load.cell
    return len(lift) == 2 and aft == fore._replace(bay=fore.bay + 2)


def _steps(loads: list[_Load]) -> Iterator[Step]:
    for group, run in groupby(loads, key=lambda load: load.group):
        cells = tuple(load.load for load in run)
        yield Step(group, len(cells), cells)
