"""Stops and routes in words, for the line above the map and for tooltips."""

from collections.abc import Sequence

from PySide6.QtCore import QCoreApplication

from scload_core.reports import Clock
from scload_core.result import Result
from scload_gui.base import wording
from scload_gui.base.document import Selection
from scload_gui.drawing.tours import Tour
from scload_gui.drawing.traffic import is_traffic


def describe(tour: Tour, index: int, clock: Clock) -> str:
    stop = tour.stops[index]
    if tour.pooled or tour.to_quay:
        move = stop.moves[0]
        text = QCoreApplication.translate(
            "RouteCanvas", "{machine} stop {stop}: {what} from {bay} at {time}, {crane} move {move}"
        )
        return text.format(
            machine=tour.machine,
            stop=index + 1,
            what=move.pick.container or move.group,
            bay=stop.bay,
            time=clock.time(move.start_s),
            crane=move.crane,
            move=move.number,
        )
    return QCoreApplication.translate(
        "RouteCanvas", "{crane} stop {stop}: {count} {group} from {bay} at {time}"
    ).format(
        crane=tour.machine,
        stop=index + 1,
        count=len(stop.moves),
        group=stop.moves[0].group,
        bay=stop.bay,
        time=clock.time(stop.moves[0].start_s),
    )


def lit_caption(result: Result, tour: Tour, index: int, selection: Selection, clock: Clock) -> str:
    """The selected move, where stops are single moves, and else the figures of the stop's step."""
    if (tour.pooled or tour.to_quay) and selection.move is not None:
        return describe(tour, index, clock)
    stop = tour.stops[index]
    crane = result.problem.schedule.by_name[stop.crane]
    moves = result.evaluation.route(stop.crane).moves
    text = QCoreApplication.translate("RouteView", "{crane} step {step}: {count} {group}, {metres}")
    return text.format(
        crane=crane.name,
        step=crane.sequence(stop.step),
        count=crane.steps[stop.step].quantity,
        group=crane.steps[stop.step].group,
        metres=wording.metres(sum(move.metres for move in moves if move.step == stop.step)),
    )


def tours_caption(tours: Sequence[Tour], crane: str | None) -> str:
    """The figures of what is shown. Empty where each machine has its own line, and needs a key."""
    travel_m = sum(tour.figures.travel_m for tour in tours)
    if is_traffic(tours, crane):
        moves = [m for tour in tours for m in tour.figures.moves if crane in (None, m.crane)]
        travel_m = sum(move.metres for move in moves) if crane else travel_m
        text = QCoreApplication.translate(
            "RouteView", "Moves: {moves}. Travel: {metres}. Thicker lines carry more drives."
        )
        return text.format(moves=f"{len(moves):,}", metres=wording.metres(travel_m))
    if len(tours) == 1:
        text = QCoreApplication.translate("RouteView", "Stops: {stops}. Travel: {metres}")
        return text.format(stops=len(tours[0].stops), metres=wording.metres(travel_m))
    return ""
