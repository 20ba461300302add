"""How hot and how long the annealing runs, by the size and the prices of the problem."""

from scload_core.evaluation import Evaluation
from scload_core.model import Problem
from scload_core.sequencing.annealing.anneal import Heat
from scload_core.sequencing.annealing.tables import Tables


class Cooling:
    """`generations` is as many as one cooling can put to use."""

    def __init__(self, problem: Problem, first: Evaluation, tables: Tables) -> None:
        moves = len(tables.open_slots)
        self._tries = min(4 * moves, 4000)
        self.generations = max(10, moves * 2)

    def heat(self, cooled: float) -> Heat:
        return Heat(10 * 0.25**cooled, 1500 * 0.13**cooled, 12, self._tries, 0.1, 0.2, 45.0, 6, 0.0)
