"""The sheets as pages: the summary, then each crane's sections."""

from functools import partial

from scload_core.reports import Content, RouteMap, Section, crane_sections, summary_sections
from scload_gui.base import wording
from scload_gui.drawing.route_map import paint_route_map
from scload_gui.sheets.flow import Flow
from scload_gui.sheets.grid import Grid
from scload_gui.sheets.margins import Margins
from scload_gui.sheets.page import Page
from scload_gui.sheets.typeface import Typeface

# Up to this many stops share a page with their map; a longer route needs the page for its map.
_FEW_STOPS = 20


def typeset(content: Content) -> list[Page]:
    """All pages. Each crane begins a page of its own, so that its sheets can be handed out."""
    setter = _Typesetter(content)
    pages = setter.summary() if content.options.summary else []
    if content.options.stops or content.lists_moves:
        pages += [page for name in content.cranes for page in setter.crane(name)]
    for number, page in enumerate(pages, start=1):
        page.extend(setter.margins.page_number(number, len(pages)))
    return pages


class _Typesetter:
    def __init__(self, content: Content) -> None:
        self._content = content
        self._large, self._body, self._small = Typeface(125), Typeface(95), Typeface(88)
        self.margins = Margins(content)

    def summary(self) -> list[Page]:
        content, flow = self._content, Flow(self.margins.frame(None))
        flow.paragraph(wording.headline(content.result), self._large)
        for warning in content.warnings:
            flow.paragraph(warning, self._body)
        for section in summary_sections(content):
            self._section(flow, section)
        return self.margins.added_to(flow.pages, None)

    def crane(self, name: str) -> list[Page]:
        flow = Flow(self.margins.frame(name))
        flow.paragraph(self._content.route_line(name), self._body)
        for index, section in enumerate(crane_sections(self._content, name)):
            if index:
                flow.new_page()
            self._section(flow, section)
        return self.margins.added_to(flow.pages, name)

    def _section(self, flow: Flow, section: Section) -> None:
        if section.picture:
            self._route_map(flow, section.picture)
        table = section.table if section.table and section.table.rows else None
        if table or section.paragraphs:
            flow.heading(section.title, self._large)
        if table:
            Grid(table.without_empty_columns(), flow, self._small).set()
        for paragraph in section.paragraphs:
            flow.paragraph(paragraph, self._body)

    def _route_map(self, flow: Flow, picture: RouteMap) -> None:
        result, crane = self._content.result, picture.crane
        share = 0.42 if len(result.plan.route(crane).stops) <= _FEW_STOPS else 1
        flow.drawing(share * flow.room, partial(paint_route_map, result=result, crane=crane))
