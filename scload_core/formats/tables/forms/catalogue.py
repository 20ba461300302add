"""The forms that a table can have, and the columns that each needs."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from scload_core.formats.headings import CARGO_ROLES, CELL_ROLES
from scload_core.formats.imported import Imported
from scload_core.formats.tables.forms import (
    containers,
    grid,
    layout,
    load_list,
    schedule,
    selection,
    stock,
)
from scload_core.formats.tables.forms.rows import Rows
from scload_core.formats.tables.table import Table
from scload_core.message import message


@dataclass(frozen=True)
class Form:
    """Each of `needs` lists alternatives, split by "|"; each alternative lists roles.

    A grid or a matrix has no roles. It is recognised by `matches_header` instead.
    """

    name: str
    title: str
    kind: str
    build: Callable[[Rows], Imported]
    needs: tuple[str, ...] = ()
    optional: str = ""
    matches_header: Callable[[Table], bool] | None = None

    @property
    def roles(self) -> tuple[str, ...]:
        return tuple(" ".join((*self.needs, self.optional)).replace("|", " ").split())

    def missing(self, roles: Collection[str]) -> list[list[list[str]]]:
        """For each need that is not met, what each way of meeting it still lacks."""
        missing = []
        for need in self.needs:
            ways = [way.split() for way in need.split("|")]
            begun = [way for way in ways if any(role in roles for role in way)]
            lacking = [[role for role in way if role not in roles] for way in begun or ways]
            if all(lacking):
                missing.append(lacking)
        return missing

    def fit_score(self, roles: Collection[str]) -> int:
        """How well a table that lacks some columns fits. A needed column counts double."""
        return sum(1 if role in self.optional.split() else 2 for role in roles)

    def is_of(self, kind: str | None) -> bool:
        """A load list serves wherever a work schedule is asked for."""
        return kind in (None, self.kind) or (kind, self.kind) == ("schedule", "load_list")


_PLACE = "block bay|position"
_GROUP = "group|pod"
_SIZE = "size type iso_code"
_WEIGHT = "vgm weight weight_unit"
_ENDS = "start_block start_bay finish_block finish_bay"
_CALL = "vessel voyage"
_CARGO = " ".join(CARGO_ROLES)
_CELL = " ".join(CELL_ROLES)

FORMS = {
    form.name: form
    for form in (
        Form(
            "containers",
            message("a yard list"),
            "yard",
            containers.build,
            ("container", _PLACE),
            f"row tier pod {_SIZE} group {_WEIGHT} {_CARGO} {_CALL} category",
        ),
        Form(
            "load_list",
            message("a load list"),
            "load_list",
            load_list.build,
            ("cell|ship_bay ship_row ship_tier", _GROUP),
            f"{_SIZE} crane hatch move container {_WEIGHT} {_CELL} {_CARGO} {_ENDS} "
            f"{_CALL} pol direction",
        ),
        Form(
            "schedule",
            message("a work schedule"),
            "schedule",
            schedule.build,
            ("crane", _GROUP, "quantity"),
            f"sequence {_SIZE} {_ENDS} {_CALL} direction",
        ),
        Form(
            "stock",
            message("a yard by bay"),
            "yard",
            stock.build,
            (_PLACE, _GROUP, "quantity"),
            f"{_SIZE} {_CALL}",
        ),
        Form(
            "layout",
            message("a layout"),
            "layout",
            layout.build,
            ("block", "x", "y", "bays", "bay_pitch"),
        ),
        Form(
            "distances",
            message("a list of distances"),
            "layout",
            layout.build_distances,
            ("from_block", "from_bay", "to_block", "to_bay", "metres"),
        ),
        Form(
            "selection",
            message("a loading order"),
            "load_list",
            selection.build,
            ("container",),
            f"pod {_SIZE} {_WEIGHT} {_CARGO} {_CALL} pol direction",
        ),
        Form(
            "matrix",
            message("a distance matrix"),
            "layout",
            layout.build_matrix,
            matches_header=layout.is_matrix,
        ),
        Form("grid", message("a yard map"), "yard", grid.build, matches_header=grid.is_grid),
    )
}
