"""The blocks of a terminal, and distances between bays as a list or a square matrix."""

import re

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.limits import MAX_DISTANCES, require_within
from scload_core.formats.tables.forms.places import bay_of
from scload_core.formats.tables.forms.rows import Fields, Rows
from scload_core.formats.tables.table import Table
from scload_core.message import message
from scload_core.model import Block, Layout, YardBay
from scload_core.model.validation import MAX_METRES, require_range

_Distances = dict[tuple[YardBay, YardBay], float]
_BAY_LABEL = re.compile(r"(\S.{0,40}?) ?[/-] ?0*([1-9][0-9]{0,3})")
_NOT_LISTED = ("", "-", "–")


def build(rows: Rows) -> Imported:
    first_rows: dict[str, int] = {}

    def parse(fields: Fields) -> Block:
        block = Block(
            rows.name(fields["block"], message("the block")),
            rows.decimal(fields["x"], "x"),
            rows.decimal(fields["y"], "y"),
            rows.whole(fields["bays"], message("the number of bays")),
            rows.decimal(fields["bay_pitch"], message("the bay pitch")),
        )
        if (first := first_rows.setdefault(block.name, rows.number)) != rows.number:
            raise InputError(
                message("block {name} is also in row {first}", name=block.name, first=first)
            )
        return block

    return rows.imported("layout", layout=Layout(tuple(rows.read(parse))))


def build_distances(rows: Rows) -> Imported:
    distances: _Distances = {}

    def parse(fields: Fields) -> None:
        origin, target = bay_of(rows, fields, "from_"), bay_of(rows, fields, "to_")
        _add(distances, origin, target, rows.decimal(fields["metres"], message("the distance")))

    rows.read(parse)
    return _imported(rows, distances)


def is_matrix(table: Table) -> bool:
    labels = _labels(table).values()
    below = table.sheet.rows[table.header_index + 1 : table.header_index + 3]
    return (
        len(labels) > 1
        and all(map(_BAY_LABEL.fullmatch, labels))
        and any(_BAY_LABEL.fullmatch(next(filter(None, row.cells))) for row in below)
    )


def build_matrix(rows: Rows) -> Imported:
    """From the bay that heads the row to the bay that heads the column."""
    header = rows.table.header
    if not is_matrix(rows.table):
        raise InputError(
            message("a matrix needs bays such as A1/3 across its top"), row=header.number
        )
    targets = {column: _bay(rows, label) for column, label in _labels(rows.table).items()}
    require_within(len(targets) * len(rows.rows), MAX_DISTANCES, "distances")
    distances: _Distances = {}

    def parse(cells: tuple[str, ...]) -> None:
        origin = _bay(rows, cells[min(targets) - 1])
        for column, target in targets.items():
            if cells[column] not in _NOT_LISTED:
                metres = rows.decimal(
                    cells[column], message("the distance to {target}", target=str(target))
                )
                _add(distances, origin, target, metres)

    rows.read_cells(parse)
    order = {bay: column for column, bay in targets.items()}
    sides = {order.get(origin, 0) < order[target] for origin, target in distances}
    if len(sides) == 1 and all(origin in order for origin, _ in distances):
        rows.warn(message("Only half of the matrix is filled, so each distance counts both ways"))
        distances |= {(target, origin): metres for (origin, target), metres in distances.items()}
    return _imported(rows, distances)


def _labels(table: Table) -> dict[int, str]:
    """The headings after the corner, but for those of remarks, which hold no digit."""
    cells = enumerate(table.header.cells[1:], start=1)
    return {column: cell for column, cell in cells if any(map(str.isdigit, cell))}


def _bay(rows: Rows, label: str) -> YardBay:
    if not (match := _BAY_LABEL.fullmatch(label)):
        raise InputError(message("'{label}' is not a block and a bay, such as A1/3", label=label))
    return YardBay(rows.name(match[1], message("the block")), int(match[2]))


def _add(distances: _Distances, origin: YardBay, target: YardBay, metres: float) -> None:
    require_range(message("the distance"), metres, 0, MAX_METRES)
    if origin == target:
        if metres:
            raise InputError(
                message(
                    "the distance from {origin} to itself must be 0, not {metres:g}",
                    origin=origin,
                    metres=metres,
                )
            )
    elif (earlier := distances.setdefault((origin, target), metres)) != metres:
        raise InputError(
            message(
                "the distance from {origin} to {target} was given before as {earlier:g}",
                origin=origin,
                target=target,
                earlier=earlier,
            )
        )


def _imported(rows: Rows, distances: _Distances) -> Imported:
    if not distances:
        raise InputError(message("the table gives no distance between two bays"))
    for origin, target in distances:
        if (target, origin) not in distances:
            rows.warn(
                message("Listed one way only; the way back follows the aisles"),
                message("{origin} to {target}", origin=str(origin), target=str(target)),
            )
    return rows.imported("layout", distances=distances)
