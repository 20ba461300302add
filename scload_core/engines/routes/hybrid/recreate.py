"""Fill the steps that are short: by the visits that exist where possible, else by a new one."""

import math

from scload_core.engines.routes.hybrid.changes import add_visit
from scload_core.engines.routes.hybrid.paths import push, spread_shortage, spread_spare
from scload_core.engines.routes.hybrid.tours import MAX_ENTRIES, NONE, Tours, detour, visit_before
from scload_core.search.kernel import inner
from scload_core.search.rng import below, uniform


@inner
def recreate(tours: Tours, give_up: float) -> bool:
    """Fill every short step; False if the cost passed `give_up` or the journal filled first."""
    state, params, rng = tours.state[0], tours.params[0], tours.rng
    step_reach = params.step_reach if uniform(rng) < params.other_steps else 1
    lot_reach = params.lot_reach if uniform(rng) < params.other_lots else 0
    while state.shorts:
        if state.cost > give_up or state.entries > MAX_ENTRIES:
            return False
        position = below(rng, state.shorts)
        short = tours.shorts[position]
        if tours.steps[short].short:
            joint, step_count = spread_shortage(tours, short)
            if joint == NONE:
                lots_to = spread_spare(tours, short, step_count, lot_reach)
                joint = _join(tours, min(step_count, step_reach), step_count, lots_to)
            push(tours, short, joint)
        if tours.steps[short].short == 0:
            state.shorts -= 1
            tours.shorts[position] = tours.shorts[state.shorts]
    return True


@inner
def _join(tours: Tours, step_count: int, lots_from: int, lots_to: int) -> int:
    """Of the queue's steps and lots, join the pair with the least detour per container."""
    visits, queue, state = tours.visits, tours.queue, tours.state[0]
    params = tours.params[0]
    least, best_step, best_lot, best_before, looked = math.inf, queue[0], queue[0], queue[0], 0
    for step_position in range(step_count):
        step = queue[step_position]
        entry = visit_before(tours, step)
        for lot_position in range(lots_from, lots_to):
            lot = tours.lots[queue[lot_position]]
            before, shortest, place = entry, math.inf, entry
            while before == entry or visits[before].step == step:
                after = visits[before].after
                extra = detour(tours, visits[before].bay, lot.bay, visits[after].bay)
                if extra < shortest:
                    shortest, place = extra, before
                before, looked = after, looked + 1
            score = (shortest + params.visit_legs * state.leg_m) / min(
                tours.steps[step].room, lot.room
            )
            if score < least:
                score += abs(score) * params.noise * uniform(tours.rng)
            if score < least:
                least, best_step, best_lot, best_before = score, step, queue[lot_position], place
    state.work_left -= looked
    return add_visit(tours, best_step, best_lot, best_before, 0)
