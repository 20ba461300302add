"""What stowage messages tell about the yard's containers: their ports, and which of them go."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace

from scload_core.formats.imported import Imported
from scload_core.intake.joining import Note
from scload_core.model import Container, Problem, Schedule, Yard
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.model.yard import group_name

_MAX_NAMED = 10


def is_selection(message: Imported) -> bool:
    """Whether it names containers but no cells, as a COPRAR does."""
    return bool(message.stowage) and not any(entry.cell for entry in message.stowage)


def kept_messages(
    earlier: Iterable[StowageMessage], imports: Iterable[Imported]
) -> tuple[StowageMessage, ...]:
    """A ship has one stowage plan, but a loading order from each line that shares the ship.

    The plan comes last, so that it counts where the two differ.
    """
    added = [
        StowageMessage(
            source=item.source,
            vessel=item.vessel,
            selects=is_selection(item),
            entries=tuple(replace(entry, cell=None) for entry in item.stowage if entry.container),
        )
        for item in imports
    ]
    valid = [
        old
        for old in earlier
        if all(new.source != old.source and (new.selects or old.selects) for new in added)
    ]
    return tuple(sorted(valid + added, key=lambda message: not message.selects))


def apply_messages(
    yard: Yard, messages: Sequence[StowageMessage], problem: Problem, note: Note
) -> Yard:
    """The yard as the messages complete it and select from it."""
    orders = [message for message in messages if message.selects]
    if not yard.containers:
        for order in orders:
            note(f"{order.source}: it will select the containers to load once a yard lists them")
        return yard
    yard = _with_details(
        yard, (e for message in messages for e in message.entries), problem.schedule
    )
    if orders:
        yard = _selected(yard, {entry.container for order in orders for entry in order.entries})
        note(
            f"{', '.join(order.source for order in orders)}: {yard.totals().total()} of the yard's "
            f"{len(yard.containers)} containers are selected; the rest stay behind"
        )
    present = {*yard.by_number, *(move.pick.container for move in problem.done)}
    for message in messages:
        if lacking := _missing_note(message.entries, present):
            note(f"{message.source}: {lacking}")
    return yard


def _with_details(yard: Yard, entries: Iterable[StowageEntry], schedule: Schedule) -> Yard:
    """The yard with what its list lacks filled in by number: port, size, type and weight.

    Where no message names a container, a load list's cell may.
    """
    named = {entry.container: entry for entry in entries}
    scheduled = {
        load.container: step.group
        for crane in schedule.cranes
        for step in crane.steps
        for load in step.loads
    }

    def complete(box: Container) -> Container:
        if box.number in named:
            return _with_entry(box, named[box.number])
        if box.number in scheduled and not (box.pod or _has_own_name(box)):
            group, kind = scheduled[box.number], group_name("", box.size, box.type)
            pod = group.removesuffix(kind) if kind and group.endswith(kind) else ""
            return replace(box, group=group, pod=pod)
        return box

    return _map_containers(yard, complete)


def _selected(yard: Yard, numbers: Collection[str]) -> Yard:
    """The yard with only these containers for the ship. The rest still stand in their stacks."""
    return _map_containers(
        yard, lambda box: box if box.number in numbers else replace(box, group="")
    )


def _missing_note(entries: Iterable[StowageEntry], present: Collection[str]) -> str:
    """A note on the named containers that the yard lacks; empty if it has them all."""
    missing = [e.container for e in entries if e.container not in present]
    if not missing:
        return ""
    more = f" and {len(missing) - _MAX_NAMED} more" if len(missing) > _MAX_NAMED else ""
    return (
        f"the yard lacks {len(missing)} of its containers: {', '.join(missing[:_MAX_NAMED])}{more}"
    )


def _with_entry(box: Container, entry: StowageEntry) -> Container:
    weight_kg = entry.weight_kg if box.weight_kg is None else box.weight_kg
    pod, size, kind = box.pod or entry.pod, box.size or entry.size, box.type or entry.type
    group = box.group if _has_own_name(box) else group_name(pod, size, kind)
    return replace(box, group=group, pod=pod, size=size, type=kind, weight_kg=weight_kg)


def _has_own_name(box: Container) -> bool:
    """Whether the list or the planner has named its group, rather than its port, size and type."""
    return box.group not in ("", group_name(box.pod, box.size, box.type))


def _map_containers(yard: Yard, change: Callable[[Container], Container]) -> Yard:
    return Yard(yard.counts, tuple(map(change, yard.containers)))
