"""A ship's lifts as tasks for the search: a hatch is a site, and a lift takes one cycle."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice

from scload_core.engines.cranes.anneal import merged
from scload_core.engines.cranes.hatch_order import Work, hatch_order
from scload_core.engines.cranes.search import SearchParams, reassign, search
from scload_core.engines.cranes.tasks import Rail, RailCrane, Site, Task, Visit
from scload_core.model import Hatches

Turn = tuple[int, Work]
"""A lift, with the index of the crane that makes it."""

# A handover five minutes late is an ordinary hitch. A visit to a hatch must be worth 20 s.
_PARAMS = SearchParams(annealed_visits=60_000, margin=300, visit_cost=20)
_QUICK_PARAMS = replace(_PARAMS, annealed_visits=0)


class ShipWork:
    """The lifts that are still to be made, hatch by hatch."""

    def __init__(self, work: Iterable[Work], hatches: Hatches, gantry_s: float) -> None:
        by_hatch = defaultdict(list)
        for one in work:
            by_hatch[hatches.position(one.item.cell.bay)].append(one)
        self._by_hatch: dict[int, list[Work]] = dict(sorted(by_hatch.items()))
        self._hatches, self._gantry_s = hatches, gantry_s

    def shared(self, cranes: Sequence[RailCrane]) -> list[Turn]:
        """The lifts of the best plan found, in the order of their turns."""
        rail, orders = self._ordered(cranes)
        visits = search(rail, _PARAMS)
        last: dict[int, Work] = {}
        made = [0] * len(orders)
        for crane, site, tasks in visits:
            # With no times to keep, a hatch may begin with what its crane was loading before.
            if not made[site] and not any(one.not_before_s for one in orders[site]):
                orders[site] = hatch_order(orders[site], cranes[crane].pace, last.get(crane))
            made[site] += tasks
            last[crane] = orders[site][made[site] - 1]
        return _turns(rail, visits, orders)

    def finish_s(self, cranes: Sequence[RailCrane]) -> float:
        """When the plan of `shared` ends, or a few minutes later: the search is shorter."""
        rail, _ = self._ordered(cranes)
        return rail.finish(search(rail, _QUICK_PARAMS))

    def reassigned(
        self, cranes: Sequence[RailCrane], turns: Sequence[Turn], giver: int, hatch: int, taker: int
    ) -> list[Turn]:
        """These lifts, in their given order, with one crane's in a hatch made by another."""
        site = {position: index for index, position in enumerate(self._by_hatch)}
        orders = list(self._by_hatch.values())
        rail = self._rail(cranes, orders)
        visits = merged(
            [Visit(c, site[self._hatches.position(one.item.cell.bay)], 1) for c, one in turns]
        )
        return _turns(rail, reassign(rail, visits, giver, site[hatch], taker), orders)

    def _ordered(self, cranes: Sequence[RailCrane]) -> tuple[Rail, list[list[Work]]]:
        """The search needs a hatch's order only where its cells have times."""
        orders = [
            hatch_order(work, cranes[0].pace) if any(one.not_before_s for one in work) else work
            for work in self._by_hatch.values()
        ]
        return self._rail(cranes, orders), orders

    def _rail(self, cranes: Sequence[RailCrane], orders: Sequence[Sequence[Work]]) -> Rail:
        sites = [
            Site(position, [Task(1, one.not_before_s) for one in order])
            for position, order in zip(self._by_hatch, orders, strict=True)
        ]
        return Rail(sites, cranes, self._gantry_s)


def _turns(rail: Rail, visits: Sequence[Visit], orders: Sequence[Sequence[Work]]) -> list[Turn]:
    """The visits' lifts by their time. Those of cranes that are too near never interleave."""
    queues = [iter(order) for order in orders]
    timed = []
    for (crane, site, tasks), start_s in zip(visits, rail.times(visits)[0], strict=True):
        for one in islice(queues[site], tasks):
            timed.append((start_s, crane, one))
            start_s += rail.cranes[crane].pace
    timed.sort(key=lambda lift: lift[:2])
    return [(crane, one) for _, crane, one in timed]
