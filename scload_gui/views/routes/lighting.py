"""Which stops of the tours a selection means, and the other way round."""

from collections.abc import Sequence

from scload_core.model import YardBay
from scload_gui.base.document import Selection
from scload_gui.drawing.tours import Tour, TourStop


def selection_of(stop: TourStop, bay: YardBay | None) -> Selection:
    move = stop.moves[0]
    if move.pooled_machine or move.drop_s is not None:
        return Selection(stop.crane, stop.step, stop.index_in_route, move.number, bay, move.machine)
    return Selection(stop.crane, stop.step, stop.index_in_route, bay=bay)


def is_selected(stop: TourStop, selection: Selection) -> bool:
    if stop.crane != selection.crane:
        return False
    if selection.move is not None:
        return stop.moves[0].number <= selection.move <= stop.moves[-1].number
    return stop.index_in_route == selection.stop


def selected_stop(tour: Tour, selection: Selection) -> int | None:
    return next((i for i, stop in enumerate(tour.stops) if is_selected(stop, selection)), None)


def lit_stops(tours: Sequence[Tour], selection: Selection) -> list[tuple[Tour, list[int]]]:
    """The selected step on every tour that works for it; where stops are single moves, only
    those selected, if any are.
    """
    if selection.crane is None:
        return []
    exact = [
        (tour, own)
        for tour in tours
        if (own := [i for i, stop in enumerate(tour.stops) if is_selected(stop, selection)])
    ]
    if exact and (exact[0][0].pooled or exact[0][0].to_quay):
        return exact
    step = selection.crane, exact[0][0].stops[exact[0][1][0]].step if exact else selection.step
    return [
        (tour, own)
        for tour in tours
        if (own := [i for i, stop in enumerate(tour.stops) if (stop.crane, stop.step) == step])
    ]
