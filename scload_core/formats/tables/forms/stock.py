"""A yard by bay: so many containers of one group a row."""

from scload_core.formats.imported import Imported
from scload_core.formats.tables.forms.filters import drop_other_vessels
from scload_core.formats.tables.forms.kinds import Kinds
from scload_core.formats.tables.forms.places import Places
from scload_core.formats.tables.forms.rows import Fields, Rows, SkipRow
from scload_core.formats.tables.left_out import Cause
from scload_core.message import message
from scload_core.model import Stock, Yard, YardBay


def build(rows: Rows) -> Imported:
    drop_other_vessels(rows)
    places, kinds = Places(rows), Kinds(rows)
    seen: set[tuple[YardBay, str]] = set()

    def parse(fields: Fields) -> Stock:
        quantity = rows.whole(fields["quantity"], message("the quantity"))
        if quantity == 0:
            raise SkipRow(Cause.NO_QUANTITY)
        group = kinds.required_kind(fields).group
        bay, _, _ = places.slot(fields, f"{quantity} {group}")
        stock = Stock(bay, group, quantity)
        if (bay, group) in seen:
            rows.warn_of_row(
                message("Listed again, and added up"),
                message("{group} in {bay}", group=group, bay=str(bay)),
            )
        seen.add((bay, group))
        return stock

    return rows.imported("yard", yard=Yard(tuple(rows.read(parse))))
