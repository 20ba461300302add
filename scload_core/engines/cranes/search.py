"""The search for the plan that ends soonest: sweeps in both directions, then annealing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

from scload_core.engines.cranes.anneal import anneal
from scload_core.engines.cranes.sweep import sweep
from scload_core.engines.cranes.tasks import Rail, Visit

_BISECTIONS = 9
_TRIES_PER_PAIR = 30  # of visits: a small plan needs few
_MEAN_END_WEIGHT = 0.02  # among equal finishes, prefer cranes that are done early
_LATE_WEIGHT = 0.2


@dataclass(frozen=True, kw_only=True)
class SearchParams:
    """How much work the search does, and what it prefers beside an early finish.

    `width` is the beam's. `annealed_visits` is how many visits the annealing times in all. A plan
    is also timed with each handover `margin` late, and each visit costs `visit_cost`.
    """

    width: int = 8
    annealed_visits: int = 120_000
    margin: float = 0.0
    visit_cost: float = 0.0


def search(rail: Rail, params: SearchParams) -> list[Visit]:
    """The visits of a good plan, by their start."""
    if not rail.sites:
        return []

    def cost(plan: Sequence[Visit]) -> float:
        ends = rail.times(plan)[1]
        total = max(ends) + _MEAN_END_WEIGHT * sum(ends) / len(ends) + params.visit_cost * len(plan)
        if params.margin:
            total += _LATE_WEIGHT * (max(rail.times(plan, params.margin)[1]) - max(ends))
        return total

    upwards = min(_sweeps(rail, params.width), key=cost)
    downwards = min(map(rail.mirror, _sweeps(rail.mirrored(), params.width)), key=cost)
    visits, rng = len(upwards), Random(0)
    tries = min(params.annealed_visits // (visits + 10), _TRIES_PER_PAIR * visits**2)
    plans = [anneal(rail, plan, cost, tries // 3, rng) for plan in (upwards, downwards)]
    best = anneal(rail, min(plans, key=cost), cost, tries // 3, rng)
    return rail.in_time_order(best)


def _sweeps(rail: Rail, width: int) -> Iterator[list[Visit]]:
    """Plans for ever nearer deadlines: bisected with a narrow beam, then with the full one."""
    alone = [Visit(0, at, site.size) for at, site in enumerate(rail.sites)]
    yield alone
    bound = missed = rail.lower_bound()
    best, step = rail.finish(alone), bound / 16
    for beam, rounds in ((2, _BISECTIONS), (width, _BISECTIONS // 2)):
        for _ in range(rounds):
            deadline = min(missed + step, (missed + best) / 2)
            plans = sweep(rail, deadline, beam)
            yield from plans
            best = min([best, *map(rail.finish, plans)])
            if best > deadline:
                missed, step = deadline, 3 * step
        missed = max(bound, 0.98 * best)


def reassign(rail: Rail, plan: Sequence[Visit], giver: int, site: int, taker: int) -> list[Visit]:
    """The plan with one crane's visits to a site made by another, at the best time for them.

    All other visits keep their crane and their place in its order. Who waits for whom may change.
    """
    given = [n for n, visit in enumerate(plan) if (visit.crane, visit.site) == (giver, site)]
    visits = [v._replace(crane=taker) if n in given else v for n, v in enumerate(plan)]

    def ends(order: Sequence[int]) -> tuple[float, float]:
        free = rail.times(visits[n] for n in order)[1]
        return max(free), sum(free)

    def may_pass(one: int, other: int) -> bool:
        keeps_place = visits[one].crane == visits[other].crane and one not in given
        return not keeps_place and visits[one].site != visits[other].site

    order = list(range(len(visits)))
    for moved in [*given, *order, *given, *order]:
        at = order.index(moved)
        rest, first, last = order[:at] + order[at + 1 :], at, at
        while first and may_pass(moved, rest[first - 1]):
            first -= 1
        while last < len(rest) and may_pass(moved, rest[last]):
            last += 1
        others = ([*rest[:n], moved, *rest[n:]] for n in range(first, last + 1))
        order = min(order, *others, key=ends)
    return rail.in_time_order([visits[n] for n in order])
