"""Fill the steps that are short, by augmenting paths in each group's flow of containers.

A short step may take more from a lot that it visits, if another step takes less there and more
elsewhere, and so on until a lot has some to spare. Where no such path exists, one new visit joins
a step that the shortage can reach to a lot that spare stock can reach.
"""

from scload_core.engines.dice import below, uniform
from scload_core.engines.hybrid.tours import (
    NONE,
    Tours,
    add_visit,
    detour,
    metres,
    take,
    visit_before,
)
from scload_core.engines.kernel import inner


@inner
def recreate(tours: Tours, give_up: float) -> bool:
    """Fill every short step; False if the cost passed `give_up` or the journal filled first."""
    tally, dice, p = tours.tally[0], tours.dice, tours.p
    step_reach = int(p[7]) if uniform(dice) < p[8] else 1
    lot_reach = int(p[9]) if uniform(dice) < p[10] else 0
    shunned = tours.journal[0].lot if uniform(dice) < p[11] else -1
    while tally.shorts:
        if tally.cost > give_up or tally.entries > len(tours.journal) - 1024:
            return False
        position = below(dice, tally.shorts)
        step = tours.shorts[position]
        if tours.steps[step].short:
            _augment(tours, step, step_reach, lot_reach, shunned)
        if tours.steps[step].short == 0:
            tally.shorts -= 1
            tours.shorts[position] = tours.shorts[tally.shorts]
    return True


@inner
def _augment(tours: Tours, short: int, step_reach: int, lot_reach: int, shunned: int) -> None:
    visits, steps, lots = tours.visits, tours.steps, tours.lots
    tours.tally[0].stamp += 2
    joint, reached = _spread_shortage(tours, short)
    if joint == NONE:
        supplied = _spread_spare(tours, short, reached, lot_reach)
        joint = _join(tours, min(reached, step_reach), reached, supplied, shunned)
    else:
        lot = lots[visits[joint].lot]
        lot.room, lot.via = lot.spare, NONE
    step, lot_index = visits[joint].step, visits[joint].lot
    amount = min(steps[step].room, lots[lot_index].room)
    take(tours, joint, amount)
    # Both halves of the path alternate between a visit that gives up and one that takes more.
    while step != short:
        giver = steps[step].via
        taker = lots[visits[giver].lot].via
        step = visits[taker].step
        _hand_over(tours, giver, taker, amount)
    while lots[lot_index].via != NONE:
        giver = lots[lot_index].via
        taker = steps[visits[giver].step].via
        lot_index = visits[taker].lot
        _hand_over(tours, giver, taker, amount)


@inner
def _hand_over(tours: Tours, giver: int, taker: int, amount: int) -> None:
    take(tours, taker, amount)
    take(tours, giver, -amount)


@inner
def _spread_shortage(tours: Tours, short: int) -> tuple[int, int]:
    """Queue the steps to which the shortage can move. Return a visit to spare stock, if one is
    found, and the number of steps queued."""
    visits, steps, lots, queue = tours.visits, tours.steps, tours.lots, tours.queue
    stamp = tours.tally[0].stamp
    steps[short].seen, steps[short].room, queue[0] = stamp, steps[short].short, short
    head, tail = 0, 1
    most = int(tours.p[12])
    while head < tail:
        step = steps[queue[head]]
        index = step.first
        while index != NONE:
            lot = lots[visits[index].lot]
            if lot.spare:
                return index, tail
            if lot.seen != stamp:
                lot.seen, lot.via = stamp, index
                rival = lot.first
                while rival != NONE and tail < most:
                    other = steps[visits[rival].step]
                    if other.seen != stamp:
                        other.seen, other.via = stamp, rival
                        other.room = min(step.room, visits[rival].quantity)
                        queue[tail] = visits[rival].step
                        tail += 1
                    rival = visits[rival].lot_after
            index = NONE if index == step.last else visits[index].after
        head += 1
    return NONE, tail


@inner
def _spread_spare(tours: Tours, short: int, head: int, reach: int) -> int:
    """Queue, from `head` on, the lots with spare stock and up to `reach` to which it can move."""
    visits, steps, lots, queue = tours.visits, tours.steps, tours.lots, tours.queue
    shortage = tours.tally[0].stamp
    stamp, tail = shortage + 1, head
    for index in range(steps[short].lots_from, steps[short].lots_to):
        lot = lots[index]
        if lot.spare:
            lot.seen, lot.via, lot.room, queue[tail] = stamp, NONE, lot.spare, index
            tail += 1
    tours.tally[0].work += (steps[short].lots_to - steps[short].lots_from) // 4
    limit = tail + reach
    while head < tail < limit:
        lot = lots[queue[head]]
        taker = lot.first
        while taker != NONE:
            step = steps[visits[taker].step]
            if step.seen < shortage:
                step.seen, step.via = stamp, taker
                giver = step.first
                while giver != NONE:
                    other = lots[visits[giver].lot]
                    if other.seen < shortage:
                        other.seen, other.via = stamp, giver
                        other.room = min(lot.room, visits[giver].quantity)
                        queue[tail] = visits[giver].lot
                        tail += 1
                    giver = NONE if giver == step.last else visits[giver].after
            taker = visits[taker].lot_after
        head += 1
    return tail


@inner
def _join(tours: Tours, step_count: int, lots_from: int, lots_to: int, shunned: int) -> int:
    """Add the visit with the least detour per container, give or take some noise."""
    visits, queue, p = tours.visits, tours.queue, tours.p
    least, best_step, best_lot, best_before = 1e300, 0, 0, NONE
    for position in range(step_count):
        index = queue[position]
        step = tours.steps[index]
        entry = visit_before(tours, index)
        for lot_position in range(lots_from, lots_to):
            lot = tours.lots[queue[lot_position]]
            before, shortest, place = entry, 1e300, entry
            while True:
                after = visits[before].after
                tours.tally[0].work += 1
                extra = detour(tours, visits[before].bay, lot.bay, visits[after].bay)
                if extra < shortest:
                    shortest, place = extra, before
                if visits[after].step != index:
                    break
                before = after
            score = (shortest + p[13]) / (min(step.room, lot.room) + p[15] * tours.steps[queue[0]].short)
            if score < least:
                score *= 1 + p[14] * uniform(tours.dice)
                if queue[lot_position] == shunned and index == tours.journal[0].step:
                    score += 1e12
                if score < least:
                    least, best_step, best_lot, best_before = score, index, queue[lot_position], place
    return add_visit(tours, best_step, best_lot, best_before, 0)
