"""Improve a plan by simulated annealing. Cranes may turn back, and share a site at any task."""

from collections.abc import Callable, Sequence
from math import log
from random import Random

from scload_core.engines.cranes.tasks import Rail, Visit

_FIRST_TEMPERATURE = 0.006  # as a share of the plan's cost
_LAST_TEMPERATURE = 0.0003

Cost = Callable[[Sequence[Visit]], float]


def anneal(rail: Rail, plan: list[Visit], cost: Cost, tries: int, rng: Random) -> list[Visit]:
    """The cheapest plan seen."""
    best = plan = merged(rail.in_time_order(plan))
    least = current = cost(plan)
    temperature = _FIRST_TEMPERATURE * current
    cooling = (_LAST_TEMPERATURE / _FIRST_TEMPERATURE) ** (1 / max(1, tries))
    for _ in range(tries):
        temperature *= cooling
        changed = list(plan)
        _change(rail, changed, rng)
        while rng.random() < 0.4:
            _change(rail, changed, rng)
        changed = merged(changed)
        if changed == plan:
            continue
        price = cost(changed)
        if price <= current - temperature * log(1 - rng.random()):
            plan, current = changed, price
            if price < least:
                best, least = plan, price
    return best


def merged(visits: Sequence[Visit]) -> list[Visit]:
    """The plan with a crane's visits to one site made one, where no other crane comes between."""
    plan: list[Visit] = []
    of_crane: dict[int, int] = {}
    of_site: dict[int, int] = {}
    for visit in visits:
        crane, site, tasks = visit
        last = of_crane.get(crane)
        if last is not None and last == of_site.get(site):
            plan[last] = Visit(crane, site, plan[last].tasks + tasks)
        else:
            of_crane[crane] = of_site[site] = len(plan)
            plan.append(visit)
    return plan


def _change(rail: Rail, plan: list[Visit], rng: Random) -> None:
    """Give all or part of a visit to a neighbour, or put it elsewhere in the order."""
    index = int(rng.random() * len(plan))
    crane, site, tasks = plan[index]
    part = tasks if rng.random() < 0.5 else int(tasks ** rng.random() + 0.5)
    if part == tasks:
        del plan[index]
    else:
        plan[index] = Visit(crane, site, tasks - part)
    if rng.random() < 0.7:
        crane = _neighbour(rail, plan, crane, site, rng)
    own = [n for n, visit in enumerate(plan) if visit.crane == crane]
    if own and rng.random() < 0.8:
        # Beside the crane's nearest visit, so that it travels little.
        position = rail.sites[site].position
        near = min(own, key=lambda n: abs(rail.sites[plan[n].site].position - position))
        gap = own.index(near) + (rng.random() < 0.5)
        first, last = [-1, *own, len(plan)][gap : gap + 2]
        at = rng.randint(first + 1, last)
    else:
        at = rng.randint(0, len(plan))
    plan.insert(at, Visit(crane, site, part))


def _neighbour(rail: Rail, plan: Sequence[Visit], crane: int, site: int, rng: Random) -> int:
    """One of the cranes beside this one, mostly that on the site's side of its work."""
    own = [visit.site for visit in plan if visit.crane == crane]
    upwards = (sum(other < site for other in own) + 0.5) / (len(own) + 1)
    step = 1 if rng.random() < upwards else -1
    return next((n for n in (crane + step, crane - step) if 0 <= n < len(rail.cranes)), crane)
