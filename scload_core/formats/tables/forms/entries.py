"""What a row of a load list or a loading order asks for."""

from scload_core.errors import InputError
from scload_core.formats.tables.forms.container_numbers import container_number
from scload_core.formats.tables.forms.details import Details
from scload_core.formats.tables.forms.kinds import Kinds
from scload_core.formats.tables.forms.rows import Fields, Rows
from scload_core.formats.tables.forms.weighing import WeightClasses, Weights
from scload_core.formats.tables.numbers import AMBIGUOUS_NUMBER
from scload_core.message import message
from scload_core.model import Aboard, Cell
from scload_core.model.stowage import StowageEntry
from scload_core.model.yard import group_name

_SHIP_PARTS = "ship_bay", "ship_row", "ship_tier"
_MAX_SECONDS = 30 * 86_400


class Entries:
    def __init__(self, rows: Rows) -> None:
        self._rows = rows
        self._kinds, self._details = Kinds(rows), Details(rows)
        self._weights, self._classes = Weights(rows), WeightClasses(rows)
        self._first_rows: dict[str, int] = {}

    def entry(self, fields: Fields, cell: Cell | None) -> StowageEntry:
        """With a cell the row needs a group, and without one a container number."""
        rows = self._rows
        kind = self._kinds.required_kind(fields) if cell else self._kinds.kind(fields)
        group, pod, size, type_, _ = kind
        if group and group != group_name(pod, size, type_):  # an entry has no field for such a name
            pod, size, type_ = group, "", ""
        if cell and kind.size in ("20", "40", "45") and (kind.size == "20") != bool(cell.bay % 2):
            warning = message("The size does not suit the bay: odd bays take 20 feet, even ones 40")
            rows.warn_of_row(warning, str(cell))
        text = fields.get("container", "")
        low, high = self._classes.limits(fields)
        return StowageEntry(
            cell=cell,
            container=container_number(rows, text) if text or not cell else "",
            pod=pod,
            size=size,
            type=type_,
            weight_kg=self._weights.kilograms(fields),
            weight_min_kg=low,
            weight_max_kg=high,
            not_before_s=self._not_before_s(fields.get("not_before", "")),
            cargo=self._details.cargo(fields, kind),
        )

    def aboard(self, fields: Fields, cell: Cell) -> Aboard:
        kind = self._kinds.kind(fields)
        return Aboard(
            cell=cell,
            container=self.number(fields),
            pod=kind.pod,
            weight_kg=self._weights.kilograms(fields),
            cargo=self._details.cargo(fields, kind),
        )

    def number(self, fields: Fields) -> str:
        return container_number(self._rows, text) if (text := fields.get("container")) else ""

    def require_new(self, entry: StowageEntry | Aboard) -> None:
        names = [message("cell {cell}", cell=str(entry.cell))] if entry.cell else []
        names += [message("container {number}", number=entry.container)] if entry.container else []
        for name in names:
            if (first := self._first_rows.setdefault(name, self._rows.number)) != self._rows.number:
                raise InputError(message("{name} is also in row {first}", name=name, first=first))

    def _not_before_s(self, text: str) -> float:
        seconds = self._rows.seconds(text, message("the earliest time")) if text else 0.0
        if not 0 <= seconds <= _MAX_SECONDS:
            cause = message(
                "the earliest time must be seconds from the start of the call, not '{text}'",
                text=text,
            )
            raise InputError(cause)
        return seconds


def cell_of(rows: Rows, fields: Fields) -> Cell:
    """From one column or from three. Where a table has both, they must agree."""
    parts = [fields.get(role, "") for role in _SHIP_PARTS]
    if not (text := fields.get("cell")):
        if "cell" in fields and not all(parts):
            raise InputError(message("the cell is missing"))
        return _from_parts(rows, parts)
    cell = _from_text(rows, text)
    if all(map(str.isdecimal, parts)) and cell != _from_parts(rows, parts):
        warning = message("The cell disagrees with bay, row and tier, and is used")
        rows.warn_of_row(warning, f"{text} ≠ {'-'.join(parts)}")
    return cell


def _from_text(rows: Rows, text: str) -> Cell:
    parts = text.replace("-", ".").replace("/", ".").replace(" ", ".").split(".")
    if len(parts) == 3:
        return _from_parts(rows, parts)
    # A spreadsheet may have taken the cell for a number: 30,004 or 30004.0.
    as_number = AMBIGUOUS_NUMBER.fullmatch(text) or len(parts) == 2 or "," in text
    try:
        return Cell.parse(str(rows.whole(text, message("the cell"))) if as_number else text)
    except InputError:
        raise InputError(
            message("'{text}' is not a ship cell (BBBRRTT: bay, row, tier)", text=text)
        ) from None


def _from_parts(rows: Rows, parts: list[str]) -> Cell:
    bay, row, tier = (rows.whole(part, message("the ship's bay, row or tier")) for part in parts)
    if not (1 <= bay <= 999 and 0 <= row <= 99 and 0 <= tier <= 99):
        raise InputError(
            message(
                "bay {bay}, row {row}, tier {tier} is not a ship cell", bay=bay, row=row, tier=tier
            )
        )
    return Cell(bay, row, tier)
