"""The messages that a project keeps, so that later files can amend them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from scload_core.formats.edifact.amendments import is_copy
from scload_core.formats.imported import Imported
from scload_core.model.stowage import REPLACE, CallHeader, StowageEntry, StowageMessage


def is_selection(item: Imported) -> bool:
    """Whether it names containers but no cells, as a COPRAR does."""
    if item.messages:
        return all(message.selects for message in item.messages)
    return bool(item.stowage) and not any(entry.cell for entry in item.stowage)


def is_arrival(item: Imported) -> bool:
    """Whether it tells what is aboard or to be discharged, and loads nothing."""
    if item.stowage or (item.schedule and item.schedule.loads):
        return False
    return any(message.arrival for message in item.messages) or bool(item.discharges)


def messages_of(item: Imported) -> list[StowageMessage]:
    """A table counts as one original message."""
    if item.messages:
        return [replace(m, source=item.source, vessel=item.vessel) for m in item.messages]
    if not (item.stowage or item.aboard or item.discharges or (item.schedule and item.port)):
        return []
    table = StowageMessage(
        source=item.source,
        vessel=item.vessel,
        voyage=item.voyage,
        selects=is_selection(item),
        arrival=not item.stowage,
        header=CallHeader(port=item.port),
        entries=item.stowage,
        aboard=tuple(map(StowageEntry.of_aboard, item.aboard)),
        discharges=tuple(StowageEntry(cell=d.cell, container=d.container) for d in item.discharges),
    )
    return [table]


def kept_messages(
    earlier: Iterable[StowageMessage], added: Sequence[StowageMessage], *, new_cells: bool
) -> tuple[StowageMessage, ...]:
    """A ship has one stowage plan and one arrival plan, but a loading order from each line.

    They are put in order of date. The plan comes last, so that it counts where two differ.
    `new_cells` says that a load list with cranes has come.
    """
    earlier = list(earlier)
    wholes = [
        new for new in added if new.is_whole and not any(is_copy(new, old) for old in earlier)
    ]
    kept = []
    for old in earlier:
        rivals = [new for new in wholes if _outdates(new, old)]
        if not rivals and old not in added and not (new_cells and old.arrival and not old.kind):
            kept.append(old)
        elif old.kind == "BAPLIE" and any(_keeps_through_cargo(new, old) for new in rivals):
            kept.append(replace(old, arrival=True, entries=()))
    dated, date = [], ""
    for index, item in enumerate((*kept, *added)):
        date = item.date or date
        dated.append((not item.selects, item.is_plan, date, index, item))
    return tuple(row[-1] for row in sorted(dated))


def _outdates(new: StowageMessage, old: StowageMessage) -> bool:
    if old.refers_to and old.refers_to == new.reference and old.source != new.source:
        return False  # the amendment has come before its original
    if new.selects or old.selects:
        # A file of the same name is a newer copy, unless it says which message it replaces.
        return new.source == old.source and not (new.function == REPLACE and new.refers_to)
    if old.arrival and new.is_plan:
        return not old.kind or new.source == old.source or is_other_vessel(old, new.vessel)
    return new.source == old.source or (
        old.is_plan if new.is_plan else old.arrival and new.kind != ""
    )


def _keeps_through_cargo(new: StowageMessage, old: StowageMessage) -> bool:
    """A MOVINS or a table says nothing of the cargo that an earlier BAPLIE showed aboard."""
    is_same_port = new.header.port in ("", old.header.port)
    is_same_call = is_same_port and new.voyage in ("", old.voyage) and new.vessel != ""
    return (
        old.is_plan
        and new.kind != "BAPLIE"
        and bool(old.aboard)
        and is_same_call
        and not is_other_vessel(old, new.vessel)
    )


def is_other_vessel(message: StowageMessage, vessel: str) -> bool:
    return bool(vessel and message.vessel) and vessel.casefold() != message.vessel.casefold()
