"""One member of the population."""

import numpy as np

from scload_core.engines.dice import Dice
from scload_core.engines.hybrid.anneal import anneal, load, store
from scload_core.engines.hybrid.tours import Table, new_tours
from scload_core.engines.job import Job, Visits


class Member:
    """A solution that can anneal. Steps that `visits` leaves short are filled at once."""

    def __init__(self, job: Job, table: Table, visits: Visits, dice: Dice, p) -> None:
        self._tours = new_tours(job, table, dice, p)
        load(self._tours, visits)
        while self._tours.steps["short"].any():
            short = np.flatnonzero(self._tours.steps["short"])
            self._tours.shorts[: len(short)] = short
            self._tours.tally["shorts"] = len(short)
            self.anneal(0.0, 0)

    @property
    def cost(self) -> float:
        return float(self._tours.tally["cost"][0])

    def anneal(self, temperature: float, work: int) -> None:
        anneal(self._tours, temperature, work)

    def visits(self) -> Visits:
        rows = np.empty((len(self._tours.visits), 3), np.int32)
        return rows[: store(self._tours, rows)].copy()
