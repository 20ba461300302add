"""The nearest-bay plan, against which every saving is measured."""

from typing import NamedTuple

from scload_core.engines.containers.least_buried import name_least_buried
from scload_core.engines.matching import nearest_eligible
from scload_core.engines.routes.arrays import Visits
from scload_core.engines.routes.nearest import nearest_visits
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.model import Plan, Problem
from scload_core.rules.matching.graph import cargo_binds


class NearestBay(NamedTuple):
    """The plan, and the same as arrays, from which a search can start."""

    plan: Plan
    work: RemainingProblem
    visits: Visits


def nearest_bay(problem: Problem, setup_m: float = 0.0) -> NearestBay:
    work = RemainingProblem(problem, setup_m)
    visits = nearest_visits(work.arrays)
    if cargo_binds(problem):
        return NearestBay(nearest_eligible(problem), work, visits)
    return NearestBay(name_least_buried(problem, work.plan(visits)), work, visits)


def nearest_plan(problem: Problem) -> Plan:
    """Always the nearest bay that can serve the move, and there the least buried container."""
    if cargo_binds(problem):
        return nearest_eligible(problem)
    return nearest_bay(problem).plan
