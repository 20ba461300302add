"""Warnings that hold of a project's files together, until another file or an edit mends them."""

from collections.abc import Iterator, Sequence

from scload_core.formats.edifact import in_force
from scload_core.intake.numbers import YardNumbers
from scload_core.intake.report import some
from scload_core.message import message
from scload_core.model import Problem
from scload_core.model.stowage import StowageMessage
from scload_core.project import Project
from scload_core.rules.gaps import cells_taken

_SPECIAL = {
    "dangerous": message("dangerous goods"),
    "oversize": message("oversize cargo"),
    "live_reefer": message("live reefers"),
}


def standing_notes(project: Project) -> tuple[str, ...]:
    problem, standing = project.problem, in_force(project.messages)
    notes = [*_other_calls(standing), *_selection_notes(problem, standing), *_unmarked(problem)]
    if taken := cells_taken(problem.schedule, problem.vessel):
        notes.append(
            message(
                "{count} cells to load are taken by cargo that stays aboard: {cells}",
                count=len(taken),
                cells=some(taken),
            )
        )
    if blocks := {bay.block for bay in problem.yard.bays} - problem.layout.by_name.keys():
        notes.append(
            message("The layout lacks blocks that the yard uses: {blocks}", blocks=sorted(blocks))
        )
    return tuple(notes)


def _selection_notes(problem: Problem, standing: Sequence[StowageMessage]) -> Iterator[str]:
    """How the yard and the messages now stand to each other."""
    yard, orders = problem.yard, [order for order in standing if order.selects]
    sources = list(dict.fromkeys(order.source for order in orders))
    if not yard.containers:
        for source in sources:
            yield message(
                "{source}: it will select the containers to load once a yard lists them",
                source=source,
            )
        return
    if orders:
        yield message(
            "{sources}: {count} of the yard's {total} containers are selected; "
            "the rest stay behind",
            sources=sources,
            count=yard.totals().total(),
            total=len(yard.containers),
        )
    present = {*yard.by_number, *(move.pick.container for move in problem.done)}
    numbers = YardNumbers(present)
    for listing in standing:
        named = (entry.container for entry in listing.entries if entry.container)
        if missing := [number for number in named if numbers.number(number) not in present]:
            yield message(
                "{source}: the yard lacks {count} of its containers: {numbers}",
                source=listing.source,
                count=len(missing),
                numbers=some(missing),
            )


def _unmarked(problem: Problem) -> Iterator[str]:
    """Cells for special cargo that the yard list does not tell from the rest."""
    asked = [load for load in problem.schedule.loads if not load.container]
    boxes = (*problem.yard.containers, *(move.container for move in problem.done))
    cargo = {box.cargo for box in boxes if box} if asked else ()
    for kind, what in _SPECIAL.items():
        cells = [str(load.cell) for load in asked if getattr(load.cargo, kind)]
        if cells and cargo and not any(getattr(it, kind) for it in cargo):
            yield message(
                "{count} cells are planned for {what}, but no container in the yard is marked so. "
                "If one has such cargo, it may go in any cell. The cells: {cells}",
                count=len(cells),
                what=what,
                cells=some(cells),
            )


def _other_calls(standing: Sequence[StowageMessage]) -> Iterator[str]:
    # A ship often arrives under one voyage number and leaves under the next.
    loads = [listing for listing in standing if not listing.arrival]
    if ships := _differing([(listing.vessel, listing.source) for listing in standing]):
        yield message("The messages name different vessels ({names})", names=ships)
    elif voyages := _differing([(listing.voyage, listing.source) for listing in loads]):
        yield message("The messages name different voyages ({names})", names=voyages)
    if ports := _differing([(listing.header.port, listing.source) for listing in standing]):
        yield message("The messages are read for different ports ({names})", names=ports)


def _differing(names: Sequence[tuple[str, str]]) -> list[str]:
    given = [(name, source) for name, source in dict.fromkeys(names) if name]
    if len({name.casefold() for name, _ in given}) < 2:
        return []
    return [message("{name} in {source}", name=name, source=source) for name, source in given]
