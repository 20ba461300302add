"""The sections of the sheets that a crane or a driver works from."""

from collections.abc import Iterator

from scload_core.message import message
from scload_core.reports.content import Content
from scload_core.reports.plan_tables import driver_table, load_list_table, moves_table, stops_table
from scload_core.reports.section import RouteMap, Section
from scload_core.reports.wording import metres


def stops(content: Content, crane: str) -> Iterator[Section]:
    if content.options.stops and not content.is_pooled:
        table, worksheet = stops_table(content.result, crane), message("Stops {crane}", crane=crane)
        if table.rows:
            yield Section(message("Stops"), RouteMap(crane), table, worksheet=worksheet)


def moves(content: Content, crane: str) -> Iterator[Section]:
    make = load_list_table if content.is_pooled else moves_table
    if content.lists_moves and (table := make(content.result, crane)).rows:
        yield Section(
            message("Load list") if content.is_pooled else message("Moves"),
            table=table,
            worksheet=message("Moves {crane}", crane=crane),
        )


def driver_moves(content: Content, machine: str) -> Iterator[Section]:
    if content.lists_moves and (table := driver_table(content.result, machine)).rows:
        worksheet = message("Driver {machine}", machine=machine)
        yield Section(message("Moves in working order"), table=table, worksheet=worksheet)


def driver_map(content: Content, machine: str) -> Iterator[Section]:
    if content.options.stops and content.result.evaluation.machine(machine).moves:
        yield Section(message("Route map"), RouteMap(machine))


def crane_line(content: Content, crane: str) -> str:
    """One crane's work in a line."""
    route = content.result.evaluation.route(crane)
    if not route.moves:
        return message("This crane has no work in the yard.")
    if not content.is_pooled:
        return _machine_line(content, crane, route.finish_s)
    return message(
        "Moves: {moves} · First lift: {start} · Finish: {finish}",
        moves=f"{len(route.moves):,}",
        start=content.time(route.moves[0].lift_s),
        finish=content.time(route.finish_s),
    )


def driver_line(content: Content, machine: str) -> str:
    own = content.result.evaluation.machine(machine)
    if not own.moves:
        return message("This machine has no work.")
    return _machine_line(content, machine, own.finish_s)


def _machine_line(content: Content, machine: str, finish_s: float) -> str:
    own = content.result.evaluation.machine(machine)
    return message(
        "Moves: {moves} · Travel: {travel} · Start at bay {bay} · Finish: {finish}",
        moves=f"{len(own.moves):,}",
        travel=metres(own.travel_m),
        bay=own.bays[0],
        finish=content.time(finish_s),
    )
