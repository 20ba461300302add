"""The sheets as pages: a summary, then each crane's map, stops and moves."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QCoreApplication

from scload_core.reports.table import Table
from scload_gui.base import wording
from scload_gui.drawing.route_map import paint_route_map
from scload_gui.sheets.content import Content
from scload_gui.sheets.flow import Flow
from scload_gui.sheets.grid import Grid
from scload_gui.sheets.page import Page
from scload_gui.sheets.stationery import Stationery
from scload_gui.sheets.tables import cranes_table, moves_table, stops_table
from scload_gui.sheets.typeface import Typeface

# Up to this many stops share a page with their map; a longer route needs the page for its map.
_FEW_STOPS = 20


def typeset(content: Content) -> list[Page]:
    """All pages. Each crane begins a page of its own, so that its sheets can be handed out."""
    setter = _Setter(content)
    parts = [setter.summary()] if content.options.summary else []
    parts += [setter.crane(name) for name in content.cranes if setter.has_crane_sheets]
    pages = [page for part in parts for page in part]
    for number, page in enumerate(pages, start=1):
        page.extend(setter.stationery.page_number(number, len(pages)))
    return pages


class _Setter:
    def __init__(self, content: Content) -> None:
        self._content, self._result = content, content.result
        self._large, self._body, self._small = Typeface(125), Typeface(95), Typeface(88)
        self._with_moves = content.options.moves and content.knows_moves
        self.has_crane_sheets = content.options.stops or self._with_moves
        self.stationery = Stationery(content)

    def summary(self) -> list[Page]:
        content, flow = self._content, Flow(self.stationery.frame(None))
        flow.paragraph(wording.headline(self._result), self._large)
        for warning in content.warnings:
            flow.paragraph(warning, self._body)
        self._table(flow, cranes_table(self._result))
        sections = (
            (QCoreApplication.translate("Sheets", "Holds and closures"), content.restrictions()),
            (QCoreApplication.translate("Sheets", "Check in the ship"), content.ship_warnings()),
            (QCoreApplication.translate("Sheets", "Notes"), content.notes()),
        )
        for heading, paragraphs in sections:
            if paragraphs:
                flow.heading(heading, self._large)
            for paragraph in paragraphs:
                flow.paragraph(paragraph, self._body)
        return self.stationery.dress(flow.pages, None)

    def crane(self, name: str) -> list[Page]:
        flow = Flow(self.stationery.frame(name))
        flow.paragraph(self._content.route_line(name), self._body)
        for index, table in enumerate(self._crane_tables(flow, name)):
            if index:
                flow.turn()
            self._table(flow, table)
        return self.stationery.dress(flow.pages, name)

    def _crane_tables(self, flow: Flow, name: str) -> Iterator[Table]:
        stops = self._result.plan.route(name).stops
        if stops and self._content.options.stops:
            height = 0.42 * flow.room if len(stops) <= _FEW_STOPS else flow.room
            flow.drawing(height, partial(paint_route_map, result=self._result, crane=name))
            yield stops_table(self._result, name)
        if stops and self._with_moves:
            yield moves_table(self._result, name)

    def _table(self, flow: Flow, table: Table) -> None:
        if table.rows:
            flow.heading(table.title, self._large)
            Grid(table.without_empty_columns(), flow, self._small).set()
