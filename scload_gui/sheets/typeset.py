"""The sheets as pages."""

from scload_core.reports import BayPlan, Booklet, Chart, Content, RouteMap, Section, all_booklets
from scload_gui.drawing.route_map import paint_route_map
from scload_gui.sheets.flow import GAP, Flow
from scload_gui.sheets.grid import Grid
from scload_gui.sheets.margins import Margins
from scload_gui.sheets.page import Page
from scload_gui.sheets.ship_pictures import ShipPictures
from scload_gui.sheets.typeface import Typeface

# Up to this many stops share a page with their map; a longer route needs the page for its map.
_FEW_STOPS = 20
_SMALL_MAP = 0.42


def typeset(content: Content) -> list[Page]:
    """All pages. Each booklet begins a page of its own, so that it can be handed out."""
    setter = _Typesetter(content)
    pages = [page for booklet in all_booklets(content) for page in setter.pages(booklet)]
    for number, page in enumerate(pages, start=1):
        page.extend(setter.margins.page_number(number, len(pages)))
    return pages


class _Typesetter:
    def __init__(self, content: Content) -> None:
        self._content = content
        self._large, self._medium, self._body = Typeface(125), Typeface(108), Typeface(95)
        self._table_faces = Typeface(88), Typeface(80), Typeface(72)
        self._ship = ShipPictures(content)
        self.margins = Margins(content)

    def pages(self, booklet: Booklet) -> list[Page]:
        flow = Flow(self.margins.frame(booklet))
        if booklet.is_summary:
            fits = self._large.width(booklet.lead) <= flow.frame.width
            flow.paragraph(booklet.lead, self._large if fits else self._medium)
        elif booklet.lead:
            flow.paragraph(booklet.lead, self._body)
        if booklet.is_summary and self._content.project.out_of_date:
            flow.paragraph(self._content.warnings[0], self._body)
        for index, section in enumerate(booklet.sections):
            if index and booklet.holder and section.table:
                flow.new_page()
            self._section(flow, section)
        return self.margins.added_to(flow.pages, booklet)

    def _section(self, flow: Flow, section: Section) -> None:
        picture = section.picture
        if isinstance(picture, RouteMap):
            self._route_map(flow, picture.machine)
        if isinstance(picture, BayPlan | Chart):
            self._ship_picture(flow, section, picture)
        elif section.table or section.paragraphs:
            self._heading_and_text(flow, section)
        if section.table and section.table.rows:
            table = section.table.without_empty_columns()
            Grid(table, flow, self._table_faces, self._content.time, section.title).set()

    def _heading_and_text(self, flow: Flow, section: Section) -> None:
        if section.title:
            flow.heading(section.title, self._large)
        for paragraph in section.paragraphs:
            flow.paragraph(paragraph, self._body)

    def _ship_picture(self, flow: Flow, section: Section, picture: BayPlan | Chart) -> None:
        """The heading stays on one page with the picture."""
        trial = Flow(flow.frame)
        self._heading_and_text(trial, section)
        strips = self._ship.strips(picture, flow.frame.width, trial.room - GAP)
        flow.need(trial.y - flow.frame.y + strips[0].height)
        self._heading_and_text(flow, section)
        for strip in strips:
            flow.drawing(*strip)

    def _route_map(self, flow: Flow, machine: str) -> None:
        result = self._content.result
        height = _SMALL_MAP * flow.frame.height
        flow.need(height)
        if self._content.is_pooled or len(result.plan.route(machine).stops) > _FEW_STOPS:
            height = flow.room
        flow.drawing(height, lambda painter, rect: paint_route_map(painter, rect, result, machine))
