"""A yard list: one container a row."""

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.tables.forms.cargo import Cargo
from scload_core.formats.tables.forms.filters import rows_for_this_ship
from scload_core.formats.tables.forms.places import Places
from scload_core.formats.tables.forms.rows import Fields, Rows, SkipRow
from scload_core.formats.tables.left_out import Cause
from scload_core.model import SET_ASIDE, Container, Yard, YardBay


def build(rows: Rows) -> Imported:
    places, cargo, ship_rows = Places(rows), Cargo(rows), rows_for_this_ship(rows)
    size_by_bay = rows.has("pod") and not any(map(rows.has, ("group", "size", "iso_code")))
    seen: dict[str, tuple[int, Container]] = {}
    taken: dict[tuple[YardBay, int, int], str] = {}
    has_vessel = bool(rows.vessel or rows.voyage)
    if not (rows.has("pod") or rows.has("group")):
        rows.warn("No port column, so only containers that a stowage message names can be loaded")

    def parse(fields: Fields) -> Container:
        slot = bay, row, tier = places.slot(fields, fields["container"])
        if not fields["container"]:
            raise InputError("the container number is missing")
        kind = cargo.kind(fields)
        if size_by_bay and not kind.size:
            kind = cargo.kind(fields, "20" if bay.bay % 2 else "40")
            rows.warn("No size is given, so odd bays count as 20 feet and even bays as 40")
        group = kind.group if rows.number in ship_rows else ""
        number = cargo.number(fields["container"])
        weight = cargo.weight_kg(fields)
        container = Container(number, bay, row, tier, group, kind.pod, kind.size, kind.type, weight)

        first_row, first = seen.setdefault(number, (rows.number, container))
        if first is not container:
            if first == container:
                raise SkipRow(Cause.REPEATED, f"{number}, as in row {first_row}")
            raise InputError(f"container {number} is also in row {first_row}, with other details")
        if tier == SET_ASIDE:
            rows.warn("No row and tier, so rehandles are not counted", number)
        elif (other := taken.setdefault(slot, number)) != number:
            rows.warn("Two containers in one slot", f"{other} and {number} at {container.slot}")
        if group and (lacking := cargo.missing_part(fields, kind)):
            rows.warn(f"No {lacking}", f"{number} (row {rows.number})")
        elif rows.number in ship_rows and not group and "pod" in fields:
            rows.warn("No port", f"{number} (row {rows.number})")
        elif has_vessel and not (fields.get("vessel") or fields.get("voyage")):
            rows.warn("No vessel, so taken as not for this ship", number)
        return container

    return rows.imported("yard", yard=Yard(containers=tuple(rows.read(parse))))
