"""The timeline's rows: one for each crane, then one for each machine that is tied to none."""

from typing import NamedTuple

from scload_core.evaluation import Evaluation, MachineFigures, RouteFigures

# The middles of the two lanes, measured from the middle of a row, which is 1 high.
MACHINE_LANE, CRANE_LANE = -0.16, 0.26
LANE_BORDER = 0.13


class Row(NamedTuple):
    """A machine's lane above a crane's. A crane shares its row only with its own carrier."""

    name: str
    machine: MachineFigures | None
    crane: RouteFigures | None
    finish_s: float

    def lane(self, y: float) -> MachineFigures | RouteFigures | None:
        """Whose lane lies at this distance below the middle of the row."""
        return self.crane if y > LANE_BORDER else self.machine


def rows_of(evaluation: Evaluation) -> list[Row]:
    """Cranes and machines without work have no row."""
    working = [figures for figures in evaluation.machines if figures.moves]
    tied = {figures.machine.crane: figures for figures in working}
    return [
        *(Row(r.crane, tied.get(r.crane), r, r.finish_s) for r in evaluation.routes if r.moves),
        *(Row(f.machine.name, f, None, f.finish_s) for f in working if not f.machine.crane),
    ]
