"""How many machines does the call need? The dispatcher works it with pools of several sizes."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from scload_core.engines.dispatcher.dispatch import Dispatcher
from scload_core.engines.dispatcher.supply import Supply
from scload_core.errors import InputError
from scload_core.evaluation import cranes_finish_s
from scload_core.evaluation.evaluate import measure
from scload_core.message import Message, message
from scload_core.model import MAX_MACHINES, Fleet, Problem
from scload_core.rules import check

FED_WITHIN = 0.02
"""The cranes count as fed if waiting for the yard adds no more than this share to their work."""

LEAST_GAIN = 0.003
"""A larger pool that saves less than this share of the time does not help."""

SIZES_BEYOND = 2
"""How many sizes are tried after the one that feeds the cranes, or that last helped."""

GROWTH = 1.2


class FleetSize(NamedTuple):
    """The dispatcher's figures for one pool. `cranes_s` is the finish if the yard is never late."""

    machines: int
    finish_s: float
    travel_m: float
    cranes_s: float
    feeds_cranes: bool


def fleet_sizes(problem: Problem, stop: Callable[[], bool] = lambda: False) -> Iterator[FleetSize]:
    """Ever larger pools until more machines gain nothing, then those that were passed over and may
    be the smallest to feed the cranes. Raises InputError if the call cannot be planned.
    """
    working = tuple(m for m in problem.fleet.pool if m.name not in problem.fleet.out)
    fleet = Fleet(pool=working, operation=problem.fleet.operation)
    problem = replace(problem, fleet=fleet.resized(1))
    if faults := check(problem):
        raise InputError("\n".join(faults))
    supply, cranes_s = Supply(problem), cranes_finish_s(problem)
    began_s = max([problem.now_s, *(move.end_s for move in problem.done)])
    fed_s = cranes_s + FED_WITHIN * max(0.0, cranes_s - began_s)
    tried: list[FleetSize] = []
    while machines := _next_size(tried):
        dispatcher = Dispatcher(replace(problem, fleet=fleet.resized(machines)), supply)
        if not dispatcher.run(stop):
            return
        figures = measure(dispatcher.simulator)
        finish_s = figures.finish_s
        tried.append(FleetSize(machines, finish_s, figures.travel_m, cranes_s, finish_s <= fed_s))
        yield tried[-1]


def smallest_fleet(sizes: Iterable[FleetSize]) -> FleetSize | None:
    """The smallest that keeps the cranes fed. None does if the blocks or bays hold them up."""
    return min((size for size in sizes if size.feeds_cranes), default=None)


def fleet_sizes_method() -> Message:
    return message(
        "Each pool is worked by the plain dispatcher, so a searched plan may finish sooner. The "
        "cranes count as fed if waiting for the yard adds at most {share:.0%} to their work",
        share=FED_WITHIN,
    )


def _next_size(tried: list[FleetSize]) -> int | None:
    if not tried:
        return 1
    sizes, fed = sorted(tried), smallest_fleet(tried)
    soonest_s = min(size.finish_s for size in sizes)
    enough = fed or next(size for size in sizes if size.finish_s <= soonest_s * (1 + LEAST_GAIN))
    largest, place = sizes[-1].machines, sizes.index(enough)
    if len(sizes) - 1 - place < SIZES_BEYOND and largest < MAX_MACHINES:
        return min(MAX_MACHINES, max(largest + 1, int(largest * GROWTH)))
    too_few = sizes[place - 1].machines if place else 0
    return (too_few + fed.machines) // 2 if fed and fed.machines - too_few > 1 else None
