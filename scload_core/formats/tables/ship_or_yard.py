"""Tells a load list, a yard list and a loading order apart where their headings do not."""

import re
from collections.abc import Mapping

from scload_core.formats.tables.positions import may_be_ship_cells, other_pattern
from scload_core.formats.tables.table import Table, column_of

SHIP_ROLES = {"bay": "ship_bay", "row": "ship_row", "tier": "ship_tier"}
_SHIP_TIER = re.compile(r"[0-27-9][02468]$")  # even, in the hold or on deck
_NOT_IN_AN_ORDER = {"position", "block", "bay", "tier", "cell", "ship_bay", "crane", "quantity"}
_ENOUGH_CELLS = 10


def may_be_an_order(table: Table, found: Mapping[str, str], kind: str | None) -> bool:
    """False of a yard list or a load list, even one whose positions have an unknown heading."""
    if "container" not in found or found.keys() & _NOT_IN_AN_ORDER or kind in ("yard", "layout"):
        return False
    unknown = (i for i, heading in enumerate(table.headings) if heading not in found.values())
    samples = (list(filter(None, column_of(table.rows[:50], index))) for index in unknown)
    return bool(kind) or not any(
        sum(bool(other_pattern(text)) for text in texts) * 2 > len(texts) for texts in samples
    )


def _texts(table: Table, found: Mapping[str, str], role: str) -> list[str]:
    index = table.index_of(found[role]) if role in found else None
    return [] if index is None else table.column(index)


def is_in_ship(table: Table, found: Mapping[str, str]) -> bool:
    """Whether containers' places are surely ship cells, under headings that a yard's have too."""
    if "block" in found:
        return False
    cells = _texts(table, found, "position")
    if found.keys() >= SHIP_ROLES.keys():
        parts = zip(*(_texts(table, found, role) for role in SHIP_ROLES), strict=True)
        joined = [f"{bay}{row:0>2}{tier:0>2}" for bay, row, tier in parts if bay and row and tier]
        written = [cell.lstrip("0") for cell in cells if cell]
        if may_be_ship_cells(joined) and written in ([], [cell.lstrip("0") for cell in joined]):
            return True
    if not may_be_ship_cells(cells):
        return False
    # A yard has no row 0, which is how the lowest tiers of a hold would read.
    return any(cell[-2:-1] == "0" for cell in cells) and (
        "pol" in found or len(cells) >= _ENOUGH_CELLS
    )


def may_be_in_ship(table: Table, found: Mapping[str, str]) -> bool:
    """False of a yard list, even one whose container column has an unknown heading."""
    if found.keys() & {"container", "quantity"}:
        return "quantity" not in found and is_in_ship(table, found)
    texts = list(filter(None, _texts(table, found, "position")))
    return sum(bool(_SHIP_TIER.search(text)) for text in texts) >= 0.8 * len(texts)
