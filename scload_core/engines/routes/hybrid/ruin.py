"""Take out visits that might do better if they traded stock."""

import math

from scload_core.engines.routes.hybrid.changes import drop_visit
from scload_core.engines.routes.hybrid.tours import END, NONE, Tours, detour
from scload_core.search.kernel import inner
from scload_core.search.rng import below, uniform


@inner
def ruin(tours: Tours) -> None:
    """Drop a string of consecutive visits, then strings around visits for the same groups."""
    rng, visits, state, params = tours.rng, tours.visits, tours.state[0], tours.params[0]
    seed = _visit_to(tours, below(rng, len(tours.lots)))
    if seed == NONE or uniform(rng) < params.seed_by_step:
        step = tours.steps[below(rng, len(tours.steps))]
        seed = step.first if uniform(rng) < 0.5 else step.last
    for string in range(params.max_strings):
        seed, length = _string_around(tours, seed)
        for _ in range(length):
            after = visits[seed].after
            tours.shorts[state.shorts] = visits[seed].step
            state.shorts += 1
            drop_visit(tours, seed)
            seed = after
        if string and uniform(rng) > params.another_string:
            break
        seed = _rival(tours)


@inner
def _string_around(tours: Tours, seed: int) -> tuple[int, int]:
    """The first visit and the length of a string. Small visits make longer strings."""
    visits, params = tours.visits, tours.params[0]
    first = last = newest = seed
    length = 0 if seed == NONE else 1
    while 0 < length < params.max_string_visits:
        chance = max(params.another_visit, 1 - visits[newest].quantity / params.string_containers)
        chance *= params.later_strings if tours.state[0].entries else 1.0
        draw = uniform(tours.rng)
        backwards = draw < chance / 2
        newest = visits[first].before if backwards else visits[last].after
        if draw >= chance or visits[newest].step == END:
            break
        first, last = (newest, last) if backwards else (first, newest)
        length += 1
    return first, length


@inner
def _visit_to(tours: Tours, lot: int) -> int:
    """One of the lot's visits, at random."""
    chosen = index = int(tours.lots[lot].first)
    count = 1
    while index != NONE:
        if count > 1 and below(tours.rng, count) == 0:
            chosen = index
        index = tours.visits[index].lot_after
        count += 1
    return chosen


@inner
def _rival(tours: Tours) -> int:
    """Of a few visits for a dropped visit's group, the one that would best swap bays with it."""
    rng, visits, params = tours.rng, tours.visits, tours.params[0]
    dropped = tours.journal[below(rng, tours.state[0].entries)]
    step, freed, gap = tours.steps[dropped.step], tours.lots[dropped.lot].bay, visits[dropped.visit]
    lot_count = step.lots_to - step.lots_from
    best, least = NONE, math.inf
    for _ in range(params.min_rivals + below(rng, min(params.more_rivals, 2 * lot_count))):
        index = _visit_to(tours, step.lots_from + below(rng, lot_count))
        visit = visits[index]
        if index != NONE and visit.step != dropped.step:
            before, after = visits[visit.before].bay, visits[visit.after].bay
            swap = detour(tours, gap.bay, visit.bay, visits[gap.after].bay)
            swap += detour(tours, before, freed, after) - detour(tours, before, visit.bay, after)
            if swap < least:
                best, least = index, swap
    return best
