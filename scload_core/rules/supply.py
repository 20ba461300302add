"""Whether the yard can supply the work that is left."""

from collections import Counter
from typing import NamedTuple

from scload_core.model import Problem
from scload_core.rules.memo import once_per_problem


class Balance(NamedTuple):
    """`stock` leaves out what is on hold or in a closed bay."""

    group: str
    demand: int
    stock: int

    @property
    def spare(self) -> int:
        return self.stock - self.demand


def open_totals(problem: Problem) -> Counter[str]:
    return _open_totals(problem).copy()


@once_per_problem
def _open_totals(problem: Problem) -> Counter[str]:
    totals: Counter[str] = Counter()
    for (_, group), quantity in problem.open_stock().items():
        totals[group] += quantity
    return totals


def balances(problem: Problem) -> list[Balance]:
    """Every group: first those that are short, last those that no step needs."""
    demand, stock = problem.open_demand(), open_totals(problem)
    rows = (Balance(group, demand[group], stock[group]) for group in {*demand, *stock})
    return sorted(rows, key=lambda row: (row.spare >= 0, not row.demand, row.group))


def short_steps(problem: Problem) -> Counter[tuple[str, int]]:
    """How many containers each (crane, step index) lacks, if the cranes are served in turn."""
    left = open_totals(problem)
    worked = Counter((move.crane, move.step) for move in problem.done)
    short: Counter[tuple[str, int]] = Counter()
    for crane in problem.schedule.cranes:
        for index, step in enumerate(crane.steps):
            needed = step.quantity - worked[crane.name, index]
            served = min(needed, left[step.group])
            left[step.group] -= served
            short[crane.name, index] = needed - served
    return +short
