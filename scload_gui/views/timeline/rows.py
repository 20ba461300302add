"""The timeline's rows: one for each crane, then one for each machine that is tied to none."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF

from scload_core.evaluation import Evaluation, MachineFigures, RouteFigures
from scload_core.model import Move

# The middles of the two lanes, measured from the middle of a row, which is 1 high.
MACHINE_LANE, CRANE_LANE = -0.16, 0.26
LANE_BORDER = 0.13
_MACHINE_ALONE, _CRANE_ALONE = 1.6, 3.2


class Row(NamedTuple):
    """A machine's lane above a crane's. A crane shares its row only with its own carrier."""

    name: str
    machine: MachineFigures | None
    crane: RouteFigures | None
    finish_s: float

    def lane(self, y: float) -> MachineFigures | RouteFigures | None:
        """Whose lane lies at this distance below the middle of the row."""
        return self.crane if y > LANE_BORDER else self.machine

    def place(self, lane: float, height: float) -> tuple[float, float]:
        """The middle and the height of a bar. A lane that has the row to itself fills it."""
        if self.machine and self.crane:
            return lane, height
        return 0, height * (_MACHINE_ALONE if self.machine else _CRANE_ALONE)

    def frame(self, moves: Sequence[Move]) -> QRectF:
        """Around the row's work on these moves, in seconds and from the middle of the row."""
        first, last = moves[0], moves[-1]
        if self.machine:
            start_s, end_s = first.leave_s, last.end_s
            if last.drop_s is not None:
                end_s = last.drop_s + self.machine.equipment.drop_s
        else:
            lifts = self.crane.lifts if self.crane else ()
            start_s = first.lift_s
            end_s = next((lift.end_s for lift in lifts if lift.move == last.number), last.lift_s)
        return QRectF(
            start_s, -0.47, end_s - start_s, 0.61 if self.machine and self.crane else 0.94
        )


def rows_of(evaluation: Evaluation) -> list[Row]:
    """Cranes and machines without work have no row."""
    working = [figures for figures in evaluation.machines if figures.moves]
    tied = {figures.machine.crane: figures for figures in working}
    return [
        *(Row(r.crane, tied.get(r.crane), r, r.finish_s) for r in evaluation.routes if r.lifts),
        *(Row(f.machine.name, f, None, f.finish_s) for f in working if not f.machine.crane),
    ]
