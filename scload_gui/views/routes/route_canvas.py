"""The picture of the routes, and what pointing at it selects."""

from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPen

from scload_core.model import Problem, YardBay
from scload_gui.base.document import Document, Selection
from scload_gui.drawing.badges import Badge
from scload_gui.drawing.bay_panel import selected_bay
from scload_gui.drawing.berth import Berth
from scload_gui.drawing.lanes import ROAD_PX, distance_to
from scload_gui.drawing.route_picture import AISLE, RoutePicture
from scload_gui.drawing.tours import Tour, TourStop, bays_on
from scload_gui.drawing.traffic import TrafficPicture, picture_of
from scload_gui.drawing.view import MapView
from scload_gui.views.routes.captions import describe
from scload_gui.views.routes.lighting import is_selected, lit_stops, selected_stop, selection_of
from scload_gui.views.routes.machines import paint_machines

REACH_PX = 6
DIMMED = 0.3
OUT_OF_DATE = 0.55
MAX_TIP_LINES = 12
MANY_STOPS = 500


class RouteCanvas(MapView):
    """Shows `tours`. While a step is lit or the plan plays, the rest of the routes is dimmed."""

    def __init__(self, document: Document) -> None:
        super().__init__(AISLE, QMarginsF(ROAD_PX + 2, 4, ROAD_PX + 2, 6))
        self.setAccessibleName(self.tr("Routes on the yard"))
        self._document = document
        self.tours: list[Tour] = []
        self.crane: str | None = None
        self._picture: RoutePicture | None = None
        self.all_lit: list[tuple[Tour, list[int]]] = []
        self._badges: list[Badge] | None = None
        self.out_of_date = False
        self.add_layer(self._paint_yard, cached=True)
        self._routes = self.add_layer(self._paint_routes, cached=True)
        self.add_layer(self._paint_foreground, cached=False)

    @property
    def picture(self) -> RoutePicture:
        """Made late, because the view is resized several times before it is first shown."""
        if self._picture is None:
            self._picture = picture_of(self.tours, self.projection, self.ink, self.crane)
        return self._picture

    @property
    def lit(self) -> tuple[Tour, list[int]] | None:
        """The first lit tour and its lit stops. Several of a pool may work for one step."""
        return self.all_lit[0] if self.all_lit else None

    @property
    def _lit_badges(self) -> list[Badge]:
        if self.lit and self._badges is None:
            lit = ((tour, stop) for tour, stops in self.all_lit for stop in stops)
            self._badges, _ = self.picture.placer.badges(lit)
        return self._badges or []

    def show_tours(self, tours: list[Tour], crane: str | None = None) -> None:
        """With `crane`, only the tours' trips for that crane."""
        result = self._document.result
        self.tours, self.crane = tours, crane
        self.slow_to_lay_out = sum(len(tour.stops) for tour in tours) > MANY_STOPS
        problem = result.problem if result else Problem()
        self.show_layout(problem.layout, Berth.of(problem), bays_on(tours), refit=True)

    def lay_out(self) -> None:
        self._picture = None
        self._light()

    def prepare(self) -> None:
        self._picture = self.picture

    def show_selection(self) -> None:
        self._light()
        bay = selected_bay(self._document)
        if self.lit and not bay:
            bay = self.lit[0].stops[self.lit[1][0]].bay
        self.reveal(bay)

    def show_playhead(self) -> None:
        dimmed = self.lit is not None or self._document.playhead_s is not None
        self._routes.setOpacity(DIMMED if dimmed else OUT_OF_DATE if self.out_of_date else 1)
        self.viewport().update()

    def step_by(self, steps: int) -> None:
        """Select a later or an earlier step; with none selected, the first that is not done."""
        if self.lit:
            tour, stops = self.lit
            lit = tour.stops[stops[0]]
            last = max(s.step for other in self.tours for s in other.stops if s.crane == lit.crane)
            self._document.select(Selection(lit.crane, min(max(lit.step + steps, 0), last)))
        elif self.tours:
            stop = self._first_open_stop()
            self._document.select(Selection(stop.crane, stop.step))

    def stop_by(self, stops: int) -> None:
        """Select a later or an earlier stop: the machine's, or the crane's if that is shown."""
        if self.lit and self.crane and self.crane == self._document.selection.crane:
            own = {
                s.moves[0].number: s for t in self.tours for s in t.stops if s.crane == self.crane
            }
            first = min(tour.stops[lit[0]].moves[0].number for tour, lit in self.all_lit)
            stop = own.get(first + stops * (self._document.selection.move is not None), own[first])
        elif self.lit:
            tour, current = self.lit[0], selected_stop(self.lit[0], self._document.selection)
            index = self.lit[1][0] if current is None else current + stops
            stop = tour.stops[min(max(index, 0), len(tour.stops) - 1)]
        elif self.tours:
            stop = self._first_open_stop()
        else:
            return
        self._select_stop(stop, stop.bay)

    def clicked_at(self, point: QPointF) -> None:
        """Where several stops lie under the point, each click takes the next."""
        hits, badge = self._stops_at(point), self._badge_at(point)
        if not hits:
            bay = self.projection.bay_at(point)
            self._document.select(Selection(self._document.selection.crane, bay=bay))
            return
        selection = self._document.selection
        stops = [tour.stops[index] for tour, index in hits]
        turn = next((i + 1 for i, stop in enumerate(stops) if is_selected(stop, selection)), 0)
        self._select_stop(stops[turn % len(stops)], badge.bay if badge else None)

    def tip_at(self, point: QPointF) -> str:
        lines = [describe(tour, stop, self._document.clock) for tour, stop in self._stops_at(point)]
        if len(lines) > MAX_TIP_LINES:
            lines[MAX_TIP_LINES:] = ["…"]
        bay = self.projection.bay_at(point)
        return "\n".join(lines) or (self.tr("Bay {bay}").format(bay=bay) if bay else "")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.step_by(1 if key == Qt.Key.Key_Down else -1)
        elif key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.stop_by(1 if key == Qt.Key.Key_Right else -1)
        elif key == Qt.Key.Key_Escape:
            self._document.select(Selection(self._document.selection.crane))
        else:
            super().keyPressEvent(event)

    def _first_open_stop(self) -> TourStop:
        if self.crane:
            own = (s for t in self.tours for s in t.stops[t.done :] if s.crane == self.crane)
            if first := min(own, key=lambda stop: stop.moves[0].number, default=None):
                return first
        crane = self._document.selection.crane
        tour = next((tour for tour in self.tours if tour.serves(crane)), self.tours[0])
        return tour.stops[tour.done % len(tour.stops)]

    def _select_stop(self, stop: TourStop, bay: YardBay | None) -> None:
        self._document.select(selection_of(stop, bay))

    def _light(self) -> None:
        self.all_lit, self._badges = lit_stops(self.tours, self._document.selection), None
        self.show_playhead()

    def _badge_at(self, point: QPointF) -> Badge | None:
        badges = (*self._lit_badges, *self.picture.badges)
        return next((badge for badge in badges if badge.box.contains(point)), None)

    def _stops_at(self, point: QPointF) -> list[tuple[Tour, int]]:
        """The stops of the badge at the point, or else those that the nearest lines lead to."""
        if badge := self._badge_at(point):
            tour = badge.tour
            return [(tour, i) for i, stop in enumerate(tour.stops) if stop.bay == badge.bay]
        x, y, picture = point.x(), point.y(), self.picture
        if isinstance(picture, TrafficPicture):  # its lines belong to many stops, so bays count
            bay = self.projection.bay_at(point)
            hits = [
                (t, i) for t in self.tours for i in picture.shown_stops(t) if t.stops[i].bay == bay
            ]
            return sorted(hits, key=lambda hit: hit[0].stops[hit[1]].moves[0].start_s)
        near = [
            (distance, tour, index)
            for tour in self.tours
            for index, line in enumerate(picture.lines[tour.machine][: len(tour.stops)])
            if (distance := distance_to(line, x, y)) <= REACH_PX
        ]
        least = min((distance for distance, _, _ in near), default=0)
        return [(tour, index) for distance, tour, index in near if distance <= least + 0.5]

    def _paint_yard(self, painter: QPainter, area: QRectF) -> None:
        self.picture.yard.paint(painter, area, self._document.problem.restrictions)

    def _paint_routes(self, painter: QPainter, area: QRectF) -> None:
        self.picture.paint_routes(painter, area)

    def _paint_foreground(self, painter: QPainter, area: QRectF) -> None:
        result, bay = self._document.result, selected_bay(self._document)
        if result is None:
            self.paint_hint(painter, self.tr("Press Plan to see the routes."))
            return
        if bay and self.projection.layout.has(bay):
            painter.setPen(QPen(self.ink.accent, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(self.projection.cell(bay).adjusted(-1, -1, 1, 1))
        if self.lit:
            for tour, stops in self.all_lit:
                self.picture.paint_lit(painter, tour, stops)
            self.picture.paint_badges(painter, self._lit_badges)
        if (now_s := self._document.playhead_s) is not None:
            chosen = self.lit[0].machine if len(self.all_lit) == 1 and self.lit else None
            paint_machines(painter, self.visible_area, self.picture, now_s, chosen)
