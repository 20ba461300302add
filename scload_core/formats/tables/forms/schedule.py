"""A work schedule: one step a row."""

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.tables.forms.cranes import Cranes
from scload_core.formats.tables.forms.filters import drop_other_vessels
from scload_core.formats.tables.forms.kinds import Kinds
from scload_core.formats.tables.forms.rows import Fields, Rows, SkipRow
from scload_core.formats.tables.left_out import Cause
from scload_core.message import message
from scload_core.model import Schedule, Step


def build(rows: Rows) -> Imported:
    drop_other_vessels(rows)
    kinds, cranes = Kinds(rows), Cranes[tuple[int, Step]](rows)
    numbered = any(rows.column("sequence"))
    first_rows: dict[tuple[str, int], int] = {}

    def parse(fields: Fields) -> Step:
        name = cranes.note(fields)
        sequence = (
            rows.whole(fields["sequence"], message("the sequence")) if numbered else rows.number
        )
        group = kinds.required_kind(fields).group
        quantity = rows.whole(fields["quantity"], message("the quantity"))
        if quantity == 0:
            raise SkipRow(Cause.NO_QUANTITY, f"{name}, {group}")
        step = Step(group, quantity)
        if (first := first_rows.setdefault((name, sequence), rows.number)) != rows.number:
            raise InputError(
                message(
                    "step {sequence} of {name} is also in row {first}",
                    sequence=sequence,
                    name=name,
                    first=first,
                )
            )
        cranes.add(name, (sequence, step))
        return step

    rows.read(parse)
    built = []
    for name, work in cranes.work().items():
        sequences, steps = zip(*sorted(work), strict=True)
        built.append(cranes.crane(name, steps, sequences if numbered else ()))
    return rows.imported("schedule", schedule=Schedule(tuple(built)))
