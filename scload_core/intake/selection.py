"""What stowage messages tell about the yard's containers: their ports, and which of them go."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace

from scload_core.formats.imported import StowageEntry
from scload_core.model import Container, Schedule, Yard

_MOST_NAMED = 10


def completed(yard: Yard, entries: Iterable[StowageEntry], schedule: Schedule) -> Yard:
    """The yard with what its list lacks filled in by number: port, size, type and weight.

    The schedule's cells stand in for a message that was read on an earlier day.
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
            group, kind = scheduled[box.number], box.size + box.type
            pod = group.removesuffix(kind) if kind and group.endswith(kind) else ""
            return replace(box, group=group, pod=pod)
        return box

    return _changed(yard, complete)


def selected(yard: Yard, numbers: Collection[str]) -> Yard:
    """The yard with only these containers for the ship. The rest still stand in their stacks."""
    return _changed(yard, lambda box: box if box.number in numbers else replace(box, group=""))


def absent(entries: Iterable[StowageEntry], present: Mapping[str, Container]) -> str:
    """A note on the named containers that the yard lacks; empty if it has them all."""
    missing = [e.container for e in entries if e.container and e.container not in present]
    if not missing:
        return ""
    more = f" and {len(missing) - _MOST_NAMED} more" if len(missing) > _MOST_NAMED else ""
    return (
        f"the yard lacks {len(missing)} of its containers: {', '.join(missing[:_MOST_NAMED])}{more}"
    )


def _with_entry(box: Container, entry: StowageEntry) -> Container:
    weight_kg = entry.weight_kg if box.weight_kg is None else box.weight_kg
    pod, size, kind = box.pod or entry.pod, box.size or entry.size, box.type or entry.type
    group = box.group if _has_own_name(box) else pod + size + kind
    return replace(box, group=group, pod=pod, size=size, type=kind, weight_kg=weight_kg)


def _has_own_name(box: Container) -> bool:
    """Whether the list or the planner has named its group, rather than its port, size and type."""
    return box.group not in ("", box.pod + box.size + box.type)


def _changed(yard: Yard, change: Callable[[Container], Container]) -> Yard:
    return Yard(yard.counts, tuple(map(change, yard.containers)))
