"""Fill the steps that are short: by the visits that exist where possible, else by a new one."""

import math

from scload_core.engines.routes.hybrid.changes import add_visit
from scload_core.engines.routes.hybrid.paths import push, spread_shortage, spread_spare
from scload_core.engines.routes.hybrid.tours import (
    MAX_ENTRIES,
    NONE,
    Tours,
    metres,
    signed,
    visit_before,
)
from scload_core.search.kernel import inner
from scload_core.search.rng import below, uniform


@inner
def recreate(tours: Tours, give_up: float) -> bool:
    """Fill every short step; False if the cost passed `give_up` or the journal filled first."""
    state, params = tours.state[0], tours.params[0]
    while state.shorts:
        if state.cost > give_up or state.entries > MAX_ENTRIES:
            return False
        position = _small_shortage(tours)
        short = tours.shorts[position]
        if tours.steps[short].short:
            joint, step_count = spread_shortage(tours, short)
            if joint == NONE:
                lots_to = spread_spare(tours, short, step_count, params.lot_reach)
                joint = _join(tours, min(step_count, params.step_reach), step_count, lots_to)
            push(tours, short, joint)
        if tours.steps[short].short == 0:
            state.shorts -= 1
            tours.shorts[position] = tours.shorts[state.shorts]
    return True


@inner
def _small_shortage(tours: Tours) -> int:
    """The least short of a few places in `shorts`.

    A small step can be filled by one visit, if a large one has not yet taken the stock on its way.
    """
    steps, shorts, count = tours.steps, tours.shorts, tours.state[0].shorts
    best = below(tours.rng, count)
    for _ in range(tours.params[0].shortages_compared - 1):
        other = below(tours.rng, count)
        if steps[shorts[other]].short < steps[shorts[best]].short:
            best = other
    return best


@inner
def _join(tours: Tours, step_count: int, lots_from: int, lots_to: int) -> int:
    """Of the queue's steps and lots, join the pair with the least detour per container."""
    queue, offers, params, count = tours.queue, tours.offers, tours.params[0], lots_to - lots_from
    visit_legs = params.visit_legs + params.more_visit_legs * uniform(tours.rng) ** 2
    visit_m = visit_legs * tours.state[0].leg_m
    for number in range(count):
        offers[number].bay = tours.lots[queue[lots_from + number]].bay
    least, best_step, best_lot, best_before = math.inf, queue[0], queue[0], queue[0]
    for step_position in range(step_count):
        step = queue[step_position]
        _find_places(tours, step, count)
        for number in range(count):
            offer, lot = offers[number], tours.lots[queue[lots_from + number]]
            brought = min(tours.steps[step].room, lot.room)
            if offer.detour + visit_m >= least * brought:
                continue
            score = (offer.detour + visit_m) / brought
            score += abs(score) * params.noise * uniform(tours.rng)
            if score < least:
                least, best_step, best_before = score, step, offer.before
                best_lot = queue[lots_from + number]
    return add_visit(tours, best_step, best_lot, best_before, 0)


@inner
def _find_places(tours: Tours, step: int, count: int) -> None:
    """Find the least detour in the step for each of the first offers."""
    visits, offers = tours.visits, tours.offers
    for number in range(count):
        offers[number].detour = math.inf
    before = visit_before(tours, step)
    while True:
        after = visits[before].after
        origin, target = visits[before].bay, visits[after].bay
        direct = metres(tours, origin, target)
        for number in range(count):
            offer = offers[number]
            extra = metres(tours, origin, offer.bay) + metres(tours, offer.bay, target) - direct
            # Written without a branch, as the processor could not predict it.
            offer.before += (extra < offer.detour) * (signed(before) - offer.before)
            offer.detour = min(extra, offer.detour)
        tours.state[0].work_left -= count
        if visits[after].step != step:
            return
        before = after
