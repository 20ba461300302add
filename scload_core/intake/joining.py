"""Several files of one kind, dropped together, as one layout, yard or schedule."""

from collections.abc import Callable, Collection, Sequence
from typing import TypeVar

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.message import message
from scload_core.model import Layout, Schedule, Yard
from scload_core.model.stowage import StowageMessage

T = TypeVar("T")
Note = Callable[[str], None]


def joined_layout(imports: Sequence[Imported]) -> Layout | None:
    layouts = [(i.source, i.layout) for i in imports if i.layout and i.layout.blocks]
    _require_disjoint(layouts, message("block"), lambda layout: layout.by_name)
    return Layout(tuple(b for _, layout in layouts for b in layout.blocks)) if layouts else None


def joined_yard(imports: Sequence[Imported], note: Note) -> Yard | None:
    yards = [(i.source, i.yard) for i in imports if i.yard is not None]
    yards = _most_detailed(yards, lambda yard: bool(yard.containers), note)
    _require_disjoint(yards, message("container"), lambda yard: yard.by_number)
    _require_disjoint(yards, message("bay"), lambda yard: {str(stock.bay) for stock in yard.counts})
    counts = tuple(stock for _, yard in yards for stock in yard.counts)
    containers = tuple(box for _, yard in yards for box in yard.containers)
    return Yard(counts, containers) if yards else None


def joined_schedule(imports: Sequence[Imported], note: Note) -> Schedule | None:
    schedules = [(i.source, i.schedule) for i in imports if i.schedule is not None]
    if len({name for _, s in schedules for name in s.by_name}) < sum(
        len(schedule.cranes) for _, schedule in schedules
    ):
        schedules = _most_detailed(schedules, lambda schedule: bool(schedule.loads), note)
    _require_disjoint(schedules, message("crane"), lambda schedule: schedule.by_name)
    _require_disjoint(
        schedules, message("cell"), lambda schedule: {str(load.cell) for load in schedule.loads}
    )
    cranes = tuple(crane for _, schedule in schedules for crane in schedule.cranes)
    return Schedule(cranes) if schedules else None


def require_distinct_cells(plans: Sequence[StowageMessage]) -> None:
    lists = [(plan.source, plan.entries) for plan in plans]
    _require_disjoint(
        lists, message("cell"), lambda entries: {str(e.cell) for e in entries if e.cell}
    )


def _most_detailed(
    parts: list[tuple[str, T]], is_detailed: Callable[[T], bool], note: Note
) -> list[tuple[str, T]]:
    """Files that list single containers or cells replace those that only give counts."""
    detailed = [(source, part) for source, part in parts if is_detailed(part)]
    for source, part in parts:
        if detailed and not is_detailed(part):
            note(
                message(
                    "{source}: not used, since {other} gives the same in more detail",
                    source=source,
                    other=detailed[0][0],
                )
            )
    return detailed or parts


def _require_disjoint(
    parts: Sequence[tuple[str, T]], what: str, names: Callable[[T], Collection[str]]
) -> None:
    seen: dict[str, str] = {}
    for source, part in parts:
        own = names(part)
        if twice := min(seen.keys() & own, default=""):
            raise InputError(
                message(
                    "{what} {name} is also in {other}; use only one of them",
                    what=what,
                    name=twice,
                    other=seen[twice],
                ),
                source,
            )
        seen.update(dict.fromkeys(own, source))
