"""What stowage messages tell about the yard's containers: their details, and which of them go."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce

from scload_core.formats.edifact.amendments import names_all
from scload_core.intake.completion import completed, disagreements, has_own_name, without_outdated
from scload_core.intake.joining import Note
from scload_core.intake.numbers import YardNumbers, with_loads
from scload_core.intake.report import some
from scload_core.message import message
from scload_core.model import Container, Schedule, Yard
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.model.yard import SET_ASIDE, group_name

_Named = Mapping[str, Sequence[StowageEntry]]


def apply_messages(
    yard: Yard,
    schedule: Schedule,
    standing: Sequence[StowageMessage],
    outdated: Sequence[StowageMessage],
    note: Note,
) -> tuple[Yard, Schedule]:
    """The yard as the messages complete it and select from it, and the schedule in its numbers.

    `outdated` are the messages that had completed this yard before.
    """
    if not yard.containers:
        return yard, schedule
    numbers = YardNumbers(yard.by_number)
    before = _named(outdated, YardNumbers(yard.by_number))
    named = _named(standing, numbers)
    schedule = with_loads(schedule, lambda load, _: numbers.load(load))
    withdrawn = _withdrawn(standing, outdated, numbers)
    if numbers.matched:
        given, own = min(numbers.matched.items())
        note(
            message(
                "{count} container numbers are matched without their check digit, "
                "such as {given} with {own}",
                count=len(numbers.matched),
                given=given,
                own=own,
            )
        )
    boxes = list(_with_details(yard.containers, named, before, note))
    boxes = list(_with_cells(boxes, schedule, named))
    if orders := [order for order in standing if order.selects and order.is_whole]:
        boxes = list(_selected(boxes, [numbers.entry(e) for m in orders for e in m.entries]))
    if stay := [box.number for box in boxes if box.group and box.number in withdrawn]:
        note(message("Withdrawn by the line, and staying behind: {numbers}", numbers=some(stay)))
    boxes = [replace(box, group="") if box.number in withdrawn else box for box in boxes]
    return Yard(yard.counts, tuple(_bundled(boxes, note))), schedule


def _named(standing: Iterable[StowageMessage], numbers: YardNumbers) -> _Named:
    """What each message says of each container, the one that counts most first."""
    named: dict[str, list[StowageEntry]] = {}
    for listing in standing:
        for entry in map(numbers.entry, listing.entries):
            if entry.container:
                named.setdefault(entry.container, []).insert(0, entry)
    return named


def _withdrawn(
    standing: Sequence[StowageMessage], outdated: Sequence[StowageMessage], numbers: YardNumbers
) -> set[str]:
    """Those that a deletion names, and those that the line's plan named and names no longer."""
    plans = [plan for plan in standing if plan.is_plan]
    dropped = [entry for plan in plans for entry in plan.withdrawn]
    if plans and all(map(names_all, plans)):
        dropped += [entry for plan in outdated if plan.is_plan for entry in plan.entries]
    planned = {numbers.number(entry.container) for plan in plans for entry in plan.entries}
    deleted = (entry for order in standing if order.selects for entry in order.withdrawn)
    return {numbers.number(entry.container) for entry in deleted} | (
        {numbers.number(entry.container) for entry in dropped} - planned
    )


def _with_details(
    boxes: Sequence[Container], named: _Named, before: _Named, note: Note
) -> Iterator[Container]:
    tells_special = not before and any(box.cargo.dangerous for box in boxes)
    for box in boxes:
        entries, old = named.get(box.number, ()), before.get(box.number, ())
        if entries and old and entries[0] != old[0]:
            box = without_outdated(box, old[0], entries[0])
        if new := next((entry for entry in entries if entry not in old), None):
            for cause in disagreements(box, new, tells_special=tells_special):
                note(message("{place}: {cause}", place=box.number, cause=cause))
        yield reduce(completed, entries, box)


def _with_cells(
    boxes: Iterable[Container], schedule: Schedule, named: _Named
) -> Iterator[Container]:
    """Where no message names a container, a load list's cell may."""
    orders = (order for crane in schedule.cranes for order in crane.orders)
    scheduled = {o.load.container: (o.group, o.load) for o in orders if o.load}
    for box in boxes:
        if box.number not in scheduled:
            yield box
            continue
        group, load = scheduled[box.number]
        known = completed(box, StowageEntry(weight_kg=load.weight_kg, cargo=load.cargo))
        if box.number in named or box.pod or has_own_name(box):
            yield replace(known, group=box.group)
        else:
            kind = group_name("", box.size, box.type)
            pod = group.removesuffix(kind) if kind and group.endswith(kind) else ""
            yield replace(known, group=group, pod=pod)


def _selected(boxes: Iterable[Container], entries: Sequence[StowageEntry]) -> Iterator[Container]:
    """Only these containers are for the ship. The rest still stand in their stacks.

    An order for so many containers without numbers lets any of their kind go.
    """
    numbers = {entry.container for entry in entries}
    kinds = {(entry.group, entry.cargo.empty) for entry in entries if not entry.container}
    for box in boxes:
        group = group_name(box.pod, box.size, box.type)
        if box.number in numbers:
            yield box
        elif any(
            group == kind and {empty, box.cargo.empty} != {True, False} for kind, empty in kinds
        ):
            yield replace(box, group=box.group or group)
        else:
            yield replace(box, group="")


def _bundled(boxes: Sequence[Container], note: Note) -> Iterator[Container]:
    """Attached units travel with their lead unit: they are no moves, and are never in its way."""
    leads = {number: box for box in boxes for number in box.cargo.bundled if number != box.number}
    for box in boxes:
        lead = leads.get(box.number)
        if lead is None or (lead.number in leads and box.cargo.bundled):
            yield box
        elif (lead.bay, lead.row) == (box.bay, box.row):
            yield replace(box, group="", tier=SET_ASIDE)
        else:
            cause = message(
                "it is bundled with {lead} but stands in another stack; bring them together",
                lead=lead.number,
            )
            note(message("{place}: {cause}", place=box.number, cause=cause))
            yield replace(box, group="")
