"""The times and the true cost of a chain's plan, by the rules of `evaluation.timeline`."""

from scload_core.engines.containers.annealing.chain import NEVER, NONE, Chain, Record, Records
from scload_core.engines.containers.annealing.costs import expected_rehandles, inversions_at
from scload_core.search.kernel import inner
from scload_core.search.leg import leg
from scload_core.search.roads import NOWHERE

_NOT_LEFT = -2 * NEVER
"""As a time of arrival, this lets every carrier set off before any arrives."""

_MID_STOP_LEAD_S = 2.0**30


@inner
def retime(chain: Chain, doubt_s: float) -> float:
    """Renew the times and the stacks' costs. Return the cost, but for done travel and rehandles."""
    slots, boxes, carriers, rates = chain.slots, chain.boxes, chain.carriers, chain.rates[0]
    inversions, rehandles, driving_s = 0.0, 0, 0.0
    for index in range(len(slots)):
        boxes[index].lifted = 0
        inversions += inversions_at(slots, index, rates.tolerance_kg) / 2
    for bay in range(len(chain.bay_free_s)):
        chain.bay_free_s[bay] = chain.bay_done_s[bay]
    for index in range(len(carriers)):
        carriers[index].next, carriers[index].arrival_s = carriers[index].first_open, _NOT_LEFT
    while True:
        carrier = carriers[0]
        for index in range(len(carriers)):
            if carriers[index].arrival_s < carrier.arrival_s:
                carrier = carriers[index]
        if carrier.arrival_s == NEVER:
            break
        if carrier.arrival_s != _NOT_LEFT:
            bay = slots[carrier.next].bay
            ready_s = max(carrier.arrival_s, chain.bay_free_s[bay]) + carrier.setup_s
            while carrier.next < carrier.finish and slots[carrier.next].bay == bay:
                own = slots[carrier.next]
                blockers = _take(boxes, chain.stacks[own.stack].top, own.box)
                ready_s = chain.bay_free_s[bay] = _pick(slots, rates, carrier, ready_s, blockers)
                rehandles += blockers
                carrier.next += 1
        here, there = slots[carrier.next - 1], slots[carrier.next]
        metres = leg(chain.roads, here.bay, there.bay)
        driving_s += metres / rates.speed_m_s
        carrier.setup_s = 0.0 if here.bay == NOWHERE or here.bay == there.bay else rates.setup_s
        arrival_s = here.end_s + (metres - carrier.setup_s * rates.speed_m_s) / rates.speed_m_s
        if here.bay == there.bay and carrier.next - 1 > carrier.start:
            # Its done work ends in mid-stop, so it has the bay before any that arrive.
            arrival_s -= _MID_STOP_LEAD_S
        carrier.arrival_s = arrival_s if carrier.next < carrier.finish else NEVER
    for index in range(len(chain.stacks)):
        stack = chain.stacks[index]
        stack.cost_s = expected_rehandles(slots, boxes, stack.top, doubt_s) * rates.rehandle_s
    return float(driving_s + rehandles * rates.rehandle_s + inversions * rates.inversion_s)


@inner
def _take(boxes: Records, top: int, box: int) -> int:
    """Lift the box, and all that still stand on it. Return how many those are."""
    blockers = 0
    while top != NONE and not boxes[box].lifted:
        blockers += (top != box) & (boxes[top].lifted == 0)
        boxes[top].lifted = 1
        top = boxes[top].beneath
    return blockers


@inner
def _pick(slots: Records, rates: Record, carrier: Record, ready_s: float, blockers: int) -> float:
    """Time the carrier's next move and return its end."""
    slot, own = carrier.next, slots[carrier.next]
    if slot - rates.trailers > carrier.start:
        ready_s = max(ready_s, slots[slot - rates.trailers].lift_s)
    own.start_s, own.end_s = ready_s, ready_s + rates.handling_s + rates.rehandle_s * blockers
    own.lift_s = own.end_s + rates.trailer_s
    if slot - 1 > carrier.start:
        own.lift_s = max(own.lift_s, slots[slot - 1].lift_s + rates.crane_cycle_s)
    return float(own.end_s)
