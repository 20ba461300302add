"""Augmenting paths in one group's flow of containers from lots to steps.

A short step may take more from a lot that it visits if another step takes less there and more
elsewhere, and so on until a lot has some to spare. Both ends of such a path are searched breadth
first, and leave their marks on the steps and lots.
"""

from scload_core.engines.routes.hybrid.changes import drop_visit, take
from scload_core.engines.routes.hybrid.tours import NONE, Tours
from scload_core.search.kernel import inner

MAX_STEPS = 24


@inner
def spread_shortage(tours: Tours, short: int) -> tuple[int, int]:
    """Queue the steps to which the shortage can move.

    Return a visit of theirs to spare stock, or NONE, and the length of the queue.
    """
    visits, steps, lots, queue = tours.visits, tours.steps, tours.lots, tours.queue
    tours.state[0].stamp += 2
    stamp = tours.state[0].stamp
    steps[short].seen, steps[short].room, queue[0] = stamp, steps[short].short, short
    head, tail = 0, 1
    while head < tail:
        step = steps[queue[head]]
        taker = step.first
        while taker != NONE:
            lot = lots[visits[taker].lot]
            if lot.spare:
                lot.via, lot.room = NONE, lot.spare
                return taker, tail
            giver = NONE if lot.seen == stamp else lot.first
            if giver != NONE:
                lot.seen, lot.via = stamp, taker
            while giver != NONE and tail < MAX_STEPS:
                other = steps[visits[giver].step]
                if other.seen != stamp:
                    other.seen, other.via = stamp, giver
                    other.room = min(step.room, visits[giver].quantity)
                    queue[tail] = visits[giver].step
                    tail += 1
                giver = visits[giver].lot_after
            taker = NONE if taker == step.last else visits[taker].after
        head += 1
    return NONE, tail


@inner
def spread_spare(tours: Tours, short: int, head: int, reach: int) -> int:
    """Queue, from `head` on, the lots with spare stock and about `reach` to which it can move.

    They keep clear of all that the shortage has marked. Return the length of the queue.
    """
    visits, steps, lots, queue = tours.visits, tours.steps, tours.lots, tours.queue
    shortage = tours.state[0].stamp
    stamp, tail = shortage + 1, head
    for index in range(steps[short].lots_from, steps[short].lots_to):
        lot = lots[index]
        if lot.spare:
            lot.seen, lot.via, lot.room, queue[tail] = stamp, NONE, lot.spare, index
            tail += 1
    limit = tail + reach
    while head < tail < limit:
        lot = lots[queue[head]]
        taker = lot.first
        while taker != NONE:
            step = steps[visits[taker].step]
            giver = step.first if step.seen < shortage else NONE
            if giver != NONE:
                step.seen, step.via = stamp, taker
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
def push(tours: Tours, short: int, joint: int) -> None:
    """Send all that fits along the path through the visit `joint`, and drop emptied visits."""
    visits, steps, lots = tours.visits, tours.steps, tours.lots
    step, lot = visits[joint].step, visits[joint].lot
    amount = min(steps[step].room, lots[lot].room)
    take(tours, joint, amount)
    while step != short or lots[lot].via != NONE:
        if step != short:
            giver = steps[step].via
            taker = lots[visits[giver].lot].via
            step = visits[taker].step
        else:
            giver = lots[lot].via
            taker = steps[visits[giver].step].via
            lot = visits[taker].lot
        take(tours, taker, amount)
        if visits[giver].quantity == amount:
            drop_visit(tours, giver)
        else:
            take(tours, giver, -amount)
