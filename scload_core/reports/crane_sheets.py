"""The sections of one crane's sheets."""

from collections.abc import Iterator

from scload_core.message import message
from scload_core.reports.content import Content
from scload_core.reports.plan_tables import moves_table, stops_table
from scload_core.reports.section import RouteMap, Section
from scload_core.reports.wording import stability_disclaimer


def stops(content: Content, crane: str) -> Iterator[Section]:
    if content.options.stops and (table := stops_table(content.result, crane)).rows:
        worksheet = message("Stops {crane}", crane=crane)
        yield Section(message("Stops"), RouteMap(crane), table, worksheet=worksheet)


def moves(content: Content, crane: str) -> Iterator[Section]:
    if content.lists_moves and (table := moves_table(content.result, crane)).rows:
        yield Section(
            message("Moves"),
            table=table,
            worksheet=message("Moves {crane}", crane=crane),
            caution=stability_disclaimer() if content.knows_weights else "",
        )
