"""One crane's moves as rows, with the stops that they belong to."""

from collections.abc import Iterable
from itertools import accumulate, pairwise

from scload_core.model import Move
from scload_core.result import Result
from scload_gui.base.document import Selection


class Listing:
    """Row n holds move n + 1. `stop_rows[s]` are the rows of stop s, and `stop_of` the reverse."""

    def __init__(self, result: Result, crane: str) -> None:
        self.result = result
        self.crane = result.problem.schedule.by_name[crane]
        self.moves = result.evaluation.route(crane).moves
        self.done = len(result.problem.done_by_crane[crane])
        ends = accumulate((stop.quantity for stop in result.plan.route(crane).stops), initial=0)
        self.stop_rows = [range(first, end) for first, end in pairwise(ends)]
        self.stop_of = [stop for stop, rows in enumerate(self.stop_rows) for _ in rows]

    def open_moves(self, rows: Iterable[int]) -> list[Move]:
        return [self.moves[row] for row in rows if row >= self.done]

    def places_for(self, stop: int) -> list[int]:
        """The places that the stop can take: those in its step where no work is done yet."""
        step = self.moves[self.stop_rows[stop].start].step
        places = [
            place
            for place, rows in enumerate(self.stop_rows)
            if self.moves[rows.start].step == step and rows.start >= self.done
        ]
        return places if stop in places else []

    def selection_at(self, row: int) -> Selection:
        move = self.moves[row]
        return Selection(move.crane, move.step, self.stop_of[row], move.number, move.bay)

    def rows_of(self, selection: Selection) -> list[int]:
        """The rows of the narrowest thing that the selection names."""
        if selection.crane == self.crane.name:
            if selection.move is not None:
                return [selection.move - 1] if selection.move <= len(self.moves) else []
            if selection.stop is not None:
                known = selection.stop < len(self.stop_rows)
                return list(self.stop_rows[selection.stop]) if known else []
            if selection.step is not None:
                return [row for row, move in enumerate(self.moves) if move.step == selection.step]
        return [row for row, move in enumerate(self.moves) if move.bay == selection.bay]
